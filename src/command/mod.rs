//! The commands, which the shell and the workbench's `:` line share.

mod definitions;
mod manual;
mod overview;
mod preferences;
mod request;

pub use definitions::{PROGRAM, program};
pub use manual::{completions, write_manual};
pub use preferences::{Palette, Preferences};
pub use request::{Command, Request, Subject};
