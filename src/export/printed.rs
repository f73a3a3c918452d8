//! How much of a stage is printed.

use crate::notation::Printer;
use crate::working::{Sketch, Space, Stage, Value};

/// One stage prints at most this many rows, and about this many numbers.
const MAX_ROWS: usize = 1 << 16;

const MAX_NUMBERS: usize = 1 << 22;

pub(super) fn printed_picture(stage: &Stage, printer: &Printer, width: usize) -> Sketch {
    let space = Space {
        width: width.min(90),
        height: 20,
    };
    stage.table.printed_picture(printer, space)
}

/// The first rows of a stage, as many as the limits allow.
pub(super) fn printed_rows(stage: &Stage) -> impl Iterator<Item = Vec<Value>> {
    let mut numbers = 0;
    (0..stage.table.rows().min(MAX_ROWS)).map_while(move |row| {
        let cells = (numbers < MAX_NUMBERS).then(|| stage.table.cells(row))?;
        numbers += cells.iter().map(Value::size).sum::<usize>();
        Some(cells)
    })
}
