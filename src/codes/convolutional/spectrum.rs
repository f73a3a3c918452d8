//! How many paths of each weight leave the zero state and come back to it for the first time.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use super::{Branch, ConvolutionalCode, State, Tuple, catastrophic};

/// The paths of one weight. For a punctured code, they are those from every phase together.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Line {
    pub weight: usize,
    pub paths: u128,
    /// The 1s in the inputs of all those paths.
    pub information_bits: u128,
}

pub struct Spectrum<'a> {
    code: &'a ConvolutionalCode,
    /// The least weight that takes each state home, from each phase.
    to_home: Vec<usize>,
}

impl<'a> Spectrum<'a> {
    /// `None` if a loop of weight 0 gives some weights infinitely many paths.
    pub fn of(code: &'a ConvolutionalCode) -> Option<Self> {
        (!catastrophic::has_silent_loop(code)).then(|| Self {
            code,
            to_home: weights_to_home(code),
        })
    }

    /// The lightest weights that occur, as many as there are up to this number.
    pub fn lines(&self, count: usize) -> Vec<Line> {
        let mut limit = 0;
        loop {
            let (mut lines, next_limit) = self.lines_within(limit);
            match next_limit.filter(|_| lines.len() < count) {
                Some(next) => limit = next,
                None => {
                    lines.truncate(count);
                    return lines;
                }
            }
        }
    }

    fn least_total(&self, so_far: usize, state: State, step: usize) -> usize {
        let period = self.code.puncturing().period();
        so_far + self.to_home[state.index() * period + step % period]
    }

    /// The branches by which a path that has left the zero state, or is about to, can go on.
    fn onward(&self, state: State) -> impl Iterator<Item = Branch> {
        let branches = self.code.leaving(state).iter().copied();
        branches.filter(move |branch| state != State::ZERO || branch.input != Tuple::ZERO)
    }

    /// The lines up to a weight, and the next weight that occurs.
    fn lines_within(&self, limit: usize) -> (Vec<Line>, Option<usize>) {
        let mut home: BTreeMap<usize, Line> = BTreeMap::new();
        let mut next_limit = None;
        let start = Line {
            paths: 1,
            ..Line::default()
        };
        for phase in 0..self.code.puncturing().period() {
            let mut alive = BTreeMap::from([((State::ZERO, 0), start)]);
            let mut step = phase;
            while !alive.is_empty() {
                for ((state, _), line) in std::mem::take(&mut alive) {
                    for branch in self.onward(state) {
                        let longer = line.along(branch, self.code.weight(branch, step));
                        let weight = longer.weight;
                        match self.least_total(weight, branch.to, step + 1) {
                            total if total > limit => {
                                next_limit = Some(total.min(next_limit.unwrap_or(total)));
                            }
                            _ if branch.to == State::ZERO => {
                                home.entry(weight).or_default().absorb(longer);
                            }
                            _ => alive.entry((branch.to, weight)).or_default().absorb(longer),
                        }
                    }
                }
                step += 1;
            }
        }
        (home.into_values().collect(), next_limit)
    }

    /// Some of the shortest paths of a weight. It gives up on finding more after a short while.
    pub fn examples(&self, weight: usize, most: usize) -> Vec<Vec<Branch>> {
        const MOST_ALIVE: usize = 1024;
        let phases = 0..self.code.puncturing().period();
        let mut alive = Vec::from_iter(phases.map(|phase| (Vec::<Branch>::new(), phase, 0)));
        let mut found = Vec::new();
        while !alive.is_empty() && found.len() < most {
            for (path, step, so_far) in std::mem::take(&mut alive).into_iter().take(MOST_ALIVE) {
                for branch in self.onward(path.last().map_or(State::ZERO, |last| last.to)) {
                    let so_far = so_far + self.code.weight(branch, step);
                    let longer = || [&path[..], &[branch]].concat();
                    match self.least_total(so_far, branch.to, step + 1) {
                        total if total > weight => {}
                        _ if branch.to != State::ZERO => alive.push((longer(), step + 1, so_far)),
                        total if total == weight => found.push(longer()),
                        _ => {}
                    }
                }
            }
        }
        found.truncate(most);
        found
    }
}

impl Line {
    /// The same paths, one branch longer.
    fn along(self, branch: Branch, weight: usize) -> Self {
        let ones = self.paths.saturating_mul(branch.input.weight() as u128);
        Self {
            weight: self.weight + weight,
            paths: self.paths,
            information_bits: self.information_bits.saturating_add(ones),
        }
    }

    fn absorb(&mut self, other: Self) {
        self.weight = other.weight;
        self.paths = self.paths.saturating_add(other.paths);
        self.information_bits = (self.information_bits).saturating_add(other.information_bits);
    }
}

/// Dijkstra's algorithm, backwards from the zero state.
fn weights_to_home(code: &ConvolutionalCode) -> Vec<usize> {
    let period = code.puncturing().period();
    let mut least = vec![usize::MAX; code.state_count() * period];
    let mut queue = BinaryHeap::from_iter((0..period).map(|own| Reverse((0, State::ZERO, own))));
    while let Some(Reverse((weight, state, phase))) = queue.pop() {
        let known = &mut least[state.index() * period + phase];
        if weight >= *known {
            continue;
        }
        *known = weight;
        let before = (phase + period - 1) % period;
        for &branch in code.entering(state) {
            let longer = weight + code.weight(branch, before);
            queue.push(Reverse((longer, branch.from, before)));
        }
    }
    least
}
