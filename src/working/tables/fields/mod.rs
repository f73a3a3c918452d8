//! A field and its elements.

pub mod calculation;
pub mod cosets;
pub mod equation;
mod inverse;
mod maps;
pub mod operations;
mod orbits;
pub mod powers;
mod roots;

use crate::algebra::{Element, Field};
use crate::working::{Exhibit, Role};

pub const ALPHABET_SIZE: Role = Role::new("alphabet size");

pub fn alphabet_size(q: u32) -> Exhibit {
    Exhibit::new(ALPHABET_SIZE, "q", q)
}

/// Zero has the first row, and α⁰, α¹, … the rest.
pub fn element_in(field: &Field, row: usize) -> Element {
    row.checked_sub(1)
        .map_or(Element::ZERO, |log| field.alpha_power(log as i64))
}
