//! Problems as plain data, and the way from there to an answer and a Working.
//!
//! Flags, presets and forms all make a [`Problem`]. [`Problem::pose`] reads it into a typed
//! [`Question`], or says which input is at fault and where.

mod batch;
mod catalogue;
mod code;
mod code_kind;
mod construction;
mod context;
mod conventions;
mod expectation;
mod files;
mod fresh;
pub mod generate;
mod graph_code;
mod input_words;
mod inputs;
mod key;
mod lines;
pub mod marking;
mod paper;
mod pasted;
mod preset;
pub mod quantities;
mod question;
mod spec;
mod statement;
mod syllabus;
mod task;
pub mod tasks;
mod topic;
mod transfer;
mod trellis_code;

pub use batch::{Batch, Reading};
pub use catalogue::{Catalogue, Destination, Outline, Suggestion};
pub use code::{AnyCode, ChosenCode, Origin};
pub use code_kind::{CodeKind, Parameter, Presence, Stack};
pub use construction::Construction;
pub use context::{Relevant, context, describe_field};
pub use expectation::{Verification, Written};
pub use files::{Files, at_home};
pub use fresh::fresh;
pub use graph_code::GraphCode;
pub use inputs::{InputError, Posed, Problem};
pub use key::{Key, Shape};
pub use lines::Lines;
pub use paper::PaperRequest;
pub use preset::{Numbering, Preset, PresetError, to_toml};
pub use question::Question;
pub use spec::{ByZeros, CodeSpec, Family, FirstRoot, Numeral};
pub use statement::{Statement, listing};
pub use syllabus::{Syllabus, Theme};
pub use task::{Borrowed, Pane, Purpose, Task, Wording};
pub use topic::{AboutCode, Answer, BitDecoding, Effort, Moved, Scope, Topic, Workload};
pub use trellis_code::TrellisCode;

#[cfg(test)]
mod tests;
