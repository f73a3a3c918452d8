//! How quickly each limit refuses under a cap on memory, and how time and memory grow below them.
//!
//! It needs GNU time (Debian's `time`) for the peak memory.
#![allow(
    clippy::unwrap_used,
    reason = "a benchmark that cannot run should stop"
)]

#[path = "support/measure.rs"]
mod measure;
#[path = "../tests/support/past_limits.rs"]
mod past_limits;

use measure::{BINARY, Cost, cost};

const CAP_KIB: u64 = 512 << 10;

/// Under the caps, with `{}` standing for a file with these bytes.
fn run(line: &str, bytes: &[u8]) -> Cost {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    let caps = format!("ulimit -v {CAP_KIB}; ulimit -t 60; exec \"$@\" >/dev/null");
    let words = shlex::split(line).unwrap();
    let path = file.path().to_str().unwrap();
    let words = words
        .iter()
        .map(|word| if word == "{}" { path } else { word });
    let command: Vec<&str> = ["sh", "-c", &caps, "sh", BINARY]
        .into_iter()
        .chain(words)
        .collect();
    cost(&command).unwrap()
}

fn refusals() {
    let costs: Vec<(String, Cost)> = past_limits::commands()
        .into_iter()
        .map(|(line, bytes)| (line.chars().take(40).collect(), run(&line, &bytes)))
        .collect();
    assert!(costs.iter().all(|(_, cost)| cost.status == Some(2)));
    let slowest = costs.iter().max_by_key(|(_, cost)| cost.time).unwrap();
    let largest = costs.iter().max_by_key(|(_, cost)| cost.kibibytes).unwrap();
    println!("{} refusals", costs.len());
    println!("  slowest: {}  {}", slowest.1, slowest.0);
    println!("  largest: {}  {}", largest.1, largest.0);
}

fn growth(name: &str, size: usize, job: impl Fn(usize) -> (String, String)) {
    let [usual, tenfold] = [size, 10 * size].map(|size| {
        let (line, file) = job(size);
        let cost = run(&line, file.as_bytes());
        assert_eq!(cost.status, Some(0), "{name}");
        cost
    });
    println!("{name:<34}{size:>7}  {usual}   ×10  {tenfold}");
}

fn main() {
    refusals();
    growth("words of RS(15,9), from a file", 100_000, |words| {
        let word = "0 0 0 3 0 0 0 0 10 0 0 0 0 8 0\n";
        ("decode rs(15,9) --input {}".into(), word.repeat(words))
    });
    growth("symbols of one word", 100_000, |length| {
        let line = format!("decode rs(n={length},m=20,t=4) --input {{}}");
        (line, format!("7{}", " 0".repeat(length - 1)))
    });
    growth("terms of one polynomial", 100_000, |terms| {
        let terms: Vec<String> = (0..terms).map(|degree| format!("a^3x^{degree}")).collect();
        ("encode rs(m=20,t=2) --input {}".into(), terms.join(" + "))
    });
    growth("problems of a preset", 3000, |count| {
        let problem = "[[problem]]\ntask = 'decode'\ncode = 'rs(15,9)'\nword = 'x^3+a'\n";
        ("solve {}".into(), problem.repeat(count))
    });
    growth("length n of `cosets`", 100_001, |length| {
        (format!("cosets -n {} --brief", length | 1), String::new())
    });
    growth("length of a code, with its working", 6500, |length| {
        (
            format!("decode rs(n={length},m=16,t=16) x^99+x^6000"),
            String::new(),
        )
    });
    let word: Vec<String> = (0..255)
        .map(|index| (index * index % 251).to_string())
        .collect();
    let line = format!("identify -q 256 --codeword {}", word.join(","));
    println!("identify, 255 symbols of GF(256)  {}", run(&line, b""));
}
