//! The link between long work and whoever waits for it.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::time::{Duration, Instant};

#[derive(Debug, Default)]
pub struct Watch {
    is_stopped: AtomicBool,
    thousandths: AtomicU32,
    deadline: OnceLock<Instant>,
}

impl Watch {
    pub fn stop(&self) {
        self.is_stopped.store(true, Ordering::Relaxed);
    }

    pub fn stop_after(&self, duration: Duration) {
        if let Some(deadline) = Instant::now().checked_add(duration) {
            self.deadline.get_or_init(|| deadline);
        }
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        f64::from(self.thousandths.load(Ordering::Relaxed)) / 1000.0
    }

    /// Reports progress. `None` means that the work should end, so that `?` can end it.
    pub fn report(&self, done: f64, total: f64) -> Option<()> {
        self.thousandths.store(
            (1000.0 * done / total).min(1000.0) as u32,
            Ordering::Relaxed,
        );
        let is_late = self
            .deadline
            .get()
            .is_some_and(|&deadline| Instant::now() >= deadline);
        (!is_late && !self.is_stopped.load(Ordering::Relaxed)).then_some(())
    }
}
