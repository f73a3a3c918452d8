//! Keys and signals, as one stream that the main thread sleeps on.

use std::sync::mpsc::Sender;
use std::{io, thread};

use crossterm::event::{self, Event};

pub(super) enum Input {
    Event(Event),
    PresetChanged,
    /// The program was stopped from outside, and a shell has had the terminal meanwhile.
    #[cfg_attr(not(unix), expect(dead_code))]
    Continued,
    /// The terminal has hung up, or the program was told to end.
    Stop,
}

/// Input has its own thread because after a hang-up crossterm's read never returns.
pub(super) fn listen(sender: Sender<Input>) -> io::Result<()> {
    #[cfg(unix)]
    forward_signals(sender.clone())?;
    // crossterm hears resizes only from its first poll, which must come before the first frame.
    event::poll(std::time::Duration::ZERO)?;
    thread::Builder::new().spawn(move || {
        // Either the terminal or the main thread has gone.
        let _ = forward_events(&sender);
        let _ = sender.send(Input::Stop);
    })?;
    Ok(())
}

#[cfg(not(windows))]
fn forward_events(sender: &Sender<Input>) -> Option<()> {
    loop {
        let event = event::read().ok()?;
        if !event.is_key_release() {
            sender.send(Input::Event(event)).ok()?;
        }
    }
}

#[cfg(windows)]
fn forward_events(sender: &Sender<Input>) -> Option<()> {
    let mut console = super::console::Console::default();
    let next = |pause| event::poll(pause)?.then(event::read).transpose();
    loop {
        for event in console.gather(event::read().ok()?, next).ok()? {
            sender.send(Input::Event(event)).ok()?;
        }
    }
}

#[cfg(unix)]
fn forward_signals(sender: Sender<Input>) -> io::Result<()> {
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM};

    let mut signals =
        signal_hook::iterator::Signals::new([SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM])?;
    thread::Builder::new().spawn(move || {
        for signal in signals.forever() {
            let input = if signal == SIGCONT {
                Input::Continued
            } else {
                Input::Stop
            };
            if sender.send(input).is_err() {
                return;
            }
        }
    })?;
    Ok(())
}
