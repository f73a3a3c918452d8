//! Matrices over a finite field, and Gauss–Jordan elimination.

use super::{Element, Field, Polynomial};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    rows: Vec<Vec<Element>>,
    width: usize,
}

/// One step of elimination. Each names the `column` that it is clearing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowOperation {
    Swap {
        row: usize,
        with: usize,
        column: usize,
    },
    Divide {
        row: usize,
        by: Element,
        column: usize,
    },
    Subtract {
        row: usize,
        times: Element,
        pivot: usize,
        column: usize,
    },
}

impl Matrix {
    pub fn from_fn(height: usize, width: usize, entry: impl Fn(usize, usize) -> Element) -> Self {
        let row = |row| (0..width).map(|column| entry(row, column)).collect();
        Self {
            rows: (0..height).map(row).collect(),
            width,
        }
    }

    /// Row i holds the coefficients of xⁱ times the polynomial.
    pub fn of_shifts(polynomial: &Polynomial, height: usize, width: usize) -> Self {
        Self::from_fn(height, width, |row, column| {
            column
                .checked_sub(row)
                .map_or(Element::ZERO, |degree| polynomial.coefficient(degree))
        })
    }

    pub fn transposed(&self) -> Self {
        Self::from_fn(self.width, self.height(), |row, column| {
            self.rows[column][row]
        })
    }

    pub fn reversed_columns(&self) -> Self {
        Self::from_fn(self.height(), self.width, |row, column| {
            self.rows[row][self.width - 1 - column]
        })
    }

    /// With both its rows and its columns in the opposite order.
    pub fn mirrored(&self) -> Self {
        let mut mirrored = self.reversed_columns();
        mirrored.rows.reverse();
        mirrored
    }

    /// Without the rows that are combinations of those above them.
    pub fn independent_rows(&self, field: &Field) -> Self {
        let kept = self.transposed().reduced(field).pivots();
        Self::from_fn(kept.len(), self.width, |row, column| {
            self.rows[kept[row]][column]
        })
    }

    /// The column of each row's first non-zero entry.
    pub fn pivots(&self) -> Vec<usize> {
        let leading = |row: &Vec<Element>| row.iter().position(|entry| !entry.is_zero());
        self.rows.iter().filter_map(leading).collect()
    }

    pub fn rows(&self) -> &[Vec<Element>] {
        &self.rows
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn width(&self) -> usize {
        self.width
    }

    /// With `entries` in place of a column, or beside the last one if `column` is the width.
    pub fn with_column(&self, column: usize, entries: &[Element]) -> Self {
        let width = self.width.max(column + 1);
        Self::from_fn(self.height(), width, |i, j| {
            if j == column {
                entries[i]
            } else {
                self.rows[i][j]
            }
        })
    }

    /// The reduced row echelon form, without its zero rows.
    pub fn reduced(&self, field: &Field) -> Self {
        self.reduce_observed(field, |_, _| {})
    }

    /// Gauss–Jordan elimination that reports each operation with the matrix it leaves.
    pub fn reduce_observed(
        &self,
        field: &Field,
        mut observe: impl FnMut(RowOperation, &Self),
    ) -> Self {
        let mut matrix = self.clone();
        let mut perform = |matrix: &mut Self, operation| {
            matrix.apply(operation, field);
            observe(operation, matrix);
        };
        let mut pivot = 0;
        for column in 0..self.width {
            let mut below = pivot..self.height();
            let Some(with) = below.find(|&row| !matrix.rows[row][column].is_zero()) else {
                continue;
            };
            let row = pivot;
            if with != pivot {
                perform(&mut matrix, RowOperation::Swap { row, with, column });
            }
            let by = matrix.rows[pivot][column];
            if by != Element::ONE {
                perform(&mut matrix, RowOperation::Divide { row, by, column });
            }
            for row in (0..self.height()).filter(|&row| row != pivot) {
                let times = matrix.rows[row][column];
                if !times.is_zero() {
                    let operation = RowOperation::Subtract {
                        row,
                        times,
                        pivot,
                        column,
                    };
                    perform(&mut matrix, operation);
                }
            }
            pivot += 1;
        }
        matrix.rows.truncate(pivot);
        matrix
    }

    fn apply(&mut self, operation: RowOperation, field: &Field) {
        match operation {
            RowOperation::Swap { row, with, .. } => self.rows.swap(row, with),
            RowOperation::Divide { row, by, .. } => {
                for entry in &mut self.rows[row] {
                    *entry = field.divide(*entry, by).unwrap_or_default();
                }
            }
            RowOperation::Subtract {
                row, times, pivot, ..
            } => {
                let mut target = std::mem::take(&mut self.rows[row]);
                field.add_scaled(&mut target, &self.rows[pivot], field.negate(times));
                self.rows[row] = target;
            }
        }
    }

    /// Of a square matrix: the product of the pivots, negated at each swap.
    pub fn determinant(&self, field: &Field) -> Element {
        let mut determinant = Element::ONE;
        let reduced = self.reduce_observed(field, |operation, _| match operation {
            RowOperation::Swap { .. } => determinant = field.negate(determinant),
            RowOperation::Divide { by, .. } => determinant = field.multiply(determinant, by),
            RowOperation::Subtract { .. } => {}
        });
        if reduced.height() == self.height() {
            determinant
        } else {
            Element::ZERO
        }
    }

    /// The v with `self · v = right`, if the columns are independent and there is one.
    pub fn solve(&self, right: &[Element], field: &Field) -> Option<Vec<Element>> {
        let size = self.width;
        let reduced = self.with_column(size, right).reduced(field);
        let unknown = |index: usize| {
            let row = reduced.rows.get(index)?;
            (row[index] == Element::ONE).then_some(row[size])
        };
        (0..size).map(unknown).collect()
    }

    /// Some v with `self · v = right`, if there is one. Its free entries are 0.
    pub fn solve_freely(&self, right: &[Element], field: &Field) -> Option<Vec<Element>> {
        let reduced = self.with_column(self.width, right).reduced(field);
        let mut unknowns = vec![Element::ZERO; self.width];
        for (row, pivot) in reduced.rows.iter().zip(reduced.pivots()) {
            *unknowns.get_mut(pivot)? = row[self.width];
        }
        Some(unknowns)
    }

    /// A basis, in reduced form, of the vectors orthogonal to every row.
    pub fn null_space(&self, field: &Field) -> Self {
        let reduced = self.reduced(field);
        let pivots = reduced.pivots();
        let vector = |free: usize| {
            let mut vector = vec![Element::ZERO; self.width];
            vector[free] = Element::ONE;
            for (row, &pivot) in reduced.rows.iter().zip(&pivots) {
                vector[pivot] = field.negate(row[free]);
            }
            vector
        };
        let free = (0..self.width).filter(|column| !pivots.contains(column));
        let basis = Self {
            rows: free.map(vector).collect(),
            width: self.width,
        };
        basis.reduced(field)
    }
}
