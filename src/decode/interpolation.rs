//! Decoding as curve fitting: the algorithms of Berlekamp and Welch, and of Gao.
//!
//! Both find E(x), which is 0 at the wrong points, and N = E·f, and then divide.

use super::peterson::System;
use super::{Correction, Failure, Received, Verdict};
use crate::algebra::{Element, Field, Matrix, Polynomial, euclid};
use crate::codes::evaluation::Evaluation;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interpolation {
    Welch,
    Gao,
}

/// A symbol that was not erased, with its multiplier taken out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sample {
    pub position: usize,
    pub point: Element,
    pub value: Element,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fraction {
    pub numerator: Polynomial,
    pub locator: Polynomial,
}

/// `None` if they are fewer than k.
pub fn samples(code: &Evaluation, received: &Received) -> Option<Vec<Sample>> {
    let word = received.word()?;
    let sample = |position: usize| {
        Some(Sample {
            position,
            point: code.points[position],
            value: code
                .field
                .divide(word.coefficient(position), code.multipliers[position])?,
        })
    };
    let kept = (0..code.length()).filter(|position| !received.erasures.contains(position));
    Some(kept.filter_map(sample).collect()).filter(|kept: &Vec<_>| kept.len() >= code.dimension)
}

/// N(aᵢ) = yᵢ·E(aᵢ), with E monic of degree t. The unknowns are N's k + t coefficients, then E's t.
pub fn welch_system(code: &Evaluation, samples: &[Sample]) -> System {
    let (field, radius) = (&code.field, (samples.len() - code.dimension) / 2);
    let term = |sample: &Sample, degree: usize| {
        field.multiply(sample.value, field.power(sample.point, degree as i64))
    };
    let entry = |row: usize, column: usize| match column.checked_sub(code.dimension + radius) {
        None => field.power(samples[row].point, column as i64),
        Some(degree) => field.negate(term(&samples[row], degree)),
    };
    System {
        matrix: Matrix::from_fn(samples.len(), code.dimension + 2 * radius, entry),
        right: samples.iter().map(|sample| term(sample, radius)).collect(),
    }
}

/// Through the first samples, by Newton's method: the polynomial that meets them, and ∏ (x − aᵢ).
pub fn interpolants<'a>(
    field: &'a Field,
    samples: &'a [Sample],
) -> impl Iterator<Item = [Polynomial; 2]> + 'a {
    let start = [Polynomial::zero(), Polynomial::one()];
    samples.iter().scan(start, |[curve, product], sample| {
        let excess = field.subtract(curve.evaluate(sample.point, field), sample.value);
        let scale = field.divide(excess, product.evaluate(sample.point, field))?;
        curve.subtract_shifted(product, scale, 0, field);
        *product = product.times(&Polynomial::from_roots([sample.point], field), field);
        Some([curve.clone(), product.clone()])
    })
}

/// Euclid's algorithm on those two, up to the first remainder of degree below (n + k)/2.
pub fn gao_rows<'a>(
    code: &'a Evaluation,
    samples: &[Sample],
) -> impl Iterator<Item = euclid::Row> + 'a {
    let [curve, product] = interpolants(&code.field, samples)
        .last()
        .unwrap_or_default();
    let threshold = samples.len() + code.dimension;
    euclid::rows(&code.field, product, curve, move |degree| {
        2 * degree < threshold
    })
}

impl Interpolation {
    pub fn fraction(self, code: &Evaluation, samples: &[Sample]) -> Option<Fraction> {
        if self == Self::Gao {
            return gao_rows(code, samples).last().map(|row| Fraction {
                numerator: row.remainder,
                locator: row.v,
            });
        }
        let system = welch_system(code, samples);
        let mut unknowns = system.matrix.solve_freely(&system.right, &code.field)?;
        let mut locator = unknowns.split_off((unknowns.len() + code.dimension) / 2);
        locator.push(Element::ONE);
        Some(Fraction {
            numerator: Polynomial::new(unknowns),
            locator: Polynomial::new(locator),
        })
    }

    pub fn decode(self, code: &Evaluation, received: &Received) -> Verdict {
        let samples = samples(code, received).ok_or(Failure::TooManyErasures)?;
        let message = self
            .fraction(code, &samples)
            .and_then(|fraction| fraction.message(code));
        let codeword = code.encode(&message.ok_or(Failure::NoLocator)?);
        let error = received
            .word()
            .unwrap_or_default()
            .minus(&codeword, &code.field);
        let errors = (0..code.length()).map(|position| (position, error.coefficient(position)));
        let is_listed = |(position, value): &(usize, Element)| {
            !value.is_zero() || received.erasures.contains(position)
        };
        Ok(Correction {
            errors: errors.filter(is_listed).collect(),
            codeword: Some(codeword),
        })
    }
}

impl Fraction {
    /// N/E, if that is a polynomial of degree below k.
    pub fn message(&self, code: &Evaluation) -> Option<Polynomial> {
        let division = self.numerator.divide(&self.locator, &code.field)?;
        let fits =
            division.remainder.is_zero() && division.quotient.degree() < Some(code.dimension);
        fits.then_some(division.quotient)
    }
}
