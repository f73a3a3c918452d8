//! A picture in characters, which stands above a stage's rows.

use crate::notation::{Line, Printer, Tone};

/// The most that a picture may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Space {
    pub width: usize,
    pub height: usize,
}

/// It grows to hold what is put on it. Later marks cover earlier ones.
pub(super) struct Sketch<'a> {
    printer: &'a Printer,
    rows: Vec<Vec<(char, Tone)>>,
}

impl<'a> Sketch<'a> {
    pub fn new(printer: &'a Printer) -> Self {
        Self {
            printer,
            rows: Vec::new(),
        }
    }

    /// As it will be spelled.
    pub fn width_of(&self, text: &str) -> usize {
        self.printer.line(text, Tone::Math).width()
    }

    pub fn put(&mut self, column: usize, row: usize, text: &str, tone: Tone) {
        if self.rows.len() <= row {
            self.rows.resize(row + 1, Vec::new());
        }
        let cells = &mut self.rows[row];
        for (column, character) in (column..).zip(self.printer.line(text, tone).text().chars()) {
            if cells.len() <= column {
                cells.resize(column + 1, (' ', Tone::Prose));
            }
            cells[column] = (character, tone);
        }
    }

    pub fn put_centred(&mut self, column: usize, row: usize, text: &str, tone: Tone) {
        self.put(
            column.saturating_sub(self.width_of(text) / 2),
            row,
            text,
            tone,
        );
    }

    /// Its last character stands just before `end`.
    pub fn put_before(&mut self, end: usize, row: usize, text: &str, tone: Tone) {
        self.put(end.saturating_sub(self.width_of(text)), row, text, tone);
    }

    pub fn lines(self) -> Vec<Line> {
        let line = |cells: Vec<(char, Tone)>| {
            let mut line = Line::default();
            for (character, tone) in cells {
                line.push(character.encode_utf8(&mut [0; 4]), tone);
            }
            line
        };
        self.rows.into_iter().map(line).collect()
    }
}
