//! The parameters that a code spec names, before any of them is checked against another.

use super::Family;
use crate::algebra::PrimePower;
use crate::notation::numbers::{entries, read_count, read_integer};
use crate::notation::{Call, ReadError, Source};
use crate::problem::conventions::{read_field_order, read_length};

/// A value, and where it was typed.
#[derive(Clone, Copy)]
pub(super) struct Given<'a, T> {
    pub value: T,
    pub at: Source<'a>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FirstRoot {
    Exponent(i64),
    Best,
}

pub(super) struct Recipe<'a> {
    pub whole: Source<'a>,
    pub family: Family,
    pub length: Option<Given<'a, usize>>,
    pub dimension: Option<Given<'a, usize>>,
    pub capacity: Option<Given<'a, usize>>,
    pub delta: Option<Given<'a, usize>>,
    pub q: Option<Given<'a, PrimePower>>,
    pub degree: Option<Given<'a, usize>>,
    pub first_root: Option<Given<'a, FirstRoot>>,
    /// Read later, in the code's field.
    pub beta: Option<Source<'a>>,
    pub zeros: Option<Vec<i64>>,
}

fn given<'a, T>(
    source: Option<Source<'a>>,
    read: impl Fn(Source<'a>) -> Result<T, ReadError>,
) -> Result<Option<Given<'a, T>>, ReadError> {
    source
        .map(|at| {
            Ok(Given {
                value: read(at)?,
                at,
            })
        })
        .transpose()
}

fn read_degree(source: Source) -> Result<usize, ReadError> {
    Some(read_count(source)?)
        .filter(|&degree| degree > 0)
        .ok_or_else(|| source.error("m is at least 1"))
}

fn read_first_root(source: Source) -> Result<FirstRoot, ReadError> {
    if source.text.eq_ignore_ascii_case("best") {
        return Ok(FirstRoot::Best);
    }
    read_integer(source).map(FirstRoot::Exponent)
}

impl<'a> Recipe<'a> {
    pub fn read(call: &Call<'a>, family: Family) -> Result<Self, ReadError> {
        let ([n, k, t, delta, q, m, b, beta], zeros) = match family {
            Family::Cyclic => {
                let [n, zeros, _, q, m, beta] =
                    call.named(["n", "zeros", "g", "q", "m", "beta"], 1)?;
                ([n, None, None, None, q, m, None, beta], zeros)
            }
            _ => (
                call.named(["n", "k", "t", "delta", "q", "m", "b", "beta"], 2)?,
                None,
            ),
        };
        Ok(Self {
            whole: call.whole,
            family,
            length: given(n, read_length)?,
            dimension: given(k, read_count)?,
            capacity: given(t, read_count)?,
            delta: given(delta, read_count)?,
            q: given(q, read_field_order)?,
            degree: given(m, read_degree)?,
            first_root: given(b, read_first_root)?,
            beta,
            zeros: zeros
                .map(|zeros| entries(zeros).into_iter().map(read_integer).collect())
                .transpose()?,
        })
    }

    /// The binary Hamming code is the BCH code for one error.
    pub fn hamming(call: &Call<'a>) -> Result<Self, ReadError> {
        if let [length, dimension] = call.arguments[..]
            && length.key.or(dimension.key).is_none()
        {
            let message = "hamming takes the number of checks, n − k: the (7,4) code is hamming(3)";
            return Err(call.whole.error(message));
        }
        let [m, _] = call.named(["m", "q"], 1)?;
        let degree = given(m, read_degree)?.filter(|m| m.value >= 2);
        let degree = degree.ok_or_else(|| {
            call.whole
                .error("hamming takes an m of at least 2, as in hamming(3)")
        })?;
        Ok(Self {
            degree: Some(degree),
            capacity: Some(Given {
                value: 1,
                at: call.whole,
            }),
            ..Self::bare(call, Family::Bch)?
        })
    }

    /// Each Golay code has one coset of zeros.
    pub fn golay(call: &Call<'a>) -> Result<Self, ReadError> {
        let [n] = call.named(["n"], 1)?;
        let length = given(n, read_length)?;
        let prime = match length.map(|n| n.value) {
            Some(23) => 2,
            Some(11) => 3,
            _ => {
                return Err(call.whole.error(
                    "the Golay codes are golay(23) and golay(11); extend(golay(23)) has length 24",
                ));
            }
        };
        Ok(Self {
            length,
            q: Some(Given {
                value: PrimePower { prime, exponent: 1 },
                at: call.whole,
            }),
            zeros: Some(vec![1]),
            ..Self::bare(call, Family::Cyclic)?
        })
    }

    fn bare(call: &Call<'a>, family: Family) -> Result<Self, ReadError> {
        Self::read(
            &Call {
                arguments: Vec::new(),
                ..*call
            },
            family,
        )
    }
}
