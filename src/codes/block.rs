//! Any code, with as much structure as is known of it.

use std::sync::Arc;

use super::{Code, Encoding, LinearCode, MAX_MATRIX_LENGTH, PolynomialCode};
use crate::algebra::{Polynomial, Subfield};

#[derive(Clone, Debug)]
pub enum BlockCode {
    WithZeros(Arc<Code>),
    /// A polynomial code that is not cyclic, or has repeated zeros, or zeros past the largest field.
    Polynomial(Arc<PolynomialCode>),
    Linear(Arc<LinearCode>),
}

impl BlockCode {
    pub fn with_zeros(&self) -> Option<&Arc<Code>> {
        match self {
            Self::WithZeros(code) => Some(code),
            _ => None,
        }
    }

    /// The code as multiples of a generator, or else as matrices.
    pub fn form(&self) -> Result<&PolynomialCode, &Arc<LinearCode>> {
        match self {
            Self::WithZeros(code) => Ok(code),
            Self::Polynomial(code) => Ok(code),
            Self::Linear(code) => Err(code),
        }
    }

    pub fn polynomial(&self) -> Option<&PolynomialCode> {
        self.form().ok()
    }

    /// `None` if it is a polynomial code that is too long for matrices.
    pub fn linear(&self) -> Option<Arc<LinearCode>> {
        self.has_matrices().then(|| self.matrices())
    }

    pub fn has_matrices(&self) -> bool {
        self.polynomial()
            .is_none_or(|code| code.length() <= MAX_MATRIX_LENGTH)
    }

    /// For a code that has them.
    pub fn matrices(&self) -> Arc<LinearCode> {
        let of_polynomials = |code: &PolynomialCode| {
            LinearCode::new(
                code.alphabet(),
                code.generator_matrix(),
                code.check_matrix(),
            )
        };
        self.form()
            .map_or_else(Arc::clone, |code| Arc::new(of_polynomials(code)))
    }

    pub fn alphabet(&self) -> &Subfield {
        self.form()
            .map_or_else(|code| code.alphabet(), PolynomialCode::alphabet)
    }

    pub fn length(&self) -> usize {
        self.form()
            .map_or_else(|code| code.length(), PolynomialCode::length)
    }

    pub fn dimension(&self) -> usize {
        self.form()
            .map_or_else(|code| code.dimension(), PolynomialCode::dimension)
    }

    pub fn is_cyclic(&self) -> bool {
        self.polynomial()
            .is_some_and(|code| code.check_polynomial().is_some())
    }

    pub fn is_self_dual(&self) -> bool {
        self.form()
            .map_or_else(|code| code.is_self_dual(), PolynomialCode::is_self_dual)
    }

    pub fn contains(&self, word: &Polynomial) -> bool {
        self.form()
            .map_or_else(|code| code.contains(word), |code| code.contains(word))
    }

    /// A code given by matrices has the one encoding m·G.
    pub fn encode(&self, message: &Polynomial, encoding: Encoding) -> Polynomial {
        self.form().map_or_else(
            |code| code.encode(message),
            |code| encoding.encode(code, message),
        )
    }

    pub fn message(&self, codeword: &Polynomial, encoding: Encoding) -> Polynomial {
        self.form().map_or_else(
            |code| code.message(codeword),
            |code| encoding.message(code, codeword),
        )
    }
}
