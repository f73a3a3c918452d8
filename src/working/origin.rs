//! Where in a stage the values that a row uses are to be seen.

use super::{Part, Source, Stage, Value};
use crate::algebra::Element;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// `index` counts the stage's exhibits.
    Exhibit { index: usize, part: Part },
    /// `column` is the key of a column.
    Cell {
        row: usize,
        column: &'static str,
        part: Part,
    },
}

impl Stage {
    /// Where a source of `row` stands. `None` for a constant of the code, which needs no place.
    pub fn origin(&self, row: usize, source: Source) -> Option<Origin> {
        let shown = self
            .exhibits
            .iter()
            .enumerate()
            .find_map(|(index, exhibit)| {
                let part = exhibit.part_used_by(source)?;
                Some(Origin::Exhibit { index, part })
            });
        if shown.is_some() || source.is_constant() {
            return shown;
        }
        let (row, column) = self.table.definition(source.symbol, row)?;
        let part = source.part;
        Some(Origin::Cell { row, column, part })
    }
}

impl Value {
    /// `None` if it has no such piece. Among errors, an entry is the value at that position.
    pub fn part(&self, part: Part) -> Option<Self> {
        let (matrix, over) = match (self, part) {
            (_, Part::Whole) => return Some(self.clone()),
            (_, Part::Entry(place)) => return self.entry(place),
            (Self::Polynomial(own, _), Part::Degree) => return own.degree().map(Self::from),
            (Self::Matrix(matrix, over), _) => (matrix, *over),
            (Self::Basis(matrix, frame), _) => (matrix, frame.over),
            _ => return None,
        };
        let entries: Vec<Element> = match part {
            Part::Row(row) => matrix.rows().get(row)?.clone(),
            Part::Column(column) if column < matrix.width() => {
                matrix.rows().iter().map(|row| row[column]).collect()
            }
            _ => return None,
        };
        Some(Self::Elements(entries.into(), over))
    }

    fn entry(&self, place: usize) -> Option<Self> {
        match self {
            Self::Elements(entries, over) => Some(Self::Element(*entries.get(place)?, *over)),
            Self::Polynomial(polynomial, _) => Some(polynomial.coefficient(place).into()),
            Self::Word(symbols, length) => {
                (place < *length).then(|| Self::symbol(symbols.coefficient(place)))
            }
            Self::Erased(symbols) => symbols.get(place).copied()?.map(Self::symbol),
            Self::Sequence(sequence) => sequence.element(place).map(Self::symbol),
            Self::Errors(errors) => {
                let found = errors.binary_search_by_key(&place, |&(position, _)| position);
                Some(Self::symbol(errors[found.ok()?].1))
            }
            Self::Set(members) => members.get(place).map(|&member| member.into()),
            Self::Places(positions) => positions.get(place).copied().map(Self::Place),
            Self::Enumerator(terms) => Some(Self::count(terms.get(place)?.to_biguint()?)),
            Self::List(values) | Self::Aligned(values) => values.get(place).cloned(),
            _ => None,
        }
    }
}
