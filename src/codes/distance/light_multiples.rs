//! The light multiples of a binary polynomial g of low degree, which is what a CRC misses.
//!
//! A shift of a multiple is a multiple, so one end may be put at position 0. For each position of the
//! other end in turn, the 1s between are split in two halves, and one half's remainders are kept in a
//! table for the other's to meet. The first multiple that turns up is then the shortest of its weight.

use rustc_hash::FxHashSet;

use crate::algebra::{Element, Polynomial};
use crate::codes::PolynomialCode;
use crate::progress::Monitor;

/// The most remainders that are kept.
const LARGEST_TABLE: usize = 7 << 20;
/// Multiples by a factor of up to this degree are simply listed.
const LISTED_DEGREE: usize = 22;

pub struct Multiples {
    /// Without any factor x, which only shifts every multiple by `shift`.
    generator: u128,
    shift: usize,
    /// xⁱ mod g, for each position that a multiple may reach.
    remainders: Vec<u64>,
}

/// The search ran out of time, of memory, or of the work that it was allowed.
#[derive(Debug)]
pub struct Unfinished;

/// From the length at which this multiple first fits, the distance is no more than its weight.
#[derive(Clone, Debug)]
pub struct Drop {
    pub length: usize,
    pub witness: Polynomial,
}

#[derive(Clone, Debug)]
pub struct Profile {
    /// By rising length, and so by falling weight.
    pub drops: Vec<Drop>,
    /// The least length from which it is known to be complete.
    pub proved_from: usize,
}

impl Multiples {
    /// `None` unless the code is binary, and its generator has a degree up to 64 and more than one term.
    pub fn of(code: &PolynomialCode) -> Option<Self> {
        let (shift, _) = code.generator().terms().next()?;
        let degree = code.redundancy() - shift;
        if code.alphabet().order() != 2 || !(1..=64).contains(&degree) || code.dimension() == 0 {
            return None;
        }
        let generator = code
            .generator()
            .terms()
            .map(|(own, _)| 1_u128 << (own - shift))
            .sum();
        let times_x = |&last: &u64| {
            let shifted = u128::from(last) << 1;
            Some((shifted ^ ((shifted >> degree) * generator)) as u64)
        };
        let remainders = std::iter::successors(Some(1), times_x)
            .take(code.length() - shift)
            .collect();
        Some(Self {
            generator,
            shift,
            remainders,
        })
    }

    /// Then x + 1 divides g, and every multiple has even weight.
    pub fn are_even(&self) -> bool {
        self.generator.count_ones().is_multiple_of(2)
    }

    fn degree(&self) -> usize {
        self.generator.ilog2() as usize
    }

    /// The shortest multiple of a weight, within a length at which none is lighter.
    pub fn shortest(
        &self,
        weight: usize,
        length: usize,
        most_work: f64,
        monitor: &Monitor,
    ) -> Result<Option<Polynomial>, Unfinished> {
        let Some(between) = weight.checked_sub(2) else {
            return Ok(None);
        };
        let (kept, tried) = (between.div_ceil(2), between / 2);
        let mut table = FxHashSet::from_iter((kept == 0).then_some(0));
        let remainders = &self.remainders[..length - self.shift];
        let mut work = 0.0;
        for top in 1..remainders.len() {
            let inner = &remainders[1..top];
            work += choices(inner.len(), tried);
            if work > most_work || choices(inner.len(), kept) > LARGEST_TABLE as f64 {
                return Err(Unfinished);
            }
            if choices(inner.len(), kept) > 4096.0 || top % 256 == 0 {
                monitor.check().ok_or(Unfinished)?;
            }
            if let Some((&newest, older)) = inner.split_last().filter(|_| kept > 0) {
                find(older, kept - 1, newest, &mut |sum| {
                    table.insert(sum);
                    false
                });
            }
            if top < self.degree() {
                continue;
            }
            let ends = remainders[0] ^ remainders[top];
            if let Some(half) = find(inner, tried, ends, &mut |sum| table.contains(&sum)) {
                let rest = half.iter().fold(ends, |sum, &index| sum ^ inner[index]);
                let other = find(inner, kept, rest, &mut |sum| sum == 0).unwrap_or_default();
                let positions = half.into_iter().chain(other).map(|index| index + 1);
                return Ok(Some(self.word(positions.chain([0, top]))));
            }
        }
        Ok(None)
    }

    fn word(&self, positions: impl Iterator<Item = usize>) -> Polynomial {
        Polynomial::from_terms(positions.map(|own| (own + self.shift, Element::ONE)))
    }

    /// The shortest of each weight among the multiples by factors of low degree, in a Gray code.
    fn listed(&self, factor_bits: usize) -> Vec<Option<u128>> {
        let (mut shortest, mut multiple) = (vec![None; 129], self.generator);
        for number in 1..=1_u64 << (factor_bits - 1) {
            let known: &mut Option<u128> = &mut shortest[multiple.count_ones() as usize];
            *known = Some(known.map_or(multiple, |known| known.min(multiple)));
            multiple ^= self.generator << (number.trailing_zeros() + 1);
        }
        shortest
    }

    /// Every length, up to the code's own, at which the distance falls.
    pub fn profile(&self, monitor: &Monitor) -> Profile {
        let mut limit = self.remainders.len() + self.shift;
        let factor_bits = (self.remainders.len() - self.degree()).min(LISTED_DEGREE + 1);
        let (listed, listed_length) = (
            self.listed(factor_bits),
            self.degree() + factor_bits + self.shift,
        );
        let (mut drops, mut proved_from) = (Vec::new(), 0);
        for weight in (2..listed.len()).filter(|own| !self.are_even() || own.is_multiple_of(2)) {
            let found = match listed[weight] {
                Some(bits) => Ok(Some(
                    self.word((0..128).filter(|place| bits >> place & 1 == 1)),
                )),
                None if limit <= listed_length => Ok(None),
                None => self.shortest(weight, limit, f64::INFINITY, monitor),
            };
            match found.map(|own| own.filter(|word| word.coefficients().len() <= limit)) {
                Ok(Some(witness)) => {
                    limit = witness.coefficients().len() - 1;
                    drops.push(Drop {
                        length: limit + 1,
                        witness,
                    });
                }
                Ok(None) => {}
                Err(Unfinished) => {
                    proved_from = limit + 1;
                    break;
                }
            }
        }
        drops.reverse();
        Profile { drops, proved_from }
    }
}

fn choices(count: usize, taken: usize) -> f64 {
    (0..taken)
        .map(|own| count.saturating_sub(own) as f64 / (own + 1) as f64)
        .product()
}

/// The indices of the first set of `count` terms whose sum with `start` is wanted.
fn find(
    terms: &[u64],
    count: usize,
    start: u64,
    is_wanted: &mut impl FnMut(u64) -> bool,
) -> Option<Vec<usize>> {
    match count {
        0 => is_wanted(start).then(Vec::new),
        1 => terms
            .iter()
            .position(|term| is_wanted(start ^ term))
            .map(|index| vec![index]),
        _ => (count - 1..terms.len()).find_map(|last| {
            let mut indices = find(&terms[..last], count - 1, start ^ terms[last], is_wanted)?;
            indices.push(last);
            Some(indices)
        }),
    }
}
