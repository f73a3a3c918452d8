//! The Berlekamp–Massey algorithm, as Berlekamp's table.

use std::collections::BTreeMap;

use super::{Failure, Locator, Syndromes};
use crate::algebra::{Element, Field, Polynomial};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub mu: i64,
    /// The connection polynomial of a shortest register that makes the first μ terms.
    pub locator: Polynomial,
    /// By how much it misses term μ+1. The last row has nothing left to test.
    pub discrepancy: Option<Element>,
    pub length: usize,
    /// The earlier row that mended the locator. `None` if the locator was copied.
    pub rho: Option<i64>,
}

impl Row {
    /// μ − l. The earlier row with the greatest lengthens the register least.
    pub fn slack(&self) -> i64 {
        self.mu - self.length as i64
    }

    /// Only a row that missed its term can mend another.
    pub fn missed(&self) -> bool {
        self.discrepancy.is_some_and(|d| !d.is_zero())
    }
}

/// For a row μ, the tied row ρ that is to mend it in place of the earliest.
pub type Ties = BTreeMap<i64, i64>;

/// The rows μ = −1, 0, …, N for a sequence of N terms.
pub fn rows<'a>(
    field: &'a Field,
    sequence: &'a [Element],
    ties: &'a Ties,
) -> impl Iterator<Item = Row> + 'a {
    let start = Row {
        mu: -1,
        locator: Polynomial::one(),
        discrepancy: Some(Element::ONE),
        length: 0,
        rho: None,
    };
    let first = Row {
        mu: 0,
        discrepancy: sequence.first().copied(),
        ..start.clone()
    };
    // The rows with d ≠ 0 and the greatest μ − l so far, the earliest first.
    let mut menders = vec![start.clone()];
    let later = std::iter::successors(Some(first), move |row| {
        let chosen = menders
            .iter()
            .find(|mender| ties.get(&(row.mu + 1)) == Some(&mender.mu));
        let next = next_row(field, sequence, row, chosen.unwrap_or(&menders[0]))?;
        if row.missed() && row.slack() > menders[0].slack() {
            menders = vec![row.clone()];
        } else if row.missed() && row.slack() == menders[0].slack() && !ties.is_empty() {
            menders.push(row.clone());
        }
        Some(next)
    });
    std::iter::once(start).chain(later)
}

fn next_row(field: &Field, sequence: &[Element], row: &Row, mender: &Row) -> Option<Row> {
    let missed_by = row.discrepancy?;
    let mut next = Row {
        mu: row.mu + 1,
        rho: None,
        ..row.clone()
    };
    if row.missed() {
        // σ ← σ − (d_μ / d_ρ)·x^(μ−ρ)·σ_ρ
        let scale = field.divide(missed_by, mender.discrepancy?)?;
        let shift = (row.mu - mender.mu) as usize;
        let mend = mender.locator.scaled(scale, field).shifted(shift);
        next.locator = row.locator.minus(&mend, field);
        next.length = row.length.max(mender.length + shift);
        next.rho = Some(mender.mu);
    }
    next.discrepancy = discrepancy(field, sequence, &next.locator, next.mu as usize);
    Some(next)
}

/// d_μ = S_(μ+1) + σ₁S_μ + σ₂S_(μ−1) + …
fn discrepancy(
    field: &Field,
    sequence: &[Element],
    locator: &Polynomial,
    mu: usize,
) -> Option<Element> {
    let terms = sequence
        .get(..=mu)?
        .iter()
        .rev()
        .zip(locator.coefficients());
    let products = terms.map(|(&term, &coefficient)| field.multiply(term, coefficient));
    Some(products.fold(Element::ZERO, |sum, product| field.add(sum, product)))
}

pub(super) fn locate(
    field: &Field,
    syndromes: &Syndromes,
    ties: &Ties,
) -> Result<Locator, Failure> {
    let last = rows(field, &syndromes.of_errors(), ties).last();
    let locator = last.map(|row| Locator {
        polynomial: row.locator,
        error_count: row.length,
    });
    locator.ok_or(Failure::NoLocator)
}
