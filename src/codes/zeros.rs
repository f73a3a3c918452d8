//! The zeros of a code, as exponents of β.

use std::ops::Range;
use std::sync::Arc;

use crate::algebra::{Coset, Cosets};

/// The consecutive exponents b, b+1, …, b+δ−2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    pub first: usize,
    pub count: usize,
}

impl Run {
    pub fn designed(b: usize, delta: usize) -> Self {
        Self {
            first: b,
            count: delta.saturating_sub(1),
        }
    }

    pub fn delta(self) -> usize {
        self.count + 1
    }

    /// The number t of errors that the run corrects.
    pub fn capacity(self) -> usize {
        self.count / 2
    }

    /// Not reduced, so the last may pass the order of β.
    pub fn exponents(self) -> Range<usize> {
        self.first..self.first + self.count
    }

    pub fn contains(self, exponent: usize, period: usize) -> bool {
        (exponent + period - self.first % period) % period < self.count
    }
}

/// A union of cosets.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Zeros {
    cosets: Arc<Cosets>,
    chosen: Vec<bool>,
}

impl Zeros {
    /// Each exponent brings its whole coset.
    pub fn new(cosets: Arc<Cosets>, exponents: impl IntoIterator<Item = usize>) -> Self {
        let mut chosen = vec![false; cosets.count()];
        for exponent in exponents {
            chosen[cosets.index_of(exponent)] = true;
        }
        Self { cosets, chosen }
    }

    /// With the coset of `exponent` taken in, or left out if it was in.
    pub fn toggled(&self, exponent: usize) -> Self {
        let mut zeros = self.clone();
        zeros.chosen[self.cosets.index_of(exponent)] ^= true;
        zeros
    }

    /// Every coset, chosen or not.
    pub fn all_cosets(&self) -> &Arc<Cosets> {
        &self.cosets
    }

    /// The order of β.
    pub fn period(&self) -> usize {
        self.cosets.period()
    }

    pub fn contains(&self, exponent: usize) -> bool {
        self.chosen[self.cosets.index_of(exponent)]
    }

    pub fn cosets(&self) -> impl Iterator<Item = Coset<'_>> {
        let cosets = self.cosets.iter().zip(&self.chosen);
        cosets.filter_map(|(coset, &chosen)| chosen.then_some(coset))
    }

    /// Ascending.
    pub fn exponents(&self) -> impl Iterator<Item = usize> {
        (0..self.period()).filter(|&exponent| self.contains(exponent))
    }

    pub fn count(&self) -> usize {
        self.cosets().map(Coset::size).sum()
    }

    /// The longest run, wrapping round. Of equal runs, the one with the least b.
    pub fn longest_run(&self) -> Run {
        let period = self.period();
        if self.count() == period {
            return Run::designed(0, period + 1);
        }
        let mut longest = Run::designed(1 % period, 1);
        for first in self.exponents() {
            if self.contains(first + period - 1) {
                continue;
            }
            let count = (first..).take_while(|&j| self.contains(j)).count();
            if count > longest.count {
                longest = Run { first, count };
            }
        }
        longest
    }

    /// Whether these are exactly the zeros that the run brings.
    pub fn generated_by(&self, run: Run) -> bool {
        *self == Self::new(self.cosets.clone(), run.exponents())
    }
}
