//! `digit`: ISBNs, barcodes, card numbers and other numbers with a check digit.

use super::prelude::*;
use crate::algebra::Field;
use crate::codes::check_digit::{CheckedNumber, Scheme};
use crate::notation::numbers::read_integer;
use crate::notation::{ReadError, Source, nearest};
use crate::working::tables::detection::check_digit::{self as tables, character, written};
use crate::working::{Text, Value};

const MOST_DIGITS: usize = 256;
/// Of the modulus and of a weight.
const LARGEST: i64 = 1000;

const SCHEME: Key = Key(&Input {
    name: "scheme",
    label: "Kind of number",
    help: "isbn, ean, upc, luhn, or a modulus with weights such as mod=7,weights=1 3 2. For an ISBN of ten \
           digits, isbn has the weights 1 to 10, and isbn-falling has 10 down to 1",
    examples: &["isbn", "ean", "upc", "luhn", "mod=7,weights=1 3 2"],
    ..Input::TEXT
});
const NUMBER: Key = Key(&Input {
    name: "number",
    label: "Number",
    help: "Its digits, with ? for one that is missing or is to be worked out",
    examples: &["0-19-853803-0", "0-19-853803-?"],
    ..Input::TEXT
});

pub const TASK: Task = Task(&Description {
    name: "digit",
    about: "Check an ISBN or another check digit, or find a missing digit",
    asked_as: WORDINGS,
    pane: Pane::Decoder,
    purpose: Purpose::Words,
    arguments: &[SCHEME, NUMBER],
    options: &[],
    form_starts_with: Borrowed::Only(&[]),
    examples: &[
        "isbn 0-19-853803-0",
        "isbn '0-19-85?803-0'",
        "'mod=7,weights=1 3 2' '45261?'",
    ],
    read,
});

const WORDINGS: &[Wording] = &[
    Wording {
        title: "Check an ISBN, or find its missing digit",
        explanation: "Adds up the digits times their weights, and solves the congruence.",
        phrases: &[
            "isbn",
            "valid isbn",
            "book number",
            "smudged digit",
            "missing digit",
        ],
        sets: &[(SCHEME, "isbn")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Work out a check digit",
        explanation: "Checks or completes a barcode, a card number, or a number with weights of your own.",
        phrases: &[
            "check digit",
            "barcode",
            "ean",
            "upc",
            "luhn",
            "credit card",
            "weighted checksum",
        ],
        ..Wording::PLAIN
    },
];

/// A scheme that goes by a name.
struct Standard {
    name: &'static str,
    /// With its article, as a question calls a number of this kind.
    called: &'static str,
    /// The lengths that it allows. With none, it allows any.
    lengths: &'static [usize],
    scheme: fn(usize) -> Scheme,
}

const STANDARDS: [Standard; 5] = [
    Standard {
        name: "isbn",
        called: "an ISBN",
        lengths: &[10, 13],
        scheme: |length| isbn(length, false),
    },
    Standard {
        name: "isbn-falling",
        called: "an ISBN",
        lengths: &[10, 13],
        scheme: |length| isbn(length, true),
    },
    Standard {
        name: "ean",
        called: "an EAN barcode",
        lengths: &[8, 13],
        scheme: |_| Scheme::Barcode,
    },
    Standard {
        name: "upc",
        called: "a UPC barcode",
        lengths: &[12],
        scheme: |_| Scheme::Barcode,
    },
    Standard {
        name: "luhn",
        called: "a number with Luhn's check digit",
        lengths: &[],
        scheme: |_| Scheme::Luhn,
    },
];

fn isbn(length: usize, is_falling: bool) -> Scheme {
    match length {
        10 => Scheme::Isbn10 { is_falling },
        _ => Scheme::Barcode,
    }
}

#[derive(Clone)]
pub struct Digit {
    standard: Option<&'static Standard>,
    number: CheckedNumber,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let is_own = inputs.required(SCHEME, |source| Ok(source.text.contains('=')))?;
    let standard = (!is_own)
        .then(|| inputs.required(SCHEME, read_standard))
        .transpose()?;
    let typed = inputs.required(NUMBER, read_digits)?;
    let length = typed.len();
    let scheme = match standard {
        Some(standard) => standard
            .scheme_for(length)
            .map_err(|message| inputs.fault(NUMBER, message))?,
        None => inputs.required(SCHEME, |source| read_weighted(source, length))?,
    };
    for (place, (source, digit)) in typed.iter().enumerate() {
        if digit.is_some_and(|digit| digit > scheme.greatest_digit(place, length)) {
            let message = "X stands for ten, which only a check modulo 11 allows, and in an ISBN only last; write ? for a missing digit";
            return Err(NUMBER.blame(source.error(message)));
        }
    }
    if matches!(&scheme, Scheme::Weighted { weights, .. } if weights.len() < length) {
        inputs.remarks.push(text!(
            "There are fewer weights than digits, so the weights start at the left and repeat."
        ));
    }
    let digits = typed.into_iter().map(|(_, digit)| digit).collect();
    Ok(Question::new(Digit {
        standard,
        number: CheckedNumber { scheme, digits },
    }))
}

fn read_standard(source: Source) -> Result<&'static Standard, ReadError> {
    // The length tells ISBN-10 from ISBN-13, so a name may end with it.
    let typed = source.text.to_lowercase();
    let name = typed.trim_end_matches(|c: char| c.is_ascii_digit() || c == '-');
    STANDARDS
        .iter()
        .find(|standard| standard.name == name)
        .ok_or_else(|| {
            let guess = nearest(name, STANDARDS.iter().map(|standard| standard.name));
            source.error(format!(
                "{} is not isbn, ean, upc or luhn, nor a scheme such as mod=7,weights=1 3 2{guess}",
                source.quoted()
            ))
        })
}

impl Standard {
    fn scheme_for(&self, length: usize) -> Result<Scheme, String> {
        if self.lengths.is_empty() || self.lengths.contains(&length) {
            return Ok((self.scheme)(length));
        }
        let lengths: Vec<String> = self.lengths.iter().map(usize::to_string).collect();
        let advice = match self.lengths.contains(&(length + 1)) {
            true => "; to work out the check digit, put ? at the end",
            false => "",
        };
        Err(format!(
            "{} has {} digits, but this has {length}{advice}",
            self.called,
            lengths.join(" or ")
        ))
    }
}

fn read_weighted(source: Source, length: usize) -> Result<Scheme, ReadError> {
    let (mut modulus, mut weights, mut name) = (Vec::new(), Vec::new(), "");
    for piece in source.pieces(|c| c.is_whitespace() || "=,;()".contains(c)) {
        if piece.text.starts_with(char::is_alphabetic) {
            name = piece.text;
            continue;
        }
        let number = read_integer(piece)?;
        match name {
            _ if number.unsigned_abs() > LARGEST.unsigned_abs() => {
                return Err(piece.error(format!("this is past the limit of {LARGEST}")));
            }
            "mod" | "modulus" => modulus.push(number),
            "weights" => weights.push(number),
            _ => {
                return Err(
                    source.error("a scheme takes mod and weights, as in mod=7,weights=1 3 2")
                );
            }
        }
    }
    match (&modulus[..], weights.len()) {
        (_, count) if count > length => Err(source.error(format!("there are {count} weights for {length} digits; put ? in the number for a digit that is to be worked out"))),
        (&[modulus], 1..) if modulus > 1 => Ok(Scheme::Weighted { modulus, weights }),
        _ => Err(source.error("give one modulus of at least 2, and the weights, as in mod=7,weights=1 3 2")),
    }
}

/// Each digit with its place in the text.
fn read_digits(source: Source<'_>) -> Result<Vec<(Source<'_>, Option<i64>)>, ReadError> {
    let (label, rest) = source.split_while(|c| "ISBNisbn:".contains(c));
    let source = if label.text.len() >= "ISBN".len() {
        rest
    } else {
        source
    };
    let mut digits = Vec::new();
    for (start, character) in source.text.char_indices() {
        let piece = source.slice(start..start + character.len_utf8());
        let digit = match character {
            '-' | '–' | '−' | '‐' | ',' | '.' => continue,
            _ if character.is_whitespace() => continue,
            '?' | '*' | '_' | '□' => None,
            'X' | 'x' => Some(10),
            _ => Some(
                character
                    .to_digit(10)
                    .ok_or_else(|| {
                        piece.error("write the digits 0 to 9, X for ten, and ? for a missing digit")
                    })?
                    .into(),
            ),
        };
        digits.push((piece, digit));
    }
    if let Some((second, _)) = digits.iter().filter(|(_, digit)| digit.is_none()).nth(1) {
        return Err(second.error("one check can find only one missing digit; fill in the others"));
    }
    match digits.len() {
        2..=MOST_DIGITS => Ok(digits),
        _ => Err(source.error(format!(
            "a number has from 2 digits up to the limit of {MOST_DIGITS}"
        ))),
    }
}

impl Digit {
    /// `None` while a digit is missing, unless nothing can fill its place.
    fn is_valid(&self) -> Option<bool> {
        match self.number.missing_place() {
            None => Some(self.number.residue() == 0),
            Some(place) => self
                .number
                .fitting_digits(place)
                .is_empty()
                .then_some(false),
        }
    }

    fn weights(&self) -> Vec<String> {
        match &self.number.scheme {
            Scheme::Weighted { weights, .. } => weights.iter().map(i64::to_string).collect(),
            _ => Vec::new(),
        }
    }
}

impl Topic for Digit {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        Subfield::whole(&Field::prime(2))
    }

    fn has_alphabet(&self) -> bool {
        false
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Nothing
    }

    fn workload(&self) -> Workload {
        Workload::instant(self.number.digits.len())
    }

    fn conventions(&self) -> Relevant {
        Relevant::NONE
    }

    fn heading(&self) -> String {
        "A check digit".into()
    }

    fn statement(&self) -> Statement {
        let opening = match self.standard {
            Some(standard) => text!("This number is given as {}.", standard.called),
            None => text!(
                "A number is valid if the sum of its digits, taken with the weights {}, is a multiple of {}.",
                self.weights().join(", "),
                self.number.scheme.modulus()
            ),
        };
        let request = match self.number.missing_place() {
            None => text!("Decide whether this number is valid."),
            Some(place) if place + 1 == self.number.digits.len() => text!("Find its check digit."),
            Some(_) => text!("Find the missing digit."),
        };
        Statement::new(opening)
            .asking(request)
            .given(tables::exhibit(&self.number))
    }

    fn answer(&self) -> Answer {
        let fitting = self
            .number
            .missing_place()
            .map(|place| self.number.fitting_digits(place));
        let digit = match fitting.as_deref() {
            Some(&[only]) => Some(Text::plain(&character(Some(only)))),
            _ => None,
        };
        vec![
            ("valid", self.is_valid().map(Value::Truth).into()),
            ("digit", digit.into()),
        ]
    }

    fn is_negative(&self) -> bool {
        self.is_valid() == Some(false)
    }

    fn working(&self, _: Layouts) -> Working {
        tables::working(&self.number)
    }

    fn restate(&self, _: &Printer) -> Problem {
        let scheme = match self.standard {
            Some(standard) => standard.name.into(),
            None => format!(
                "mod={},weights={}",
                self.number.scheme.modulus(),
                self.weights().join(" ")
            ),
        };
        Problem::new(TASK)
            .with(SCHEME, scheme)
            .with(NUMBER, written(&self.number.digits))
    }

    /// A valid number, with the same digit missing or else, half of the time, one digit changed.
    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        let (mut number, last) = (self.number.clone(), self.number.digits.len() - 1);
        let digits = number.scheme.modulus().min(10) as usize;
        number
            .digits
            .fill_with(|| Some(dealer.among(0..digits) as i64));
        number.digits[last] = None;
        number.digits[last] = Some(*number.fitting_digits(last).first()?);
        match self.number.missing_place() {
            Some(place) => number.digits[place] = None,
            None if dealer.among(0..2) == 0 => {
                number.digits[dealer.among(0..last)] = Some(dealer.among(0..digits) as i64)
            }
            None => {}
        }
        Some(vec![(NUMBER, written(&number.digits))])
    }
}
