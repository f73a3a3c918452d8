//! Reed's decoding: a stage for each degree, and a row for each vote.

use super::conclusion::Conclusion;
use crate::algebra::{Element, Field, Polynomial};
use crate::codes::reed_muller::ReedMuller;
use crate::decode::majority::{Poll, Round, rounds};
use crate::notation::Tone;
use crate::working::tables::codes::reed_muller::name;
use crate::working::tables::{counted, indexed};
use crate::working::{Column, Expression, Listed, Stage, Table, Value, Why, Working, text};

const TITLES: [&str; 11] = [
    "Degree 0",
    "Degree 1",
    "Degree 2",
    "Degree 3",
    "Degree 4",
    "Degree 5",
    "Degree 6",
    "Degree 7",
    "Degree 8",
    "Degree 9",
    "Degree 10",
];

pub fn working(code: ReedMuller, field: &Field, conclusion: &Conclusion) -> Working {
    let stage = |round: Round| {
        let columns = vec![
            Column::new("term", "term"),
            Column::new("places", "places"),
            Column::new("value", "vote"),
        ];
        let given = text!("$r = {}$", Value::word(round.word.clone(), code.length()));
        let (title, length) = (TITLES[round.degree], code.length());
        Stage::new("votes", title, columns, Votes { round, length }).given(given)
    };
    let mut stages: Vec<Stage> = rounds(code, field, &conclusion.word).map(stage).collect();
    let failure = text!(
        "A vote was tied, so the word has at least {}.",
        counted(code.distance() / 2, "error")
    );
    stages.push(conclusion.stage(Listed::default(), failure));
    let outline = TITLES[..=code.order]
        .iter()
        .rev()
        .copied()
        .chain(["Result"]);
    Working::new(stages).with_outline(outline.collect())
}

struct Votes {
    round: Round,
    length: usize,
}

enum Entry<'a> {
    Vote(&'a Poll, usize, Vec<usize>),
    Majority(&'a Poll),
    Rest,
}

impl Votes {
    /// For degree 0 the votes are the symbols themselves, and need no rows.
    fn rows_of_a_poll(&self) -> usize {
        1 + self.round.polls[0].votes.len() * usize::from(self.round.degree > 0)
    }

    fn entry(&self, row: usize) -> Entry<'_> {
        let (size, place) = (self.rows_of_a_poll(), row % self.rows_of_a_poll());
        let Some(poll) = self.round.polls.get(row / size) else {
            return Entry::Rest;
        };
        match poll.monomial.corners(self.length).take(size - 1).nth(place) {
            Some(corner) => Entry::Vote(poll, place, poll.monomial.subcube(corner).collect()),
            None => Entry::Majority(poll),
        }
    }

    fn word(&self, word: &Polynomial) -> Value {
        Value::word(word.clone(), self.length)
    }

    fn why_vote(&self, poll: &Poll, places: &[usize]) -> Why {
        let symbol = |&place: &usize| {
            let symbol = Value::symbol(self.round.word.coefficient(place));
            Expression::named(indexed("r", place), symbol)
        };
        let remark = text!(
            "These places differ only in the bits of ${}$, so every other term cancels.",
            name(poll.monomial)
        );
        let sum = Expression::Sum(places.iter().map(symbol).collect());
        Why::default().remark(remark).cell("value", "vote", sum)
    }

    fn why_rest(&self) -> Why {
        let mut terms = vec![Expression::named("r", self.word(&self.round.word))];
        for poll in &self.round.polls {
            if poll.coefficient == Some(Element::ONE) {
                let values = self.word(&poll.monomial.values(self.length));
                terms.push(Expression::named(name(poll.monomial), values));
            }
        }
        let remark = match self.round.degree {
            0 => text!("With every term taken away, the error is left."),
            _ => text!("Take away the terms that were found, to lower the degree."),
        };
        Why::default()
            .remark(remark)
            .cell("value", "left", Expression::Sum(terms))
    }
}

impl Table for Votes {
    fn rows(&self) -> usize {
        self.round.polls.len() * self.rows_of_a_poll() + usize::from(self.round.rest.is_some())
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let term = |poll: &Poll| text!("${}$", name(poll.monomial)).into();
        match self.entry(row) {
            Entry::Vote(poll, index, places) => vec![
                term(poll),
                Value::set(places),
                Value::symbol(poll.votes[index]),
            ],
            Entry::Majority(poll) => {
                let tie = || text!("a tie").toned(Tone::Bad).into();
                let label = text!("majority").toned(Tone::Label).into();
                vec![
                    term(poll),
                    label,
                    poll.coefficient.map_or_else(tie, Value::symbol),
                ]
            }
            Entry::Rest => {
                let rest = self.round.rest.as_ref().map(|rest| self.word(rest));
                vec![text!("left").into(), Value::Blank, rest.into()]
            }
        }
    }

    fn why(&self, row: usize) -> Why {
        match self.entry(row) {
            Entry::Vote(poll, _, places) => self.why_vote(poll, &places),
            Entry::Majority(poll) => why_majority(poll),
            Entry::Rest => self.why_rest(),
        }
    }
}

fn why_majority(poll: &Poll) -> Why {
    let ones = poll.votes.iter().filter(|vote| !vote.is_zero()).count();
    let why = Why::default().remark(text!(
        "The coefficient of ${}$ has {}, with {} for 1. An error spoils only one.",
        name(poll.monomial),
        counted(poll.votes.len(), "vote"),
        ones
    ));
    match poll.coefficient.map(Value::symbol) {
        Some(found) => why.observed("value", "coefficient", "majority", found),
        None => why,
    }
}
