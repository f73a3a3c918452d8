//! Convolutional codes and graphs, from the text of a problem to its answer.

use crate::problem::{Files, Key};
use crate::testing::{posed, problem};
use crate::working::Value;

fn entry(line: &str, key: &str) -> Value {
    let mut answer = posed(line).question.answer().into_iter();
    answer.find(|(own, _)| *own == key).unwrap().1
}

fn printed(line: &str, key: &str) -> String {
    entry(line, key).print(&posed(line).printer(false), usize::MAX)
}

fn count(line: &str, key: &str) -> f64 {
    printed(line, key).parse().unwrap()
}

#[test]
fn every_writing_of_one_encoder_gives_one_codeword_and_reads_back() {
    for spec in [
        "15,17",
        "1101,1111",
        "13,17,taps=low",
        "1 + D + D^3, 1+D+D²+D³",
        "64,74",
        "g=[0o15 0o17]",
    ] {
        let line = format!("encode 'conv({spec})' 1");
        assert_eq!(printed(&line, "codeword"), "11 11 01 11", "{spec}");
        let question = posed(&line).question;
        let again = question
            .to_problem(Default::default())
            .pose()
            .unwrap()
            .question;
        assert_eq!(again.answer(), question.answer());
    }
    assert_eq!(
        printed("encode conv(0o11,0o10) 1", "codeword"),
        "11 00 00 10"
    );
    assert_eq!(printed("encode conv(11,10) 1", "codeword"), "11 10");
}

#[test]
fn a_fault_names_its_way_out() {
    let faults = [
        ("design conv(7,9)", "in octal"),
        ("design conv(177777,100001)", "2¹⁴ states"),
        ("design conv(1,1+D^2/1+D+D^2)", "feedback=7"),
        ("design 'conv(3 3/3 3)'", "dependent"),
        ("design conv(7,5,keep=10/10)", "at least one output"),
        ("design conv(7,5,feedback=3)", "taps=low"),
        ("check conv(7,5) 11", "needs a block code"),
        ("find conv(7,5) H", "ask for n, k"),
        ("find hamming(3) dfree", "conv(7,5)"),
        ("find conv(6,5) spectrum", "catastrophic"),
        ("decode conv(7,5) 1101", "--tail none"),
        ("decode conv(7,5) 110110 --soft", "leave out --soft"),
        ("decode conv(7,5) 110110 --sent 110110", "not a codeword"),
        (
            "decode hamming(3) 1000000 --algorithm sum-product",
            "--rate 0.1",
        ),
        ("decode hamming(3) 1000000 --tail none", "convolutional"),
        ("decode rs(7,3) 0 --algorithm flip", "binary"),
        ("simulate conv(7,5) --bits 2000000", "10⁶"),
        ("simulate golay(11) --ebn0 3", "GF(2)"),
        ("simulate conv(7,5) --compare soft", "the same"),
    ];
    for (line, advice) in faults {
        let error = problem(line)
            .pose()
            .err()
            .unwrap_or_else(|| panic!("{line} is taken"));
        assert!(error.message.contains(advice), "{line}: {error}");
    }
}

/// Lin and Costello's example of a (2,1,3) encoder.
#[test]
fn the_transfer_function_is_the_books() {
    assert_eq!(
        printed("find conv(7,5) transfer", "transfer"),
        "D⁵N/(1 − 2DN)"
    );
    assert_eq!(
        printed("find conv(1011,1111) transfer", "transfer"),
        "(D⁶N² + D⁷N − D⁸N²)/(1 − 2DN − D³N)"
    );
}

/// The outputs of this encoder are two copies of the input, and soft decisions on a repetition
/// code gain nothing, so its error rate is exactly Q(√(2·Eb/N0)), which is 0.0375 at 2 dB.
#[test]
fn a_code_that_gains_nothing_lies_on_the_uncoded_curve() {
    for line in [
        "simulate conv(1,D) --ebn0 2 --trials 100",
        "simulate repetition(3) --algorithm sum-product --ebn0 2 --trials 100000",
    ] {
        let rate = count(line, "bit_errors") / count(line, "bits");
        assert!((rate - 0.0375).abs() < 0.002, "{line}: {rate}");
    }
}

/// The bound is Σ (d − 4)·2^(d−5)·Q(√(d·Eb/N0)), which is 9.0×10⁻⁴ at 4 dB, and it is close there.
#[test]
fn the_four_state_code_lies_just_under_its_union_bound() {
    let line = "simulate conv(7,5) --ebn0 4 --trials 600";
    let rate = count(line, "bit_errors") / count(line, "bits");
    assert!((4.5e-4..9.0e-4).contains(&rate), "{rate}");
    let working = posed(&line.replace("600", "1"))
        .question
        .working(Default::default());
    let Some(Value::Real(bound)) = working.stages()[0].cell(0, "bound") else {
        panic!("there is no bound");
    };
    assert!((8.6e-4..9.1e-4).contains(&bound), "{bound}");
}

#[test]
fn a_trial_that_went_wrong_goes_wrong_again_when_it_is_stepped() {
    for rest in [
        "conv(7,5) --bits 30",
        "conv(7,5) --hard",
        "hamming(3)",
        "hamming(3) --algorithm min-sum",
    ] {
        let simulation = posed(&format!("simulate {rest} --ebn0 0 --trials 40")).question;
        simulation.answer();
        let (_, trial) = simulation.wrong_trial(0).unwrap();
        let typed = trial.to_problem(Default::default()).pose().unwrap();
        let status = typed.question.answer()[0].1.print(&typed.printer(false), 1);
        assert!(
            ["failed", "miscorrected"].contains(&&*status),
            "{rest}: {status}"
        );
    }
}

/// An array code of column weight 3: check (i, r) has the bit (j, r + i·j mod p) of each block j.
/// It has girth 6, and its rank is 3p − 2.
#[test]
fn a_long_alist_stays_sparse_and_is_decoded() {
    const P: usize = 683;
    let length = 6 * P;
    let bits_of = |check: usize| (0..6).map(move |j| j * P + (check % P + check / P * j) % P);
    let mut checks_on = vec![Vec::new(); length];
    (0..3 * P).for_each(|check| bits_of(check).for_each(|bit| checks_on[bit].push(check)));
    let line =
        |list: Vec<usize>| String::from_iter(list.iter().map(|own| format!("{} ", own + 1))) + "\n";
    let mut alist = format!(
        "{length} {}\n3 6\n{}\n{}\n",
        3 * P,
        "3 ".repeat(length),
        "6 ".repeat(3 * P)
    );
    alist.extend(checks_on.into_iter().map(line));
    alist.extend((0..3 * P).map(|check| line(bits_of(check).collect())));
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("h.alist"), alist).unwrap();

    let answer = |line: &str| {
        let problem = problem(line)
            .with_files(Files::From(folder.path()))
            .unwrap();
        assert!(problem.input(Key::CODE).len() < 20 * length);
        problem.pose().unwrap().question.answer()
    };
    let dimension = length - (3 * P - 2);
    assert_eq!(
        answer("find linear(H=@h.alist) k girth"),
        [("k", dimension.into()), ("girth", 6_usize.into())]
    );
    let decoded = answer("decode linear(H=@h.alist) x^5+x^900+x^4000 --rate 0.01");
    assert!(decoded.contains(&("codeword", Value::word(Default::default(), length))));
}
