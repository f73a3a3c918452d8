//! One file for each task: its inputs, its question, its answer and its Working.

pub mod bounds;
pub mod calc;
pub mod channel;
pub mod check;
pub mod codes;
pub mod cosets;
pub mod crc;
pub mod decode;
pub mod design;
pub mod digit;
pub mod distance;
pub mod divide;
pub mod encode;
pub mod factor;
pub mod field;
pub mod find;
pub mod identify;
pub mod lfsr;
pub mod pattern;
pub mod probability;
pub mod relate;
pub mod roots;
pub mod simulate;
pub mod weights;

use std::collections::BTreeSet;
use std::sync::{Arc, OnceLock};

pub use check::Check;
pub use codes::Codes;
pub use cosets::CosetTable;
pub use decode::{Algorithm, Decode, Decoders, DecodingInputs};
pub use design::Design;
pub use encode::{Encode, EncodeSequence};
pub use field::FieldTable;

use super::{ChosenCode, Task};
use crate::algebra::Polynomial;
use crate::notation::{Order, Over, Printer, to_ascii};
use crate::working::tables::linear::grid;
use crate::working::{Exhibit, Role, Value};

/// Every task. The first of each pane is the one that its form starts with.
pub(super) const TASKS: &[Task] = &[
    field::TASK,
    calc::TASK,
    roots::TASK,
    divide::TASK,
    lfsr::TASK,
    cosets::TASK,
    factor::TASK,
    find::TASK,
    design::TASK,
    encode::TASK,
    distance::TASK,
    weights::TASK,
    probability::TASK,
    channel::TASK,
    simulate::TASK,
    codes::TASK,
    bounds::TASK,
    relate::TASK,
    decode::TASK,
    check::TASK,
    crc::TASK,
    digit::TASK,
    pattern::TASK,
    identify::TASK,
];

/// What every task's file needs.
mod prelude {
    pub(super) use crate::algebra::Subfield;
    pub(super) use crate::notation::Printer;
    pub(super) use crate::problem::fresh::{Changes, Dealer};
    pub(super) use crate::problem::inputs::Inputs;
    pub(super) use crate::problem::key::Input;
    pub(super) use crate::problem::task::Description;
    pub(super) use crate::problem::{
        Answer, Borrowed, InputError, Key, Pane, Problem, Purpose, Question, Relevant, Scope,
        Statement, Task, Topic, Wording, Workload,
    };
    pub(super) use crate::working::{Layouts, Working, text};
}

/// The result of a search, which runs once however often its question is copied.
type Search<T> = Arc<OnceLock<T>>;

/// A word or a message as a given. That of a polynomial code is a polynomial, if it has few terms.
fn word_exhibit(
    role: Role,
    letter: &str,
    code: &ChosenCode,
    word: &Polynomial,
    length: usize,
) -> Exhibit {
    let combined = code.combined().filter(|_| role == Role::WORD);
    match code.block.polynomial() {
        _ if let Some(grid) =
            combined.and_then(|own| grid::exhibit(letter, &own.combination, word)) =>
        {
            grid
        }
        Some(_)
            if code.block.alphabet().order() > 2 && 3 * word.weight() <= length || length > 64 =>
        {
            Exhibit::new(
                role,
                format!("{letter}(x)"),
                Value::word_polynomial(word.clone()),
            )
        }
        _ => Exhibit::new(role, letter, Value::word(word.clone(), length)),
    }
}

/// The polynomial that a question is about.
fn polynomial_exhibit(polynomial: &Polynomial) -> Exhibit {
    Exhibit::new(
        Role::new("polynomial"),
        "f(x)",
        Value::descending(polynomial.clone()),
    )
}

fn typed_polynomial(printer: &Printer, polynomial: &Polynomial) -> String {
    printer.polynomial(polynomial, Over::Alphabet, Order::High, usize::MAX)
}

/// A word as someone would type it: as a polynomial if that is shorter, else symbol by symbol.
fn typed_word(
    printer: &Printer,
    word: &Polynomial,
    length: usize,
    erasures: &BTreeSet<usize>,
) -> String {
    let symbol = |position| (!erasures.contains(&position)).then(|| word.coefficient(position));
    let symbols = printer.word(length, symbol, usize::MAX);
    let order = printer.style().order;
    let polynomial = printer.polynomial(word, Over::Alphabet, order, usize::MAX);
    let reads_back = erasures.is_empty() && length > 1 && word.degree() != Some(0);
    // Where places count from 1, an exponent would be mistaken for its place.
    let is_clear = printer.place(0) == 0;
    if reads_back && is_clear && to_ascii(&polynomial).len() < to_ascii(&symbols).len() {
        polynomial
    } else {
        symbols
    }
}
