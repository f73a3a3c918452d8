//! A field and its elements.

pub mod calculation;
pub mod cosets;
pub mod equation;
mod maps;
pub mod operations;
pub mod powers;
