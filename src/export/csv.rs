//! A simulation's points, a line each, for a spreadsheet or a plotting program.

use std::io::{self, Write};

use crate::notation::to_ascii;
use crate::problem::Posed;
use crate::working::Value;

pub(super) fn write(posed: &Posed, output: &mut dyn Write) -> io::Result<()> {
    let printer = posed.printer(false);
    let cell = |value: &Value| match value {
        Value::Real(real) => real.to_string(),
        Value::Text(_) => format!(
            "\"{}\"",
            to_ascii(&value.print(&printer, usize::MAX)).replace('"', "\"\"")
        ),
        _ => value.print(&printer, usize::MAX),
    };
    let Some((_, Value::List(points))) = posed
        .question
        .answer()
        .into_iter()
        .find(|(key, _)| *key == "points")
    else {
        return Ok(());
    };
    for (index, point) in points.iter().enumerate() {
        let Value::Record(fields) = point else {
            continue;
        };
        if index == 0 {
            writeln!(
                output,
                "{}",
                Vec::from_iter(fields.iter().map(|(key, _)| *key)).join(",")
            )?;
        }
        writeln!(
            output,
            "{}",
            Vec::from_iter(fields.iter().map(|(_, value)| cell(value))).join(",")
        )?;
    }
    Ok(())
}
