//! Reading a CRC's message, generator and parameters.

use super::of_bits::CrcOfBits;
use super::of_bytes::CrcOfBytes;
use super::{
    GENERATOR, HEX, INITIAL, MASK, MESSAGE, RECEIVED, REFLECT_INPUT, REFLECT_OUTPUT, TEXT, WIDTH,
};
use crate::codes::Bits;
use crate::codes::crc::Model;
use crate::codes::crc::catalogue::{CATALOGUE, Entry};
use crate::notation::numbers::read_count;
use crate::notation::{ReadError, Source, nearest, read_modulus};
use crate::problem::tasks::prelude::*;
use crate::working::tables::detection::crc_bits::{Division, End};
use crate::working::tables::detection::hexadecimal;
use crate::working::{Text, Value};

/// In bits, or in bytes.
const LONGEST_MESSAGE: usize = 4096;
const GREATEST_WIDTH: usize = 128;
const FOR_BYTES: [Key; 4] = [INITIAL, MASK, REFLECT_INPUT, REFLECT_OUTPUT];

pub(in crate::problem) struct Generator {
    pub bits: Bits,
    pub entry: Option<&'static Entry>,
    /// What was decided in reading it.
    pub remark: Option<Text>,
}

pub(in crate::problem) fn width(source: Source) -> Result<usize, ReadError> {
    match read_count(source)? {
        width @ 1..=GREATEST_WIDTH => Ok(width),
        _ => Err(source.error(format!(
            "a width runs from 1 to the limit of {GREATEST_WIDTH}"
        ))),
    }
}

pub(super) fn question(inputs: &mut Inputs) -> Result<Question, InputError> {
    inputs.required(MESSAGE, Ok)?;
    let width = inputs.optional(WIDTH, width)?;
    let Generator {
        bits,
        entry,
        remark,
    } = inputs.required(GENERATOR, |source| generator(source, width))?;
    inputs.remarks.extend(remark);
    let bytes = match (inputs.choice(TEXT)?, inputs.choice(HEX)?) {
        (false, false) => return of_bits(inputs, bits, entry),
        (true, true) => {
            return Err(inputs.fault(
                HEX,
                "the message is either text or hex; drop one of the two",
            ));
        }
        // Spaces at the ends of a text are bytes like any other.
        (true, false) => inputs.problem().input(MESSAGE).as_bytes().to_vec(),
        (false, true) => inputs.required(MESSAGE, bytes_in_hex)?,
    };
    if bytes.len() > LONGEST_MESSAGE {
        return Err(inputs.fault(
            MESSAGE,
            format!("this is past the limit of {LONGEST_MESSAGE} bytes"),
        ));
    }
    if inputs.choice(RECEIVED)? {
        let message = "standards differ on how a CRC is put after the bytes; work out the CRC of the message alone, and compare";
        return Err(inputs.fault(RECEIVED, message));
    }
    let model = match entry {
        Some(entry) => {
            refuse_parameters(
                inputs,
                "a CRC's name fixes this; to change it, give the generator itself",
            )?;
            entry.model()
        }
        None => model(inputs, bits)?,
    };
    Ok(Question::new(CrcOfBytes {
        model,
        entry,
        bytes,
        is_text: inputs.choice(TEXT)?,
    }))
}

fn refuse_parameters(inputs: &Inputs, message: &str) -> Result<(), InputError> {
    let is_set = |key: &Key| {
        inputs
            .source(*key)
            .is_some_and(|source| !matches!(source.text, "no" | "false"))
    };
    FOR_BYTES
        .into_iter()
        .find(is_set)
        .map_or(Ok(()), |key| Err(inputs.fault(key, message)))
}

fn of_bits(
    inputs: &mut Inputs,
    generator: Bits,
    entry: Option<&Entry>,
) -> Result<Question, InputError> {
    refuse_parameters(
        inputs,
        "this is for a message of bytes; add --text or --hex",
    )?;
    if let Some(entry) = entry {
        inputs.remarks.push(text!("Only the generator of {} is used on bits. With --text or --hex, the rest of that standard is followed too.", entry.name()));
    }
    let bits = inputs.required(MESSAGE, |source| match bits(source) {
        Ok(bits) if bits.len() > LONGEST_MESSAGE => {
            Err(source.error(format!("this is past the limit of {LONGEST_MESSAGE} bits")))
        }
        Ok(bits) if bits.is_empty() => {
            Err(source.error("write the message as bits, so that its length shows"))
        }
        Ok(bits) => Ok(bits),
        Err(mut error) => {
            error.message += "; for a message of bytes, add --text or --hex";
            Err(error)
        }
    })?;
    let end = if inputs.choice(RECEIVED)? {
        End::Receiver
    } else {
        End::Sender
    };
    if end == End::Receiver && bits.len() < generator.len() {
        let message = format!(
            "a frame has a message and then {} check bits, but this has only {} bits",
            generator.len() - 1,
            bits.len()
        );
        return Err(inputs.fault(MESSAGE, message));
    }
    Ok(Question::new(CrcOfBits(Division {
        end,
        bits,
        generator,
    })))
}

fn model(inputs: &Inputs, generator: Bits) -> Result<Model, InputError> {
    let width = generator.len() - 1;
    let register = |key| {
        let read = |source: Source| {
            let number = in_hex(source)
                .ok_or_else(|| source.error("write this in hexadecimal with 0x, such as 0xffff"));
            fitted(
                &if source.text == "0" {
                    Bits::zeros(0)
                } else {
                    number?
                },
                width,
                source,
            )
        };
        Ok::<_, InputError>(inputs.optional(key, read)?.unwrap_or(Bits::zeros(width)))
    };
    Ok(Model {
        initial: register(INITIAL)?,
        mask: register(MASK)?,
        reflects_input: inputs.choice(REFLECT_INPUT)?,
        reflects_output: inputs.choice(REFLECT_OUTPUT)?,
        generator,
    })
}

fn fitted(number: &Bits, width: usize, source: Source) -> Result<Bits, ReadError> {
    match number.without_leading_zeros() {
        number if number.len() <= width => Ok(number.widened(width)),
        number => Err(source.error(format!(
            "this has {} bits, but the width is {width}",
            number.len()
        ))),
    }
}

fn hex_digits(digits: &str) -> Option<Bits> {
    let four = |digit: char| Some(Bits::of_number(digit.to_digit(16)?.into(), 4).to_vec());
    let groups: Vec<Vec<bool>> = digits.chars().map(four).collect::<Option<_>>()?;
    Some(groups.concat()[..].into()).filter(|_| !digits.is_empty())
}

/// Four bits for each digit after 0x.
fn in_hex(source: Source) -> Option<Bits> {
    hex_digits(source.text.to_lowercase().strip_prefix("0x")?)
}

fn bytes_in_hex(source: Source) -> Result<Vec<u8>, ReadError> {
    let mut bytes = Vec::new();
    for piece in source.pieces(|c| c.is_whitespace() || ",:".contains(c)) {
        let bits = in_hex(piece)
            .or_else(|| hex_digits(piece.text))
            .filter(|bits| bits.len().is_multiple_of(8));
        let bits =
            bits.ok_or_else(|| piece.error("write two hex digits for each byte, as in 31 0a ff"))?;
        bytes.extend(
            bits.chunks(8)
                .map(|byte| byte.iter().fold(0, |sum, &bit| 2 * sum + u8::from(bit))),
        );
    }
    Ok(bytes)
}

/// Bits as they stand, a number in hex, or a polynomial from its leading term.
fn bits(source: Source) -> Result<Bits, ReadError> {
    let symbols = source.text.strip_prefix("0b").unwrap_or(source.text);
    let symbols = symbols.replace(|c: char| c.is_whitespace() || "_,()[]".contains(c), "");
    if symbols.chars().all(|c| c.is_ascii_digit()) {
        let are_bits = symbols.chars().all(|c| c < '2');
        return match are_bits {
            true => Ok(symbols.chars().map(|c| c == '1').collect()),
            false => Err(source.error("a bit is 0 or 1")),
        };
    }
    in_hex(source).map_or_else(
        || Ok(Bits::of_polynomial(&read_modulus(source, 2, None)?)),
        Ok,
    )
}

/// With a `width`, the top term may be left out.
pub(in crate::problem) fn generator(
    source: Source,
    width: Option<usize>,
) -> Result<Generator, ReadError> {
    if source.text.to_lowercase().starts_with("crc") {
        return from_catalogue(source, width);
    }
    let typed = bits(source)?.without_leading_zeros();
    let (bits, mut remark) = match width {
        Some(width) if typed.len() != width + 1 => {
            (fitted(&typed, width, source)?.with_top_term(), None)
        }
        _ => (typed, None),
    };
    if !(2..=GREATEST_WIDTH + 1).contains(&bits.len()) {
        return Err(source.error(format!(
            "a generator has a degree from 1 up to the limit of {GREATEST_WIDTH}"
        )));
    }
    if width.is_none() && in_hex(source).is_some() {
        let mut reading = text!(
            "The generator was read with its top term, as ${}$.",
            Value::descending(bits.polynomial())
        );
        if let Some(entry) = Entry::with_lower_terms(&bits) {
            let whole = entry.model().generator;
            reading = reading.then(text!(
                " Catalogues leave that term out, and the generator of {} bits is 0x{}.",
                whole.len() - 1,
                hexadecimal(&whole)
            ));
        }
        remark = Some(reading);
    } else if width.is_none() && source.text.starts_with('0') && !source.text.starts_with("0b") {
        return Err(source.error(
            "a generator starts with the 1 of its top term; if that is left out, give the width",
        ));
    }
    Ok(Generator {
        bits,
        entry: None,
        remark,
    })
}

fn from_catalogue(source: Source, width: Option<usize>) -> Result<Generator, ReadError> {
    let alias = Entry::by_alias(source.text);
    let entry = Entry::named(source.text).or(alias).ok_or_else(|| {
        let names: Vec<String> = CATALOGUE.iter().map(Entry::name).collect();
        let guess = nearest(&source.text.to_uppercase(), names.iter().map(String::as_str));
        source.error(format!("{} is not in the catalogue, whose names are like CRC-32/ISO-HDLC and CRC-16/MODBUS{guess}", source.quoted()))
    })?;
    let bits = entry.model().generator;
    if width.is_some_and(|width| width + 1 != bits.len()) {
        return Err(source.error(format!(
            "this has the width {}, so give no other",
            bits.len() - 1
        )));
    }
    let remark = alias.map(|entry| text!("{} was taken to mean {}.", source.text, entry.name()));
    Ok(Generator {
        bits,
        entry: Some(entry),
        remark,
    })
}
