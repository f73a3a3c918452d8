//! `linear(H=2000 columns: 0 5 99/…)`: a long binary check matrix, by the places of each row's 1s.

use std::fmt;
use std::sync::Arc;

use super::syntax::Parser;
use super::{CodeSpec, Description, FieldSource, SpecError, Standing};
use crate::codes::sparse::{LARGEST_SPARSE, SparseCode};
use crate::codes::tanner::TannerGraph;
use crate::notation::Source;
use crate::notation::matrix::{read_sparse, write_sparse};
use crate::problem::{AnyCode, InputError, Statement};
use crate::working::text;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BySparseRows {
    length: usize,
    rows: Arc<[Vec<usize>]>,
}

/// `None` unless the matrix is written in this way.
pub(super) fn parse(parser: &Parser, source: Source) -> Option<Result<CodeSpec, InputError>> {
    let read = parser.read(read_sparse(source, LARGEST_SPARSE)?);
    Some(read.map(|(length, rows)| {
        CodeSpec::Sparse(BySparseRows {
            length,
            rows: rows.into(),
        })
    }))
}

impl Description for BySparseRows {
    fn build(&self, _: &mut dyn FieldSource) -> Result<AnyCode, SpecError> {
        let code = SparseCode::new(TannerGraph::new(self.length, &self.rows));
        Ok(AnyCode::Sparse(
            CodeSpec::Sparse(self.clone()),
            Arc::new(code),
        ))
    }

    fn phrase(&self, _: &AnyCode, _: Standing) -> Statement {
        Statement::new(text!(
            "the binary linear code whose parity-check matrix is the given one of size ${}×{}$",
            self.rows.len(),
            self.length
        ))
    }
}

impl fmt::Display for BySparseRows {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "linear(H={})",
            write_sparse(self.length, &self.rows)
        )
    }
}
