//! By the row and the column that fail, for the product of two parity-check codes.

use std::sync::Arc;

use crate::algebra::Polynomial;
use crate::codes::LinearCode;
use crate::codes::combination::Margins;
use crate::decode::{Correction, Failure, Received, Verdict};
use crate::problem::ChosenCode;
use crate::problem::construction::Combined;
use crate::problem::tasks::DecodingInputs;
use crate::problem::tasks::decode::decoder::{Decoder, DecoderFactory, Solved};
use crate::working::{Layouts, Working, tables};

pub struct ByMargins;

impl DecoderFactory for ByMargins {
    fn title(&self) -> &'static str {
        "row and column parity"
    }

    fn admits(&self, code: &ChosenCode) -> Result<(), String> {
        self.prepare(code).map(drop).ok_or(
            "needs a product of two parity-check codes, such as product(parity(4),parity(3))"
                .into(),
        )
    }

    fn prepare(&self, chosen: &ChosenCode) -> Option<Box<dyn Decoder>> {
        let combined = chosen
            .combined()
            .filter(|own| own.combination.is_parity_grid())?;
        Some(Box::new(GridChecker {
            combined: combined.clone(),
            code: chosen.block.linear()?,
        }))
    }
}

struct GridChecker {
    combined: Arc<Combined>,
    code: Arc<LinearCode>,
}

impl GridChecker {
    fn error(&self, word: &Polynomial) -> Option<Polynomial> {
        Margins::of(&self.combined.combination.grid(word)?, self.code.field()).error()
    }
}

impl Decoder for GridChecker {
    fn radius(&self) -> usize {
        1
    }

    fn verdict(&self, received: &Received) -> Verdict {
        let word = received.word().unwrap_or_default();
        let error = self.error(&word).ok_or(Failure::Tie)?;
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
        let conclusion = self.conclusion(setting);
        let grid = self.combined.combination.grid(&conclusion.word);
        grid.map_or_else(Working::stopped, |grid| {
            tables::decoders::grid::working(&grid, self.code.field(), &conclusion)
        })
    }
}
