//! A convolutional code that has been built, and what its questions share.

use std::sync::Arc;

use super::fresh::{Changes, Dealer};
use super::inputs::Inputs;
use super::{AnyCode, CodeSpec, InputError, Key, Problem, Statement, Task};
use crate::codes::convolutional::{ConvolutionalCode, Frame, LONGEST_MESSAGE, Tail, catastrophic};
use crate::decode::viterbi::WORK_BITS;
use crate::notation::taps::{self, Generators};
use crate::notation::{Choice, ELLIPSIS, abridged};
use crate::working::tables::trellis::generators;
use crate::working::{Text, text};

#[derive(Clone, Debug)]
pub struct TrellisCode {
    pub spec: CodeSpec,
    pub encoder: Arc<ConvolutionalCode>,
}

impl Choice for Tail {
    const ALL: &'static [(&'static str, Self)] = &[("zeros", Self::Zeros), ("none", Self::None)];
}

impl TrellisCode {
    pub fn introduction(&self) -> Statement {
        AnyCode::Convolutional(self.clone()).introduction()
    }

    pub(super) fn typed(&self) -> Option<&Generators> {
        match &self.spec {
            CodeSpec::Convolutional(spec) => Some(&spec.typed),
            _ => None,
        }
    }

    /// The taps as polynomials, as books read their numbers from different ends.
    fn taps(&self) -> Vec<String> {
        const MOST_SHOWN: usize = 6;
        let named = generators::named(&self.encoder);
        let written = |(name, taps): &(String, crate::codes::convolutional::Taps)| {
            format!("{name} = {}", taps::polynomial(taps.coefficients()))
        };
        abridged(named.iter(), MOST_SHOWN, written, || ELLIPSIS.into())
    }

    pub(super) fn context(&self) -> Vec<String> {
        [self.taps(), vec!["states newest bit first".into()]].concat()
    }

    pub(super) fn conventions_in_words(&self, hides_results: bool) -> Text {
        let order = text!(
            "Sequences run from left to right in time, and a state is named with its newest bit first."
        );
        match hides_results {
            true => order,
            false => text!("The taps are ${}$. {}", self.taps().join(", "), order),
        }
    }

    /// Another encoder of the same size, which is not catastrophic.
    pub(super) fn another(&self, dealer: &mut Dealer) -> Option<Changes> {
        const MOST_TRIES: usize = 50;
        let CodeSpec::Convolutional(spec) = &self.spec else {
            return None;
        };
        let attempt = |_| {
            let text = spec.with_generators(|memory| dealer.among(0..2 << memory) as u32 | 1);
            let problem = Problem::new(super::tasks::design::TASK).with(Key::CODE, &text);
            let AnyCode::Convolutional(code) = Inputs::new(&problem).code_of_any_kind().ok()?
            else {
                return None;
            };
            let is_alike = code.encoder.cells() == self.encoder.cells();
            (is_alike && catastrophic::witness(&code.encoder).is_none()).then_some(text)
        };
        let text = (0..MOST_TRIES).find_map(attempt)?;
        Some(vec![(Key::CODE, text)])
    }

    /// The error names the limit that the frame is past.
    pub(super) fn admits(&self, frame: Frame) -> Result<(), String> {
        let branches = self.encoder.branches().len();
        if frame.message_steps * self.encoder.inputs() > LONGEST_MESSAGE {
            return Err("this frame is past the limit of 10⁶ message bits".into());
        } else if (frame.steps() as u64 * branches as u64) >> WORK_BITS > 0 {
            return Err(format!(
                "with {} states, a frame is past the limit at {} steps",
                self.encoder.state_count(),
                (1_u64 << WORK_BITS) / branches as u64
            ));
        }
        Ok(())
    }

    pub(super) fn problem(&self, task: Task, tail: Tail) -> Problem {
        let problem = Problem::new(task).with(Key::CODE, &self.spec);
        match tail {
            Tail::Zeros => problem,
            Tail::None => problem.with(Key::TAIL, tail.name()),
        }
    }
}

impl Inputs<'_> {
    /// For a question on a block code.
    pub(super) fn refuse_tail(&self) -> Result<(), InputError> {
        self.refuse_given(&[Key::TAIL], "this goes only with a convolutional code")
    }
}
