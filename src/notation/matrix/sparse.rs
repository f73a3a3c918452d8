//! A binary matrix by the places of the 1s in each row, which count from 0: `9 columns: 0 1 2/3 4 5`.

use crate::notation::numbers::read_count;
use crate::notation::{ReadError, Source};

/// The number of columns, and the rows.
type Sparse = (usize, Vec<Vec<usize>>);

/// `None` unless it starts like such a matrix.
pub fn read_sparse(source: Source, largest: usize) -> Option<Result<Sparse, ReadError>> {
    let (size, rows) = source.split_once(':')?;
    let size = size.slice(0..size.text.trim_end().strip_suffix("columns")?.len());
    let read = || {
        let (width, rows) = (read_count(size)?, rows.pieces(|c| c == '/'));
        if width == 0 || rows.is_empty() || width.max(rows.len()) > largest {
            return Err(size.error(format!(
                "the rows and the columns run from 1 to the limit of {largest}"
            )));
        }
        let rows = rows.into_iter().map(|row| read_row(row, width));
        Ok((width, rows.collect::<Result<_, _>>()?))
    };
    Some(read())
}

fn read_row(row: Source, width: usize) -> Result<Vec<usize>, ReadError> {
    let places = row.pieces(char::is_whitespace).into_iter().map(read_count);
    let places: Vec<usize> = places.collect::<Result<_, _>>()?;
    match places.is_sorted_by(|a, b| a < b) && places.iter().all(|&place| place < width) {
        true => Ok(places),
        false => Err(row.error(format!(
            "list a row's places in ascending order, from 0 to {}",
            width - 1
        ))),
    }
}

pub fn write_sparse(width: usize, rows: &[Vec<usize>]) -> String {
    let row = |places: &Vec<usize>| Vec::from_iter(places.iter().map(usize::to_string)).join(" ");
    format!(
        "{width} columns: {}",
        Vec::from_iter(rows.iter().map(row)).join("/")
    )
}
