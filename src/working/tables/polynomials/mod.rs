//! Arithmetic on polynomials.

pub mod columns;
pub mod division;
pub mod euclid;
pub mod factoring;
pub mod remainder;
