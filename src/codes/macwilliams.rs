//! The MacWilliams identity: a code's weights from those of its dual.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

/// The coefficients of (1 − z)ʲ·(1 + (q−1)z)ⁿ⁻ʲ. They are Krawtchouk's Kᵢ(j), by its recurrence in i.
pub fn krawtchouk(length: usize, weight: usize, q: u32) -> impl Iterator<Item = BigInt> {
    let (n, j, q) = (length as i64, weight as i64, i64::from(q));
    let (mut before, mut current) = (BigInt::zero(), BigInt::one());
    (0..=n).map(move |i| {
        let next = (&current * (i + (q - 1) * (n - i) - q * j) - &before * ((q - 1) * (n - i + 1)))
            / (i + 1);
        before = std::mem::replace(&mut current, next);
        before.clone()
    })
}

/// Σ Bⱼ·Kᵢ(j) for each i, over the weights j up to `last`.
pub fn partial_sums(counts: &[BigUint], last: usize, q: u32) -> Vec<BigInt> {
    let mut sums = vec![BigInt::zero(); counts.len()];
    let terms = counts.iter().enumerate().take(last + 1);
    for (weight, count) in terms.filter(|(_, count)| !count.is_zero()) {
        let count = BigInt::from(count.clone());
        for (sum, term) in sums.iter_mut().zip(krawtchouk(counts.len() - 1, weight, q)) {
            *sum += term * &count;
        }
    }
    sums
}

/// Aᵢ = Σ Bⱼ·Kᵢ(j) / Σ Bⱼ.
pub fn transform(counts: &[BigUint], q: u32) -> Vec<BigUint> {
    let size: BigUint = counts.iter().sum();
    let sums = partial_sums(counts, counts.len() - 1, q);
    sums.iter().map(|sum| sum.magnitude() / &size).collect()
}
