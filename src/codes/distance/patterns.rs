//! The bounds of Hartmann and Tzeng and of Roos: several runs of zeros, evenly spaced.

use crate::algebra::integers::gcd;
use crate::codes::Zeros;

/// Patterns are looked for up to this order of β, and for about this many steps.
const LONGEST: usize = 1023;
const MOST_STEPS: usize = 1 << 25;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theorem {
    /// No run is missing, and gcd(stride, n) is at most the length of a run.
    HartmannTzeng,
    /// Fewer runs are missing than a run is long, and the stride is prime to n.
    Roos,
}

/// The exponents start + i·step + j·stride, for i below `length` and each j of `places`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    pub theorem: Theorem,
    pub period: usize,
    pub start: usize,
    /// It is prime to n.
    pub step: usize,
    pub length: usize,
    pub stride: usize,
    pub places: Vec<usize>,
}

impl Pattern {
    pub fn bound(&self) -> usize {
        self.length + self.places.len()
    }

    pub fn runs(&self) -> Vec<Vec<usize>> {
        let run = |&j: &usize| {
            let first = self.start + j * self.stride;
            (0..self.length)
                .map(|i| (first + i * self.step) % self.period)
                .collect()
        };
        self.places.iter().map(run).collect()
    }
}

impl Theorem {
    /// The best pattern found that proves more than `known`. Not every exponent is a zero.
    pub fn best(self, zeros: &Zeros, known: usize) -> Option<Pattern> {
        let n = Some(zeros.period()).filter(|&n| n <= LONGEST && zeros.count() < n)?;
        let (mut best, mut bound, mut steps) = (None, known, 0);
        // Multiplying a pattern by q, or reading it backwards, gives another.
        let leader = |step| zeros.all_cosets().containing(step).leader();
        let is_new =
            |&step: &usize| gcd(step, n) == 1 && step == leader(step).min(leader(n - step));
        for step in (1..n).filter(is_new) {
            let run_from = |start| {
                (0..n)
                    .take_while(|i| zeros.contains(start + i * step))
                    .count()
            };
            let runs: Vec<usize> = (0..n).map(run_from).collect();
            for length in (1..=runs.iter().copied().max()?).rev() {
                let starts: Vec<usize> = (0..n).filter(|&start| runs[start] >= length).collect();
                if length + starts.len() <= bound {
                    continue;
                }
                for stride in (1..=n / 2).filter(|&stride| self.takes(gcd(stride, n), length)) {
                    for &start in &starts {
                        let is_run = |j: usize| runs[(start + j * stride) % n] >= length;
                        let places = || self.places(length, n, is_run);
                        let count = places().count();
                        steps += count + self.gaps(length) + 1;
                        if length + count > bound {
                            bound = length + count;
                            best = Some(Pattern {
                                theorem: self,
                                period: n,
                                places: places().collect(),
                                start,
                                step,
                                length,
                                stride,
                            });
                        }
                    }
                    if steps > MOST_STEPS {
                        return best;
                    }
                }
            }
        }
        best
    }

    fn takes(self, common_factor: usize, length: usize) -> bool {
        common_factor == 1 || self == Self::HartmannTzeng && common_factor <= length
    }

    /// How many runs may be missing.
    fn gaps(self, length: usize) -> usize {
        match self {
            Self::HartmannTzeng => 0,
            Self::Roos => length - 1,
        }
    }

    fn places(
        self,
        length: usize,
        n: usize,
        is_run: impl Fn(usize) -> bool,
    ) -> impl Iterator<Item = usize> {
        let mut spare = self.gaps(length);
        let place = move |j| {
            if is_run(j) {
                return Some(Some(j));
            }
            spare = spare.checked_sub(1)?;
            Some(None)
        };
        (0..n).map_while(place).flatten()
    }
}
