//! The picture above a stage's rows.

use crate::notation::{Line, Printer};
use crate::workbench::Stepper;
use crate::working::Space;

/// It leaves room for the heading and a row or two, and on a tall screen for many rows.
pub(super) fn picture_space(width: usize, height: usize) -> Space {
    Space {
        width,
        height: height.saturating_sub(2).min(height / 2 + 4),
    }
}

pub(super) fn picture(
    stepper: &Stepper,
    stage: usize,
    printer: &Printer,
    space: Space,
) -> Vec<Line> {
    // While a row is being asked for, the picture is still that of the row before.
    let table = &stepper.working().stages()[stage].table;
    let row = match stepper
        .current()
        .and_then(|row| stepper.working().locate(row))
    {
        Some((current, row)) if current == stage => row.checked_sub(stepper.is_asking.into()),
        Some((current, _)) if current > stage => table.rows().checked_sub(1),
        _ => None,
    };
    table.picture(row, printer, space).lines(printer)
}
