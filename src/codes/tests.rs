//! Codes against published generators and against brute force.

use std::sync::Arc;

use super::*;
use crate::algebra::{Cosets, Element, Polynomial};
use crate::testing::{all_words, binary, code, integers, polynomial};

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
