//! Tests that need another program are skipped without it, except in CI.

use std::io::Write;
use std::process::Command;

pub fn is_installed(program: &str) -> bool {
    let is_found = Command::new(program).arg("--version").output().is_ok();
    if !is_found {
        assert!(
            std::env::var_os("CYCLOTOME_NO_SKIP").is_none(),
            "{program} is missing"
        );
        // The harness would swallow `eprintln!`.
        writeln!(std::io::stderr(), "skipped: a test that needs {program}").unwrap();
    }
    is_found
}
