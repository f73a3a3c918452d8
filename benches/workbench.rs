//! What a key costs in the real binary, in a pseudo-terminal: time, bytes, and CPU while idle.
#![allow(
    clippy::panic,
    clippy::unwrap_used,
    reason = "a benchmark that cannot run should stop"
)]

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../tests/support/session.rs"]
mod session;

use std::time::{Duration, Instant};

use session::{BINARY, Session, size};

/// Every frame without a text field ends by hiding the cursor.
const END_OF_FRAME: &[u8] = b"\x1b[?25l";
const UP: &str = "\x1b[A";
const DOWN: &str = "\x1b[B";
const END: &str = "\x1b[F";
const BACK: &str = "\x7f";
/// Sixteen errors.
const LONG_WORD: &str = "a7x^3+x^99+a9x^800+a3x^1300+x^5000+a5x^9000+x^14000+a70x^20000+x^27000\
                         +a11x^33000+x^40000+a2x^46000+x^51000+a13x^58000+x^62000+a99x^65534";
const ROUNDS: usize = 100;

fn open(arguments: &[&str], columns: u16, rows: u16) -> Session {
    let mut session = Session::start(&[&[BINARY], arguments].concat(), size(columns, rows));
    session.wait_for("? help");
    while session
        .output
        .recv_timeout(Duration::from_millis(50))
        .is_ok()
    {}
    session
}

/// The time from a key to the end of its frame, and the frame's bytes.
fn press(session: &mut Session, key: &str) -> (Duration, Vec<u8>) {
    let start = Instant::now();
    session.send(key);
    let mut frame = Vec::new();
    while !frame.ends_with(END_OF_FRAME) {
        frame.extend(session.output.recv().unwrap());
    }
    (start.elapsed(), frame)
}

/// The median over twelve keys one way and twelve back, again and again.
fn median(arguments: &[&str], setup: &[&str], keys: [&str; 2]) -> Duration {
    let mut session = open(arguments, 80, 24);
    for key in setup {
        press(&mut session, key);
    }
    let sequence = (0..ROUNDS).flat_map(|_| keys).flat_map(|key| [key; 12]);
    let mut times: Vec<Duration> = sequence.map(|key| press(&mut session, key).0).collect();
    times.sort_unstable();
    times[times.len() / 2]
}

fn compare(name: &str, [small, large]: [&[&str]; 2], setup: &[&str], keys: [&str; 2]) {
    let (small, large) = (median(small, setup, keys), median(large, setup, keys));
    let ratio = large.div_duration_f64(small);
    println!(
        "{name:<24}{:>7} µs{:>7} µs{ratio:>8.2}",
        small.as_micros(),
        large.as_micros()
    );
}

/// The mean and the most bytes of a step, through every problem of every preset.
fn bytes_per_step(columns: u16, rows: u16) -> (usize, usize) {
    let listing = std::process::Command::new(BINARY)
        .args(["presets", "--format", "json"])
        .output()
        .unwrap();
    let mut sizes = Vec::new();
    for line in String::from_utf8(listing.stdout).unwrap().lines() {
        let preset: serde_json::Value = serde_json::from_str(line).unwrap();
        let mut session = open(&["open", preset["name"].as_str().unwrap()], columns, rows);
        for _ in 0..preset["problems"].as_u64().unwrap() {
            while !session.emulator.screen().contents().contains("Home replay") {
                let frame = press(&mut session, " ").1;
                session.emulator.process(&frame);
                sizes.push(frame.len());
            }
            let frame = press(&mut session, "n").1;
            session.emulator.process(&frame);
        }
    }
    (
        sizes.iter().sum::<usize>() / sizes.len(),
        sizes.into_iter().max().unwrap(),
    )
}

/// Nanoseconds on a CPU, over all threads. Only Linux reports it.
fn cpu_time(session: &Session) -> Option<u64> {
    let threads = std::fs::read_dir(format!("/proc/{}/task", session.child.process_id()?)).ok()?;
    let of_thread = |thread: std::fs::DirEntry| {
        let statistics = std::fs::read_to_string(thread.path().join("schedstat")).ok()?;
        statistics.split(' ').next()?.parse::<u64>().ok()
    };
    threads.flatten().map(of_thread).sum()
}

/// Only Linux reports it.
fn peak_memory(session: &Session) -> Option<String> {
    let status = std::fs::read_to_string(format!("/proc/{}/status", session.child.process_id()?));
    let status = status.ok()?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    Some(peak?.trim().into())
}

fn main() {
    println!(
        "{:<24}{:>10}{:>10}{:>8}",
        "median key", "GF(16)", "GF(2^16)", "ratio"
    );
    let fields: [&[&str]; 2] = [&["field", "16", "-i"], &["field", "65536", "-i"]];
    compare("step the field table", fields, &[], [" ", BACK]);
    compare("scroll it, at its end", fields, &[END], [UP, DOWN]);
    let word = "a4x^3+a9x^8+a3x^13";
    let decodings: [&[&str]; 2] = [
        &["decode", "rs(m=4,t=3)", word, "-i"],
        &["decode", "rs(m=16,t=3)", word, "-i"],
    ];
    compare("step a decoding", decodings, &[], [" ", BACK]);
    let long: [&[&str]; 2] = [
        decodings[0],
        &["decode", "rs(65535,65503)", LONG_WORD, "-i"],
    ];
    compare("step RS(65535,65503)", long, &[], [" ", BACK]);
    let mut session = open(long[1], 140, 40);
    let keys = [">"; 8].into_iter().chain(["1", "2", "3", "4"]);
    let slowest = keys.map(|key| press(&mut session, key).0).max().unwrap();
    let peak = peak_memory(&session).unwrap_or_default();
    println!("  through every stage and pane: slowest key {slowest:.1?}, peak {peak}");

    for (columns, rows) in [(80, 24), (140, 40)] {
        let (mean, most) = bytes_per_step(columns, rows);
        println!("bytes a step at {columns}x{rows}: mean {mean}, most {most}");
    }

    let session = open(&[], 80, 24);
    let before = cpu_time(&session);
    std::thread::sleep(Duration::from_secs(3));
    if let Some((before, after)) = before.zip(cpu_time(&session)) {
        println!("CPU in 3 s of idling: {} ns", after - before);
    }
}
