//! The rows of a matrix or of a list of words, however they were typed or printed.

mod alist;
mod cleaning;
mod sparse;
#[cfg(test)]
mod tests;

use std::ops::Range;

pub use alist::read_alist;
use cleaning::{
    brackets_to_row_ends, dots_to_zeros, drop_headings, drop_latex, drop_name, drop_wrapper,
    join_continued_lines,
};
pub use sparse::{read_sparse, write_sparse};

use super::{ReadError, Source};

const TRANSPOSES: [&str; 7] = ["'", ".T", "^T", "^{T}", "ᵀ", "^\\top", "^{\\top}"];

#[derive(Clone, Debug)]
pub struct Row {
    text: String,
    /// Its bytes in the whole. A row that was printed in blocks has those of its first piece.
    span: Range<usize>,
}

impl Row {
    fn of(source: Source) -> Self {
        Self {
            text: source.text.into(),
            span: source.span(),
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn error(&self, message: impl Into<String>) -> ReadError {
        ReadError {
            message: message.into(),
            span: self.span.clone(),
        }
    }

    /// Places a fault of `read` in the whole.
    pub fn read<T>(
        &self,
        read: impl FnOnce(Source) -> Result<T, ReadError>,
    ) -> Result<T, ReadError> {
        read(Source::new(&self.text)).map_err(|error| {
            let (Range { start, end }, offset) = (error.span, self.span.start);
            let whole = self.error(error.message);
            match self.text.len() == self.span.len() {
                true => ReadError {
                    span: offset + start..offset + end,
                    ..whole
                },
                false => whole,
            }
        })
    }

    /// Two or more runs of digits, all of one length above 1, as rows of their own.
    pub fn packed_groups(&self) -> Option<Vec<Self>> {
        let groups = Source::new(&self.text).pieces(|c| c.is_whitespace() || c == ',');
        let length = groups.first()?.text.len();
        let is_row = |group: &Source| {
            group.text.len() == length && group.text.chars().all(|c| c.is_ascii_digit())
        };
        let placed = |group: &Source| Self {
            text: group.text.into(),
            span: match self.text.len() == self.span.len() {
                true => self.span.start + group.span().start..self.span.start + group.span().end,
                false => self.span.clone(),
            },
        };
        let are_rows = length > 1 && groups.len() > 1 && groups.iter().all(is_row);
        are_rows.then(|| groups.iter().map(placed).collect())
    }
}

pub fn split_rows(source: Source) -> Result<Vec<Row>, ReadError> {
    let mut text = source.text.to_string();
    let at = |range: Range<usize>, message: &str| source.slice(range).error(message);
    drop_name(&mut text);
    drop_latex(&mut text);
    let end = text.trim_end_matches(|c: char| c.is_whitespace() || ";,".contains(c));
    let is_quoted = end.trim_start().starts_with('\'');
    if let Some(mark) = TRANSPOSES.iter().find(|mark| end.ends_with(**mark))
        && !is_quoted
        && source.text[..end.len() - mark.len()]
            .trim_end()
            .ends_with([']', ')', '}'])
    {
        let message = "this stands for the transpose of the matrix; paste the transpose itself";
        return Err(at(end.len() - mark.len()..end.len(), message));
    }
    join_continued_lines(&mut text).map_err(|gap| {
        at(
            gap,
            "entries have been left out here; print the whole matrix, and paste that",
        )
    })?;
    let width = drop_wrapper(&mut text);
    let headings = drop_headings(&mut text);
    brackets_to_row_ends(&mut text).map_err(|(bracket, message)| at(bracket, message))?;
    dots_to_zeros(&mut text);

    let cleaned = source.rewritten(&text);
    let ends = headings.iter().copied().chain([text.len()]);
    let blocks = [0].into_iter().chain(headings.iter().copied()).zip(ends);
    let mut blocks = blocks.map(|(start, end)| rows_of(cleaned.slice(start..end)));
    let mut rows = blocks.find(|block| !block.is_empty()).unwrap_or_default();
    for block in blocks {
        if block.len() != rows.len() {
            let message = format!(
                "a later block of columns has {} rows, but the first has {}",
                block.len(),
                rows.len()
            );
            return Err(source.error(message));
        }
        for (row, more) in rows.iter_mut().zip(block) {
            row.text += &format!(" {}", more.text);
        }
    }
    Ok(match (width, &rows[..]) {
        (Some(width), [flat]) => folded(flat, width),
        _ => rows,
    })
}

fn rows_of(source: Source) -> Vec<Row> {
    let rows = source.pieces(|c| "/;\n\r".contains(c)).into_iter();
    rows.map(|row| row.trim_matches(|c| c == ',' || c.is_whitespace()))
        .filter(|row| !super::tidy::tidy(row.text).trim().is_empty())
        .map(Row::of)
        .collect()
}

/// Magma and Sage take all the entries in one list, after the size.
fn folded(flat: &Row, width: usize) -> Vec<Row> {
    let entries: Vec<&str> = flat.text.split(',').map(str::trim).collect();
    let row = |entries: &[&str]| Row {
        text: entries.join(","),
        span: flat.span.clone(),
    };
    entries.chunks(width.max(1)).map(row).collect()
}
