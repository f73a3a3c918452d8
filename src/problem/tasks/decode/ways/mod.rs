//! For each method: which codes it takes, and the join between its mathematics and its tables.

mod algebraic;
mod table;

pub(super) use table::Table;
