//! By reading the syndrome as a place's number, for Hamming's own codes.

use std::sync::Arc;

use crate::algebra::{Element, Polynomial};
use crate::codes::LinearCode;
use crate::codes::positional::{Diagnosis, PositionalHamming};
use crate::decode::{Correction, Failure, Received, Verdict};
use crate::problem::tasks::DecodingInputs;
use crate::problem::tasks::decode::decoder::{Decoder, DecoderFactory, Solved};
use crate::problem::{ChosenCode, Construction};
use crate::working::{Layouts, Working, tables};

pub struct ByPlaceNumber;

impl DecoderFactory for ByPlaceNumber {
    fn title(&self) -> &'static str {
        "Hamming's parity checks"
    }

    fn admits(&self, code: &ChosenCode) -> Result<(), String> {
        self.prepare(code)
            .map(drop)
            .ok_or("needs one of Hamming's own codes, such as hamming(7,4)".into())
    }

    fn prepare(&self, chosen: &ChosenCode) -> Option<Box<dyn Decoder>> {
        let Some(Construction::Hamming(hamming)) = chosen.construction else {
            return None;
        };
        let code = chosen.block.linear()?;
        Some(Box::new(PlaceFinder { hamming, code }))
    }
}

struct PlaceFinder {
    hamming: PositionalHamming,
    code: Arc<LinearCode>,
}

impl Decoder for PlaceFinder {
    fn radius(&self) -> usize {
        1
    }

    fn verdict(&self, received: &Received) -> Verdict {
        let word = received.word().unwrap_or_default();
        let error = match self.hamming.diagnose(&word) {
            Diagnosis::Clean => Polynomial::zero(),
            Diagnosis::Single(position) => Polynomial::monomial(Element::ONE, position),
            Diagnosis::Double | Diagnosis::NoSuchPlace => return Err(Failure::Tie),
        };
        Ok(Correction::of_error(&word, &error, self.code.field()))
    }

    fn solve(&self, setting: &DecodingInputs) -> Solved {
        Solved::with_syndrome(
            self.verdict(&setting.received),
            &self.code,
            &setting.received,
        )
    }

    fn working(&self, setting: &DecodingInputs, _: Layouts) -> Working {
        tables::decoders::hamming::working(self.hamming, &self.conclusion(setting))
    }
}
