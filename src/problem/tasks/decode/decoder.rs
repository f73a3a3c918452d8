//! What every algorithm offers, before and after it is prepared for a code.

use std::sync::Arc;

use super::{DecoderOptions, DecodingInputs};
use crate::algebra::Polynomial;
use crate::codes::LinearCode;
use crate::codes::random::Rng;
use crate::decode::{Received, Status, Verdict};
use crate::notation::Over;
use crate::problem::ChosenCode;
use crate::working::tables::decoders::conclusion::Conclusion;
use crate::working::{Layout, Layouts, Text, Value, Working};

/// What an algorithm says of itself before it has a word.
pub(super) trait DecoderFactory {
    fn title(&self) -> &'static str;

    /// The error says why it cannot take the code, to follow the algorithm's name.
    fn admits(&self, code: &ChosenCode) -> Result<(), String>;

    /// For a code that it admits. The error is a whole reason.
    fn admits_options(&self, _code: &ChosenCode, _options: &DecoderOptions) -> Result<(), String> {
        Ok(())
    }

    /// For a code that it admits. This may take a while, and is done once.
    fn prepare(&self, code: &ChosenCode) -> Option<Box<dyn Decoder>>;

    fn takes_erasures(&self) -> bool {
        false
    }

    fn takes_syndromes(&self) -> bool {
        false
    }

    fn layouts(&self, _q: u32) -> Vec<Layout> {
        Vec::new()
    }

    /// About how many nanoseconds a word takes, with its encoding.
    fn work(&self, code: &ChosenCode) -> u64 {
        let (length, dimension) = (code.block.length(), code.block.dimension());
        let encoding = code.block.polynomial().map_or(dimension, |_| 0);
        let per_product = if code.block.alphabet().size().prime == 2 {
            1
        } else {
            6
        };
        2000 + per_product * length as u64 * (encoding + length - dimension + 8) as u64
    }

    /// Whether preparing and decoding take more than a moment, though the code is not large.
    fn is_slow(&self, _code: &ChosenCode) -> bool {
        false
    }
}

/// An algorithm that is ready for one code.
pub trait Decoder: Send + Sync {
    /// `None` if the options make no difference to it.
    fn with_options(&self, _options: &DecoderOptions) -> Option<Arc<dyn Decoder>> {
        None
    }

    /// What its user should know of the options that were given.
    fn caveat(&self) -> Option<Text> {
        None
    }

    /// How many errors it is sure to correct.
    fn radius(&self) -> usize;

    /// A random error of the kind that it is made for, if that depends on where the errors lie.
    fn typical_error(&self, _rng: &mut Rng) -> Option<Polynomial> {
        None
    }

    fn verdict(&self, received: &Received) -> Verdict;

    fn working(&self, setting: &DecodingInputs, layouts: Layouts) -> Working;

    fn conclusion(&self, setting: &DecodingInputs) -> Conclusion {
        let verdict = self.verdict(&setting.received);
        Conclusion {
            word: setting.received.word().unwrap_or_default().into_owned(),
            code: setting.code.block.clone(),
            encoding: setting.encoding,
            message: setting.code.message_form(setting.encoding),
            erasures: setting.received.erasures.len(),
            radius: self.radius(),
            status: Status::of(&verdict, setting.sent.as_ref()),
            verdict,
            assurance: None,
        }
    }

    /// The verdict, with what it found on the way.
    fn solve(&self, setting: &DecodingInputs) -> Solved {
        Solved::bare(self.verdict(&setting.received))
    }
}

pub struct Solved {
    pub verdict: Verdict,
    pub syndromes: Value,
    pub locator: Value,
    pub evaluator: Value,
}

impl Solved {
    /// With H·rᵀ.
    pub(super) fn with_syndrome(verdict: Verdict, code: &LinearCode, received: &Received) -> Self {
        let syndrome = code.syndrome(&received.word().unwrap_or_default());
        Self {
            syndromes: Value::Elements(syndrome.into(), Over::Alphabet),
            ..Self::bare(verdict)
        }
    }
    pub(super) fn bare(verdict: Verdict) -> Self {
        Self {
            verdict,
            syndromes: Value::Blank,
            locator: Value::Blank,
            evaluator: Value::Blank,
        }
    }
}
