//! Berlekamp–Massey, Euclid and Peterson–Gorenstein–Zierler, on a run of zeros.

use std::sync::Arc;

use crate::codes::Code;
use crate::decode::berlekamp_massey::Ties;
use crate::decode::{Limit, LocatorAlgorithm, Received, Supposed, Verdict, decode};
use crate::problem::ChosenCode;
use crate::problem::tasks::DecodingInputs;
use crate::problem::tasks::decode::decoder::{Decoder, DecoderFactory, Solved};
use crate::working::tables::locator::{DecodingTrace, decoding};
use crate::working::{Layout, Layouts, Working};

impl DecoderFactory for LocatorAlgorithm {
    fn title(&self) -> &'static str {
        decoding::algorithm_title(*self)
    }

    fn admits(&self, chosen: &ChosenCode) -> Result<(), String> {
        let code = chosen.with_zeros();
        let code = code.ok_or("needs a run of zeros, and none is known for this code")?;
        let is_double = (code.alphabet().order(), code.run().first, code.run().count) == (2, 1, 4);
        if *self == Self::Quadratic && !is_double {
            return Err(
                "needs a narrow-sense binary BCH code designed for two errors, such as bch(15,7)"
                    .into(),
            );
        }
        self.within_limits(code).map_err(|limit| match limit {
            Limit::Syndromes(most) => {
                format!(
                    "has a limit of {most} syndromes, and this code has {}",
                    code.run().count
                )
            }
            Limit::Work(bits) => format!("has a limit of 2^{bits} on n(δ−1)"),
        })
    }

    fn prepare(&self, chosen: &ChosenCode) -> Option<Box<dyn Decoder>> {
        Some(Box::new(OnRun {
            code: chosen.with_zeros()?.clone(),
            algorithm: *self,
        }))
    }

    fn work(&self, chosen: &ChosenCode) -> u64 {
        let (block, t) = (
            &chosen.block,
            chosen.with_zeros().map_or(0, |code| code.run().capacity()) as u64,
        );
        let (n, checks, field) = (
            block.length() as u64,
            block.redundancy() as u64,
            block.alphabet().field(),
        );
        let is_binary = block.alphabet().order() == 2;
        let has_kernels = field.characteristic() == 2 && field.degree() <= 16;
        let of_word = match block.polynomial().and_then(|code| code.divider()) {
            _ if has_kernels && field.degree() <= 8 => n * (t + 4),
            Some(_) if has_kernels => n * t / 12 + 30 * t * t + if is_binary { 0 } else { 16 * n },
            _ if is_binary => n * (checks / 4 + 4 * t),
            _ => 6 * n * (checks + 8),
        };
        let of_locator = match self {
            Self::Euclid => 40 * t * t,
            Self::Peterson => 100 * t * t + t.pow(4) / 8,
            Self::BerlekampMassey | Self::Quadratic => 0,
        };
        1000 + of_word + of_locator
    }

    fn takes_erasures(&self) -> bool {
        *self != Self::Quadratic
    }

    fn takes_syndromes(&self) -> bool {
        true
    }

    fn layouts(&self, q: u32) -> Vec<Layout> {
        use Layout::{Binary, Horner, Long, Massey, Product};
        match self {
            Self::BerlekampMassey if q == 2 => vec![Binary, Massey, Horner, Product],
            Self::BerlekampMassey => vec![Massey, Horner, Product],
            Self::Euclid => vec![Long, Horner, Product],
            Self::Peterson | Self::Quadratic => vec![Horner],
        }
    }
}

struct OnRun {
    code: Arc<Code>,
    algorithm: LocatorAlgorithm,
}

impl Decoder for OnRun {
    fn radius(&self) -> usize {
        self.code.run().capacity()
    }

    fn verdict(&self, received: &Received) -> Verdict {
        decode(&self.code, received, self.algorithm, &Ties::new()).verdict
    }

    fn solve(&self, setting: &DecodingInputs) -> Solved {
        let decoding = decode(&self.code, &setting.received, self.algorithm, &setting.ties);
        Solved {
            syndromes: decoding.syndromes.values[..].into(),
            locator: decoding
                .locator
                .as_ref()
                .map(|found| &found.polynomial)
                .into(),
            evaluator: decoding
                .formula
                .as_ref()
                .map(|found| &found.evaluator)
                .into(),
            verdict: decoding.verdict,
        }
    }

    fn working(&self, setting: &DecodingInputs, layouts: Layouts) -> Working {
        decoding::working(&Arc::new(DecodingTrace {
            decoding: decode(&self.code, &setting.received, self.algorithm, &setting.ties),
            code: self.code.clone(),
            received: setting.received.clone(),
            conjugates: setting.conjugates.clone(),
            sent: setting.sent.clone(),
            algorithm: self.algorithm,
            encoding: setting.encoding,
            ties: setting.ties.clone(),
            supposed: Supposed::default(),
            layouts,
        }))
    }
}
