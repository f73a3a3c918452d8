//! A polynomial code whose generator has known zeros.

use std::sync::OnceLock;

use super::{Run, Zeros};
use crate::algebra::{Element, Field, Matrix, Polynomial, Subfield};

pub const MAX_LENGTH: usize = (1 << 20) - 1;
pub const MAX_GENERATOR_DEGREE: usize = 65_535;
/// The most that k(n−k), the cost of one division by g, may be. No length up to 65535 passes it.
const MAX_DIVISION_WORK: u64 = 1 << 30;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeError {
    /// The generator's degree is above the length.
    TooManyZeros {
        degree: usize,
    },
    TooLarge,
}

/// The multiples of g(x) of degree below n. It is shortened if n is below the order of β.
#[derive(Debug)]
pub struct Code {
    alphabet: Subfield,
    length: usize,
    beta: Element,
    zeros: Zeros,
    run: Run,
    longest_run: Run,
    generator: Polynomial,
    check: OnceLock<Option<Polynomial>>,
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
        let degree = zeros.count();
        let Some(dimension) = length.checked_sub(degree) else {
            return Err(CodeError::TooManyZeros { degree });
        };
        if degree > MAX_GENERATOR_DEGREE || dimension as u64 * degree as u64 > MAX_DIVISION_WORK {
            return Err(CodeError::TooLarge);
        }
        let field = alphabet.field();
        let factors: Vec<Polynomial> = zeros
            .cosets()
            .map(|coset| coset.minimal_polynomial(beta, field))
            .collect();
        Ok(Self {
            generator: Polynomial::product(&factors, field),
            longest_run: zeros.longest_run(),
            check: OnceLock::new(),
            alphabet,
            length,
            beta,
            zeros,
            run,
        })
    }

    pub fn alphabet(&self) -> &Subfield {
        &self.alphabet
    }

    /// The field that holds the zeros.
    pub fn field(&self) -> &Field {
        self.alphabet.field()
    }

    pub fn length(&self) -> usize {
        self.length
    }

    pub fn dimension(&self) -> usize {
        self.length - self.redundancy()
    }

    /// n − k, the degree of g.
    pub fn redundancy(&self) -> usize {
        self.generator.degree().unwrap_or(0)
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
        self.zeros.period() - self.length
    }

    pub fn generator(&self) -> &Polynomial {
        &self.generator
    }

    /// (xⁿ − 1)/g, which exists exactly when the code is cyclic.
    pub fn check_polynomial(&self) -> Option<&Polynomial> {
        let divide = || {
            let field = self.field();
            let division = Polynomial::unity(self.length, field).divide(&self.generator, field)?;
            division.remainder.is_zero().then_some(division.quotient)
        };
        self.check.get_or_init(divide).as_ref()
    }

    pub fn contains(&self, word: &Polynomial) -> bool {
        word.remainder(&self.generator, self.field()).is_zero()
    }

    /// The rows are g, xg, x²g, ….
    pub fn generator_matrix(&self) -> Matrix {
        Matrix::from_fn(self.dimension(), self.length, |row, column| {
            let degree = column.checked_sub(row);
            degree.map_or(Element::ZERO, |degree| self.generator.coefficient(degree))
        })
    }

    pub fn is_self_dual(&self) -> bool {
        let field = self.field();
        let g = self.generator.coefficients();
        let orthogonal_at = |shift: usize| {
            let products = g
                .iter()
                .zip(&g[shift..])
                .map(|(&a, &b)| field.multiply(a, b));
            products
                .fold(Element::ZERO, |sum, term| field.add(sum, term))
                .is_zero()
        };
        2 * self.dimension() == self.length && (0..self.dimension()).all(orthogonal_at)
    }
}
