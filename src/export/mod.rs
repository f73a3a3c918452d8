//! A solved problem as text or JSON, and the table layout that the screen shares.

mod grid;
mod json;
mod report;
mod text;

pub use grid::{Grid, Room};
pub use report::{Format, Options, Report};
