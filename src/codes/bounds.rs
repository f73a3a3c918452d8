//! What dimension a linear code of length n and distance d can have.

use num_bigint::BigUint;
use num_traits::{One, Zero};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    Singleton,
    /// The terms of the volume of a sphere of radius ⌊(d−1)/2⌋.
    Hamming(Vec<BigUint>),
    /// The most codewords.
    Plotkin(usize),
    /// ⌈d/qⁱ⌉ for as many i as fit in n, and the first that does not.
    Griesmer(Vec<usize>, usize),
    /// The terms of the number of combinations of up to d−2 of n−1 columns.
    Varshamov(Vec<BigUint>),
    /// An extended Reed–Solomon code exists, as n ≤ q+1.
    ReedSolomon,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bound {
    pub reason: Reason,
    pub dimension: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// Those that the bounds are worked for: one less than asked if the code is binary and d even.
    pub length: usize,
    pub distance: usize,
    pub q: u32,
    pub upper: Vec<Bound>,
    pub lower: Vec<Bound>,
}

impl Bounds {
    /// 1 ≤ d ≤ n.
    pub fn new(length: usize, distance: usize, q: u32) -> Self {
        let parity = usize::from(q == 2 && distance.is_multiple_of(2));
        let (n, d) = (length - parity, distance - parity);
        let bound = |reason, dimension| Bound { reason, dimension };

        let sphere = sphere_terms(n, (d - 1) / 2 + 1, q);
        let checks = least_exponent(q, &sphere.iter().sum());
        let mut upper = vec![
            bound(Reason::Singleton, n - d + 1),
            bound(Reason::Hamming(sphere), n - checks),
        ];
        let (size, reach) = (q as usize, d * q as usize);
        if let Some(excess @ 1..) = reach.checked_sub((size - 1) * n) {
            upper.push(bound(
                Reason::Plotkin(reach / excess),
                (reach / excess).ilog(size) as usize,
            ));
        }
        let (mut terms, mut next, mut room) = (Vec::new(), d, n);
        while next <= room {
            room -= next;
            terms.push(next);
            next = next.div_ceil(size);
        }
        upper.push(bound(Reason::Griesmer(terms.clone(), next), terms.len()));

        let combinations = sphere_terms(n - 1, d - 1, q);
        let checks = least_exponent(q, &(combinations.iter().sum::<BigUint>() + 1_u32));
        let mut lower = vec![bound(Reason::Varshamov(combinations), n - checks)];
        if q > 2 && n <= size + 1 {
            lower.push(bound(Reason::ReedSolomon, n - d + 1));
        }
        Self {
            length: n,
            distance: d,
            q,
            upper,
            lower,
        }
    }

    pub fn at_most(&self) -> usize {
        self.upper
            .iter()
            .map(|bound| bound.dimension)
            .min()
            .unwrap_or(self.length)
    }

    pub fn at_least(&self) -> usize {
        self.lower
            .iter()
            .map(|bound| bound.dimension)
            .max()
            .unwrap_or(0)
    }
}

/// C(n, i)·(q−1)ⁱ for the first `count` values of i.
pub fn sphere_terms(n: usize, count: usize, q: u32) -> Vec<BigUint> {
    let mut term = BigUint::one();
    let next = |i: usize| {
        let following = &term * n.saturating_sub(i) * (q - 1) / (i + 1);
        std::mem::replace(&mut term, following)
    };
    (0..count)
        .map(next)
        .filter(|term| !term.is_zero())
        .collect()
}

/// The least r with qʳ ≥ `size`.
fn least_exponent(q: u32, size: &BigUint) -> usize {
    std::iter::successors(Some(BigUint::one()), |power| Some(power * q))
        .take_while(|power| power < size)
        .count()
}
