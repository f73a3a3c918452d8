//! The number of elements of a finite field.

use super::primes;

/// The order pᵐ of a finite field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PrimePower {
    pub prime: u32,
    pub exponent: u32,
}

impl PrimePower {
    pub const TWO: Self = Self {
        prime: 2,
        exponent: 1,
    };

    pub fn new(number: u32) -> Option<Self> {
        match primes::factors(number.into())[..] {
            [prime] => Some(Self {
                prime: prime as u32,
                exponent: number.ilog(prime as u32),
            }),
            _ => None,
        }
    }

    pub fn value(self) -> u32 {
        self.prime.pow(self.exponent)
    }

    /// The nearest prime power below `number`.
    pub fn below(number: u32) -> Option<Self> {
        (2..number).rev().find_map(Self::new)
    }

    /// The nearest prime power above `number`.
    pub fn above(number: u32) -> Option<Self> {
        (number.checked_add(1)?..u32::MAX).find_map(Self::new)
    }
}
