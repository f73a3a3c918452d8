//! Decoding: on a run of zeros, by coset leaders, on a trellis, or on a graph.
//!
//! Each algorithm hands out its rows through an iterator. [`decode`] keeps only what the next stage
//! needs; a table that shows the working collects the same iterator.

pub mod berlekamp_massey;
pub mod complete;
pub mod conjugates;
mod decoder;
pub mod erasures;
pub mod euclid;
pub mod forney;
pub mod interpolation;
pub mod iterative;
pub mod leaders;
pub mod link;
pub mod majority;
pub mod meggitt;
pub mod nearest;
pub mod patterns;
pub mod peterson;
mod quadratic;
mod reception;
mod roots;
pub mod simulation;
mod supposed;
mod syndromes;
pub mod trapping;
mod verdict;
pub mod viterbi;

pub use berlekamp_massey::Ties;
pub use decoder::{Decoding, Limit, Locator, LocatorAlgorithm, decode, decode_supposing};
pub use reception::Reception;
pub use supposed::{Supposed, replace_entries};
pub use syndromes::{Received, Source, Syndromes};
pub use verdict::{Correction, Failure, Status, Verdict};

#[cfg(test)]
mod tests;
