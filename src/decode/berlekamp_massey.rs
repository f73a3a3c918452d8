//! The Berlekamp–Massey algorithm, as Berlekamp's table.

use std::collections::BTreeMap;

use super::{Locator, Supposed, Syndromes};
use crate::algebra::{Element, Field, Polynomial};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub mu: i64,
    /// The connection polynomial of a shortest register that makes the first μ terms.
    pub locator: Polynomial,
    /// By how much it misses term μ+1. The last row has nothing left to test.
    pub discrepancy: Option<Element>,
    pub length: usize,
    /// The earlier row that corrected the locator. `None` if the locator was copied.
    pub rho: Option<i64>,
}

impl Row {
    /// μ − l. The earlier row with the greatest lengthens the register least.
    pub fn slack(&self) -> i64 {
        self.mu - self.length as i64
    }

    /// Only a row that missed its term can correct another.
    pub fn missed(&self) -> bool {
        self.discrepancy.is_some_and(|d| !d.is_zero())
    }
}

/// For a row μ, the tied row ρ that is to correct it in place of the earliest.
pub type Ties = BTreeMap<i64, i64>;

/// The newest row, which is changed in place, and the earlier rows that may correct it.
struct Table<'a> {
    field: &'a Field,
    sequence: &'a [Element],
    ties: &'a Ties,
    supposed: &'a Supposed,
    row: Row,
    correctors: Correctors,
}

/// The earlier rows with d ≠ 0 and the greatest μ − l.
struct Correctors {
    earliest: Row,
    /// The later ones, if one may be asked for.
    tied: Option<Vec<Row>>,
    /// A row that is about to be corrected, and will then take the place of the others. It is kept
    /// here so that its room is used again.
    next: Row,
}

impl Correctors {
    /// Takes note of a row that has missed its term, before it is corrected.
    fn offer(&mut self, row: &Row) {
        if row.slack() > self.earliest.slack() {
            self.next.locator.copy_from(&row.locator);
            (self.next.mu, self.next.length, self.next.discrepancy) =
                (row.mu, row.length, row.discrepancy);
        } else if let Some(tied) = self
            .tied
            .as_mut()
            .filter(|_| row.slack() == self.earliest.slack())
        {
            tied.push(row.clone());
        }
    }

    /// The one for the row μ: the row ρ, if that is among them, and else the earliest.
    fn choose(&self, mu: i64, rho: Option<&i64>) -> &Row {
        let mut tied = self.tied.iter().flatten();
        tied.find(|own| own.mu < mu && Some(&own.mu) == rho)
            .unwrap_or(&self.earliest)
    }

    /// Once the row that was offered has been corrected, it may correct others.
    fn admit(&mut self) {
        if self.next.slack() > self.earliest.slack() {
            std::mem::swap(&mut self.earliest, &mut self.next);
            self.tied.iter_mut().for_each(Vec::clear);
        }
    }
}

/// The rows μ = −1, 0, …, N for a sequence of N terms.
pub fn rows(field: &Field, sequence: &[Element], ties: &Ties) -> impl Iterator<Item = Row> {
    rows_supposing(field, sequence, ties, &Supposed::default()).into_iter()
}

pub fn rows_supposing(
    field: &Field,
    sequence: &[Element],
    ties: &Ties,
    supposed: &Supposed,
) -> Vec<Row> {
    let mut table = Table::new(field, sequence, ties, supposed);
    let mut rows = vec![table.correctors.earliest.clone(), table.row.clone()];
    while table.advance().is_some() {
        rows.push(table.row.clone());
    }
    rows
}

impl<'a> Table<'a> {
    fn new(
        field: &'a Field,
        sequence: &'a [Element],
        ties: &'a Ties,
        supposed: &'a Supposed,
    ) -> Self {
        let one = || Polynomial::one_with_room(sequence.len() + 1);
        let start = |mu, discrepancy| Row {
            mu,
            locator: one(),
            discrepancy,
            length: 0,
            rho: None,
        };
        let mut table = Self {
            row: start(0, None),
            correctors: Correctors {
                earliest: start(-1, Some(Element::ONE)),
                tied: (!ties.is_empty()).then(Vec::new),
                next: start(-1, None),
            },
            field,
            sequence,
            ties,
            supposed,
        };
        table.test();
        table
    }

    /// Makes the next row. `None` after the last.
    fn advance(&mut self) -> Option<()> {
        self.row.rho = match self.row.discrepancy? {
            Element::ZERO => None,
            missed_by => Some(self.correct(missed_by)?),
        };
        self.row.mu += 1;
        self.test();
        Some(())
    }

    /// Finds the newest row's discrepancy, once any supposed values are in place.
    fn test(&mut self) {
        let (row, supposed) = (&mut self.row, self.supposed);
        if let Some(locator) = supposed.trial_locators.get(&row.mu) {
            row.locator.copy_from(locator);
        }
        if let Some(&length) = supposed.lengths.get(&row.mu) {
            row.length = length;
        }
        let found = discrepancy(self.field, self.sequence, &row.locator, row.mu as usize);
        row.discrepancy = found.map(|found| *supposed.discrepancies.get(&row.mu).unwrap_or(&found));
    }

    /// σ ← σ − (d_μ / d_ρ)·x^(μ−ρ)·σ_ρ. Returns ρ.
    fn correct(&mut self, missed_by: Element) -> Option<i64> {
        let row = &mut self.row;
        self.correctors.offer(row);

        let corrector = self.correctors.choose(row.mu, self.ties.get(&(row.mu + 1)));
        let (rho, shift) = (corrector.mu, (row.mu - corrector.mu) as usize);
        let scale = self.field.divide(missed_by, corrector.discrepancy?)?;
        row.locator
            .subtract_shifted(&corrector.locator, scale, shift, self.field);
        row.length = row.length.max(corrector.length + shift);

        self.correctors.admit();
        Some(rho)
    }
}

/// d_μ = S_(μ+1) + σ₁S_μ + σ₂S_(μ−1) + …
fn discrepancy(
    field: &Field,
    sequence: &[Element],
    locator: &Polynomial,
    mu: usize,
) -> Option<Element> {
    let terms = sequence.get(..=mu)?.iter().rev();
    Some(field.sum_of_products(terms.zip(locator.coefficients())))
}

pub(super) fn locate(
    field: &Field,
    syndromes: &Syndromes,
    ties: &Ties,
    supposed: &Supposed,
) -> Locator {
    let mut table = Table::new(field, syndromes.of_errors(), ties, supposed);
    while table.advance().is_some() {}
    Locator {
        polynomial: table.row.locator,
        error_count: table.row.length,
    }
}
