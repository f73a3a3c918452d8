//! How a single field operation is done by hand.

use super::{Expression, Text, Value, text};
use crate::algebra::{Element, Field, Operation};
use crate::notation::{Line, Notation, Printer, Tone};

/// A line of the arithmetic that Enter opens.
#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    /// Says what the operations after it are for.
    Heading(Text),
    Operation(Operation),
}

impl Operation {
    /// The operation with its result, and beside it the way to get there.
    pub fn print(self, printer: &Printer) -> (Line, Line) {
        let result = self.result(printer.field()).unwrap_or_default();
        let statement = self
            .equation(result, Value::symbol)
            .print(printer, usize::MAX);
        let by_logarithms = printer.field().degree() > 1 || printer.notation() == Notation::Power;
        let method = self
            .method(result, printer.field(), by_logarithms)
            .toned(Tone::Faint);
        (statement, method.print(printer, usize::MAX))
    }

    pub fn expression(self, spell: impl Fn(Element) -> Value) -> Expression {
        let known = |element| Expression::constant(spell(element));
        match self {
            Self::Add(a, b) => known(a) + known(b),
            Self::Subtract(a, b) => known(a) - known(b),
            Self::Multiply(a, b) => known(a) * known(b),
            Self::Divide(a, b) => known(a) / known(b),
            Self::Power(base, exponent) => known(base).power(exponent),
        }
    }

    fn equation(self, result: Element, spell: impl Fn(Element) -> Value) -> Text {
        text!("${} = {}$", self.expression(&spell), spell(result))
    }

    pub fn method(self, result: Element, field: &Field, by_logarithms: bool) -> Text {
        let prime = field.characteristic();
        if !by_logarithms {
            return text!("modulo {}", prime);
        }
        let log = |element| field.log(element).unwrap_or(0) as i128;
        let (exponents, total) = match self {
            Self::Add(..) | Self::Subtract(..) => {
                let vectors = self.equation(result, |e| Value::Spelled(e, Notation::Vector));
                return text!("digits mod {}: {}", prime, vectors);
            }
            Self::Multiply(a, b) => (format!("{} + {}", log(a), log(b)), log(a) + log(b)),
            Self::Divide(a, b) => (format!("{} - {}", log(a), log(b)), log(a) - log(b)),
            Self::Power(base, exponent) => (
                format!("{}·{exponent}", log(base)),
                log(base) * i128::from(exponent),
            ),
        };
        let method = text!(
            "exponents: ${}$",
            format!("{exponents} = {total}").replace('-', "−")
        );
        if total == log(result) {
            return method;
        }
        method.then(text!(" $≡ {}$ (mod {})", field.log(result), field.units()))
    }
}
