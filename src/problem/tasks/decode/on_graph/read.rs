//! Reading the inputs of an iterative decoding, and choosing its algorithm from them.

use super::GraphDecoding;
use crate::codes::Bits;
use crate::decode::Reception;
use crate::decode::iterative::Iteration;
use crate::decode::iterative::beliefs::CheckRule;
use crate::notation::numbers::read_rate;
use crate::problem::tasks::decode::Algorithm;
use crate::problem::tasks::decode::read::read_erasures;
use crate::problem::tasks::decode::reception::{self, BLOCK_KEYS, SOFT};
use crate::problem::tasks::prelude::*;
use crate::problem::{AnyCode, GraphCode};
use crate::working::tables::counted;
use crate::working::tables::graph::Setting;

impl GraphDecoding {
    pub(in crate::problem::tasks::decode) fn is_called_for(
        inputs: &Inputs,
        code: &AnyCode,
        named: Option<Algorithm>,
    ) -> Result<bool, InputError> {
        Ok(match named {
            _ if matches!(code, AnyCode::Sparse(..)) => true,
            Some(named) => matches!(named, Algorithm::Iterative(_)),
            None => {
                inputs.choice(SOFT)?
                    || code.alphabet().order() == 2
                        && reception::is_soft(inputs)?
                        && inputs.problem().input(Key::WORD).contains('.')
            }
        })
    }

    pub(in crate::problem::tasks::decode) fn read(
        inputs: &mut Inputs,
        code: &AnyCode,
        named: Option<Algorithm>,
    ) -> Result<Question, InputError> {
        let at_fault = named.map_or(Key::CODE, |_| Key::ALGORITHM);
        let graph = GraphCode::of(code)
            .map_err(|reason| inputs.fault(at_fault, format!("iterative decoding {reason}")))?;
        inputs.refuse_tail()?;
        inputs.refuse_given(&BLOCK_KEYS, "an iterative decoder does not take this")?;
        let received = read_reception(inputs, code)?;
        let rate = inputs.optional(Key::RATE, |source| match read_rate(source)? {
            rate if 0.0 < rate && rate < 0.5 => Ok(rate),
            _ => Err(source
                .error("this must lie strictly between 0 and 1/2; for erasures alone, use peel")),
        })?;
        let iteration = match named {
            Some(Algorithm::Iterative(iteration)) => iteration,
            Some(_) => {
                return Err(inputs.fault(
                    Key::ALGORITHM,
                    "a sparse H is decoded by flip, peel, sum-product or min-sum",
                ));
            }
            None if received.is_soft() || rate.is_some() => {
                Iteration::Beliefs(CheckRule::SumProduct)
            }
            None if received.has_erasures() => Iteration::Peeling,
            None => Iteration::Flipping,
        };
        if !iteration.takes_soft_values() || received.is_soft() {
            inputs.refuse_given(
                &[Key::RATE],
                "this goes only with a word of bits, for sum-product or min-sum",
            )?;
        } else if rate.is_none() {
            let fault = "to start from a word of bits, this algorithm needs the probability that a bit is wrong, such as --rate 0.1; or give log-likelihood ratios with --soft";
            return Err(inputs.fault(Key::RATE, fault));
        }
        let setting = Setting {
            rate,
            sent: read_sent(inputs, &graph)?,
            most_rounds: reception::read_rounds(inputs)?,
            ..Self::setting(&graph, inputs.reading, iteration, received)
        };
        Self::new(code, setting)
            .map(Question::new)
            .map_err(|reason| inputs.fault(at_fault, reason))
    }
}

fn read_reception(inputs: &mut Inputs, code: &AnyCode) -> Result<Reception, InputError> {
    let (length, style) = (code.length(), code.adapt(inputs.reading));
    let mut received = if reception::is_soft(inputs)? {
        let values = reception::read_soft(inputs, length)?;
        if values.len() != length {
            return Err(inputs.fault(
                Key::WORD,
                format!(
                    "this has {}, but the code has length {length}",
                    counted(values.len(), "value")
                ),
            ));
        }
        Reception::Soft(
            (0..length)
                .map(|bit| values[style.order.position(bit, length)])
                .collect(),
        )
    } else {
        let word = inputs.any_word(Key::WORD, code)?;
        let mut received = Reception::of_bits(&Bits::of_word(&word.symbols, length));
        word.erasures
            .into_iter()
            .for_each(|place| received.erase(place));
        received
    };
    for place in read_erasures(inputs, style, length)? {
        received.erase(place);
    }
    Ok(received)
}

fn read_sent(inputs: &mut Inputs, code: &GraphCode) -> Result<Option<Bits>, InputError> {
    if inputs.source(Key::SENT).is_none() {
        return Ok(None);
    }
    let sent = Bits::of_word(
        &inputs.any_whole_word(Key::SENT, &code.code)?,
        code.code.length(),
    );
    match code.graph().syndrome(&sent).is_zero() {
        true => Ok(Some(sent)),
        false => Err(inputs.fault(
            Key::SENT,
            "this is not a codeword, so it cannot have been sent",
        )),
    }
}
