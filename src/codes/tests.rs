//! Codes against published generators and against brute force.

use std::sync::Arc;

use proptest::prelude::*;

use super::bounds::Bounds;
use super::distance::Distance;
use super::*;
use crate::algebra::{Cosets, Element, Matrix, Polynomial, Subfield};
use crate::progress::Monitor;
use crate::testing::{
    all_words, binary, block, code, codewords, config, field, integers, polynomial,
};

#[test]
fn binary_generators_are_those_of_the_published_octal_table() {
    let table = [
        ("bch(15,11)", 0o23),
        ("bch(15,7)", 0o721),
        ("bch(15,5)", 0o2467),
        ("bch(31,21)", 0o3551),
        ("bch(31,16)", 0o107657),
        ("bch(63,45)", 0o1701317),
        ("bch(127,106)", 0o11554743),
        ("bch(255,231)", 0o156720665),
    ];
    for (spec, octal) in table {
        assert_eq!(code(spec).generator(), &binary(octal), "{spec}");
    }
}

#[test]
fn a_qr_symbol_gets_the_check_bytes_of_the_standards_example() {
    let code = code("rs(26,16,q=256,b=0)");
    let mut data = [
        0x10, 0x20, 0x0C, 0x56, 0x61, 0x80, 0xEC, 0x11, 0xEC, 0x11, 0xEC, 0x11, 0xEC, 0x11, 0xEC,
        0x11,
    ];
    data.reverse();
    let codeword = Encoding::Systematic.encode(&code, &polynomial(code.field(), &data));
    let mut check = integers(&codeword.coefficients()[..10]);
    check.reverse();
    assert_eq!(
        check,
        [0xA5, 0x24, 0xD4, 0xC1, 0xED, 0x36, 0xC7, 0x87, 0x2C, 0x55]
    );
}

#[test]
fn both_encodings_give_codewords_that_meet_the_bch_bound_and_give_the_message_back() {
    for spec in [
        "bch(15,7)",
        "rs(7,3)",
        "bch(n=8,q=3,delta=4)",
        "shorten(bch(n=15,q=4,t=2),5)",
        "cyclic(n=21,zeros=0 1 3 7)",
    ] {
        let code = code(spec);
        let symbols: Vec<Element> = code.alphabet().elements().collect();
        for message in all_words(&symbols, code.dimension())
            .into_iter()
            .map(Polynomial::new)
        {
            for encoding in [Encoding::Systematic, Encoding::Product] {
                let codeword = encoding.encode(&code, &message);
                let at = |j: usize| codeword.evaluate(code.beta_power(j as i64), code.field());
                assert!(code.zeros().exponents().all(|j| at(j).is_zero()), "{spec}");
                assert!(
                    message.is_zero() || codeword.terms().count() >= code.longest_run().delta(),
                    "{spec}"
                );
                assert_eq!(encoding.message(&code, &codeword), message, "{spec}");
            }
        }
    }
}

#[test]
fn the_scan_counts_the_zeros_that_each_b_brings() {
    for (length, q) in [(15, 2), (17, 4), (26, 3), (21, 2)] {
        let cosets = Arc::new(Cosets::new(length, q).unwrap());
        for delta in 1..=length {
            let count = |b| Zeros::new(cosets.clone(), Run::designed(b, delta).exponents()).count();
            assert_eq!(
                design::scan(&cosets, delta),
                (0..length).map(count).collect::<Vec<_>>()
            );
        }
    }
}

#[test]
fn a_run_may_wrap_round() {
    assert_eq!(
        code("cyclic(n=15,zeros=0 1 7)").longest_run(),
        Run {
            first: 13,
            count: 5
        }
    );
}

fn counted_weights(code: &BlockCode) -> Vec<u64> {
    let mut counts = vec![0; code.length() + 1];
    codewords(code)
        .iter()
        .for_each(|codeword| counts[codeword.weight()] += 1);
    counts
}

fn found_weights(code: &BlockCode) -> Vec<u64> {
    let counts = weights::weights(&code.matrices(), &Monitor::default())
        .unwrap()
        .counts;
    counts
        .iter()
        .map(|count| count.try_into().unwrap())
        .collect()
}

/// The distance, every bound on the way to it, the weights and the bounds on k.
fn agrees_with_listing(code: &BlockCode) {
    let counts = counted_weights(code);
    assert_eq!(found_weights(code), counts, "{code:?}");
    let Some(least) = (1..=code.length()).find(|&weight| counts[weight] > 0) else {
        return;
    };
    let found = Distance::of(code, None, &Monitor::default());
    assert_eq!(
        [found.lower, found.upper, found.witness.weight()],
        [least; 3],
        "{code:?}"
    );
    assert!(code.contains(&found.witness));
    assert!(
        code.dimension() <= Bounds::new(code.length(), least, code.alphabet().order()).at_most()
    );
}

#[test]
fn every_small_cyclic_code_agrees_with_listing() {
    for (length, q) in [
        (15, 2),
        (17, 2),
        (21, 2),
        (23, 2),
        (8, 3),
        (11, 3),
        (13, 3),
        (9, 4),
        (6, 7),
    ] {
        let cosets = Cosets::new(length, q).unwrap();
        for set in 0..1_usize << cosets.count() {
            let chosen = cosets
                .iter()
                .enumerate()
                .filter(|(index, _)| set >> index & 1 == 1);
            let zeros: Vec<String> = chosen
                .map(|(_, coset)| coset.leader().to_string())
                .collect();
            let code = block(&format!(
                "cyclic(n={length},q={q},zeros={})",
                zeros.join(" ")
            ));
            if f64::from(q).powi(code.dimension() as i32) < 20_000.0 {
                agrees_with_listing(&code);
            }
        }
    }
}

fn linear_codes() -> impl Strategy<Value = LinearCode> {
    let shapes = prop::sample::select(&[(2, 9), (3, 5), (4, 4), (9, 3)][..]);
    (
        shapes,
        2..26_usize,
        prop::collection::vec(any::<u32>(), 9 * 26),
    )
        .prop_map(|((q, height), width, numbers)| {
            let field = field(q);
            let entry = |row: usize, column: usize| {
                field
                    .element((numbers[26 * row + column] % (q + 1) % q).into())
                    .unwrap()
            };
            LinearCode::from_generator(
                &Subfield::whole(&field),
                &Matrix::from_fn(height, width, entry),
            )
        })
}

fn words_of(code: LinearCode) -> std::collections::BTreeSet<Vec<Element>> {
    let (length, checks) = (code.length(), code.check().reduced(code.field()).height());
    assert_eq!(
        (code.dimension() + checks, code.check().height()),
        (length, checks)
    );
    let code = BlockCode::Linear(Arc::new(code));
    let words = codewords(&code);
    assert!(words.iter().all(|word| code.contains(word)));
    words.iter().map(|word| word.padded(length)).collect()
}

proptest! {
    #![proptest_config(config(150))]

    #[test]
    fn a_random_linear_code_agrees_with_listing(code in linear_codes()) {
        let message = Polynomial::new(vec![code.field().alpha(); code.dimension()]);
        prop_assert_eq!(code.message(&code.encode(&message)), message);
        agrees_with_listing(&BlockCode::Linear(Arc::new(code)));
    }

    #[test]
    fn modified_codes_hold_the_words_that_their_definitions_say(code in linear_codes()) {
        let (field, words, last) = (code.field(), words_of(code.clone()), code.length() - 1);
        let extend = |word: &Vec<Element>| {
            let parity = word
                .iter()
                .fold(Element::ZERO, |sum, &symbol| field.subtract(sum, symbol));
            [&word[..], &[parity]].concat()
        };
        let cut = |word: &Vec<Element>| word[..last].to_vec();
        prop_assert_eq!(
            words_of(code.extended()),
            words.iter().map(extend).collect()
        );
        prop_assert_eq!(words_of(code.punctured()), words.iter().map(cut).collect());
        prop_assert_eq!(
            words_of(code.shortened()),
            words
                .iter()
                .filter(|word| word[last].is_zero())
                .map(cut)
                .collect()
        );
        prop_assert_eq!(
            words_of(LinearCode::from_check(code.alphabet(), code.check())),
            words
        );
    }
}

#[test]
fn the_golay_codes_have_their_published_weights() {
    let extended = found_weights(&block("extend(golay(23))"));
    assert_eq!(
        [0, 8, 12, 16, 24].map(|weight| extended[weight]),
        [1, 759, 2576, 759, 1]
    );
    assert_eq!(
        found_weights(&block("golay(11)")),
        [1, 0, 0, 0, 0, 132, 132, 0, 330, 110, 0, 24]
    );
    assert!(
        block("extend(golay(23))").is_self_dual() && !block("extend(bch(15,7))").is_self_dual()
    );
}

#[test]
fn the_dual_of_a_polynomial_code_is_orthogonal_to_it() {
    for spec in [
        "bch(n=13,q=3,delta=3)",
        "rs(7,3)",
        "cyclic(n=6,g=x^2+1)",
        "cyclic(n=6,q=3,g=x^2+x+2)",
        "shorten(bch(15,7),2)",
    ] {
        let (code, dual) = (
            block(spec).matrices(),
            block(&format!("dual({spec})")).matrices(),
        );
        assert_eq!(
            dual.generator().reduced(code.field()),
            code.check().reduced(code.field()),
            "{spec}"
        );
    }
}

#[test]
fn the_bounds_hold_the_best_known_codes_between_them() {
    // n, d, q and the best k: Hamming, Golay, simplex, Reed–Muller, Reed–Solomon and repetition codes.
    for (n, d, q, k) in [
        (7, 3, 2, 4),
        (24, 8, 2, 12),
        (11, 5, 3, 6),
        (15, 8, 2, 4),
        (16, 8, 2, 5),
        (8, 4, 7, 5),
        (9, 9, 2, 1),
        (4, 1, 2, 4),
        (5, 2, 2, 4),
    ] {
        let bounds = Bounds::new(n, d, q);
        assert!(
            bounds.at_least() <= k && bounds.at_most() == k,
            "{bounds:?}"
        );
    }
}

#[test]
fn counting_by_orbits_gives_what_the_whole_list_gives() {
    for spec in [
        "bch(63,24)",
        "bch(63,39)",
        "cyclic(n=51,zeros=1 3 5)",
        "cyclic(n=40,q=3,zeros=1 2 4 7 8 11)",
    ] {
        let (code, monitor) = (block(spec), Monitor::default());
        assert!(
            weights::listed_dimension(&code) as f64 * f64::from(code.alphabet().order()).log2()
                >= 24.0,
            "{spec}"
        );
        let by_orbits = weights::weights_of_block(&code, &monitor).unwrap();
        let whole = weights::weights(&code.matrices(), &monitor).unwrap();
        assert_eq!(by_orbits.counts, whole.counts, "{spec}");
    }
}
