//! The number theory that finite fields need.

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
        match prime_factors(number)[..] {
            [prime] => Some(Self {
                prime,
                exponent: number.ilog(prime),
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

pub fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// The distinct primes that divide `number`, ascending.
pub fn prime_factors(mut number: u32) -> Vec<u32> {
    let mut primes = Vec::new();
    let mut candidate = 2;
    while candidate <= number / candidate {
        if number.is_multiple_of(candidate) {
            primes.push(candidate);
            while number.is_multiple_of(candidate) {
                number /= candidate;
            }
        }
        candidate += 1;
    }
    if number > 1 {
        primes.push(number);
    }
    primes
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
