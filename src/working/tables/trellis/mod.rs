//! Convolutional codes: their encoders, their distances, and Viterbi's algorithm.

pub mod algebraic;
pub mod catastrophic;
pub mod distance;
mod encoded;
pub mod encoding;
pub mod generators;
mod pictures;
pub mod states;
pub mod transfer;
pub mod viterbi;

use crate::codes::convolutional::{Branch, ConvolutionalCode, State, Tuple};
use crate::working::{Sequence, Slip, Text, Value, text};

const TAPS_REVERSED: Slip = Slip::new(
    "taps-reversed",
    "read the generators from the other end",
    "The term 1 of a generator taps the current input, and its highest power taps the oldest cell.",
);
const STATE_REVERSED: Slip = Slip::new(
    "state-reversed",
    "named the state with its oldest bit first",
    "Here the newest bit comes first, so the bit that has just entered stands on the left.",
);

/// The pieces of a trellis as they are written.
impl ConvolutionalCode {
    pub fn state_value(&self, state: State) -> Value {
        Value::packed(&state.bits(self.cells()))
    }

    fn input_value(&self, input: Tuple) -> Value {
        Value::packed(&input.bits(self.inputs()))
    }

    fn output_value(&self, output: Tuple) -> Value {
        Value::packed(&output.bits(self.outputs()))
    }

    /// Without the bits that are punctured at this step.
    fn sent_value(&self, output: Tuple, step: usize) -> Value {
        let (kept, width) = (self.puncturing().kept(step), self.outputs());
        let places = (0..width).filter(|&place| kept.bit(place, width));
        Value::packed(&Vec::from_iter(
            places.map(|place| output.bit(place, width)),
        ))
    }

    /// input/output.
    fn label(&self, branch: Branch) -> Text {
        text!(
            "${}/{}$",
            self.input_value(branch.input),
            self.output_value(branch.output)
        )
    }

    /// How many bits each step of a period sends.
    pub fn groups(&self) -> Vec<usize> {
        let columns = self.puncturing().columns().iter();
        columns.map(|column| column.weight()).collect()
    }

    pub fn codeword_value(&self, codeword: &[bool]) -> Value {
        Sequence::grouped(codeword, self.groups()).into()
    }

    pub fn message_value(&self, message: &[bool]) -> Value {
        Sequence::grouped(message, vec![self.inputs()]).into()
    }

    /// "00 → 10 → 01".
    fn route(&self, path: &[Branch]) -> Text {
        const MOST_SHOWN: usize = 8;
        let states = path
            .iter()
            .map(|branch| branch.from)
            .chain(path.last().map(|last| last.to));
        let name = |state| text!("${}$", self.state_value(state));
        let gap = || text!("${}$", crate::notation::ELLIPSIS);
        let names = crate::notation::abridged(states, MOST_SHOWN, name, gap).into_iter();
        names
            .reduce(|route, next| route.then(text!("$ → ${}", next)))
            .unwrap_or_default()
    }
}
