//! `crc(g, n)`: the frames that a CRC accepts, which are a polynomial code.

use super::CodeSpec;
use super::generated::Generated;
use super::syntax::{Parser, Syntax};
use crate::algebra::{Field, Subfield};
use crate::codes::MAX_LENGTH;
use crate::notation::Call;
use crate::problem::InputError;
use crate::problem::conventions::read_length;
use crate::problem::tasks::crc::{read_generator, read_width};

pub(super) const SYNTAX: Syntax = Syntax {
    name: "crc",
    by_position: &["g"],
    parse,
};

fn parse(parser: &mut Parser, call: &Call) -> Result<CodeSpec, InputError> {
    let [generator, length, dimension, width] =
        parser.read(call.named(["g", "n", "k", "width"], 1))?;
    let width = parser.optional(width, read_width)?;
    let generator = parser.optional(generator, |source| read_generator(source, width))?;
    let (length, dimension) = (
        parser.optional(length, read_length)?,
        parser.optional(dimension, read_length)?,
    );
    let example = "give the generator, and the frame's length n or the message's length k in bits, as in crc(x^3+x+1,n=10)";
    let Some(generator) = generator else {
        return parser.refuse(call.whole, example);
    };
    let degree = generator.bits.len() - 1;
    let length = match (length, dimension) {
        (Some(n), Some(k)) if n != k + degree => {
            return parser.refuse(
                call.whole,
                format!(
                    "this generator adds {degree} bits, so k = {k} goes with n = {}",
                    k + degree
                ),
            );
        }
        (Some(n), _) => n,
        (None, Some(k)) if k + degree <= MAX_LENGTH => k + degree,
        (None, Some(_)) => {
            return parser.refuse(
                call.whole,
                format!("the frame is past the limit of {MAX_LENGTH} bits"),
            );
        }
        (None, None) => return parser.refuse(call.whole, example),
    };
    parser.inputs.remarks.extend(generator.remark);
    let binary = Subfield::whole(&Field::prime(2));
    Ok(CodeSpec::Generator(Generated::new(
        length,
        &generator.bits.polynomial(),
        &binary,
    )))
}
