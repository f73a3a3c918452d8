//! What an overlay must do while it has the keys, and what it may ask for in return.

use crossterm::event::Event;
use ratatui::layout::Rect;

use super::canvas::Canvas;
use super::keys::Command;
use crate::problem::Syllabus;
use crate::workbench::Workbench;

/// A key's label, and a word for what it does.
pub(super) type Hint = (&'static str, &'static str);

pub(super) trait Overlay {
    fn handle(&mut self, event: &Event, workbench: &mut Workbench) -> Reply;

    /// `area` lies between the header and the footer.
    fn draw(&mut self, canvas: &mut Canvas, area: Rect, workbench: &Workbench);

    fn hints(&self) -> Vec<Hint>;

    /// Whether its area is only that of the Why box.
    fn is_in_why_box(&self) -> bool {
        false
    }
}

pub(super) enum Reply {
    Stay,
    Close,
    /// Close, but keep what was typed.
    SetAside,
    Become(Box<dyn Overlay>),
    /// Close, and do as this key would.
    Obey(Command),
    /// Close, and start revising these topics.
    Revise(Syllabus),
    Quit,
}
