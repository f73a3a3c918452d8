//! The transfer function, from the state equations, by eliminating one state at a time.
//!
//! The zero state is split in two. Paths start from one half, and end in the other.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::bivariate::Bivariate;
use super::{ConvolutionalCode, State, Tuple};

/// `factor · X = Σ coefficient · X` over the terms. On the left, the zero state is where paths
/// end, and on the right it is where they start.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Equation {
    pub state: State,
    pub factor: Bivariate,
    pub terms: BTreeMap<State, Bivariate>,
}

/// One state is taken out of the equations.
#[derive(Clone, Debug)]
pub struct Elimination {
    /// Its own equation, with all its terms in that state gathered on the left.
    pub solved: Equation,
    /// Whether there were any such terms to gather.
    pub had_loop: bool,
    /// The equations in which it stood, as they now are.
    pub changed: Vec<Equation>,
}

#[derive(Clone, Debug)]
pub struct Transfer {
    /// That of the zero state is the last.
    pub equations: Vec<Equation>,
    pub eliminations: Vec<Elimination>,
    pub numerator: Bivariate,
    pub denominator: Bivariate,
}

impl Transfer {
    /// For a code that is not punctured, and has no loop of weight 0 but the zero state's own.
    pub fn of(code: &ConvolutionalCode) -> Self {
        let mut states = Vec::from_iter(code.states().skip(1));
        let all = states.iter().chain([&State::ZERO]);
        let equations = Vec::from_iter(all.map(|&state| Equation::of(code, state)));

        // Those furthest from the zero state go first, which keeps the equations short.
        states.sort_by_key(|state| (Reverse(state.index().count_ones()), *state));
        let (mut left, mut eliminations) = (equations.clone(), Vec::new());
        for state in states {
            let elimination = eliminate(&mut left, state, &eliminations);
            eliminations.push(elimination);
        }
        let last = &left[0];
        Self {
            numerator: last.terms.get(&State::ZERO).cloned().unwrap_or_default(),
            denominator: last.factor.clone(),
            equations,
            eliminations,
        }
    }
}

fn eliminate(left: &mut Vec<Equation>, state: State, earlier: &[Elimination]) -> Elimination {
    let place = left.iter().position(|own| own.state == state);
    let mut solved = left.remove(place.unwrap_or(0));
    let own_term = solved.terms.remove(&state);
    if let Some(coefficient) = &own_term {
        solved.factor = solved.factor.minus(coefficient);
    }
    let mut changed = Vec::new();
    for equation in left.iter_mut().filter(|own| own.terms.contains_key(&state)) {
        equation.substitute(&solved);
        for elimination in earlier {
            equation.cancel(&elimination.solved.factor);
        }
        changed.push(equation.clone());
    }
    Elimination {
        solved,
        had_loop: own_term.is_some(),
        changed,
    }
}

impl Equation {
    fn of(code: &ConvolutionalCode, state: State) -> Self {
        let mut equation = Self {
            state,
            factor: Bivariate::one(),
            terms: BTreeMap::new(),
        };
        for branch in code.entering(state) {
            if branch.from != State::ZERO || branch.input != Tuple::ZERO {
                let gain = Bivariate::monomial((branch.output.weight(), branch.input.weight()));
                equation.add(branch.from, &gain);
            }
        }
        equation
    }

    fn add(&mut self, state: State, coefficient: &Bivariate) {
        let own = self.terms.entry(state).or_default();
        *own = own.plus(coefficient);
    }

    /// Both sides are multiplied by the other's factor, so that no fraction appears.
    fn substitute(&mut self, solved: &Self) {
        let share = self.terms.remove(&solved.state).unwrap_or_default();
        for part in self.terms.values_mut().chain([&mut self.factor]) {
            *part = part.times(&solved.factor);
        }
        for (&state, coefficient) in &solved.terms {
            self.add(state, &coefficient.times(&share));
        }
        self.terms.retain(|_, coefficient| !coefficient.is_zero());
    }

    /// Divides both sides, if that is exact.
    fn cancel(&mut self, divisor: &Bivariate) -> Option<()> {
        let factor = self.factor.over(divisor)?;
        let divided = |(&state, own): (&State, &Bivariate)| Some((state, own.over(divisor)?));
        self.terms = self.terms.iter().map(divided).collect::<Option<_>>()?;
        self.factor = factor;
        Some(())
    }
}
