//! Sequences that run in time: bits, or the real values of a soft decision.

use super::numbers::read_real;
use super::{ReadError, Source};

const GAPS: &str = ",;_()[]{}\"$&";

/// Without a name such as `r =`, cut wherever there is a space or a mark.
pub fn groups(source: Source) -> Vec<Source> {
    let body = source.split_once('=').map_or(source, |(_, body)| body);
    body.pieces(|c| c.is_whitespace() || GAPS.contains(c))
}

/// `?` or `*` is an erased bit.
pub fn read_bits(source: Source) -> Result<Vec<Option<bool>>, ReadError> {
    let mut bits = Vec::new();
    for group in groups(source) {
        for (index, character) in group.text.char_indices() {
            bits.push(match character {
                '0' => Some(false),
                '1' => Some(true),
                '?' | '*' => None,
                _ => {
                    let stray = group.slice(index..index + character.len_utf8());
                    return Err(stray.error(format!(
                        "{} is not a bit; write only 0s and 1s, with spaces if you like",
                        stray.quoted()
                    )));
                }
            });
        }
    }
    match bits.is_empty() {
        true => Err(source.error("this has no bits; write them as in 11 01 00")),
        false => Ok(bits),
    }
}

/// Whether it is a list of numbers that are not all bits.
pub fn looks_soft(source: Source) -> bool {
    source.text.contains(['.', '-', '−'])
        && groups(source).into_iter().all(|own| read_real(own).is_ok())
}

/// `?` is an erased value, which is 0.
pub fn read_values(source: Source) -> Result<Vec<f64>, ReadError> {
    const LARGEST: f64 = 1e6;
    let groups = groups(source);
    let is_bits = |group: &Source| group.text.chars().all(|c| "01?".contains(c));
    if groups.iter().all(is_bits) && source.text.contains('0') || groups.is_empty() {
        return Err(source.error(
            "soft values are real numbers, positive for 0 and negative for 1, as in -0.8 1.1; \
             for a word of bits, leave out --soft",
        ));
    }
    let value = |group: Source| match group.text {
        "?" => Ok(0.0),
        _ => match read_real(group)? {
            value if value.abs() <= LARGEST => Ok(value + 0.0),
            _ => Err(group.error("this is past the limit of 10⁶ on a soft value")),
        },
    };
    groups.into_iter().map(value).collect()
}
