//! A binary code with the Tanner graph of its check matrix, as that was given.

use std::sync::Arc;

use super::{AnyCode, ChosenCode, Construction, Origin};
use crate::algebra::Matrix;
use crate::codes::MAX_MATRIX_LENGTH;
use crate::codes::sparse::SparseCode;
use crate::codes::tanner::TannerGraph;

#[derive(Clone)]
pub struct GraphCode {
    pub code: AnyCode,
    pub sparse: Arc<SparseCode>,
}

impl ChosenCode {
    /// With its dependent rows, if it was typed. `None` if the code is too long for matrices.
    pub(super) fn given_check_matrix(&self) -> Option<Matrix> {
        let typed = || self.spec.typed_check_matrix(self.block.alphabet());
        match (&self.origin, &self.construction) {
            (_, Some(Construction::Equations(equations))) => Some(equations.system.given.clone()),
            (Origin::CheckMatrix(rows), _) => Some((**rows).clone()),
            _ => typed().or_else(|| Some(self.written_matrices()?.check().clone())),
        }
    }
}

impl GraphCode {
    /// The error says what the code lacks, to follow the name of what needs its graph.
    pub fn admits(code: &AnyCode) -> Result<(), String> {
        match code {
            AnyCode::Sparse(..) => Ok(()),
            AnyCode::Linear(_)
                if code.alphabet().order() == 2 && code.length() <= MAX_MATRIX_LENGTH =>
            {
                Ok(())
            }
            _ => Err(format!(
                "needs a binary linear block code, of a length up to {MAX_MATRIX_LENGTH} unless its H comes from an alist file"
            )),
        }
    }

    pub fn of(code: &AnyCode) -> Result<Self, String> {
        Self::admits(code)?;
        let sparse = match code {
            AnyCode::Sparse(_, sparse) => sparse.clone(),
            _ => {
                let matrix = code.linear().and_then(ChosenCode::given_check_matrix);
                let matrix = matrix.ok_or("needs a check matrix")?;
                Arc::new(SparseCode::new(TannerGraph::of_matrix(&matrix)))
            }
        };
        Ok(Self {
            code: code.clone(),
            sparse,
        })
    }

    pub fn graph(&self) -> &TannerGraph {
        self.sparse.graph()
    }
}
