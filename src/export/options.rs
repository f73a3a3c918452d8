//! What is printed, and in which form.

use crate::notation::Choice;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Text,
    Markdown,
    Latex,
    Json,
    /// For a simulation alone.
    Csv,
}

impl Choice for Format {
    const ALL: &'static [(&'static str, Self)] = &[
        ("text", Self::Text),
        ("markdown", Self::Markdown),
        ("latex", Self::Latex),
        ("json", Self::Json),
        ("csv", Self::Csv),
    ];
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub format: Format,
    /// The answer alone.
    pub brief: bool,
    /// Each row is followed by its reasons.
    pub why: bool,
    /// What is asked, without working or answer.
    pub questions: bool,
    pub ascii: bool,
}

impl Options {
    /// Markdown and LaTeX have their own spelling of mathematics, which is ASCII already.
    pub(super) fn spells_ascii(self) -> bool {
        self.ascii && self.format == Format::Text
    }
}
