//! Ordinary numbers, and lists of them.

use std::num::IntErrorKind;

use num_bigint::BigInt;

use super::{ReadError, Source, superscript, to_ascii};

pub fn read_integer(source: Source) -> Result<i64, ReadError> {
    let source = source.trim();
    let parsed = source.text.replace(['−', '–'], "-").parse::<i64>();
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

/// A number that is not negative. `2^8` and `1e6` are such numbers too.
pub fn read_count(source: Source) -> Result<usize, ReadError> {
    let natural = |source: Source| {
        let number = usize::try_from(read_integer(source)?);
        number.map_err(|_| source.trim().error("this cannot be negative"))
    };
    let is_digits = |part: &Source| part.trim().text.parse::<u32>().is_ok();
    if let Some((factor, zeros)) = source
        .split_once('e')
        .filter(|(a, b)| is_digits(a) && is_digits(b))
    {
        let power = 10_usize.checked_pow(natural(zeros)? as u32);
        let product = power.and_then(|power| power.checked_mul(natural(factor).ok()?));
        return product
            .ok_or_else(|| source.error(format!("{} is past every limit", source.quoted())));
    }
    let Some((base, exponent)) = source.split_once('^') else {
        return natural(source);
    };
    let exponent = u32::try_from(natural(exponent)?).unwrap_or(u32::MAX);
    let power = natural(base)?.checked_pow(exponent);
    power.ok_or_else(|| source.error(format!("{} is past every limit", source.quoted())))
}

/// `0.01`, `1e-2`, `1%`, `1/100`, `10^-2` or `1.0×10⁻²`.
pub fn read_real(source: Source) -> Result<f64, ReadError> {
    let text = to_ascii(source.text).replace([' ', '{', '}'], "");
    let text = match text.strip_prefix("10^") {
        Some(exponent) => format!("1e{exponent}"),
        None => text.replace("*10^", "e"),
    };
    let plain = |text: &str| text.parse::<f64>().ok();
    let real = match (text.strip_suffix('%'), text.split_once('/')) {
        (Some(percent), _) => plain(percent).map(|percent| percent / 100.0),
        (_, Some((above, below))) => plain(above).zip(plain(below)).map(|(a, b)| a / b),
        _ => plain(&text),
    };
    let fault = || format!("{} is not a number such as 0.01 or 1e-6", source.quoted());
    real.filter(|real| real.is_finite())
        .ok_or_else(|| source.error(fault()))
}

/// A polynomial with whole coefficients, multiplied out, such as `1 + 7z^3 - z^4`. They ascend.
pub fn read_enumerator(source: Source) -> Result<Vec<BigInt>, ReadError> {
    const MOST_DEGREE: usize = 1 << 12;
    let text = to_ascii(source.text)
        .replace([' ', '*', '{', '}'], "")
        .replace('-', "+-");
    let read = |term: &str| {
        let (factor, degree) = match term.split_once(['z', 'x', 'y']) {
            None => (term, 0),
            Some((factor, "")) => (factor, 1),
            Some((factor, power)) => (factor, power.trim_start_matches('^').parse().ok()?),
        };
        let unit = if ["", "-"].contains(&factor) { "1" } else { "" };
        let coefficient: BigInt = format!("{factor}{unit}").parse().ok()?;
        (degree <= MOST_DEGREE).then_some((degree, coefficient))
    };
    let mut coefficients = vec![BigInt::ZERO];
    for term in text.split('+').filter(|term| !term.is_empty()) {
        let fault = || source.error("write a whole number, or terms multiplied out as in 1 + 7z^3");
        let (degree, coefficient) = read(term).ok_or_else(fault)?;
        coefficients.resize(coefficients.len().max(degree + 1), BigInt::ZERO);
        coefficients[degree] += coefficient;
    }
    Ok(coefficients)
}

/// The probability that a symbol is wrong.
pub fn read_rate(source: Source) -> Result<f64, ReadError> {
    let rate = Some(read_real(source)?).filter(|rate| (0.0..=1.0).contains(rate));
    rate.map(f64::abs)
        .ok_or_else(|| source.error("a rate is a probability, from 0 to 1"))
}

/// To four significant figures.
pub fn write_real(real: f64) -> String {
    if real < 0.0 {
        return format!("−{}", write_real(-real));
    }
    let real = real.abs();
    let trimmed = |digits: &str| {
        digits
            .trim_end_matches('0')
            .trim_end_matches('.')
            .to_string()
    };
    let scientific = format!("{real:.3e}");
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    match exponent.parse::<i32>().unwrap_or(0) {
        exponent @ -3..=2 => trimmed(&format!("{real:.*}", (3 - exponent) as usize)),
        exponent => format!("{}×10{}", trimmed(mantissa), superscript(exponent)),
    }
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
