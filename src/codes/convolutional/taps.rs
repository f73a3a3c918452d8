//! A binary polynomial in the delay D, which says where a shift register is tapped.

use crate::algebra::Polynomial;

/// Bit i is the coefficient of Dⁱ.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Taps(u32);

impl Taps {
    pub const ONE: Self = Self(1);

    pub fn new(coefficients: u32) -> Self {
        Self(coefficients)
    }

    pub fn coefficients(self) -> u32 {
        self.0
    }

    pub fn polynomial(self) -> Polynomial {
        Polynomial::from_integer(self.0.into(), 2)
    }

    pub fn is_zero(self) -> bool {
        self.0 == 0
    }

    /// That of the zero polynomial is taken to be 0.
    pub fn degree(self) -> usize {
        self.0.checked_ilog2().unwrap_or(0) as usize
    }

    pub fn has(self, delay: usize) -> bool {
        self.0 >> delay & 1 == 1
    }

    pub fn delays(self) -> impl Iterator<Item = usize> {
        (0..=self.degree()).filter(move |&delay| self.has(delay))
    }

    /// The same taps, counted from the other end of a register with this many places.
    pub fn reversed(self, places: usize) -> Self {
        let shift = u32::BITS - places as u32;
        Self(self.0.reverse_bits().checked_shr(shift).unwrap_or(0))
    }

    /// The sum of the tapped bits, where bit i of `contents` has been delayed i times.
    pub(super) fn sum(self, contents: u32) -> bool {
        (self.0 & contents).count_ones() % 2 == 1
    }
}
