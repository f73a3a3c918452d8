//! M, the number of codewords.

use num_bigint::BigUint;

use super::dimension;
use super::prelude::*;
use crate::notation::superscript;
use crate::problem::Effort;
use crate::working::Text;

/// A count of more bits than this is shown only as a power.
const MOST_BITS_SHOWN: u64 = 64;

pub const QUANTITY: Quantity = Quantity {
    key: "size",
    synonyms: &[
        "M",
        "number of codewords",
        "how many codewords",
        "how many words",
        "number of words",
        "cardinality",
    ],
    request: Request::Find("the number of its codewords"),
    meaning: "The size $M$ is the number of codewords.",
    needs: &[Need::that(|study| {
        Ok(if study.code.length() > 1 << 14 {
            Effort::Long
        } else {
            Effort::Instant
        })
    })],
    value: |study| Some(Text::plain(&size(study)?.to_string()).into()),
    stages: |plan| plan.need(&dimension::QUANTITY),
    conclusion,
};

pub(super) const SIZE: Role = Role::new("number of codewords");

const WRONG_POWER: Slip = Slip::new(
    "size-miscounted",
    "took the wrong power",
    "There is one codeword for each of the qᵏ messages.",
);

pub(super) fn size(study: &Study) -> Option<BigUint> {
    match study.code.listed() {
        Some(list) => Some(list.words().len().into()),
        None => Some(BigUint::from(study.q()).pow(dimension::dimension(study)? as u32)),
    }
}

fn conclusion(plan: &Plan) -> Option<Conclusion> {
    let (study, label) = (plan.study, text!("codewords $M$"));
    if let Some(list) = study.code.listed() {
        let count = list.words().len();
        let conclusion = Conclusion::new(label, count, text!("Count the words in the list."));
        return Some(
            conclusion
                .explained(|why| why.observed("value", "M", "the number of words", count))
                .defining(SIZE),
        );
    }
    let (q, k) = (study.q(), dimension::dimension(study)?);
    let reason = text!(
        "Each of the $k = {}$ symbols of a message has {} values, and each message has its own codeword.",
        k,
        q
    );
    let conclusion = match k as u64 * u64::from(q.ilog2()) <= MOST_BITS_SHOWN {
        true => {
            let power = Expression::named("q", q).power(k as i64);
            let n = study.code.length();
            let wrong_power = |deed: &str, base: u32, exponent: usize| {
                let power = Expression::constant(base).power(exponent as i64);
                WRONG_POWER.told_as(deed.into()).by(power)
            };
            Conclusion::new(label, Value::count(size(study)?), reason)
                .derived("M", power)
                .inviting([
                    wrong_power("counted as if the code were binary", 2, k),
                    wrong_power("counted all the words of length n", q, n),
                    wrong_power("raised q to the number of checks", q, n - k),
                ])
                .defining(SIZE)
        }
        false => Conclusion::new(label, text!("${}{}$", q, superscript(k)), reason),
    };
    Some(
        conclusion
            .using(dimension::exhibit(study))
            .revealing_dimension(),
    )
}

/// The number of codewords of a linear code, unless it is too large to count.
pub(super) fn count(study: &Study) -> Option<u64> {
    u64::from(study.q()).checked_pow(study.block()?.dimension() as u32)
}
