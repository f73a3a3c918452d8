//! The weight distribution, by listing the code or its dual, whichever is smaller.

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Zero};

use super::LinearCode;
use super::packing::Packing;
use crate::algebra::Watch;

/// Listing may take at most 2 to this power additions of a lane.
pub const WORK_BITS: u32 = 34;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weights {
    /// A₀…Aₙ.
    pub counts: Vec<BigUint>,
    /// B₀…Bₙ, if it was the dual that was listed.
    pub of_dual: Option<Vec<u64>>,
}

/// The dimension of the code that would be listed.
pub fn listed_dimension(code: &LinearCode) -> usize {
    code.dimension().min(code.length() - code.dimension())
}

/// The binary logarithm of the work.
pub fn work_bits(code: &LinearCode) -> f64 {
    let lanes = Packing::new(code.alphabet(), code.length()).zero().len();
    listed_dimension(code) as f64 * f64::from(code.alphabet().order()).log2()
        + (lanes as f64).log2()
}

/// The work is within the limit. `None` if the watch stopped it.
pub fn weights(code: &LinearCode, watch: &Watch) -> Option<Weights> {
    if listed_dimension(code) == code.dimension() {
        let counts = list(code, watch)?.into_iter().map(BigUint::from).collect();
        return Some(Weights {
            counts,
            of_dual: None,
        });
    }
    let of_dual = list(&code.dual(), watch)?;
    Some(Weights {
        counts: macwilliams(&of_dual, code.alphabet().order()),
        of_dual: Some(of_dual),
    })
}

/// Each codeword is the last plus one basis word over GF(p), as in a Gray code.
fn list(code: &LinearCode, watch: &Watch) -> Option<Vec<u64>> {
    let (alphabet, size) = (code.alphabet(), code.alphabet().size());
    let packing = Packing::new(alphabet, code.length());
    let prime = u64::from(size.prime);
    let scales = || (0..size.exponent).filter_map(|place| alphabet.element(prime.pow(place)));
    let multiples = |row: &Vec<_>| {
        scales()
            .map(|scale| packing.pack(row, scale))
            .collect::<Vec<_>>()
    };
    let basis: Vec<Vec<u64>> = code.generator().rows().iter().flat_map(multiples).collect();

    let total = prime.pow(basis.len() as u32);
    let mut counts = vec![0; code.length() + 1];
    let mut word = packing.zero();
    counts[0] = 1;
    for number in 1..total {
        if number.is_multiple_of(1 << 16) {
            watch.report(number as f64, total as f64)?;
        }
        packing.add(&mut word, &basis[trailing_zeros(number, prime)]);
        counts[packing.weight(&word)] += 1;
    }
    Some(counts)
}

fn trailing_zeros(number: u64, base: u64) -> usize {
    if base == 2 {
        return number.trailing_zeros() as usize;
    }
    std::iter::successors(Some(number), |rest| Some(rest / base))
        .take_while(|rest| rest.is_multiple_of(base))
        .count()
}

/// Aᵢ = Σ Bⱼ·Kᵢ(j) / Σ Bⱼ, with Krawtchouk's Kᵢ(j) by its recurrence in i.
fn macwilliams(of_dual: &[u64], q: u32) -> Vec<BigUint> {
    let (n, q) = (of_dual.len() as i64 - 1, i64::from(q));
    let mut sums = vec![BigInt::zero(); of_dual.len()];
    for (j, &count) in (0..).zip(of_dual).filter(|(_, count)| **count > 0) {
        let (mut before, mut current) = (BigInt::zero(), BigInt::one());
        for (i, sum) in (0_i64..).zip(&mut sums) {
            *sum += &current * count;
            let next = (&current * (i + (q - 1) * (n - i) - q * j)
                - &before * ((q - 1) * (n - i + 1)))
                / (i + 1);
            before = std::mem::replace(&mut current, next);
        }
    }
    let size: u64 = of_dual.iter().sum();
    sums.into_iter()
        .map(|sum| (sum / size).magnitude().clone())
        .collect()
}
