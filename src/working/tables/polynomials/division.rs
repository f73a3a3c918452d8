//! Long division, a quotient term a row.

use super::columns;
use crate::algebra::{Element, Field, Polynomial};
use crate::working::{Column, Expression, Layout, Layouts, Stage, Table, Value, Why, text};

/// The most coefficients that the rows of one division or multiplication may hold.
pub const MAX_COEFFICIENTS: usize = 1 << 22;

/// `None` if the table would be too large, or the divisor is zero. Both are over the alphabet.
pub fn stage(
    field: &Field,
    dividend: &Polynomial,
    divisor: &Polynomial,
    layouts: Layouts,
) -> Option<Stage> {
    let stage = if layouts.has(Layout::Long) && dividend.coefficients().len() <= columns::WIDEST {
        columns::division(field, dividend, divisor)?
    } else {
        by_terms(field, dividend, divisor)?
    };
    let [dividend, divisor] = [dividend, divisor].map(|part| Value::descending(part.clone()));
    Some(
        stage
            .given(text!("divide ${}$", dividend))
            .given(text!("by $g(x) = {}$", divisor)),
    )
}

fn by_terms(field: &Field, dividend: &Polynomial, divisor: &Polynomial) -> Option<Stage> {
    let degree = divisor.degree()?;
    if dividend
        .coefficients()
        .len()
        .saturating_sub(degree)
        .checked_mul(degree)?
        > MAX_COEFFICIENTS
    {
        return None;
    }
    let mut steps = Vec::new();
    let division = dividend.divide_observed(divisor, field, |shift, rest| {
        steps.push((shift, rest[shift..].to_vec()));
    })?;
    let columns = vec![
        Column::new("term", "quotient"),
        Column::new("subtrahend", "take away"),
        Column::new("rest", "left"),
    ];
    let table = LongDivision {
        field: field.clone(),
        dividend: dividend.clone(),
        divisor: divisor.clone(),
        quotient: division.quotient,
        steps,
    };
    Some(Stage::new("division", "Long division", columns, table))
}

struct LongDivision {
    field: Field,
    dividend: Polynomial,
    divisor: Polynomial,
    quotient: Polynomial,
    /// Each term's degree, and the coefficients from there up once it has been taken away.
    steps: Vec<(usize, Vec<Element>)>,
}

impl LongDivision {
    /// A short dividend is carried whole. Of a long one, terms are brought down as they are needed.
    const CARRIED_WHOLE: usize = 32;

    /// The least degree that is written on a row.
    fn floor(&self, row: usize) -> usize {
        let whole = self.dividend.coefficients().len() <= Self::CARRIED_WHOLE;
        if whole || row + 1 == self.steps.len() {
            0
        } else {
            self.steps[row].0
        }
    }

    fn dividend_terms(
        &self,
        degrees: std::ops::Range<usize>,
    ) -> impl Iterator<Item = (usize, Element)> {
        degrees.map(|degree| (degree, self.dividend.coefficient(degree)))
    }

    fn rest(&self, row: usize) -> Polynomial {
        let (shift, changed) = &self.steps[row];
        let changed = (*shift..).zip(changed.iter().copied());
        Polynomial::from_terms(self.dividend_terms(self.floor(row)..*shift).chain(changed))
    }

    /// What the row starts from: what was left, with the terms brought down.
    fn current(&self, row: usize) -> Polynomial {
        let (left, top) = match row.checked_sub(1) {
            Some(before) => (self.rest(before), self.floor(before)),
            None => (Polynomial::zero(), self.dividend.coefficients().len()),
        };
        Polynomial::from_terms(
            self.dividend_terms(self.floor(row)..top)
                .chain(left.terms()),
        )
    }

    fn term(&self, row: usize) -> Polynomial {
        let shift = self.steps[row].0;
        Polynomial::monomial(self.quotient.coefficient(shift), shift)
    }

    fn subtrahend(&self, row: usize) -> Polynomial {
        let shift = self.steps[row].0;
        self.divisor
            .scaled(self.quotient.coefficient(shift), &self.field)
            .shifted(shift)
    }
}

impl Table for LongDivision {
    fn rows(&self) -> usize {
        self.steps.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        [self.term(row), self.subtrahend(row), self.rest(row)]
            .map(Value::descending)
            .into()
    }

    fn why(&self, row: usize) -> Why {
        let known = |polynomial| Expression::constant(Value::descending(polynomial));
        let leading = |polynomial: &Polynomial| {
            known(Polynomial::monomial(
                polynomial.leading(),
                polynomial.degree().unwrap_or(0),
            ))
        };
        let current = self.current(row);
        let divisor = Expression::named("g(x)", Value::descending(self.divisor.clone()));
        let why = Why::default()
            .cell(
                "term",
                "next term",
                leading(&current).quotient(leading(&self.divisor)),
            )
            .cell("subtrahend", "", known(self.term(row)) * divisor)
            .minor()
            .cell("rest", "left", known(current) - known(self.subtrahend(row)));
        if row + 1 < self.rows() {
            return why;
        }
        why.remark(text!(
            "Its degree is below that of $g$, so this is the remainder."
        ))
    }
}
