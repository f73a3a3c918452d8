//! Reading the message from a word, rightly and wrongly.

use crate::algebra::{Element, Polynomial};
use crate::codes::standard_form::SystematicForm;
use crate::codes::{BlockCode, Encoding};
use crate::working::tables::linear::word;
use crate::working::{Slip, Value, Variant};

const MESSAGE_MISPLACED: Slip = Slip::new(
    "message-misplaced",
    "read the message from other places",
    "Where the message stands, and whether it can be read off at all, depends on how it was encoded.",
);

const UNCORRECTED: Slip = Slip::new(
    "uncorrected",
    "read the message from the received word",
    "Correct the word first, and take the message from the codeword.",
);

/// The messages that come of reading the wrong places, or the wrong word.
pub fn message_slips(
    code: &BlockCode,
    received: &Polynomial,
    codeword: &Polynomial,
    encoding: Encoding,
) -> Vec<Variant> {
    const LONGEST: usize = 32;
    let (length, dimension) = (code.length(), code.dimension());
    if length > LONGEST {
        return Vec::new();
    }
    let symbols = codeword.padded(length);
    let ends = [&symbols[..dimension], &symbols[length - dimension..]];
    let deed = "took the symbols at one end of the codeword for the message";
    let at_ends = ends.map(|end| MESSAGE_MISPLACED.told_as(deed.into()).giving(word(end)));
    let mut slips = vec![UNCORRECTED.giving(message_in(code, received, encoding))];
    slips.extend(at_ends);
    slips
}

/// `None` unless the code is given by matrices, and its G has an identity as it stands.
pub(super) fn identity_places(code: &BlockCode) -> Option<Vec<usize>> {
    let BlockCode::Linear(code) = code else {
        return None;
    };
    let rows = code.generator().rows();
    let place_of = |row: usize| {
        let is_unit = |&place: &usize| {
            let expected = |own: usize| {
                if own == row {
                    Element::ONE
                } else {
                    Element::ZERO
                }
            };
            rows[row][place] == Element::ONE
                && (0..rows.len()).all(|own| rows[own][place] == expected(own))
        };
        (0..code.length()).find(is_unit)
    };
    let places: Vec<usize> = (0..rows.len()).map(place_of).collect::<Option<_>>()?;
    (places.is_sorted() && !places.is_empty()).then_some(places)
}

/// What is read from the information places of a word, which need not be a codeword.
pub(super) fn message_in(code: &BlockCode, word: &Polynomial, encoding: Encoding) -> Value {
    let mut codeword = word.clone();
    if let BlockCode::Linear(code) = code {
        let form = SystematicForm::of_generator(code.generator(), code.field());
        let mut symbols = vec![Element::ZERO; code.length()];
        for (row, &place) in form.matrix.rows().iter().zip(&form.pivots) {
            (code.field()).add_scaled(&mut symbols, row, word.coefficient(place));
        }
        codeword = Polynomial::new(symbols);
    }
    Value::word(code.message(&codeword, encoding), code.dimension())
}
