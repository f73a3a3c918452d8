//! The multiples of a polynomial, up to a length.

use std::sync::OnceLock;

use super::CodeError;
use crate::algebra::kernels::{Divider, LinearMap};
use crate::algebra::{Element, Field, Matrix, Polynomial, Subfield};

pub const MAX_LENGTH: usize = (1 << 20) - 1;
pub const MAX_GENERATOR_DEGREE: usize = 65_535;
/// The most that k(n−k), the cost of one division by g, may be. No length up to 65535 passes it.
const MAX_DIVISION_WORK: u64 = 1 << 30;

/// The multiples of g(x) of degree below n.
#[derive(Debug)]
pub struct PolynomialCode {
    alphabet: Subfield,
    length: usize,
    generator: Polynomial,
    check: OnceLock<Option<Polynomial>>,
    /// Row i is xⁱ mod g, if a kernel can use that.
    remainders: OnceLock<Option<LinearMap>>,
    divider: OnceLock<Option<Divider>>,
}

impl PolynomialCode {
    /// The generator is not 0, and is made monic.
    pub fn new(
        alphabet: Subfield,
        length: usize,
        generator: &Polynomial,
    ) -> Result<Self, CodeError> {
        Self::admits(length, generator.degree().unwrap_or(0))?;
        Ok(Self {
            generator: generator.monic(alphabet.field()),
            check: OnceLock::new(),
            remainders: OnceLock::new(),
            divider: OnceLock::new(),
            alphabet,
            length,
        })
    }

    pub(super) fn admits(length: usize, degree: usize) -> Result<(), CodeError> {
        let dimension = length
            .checked_sub(degree)
            .ok_or(CodeError::TooManyZeros { degree })?;
        if degree > MAX_GENERATOR_DEGREE || dimension as u64 * degree as u64 > MAX_DIVISION_WORK {
            return Err(CodeError::TooLarge);
        }
        Ok(())
    }

    /// (xⁿ − 1)/g written backwards, which generates the dual of a cyclic code.
    pub fn dual_generator(&self) -> Option<Polynomial> {
        let reversed = self.check_polynomial()?.coefficients().iter().rev();
        Some(Polynomial::new(reversed.copied().collect()))
    }

    /// The shifts of the dual's generator if the code is cyclic. Else column i is xⁱ mod g.
    pub fn check_matrix(&self) -> Matrix {
        if let Some(dual) = self.dual_generator() {
            return Matrix::of_shifts(&dual, self.redundancy(), self.length);
        }
        let remainders: Vec<Polynomial> = self.remainders().collect();
        Matrix::from_fn(self.redundancy(), self.length, |row, column| {
            remainders[column].coefficient(row)
        })
    }

    /// Row i is the systematic codeword of the message xⁱ.
    pub fn systematic_matrix(&self) -> Matrix {
        let remainders: Vec<Polynomial> = self.remainders().skip(self.redundancy()).collect();
        Matrix::from_fn(self.dimension(), self.length, |row, column| {
            match column == row + self.redundancy() {
                true => Element::ONE,
                false => self.field().negate(remainders[row].coefficient(column)),
            }
        })
    }

    /// xⁱ mod g, for each position i.
    fn remainders(&self) -> impl Iterator<Item = Polynomial> {
        let reduce =
            |polynomial: Polynomial| Some(polynomial.remainder(&self.generator, self.field()));
        std::iter::successors(reduce(Polynomial::one()), move |last| {
            reduce(last.shifted(1))
        })
        .take(self.length)
    }

    pub fn alphabet(&self) -> &Subfield {
        &self.alphabet
    }

    /// The problem's largest field, which holds the zeros if they are known.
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
        let remainder = self.remainder(word.coefficients());
        remainder.iter().all(|coefficient| coefficient.is_zero())
    }

    /// Division by g on packed words, if there is a kernel for that.
    pub fn divider(&self) -> Option<&Divider> {
        let divider = self
            .divider
            .get_or_init(|| Divider::new(&self.generator, &self.alphabet, self.length));
        divider.as_ref()
    }

    /// The n − k coefficients of a word modulo g.
    pub fn remainder(&self, word: &[Element]) -> Vec<Element> {
        if let Some(divider) = self.divider() {
            return divider.unpack(&divider.remainder(&divider.pack(word)));
        }
        let (field, length, redundancy) = (self.field(), self.length, self.redundancy());
        let map = self.remainders.get_or_init(|| {
            LinearMap::suits(field, length, redundancy).then(|| {
                let rows: Vec<Polynomial> = self.remainders().collect();
                LinearMap::new(field, length, redundancy, |row, column| {
                    rows[row].coefficient(column)
                })
            })
        });
        let divided = || {
            Polynomial::new(word.to_vec())
                .remainder(&self.generator, field)
                .padded(redundancy)
        };
        map.as_ref()
            .and_then(|map| map.apply(word))
            .unwrap_or_else(divided)
    }

    /// The rows are g, xg, x²g, ….
    pub fn generator_matrix(&self) -> Matrix {
        Matrix::of_shifts(&self.generator, self.dimension(), self.length)
    }

    pub fn is_self_dual(&self) -> bool {
        let g = self.generator.coefficients();
        let orthogonal_at = |shift: usize| self.field().dot(g, &g[shift..]).is_zero();
        2 * self.dimension() == self.length && (0..self.dimension()).all(orthogonal_at)
    }
}
