//! Single field operations, as data.

use super::{Element, Field};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Add(Element, Element),
    Subtract(Element, Element),
    Multiply(Element, Element),
    Divide(Element, Element),
    Power(Element, i64),
}

impl Operation {
    /// `None` for a division by zero.
    pub fn result(self, field: &Field) -> Option<Element> {
        match self {
            Self::Add(a, b) => Some(field.add(a, b)),
            Self::Subtract(a, b) => Some(field.subtract(a, b)),
            Self::Multiply(a, b) => Some(field.multiply(a, b)),
            Self::Divide(a, b) => field.divide(a, b),
            Self::Power(base, exponent) => Some(field.power(base, exponent)),
        }
    }

    /// Adding 0 or multiplying by 0 or 1, which nobody writes down.
    pub fn is_trivial(self) -> bool {
        let plain = |element| element == Element::ZERO || element == Element::ONE;
        match self {
            Self::Add(a, b) => a.is_zero() || b.is_zero(),
            Self::Subtract(_, b) => b.is_zero(),
            Self::Multiply(a, b) => plain(a) || plain(b),
            Self::Divide(a, b) => a.is_zero() || b == Element::ONE,
            Self::Power(base, exponent) => plain(base) || exponent == 1,
        }
    }
}
