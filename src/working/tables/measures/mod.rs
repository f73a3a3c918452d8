//! How good a code is: its distance, weights and chances of error.

mod arguments;
pub mod bit_errors;
pub mod bounds;
mod chart;
pub mod distance;

pub mod macwilliams;
pub mod probability;
pub mod simulation;
pub mod weights;
pub mod zero_strip;
