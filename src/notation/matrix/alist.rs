//! MacKay's format for a sparse matrix: its size, its weights, and the entries of each column and row.

use std::collections::BTreeSet;

/// `None` unless it starts like such a file. The larger size is the number of columns.
/// Past `largest_dense`, it is written as one sparse matrix, and not as rows of bits.
pub fn read_alist(
    text: &str,
    largest_dense: usize,
    largest: usize,
) -> Option<Result<Vec<String>, String>> {
    let numbers = |line: &str| line.split_whitespace().map(str::parse).collect();
    let lines: Result<Vec<Vec<usize>>, _> = text.trim().lines().map(numbers).collect();
    let lines = lines.ok()?;
    let [size, greatest, first_weights, second_weights, lists @ ..] = &lines[..] else {
        return None;
    };
    let (&[first, second], 2) = (&size[..], greatest.len()) else {
        return None;
    };
    // A plain matrix with two columns starts in the same way, but has no longer line.
    if first_weights.len() != first || second_weights.len() != second || first.max(second) <= 2 {
        return None;
    }
    if first.max(second) > largest {
        return Some(Err(format!(
            "this is past the limit of {largest} rows and columns"
        )));
    }
    // Zeros pad a list to the greatest weight.
    let mut entries = lists.iter().flatten().copied().filter(|&index| index > 0);
    let mut take = |weights: &[usize]| -> Vec<(usize, usize)> {
        let each = weights.iter().enumerate();
        let owners = each.flat_map(|(own, &weight)| std::iter::repeat_n(own + 1, weight));
        owners.zip(&mut entries).collect()
    };
    let ones = BTreeSet::from_iter(take(first_weights));
    let again = take(second_weights)
        .into_iter()
        .map(|(own, other)| (other, own));
    let total = first_weights
        .iter()
        .try_fold(0_usize, |sum, &own| sum.checked_add(own));
    if ones != again.collect() || Some(ones.len()) != total || entries.next().is_some() {
        let fault = "this is an alist file, but its lists of rows and of columns do not agree with \
                     each other and with the weights";
        return Some(Err(fault.into()));
    }
    let (height, width) = (first.min(second), first.max(second));
    let mut rows = vec![Vec::new(); height];
    for (own, other) in ones {
        let (row, column) = if first >= second {
            (other, own)
        } else {
            (own, other)
        };
        rows[row - 1].push(column - 1);
    }
    if width > largest_dense {
        return Some(Ok(vec![super::write_sparse(width, &rows)]));
    }
    let digit = |row: &[usize], column| {
        if row.binary_search(&column).is_ok() {
            '1'
        } else {
            '0'
        }
    };
    let dense = |row: &Vec<usize>| (0..width).map(|column| digit(row, column)).collect();
    Some(Ok(rows.iter().map(dense).collect()))
}
