//! A panic gives the terminal back. The product has no way to panic, so this test runs itself again
//! in a pseudo-terminal, and there panics while it holds the screen.
#![cfg(unix)]

use std::io::Read;

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

use crate::tui::terminal::Screen;

const IS_CHILD: &str = "CYCLOTOME_TEST_PANIC";

#[test]
fn a_panic_is_reported_on_the_restored_terminal() {
    if std::env::var_os(IS_CHILD).is_some() {
        // Forgotten, so that only the panic hook can restore the terminal.
        std::mem::forget(Screen::enter().unwrap());
        panic!("a deliberate panic");
    }
    let pty = native_pty_system().openpty(PtySize::default()).unwrap();
    let settings = pty.master.get_termios();
    let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
    command.args([
        "a_panic_is_reported_on_the_restored_terminal",
        "--nocapture",
    ]);
    command.env(IS_CHILD, "1");
    let mut child = pty.slave.spawn_command(command).unwrap();
    drop(pty.slave);
    let mut output = Vec::new();
    // Linux reports the end of a pseudo-terminal as an error.
    let _ = pty
        .master
        .try_clone_reader()
        .unwrap()
        .read_to_end(&mut output);
    assert!(!child.wait().unwrap().success());

    let output = String::from_utf8_lossy(&output);
    let places =
        ["\x1b[?1049h", "\x1b[?1049l", "a deliberate panic"].map(|part| output.find(part).unwrap());
    assert!(places.is_sorted(), "{output:?}");
    assert_eq!(pty.master.get_termios(), settings);
}
