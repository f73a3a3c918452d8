//! The number theory that finite fields need.

use num_traits::PrimInt;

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
