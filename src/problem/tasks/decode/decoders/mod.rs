//! For each algorithm: which codes it takes, and the join between its mathematics and its tables.

mod algebraic;
mod apart;
mod grid;
mod hamming;
mod interpolation;
mod majority;
mod meggitt;
mod nearest;
mod table;
mod trapping;

pub(super) use apart::OnTrellis;
pub(super) use grid::ByMargins;
pub(super) use hamming::ByPlaceNumber;
pub(super) use majority::Majority;
pub(super) use meggitt::ByMeggitt;
pub(super) use nearest::ByDistance;
pub use nearest::codewords;
pub(super) use table::Table;
pub(super) use trapping::{ByTrapping, LONGEST_BURST};
