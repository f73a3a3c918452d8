//! Markdown and LaTeX, which differ in their markup but share their mathematics and their tables.

use std::io::{self, Write};

use super::page::{Level, Page};
use super::printed::{printed_picture, printed_rows};
use crate::notation::{Line, Printer, Style, Tone, abridged, to_latex};
use crate::working::{Detail, Exhibit, Sketch, Stage, Value};

/// The most terms of a value, and the most rows and columns of a matrix, that a page can hold.
const MOST_TERMS: usize = 512;
const MOST_ENTRIES: usize = 40;

pub(super) enum Row {
    Cells(Vec<String>),
    /// A reason for the row above.
    Reason(String),
}

pub(super) struct Table {
    /// Empty if the table needs none.
    pub headings: Vec<String>,
    /// How many characters each column would like.
    pub widths: Vec<usize>,
    pub rows: Vec<Row>,
}

pub(super) trait Markup {
    /// What lets a formula break across lines.
    const GAP: &str;
    /// Whether pictures are shown as text, where only ASCII is sure to keep its columns.
    const DRAWS_IN_ASCII: bool;

    fn begin(&self, title: Option<String>) -> String;

    fn end(&self) -> &'static str;

    fn heading(&self, level: Level, title: &str) -> String;

    /// A paragraph with a label, such as a part of a question. Both are safe already.
    fn labelled(&self, label: &str, words: &str) -> String;

    /// What follows a question to give its marks, which are safe already.
    fn marks(&self, marks: &str) -> String;

    /// A given, on a line of its own.
    fn displayed(&self, given: &str) -> String;

    /// Someone's words, which must never act as markup.
    fn prose(&self, words: &str) -> String;

    fn formula(&self, latex: &str) -> String;

    /// A formula that cannot be broken.
    fn block(&self, latex: &str) -> String;

    /// A row of entries that line up with other rows, as they do in `text`.
    fn aligned(&self, entries: &[String], text: &Line) -> String;

    /// A line in a table.
    fn cell(&self, line: &Line) -> String {
        self.line(line)
    }

    fn table(&self, table: &Table) -> String;

    fn picture(&self, sketch: &Sketch, printer: &Printer) -> String;

    /// Words and formulas together.
    fn line(&self, line: &Line) -> String {
        let span = |text: &str, tone| match tone {
            Tone::Math | Tone::Struck if !text.trim().is_empty() => {
                let [before, after] = [text.starts_with(' '), text.ends_with(' ')]
                    .map(|has| if has { " " } else { "" });
                format!(
                    "{before}{}{after}",
                    self.formula(&to_latex(text, Self::GAP))
                )
            }
            _ => self.prose(text),
        };
        line.spans()
            .iter()
            .map(|part| span(&part.text, part.tone))
            .collect()
    }
}

pub(super) struct Typeset<'a, M> {
    pub markup: M,
    pub output: &'a mut dyn Write,
}

impl<M: Markup> Typeset<'_, M> {
    fn line(&self, line: &Line) -> String {
        self.markup.line(line)
    }

    fn value(&self, value: &Value, printer: &Printer) -> String {
        let entry = |value: &Value| {
            to_latex(
                &Value::List(vec![value.clone()]).print(printer, MOST_TERMS),
                "",
            )
        };
        match value {
            Value::Basis(matrix, frame) => {
                self.value(&frame.apply(matrix, printer.style().order), printer)
            }
            Value::Matrix(matrix, _) if matrix.height() == 0 => String::new(),
            Value::Matrix(matrix, over) => {
                let row = |row: &Vec<_>| {
                    abridged(
                        row.iter(),
                        MOST_ENTRIES,
                        |&e| entry(&Value::Element(e, *over)),
                        || "\\cdots".into(),
                    )
                    .join("&")
                };
                let rows = abridged(matrix.rows().iter(), MOST_ENTRIES, row, || "\\vdots".into());
                let columns = "c".repeat(matrix.width().min(MOST_ENTRIES + 1));
                self.markup.block(&format!(
                    "\\left[\\begin{{array}}{{{columns}}}{}\\end{{array}}\\right]",
                    rows.join("\\\\")
                ))
            }
            Value::Aligned(values) => self.markup.aligned(
                &abridged(values.iter(), 2 * MOST_ENTRIES, entry, || "\\cdots".into()),
                &value.lines(printer, 2 * MOST_ENTRIES)[0],
            ),
            _ => self.markup.cell(&value.lines(printer, MOST_TERMS)[0]),
        }
    }

    fn row(&self, cells: &[Value], printer: &Printer, widths: &mut [usize]) -> Row {
        for (width, cell) in widths.iter_mut().zip(cells) {
            *width = cell
                .lines(printer, MOST_ENTRIES)
                .iter()
                .map(Line::width)
                .fold(*width, usize::max);
        }
        Row::Cells(cells.iter().map(|cell| self.value(cell, printer)).collect())
    }
}

impl<M: Markup> Page for Typeset<'_, M> {
    fn begin(&mut self, title: Option<&Line>) -> io::Result<()> {
        let opening = self.markup.begin(title.map(|title| self.line(title)));
        write!(self.output, "{opening}")
    }

    fn heading(&mut self, level: Level, title: &Line) -> io::Result<()> {
        let heading = self.markup.heading(level, &self.line(title));
        writeln!(self.output, "{heading}\n")
    }

    fn paragraph(&mut self, line: &Line) -> io::Result<()> {
        let paragraph = self.line(line);
        writeln!(self.output, "{}\n", paragraph.trim_start())
    }

    fn item(&mut self, label: &Line, words: &Line, marks: &Line) -> io::Result<()> {
        let mut item = self.line(words);
        if marks.width() > 0 {
            item += &self.markup.marks(&self.line(marks));
        }
        if label.width() > 0 {
            item = self.markup.labelled(&self.line(label), &item);
        }
        writeln!(self.output, "{}\n", item.trim_start())
    }

    fn exhibit(&mut self, exhibit: &Exhibit, printer: &Printer) -> io::Result<()> {
        let name = self
            .markup
            .cell(&Line::new(&format!("{} = ", exhibit.name), Tone::Math));
        let given = name + &self.value(&exhibit.value, printer);
        writeln!(self.output, "{}\n", self.markup.displayed(&given))
    }

    fn stage(&mut self, stage: &Stage, printer: &Printer, with_reasons: bool) -> io::Result<usize> {
        for given in &stage.givens {
            self.paragraph(&given.print(printer, MOST_TERMS))?;
        }
        let style = Style {
            ascii: M::DRAWS_IN_ASCII,
            ..printer.style()
        };
        let drawing = Printer::new(printer.alphabet(), style);
        let sketch = printed_picture(stage, &drawing, usize::MAX);
        if !sketch.is_empty() {
            writeln!(self.output, "{}\n", self.markup.picture(&sketch, &drawing))?;
        }
        let heading = |column: &crate::working::Column| match &column.heading_value {
            Some(value) => self.value(value, printer),
            None => self.markup.cell(&Line::new(&column.heading, Tone::Math)),
        };
        let mut table = Table {
            headings: stage.columns.iter().map(heading).collect(),
            widths: stage
                .columns
                .iter()
                .map(|column| column.heading.chars().count())
                .collect(),
            rows: Vec::new(),
        };
        if table.headings.iter().all(String::is_empty) {
            table.headings.clear();
        }
        let mut printed = 0;
        for cells in printed_rows(stage) {
            table
                .rows
                .push(self.row(&cells, printer, &mut table.widths));
            if with_reasons {
                let reasons = stage.why(printed).lines(printer, Detail::TYPESET);
                table.rows.extend(
                    reasons
                        .iter()
                        .map(|line| Row::Reason(self.markup.cell(line))),
                );
            }
            printed += 1;
        }
        writeln!(self.output, "{}", self.markup.table(&table))?;
        Ok(printed)
    }

    fn end(&mut self) -> io::Result<()> {
        write!(self.output, "{}", self.markup.end())
    }
}
