//! One file for each table layout. Each describes rows that the mathematics has already found.

mod arguments;
mod berlekamp;
pub mod bounds;
pub mod by_table;
pub mod calculation;
mod case;
mod chart;
mod circuit;
pub mod clocked;
pub mod codes;
mod columns;
pub mod comparison;
pub mod conclusion;
pub mod cosets;
pub mod cosets_of_code;
pub mod cyclic;
pub mod decoding;
pub mod design;
pub mod distance;
mod division;
pub mod encoding;
pub mod equation;
mod euclid;
mod euclid_long;
pub mod extremal;
pub mod factoring;
pub mod field;
mod field_maps;
pub mod field_tables;
mod forney;
mod horner;
pub mod identify;
pub mod interpolation;
mod lcm;
pub mod lfsr;
pub mod linear;
mod linear_system;
pub mod macwilliams;
pub mod majority;
mod matrices;
pub mod meggitt;
mod peterson;
pub mod polynomials;
pub mod probability;
mod reduction;
pub mod reed_muller;
mod registers;
pub mod residues;
mod roots;
mod scan;
pub mod simulation;
mod syndromes;
mod values;
mod verdict;
pub mod weights;
pub mod zero_strip;

pub use case::Case;

use super::{Expression, Text, text};
use crate::algebra::{Element, Field};
use crate::notation::{subscript, superscript};

/// "1 error" or "3 errors".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A letter with a subscript.
fn indexed(letter: &str, index: impl std::fmt::Display) -> String {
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

    /// βʲ as a value that is already known.
    fn known(&self, exponent: i64) -> Expression {
        match exponent {
            1 => Expression::named(self.letter(), self.element),
            _ => Expression::named(self.name(exponent), self.value(exponent)),
        }
    }

    /// βʲ as a power still to be worked out.
    fn raised(&self, exponent: i64) -> Expression {
        self.known(1).power(exponent)
    }

    /// "β = α⁷", unless β is α.
    fn definition(&self) -> Option<Text> {
        (self.letter() != "α").then(|| text!("$β = {}$", self.element))
    }
}
