//! Generalised Reed–Solomon codes: symbol i is vᵢ·f(aᵢ), for a polynomial f of degree below k.

use super::Code;
use crate::algebra::{Element, Field, Matrix, Polynomial};

#[derive(Clone, Debug)]
pub struct Evaluation {
    pub field: Field,
    /// The aᵢ, which are distinct.
    pub points: Vec<Element>,
    /// The vᵢ, of which none is 0.
    pub multipliers: Vec<Element>,
    pub dimension: usize,
}

impl Evaluation {
    pub fn describes(code: &Code) -> bool {
        code.alphabet().is_whole() && code.is_fixed_by_run() && code.dimension() > 0
    }

    /// The checks of a Reed–Solomon code evaluate at aᵢ = βⁱ with the multipliers aᵢᵇ. So the code,
    /// their dual, has vᵢ = 1/(aᵢᵇ·∏(aᵢ − aⱼ)), here scaled to start with 1.
    pub fn of(code: &Code) -> Self {
        let field = code.field();
        let points: Vec<Element> = (0..code.length())
            .map(|i| code.beta_power(i as i64))
            .collect();
        let derivative = Polynomial::from_roots(points.iter().copied(), field).derivative(field);
        let inverse = |&point: &Element| {
            let twist = field.power(point, code.run().first as i64);
            field.multiply(twist, derivative.evaluate(point, field))
        };
        let first = inverse(&points[0]);
        let multiplier = |point| field.divide(first, inverse(point)).unwrap_or_default();
        Self {
            multipliers: points.iter().map(multiplier).collect(),
            dimension: code.dimension(),
            field: field.clone(),
            points,
        }
    }

    pub fn length(&self) -> usize {
        self.points.len()
    }

    pub fn encode(&self, message: &Polynomial) -> Polynomial {
        let symbol = |(&point, &multiplier): (&Element, &Element)| {
            self.field
                .multiply(multiplier, message.evaluate(point, &self.field))
        };
        Polynomial::new(
            self.points
                .iter()
                .zip(&self.multipliers)
                .map(symbol)
                .collect(),
        )
    }

    /// Row j is the codeword of xʲ.
    pub fn generator(&self) -> Matrix {
        Matrix::from_fn(self.dimension, self.length(), |row, column| {
            let power = self.field.power(self.points[column], row as i64);
            self.field.multiply(self.multipliers[column], power)
        })
    }
}
