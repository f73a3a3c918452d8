//! A value's lines, with the parts that a row uses in the tone [`Tone::Used`].

use std::ops::Range;

use num_bigint::BigInt;

use crate::algebra::{Matrix, Polynomial};
use crate::notation::{ELLIPSIS, Line, Order, Printer, Tone, abridged};
use crate::working::{Form, Frame, Part, Value};

/// How much of a value is written.
#[derive(Clone, Copy, Debug)]
pub struct Extent {
    /// The most terms, entries, or columns of a matrix.
    pub terms: usize,
    /// The most rows of a matrix.
    pub rows: usize,
}

/// Where a part has been left out, the dots that stand for it are marked.
pub fn marked_lines(value: &Value, parts: &[Part], printer: &Printer, extent: Extent) -> Vec<Line> {
    let lines = value.lines_of(printer, extent.terms, extent.rows);
    if parts.is_empty() {
        return lines;
    }
    let marked = match value {
        Value::Unordered(list) => return marked_lines(list, parts, printer, extent),
        Value::Matrix(matrix, _) => mark_matrix(&lines, matrix, parts, extent),
        Value::Basis(matrix, frame) => {
            let order = printer.style().order;
            let written = |&part| as_written(part, matrix, *frame, order);
            let parts: Vec<Part> = parts.iter().map(written).collect();
            return marked_lines(&frame.apply(matrix, order), &parts, printer, extent);
        }
        _ => {
            let mark = |line| mark_entries(line, value, parts, printer, extent.terms);
            lines.iter().map(mark).collect()
        }
    };
    if marked.iter().any(is_marked) || !parts.contains(&Part::Whole) && is_sparse(value) {
        return marked;
    }
    let whole = |line: &Line| line.with_tone(Tone::Used);
    lines.iter().map(whole).collect()
}

pub fn is_marked(line: &Line) -> bool {
    line.spans().iter().any(|span| span.tone == Tone::Used)
}

/// Whether its entries that are zero are not written, and so cannot be marked.
fn is_sparse(value: &Value) -> bool {
    matches!(value, Value::Polynomial(..) | Value::Enumerator(_))
}

/// The same row or column, once the matrix has been turned to suit the word order.
fn as_written(part: Part, matrix: &Matrix, frame: Frame, order: Order) -> Part {
    let row_order = if frame.orders_rows { order } else { Order::Low };
    let turned = match part {
        Part::Row(row) if row < matrix.height() => {
            Part::Row(row_order.position(row, matrix.height()))
        }
        Part::Column(column) if column < matrix.width() => {
            Part::Column(order.position(column, matrix.width()))
        }
        other => other,
    };
    match turned {
        Part::Row(row) if frame.is_transposed => Part::Column(row),
        Part::Column(column) if frame.is_transposed => Part::Row(column),
        other => other,
    }
}

/// For each place that is written: its index, or `None` for the dots, and whether it is used.
fn places(
    indices: &[usize],
    most: usize,
    is_used: impl Fn(usize) -> bool,
) -> Vec<(Option<usize>, bool)> {
    let shown = abridged(indices.iter().copied(), most, Some, || None);
    let is_left_out = |&index: &usize| is_used(index) && !shown.contains(&Some(index));
    let place = |&index: &Option<usize>| match index {
        Some(own) => (index, is_used(own)),
        None => (index, indices.iter().any(is_left_out)),
    };
    shown.iter().map(place).collect()
}

fn mark_matrix(lines: &[Line], matrix: &Matrix, parts: &[Part], extent: Extent) -> Vec<Line> {
    /// A bracket and the space after it.
    const BRACKET: usize = 2;
    let along = |count: usize, most, part: fn(usize) -> Part| {
        places(&Vec::from_iter(0..count), most, |index| {
            parts.contains(&part(index))
        })
    };
    let rows = along(matrix.height(), extent.rows, Part::Row);
    let columns = along(matrix.width(), extent.terms, Part::Column);
    let mark = |(line, &(row, is_row_used)): (&Line, &(Option<usize>, bool))| {
        let inside = line.width().saturating_sub(BRACKET + 1);
        let pitch = inside / columns.len().max(1);
        let is_used = |&column: &usize| is_row_used || row.is_some() && columns[column].1;
        let cell = |column| BRACKET + column * pitch..BRACKET + (column + 1) * pitch;
        let cells: Vec<_> = (0..columns.len()).filter(is_used).map(cell).collect();
        retoned(line, |place, character| {
            character != ' ' && cells.iter().any(|cell| cell.contains(&place))
        })
    };
    lines.iter().zip(&rows).map(mark).collect()
}

/// Finds each entry in the line in turn, so that equal entries are told apart.
fn mark_entries(
    line: &Line,
    value: &Value,
    parts: &[Part],
    printer: &Printer,
    most: usize,
) -> Line {
    let is_used = |index| parts.contains(&Part::Entry(index));
    let text = line.text();
    let (mut searched, mut used) = (0, Vec::<Range<usize>>::new());
    for (index, is_used) in places(&entry_indices(value, printer), most, is_used) {
        let entry = index.map_or(ELLIPSIS.into(), |index| entry(value, index, printer, most));
        let entry = printer.line(&entry, Tone::Math).text();
        let Some(offset) = text[searched..].find(&entry) else {
            break;
        };
        if is_used {
            let start = text[..searched + offset].chars().count();
            used.push(start..start + entry.chars().count());
        }
        searched += offset + entry.len();
    }
    retoned(line, |place, _| {
        used.iter().any(|range| range.contains(&place))
    })
}

/// The entries of a value that stands on one line, from left to right.
fn entry_indices(value: &Value, printer: &Printer) -> Vec<usize> {
    let order = printer.style().order;
    match value {
        Value::Word(_, length) => (0..*length)
            .map(|index| order.position(index, *length))
            .collect(),
        Value::Polynomial(polynomial, form) => {
            let degrees = polynomial.terms().map(|(degree, _)| degree);
            match (form, order) {
                (Form::Ordered(_), Order::Low) | (Form::Delay, _) => degrees.collect(),
                (Form::Ordered(_) | Form::Descending(_), _) => degrees.rev().collect(),
                (Form::Residue | Form::Modulus, _) => Vec::new(),
            }
        }
        Value::Enumerator(terms) => (0..terms.len())
            .filter(|&degree| terms[degree] != BigInt::ZERO)
            .collect(),
        Value::Errors(errors) => errors.iter().map(|&(position, _)| position).collect(),
        Value::Elements(..) | Value::Set(_) => (0..value.size()).collect(),
        Value::List(values) | Value::Aligned(values) => (0..values.len()).collect(),
        _ => Vec::new(),
    }
}

/// One entry as it is written among the others.
fn entry(value: &Value, index: usize, printer: &Printer, most: usize) -> String {
    let alone = match value {
        Value::Polynomial(polynomial, form) => {
            let term = Polynomial::monomial(polynomial.coefficient(index), index);
            Some(Value::polynomial(term, *form))
        }
        Value::Enumerator(terms) => {
            let mut alone = vec![BigInt::ZERO; index];
            alone.push(terms[index].magnitude().clone().into());
            Some(Value::Enumerator(alone.into()))
        }
        Value::Errors(errors) => {
            let own = errors.iter().filter(|error| error.0 == index);
            Some(Value::Errors(own.copied().collect()))
        }
        Value::List(values) | Value::Aligned(values) => {
            Some(Value::List(vec![values[index].clone()]))
        }
        _ => value.part(Part::Entry(index)),
    };
    alone.map_or(String::new(), |alone| alone.print(printer, most))
}

fn retoned(line: &Line, is_used: impl Fn(usize, char) -> bool) -> Line {
    let characters = line
        .spans()
        .iter()
        .flat_map(|span| span.text.chars().map(|character| (character, span.tone)));
    let mut marked = Line::default();
    for (place, (character, own)) in characters.enumerate() {
        let tone = if is_used(place, character) {
            Tone::Used
        } else {
            own
        };
        marked.push(character.encode_utf8(&mut [0; 4]), tone);
    }
    marked
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::{Field, Subfield};
    use crate::notation::Style;

    /// Each line, with what is marked in it between angle brackets.
    fn marked(value: &Value, parts: &[Part], order: Order, terms: usize) -> Vec<String> {
        let style = Style {
            order,
            ..Style::default()
        };
        let printer = Printer::new(&Subfield::whole(&Field::prime(5)), style);
        let lines = marked_lines(value, parts, &printer, Extent { terms, rows: 8 });
        let written = |line: &Line| {
            let spans = line.spans().iter().map(|span| match span.tone {
                Tone::Used => format!("<{}>", span.text),
                _ => span.text.clone(),
            });
            spans.collect()
        };
        lines.iter().map(written).collect()
    }

    fn symbols(integers: &[u32]) -> Polynomial {
        crate::testing::polynomial(&Field::prime(5), integers)
    }

    #[test]
    fn an_entry_is_found_among_its_equals_in_either_word_order() {
        let word = Value::word(symbols(&[1, 1, 1, 0, 2]), 5);
        let parts = [Part::Entry(1)];
        assert_eq!(marked(&word, &parts, Order::Low, 9), ["1 <1> 1 0 2"]);
        assert_eq!(marked(&word, &parts, Order::High, 9), ["2 0 1 <1> 1"]);
        assert_eq!(marked(&word, &parts, Order::Low, 2), ["1 <⋯> 2"]);
        let polynomial = Value::descending(symbols(&[1, 1, 1]));
        assert_eq!(marked(&polynomial, &parts, Order::Low, 9), ["x² + <x> + 1"]);
    }

    #[test]
    fn the_rows_and_columns_of_a_generator_matrix_follow_the_word_order() {
        let rows = [[1, 0, 2], [0, 1, 3]].map(|row| symbols(&row).padded(3));
        let basis = Value::basis(
            Matrix::from_fn(2, 3, |row, column| rows[row][column]),
            Frame::GENERATOR,
        );
        assert_eq!(
            marked(&basis, &[Part::Column(2)], Order::Low, 9),
            ["┌ 1 0 <2> ┐", "└ 0 1 <3> ┘"]
        );
        assert_eq!(
            marked(&basis, &[Part::Row(0)], Order::High, 9),
            ["┌ 3 1 0 ┐", "└ <2> <0> <1> ┘"]
        );
    }
}
