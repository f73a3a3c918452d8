//! How a decoding ends.

use crate::algebra::{Element, Field, Polynomial};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Clean,
    Corrected,
    /// The decoder found a codeword, but not the one that was sent.
    Miscorrected,
    Failed,
}

/// Why no codeword was returned. The first that applies is the one reported.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    TooManyErasures,
    /// Euclid's algorithm ended on the remainder 0.
    ZeroRemainder,
    /// Euclid's algorithm ended with v(0) = 0.
    ZeroRoot,
    /// No locator within the code's capacity fits the syndromes.
    NoLocator,
    RepeatedRoot {
        root: Element,
    },
    MissingRoots {
        found: usize,
        needed: usize,
    },
    /// A root lies in the field but names no position of the word.
    RootOutOfRange {
        root: Element,
    },
    ValueOutsideAlphabet {
        position: usize,
        value: Element,
    },
    NotACodeword,
    /// Several codewords are nearest.
    Tie,
    /// Every check on an erased bit has another erased bit.
    StoppingSet,
    /// An iterative decoder ran out of rounds.
    NoConvergence,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Correction {
    /// (position, value), ascending, with received = codeword + error. Erasures are always listed.
    pub errors: Vec<(usize, Element)>,
    /// Unknown when only the syndromes were given.
    pub codeword: Option<Polynomial>,
}

pub type Verdict = Result<Correction, Failure>;

impl Correction {
    pub fn of_error(word: &Polynomial, error: &Polynomial, field: &Field) -> Self {
        Self {
            errors: error.terms().collect(),
            codeword: Some(word.minus(error, field)),
        }
    }
}

impl Status {
    pub fn of(verdict: &Verdict, sent: Option<&Polynomial>) -> Self {
        let Ok(correction) = verdict else {
            return Self::Failed;
        };
        match (sent, &correction.codeword) {
            (Some(sent), Some(codeword)) if sent != codeword => Self::Miscorrected,
            _ if correction.errors.is_empty() => Self::Clean,
            _ => Self::Corrected,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Clean => "clean",
            Self::Corrected => "corrected",
            Self::Miscorrected => "miscorrected",
            Self::Failed => "failed",
        }
    }
}

impl Failure {
    pub fn name(self) -> &'static str {
        match self {
            Self::TooManyErasures => "too-many-erasures",
            Self::ZeroRemainder => "zero-remainder",
            Self::ZeroRoot => "zero-root",
            Self::NoLocator => "no-locator",
            Self::RepeatedRoot { .. } => "repeated-root",
            Self::MissingRoots { .. } => "missing-roots",
            Self::RootOutOfRange { .. } => "root-out-of-range",
            Self::ValueOutsideAlphabet { .. } => "value-outside-alphabet",
            Self::NotACodeword => "not-a-codeword",
            Self::Tie => "tie",
            Self::StoppingSet => "stopping-set",
            Self::NoConvergence => "no-convergence",
        }
    }
}
