//! Ctrl-C as a request to stop a search and print what it has.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};

use signal_hook::consts::SIGINT;
use signal_hook::flag::{register, register_conditional_default};

/// Whether Ctrl-C ends the program as usual. Ctrl-C itself sets it, so a second one always does.
static IS_FATAL: LazyLock<Arc<AtomicBool>> = LazyLock::new(|| {
    let flag = Arc::new(AtomicBool::new(true));
    // If the system refuses, Ctrl-C just ends the program.
    let _ = register_conditional_default(SIGINT, flag.clone())
        .and_then(|_| register(SIGINT, flag.clone()));
    flag
});

/// One Ctrl-C is caught for as long as this is kept.
pub(super) struct Interrupt(());

impl Interrupt {
    pub fn catch() -> Self {
        IS_FATAL.store(false, Ordering::SeqCst);
        Self(())
    }

    pub fn has_come(&self) -> bool {
        IS_FATAL.load(Ordering::SeqCst)
    }
}

impl Drop for Interrupt {
    fn drop(&mut self) {
        IS_FATAL.store(true, Ordering::SeqCst);
    }
}
