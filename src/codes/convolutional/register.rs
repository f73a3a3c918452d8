//! The shift register of one input.

use super::Taps;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Register {
    /// One for each output of the encoder.
    pub generators: Vec<Taps>,
    /// Its constant term is 1. It is 1 itself if nothing is fed back.
    pub feedback: Taps,
}

/// What a register holds during one step.
#[derive(Clone, Copy, Debug)]
pub struct Contents(u32);

impl Register {
    /// The number of its cells.
    pub fn memory(&self) -> usize {
        let all = self.generators.iter().chain([&self.feedback]);
        all.map(|taps| taps.degree()).max().unwrap_or(0)
    }

    pub fn is_recursive(&self) -> bool {
        self.feedback != Taps::ONE
    }

    /// `cells` come newest first. The bit that enters is the input plus whatever is fed back.
    pub fn contents(&self, input: bool, cells: &[bool]) -> Contents {
        let append = |bits: u32, &cell: &bool| (bits | u32::from(cell)) << 1;
        let delayed = cells.iter().rev().fold(0, append);
        Contents(delayed | u32::from(input ^ self.feedback.sum(delayed)))
    }
}

impl Contents {
    /// The bit that entered so many steps ago.
    pub fn delayed(self, delay: usize) -> bool {
        self.0 >> delay & 1 == 1
    }

    pub fn tapped(self, taps: Taps) -> bool {
        taps.sum(self.0)
    }
}
