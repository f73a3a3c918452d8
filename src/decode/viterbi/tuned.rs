//! The same steps on sixteen states at once, for an encoder with one input.

use std::ops::Range;

use super::decisions::Decisions;
use super::{Cost, Metrics, Pass, UNREACHABLE};
use crate::algebra::kernels::{ButterflyLabels, Kernels};
use crate::codes::convolutional::ConvolutionalCode;

/// The kernel's metrics are relative to the least, so they must not grow far between two calls. The
/// most of these steps for which that holds are taken.
const STEPS_A_CALL: [usize; 3] = [256, 64, 16];

#[derive(Debug)]
pub(super) struct Butterflies(ButterflyLabels);

impl Butterflies {
    /// `None` if the kernel does not take such a trellis.
    pub fn of(code: &ConvolutionalCode) -> Option<Self> {
        let outputs = |state| match code.entering(state) {
            [lower, higher] => Some([lower, higher].map(|own| own.output.index() as u8)),
            _ => None,
        };
        let outputs: Vec<[u8; 2]> = code.states().map(outputs).collect::<Option<_>>()?;
        ButterflyLabels::new(&outputs, code.outputs()).map(Self)
    }

    /// Returns how many of the steps it took. It stops if the numbers are too large for the kernel.
    pub fn advance(
        &self,
        pass: Pass,
        steps: Range<usize>,
        metrics: &mut Metrics,
        decisions: &mut Decisions,
    ) -> usize {
        let mut first = steps.start;
        while first < steps.end {
            let least = metrics.least();
            let reachable = metrics.0.iter().filter(|&&cost| cost != UNREACHABLE);
            let spread = reachable.max().map_or(0, |most| most - least);
            let mut runs = STEPS_A_CALL
                .into_iter()
                .map(|count| first..steps.end.min(first + count));
            let Some(some) = runs.find(|run| pass.evidence.size(run.clone()).max(spread) < 1 << 15)
            else {
                return first - steps.start;
            };
            first = some.end;
            let narrowed = |cost: &Cost| u16::try_from(cost - least).unwrap_or(u16::MAX);
            let mut narrow = Vec::from_iter(metrics.0.iter().map(narrowed));
            let kept = some.start - pass.decisions_from..some.end - pass.decisions_from;
            let (values, kept) = (pass.evidence.of_steps(some), decisions.words_of(kept));
            Kernels::best().add_compare_select(&self.0, values, &mut narrow, kept);
            for (cost, narrow) in metrics.0.iter_mut().zip(narrow) {
                *cost = match narrow {
                    u16::MAX => UNREACHABLE,
                    _ => least + Cost::from(narrow),
                };
            }
        }
        steps.len()
    }
}
