//! `simulate`, against figures that are known exactly.
#![cfg(test)]

#[path = "support/program.rs"]
mod program;

use serde_json::Value;

fn answer(line: &str) -> Value {
    let (status, output, errors) = program::run(&format!("simulate {line} --format json"));
    assert_eq!(status, 0, "{errors}");
    serde_json::from_str::<Value>(&output).unwrap()["answer"].take()
}

#[track_caller]
fn assert_within(interval: &Value, probability: f64) {
    let [lower, upper] = [0, 1].map(|end| interval[end].as_f64().unwrap());
    assert!(
        lower < probability && probability < upper && upper - lower < 0.01,
        "{interval}"
    );
}

#[test]
fn rs_7_3_miscorrects_1470_of_12005_words_with_three_errors() {
    let answer = answer("rs(7,3) --errors 3 --trials 50000");
    assert_eq!(answer["corrected"], 0);
    assert_within(&answer["miscorrected_interval"], 1470.0 / 12005.0);
}

#[test]
fn a_perfect_code_miscorrects_every_word_past_its_radius() {
    let answer = answer("hamming(3) --rate 0.1 --trials 50000 --algorithm table");
    assert_eq!(answer["failed"], 0);
    let beyond = 1.0 - 0.9_f64.powi(7) - 0.7 * 0.9_f64.powi(6);
    assert_within(&answer["miscorrected_interval"], beyond);
}

#[test]
fn every_word_within_the_radius_is_corrected() {
    for line in [
        "rs(255,223) --errors 16",
        "bch(255,191) --errors 8 --algorithm euclid",
        "bch(n=1023,t=5) --errors 5",
        "rs(n=20,q=25,t=3,b=0) --errors 3 --algorithm pgz",
        "bch(n=15,q=4,t=2) --errors 2",
        "golay(11) --errors 2",
        "rs(15,9) --rate 0",
    ] {
        assert_eq!(
            answer(&format!("{line} --trials 300"))["corrected"],
            300,
            "{line}"
        );
    }
}

#[test]
fn the_counts_depend_on_the_seed_and_not_on_the_threads() {
    let on = |seed, threads| {
        answer(&format!(
            "rs(15,9) --rate 0.2 --trials 30000 --seed {seed} --threads {threads}"
        ))
    };
    assert_eq!(on(5, 1), on(5, 3));
    assert_ne!(on(5, 1), on(6, 1));
}

#[test]
fn a_channel_that_cannot_be_is_refused() {
    for rest in [
        "--errors 8",
        "--rate 1.5",
        "--rate 0.1 --errors 1",
        "--trials 0",
        "--threads 0",
    ] {
        assert_eq!(
            program::run(&format!("simulate rs(7,3) {rest}")).0,
            2,
            "{rest}"
        );
    }
}
