//! What a cell holds.

use std::sync::Arc;

use super::Text;
use crate::algebra::{Element, Matrix, Polynomial};
use crate::notation::{ELLIPSIS, Line, Notation, Order, Over, Printer, Tone, abridged};

/// How a polynomial is customarily written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// In the word order: words and locators.
    Ordered(Over),
    /// Highest term first: generators, minimal polynomials and long division.
    Descending(Over),
    /// Over GF(p), as the field's elements are written.
    Residue,
    Modulus,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// Nothing applies.
    Blank,
    Truth(bool),
    Integer(i64),
    /// Exponents or positions.
    Set(Arc<[usize]>),
    Element(Element, Over),
    /// An element in one notation whatever the style, as in the columns of the field table.
    Spelled(Element, Notation),
    /// In the order given.
    Elements(Arc<[Element]>, Over),
    Polynomial(Arc<Polynomial>, Form),
    /// Symbols, and how many there are.
    Word(Arc<Polynomial>, usize),
    /// (position, symbol), ascending.
    Errors(Arc<[(usize, Element)]>),
    Matrix(Arc<Matrix>, Over),
    /// A matrix whose rows are words, and so follow the word order. It stands for its row space.
    Basis(Arc<Matrix>),
    Text(Text),
    List(Vec<Value>),
    Record(Vec<(&'static str, Value)>),
}

impl Value {
    pub fn symbol(element: Element) -> Self {
        Self::Element(element, Over::Alphabet)
    }

    pub fn polynomial(polynomial: Polynomial, form: Form) -> Self {
        Self::Polynomial(Arc::new(polynomial), form)
    }

    /// A word or a message, written as a polynomial.
    pub fn word_polynomial(polynomial: Polynomial) -> Self {
        Self::polynomial(polynomial, Form::Ordered(Over::Alphabet))
    }

    /// A polynomial over the alphabet, highest term first.
    pub fn descending(polynomial: Polynomial) -> Self {
        Self::polynomial(polynomial, Form::Descending(Over::Alphabet))
    }

    pub fn word(symbols: Polynomial, length: usize) -> Self {
        Self::Word(Arc::new(symbols), length)
    }

    pub fn set(members: impl IntoIterator<Item = usize>) -> Self {
        Self::Set(members.into_iter().collect())
    }

    /// Roughly how many numbers it takes to write out.
    pub fn size(&self) -> usize {
        match self {
            Self::Set(members) => members.len(),
            Self::Elements(elements, _) => elements.len(),
            Self::Polynomial(polynomial, _) => polynomial.coefficients().len(),
            Self::Word(_, length) => *length,
            Self::Errors(errors) => errors.len(),
            Self::Matrix(matrix, _) | Self::Basis(matrix) => matrix.height() * matrix.width(),
            Self::List(values) => values.iter().map(Self::size).sum(),
            _ => 1,
        }
    }

    /// On one line, with at most `most` terms or entries.
    pub fn print(&self, printer: &Printer, most: usize) -> String {
        let gap = || ELLIPSIS.to_string();
        let order = printer.style().order;
        match self {
            Self::Blank => String::new(),
            Self::Truth(truth) => if *truth { "yes" } else { "no" }.into(),
            Self::Integer(integer) => integer.to_string().replace('-', "−"),
            Self::Set(members) => {
                let members = abridged(members.iter(), most, usize::to_string, gap);
                format!("{{{}}}", members.join(", "))
            }
            Self::Element(element, over) => printer.element(*element, *over),
            Self::Spelled(element, notation) => {
                let notation = match (notation, printer.notation()) {
                    (Notation::Vector, Notation::VectorLow) => Notation::VectorLow,
                    (Notation::Integer, Notation::Hex) => Notation::Hex,
                    _ => *notation,
                };
                printer.in_notation(notation).element(*element, Over::Field)
            }
            Self::Elements(elements, over) => entries(elements, *over, printer, most).join("  "),
            Self::Polynomial(polynomial, form) => match *form {
                Form::Ordered(over) => printer.polynomial(polynomial, over, order, most),
                Form::Descending(over) => printer.polynomial(polynomial, over, Order::High, most),
                Form::Residue => printer.residue(polynomial),
                Form::Modulus => Printer::modulus(polynomial),
            },
            Self::Word(symbols, length) => printer.word(
                *length,
                |position| Some(symbols.coefficient(position)),
                most,
            ),
            Self::Errors(errors) if errors.is_empty() => "none".into(),
            Self::Errors(errors) => {
                let error = |(position, value): &(usize, Element)| {
                    format!("{} at {position}", printer.element(*value, Over::Alphabet))
                };
                abridged(errors.iter(), most, error, gap).join(", ")
            }
            Self::Matrix(matrix, over) => {
                let row = |row: &Vec<Element>| entries(row, *over, printer, most).join(" ");
                format!(
                    "[{}]",
                    abridged(matrix.rows().iter(), most, row, gap).join("; ")
                )
            }
            Self::Basis(matrix) => in_word_order(matrix, order).print(printer, most),
            Self::Text(text) => text.print(printer, most).text(),
            Self::List(values) => {
                let print = |value: &Self| value.print(printer, most);
                abridged(values.iter(), most, print, gap).join(", ")
            }
            Self::Record(fields) => {
                let field =
                    |(key, value): &(&str, Self)| format!("{key} = {}", value.print(printer, most));
                format!(
                    "({})",
                    fields.iter().map(field).collect::<Vec<_>>().join(", ")
                )
            }
        }
    }

    /// As it stands in a table, where a matrix has a line for each row.
    pub fn lines(&self, printer: &Printer, most: usize) -> Vec<Line> {
        self.lines_of(printer, most, most)
    }

    /// The same, with a limit of its own on the rows of a matrix.
    pub fn lines_of(&self, printer: &Printer, most: usize, rows: usize) -> Vec<Line> {
        match self {
            Self::Text(text) => vec![text.print(printer, most)],
            Self::Matrix(matrix, over) => matrix_lines(matrix, *over, printer, most, rows),
            Self::Basis(matrix) => {
                in_word_order(matrix, printer.style().order).lines_of(printer, most, rows)
            }
            _ => vec![printer.line(&self.print(printer, most), Tone::Math)],
        }
    }

    /// Whether its lines would lose their meaning if they were wrapped.
    pub fn is_rigid(&self) -> bool {
        matches!(self, Self::Matrix(..) | Self::Basis(_))
    }
}

fn in_word_order(matrix: &Matrix, order: Order) -> Value {
    let width = matrix.width();
    let entry = |row: usize, index| matrix.rows()[row][order.position(index, width)];
    let written = Matrix::from_fn(matrix.height(), width, entry);
    Value::Matrix(Arc::new(written), Over::Alphabet)
}

fn entries(elements: &[Element], over: Over, printer: &Printer, most: usize) -> Vec<String> {
    let print = |&element: &Element| printer.element(element, over);
    abridged(elements.iter(), most, print, || ELLIPSIS.into())
}

fn matrix_lines(
    matrix: &Matrix,
    over: Over,
    printer: &Printer,
    most: usize,
    rows: usize,
) -> Vec<Line> {
    let cells = |row: &Vec<Element>| entries(row, over, printer, most);
    let rows = abridged(matrix.rows().iter(), rows, cells, || vec!["⋮".into()]);
    let width = |cell: &String| printer.line(cell, Tone::Math).width();
    let widest = rows.iter().flatten().map(width).max().unwrap_or(0);
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let line = |(number, row): (usize, &Vec<String>)| {
        // Corners keep a matrix apart from the one in the next row.
        let (left, right) = match (number == 0, number + 1 == rows.len()) {
            (true, true) => ("[", "]"),
            (true, false) => ("┌", "┐"),
            (false, true) => ("└", "┘"),
            (false, false) => ("│", "│"),
        };
        let mut line = printer.line(left, Tone::Faint);
        for (index, cell) in row.iter().enumerate() {
            line.pad_to(2 + index * (widest + 1));
            line.append(&printer.line(cell, Tone::Math));
        }
        line.pad_to(2 + columns * (widest + 1));
        line.append(&printer.line(right, Tone::Faint));
        line
    };
    rows.iter().enumerate().map(line).collect()
}

impl From<usize> for Value {
    fn from(count: usize) -> Self {
        Self::Integer(count as i64)
    }
}

impl From<u32> for Value {
    fn from(count: u32) -> Self {
        Self::Integer(count.into())
    }
}

impl From<i64> for Value {
    fn from(integer: i64) -> Self {
        Self::Integer(integer)
    }
}

impl From<Element> for Value {
    fn from(element: Element) -> Self {
        Self::Element(element, Over::Field)
    }
}

impl From<&[Element]> for Value {
    fn from(elements: &[Element]) -> Self {
        Self::Elements(elements.into(), Over::Field)
    }
}

impl From<&Polynomial> for Value {
    fn from(polynomial: &Polynomial) -> Self {
        Self::polynomial(polynomial.clone(), Form::Ordered(Over::Field))
    }
}

impl From<&Matrix> for Value {
    fn from(matrix: &Matrix) -> Self {
        Self::Matrix(Arc::new(matrix.clone()), Over::Field)
    }
}

impl From<Text> for Value {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Blank, Into::into)
    }
}
