//! Row reduction to standard form, an operation a row.

use crate::algebra::{Field, Matrix, RowOperation};
use crate::notation::Over;
use crate::working::tables::indexed;
use crate::working::{Column, Expression, Listed, Stage, Text, Value, Why, text};

/// A larger matrix is reduced without a table.
const MOST_ENTRIES: usize = 24 * 48;

/// Where the identity is to stand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pivots {
    Left,
    Right,
}

impl Pivots {
    /// Reducing toward the right is reducing the mirror image toward the left.
    fn view(self, matrix: &Matrix) -> Matrix {
        match self {
            Self::Left => matrix.clone(),
            Self::Right => matrix.mirrored(),
        }
    }

    fn index(self, index: usize, count: usize) -> usize {
        if self == Self::Left {
            index
        } else {
            count - 1 - index
        }
    }

    pub fn reduce(self, matrix: &Matrix, field: &Field) -> Matrix {
        self.view(&self.view(matrix).reduced(field))
    }
}

pub(super) fn symbols(matrix: &Matrix) -> Value {
    Value::Matrix(matrix.clone().into(), Over::Alphabet)
}

pub fn stage(field: &Field, name: &str, matrix: &Matrix, pivots: Pivots) -> Option<Stage> {
    let (height, width) = (matrix.height(), matrix.width());
    if height * width > MOST_ENTRIES || height == 0 {
        return None;
    }
    let mut table = Listed::default();
    let goal = if pivots == Pivots::Left {
        "[I | A]"
    } else {
        "[A | I]"
    };
    let start = text!(
        "Row operations keep the span of the rows. Aim for the form ${}$.",
        goal
    );
    table.row(
        vec![text!("${}$", name).into(), symbols(matrix)],
        Why::default().remark(start),
    );

    let mut before = matrix.clone();
    let label = |row| indexed("R", pivots.index(row, height) + 1);
    pivots
        .view(matrix)
        .reduce_observed(field, |operation, after| {
            let after = pivots.view(after);
            let entries = |matrix: &Matrix, row| {
                Value::Elements(
                    matrix.rows()[pivots.index(row, height)][..].into(),
                    Over::Alphabet,
                )
            };
            let known = |row| Expression::named(label(row), entries(&before, row));
            let (row, rule, reason) =
                describe(operation, known, |column| pivots.index(column, width) + 1);
            let step = match operation {
                RowOperation::Swap { with, .. } => text!("${} ↔ {}$", label(row), label(with)),
                _ => Text::rule(rule.clone()),
            };
            let why = Why::default().remark(reason).aside(
                format!("new {}", label(row)),
                rule,
                entries(&after, row),
            );
            table.row(vec![step.into(), symbols(&after)], why);
            before = after;
        });
    let columns = vec![Column::new("operation", ""), Column::new("matrix", "")];
    Some(Stage::new("reduction", "Row reduction", columns, table))
}

/// The row that an operation changes, what it becomes, and why.
pub(super) fn describe(
    operation: RowOperation,
    known: impl Fn(usize) -> Expression,
    number: impl Fn(usize) -> usize,
) -> (usize, Expression, Text) {
    let scalar = |element| Expression::constant(Value::symbol(element));
    match operation {
        RowOperation::Swap { row, with, column } => (
            row,
            known(with),
            text!(
                "The pivot of column {} cannot be 0, so two rows change places.",
                number(column)
            ),
        ),
        RowOperation::Divide { row, by, column } => (
            row,
            known(row) / scalar(by),
            text!("Make the pivot in column {} equal to 1.", number(column)),
        ),
        RowOperation::Subtract {
            row,
            times,
            pivot,
            column,
        } => {
            let multiple = if times == crate::algebra::Element::ONE {
                known(pivot)
            } else {
                scalar(times) * known(pivot)
            };
            (
                row,
                known(row) - multiple,
                text!("Clear column {} with the pivot row.", number(column)),
            )
        }
    }
}
