//! By Berlekamp–Welch or by Gao, for a code that is the values of polynomials.

use crate::codes::evaluation::Evaluation;
use crate::decode::interpolation::Interpolation;
use crate::decode::{Received, Verdict};
use crate::problem::tasks::DecodingInputs;
use crate::problem::tasks::decode::decoder::{Decoder, DecoderFactory};
use crate::problem::{ChosenCode, Construction};
use crate::working::{Layouts, Working, tables};

const LONGEST: usize = 512;

impl DecoderFactory for Interpolation {
    fn title(&self) -> &'static str {
        match self {
            Self::Welch => "Berlekamp–Welch",
            Self::Gao => "Gao's algorithm",
        }
    }

    fn admits(&self, chosen: &ChosenCode) -> Result<(), String> {
        let is_given = matches!(chosen.construction, Some(Construction::Evaluation(_)));
        if !is_given
            && !chosen
                .with_zeros()
                .is_some_and(|code| Evaluation::describes(code))
        {
            return Err("needs an rs or grs code".into());
        }
        match chosen.block.length() {
            ..=LONGEST => Ok(()),
            _ => Err(format!("has a limit of n = {LONGEST}")),
        }
    }

    fn prepare(&self, chosen: &ChosenCode) -> Option<Box<dyn Decoder>> {
        let code = match &chosen.construction {
            Some(Construction::Evaluation(code)) => (**code).clone(),
            _ => Evaluation::of(chosen.with_zeros()?),
        };
        Some(Box::new(Fitter {
            algorithm: *self,
            code,
        }))
    }

    fn takes_erasures(&self) -> bool {
        true
    }

    fn work(&self, code: &ChosenCode) -> u64 {
        let length = code.block.length() as u64;
        match self {
            Self::Welch => length * length * (length / 4 + 16),
            Self::Gao => length * length * 16,
        }
    }

    fn is_slow(&self, code: &ChosenCode) -> bool {
        code.block.length() > 128
    }
}

struct Fitter {
    algorithm: Interpolation,
    code: Evaluation,
}

impl Decoder for Fitter {
    fn radius(&self) -> usize {
        (self.code.length() - self.code.dimension) / 2
    }

    fn verdict(&self, received: &Received) -> Verdict {
        self.algorithm.decode(&self.code, received)
    }

    fn working(&self, setting: &DecodingInputs, _: Layouts) -> Working {
        let conclusion = self.conclusion(setting);
        tables::decoders::interpolation::working(
            self.algorithm,
            &self.code,
            &setting.received,
            &conclusion,
        )
    }
}
