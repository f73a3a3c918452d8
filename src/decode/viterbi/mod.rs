//! Viterbi's algorithm: the path through a trellis that is nearest to what was received.
//!
//! Of the paths that meet in a state, only the cheapest can be part of the best, so each step adds,
//! compares and selects. The best path is then traced back from the end.

mod decisions;
mod evidence;
#[cfg(test)]
mod tests;
mod tuned;

use std::hint::select_unpredictable;
use std::ops::Range;
use std::sync::Arc;

use decisions::Decisions;
pub use evidence::{Cost, Evidence};
use tuned::Butterflies;

use super::{Reception, Ties};
use crate::codes::convolutional::{Branch, ConvolutionalCode, Frame, State, Tail};

/// The steps of a frame, times the branches of one, may be at most 2 to this power.
pub const WORK_BITS: u32 = 31;
/// The metrics are kept after every so many steps, and worked out again for those between.
const CHECKPOINT_STEPS: usize = 256;
const UNREACHABLE: Cost = Cost::MAX;

/// The cost of the survivor in each state, at one time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Metrics(Vec<Cost>);

/// A path that enters a state, and competes to be its survivor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Contender {
    pub branch: Branch,
    /// The metric of the state that it comes from.
    pub before: Cost,
    /// That of the branch alone.
    pub cost: Cost,
}

/// A decoder for one code.
#[derive(Clone, Debug)]
pub struct Viterbi {
    code: Arc<ConvolutionalCode>,
    butterflies: Option<Arc<Butterflies>>,
}

/// The forward pass over one frame. Step t leads from time t to time t + 1.
#[derive(Clone, Debug)]
pub struct Survivors {
    decoder: Viterbi,
    pub frame: Frame,
    pub evidence: Evidence,
    decisions: Decisions,
    checkpoints: Vec<Metrics>,
    last: Metrics,
    /// The state from which the traceback starts.
    pub end: State,
}

impl Metrics {
    fn start(code: &ConvolutionalCode) -> Self {
        let mut costs = vec![UNREACHABLE; code.state_count()];
        costs[0] = 0;
        Self(costs)
    }

    /// `None` if no path leads there.
    pub fn of(&self, state: State) -> Option<Cost> {
        Some(self.0[state.index()]).filter(|&cost| cost != UNREACHABLE)
    }

    pub fn least(&self) -> Cost {
        self.0.iter().copied().min().unwrap_or(0)
    }
}

impl Contender {
    pub fn total(self) -> Cost {
        self.before + self.cost
    }
}

impl Viterbi {
    pub fn new(code: &Arc<ConvolutionalCode>) -> Self {
        Self {
            code: code.clone(),
            butterflies: Butterflies::of(code).map(Arc::new),
        }
    }

    /// Whether the vector kernel takes this code's trellis.
    pub fn is_tuned(code: &ConvolutionalCode) -> bool {
        code.inputs() == 1
            && crate::algebra::kernels::ButterflyLabels::suits(code.state_count(), code.outputs())
    }

    /// At a tie the lower-numbered state is kept. `reception` has the length of the frame.
    pub fn search(&self, frame: Frame, reception: &Reception) -> Survivors {
        let evidence = Evidence::new(&self.code, frame, reception);
        let mut decisions = Decisions::new(&self.code, frame.steps());
        let (mut metrics, mut checkpoints) = (Metrics::start(&self.code), Vec::new());
        for first in (0..frame.steps()).step_by(CHECKPOINT_STEPS) {
            checkpoints.push(metrics.clone());
            let steps = first..frame.steps().min(first + CHECKPOINT_STEPS);
            let pass = Pass {
                frame,
                evidence: &evidence,
                decisions_from: 0,
            };
            self.advance(pass, steps, &mut metrics, &mut decisions);
        }
        let mut survivors = Survivors {
            decoder: self.clone(),
            frame,
            evidence,
            decisions,
            checkpoints,
            last: metrics,
            end: State::ZERO,
        };
        survivors.end = survivors.best_ends()[0];
        survivors
    }

    fn advance(
        &self,
        pass: Pass,
        steps: Range<usize>,
        metrics: &mut Metrics,
        decisions: &mut Decisions,
    ) {
        let mut step = steps.start;
        if let Some(butterflies) = &self.butterflies {
            let free = step..steps.end.min(pass.frame.message_steps).max(step);
            step += butterflies.advance(pass, free, metrics, decisions);
        }
        let (mut next, mut costs) = (metrics.clone(), Vec::new());
        for step in step..steps.end {
            costs.clear();
            costs.extend(
                self.code
                    .output_tuples()
                    .map(|own| pass.evidence.cost(step, own)),
            );
            for state in self.code.states() {
                let mut best = (UNREACHABLE, 0);
                for (place, &branch) in self.code.entering(state).iter().enumerate() {
                    let before = metrics.0[branch.from.index()];
                    if before != UNREACHABLE && self.code.allows(pass.frame, step, branch) {
                        let own = (before + costs[branch.output.index()], place);
                        best = select_unpredictable(own.0 < best.0, own, best);
                    }
                }
                next.0[state.index()] = best.0;
                if best.0 != UNREACHABLE {
                    decisions.set(step - pass.decisions_from, state, best.1);
                }
            }
            std::mem::swap(metrics, &mut next);
        }
    }
}

/// What a run of steps works on.
#[derive(Clone, Copy)]
struct Pass<'a> {
    frame: Frame,
    evidence: &'a Evidence,
    /// The step whose decisions are the first that are kept.
    decisions_from: usize,
}

impl Survivors {
    pub fn code(&self) -> &ConvolutionalCode {
        &self.decoder.code
    }

    /// Takes other survivors at ties. Each key is a step, or the number of steps for the choice of
    /// the last state, and its value says how many of the tied ones to pass over.
    pub fn choose(&mut self, ties: &Ties) {
        for (&step, &passed) in ties {
            let (step, passed) = (step as usize, passed as usize);
            if step == self.frame.steps() {
                let ends = self.best_ends();
                self.end = ends[passed % ends.len()];
            } else if step < self.frame.steps() {
                self.choose_at(step, passed);
            }
        }
    }

    fn choose_at(&mut self, step: usize, passed: usize) {
        let before = self.metrics_at(step);
        for state in self.code().states() {
            let tied = self.cheapest(step, state, &before);
            let chosen = passed
                .checked_rem(tied.len())
                .map(|index| tied[index].branch);
            let mut entering = self.code().entering(state).iter();
            if let Some(place) = entering.position(|&own| Some(own) == chosen) {
                self.decisions.set(step, state, place);
            }
        }
    }

    pub fn metrics_at(&self, time: usize) -> Metrics {
        if time == self.frame.steps() {
            return self.last.clone();
        }
        let known = time - time % CHECKPOINT_STEPS;
        self.advanced(
            self.checkpoints[time / CHECKPOINT_STEPS].clone(),
            known..time,
        )
    }

    /// The metrics at the end of these steps, from those at their start.
    pub fn advanced(&self, mut metrics: Metrics, steps: Range<usize>) -> Metrics {
        let pass = Pass {
            frame: self.frame,
            evidence: &self.evidence,
            decisions_from: steps.start,
        };
        let mut unused = Decisions::new(self.code(), steps.len());
        self.decoder.advance(pass, steps, &mut metrics, &mut unused);
        metrics
    }

    /// The paths that enter a state in this step, given the metrics before it.
    pub fn contenders(&self, step: usize, state: State, before: &Metrics) -> Vec<Contender> {
        let allowed = |&&branch: &&Branch| self.code().allows(self.frame, step, branch);
        let contender = |&branch: &Branch| {
            Some(Contender {
                branch,
                before: before.of(branch.from)?,
                cost: self.evidence.cost(step, branch.output),
            })
        };
        let entering = self.code().entering(state).iter();
        entering.filter(allowed).filter_map(contender).collect()
    }

    /// There are several at a tie.
    pub fn cheapest(&self, step: usize, state: State, before: &Metrics) -> Vec<Contender> {
        let mut contenders = self.contenders(step, state, before);
        let least = contenders.iter().map(|own| own.total()).min();
        contenders.retain(|own| Some(own.total()) == least);
        contenders
    }

    /// The last branch of the survivor that enters a state in this step.
    #[inline]
    pub fn survivor(&self, step: usize, state: State) -> Branch {
        self.code().entering(state)[self.decisions.get(step, state)]
    }

    /// The states in which a best path may end. After a tail there is only the zero state.
    pub fn best_ends(&self) -> Vec<State> {
        if self.frame.tail == Tail::Zeros {
            return vec![State::ZERO];
        }
        let (states, least) = (self.code().states(), Some(self.last.least()));
        states.filter(|&own| self.last.of(own) == least).collect()
    }

    /// That of the best path.
    pub fn cost(&self) -> Cost {
        self.last.least()
    }

    pub fn trace_back(&self) -> Vec<Branch> {
        let mut path = vec![Branch::default(); self.frame.steps()];
        let (code, mut state) = (self.code(), self.end);
        for (step, branch) in path.iter_mut().enumerate().rev() {
            let place = self.decisions.get(step, state);
            *branch = code.entering(state)[place];
            state = code.predecessor(state, place);
        }
        path
    }
}
