//! What opens over the panes and takes the keys until it is closed.

mod entry;
mod form;
mod pager;
mod palette;
mod picker;
mod prompt;
mod quiz;
mod readings;
mod saver;
mod student_page;

use crossterm::event::Event;
pub(super) use form::Form;
pub(super) use pager::{arithmetic, help};
pub(super) use palette::Palette;
pub(super) use picker::Picker;
pub(super) use prompt::Prompt;
pub(super) use quiz::Quiz;
pub(super) use readings::{idea, question};
pub(super) use saver::Saver;
pub(super) use student_page::StudentPage;

pub(super) use super::focus::{Hint, Overlay, Reply};
use super::keys::Key;

fn key_of(event: &Event) -> Option<Key> {
    Key::of(&event.as_key_event()?)
}
