//! The working of a problem: stages of typed rows, each of which can say why.
//!
//! Nothing here is a finished string until it is printed, so one Working serves every notation.

mod block;
mod calculator;
mod derivation;
mod examined;
mod exhibit;
mod expression;
mod formula;
mod function;
mod layout;
mod listed;
mod lookup;
mod number;
mod number_reader;
mod operation;
mod origin;
mod sequence;
pub mod sketch;
mod slips;
mod source;
mod stage;
mod stages;
mod supposing;
pub mod tables;
#[cfg(test)]
mod tests;
mod text;
mod value;
mod why;

pub use block::Frame;
pub use calculator::same;
pub use derivation::Derivation;
pub use examined::{Examined, StageResult};
pub use exhibit::Exhibit;
pub use expression::Expression;
pub use function::Function;
pub use layout::{Layout, Layouts};
pub use listed::{Fact, Listed};
pub use lookup::Lookup;
pub use number_reader::read_number;
pub use origin::Origin;
pub use sequence::Sequence;
pub use sketch::{Sketch, Space};
pub use slips::{Setting, Slip, Variant};
pub use source::{Part, Role, Source, Symbol};
pub use stage::{Column, Finding, Phase, Side, Stage, Table};
pub use stages::Working;
pub use supposing::Rework;
pub use text::Text;
pub(crate) use text::text;
pub use value::{Form, Value};
pub use why::{Detail, Use, Why};

#[cfg(test)]
pub use calculator::holds;
