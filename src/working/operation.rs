//! Single field operations, each with how it is done by hand.

use super::{Text, Value, text};
use crate::algebra::{Element, Field};
use crate::notation::{Line, Notation, Printer, Tone};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Add(Element, Element),
    Subtract(Element, Element),
    Multiply(Element, Element),
    Divide(Element, Element),
    Power(Element, i64),
}

/// A line of the arithmetic that Enter opens.
#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    /// Says what the operations after it are for.
    Heading(Text),
    Operation(Operation),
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

    /// The operation with its result, and beside it the way to get there.
    pub fn print(self, printer: &Printer) -> (Line, Line) {
        let result = self.result(printer.field()).unwrap_or_default();
        let statement = self
            .equation(result, Value::symbol)
            .print(printer, usize::MAX);
        let method = self.method(result, printer).toned(Tone::Faint);
        (statement, method.print(printer, usize::MAX))
    }

    fn equation(self, result: Element, spell: impl Fn(Element) -> Value) -> Text {
        let known = |element| super::Expression::constant(spell(element));
        let left = match self {
            Self::Add(a, b) => known(a) + known(b),
            Self::Subtract(a, b) => known(a) - known(b),
            Self::Multiply(a, b) => known(a) * known(b),
            Self::Divide(a, b) => known(a) / known(b),
            Self::Power(base, exponent) => known(base).power(exponent),
        };
        text!("${} = {}$", left, spell(result))
    }

    fn method(self, result: Element, printer: &Printer) -> Text {
        let field = printer.field();
        let prime = field.characteristic();
        if field.degree() == 1 && printer.notation() != Notation::Power {
            return text!("modulo {}", prime);
        }
        let log = |element| field.log(element).unwrap_or(0) as i64;
        let (exponents, total) = match self {
            Self::Add(..) | Self::Subtract(..) => {
                let vectors = self.equation(result, |e| Value::Spelled(e, Notation::Vector));
                return text!("digits mod {}: {}", prime, vectors);
            }
            Self::Multiply(a, b) => (text!("${} + {}$", log(a), log(b)), log(a) + log(b)),
            Self::Divide(a, b) => (text!("${} − {}$", log(a), log(b)), log(a) - log(b)),
            Self::Power(base, exponent) => {
                (text!("${}·{}$", log(base), exponent), log(base) * exponent)
            }
        };
        let method = text!("exponents: {} $= {}$", exponents, total);
        if total == log(result) {
            return method;
        }
        method.then(text!(" $≡ {}$ (mod {})", log(result), field.units()))
    }
}
