//! The number theory that finite fields need.

use num_traits::PrimInt;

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

pub fn gcd<T: PrimInt>(a: T, b: T) -> T {
    if b.is_zero() { a } else { gcd(b, a % b) }
}

/// The least m ≥ 1 with baseᵐ ≡ 1 (mod n), if the two are coprime.
pub fn multiplicative_order(base: usize, n: usize) -> Option<usize> {
    if n == 0 || gcd(base, n) != 1 {
        return None;
    }
    let mut power = base % n;
    let mut order = 1;
    while power != 1 % n {
        power = multiply_mod(power, base, n);
        order += 1;
    }
    Some(order)
}

pub fn multiply_mod(a: usize, b: usize, n: usize) -> usize {
    (a as u64 * b as u64 % n as u64) as usize
}

/// The lowest `count` digits of `number`, least significant first.
pub fn digits(mut number: u32, base: u32, count: u32) -> impl Iterator<Item = u32> {
    (0..count).map(move |_| {
        let digit = number % base;
        number /= base;
        digit
    })
}
