//! Forney's formula for the error values.

use super::Syndromes;
use crate::algebra::{Element, Field, Polynomial};
use crate::codes::Code;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Formula {
    /// ω = S·σ·Γ mod x^(δ−1).
    pub evaluator: Polynomial,
    /// Ψ = σ·Γ, which locates errors and erasures alike.
    pub errata_locator: Polynomial,
    pub derivative: Polynomial,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Row {
    /// X = βⁱ.
    pub location: Element,
    /// ω(X⁻¹).
    pub numerator: Element,
    /// Ψ′(X⁻¹).
    pub denominator: Element,
    /// Y = −X^(1−b)·ω(X⁻¹)/Ψ′(X⁻¹).
    pub value: Element,
}

impl Formula {
    pub fn new(field: &Field, syndromes: &Syndromes, locator: &Polynomial) -> Self {
        let errata_locator = locator.times(&syndromes.erasure_locator, field);
        Self {
            evaluator: locator.times_truncated(&syndromes.modified, syndromes.values.len(), field),
            derivative: errata_locator.derivative(field),
            errata_locator,
        }
    }

    /// The row of each position. `None` at a repeated root, where the derivative vanishes.
    pub fn rows<'a>(&'a self, code: &'a Code) -> impl Fn(usize) -> Option<Row> + 'a {
        let field = code.field();
        let (evaluator, derivative) = (
            code.at_root(&self.evaluator),
            code.at_root(&self.derivative),
        );
        move |position| {
            let location = code.beta_power(position as i64);
            let (numerator, denominator) = (evaluator(position), derivative(position));
            let ratio = field.negate(field.divide(numerator, denominator)?);
            Some(Row {
                location,
                numerator,
                denominator,
                value: match code.run().first as i64 {
                    1 => ratio,
                    b => field.multiply(field.power(location, 1 - b), ratio),
                },
            })
        }
    }
}
