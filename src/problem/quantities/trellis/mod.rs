//! What can be asked of a convolutional code.
//!
//! Some of these have the key of a block code's quantity, and stand in for it.

pub mod distances;
pub mod encoder;

use std::sync::Arc;

use super::prelude::*;
use crate::codes::convolutional::ConvolutionalCode;
use crate::problem::{AnyCode, Effort};

pub const QUANTITIES: &[&Quantity] = &[
    &encoder::OUTPUTS,
    &encoder::INPUTS,
    &encoder::RATE,
    &encoder::MEMORY,
    &encoder::CONSTRAINT_LENGTH,
    &encoder::GENERATORS,
    &encoder::CIRCUIT,
    &encoder::STATES,
    &encoder::TREE,
    &encoder::TRELLIS,
    &distances::FREE_DISTANCE,
    &distances::DISTANCE,
    &distances::CORRECTS,
    &distances::SPECTRUM,
    &distances::TRANSFER,
    &distances::CATASTROPHIC,
];

const NEED: Need = Need::that(|study| match code(study) {
    Some(code) if code.branches().len() * code.puncturing().period() <= 1 << 10 => {
        Ok(Effort::Instant)
    }
    Some(_) => Ok(Effort::Long),
    None => Err("needs a convolutional code, such as conv(7,5)".into()),
});

fn code(study: &Study) -> Option<&Arc<ConvolutionalCode>> {
    match &study.code {
        AnyCode::Convolutional(code) => Some(&code.encoder),
        _ => None,
    }
}

/// A whole number that a student finds by counting.
fn counted_out(label: &str, name: &str, value: usize, reason: crate::working::Text) -> Conclusion {
    let conclusion = Conclusion::new(text!("{} ${}$", label, name), value, reason);
    conclusion.explained(|why| why.observed("value", name, &format!("the {label}"), value))
}
