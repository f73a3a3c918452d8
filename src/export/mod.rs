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
mod page;
mod panning;
mod result;
mod text;
mod typeset;

pub use document::{Document, Format, Options};
pub use grid::{Grid, Room};
pub use marking::{Extent, is_marked, marked_lines};
pub use result::write_result;
pub use text::excerpt;
