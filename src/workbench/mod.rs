//! The one model that the four panes show and drive. It knows no terminal.

mod action;
mod attempt;
pub mod bookmark;
mod companions;
mod controls;
mod draft;
mod history;
mod in_sight;
mod job;
mod limits;
mod model;
mod navigation;
mod pane;
mod practice;
pub mod revision;
mod scene;
mod state;
mod stepper;
mod wording;

pub use action::{Action, Direction, Edit, Step};
pub use controls::{Strip, StripForm};
pub use draft::{draft, draft_of_outline};
pub use in_sight::{InSight, Known};
pub use limits::Limits;
pub use model::Workbench;
pub use practice::Drill;
pub use state::State;
pub use stepper::Stepper;

pub use crate::problem::Pane;

#[cfg(test)]
mod tests;
