//! The work of `docs/performance.md`, beside libfec, bchlib, GAP with GUAVA, and galois.
//!
//! A peer that is missing is named with the way to install it. An argument chooses the rows whose
//! names hold it. Our times are of a whole process on one thread, and the best of three.
#![allow(
    clippy::unwrap_used,
    reason = "a benchmark that cannot run should stop"
)]

#[path = "../support/measure.rs"]
mod measure;
mod others;

use std::process::Command;
use std::time::Instant;

use measure::{BINARY, cost};
use others::{Timing, bchlib, galois, gap, libfec};
use serde_json::Value;

const RUNS: usize = 3;
const TURNS: usize = 5;
/// Seconds that GUAVA gets for one distance.
const PATIENCE: u32 = 20;

/// A name, and how to measure it.
type Row = (&'static str, fn() -> String);

/// The seconds, and each answer.
fn ours(line: &str) -> (f64, Vec<Value>) {
    let run = |_| {
        let start = Instant::now();
        let mut command = Command::new(BINARY);
        command
            .args(line.split(' '))
            .args(["--brief", "--format", "json"]);
        let output = command.output().unwrap();
        assert!(output.status.success(), "{line}");
        (start.elapsed(), output.stdout)
    };
    let (time, output) = (0..RUNS).map(run).min().unwrap();
    let documents = serde_json::Deserializer::from_slice(&output).into_iter::<Value>();
    let answers = documents.map(|document| document.unwrap()["answer"].take());
    (time.as_secs_f64(), answers.collect())
}

/// Seconds a word.
fn simulation(code: &str, errors: usize, trials: u64, threads: usize) -> f64 {
    let line = format!("simulate {code} --errors {errors} --trials {trials} --threads {threads}");
    let (seconds, answers) = ours(&line);
    assert_eq!(answers[0]["corrected"], trials);
    seconds / trials as f64
}

fn written(seconds: f64) -> String {
    match seconds {
        ..1e-3 => format!("{:.1}k words/s", 1e-3 / seconds),
        _ => format!("{seconds:.3} s"),
    }
}

fn compare(own: f64, peer: &str, theirs: Timing) -> String {
    match theirs {
        Ok(f64::INFINITY) => format!("{}; {peer} did not end in {PATIENCE} s", written(own)),
        Ok(theirs) => format!(
            "{}; {peer} {}; {:.1}×",
            written(own),
            written(theirs),
            theirs / own
        ),
        Err(advice) => format!("{}; for {peer}: {advice}", written(own)),
    }
}

/// The (k, δ) of each narrow-sense BCH code of a length.
fn bch_codes(length: usize) -> Vec<(u64, u64)> {
    let answers = ours(&format!("codes -n {length}")).1;
    let codes = answers[0]["codes"].as_array().unwrap().iter();
    codes
        .map(|code| (code["k"].as_u64().unwrap(), code["delta"].as_u64().unwrap()))
        .collect()
}

fn settle(code: &str) -> f64 {
    let (seconds, answers) = ours(&format!("distance {code} --threads 1"));
    assert_eq!(answers[0]["lower"], answers[0]["upper"], "{code}");
    seconds
}

fn all_distances() -> String {
    let specs = [7, 15, 31, 63, 127].into_iter().flat_map(|length| {
        bch_codes(length)
            .into_iter()
            .map(move |(k, _)| format!("bch({length},{k})"))
    });
    let specs = specs.chain(["qr(47)".into(), "qr(71)".into()]);
    let times: Vec<(f64, String)> = specs.map(|spec| (settle(&spec), spec)).collect();
    let (seconds, slowest) = times.iter().max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
    format!(
        "all {} settled; the slowest, {slowest}, in {seconds:.3} s",
        times.len()
    )
}

/// Each is checked against Koopman's tables.
fn crc_distances() -> String {
    let table = [
        ("CRC-32/ISO-HDLC", 300, 6),
        ("CRC-32/ISO-HDLC", 301, 5),
        ("CRC-32/ISO-HDLC", 3006, 5),
        ("CRC-32/ISO-HDLC", 3007, 4),
        ("CRC-32/ISCSI", 209, 8),
        ("CRC-16/ARC", 1040, 4),
    ];
    let times = table.map(|(name, length, distance)| {
        let (seconds, answers) = ours(&format!("distance crc({name},n={length}) --threads 1"));
        assert!(answers[0]["lower"] == distance && answers[0]["upper"] == distance);
        format!("{seconds:.3}")
    });
    format!("{} s", times.join(", "))
}

/// Of a word of 12 symbols with four checks.
fn identification(q: u32) -> String {
    let codeword = &ours(&format!(
        "encode rs(12,8,q={q}) 5,153,178,121,239,152,227,57"
    ))
    .1[0]["codeword"];
    let (seconds, answers) = ours(&format!("identify -q {q} --codeword {codeword}"));
    assert_eq!(answers[0]["candidates"][0]["zeros"], 4);
    written(seconds)
}

/// GUAVA is given the generator, as it makes no quadratic-residue code past GF(2¹⁶).
fn distance(code: &str) -> String {
    let design = &ours(&format!("design {code}")).1[0];
    let polynomial = format!(
        "UnivariatePolynomial(GF(2), {} * Z(2))",
        design["generator"]
    );
    let setup = format!(
        "C := GeneratorPolCode({polynomial}, {}, GF(2))",
        design["n"]
    );
    compare(
        settle(code),
        "GUAVA",
        gap(&setup, "MinimumDistance(C)", PATIENCE),
    )
}

/// The least of each of two times, taken in turns so that both meet the same load.
fn in_turns(first: impl Fn() -> f64, second: impl Fn() -> Timing) -> (f64, Timing) {
    let mut least = (f64::INFINITY, Ok(f64::INFINITY));
    for _ in 0..TURNS {
        least.0 = least.0.min(first());
        least.1 = least.1.and_then(|least: f64| Ok(least.min(second()?)));
    }
    least
}

fn race(code: &str, errors: usize, trials: u64, peer: &str, theirs: fn() -> Timing) -> String {
    let (own, theirs) = in_turns(|| simulation(code, errors, trials, 1), theirs);
    compare(own, peer, theirs)
}

fn viterbi() -> String {
    const FRAMES: u32 = 20_000;
    let line = format!("simulate conv(171,133) --rate 0.02 --trials {FRAMES} --threads 1");
    let own = || ours(&line).0 / f64::from(FRAMES);
    let (own, theirs) = in_turns(own, || libfec("viterbi_rate", "4000"));
    compare(own, "libfec", theirs)
}

fn gain_from_two_threads(time: fn(usize) -> f64) -> String {
    let (one, two) = in_turns(|| time(1), || Ok(time(2)));
    format!("{:.2}×", one / two.unwrap())
}

fn long_design() -> String {
    let own = cost(&[BINARY, "design", "bch(n=65535,t=12)", "--brief"]).unwrap();
    match galois("galois.BCH(65535, d=25)") {
        Ok(theirs) => format!(
            "{own}; galois {theirs}; {:.0}×",
            theirs.time.div_duration_f64(own.time)
        ),
        Err(advice) => format!("{own}; for galois: {advice}"),
    }
}

/// Each with its generator and check polynomial.
fn all_designs() -> String {
    let deltas: Vec<u64> = bch_codes(1023)
        .into_iter()
        .map(|(_, delta)| delta)
        .collect();
    let problem =
        |delta| format!("[[problem]]\ntask = 'design'\ncode = 'bch(n=1023,delta={delta})'\n");
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/length-1023.toml");
    std::fs::write(path, deltas.iter().map(problem).collect::<String>()).unwrap();
    let (seconds, answers) = ours(&format!("solve {path}"));
    assert_eq!(answers.len(), 106);
    let work = format!("List({deltas:?}, d -> BCHCode(1023, 1, d, GF(2)))");
    compare(seconds, "GUAVA", gap("0", &work, 600))
}

fn weights(code: &str, threads: usize) -> f64 {
    ours(&format!("weights {code} --threads {threads}")).0
}

fn main() {
    let rows: &[Row] = &[
        ("RS(255,223), 16 errors", || {
            race("rs(255,223)", 16, 100_000, "libfec", || {
                libfec("fec_rate", "255 223 16 10000")
            })
        }),
        ("RS(15,9), 3 errors", || {
            race("rs(15,9)", 3, 400_000, "libfec", || {
                libfec("fec_rate", "15 9 3 300000")
            })
        }),
        ("BCH(255,191), 8 errors", || {
            race("bch(255,191)", 8, 100_000, "bchlib", || {
                bchlib("8 8 23 60000")
            })
        }),
        ("BCH(4200,4096), 8 errors", || {
            race("bch(n=4200,m=13,t=8)", 8, 100_000, "bchlib", || {
                bchlib("13 8 512 30000")
            })
        }),
        ("BCH(8528,8192), 24 errors", || {
            race("bch(n=8528,m=14,t=24)", 24, 20_000, "bchlib", || {
                bchlib("14 24 1024 6000")
            })
        }),
        ("RS(544,514), 15 errors", || {
            race("rs(544,514,m=10,b=0)", 15, 40_000, "libfec", || {
                libfec("fec_wide_rate", "544 514 15 4000")
            })
        }),
        ("BCH(65535,65343), 12 errors", || {
            written(simulation("bch(n=65535,t=12)", 12, 20_000, 1))
        }),
        ("conv(171,133), p = 0.02", viterbi),
        ("distances of CRCs", crc_distances),
        ("identify in GF(929)", || identification(929)),
        ("identify in GF(257)", || identification(257)),
        ("weights of BCH(127,92)", || {
            written(weights("bch(127,92)", 1))
        }),
        ("weights of BCH(63,30)", || {
            let theirs = gap(
                "C := BCHCode(63, 1, 13, GF(2))",
                "WeightDistribution(C)",
                600,
            );
            compare(weights("bch(63,30)", 1), "GUAVA", theirs)
        }),
        ("distances up to length 127", all_distances),
        ("distance of QR(47)", || distance("qr(47)")),
        ("distance of QR(71)", || distance("qr(71)")),
        ("distance of BCH(127,43)", || distance("bch(127,43)")),
        ("design n = 65535, t = 12", long_design),
        ("all 106 codes of length 1023", all_designs),
        ("factor x^4095 - 1", || {
            let theirs = gap("x := Indeterminate(GF(2))", "Factors(x^4095 - 1)", 600);
            compare(ours("factor x^4095-1").0, "GAP", theirs)
        }),
        ("two threads, simulating", || {
            gain_from_two_threads(|threads| simulation("rs(255,223)", 16, 100_000, threads))
        }),
        // This code is not cyclic, so each of its words is listed.
        ("two threads, listing", || {
            gain_from_two_threads(|threads| weights("extend(bch(63,30))", threads))
        }),
    ];
    let wanted: Vec<String> = std::env::args()
        .skip(1)
        .filter(|word| word != "--bench")
        .collect();
    for (name, measure) in rows {
        if wanted.is_empty() || wanted.iter().any(|word| name.contains(word)) {
            println!("{name:<30}{}", measure());
        }
    }
}
