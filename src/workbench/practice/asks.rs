//! Which values of a Working are asked for.

use crate::working::{Derivation, Examined, Stage, StageResult, Value, Why, Working};

/// A longer table repeats one step, so only a sample of its rows is asked.
const LONGEST_IN_FULL: usize = 16;
const SAMPLED_ROWS: usize = 8;
/// The most symbols of a matrix that is typed as one answer.
const LARGEST_MATRIX: usize = 128;

#[derive(Clone)]
pub(super) struct Ask {
    /// The row whose cell it is, which for a stage's result is not yet shown.
    pub row: usize,
    pub derivation: Derivation,
    pub kind: Kind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Cell,
    /// What a whole stage comes to.
    Result,
    /// A result that is a list of words, for which any basis of their span would do.
    Basis,
}

/// Whether a student can type it.
fn is_askable(value: &Value) -> bool {
    const LONGEST: usize = 32;
    match value {
        Value::Integer(_) | Value::Count(_) | Value::Real(_) | Value::Truth(_) => true,
        Value::Place(_) | Value::Element(..) => true,
        Value::Enumerator(_) | Value::Elements(..) | Value::Word(..) | Value::Sequence(_) => {
            value.size() <= LONGEST
        }
        Value::Polynomial(polynomial, _) => polynomial.weight() <= LONGEST,
        _ => false,
    }
}

/// Whether an examiner would mark anything in a short Working.
pub(super) fn has_any(working: &Working) -> bool {
    let mut stages = working.stages().iter();
    stages.any(|stage| (0..stage.table.rows()).any(|row| !examined(stage, row).is_empty()))
}

/// What an examiner marks at a row. A stage's results are all asked at its first row.
pub(super) fn examined(stage: &Stage, row: usize) -> Vec<Ask> {
    let rows = stage.table.rows();
    if let Examined::Results(results) = &stage.examined {
        let asks = results.iter().map(|result| of_result(stage, result));
        if let Some(asks) = asks.collect() {
            return if row == 0 { asks } else { Vec::new() };
        }
    }
    if rows > LONGEST_IN_FULL && !(rows - 1 - row).is_multiple_of(rows.div_ceil(SAMPLED_ROWS)) {
        return Vec::new();
    }
    let mut asks = every_cell(stage, row);
    if let Examined::Columns(keys) = stage.examined {
        asks.retain(|ask| ask.derivation.column.is_some_and(|key| keys.contains(&key)));
    }
    asks
}

/// The cells of a row in the order in which they are worked out. A row that derives no cell is
/// asked for the last value on its way.
pub(super) fn every_cell(stage: &Stage, row: usize) -> Vec<Ask> {
    let why = stage.why(row);
    let askable = || {
        why.derivations()
            .filter(|derivation| !derivation.minor && is_askable(&derivation.result))
    };
    let mut cells: Vec<&Derivation> = askable()
        .filter(|derivation| derivation.column.is_some())
        .collect();
    cells.dedup_by_key(|derivation| derivation.column);
    if cells.is_empty() {
        cells.extend(askable().last());
    }
    let ask = |derivation: &Derivation| Ask {
        row,
        derivation: derivation.clone(),
        kind: Kind::Cell,
    };
    cells.into_iter().map(ask).collect()
}

/// `None` if it is too large to type.
fn of_result(stage: &Stage, result: &StageResult) -> Option<Ask> {
    let row = stage.table.rows() - 1;
    let (derivation, kind) = match *result {
        StageResult::Gathered { ref value, name } => {
            (observed("", name, value.clone())?, Kind::Result)
        }
        StageResult::Last { column, name } => (last_cell(stage, column, name)?, Kind::Result),
        StageResult::Basis { column, name } => {
            let word = |row| {
                let cell = stage.cell(row, column);
                cell.filter(|cell| matches!(cell, Value::Word(..)))
            };
            let words: Option<Vec<Value>> = (0..=row.min(LARGEST_MATRIX)).map(word).collect();
            (observed(column, name, Value::List(words?))?, Kind::Basis)
        }
    };
    let is_typable = match &derivation.result {
        Value::List(_) | Value::Places(_) => derivation.result.size() <= LARGEST_MATRIX,
        value => is_askable(value),
    };
    is_typable.then_some(Ask {
        row,
        derivation,
        kind,
    })
}

/// With the cell's own derivation if it has one, so that a slip in the last step is still named.
fn last_cell(stage: &Stage, column: &'static str, name: &str) -> Option<Derivation> {
    let row = stage.table.rows() - 1;
    let why = stage.why(row);
    if let Some(own) = why.derivations().find(|own| own.column == Some(column)) {
        return Some(Derivation {
            name: name.into(),
            is_choice: false,
            ..own.clone()
        });
    }
    let value = match stage.cell(row, column)? {
        Value::Matrix(matrix, over) => {
            let rows = matrix.rows().iter();
            let rows = rows.map(|row| Value::Elements(row.as_slice().into(), over));
            Value::List(rows.collect())
        }
        value => value,
    };
    observed(column, name, value)
}

fn observed(column: &'static str, name: &str, value: Value) -> Option<Derivation> {
    let why = Why::default().observed(column, name, name, value.clone());
    let derivation = why.derivations().next()?.clone();
    Some(Derivation {
        result: value,
        ..derivation
    })
}
