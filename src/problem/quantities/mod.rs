//! What can be asked of a code. Each quantity is one file, and has its entry in [`QUANTITIES`].

pub mod array;
pub mod bch_bound;
mod burst;
mod check_by_zeros;
pub mod check_matrix;
pub mod check_polynomial;
mod circuit;
mod codewords;
mod constructed;
pub mod corrects;
mod covering_radius;
pub mod cyclic;
pub mod designed_distance;
mod detects;
pub mod dimension;
pub mod distance;
mod dual;
mod equations;
pub mod generator_matrix;
pub mod generator_polynomial;
mod graph;
mod idempotent;
mod information;
mod inquiry;
pub mod leaders;
pub mod length;
mod linear;
pub mod matrices;
pub mod mds;
mod mislisting;
mod names;
mod need;
pub mod perfect;
mod plan;
pub mod prerequisite;
pub mod profile;
mod rate;
pub mod self_dual;
mod size;
mod standard;
mod study;
pub mod trellis;
pub mod weights;
pub mod zeros;

pub use inquiry::{Inquiry, Quantities};
pub use names::{read_list, write_list};
pub use need::Need;
pub use plan::{Conclusion, Plan};
pub use study::Study;

use crate::working::Value;

pub const QUANTITIES: &[&Quantity] = &[
    &length::QUANTITY,
    &dimension::QUANTITY,
    &size::QUANTITY,
    &rate::QUANTITY,
    &distance::QUANTITY,
    &corrects::QUANTITY,
    &detects::QUANTITY,
    &generator_matrix::QUANTITY,
    &check_matrix::QUANTITY,
    &standard::QUANTITY,
    &equations::QUANTITY,
    &information::QUANTITY,
    &circuit::QUANTITY,
    &codewords::QUANTITY,
    &weights::QUANTITY,
    &leaders::QUANTITY,
    &array::QUANTITY,
    &covering_radius::QUANTITY,
    &dual::QUANTITY,
    &generator_polynomial::QUANTITY,
    &check_polynomial::QUANTITY,
    &zeros::QUANTITY,
    &idempotent::QUANTITY,
    &check_by_zeros::QUANTITY,
    &matrices::QUANTITY,
    &designed_distance::QUANTITY,
    &bch_bound::QUANTITY,
    &linear::QUANTITY,
    &cyclic::QUANTITY,
    &perfect::QUANTITY,
    &mds::QUANTITY,
    &self_dual::QUANTITY,
    &burst::QUANTITY,
    &profile::QUANTITY,
    &graph::TANNER,
    &graph::GIRTH,
    &trellis::encoder::MEMORY,
    &trellis::encoder::CONSTRAINT_LENGTH,
    &trellis::encoder::STATES,
    &trellis::encoder::TREE,
    &trellis::encoder::TRELLIS,
    &trellis::distances::FREE_DISTANCE,
    &trellis::distances::SPECTRUM,
    &trellis::distances::TRANSFER,
    &trellis::distances::CATASTROPHIC,
];

pub struct Quantity {
    /// Its key in an answer, and its usual name.
    pub key: &'static str,
    /// Other names that papers use for it, in lower case unless the case tells two apart.
    pub synonyms: &'static [&'static str],
    pub request: Request,
    /// Its definition in a sentence or two, with mathematics between dollar signs.
    pub meaning: &'static str,
    /// What the code must have, and the searches that must be made.
    pub needs: &'static [Need],
    /// `None` if it does not apply to this code, or its search was stopped.
    pub value: fn(&Study) -> Option<Value>,
    /// Adds the stages that lead to it, those of the quantities that it rests on first.
    pub stages: fn(&mut Plan),
    /// Its row of the Answer.
    pub conclusion: fn(&Plan) -> Option<Conclusion>,
}

/// How a question asks for a quantity.
#[derive(Clone, Copy)]
pub enum Request {
    /// What follows "Find".
    Find(&'static str),
    /// What follows "Decide whether C is".
    Decide(&'static str),
}

impl Request {
    /// What is asked, without its article or its qualifying clause.
    fn name(self) -> String {
        match self {
            Self::Decide(property) => format!("whether it is {property}"),
            Self::Find(phrase) => {
                let phrase = phrase.split(',').next().unwrap_or(phrase);
                let mut articles = ["a ", "the ", "its ", "all its "].into_iter();
                articles
                    .find_map(|article| phrase.strip_prefix(article))
                    .unwrap_or(phrase)
                    .into()
            }
        }
    }
}

impl Quantity {
    /// Itself, or what stands in for it in a code that has no matrices. The error follows its name.
    fn fitted(&'static self, study: &Study) -> Result<&'static Self, String> {
        let (kind, quantities) = match study.code {
            super::AnyCode::Convolutional(_) => ("a convolutional code", trellis::QUANTITIES),
            super::AnyCode::Sparse(..) => ("a code with a long, sparse H", graph::OF_SPARSE),
            _ => return Ok(self),
        };
        let own = quantities.iter().copied().find(|own| own.key == self.key);
        own.ok_or_else(|| {
            format!(
                "cannot be found for {kind}; ask for {}",
                write_list(quantities)
            )
        })
    }

    pub fn applies_to(&self, study: &Study) -> bool {
        self.needs.iter().all(|need| (need.effort)(study).is_ok())
    }
}

impl PartialEq for Quantity {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

/// What every quantity's file needs.
mod prelude {
    pub(super) use super::{Conclusion, Need, Plan, Quantity, Request, Study};
    pub(super) use crate::working::{
        Column, Exhibit, Expression, Listed, Role, Slip, Stage, Value, Variant, Why, text,
    };
}
