//! By trapping errors, or a burst, in the syndrome of a polynomial code.

use std::sync::{Arc, OnceLock};

use super::Table;
use crate::algebra::Polynomial;
use crate::codes::channel::random_symbol;
use crate::codes::random::Rng;
use crate::codes::{BlockCode, PolynomialCode};
use crate::decode::leaders::Leaders;
use crate::decode::trapping::{Target, Trap};
use crate::decode::{Failure, Received, Verdict};
use crate::notation::Over;
use crate::problem::ChosenCode;
use crate::problem::tasks::DecodingInputs;
use crate::problem::tasks::decode::DecoderOptions;
use crate::problem::tasks::decode::decoder::{Decoder, DecoderFactory, Solved};
use crate::working::{Layouts, Value, Working, tables};

pub const LONGEST_BURST: usize = 64;
/// n(n − k) is at most 2 to this power.
const WORK_BITS: u32 = 18;

pub struct ByTrapping;

/// The code as the multiples of a polynomial, if it is that, however it was given. An interleaved
/// cyclic code is one such.
fn as_polynomial(block: &BlockCode) -> Option<BlockCode> {
    let BlockCode::Linear(code) = block else {
        return Some(block.clone());
    };
    // Every codeword is a multiple of the rows' gcd, and at degree n − k there are no other multiples.
    let mut generator = Polynomial::zero();
    for row in code.generator().rows() {
        generator = Polynomial::new(row.clone()).gcd(&generator, code.field());
    }
    let generator = Some(generator).filter(|own| own.degree() == Some(block.redundancy()))?;
    let code = PolynomialCode::new(code.alphabet().clone(), code.length(), &generator).ok()?;
    Some(BlockCode::Polynomial(Arc::new(code)))
}

impl DecoderFactory for ByTrapping {
    fn title(&self) -> &'static str {
        "error trapping"
    }

    fn admits(&self, chosen: &ChosenCode) -> Result<(), String> {
        if chosen.block.length() * chosen.block.redundancy() > 1 << WORK_BITS {
            return Err(format!("has a limit of 2^{WORK_BITS} on n(n−k)"));
        }
        let is_shiftable = |code: &PolynomialCode| {
            code.redundancy() > 0 && !code.generator().coefficient(0).is_zero()
        };
        match as_polynomial(&chosen.block)
            .is_some_and(|own| own.polynomial().is_some_and(is_shiftable))
        {
            true => Ok(()),
            false => Err("needs a cyclic or shortened cyclic code with check symbols".into()),
        }
    }

    fn admits_options(&self, code: &ChosenCode, options: &DecoderOptions) -> Result<(), String> {
        let checks = code.block.redundancy();
        match options.burst {
            Some(length) if length > checks => Err(format!(
                "a burst of length {length} does not fit in a syndrome of n − k = {checks} symbols"
            )),
            None if Table.admits(code).is_err() && code.with_zeros().is_none() => Err(
                "error trapping must know how many errors the code corrects, and this code is too \
                 large to find that out; give a burst's length instead"
                    .into(),
            ),
            _ => Ok(()),
        }
    }

    fn prepare(&self, chosen: &ChosenCode) -> Option<Box<dyn Decoder>> {
        Some(Box::new(Trapper {
            block: as_polynomial(&chosen.block)?,
            has_table: Table.admits(chosen).is_ok(),
            target: OnceLock::new(),
        }))
    }

    fn work(&self, code: &ChosenCode) -> u64 {
        8 * (code.block.length() * (code.block.redundancy() + 8)) as u64
    }

    fn is_slow(&self, code: &ChosenCode) -> bool {
        Table.is_slow(code) || code.block.length() * code.block.redundancy() > 1 << 13
    }
}

struct Trapper {
    block: BlockCode,
    has_table: bool,
    /// The code's capacity is found only if no burst is named.
    target: OnceLock<Target>,
}

impl Trapper {
    /// A table of leaders, where there can be one, knows the true capacity.
    fn capacity(&self) -> usize {
        match self.block.with_zeros() {
            _ if self.has_table => Leaders::new(self.block.matrices()).packing_radius(),
            Some(code) => code.longest_run().capacity(),
            None => 0,
        }
    }

    fn trap(&self) -> Option<Trap<'_>> {
        Some(Trap {
            code: self.block.polynomial()?,
            target: *self.target.get_or_init(|| Target::Errors(self.capacity())),
        })
    }
}

impl Decoder for Trapper {
    fn with_options(&self, options: &DecoderOptions) -> Option<Arc<dyn Decoder>> {
        Some(Arc::new(Self {
            block: self.block.clone(),
            has_table: self.has_table,
            target: Target::Burst(options.burst?).into(),
        }))
    }

    fn radius(&self) -> usize {
        self.trap().map_or(0, Trap::radius)
    }

    fn typical_error(&self, rng: &mut Rng) -> Option<Polynomial> {
        let trap = self.trap()?;
        let (length, window) = (self.block.length(), trap.window());
        let start = rng.below(if trap.wraps() {
            length
        } else {
            length - window + 1
        });
        let mut offsets: Vec<usize> = (0..window).collect();
        match trap.target {
            Target::Errors(weight) => {
                while offsets.len() > weight.max(1) {
                    offsets.swap_remove(rng.below(offsets.len()));
                }
            }
            Target::Burst(_) => {
                offsets.retain(|&offset| offset == 0 || offset + 1 == window || rng.coin())
            }
        }
        let term = |offset| {
            (
                (start + offset) % length,
                random_symbol(self.block.alphabet(), 1, rng),
            )
        };
        Some(Polynomial::from_terms(offsets.into_iter().map(term)))
    }

    fn verdict(&self, received: &Received) -> Verdict {
        let trap = self.trap().ok_or(Failure::NoLocator)?;
        trap.decode(&received.word().unwrap_or_default())
    }

    fn solve(&self, setting: &DecodingInputs) -> Solved {
        let word = setting.received.word().unwrap_or_default();
        let remainder = |code: &PolynomialCode| {
            Value::Elements(code.remainder(word.coefficients()).into(), Over::Alphabet)
        };
        Solved {
            syndromes: self.block.polynomial().map(remainder).into(),
            ..Solved::bare(self.verdict(&setting.received))
        }
    }

    fn working(&self, setting: &DecodingInputs, _: Layouts) -> Working {
        let working = |trap| tables::decoders::trapping::working(trap, self.conclusion(setting));
        self.trap().map_or_else(Working::stopped, working)
    }
}
