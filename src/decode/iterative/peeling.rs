//! Peeling: a check with just one erased bit gives that bit, which may free other checks.

use super::Outcome;
use crate::codes::tanner::TannerGraph;
use crate::decode::{Failure, Reception};

/// One bit that a check gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Recovery {
    /// From 1. A round uses only the checks that had one erased bit when it began.
    pub round: usize,
    pub check: usize,
    pub bit: usize,
    pub value: bool,
}

pub fn decode(
    graph: &TannerGraph,
    reception: &Reception,
    limit: usize,
    mut observe: impl FnMut(Recovery),
) -> Outcome {
    let mut word = Vec::from_iter((0..reception.len()).map(|bit| reception.bit(bit)));
    let mut rounds = 0;
    let failure = loop {
        let lone_erasure = |check| {
            let mut erased = graph.bits_of(check).filter(|&bit| word[bit].is_none());
            Some((check, erased.next()?)).filter(|_| erased.next().is_none())
        };
        let ready = Vec::from_iter(graph.checks().filter_map(lone_erasure));
        if ready.is_empty() {
            break word.contains(&None).then_some(Failure::StoppingSet);
        } else if rounds == limit {
            break Some(Failure::NoConvergence);
        }
        rounds += 1;
        for (check, bit) in ready {
            if word[bit].is_none() {
                let ones = graph.bits_of(check).filter(|&own| word[own] == Some(true));
                let value = ones.count() % 2 == 1;
                word[bit] = Some(value);
                observe(Recovery {
                    round: rounds,
                    check,
                    bit,
                    value,
                });
            }
        }
    };
    let word = Reception::Hard(word).bits();
    let is_wrong = || (!graph.syndrome(&word).is_zero()).then_some(Failure::NotACodeword);
    Outcome {
        failure: failure.or_else(is_wrong),
        word,
        rounds,
        beliefs: None,
    }
}
