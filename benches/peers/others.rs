//! The other programs. Each is timed from inside, so its start-up does not count against it.

use std::io::Write;
use std::process::{Command, Stdio};

use crate::measure::{Cost, cost};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/peers");

/// Seconds for one unit of the work, or how to install the peer.
pub type Timing = Result<f64, &'static str>;

/// The last number that it prints.
fn number(command: &[&str], input: &str) -> Option<f64> {
    let mut child = Command::new(command[0])
        .args(&command[1..])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .ok()?;
    child.stdin.take()?.write_all(input.as_bytes()).ok()?;
    let output = child
        .wait_with_output()
        .ok()
        .filter(|output| output.status.success())?;
    String::from_utf8(output.stdout)
        .ok()?
        .split_whitespace()
        .last()?
        .parse()
        .ok()
}

/// By the driver in C that has this name.
pub fn libfec(driver: &str, arguments: &str) -> Timing {
    let program = format!("{}/{driver}", env!("CARGO_TARGET_TMPDIR"));
    let source = format!("{FOLDER}/{driver}.c");
    let built = Command::new("cc")
        .args(["-O2", "-o", &program, &source, "-lfec"])
        .output();
    let command = Vec::from_iter([&*program].into_iter().chain(arguments.split(' ')));
    let rate = built.ok().and_then(|_| number(&command, ""));
    rate.map(f64::recip).ok_or("apt install libfec-dev")
}

pub fn bchlib(arguments: &str) -> Timing {
    let script = format!("{FOLDER}/bch_rate.py");
    let command = Vec::from_iter(["python3", &script].into_iter().chain(arguments.split(' ')));
    number(&command, "")
        .map(f64::recip)
        .ok_or("pip install bchlib")
}

/// Infinite if it has not ended after `patience` seconds.
pub fn gap(setup: &str, work: &str, patience: u32) -> Timing {
    const MISSING: &str = "apt install gap-guava";
    let run = |work: &str| {
        let script = format!(
            "LoadPackage(\"guava\");; {setup};; t := Runtime();; {work};; Print(Runtime() - t); QUIT;"
        );
        number(
            &[
                "timeout",
                &patience.to_string(),
                "gap",
                "-q",
                "-b",
                "--quitonbreak",
            ],
            &script,
        )
    };
    run("HammingCode(3)").ok_or(MISSING)?;
    Ok(run(work).map_or(f64::INFINITY, |milliseconds| milliseconds / 1000.0))
}

/// The whole process, as galois compiles its arithmetic when a field is first used.
pub fn galois(expression: &str) -> Result<Cost, &'static str> {
    let cost = cost(&["python3", "-c", &format!("import galois; {expression}")]);
    cost.filter(|cost| cost.status == Some(0))
        .ok_or("pip install galois")
}
