//! The roots of unity that the members of a coset stand for.

use crate::algebra::{Coset, Polynomial, Subfield};
use crate::working::tables::{Beta, indexed};
use crate::working::{Expression, Finding, Value};

/// An element β of order n, in a field that holds the alphabet.
#[derive(Clone)]
pub struct Roots {
    pub alphabet: Subfield,
    pub beta: Beta,
}

impl Roots {
    pub fn linear_factor(&self, exponent: usize) -> Expression {
        Expression::x(1) - self.beta.known(exponent as i64)
    }

    pub fn minimal_polynomial(&self, coset: Coset) -> Polynomial {
        coset.minimal_polynomial(self.beta.element, &self.beta.field)
    }

    pub fn finding(&self, exponent: usize) -> Finding {
        Finding::minimal_polynomial(&self.alphabet, self.beta.value(exponent as i64))
    }
}

/// The name Mⱼ(x) of a coset's minimal polynomial.
pub fn polynomial_name(leader: usize) -> String {
    format!("{}(x)", indexed("M", leader))
}

pub fn members(coset: Coset) -> Value {
    Value::Set(coset.members().into())
}
