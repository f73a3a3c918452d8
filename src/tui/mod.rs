//! The workbench on a terminal. Only this module knows ratatui and crossterm.

mod app;
mod canvas;
#[cfg(any(windows, test))]
mod console;
mod events;
mod files;
mod focus;
mod keys;
mod overlay;
mod painter;
mod record_file;
mod session;
mod sliding;
mod state_folder;
mod terminal;
mod theme;
mod view;
mod watch;

pub use record_file::RecordFile;
pub use session::run;
pub use state_folder::read_bookmark;

/// The width of the terminal, if there is one.
pub fn width() -> Option<usize> {
    let (columns, _) = crossterm::terminal::size().ok()?;
    Some(columns.into())
}

#[cfg(test)]
mod tests;
