//! The public Rust interface. All of it is promised for good, so it wraps the inner types and
//! exposes none of them.

mod code;
mod distance;
mod element;
mod error;
mod field;
mod problem;
mod value;
mod verdict;
mod working;

pub use code::Code;
pub use distance::Distance;
pub use element::Element;
pub use error::Error;
pub use field::Field;
pub use problem::{Problem, Solution};
pub use value::Value;
pub use verdict::{Correction, Failure, Verdict};
pub use working::{Row, Stage, Working};
