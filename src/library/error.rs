//! Why something could not be done.

use std::ops::Range;

use crate::notation::ReadError;
use crate::problem::InputError;

/// What is wrong with the input. A decoder that fails is no error: see [`Verdict`](crate::Verdict).
///
/// It prints as a message for a person, whose wording may change.
///
/// ```
/// use cyclotome::{Code, Error};
///
/// let spec = "extend(haming(3))";
/// let Err(Error::Input { span, .. }) = Code::new(spec) else {
///     panic!("the name is misspelt");
/// };
/// assert_eq!(&spec[span], "haming");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A text cannot be read, or asks for something impossible or past a limit.
    #[error("{name}: {message}")]
    #[non_exhaustive]
    Input {
        /// Which input it is, such as `code` or `modulus`.
        name: String,
        /// The bytes of that input that are at fault.
        span: Range<usize>,
        /// The cause, and the way out.
        message: String,
    },
    /// A word or a message has the wrong number of symbols.
    #[error("this has {found} symbols, but {needed} are needed")]
    #[non_exhaustive]
    Length {
        /// How many it has.
        found: usize,
        /// How many the code needs.
        needed: usize,
    },
    /// A symbol is not in the code's alphabet.
    #[error("the symbol {symbol} at position {position} is not in GF({alphabet_size})")]
    #[non_exhaustive]
    Symbol {
        /// Its position, from 0.
        position: usize,
        /// The symbol that was given.
        symbol: u32,
        /// Every symbol must be less than this.
        alphabet_size: u32,
    },
    /// An erasure lies outside the word.
    #[error("there is no position {position} in a word of length {length}")]
    #[non_exhaustive]
    Position {
        /// The position that was given.
        position: usize,
        /// The length of the code.
        length: usize,
    },
    /// The code is past the limits of every algorithm that could decode it.
    #[error("{message}")]
    #[non_exhaustive]
    NoDecoder {
        /// Which limit it is past.
        message: String,
    },
}

// These are not `From`, which would make the inner types part of the public interface.
impl Error {
    pub(super) fn of_input(error: InputError) -> Self {
        Self::Input {
            name: error.key.name().into(),
            span: error.span,
            message: error.message,
        }
    }

    pub(super) fn of_reading(name: &str, error: ReadError) -> Self {
        Self::Input {
            name: name.into(),
            span: error.span,
            message: error.message,
        }
    }
}
