//! The iterative decoders against sums over every codeword.

use super::beliefs::{CheckRule, Round};
use super::*;
use crate::codes::random::Rng;

/// Each check hangs from one earlier bit, and brings bits of its own.
fn random_tree(rng: &mut Rng) -> TannerGraph {
    let (mut length, mut checks) = (1, Vec::new());
    while length < 9 {
        let new = length..length + 1 + rng.below(3);
        checks.push([rng.below(length)].into_iter().chain(new.clone()).collect());
        length = new.end;
    }
    TannerGraph::new(length, &checks)
}

fn words(length: usize) -> impl Iterator<Item = Bits> {
    (0..1 << length).map(move |number| Bits::of_number(number, length))
}

#[test]
fn on_a_tree_the_beliefs_are_exact() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..30 {
        let graph = random_tree(rng);
        assert_eq!(graph.shortest_cycle(), None);
        let channel: Vec<f64> = (0..graph.length())
            .map(|_| 6.0 * rng.fraction() - 3.0)
            .collect();
        let codewords =
            Vec::from_iter(words(graph.length()).filter(|own| graph.syndrome(own).is_zero()));
        let likelihood = |word: &Bits| (-word.ones().map(|bit| channel[bit]).sum::<f64>()).exp();

        // Sum-product gives the marginals, and min-sum the likeliest codeword on each side.
        let sum: fn(f64, f64) -> f64 = |a, b| a + b;
        for (rule, combine) in [(CheckRule::SumProduct, sum), (CheckRule::MinSum, f64::max)] {
            let mut round = Round::before_the_first(&graph, &channel);
            (0..graph.length()).for_each(|_| round.advance(&graph, &channel, rule));
            for (bit, belief) in round.beliefs.iter().enumerate() {
                let [zero, one] = [false, true].map(|value| {
                    let with_value = codewords.iter().filter(|word| word[bit] == value);
                    with_value.map(likelihood).fold(0.0, combine)
                });
                assert!((belief - (zero / one).ln()).abs() < 1e-9);
            }
        }
    }
}

#[test]
fn peeling_fails_exactly_when_the_erasures_hold_a_stopping_set() {
    let checks = [vec![0, 1, 3, 4], vec![0, 2, 3, 5], vec![1, 2, 3, 6]];
    let (graph, codeword) = (TannerGraph::new(7, &checks), Bits::of_number(0b1011010, 7));
    let is_stopping = |set: &Bits| {
        let met = |bits: &Vec<usize>| bits.iter().filter(|&&bit| set[bit]).count();
        !set.is_zero() && checks.iter().all(|bits| met(bits) != 1)
    };
    for erased in words(7) {
        let reception = Reception::Hard(
            (0..7)
                .map(|bit| (!erased[bit]).then_some(codeword[bit]))
                .collect(),
        );
        let outcome = Iteration::Peeling.decode(&graph, &reception, 0.0, USUAL_ROUNDS);
        match words(7).any(|set| is_stopping(&set) && set.ones().all(|bit| erased[bit])) {
            true => assert_eq!(outcome.failure, Some(Failure::StoppingSet)),
            false => assert_eq!((outcome.failure, &outcome.word), (None, &codeword)),
        }
    }
}

/// The Fano plane has girth 6, and any two of its lines meet in one point.
#[test]
fn flipping_corrects_any_one_error_on_the_fano_plane() {
    let line = |shift: usize| {
        Vec::from_iter((0..7).filter(|point| [0, 1, 3].contains(&((point + shift) % 7))))
    };
    let graph = TannerGraph::new(7, &Vec::from_iter((0..7).map(line)));
    assert_eq!(graph.shortest_cycle().unwrap().len(), 6);
    for place in 0..7 {
        let reception = Reception::of_bits(&Bits::of_number(1 << place, 7));
        let outcome = Iteration::Flipping.decode(&graph, &reception, 0.0, USUAL_ROUNDS);
        assert_eq!((outcome.word, outcome.rounds), (Bits::zeros(7), 1));
    }
}
