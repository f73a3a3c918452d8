//! Arithmetic on polynomials.

pub mod columns;
pub mod division;
pub mod factoring;
pub mod remainder;
