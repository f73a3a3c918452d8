//! Peeling, an erased bit a row, and the stopping set if it is left with one.

use super::picture::{self, Look, bit_text, plain_check};
use super::{Numbered, Setting};
use crate::codes::tanner::Edge;
use crate::decode::iterative::Outcome;
use crate::decode::iterative::peeling::{self, Recovery};
use crate::decode::{Failure, Reception};
use crate::notation::{Printer, Tone};
use crate::working::sketch::Stroke;
use crate::working::tables::indexed;
use crate::working::{
    Column, Expression, Role, Sketch, Space, Stage, Symbol, Table, Value, Why, text,
};

const RECOVERED: Role = Role::new("recovered bit");

pub(super) fn stages(setting: &Setting) -> (Vec<Stage>, Outcome) {
    let (numbered, reception, mut recoveries) = (
        setting.numbered.clone(),
        setting.reception.clone(),
        Vec::new(),
    );
    let outcome = peeling::decode(numbered.graph(), &reception, setting.most_rounds, |own| {
        recoveries.push(own)
    });
    let table = Recoveries {
        numbered,
        reception,
        recoveries,
        is_stuck: outcome.failure == Some(Failure::StoppingSet),
    };
    let columns = vec![
        Column::new("round", "round"),
        Column::new("check", "check"),
        Column::new("bit", "gives bit"),
        Column::new("value", "value"),
        Column::new("word", "word so far").minor(),
    ];
    let stage = Stage::new("peeling", "Peeling", columns, table).using(setting.given()).with_idea(text!(
        "The bits at a check add up to 0, so a check with just one erased bit gives that bit. This \
         may leave another check with just one, and so on. The decoder is stuck if every check \
         that meets the erased bits meets at least two of them. Such bits are a stopping set, and \
         they may still be found by solving all the equations together."
    ));
    (vec![stage], outcome)
}

struct Recoveries {
    numbered: Numbered,
    reception: Reception,
    recoveries: Vec<Recovery>,
    is_stuck: bool,
}

impl Recoveries {
    fn word_after(&self, count: usize) -> Vec<Option<bool>> {
        let mut word = Vec::from_iter((0..self.reception.len()).map(|bit| self.reception.bit(bit)));
        for recovery in self.recoveries.iter().take(count) {
            word[recovery.bit] = Some(recovery.value);
        }
        word
    }

    fn name(&self, bit: usize) -> String {
        indexed("x", self.numbered.number(bit))
    }
}

impl Table for Recoveries {
    fn rows(&self) -> usize {
        self.recoveries.len() + usize::from(self.is_stuck)
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let word = self
            .numbered
            .reception(&Reception::Hard(self.word_after(row + 1)));
        match self.recoveries.get(row) {
            Some(own) => vec![
                own.round.into(),
                self.numbered.number(own.check).into(),
                Value::Place(own.bit),
                Value::bit(own.value),
                word,
            ],
            None => vec![
                Value::Blank,
                text!("none").into(),
                Value::Blank,
                Value::Blank,
                word,
            ],
        }
    }

    fn why(&self, row: usize) -> Why {
        let (numbered, word) = (&self.numbered, self.word_after(row));
        let Some(recovery) = self.recoveries.get(row) else {
            let erased = Vec::from_iter((0..word.len()).filter(|&bit| word[bit].is_none()));
            return Why::default().remark(text!(
                "No check has exactly one erased bit, so the decoder is stuck on {}.",
                numbered.named("bit", &erased)
            ));
        };
        let term = |bit: usize| {
            let known = Expression::named(self.name(bit), Value::bit(word[bit] == Some(true)));
            match self.reception.bit(bit) {
                Some(_) => known.of(Role::WORD.entry(bit)),
                None => known.of(RECOVERED.at(bit)),
            }
        };
        let others = numbered
            .graph()
            .bits_of(recovery.check)
            .filter(|&bit| bit != recovery.bit);
        let mut terms = Vec::from_iter(others.map(term));
        terms.extend(
            terms
                .is_empty()
                .then(|| Expression::constant(Value::bit(false))),
        );
        let remark = text!(
            "Bit {} is the only erased bit of check {}, so it is the sum of the others.",
            numbered.number(recovery.bit),
            numbered.number(recovery.check)
        );
        Why::default()
            .remark(remark)
            .cell("value", self.name(recovery.bit), Expression::Sum(terms))
    }

    fn symbols(&self, row: usize) -> Vec<(Symbol, &'static str)> {
        Vec::from_iter(
            self.recoveries
                .get(row)
                .map(|own| (RECOVERED.at(own.bit), "value")),
        )
    }

    fn definition(&self, symbol: Symbol, _: usize) -> Option<(usize, &'static str)> {
        let row = self
            .recoveries
            .iter()
            .position(|own| RECOVERED.at(own.bit) == symbol)?;
        Some((row, "value"))
    }

    fn subject(&self, row: usize) -> Option<usize> {
        self.recoveries.get(row).map(|own| own.bit)
    }

    fn picture(&self, row: Option<usize>, _: &Printer, space: Space) -> Sketch {
        let word = self.word_after(row.map_or(0, |row| row + 1));
        let used = row
            .and_then(|row| self.recoveries.get(row))
            .map(|own| Edge {
                check: own.check,
                bit: own.bit,
            });
        let look = Look {
            check: &|check| {
                (
                    plain_check(),
                    if used.is_some_and(|own| own.check == check) {
                        Tone::Strong
                    } else {
                        Tone::Prose
                    },
                )
            },
            bit: &|bit| match word[bit] {
                None => (bit_text(None), Tone::Bad),
                known if used.is_some_and(|own| own.bit == bit) => (bit_text(known), Tone::Strong),
                known => (bit_text(known), Tone::Math),
            },
            edge: &|edge| {
                Some(match used {
                    Some(own) if own == edge => (Stroke::Bold, Tone::Strong),
                    Some(own) if own.check == edge.check => (Stroke::Solid, Tone::Strong),
                    _ if word[edge.bit].is_none() => (Stroke::Solid, Tone::Bad),
                    _ => (Stroke::Dotted, Tone::Faint),
                })
            },
            notes: None,
        };
        picture::draw(&self.numbered, &look, space)
    }
}
