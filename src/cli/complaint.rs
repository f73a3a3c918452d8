//! Errors as they are written to standard error.

use std::io::{self, Write};

use crate::notation::{Line, Tone, to_ascii};
use crate::problem::{InputError, PresetError, Problem};

/// How many characters are quoted on each side of a fault.
const CONTEXT: usize = 36;

#[derive(Debug, thiserror::Error)]
pub(super) enum Complaint {
    #[error("{error}")]
    Input { error: InputError, typed: String },
    #[error(transparent)]
    Preset(#[from] PresetError),
    #[error(transparent)]
    Stream(#[from] io::Error),
    #[error("{0}")]
    Impossible(String),
    #[error("the workbench needs a terminal; `cyclotome --help` lists the commands that print")]
    NoTerminal,
}

impl Complaint {
    pub fn input(problem: &Problem, error: InputError) -> Self {
        let typed = problem.input(error.key).into();
        Self::Input { error, typed }
    }

    pub fn write(&self, output: &mut dyn Write, ascii: bool) -> io::Result<()> {
        let line = |text: &str| match ascii {
            true => Line::new(&to_ascii(text), Tone::Prose),
            false => Line::new(text, Tone::Prose),
        };
        writeln!(output, "error: {}", line(&self.to_string()).text())?;
        let Self::Input { error, typed } = self else {
            return Ok(());
        };
        if typed.is_empty() {
            return Ok(());
        }
        let part = |range| typed.get(range).unwrap_or("");
        let before = line(&tail(part(0..error.span.start)));
        let fault = line(&head(part(error.span.clone()), 2 * CONTEXT));
        let after = line(&head(part(error.span.end..typed.len()), CONTEXT));
        writeln!(
            output,
            "  {}{}{}",
            before.text(),
            fault.text(),
            after.text()
        )?;
        writeln!(
            output,
            "  {}{}",
            " ".repeat(before.width()),
            "^".repeat(fault.width().max(1))
        )
    }
}

fn head(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

fn tail(text: &str) -> String {
    match text.char_indices().nth_back(CONTEXT) {
        Some((start, _)) if start > 0 => format!("…{}", &text[start..]),
        _ => text.into(),
    }
}
