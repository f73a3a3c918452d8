//! An element of a finite field.

/// An element of some GF(pᵐ). Its arithmetic belongs to the [`Field`](super::Field).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Element(pub(super) u32);

impl Element {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(1);

    /// The element's coefficients, read as a number in base p.
    pub fn integer(self) -> u32 {
        self.0
    }

    pub fn is_zero(self) -> bool {
        self == Self::ZERO
    }
}

impl From<bool> for Element {
    fn from(bit: bool) -> Self {
        Self(bit.into())
    }
}
