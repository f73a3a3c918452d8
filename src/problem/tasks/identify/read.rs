//! The inputs of `identify`, read in every field that is worth trying.

use super::{Identify, Trial};
use crate::algebra::integers::multiplicative_order;
use crate::algebra::{Field, Polynomial, PrimePower, modulus};
use crate::codes::MAX_LENGTH;
use crate::codes::identify::Evidence;
use crate::notation::{Order, Over, ReadError, Reader, Source, Style, is_written_out};
use crate::problem::Shape;
use crate::problem::conventions::{extension, read_length};
use crate::problem::spec::FieldSource;
use crate::problem::tasks::prelude::*;

/// Searching one field, or all the moduli of one, takes at most 2 to this power products.
const WORK_BITS: u32 = 29;
/// All the moduli are tried up to this order.
const LARGEST_WITH_ALL_MODULI: u32 = 1 << 10;
/// A shortened BCH code is looked for in fields up to this order, and this many degrees too large.
const LARGEST_GUESSED: u32 = 1 << 16;
const MOST_EXTRA_DEGREES: usize = 3;
const MOST_WORDS: usize = 64;

pub(super) const CODEWORD: Key = Key(&Input {
    name: "codeword",
    label: "Codewords",
    examples: &["142 164 186 114 25 5 88 102"],
    help: "One or more whole codewords, with | between them",
    shape: Shape::Words,
    ..Input::TEXT
});

pub(super) const GENERATOR: Key = Key(&Input {
    name: "generator",
    label: "Generator g(x)",
    examples: &["x^8+x^7+x^6+x^4+1"],
    help: "The generator polynomial, or its coefficients from either end",
    ..Input::TEXT
});

pub const TASK: Task = Task(&Description {
    name: "identify",
    about: "Find the conventions behind a codeword or generator",
    asked_as: WORDINGS,
    pane: Pane::Decoder,
    purpose: Purpose::Codes,
    arguments: &[],
    options: &[CODEWORD, GENERATOR, Key::FIELD_ORDER, Key::LENGTH],
    form_starts_with: Borrowed::Only(&[Key::FIELD_ORDER]),
    examples: &[
        "-q 256 --codeword '142 164 186 114 25 5 88 102'",
        "--generator x^10+x^8+x^5+x^4+x^2+x+1",
    ],
    read,
});

const WORDINGS: &[Wording] = &[Wording {
    title: "Identify a code from its codewords",
    explanation: "Finds the modulus, the first root and the word order that fit the data.",
    phrases: &[
        "identify",
        "unknown code",
        "reverse engineer",
        "which conventions",
        "first consecutive root",
    ],
    ..Wording::PLAIN
}];

pub(super) fn words(text: &str) -> Vec<Source<'_>> {
    Source::new(text).pieces(|c| c == '|')
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let key = match [CODEWORD, GENERATOR].map(|key| inputs.source(key)) {
        [Some(_), None] => CODEWORD,
        [None, Some(_)] => GENERATOR,
        [None, None] => {
            return Err(inputs.fault(CODEWORD, "give a codeword, or else a generator"));
        }
        _ => return Err(inputs.fault(CODEWORD, "give codewords or a generator, but not both")),
    };
    let q = inputs.field_order()?;
    let given = inputs.modulus(q.prime, Some(q.exponent))?;
    let degree = given.as_ref().and_then(Polynomial::degree);
    let degree = degree.map(|degree| (degree / q.exponent as usize).max(1));
    let own = inputs.alphabet(q, degree.and_then(|m| extension(q, m)).unwrap_or(q))?;
    let length = inputs.optional(Key::LENGTH, read_length)?;
    let first = evidence(inputs, key, &own, Order::Low, length)?;
    let alphabets = match degree {
        Some(_) => vec![own.clone()],
        None => alphabets(inputs, q, &first),
    };
    if alphabets
        .first()
        .is_none_or(|first_tried| work(first_tried, &first) > 1 << WORK_BITS)
    {
        let message =
            format!("the search is past the limit of 2^{WORK_BITS} steps, or of 2²⁰ elements");
        return Err(inputs.fault(key, message));
    }
    let typed = inputs.required(key, Ok)?;
    // A polynomial that is written out has only the one reading.
    let orders = match is_written_out(typed) || typed.text.starts_with("0x") && q.value() == 2 {
        true => vec![inputs.reading.order],
        false => vec![Order::High, Order::Low],
    };
    let said = inputs.remarks.len();
    let mut trials = Vec::new();
    for alphabet in alphabets {
        for &order in &orders {
            // A power of α may be a symbol in one field and not in another.
            let evidence = evidence(inputs, key, &alphabet, order, length).ok();
            let is_affordable = |evidence: &Evidence| work(&alphabet, evidence) <= 1 << WORK_BITS;
            trials.extend(evidence.filter(is_affordable).map(|evidence| Trial {
                alphabet: alphabet.clone(),
                order,
                evidence,
            }));
        }
    }
    inputs.remarks.truncate(said);
    Ok(Question::new(Identify {
        typed: inputs.problem().clone(),
        reading: inputs.reading,
        own,
        trials: trials.into(),
        found: Default::default(),
    }))
}

fn work(alphabet: &Subfield, evidence: &Evidence) -> u64 {
    let degree = alphabet.field().degree() / alphabet.size().exponent;
    let symbols = evidence
        .polynomials()
        .iter()
        .map(|p| p.coefficients().len() as u64);
    u64::from(alphabet.field().order() / degree) * symbols.max().unwrap_or(0)
}

/// GF(q) under each modulus if a Reed–Solomon code could be so long, and larger fields for BCH codes.
fn alphabets(inputs: &mut Inputs, q: PrimePower, evidence: &Evidence) -> Vec<Subfield> {
    let length = evidence.least_length();
    let size = |degree| extension(q, degree).filter(|size| size.value() <= inputs.largest_field);
    let least = (1..).map_while(|degree| Some((degree, size(degree)?.value() as usize)));
    let Some((least, _)) = { least }.find(|&(_, order)| order > length) else {
        return Vec::new();
    };
    let unshortened = multiplicative_order(q.value() as usize, length);
    let is_likely = |degree: usize, size: PrimePower| {
        let is_near = match evidence.length() {
            Some(_) => least > 1 && degree <= least + MOST_EXTRA_DEGREES,
            None => true,
        };
        degree == least || Some(degree) == unshortened || is_near && size.value() <= LARGEST_GUESSED
    };
    let sizes = (least..).map_while(|degree| Some((degree, size(degree)?)));
    let sizes = sizes.filter(|&(degree, size)| is_likely(degree, size));
    let mut fields: Vec<Field> = sizes.map(|(_, size)| Field::new(size)).collect();
    if least == 1 && q.exponent > 1 && q.value() > LARGEST_WITH_ALL_MODULI {
        inputs.remarks.push(text!(
            "Only the usual modulus is tried in so large a field; --modulus names another."
        ));
    } else if least == 1 && q.exponent > 1 {
        let base = Field::prime(q.prime);
        let others = modulus::irreducibles(&base, q.exponent)
            .filter(|other| Some(other) != fields[0].modulus())
            .filter_map(|other| Field::with_modulus(q, &other).ok());
        fields.splice(1..1, others.collect::<Vec<_>>());
    }
    let inside = |field: &Field| Subfield::new(field, q);
    fields.iter().filter_map(inside).collect()
}

fn evidence(
    inputs: &mut Inputs,
    key: Key,
    alphabet: &Subfield,
    order: Order,
    length: Option<usize>,
) -> Result<Evidence, InputError> {
    let style = Style {
        order,
        ..inputs.reading
    };
    let reader = Reader::new(alphabet, Over::Alphabet, style);
    let text = inputs.problem().input(key);
    if key == GENERATOR {
        let polynomial = inputs.required(key, |source| generator(&reader, source, order))?;
        return match polynomial.degree() {
            None | Some(0) => Err(inputs.fault(key, "a constant has no zeros to know a code by")),
            Some(degree) if degree >= length.unwrap_or(MAX_LENGTH) => {
                Err(inputs.fault(key, "its degree must be below the length n"))
            }
            _ => Ok(Evidence::Generator { polynomial, length }),
        };
    }
    let sources = words(text);
    if sources.len() > MOST_WORDS {
        return Err(inputs.fault(key, format!("this is past the limit of {MOST_WORDS} words")));
    }
    let blame = |error| key.blame(error);
    let mut longest = 1;
    for &source in &sources {
        longest = longest.max(match is_written_out(source) {
            true => reader
                .polynomial(source)
                .map_err(blame)?
                .coefficients()
                .len(),
            false => reader.length_of(source),
        });
    }
    let length = length.unwrap_or(longest);
    let mut words = Vec::new();
    for source in sources {
        let word = reader.word(source, length).map_err(blame)?;
        if !word.erasures.is_empty() {
            return Err(blame(
                source.error("a codeword has no erasures; fill in each ?"),
            ));
        }
        inputs.note_reading(key, &word);
        words.push(word.symbols);
    }
    if words.iter().all(Polynomial::is_zero) {
        return Err(inputs.fault(key, "the zero word is in every code; give another codeword"));
    }
    Ok(Evidence::Codewords { words, length })
}

/// Packed digits are a list here, as either end may be the highest.
fn generator(reader: &Reader, source: Source, order: Order) -> Result<Polynomial, ReadError> {
    let polynomial = reader.polynomial_in_any_form(source)?;
    let length = polynomial.coefficients().len();
    match reader.word(source, length) {
        Ok(word) if order == Order::Low && length > 1 => Ok(word.symbols),
        _ => Ok(polynomial),
    }
}
