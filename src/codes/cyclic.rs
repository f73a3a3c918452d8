//! Every cyclic code of a length: one for each monic divisor of xⁿ − 1.

use num_bigint::BigUint;

use crate::algebra::{Cosets, Polynomial, PrimePower, Subfield};

/// xⁿ − 1 is the `repeats`-th power of a product of distinct irreducibles, one for each coset.
#[derive(Clone, Debug)]
pub struct Divisors {
    pub cosets: Cosets,
    pub repeats: usize,
}

impl Divisors {
    /// `None` for length 0.
    pub fn new(length: usize, q: PrimePower) -> Option<Self> {
        let powers = std::iter::successors(Some(1), |power| Some(power * q.prime as usize));
        let repeats = powers
            .take_while(|&power| power <= length && length.is_multiple_of(power))
            .last()?;
        Some(Self {
            cosets: Cosets::new(length / repeats, q.value())?,
            repeats,
        })
    }

    pub fn length(&self) -> usize {
        self.cosets.period() * self.repeats
    }

    pub fn count(&self) -> BigUint {
        BigUint::from(self.repeats + 1).pow(self.cosets.count() as u32)
    }

    /// Each generator, with how often it holds each factor, by rising degree.
    pub fn generators(
        &self,
        factors: &[Polynomial],
        alphabet: &Subfield,
    ) -> Vec<(Polynomial, Vec<usize>)> {
        let mut generators = vec![(Polynomial::one(), Vec::new())];
        for factor in factors {
            let mut longer = Vec::new();
            for (mut generator, counts) in generators {
                for count in 0..=self.repeats {
                    let next = generator.times(factor, alphabet.field());
                    longer.push((
                        std::mem::replace(&mut generator, next),
                        [&counts[..], &[count]].concat(),
                    ));
                }
            }
            generators = longer;
        }
        generators.sort_by_cached_key(|(generator, _)| {
            let symbols = generator
                .coefficients()
                .iter()
                .rev()
                .map(|&c| alphabet.symbol(c));
            (generator.degree(), symbols.collect::<Vec<_>>())
        });
        generators
    }
}
