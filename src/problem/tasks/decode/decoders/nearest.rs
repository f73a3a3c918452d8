//! By the distance to every codeword, for a code that is small enough to list.

use std::sync::Arc;

use crate::algebra::{Matrix, Polynomial};
use crate::codes::{MAX_MATRIX_LENGTH, WordList};
use crate::decode::nearest::Nearest;
use crate::decode::{Received, Verdict};
use crate::problem::tasks::DecodingInputs;
use crate::problem::tasks::decode::decoder::{Decoder, DecoderFactory};
use crate::problem::{ChosenCode, Construction};
use crate::working::tables::decoders::nearest::{self, Outcome};
use crate::working::tables::linear::leaders::heads;
use crate::working::{Layouts, Working};

const MOST_WORDS: usize = 1 << 12;

pub struct ByDistance;

/// The number of codewords, if it is within the limit.
fn size(code: &ChosenCode) -> Option<usize> {
    let q = code.block.alphabet().order() as usize;
    let size = q.checked_pow(u32::try_from(code.block.dimension()).ok()?)?;
    (size <= MOST_WORDS && code.block.has_matrices()).then_some(size)
}

/// In the order in which they were listed, or else in that of their messages. `None` past the limit.
pub fn codewords(code: &ChosenCode) -> Option<Arc<WordList>> {
    if let Some(Construction::Words(list)) = &code.construction {
        return Some(list.clone());
    }
    let size = size(code)?;
    let words = heads(&*code.block.linear()?);
    let matrix = Matrix::from_fn(size, code.block.length(), |row, position| {
        words[row].coefficient(position)
    });
    Some(Arc::new(WordList::new(code.block.alphabet(), matrix)))
}

impl DecoderFactory for ByDistance {
    fn title(&self) -> &'static str {
        "the nearest codeword"
    }

    fn admits(&self, code: &ChosenCode) -> Result<(), String> {
        match size(code).is_some() || matches!(code.construction, Some(Construction::Words(_))) {
            true => Ok(()),
            false => Err(format!(
                "has a limit of {MOST_WORDS} codewords and n = {MAX_MATRIX_LENGTH}"
            )),
        }
    }

    fn prepare(&self, code: &ChosenCode) -> Option<Box<dyn Decoder>> {
        Some(Box::new(codewords(code)?))
    }

    fn takes_erasures(&self) -> bool {
        true
    }

    fn work(&self, code: &ChosenCode) -> u64 {
        16 * (size(code).unwrap_or(MOST_WORDS) * code.block.length()) as u64
    }

    fn is_slow(&self, code: &ChosenCode) -> bool {
        self.work(code) > 1 << 21
    }
}

impl Decoder for Arc<WordList> {
    /// The code is linear, so its distance is its least non-zero weight.
    fn radius(&self) -> usize {
        let weight = |word: &Vec<_>| Polynomial::new(word.clone()).weight();
        let weights = self.words().iter().map(weight).filter(|&weight| weight > 0);
        weights
            .min()
            .map_or(self.length(), |distance| (distance - 1) / 2)
    }

    fn verdict(&self, received: &Received) -> Verdict {
        Nearest::in_list(self, received).verdict(received, self.alphabet().field())
    }

    fn working(&self, setting: &DecodingInputs, _: Layouts) -> Working {
        let is_listed = matches!(setting.code.construction, Some(Construction::Words(_)));
        let conclusion = (!is_listed).then(|| self.conclusion(setting));
        let outcome = Outcome {
            received: &setting.received,
            length: self.length(),
            nearest: &Nearest::in_list(self, &setting.received),
            sent: setting.sent.as_ref(),
            linear: conclusion.as_ref(),
        };
        nearest::working(self, &outcome)
    }
}
