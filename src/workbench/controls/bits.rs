//! The Decoder pane on a trellis or a graph: its word is bits or soft values, on one line.

use super::{Change, Item, Strip, StripForm, cursor, not_here};
use crate::decode::Reception;
use crate::notation::Tone;
use crate::notation::numbers::write_real;
use crate::problem::{BitDecoding, Question, Scope};
use crate::workbench::stepper::{Place, Stepper};
use crate::workbench::{Direction, Edit, Pane, State};
use crate::working::{Text, text};

/// What `+` adds to a soft value.
const NUDGE: f64 = 0.1;

pub(super) fn strip<'a>(
    state: &'a State,
    stepper: &'a Stepper,
    decoding: &'a dyn BitDecoding,
) -> Strip<'a> {
    let (reception, groups, printer) = (
        decoding.reception(),
        decoding.groups(),
        state.printer(Pane::Decoder),
    );
    let found = || stepper.is_complete().then(|| decoding.codeword())?;
    let codeword = decoding.sent().cloned().or_else(found);
    let period: usize = groups.iter().sum();
    let starts =
        Vec::from_iter((0..groups.len()).map(|count| groups[..count].iter().sum::<usize>()));
    let item = move |place: usize| {
        let gap = usize::from(starts.contains(&(place % period)))
            + usize::from(reception.is_soft() && period > 1);
        let bit = reception.bit(place);
        let is_wrong = codeword.as_ref().is_some_and(|own| bit != Some(own[place]));
        Item {
            label: " ".repeat(gap),
            value: match (reception, bit) {
                (Reception::Soft(values), _) => write_real(values[place]),
                (_, Some(bit)) => u8::from(bit).to_string(),
                (_, None) => "?".into(),
            },
            tone: if is_wrong || bit.is_none() {
                Tone::Bad
            } else {
                Tone::Math
            },
        }
    };
    let (order, length) = (printer.style().order, reception.len());
    let cursor = cursor(state, Pane::Decoder).unwrap_or(order.position(0, length));
    let name = if reception.is_soft() && !is_on_trellis(&stepper.question) {
        "L"
    } else {
        "r"
    };
    Strip {
        order,
        form: StripForm::Packed,
        ..Strip::new(["", name], length, cursor, item)
    }
}

fn is_on_trellis(question: &Question) -> bool {
    matches!(question.scope(), Scope::Trellis(_))
}

pub(super) fn edit(
    state: &State,
    stepper: &Stepper,
    decoding: &dyn BitDecoding,
    edit: Edit,
) -> Result<Change, Text> {
    let place = strip(state, stepper, decoding).cursor;
    let question = match edit {
        Edit::TakeTie => return take_tie(stepper),
        Edit::NextAlgorithm => {
            let (algorithm, next) = decoding
                .by_next_algorithm()
                .ok_or_else(|| text!("No other algorithm can take this word."))?;
            let remark = text!("The decoding is now by {}.", algorithm.title());
            return Ok(Change::to(next)
                .at(Place::START)
                .with_focus()
                .saying(remark));
        }
        Edit::Compare => return Err(text!("This decoding cannot be stepped beside another.")),
        _ => edit_word(decoding, place, edit)?,
    };
    // A trellis has the same rows for any word, so the picture follows the edit where it stands.
    let change = Change::to(question).with_focus();
    Ok(match is_on_trellis(&stepper.question) {
        true => change,
        false if stepper.is_complete() => change.at(Place::END),
        false => change.at(Place::after(stepper.revealed().min(1))),
    })
}

fn take_tie(stepper: &Stepper) -> Result<Change, Text> {
    let no_tie = || text!("No paths tie in this row.");
    let (step, choice) = stepper
        .current_row()
        .and_then(|(stage, row)| stage.table.tie(row))
        .ok_or_else(no_tie)?;
    let mut choices = stepper.question.choices();
    choices.first_mut().ok_or_else(no_tie)?.insert(step, choice);
    Ok(Change::to(stepper.question.with_choices(choices).ok_or_else(no_tie)?).with_focus())
}

fn edit_word(decoding: &dyn BitDecoding, place: usize, edit: Edit) -> Result<Question, Text> {
    let mut reception = decoding.reception().clone();
    // A codeword that is about to be damaged is the word that was sent.
    let if_clean = || {
        decoding
            .codeword()
            .filter(|own| reception.differences(own).next().is_none())
    };
    let sent = decoding.sent().cloned().or_else(if_clean);
    let (original, is_erased) = (
        sent.as_ref().is_some_and(|own| own[place]),
        reception.bit(place).is_none(),
    );
    match (&mut reception, edit) {
        (Reception::Hard(bits), Edit::Erase | Edit::Pick | Edit::Nudge(_)) if is_erased => {
            bits[place] = Some(original)
        }
        (Reception::Hard(bits), Edit::Pick | Edit::Nudge(_)) => {
            bits[place] = bits[place].map(|bit| !bit)
        }
        (Reception::Soft(values), Edit::Erase | Edit::Pick) if is_erased => {
            values[place] = if original { -1.0 } else { 1.0 }
        }
        (Reception::Soft(values), Edit::Pick) => values[place] = -values[place],
        (Reception::Soft(values), Edit::Nudge(direction)) => {
            let step = if direction == Direction::Forward {
                NUDGE
            } else {
                -NUDGE
            };
            values[place] = (((values[place] + step) * 1e6).round() / 1e6).clamp(-1e6, 1e6) + 0.0;
        }
        (reception, Edit::Erase) => reception.erase(place),
        _ => return Err(not_here()),
    }
    decoding
        .with_reception(reception, sent)
        .map_err(|reason| text!("Not changed: {}.", reason))
}
