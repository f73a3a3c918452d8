//! Long division and multiplication as on paper, in columns of coefficients.

use super::{Named, known};
use crate::algebra::{Element, Field, Polynomial};
use crate::notation::Over;
use crate::working::{Column, Expression, Listed, Part, Role, Stage, Text, Value, Why, text};

/// The most columns of a table in this layout.
pub const WIDEST: usize = 64;

/// `LINE.at(i)` is the coefficients in row i.
const LINE: Role = Role::new("line of coefficients");

/// `width` coefficients, highest first. Leading zeros are blank, as are those below `lowest`.
pub fn coefficients(polynomial: &Polynomial, width: usize, lowest: usize, over: Over) -> Value {
    let written = lowest..=polynomial.degree().unwrap_or(0);
    let entry = |degree| match written.contains(&degree) {
        true => Value::Element(polynomial.coefficient(degree), over),
        false => Value::Blank,
    };
    Value::Aligned((0..width).rev().map(entry).collect())
}

/// Lines of coefficients, one under another.
struct Paper {
    table: Listed,
    width: usize,
    lines: usize,
}

impl Paper {
    fn as_wide_as(polynomial: &Polynomial) -> Self {
        Self {
            table: Listed::default(),
            width: polynomial.coefficients().len().max(1),
            lines: 0,
        }
    }

    fn write(&mut self, label: impl Into<Value>, polynomial: &Polynomial, lowest: usize, why: Why) {
        let line = coefficients(polynomial, self.width, lowest, Over::Alphabet);
        self.table.row(vec![label.into(), line], why);
        self.table.defines("coefficients", LINE.at(self.lines));
        self.lines += 1;
    }

    /// The reasons for a line that is made from the last `count`.
    fn using_last(&self, count: usize) -> Why {
        let lines = self.lines.saturating_sub(count)..self.lines;
        lines.fold(Why::default(), |why, line| why.using(LINE.at(line)))
    }

    fn stage(self, name: &'static str, title: &'static str) -> Stage {
        let columns = vec![
            Column::new("term", ""),
            Column::new("coefficients", "coefficients, highest first"),
        ];
        Stage::new(name, title, columns, self.table)
    }
}

pub(super) fn division(field: &Field, dividend: &Named, divisor: &Named) -> Option<Stage> {
    let mut left = dividend.polynomial.clone();
    let division = left.divide(&divisor.polynomial, field)?;
    let mut paper = Paper::as_wide_as(&left);
    let remark = text!(
        "Set out the coefficients of the dividend in columns, with a 0 for each missing power."
    );
    paper.write(
        Value::Blank,
        &left,
        0,
        Why::default().using(dividend.symbol).remark(remark),
    );
    for (shift, factor) in division.quotient.terms().rev() {
        let term = Polynomial::monomial(factor, shift);
        let subtrahend = term.times(&divisor.polynomial, field);
        let written = Value::descending(term.clone());
        let why = paper
            .using_last(1)
            .remark(text!(
                "The quotient's next term is ${}$, because that multiple of ${}$ has the same \
                 leading term as the line above.",
                written.clone(),
                divisor.name.as_str()
            ))
            .aside(
                "",
                known(&term) * divisor.operand(),
                Value::descending(subtrahend.clone()),
            );
        paper.write(text!("$− {}$", written), &subtrahend, shift, why);

        let rest = left.minus(&subtrahend, field);
        let mut why = paper
            .using_last(2)
            .remark(text!(
                "Subtract column by column. The leading terms cancel."
            ))
            .aside(
                "left",
                known(&left) - known(&subtrahend),
                Value::descending(rest.clone()),
            );
        if rest == division.remainder {
            why = why.remark(finished(divisor));
        }
        paper.write(text!("$=$"), &rest, 0, why);
        left = rest;
    }
    Some(paper.stage("division", "Long division"))
}

/// A shifted copy of `left` for each term of `right`, and then their sum.
pub(super) fn multiplication(field: &Field, left: &Named, right: &Named) -> Stage {
    let product = left.polynomial.times(&right.polynomial, field);
    let mut paper = Paper::as_wide_as(&product);
    let mut copies = Vec::new();
    for (shift, factor) in right.polynomial.terms().rev() {
        let term = Polynomial::monomial(factor, shift);
        let copy = term.times(&left.polynomial, field);
        let written = Value::descending(term.clone());
        let why = Why::default()
            .using(right.symbol.part(Part::Entry(shift)))
            .remark(text!(
                "Multiply ${}$ by the term ${}$ of ${}$, and keep equal powers in one column.",
                left.name.as_str(),
                written.clone(),
                right.name.as_str()
            ))
            .aside(
                "",
                known(&term) * left.operand(),
                Value::descending(copy.clone()),
            );
        paper.write(written, &copy, shift, why);
        copies.push(known(&copy));
    }
    if copies.is_empty() {
        copies.push(Expression::constant(Value::symbol(Element::ZERO)));
    }
    let why = paper
        .using_last(copies.len())
        .remark(text!("Add up each column to get the product."))
        .aside(
            "sum",
            Expression::Sum(copies),
            Value::descending(product.clone()),
        );
    paper.write(text!("sum"), &product, 0, why);
    paper
        .stage("multiplication", "Multiplication")
        .using(left.exhibit())
        .using(right.exhibit())
}

/// Why a division stops.
pub(super) fn finished(divisor: &Named) -> Text {
    text!(
        "No term of degree {} or more is left, so this is the remainder.",
        divisor.polynomial.degree()
    )
}
