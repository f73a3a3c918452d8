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
        let product = syndromes.modified.times(locator, field);
        Self {
            evaluator: product.truncated(syndromes.values.len()),
            derivative: errata_locator.derivative(field),
            errata_locator,
        }
    }

    /// `None` at a repeated root, where the derivative vanishes.
    pub fn at(&self, code: &Code, position: usize) -> Option<Row> {
        let field = code.field();
        let location = code.beta_power(position as i64);
        let root = field.inverse(location)?;
        let numerator = self.evaluator.evaluate(root, field);
        let denominator = self.derivative.evaluate(root, field);
        let twist = field.power(location, 1 - code.run().first as i64);
        let ratio = field.divide(numerator, denominator)?;
        Some(Row {
            location,
            numerator,
            denominator,
            value: field.negate(field.multiply(twist, ratio)),
        })
    }
}
