//! Comparing an answer with what a preset expects, written as a person would.

use super::{Posed, Preset, PresetError, Problem};
use crate::algebra::{Element, Matrix, Polynomial, Subfield};
use crate::notation::numbers::{entries, read_count, read_enumerator, read_integer, read_real};
use crate::notation::sequence::read_bits;
use crate::notation::{
    Choice, Over, Printer, ReadError, Reader, Source, Style, nearest, read_modulus, to_ascii,
};
use crate::working::{Form, Value, same};

/// A value in a preset. What it means depends on the answer that it is compared with.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Written {
    Text(String),
    List(Vec<Written>),
    Table(Vec<(String, Written)>),
}

impl Written {
    /// An array is the same as its entries with commas between them.
    pub fn text(&self) -> String {
        let nested = |entry: &Self| match entry {
            Self::Text(text) => text.clone(),
            _ => format!("[{}]", entry.text()),
        };
        let entries: Vec<String> = match self {
            Self::Text(text) => return text.clone(),
            Self::List(entries) => entries.iter().map(nested).collect(),
            Self::Table(fields) => fields
                .iter()
                .map(|(key, value)| format!("{key} = {}", nested(value)))
                .collect(),
        };
        entries.join(", ")
    }

    /// Several words with `|` between them, if it is an array of words and not of symbols.
    pub(super) fn words(&self) -> String {
        let is_word = |entry: &Self| {
            let text = entry.text();
            let is_packed = text.len() >= 7 && text.chars().all(|c| c.is_ascii_hexdigit());
            is_packed || text.contains([' ', ',', 'x']) && !text.starts_with("0x")
        };
        match self {
            Self::List(entries) if entries.iter().any(is_word) => {
                let words: Vec<String> = entries.iter().map(Self::text).collect();
                words.join(" | ")
            }
            _ => self.text(),
        }
    }

    /// An array's entries, or the pieces of a string.
    fn split(&self, is_separator: impl Fn(char) -> bool) -> Vec<Self> {
        if let Self::List(entries) = self {
            return entries.clone();
        }
        let text = self.text();
        let pieces = Source::new(&text).pieces(is_separator).into_iter();
        let pieces = pieces.map(|piece| piece.trim_matches(|c| ", []".contains(c)).text);
        pieces
            .filter(|piece| !piece.is_empty())
            .map(|piece| Self::Text(piece.into()))
            .collect()
    }
}

/// How a problem's expectations fared.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Verification {
    pub held: usize,
    /// A sentence for each that did not hold.
    pub mismatches: Vec<String>,
}

impl Verification {
    pub fn of_presets(names: &[String]) -> Result<Self, PresetError> {
        let mut total = Self::default();
        for name in names {
            Preset::load(name)?.verify(&mut total)?;
        }
        Ok(total)
    }

    pub fn summary(&self) -> String {
        let held = match self.held {
            1 => "1 expectation holds".into(),
            held => format!("{held} expectations hold"),
        };
        match self.mismatches.len() {
            0 => held,
            1 => format!("{held}, and 1 does not"),
            count => format!("{held}, and {count} do not"),
        }
    }
}

impl Problem {
    /// The error is an expectation that cannot be read, which is bad input and no mismatch.
    pub fn verify(&self, posed: &Posed) -> Result<Verification, String> {
        let answer = posed.question.answer();
        let printer = posed.printer(false);
        let judge = Judge {
            alphabet: posed.question.alphabet(),
            reading: posed.question.adapt(posed.reading),
        };
        let mut verification = Verification::default();
        for (key, expected) in &self.expect {
            let in_context = |error: ReadError| format!("expect.{key}: {}", error.message);
            let found = look_up(&answer, key).map_err(in_context)?;
            if judge.agrees(expected, found).map_err(in_context)? {
                verification.held += 1;
                continue;
            }
            let found = match found {
                Value::Blank => "none".into(),
                _ => found.print(&printer, 64),
            };
            let mismatch = format!("{key}: expected {}, but found {found}", expected.text());
            verification.mismatches.push(mismatch);
        }
        Ok(verification)
    }
}

fn look_up<'a>(fields: &'a [(&str, Value)], key: &str) -> Result<&'a Value, ReadError> {
    let found = fields.iter().find(|(name, _)| *name == key);
    found.map(|(_, value)| value).ok_or_else(|| {
        let names: Vec<&str> = fields.iter().map(|(name, _)| *name).collect();
        let guess = nearest(key, names.iter().copied());
        Source::new(key).error(format!("the answer has only {}{guess}", names.join(", ")))
    })
}

struct Judge {
    alphabet: Subfield,
    reading: Style,
}

impl Judge {
    fn reader(&self, over: Over) -> Reader {
        Reader::new(&self.alphabet, over, self.reading)
    }

    fn agrees(&self, expected: &Written, found: &Value) -> Result<bool, ReadError> {
        let text = expected.text();
        let source = Source::new(&text).trim();
        let word = source.text.to_lowercase();
        if ["none", "null"].contains(&word.as_str()) {
            let no_errors = matches!(found, Value::Errors(errors) if errors.is_empty());
            return Ok(*found == Value::Blank || no_errors);
        }
        Ok(match found {
            Value::Blank | Value::Erased(_) => false,
            Value::Truth(truth) => bool::read(source)? == *truth,
            Value::Integer(integer) => read_integer(source)? == *integer,
            Value::Count(count) => word == count.to_string(),
            Value::Enumerator(_) => {
                same(&Value::Enumerator(read_enumerator(source)?.into()), found)
            }
            Value::Real(real) => is_rounded(read_real(source)?, *real),
            Value::Place(position) => read_count(source)? == *position,
            Value::Set(members) | Value::Places(members) => {
                let written: Result<Vec<usize>, _> =
                    entries(source).into_iter().map(read_count).collect();
                sorted(&written?) == sorted(members)
            }
            Value::Element(element, over) => self.reader(*over).element(source)? == *element,
            Value::Spelled(element, _) => self.reader(Over::Field).element(source)? == *element,
            Value::Elements(elements, over) => self.reader(*over).list(source)? == **elements,
            Value::Unordered(list) => self.in_any_order(expected, list)?,
            Value::Polynomial(polynomial, form) => {
                self.polynomial(expected, *form, polynomial.degree())? == **polynomial
            }
            Value::Word(symbols, length) => {
                let written = self.reader(Over::Alphabet).word(source, *length)?;
                written.erasures.is_empty() && written.symbols == **symbols
            }
            Value::Sequence(sequence) => read_bits(source)? == sequence.symbols(),
            Value::Errors(errors) => self.errors(expected, errors)?,
            Value::Matrix(matrix, _) | Value::Basis(matrix, _) => {
                self.same_row_space(expected, matrix)?
            }
            Value::Text(_) => {
                let printed = found.print(&Printer::new(&self.alphabet, self.reading), usize::MAX);
                let bare = |text: &str| to_ascii(text).to_lowercase().replace(' ', "");
                bare(&word) == bare(&printed)
            }
            Value::List(values) | Value::Aligned(values) => self.list(expected, values)?,
            Value::Record(fields) => self.record(expected, fields)?,
        })
    }

    fn polynomial(
        &self,
        expected: &Written,
        form: Form,
        degree: Option<usize>,
    ) -> Result<Polynomial, ReadError> {
        let text = expected.text();
        let source = Source::new(&text).trim();
        let size = self.alphabet.size();
        let as_modulus = || read_modulus(source, size.prime, degree.map(|degree| degree as u32));
        match form {
            Form::Descending(over) => self.reader(over).polynomial_in_any_form(source),
            Form::Ordered(over) => self.reader(over).polynomial_or_list(source),
            Form::Delay => self.reader(Over::Alphabet).polynomial_or_list(source),
            _ if matches!(expected, Written::List(_)) => {
                self.reader(Over::Field).polynomial_or_list(source)
            }
            Form::Modulus | Form::Residue => as_modulus(),
        }
    }

    /// Pairs `[position, value]`, "value at position" as it is printed, or the polynomial e(x).
    fn errors(&self, expected: &Written, found: &[(usize, Element)]) -> Result<bool, ReadError> {
        let reader = self.reader(Over::Alphabet);
        if let Written::Text(text) = expected
            && !text.contains(" at ")
        {
            let written = reader.polynomial_or_list(Source::new(text))?;
            return Ok(written == Polynomial::from_terms(found.iter().copied()));
        }
        let pair = |entry: &Written| {
            let text = entry.text();
            let printed = text
                .split_once(" at ")
                .map(|(value, position)| (position, value));
            let Some((position, value)) = printed.or(text.split_once(',')) else {
                return Err(Source::new(&text).error("write each error as [position, value]"));
            };
            // A pair is as JSON has it, and only the printed form counts as the screen does.
            let counting = printed.map(|_| self.reading.counting()).unwrap_or_default();
            Ok((
                counting.position(Source::new(position), usize::MAX)?,
                reader.element(Source::new(value))?,
            ))
        };
        let written: Result<Vec<_>, _> = expected.split(|c| c == ',').iter().map(pair).collect();
        Ok(sorted(&written?) == found)
    }

    fn same_row_space(&self, expected: &Written, found: &Matrix) -> Result<bool, ReadError> {
        let (reader, field) = (self.reader(Over::Alphabet), self.alphabet.field());
        let row = |row: &Written| {
            Ok(reader
                .word(Source::new(&row.text()), found.width())?
                .symbols)
        };
        let rows = expected.split(|c| "/;\n".contains(c));
        let rows: Vec<Polynomial> = rows.iter().map(row).collect::<Result<_, ReadError>>()?;
        let written = Matrix::from_fn(rows.len(), found.width(), |row, column| {
            rows[row].coefficient(column)
        });
        Ok(written.reduced(field).rows() == found.reduced(field).rows())
    }

    /// The entries that were written for a list like this one.
    fn entries(expected: &Written, found: &[Value]) -> Vec<Written> {
        match found.first() {
            Some(Value::Integer(_) | Value::Count(_) | Value::Real(_)) => {
                expected.split(|c| c == ',' || c.is_whitespace())
            }
            Some(Value::Set(_) | Value::Record(_)) => expected.split(|c| "{}()".contains(c)),
            _ => expected.split(|c| c == ',' || c == ';'),
        }
    }

    fn in_any_order(&self, expected: &Written, found: &Value) -> Result<bool, ReadError> {
        let values = match found {
            Value::Elements(elements, over) => {
                let written = self
                    .reader(*over)
                    .list(Source::new(&expected.text()).trim())?;
                return Ok(sorted(&written) == sorted(elements));
            }
            Value::List(values) => values,
            _ => return self.agrees(expected, found),
        };
        let mut entries = Self::entries(expected, values);
        for value in values {
            let matches: Vec<bool> = entries
                .iter()
                .map(|entry| self.agrees(entry, value))
                .collect::<Result<_, _>>()?;
            match matches.iter().position(|&is_match| is_match) {
                Some(index) => entries.swap_remove(index),
                None => return Ok(false),
            };
        }
        Ok(entries.is_empty())
    }

    fn list(&self, expected: &Written, found: &[Value]) -> Result<bool, ReadError> {
        let entries = Self::entries(expected, found);
        let mut agrees = entries.len() == found.len();
        for (entry, value) in entries.iter().zip(found) {
            agrees &= self.agrees(entry, value)?;
        }
        Ok(agrees)
    }

    /// A table may leave fields out. A list gives the first few, in order.
    fn record(&self, expected: &Written, found: &[(&str, Value)]) -> Result<bool, ReadError> {
        let fields = match expected {
            Written::Table(fields) => fields.clone(),
            _ => {
                let names = found
                    .iter()
                    .map(|(name, _)| name.to_string())
                    .chain(["more".into()]);
                names.zip(expected.split(|c| c == ',')).collect()
            }
        };
        let mut agrees = !fields.is_empty();
        for (key, value) in &fields {
            agrees &= self.agrees(value, look_up(found, key)?)?;
        }
        Ok(agrees)
    }
}

/// Whether it is the value, to as many significant figures as it has.
fn is_rounded(written: f64, real: f64) -> bool {
    const MOST_DECIMALS: usize = 9;
    let rounded = |real: f64, decimals: usize| format!("{real:.decimals$e}");
    let is_whole = |&decimals: &usize| rounded(written, decimals).parse() == Ok(written);
    let decimals = (0..MOST_DECIMALS).find(is_whole).unwrap_or(MOST_DECIMALS);
    rounded(written, decimals) == rounded(real, decimals)
}

fn sorted<T: Clone + Ord>(items: &[T]) -> Vec<T> {
    let mut items = items.to_vec();
    items.sort_unstable();
    items
}
