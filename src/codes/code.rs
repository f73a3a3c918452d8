//! A polynomial code whose generator has known zeros.

use std::ops::Deref;

use super::{PolynomialCode, Run, Zeros};
use crate::algebra::{Element, Polynomial, Subfield};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeError {
    /// The generator's degree is above the length.
    TooManyZeros {
        degree: usize,
    },
    TooLarge,
}

/// It is shortened if n is below the order of β.
#[derive(Debug)]
pub struct Code {
    multiples: PolynomialCode,
    beta: Element,
    zeros: Zeros,
    run: Run,
    longest_run: Run,
}

impl Deref for Code {
    type Target = PolynomialCode;

    fn deref(&self) -> &PolynomialCode {
        &self.multiples
    }
}

impl Code {
    /// `zeros` are modulo the order of `beta`, and `run`, on which decoders work, lies among them.
    pub fn new(
        alphabet: Subfield,
        length: usize,
        beta: Element,
        zeros: Zeros,
        run: Run,
    ) -> Result<Self, CodeError> {
        PolynomialCode::admits(length, zeros.count())?;
        let field = alphabet.field();
        let factors: Vec<Polynomial> = zeros
            .cosets()
            .map(|coset| coset.minimal_polynomial(beta, field))
            .collect();
        let generator = Polynomial::product(&factors, field);
        Ok(Self {
            multiples: PolynomialCode::new(alphabet, length, &generator)?,
            longest_run: zeros.longest_run(),
            beta,
            zeros,
            run,
        })
    }

    pub fn beta(&self) -> Element {
        self.beta
    }

    pub fn beta_power(&self, exponent: i64) -> Element {
        self.field().power(self.beta, exponent)
    }

    pub fn zeros(&self) -> &Zeros {
        &self.zeros
    }

    /// The designed run of zeros.
    pub fn run(&self) -> Run {
        self.run
    }

    /// The run that gives the BCH bound. It may be longer than the designed one.
    pub fn longest_run(&self) -> Run {
        self.longest_run
    }

    /// How many of the highest positions are left out.
    pub fn shortening(&self) -> usize {
        self.zeros.period() - self.length()
    }
}
