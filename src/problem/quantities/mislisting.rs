//! The wrong ways to list a small code, which give wrong codewords and wrong weights.

use super::prelude::*;
use super::size;
use crate::algebra::{Element, Polynomial};
use crate::codes::LinearCode;

/// Nobody lists more words than this by hand.
const MOST_WORDS: u64 = 128;

const ZERO_WORD_MISSING: Slip = Slip::new(
    "zero-word-missing",
    "left out the zero word",
    "The zero message gives the zero word, which every linear code holds.",
);
const COMBINATIONS_MISSING: Slip = Slip::new(
    "combinations-missing",
    "took only the rows of G",
    "Every combination of the rows is a codeword, so there are qᵏ in all.",
);
const MULTIPLES_MISSING: Slip = Slip::new(
    "multiples-missing",
    "left out multiples of the rows",
    "Each row can be taken with any coefficient from the field, not only 0 or 1.",
);
const DUAL_LISTED: Slip = Slip::new(
    "dual-listed",
    "listed the dual code",
    "The rows of G span the code, and those of H span its dual.",
);

pub(super) fn small_code(study: &Study) -> Option<std::sync::Arc<LinearCode>> {
    let is_few = size::count(study).is_some_and(|count| count <= MOST_WORDS);
    is_few.then(|| study.matrices()).flatten()
}

/// Each slip with the words that it gives.
pub(super) fn lists(study: &Study) -> Vec<(Slip, Vec<Vec<Element>>)> {
    let Some(code) = small_code(study) else {
        return Vec::new();
    };
    let is_plain = |message: &Polynomial| message.terms().all(|(_, own)| own == Element::ONE);
    let pairs = COMBINATIONS_MISSING.told_as("added no more than two rows at a time".into());
    let mut lists = vec![
        (ZERO_WORD_MISSING, words(&code, |own| !own.is_zero())),
        (
            COMBINATIONS_MISSING,
            words(&code, |own| own.weight() == 1 && is_plain(own)),
        ),
        (
            COMBINATIONS_MISSING,
            words(&code, |own| own.weight() <= 1 && is_plain(own)),
        ),
        (pairs, words(&code, |own| own.weight() <= 2)),
        (MULTIPLES_MISSING, words(&code, is_plain)),
        (
            MULTIPLES_MISSING,
            words(&code, |own| own.is_zero() || own.leading() == Element::ONE),
        ),
    ];
    let dual_size = u64::from(study.q()).checked_pow(code.check().height() as u32);
    if dual_size.is_some_and(|size| size <= MOST_WORDS) {
        lists.push((DUAL_LISTED, words(&code.dual(), |_| true)));
    }
    lists
}

/// The codewords of the messages that are taken.
pub(super) fn words(code: &LinearCode, takes: impl Fn(&Polynomial) -> bool) -> Vec<Vec<Element>> {
    let count = u64::from(code.alphabet().order()).pow(code.dimension() as u32);
    let messages = (0..count).map(|number| code.numbered_message(number));
    let codeword = |message| code.encode(&message).padded(code.length());
    messages.filter(takes).map(codeword).collect()
}
