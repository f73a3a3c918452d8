//! The Decoder pane: add errors and erasures, and choose the algorithm.

use super::{Change, Controls, Item, Strip, code, cursor, not_here};
use crate::algebra::{Element, Polynomial};
use crate::codes::Code;
use crate::decode::{Received, Source};
use crate::notation::{Choice, Over, Tone};
use crate::problem::Question;
use crate::problem::tasks::Decode;
use crate::workbench::sheet::Place;
use crate::workbench::{Direction, Edit, Pane, Sheet, Workbench};
use crate::working::tables::decoding::{algorithm_title, shared_rows};
use crate::working::{Text, text};

pub(super) struct DecoderControls;

impl Controls for DecoderControls {
    fn strip<'a>(&self, workbench: &'a Workbench) -> Option<Strip<'a>> {
        let sheet = workbench.sheet(Pane::Decoder)?;
        let (word, decode) = match &*sheet.question {
            Question::Check(check) => (&check.word, None),
            Question::Decode(decode) => match &decode.received().source {
                Source::Word(word) => (word, Some(decode)),
                Source::Syndromes(_) => return None,
            },
            _ => return None,
        };
        let printer = workbench.printer(Pane::Decoder);
        let item = move |position: usize| {
            let symbol = word.coefficient(position);
            let is_erased =
                decode.is_some_and(|decode| decode.received().erasures.contains(&position));
            let is_wrong =
                decode.is_some_and(|decode| is_known_wrong(sheet, decode, position, symbol));
            Item {
                label: format!(
                    "{}{position}",
                    if is_wrong && !is_erased { "•" } else { "" }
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
        let (length, order) = (
            sheet.question.code()?.code.length(),
            workbench.style().order,
        );
        let cursor = cursor(workbench, Pane::Decoder).unwrap_or(order.position(0, length));
        Some(Strip {
            order,
            ..Strip::new(["i", "r"], length, cursor, item)
        })
    }

    fn edit(&self, workbench: &Workbench, edit: Edit) -> Result<Change, Text> {
        let chosen = code(workbench)?;
        let too_large = || text!("This code is past the decoders' limits.");
        let sheet = workbench.sheet(Pane::Decoder).ok_or_else(too_large)?;
        let decode = match &*sheet.question {
            Question::Decode(decode) if edit == Edit::NextAlgorithm => {
                return next_algorithm(sheet, decode);
            }
            Question::Decode(decode) => decode.clone(),
            Question::Check(check) => {
                let received = Received::from_word(check.word.clone());
                let decode = Decode::new(
                    chosen.clone(),
                    received,
                    None,
                    Default::default(),
                    Default::default(),
                );
                decode.map_err(|_| too_large())?
            }
            _ => return Err(not_here()),
        };
        if edit == Edit::NextAlgorithm {
            return Ok(Change::to(Question::Decode(decode))
                .at(Place::START)
                .with_focus());
        }
        let position = self.strip(workbench).map_or(0, |strip| strip.cursor);
        let edited = edit_word(&chosen.code, &decode, position, edit)?;
        // Someone who has seen the verdict wants the new one. Anyone else starts again.
        let place = if sheet.is_complete() {
            Place::END
        } else {
            Place::START
        };
        Ok(Change::to(Question::Decode(edited)).at(place))
    }
}

/// Known from the word that was sent, or else from a verdict that has been reached.
fn is_known_wrong(sheet: &Sheet, decode: &Decode, position: usize, symbol: Element) -> bool {
    let corrected = || {
        let verdict = sheet
            .is_complete()
            .then(|| &decode.case().decoding.verdict)?;
        verdict.as_ref().ok()?.codeword.as_ref()
    };
    let codeword = decode.sent().or_else(corrected);
    codeword.is_some_and(|codeword| codeword.coefficient(position) != symbol)
}

/// The syndromes are the same for every algorithm, so they stay on show.
fn next_algorithm(sheet: &Sheet, decode: &Decode) -> Result<Change, Text> {
    let algorithm = decode.algorithm().next();
    let next = decode
        .with_algorithm(algorithm)
        .or_else(|_| decode.with_algorithm(algorithm.next()));
    let next = next.map_err(|reason| text!("Not changed: {}.", reason))?;
    let mut remark = text!("Now by {}.", algorithm_title(next.algorithm()));
    if next.algorithm() != algorithm {
        remark = remark.then(text!(
            " This code is past the limit of {}.",
            algorithm_title(algorithm)
        ));
    }
    let place = Place::after(sheet.revealed().min(shared_rows(sheet.working())));
    Ok(Change::to(Question::Decode(next))
        .at(place)
        .with_focus()
        .saying(remark))
}

fn edit_word(code: &Code, decode: &Decode, position: usize, edit: Edit) -> Result<Decode, Text> {
    let Received {
        source: Source::Word(word),
        erasures,
    } = decode.received()
    else {
        return Err(text!("Only the syndromes are known here; e takes a word."));
    };
    let field = code.field();
    // A codeword that is about to be damaged is the word that was sent.
    let sent = decode
        .sent()
        .or(Some(word).filter(|word| erasures.is_empty() && code.contains(word)));
    let original = sent.map(|sent| sent.coefficient(position));
    let symbol = word.coefficient(position);
    let mut erasures = erasures.clone();
    let was_erased = erasures.remove(&position);
    let symbol = match edit {
        Edit::Erase => {
            erasures.extend(Some(position).filter(|_| !was_erased));
            symbol
        }
        Edit::Pick => original
            .filter(|&original| original != symbol)
            .unwrap_or(field.add(symbol, Element::ONE)),
        Edit::Nudge(direction) => next_symbol(code, symbol, direction).unwrap_or(symbol),
        _ => return Err(not_here()),
    };
    let others = word.terms().filter(|&(other, _)| other != position);
    let source = Source::Word(Polynomial::from_terms(others.chain([(position, symbol)])));
    Ok(decode.with_received(Received { source, erasures }, sent.cloned()))
}

/// In the order of their integers, going round.
fn next_symbol(code: &Code, symbol: Element, direction: Direction) -> Option<Element> {
    let alphabet = code.alphabet();
    let q = alphabet.order() as usize;
    let number = alphabet.symbol(symbol)? as usize;
    alphabet.element((direction.apply(number + q, 1) % q) as u64)
}
