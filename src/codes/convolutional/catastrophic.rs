//! Whether a few channel errors can cause endlessly many errors in the message.
//!
//! They can exactly when the state diagram has a loop that takes 1s in and sends only 0s. Massey and
//! Sain's test finds the same from the generators.

use std::collections::{HashMap, VecDeque};

use super::{Branch, ConvolutionalCode, Register, State, Tuple};
use crate::algebra::{Field, Polynomial};

/// A branch, and the column of the puncturing pattern at which it is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub branch: Branch,
    pub phase: usize,
}

/// The determinant of k columns of the generators.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Minor {
    pub columns: Vec<usize>,
    pub determinant: Polynomial,
}

/// With one input, these are the generators themselves.
pub fn minors(registers: &[Register]) -> Vec<Minor> {
    let (field, outputs) = (Field::prime(2), registers[0].generators.len());
    let choices =
        (0_u32..1 << outputs).filter(|mask| mask.count_ones() as usize == registers.len());
    let minor = |mask: u32| {
        let columns = Vec::from_iter((0..outputs).filter(|column| mask >> column & 1 == 1));
        Minor {
            determinant: determinant(registers, &columns, &field),
            columns,
        }
    };
    choices.map(minor).collect()
}

/// By cofactors along the first row. Signs do not matter in characteristic 2.
fn determinant(rows: &[Register], columns: &[usize], field: &Field) -> Polynomial {
    let Some((first, rest)) = rows.split_first() else {
        return Polynomial::one();
    };
    let term = |index: usize| {
        let others = [&columns[..index], &columns[index + 1..]].concat();
        let entry = first.generators[columns[index]].polynomial();
        entry.times(&determinant(rest, &others, field), field)
    };
    (0..columns.len())
        .map(term)
        .fold(Polynomial::zero(), |sum, term| sum.minus(&term, field))
}

/// The greatest common divisor of the minors, which is 0 if the rows are dependent.
pub fn common_factor(registers: &[Register]) -> Polynomial {
    let field = Field::prime(2);
    let each = minors(registers).into_iter();
    each.fold(Polynomial::zero(), |so_far, minor| {
        so_far.gcd(&minor.determinant, &field)
    })
}

/// The branches of weight 0 that lie on loops of them. The zero state's own loop is one.
fn silent_steps(code: &ConvolutionalCode) -> Vec<Step> {
    let period = code.puncturing().period();
    let at_phase = |phase| (code.branches().iter()).map(move |&branch| Step { branch, phase });
    let mut steps: Vec<Step> = (0..period).flat_map(at_phase).collect();
    steps.retain(|step| code.weight(step.branch, step.phase) == 0);
    // In a linear system, a step that can be continued for ever in both directions is on a loop.
    loop {
        let number = |(state, phase): (State, usize)| state.index() * period + phase;
        let mut is_start = vec![false; code.state_count() * period];
        let mut is_end = is_start.clone();
        for step in &steps {
            is_start[number(step.start())] = true;
            is_end[number(step.end(period))] = true;
        }
        let count = steps.len();
        steps.retain(|step| is_end[number(step.start())] && is_start[number(step.end(period))]);
        if steps.len() == count {
            return steps;
        }
    }
}

/// Whether any loop but the zero state's own has weight 0, whatever its input.
pub fn has_silent_loop(code: &ConvolutionalCode) -> bool {
    silent_steps(code).len() > code.puncturing().period()
}

/// A loop of weight 0 with a 1 among its inputs, if the encoder is catastrophic.
pub fn witness(code: &ConvolutionalCode) -> Option<Vec<Step>> {
    let (steps, period) = (silent_steps(code), code.puncturing().period());
    let first = *steps.iter().find(|step| step.branch.input != Tuple::ZERO)?;
    let mut leaving: HashMap<_, Vec<Step>> = HashMap::new();
    for step in steps {
        leaving.entry(step.start()).or_default().push(step);
    }
    let mut reached_by = HashMap::from([(first.end(period), first)]);
    let mut queue = VecDeque::from([first.end(period)]);
    while !reached_by.contains_key(&first.start()) {
        for &step in leaving.get(&queue.pop_front()?)? {
            reached_by.entry(step.end(period)).or_insert_with(|| {
                queue.push_back(step.end(period));
                step
            });
        }
    }
    let mut cycle = vec![*reached_by.get(&first.start())?];
    while let Some(last) = cycle.last().filter(|&&last| last != first) {
        cycle.push(*reached_by.get(&last.start())?);
    }
    cycle.reverse();
    Some(cycle)
}

impl Step {
    fn start(self) -> (State, usize) {
        (self.branch.from, self.phase)
    }

    fn end(self, period: usize) -> (State, usize) {
        (self.branch.to, (self.phase + 1) % period)
    }
}
