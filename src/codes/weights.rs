//! The weight distribution, by listing the code or its dual, whichever is smaller.

use std::sync::Mutex;

use num_bigint::{BigInt, BigUint};

use super::PolynomialCode;
use super::bounds::sphere_terms;
use super::orbits::{self, Orbits};
use super::packing::{Counters, Packing};
use super::{BlockCode, LinearCode, macwilliams};
use crate::algebra::{Element, Polynomial};
use crate::progress::{Monitor, share};

/// Listing may take at most 2 to this power comparisons of a lane.
pub const WORK_BITS: u32 = 35;
/// A list of fewer than 2 to this power words is quicker than sorting out their orbits.
const ORBITS_FROM_BITS: f64 = 24.0;
/// The lanes of a subcode that is kept whole, which fit the fastest cache.
const KEPT_LANES: u64 = 1 << 11;
/// The lanes of one thread's part.
const PART_LANES: u64 = 1 << 22;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weights {
    /// A₀…Aₙ.
    pub counts: Vec<BigUint>,
    /// B₀…Bₙ, if it was the dual that was listed.
    pub of_dual: Option<Vec<BigUint>>,
    /// Whether nothing was listed, as the code is MDS.
    pub is_by_formula: bool,
}

/// The dimension of the code that would be listed.
pub fn listed_dimension(code: &BlockCode) -> usize {
    code.dimension().min(code.redundancy())
}

/// The binary logarithm of the work.
pub fn work_bits(code: &BlockCode) -> f64 {
    let orbit = listed_by_orbits(code).and_then(|listed| orbits::best_factor(&listed));
    plain_work_bits(code) - orbit.map_or(0.0, |(_, size)| (size as f64).log2())
}

fn plain_work_bits(code: &BlockCode) -> f64 {
    let lanes = Packing::new(code.alphabet(), code.length()).lanes();
    listed_dimension(code) as f64 * f64::from(code.alphabet().order()).log2()
        + (lanes as f64).log2()
}

/// The smaller of a cyclic code and its dual, if it is large enough for its orbits to matter, and
/// not too large for them to help.
fn listed_by_orbits(code: &BlockCode) -> Option<PolynomialCode> {
    let helped = f64::from(WORK_BITS) + (code.length() as f64).log2();
    let cyclic = code
        .polynomial()
        .filter(|_| (ORBITS_FROM_BITS..=helped).contains(&plain_work_bits(code)))?;
    let generator = match 2 * code.dimension() <= code.length() {
        true => cyclic
            .check_polynomial()
            .map(|_| cyclic.generator().clone()),
        false => cyclic.dual_generator(),
    };
    PolynomialCode::new(code.alphabet().clone(), code.length(), &generator?).ok()
}

/// As [`weights`], but a cyclic code's words are counted an orbit of the shift at a time.
pub fn weights_of_block(code: &BlockCode, monitor: &Monitor) -> Option<Weights> {
    match listed_by_orbits(code) {
        Some(listed) => Some(Weights::of_listed(
            count_by_orbits(listed, monitor)?,
            code.dimension(),
            code.alphabet().order(),
        )),
        None => weights(&*code.linear()?, monitor),
    }
}

fn count_by_orbits(code: PolynomialCode, monitor: &Monitor) -> Option<Vec<BigUint>> {
    let as_matrices = |code: &PolynomialCode| {
        LinearCode::new(
            code.alphabet(),
            code.generator_matrix(),
            code.check_matrix(),
        )
    };
    let is_large =
        code.dimension() as f64 * f64::from(code.alphabet().order()).log2() >= ORBITS_FROM_BITS;
    let Some(orbits) = is_large.then(|| Orbits::of(&code)).flatten() else {
        return count(&as_matrices(&code), &[Polynomial::zero()], monitor);
    };
    let cosets = count(
        &as_matrices(&orbits.subcode),
        &orbits.representatives,
        monitor,
    )?;
    let rest = count_by_orbits(orbits.subcode, monitor)?;
    Some(
        cosets
            .into_iter()
            .zip(rest)
            .map(|(own, rest)| own * orbits.size + rest)
            .collect(),
    )
}

impl Weights {
    /// From those of the smaller of the code and its dual.
    fn of_listed(listed: Vec<BigUint>, dimension: usize, q: u32) -> Self {
        let (counts, of_dual) = match 2 * dimension < listed.len() {
            true => (listed, None),
            false => (macwilliams::transform(&listed, q), Some(listed)),
        };
        Self {
            counts,
            of_dual,
            is_by_formula: false,
        }
    }
}

/// The work is within the limit. `None` if the monitor stopped it.
pub fn weights(code: &LinearCode, monitor: &Monitor) -> Option<Weights> {
    let listed = match 2 * code.dimension() <= code.length() {
        true => count(code, &[Polynomial::zero()], monitor),
        false => count(&code.dual(), &[Polynomial::zero()], monitor),
    };
    Some(Weights::of_listed(
        listed?,
        code.dimension(),
        code.alphabet().order(),
    ))
}

/// An MDS code's weights follow from its parameters: with d = n − k + 1,
/// A_w = C(n,w)·(q−1)·S_w, where S_w = Σ (−1)ʲ·C(w−1,j)·q^(w−d−j), which has a recurrence in w.
pub fn of_mds(length: usize, dimension: usize, q: u32) -> Weights {
    let distance = length - dimension + 1;
    let mut counts = sphere_terms(length, length + 1, 2);
    counts[1..distance].fill(BigUint::ZERO);
    // `step` is (−1)^(w−d+1)·C(w−1, w−d+1).
    let (mut sum, mut step) = (BigInt::from(1), -BigInt::from(distance - 1));
    for (weight, count) in counts.iter_mut().enumerate().skip(distance) {
        *count *= sum.magnitude() * (q - 1);
        sum = sum * (q - 1) + &step;
        step = -step * weight / (weight - distance + 2);
    }
    Weights {
        counts,
        of_dual: None,
        is_by_formula: true,
    }
}

/// The weights in the cosets of these words. If a binary code holds the word of all ones, then each
/// coset holds the complement of each of its words, so half will do.
fn count(code: &LinearCode, cosets: &[Polynomial], monitor: &Monitor) -> Option<Vec<BigUint>> {
    let length = code.length();
    let mut rows = code.generator().rows().to_vec();
    let ones = Polynomial::new(vec![Element::ONE; length]);
    let is_halved = code.alphabet().order() == 2 && code.contains(&ones);
    if is_halved {
        rows.remove(code.message(&ones).degree()?);
    }
    let counts = list(code, &rows, cosets, monitor)?;
    let complements = |weight: usize| {
        if is_halved {
            counts[length - weight]
        } else {
            0
        }
    };
    let count = |weight| BigUint::from(counts[weight] + complements(weight));
    Some((0..=length).map(count).collect())
}

/// The weights of some cosets of the span of some rows. Its words are the differences between the words of a small
/// subcode and those of the rest, so their weights are distances.
fn list(
    code: &LinearCode,
    rows: &[Vec<Element>],
    cosets: &[Polynomial],
    monitor: &Monitor,
) -> Option<Vec<u64>> {
    let (alphabet, size) = (code.alphabet(), code.alphabet().size());
    let packing = Packing::new(alphabet, code.length());
    let prime = u64::from(size.prime);
    let scales: Vec<Element> = (0..size.exponent)
        .filter_map(|place| alphabet.element(prime.pow(place)))
        .collect();
    let multiples = |row| scales.iter().map(move |&scale| packing.pack(row, scale));
    let basis: Vec<Vec<u64>> = rows.iter().flat_map(|row| multiples(row)).collect();
    let within = |lanes: u64| {
        let words = (lanes / packing.lanes() as u64).max(1);
        basis.len().min(words.ilog(prime) as usize)
    };
    let (near, far) = basis.split_at(within(PART_LANES));
    let (inner, middle) = near.split_at(within(KEPT_LANES));

    let mut kept = Vec::new();
    walk(packing.zero(), inner, packing, prime, |word| {
        kept.extend(word)
    });
    let totals = Mutex::new(vec![0; code.length() + 1]);
    let parts_a_coset = prime.pow(far.len() as u32);
    share(monitor, cosets.len() as u64 * parts_a_coset, |part| {
        let mut start = packing.pack(
            cosets[(part / parts_a_coset) as usize].coefficients(),
            Element::ONE,
        );
        for (place, word) in (0..).zip(far) {
            let digit = alphabet.element(part / prime.pow(place) % prime)?;
            packing.add(
                &mut start,
                &packing.pack(packing.unpack(word).coefficients(), digit),
            );
        }
        let mut counts = vec![Counters::default(); code.length() + 1];
        walk(start, middle, packing, prime, |word| {
            packing.tally(word, &kept, &mut counts)
        });
        for (total, counters) in totals.lock().ok()?.iter_mut().zip(counts) {
            *total += counters.iter().sum::<u64>();
        }
        Some(())
    })?;
    totals.into_inner().ok()
}

/// Visits `word` plus each combination of a basis over GF(p). Each is the last plus one basis word,
/// as in a Gray code.
fn walk(
    mut word: Vec<u64>,
    basis: &[Vec<u64>],
    packing: Packing,
    prime: u64,
    mut visit: impl FnMut(&[u64]),
) {
    visit(&word);
    for number in 1..prime.pow(basis.len() as u32) {
        let shifts = std::iter::successors(Some(number), |rest| Some(rest / prime));
        let trailing_zeros = shifts.take_while(|rest| rest.is_multiple_of(prime)).count();
        packing.add(&mut word, &basis[trailing_zeros]);
        visit(&word);
    }
}
