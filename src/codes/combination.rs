//! Longer codes made of shorter ones: products, interleavings and the (u | u+v) construction.

use super::LinearCode;
use crate::algebra::{Element, Field, Matrix, Polynomial};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Combiner {
    /// A word is a grid, written a row at a time. Its rows are in the first code and its columns
    /// in the second.
    Product,
    /// This many words of one code are sent together, a symbol of each in turn.
    Interleaving(usize),
    /// (u | u+v), with u in the first code and v in the second.
    Plotkin,
}

/// The parts have one alphabet, and none is the zero code. An interleaving has its one part twice.
#[derive(Clone, Debug)]
pub struct Combination {
    pub method: Combiner,
    pub parts: [LinearCode; 2],
}

impl Combiner {
    /// `None` if it is too large to count.
    pub fn length(self, [first, second]: [usize; 2]) -> Option<usize> {
        match self {
            Self::Product => first.checked_mul(second),
            Self::Interleaving(depth) => first.checked_mul(depth),
            Self::Plotkin => first.checked_add(second),
        }
    }

    /// The distance that the parts' distances give.
    pub fn distance(self, [first, second]: [usize; 2]) -> usize {
        match self {
            Self::Product => first * second,
            Self::Interleaving(_) => first,
            Self::Plotkin => (2 * first).min(second),
        }
    }
}

/// The grid whose row i is `row` times entry i of `column`, a row at a time.
fn outer(column: &[Element], row: &[Element], field: &Field) -> Vec<Element> {
    let scaled = |&factor| row.iter().map(move |&entry| field.multiply(factor, entry));
    column.iter().flat_map(scaled).collect()
}

pub(super) fn unit(index: usize, length: usize) -> Vec<Element> {
    Polynomial::monomial(Element::ONE, index).padded(length)
}

impl Combination {
    fn field(&self) -> &Field {
        self.parts[0].field()
    }

    /// The columns of a product whose checks are kept. Those of the other columns follow from them.
    pub fn checked_columns(&self) -> Vec<usize> {
        self.parts[0].generator().reduced(self.field()).pivots()
    }

    /// For a word of each part: a grid of their products, the first in one word of an interleaving,
    /// or (u | u+v).
    pub(super) fn join(&self, first: &[Element], second: &[Element]) -> Vec<Element> {
        let field = self.field();
        match self.method {
            Combiner::Product => outer(second, first, field),
            Combiner::Interleaving(_) => outer(first, second, field),
            Combiner::Plotkin => {
                let mut sum = first.to_vec();
                field.add_scaled(&mut sum, second, Element::ONE);
                [first, &sum].concat()
            }
        }
    }

    /// For each second word in turn, its join with each row of the matrix.
    pub(super) fn joins(&self, rows: &Matrix, seconds: &[Vec<Element>]) -> Vec<Vec<Element>> {
        let with = |second| rows.rows().iter().map(move |row: &Vec<_>| (row, second));
        let pairs = seconds.iter().flat_map(with);
        pairs
            .map(|(row, second): (_, &Vec<_>)| self.join(row, second))
            .collect()
    }

    pub fn code(&self) -> LinearCode {
        let ([first, second], field) = (&self.parts, self.field());
        let units = |count| {
            (0..count)
                .map(|index| unit(index, count))
                .collect::<Vec<_>>()
        };
        let (generator, check) = match self.method {
            Combiner::Product => {
                let mut check = self.joins(first.check(), &units(second.length()));
                for column in self.checked_columns() {
                    let place = unit(column, first.length());
                    check.extend(
                        second
                            .check()
                            .rows()
                            .iter()
                            .map(|row| self.join(&place, row)),
                    );
                }
                (
                    self.joins(first.generator(), second.generator().rows()),
                    check,
                )
            }
            Combiner::Interleaving(depth) => (
                self.joins(first.generator(), &units(depth)),
                self.joins(first.check(), &units(depth)),
            ),
            Combiner::Plotkin => {
                let zero = vec![Element::ZERO; first.length()];
                let of_u = first.generator().rows().iter().map(|u| self.join(u, &zero));
                let of_v = second
                    .generator()
                    .rows()
                    .iter()
                    .map(|v| self.join(&zero, v));
                let signs = [field.negate(Element::ONE), Element::ONE];
                let on_u = first
                    .check()
                    .rows()
                    .iter()
                    .map(|row| [&row[..], &zero].concat());
                let on_v = second
                    .check()
                    .rows()
                    .iter()
                    .map(|row| outer(&signs, row, field));
                (of_u.chain(of_v).collect(), on_u.chain(on_v).collect())
            }
        };
        let length = generator[0].len();
        let matrix = |rows: Vec<Vec<Element>>| {
            Matrix::from_fn(rows.len(), length, |row, column| rows[row][column])
        };
        LinearCode::new(first.alphabet(), matrix(generator), matrix(check))
    }

    /// A product's word with a row for each of its rows. `None` for the other methods.
    pub fn grid(&self, word: &Polynomial) -> Option<Matrix> {
        let [width, height] = [0, 1].map(|index| self.parts[index].length());
        let grid = || {
            Matrix::from_fn(height, width, |row, column| {
                word.coefficient(row * width + column)
            })
        };
        (self.method == Combiner::Product).then(grid)
    }

    /// Whether it is a product whose only checks are that each row and each column adds up to 0.
    pub fn is_parity_grid(&self) -> bool {
        let is_parity =
            |part: &LinearCode| part.check().rows() == [vec![Element::ONE; part.length()]];
        self.method == Combiner::Product && self.parts.iter().all(is_parity)
    }
}

/// The sums of a grid's rows and of its columns.
#[derive(Clone, Debug)]
pub struct Margins {
    pub rows: Vec<Element>,
    pub columns: Vec<Element>,
}

impl Margins {
    pub fn of(grid: &Matrix, field: &Field) -> Self {
        let sums = |matrix: &Matrix| {
            let ones = vec![Element::ONE; matrix.width()];
            matrix
                .rows()
                .iter()
                .map(|row| field.dot(row, &ones))
                .collect()
        };
        Self {
            rows: sums(grid),
            columns: sums(&grid.transposed()),
        }
    }

    /// The rows and the columns whose sums are not 0.
    pub fn failing(&self) -> [Vec<usize>; 2] {
        [&self.rows, &self.columns].map(|sums| {
            (0..sums.len())
                .filter(|&index| !sums[index].is_zero())
                .collect()
        })
    }

    /// The error of weight at most 1 that has these margins, if there is one. The rows and the
    /// columns have the same total, so a lone failing row and column have the same sum.
    pub fn error(&self) -> Option<Polynomial> {
        let [rows, columns] = self.failing();
        match (&rows[..], &columns[..]) {
            ([], []) => Some(Polynomial::zero()),
            (&[row], &[column]) => Some(Polynomial::monomial(
                self.rows[row],
                row * self.columns.len() + column,
            )),
            _ => None,
        }
    }
}
