//! The frame of a trellis: a row for each state, and a column for each time that is in view.

use std::ops::{Range, RangeInclusive};

use crate::codes::convolutional::{Branch, ConvolutionalCode, State};
use crate::notation::Tone;
use crate::working::sketch::{Anchor, Point, Stroke, add_edges};
use crate::working::{Sketch, Space, Text, text};

const LEAST_EDGE: usize = 5;
const LEAST_PITCH: usize = 8;
const WIDEST_PITCH: usize = 14;
const WIDEST_SPACING: usize = 3;
/// On paper, a long trellis goes on in further bands below the first.
const MOST_BANDS: usize = 4;

/// What a trellis has to hold.
#[derive(Clone, Copy)]
pub struct Needs {
    pub steps: usize,
    pub node_width: usize,
    pub heading_width: usize,
    /// The room on its right.
    pub panel_width: usize,
}

pub struct Lattice<'a> {
    code: &'a ConvolutionalCode,
    needs: Needs,
    /// The steps in view.
    pub steps: Range<usize>,
    pitch: usize,
    spacing: usize,
    top: usize,
    has_footer: bool,
    sketch: Sketch,
    edges: Vec<([Point; 2], Stroke, Tone)>,
}

impl<'a> Lattice<'a> {
    pub fn fitting(code: &'a ConvolutionalCode, needs: Needs, space: Space) -> Option<Self> {
        let gaps = code.state_count() - 1;
        space.height.checked_sub(gaps + 2)?;
        let spacing = (space.height.saturating_sub(3) / gaps).clamp(1, WIDEST_SPACING);
        let room = space
            .width
            .checked_sub(code.cells() + 4 + needs.node_width + needs.panel_width)?;
        let least_pitch = (needs.node_width / 2 * 2 + 1 + LEAST_EDGE)
            .max(needs.heading_width + 2)
            .max(LEAST_PITCH);
        let count = Some(needs.steps.min(room / least_pitch)).filter(|&count| count > 0)?;
        Some(Self {
            code,
            needs,
            steps: 0..count,
            pitch: (room / count).min(WIDEST_PITCH.max(least_pitch)),
            spacing,
            top: 0,
            has_footer: space.height >= gaps * spacing + 3,
            sketch: Sketch::default(),
            edges: Vec::new(),
        })
    }

    /// Scrolled no further than it takes to show this time.
    pub fn reaching(mut self, time: usize) -> Self {
        let end = time.min(self.needs.steps).max(self.steps.len());
        self.steps = end - self.steps.len()..end;
        self
    }

    /// The whole of it, or its start, with `draw` called for each band.
    pub fn in_bands(mut self, draw: impl Fn(&mut Self)) -> Sketch {
        for _ in 0..MOST_BANDS {
            draw(&mut self);
            self.draw_frame();
            self.top = self.footer() + 2;
            self.steps = self.steps.end..self.needs.steps.min(self.steps.end + self.steps.len());
            if self.steps.is_empty() {
                break;
            }
        }
        self.sketch
    }

    pub fn finish(mut self) -> Sketch {
        self.draw_frame();
        self.sketch
    }

    pub fn times(&self) -> RangeInclusive<usize> {
        self.steps.start..=self.steps.end
    }

    fn column(&self, time: usize) -> usize {
        self.code.cells() + 2 + self.needs.node_width / 2 + (time - self.steps.start) * self.pitch
    }

    fn row(&self, state: State) -> usize {
        self.top + 1 + state.index() * self.spacing
    }

    fn footer(&self) -> usize {
        self.top + 2 + (self.code.state_count() - 1) * self.spacing
    }

    pub fn edge(&mut self, step: usize, branch: Branch, stroke: Stroke, tone: Tone) {
        if self.steps.contains(&step) {
            let clearance = (self.needs.node_width / 2) as f64 + 0.75;
            let from = (
                self.column(step) as f64 + clearance,
                self.row(branch.from) as f64,
            );
            let to = (
                self.column(step + 1) as f64 - clearance,
                self.row(branch.to) as f64,
            );
            self.edges.push(([from, to], stroke, tone));
        }
    }

    pub fn node(&mut self, time: usize, state: State, text: Text, tone: Tone) {
        let place = (self.column(time), self.row(state));
        self.sketch.label(place, Anchor::Middle, text, tone);
    }

    /// A node that has no number.
    pub fn dot(&mut self, time: usize, state: State) {
        self.node(time, state, text!("$·$"), Tone::Faint);
    }

    fn between(&mut self, step: usize, row: usize, text: Text, tone: Tone) {
        let place = (self.column(step) + self.pitch.div_ceil(2), row);
        self.sketch.label(place, Anchor::Middle, text, tone);
    }

    pub fn above(&mut self, step: usize, text: Text, tone: Tone) {
        self.between(step, self.top, text, tone);
    }

    pub fn below(&mut self, step: usize, text: Text, tone: Tone) {
        if self.has_footer {
            self.between(step, self.footer(), text, tone);
        }
    }

    /// What the lines above and below hold, in a letter each.
    pub fn captions(&mut self, above: Text, below: Text) {
        self.sketch
            .label((0, self.top), Anchor::First, above, Tone::Label);
        if self.has_footer {
            self.sketch
                .label((0, self.footer()), Anchor::First, below, Tone::Label);
        }
    }

    /// Numbers the steps, on the line below.
    pub fn number_steps(&mut self, above: Text) {
        self.captions(above, text!("$t$"));
        for step in self.steps.clone() {
            self.below(step, text!("${}$", step + 1), Tone::Faint);
        }
    }

    /// In the panel on the right, beside a state or else in its heading.
    pub fn beside(&mut self, state: Option<State>, offset: usize, text: Text, tone: Tone) {
        let column = self.column(self.steps.end) + self.needs.node_width.div_ceil(2) + 2 + offset;
        let row = state.map_or(self.top, |state| self.row(state));
        self.sketch.label((column, row), Anchor::First, text, tone);
    }

    fn draw_frame(&mut self) {
        add_edges(&mut self.sketch, std::mem::take(&mut self.edges));
        for state in self.code.states() {
            let name = text!("${}$", self.code.state_value(state));
            self.sketch
                .label((0, self.row(state)), Anchor::First, name, Tone::Label);
        }
        let marks = [
            (self.steps.start > 0, self.steps.start, text!("$‹$")),
            (
                self.steps.end < self.needs.steps,
                self.steps.end,
                text!("$›$"),
            ),
        ];
        for (_, time, mark) in marks.into_iter().filter(|mark| mark.0) {
            self.sketch.label(
                (self.column(time), self.top),
                Anchor::First,
                mark,
                Tone::Strong,
            );
        }
    }
}
