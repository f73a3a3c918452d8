//! What is printed, and in which form.

use std::io::{self, Write};

use super::{json, text};
use crate::notation::Choice;
use crate::problem::{Posed, Problem};
use crate::working::{Stage, Value};

/// One stage prints at most this many rows, and about this many numbers.
const MAX_ROWS: usize = 1 << 16;
const MAX_NUMBERS: usize = 1 << 22;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Text,
    Json,
}

impl Choice for Format {
    const ALL: &'static [(&'static str, Self)] = &[("text", Self::Text), ("json", Self::Json)];
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub format: Format,
    /// The answer alone.
    pub brief: bool,
    /// Each row is followed by its reasons.
    pub why: bool,
    pub ascii: bool,
}

pub struct Report<'a> {
    pub problem: &'a Problem,
    pub posed: &'a Posed,
    pub options: Options,
}

impl Report<'_> {
    /// Tables are wrapped to `width` columns.
    pub fn write(&self, output: &mut dyn Write, width: usize) -> io::Result<()> {
        match self.options.format {
            Format::Text => text::write(self, output, width),
            Format::Json => json::write(self, output),
        }
    }
}

/// The first rows of a stage, as many as the limits allow.
pub(super) fn printed_rows(stage: &Stage) -> impl Iterator<Item = Vec<Value>> {
    let mut numbers = 0;
    (0..stage.table.rows().min(MAX_ROWS)).map_while(move |row| {
        let cells = (numbers < MAX_NUMBERS).then(|| stage.table.cells(row))?;
        numbers += cells.iter().map(Value::size).sum::<usize>();
        Some(cells)
    })
}
