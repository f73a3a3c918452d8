//! By majority votes, for a Reed–Muller code.

use crate::algebra::Field;
use crate::codes::reed_muller::ReedMuller;
use crate::decode::{Received, Verdict, majority};
use crate::problem::tasks::DecodingInputs;
use crate::problem::tasks::decode::decoder::{Decoder, DecoderFactory};
use crate::problem::{ChosenCode, Construction};
use crate::working::{Layouts, Working, tables};

pub struct Majority;

impl DecoderFactory for Majority {
    fn title(&self) -> &'static str {
        "majority votes"
    }

    fn admits(&self, code: &ChosenCode) -> Result<(), String> {
        self.prepare(code)
            .map(drop)
            .ok_or("needs a Reed–Muller code, such as rm(1,3)".into())
    }

    fn work(&self, code: &ChosenCode) -> u64 {
        16 * code.block.length() as u64 * code.block.dimension() as u64
    }

    fn prepare(&self, chosen: &ChosenCode) -> Option<Box<dyn Decoder>> {
        let Some(Construction::ReedMuller(code)) = chosen.construction else {
            return None;
        };
        let field = chosen.block.alphabet().field().clone();
        Some(Box::new(Voter { code, field }))
    }
}

struct Voter {
    code: ReedMuller,
    field: Field,
}

impl Decoder for Voter {
    fn radius(&self) -> usize {
        (self.code.distance() - 1) / 2
    }

    fn verdict(&self, received: &Received) -> Verdict {
        majority::decode(self.code, &self.field, &received.word().unwrap_or_default())
    }

    fn working(&self, setting: &DecodingInputs, _: Layouts) -> Working {
        tables::decoders::majority::working(self.code, &self.field, &self.conclusion(setting))
    }
}
