//! One file for each task: its inputs, its answer and its Working.

pub(super) mod check;
pub(super) mod codes;
pub(super) mod cosets;
pub(super) mod decode;
pub(super) mod design;
pub(super) mod encode;
pub(super) mod field;

use std::collections::BTreeSet;

pub use check::Check;
pub use codes::Codes;
pub use cosets::CosetTable;
pub use decode::Decode;
pub use design::Design;
pub use encode::Encode;
pub use field::FieldTable;

use crate::algebra::Polynomial;
use crate::notation::{Over, Printer, to_ascii};

/// A word as someone would type it: as a polynomial if that is shorter, else symbol by symbol.
fn typed_word(
    printer: &Printer,
    word: &Polynomial,
    length: usize,
    erasures: &BTreeSet<usize>,
) -> String {
    let symbol = |position| (!erasures.contains(&position)).then(|| word.coefficient(position));
    let symbols = to_ascii(&printer.word(length, symbol, usize::MAX));
    let order = printer.style().order;
    let polynomial = to_ascii(&printer.polynomial(word, Over::Alphabet, order, usize::MAX));
    let reads_back = erasures.is_empty() && length > 1 && word.degree() != Some(0);
    if reads_back && polynomial.len() < symbols.len() {
        polynomial
    } else {
        symbols
    }
}
