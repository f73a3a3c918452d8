//! The pieces of a trellis.

use crate::codes::Bits;

/// The contents of an encoder's cells. Its number is its name read in binary, and the name lists
/// each register in turn, newest bit first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct State(pub(super) u16);

/// The few bits that enter or leave an encoder in one step. The first is the highest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tuple(pub(super) u8);

/// One step of an encoder.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(align(8))]
pub struct Branch {
    pub from: State,
    pub to: State,
    pub input: Tuple,
    pub output: Tuple,
}

impl State {
    pub const ZERO: Self = Self(0);

    pub fn of_bits(bits: &[bool]) -> Self {
        let append = |number: u16, &bit: &bool| number << 1 | u16::from(bit);
        Self(bits.iter().fold(0, append))
    }

    pub fn index(self) -> usize {
        self.0.into()
    }

    pub fn bits(self, cells: usize) -> Bits {
        Bits::of_number(self.0.into(), cells)
    }
}

impl Tuple {
    pub const ZERO: Self = Self(0);

    #[inline]
    pub fn of_bits(bits: &[bool]) -> Self {
        let append = |number: u8, &bit: &bool| number << 1 | u8::from(bit);
        Self(bits.iter().fold(0, append))
    }

    pub fn ones(width: usize) -> Self {
        Self(u8::MAX >> (8 - width))
    }

    pub fn index(self) -> usize {
        self.0.into()
    }

    #[inline]
    pub fn bit(self, place: usize, width: usize) -> bool {
        self.0 >> (width - 1 - place) & 1 == 1
    }

    pub fn bits(self, width: usize) -> Bits {
        Bits::of_number(self.0.into(), width)
    }

    pub fn weight(self) -> usize {
        self.0.count_ones() as usize
    }

    /// With 0 wherever the mask has it.
    pub fn masked(self, mask: Self) -> Self {
        Self(self.0 & mask.0)
    }
}
