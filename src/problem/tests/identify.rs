//! Finding the conventions of words that are encoded here, under those of four standards.

use crate::algebra::Polynomial;
use crate::codes::Encoding;
use crate::notation::Printer;
use crate::problem::tasks::identify;
use crate::problem::{Key, Problem};
use crate::testing::{integers, posed, problem};
use crate::working::Value;

/// Each candidate's code, modulus, order, and the rank of an equivalent one.
fn candidates(problem: &Problem) -> Vec<String> {
    let posed = problem.pose().unwrap();
    let printer: Printer = posed.printer(true);
    let [(_, Value::List(records))] = &posed.question.answer()[..] else {
        panic!("there is no list of candidates");
    };
    let line = |record: &Value| {
        let Value::Record(fields) = record else {
            panic!("{record:?} is no candidate");
        };
        let fields = [0, 1, 2, 4].map(|index| fields[index].1.print(&printer, usize::MAX));
        fields.join(" ").trim().to_string()
    };
    records.iter().map(line).collect()
}

/// The codeword of a random message, highest degree first.
fn codeword(design: &str, seed: u64) -> String {
    let posed = posed(&format!("design {design}"));
    let code = &posed.question.code().unwrap().block;
    let mut rng = fastrand::Rng::with_seed(seed);
    let q = u64::from(code.alphabet().order());
    let message = (0..code.dimension()).filter_map(|_| code.alphabet().element(rng.u64(0..q)));
    let word = code.encode(&Polynomial::new(message.collect()), Encoding::Systematic);
    let symbols = word.padded(code.length()).into_iter().rev();
    let symbols = symbols.map(|element| code.alphabet().symbol(element).unwrap().to_string());
    symbols.collect::<Vec<_>>().join(" ")
}

#[test]
fn two_codewords_give_their_conventions() {
    for (q, spec, modulus) in [
        (256, "rs(n=26,q=256,delta=11,b=0)", "x^8+x^4+x^3+x^2+1"),
        (256, "rs(n=24,q=256,delta=13)", "x^8+x^5+x^3+x^2+1"),
        (256, "rs(n=204,q=256,delta=17,b=0)", "x^8+x^4+x^3+x^2+1"),
        (
            256,
            "rs(n=255,q=256,beta=a^11,delta=33,b=112)",
            "x^8+x^7+x^2+x+1",
        ),
        (256, "rs(n=40,q=256,delta=9,b=3)", "x^8+x^4+x^3+x+1"),
        (25, "rs(n=20,q=25,delta=9,b=2)", "x^2+2x+3"),
        (2, "bch(n=63,delta=11)", "x^6+x^5+1"),
        (2, "bch(n=100,m=8,delta=9)", "x^8+x^5+x^3+x+1"),
        (4, "bch(n=17,q=4,delta=7,b=6)", "x^8+x^4+x^3+x^2+1"),
    ] {
        let design = format!("{spec} --modulus {modulus}");
        let words = [1, 2].map(|seed| codeword(&design, seed));
        let asked = Problem::new(identify::TASK)
            .with(Key::FIELD_ORDER, q)
            .with(identify::TASK.description().options[0], words.join("|"));
        let found = candidates(&asked);
        let own = format!("{spec} {modulus} high");
        // Over GF(4) a run may be told by several β, and which ranks first is no concern here.
        assert!(q == 4 || found[0] == own, "{own}: {found:?}");
        for candidate in &found {
            let [code, modulus, order, ..] = candidate.split(' ').collect::<Vec<_>>()[..] else {
                panic!("{candidate}");
            };
            let line = format!(
                "check {code} '{}' --modulus {modulus} --order {order}",
                words[1]
            );
            assert!(!posed(&line).question.is_negative(), "{line}");
        }
        assert!(
            found[1..].iter().all(|other| other.ends_with(" 1")),
            "{found:?}"
        );
    }
}

#[test]
fn a_palindromic_generator_fits_both_orders() {
    let design = posed("design rs(255,223,b=112,beta=a^11) --modulus 0x187");
    let code = design.question.code().unwrap().with_zeros().unwrap();
    let listed = format!("{:?}", integers(code.generator().coefficients()));
    let found = candidates(&problem(&format!("identify -q 256 --generator '{listed}'")));
    let ccsds = "rs(n=255,q=256,beta=a^11,delta=33,b=112) x^8+x^7+x^2+x+1";
    assert_eq!(
        found[..2],
        [format!("{ccsds} high"), format!("{ccsds} low 1")]
    );
}

#[test]
fn a_generator_in_powers_is_read_anew_under_each_modulus() {
    // (x − 1)(x − α)(x − α²)…(x − α⁶), as the QR standard tabulates it.
    let typed = "x^7+a^87x^6+a^229x^5+a^146x^4+a^149x^3+a^238x^2+a^102x+a^21";
    let found = candidates(&problem(&format!(
        "identify -q 256 --generator {typed} -n 26"
    )));
    assert_eq!(found[0], "rs(n=26,q=256,delta=8,b=0) x^8+x^4+x^3+x^2+1 low");
}

#[test]
fn a_prime_field_has_no_modulus() {
    // PDF417's generator for four check symbols.
    let found = candidates(&problem("identify -q 929 --generator '1 809 723 568 522'"));
    assert_eq!(found[0], "rs(n=928,q=929,delta=5)  high");
}

#[test]
fn a_polynomial_that_generates_no_such_code_has_no_candidates() {
    assert_eq!(candidates(&problem("identify --generator x^4+1")), [""; 0]);
}

/// PDF417 has the zeros 3¹, 3², … in GF(929), and 12 divides 929² − 1, so the larger field is tried too.
#[test]
fn a_word_of_pdf417_is_identified() {
    let word =
        crate::testing::posed("encode rs(12,8,q=929) '5 453 178 121 239 452 327 657' --order high");
    let word = word.question.answer()[0]
        .1
        .print(&word.printer(false), usize::MAX);
    let found = crate::testing::posed(&format!("identify -q 929 --codeword '{word}'"));
    let candidates = found.question.answer()[0]
        .1
        .print(&found.printer(false), usize::MAX);
    assert!(
        candidates.starts_with("(code = rs(n=12,q=929,delta=5), order = high"),
        "{candidates}"
    );
}
