//! The kernel of polynomial multiplication.

use super::{Element, Field};

/// Below this length the schoolbook method beats Karatsuba's bookkeeping.
const KARATSUBA_FROM: usize = 48;

pub fn convolve(a: &[Element], b: &[Element], field: &Field) -> Vec<Element> {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if short.len() < KARATSUBA_FROM {
        return schoolbook(short, long, field);
    }
    let half = long.len() / 2;
    let (long_low, long_high) = long.split_at(half);
    let (short_low, short_high) = short.split_at(half.min(short.len()));
    let low = convolve(short_low, long_low, field);
    let high = convolve(short_high, long_high, field);
    let mut middle = convolve(
        &sum(short_low, short_high, field),
        &sum(long_low, long_high, field),
        field,
    );
    let minus_one = field.negate(Element::ONE);
    field.add_scaled(&mut middle, &low, minus_one);
    field.add_scaled(&mut middle, &high, minus_one);

    let mut product = vec![Element::ZERO; a.len() + b.len() - 1];
    for (part, shift) in [(low, 0), (middle, half), (high, 2 * half)] {
        field.add_scaled(&mut product[shift..], &part, Element::ONE);
    }
    product
}

pub fn schoolbook(a: &[Element], b: &[Element], field: &Field) -> Vec<Element> {
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    let mut product = vec![Element::ZERO; a.len() + b.len() - 1];
    for (shift, &coefficient) in a.iter().enumerate() {
        field.add_scaled(&mut product[shift..], b, coefficient);
    }
    product
}

fn sum(a: &[Element], b: &[Element], field: &Field) -> Vec<Element> {
    let mut sum = a.to_vec();
    sum.resize(a.len().max(b.len()), Element::ZERO);
    field.add_scaled(&mut sum, b, Element::ONE);
    sum
}
