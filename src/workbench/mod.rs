//! The one model that the four panes show and drive. It knows no terminal.

mod action;
mod controls;
mod model;
mod pane;
mod scene;
mod sheet;

pub use action::{Action, Direction, Edit, Step};
pub use controls::Strip;
pub use model::Workbench;
pub use pane::Pane;
pub use sheet::Sheet;

#[cfg(test)]
mod tests;
