//! Which BCH or Reed–Solomon codes hold some given words: the runs among the words' common zeros.

use std::collections::BTreeSet;

use super::Run;
use crate::algebra::factor::factor;
use crate::algebra::integers::{gcd, multiplicative_order};
use crate::algebra::{Cosets, Element, Polynomial, Subfield};
use crate::progress::Monitor;

const LONGEST_FACTORED: usize = 128;
/// A run that so many choices of β share is no evidence for any of them.
const MOST_FITS: usize = 1 << 12;

/// What is known of a code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Evidence {
    Codewords {
        words: Vec<Polynomial>,
        length: usize,
    },
    /// The code's zeros are exactly its roots. Without a length, the code is not shortened.
    Generator {
        polynomial: Polynomial,
        length: Option<usize>,
    },
}

/// A β, and a run of its powers at which every word is 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fit {
    pub beta: Element,
    pub run: Run,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Search {
    /// The logarithms of the common zeros.
    pub zeros: Vec<usize>,
    /// Those that share the longest run, with the least powers of α for β first. Shorter runs would only give codes that hold these.
    pub fits: Vec<Fit>,
    /// How many pairs of β and b were open to it, with conjugate β counted once.
    pub tried: u64,
}

impl Evidence {
    pub fn polynomials(&self) -> &[Polynomial] {
        match self {
            Self::Codewords { words, .. } => words,
            Self::Generator { polynomial, .. } => std::slice::from_ref(polynomial),
        }
    }

    pub fn length(&self) -> Option<usize> {
        match self {
            Self::Codewords { length, .. } => Some(*length),
            Self::Generator { length, .. } => *length,
        }
    }

    pub fn least_length(&self) -> usize {
        let lengths = self.polynomials().iter().map(|p| p.coefficients().len());
        lengths.chain(self.length()).max().unwrap_or(1)
    }

    /// Tries every β that needs the whole of the alphabet's field, and so is in no smaller one.
    pub fn search(&self, alphabet: &Subfield) -> Search {
        let (field, q) = (alphabet.field(), alphabet.order() as usize);
        let units = field.units();
        let degree = (field.degree() / alphabet.size().exponent) as usize;
        let mut search = Search {
            zeros: self.common_zeros(alphabet),
            fits: Vec::new(),
            tried: 0,
        };
        let mut is_zero = vec![false; units];
        search.zeros.iter().for_each(|&log| is_zero[log] = true);
        let periods: BTreeSet<usize> = (self.least_length()..=units)
            .filter(|&period| units.is_multiple_of(period))
            .filter(|&period| multiplicative_order(q, period) == Some(degree))
            .collect();
        let (mut runs, mut longest) = (Vec::new(), 0);
        let after = |log: usize, step: usize| (log + step).min((log + step).wrapping_sub(units));
        for step in 0..units {
            let period = units / gcd(units, step);
            if !periods.contains(&period) {
                continue;
            }
            search.tried += period as u64;
            for &start in &search.zeros {
                let logs = std::iter::successors(Some(start), |&log| Some(after(log, step)));
                let run = logs.take_while(|&log| is_zero[log]);
                let least = longest + usize::from(runs.len() >= MOST_FITS);
                let is_start =
                    || !is_zero[after(start, units - step)] && start.is_multiple_of(units / period);
                if run.clone().take(least).count() < least || !is_start() {
                    continue;
                }
                let run = Vec::from_iter(run);
                if self.is_met_by(&run, alphabet) {
                    if run.len() > longest {
                        (runs, longest) = (Vec::new(), run.len());
                    }
                    runs.push((step, start, run.len()));
                }
            }
        }
        search.tried /= degree as u64;
        for (step, start, count) in runs {
            let first = exponent_of(start, step, units);
            search.fits.push(Fit {
                beta: field.alpha_power(step as i64),
                run: Run { first, count },
            });
        }
        search
    }

    /// The roots of the words' common factor, if that is short and the field is large. Else one power
    /// from each coset is tried, as conjugates are zeros together.
    fn common_zeros(&self, alphabet: &Subfield) -> Vec<usize> {
        let field = alphabet.field();
        if self.least_length() <= LONGEST_FACTORED && field.order() > 1 << 12 {
            let common = self
                .polynomials()
                .iter()
                .fold(Polynomial::zero(), |gcd, word| gcd.gcd(word, field));
            if let Some(found) = factor(
                &common.split_part(field),
                &Subfield::whole(field),
                &Monitor::default(),
            ) {
                let log_of_root =
                    |linear: &Polynomial| field.log(field.negate(linear.coefficient(0)));
                return Vec::from_iter(BTreeSet::from_iter(
                    found.factors.iter().filter_map(log_of_root),
                ));
            }
        }
        let is_zero = |log: usize| {
            let point = field.alpha_power(log as i64);
            let mut words = self.polynomials().iter();
            words.all(|word| word.evaluate(point, field).is_zero())
        };
        let cosets = Cosets::new(field.units(), alphabet.order());
        let mut zeros: Vec<usize> = cosets
            .iter()
            .flat_map(Cosets::iter)
            .filter(|coset| is_zero(coset.leader()))
            .flat_map(|coset| coset.members().iter().copied())
            .collect();
        zeros.sort_unstable();
        zeros
    }

    /// A generator must have no roots but those that the run brings.
    fn is_met_by(&self, logs: &[usize], alphabet: &Subfield) -> bool {
        let Self::Generator { polynomial, .. } = self else {
            return true;
        };
        let field = alphabet.field();
        let degree = polynomial.degree().unwrap_or(0);
        let roots = logs.iter().map(|&log| field.alpha_power(log as i64));
        logs.len() * field.degree() as usize >= degree
            && conjugates(roots, alphabet).len() == degree
    }
}

impl Fit {
    /// Every root of its generator.
    pub fn zeros(self, alphabet: &Subfield) -> BTreeSet<Element> {
        let power = |j: usize| alphabet.field().power(self.beta, j as i64);
        conjugates(self.run.exponents().map(power), alphabet)
    }
}

fn conjugates(roots: impl Iterator<Item = Element>, alphabet: &Subfield) -> BTreeSet<Element> {
    roots.flat_map(|root| alphabet.conjugates(root)).collect()
}

/// The least j with j·step ≡ log (mod units), which exists.
fn exponent_of(log: usize, step: usize, units: usize) -> usize {
    let (mut before, mut last) = ((units as i64, 0), (step as i64, 1));
    while last.0 != 0 {
        let quotient = before.0 / last.0;
        (before, last) = (
            last,
            (before.0 - quotient * last.0, before.1 - quotient * last.1),
        );
    }
    let (divisor, factor) = before;
    (log as i64 / divisor * factor).rem_euclid(units as i64 / divisor) as usize
}
