//! Long division and multiplication as on paper, in columns of coefficients.

use crate::algebra::{Element, Field, Polynomial};
use crate::notation::Over;
use crate::working::{Column, Expression, Listed, Stage, Value, Why, text};

/// The most columns of a table in this layout.
pub const WIDEST: usize = 64;

/// `width` coefficients, highest first. Leading zeros are blank, as are those below `lowest`.
pub fn coefficients(polynomial: &Polynomial, width: usize, lowest: usize, over: Over) -> Value {
    let written = lowest..=polynomial.degree().unwrap_or(0);
    let entry = |degree| match written.contains(&degree) {
        true => Value::Element(polynomial.coefficient(degree), over),
        false => Value::Blank,
    };
    Value::Aligned((0..width).rev().map(entry).collect())
}

fn known(polynomial: &Polynomial) -> Expression {
    Expression::constant(Value::descending(polynomial.clone()))
}

fn stage(name: &'static str, title: &'static str, table: Listed) -> Stage {
    let columns = vec![
        Column::new("term", ""),
        Column::new("coefficients", "coefficients, highest first"),
    ];
    Stage::new(name, title, columns, table)
}

pub(super) fn division(
    field: &Field,
    dividend: &Polynomial,
    divisor: &Polynomial,
) -> Option<Stage> {
    let width = dividend.coefficients().len();
    let row = |polynomial: &Polynomial, lowest| {
        coefficients(polynomial, width.max(1), lowest, Over::Alphabet)
    };
    let mut table = Listed::default();
    let remark = text!(
        "The coefficients of ${}$.",
        Value::descending(dividend.clone())
    );
    table.row(
        vec![Value::Blank, row(dividend, 0)],
        Why::default().remark(remark),
    );
    let mut left = dividend.clone();
    for (shift, factor) in dividend.divide(divisor, field)?.quotient.terms().rev() {
        let term = Polynomial::monomial(factor, shift);
        let subtrahend = term.times(divisor, field);
        let why = Why::default()
            .remark(text!(
                "The quotient's next term, ${}$, matches the leading term.",
                Value::descending(term.clone())
            ))
            .aside(
                "",
                known(&term) * known(divisor),
                Value::descending(subtrahend.clone()),
            );
        table.row(
            vec![
                text!("$− {}$", Value::descending(term)).into(),
                row(&subtrahend, shift),
            ],
            why,
        );
        let rest = left.minus(&subtrahend, field);
        let why = Why::default().aside(
            "left",
            known(&left) - known(&subtrahend),
            Value::descending(rest.clone()),
        );
        table.row(vec![text!("$=$").into(), row(&rest, 0)], why);
        left = rest;
    }
    Some(stage("division", "Long division", table))
}

/// A shifted copy of `left` for each term of `right`, and then their sum.
pub(super) fn multiplication(field: &Field, left: &Polynomial, right: &Polynomial) -> Stage {
    let product = left.times(right, field);
    let row = |polynomial: &Polynomial, lowest| {
        coefficients(
            polynomial,
            product.coefficients().len().max(1),
            lowest,
            Over::Alphabet,
        )
    };
    let mut table = Listed::default();
    let mut copies =
        vec![Expression::constant(Value::symbol(Element::ZERO)); usize::from(right.is_zero())];
    for (shift, factor) in right.terms().rev() {
        let term = Polynomial::monomial(factor, shift);
        let copy = term.times(left, field);
        let why = Why::default().aside(
            "",
            known(&term) * known(left),
            Value::descending(copy.clone()),
        );
        table.row(vec![Value::descending(term), row(&copy, shift)], why);
        copies.push(known(&copy));
    }
    let why = Why::default().aside(
        "sum",
        Expression::Sum(copies),
        Value::descending(product.clone()),
    );
    table.row(vec![text!("sum").into(), row(&product, 0)], why);
    stage("multiplication", "Multiplication", table)
}
