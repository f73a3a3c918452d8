//! Taking the terminal over, and giving it back whatever happens.

use std::io::{self, Write};
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::clipboard::CopyToClipboard;
use crossterm::cursor::Show;
use crossterm::execute;
use crossterm::terminal::{
    Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen, disable_raw_mode,
    enable_raw_mode, size,
};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::painter::paint;

static IS_TAKEN: AtomicBool = AtomicBool::new(false);

pub(super) struct Screen {
    /// What the terminal shows, unless it has to be cleared first.
    shown: Option<Buffer>,
    has_mouse: bool,
}

impl Screen {
    pub fn enter() -> io::Result<Self> {
        static HOOK: Once = Once::new();
        HOOK.call_once(|| {
            let report = std::panic::take_hook();
            std::panic::set_hook(Box::new(move |panic| {
                give_back();
                report(panic);
            }));
        });
        let screen = Self {
            shown: None,
            has_mouse: false,
        };
        take()?;
        Ok(screen)
    }

    /// `render` returns the place of the caret, if there is one.
    pub fn draw(&mut self, render: impl FnOnce(&mut Buffer) -> Option<Position>) -> io::Result<()> {
        let (columns, rows) = size()?;
        let area = Rect::new(0, 0, columns, rows);
        let mut next = Buffer::empty(area);
        let caret = render(&mut next);
        let frame = match self.shown.take().filter(|shown| shown.area == area) {
            Some(shown) => paint(&shown, &next, caret),
            None => format!(
                "{}{}",
                Clear(ClearType::All),
                paint(&Buffer::empty(area), &next, caret)
            ),
        };
        self.shown = Some(next);
        let mut output = io::stdout().lock();
        output.write_all(frame.as_bytes())?;
        output.flush()
    }

    pub fn use_mouse(&mut self, wanted: bool) -> io::Result<()> {
        if std::mem::replace(&mut self.has_mouse, wanted) == wanted {
            return Ok(());
        }
        capture_mouse(wanted)
    }

    /// Through the terminal, so that it reaches the clipboard at the far end of an SSH line.
    pub fn copy(&self, text: &str) -> io::Result<()> {
        execute!(io::stdout(), CopyToClipboard::to_clipboard_from(text))
    }

    /// The next frame is drawn from nothing.
    pub fn forget(&mut self) {
        self.shown = None;
    }

    /// Returns once the shell has resumed the program. The whole job is stopped, as the terminal
    /// would do it, since a script that waits for this program would otherwise hold the shell up.
    pub fn suspend(&mut self) -> io::Result<()> {
        give_back();
        #[cfg(unix)]
        rustix::process::kill_current_process_group(rustix::process::Signal::TSTP)?;
        self.take_again()
    }

    /// Whatever has been done to the terminal since it was taken.
    pub fn take_again(&mut self) -> io::Result<()> {
        give_back();
        self.forget();
        self.has_mouse = false;
        take()
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        give_back();
    }
}

/// Only buttons and the wheel. crossterm's capture also reports every movement, which floods a
/// slow link.
#[cfg(not(windows))]
fn capture_mouse(wanted: bool) -> io::Result<()> {
    const ON: &str = "\x1b[?1000h\x1b[?1006h";
    const OFF: &str = "\x1b[?1006l\x1b[?1000l";
    let escapes = if wanted { ON } else { OFF };
    execute!(io::stdout(), crossterm::style::Print(escapes))
}

/// A console reports the mouse only if it is asked through its own interface.
#[cfg(windows)]
fn capture_mouse(wanted: bool) -> io::Result<()> {
    match wanted {
        true => execute!(io::stdout(), crossterm::event::EnableMouseCapture),
        false => execute!(io::stdout(), crossterm::event::DisableMouseCapture),
    }
}

fn take() -> io::Result<()> {
    // This also switches a console's escape sequences on, and every frame is drawn with them.
    #[cfg(windows)]
    if !crossterm::ansi_support::supports_ansi() {
        return Err(io::Error::other(
            "this console is too old to show the workbench; use Windows Terminal",
        ));
    }
    IS_TAKEN.store(true, Ordering::SeqCst);
    enable_raw_mode()?;
    execute!(io::stdout(), EnterAlternateScreen)?;
    // crossterm cannot read the brackets from a Windows console.
    #[cfg(not(windows))]
    execute!(io::stdout(), crossterm::event::EnableBracketedPaste)?;
    Ok(())
}

/// Safe to repeat. Errors are ignored, as the terminal may be gone.
fn give_back() {
    if IS_TAKEN.swap(false, Ordering::SeqCst) {
        let _ = capture_mouse(false);
        #[cfg(not(windows))]
        let _ = execute!(io::stdout(), crossterm::event::DisableBracketedPaste);
        let _ = execute!(io::stdout(), LeaveAlternateScreen, Show);
        let _ = disable_raw_mode();
    }
}
