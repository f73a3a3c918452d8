//! Arithmetic outside the field: integers, polynomials with integer coefficients, and reals.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};

use super::Value;
use super::expression::Binary;
use crate::notation::{ELLIPSIS, abridged, superscript};

/// Reals are shown to four figures, and someone who works with those is right to about three.
const TOLERANCE: f64 = 2e-3;

pub(super) enum Number {
    /// Coefficients of z, ascending. An integer is a constant.
    Whole(Vec<BigInt>),
    Real(f64),
}

impl Number {
    pub fn of(value: &Value) -> Option<Self> {
        Some(match value {
            Value::Integer(integer) => Self::Whole(vec![(*integer).into()]),
            Value::Count(count) => Self::Whole(vec![(**count).clone().into()]),
            Value::Enumerator(terms) => Self::Whole(terms.to_vec()),
            Value::Real(real) => Self::Real(*real),
            _ => return None,
        })
    }

    fn real(&self) -> Option<f64> {
        match self {
            Self::Real(real) => Some(*real),
            Self::Whole(terms) => terms.first()?.to_f64(),
        }
    }

    /// `None` if it has a term in z.
    pub fn constant(&self) -> Option<f64> {
        self.real()
            .filter(|_| !matches!(self, Self::Whole(terms) if terms.len() > 1))
    }

    pub fn value(self) -> Value {
        match self {
            Self::Real(real) => Value::Real(real),
            Self::Whole(terms) => match terms.first().and_then(BigInt::to_i64) {
                Some(integer) if terms.len() == 1 => Value::Integer(integer),
                _ => Value::Enumerator(terms.into()),
            },
        }
    }

    pub fn is_same(&self, other: &Self) -> bool {
        match (self.combine(other, -1), self.real()) {
            (Some(Self::Whole(terms)), _) => terms.iter().all(BigInt::is_zero),
            (Some(Self::Real(difference)), Some(own)) => difference.abs() <= TOLERANCE * own.abs(),
            _ => false,
        }
    }

    /// Itself plus `sign` times the other.
    pub fn combine(&self, other: &Self, sign: i32) -> Option<Self> {
        let (Self::Whole(a), Self::Whole(b)) = (self, other) else {
            let (a, b) = (self.real()?, f64::from(sign) * other.real()?);
            // What only rounding leaves of a difference is 0.
            let sum = Some(a + b).filter(|sum| sum.abs() > 1e-14 * a.abs());
            return Some(Self::Real(sum.unwrap_or(0.0)));
        };
        let term = |terms: &[BigInt], degree: usize| terms.get(degree).cloned().unwrap_or_default();
        let sum = (0..a.len().max(b.len())).map(|degree| term(a, degree) + term(b, degree) * sign);
        Some(Self::Whole(sum.collect()))
    }

    pub fn times(&self, other: &Self) -> Option<Self> {
        let (Self::Whole(a), Self::Whole(b)) = (self, other) else {
            return Some(Self::Real(self.real()? * other.real()?));
        };
        let mut product = vec![BigInt::zero(); a.len() + b.len() - 1];
        for (shift, factor) in a.iter().enumerate() {
            for (sum, term) in product[shift..].iter_mut().zip(b) {
                *sum += factor * term;
            }
        }
        Some(Self::Whole(product))
    }

    pub fn power(&self, exponent: i64) -> Option<Self> {
        let exponent = u32::try_from(exponent).ok()?;
        match self {
            Self::Real(real) => Some(Self::Real(real.powf(exponent.into()))),
            Self::Whole(terms) if terms.len() == 1 => {
                Some(Self::Whole(vec![terms[0].pow(exponent)]))
            }
            _ => (0..exponent).try_fold(Self::Whole(vec![1.into()]), |power, _| power.times(self)),
        }
    }

    pub fn binary(&self, operator: Binary, other: &Self) -> Option<Self> {
        let small = |number: &Self| match number {
            Self::Whole(terms) if terms.len() == 1 => terms[0].to_i64(),
            _ => None,
        };
        let integer = match (operator, self, other) {
            (Binary::Difference, ..) => return self.combine(other, -1),
            (Binary::Ratio, Self::Whole(terms), Self::Whole(divisor)) if divisor.len() == 1 => {
                let quotients = terms.iter().map(|term| term.checked_div(&divisor[0]));
                return quotients.collect::<Option<_>>().map(Self::Whole);
            }
            (_, Self::Real(_), _) | (_, _, Self::Real(_)) => {
                let (a, b) = (self.constant()?, other.constant()?);
                let real = match operator {
                    Binary::Ratio => a / b,
                    Binary::Maximum => a.max(b),
                    Binary::Minimum => a.min(b),
                    _ => return None,
                };
                return real.is_finite().then_some(Self::Real(real));
            }
            (Binary::Quotient, ..) => small(self)?.checked_div_euclid(small(other)?)?,
            (Binary::Remainder, ..) => small(self)?.checked_rem_euclid(small(other)?)?,
            (Binary::Maximum, ..) => small(self)?.max(small(other)?),
            (Binary::Minimum, ..) => small(self)?.min(small(other)?),
            _ => return None,
        };
        Some(Self::Whole(vec![integer.into()]))
    }
}

/// `1 + 7z³ − z⁴`, with at most `most` terms.
pub(super) fn print_enumerator(terms: &[BigInt], most: usize) -> String {
    let term = |(degree, coefficient): (usize, &BigInt)| {
        let sign = if coefficient.is_negative() {
            '−'
        } else {
            '+'
        };
        let size = coefficient.magnitude().to_string();
        let factor = if size == "1" { "" } else { &size };
        match degree {
            0 => format!("{sign} {size}"),
            1 => format!("{sign} {factor}z"),
            _ => format!("{sign} {factor}z{}", superscript(degree)),
        }
    };
    let present = terms.iter().enumerate().filter(|(_, term)| !term.is_zero());
    let sum = abridged(present, most, term, || format!("+ {ELLIPSIS}")).join(" ");
    match sum.strip_prefix("+ ") {
        Some(positive) => positive.into(),
        None if sum.is_empty() => "0".into(),
        None => sum.replacen(' ', "", 1),
    }
}
