//! The prime factors of 64-bit numbers, by Pollard's rho method.

/// The Miller–Rabin test with these bases is exact below 2⁶⁴.
const SMALL_PRIMES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// The distinct primes that divide `number`, ascending.
pub fn factors(number: u64) -> Vec<u64> {
    if number < 2 {
        return Vec::new();
    }
    let small = SMALL_PRIMES
        .into_iter()
        .find(|&prime| number.is_multiple_of(prime));
    let divisor = small.unwrap_or_else(|| {
        if is_prime(number) {
            number
        } else {
            rho(number)
        }
    });
    if divisor == number {
        return vec![number];
    }
    let mut primes = [factors(divisor), factors(number / divisor)].concat();
    primes.sort_unstable();
    primes.dedup();
    primes
}

fn multiply(a: u64, b: u64, modulus: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64
}

pub fn power(base: u64, exponent: u64, modulus: u64) -> u64 {
    (0..u64::BITS - exponent.leading_zeros())
        .rev()
        .fold(1 % modulus, |result, bit| {
            let factor = if exponent >> bit & 1 == 1 { base } else { 1 };
            multiply(multiply(result, result, modulus), factor, modulus)
        })
}

/// For a number with no small factor.
fn is_prime(number: u64) -> bool {
    let twos = (number - 1).trailing_zeros();
    SMALL_PRIMES.into_iter().all(|base| {
        let first = power(base, (number - 1) >> twos, number);
        let squares =
            std::iter::successors(Some(first), |&value| Some(multiply(value, value, number)));
        first == 1 || squares.take(twos as usize).any(|value| value == number - 1)
    })
}

/// A proper divisor of a composite number.
fn rho(number: u64) -> u64 {
    let attempt = |shift: u64| {
        let step = |value| {
            ((u128::from(multiply(value, value, number)) + u128::from(shift)) % u128::from(number))
                as u64
        };
        let (mut slow, mut fast, mut divisor) = (2, 2, 1);
        while divisor == 1 {
            (slow, fast) = (step(slow), step(step(fast)));
            divisor = super::integers::gcd(slow.abs_diff(fast), number);
        }
        Some(divisor).filter(|&divisor| divisor != number)
    };
    (1..).find_map(attempt).unwrap_or(number)
}
