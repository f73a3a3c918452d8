//! Reading and printing elements, polynomials, words and code specs.
//!
//! Whatever [`Printer`] writes, [`Reader`] reads back under the same [`Style`].

mod ascii;
mod authored;
pub mod boolean;
mod commands;
mod compact_word;
pub mod equation;
mod error;
mod expression;
pub mod foreign;
mod latex;
mod letters;
mod lexer;
mod line;
pub mod matrix;
mod modulus;
pub mod numbers;
mod print;
mod reader;
mod script;
pub mod sequence;
mod spec;
mod style;
pub mod taps;
mod tidy;
mod word;

pub use ascii::to_ascii;
pub use authored::authored;
pub use error::{ReadError, Source, nearest};
pub use expression::MAX_NESTING;
pub use latex::{is_mathematical, to_latex, unsettable};
pub use letters::Letters;
pub use line::{Line, Tone};
pub use modulus::read_modulus;
pub use print::{ELLIPSIS, Printer, abridged};
pub use reader::{Calculation, Reader};
pub use script::{subscript, superscript};
pub use spec::{Argument, Call};
pub use style::{Choice, CountFrom, Notation, Order, Over, Style};
pub use word::{Word, is_written_out, variables_in};

#[cfg(test)]
mod tests;
