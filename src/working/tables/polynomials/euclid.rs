//! The rows of Euclid's algorithm, as every table of it shows and derives them.

use crate::algebra::Polynomial;
use crate::algebra::euclid::Row;
use crate::working::tables::indexed;
use crate::working::{Column, Expression, Value, Why};

pub fn columns() -> Vec<Column> {
    vec![
        Column::new("index", "i"),
        Column::new("quotient", "q(x)"),
        Column::new("remainder", "R(x)"),
        Column::new("u", "u(x)").minor(),
        Column::new("v", "v(x)"),
    ]
}

/// Rows are numbered from −1, as the two starting rows come before the first division.
pub fn name(letter: &str, index: usize) -> String {
    indexed(letter, index as i64 - 1)
}

pub fn cells(rows: &[Row], index: usize) -> Vec<Value> {
    let row = &rows[index];
    vec![
        (index as i64 - 1).into(),
        row.quotient.as_ref().into(),
        (&row.remainder).into(),
        (&row.u).into(),
        (&row.v).into(),
    ]
}

/// `None` for the two starting rows.
pub fn division(rows: &[Row], index: usize) -> Option<Why> {
    let quotient = Expression::named(name("q", index), rows[index].quotient.as_ref()?);
    let earlier = |letter: &str, part: fn(&Row) -> &Polynomial| {
        [index - 2, index - 1].map(|own| Expression::named(name(letter, own), part(&rows[own])))
    };
    let recurrence = |[older, old]: [Expression; 2]| older - quotient.clone() * old;
    let [dividend, divisor] = earlier("R", |row| &row.remainder);
    let remainder = recurrence([dividend.clone(), divisor.clone()]);
    let why = Why::default()
        .cell("quotient", name("q", index), dividend.quotient(divisor))
        .cell("remainder", name("R", index), remainder)
        .cell(
            "u",
            name("u", index),
            recurrence(earlier("u", |row| &row.u)),
        )
        .minor()
        .cell(
            "v",
            name("v", index),
            recurrence(earlier("v", |row| &row.v)),
        )
        .scale_free();
    Some(why)
}
