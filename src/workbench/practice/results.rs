//! The results of a stage that are more than one value: a set of positions, and a matrix.

use super::asks::{Ask, Kind};
use crate::algebra::{Element, Field, Matrix};
use crate::notation::matrix::{Row, split_rows};
use crate::notation::{ReadError, Source};
use crate::problem::marking::{Cell, Examiner};
use crate::working::tables::counted;
use crate::working::{Text, Value, text};

pub(super) fn read_rows(
    typed: &str,
    like: &[Value],
    examiner: &Examiner,
) -> Result<Vec<Value>, ReadError> {
    let like = Cell::of(like.first().cloned().into());
    let read = |rows: &[Row]| {
        let read_row = |row: &Row| row.read(|source| examiner.read(source.text, &like));
        rows.iter().map(read_row).collect::<Result<Vec<_>, _>>()
    };
    let rows = split_rows(Source::new(typed))?;
    // With nothing else between them, commas or spaces part the rows.
    read(&rows).or_else(|error| {
        let gap = if typed.contains(',') { ',' } else { ' ' };
        let parted = typed.replace(gap, "/");
        match rows.len() {
            1 => read(&split_rows(Source::new(&parted))?),
            _ => Err(error),
        }
    })
}

/// How to give a result, and how to be taken through its stage instead.
pub(super) fn instruction(ask: &Ask) -> Text {
    let how = match &ask.derivation.result {
        Value::List(_) if ask.kind == Kind::Basis => {
            "Type its rows with / between them. Any such matrix for this code will do."
        }
        Value::List(_) => "Use any row operations, and type the rows with / between them.",
        Value::Places(_) => "Find the roots on paper, and type the positions, or none.",
        _ => "Work this stage on paper, and type its result.",
    };
    text!("{} Tab takes you through it step by step.", how)
}

/// The praise for a right matrix, or what is wrong with it.
pub(super) fn judge_rows(typed: &[Value], right: &[Value], kind: Kind, field: &Field) -> Verdict {
    let (typed, right) = (symbols(typed), symbols(right));
    let width = right.first().map_or(0, Vec::len);
    let rank = |rows: &[Vec<Element>]| {
        let matrix = Matrix::from_fn(rows.len(), width, |row, column| rows[row][column]);
        matrix.reduced(field).height()
    };
    let is_outside =
        |row: &Vec<Element>| rank(&[&right[..], std::slice::from_ref(row)].concat()) > rank(&right);
    // A reduction may leave its rows of zeros standing.
    let mut kept = typed.clone();
    kept.retain(|row| kind == Kind::Basis || row.iter().any(|entry| !entry.is_zero()));
    if kept == right {
        return Ok(text!("✓ That matrix is right."));
    }
    match typed.iter().position(is_outside) {
        Some(row) if kind == Kind::Basis => Err(text!(
            "Row {} cannot be a row of this matrix, so check it again.",
            row + 1
        )),
        Some(row) => Err(text!(
            "Row {} is not a combination of the rows that you started from.",
            row + 1
        )),
        None if rank(&typed) < rank(&right) => Err(text!(
            "Each row is possible, but the matrix needs {}.",
            counted(rank(&right), "independent row")
        )),
        None if kind != Kind::Basis => Err(text!(
            "The row operations are sound so far, but the matrix is not yet in that form."
        )),
        None if typed.len() > right.len() => Err(text!(
            "Each row is possible, but the matrix needs only {}.",
            counted(right.len(), "row")
        )),
        None => Ok(text!(
            "✓ Right: your rows span the same space as ours. The working goes on with ours."
        )),
    }
}

fn symbols(rows: &[Value]) -> Vec<Vec<Element>> {
    let of_row = |row: &Value| match row {
        Value::Word(word, length) => Some(word.padded(*length)),
        Value::Elements(entries, _) => Some(entries.to_vec()),
        _ => None,
    };
    rows.iter().filter_map(of_row).collect()
}

/// The praise for a right value, or the diagnosis of a wrong one.
pub(super) type Verdict = Result<Text, Text>;
