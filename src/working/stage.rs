//! A stage is a table whose rows are made on demand.

use std::sync::Arc;

use super::{Derivation, Examined, Exhibit, Rework, Sketch, Space, Symbol, Text, Value, Why};
use crate::algebra::{Element, Subfield};
use crate::notation::Printer;

/// The rows of one stage. Any row can be made at any time, so going back is as cheap as going on.
pub trait Table: Send + Sync {
    fn rows(&self) -> usize;

    /// A value for each column.
    fn cells(&self, row: usize) -> Vec<Value>;

    fn why(&self, row: usize) -> Why;

    /// The cells of a row that other cells refer to, each with the key of its column, in the order
    /// in which they are worked out.
    fn symbols(&self, _row: usize) -> Vec<(Symbol, &'static str)> {
        Vec::new()
    }

    /// The latest row up to `row` that defines a symbol, and the key of its column. This looks
    /// only at the rows nearby and the first ones, so a table that refers further must say where.
    fn definition(&self, symbol: Symbol, row: usize) -> Option<(usize, &'static str)> {
        const REACH: usize = 4096;
        let nearby = row.saturating_sub(REACH);
        let mut rows = (0..nearby.min(REACH)).chain(nearby..=row).rev();
        rows.find_map(|row| {
            let mut symbols = self.symbols(row).into_iter();
            symbols.find_map(|(own, column)| (own == symbol).then_some((row, column)))
        })
    }

    /// The exponent or position that the row is about, for a cursor to follow.
    fn subject(&self, _row: usize) -> Option<usize> {
        None
    }

    /// If the row made a choice among equals: the key of that choice in `Ties`, and the next one.
    fn tie(&self, _row: usize) -> Option<(i64, i64)> {
        None
    }

    /// The other values that would do as well for the row's cell in this column.
    fn alternatives(&self, _row: usize, _column: &str) -> Vec<Value> {
        Vec::new()
    }

    /// Runs of exponents that the row rests on, for a strip of zeros to mark.
    fn runs(&self, _row: usize) -> Vec<Vec<usize>> {
        Vec::new()
    }

    /// What stands above the rows, at this row or before the first. Its height is the same for all.
    fn picture(&self, _row: Option<usize>, _printer: &Printer, _space: Space) -> Sketch {
        Sketch::default()
    }

    /// The picture that stands above all the rows on paper.
    fn printed_picture(&self, printer: &Printer, space: Space) -> Sketch {
        self.picture(None, printer, space)
    }

    /// What the row's revealing columns give away.
    fn finding(&self, _row: usize) -> Option<Finding> {
        None
    }
}

/// A result that several Workings show, and that all hide until the one being stepped reaches it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Finding {
    /// Over GF(q), of the conjugates whose least is `root`.
    MinimalPolynomial {
        q: u32,
        root: Element,
    },
    FirstRoot,
    Dimension,
}

impl Finding {
    pub fn minimal_polynomial(alphabet: &Subfield, element: Element) -> Self {
        Self::MinimalPolynomial {
            q: alphabet.order(),
            root: alphabet.conjugates(element).min().unwrap_or(element),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Column {
    /// Its name in JSON, and for a derivation.
    pub key: &'static str,
    pub heading: String,
    /// A heading that follows the notation, in place of the words.
    pub heading_value: Option<Value>,
    /// Whether it shows the row's [`Finding`].
    pub revealing: bool,
    /// Whether it is left out of a pane that is only being glanced at.
    pub minor: bool,
}

impl Column {
    pub fn new(key: &'static str, heading: impl Into<String>) -> Self {
        Self {
            key,
            heading: heading.into(),
            heading_value: None,
            revealing: false,
            minor: false,
        }
    }

    pub fn headed(mut self, heading: Value) -> Self {
        self.heading_value = Some(heading);
        self
    }

    pub fn minor(mut self) -> Self {
        self.minor = true;
        self
    }

    pub fn revealing(mut self) -> Self {
        self.revealing = true;
        self
    }
}

/// One of two Workings that are stepped beside each other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Side {
    pub is_second: bool,
    pub label: String,
}

/// How far through a decoding a stage comes, so that two decodings can be set side by side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Syndromes,
    /// The algorithm's own table, and any stage that names no phase.
    Search,
    Locator,
    Roots,
    Evaluator,
    Values,
    /// The last stage of a Working.
    Answer,
}

pub struct Stage {
    /// Its name in JSON.
    pub name: &'static str,
    pub title: &'static str,
    pub columns: Vec<Column>,
    /// What the stage is for, and why it works.
    pub idea: Option<Text>,
    /// The inputs, and the results of earlier stages, that the rows use.
    pub exhibits: Vec<Exhibit>,
    /// Sentences that stand above the table.
    pub givens: Vec<Text>,
    pub table: Box<dyn Table>,
    pub side: Option<Side>,
    pub phase: Phase,
    pub examined: Examined,
    /// How to make it again, if its rows depend on the values in them.
    pub rework: Option<Arc<dyn Rework>>,
}

impl Stage {
    pub fn new(
        name: &'static str,
        title: &'static str,
        columns: Vec<Column>,
        table: impl Table + 'static,
    ) -> Self {
        Self {
            name,
            title,
            columns,
            idea: None,
            exhibits: Vec::new(),
            givens: Vec::new(),
            table: Box::new(table),
            side: None,
            phase: Phase::Search,
            examined: Examined::EveryCell,
            rework: None,
        }
    }

    pub fn in_phase(mut self, phase: Phase) -> Self {
        self.phase = phase;
        self
    }

    pub fn examining(mut self, examined: Examined) -> Self {
        self.examined = examined;
        self
    }

    pub fn given(mut self, given: Text) -> Self {
        self.givens.push(given);
        self
    }

    pub fn with_idea(mut self, idea: Text) -> Self {
        self.idea = Some(idea);
        self
    }

    pub fn using(mut self, exhibit: Exhibit) -> Self {
        self.exhibits.push(exhibit);
        self
    }

    /// The symbol of the cell that one of the row's derivations works out.
    pub fn symbol_of(&self, row: usize, derivation: &Derivation) -> Option<Symbol> {
        let why = self.why(row);
        let is_derived = |&(_, column): &(Symbol, &str)| {
            let cell = self.cell(row, column).unwrap_or(Value::Blank);
            let mut own = why.derivations_of(column, &cell).into_iter();
            own.any(|own| {
                own.column == derivation.column && own.expression == derivation.expression
            })
        };
        let (symbol, _) = self.table.symbols(row).into_iter().find(is_derived)?;
        Some(symbol)
    }

    /// The cell in the column with this key.
    pub fn cell(&self, row: usize, key: &str) -> Option<Value> {
        let index = self.columns.iter().position(|column| column.key == key)?;
        self.table.cells(row).into_iter().nth(index)
    }

    pub fn why(&self, row: usize) -> Why {
        let cells = self.table.cells(row);
        self.table.why(row).with_cells(|key| {
            let column = self.columns.iter().position(|column| column.key == key);
            column.map(|index| cells[index].clone()).into()
        })
    }
}
