//! Belief propagation on log-likelihood ratios, ln(P(0)/P(1)), with every message sent in each round.
//!
//! No node tells a neighbour what it has heard from that neighbour, so on a graph with no cycle
//! the sum-product rule gives the exact probabilities.

use super::Outcome;
use crate::codes::Bits;
use crate::codes::tanner::TannerGraph;
use crate::decode::{Failure, Reception};

/// No message is larger, so that sums stay finite. A check on one bit alone sends this.
pub const CERTAINTY: f64 = 1e12;

/// How a check combines what its other bits tell it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CheckRule {
    /// 2·artanh of the product of tanh(M/2).
    SumProduct,
    /// The product of the signs, times the least size.
    MinSum,
}

/// The messages of one round, by the numbers of their edges.
#[derive(Clone, Debug)]
pub struct Round {
    pub to_checks: Vec<f64>,
    pub to_bits: Vec<f64>,
    pub beliefs: Vec<f64>,
}

/// Each bit of a hard word is wrong with probability `rate`.
pub fn channel_ratios(reception: &Reception, rate: f64) -> Vec<f64> {
    let size = ((1.0 - rate) / rate).ln().clamp(-CERTAINTY, CERTAINTY);
    let ratio = |bit: &Option<bool>| bit.map_or(0.0, |bit| if bit { -size } else { size });
    match reception {
        Reception::Hard(bits) => bits.iter().map(ratio).collect(),
        Reception::Soft(values) => values.clone(),
    }
}

/// A belief of 0 is taken for the bit 0.
pub fn decisions(beliefs: &[f64]) -> Bits {
    beliefs.iter().map(|&belief| belief < 0.0).collect()
}

pub fn decode(
    graph: &TannerGraph,
    channel: &[f64],
    rule: CheckRule,
    limit: usize,
    mut observe: impl FnMut(&Round),
) -> Outcome {
    let mut round = Round::before_the_first(graph, channel);
    let is_settled = |beliefs: &[f64]| {
        let is_still_erased = |(belief, given): (&f64, &f64)| *belief == 0.0 && *given == 0.0;
        graph.syndrome(&decisions(beliefs)).is_zero()
            && !beliefs.iter().zip(channel).any(is_still_erased)
    };
    let mut rounds = 0;
    let failure = loop {
        if is_settled(&round.beliefs) {
            break None;
        } else if rounds == limit {
            break Some(Failure::NoConvergence);
        }
        round.advance(graph, channel, rule);
        observe(&round);
        rounds += 1;
    };
    Outcome {
        word: decisions(&round.beliefs),
        rounds,
        failure,
        beliefs: Some(round.beliefs),
    }
}

impl Round {
    pub(super) fn before_the_first(graph: &TannerGraph, channel: &[f64]) -> Self {
        Self {
            to_checks: vec![0.0; graph.edges().len()],
            to_bits: vec![0.0; graph.edges().len()],
            beliefs: channel.to_vec(),
        }
    }

    pub(super) fn advance(&mut self, graph: &TannerGraph, channel: &[f64], rule: CheckRule) {
        // 1. M = L + Σ E, over the bit's other checks.
        for (number, edge) in graph.edges().iter().enumerate() {
            self.to_checks[number] = difference(self.beliefs[edge.bit], self.to_bits[number]);
        }
        // 2. E, from the M of the check's other bits.
        let mut scratch = Vec::new();
        for edges in graph.checks().map(|check| graph.edges_of_check(check)) {
            rule.apply(
                &self.to_checks[edges.clone()],
                &mut self.to_bits[edges],
                &mut scratch,
            );
        }
        // 3. The belief is L + Σ E, over all the bit's checks.
        for (bit, belief) in self.beliefs.iter_mut().enumerate() {
            let heard = graph.edges_of_bit(bit).iter().map(|&own| self.to_bits[own]);
            *belief = heard.fold(channel[bit], |sum, message| difference(sum, -message));
        }
    }
}

/// It is 0 if only rounding parts the two, so that a tie on paper is a tie here.
#[inline]
fn difference(a: f64, b: f64) -> f64 {
    match a - b {
        small if small.abs() <= 1e-13 * a.abs() => 0.0,
        difference => difference,
    }
}

impl CheckRule {
    /// Past this size, tanh is too near 1 to be told from it, and the two rules nearly agree.
    pub const SATURATION: f64 = 24.0;

    /// Each outgoing message is made from the other incoming ones.
    pub fn apply(self, incoming: &[f64], outgoing: &mut [f64], halves: &mut Vec<f64>) {
        let (mut least, mut second, mut is_odd) = (CERTAINTY, CERTAINTY, false);
        for message in incoming {
            second = second.min(message.abs().max(least));
            least = least.min(message.abs());
            is_odd ^= *message < 0.0;
        }
        for (out, own) in outgoing.iter_mut().zip(incoming) {
            *out = if own.abs() == least { second } else { least };
        }
        if self == Self::SumProduct {
            soften(incoming, outgoing, halves);
        }
        for (out, own) in outgoing.iter_mut().zip(incoming) {
            // Adding 0 turns −0 into 0.
            *out = if is_odd ^ (*own < 0.0) { -*out } else { *out } + 0.0;
        }
    }
}

/// Replaces each least size by the exact one, with products from both ends so that none is divided.
fn soften(incoming: &[f64], sizes: &mut [f64], halves: &mut Vec<f64>) {
    let tanh_of_half = |message: &f64| {
        let power = (-message.abs()).exp();
        (1.0 - power) / (1.0 + power)
    };
    halves.clear();
    halves.extend(incoming.iter().map(tanh_of_half));
    halves.resize(2 * incoming.len(), 1.0);
    let (halves, later) = halves.split_at_mut(incoming.len());
    for index in (1..halves.len()).rev() {
        later[index - 1] = later[index] * halves[index];
    }
    let mut earlier = 1.0;
    for ((size, half), later) in sizes.iter_mut().zip(halves).zip(later) {
        if *size < CheckRule::SATURATION {
            let product = earlier * *later;
            *size = ((1.0 + product) / (1.0 - product)).ln();
        }
        earlier *= *half;
    }
}
