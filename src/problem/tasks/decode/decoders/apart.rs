//! The algorithms that have questions of their own, and so give no decoder for a block code's words.

use super::super::decoder::{Decoder, DecoderFactory};
use crate::decode::iterative::Iteration;
use crate::decode::iterative::beliefs::CheckRule;
use crate::problem::ChosenCode;

pub struct OnTrellis;

impl DecoderFactory for OnTrellis {
    fn title(&self) -> &'static str {
        "Viterbi's algorithm"
    }

    fn admits(&self, _: &ChosenCode) -> Result<(), String> {
        Err("needs a convolutional code, such as conv(7,5)".into())
    }

    fn prepare(&self, _: &ChosenCode) -> Option<Box<dyn Decoder>> {
        None
    }
}

impl DecoderFactory for Iteration {
    fn title(&self) -> &'static str {
        match self {
            Self::Flipping => "bit flipping",
            Self::Peeling => "peeling",
            Self::Beliefs(CheckRule::SumProduct) => "the sum-product algorithm",
            Self::Beliefs(CheckRule::MinSum) => "the min-sum algorithm",
        }
    }

    fn admits(&self, _: &ChosenCode) -> Result<(), String> {
        Err("cannot be stepped beside another algorithm".into())
    }

    fn prepare(&self, _: &ChosenCode) -> Option<Box<dyn Decoder>> {
        None
    }
}
