//! Reed's majority decoding.
//!
//! Summed over a subcube of a monomial's variables, a codeword gives that monomial's coefficient, if
//! no term has a higher degree. The subcubes do not meet, so each error spoils at most one vote.

use super::{Correction, Failure, Verdict};
use crate::algebra::{Element, Field, Polynomial};
use crate::codes::reed_muller::{Monomial, ReedMuller};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Poll {
    pub monomial: Monomial,
    pub votes: Vec<Element>,
    /// `None` at a tie.
    pub coefficient: Option<Element>,
}

/// The polls of one degree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Round {
    pub degree: usize,
    pub word: Polynomial,
    pub polls: Vec<Poll>,
    /// The word without the terms that were found. `None` if a poll tied, which ends the round.
    pub rest: Option<Polynomial>,
}

/// From the highest degree down.
pub fn rounds(code: ReedMuller, field: &Field, word: &Polynomial) -> impl Iterator<Item = Round> {
    let first = round(code, field, code.order, word.clone());
    std::iter::successors(Some(first), move |last| {
        Some(round(
            code,
            field,
            last.degree.checked_sub(1)?,
            last.rest.clone()?,
        ))
    })
}

fn round(code: ReedMuller, field: &Field, degree: usize, word: Polynomial) -> Round {
    let (mut polls, mut rest) = (Vec::new(), Some(word.clone()));
    for monomial in code
        .monomials()
        .into_iter()
        .filter(|monomial| monomial.degree() == degree)
    {
        let vote = |corner| {
            let symbols = monomial
                .subcube(corner)
                .map(|point| word.coefficient(point));
            symbols.fold(Element::ZERO, |sum, symbol| field.add(sum, symbol))
        };
        let votes: Vec<Element> = monomial.corners(code.length()).map(vote).collect();
        let ones = votes.iter().filter(|vote| !vote.is_zero()).count();
        let majority = field.multiple_of_one((2 * ones > votes.len()).into());
        let coefficient = (2 * ones != votes.len()).then_some(majority);
        polls.push(Poll {
            monomial,
            votes,
            coefficient,
        });
        let Some((left, coefficient)) = rest.as_mut().zip(coefficient) else {
            rest = None;
            break;
        };
        left.subtract_shifted(&monomial.values(code.length()), coefficient, 0, field);
    }
    Round {
        degree,
        word,
        polls,
        rest,
    }
}

/// What is left after degree 0 is the error.
pub fn decode(code: ReedMuller, field: &Field, word: &Polynomial) -> Verdict {
    let error = rounds(code, field, word).last().and_then(|last| last.rest);
    Ok(Correction::of_error(
        word,
        &error.ok_or(Failure::Tie)?,
        field,
    ))
}
