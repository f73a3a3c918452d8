//! Solved problems as text, Markdown, LaTeX or JSON, and the grid that the screen shares.

mod csv;
mod document;
mod drawing;
mod grid;
mod json;
mod latex;
mod letters;
mod markdown;
mod marking;
mod options;
mod page;
mod panning;
mod printed;
mod result;
mod text;
mod typeset;

pub use document::Document;
pub use grid::{Grid, Room};
pub use json::value_as_json;
pub use marking::{Extent, is_marked, marked_lines};
pub use options::{Format, Options};
pub use result::write_result;
pub use text::excerpt;
