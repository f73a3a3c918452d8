//! The working and the answer as plain text.

use std::io::{self, Write};

use super::report::printed_rows;
use super::{Grid, Report, Room};
use crate::notation::{Line, Printer, Tone};
use crate::problem::context;
use crate::working::{Detail, Stage, Value, text};

const INDENT: usize = 2;
/// The matrices of a longer code would bury its working.
const LONGEST_BESIDE_WORKING: usize = 20;

pub(super) fn write(report: &Report, output: &mut dyn Write, width: usize) -> io::Result<()> {
    let printer = report.posed.printer(report.options.ascii);
    let mut page = Page {
        output,
        printer: &printer,
        width,
    };
    let question = &report.posed.question;
    if report.options.brief {
        page.remarks(report)?;
        return page.answer(&question.answer(), 0);
    }
    page.preamble(report)?;
    for stage in question.working(report.posed.layouts).stages() {
        page.stage(stage, report.options.why)?;
    }
    page.title("Answer")?;
    let mut answer = question.answer();
    for (_, value) in &mut answer {
        if let Value::Basis(matrix, _) = value
            && matrix.width() > LONGEST_BESIDE_WORKING
        {
            *value = text!("{}×{}; --brief prints it", matrix.height(), matrix.width()).into();
        }
    }
    page.answer(&answer, INDENT)
}

struct Page<'a> {
    output: &'a mut dyn Write,
    printer: &'a Printer,
    width: usize,
}

impl Page<'_> {
    fn line(&mut self, line: &Line, indent: usize) -> io::Result<()> {
        writeln!(self.output, "{}", line.indented(indent).text().trim_end())
    }

    fn wrapped(&mut self, line: &Line, indent: usize, hang: usize) -> io::Result<()> {
        let lines = line.wrap(self.width.saturating_sub(indent), hang);
        lines.iter().try_for_each(|line| self.line(line, indent))
    }

    fn prose(&mut self, words: &str) -> io::Result<()> {
        self.wrapped(&self.printer.line(words, Tone::Prose), 0, 0)
    }

    fn title(&mut self, title: &str) -> io::Result<()> {
        writeln!(self.output)?;
        self.prose(title)
    }

    fn preamble(&mut self, report: &Report) -> io::Result<()> {
        let question = &report.posed.question;
        self.prose(
            &report
                .problem
                .title
                .clone()
                .unwrap_or_else(|| question.heading()),
        )?;
        let context = context(
            self.printer.field(),
            question.code(),
            self.printer.style(),
            |_| false,
        );
        self.prose(&context.join(" │ "))?;
        if let Some(note) = &report.problem.note {
            self.prose(note)?;
        }
        self.remarks(report)
    }

    fn remarks(&mut self, report: &Report) -> io::Result<()> {
        for remark in &report.posed.remarks {
            self.wrapped(&remark.print(self.printer, usize::MAX), 0, 0)?;
        }
        Ok(())
    }

    fn stage(&mut self, stage: &Stage, with_reasons: bool) -> io::Result<()> {
        match &stage.side {
            Some(side) => self.title(&format!("{}: {}", side.label, stage.title))?,
            None => self.title(stage.title)?,
        }
        for given in &stage.givens {
            self.wrapped(&given.print(self.printer, usize::MAX), INDENT, INDENT)?;
        }
        let room = Room {
            width: self.width.saturating_sub(INDENT),
            row_height: None,
            has_minor_columns: true,
        };
        let layout = Grid::new(stage, self.printer, room);
        for line in layout.heading() {
            self.line(&line, INDENT)?;
        }
        let mut printed = 0;
        for cells in printed_rows(stage) {
            for line in layout.row(&cells, usize::MAX) {
                self.line(&line, INDENT)?;
            }
            if with_reasons {
                for line in stage.why(printed).lines(self.printer, Detail::FULL) {
                    self.wrapped(&line, 4 * INDENT, INDENT)?;
                }
            }
            printed += 1;
        }
        if printed < stage.table.rows() {
            let omitted = stage.table.rows() - printed;
            let note = text!(
                "⋯ {} more rows are past the limit for printing; -i shows them.",
                omitted
            );
            self.wrapped(&note.print(self.printer, usize::MAX), INDENT, 0)?;
        }
        Ok(())
    }

    /// Values are never wrapped, so that they can be copied.
    fn answer(&mut self, answer: &[(&str, Value)], indent: usize) -> io::Result<()> {
        let applicable = || answer.iter().filter(|(_, value)| *value != Value::Blank);
        let column = applicable()
            .map(|(key, _)| key.len() + 2)
            .max()
            .unwrap_or(0);
        for (key, value) in applicable() {
            let lines = match value {
                Value::List(values)
                    if matches!(
                        values.first(),
                        Some(Value::Record(_) | Value::Polynomial(..))
                    ) =>
                {
                    values
                        .iter()
                        .flat_map(|value| value.lines(self.printer, usize::MAX))
                        .collect()
                }
                _ => value.lines(self.printer, usize::MAX),
            };
            for (index, part) in lines.iter().enumerate() {
                let mut line = Line::new(if index == 0 { key } else { "" }, Tone::Label);
                line.pad_to(column);
                line.append(part);
                self.line(&line, indent)?;
            }
        }
        Ok(())
    }
}
