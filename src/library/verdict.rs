//! How a decoding ends.

use std::fmt;

use crate::decode;
use crate::working::tables::decoders::comparison::cause;

/// How a decoding ends.
///
/// ```
/// use cyclotome::{Code, Verdict};
///
/// let code = Code::new("repetition(4)")?;
/// assert!(matches!(code.decode(&[1, 1, 1, 0])?, Verdict::Decoded(_)));
/// assert!(matches!(code.decode(&[1, 1, 0, 0])?, Verdict::Failed(_)));
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
#[non_exhaustive]
pub enum Verdict {
    /// The decoder found a codeword, which may be the word itself.
    Decoded(Correction),
    /// The word is no codeword, and the decoder cannot correct it.
    Failed(Failure),
}

impl Verdict {
    /// The verdict as a `Result`, for use with `?`.
    ///
    /// # Errors
    ///
    /// If the decoding failed.
    ///
    /// ```
    /// let code = cyclotome::Code::new("repetition(3)")?;
    /// let correction = code.decode(&[1, 0, 1])?.into_result()?;
    /// assert_eq!(correction.message(), [1]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn into_result(self) -> Result<Correction, Failure> {
        match self {
            Self::Decoded(correction) => Ok(correction),
            Self::Failed(failure) => Err(failure),
        }
    }
}

/// The codeword that a decoder found, and the errors that it took to have occurred.
///
/// ```
/// let code = cyclotome::Code::new("repetition(3)")?;
/// assert!(code.decode(&[1, 1, 1])?.into_result()?.errors().is_empty());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Correction {
    pub(super) codeword: Vec<u32>,
    pub(super) message: Vec<u32>,
    pub(super) errors: Vec<(usize, u32)>,
}

impl Correction {
    /// The corrected word.
    ///
    /// ```
    /// let code = cyclotome::Code::new("repetition(3)")?;
    /// assert_eq!(code.decode(&[1, 0, 1])?.into_result()?.codeword(), [1, 1, 1]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn codeword(&self) -> &[u32] {
        &self.codeword
    }

    /// The message that [`Code::encode`](crate::Code::encode) turns into that codeword.
    ///
    /// ```
    /// let code = cyclotome::Code::new("repetition(3,q=5)")?;
    /// assert_eq!(code.decode(&[4, 4, 1])?.into_result()?.message(), [4]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn message(&self) -> &[u32] {
        &self.message
    }

    /// The position and the value of each error, ascending, where the received word is the codeword
    /// plus the error. An erased position is always listed.
    ///
    /// ```
    /// let code = cyclotome::Code::new("repetition(3,q=5)")?;
    /// assert_eq!(code.decode(&[4, 4, 1])?.into_result()?.errors(), [(2, 2)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn errors(&self) -> &[(usize, u32)] {
        &self.errors
    }
}

/// Why a decoder found no codeword. It prints as a message for a person.
///
/// ```
/// let code = cyclotome::Code::new("repetition(4)")?;
/// let failure = code.decode(&[1, 1, 0, 0])?.into_result().unwrap_err();
/// assert!(failure.to_string().contains("tie"));
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure(pub(super) decode::Failure);

impl Failure {
    /// Its name in the program's JSON, such as `missing-roots` or `tie`.
    ///
    /// ```
    /// let code = cyclotome::Code::new("rs(7,5)")?;
    /// let verdict = code.decode_with_erasures(&[0; 7], &[0, 1, 2])?;
    /// assert_eq!(verdict.into_result().unwrap_err().name(), "too-many-erasures");
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn name(&self) -> &'static str {
        self.0.name()
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "the decoder fails: {}", cause(self.0))
    }
}

impl std::error::Error for Failure {}
