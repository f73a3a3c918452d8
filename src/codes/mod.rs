//! Codes given by the zeros of their generator: BCH, Reed–Solomon and cyclic codes.

mod code;
pub mod design;
mod encoding;
mod zeros;

pub use code::{Code, CodeError, MAX_GENERATOR_DEGREE, MAX_LENGTH};
pub use encoding::Encoding;
pub use zeros::{Run, Zeros};

#[cfg(test)]
mod tests;
