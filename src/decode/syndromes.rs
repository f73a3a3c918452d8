//! What was received, and its syndromes.

use std::collections::BTreeSet;

use crate::algebra::{Element, Polynomial};
use crate::codes::Code;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    Word(Polynomial),
    /// r(βᵇ), r(βᵇ⁺¹), …, one for each zero of the run.
    Syndromes(Vec<Element>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Received {
    pub source: Source,
    pub erasures: BTreeSet<usize>,
}

impl Received {
    pub fn from_word(word: Polynomial) -> Self {
        Self {
            source: Source::Word(word),
            erasures: BTreeSet::new(),
        }
    }

    /// The word with 0 in each erased place, unless only syndromes were given.
    pub fn word(&self) -> Option<Polynomial> {
        let Source::Word(word) = &self.source else {
            return None;
        };
        let known = |(position, _): &(usize, Element)| !self.erasures.contains(position);
        Some(Polynomial::from_terms(word.terms().filter(known)))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Syndromes {
    pub values: Vec<Element>,
    /// Γ(x) = ∏ (1 − βⁱx) over the erased positions i. It is 1 if they are too many to use.
    pub erasure_locator: Polynomial,
    /// T(x) = S(x)·Γ(x) mod x^(δ−1).
    pub modified: Polynomial,
}

impl Syndromes {
    pub fn new(code: &Code, received: &Received) -> Self {
        let field = code.field();
        let values = match &received.source {
            Source::Syndromes(values) => values.clone(),
            Source::Word(_) => Self::of_word(code, &received.word().unwrap_or_default()),
        };
        let factors: Vec<Polynomial> = if received.erasures.len() > values.len() {
            Vec::new()
        } else {
            let factor = |&position| Self::erasure_factor(code, position);
            received.erasures.iter().map(factor).collect()
        };
        let erasure_locator = Polynomial::product(&factors, field);
        let modified = Polynomial::new(values.clone()).times(&erasure_locator, field);
        Self {
            modified: modified.truncated(values.len()),
            erasure_locator,
            values,
        }
    }

    pub fn of_word(code: &Code, word: &Polynomial) -> Vec<Element> {
        let syndrome = |j: usize| word.evaluate(code.beta_power(j as i64), code.field());
        code.run().exponents().map(syndrome).collect()
    }

    /// 1 − βⁱx.
    pub fn erasure_factor(code: &Code, position: usize) -> Polynomial {
        let location = code.beta_power(position as i64);
        Polynomial::new(vec![Element::ONE, code.field().negate(location)])
    }

    pub fn erasure_count(&self) -> usize {
        self.erasure_locator.degree().unwrap_or(0)
    }

    pub fn polynomial(&self) -> Polynomial {
        Polynomial::new(self.values.clone())
    }

    pub fn are_zero(&self) -> bool {
        self.modified.is_zero()
    }

    /// Forney's syndromes: those coefficients of T(x) that depend on the errors alone.
    pub fn of_errors(&self) -> Vec<Element> {
        let degrees = self.erasure_count()..self.values.len();
        degrees.map(|j| self.modified.coefficient(j)).collect()
    }

    /// How many errors can be corrected beside the erasures.
    pub fn capacity(&self) -> usize {
        (self.values.len() - self.erasure_count()) / 2
    }
}
