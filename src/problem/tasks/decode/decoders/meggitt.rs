//! By Meggitt's shift register, for a cyclic code.

use std::sync::Arc;

use num_bigint::BigUint;

use super::Table;
use crate::codes::MAX_MATRIX_LENGTH;
use crate::codes::bounds::sphere_terms;
use crate::decode::meggitt::Meggitt;
use crate::decode::{Received, Verdict};
use crate::problem::ChosenCode;
use crate::problem::tasks::DecodingInputs;
use crate::problem::tasks::decode::decoder::{Decoder, DecoderFactory};
use crate::working::{Layouts, Working, tables};

const PATTERN_BITS: u64 = 19;

pub struct ByMeggitt;

/// The radius of the BCH bound, if the patterns within it are few enough to keep.
fn radius_of_run(chosen: &ChosenCode) -> Option<usize> {
    let code = chosen.with_zeros()?;
    let (radius, q) = (code.longest_run().capacity(), code.alphabet().order());
    let others: BigUint = sphere_terms(code.length() - 1, radius, q).iter().sum();
    ((others * (q - 1)).bits() <= PATTERN_BITS).then_some(radius)
}

impl DecoderFactory for ByMeggitt {
    fn title(&self) -> &'static str {
        "Meggitt's register"
    }

    fn admits(&self, chosen: &ChosenCode) -> Result<(), String> {
        let block = &chosen.block;
        if !block.has_matrices() {
            return Err(format!("has a limit of n = {MAX_MATRIX_LENGTH}"));
        }
        if !block.is_cyclic() || block.dimension() == block.length() {
            return Err("needs a cyclic code with check symbols".into());
        }
        match Table.admits(chosen).is_ok() || radius_of_run(chosen).is_some() {
            true => Ok(()),
            false => Err(format!("has a limit of 2^{PATTERN_BITS} error patterns")),
        }
    }

    /// A table of leaders, where there can be one, knows the true radius.
    fn prepare(&self, chosen: &ChosenCode) -> Option<Box<dyn Decoder>> {
        let radius = match Table.admits(chosen) {
            Ok(()) => Table.prepare(chosen)?.radius(),
            Err(_) => radius_of_run(chosen)?,
        };
        Some(Box::new(Arc::new(Meggitt::new(&chosen.block, radius)?)))
    }

    fn is_slow(&self, code: &ChosenCode) -> bool {
        Table.admits(code).is_err() || Table.is_slow(code)
    }
}

impl Decoder for Arc<Meggitt> {
    fn radius(&self) -> usize {
        self.radius
    }

    fn verdict(&self, received: &Received) -> Verdict {
        self.decode(&received.word().unwrap_or_default())
    }

    fn working(&self, setting: &DecodingInputs, _: Layouts) -> Working {
        let working =
            |code| tables::decoders::meggitt::working(self, code, &self.conclusion(setting));
        setting
            .code
            .block
            .polynomial()
            .map_or_else(Working::stopped, working)
    }
}
