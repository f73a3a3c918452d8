//! What was received, and its syndromes.

use std::borrow::Cow;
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
    pub fn word(&self) -> Option<Cow<'_, Polynomial>> {
        let Source::Word(word) = &self.source else {
            return None;
        };
        if self.erasures.is_empty() {
            return Some(Cow::Borrowed(word));
        }
        let known = |(position, _): &(usize, Element)| !self.erasures.contains(position);
        Some(Cow::Owned(Polynomial::from_terms(
            word.terms().filter(known),
        )))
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
            Source::Word(_) => code.at_run(&received.word().unwrap_or_default()),
        };
        let factors: Vec<Polynomial> = if received.erasures.len() > values.len() {
            Vec::new()
        } else {
            let factor = |&position| Self::erasure_factor(code, position);
            received.erasures.iter().map(factor).collect()
        };
        let erasure_locator = Polynomial::product(&factors, field);
        let mut modified = Polynomial::new(values.clone());
        if !factors.is_empty() {
            modified = erasure_locator.times_truncated(&modified, values.len(), field);
        }
        Self {
            modified,
            erasure_locator,
            values,
        }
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
    pub fn of_errors(&self) -> Cow<'_, [Element]> {
        match self.erasure_count() {
            0 => Cow::Borrowed(&self.values),
            count => self
                .modified
                .padded(self.values.len())
                .split_off(count)
                .into(),
        }
    }

    /// How many errors can be corrected beside the erasures.
    pub fn capacity(&self) -> usize {
        (self.values.len() - self.erasure_count()) / 2
    }
}
