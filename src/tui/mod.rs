//! The workbench on a terminal. Only this module knows ratatui and crossterm.

mod app;
mod canvas;
mod events;
mod keys;
mod overlay;
mod painter;
mod terminal;
mod theme;
mod view;

use std::io;
use std::time::Duration;

use app::{App, Flow};
use events::Input;
use terminal::Screen;
use theme::Theme;

use crate::workbench::Workbench;

/// How often the screen is drawn while a search runs. At other times only input draws it.
const PROGRESS_TICK: Duration = Duration::from_millis(100);

/// Runs until the user quits or the terminal goes away, and leaves the terminal as it was.
pub fn run(workbench: Workbench) -> io::Result<()> {
    let mut app = App::new(workbench, Theme::from_environment());
    let mut screen = Screen::enter()?;
    let inputs = events::listen()?;
    loop {
        screen.draw(|buffer| app.draw(buffer))?;
        // Keys that came while drawing are all taken before drawing again.
        let first = match app.workbench.is_waiting() {
            true => inputs.recv_timeout(PROGRESS_TICK).ok(),
            false => Some(inputs.recv().unwrap_or(Input::Stop)),
        };
        for input in first.into_iter().chain(inputs.try_iter()) {
            let flow = match input {
                Input::Event(event) => app.handle(&event),
                Input::Stop => Flow::Quit,
            };
            match flow {
                Flow::Continue => {}
                Flow::Repaint => screen.forget(),
                Flow::Suspend => screen.suspend()?,
                Flow::Quit => return Ok(()),
            }
        }
    }
}

/// The width of the terminal, if there is one.
pub fn width() -> Option<usize> {
    let (columns, _) = crossterm::terminal::size().ok()?;
    Some(columns.into())
}

#[cfg(test)]
mod tests;
