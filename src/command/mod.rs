//! The commands, which the shell and the workbench's `:` line share.

mod definitions;
mod request;

pub use request::{Command, Request, Subject};
