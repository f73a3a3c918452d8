//! A small matrix on one line, to stand above a table whose rows are worked out from it.

use crate::algebra::{Element, Matrix, Polynomial};
use crate::codes::LinearCode;
use crate::working::tables::indexed;
use crate::working::{Text, Value, text};

const MOST_ENTRIES: usize = 96;

fn listed(matrix: &Matrix) -> Option<Value> {
    let word = |row: &Vec<Element>| Value::word(Polynomial::new(row.clone()), row.len());
    let is_small = (1..=MOST_ENTRIES).contains(&(matrix.height() * matrix.width()));
    is_small.then(|| Value::List(matrix.rows().iter().map(word).collect()))
}

pub fn check_columns(code: &LinearCode) -> Option<Text> {
    let columns = listed(&code.check().transposed())?;
    let last = indexed("H", code.length() - 1);
    Some(text!("The columns $H₀…{}$ of $H$ are ${}$.", last, columns))
}

pub fn basis(matrix: &Matrix) -> Option<Text> {
    Some(text!(
        "The words are the combinations of ${}$.",
        listed(matrix)?
    ))
}
