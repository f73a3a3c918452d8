//! What a cell holds.

use std::sync::Arc;

use num_bigint::{BigInt, BigUint};

use super::block::{aligned_line, in_list, matrix_lines};
use super::number::print_enumerator;
use super::{Frame, Sequence, Text};
use crate::algebra::{Element, Matrix, Polynomial};
use crate::notation::numbers::write_real;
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
    /// In the delay D, lowest power first.
    Delay,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// Nothing applies.
    Blank,
    Truth(bool),
    Integer(i64),
    /// A number of any size.
    Count(Arc<BigUint>),
    /// A polynomial in z with whole coefficients, ascending.
    Enumerator(Arc<[BigInt]>),
    /// A probability or a rate.
    Real(f64),
    /// Exponents, or other whole numbers.
    Set(Arc<[usize]>),
    /// A position in a word, which is printed as the style counts places.
    Place(usize),
    Places(Arc<[usize]>),
    Element(Element, Over),
    /// An element in one notation whatever the style, as in the columns of the field table.
    Spelled(Element, Notation),
    /// In the order given.
    Elements(Arc<[Element]>, Over),
    Polynomial(Arc<Polynomial>, Form),
    /// Symbols, and how many there are.
    Word(Arc<Polynomial>, usize),
    /// A word as it arrived, with nothing in each erased place.
    Erased(Arc<[Option<Element>]>),
    Sequence(Arc<Sequence>),
    /// (position, symbol), ascending.
    Errors(Arc<[(usize, Element)]>),
    Matrix(Arc<Matrix>, Over),
    /// A matrix whose rows are words, and so follow the word order. It stands for its row space.
    Basis(Arc<Matrix>, Frame),
    /// Entries that line up with those of the rows above and below.
    Aligned(Vec<Value>),
    Text(Text),
    List(Vec<Value>),
    /// A list of elements or of other values, whose order means nothing.
    Unordered(Box<Value>),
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

    pub fn bit(bit: bool) -> Self {
        Self::symbol(bit.into())
    }

    /// Bits that are run together, as those of a state are.
    pub fn packed(bits: &[bool]) -> Self {
        Sequence::packed(bits).into()
    }

    pub fn reals(reals: &[f64]) -> Self {
        Self::List(reals.iter().copied().map(Self::Real).collect())
    }

    pub fn count(count: impl Into<BigUint>) -> Self {
        Self::Count(Arc::new(count.into()))
    }

    pub fn basis(matrix: Matrix, frame: Frame) -> Self {
        Self::Basis(Arc::new(matrix), frame)
    }

    pub fn set(members: impl IntoIterator<Item = usize>) -> Self {
        Self::Set(members.into_iter().collect())
    }

    pub fn places(positions: impl IntoIterator<Item = usize>) -> Self {
        Self::Places(positions.into_iter().collect())
    }

    pub fn unordered(self) -> Self {
        Self::Unordered(Box::new(self))
    }

    /// Roughly how many numbers it takes to write out.
    pub fn size(&self) -> usize {
        match self {
            Self::Unordered(list) => list.size(),
            Self::Set(members) | Self::Places(members) => members.len(),
            Self::Elements(elements, _) => elements.len(),
            Self::Polynomial(polynomial, _) => polynomial.coefficients().len(),
            Self::Word(_, length) => *length,
            Self::Erased(symbols) => symbols.len(),
            Self::Sequence(sequence) => sequence.symbols().len(),
            Self::Enumerator(terms) => terms.len(),
            Self::Errors(errors) => errors.len(),
            Self::Matrix(matrix, _) | Self::Basis(matrix, _) => matrix.height() * matrix.width(),
            Self::List(values) | Self::Aligned(values) => values.iter().map(Self::size).sum(),
            _ => 1,
        }
    }

    /// On one line, with at most `most` terms or entries.
    pub fn print(&self, printer: &Printer, most: usize) -> String {
        let gap = || ELLIPSIS.to_string();
        let order = printer.style().order;
        match self {
            Self::Blank => String::new(),
            Self::Unordered(list) => list.print(printer, most),
            Self::Truth(truth) => if *truth { "yes" } else { "no" }.into(),
            Self::Integer(integer) => integer.to_string().replace('-', "−"),
            Self::Set(members) => {
                let members = abridged(members.iter(), most, usize::to_string, gap);
                format!("{{{}}}", members.join(", "))
            }
            Self::Place(position) => printer.place(*position).to_string(),
            Self::Places(positions) => {
                let numbers = positions.iter().map(|&position| printer.place(position));
                Self::set(numbers).print(printer, most)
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
            Self::Elements(elements, over) => {
                let gap = if printer.widest(*over) == 1 {
                    " "
                } else {
                    "  "
                };
                entries(elements, *over, printer, most).join(gap)
            }
            Self::Polynomial(polynomial, form) => match *form {
                Form::Ordered(over) => printer.polynomial(polynomial, over, order, most),
                Form::Descending(over) => printer.polynomial(polynomial, over, Order::High, most),
                Form::Residue => printer.residue(polynomial),
                Form::Modulus => Printer::modulus(polynomial),
                Form::Delay => printer
                    .polynomial(polynomial, Over::Alphabet, Order::Low, most)
                    .replace('x', "D"),
            },
            Self::Sequence(sequence) => sequence.print(most),
            Self::Word(symbols, length) => printer.word(
                *length,
                |position| Some(symbols.coefficient(position)),
                most,
            ),
            Self::Erased(symbols) => {
                printer.word(symbols.len(), |position| symbols[position], most)
            }
            Self::Errors(errors) if errors.is_empty() => "none".into(),
            Self::Errors(errors) => {
                let error = |(position, value): &(usize, Element)| {
                    let value = printer.element(*value, Over::Alphabet);
                    format!("{value} at {}", printer.place(*position))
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
            Self::Basis(matrix, frame) => frame.apply(matrix, order).print(printer, most),
            Self::Aligned(values) => aligned_line(values, printer, most).text(),
            Self::Enumerator(terms) => print_enumerator(terms, most),
            Self::Real(real) => write_real(*real),
            Self::Count(count) => count.to_string(),
            Self::Text(text) => text.print(printer, most).text(),
            Self::List(values) => {
                let print = |value: &Self| in_list(value, printer, most);
                abridged(values.iter(), most, print, gap).join(", ")
            }
            Self::Record(fields) => {
                let field =
                    |(key, value): &(&str, Self)| format!("{key} = {}", value.print(printer, most));
                let given = fields.iter().filter(|(_, value)| *value != Self::Blank);
                format!("({})", given.map(field).collect::<Vec<_>>().join(", "))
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
            Self::Basis(matrix, frame) => frame
                .apply(matrix, printer.style().order)
                .lines_of(printer, most, rows),

            _ => vec![printer.line(&self.print(printer, most), Tone::Math)],
        }
    }

    /// Whether its lines would lose their meaning if they were wrapped.
    pub fn is_rigid(&self) -> bool {
        matches!(self, Self::Matrix(..) | Self::Basis(..) | Self::Aligned(_))
    }
}

fn entries(elements: &[Element], over: Over, printer: &Printer, most: usize) -> Vec<String> {
    let print = |&element: &Element| printer.element(element, over);
    abridged(elements.iter(), most, print, || ELLIPSIS.into())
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

impl From<Sequence> for Value {
    fn from(sequence: Sequence) -> Self {
        Self::Sequence(Arc::new(sequence))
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
