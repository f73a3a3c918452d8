//! Which branch survived into each state at each step, packed as tightly as it can be.

use std::ops::Range;

use crate::codes::convolutional::{ConvolutionalCode, State};

#[derive(Clone, Debug)]
pub(super) struct Decisions {
    words: Vec<u16>,
    /// The bits of one decision, which divides those of a word.
    width: usize,
    words_a_step: usize,
}

impl Decisions {
    pub fn new(code: &ConvolutionalCode, steps: usize) -> Self {
        let width = code.inputs().next_power_of_two();
        let words_a_step = (code.state_count() * width).div_ceil(16);
        Self {
            words: vec![0; steps * words_a_step],
            width,
            words_a_step,
        }
    }

    /// The index of the word, and the first bit in it.
    #[inline]
    fn place(&self, step: usize, state: State) -> (usize, usize) {
        let bit = state.index() * self.width;
        (step * self.words_a_step + bit / 16, bit % 16)
    }

    /// The survivor's place among the branches that enter the state.
    #[inline]
    pub fn get(&self, step: usize, state: State) -> usize {
        // For the usual 64 states, the load need not wait for the state.
        if let (1, &[a, b, c, d]) = (
            self.width,
            &self.words[step * self.words_a_step..][..self.words_a_step],
        ) {
            let row = u64::from(a) | u64::from(b) << 16 | u64::from(c) << 32 | u64::from(d) << 48;
            return (row >> (state.index() % 64) & 1) as usize;
        }
        let (word, bit) = self.place(step, state);
        usize::from(self.words[word] >> bit) & ((1 << self.width) - 1)
    }

    #[inline]
    pub fn set(&mut self, step: usize, state: State, survivor: usize) {
        let (word, bit) = self.place(step, state);
        let mask = ((1 << self.width) - 1) << bit;
        self.words[word] = self.words[word] & !mask | (survivor as u16) << bit;
    }

    pub fn words_of(&mut self, steps: Range<usize>) -> &mut [u16] {
        &mut self.words[steps.start * self.words_a_step..steps.end * self.words_a_step]
    }
}
