//! A solved problem as text or JSON, and the table layout that the screen shares.

mod json;
mod report;
mod table;
mod text;

pub use report::{Format, Options, Report};
pub use table::{Layout, Room};
