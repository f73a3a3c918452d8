//! The lightest path that leaves the zero state and comes back to it.
//!
//! The search goes a step at a time, as Viterbi's does on the zero word. A path is dropped once it
//! cannot beat one that has come back, or if its state was reached as lightly before. The second
//! rule makes the search end even for a catastrophic encoder.

use std::collections::BTreeMap;

use super::{Branch, ConvolutionalCode, State, Tuple};

/// The lightest way into a state at one step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arrival {
    pub branch: Branch,
    pub weight: usize,
    pub fate: Fate,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Extended,
    /// It is back in the zero state.
    Home,
    /// It is as heavy as a path that has come back.
    TooHeavy,
    /// An earlier step reached its state with no more weight.
    Repeated,
}

#[derive(Clone, Debug)]
pub struct Search {
    /// The column of the puncturing pattern at which the paths leave.
    pub phase: usize,
    /// For each step, the arrivals in the order of their states.
    pub columns: Vec<Vec<Arrival>>,
    pub distance: usize,
    /// The shortest path of that weight.
    pub path: Vec<Branch>,
}

/// The search from the phase that has the lightest path.
pub fn search(code: &ConvolutionalCode) -> Search {
    let later = (1..code.puncturing().period()).map(|phase| search_from(code, phase));
    later.fold(search_from(code, 0), |best, other| {
        std::cmp::min_by_key(best, other, |own| own.distance)
    })
}

fn search_from(code: &ConvolutionalCode, phase: usize) -> Search {
    let period = code.puncturing().period();
    let mut least_seen = vec![usize::MAX; code.state_count() * period];
    let mut search = Search {
        phase,
        columns: Vec::new(),
        distance: usize::MAX,
        path: Vec::new(),
    };
    let mut alive = vec![(State::ZERO, 0)];
    while !alive.is_empty() {
        let step = phase + search.columns.len();
        let mut column = extend(code, &alive, step);
        let home = column.iter().find(|own| own.branch.to == State::ZERO);
        if let Some(home) = home.filter(|home| home.weight < search.distance) {
            search.distance = home.weight;
            search.path = trace_back(&search.columns, home.branch);
        }
        for arrival in &mut column {
            let seen = &mut least_seen[arrival.branch.to.index() * period + step % period];
            arrival.fate = match arrival.weight {
                _ if arrival.branch.to == State::ZERO => Fate::Home,
                weight if weight >= search.distance => Fate::TooHeavy,
                weight if weight >= *seen => Fate::Repeated,
                _ => Fate::Extended,
            };
            *seen = arrival.weight.min(*seen);
        }
        let extended = column.iter().filter(|own| own.fate == Fate::Extended);
        alive = extended.map(|own| (own.branch.to, own.weight)).collect();
        search.columns.push(column);
    }
    search
}

/// The lightest way into each state, from these states with these weights.
fn extend(code: &ConvolutionalCode, alive: &[(State, usize)], step: usize) -> Vec<Arrival> {
    let mut lightest: BTreeMap<State, Arrival> = BTreeMap::new();
    for &(state, so_far) in alive {
        for &branch in code.leaving(state) {
            if state == State::ZERO && branch.input == Tuple::ZERO {
                continue;
            }
            let arrival = Arrival {
                branch,
                weight: so_far + code.weight(branch, step),
                fate: Fate::Extended,
            };
            let known = lightest.entry(branch.to).or_insert(arrival);
            *known = std::cmp::min_by_key(*known, arrival, |own| own.weight);
        }
    }
    lightest.into_values().collect()
}

fn trace_back(columns: &[Vec<Arrival>], last: Branch) -> Vec<Branch> {
    let mut path = vec![last];
    for column in columns.iter().rev() {
        let state = path[path.len() - 1].from;
        let arrival = column.iter().find(|own| own.branch.to == state);
        path.extend(arrival.map(|own| own.branch));
    }
    path.reverse();
    path
}
