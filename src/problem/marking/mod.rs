//! Marking a student's own working.
//!
//! An [`Examiner`] reads one value, judges it, and looks for the slip behind it. Practice asks it
//! about one cell at a time, and [`Marking`] about all the lines of an attempt.

mod answer_key;
mod attempt;
mod cell;
mod diagnosis;
mod examiner;
mod follow_through;
mod lines;
mod lists;
mod names;
mod reading;
mod report;
mod scheme;
#[cfg(test)]
mod tests;
mod tracing;

pub use attempt::{Mark, Marking, Verdict};
pub use cell::Cell;
pub use examiner::{Agreement, Examiner};
pub use follow_through::Claim;
pub use scheme::names_in;
