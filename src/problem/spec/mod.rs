//! A code's description as a typed value: read from text, written back, and built.
//!
//! A [`CodeSpec`] names no field. It is built in the fields that a [`FieldSource`] gives, so one
//! spec serves under any modulus, and an edit changes the value and builds it again.

mod by_zeros;
mod claims;
mod combined;
mod convolutional;
mod crc;
mod equations;
mod evaluation;
mod exponents;
mod fields;
mod fitting;
mod generated;
mod matrices;
mod message_places;
mod modified;
mod named;
mod numeral;
mod parity_matrix;
mod positional;
mod rows;
mod sparse;
mod symbol_order;
mod syntax;
mod words;
mod zero_building;

use std::fmt;

pub use by_zeros::{ByZeros, Family, FirstRoot};
pub use fields::{FieldSource, NearField};
pub use generated::Generated;
pub(super) use generated::{splitting_field, with_zeros_if_known};
pub use matrices::ByMatrices;
pub use numeral::{Numeral, Spelling};

use super::fresh::Dealer;
use super::{AnyCode, ChosenCode, InputError, Statement};
use crate::algebra::Subfield;
use crate::notation::{Letters, Notation, Style};
use crate::working::Exhibit;
use crate::working::tables::linear::combination::of_part;
use crate::working::tables::linear::modification::of_original;
use crate::working::tables::over_alphabet;
use combined::ByParts;
use equations::ByEquations;
use evaluation::ByEvaluation;
use modified::Modified;
use named::Named;
use parity_matrix::ByParity;
use positional::Positional;
use words::ByWords;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CodeSpec {
    /// `bch`, `rs`, and `cyclic` with its zeros.
    Zeros(ByZeros),
    /// `cyclic` with its generator polynomial.
    Generator(Generated),
    Matrices(ByMatrices),
    /// `linear` with its parity matrix.
    Parity(ByParity),
    Equations(ByEquations),
    /// `hamming` with a length and a dimension.
    Positional(Positional),
    /// A member of a series such as `hamming` or `rm`.
    Named(Named),
    /// `grs`.
    Evaluation(ByEvaluation),
    /// A list of the codewords, which need not be linear.
    Words(ByWords),
    Modified(Modified),
    /// `product`, `interleave` and `uuv`.
    Combined(ByParts),
    /// `conv`.
    Convolutional(convolutional::ByTaps),
    /// `linear` with a check matrix that is too long to be written out.
    Sparse(sparse::BySparseRows),
}

/// What each way of giving a code can do. Its `Display` is text that reads back as the same value.
trait Description: fmt::Display {
    /// Checks the parameters against each other and against the limits.
    fn build(&self, fields: &mut dyn FieldSource) -> Result<AnyCode, SpecError>;

    /// The code in a noun phrase such as "the binary Hamming code with 3 check symbols", with the
    /// givens that the phrase names. `code` is the one that this describes.
    fn phrase(&self, code: &AnyCode, standing: Standing) -> Statement;

    /// Whether its text has digits that stand for elements.
    fn has_symbols(&self) -> bool {
        false
    }

    /// The text of a random code that is given in the same way, if this has its own rule for one.
    /// `code` is the one that this describes.
    fn another(&self, _code: &ChosenCode, _dealer: &mut Dealer) -> Option<String> {
        None
    }
}

/// Whether a code is the one that a question is about, or one that this is made from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Standing {
    Asked,
    Original,
    /// One of the codes that it combines, by its number.
    Part(usize),
}

impl Standing {
    /// The givens of an original code are marked, so that G and H are free for the new one.
    fn given(self, exhibit: Exhibit) -> Exhibit {
        match self {
            Self::Asked => exhibit,
            Self::Original => of_original(exhibit),
            Self::Part(number) => of_part(exhibit, number),
        }
    }

    /// The parts of part 1 are 11 and 12, and the original that it was modified from is 10.
    fn number_of_part(self, number: usize) -> usize {
        match self {
            Self::Part(own) => own.saturating_mul(10).saturating_add(number),
            _ => number,
        }
    }

    fn part(self, number: usize) -> Self {
        Self::Part(self.number_of_part(number))
    }

    fn original(self) -> Self {
        match self {
            Self::Part(_) => self.part(0),
            _ => Self::Original,
        }
    }
}

/// Why a spec gives no code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SpecError {
    Parameters {
        /// Which argument holds the code at fault, at each depth from the outermost.
        path: Vec<usize>,
        /// The key of the parameter at fault, if it is one alone.
        key: Option<&'static str>,
        message: String,
    },
    /// The modulus or α does not suit the field that the code needs.
    Convention(InputError),
}

impl SpecError {
    fn of_code(message: impl Into<String>) -> Self {
        Self::Parameters {
            path: Vec::new(),
            key: None,
            message: message.into(),
        }
    }

    fn of_parameter(key: &'static str, message: impl Into<String>) -> Self {
        Self::Parameters {
            path: Vec::new(),
            key: Some(key),
            message: message.into(),
        }
    }

    /// The same fault, seen from the code that has the faulty one as an argument.
    fn inside(mut self, argument: usize) -> Self {
        if let Self::Parameters { path, .. } = &mut self {
            path.insert(0, argument);
        }
        self
    }

    pub fn message(&self) -> &str {
        match self {
            Self::Parameters { message, .. } => message,
            Self::Convention(error) => &error.message,
        }
    }
}

impl From<InputError> for SpecError {
    fn from(error: InputError) -> Self {
        Self::Convention(error)
    }
}

impl CodeSpec {
    fn description(&self) -> &dyn Description {
        match self {
            Self::Zeros(spec) => spec,
            Self::Generator(spec) => spec,
            Self::Matrices(spec) => spec,
            Self::Parity(spec) => spec,
            Self::Equations(spec) => spec,
            Self::Positional(spec) => spec,
            Self::Named(spec) => spec,
            Self::Evaluation(spec) => spec,
            Self::Words(spec) => spec,
            Self::Modified(spec) => spec,
            Self::Combined(spec) => spec,
            Self::Convolutional(spec) => spec,
            Self::Sparse(spec) => spec,
        }
    }

    pub fn build(&self, fields: &mut dyn FieldSource) -> Result<AnyCode, SpecError> {
        self.description().build(fields)
    }

    /// Builds a linear code, in the alphabet's field if that has the right order.
    pub fn build_near(&self, alphabet: &Subfield) -> Result<ChosenCode, SpecError> {
        let code = self.build(&mut NearField(alphabet))?;
        code.into_linear().map_err(SpecError::of_code)
    }

    pub(super) fn phrase(&self, code: &AnyCode) -> Statement {
        self.description().phrase(code, Standing::Asked)
    }

    pub(super) fn another(&self, code: &ChosenCode, dealer: &mut Dealer) -> Option<String> {
        self.description().another(code, dealer)
    }

    /// The style nearest to this one in which the spec's text reads back.
    pub fn reading(&self, mut style: Style) -> Style {
        let reads_decimal = matches!(
            style.notation,
            None | Some(Notation::Power | Notation::Polynomial | Notation::Integer)
        );
        if self.description().has_symbols() && !reads_decimal {
            style.notation = Some(Notation::Integer);
        }
        match self {
            Self::Modified(modified) => style.order = modified.order(),
            Self::Combined(combined) => style.order = combined.order,
            _ => {}
        }
        style
    }

    /// The rows of H as they stand in its text, if they do.
    pub(super) fn typed_check_matrix(&self, alphabet: &Subfield) -> Option<crate::algebra::Matrix> {
        match self {
            Self::Matrices(spec) => spec.check_matrix(alphabet),
            _ => None,
        }
    }

    /// The letters that stand for its symbols, if it was written in any.
    pub(super) fn letters(&self) -> Letters {
        match self {
            Self::Words(words) => words.letters,
            _ => Letters::default(),
        }
    }

    /// The whole numbers that pick the code from its series, each with its key.
    pub fn parameters(&self) -> Vec<(&'static str, usize)> {
        match self {
            Self::Named(named) => named.parameters(),
            Self::Evaluation(spec) => vec![("k", spec.dimension)],
            _ => Vec::new(),
        }
    }

    /// The code of the same series in which one of those parameters has another value.
    pub fn with_parameter(&self, index: usize, value: usize) -> Self {
        let mut changed = self.clone();
        match &mut changed {
            Self::Named(named) => named.set(index, value),
            Self::Evaluation(spec) => spec.dimension = value,
            _ => {}
        }
        changed
    }
}

impl fmt::Display for CodeSpec {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.description().fmt(formatter)
    }
}

/// The argument that names an alphabet, which a binary code does without.
fn q_argument(q: u32) -> Option<String> {
    (q != 2).then(|| format!("q={q}"))
}

fn write_call(
    formatter: &mut fmt::Formatter<'_>,
    name: &str,
    arguments: impl IntoIterator<Item = Option<String>>,
) -> fmt::Result {
    let arguments: Vec<String> = arguments.into_iter().flatten().collect();
    write!(formatter, "{name}({})", arguments.join(","))
}
