//! The extended Euclidean algorithm on polynomials, a division a row.

use super::{Field, Polynomial};

/// remainder = u·a + v·b.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// The two starting rows have none.
    pub quotient: Option<Polynomial>,
    pub remainder: Polynomial,
    pub u: Polynomial,
    pub v: Polynomial,
}

/// The rows of a and b, then one for each division, up to the first remainder that is 0 or whose
/// degree is small enough.
pub fn rows(
    field: &Field,
    a: Polynomial,
    b: Polynomial,
    is_small_enough: impl Fn(usize) -> bool,
) -> impl Iterator<Item = Row> {
    let first = Row {
        quotient: None,
        remainder: a,
        u: Polynomial::one(),
        v: Polynomial::zero(),
    };
    let second = Row {
        quotient: None,
        remainder: b,
        u: Polynomial::zero(),
        v: Polynomial::one(),
    };
    let mut before = first.clone();
    let later = std::iter::successors(Some(second), move |last| {
        if is_small_enough(last.remainder.degree()?) {
            return None;
        }
        let quotient = before.remainder.divide(&last.remainder, field)?.quotient;
        let next = before.less(quotient, last, field);
        before = last.clone();
        Some(next)
    });
    std::iter::once(first).chain(later)
}

impl Row {
    /// This row less `quotient` times another.
    pub fn less(&self, quotient: Polynomial, other: &Self, field: &Field) -> Self {
        let less = |own: &Polynomial, other| own.minus(&quotient.times(other, field), field);
        Self {
            remainder: less(&self.remainder, &other.remainder),
            u: less(&self.u, &other.u),
            v: less(&self.v, &other.v),
            quotient: Some(quotient),
        }
    }
}
