//! Viterbi's algorithm against trying every message.

use std::sync::Arc;

use super::*;
use crate::codes::Bits;
use crate::codes::convolutional::tests::{of_octal, random_code};
use crate::codes::random::Rng;

fn random_reception(length: usize, rng: &mut Rng) -> Reception {
    let bit = |rng: &mut Rng| (rng.below(8) > 0).then(|| rng.coin());
    match rng.coin() {
        true => Reception::Hard((0..length).map(|_| bit(rng)).collect()),
        false => Reception::Soft(
            (0..length)
                .map(|_| rng.below(41) as f64 / 10.0 - 2.0)
                .collect(),
        ),
    }
}

/// For bits, this falls by 2 with each place that differs.
fn correlation(reception: &Reception, codeword: &[bool]) -> f64 {
    let sign = |bit| if bit { -1.0 } else { 1.0 };
    let value = |place: usize| match reception {
        Reception::Hard(bits) => bits[place].map_or(0.0, sign),
        Reception::Soft(values) => values[place],
    };
    let places = codeword.iter().enumerate();
    places.map(|(place, &bit)| sign(bit) * value(place)).sum()
}

#[test]
fn no_message_is_nearer_than_the_one_that_it_finds() {
    let rng = &mut Rng::with_seed(1);
    let mut kinds = [0; 3];
    for _ in 0..400 {
        let code = Arc::new(random_code(rng, 5));
        let is_kind = [code.is_punctured(), code.is_recursive(), code.inputs() == 2];
        for (count, is_kind) in kinds.iter_mut().zip(is_kind) {
            *count += usize::from(is_kind);
        }
        let tail = if rng.coin() { Tail::Zeros } else { Tail::None };
        let frame = code.frame(1 + rng.below(8 / code.inputs()), tail);
        let reception = random_reception(code.puncturing().length(frame.steps()), rng);
        let score = |message: &Bits| correlation(&reception, &code.encode(message, tail));
        let bits = frame.message_steps * code.inputs();
        let messages = (0..1 << bits).map(|number| Bits::of_number(number, bits));
        let best = messages.map(|own| score(&own)).fold(f64::MIN, f64::max);

        let mut survivors = Viterbi::new(&code).search(frame, &reception);
        let every_other_choice = (0..=frame.steps() as i64).map(|step| (step, 1)).collect();
        for ties in [Ties::new(), every_other_choice] {
            survivors.choose(&ties);
            let path = survivors.trace_back();
            let message = code.inputs_along(&path[..frame.message_steps]);
            assert_eq!(code.path(&message, tail), path);
            assert!((score(&message) - best).abs() < 1e-9);
        }
        let size = survivors.evidence.size(0..frame.steps());
        assert!((survivors.evidence.correlation(size, survivors.cost()) - best).abs() < 1e-9);
    }
    assert!(kinds.iter().all(|&count| count > 50), "{kinds:?}");
}

#[test]
fn the_kernel_takes_the_same_decisions_as_the_plain_steps() {
    let rng = &mut Rng::with_seed(2);
    for generators in [&[0o53, 0o75][..], &[0o171, 0o133], &[0o557, 0o663, 0o711]] {
        let code = Arc::new(of_octal(generators));
        let tuned = Viterbi::new(&code);
        assert!(tuned.butterflies.is_some());
        let plain = Viterbi {
            butterflies: None,
            ..tuned.clone()
        };
        for _ in 0..4 {
            let frame = code.frame(300, Tail::Zeros);
            let reception = random_reception(frame.steps() * code.outputs(), rng);
            let [tuned, plain] = [&tuned, &plain].map(|own| own.search(frame, &reception));
            assert_eq!(tuned.trace_back(), plain.trace_back());
            assert_eq!(tuned.metrics_at(290).0, plain.metrics_at(290).0);
        }
    }
}
