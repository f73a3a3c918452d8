//! What a command costs in a new process.

use std::fmt;
use std::process::Command;
use std::time::{Duration, Instant};

pub const BINARY: &str = env!("CARGO_BIN_EXE_cyclotome");

pub struct Cost {
    pub status: Option<i32>,
    pub time: Duration,
    /// The peak resident size.
    pub kibibytes: u64,
}

/// `None` without GNU time.
pub fn cost(command: &[&str]) -> Option<Cost> {
    let start = Instant::now();
    let output = Command::new("time")
        .args(["-f", "%M"])
        .args(command)
        .output()
        .ok()?;
    Some(Cost {
        time: start.elapsed(),
        status: output.status.code(),
        kibibytes: String::from_utf8_lossy(&output.stderr)
            .lines()
            .last()?
            .parse()
            .ok()?,
    })
}

impl fmt::Display for Cost {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mebibytes = self.kibibytes as f64 / 1024.0;
        write!(
            formatter,
            "{:>7.3} s {mebibytes:>6.1} MiB",
            self.time.as_secs_f64()
        )
    }
}
