//! Horner's rule, as a row of partial sums.

use crate::algebra::{Element, Field, Polynomial};
use crate::working::{Expression, Value, Why};

/// The most coefficients for which this layout is used.
pub(super) const LONGEST: usize = 256;

/// The partial sums, from the highest coefficient down. The last is the value.
pub(super) fn partial_sums(
    coefficients: &[Element],
    point: Element,
    field: &Field,
) -> Vec<Element> {
    let step = |sum: &mut Element, &coefficient: &Element| {
        *sum = field.add(field.multiply(*sum, point), coefficient);
        Some(*sum)
    };
    coefficients.iter().scan(Element::ZERO, step).collect()
}

pub(super) fn highest_first(polynomial: &Polynomial, length: usize) -> Vec<Element> {
    polynomial
        .padded(length.max(polynomial.coefficients().len()).max(1))
        .into_iter()
        .rev()
        .collect()
}

pub(super) fn row(sums: &[Element]) -> Value {
    Value::Aligned(sums.iter().map(|&sum| sum.into()).collect())
}

/// Each step of the pass, the first and the last in the foreground.
pub(super) fn steps(mut why: Why, coefficients: &[Element], point: Element, field: &Field) -> Why {
    let sums = partial_sums(coefficients, point, field);
    for index in 1..sums.len() {
        let step = Expression::constant(sums[index - 1]) * Expression::constant(point)
            + Expression::constant(coefficients[index]);
        why = why.aside("", step, sums[index]);
        if index > 1 && index + 1 < sums.len() {
            why = why.minor();
        }
    }
    why
}
