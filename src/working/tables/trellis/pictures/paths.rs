//! The trellis of an encoder, with the labels of its branches and with one path marked.

use super::lattice::{Lattice, Needs};
use crate::codes::convolutional::{Branch, ConvolutionalCode, Frame, State, Tuple};
use crate::notation::Tone;
use crate::working::sketch::Stroke;
use crate::working::{Sketch, Space, text};

pub struct Paths<'a> {
    pub code: &'a ConvolutionalCode,
    pub frame: Frame,
    /// The steps whose branches are drawn.
    pub drawn: usize,
    /// From step 0.
    pub marked: &'a [Branch],
}

/// The states that a path from the zero state can be in at this time.
pub fn reachable(code: &ConvolutionalCode, frame: Frame, time: usize) -> Vec<State> {
    // Once every state has been reached, nothing changes until the tail.
    let steps =
        (0..time.min(frame.message_steps).min(code.memory())).chain(frame.message_steps..time);
    steps.fold(vec![State::ZERO], |states, step| {
        let branches = states.iter().flat_map(|&state| code.leaving(state));
        let allowed = branches.filter(|&&branch| code.allows(frame, step, branch));
        Vec::from_iter(std::collections::BTreeSet::from_iter(
            allowed.map(|branch| branch.to),
        ))
    })
}

impl<'a> Paths<'a> {
    fn label_width(&self) -> usize {
        self.code.inputs() + self.code.outputs() + self.code.cells() + 6
    }

    fn lattice(&self, space: Space) -> Option<Lattice<'a>> {
        let needs = |panel_width| Needs {
            steps: self.frame.steps(),
            node_width: 1,
            heading_width: self.code.outputs(),
            panel_width,
        };
        Lattice::fitting(self.code, needs(self.panel_width(space)), space)
    }

    fn panel_width(&self, space: Space) -> usize {
        Some(self.code.fan() * self.label_width())
            .filter(|&own| 3 * own <= 2 * space.width)
            .unwrap_or(0)
    }

    pub fn draw(&self, time: usize, space: Space) -> Sketch {
        self.lattice(space).map_or_else(Sketch::default, |lattice| {
            let mut lattice = lattice.reaching(time + 1);
            self.draw_on(&mut lattice, space);
            lattice.finish()
        })
    }

    pub fn printed(&self, space: Space) -> Sketch {
        let banded = |lattice: Lattice| lattice.in_bands(|band| self.draw_on(band, space));
        self.lattice(space).map_or_else(Sketch::default, banded)
    }

    fn draw_on(&self, lattice: &mut Lattice, space: Space) {
        let code = self.code;
        for time in lattice.times() {
            code.states().for_each(|state| lattice.dot(time, state));
            for state in reachable(code, self.frame, time)
                .into_iter()
                .filter(|_| time <= self.drawn)
            {
                lattice.node(time, state, text!("$●$"), Tone::Prose);
                for &branch in code.leaving(state).iter().filter(|_| time < self.drawn) {
                    if code.allows(self.frame, time, branch) {
                        let stroke = if branch.input == Tuple::ZERO {
                            Stroke::Solid
                        } else {
                            Stroke::Dotted
                        };
                        lattice.edge(
                            time,
                            branch,
                            stroke,
                            if self.marked.is_empty() {
                                Tone::Prose
                            } else {
                                Tone::Faint
                            },
                        );
                    }
                }
            }
        }
        for step in lattice
            .steps
            .clone()
            .filter(|&step| step < self.marked.len())
        {
            let branch = self.marked[step];
            lattice.edge(step, branch, Stroke::Bold, Tone::Strong);
            lattice.above(
                step,
                text!("${}$", code.input_value(branch.input)),
                Tone::Math,
            );
            lattice.below(
                step,
                text!("${}$", code.sent_value(branch.output, step)),
                Tone::Math,
            );
        }
        match self.marked.is_empty() {
            true => lattice.number_steps(text!("")),
            false => lattice.captions(text!("$u$"), text!("$v$")),
        }
        if self.panel_width(space) > 0 {
            self.draw_labels(lattice);
        }
    }

    fn draw_labels(&self, lattice: &mut Lattice) {
        lattice.beside(None, 0, text!("in/out $→$ next state"), Tone::Label);
        for &branch in self.code.branches() {
            let tone = if self.marked.last() == Some(&branch) {
                Tone::Strong
            } else {
                Tone::Math
            };
            let label = text!(
                "{}$ → {}$",
                self.code.label(branch),
                self.code.state_value(branch.to)
            );
            lattice.beside(
                Some(branch.from),
                branch.input.index() * self.label_width(),
                label,
                tone,
            );
        }
    }
}
