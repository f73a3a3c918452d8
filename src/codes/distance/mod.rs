//! The minimum distance, as a lower bound that is proved and a codeword that meets it.

mod columns;
mod combinations;
mod divisibility;
mod information_sets;
pub mod light_multiples;
mod parts;
mod patterns;
#[cfg(test)]
mod tests;

pub use divisibility::Divisibility;
use information_sets::Search;
pub use patterns::{Pattern, Theorem};

use super::combination::Combiner;
use super::{BlockCode, PolynomialCode, Representation, Run};
use crate::algebra::{Element, Polynomial};
use crate::progress::Monitor;

/// Up to this length, a code given by a matrix is settled by the columns of H, as it is by hand.
pub const LONGEST_BY_COLUMNS: usize = 16;
/// Above this length a few random sets are tried first, as most BCH codes meet their bound.
const LONGEST_BY_HAND: usize = 31;
const FIRST_SETS: u64 = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Argument {
    BchBound(Run),
    /// g(x), or the lightest row of G, is a codeword.
    Generator,
    /// (xⁿ − 1)/(x^step − 1) is a codeword.
    EvenlySpaced {
        step: usize,
    },
    /// The witness picks dependent columns of H, and no fewer columns are dependent.
    Columns,
    /// Every codeword with at most `weight` non-zero symbols on an information set was seen.
    InformationSets {
        weight: usize,
        sets: Sets,
    },
    /// A lighter codeword turned up in a round that was not finished.
    Search,
    /// A lighter codeword turned up on a random information set.
    RandomSets,
    Pattern(Pattern),
    /// Every sum of this many of the remainders xⁱ mod g was tried, by meeting in the middle.
    Remainders {
        weight: usize,
    },
    /// A Reed–Muller code is (u, u+v), again and again.
    Halving,
    /// A codeword is the values of a polynomial, which has fewer than k roots.
    FewRoots,
    /// The code is made of others, which have at least these distances.
    Parts(Combiner, [usize; 2]),
    /// A codeword is made of the lightest words of the parts.
    LightestParts(Combiner),
    /// No codeword can have the weight `from`, which was the bound.
    Divisible {
        divisibility: Divisibility,
        from: usize,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Sets {
    /// Any k consecutive positions of a cyclic code.
    Shifts,
    /// How many positions each set has that no earlier set has.
    Disjoint(Vec<usize>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Advance {
    pub argument: Argument,
    /// What the argument proves of codewords lighter than the witness.
    pub lower: Option<usize>,
    /// A codeword lighter than any before it.
    pub witness: Option<Polynomial>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Distance {
    pub lower: usize,
    pub upper: usize,
    pub witness: Polynomial,
    pub advances: Vec<Advance>,
    divisibility: Option<Divisibility>,
}

impl Distance {
    /// The code is not the zero code. If the monitor stops the search, the bounds still hold.
    ///
    /// `known` is a lower bound that the code's construction gives.
    pub fn of(code: &BlockCode, known: Option<(Argument, usize)>, monitor: &Monitor) -> Self {
        let mut distance = Self::unknown(code.length());
        if let Some(run) = code.with_zeros().map(|code| code.longest_run()) {
            distance.advance(Argument::BchBound(run), Some(run.delta()), None);
        }
        let is_by_hand = known.is_none() && code.length() <= LONGEST_BY_COLUMNS;
        if let Some((argument, lower)) = known {
            distance.advance(argument, Some(lower), None);
        }
        match code.representation() {
            Representation::Polynomial(code) => distance.try_polynomials(code),
            Representation::Matrices(code) if is_by_hand => columns::search(code, &mut distance),
            Representation::Matrices(code) => {
                let rows = code.generator().rows().iter().cloned().map(Polynomial::new);
                distance.advance(
                    Argument::Generator,
                    None,
                    rows.min_by_key(Polynomial::weight),
                );
            }
        }
        distance.meet_in_the_middle(code, monitor);
        distance.close_in(code, monitor);
        distance
    }

    /// For a binary polynomial code with few checks. A cyclic one that has matrices is better served by them.
    fn meet_in_the_middle(&mut self, code: &BlockCode, monitor: &Monitor) -> Option<()> {
        const SHORTEST: usize = 65;
        const WORK_BEFORE_MATRICES: f64 = 1e8;
        let is_suited = !self.is_settled()
            && code.length() >= SHORTEST
            && !(code.has_matrices() && code.is_cyclic());
        let multiples = light_multiples::Multiples::of(code.polynomial().filter(|_| is_suited)?)?;
        let most_work = if code.has_matrices() {
            WORK_BEFORE_MATRICES
        } else {
            f64::INFINITY
        };
        self.divisibility = multiples.are_even().then_some(Divisibility::Even);
        self.round_up();
        while !self.is_settled() {
            let weight = self.lower;
            let found = multiples
                .shortest(weight, code.length(), most_work, monitor)
                .ok()?;
            self.advance(
                Argument::Remainders { weight },
                found.is_none().then_some(weight + 1),
                found,
            );
        }
        Some(())
    }

    /// Whether there is any search for such a code.
    pub fn is_searched(code: &BlockCode) -> bool {
        code.has_matrices()
            || code
                .polynomial()
                .and_then(light_multiples::Multiples::of)
                .is_some()
    }

    fn unknown(length: usize) -> Self {
        Self {
            lower: 1,
            upper: length + 1,
            witness: Polynomial::zero(),
            advances: Vec::new(),
            divisibility: None,
        }
    }

    /// From a lower bound and a codeword that a construction gives, with no search.
    pub fn by_theorem(bound: (Argument, usize), witness: (Argument, Polynomial)) -> Self {
        let mut distance = Self::unknown(witness.1.coefficients().len());
        distance.advance(bound.0, Some(bound.1), None);
        distance.advance(witness.0, None, Some(witness.1));
        distance
    }

    /// The cheap arguments come first. `None` if it ended before the last.
    fn close_in(&mut self, code: &BlockCode, monitor: &Monitor) -> Option<()> {
        let linear = (!self.is_settled()).then(|| code.linear())??;
        let mut search = Search::new(&linear, monitor);
        if code.length() > LONGEST_BY_HAND {
            search.draw(FIRST_SETS, self)?;
        }
        for theorem in [Theorem::HartmannTzeng, Theorem::Roos] {
            let code = code.with_zeros().filter(|_| !self.is_settled());
            if let Some(pattern) = code.and_then(|code| theorem.best(code.zeros(), self.lower)) {
                let bound = pattern.bound();
                self.advance(Argument::Pattern(pattern), Some(bound), None);
            }
        }
        self.divisibility = (!self.is_settled()).then(|| Divisibility::of(&linear))?;
        self.round_up();
        (!self.is_settled()).then(|| search.prove(code.is_cyclic(), self))?
    }

    fn round_up(&mut self) {
        let from = self.lower;
        if let Some(divisibility) = self.divisibility.filter(|rule| rule.round_up(from) > from) {
            let lower = divisibility.round_up(from);
            self.advance(
                Argument::Divisible { divisibility, from },
                Some(lower),
                None,
            );
        }
    }

    /// Whether it was settled by trying sets of columns of H, as it is by hand.
    pub fn is_by_columns(&self) -> bool {
        self.advances
            .last()
            .is_some_and(|last| last.argument == Argument::Columns)
    }

    pub fn is_settled(&self) -> bool {
        self.lower == self.upper
    }

    fn advance(&mut self, argument: Argument, lower: Option<usize>, witness: Option<Polynomial>) {
        if let Some(witness) = &witness {
            (self.upper, self.witness) = (witness.weight(), witness.clone());
        }
        self.lower = self.lower.max(lower.unwrap_or(0)).min(self.upper);
        self.advances.push(Advance {
            argument,
            lower,
            witness,
        });
        self.round_up();
    }

    fn try_polynomials(&mut self, code: &PolynomialCode) {
        self.advance(Argument::Generator, None, Some(code.generator().clone()));
        let length = code.length();
        let spaced = |weight: usize| {
            Polynomial::from_terms((0..weight).map(|term| (term * length / weight, Element::ONE)))
        };
        let divisors = (self.lower..self.upper).filter(|&weight| length.is_multiple_of(weight));
        if let Some(word) = divisors
            .take(4)
            .map(spaced)
            .find(|word| code.contains(word))
        {
            let step = length / word.weight();
            self.advance(Argument::EvenlySpaced { step }, None, Some(word));
        }
    }
}
