//! Block codes and convolutional codes; their encoding, distance, weights and bounds.

mod bits;
mod block;
pub mod bounds;
pub mod burst;
pub mod channel;
pub mod check_digit;
pub mod check_system;
mod code;
pub mod combination;
pub mod convolutional;
pub mod crc;
pub mod cyclic;
pub mod design;
pub mod distance;
mod encoding;
pub mod evaluation;
pub mod extremal;
pub mod gaussian;
pub mod hamming;
pub mod identify;
mod linear;
pub mod macwilliams;
mod orbits;
mod packing;
pub mod parity_matrix;
mod polynomial_code;
pub mod positional;
pub mod probability;
pub mod random;
pub mod reed_muller;
pub mod register;
pub mod relation;
pub mod residues;
pub mod sparse;
pub mod standard_form;
pub mod tanner;
pub mod weights;
mod word_list;
mod zeros;

pub use bits::Bits;
pub use block::{BlockCode, Representation};
pub use code::{Code, CodeError};
pub use encoding::Encoding;
pub use linear::{LinearCode, MAX_MATRIX_LENGTH, Modification};
pub use polynomial_code::{MAX_GENERATOR_DEGREE, MAX_LENGTH, PolynomialCode};
pub use word_list::{Missing, WordList};
pub use zeros::{Run, Zeros};

#[cfg(test)]
mod tests;
