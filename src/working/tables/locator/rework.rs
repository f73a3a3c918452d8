//! A decoding done again from supposed values, so that each choice in it is made afresh.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::supposed::{is_decisive, supposed};
use super::{DecodingTrace, berlekamp_layouts, decoding, forney};
use crate::algebra::Element;
use crate::decode::decode_supposing;
use crate::working::{Phase, Rework, Stage, Symbol, Value};

impl Rework for DecodingTrace {
    fn is_decisive(&self, symbol: Symbol) -> bool {
        is_decisive(symbol)
    }

    fn stages(&self, fixed: &BTreeMap<Symbol, Value>) -> Vec<Stage> {
        let run = self.code.run();
        let mut supposed = supposed(fixed, run.first, run.count);
        if berlekamp_layouts::is_halved(self) {
            // Someone who halves the table takes every odd discrepancy for 0, right or wrong.
            let odd = (1..run.count as i64).step_by(2);
            supposed
                .discrepancies
                .extend(odd.map(|mu| (mu, Element::ZERO)));
        }
        let (code, received) = (&self.code, &self.received);
        let trace = Arc::new(Self {
            decoding: decode_supposing(code, received, self.algorithm, &self.ties, &supposed),
            supposed,
            ..self.clone()
        });
        let mut stages = decoding::stages(&trace);
        // The key equation gives an evaluator even for a locator whose roots then fail.
        if stages.iter().all(|stage| stage.phase != Phase::Evaluator) {
            stages.extend(forney::polynomials(&trace));
        }
        stages
    }
}
