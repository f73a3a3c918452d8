//! Problems as plain data, and the way from there to an answer and a Working.
//!
//! Flags, presets and forms all make a [`Problem`]. [`Problem::pose`] reads it into a typed
//! [`Question`], or says which input is at fault and where.

mod batch;
mod context;
mod conventions;
mod expectation;
mod fresh;
pub mod generate;
mod inputs;
mod key;
mod lines;
mod preset;
mod question;
mod spec;
mod task;
pub mod tasks;

pub use batch::Batch;
pub use context::{context, describe_field};
pub use expectation::{Verification, Written};
pub use fresh::fresh;
pub use inputs::{InputError, Posed, Problem};
pub use key::Key;
pub use lines::Lines;
pub use preset::{Preset, PresetError, to_toml};
pub use question::{Answer, Question, Topic};
pub use spec::{Blueprint, ChosenCode, Family};
pub use task::Task;

#[cfg(test)]
mod tests;
