//! Codes that meet the sphere-packing bound, or Singleton's.

use num_bigint::BigUint;

use super::BlockCode;
use super::bounds::sphere_terms;
use super::distance::Distance;

/// Spheres are counted while the syndromes have at most this many bits.
const MOST_BITS: usize = 4096;

/// qⁿ⁻ᵏ, if it is worth counting up to.
pub fn syndrome_count(code: &BlockCode) -> Option<BigUint> {
    let (q, redundancy) = (code.alphabet().order(), code.length() - code.dimension());
    (redundancy * q.ilog2() as usize <= MOST_BITS).then(|| BigUint::from(q).pow(redundancy as u32))
}

/// `None` if the bounds on d leave it open.
pub fn is_perfect(code: &BlockCode, distance: &Distance) -> Option<bool> {
    let (n, q) = (code.length(), code.alphabet().order());
    let [least, most] = [distance.lower, distance.upper].map(|d| (d - 1) / 2);
    let radius = match syndrome_count(code) {
        Some(syndromes) => {
            let mut volume = BigUint::ZERO;
            let mut terms = sphere_terms(n, most.min(n - code.dimension()) + 1, q).into_iter();
            terms.position(|term| {
                volume += term;
                volume == syndromes
            })
        }
        // By van Lint and Tietäväinen, only a binary repetition code can be perfect with so many.
        None => (q == 2 && code.dimension() == 1 && n % 2 == 1).then_some(n / 2),
    };
    // No code corrects more than fills the space.
    match radius {
        Some(radius) if radius == least => Some(true),
        Some(radius) if radius <= most => None,
        _ => Some(false),
    }
}

/// Whether d = n − k + 1. `None` if the bounds on d leave it open.
pub fn is_mds(code: &BlockCode, distance: &Distance) -> Option<bool> {
    let singleton = code.length() - code.dimension() + 1;
    (distance.upper < singleton || distance.lower == singleton)
        .then_some(distance.lower == singleton)
}
