//! Gates without memory, whose outputs are combinations of their inputs.

use crate::algebra::{Element, Field};
use crate::working::{Expression, Source, Text, Value};

/// Outputs that are each a combination of the inputs.
pub(super) struct Network {
    pub field: Field,
    /// Each as an operand, with the symbol on its wire.
    pub inputs: Vec<(Expression, Element)>,
    pub outputs: Vec<Output>,
    /// Where the factors of each output stand, such as a "column" of "G".
    pub origin: [&'static str; 2],
}

pub(super) struct Output {
    pub name: Text,
    /// One for each input.
    pub factors: Vec<Element>,
    pub source: Source,
}

impl Output {
    /// The inputs that it takes, each with its factor.
    pub fn taps(&self) -> impl Iterator<Item = (usize, Element)> {
        self.factors
            .iter()
            .copied()
            .enumerate()
            .filter(|(_, factor)| !factor.is_zero())
    }

    /// The input that it is a plain copy of, if it is one.
    pub fn copied_input(&self) -> Option<usize> {
        match self.taps().collect::<Vec<_>>()[..] {
            [(input, Element::ONE)] => Some(input),
            _ => None,
        }
    }
}

impl Network {
    pub fn value(&self, output: &Output) -> Element {
        let symbols: Vec<Element> = self.inputs.iter().map(|&(_, symbol)| symbol).collect();
        self.field.dot(&output.factors, &symbols)
    }

    pub fn combination(&self, output: &Output) -> Expression {
        let term = |(input, factor): (usize, Element)| match factor {
            Element::ONE => self.inputs[input].0.clone(),
            _ => Expression::constant(Value::symbol(factor)) * self.inputs[input].0.clone(),
        };
        match output.taps().map(term).collect::<Vec<_>>() {
            terms if terms.is_empty() => Expression::constant(Value::symbol(Element::ZERO)),
            terms => Expression::Sum(terms),
        }
    }
}
