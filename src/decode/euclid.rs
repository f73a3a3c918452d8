//! The key equation solved by Euclid's algorithm (Sugiyama's decoder).

use super::{Failure, Locator, Syndromes};
use crate::algebra::{Element, Field, Polynomial};

/// remainder = u·x^(δ−1) + v·S.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// The two starting rows have none.
    pub quotient: Option<Polynomial>,
    pub remainder: Polynomial,
    pub u: Polynomial,
    pub v: Polynomial,
}

/// The algorithm stops at the first remainder whose degree, doubled, is below this: δ − 1 + e.
pub fn threshold(syndromes: &Syndromes) -> usize {
    syndromes.values.len() + syndromes.erasure_count()
}

/// The rows of x^(δ−1) and S, then one for each division.
pub fn rows<'a>(field: &'a Field, syndromes: &Syndromes) -> impl Iterator<Item = Row> + 'a {
    let first = Row {
        quotient: None,
        remainder: Polynomial::monomial(Element::ONE, syndromes.values.len()),
        u: Polynomial::one(),
        v: Polynomial::zero(),
    };
    let second = Row {
        quotient: None,
        remainder: syndromes.modified.clone(),
        u: Polynomial::zero(),
        v: Polynomial::one(),
    };
    let threshold = threshold(syndromes);
    let mut before = first.clone();
    let later = std::iter::successors(Some(second), move |last| {
        if 2 * last.remainder.degree()? < threshold {
            return None;
        }
        let division = before.remainder.divide(&last.remainder, field)?;
        let next = Row {
            u: before
                .u
                .minus(&division.quotient.times(&last.u, field), field),
            v: before
                .v
                .minus(&division.quotient.times(&last.v, field), field),
            remainder: division.remainder,
            quotient: Some(division.quotient),
        };
        before = last.clone();
        Some(next)
    });
    std::iter::once(first).chain(later)
}

pub(super) fn locate(field: &Field, syndromes: &Syndromes) -> Result<Locator, Failure> {
    let last = rows(field, syndromes)
        .last()
        .filter(|row| !row.remainder.is_zero())
        .ok_or(Failure::ZeroRemainder)?;
    let scale = field
        .inverse(last.v.coefficient(0))
        .ok_or(Failure::ZeroRoot)?;
    Ok(Locator {
        error_count: last.v.degree().unwrap_or(0),
        polynomial: last.v.scaled(scale, field),
    })
}
