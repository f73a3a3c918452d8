//! Decoders that pass messages along the edges of a Tanner graph, a round at a time.
//!
//! Each hands its rounds to an observer. A simulation ignores them, and a table keeps them.

pub mod beliefs;
pub mod flipping;
pub mod peeling;
#[cfg(test)]
mod tests;

use super::{Failure, Reception};
use crate::codes::Bits;
use crate::codes::tanner::TannerGraph;
use beliefs::CheckRule;

pub const USUAL_ROUNDS: usize = 20;
pub const MOST_ROUNDS: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Iteration {
    Flipping,
    Peeling,
    Beliefs(CheckRule),
}

/// Where a decoder stopped.
#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    /// A codeword, unless it failed. A bit that is still erased is 0.
    pub word: Bits,
    pub rounds: usize,
    pub failure: Option<Failure>,
    /// The last log-likelihood ratio of each bit, if the decoder has them.
    pub beliefs: Option<Vec<f64>>,
}

impl Iteration {
    pub fn takes_soft_values(self) -> bool {
        matches!(self, Self::Beliefs(_))
    }

    /// Soft values are log-likelihood ratios. Each bit of a hard word is wrong with probability `rate`.
    pub fn decode(
        self,
        graph: &TannerGraph,
        reception: &Reception,
        rate: f64,
        limit: usize,
    ) -> Outcome {
        match self {
            Self::Flipping => flipping::decode(graph, reception.bits(), limit, |_| {}),
            Self::Peeling => peeling::decode(graph, reception, limit, |_| {}),
            Self::Beliefs(rule) => {
                let ratios = beliefs::channel_ratios(reception, rate);
                beliefs::decode(graph, &ratios, rule, limit, |_| {})
            }
        }
    }
}
