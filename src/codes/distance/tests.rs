//! Every bound against brute force, and distances that are published.

use std::sync::Arc;

use super::{Argument, Distance, Divisibility, Theorem};
use crate::codes::weights::weights;
use crate::codes::{BlockCode, Code, Zeros};
use crate::progress::Monitor;
use crate::testing::{block, code};

fn distance(spec: &str) -> Distance {
    let code = block(spec);
    let found = Distance::of(&code, None, &Monitor::default());
    assert!(
        code.contains(&found.witness) && found.witness.weight() == found.upper,
        "{spec}"
    );
    found
}

/// Every cyclic code of this length but the zero code.
fn cyclic_codes(length: usize, q: u32) -> impl Iterator<Item = BlockCode> {
    let whole = code(&format!("cyclic(n={length},q={q},zeros=)"));
    let cosets = whole.zeros().all_cosets().clone();
    (0..(1_u32 << cosets.count()) - 1).map(move |set| {
        let chosen = (0..cosets.count()).filter(|index| set >> index & 1 == 1);
        let zeros = Zeros::new(
            cosets.clone(),
            chosen.map(|index| cosets.get(index).leader()),
        );
        let run = zeros.longest_run();
        let code = Code::new(whole.alphabet().clone(), length, whole.beta(), zeros, run);
        BlockCode::WithZeros(Arc::new(code.unwrap()))
    })
}

#[test]
fn no_bound_passes_the_true_distance_of_any_small_cyclic_code() {
    let binary = [7, 9, 15, 17, 21, 23, 25, 27, 31, 33, 35, 39].map(|length| (length, 2));
    let others = [
        (8, 3),
        (11, 3),
        (13, 3),
        (16, 3),
        (20, 3),
        (9, 4),
        (15, 4),
        (17, 4),
        (12, 5),
    ];
    let mut improved = [0, 0];
    for code in binary
        .into_iter()
        .chain(others)
        .flat_map(|(n, q)| cyclic_codes(n, q))
    {
        let (linear, zeros) = (code.matrices(), code.with_zeros().unwrap().zeros());
        let counts = weights(&linear, &Monitor::default()).unwrap().counts;
        let occurring: Vec<usize> = (1..counts.len())
            .filter(|&i| counts[i].bits() > 0)
            .collect();
        let mut known = zeros.longest_run().delta();
        for (theorem, count) in [Theorem::HartmannTzeng, Theorem::Roos]
            .into_iter()
            .zip(&mut improved)
        {
            if let Some(pattern) = theorem.best(zeros, known) {
                assert!(pattern.runs().concat().iter().all(|&j| zeros.contains(j)));
                (known, *count) = (pattern.bound(), *count + 1);
            }
            assert!(known <= occurring[0], "{theorem:?} on {zeros:?}");
        }
        if let Some(rule) = Divisibility::of(&linear) {
            assert!(
                occurring
                    .iter()
                    .all(|&weight| rule.round_up(weight) == weight)
            );
        }
        let found = Distance::of(&code, None, &Monitor::default());
        assert_eq!([found.lower, found.upper], [occurring[0]; 2], "{zeros:?}");
    }
    assert!(improved.iter().all(|&count| count > 10), "{improved:?}");
}

#[test]
fn roos_own_example_has_the_bounds_5_6_and_8() {
    let code = code("cyclic(n=21,zeros=1 3 7 9)");
    let bound = |theorem: Theorem| theorem.best(code.zeros(), 1).unwrap().bound();
    assert_eq!(code.longest_run().delta(), 5);
    assert_eq!([Theorem::HartmannTzeng, Theorem::Roos].map(bound), [6, 8]);
}

#[test]
fn the_bch_codes_of_length_127_have_their_published_distances() {
    let dimensions = [
        120, 113, 106, 99, 92, 85, 78, 71, 64, 57, 50, 43, 36, 29, 22, 15, 8,
    ];
    let published = [
        3, 5, 7, 9, 11, 13, 15, 19, 21, 23, 27, 31, 31, 43, 47, 55, 63,
    ];
    for (k, d) in dimensions.into_iter().zip(published) {
        let found = distance(&format!("bch(127,{k})"));
        assert_eq!([found.lower, found.upper], [d, d], "k = {k}");
    }
    let is_by_divisibility = |argument| matches!(argument, Argument::Divisible { .. });
    let mut advances = distance("bch(127,43)").advances.into_iter();
    assert!(advances.any(|advance| is_by_divisibility(advance.argument)));
}

#[test]
fn quadratic_residue_codes_have_their_published_distances() {
    for (spec, dimension, d) in [
        ("qr(7)", 4, 3),
        ("qr(17)", 9, 5),
        ("qr(41)", 21, 9),
        ("qr(47)", 24, 11),
        ("qr(71)", 36, 11),
        ("extend(qr(47))", 24, 12),
        ("qr(13,q=3)", 7, 5),
        ("qr(23,q=3)", 12, 8),
        ("qr(13,q=4)", 7, 5),
    ] {
        let found = distance(spec);
        assert_eq!(
            [block(spec).dimension(), found.lower, found.upper],
            [dimension, d, d],
            "{spec}"
        );
    }
    assert_eq!(code("qr(23)").generator(), code("golay(23)").generator());
    assert_eq!(
        code("qr(11,q=3)").generator(),
        code("golay(11)").generator()
    );
}

#[test]
fn the_witness_does_not_depend_on_the_threads() {
    let on = |threads| {
        let monitor = Monitor::default();
        monitor.use_threads(Some(threads));
        Distance::of(&block("qr(73)"), None, &monitor)
    };
    assert_eq!(on(1), on(3));
}

#[test]
fn a_search_that_is_stopped_keeps_true_bounds() {
    let monitor = Monitor::default();
    monitor.stop();
    let found = Distance::of(&block("qr(71)"), None, &monitor);
    assert!(found.lower < 11 && 11 <= found.upper);
}

/// The lengths are Koopman's, with the check bits added.
#[test]
fn the_distances_of_standard_crcs_are_those_of_the_tables() {
    let table = [
        ("CRC-32/ISO-HDLC", 300, 6),
        ("CRC-32/ISO-HDLC", 301, 5),
        ("CRC-32/ISO-HDLC", 3006, 5),
        ("CRC-32/ISO-HDLC", 3007, 4),
        ("CRC-32/ISCSI", 209, 8),
        ("CRC-32/ISCSI", 210, 6),
        ("CRC-16/ARC", 1040, 4),
        ("CRC-16/ARC", 32768, 2),
    ];
    for (name, length, expected) in table {
        let code = crate::testing::block(&format!("crc({name},n={length})"));
        let distance = Distance::of(&code, None, &Monitor::default());
        assert_eq!(
            (distance.lower, distance.witness.weight()),
            (expected, expected),
            "{name} {length}"
        );
        assert!(code.contains(&distance.witness) && distance.witness.degree() < Some(length));
    }
}

#[test]
fn the_profile_agrees_with_the_weights_at_every_length() {
    for generator in [
        "x^8+x^2+x+1",
        "x^12+x^11+x^3+x^2+x+1",
        "x^11+x^9+x^8+x^7+x^3+x",
        "x^13+x^12+x^11+x^10+x^7+x^6+x^5+x^4+x^2+1",
    ] {
        let of_length =
            |length: usize| crate::testing::block(&format!("cyclic(n={length},g={generator})"));
        let longest = of_length(140);
        let profile = super::light_multiples::Multiples::of(longest.polynomial().unwrap())
            .unwrap()
            .profile(&Monitor::default());
        assert_eq!(
            (profile.proved_from, profile.drops[0].length),
            (0, longest.redundancy() + 1)
        );
        for drop in profile.drops.iter().skip(1) {
            let distance = |length| {
                let counts = weights(&of_length(length).matrices(), &Monitor::default())
                    .unwrap()
                    .counts;
                (1..=length)
                    .find(|&weight| counts[weight].bits() > 0)
                    .unwrap()
            };
            let before = profile
                .drops
                .iter()
                .rfind(|own| own.length < drop.length)
                .unwrap();
            assert_eq!(
                [drop.length - 1, drop.length].map(distance),
                [before, drop].map(|own| own.witness.weight())
            );
        }
    }
}
