//! The commands, which the shell and the workbench's `:` line share.

mod definitions;
mod manner;
mod request;

pub use definitions::{PROGRAM, program};
pub use manner::{Manner, Palette};
pub use request::{Command, Request, Subject};
