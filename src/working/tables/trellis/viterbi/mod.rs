//! Viterbi's algorithm: the forward pass a column a row, the traceback, and the answer.

mod answer;
mod forward;
mod picture;
mod traceback;

use std::sync::Arc;

use crate::codes::Bits;
use crate::codes::convolutional::{Branch, ConvolutionalCode, State};
use crate::decode::viterbi::{Contender, Cost, Survivors};
use crate::decode::{Reception, Status, Ties};
use crate::working::{Sequence, Value, Working};

/// With more states than this, the metrics share one column and no trellis is counted on.
const MOST_PICTURED: usize = 8;

/// A decoding that has been carried out.
pub struct Trace {
    pub survivors: Survivors,
    pub reception: Reception,
    pub sent: Option<Bits>,
    ties: Ties,
    path: Vec<Branch>,
    /// The size of the evidence before each time, from which a soft metric follows.
    sizes: Vec<Cost>,
}

pub fn reception_value(reception: &Reception, groups: Vec<usize>) -> Value {
    match reception {
        Reception::Hard(bits) => Sequence::with_erasures(bits.clone(), groups).into(),
        Reception::Soft(values) => Value::reals(values),
    }
}

impl Trace {
    pub fn new(
        mut survivors: Survivors,
        reception: Reception,
        sent: Option<Bits>,
        ties: Ties,
    ) -> Self {
        survivors.choose(&ties);
        let mut sizes = vec![0];
        for step in 0..survivors.frame.steps() {
            sizes.push(sizes[step] + survivors.evidence.size(step..step + 1));
        }
        Self {
            path: survivors.trace_back(),
            survivors,
            reception,
            sent,
            ties,
            sizes,
        }
    }

    pub fn working(self: &Arc<Self>) -> Working {
        Working::new(vec![
            forward::stage(self),
            traceback::stage(self),
            answer::stage(self),
        ])
    }

    fn code(&self) -> &ConvolutionalCode {
        self.survivors.code()
    }

    fn steps(&self) -> usize {
        self.path.len()
    }

    pub fn codeword(&self) -> Bits {
        self.code().codeword(&self.path)
    }

    pub fn message(&self) -> Bits {
        self.code()
            .inputs_along(&self.path[..self.survivors.frame.message_steps])
    }

    pub fn status(&self) -> Status {
        self.reception
            .status(&self.codeword(), self.sent.as_deref())
    }

    /// That of the best path.
    pub fn final_metric(&self) -> Value {
        self.metric(self.steps(), self.survivors.cost())
    }

    /// A Hamming distance, or else a correlation.
    fn metric(&self, time: usize, cost: Cost) -> Value {
        self.scored(self.sizes[time], cost)
    }

    fn branch_metric(&self, step: usize, contender: Contender) -> Value {
        self.scored(self.sizes[step + 1] - self.sizes[step], contender.cost)
    }

    fn scored(&self, size: Cost, cost: Cost) -> Value {
        match self.reception.is_soft() {
            true => Value::Real(self.survivors.evidence.correlation(size, cost)),
            false => Value::Integer(cost as i64),
        }
    }

    /// "smaller" or "larger".
    fn better(&self) -> &'static str {
        if self.reception.is_soft() {
            "larger"
        } else {
            "smaller"
        }
    }

    /// What arrived in one step.
    fn received(&self, step: usize) -> Value {
        let puncturing = self.code().puncturing();
        let places = puncturing.length(step)..puncturing.length(step + 1);
        match &self.reception {
            Reception::Hard(bits) => {
                Sequence::with_erasures(bits[places].into(), Vec::new()).into()
            }
            Reception::Soft(values) => Value::reals(&values[places]),
        }
    }

    /// The states that the survivors of these pass through, a step earlier.
    fn predecessors(&self, step: usize, states: &[State]) -> Vec<State> {
        let mut earlier = Vec::from_iter(
            states
                .iter()
                .map(|&own| self.survivors.survivor(step, own).from),
        );
        earlier.sort();
        earlier.dedup();
        earlier
    }

    /// The key of a step's ties, and their next choice.
    fn next_choice(&self, step: usize) -> (i64, i64) {
        (
            step as i64,
            self.ties.get(&(step as i64)).map_or(1, |passed| passed + 1),
        )
    }
}
