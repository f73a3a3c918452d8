//! Bit flipping: each round flips all the bits that are in the most failed checks.

use super::Outcome;
use crate::codes::Bits;
use crate::codes::tanner::TannerGraph;
use crate::decode::Failure;

/// One test of the word. Nothing is flipped after the last.
#[derive(Clone, Debug)]
pub struct Round {
    pub word: Bits,
    pub syndrome: Bits,
    /// For each bit, how many of its checks fail.
    pub counts: Vec<usize>,
    pub flipped: Vec<usize>,
}

impl Round {
    pub fn on(graph: &TannerGraph, word: Bits) -> Self {
        let syndrome = graph.syndrome(&word);
        let mut counts = vec![0; graph.length()];
        for bit in syndrome.ones().flat_map(|check| graph.bits_of(check)) {
            counts[bit] += 1;
        }
        let most = counts.iter().copied().max().filter(|&most| most > 0);
        let worst = (0..counts.len()).filter(|&bit| Some(counts[bit]) == most);
        Self {
            flipped: worst.collect(),
            word,
            syndrome,
            counts,
        }
    }

    pub fn result(&self) -> Bits {
        let mut word = self.word.clone();
        self.flipped.iter().for_each(|&bit| word.flip(bit));
        word
    }
}

pub fn decode(
    graph: &TannerGraph,
    word: Bits,
    limit: usize,
    mut observe: impl FnMut(&Round),
) -> Outcome {
    let (mut round, mut rounds) = (Round::on(graph, word), 0);
    while !round.syndrome.is_zero() && rounds < limit {
        observe(&round);
        round = Round::on(graph, round.result());
        rounds += 1;
    }
    round.flipped.clear();
    observe(&round);
    Outcome {
        failure: (!round.syndrome.is_zero()).then_some(Failure::NoConvergence),
        word: round.word,
        rounds,
        beliefs: None,
    }
}
