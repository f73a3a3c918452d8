//! A Tanner graph, and the decoders that pass messages along it.

mod answer;
mod beliefs;
mod flipping;
mod messages;
mod peeling;
mod picture;
pub mod structure;

use std::sync::Arc;

use crate::codes::Bits;
use crate::codes::sparse::SparseCode;
use crate::codes::tanner::TannerGraph;
use crate::decode::Reception;
use crate::decode::iterative::{Iteration, Outcome};
use crate::notation::{CountFrom, Order};
use crate::working::{Exhibit, Role, Text, Value, Working, text};

/// A graph, with the way in which its bits stand and are numbered. Its checks are numbered alike.
#[derive(Clone)]
pub struct Numbered {
    pub code: Arc<SparseCode>,
    pub order: Order,
    pub counting: CountFrom,
}

/// What an iterative decoder is given.
#[derive(Clone)]
pub struct Setting {
    pub numbered: Numbered,
    pub reception: Reception,
    pub sent: Option<Bits>,
    pub iteration: Iteration,
    /// The probability that a bit is wrong, if beliefs are made from a hard word.
    pub rate: Option<f64>,
    pub most_rounds: usize,
}

impl Numbered {
    pub fn graph(&self) -> &TannerGraph {
        self.code.graph()
    }

    fn number(&self, index: usize) -> usize {
        self.counting.number(index)
    }

    fn numbers(&self, indices: impl IntoIterator<Item = usize>) -> Value {
        Value::set(indices.into_iter().map(|index| self.number(index)))
    }

    /// "bit 3", or "bits {3, 5}".
    fn named(&self, noun: &str, indices: &[usize]) -> Text {
        match *indices {
            [only] => text!("{} {}", noun, self.number(only)),
            _ => text!("{}s ${}$", noun, self.numbers(indices.iter().copied())),
        }
    }

    /// The place of a bit from the left, or the bit in that place.
    fn turned(&self, index: usize) -> usize {
        self.order.position(index, self.graph().length())
    }

    /// A value for each bit, from left to right.
    pub fn in_order(&self, value: impl Fn(usize) -> Value) -> Vec<Value> {
        (0..self.graph().length())
            .map(|place| value(self.turned(place)))
            .collect()
    }

    pub fn word(&self, bits: &Bits) -> Value {
        Value::word(bits.word(), bits.len())
    }

    pub fn reception(&self, reception: &Reception) -> Value {
        match reception {
            Reception::Soft(values) => Value::List(self.in_order(|bit| Value::Real(values[bit]))),
            Reception::Hard(bits) if bits.contains(&None) => {
                Value::Erased(bits.iter().map(|bit| bit.map(Into::into)).collect())
            }
            Reception::Hard(_) => self.word(&reception.bits()),
        }
    }
}

impl Setting {
    pub fn outcome(&self) -> Outcome {
        let rate = self.rate.unwrap_or_default();
        (self.iteration).decode(
            self.numbered.graph(),
            &self.reception,
            rate,
            self.most_rounds,
        )
    }

    pub fn given(&self) -> Exhibit {
        let name = if self.reception.is_soft() { "L" } else { "r" };
        Exhibit::new(Role::WORD, name, self.numbered.reception(&self.reception))
    }

    /// `message` is that of the codeword which it finds.
    pub fn working(&self, message: Value) -> Working {
        let (mut stages, outcome) = match self.iteration {
            Iteration::Flipping => flipping::stages(self),
            Iteration::Peeling => peeling::stages(self),
            Iteration::Beliefs(rule) => beliefs::stages(self, rule),
        };
        stages.push(answer::stage(self, &outcome, message));
        Working::new(stages)
    }
}
