//! What the decodings of bits and of soft values share.

use super::{BURST, COMPLETE, ERASURES, LEADERS};
use crate::codes::Bits;
use crate::codes::channel::Channel;
use crate::codes::gaussian::SignalToNoise;
use crate::codes::random::Rng;
use crate::decode::iterative::{MOST_ROUNDS, USUAL_ROUNDS};
use crate::decode::{Failure, Reception, Status};
use crate::notation::numbers::read_count;
use crate::notation::sequence;
use crate::problem::tasks::prelude::*;
use crate::problem::{BitDecoding, Shape};
use crate::working::tables::decoders::bit_verdict;
use crate::working::{Text, Value};

pub const SOFT: Key = Key(&Input {
    name: "soft",
    label: "Soft values",
    is_rare: true,
    help: "The word is real numbers, positive for 0; an iterative decoder takes them as log-likelihood ratios",
    shape: Shape::Switch,
    ..Input::TEXT
});

/// The same key as [`Key::RATE`], which few decodings need.
pub(super) const RATE: Key = Key(&Input {
    is_rare: true,
    help: "The probability that a bit is wrong, from which sum-product and min-sum make their first beliefs",
    outdates: Vec::new,
    ..*Key::RATE.0
});

/// Those that only a block code's own decoders heed.
pub(super) const BLOCK_KEYS: [Key; 5] = [Key::SYNDROMES, COMPLETE, LEADERS, BURST, Key::COMPARE];

/// Said outright, or plain from a sign or a decimal point.
pub(super) fn is_soft(inputs: &Inputs) -> Result<bool, InputError> {
    let looks_soft = inputs.source(Key::WORD).is_some_and(sequence::looks_soft);
    Ok(inputs.choice::<bool>(SOFT)? || looks_soft)
}

/// From left to right. A lone 0 is the zero word, received with no doubt, of this length.
pub(super) fn read_soft(inputs: &mut Inputs, length: usize) -> Result<Vec<f64>, InputError> {
    if !inputs.choice::<bool>(SOFT)? {
        inputs.remark(text!(
            "The word was read as soft values, in which a positive number stands for the bit 0."
        ));
    }
    inputs.required(Key::WORD, |source| match source.text {
        "0" => Ok(vec![1.0; length]),
        _ => sequence::read_values(source),
    })
}

pub(in crate::problem) fn read_rounds(inputs: &Inputs) -> Result<usize, InputError> {
    let rounds = inputs.optional(Key::ITERATIONS, |source| match read_count(source)? {
        count @ 1..=MOST_ROUNDS => Ok(count),
        _ => Err(source.error(format!(
            "the rounds run from 1 to the limit of {MOST_ROUNDS}"
        ))),
    })?;
    Ok(rounds.unwrap_or(USUAL_ROUNDS))
}

/// With all their digits, and with a point so that they are never taken for bits.
pub(super) fn typed_values(values: impl Iterator<Item = f64>) -> String {
    Vec::from_iter(values.map(|value| format!("{value:?}"))).join(" ")
}

/// A random reception of a codeword, of the same kind as an old one. Soft values have about its size.
pub(super) fn like(old: &Reception, errors: usize, codeword: &Bits, rng: &mut Rng) -> Reception {
    let Reception::Hard(old) = old else {
        let values = SignalToNoise { decibels: 3.0 }
            .transmit(codeword, 0.5, rng)
            .into_iter();
        return Reception::Soft(
            values
                .map(|value| (10.0 * value).round() / 10.0 + 0.0)
                .collect(),
        );
    };
    let mut bits = Vec::from_iter(codeword.iter().copied().map(Some));
    let erasures = old.iter().filter(|bit| bit.is_none()).count();
    Channel::Errors(errors).strike(bits.len(), rng, |place, _| {
        bits[place] = Some(!codeword[place])
    });
    Channel::Errors(erasures).strike(bits.len(), rng, |place, _| bits[place] = None);
    Reception::Hard(bits)
}

/// The start of an answer, with the keys that a block code's decoding has.
pub(super) fn verdict(
    reception: &Reception,
    sent: Option<&Bits>,
    found: Result<&Bits, Failure>,
) -> Answer {
    let status = found.map_or(Status::Failed, |codeword| {
        reception.status(codeword, sent.map(|own| &own[..]))
    });
    let errors: Option<Value> = found
        .ok()
        .map(|codeword| bit_verdict::errors(reception, codeword));
    vec![
        ("status", Text::plain(status.name()).into()),
        (
            "failure",
            found.err().map(|own| Text::plain(own.name())).into(),
        ),
        ("errors", errors.into()),
    ]
}

/// A new word with as many errors as suit the decoding.
pub(super) fn fresh(decoding: &dyn BitDecoding, dealer: &mut Dealer) -> Option<Changes> {
    let other = decoding.with_random_errors(None, &mut dealer.rng).ok()?;
    let other = other.restate(&dealer.printer);
    Some(vec![
        (Key::WORD, other.input(Key::WORD).into()),
        (Key::SENT, String::new()),
        (ERASURES, String::new()),
    ])
}
