//! Values that are set in columns, and so cannot be wrapped: matrices and aligned rows.

use super::Value;
use crate::algebra::Matrix;
use crate::notation::{ELLIPSIS, Line, Order, Over, Printer, Tone, abridged};

/// How a matrix whose rows are words is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame {
    pub over: Over,
    /// Whether the rows belong to a message's positions, and so follow the word order too.
    pub orders_rows: bool,
    pub is_transposed: bool,
}

impl Frame {
    pub const CHECK: Self = Self {
        over: Over::Alphabet,
        orders_rows: false,
        is_transposed: false,
    };
    pub const GENERATOR: Self = Self {
        orders_rows: true,
        ..Self::CHECK
    };

    pub fn apply(self, matrix: &Matrix, order: Order) -> Value {
        let written = match order {
            Order::Low => matrix.clone(),
            Order::High if self.orders_rows => matrix.mirrored(),
            Order::High => matrix.reversed_columns(),
        };
        let written = if self.is_transposed {
            written.transposed()
        } else {
            written
        };
        Value::Matrix(written.into(), self.over)
    }
}

/// With at most `most` columns and `rows` rows.
pub(super) fn matrix_lines(
    matrix: &Matrix,
    over: Over,
    printer: &Printer,
    most: usize,
    rows: usize,
) -> Vec<Line> {
    let entry = |&element: &_| printer.line(&printer.element(element, over), Tone::Math);
    let gap = |mark| printer.line(mark, Tone::Math);
    let cells = |row: &Vec<_>| abridged(row.iter(), most, entry, || gap(ELLIPSIS));
    let rows = abridged(matrix.rows().iter(), rows, cells, || vec![gap("⋮")]);
    let widest = rows.iter().flatten().map(Line::width).max().unwrap_or(0);
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let line = |(number, row): (usize, &Vec<Line>)| {
        // Corners keep a matrix apart from the one in the next row.
        let (left, right) = match (number == 0, number + 1 == rows.len()) {
            (true, true) => ("[", "]"),
            (true, false) => ("┌", "┐"),
            (false, true) => ("└", "┘"),
            (false, false) => ("│", "│"),
        };
        let mut line = printer.line(left, Tone::Faint);
        for (index, cell) in row.iter().enumerate() {
            line.pad_to(2 + index * (widest + 1));
            line.append(cell);
        }
        line.pad_to(2 + columns * (widest + 1));
        line.append(&printer.line(right, Tone::Faint));
        line
    };
    rows.iter().enumerate().map(line).collect()
}

/// Among others, a word is packed or bracketed, so that it stays one entry.
pub(super) fn in_list(value: &Value, printer: &Printer, most: usize) -> String {
    let Value::Word(_, length) = value else {
        return value.print(printer, most);
    };
    if printer.widest(Over::Alphabet) == 1 && *length <= most.saturating_mul(8) {
        value.print(printer, usize::MAX).replace(' ', "")
    } else {
        format!("({})", value.print(printer, most))
    }
}

/// Each entry gets the room of the widest symbol, so that the rows of a table line up.
pub(super) fn aligned_line(values: &[Value], printer: &Printer, most: usize) -> Line {
    let entry = |value: &Value| printer.line(&in_list(value, printer, usize::MAX), Tone::Math);
    let entries = abridged(values.iter(), most, entry, || {
        printer.line(ELLIPSIS, Tone::Math)
    });
    let is_symbol = |value: &Value| !matches!(value, Value::Element(_, Over::Field));
    let over = if values.iter().all(is_symbol) {
        Over::Alphabet
    } else {
        Over::Field
    };
    let width = entries
        .iter()
        .map(Line::width)
        .fold(printer.widest(over), usize::max);
    let mut line = Line::default();
    for (index, entry) in entries.iter().enumerate() {
        line.pad_to(index * (width + 1) + width - entry.width());
        line.append(entry);
    }
    line
}
