//! The Decoder pane: add errors and erasures, and choose how to decode.

use super::{Change, Controls, Item, Strip, cursor, not_here};
use crate::algebra::{Element, Polynomial, Subfield};
use crate::decode::{Received, Source};
use crate::notation::{Choice, Over, Tone};
use crate::problem::tasks::{Algorithm, Check, Decode, DecodingInputs};
use crate::problem::{Question, Topic};
use crate::workbench::stepper::Place;
use crate::workbench::{Direction, Edit, Pane, State, Stepper};
use crate::working::tables::locator::decoding::shared_rows;
use crate::working::{Text, text};

pub(super) struct DecoderControls;

impl Controls for DecoderControls {
    fn strip<'a>(&self, state: &'a State) -> Option<Strip<'a>> {
        let stepper = state.stepper(Pane::Decoder)?;
        if let Some(decoding) = stepper.question.as_bit_decoding() {
            return Some(super::bits::strip(state, stepper, decoding));
        }
        let decode = stepper.question.downcast::<Decode>();
        let word = match decode.map(|decode| &decode.setting().received.source) {
            Some(Source::Word(word)) => word,
            Some(Source::Syndromes(_)) => return None,
            None => &stepper.question.downcast::<Check>()?.word,
        };
        let printer = state.printer(Pane::Decoder);
        let (length, order) = (
            stepper.question.code()?.block.length(),
            printer.style().order,
        );
        let item = move |position: usize| {
            let symbol = word.coefficient(position);
            let is_erased =
                decode.is_some_and(|decode| decode.setting().received.erasures.contains(&position));
            let is_wrong =
                decode.is_some_and(|decode| is_known_wrong(stepper, decode, position, symbol));
            Item {
                label: format!(
                    "{}{}",
                    if is_wrong && !is_erased { "•" } else { "" },
                    printer.place(position)
                ),
                value: if is_erased {
                    "?".into()
                } else {
                    printer.element(symbol, Over::Alphabet)
                },
                tone: if is_wrong || is_erased {
                    Tone::Bad
                } else {
                    Tone::Math
                },
            }
        };
        let cursor = cursor(state, Pane::Decoder).unwrap_or(order.position(0, length));
        Some(Strip {
            order,
            ..Strip::new(["i", "r"], length, cursor, item)
        })
    }

    fn edit(&self, state: &State, edit: Edit) -> Result<Change, Text> {
        let stepper = state
            .stepper(Pane::Decoder)
            .ok_or_else(|| text!("There is no word to decode here."))?;
        if let Some(decoding) = stepper.question.as_bit_decoding() {
            return super::bits::edit(state, stepper, decoding, edit);
        }
        let decode = match (
            stepper.question.downcast::<Decode>(),
            stepper.question.downcast::<Check>(),
        ) {
            (Some(decode), _) => decode.clone(),
            (_, Some(check)) => Decode::new(DecodingInputs::of_word(
                &check.code,
                check.word.clone(),
                None,
            ))
            .map_err(refusal)?,
            _ => return Err(not_here()),
        };
        let change = |decode| Change::to(Question::new(decode)).with_focus();
        match edit {
            Edit::NextAlgorithm => {
                let next = next_algorithm(&decode)?.beside(decode.rival().cloned());
                let remark = text!(
                    "The decoding is now by {}.",
                    next.setting().algorithm.title()
                );
                // The syndromes are the same for every algebraic algorithm, so they stay on show.
                let shares_rows = [&decode, &next]
                    .iter()
                    .all(|decode| matches!(decode.setting().algorithm, Algorithm::Algebraic(_)));
                let shared = if shares_rows {
                    shared_rows(stepper.working())
                } else {
                    0
                };
                Ok(change(next)
                    .at(Place::after(stepper.revealed().min(shared)))
                    .saying(remark))
            }
            Edit::Compare if decode.rival().is_some() => {
                Ok(change(decode.beside(None)).at(Place::START))
            }
            Edit::Compare => {
                let rival = next_algorithm(&decode)?;
                let remark = text!(
                    "The same word is now decoded by {} beside it. c ends the comparison, and e can compare two codes.",
                    rival.setting().algorithm.title()
                );
                Ok(change(decode.beside(Some(rival)))
                    .at(Place::START)
                    .saying(remark))
            }
            Edit::TakeTie => take_tie(stepper, &decode).map(change),
            _ => {
                let position = self.strip(state).map_or(0, |strip| strip.cursor);
                // Someone who has seen the verdict wants the new one. Anyone else starts again.
                let place = if stepper.is_complete() {
                    Place::END
                } else {
                    Place::START
                };
                Ok(change(edit_word(&decode, position, edit)?).at(place))
            }
        }
    }
}

fn refusal(reason: String) -> Text {
    text!("Not changed: {}.", reason)
}

/// Known from the word that was sent, or else from a verdict that has been reached.
fn is_known_wrong(stepper: &Stepper, decode: &Decode, position: usize, symbol: Element) -> bool {
    let corrected = || {
        stepper
            .is_complete()
            .then(|| decode.verdict())?
            .as_ref()
            .ok()?
            .codeword
            .as_ref()
    };
    let codeword = decode.setting().sent.as_ref().or_else(corrected);
    codeword.is_some_and(|codeword| codeword.coefficient(position) != symbol)
}

/// By the next algorithm that can take this code and this word.
fn next_algorithm(decode: &Decode) -> Result<Decode, Text> {
    let others = std::iter::successors(Some(decode.setting().algorithm), |algorithm| {
        Some(algorithm.next())
    });
    let by = |algorithm| {
        Decode::new(DecodingInputs {
            algorithm,
            ..decode.setting().clone()
        })
        .ok()
    };
    let mut others = others.take(Algorithm::ALL.len()).skip(1);
    others
        .find_map(by)
        .ok_or_else(|| text!("No other algorithm can take this code."))
}

fn take_tie(stepper: &Stepper, decode: &Decode) -> Result<Decode, Text> {
    let no_tie = || text!("No row ties with the one that this row used.");
    let (stage, row) = stepper.current_row().ok_or_else(no_tie)?;
    let (mu, rho) = stage.table.tie(row).ok_or_else(no_tie)?;
    let with_tie = |decode: &Decode| {
        let mut ties = decode.setting().ties.clone();
        // Later choices were made among rows that now change.
        ties.retain(|&other, _| other < mu);
        ties.insert(mu, rho);
        decode.with_ties(ties)
    };
    Ok(
        match decode
            .rival()
            .filter(|_| stage.side.as_ref().is_some_and(|side| side.is_second))
        {
            Some(rival) => decode.clone().beside(Some(with_tie(rival))),
            None => with_tie(decode),
        },
    )
}

fn edit_word(decode: &Decode, position: usize, edit: Edit) -> Result<Decode, Text> {
    let DecodingInputs {
        code,
        received,
        sent,
        ..
    } = decode.setting();
    let Source::Word(word) = &received.source else {
        return Err(text!("Only the syndromes are known here; e takes a word."));
    };
    let alphabet = decode.alphabet();
    // A codeword that is about to be damaged is the word that was sent.
    let sent = sent
        .as_ref()
        .or(Some(word).filter(|word| received.erasures.is_empty() && code.block.contains(word)));
    let original = sent.map(|sent| sent.coefficient(position));
    let symbol = word.coefficient(position);
    let mut erasures = received.erasures.clone();
    let was_erased = erasures.remove(&position);
    let symbol = match edit {
        Edit::Erase => {
            erasures.extend(Some(position).filter(|_| !was_erased));
            symbol
        }
        Edit::Pick => original
            .filter(|&original| original != symbol)
            .unwrap_or(alphabet.field().add(symbol, Element::ONE)),
        Edit::Nudge(direction) => next_symbol(&alphabet, symbol, direction).unwrap_or(symbol),
        _ => return Err(not_here()),
    };
    let others = word.terms().filter(|&(other, _)| other != position);
    let source = Source::Word(Polynomial::from_terms(others.chain([(position, symbol)])));
    decode
        .with_received(&Received { source, erasures }, sent)
        .map_err(refusal)
}

/// In the order of their integers, going round.
fn next_symbol(alphabet: &Subfield, symbol: Element, direction: Direction) -> Option<Element> {
    let q = alphabet.order() as usize;
    let number = alphabet.symbol(symbol)? as usize;
    alphabet.element((direction.apply(number + q, 1) % q) as u64)
}
