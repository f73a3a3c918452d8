//! Finite fields, and polynomials, matrices and cosets over them.
//!
//! Coefficients ascend everywhere: index `i` belongs to xⁱ.

pub mod conway;
mod cosets;
mod element;
pub mod euclid;
pub mod factor;
mod field;
pub mod integers;
pub mod kernels;
mod matrix;
pub mod modulus;
mod operation;
mod polynomial;
mod prime_power;
pub mod primes;
mod product;
mod subfield;

pub use cosets::{Coset, Cosets};
pub use element::Element;
pub use field::{Field, FieldError, MAX_FIELD_ORDER};
pub use matrix::{Matrix, RowOperation};
pub use operation::Operation;
pub use polynomial::{Division, Polynomial};
pub use prime_power::PrimePower;
pub use subfield::Subfield;

#[cfg(test)]
mod tests;
