//! One file for each table layout. Each describes rows that the mathematics has already found.

pub mod circuits;
pub mod codes;
pub mod decoders;
pub mod detection;
pub mod fields;
pub mod graph;
pub mod linear;
pub mod locator;
pub mod measures;
pub mod polynomials;
pub mod relation;
pub mod trellis;
pub mod word_list;

use super::{Expression, Role, Text, text};
use crate::algebra::{Element, Field};
use crate::notation::{subscript, superscript};

/// "1 error" or "3 errors".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// "binary code", or "code over GF(5)".
pub fn over_alphabet(q: u32, noun: &str) -> String {
    match q {
        2 => format!("binary {noun}"),
        3 => format!("ternary {noun}"),
        _ => format!("{noun} over GF({q})"),
    }
}

/// A letter with a subscript.
pub fn indexed(letter: &str, index: impl std::fmt::Display) -> String {
    format!("{letter}{}", subscript(index))
}

/// The element whose powers are a code's zeros.
#[derive(Clone)]
pub struct Beta {
    field: Field,
    element: Element,
}

impl Beta {
    pub fn new(field: &Field, element: Element) -> Self {
        Self {
            field: field.clone(),
            element,
        }
    }

    pub fn of(code: &crate::codes::Code) -> Self {
        Self::new(code.field(), code.beta())
    }

    /// It needs a letter of its own only if it is not α.
    pub fn letter(&self) -> &'static str {
        if self.element == self.field.alpha() {
            "α"
        } else {
            "β"
        }
    }

    pub fn name(&self, exponent: impl std::fmt::Display) -> String {
        format!("{}{}", self.letter(), superscript(exponent))
    }

    fn value(&self, exponent: i64) -> Element {
        self.field.power(self.element, exponent)
    }

    /// βʲ as a zero of the code.
    fn known(&self, exponent: i64) -> Expression {
        self.point(exponent).of(Role::ZERO.at(exponent))
    }

    /// βʲ as any other value that is already known, such as a location.
    fn point(&self, exponent: i64) -> Expression {
        match exponent {
            1 => Expression::named(self.letter(), self.element),
            _ => Expression::named(self.name(exponent), self.value(exponent)),
        }
    }

    /// βʲ as a power still to be worked out.
    fn raised(&self, exponent: i64) -> Expression {
        self.point(1).power(exponent)
    }

    /// "β = α⁷", unless β is α.
    fn definition(&self) -> Option<Text> {
        (self.letter() != "α").then(|| text!("$β = {}$", self.element))
    }
}
