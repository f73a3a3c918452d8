//! From a message to its path through the trellis, and from a path to the bits that it sends.

use super::{Branch, ConvolutionalCode, State, Tuple};
use crate::codes::Bits;

/// What follows the message.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tail {
    /// Zeros enter the registers until the encoder is back in the zero state.
    #[default]
    Zeros,
    None,
}

/// How many steps an encoding takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame {
    pub message_steps: usize,
    pub tail: Tail,
    pub tail_steps: usize,
}

impl Frame {
    pub fn steps(self) -> usize {
        self.message_steps + self.tail_steps
    }

    /// Steps count from 0.
    pub fn is_in_tail(self, step: usize) -> bool {
        step >= self.message_steps
    }
}

impl ConvolutionalCode {
    pub fn frame(&self, message_steps: usize, tail: Tail) -> Frame {
        let tail_steps = match tail {
            Tail::Zeros => self.memory(),
            Tail::None => 0,
        };
        Frame {
            message_steps,
            tail,
            tail_steps,
        }
    }

    /// Whether a branch can be taken at this step. In the tail, only one can leave each state.
    #[inline]
    pub fn allows(&self, frame: Frame, step: usize, branch: Branch) -> bool {
        !frame.is_in_tail(step) || branch.input == self.homeward[branch.from.index()]
    }

    /// The message fills a whole number of steps.
    pub fn path(&self, message: &[bool], tail: Tail) -> Vec<Branch> {
        let frame = self.frame(message.len() / self.inputs(), tail);
        let mut state = State::ZERO;
        let mut path = Vec::with_capacity(frame.steps());
        let newest = (self.state_count() / 2) as u16;
        match self.inputs() {
            // Without feedback the next state is a shift, and need not wait for the look-up.
            1 if !self.is_recursive() => path.extend(message.iter().map(|&bit| {
                let branch = self.branch(state, Tuple::of_bits(&[bit]));
                state = State(state.0 / 2 + u16::from(bit) * newest);
                branch
            })),
            width => path.extend(message.chunks_exact(width).map(|input| {
                let branch = self.branch(state, Tuple::of_bits(input));
                state = branch.to;
                branch
            })),
        }
        for _ in 0..frame.tail_steps {
            path.push(self.homeward(state));
            state = self.homeward(state).to;
        }
        path
    }

    /// The outputs along a path that starts at step 0, without those that are punctured.
    pub fn codeword(&self, path: &[Branch]) -> Bits {
        let every = interleaved(path, self.outputs(), |branch| branch.output);
        if !self.is_punctured() {
            return every;
        }
        let kept = every.iter().zip(self.kept_outputs());
        kept.filter_map(|(&bit, is_kept)| is_kept.then_some(bit))
            .collect()
    }

    /// For each output of each step in turn, for ever, whether it is sent.
    pub fn kept_outputs(&self) -> impl Iterator<Item = bool> + use<> {
        let columns = self.puncturing.columns().iter();
        let pattern = columns.flat_map(|column| column.bits(self.outputs()).to_vec());
        Vec::from_iter(pattern).into_iter().cycle()
    }

    pub fn inputs_along(&self, path: &[Branch]) -> Bits {
        interleaved(path, self.inputs(), |branch| branch.input)
    }

    pub fn encode(&self, message: &[bool], tail: Tail) -> Bits {
        self.codeword(&self.path(message, tail))
    }
}

/// The bits of one tuple from each branch, in turn.
fn interleaved(path: &[Branch], width: usize, tuple: impl Fn(&Branch) -> Tuple) -> Bits {
    // The usual widths are spelled out, so that each is compiled for itself.
    match width {
        1 => path.iter().map(|own| tuple(own).bit(0, 1)).collect(),
        2 => Vec::from_iter(
            path.iter()
                .map(|own| [0, 1].map(|place| tuple(own).bit(place, 2))),
        )
        .into_flattened()
        .into(),
        _ => path
            .iter()
            .flat_map(|own| (0..width).map(|place| tuple(own).bit(place, width)))
            .collect(),
    }
}
