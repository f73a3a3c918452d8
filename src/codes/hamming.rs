//! Hamming codes over any field. Their duals are the simplex codes.

use crate::algebra::integers::digits;
use crate::algebra::{Matrix, Subfield};

/// (qᵐ − 1)/(q − 1), unless it is too large to count.
pub fn length(q: u32, rank: usize) -> Option<usize> {
    let vectors = q.checked_pow(u32::try_from(rank).ok()?)?;
    Some(((vectors - 1) / (q - 1)) as usize)
}

/// The columns are the vectors whose first non-zero entry is 1, in counting order.
pub fn check_matrix(alphabet: &Subfield, rank: usize) -> Matrix {
    let (q, places) = (alphabet.order(), rank as u32);
    let numbers = (0..places).flat_map(|place| q.pow(place)..2 * q.pow(place));
    let columns: Vec<Vec<u32>> = numbers
        .map(|number| digits(number, q, places).collect())
        .collect();
    Matrix::from_fn(rank, columns.len(), |row, column| {
        let symbol = columns[column][rank - 1 - row];
        alphabet.element(symbol.into()).unwrap_or_default()
    })
}
