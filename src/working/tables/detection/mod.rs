//! Checks that only detect errors: CRCs and check digits.

pub mod check_digit;
pub mod crc_bits;
pub mod crc_bytes;

use crate::codes::Bits;
use crate::notation::Over;
use crate::working::Value;

/// As they stand, whatever the word order.
pub fn bits_value(bits: &Bits) -> Value {
    Value::Elements(bits.elements().into(), Over::Alphabet)
}

/// Such as `1011`.
pub fn packed(bits: &Bits) -> String {
    bits.iter()
        .map(|&bit| if bit { '1' } else { '0' })
        .collect()
}

/// In lower case, with as many digits as the bits need.
pub fn hexadecimal(bits: &Bits) -> String {
    let digit = |four: &[bool]| {
        format!(
            "{:x}",
            four.iter().fold(0, |digit, &bit| 2 * digit + u8::from(bit))
        )
    };
    bits.widened(bits.len().next_multiple_of(4))
        .chunks(4)
        .map(digit)
        .collect()
}
