//! Plain text.

use std::io::{self, Write};
use std::ops::Range;

use super::page::{Level, Page};
use super::printed::{printed_picture, printed_rows};
use super::{Grid, Room};
use crate::notation::{Line, Printer, Tone};
use crate::working::{Detail, Exhibit, Stage};

const INDENT: usize = 2;

pub(super) struct Plain<'a> {
    output: &'a mut dyn Write,
    width: usize,
    is_blank: bool,
    /// Whether what comes now stands under a stage's heading.
    is_indented: bool,
}

fn grid<'a>(stage: &'a Stage, printer: &'a Printer, width: usize) -> Grid<'a> {
    let room = Room {
        width,
        row_height: None,
        has_minor_columns: true,
    };
    Grid::new(stage, printer, room)
}

/// Some rows of a stage under their heading, for the clipboard.
pub fn excerpt(stage: &Stage, rows: Range<usize>, printer: &Printer) -> String {
    const WIDTH: usize = 200;
    let grid = grid(stage, printer, WIDTH);
    let rows = rows.flat_map(|row| grid.row(&stage.table.cells(row), usize::MAX));
    grid.heading()
        .into_iter()
        .chain(rows)
        .map(|line| format!("{}\n", line.text().trim_end()))
        .collect()
}

impl<'a> Plain<'a> {
    pub fn new(output: &'a mut dyn Write, width: usize) -> Self {
        Self {
            output,
            width,
            is_blank: true,
            is_indented: false,
        }
    }

    fn line(&mut self, line: &Line, indent: usize) -> io::Result<()> {
        self.is_blank = false;
        writeln!(self.output, "{}", line.indented(indent).text().trim_end())
    }

    fn wrapped(&mut self, line: &Line, indent: usize, hang: usize) -> io::Result<()> {
        let lines = line.wrap(self.width.saturating_sub(indent), hang);
        lines.iter().try_for_each(|line| self.line(line, indent))
    }

    fn indent(&self) -> usize {
        if self.is_indented { INDENT } else { 0 }
    }
}

impl Page for Plain<'_> {
    fn begin(&mut self, title: Option<&Line>) -> io::Result<()> {
        title.map_or(Ok(()), |title| self.wrapped(title, 0, 0))
    }

    fn heading(&mut self, level: Level, title: &Line) -> io::Result<()> {
        if !self.is_blank {
            writeln!(self.output)?;
        }
        self.is_indented = level == Level::Stage;
        self.wrapped(title, 0, 0)?;
        if level == Level::Problem {
            writeln!(self.output, "{}", "=".repeat(title.width().min(self.width)))?;
        }
        Ok(())
    }

    fn paragraph(&mut self, line: &Line) -> io::Result<()> {
        self.wrapped(line, self.indent(), self.indent())
    }

    fn item(&mut self, label: &Line, words: &Line, marks: &Line) -> io::Result<()> {
        self.is_indented = false;
        let mut line = label.clone();
        if label.width() > 0 {
            writeln!(self.output)?;
            line.push(" ", Tone::Prose);
        }
        let hang = line.width();
        line.append(words);
        let mut lines = line.wrap(self.width, hang);
        if marks.width() > 0 {
            let margin = self.width.saturating_sub(marks.width());
            let mut last = lines
                .pop_if(|last| last.width() < margin)
                .unwrap_or_default();
            last.pad_to(margin);
            last.append(marks);
            lines.push(last);
        }
        lines.iter().try_for_each(|line| self.line(line, 0))
    }

    fn exhibit(&mut self, exhibit: &Exhibit, printer: &Printer) -> io::Result<()> {
        for line in exhibit.lines(printer, usize::MAX) {
            match exhibit.value.is_rigid() {
                true => self.line(&line, INDENT)?,
                false => self.wrapped(&line, INDENT, 2 * INDENT)?,
            }
        }
        Ok(())
    }

    fn stage(&mut self, stage: &Stage, printer: &Printer, with_reasons: bool) -> io::Result<usize> {
        for given in &stage.givens {
            self.paragraph(&given.print(printer, usize::MAX))?;
        }
        for line in
            printed_picture(stage, printer, self.width.saturating_sub(INDENT)).lines(printer)
        {
            self.line(&line, INDENT)?;
        }
        let grid = grid(stage, printer, self.width.saturating_sub(INDENT));
        for line in grid.heading() {
            self.line(&line, INDENT)?;
        }
        let mut printed = 0;
        for cells in printed_rows(stage) {
            for line in grid.row(&cells, usize::MAX) {
                self.line(&line, INDENT)?;
            }
            if with_reasons {
                for line in stage.why(printed).lines(printer, Detail::FULL) {
                    self.wrapped(&line, 4 * INDENT, INDENT)?;
                }
            }
            printed += 1;
        }
        Ok(printed)
    }
}
