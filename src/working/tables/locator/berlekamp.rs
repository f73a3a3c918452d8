//! Berlekamp's table, with rows μ = −1…2t.

use super::terms::Terms;
use super::{DecodingTrace, roles};
use crate::algebra::{Element, Field};
use crate::decode::Supposed;
use crate::decode::berlekamp_massey::{self, Row, Ties};
use crate::notation::superscript;
use crate::working::expression::Binary;
use crate::working::tables::indexed;
use crate::working::{Expression, Part, Slip, Symbol, Table, Text, Value, Why, text};

pub(super) const TITLES: &[&str] = &["Berlekamp–Massey"];

/// How many other rows are tried as a mistaken ρ.
const MOST_WRONG_ROWS: usize = 4;

const WRONG_ROW: Slip = Slip::new(
    "wrong-row",
    "corrected with the wrong earlier row",
    "Of the earlier rows with d ≠ 0, take one with the greatest μ−l.",
);
const NO_DIVISION: Slip = Slip::new(
    "no-division",
    "did not divide by the discrepancy of the earlier row",
    "The correction is scaled by this discrepancy divided by that one.",
);
const DISCREPANCY_ORDER: Slip = Slip::new(
    "discrepancy-order",
    "paired the coefficients of σ with the syndromes in the wrong order",
    "As the subscript of σ goes up, that of the syndrome goes down.",
);

pub(super) struct Berlekamp {
    pub terms: Terms,
    pub rows: Vec<Row>,
}

pub(super) fn locator_name(mu: i64) -> String {
    format!("σ{}", superscript(format!("({mu})")))
}

/// A row's locator, under the name that a layout gives it.
pub(super) fn locator_as(name: impl Into<String>, row: &Row) -> Expression {
    Expression::named(name, &row.locator).of(roles::TRIAL_LOCATOR.at(row.mu))
}

pub(super) fn discrepancy_as(name: impl Into<String>, row: &Row) -> Expression {
    Expression::named(name, row.discrepancy).of(roles::DISCREPANCY.at(row.mu))
}

fn locator(row: &Row) -> Expression {
    locator_as(locator_name(row.mu), row)
}

fn discrepancy(row: &Row) -> Expression {
    discrepancy_as(indexed("d", row.mu), row)
}

fn length(row: &Row) -> Expression {
    Expression::named(indexed("l", row.mu), row.length).of(roles::REGISTER_LENGTH.at(row.mu))
}

/// x^(μ−ρ).
pub(super) fn shift(above: &Row, corrector: &Row) -> Expression {
    Expression::x((above.mu - corrector.mu) as usize)
}

/// The symbols of a row's locator and length. The last locator is σ(x) itself.
pub(super) fn register_symbols(row: &Row) -> Vec<(Symbol, &'static str)> {
    let mut symbols = vec![(roles::TRIAL_LOCATOR.at(row.mu), "locator")];
    if row.discrepancy.is_none() {
        symbols.push((roles::LOCATOR.into(), "locator"));
    }
    symbols.push((roles::REGISTER_LENGTH.at(row.mu), "length"));
    symbols
}

impl Berlekamp {
    pub fn new(field: &Field, terms: Terms, ties: &Ties, supposed: &Supposed) -> Self {
        let rows = berlekamp_massey::rows_supposing(field, &terms.values, ties, supposed);
        Self { terms, rows }
    }

    pub fn of(trace: &DecodingTrace) -> Self {
        Self::new(trace.field(), trace.terms(), &trace.ties, &trace.supposed)
    }

    /// Whether the last locator is the same however ties are decided, which it is if 2L ≤ N.
    pub fn has_one_locator(&self) -> bool {
        let last = self.rows.last();
        last.is_some_and(|last| 2 * last.length <= self.terms.values.len())
    }

    pub fn at(&self, mu: i64) -> &Row {
        &self.rows[(mu + 1) as usize]
    }

    fn correction(&self, row: &Row, above: &Row, corrector: &Row) -> Why {
        let corrected_by = |corrector: &Row| {
            let scale = discrepancy(above) / discrepancy(corrector);
            locator(above)
                - Expression::Product(vec![scale, shift(above, corrector), locator(corrector)])
        };
        let others = (-1..above.mu)
            .rev()
            .map(|mu| self.at(mu))
            .filter(|other| other.missed() && other.slack() != corrector.slack());
        let wrong = others.take(MOST_WRONG_ROWS).map(|other| {
            let deed = format!("took row {} for ρ", other.mu).replace('-', "−");
            WRONG_ROW.told_as(deed).by(corrected_by(other))
        });
        let undivided = vec![
            discrepancy(above),
            shift(above, corrector),
            locator(corrector),
        ];
        let longer = length(corrector) + Expression::constant(above.mu - corrector.mu);
        Why::default()
            .remark(self.choice(above, corrector))
            .cell("locator", locator_name(row.mu), corrected_by(corrector))
            .choosing()
            .inviting([NO_DIVISION.by(locator(above) - Expression::Product(undivided))])
            .inviting(wrong)
            .cell(
                "length",
                indexed("l", row.mu),
                length(above).binary(Binary::Maximum, longer),
            )
            .minor()
    }

    fn choice(&self, above: &Row, corrector: &Row) -> Text {
        let opening = text!(
            "${} ≠ 0$, so correct $σ$ with row $ρ = {}$",
            indexed("d", above.mu),
            corrector.mu
        );
        let other = self
            .tied(above, corrector)
            .filter(|&mu| mu != corrector.mu)
            .last();
        opening.then(match other {
            _ if corrector.mu == -1 && other.is_none() => {
                text!(", the only earlier row with $d ≠ 0$.")
            }
            Some(other) if self.tied(above, corrector).next() != Some(corrector.mu) => text!(
                ", by your choice. It ties with row {} for the greatest $μ−l$, so either would do.",
                other
            ),
            Some(other) => text!(
                ". Of the rows before row {} with $d ≠ 0$, it ties with row {} for the greatest \
                 $μ−l$, and either would do.",
                above.mu,
                other
            ),
            None => text!(
                ". Of the rows before row {} with $d ≠ 0$, it has the greatest $μ−l$.",
                above.mu
            ),
        })
    }

    /// The rows that would do as well as `corrector`, itself among them.
    fn tied(&self, above: &Row, corrector: &Row) -> impl Iterator<Item = i64> {
        (-1..above.mu)
            .filter(|&mu| self.at(mu).missed() && self.at(mu).slack() == corrector.slack())
    }

    /// Adds the test of the row's locator on the next syndrome.
    pub fn tested(&self, why: Why, row: &Row, name: String) -> Why {
        match row.discrepancy {
            Some(_) => why
                .cell("discrepancy", name, self.test(row, "σ"))
                .inviting([DISCREPANCY_ORDER.by(self.test_backwards(row))]),
            None => why.remark(text!(
                "No syndrome is left to test, so this is the error locator $σ(x)$."
            )),
        }
    }

    /// The test with σ₁…σₗ taken from the other end.
    fn test_backwards(&self, row: &Row) -> Expression {
        let mu = row.mu as usize;
        let last = row.length.min(mu);
        let product = |degree: usize| {
            let term = Expression::constant(self.terms.values[mu + degree - last - 1]);
            Expression::constant(row.locator.coefficient(degree)) * term
        };
        let first = Expression::constant(self.terms.values[mu]);
        Expression::Sum([first].into_iter().chain((1..=last).map(product)).collect())
    }

    /// d_μ = S_(μ+1) + σ₁S_μ + …
    pub fn test(&self, row: &Row, letter: &str) -> Expression {
        let mu = row.mu as usize;
        let product = |(degree, &coefficient): (usize, &Element)| {
            let term = self.terms.operand(mu - degree);
            if degree == 0 {
                return term;
            }
            let source = roles::TRIAL_LOCATOR.at(row.mu).part(Part::Entry(degree));
            Expression::named(indexed(letter, degree), coefficient).of(source) * term
        };
        let coefficients = row.locator.coefficients().iter().enumerate();
        Expression::Sum(coefficients.take(mu + 1).map(product).collect())
    }
}

impl Table for Berlekamp {
    fn rows(&self) -> usize {
        self.rows.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let row = &self.rows[row];
        vec![
            row.mu.into(),
            (&row.locator).into(),
            row.discrepancy.into(),
            row.length.into(),
            row.slack().into(),
            row.rho.into(),
        ]
    }

    fn why(&self, index: usize) -> Why {
        let row = &self.rows[index];
        let why = match (row.mu, row.rho) {
            (-1, _) => {
                let remark = text!(
                    "Each row has a trial locator $σ$, its length $l$, and the discrepancy $d$ by which it \
                     misses the next syndrome. This row only gives the first correction an earlier row to use."
                );
                return Why::default().remark(remark);
            }
            (0, _) => Why::default().remark(text!(
                "Start with $σ = 1$, the locator of a word with no errors."
            )),
            (mu, Some(rho)) => self.correction(row, self.at(mu - 1), self.at(rho)),
            (mu, None) => Why::default()
                .remark(text!(
                    "${} = 0$, so $σ$ already fits ${}$ and is copied unchanged.",
                    indexed("d", mu - 1),
                    self.terms.name(mu as usize - 1)
                ))
                .cell("locator", locator_name(mu), locator(self.at(mu - 1))),
        };
        self.tested(why, row, indexed("d", row.mu))
    }

    fn symbols(&self, index: usize) -> Vec<(Symbol, &'static str)> {
        let row = &self.rows[index];
        let mut symbols = register_symbols(row);
        symbols.extend(
            row.discrepancy
                .map(|_| (roles::DISCREPANCY.at(row.mu), "discrepancy")),
        );
        symbols
    }

    fn tie(&self, index: usize) -> Option<(i64, i64)> {
        let row = &self.rows[index];
        let rho = row.rho?;
        let tied: Vec<i64> = self.tied(self.at(row.mu - 1), self.at(rho)).collect();
        let next = tied.iter().find(|&&mu| mu > rho).or(tied.first())?;
        (*next != rho).then_some((row.mu, *next))
    }
}
