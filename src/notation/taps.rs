//! The generators of a convolutional encoder: in octal, in binary, or as polynomials in D.

use std::fmt;

use super::{Choice, ReadError, Source, superscript, to_ascii};

const MOST_PLACES: usize = 31;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Writing {
    Octal,
    Binary,
    Polynomials,
}

/// Which bit of a number taps the current input.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum InputEnd {
    #[default]
    High,
    Low,
}

impl Choice for InputEnd {
    const ALL: &'static [(&'static str, Self)] = &[("high", Self::High), ("low", Self::Low)];
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Generator {
    /// As it reads back.
    pub text: String,
    /// Bit i is the coefficient of Dⁱ.
    pub coefficients: u32,
}

/// Those of one input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub generators: Vec<Generator>,
    pub feedback: Option<Generator>,
    /// The bits of the longest, to which the others are padded on the left.
    pub places: usize,
}

/// There is at least one row, and all have the same number of generators.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Generators {
    pub rows: Vec<Row>,
    pub writing: Writing,
    pub end: InputEnd,
}

fn is_bracket(character: char) -> bool {
    character.is_whitespace() || "()[]{}".contains(character)
}

/// Commas part the entries, and so do spaces that are not beside a plus sign.
fn entries(row: Source) -> Vec<Source> {
    let mut entries: Vec<Source> = Vec::new();
    for clause in row.pieces(|c| c == ',') {
        let start = entries.len();
        for piece in clause.pieces(char::is_whitespace) {
            match entries[start..].last_mut() {
                Some(last) if last.text.ends_with('+') || piece.text.starts_with('+') => {
                    *last = row.spanning(*last, piece);
                }
                _ => entries.push(piece),
            }
        }
    }
    let bare = entries.into_iter().map(|own| own.trim_matches(is_bracket));
    bare.filter(|own| !own.text.is_empty()).collect()
}

pub fn read(
    source: Source,
    feedback: Option<Source>,
    end: InputEnd,
) -> Result<Generators, ReadError> {
    let is_row_end = |c| c == '/' || c == ';';
    let mut rows: Vec<Vec<Source>> = source.pieces(is_row_end).into_iter().map(entries).collect();
    let outputs = rows.first().map_or(0, Vec::len);
    if outputs == 0 {
        return Err(source.error("give a generator for each output, as in conv(7,5)"));
    } else if outputs < rows.len() || rows.iter().any(|row| row.len() != outputs) {
        return Err(source.error(
            "/ starts the row of another input, and each row needs a generator for every output; \
             give a denominator as the feedback, as in conv(7,5,feedback=7)",
        ));
    }
    if let Some(feedback) = feedback {
        let each = Vec::from_iter(feedback.pieces(is_row_end).into_iter().flat_map(entries));
        if each.len() != rows.len() {
            return Err(feedback.error("give one feedback for each input, with / between them"));
        }
        rows.iter_mut()
            .zip(each)
            .for_each(|(row, own)| row.push(own));
    }

    let all = || rows.iter().flatten().map(|own| own.text);
    let is_prefixed = |text: &str| text.starts_with("0o") || text.ends_with('₈');
    let writing = match all().any(|text| text.contains(['D', 'd', 'x', 'X', '+'])) {
        true => Writing::Polynomials,
        false
            if all()
                .any(|text| is_prefixed(text) || text.contains(|c| ('2'..='9').contains(&c))) =>
        {
            Writing::Octal
        }
        false => Writing::Binary,
    };
    let mut generators = Generators {
        rows: Vec::new(),
        writing,
        end,
    };
    for row in rows {
        let row = generators.read_row(&row, feedback.is_some())?;
        generators.rows.push(row);
    }
    Ok(generators)
}

fn too_long(source: Source) -> ReadError {
    source.error("this generator is too long; an encoder may have up to the limit of 2¹⁴ states")
}

/// Its value, and the number of its bits.
fn read_number(source: Source, writing: Writing) -> Result<(u32, usize), ReadError> {
    let digits = source.text.trim_start_matches("0o").trim_end_matches('₈');
    let radix = if writing == Writing::Octal { 8 } else { 2 };
    if digits.is_empty() || !digits.chars().all(|c| c.is_digit(radix)) {
        return Err(source.error(format!(
            "{} is not a generator; write it in octal as 7, in binary as 111, or as 1+D+D^2",
            source.quoted()
        )));
    }
    let value = u32::from_str_radix(digits, radix).map_err(|_| too_long(source))?;
    let places = if radix == 2 {
        digits.len()
    } else {
        bit_count(value)
    };
    Some((value, places))
        .filter(|_| places <= MOST_PLACES)
        .ok_or_else(|| too_long(source))
}

fn read_polynomial(source: Source) -> Result<(u32, usize), ReadError> {
    let mut value = 0_u32;
    for term in to_ascii(source.text)
        .replace([' ', '{', '}'], "")
        .split('+')
    {
        let degree = match (term, term.strip_prefix(['D', 'd', 'x', 'X'])) {
            ("0", _) => continue,
            ("1", _) => Some(0),
            (_, Some("")) => Some(1),
            (_, power) => power.and_then(|own| own.trim_start_matches('^').parse().ok()),
        };
        match degree {
            None => return Err(source.error("write every generator as a sum of powers of D, such as 1+D+D^2, or else every one as a number")),
            Some(MOST_PLACES..) => return Err(too_long(source)),
            Some(degree) if value >> degree & 1 == 1 => {
                return Err(source.error(format!("this has the term {term} twice; put a comma between generators")));
            }
            Some(degree) => value |= 1 << degree,
        }
    }
    Ok((value, bit_count(value)))
}

fn bit_count(value: u32) -> usize {
    (u32::BITS - value.leading_zeros()) as usize
}

impl Generators {
    fn read_row(&self, sources: &[Source], has_feedback: bool) -> Result<Row, ReadError> {
        let read = |&source: &Source| match self.writing {
            Writing::Polynomials => read_polynomial(source),
            _ => read_number(source, self.writing),
        };
        let values: Vec<(u32, usize)> = sources.iter().map(read).collect::<Result<_, _>>()?;
        let places = values.iter().map(|&(_, places)| places).fold(1, usize::max);
        let generator =
            |&(value, _): &(u32, usize)| self.written(self.turned(value, places), places);
        let mut generators: Vec<Generator> = values.iter().map(generator).collect();
        Ok(Row {
            feedback: generators.pop_if(|_| has_feedback),
            generators,
            places,
        })
    }

    /// From a number as it is written to its coefficients, or back.
    fn turned(&self, value: u32, places: usize) -> u32 {
        match self.writing != Writing::Polynomials && self.end == InputEnd::High {
            true => value.reverse_bits() >> (u32::BITS as usize - places),
            false => value,
        }
    }

    /// A generator in the same writing.
    pub fn written(&self, coefficients: u32, places: usize) -> Generator {
        let number = self.turned(coefficients, places);
        let text = match self.writing {
            Writing::Octal => format!("{number:o}"),
            Writing::Binary => format!("{number:0places$b}"),
            Writing::Polynomials => to_ascii(&polynomial(coefficients)),
        };
        Generator { text, coefficients }
    }

    /// Its bits as they stand in its number.
    pub fn in_binary(&self, generator: &Generator, row: &Row) -> String {
        format!(
            "{:01$b}",
            self.turned(generator.coefficients, row.places),
            row.places
        )
    }

    pub fn as_mathematics(&self, generator: &Generator) -> String {
        match self.writing {
            Writing::Polynomials => polynomial(generator.coefficients),
            _ => generator.text.clone(),
        }
    }

    /// How its numbers are to be read, as the end of a phrase.
    pub fn convention(&self) -> Option<&'static str> {
        match (self.writing, self.end) {
            (Writing::Polynomials, _) => None,
            (Writing::Binary, InputEnd::High) => Some("in binary"),
            (Writing::Octal, InputEnd::High) => Some("in octal"),
            (Writing::Octal, InputEnd::Low) => {
                Some("in octal, where the last bit taps the current input")
            }
            (Writing::Binary, InputEnd::Low) => {
                Some("in binary, where the last bit taps the current input")
            }
        }
    }
}

/// `1+D+D²`.
pub fn polynomial(coefficients: u32) -> String {
    let degrees = (0..u32::BITS).filter(|degree| coefficients >> degree & 1 == 1);
    let terms = degrees.map(|degree| match degree {
        0 => "1".into(),
        1 => "D".into(),
        _ => format!("D{}", superscript(degree)),
    });
    terms
        .reduce(|sum, term| format!("{sum}+{term}"))
        .unwrap_or("0".into())
}

/// The arguments of a spec.
impl fmt::Display for Generators {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut all = self
            .rows
            .iter()
            .flat_map(|row| row.generators.iter().chain(&row.feedback));
        let looks_binary = all.all(|own| own.text.chars().all(|c| c == '0' || c == '1'));
        let prefix = if self.writing == Writing::Octal && looks_binary {
            "0o"
        } else {
            ""
        };
        let text = |own: &Generator| format!("{prefix}{}", own.text);

        let gap = if self.rows.len() == 1 { "," } else { " " };
        let rows = self
            .rows
            .iter()
            .map(|row| Vec::from_iter(row.generators.iter().map(text)).join(gap));
        formatter.write_str(&Vec::from_iter(rows).join("/"))?;
        let feedback = Vec::from_iter(
            self.rows
                .iter()
                .filter_map(|row| row.feedback.as_ref().map(text)),
        );
        if !feedback.is_empty() {
            write!(formatter, ",feedback={}", feedback.join("/"))?;
        }
        match self.end == InputEnd::Low && self.writing != Writing::Polynomials {
            true => formatter.write_str(",taps=low"),
            false => Ok(()),
        }
    }
}
