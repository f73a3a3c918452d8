//! Long division, a quotient term a row.

use super::columns::finished;
use super::{Named, columns, known};
use crate::algebra::{Element, Field, Polynomial};
use crate::working::{Column, Layout, Layouts, Role, Stage, Symbol, Table, Text, Value, Why, text};

/// The cells of a division, numbered by their rows.
const TERM: Role = Role::new("term of a quotient");
const SUBTRAHEND: Role = Role::new("multiple of the divisor");
const REST: Role = Role::new("rest of the dividend");

/// The most coefficients that the rows of one division or multiplication may hold.
pub const MAX_COEFFICIENTS: usize = 1 << 22;

/// `None` if the table would be too large, or the divisor is zero. `purpose` opens the idea.
pub fn stage(
    field: &Field,
    [dividend, divisor]: [&Named; 2],
    layouts: Layouts,
    purpose: Text,
) -> Option<Stage> {
    let width = dividend.polynomial.coefficients().len();
    let stage = if layouts.has(Layout::Long) && width <= columns::WIDEST {
        columns::division(field, dividend, divisor)?
    } else {
        by_terms(field, dividend, divisor)?
    };
    let method = text!(
        " Each step of the long division subtracts the multiple of ${}$ that cancels the leading \
         term, so the degree falls but the remainder does not change. It ends when no term of \
         degree {} or more is left.",
        divisor.name.as_str(),
        divisor.polynomial.degree()
    );
    Some(
        stage
            .using(dividend.exhibit())
            .using(divisor.exhibit())
            .with_idea(purpose.then(method)),
    )
}

fn by_terms(field: &Field, named_dividend: &Named, named_divisor: &Named) -> Option<Stage> {
    let (dividend, divisor) = (&named_dividend.polynomial, &named_divisor.polynomial);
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
        Column::new("subtrahend", "subtract"),
        Column::new("rest", "left"),
    ];
    let table = LongDivision {
        field: field.clone(),
        dividend: named_dividend.clone(),
        divisor: named_divisor.clone(),
        quotient: division.quotient,
        steps,
    };
    let note = (!table.is_carried_whole())
        .then(|| text!("The dividend's terms are brought down as they are needed."));
    let mut stage = Stage::new("division", "Long division", columns, table);
    stage.givens.extend(note);
    Some(stage)
}

struct LongDivision {
    field: Field,
    dividend: Named,
    divisor: Named,
    quotient: Polynomial,
    /// Each term's degree, and the coefficients from there up once it has been taken away.
    steps: Vec<(usize, Vec<Element>)>,
}

impl LongDivision {
    /// A short dividend is carried whole. Of a long one, terms are brought down as they are needed.
    fn is_carried_whole(&self) -> bool {
        self.dividend.polynomial.coefficients().len() <= 32
    }

    /// The least degree that is written on a row.
    fn floor(&self, row: usize) -> usize {
        if self.is_carried_whole() || row + 1 == self.steps.len() {
            0
        } else {
            self.steps[row].0
        }
    }

    fn dividend_terms(
        &self,
        degrees: std::ops::Range<usize>,
    ) -> impl Iterator<Item = (usize, Element)> {
        degrees.map(|degree| (degree, self.dividend.polynomial.coefficient(degree)))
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
            None => (
                Polynomial::zero(),
                self.dividend.polynomial.coefficients().len(),
            ),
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
            .polynomial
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
        let leading = |polynomial: &Polynomial| {
            Polynomial::monomial(polynomial.leading(), polynomial.degree().unwrap_or(0))
        };
        let (current, term) = (self.current(row), self.term(row));
        let source = row
            .checked_sub(1)
            .map_or(self.dividend.symbol, |above| REST.at(above));
        let mut why = Why::default().remark(text!(
            "Subtracting ${}$ times ${}$ cancels the leading term ${}$.",
            Value::descending(term.clone()),
            self.divisor.name.as_str(),
            Value::descending(leading(&current))
        ));
        let mut minuend = known(&current);
        if self.is_carried_whole() {
            minuend = minuend.of(source);
        } else {
            why = why.using(source).using(self.dividend.symbol);
        }
        let ratio = known(&leading(&current)).quotient(known(&leading(&self.divisor.polynomial)));
        let subtrahend = known(&self.subtrahend(row)).of(SUBTRAHEND.at(row));
        why = why
            .cell("term", "next term", ratio)
            .cell(
                "subtrahend",
                "",
                known(&term).of(TERM.at(row)) * self.divisor.operand(),
            )
            .minor()
            .cell("rest", "left", minuend - subtrahend);
        if row + 1 < self.rows() {
            return why;
        }
        why.remark(finished(&self.divisor))
    }

    fn symbols(&self, row: usize) -> Vec<(Symbol, &'static str)> {
        vec![
            (TERM.at(row), "term"),
            (SUBTRAHEND.at(row), "subtrahend"),
            (REST.at(row), "rest"),
        ]
    }
}
