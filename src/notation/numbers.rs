//! Whole numbers and lists of them.

use std::num::IntErrorKind;

use super::{ReadError, Source};

pub fn read_integer(source: Source) -> Result<i64, ReadError> {
    let source = source.trim();
    let parsed = source.text.replace('−', "-").parse::<i64>();
    parsed.map_err(|error| {
        source.error(match error.kind() {
            IntErrorKind::Empty => "a whole number is missing here".into(),
            IntErrorKind::PosOverflow | IntErrorKind::NegOverflow => {
                format!("{} is past every limit", source.quoted())
            }
            _ => format!("{} is not a whole number", source.quoted()),
        })
    })
}

/// A number that is not negative. A power such as `2^8` is one too.
pub fn read_count(source: Source) -> Result<usize, ReadError> {
    let natural = |source: Source| {
        let number = usize::try_from(read_integer(source)?);
        number.map_err(|_| source.trim().error("this cannot be negative"))
    };
    let Some((base, exponent)) = source.split_once('^') else {
        return natural(source);
    };
    let exponent = u32::try_from(natural(exponent)?).unwrap_or(u32::MAX);
    let power = natural(base)?.checked_pow(exponent);
    power.ok_or_else(|| source.error(format!("{} is past every limit", source.quoted())))
}

/// The entries of a list such as `{1, 2, 4}` or `1 2 4`.
pub fn entries(source: Source) -> Vec<Source> {
    source.pieces(|c| c.is_whitespace() || ",;&()[]{}".contains(c))
}

/// The value of `0x…`, `0o…` or `0b…`, or `None` if the text does not start like that.
pub(super) fn read_prefixed(source: Source) -> Option<Result<u64, ReadError>> {
    let radix = radix_of(source.text)?;
    let value = u64::from_str_radix(&source.text[2..].replace('_', ""), radix);
    let fault = || {
        source.error(format!(
            "{} is not a number in base {radix}",
            source.quoted()
        ))
    };
    Some(value.map_err(|_| fault()))
}

pub(super) fn radix_of(text: &str) -> Option<u32> {
    match text.get(..2)? {
        "0x" | "0X" => Some(16),
        "0o" | "0O" => Some(8),
        "0b" | "0B" => Some(2),
        _ => None,
    }
}
