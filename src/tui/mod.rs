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

use app::{App, Flow};
use events::Input;
use terminal::Screen;
use theme::Theme;

use crate::workbench::Workbench;

/// Runs until the user quits or the terminal goes away, and leaves the terminal as it was.
pub fn run(workbench: Workbench) -> io::Result<()> {
    let mut app = App::new(workbench, Theme::from_environment());
    let mut screen = Screen::enter()?;
    let inputs = events::listen()?;
    loop {
        screen.draw(|buffer| app.draw(buffer))?;
        // Keys that came while drawing are all taken before drawing again.
        let first = inputs.recv().unwrap_or(Input::Stop);
        for input in [first].into_iter().chain(inputs.try_iter()) {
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
