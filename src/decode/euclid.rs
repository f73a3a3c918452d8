//! The key equation solved by Euclid's algorithm (Sugiyama's decoder).

use super::{Failure, Locator, Syndromes};
use crate::algebra::euclid::{self, Row};
use crate::algebra::{Element, Field, Polynomial};

/// The algorithm stops at the first remainder whose degree, doubled, is below this: δ − 1 + e.
pub fn threshold(syndromes: &Syndromes) -> usize {
    syndromes.values.len() + syndromes.erasure_count()
}

/// The rows of x^(δ−1) and S, then one for each division.
pub fn rows<'a>(field: &'a Field, syndromes: &Syndromes) -> impl Iterator<Item = Row> + 'a {
    let modulus = Polynomial::monomial(Element::ONE, syndromes.values.len());
    let threshold = threshold(syndromes);
    euclid::rows(
        field,
        modulus,
        syndromes.modified_polynomial(),
        move |degree| 2 * degree < threshold,
    )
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
