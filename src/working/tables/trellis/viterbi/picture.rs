//! The trellis of a decoding: metrics at the nodes, survivors between them, and the sums beside it.

use std::sync::{Arc, OnceLock};

use super::super::pictures::lattice::{Lattice, Needs};
use super::super::pictures::width_of;
use super::Trace;
use crate::codes::convolutional::State;
use crate::decode::viterbi::{Contender, Metrics};
use crate::notation::{Printer, Tone};
use crate::working::sketch::Stroke;
use crate::working::{Sketch, Space, Text, Value, text};

const HEADINGS: [&str; 2] = ["upper branch", "lower branch"];

pub(super) struct Picture {
    trace: Arc<Trace>,
    widths: OnceLock<Widths>,
}

/// The same at every step, so that nothing jumps.
#[derive(Clone, Copy, Default)]
struct Widths {
    node: usize,
    heading: usize,
    sum: usize,
}

impl Picture {
    pub fn new(trace: &Arc<Trace>) -> Self {
        Self {
            trace: trace.clone(),
            widths: OnceLock::new(),
        }
    }

    /// From the first steps and the last, where the metrics are longest.
    fn measure(&self, printer: &Printer) -> Widths {
        const SAMPLE: usize = 24;
        let (trace, mut widths) = (&self.trace, Widths::default());
        let last = trace.steps().saturating_sub(SAMPLE).max(SAMPLE)..trace.steps();
        for step in (0..trace.steps().min(SAMPLE)).chain(last) {
            let before = trace.survivors.metrics_at(step);
            widths.heading = widths.heading.max(width_of(&self.received(step), printer));
            let states = trace.code().states();
            for own in states.flat_map(|state| trace.survivors.contenders(step, state, &before)) {
                let metric = text!("${}$", trace.metric(step + 1, own.total()));
                widths.node = widths.node.max(width_of(&metric, printer));
                widths.sum = widths.sum.max(width_of(&self.sum(step, own), printer) + 4);
            }
        }
        Widths {
            // A line that touched a real number could be taken for its sign.
            node: widths.node + 2 * usize::from(trace.reception.is_soft()),
            sum: widths.sum.max(HEADINGS[0].len() + 1),
            ..widths
        }
    }

    fn lattice(
        &self,
        sums: usize,
        printer: &Printer,
        space: Space,
    ) -> Option<(Lattice<'_>, Widths)> {
        let code = self.trace.code();
        space.height.checked_sub(code.state_count() + 1)?;
        let widths = *self.widths.get_or_init(|| self.measure(printer));
        let needs = Needs {
            steps: self.trace.steps(),
            node_width: widths.node,
            heading_width: widths.heading,
            panel_width: (sums * widths.sum).saturating_sub(1),
        };
        Some((Lattice::fitting(code, needs, space)?, widths))
    }

    fn received(&self, step: usize) -> Text {
        text!("${}$", self.trace.received(step))
    }

    /// "11: 2+1=3".
    fn sum(&self, step: usize, contender: Contender) -> Text {
        let (trace, branch) = (&self.trace, self.trace.branch_metric(step, contender));
        let is_negative = matches!(branch, Value::Real(real) if real < 0.0);
        text!(
            "${}$: ${}{}{}={}$",
            trace.code().sent_value(contender.branch.output, step),
            trace.metric(step, contender.before),
            if is_negative { "" } else { "+" },
            branch,
            trace.metric(step + 1, contender.total())
        )
    }

    /// The metrics of each time in view, up to this one.
    fn metrics(&self, lattice: &Lattice, time: usize) -> Vec<(usize, Metrics)> {
        let (survivors, first) = (&self.trace.survivors, lattice.steps.start);
        let next = |(own, metrics): &(usize, Metrics)| {
            (*own < time.min(lattice.steps.end))
                .then(|| (own + 1, survivors.advanced(metrics.clone(), *own..own + 1)))
        };
        std::iter::successors(Some((first, survivors.metrics_at(first))), next).collect()
    }

    /// What was received, and every metric up to a time.
    fn draw_nodes(&self, lattice: &mut Lattice, time: usize, tone: impl Fn(usize, State) -> Tone) {
        for step in lattice.steps.clone() {
            lattice.above(step, self.received(step), Tone::Math);
        }
        let known = self.metrics(lattice, time);
        for (index, own) in lattice.times().enumerate() {
            for state in self.trace.code().states() {
                match known.get(index).and_then(|(_, metrics)| metrics.of(state)) {
                    Some(cost) => lattice.node(
                        own,
                        state,
                        text!("${}$", self.trace.metric(own, cost)),
                        tone(own, state),
                    ),
                    None => lattice.dot(own, state),
                }
            }
        }
    }

    /// After so many steps.
    pub fn forward(&self, time: usize, printer: &Printer, space: Space) -> Sketch {
        let (trace, fan) = (&self.trace, self.trace.code().fan());
        let with_sums = self.lattice(fan, printer, space);
        let has_sums = with_sums.is_some();
        let Some((lattice, widths)) = with_sums.or_else(|| self.lattice(0, printer, space)) else {
            return Sketch::default();
        };
        let mut lattice = lattice.reaching(time);
        lattice.number_steps(text!("$r$"));

        // The states that the survivors pass through, from the present time back.
        let now = trace.survivors.metrics_at(time);
        let mut alive = vec![Vec::from_iter(
            trace.code().states().filter(|&own| now.of(own).is_some()),
        )];
        for step in (lattice.steps.start..time).rev() {
            let states = &alive[alive.len() - 1];
            for &state in states {
                let (stroke, tone) = match states.len() {
                    1 => (Stroke::Bold, Tone::Good),
                    _ if step + 1 == time => (Stroke::Solid, Tone::Strong),
                    _ => (Stroke::Solid, Tone::Prose),
                };
                lattice.edge(step, trace.survivors.survivor(step, state), stroke, tone);
            }
            alive.push(trace.predecessors(step, states));
        }
        self.draw_nodes(&mut lattice, time, |own, state| {
            match alive[time - own].contains(&state) {
                true if own == time => Tone::Strong,
                true => Tone::Math,
                false => Tone::Faint,
            }
        });
        if let Some(step) = time.checked_sub(1) {
            lattice.above(step, self.received(step), Tone::Strong);
            self.draw_dropped(&mut lattice, step, Tone::Bad);
            if has_sums {
                self.draw_sums(&mut lattice, step, widths.sum);
            }
        }
        lattice.finish()
    }

    fn draw_dropped(&self, lattice: &mut Lattice, step: usize, tone: Tone) {
        let survivors = &self.trace.survivors;
        let before = survivors.metrics_at(step);
        for state in self.trace.code().states() {
            for own in survivors.contenders(step, state, &before) {
                if own.branch != survivors.survivor(step, state) {
                    lattice.edge(step, own.branch, Stroke::Dotted, tone);
                }
            }
        }
    }

    /// Beside each state, the paths into it in the order of the states that they leave.
    fn draw_sums(&self, lattice: &mut Lattice, step: usize, width: usize) {
        let (code, survivors) = (self.trace.code(), &self.trace.survivors);
        for place in 0..code.fan() {
            let heading = match HEADINGS.get(place).filter(|_| code.fan() == 2) {
                Some(heading) => Text::plain(heading),
                None => text!("branch {}", place + 1),
            };
            lattice.beside(None, place * width, heading, Tone::Label);
        }
        let before = survivors.metrics_at(step);
        for state in code.states() {
            let cheapest = survivors.cheapest(step, state, &before);
            for own in survivors.contenders(step, state, &before) {
                let (mark, tone) = match cheapest.iter().any(|best| best.branch == own.branch) {
                    _ if own.branch == survivors.survivor(step, state) => ("", Tone::Strong),
                    true => (" tie", Tone::Bad),
                    false => (" ✗", Tone::Faint),
                };
                let place = code
                    .entering(state)
                    .iter()
                    .take_while(|&&other| other != own.branch)
                    .count();
                lattice.beside(
                    Some(state),
                    place * width,
                    self.sum(step, own).then(text!("{}", mark)),
                    tone,
                );
            }
        }
    }

    /// Every survivor, with the best path marked from this time on.
    fn draw_all(&self, lattice: &mut Lattice, marked_from: Option<usize>) {
        let trace = &self.trace;
        let start = marked_from.unwrap_or(usize::MAX);
        let state_at = |time: usize| {
            trace
                .path
                .get(time)
                .map_or(trace.survivors.end, |own| own.from)
        };
        self.draw_nodes(lattice, trace.steps(), |time, state| {
            match time >= start && state == state_at(time) {
                true => Tone::Strong,
                false => Tone::Faint,
            }
        });
        for (time, metrics) in self.metrics(lattice, trace.steps()).into_iter().skip(1) {
            let stroke = if marked_from.is_some() {
                Stroke::Dotted
            } else {
                Stroke::Solid
            };
            for state in trace
                .code()
                .states()
                .filter(|&own| metrics.of(own).is_some())
            {
                lattice.edge(
                    time - 1,
                    trace.survivors.survivor(time - 1, state),
                    stroke,
                    Tone::Faint,
                );
            }
        }
        if marked_from.is_none() {
            lattice
                .steps
                .clone()
                .for_each(|step| self.draw_dropped(lattice, step, Tone::Faint));
            return lattice.number_steps(text!("$r$"));
        }
        lattice.captions(text!("$r$"), text!("$u$"));
        for step in lattice.steps.clone().filter(|&step| step >= start) {
            let branch = trace.path[step];
            lattice.edge(step, branch, Stroke::Bold, Tone::Strong);
            let input = trace.code().input_value(branch.input);
            match trace.survivors.frame.is_in_tail(step) {
                true => lattice.below(step, text!("$({})$", input), Tone::Faint),
                false => lattice.below(step, text!("${}$", input), Tone::Strong),
            }
        }
    }

    /// When the traceback has come back to this time.
    pub fn backward(&self, time: usize, printer: &Printer, space: Space) -> Sketch {
        self.lattice(0, printer, space)
            .map_or_else(Sketch::default, |(lattice, _)| {
                let in_view = lattice.steps.len();
                let mut lattice = lattice.reaching(time + in_view.saturating_sub(1).max(1));
                self.draw_all(&mut lattice, Some(time));
                lattice.finish()
            })
    }

    pub fn printed(&self, marked_from: Option<usize>, printer: &Printer, space: Space) -> Sketch {
        let banded =
            |(lattice, _): (Lattice, _)| lattice.in_bands(|band| self.draw_all(band, marked_from));
        self.lattice(0, printer, space)
            .map_or_else(Sketch::default, banded)
    }
}
