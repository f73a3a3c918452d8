//! The decoders that need no locator, and any two side by side.

mod array;
pub mod bit_verdict;
pub mod by_table;
pub mod comparison;
pub mod conclusion;
pub mod entrant;
pub mod erasures;
pub mod error_patterns;
mod gao;
pub mod grid;
pub mod hamming;
pub mod interpolation;
pub mod majority;
pub mod meggitt;
pub mod message;
pub mod nearest;
pub mod pattern_trials;
mod patterns;
mod samples;
pub mod trapping;
mod welch;
