//! Choosing δ and b for a BCH code. Only cosets are needed, never the field.

use super::Run;
use crate::algebra::Cosets;

/// The largest designed distance that a generator of some degree reaches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Design {
    pub degree: usize,
    pub run: Run,
}

/// Each distinct BCH code with first root βᵇ and dimension above 0, by rising degree of g.
pub fn designs(cosets: &Cosets, b: usize) -> Vec<Design> {
    let mut taken = vec![false; cosets.count()];
    let mut designs = Vec::new();
    let mut degree = 0;
    for count in 0..cosets.period() {
        let index = cosets.index_of(b + count);
        if !taken[index] {
            let run = Run { first: b, count };
            designs.push(Design { degree, run });
            taken[index] = true;
            degree += cosets.get(index).size();
        }
    }
    designs
}

/// The degree of g for each b = 0…n−1, by sliding the run along the exponents.
pub fn scan(cosets: &Cosets, delta: usize) -> Vec<usize> {
    let count = delta.saturating_sub(1);
    let mut uses = vec![0_usize; cosets.count()];
    let mut degree = 0;
    let mut degrees = Vec::with_capacity(cosets.period());
    for next in 0..cosets.period() + count {
        if next >= count {
            degrees.push(degree);
        }
        let entering = cosets.index_of(next);
        uses[entering] += 1;
        if uses[entering] == 1 {
            degree += cosets.get(entering).size();
        }
        if let Some(first) = next.checked_sub(count) {
            let leaving = cosets.index_of(first);
            uses[leaving] -= 1;
            if uses[leaving] == 0 {
                degree -= cosets.get(leaving).size();
            }
        }
    }
    degrees
}

/// The least b that gives the least degree, and so the largest dimension.
pub fn best_b(degrees: &[usize]) -> usize {
    (0..degrees.len()).min_by_key(|&b| degrees[b]).unwrap_or(0)
}
