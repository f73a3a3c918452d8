//! Shift registers that divide by g(x).

use super::PolynomialCode;
use crate::algebra::{Element, Field};

/// The cells hold a remainder modulo g, from x⁰ up. A tick multiplies it by x.
#[derive(Clone, Debug)]
pub struct Register {
    field: Field,
    /// −g₀, −g₁, …: what xⁿ⁻ᵏ is, modulo g.
    pub taps: Vec<Element>,
    pub cells: Vec<Element>,
}

/// One tick, with the cells as it leaves them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tick {
    pub input: Option<Element>,
    /// `None` while the feedback is cut off.
    pub feedback: Option<Element>,
    pub output: Option<Element>,
    pub cells: Vec<Element>,
}

impl Register {
    pub fn new(code: &PolynomialCode) -> Self {
        let lower = &code.generator().coefficients()[..code.redundancy()];
        Self {
            field: code.field().clone(),
            taps: lower.iter().map(|&c| code.field().negate(c)).collect(),
            cells: vec![Element::ZERO; lower.len()],
        }
    }

    fn top(&self) -> Element {
        self.cells.last().copied().unwrap_or_default()
    }

    fn shift(&mut self, entering: Element, feedback: Element) {
        self.cells.insert(0, entering);
        self.cells.pop();
        self.field.add_scaled(&mut self.cells, &self.taps, feedback);
    }

    /// Takes a symbol in at the low end: s ← x·s + input.
    pub fn divide(&mut self, input: Element) -> Tick {
        let feedback = self.top();
        self.shift(input, feedback);
        self.tick(Some(input), Some(feedback), None)
    }

    /// Takes it in at the high end, which multiplies it by xⁿ⁻ᵏ, and passes it on.
    pub fn encode(&mut self, input: Element) -> Tick {
        let feedback = self.field.add(self.top(), input);
        self.shift(Element::ZERO, feedback);
        self.tick(Some(input), Some(feedback), Some(input))
    }

    /// Sends out a check symbol, which is minus the remainder's.
    pub fn flush(&mut self) -> Tick {
        let output = self.field.negate(self.top());
        self.shift(Element::ZERO, Element::ZERO);
        self.tick(None, None, Some(output))
    }

    fn tick(
        &self,
        input: Option<Element>,
        feedback: Option<Element>,
        output: Option<Element>,
    ) -> Tick {
        Tick {
            input,
            feedback,
            output,
            cells: self.cells.clone(),
        }
    }
}
