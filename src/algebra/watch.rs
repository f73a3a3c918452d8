//! The link between long work and whoever waits for it.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64, Ordering};
use std::thread;
use std::time::{Duration, Instant};

#[derive(Debug, Default)]
pub struct Watch {
    is_stopped: AtomicBool,
    thousandths: AtomicU32,
    /// When the clock started, and how long the work may take.
    allowance: OnceLock<(Instant, Duration)>,
    threads: OnceLock<usize>,
}

impl Watch {
    pub fn stop(&self) {
        self.is_stopped.store(true, Ordering::Relaxed);
    }

    /// The first call counts.
    pub fn stop_after(&self, duration: Duration) {
        self.allowance.get_or_init(|| (Instant::now(), duration));
    }

    /// The first call that names a number counts. Without one, there is a thread for each core.
    pub fn use_threads(&self, count: Option<usize>) {
        if let Some(count) = count {
            self.threads.get_or_init(|| count);
        }
    }

    /// From 0 to 1: of the work, or of its time if that will run out first.
    pub fn progress(&self) -> f64 {
        let done = f64::from(self.thousandths.load(Ordering::Relaxed)) / 1000.0;
        let spent =
            |(start, allowed): &(Instant, Duration)| start.elapsed().div_duration_f64(*allowed);
        self.allowance.get().map_or(0.0, spent).max(done).min(1.0)
    }

    /// `None` means that the work should end, so that `?` can end it.
    pub fn check(&self) -> Option<()> {
        let is_spent = |(start, allowed): &(Instant, Duration)| start.elapsed() >= *allowed;
        let is_late = self.allowance.get().is_some_and(is_spent);
        (!is_late && !self.is_stopped.load(Ordering::Relaxed)).then_some(())
    }

    /// Reports progress, and checks.
    pub fn report(&self, done: f64, total: f64) -> Option<()> {
        let thousandths = (1000.0 * done / total).min(1000.0) as u32;
        self.thousandths.store(thousandths, Ordering::Relaxed);
        self.check()
    }

    /// Shares parts 0, 1, … among the threads. They start in that order and each is finished, so
    /// a search that stops at its first find has seen every earlier part. `None` if it ended early.
    pub fn share(&self, parts: u64, work: impl Fn(u64) -> Option<()> + Sync) -> Option<()> {
        let (next, is_cut) = (AtomicU64::new(0), AtomicBool::new(false));
        let take_parts = || {
            while !is_cut.load(Ordering::Relaxed) {
                let part = next.fetch_add(1, Ordering::Relaxed);
                if part >= parts {
                    return;
                }
                if self
                    .report(part as f64, parts as f64)
                    .and_then(|()| work(part))
                    .is_none()
                {
                    is_cut.store(true, Ordering::Relaxed);
                }
            }
        };
        let cores = || thread::available_parallelism().map_or(1, usize::from);
        let threads = *self.threads.get_or_init(cores) as u64;
        thread::scope(|scope| {
            for _ in 1..threads.min(parts) {
                // If the system refuses a thread, the others do its share.
                let _ = thread::Builder::new().spawn_scoped(scope, take_parts);
            }
            take_parts();
        });
        (!is_cut.into_inner()).then_some(())
    }
}
