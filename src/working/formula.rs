//! An expression as text, with no more brackets than it needs.

use super::expression::{Binary, Unary};
use super::{Expression, Value};
use crate::notation::{ELLIPSIS, Printer, superscript};

/// How tightly a piece of text holds together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Modulo,
    Sum,
    Ratio,
    Product,
    Power,
    Atom,
}

impl Expression {
    /// The rule, with names where there are any.
    pub fn rule(&self, printer: &Printer, most: usize) -> String {
        let names = true;
        Writer {
            printer,
            most,
            names,
        }
        .write(self)
        .0
    }

    pub fn with_values(&self, printer: &Printer, most: usize) -> String {
        let names = false;
        let unfolded = self.unfolded(printer.style().order, most);
        Writer {
            printer,
            most,
            names,
        }
        .write(&unfolded)
        .0
    }
}

struct Writer<'a> {
    printer: &'a Printer,
    most: usize,
    names: bool,
}

impl Writer<'_> {
    fn write(&self, expression: &Expression) -> (String, Binding) {
        match expression {
            Expression::Gap => (ELLIPSIS.into(), Binding::Atom),
            Expression::Known(Some(name), _, Some(source))
                if self.names
                    && let Some(letter) = name.strip_suffix(super::expression::OPEN_SUBSCRIPT)
                    && let super::Part::Entry(position) = source.part =>
            {
                let number = self.printer.place(position);
                (super::tables::indexed(letter, number), Binding::Atom)
            }
            Expression::Known(Some(name), _, _) if self.names => (name.clone(), binding_of(name)),
            Expression::Known(_, value, _) => {
                // A large matrix cannot be read on one line, so its corners stand for it.
                let is_large = value.is_rigid() && value.size() > 20;
                let text = value.print(
                    self.printer,
                    if is_large {
                        self.most.min(3)
                    } else {
                        self.most
                    },
                );
                match value {
                    Value::Elements(..) | Value::Word(..) => (format!("({text})"), Binding::Atom),
                    Value::Matrix(..) => (text, Binding::Atom),
                    _ => (text.clone(), binding_of(&text)),
                }
            }
            Expression::Sum(operands) | Expression::Product(operands) if operands.len() == 1 => {
                self.write(&operands[0])
            }
            Expression::Sum(terms) => (self.each(terms, Binding::Ratio).join(" + "), Binding::Sum),
            Expression::Product(factors) => {
                let text = self.each(factors, Binding::Product).join("·");
                (text.replace(")·(", ")("), Binding::Product)
            }
            Expression::Unary(operator, operand) => self.unary(*operator, operand),
            Expression::Binary(operator, pair) => self.binary(*operator, &pair[0], &pair[1]),
        }
    }

    fn unary(&self, operator: Unary, operand: &Expression) -> (String, Binding) {
        match operator {
            Unary::Negation => (
                format!("−{}", self.bound(operand, Binding::Ratio)),
                Binding::Sum,
            ),
            Unary::Power(exponent) => {
                let base = self.bound(operand, Binding::Atom);
                (base + &superscript(exponent), Binding::Power)
            }
            Unary::Derivative => match self.function(operand) {
                Some(letter) => (format!("{letter}′(x)"), Binding::Atom),
                None => (format!("({})′", self.write(operand).0), Binding::Power),
            },
            Unary::Function(function) => (function.written(&self.write(operand).0), Binding::Atom),
            Unary::Determinant => (format!("det {}", self.write(operand).0), Binding::Product),
        }
    }

    fn binary(&self, operator: Binary, left: &Expression, right: &Expression) -> (String, Binding) {
        let infix = |sign: &str, left_needs, right_needs, binding| {
            let (left, right) = (self.bound(left, left_needs), self.bound(right, right_needs));
            (format!("{left}{sign}{right}"), binding)
        };
        let is_nested = matches!(left, Expression::Binary(inner, _) if *inner == operator);
        let call = |name: &str| {
            let (left, right) = (self.write(left).0, self.write(right).0);
            // The least of three is written as one call.
            let opening = format!("{name}(");
            let inner = left
                .strip_prefix(&opening)
                .and_then(|own| own.strip_suffix(')'));
            let left = inner.filter(|_| is_nested).unwrap_or(&left);
            (format!("{name}({left}, {right})"), Binding::Atom)
        };
        match operator {
            // A computed sum on the left needs no brackets, but a polynomial is clearer with them.
            Binary::Difference if matches!(left, Expression::Known(..)) => {
                infix(" − ", Binding::Ratio, Binding::Ratio, Binding::Sum)
            }
            Binary::Difference => infix(" − ", Binding::Sum, Binding::Ratio, Binding::Sum),
            Binary::Ratio => infix("/", Binding::Product, Binding::Power, Binding::Ratio),
            Binary::Quotient if matches!(right, Expression::Known(_, Value::Integer(_), _)) => {
                let (ratio, _) = self.binary(Binary::Ratio, left, right);
                (format!("⌊{ratio}⌋"), Binding::Atom)
            }
            Binary::Quotient => infix(" div ", Binding::Product, Binding::Product, Binding::Modulo),
            Binary::Remainder => {
                infix(" mod ", Binding::Product, Binding::Product, Binding::Modulo)
            }
            Binary::Maximum => call("max"),
            Binary::Minimum => call("min"),
            Binary::Evaluation => {
                let function = match self.function(left) {
                    Some(letter) => letter.into(),
                    None => self.bound(left, Binding::Atom),
                };
                (
                    format!("{function}({})", self.write(right).0),
                    Binding::Atom,
                )
            }
        }
    }

    /// The letter of a polynomial that is written by name, which takes another argument or a prime.
    fn function<'a>(&self, operand: &'a Expression) -> Option<&'a str> {
        match operand {
            Expression::Known(Some(name), Value::Polynomial(..), _) if self.names => {
                Some(without_argument(name))
            }
            _ => None,
        }
    }

    fn each(&self, operands: &[Expression], needs: Binding) -> Vec<String> {
        let write = |operand| self.bound(operand, needs);
        crate::notation::abridged(operands.iter(), self.most.saturating_add(1), write, || {
            ELLIPSIS.into()
        })
    }

    fn bound(&self, expression: &Expression, needs: Binding) -> String {
        match self.write(expression) {
            (text, binding) if binding < needs => format!("({text})"),
            (text, _) => text,
        }
    }
}

fn without_argument(name: &str) -> &str {
    name.trim_end_matches("(x)")
}

/// Judged from the text, as the same element is a power in one notation and a sum in another.
fn binding_of(text: &str) -> Binding {
    let bare = without_argument(text);
    let raised = |c: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c);
    let base = bare.trim_end_matches(raised);
    if bare.contains(['+', '−', '-']) {
        Binding::Sum
    } else if base.chars().count() > 1 && base.ends_with(['x', 'α', 'θ', 'w']) {
        Binding::Product
    } else if base.len() < bare.len() {
        Binding::Power
    } else {
        Binding::Atom
    }
}
