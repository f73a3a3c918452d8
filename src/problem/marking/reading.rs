//! A student's value, read as one of the same kind as the cell's.

use std::sync::Arc;

use num_bigint::BigInt;

use super::lists::{factors, members};
use super::{Cell, Examiner};
use crate::algebra::{Element, Matrix, Polynomial};
use crate::notation::matrix::{Row, split_rows};
use crate::notation::numbers::{entries, read_count};
use crate::notation::sequence::read_bits;
use crate::notation::{
    Choice, Notation, Order, Over, ReadError, Reader, Source, Style, is_written_out, read_modulus,
};
use crate::working::tables::fields::cosets::MINIMAL_POLYNOMIAL;
use crate::working::{Form, Frame, Role, Text, Value, read_number, text};

const MOST_ENTRIES: usize = 4096;

/// The conventions under which one value is read.
struct Reading<'a> {
    examiner: &'a Examiner<'a>,
    style: Style,
    /// Whether packed digits for a polynomial are a word, and not a number written highest first.
    packs_words: bool,
}

impl Examiner<'_> {
    /// Digits are read as the screen writes them if they can be, and else as they would be with no
    /// notation named.
    pub fn read(&self, typed: &str, cell: &Cell) -> Result<Value, ReadError> {
        let is_no_word = matches!(
            cell.role(),
            Some(Role::GENERATOR_POLYNOMIAL | Role::CHECK_POLYNOMIAL | MINIMAL_POLYNOMIAL)
        );
        let packs_words = self.question.code().is_some() && !is_no_word;
        let without_beta = self.without_beta(typed, cell);
        let source = Source::new(without_beta.as_deref().unwrap_or(typed)).trim();
        let read = |notation| {
            let style = Style {
                notation,
                ..self.printer.style()
            };
            let reading = Reading {
                examiner: self,
                style,
                packs_words,
            };
            reading.value(source, &cell.value)
        };
        let value = read(self.printer.style().notation);
        let value = value.or_else(|error| read(None).map_err(|_| error));
        value.map_err(|error| match without_beta {
            Some(_) => Source::new(typed).error(error.message),
            None => error,
        })
    }

    /// With β written as a power of α. `None` if it has no β, or the problem has none.
    fn without_beta(&self, typed: &str, cell: &Cell) -> Option<String> {
        let typed = typed.replace("\\beta", "β").replace("beta", "β");
        if !typed.contains('β') || matches!(cell.value, Value::Text(_)) {
            return None;
        }
        let log = self
            .field()
            .log(self.setting.beta.or_else(|| self.shown_beta())?)?;
        let mut pieces = typed.split('β');
        let first = pieces.next()?.to_string();
        Some(pieces.fold(first, |all, piece| {
            let is_exponent = piece.starts_with(|c: char| c.is_ascii_digit());
            format!(
                "{all}(a^{log}){}{piece}",
                if is_exponent { "^" } else { "" }
            )
        }))
    }

    /// β, where there is no code, from the first rows that use it.
    fn shown_beta(&self) -> Option<Element> {
        const ROWS: usize = 16;
        let stages = self.working.stages().iter();
        let mut whys = stages
            .flat_map(|stage| (0..stage.table.rows().min(ROWS)).map(move |row| stage.why(row)));
        whys.find_map(|why| {
            let mut sources = why.derivations().flat_map(|own| own.expression.sources());
            sources.find_map(|(source, value)| match value {
                Value::Element(beta, _) if source.symbol == Role::ZERO.at(1) => Some(*beta),
                _ => None,
            })
        })
    }

    /// Says so if bare digits were taken for an element that the screen writes otherwise.
    pub fn note_on_digits(&self, typed: &str, value: &Value) -> Option<Text> {
        let typed = typed.trim();
        let is_power = matches!(value, Value::Element(..))
            && value.print(self.printer, 1).starts_with(['α', 'a']);
        let is_bits = typed.len() == self.field().degree() as usize && !typed.contains(|c| c > '1');
        (is_power && is_digits(typed) && !is_bits)
            .then(|| text!(" {} is read as an integer; a power is a^{}.", typed, typed))
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| c.is_ascii_digit())
}

impl Reading<'_> {
    fn reader(&self, over: Over, style: Style) -> Reader {
        Reader::new(self.examiner.printer.alphabet(), over, style)
    }

    fn in_typed_order(&self, over: Over) -> Reader {
        let order = Order::Low;
        self.reader(
            over,
            Style {
                order,
                ..self.style
            },
        )
    }

    fn value(&self, source: Source, like: &Value) -> Result<Value, ReadError> {
        let place = |piece: Source| {
            let first = self.examiner.printer.place(0);
            let fault = || piece.error(format!("the places here count from {first}"));
            read_count(piece)?.checked_sub(first).ok_or_else(fault)
        };
        Ok(match like {
            Value::Element(_, over) => Value::Element(self.element(source, *over)?, *over),
            Value::Elements(row, over) => {
                Value::Elements(self.row(source, row.len(), *over)?.into(), *over)
            }
            Value::Word(_, length) => {
                let word = self
                    .reader(Over::Alphabet, self.style)
                    .word(source, *length)?;
                if !word.erasures.is_empty() {
                    return Err(source.error("fill in each ?"));
                }
                Value::word(word.symbols, *length)
            }
            Value::Polynomial(_, form @ (Form::Ordered(over) | Form::Descending(over))) => {
                self.polynomial(source, *form, *over)?
            }
            Value::Sequence(like) => like.like(read_bits(source)?).into(),
            Value::Polynomial(_, Form::Delay) => {
                let reader = self.in_typed_order(Over::Alphabet);
                Value::polynomial(reader.polynomial_or_list(source)?, Form::Delay)
            }
            Value::Polynomial(_, form) => Value::polynomial(self.residue(source, *form)?, *form),
            Value::Matrix(_, over) => Value::Matrix(self.matrix(source, *over)?.into(), *over),
            Value::Basis(_, frame) => self.basis(source, *frame)?,
            Value::Truth(_) => Value::Truth(match &source.text.to_lowercase()[..] {
                "y" => true,
                "n" => false,
                _ => bool::read(source)?,
            }),
            Value::Place(_) => Value::Place(place(source)?),
            Value::Places(_) if ["none", "∅"].contains(&source.text) => Value::places([]),
            Value::Places(_) => Value::Places(each(entries(source), place)?.into()),
            Value::Set(_) => Value::Set(each(entries(source), read_count)?.into()),
            Value::Unordered(list) => match **list {
                Value::Elements(_, over) => {
                    let read = |piece| self.element(piece, over);
                    Value::Elements(each(members(source), read)?.into(), over).unordered()
                }
                _ => self.value(source, list)?.unordered(),
            },
            Value::List(list) => {
                let like = list.first().unwrap_or(&Value::Integer(0));
                let product = factors(source).filter(|_| matches!(like, Value::Polynomial(..)));
                let members = product.unwrap_or_else(|| members(source));
                Value::List(each(members, |piece| self.value(piece, like))?)
            }
            Value::Text(_) => Text::plain(source.text).into(),
            Value::Enumerator(_) => enumerator(source)?,
            _ => self.number(source, like)?,
        })
    }

    /// A vector may have its digits apart, as in (0,1,0,0).
    fn element(&self, source: Source, over: Over) -> Result<Element, ReadError> {
        let reader = self.reader(over, self.style);
        let digits = entries(source);
        let degree = self.examiner.field().degree() as usize;
        if degree > 1 && digits.len() == degree && digits.iter().all(|own| is_digits(own.text)) {
            let notation = match self.style.notation {
                Some(Notation::VectorLow) => Some(Notation::VectorLow),
                _ => Some(Notation::Vector),
            };
            let packed: String = digits.iter().map(|digit| digit.text).collect();
            let reader = self.reader(
                Over::Field,
                Style {
                    notation,
                    ..self.style
                },
            );
            let element = reader.element(Source::new(&packed));
            return element.map_err(|error| source.error(error.message));
        }
        match reader.list(source).as_deref() {
            Ok(&[only]) => Ok(only),
            _ => reader.element(source),
        }
    }

    fn row(&self, source: Source, length: usize, over: Over) -> Result<Vec<Element>, ReadError> {
        let word = self.in_typed_order(over).word(source, length)?;
        let mut row = word.symbols.padded(length);
        // Bits that belong to no code are in sending order, so the highest power is first.
        if is_written_out(source) && !self.examiner.question.conventions().word_order {
            row.reverse();
        }
        Ok(row)
    }

    fn polynomial(&self, source: Source, form: Form, over: Over) -> Result<Value, ReadError> {
        let reader = self.reader(over, self.style);
        let is_packed = is_digits(source.text) && source.text.len() > 1;
        if is_packed
            && self.packs_words
            && let Ok(word) = reader.word(source, source.text.len())
        {
            return Ok(Value::polynomial(word.symbols, form));
        }
        // `0` is the zero polynomial even among logarithms, and `a + 1` is a constant, not a list.
        let read = reader.polynomial(source);
        let read = read.or_else(|error| reader.polynomial_in_any_form(source).map_err(|_| error));
        match read {
            Ok(polynomial) => Ok(Value::polynomial(polynomial, form)),
            // A slip may leave coefficients outside the alphabet, and that is wrong, not unreadable.
            Err(error) if source.text.contains(['a', 'α']) => {
                let wider = self.reader(Over::Field, self.style).polynomial(source);
                let form = match form {
                    Form::Descending(_) => Form::Descending(Over::Field),
                    _ => Form::Ordered(Over::Field),
                };
                Ok(Value::polynomial(wider.map_err(|_| error)?, form))
            }
            Err(error) => Err(error),
        }
    }

    /// A polynomial over the prime field. An element may also be its vector or its integer.
    fn residue(&self, source: Source, form: Form) -> Result<Polynomial, ReadError> {
        let prime = self.examiner.field().characteristic();
        let is_numeric = entries(source).iter().all(|piece| is_digits(piece.text));
        if form == Form::Residue
            && is_numeric
            && let Ok(element) = self.element(source, Over::Field)
        {
            return Ok(Polynomial::from_integer(element.integer().into(), prime));
        }
        let in_x = source.text.replace("theta", "x").replace('θ', "x");
        read_modulus(Source::new(&in_x), prime, None).map_err(|error| source.error(error.message))
    }

    fn matrix(&self, source: Source, over: Over) -> Result<Matrix, ReadError> {
        let reader = self.in_typed_order(over);
        let mut rows = split_rows(source)?;
        if let [only] = &rows[..] {
            rows = only.packed_groups().unwrap_or(rows);
        }
        let width = (rows.first()).map_or(0, |first| reader.length_of(Source::new(first.text())));
        if !(1..=MOST_ENTRIES * 16).contains(&(width * rows.len())) {
            return Err(source.error("write a matrix a row at a time, as in 110/011"));
        }
        let read = |row: &Row| row.read(|source| Ok(reader.word(source, width)?.symbols));
        let rows = rows.iter().map(read).collect::<Result<Vec<_>, _>>()?;
        let entry = |row: usize, column| rows[row].coefficient(column);
        Ok(Matrix::from_fn(rows.len(), width, entry))
    }

    /// It is typed as it is shown, so the frame is undone.
    fn basis(&self, source: Source, frame: Frame) -> Result<Value, ReadError> {
        let mut matrix = self.matrix(source, frame.over)?;
        if frame.is_transposed {
            matrix = matrix.transposed();
        }
        let matrix = match self.style.order {
            Order::Low => matrix,
            Order::High if frame.orders_rows => matrix.mirrored(),
            Order::High => matrix.reversed_columns(),
        };
        Ok(Value::basis(matrix, frame))
    }

    fn number(&self, source: Source, like: &Value) -> Result<Value, ReadError> {
        let rate = self.examiner.rate().map(Value::Real);
        let number = read_number(source.text, &|letter| {
            rate.clone().filter(|_| letter == 'p')
        });
        let number = number.ok_or_else(|| {
            let typed = source.quoted();
            source.error(format!(
                "{typed} is not a number such as 12, 3^5 or 7*0.1*0.9^6"
            ))
        })?;
        Ok(match (number, like) {
            (Value::Integer(whole), Value::Real(_)) => Value::Real(whole as f64),
            (number, _) => number,
        })
    }
}

fn each<'a, T>(
    pieces: Vec<Source<'a>>,
    read: impl Fn(Source<'a>) -> Result<T, ReadError>,
) -> Result<Vec<T>, ReadError> {
    match pieces.get(MOST_ENTRIES) {
        Some(extra) => {
            Err(extra.error(format!("this is past the limit of {MOST_ENTRIES} entries")))
        }
        None => pieces.into_iter().map(read).collect(),
    }
}

/// A list of its coefficients, or a polynomial in one letter, or a homogeneous one in two.
fn enumerator(source: Source) -> Result<Value, ReadError> {
    let counts = entries(source)
        .into_iter()
        .map(|count| count.text.parse::<BigInt>().ok());
    if let Some(counts) = counts.collect::<Option<Vec<_>>>()
        && !counts.is_empty()
        && !source.text.contains('+')
    {
        return Ok(Value::Enumerator(counts.into()));
    }
    let text = source.text.to_lowercase();
    let letters: Vec<char> = "xyz".chars().filter(|&own| text.contains(own)).collect();
    let z: Arc<[BigInt]> = [0.into(), 1.into()].into();
    let with_variable = |variable: &char| {
        read_number(&text, &|letter| match letter == *variable {
            true => Some(Value::Enumerator(z.clone())),
            false => letters.contains(&letter).then_some(Value::Integer(1)),
        })
    };
    // Books differ on which letter marks the non-zero places, but there is one zero word.
    let readings: Vec<Value> = letters.iter().rev().filter_map(with_variable).collect();
    let starts_with_one =
        |own: &&Value| matches!(own, Value::Enumerator(terms) if terms[0] == 1.into());
    let reading = readings
        .iter()
        .find(starts_with_one)
        .or(readings.first())
        .cloned();
    let reading = reading.or_else(|| read_number(&text, &|_| None));
    reading
        .ok_or_else(|| source.error("write a polynomial with whole coefficients, as in 1 + 7z^3"))
}
