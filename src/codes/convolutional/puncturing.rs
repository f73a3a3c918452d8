//! Which outputs are sent at each step.

use super::Tuple;

/// A pattern that repeats. Each of its columns keeps at least one output.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Puncturing {
    columns: Vec<Tuple>,
}

impl Puncturing {
    pub fn none(outputs: usize) -> Self {
        Self {
            columns: vec![Tuple::ones(outputs)],
        }
    }

    /// Cut to its least period. `None` if it has no column, or one that keeps nothing.
    pub fn new(mut columns: Vec<Tuple>) -> Option<Self> {
        let repeats = |&period: &usize| columns.chunks(period).all(|own| *own == columns[..period]);
        let period = (1..=columns.len()).find(repeats)?;
        columns.truncate(period);
        (!columns.contains(&Tuple::ZERO)).then_some(Self { columns })
    }

    pub fn period(&self) -> usize {
        self.columns.len()
    }

    pub fn columns(&self) -> &[Tuple] {
        &self.columns
    }

    pub fn kept(&self, step: usize) -> Tuple {
        self.columns[step % self.period()]
    }

    /// How many bits are sent in the first so many steps.
    pub fn length(&self, steps: usize) -> usize {
        let sent = |columns: &[Tuple]| columns.iter().map(|own| own.weight()).sum::<usize>();
        steps / self.period() * sent(&self.columns) + sent(&self.columns[..steps % self.period()])
    }

    /// The most steps that take no more than this many bits.
    pub fn steps_within(&self, length: usize) -> usize {
        let whole_periods = length / self.length(self.period()) * self.period();
        let further = (whole_periods..).take_while(|&steps| self.length(steps) <= length);
        further.last().unwrap_or(whole_periods)
    }
}
