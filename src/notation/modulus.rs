//! The spellings of a modulus.

use super::numbers::read_prefixed;
use super::reader::without_name;
use super::tidy::tidy;
use super::{Over, ReadError, Reader, Source, Style};
use crate::algebra::{Field, Polynomial, Subfield};

/// A polynomial, an equation or a number. Digits such as `10011` may be coefficients or a decimal:
/// the reading of the wanted `degree` is taken, and otherwise the coefficients.
pub fn read_modulus(
    source: Source,
    prime: u32,
    degree: Option<u32>,
) -> Result<Polynomial, ReadError> {
    let tidied = tidy(source.text);
    let source = without_name(source.rewritten(&tidied));
    if let Some(number) = read_prefixed(source) {
        return Ok(Polynomial::from_integer(number?, prime));
    }
    if source.text.chars().all(|c| c.is_ascii_digit()) {
        let readings: Vec<Polynomial> = [prime, 10]
            .into_iter()
            .filter(|&radix| radix <= 10)
            .filter_map(|radix| u64::from_str_radix(source.text, radix).ok())
            .map(|number| Polynomial::from_integer(number, prime))
            .collect();
        let wanted = degree.map(|degree| degree as usize);
        let fitting = readings.iter().find(|reading| reading.degree() == wanted);
        if let Some(reading) = fitting.or(readings.first()) {
            return Ok(reading.clone());
        }
    }

    let base = Field::prime(prime);
    let mut reader = Reader::new(&Subfield::whole(&base), Over::Field, Style::default());
    reader.alpha_is_variable = true;
    match source.split_once('=') {
        Some((left, right)) => Ok(reader
            .polynomial(left)?
            .minus(&reader.polynomial(right)?, &base)),
        None => reader.polynomial(source),
    }
}
