//! Tones as terminal styles: the default colours, and a few named ones.

use ratatui::style::{Color, Modifier, Style};

use crate::notation::Tone;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Theme {
    pub has_colour: bool,
}

impl Theme {
    /// crossterm's own handling of `NO_COLOR` also drops bold and reverse, so no colour reaches it.
    pub fn from_environment() -> Self {
        let no_colour = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        Self {
            has_colour: !no_colour,
        }
    }

    pub fn style(self, tone: Tone) -> Style {
        let (colour, modifier) = match tone {
            Tone::Prose | Tone::Math => (None, Modifier::empty()),
            Tone::Label => (Some(Color::Cyan), Modifier::empty()),
            Tone::Faint => (None, Modifier::DIM),
            Tone::Struck => (None, Modifier::DIM | Modifier::CROSSED_OUT),
            Tone::Good => (Some(Color::Green), Modifier::empty()),
            Tone::Bad => (Some(Color::Red), Modifier::empty()),
            Tone::Strong => (Some(Color::Yellow), Modifier::BOLD),
            Tone::Cursor => (None, Modifier::REVERSED),
        };
        let style = Style::new().add_modifier(modifier);
        match colour {
            Some(colour) if self.has_colour => style.fg(colour),
            _ => style,
        }
    }
}
