//! A sign of life on the terminal, while a command works without printing.
//!
//! It goes to standard error, and only if that is a terminal. A search that knows how far it has
//! come shows a bar, and any other work shows the time that it has taken.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use super::interrupt::Interrupt;
use crate::export::Options;
use crate::problem::Question;
use crate::progress::Monitor;

const STEPS: u64 = 1000;
const TICK: Duration = Duration::from_millis(100);
/// How long the terminal may stay as it is.
const PATIENCE: Duration = Duration::from_millis(600);

static SIGN: Mutex<Sign> = Mutex::new(Sign {
    bar: None,
    quiet_since: None,
    search: None,
});

struct Sign {
    bar: Option<ProgressBar>,
    /// `None` in the middle of a printed line.
    quiet_since: Option<Instant>,
    search: Option<Arc<Monitor>>,
}

fn sign() -> MutexGuard<'static, Sign> {
    SIGN.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Sign {
    fn clear(&mut self) {
        self.bar.take().inspect(ProgressBar::finish_and_clear);
    }

    fn refresh(&mut self, taken: Duration) {
        if self
            .quiet_since
            .is_none_or(|since| since.elapsed() < PATIENCE)
        {
            return;
        }
        let done = self
            .search
            .as_ref()
            .map(|monitor| monitor.progress())
            .filter(|&done| done > 0.0);
        let template = match done {
            Some(_) => "working [{bar:40}] {percent}%  Ctrl-C stops".into(),
            None => format!("working, {} s so far  Ctrl-C stops", taken.as_secs()),
        };
        let style = ProgressStyle::with_template(&template)
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = self.bar.get_or_insert_with(|| ProgressBar::new(STEPS));
        bar.set_style(style.progress_chars("#>-"));
        bar.set_position((done.unwrap_or(0.0) * STEPS as f64) as u64);
        bar.tick();
    }
}

/// Calls `tick` now and then until the work is done.
fn ticking<R>(work: impl FnOnce() -> R, tick: impl Fn() + Send) -> R {
    std::thread::scope(|scope| {
        let (sender, receiver) = channel::<()>();
        // Without a thread, the work goes on unwatched.
        let _ = std::thread::Builder::new().spawn_scoped(scope, move || {
            while receiver.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                tick();
            }
        });
        let result = work();
        drop(sender);
        result
    })
}

/// All that the work prints must go through a [`Clearing`].
pub(super) fn watched<R>(work: impl FnOnce() -> R) -> R {
    if !io::stderr().is_terminal() {
        return work();
    }
    let start = Instant::now();
    sign().quiet_since = Some(start);
    let result = ticking(work, || sign().refresh(start.elapsed()));
    sign().clear();
    result
}

/// Ctrl-C ends a search that keeps what it has found, and otherwise the program.
pub(super) fn search(question: &Question, options: Options) {
    if options.questions || !question.is_slow() {
        return;
    }
    let monitor = Arc::new(Monitor::default());
    sign().search = Some(monitor.clone());
    let interrupt = question.keeps_partial_result().then(Interrupt::catch);
    let heed_interrupt = || {
        if interrupt.as_ref().is_some_and(Interrupt::has_come) {
            monitor.stop();
        }
    };
    ticking(|| question.search(&monitor), heed_interrupt);
    sign().search = None;
}

/// A stream that takes the sign away before it writes to the terminal.
pub(super) struct Clearing<W> {
    stream: W,
    is_terminal: bool,
}

pub(super) fn clearing<W: IsTerminal>(stream: W) -> Clearing<W> {
    Clearing {
        is_terminal: stream.is_terminal(),
        stream,
    }
}

impl<W: Write> Write for Clearing<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if !self.is_terminal {
            return self.stream.write(bytes);
        }
        let mut sign = sign();
        sign.clear();
        sign.quiet_since = bytes.ends_with(b"\n").then(Instant::now);
        self.stream.write_all(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stream.flush()
    }
}
