//! What is on show, and what the views ask of it.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::scene::Scene;
use super::{Pane, Stepper, Strip, controls};
use crate::algebra::{Field, Subfield};
use crate::notation::{Printer, Style};
use crate::problem::{Key, Posed, Preset, PresetError, Problem, Relevant, Scope, context, tasks};
use crate::working::{Finding, Stage, Text, Use};

#[derive(Clone)]
pub struct State {
    pub(super) scene: Scene,
    pub(super) frame: Frame,
}

/// All of a state but its questions.
#[derive(Clone)]
pub(super) struct Frame {
    pub focus: Pane,
    /// The pane whose results the others must not give away.
    pub stepping: Pane,
    pub style: Style,
    /// The preset that is open, and the index of its problem.
    pub preset: Option<(Arc<Preset>, usize)>,
    /// Whether a question of another kind has been asked since. `n` still goes on in the preset.
    pub is_apart: bool,
    /// Dropped by the first edit, after which it may no longer be true.
    pub authored: Option<Arc<Authored>>,
    /// The student's own working. It outlives an edit, as that may mend a mistyped question.
    pub attempt: Arc<str>,
}

/// What was written round a problem.
pub(super) struct Authored {
    /// With its task and its words, but none of its inputs.
    pub problem: Problem,
    /// What was decided on the user's behalf when it was read.
    pub remarks: Vec<Text>,
}

impl State {
    pub(super) fn new(problem: &Problem, posed: Posed, ascii: bool) -> Self {
        let (pane, style) = (
            problem.task.pane(),
            Style {
                ascii,
                ..posed.style
            },
        );
        let authored = Authored {
            problem: Problem {
                inputs: BTreeMap::new(),
                ..problem.clone()
            },
            remarks: posed.remarks,
        };
        Self {
            scene: Scene::around(posed.question, posed.layouts, style),
            frame: Frame {
                focus: pane,
                stepping: pane,
                style,
                preset: None,
                is_apart: false,
                authored: Some(Arc::new(authored)),
                attempt: problem.input(Key::ATTEMPT).into(),
            },
        }
    }

    pub(super) fn of_preset(
        preset: Arc<Preset>,
        index: usize,
        ascii: bool,
    ) -> Result<Self, PresetError> {
        let mut state = Self::new(preset.problem(index), preset.pose(index)?, ascii);
        state.frame.preset = Some((preset, index));
        Ok(state)
    }

    pub fn focus(&self) -> Pane {
        self.frame.focus
    }

    pub fn stepping(&self) -> Pane {
        self.frame.stepping
    }

    pub fn style(&self) -> Style {
        self.frame.style
    }

    pub fn field(&self) -> &Field {
        &self.scene.field
    }

    pub fn preset(&self) -> Option<&Arc<Preset>> {
        self.frame.preset.as_ref().map(|(preset, _)| preset)
    }

    pub fn stepper(&self, pane: Pane) -> Option<&Stepper> {
        self.scene.stepper(pane)
    }

    pub fn focused(&self) -> Option<&Stepper> {
        self.stepper(self.focus())
    }

    pub(super) fn change_focused(&mut self, change: impl FnOnce(&mut Stepper)) {
        if let Some(stepper) = self.scene.stepper_mut(self.frame.focus) {
            change(stepper);
        }
    }

    pub fn printer(&self, pane: Pane) -> Printer {
        match self.scene.question(pane) {
            Some(question) => Printer::new(&question.alphabet(), question.adapt(self.style())),
            None => Printer::new(&Subfield::whole(self.field()), self.style()),
        }
    }

    pub fn strip(&self, pane: Pane) -> Option<Strip<'_>> {
        controls::of(pane).strip(self)
    }

    pub fn is_asking(&self) -> bool {
        self.focused().is_some_and(|stepper| stepper.is_asking)
    }

    /// Whether the focused pane does arithmetic in the field that the others share.
    pub fn shares_field(&self) -> bool {
        let question = self.scene.question(self.focus());
        self.printer(self.focus()).field() == self.field()
            && question.is_none_or(|question| question.conventions().field)
    }

    /// Whether a Working that was asked for since the last call was not ready.
    pub fn is_waiting(&self) -> bool {
        let steppers = Pane::ALL.into_iter().filter_map(|pane| self.stepper(pane));
        steppers
            .filter(|stepper| stepper.job.take_awaited())
            .count()
            > 0
    }

    /// The problem that the current row stands for, if Enter would adopt one.
    pub fn offer(&self) -> Option<Problem> {
        let stepper = self.focused()?;
        let (stage, row) = stepper.current_row()?;
        stepper.question.offer(stage, row)
    }

    /// Whether the Working that is being stepped has yet to reach this result.
    pub fn is_hidden(&self, finding: Finding) -> bool {
        finding == Finding::Dimension && self.is_finding_parameters()
            || self
                .stepper(self.stepping())
                .is_some_and(|stepper| stepper.hides(finding))
    }

    /// Whether a `find` is being stepped, which may ask for any of the code's parameters.
    pub(super) fn is_finding_parameters(&self) -> bool {
        let is_finding = |stepper: &Stepper| {
            stepper.question.task() == tasks::find::TASK && !stepper.is_complete()
        };
        self.stepper(self.stepping()).is_some_and(is_finding)
    }

    /// The other panes that have something to say beside the focused one. Those that follow from
    /// it wait until its Working is complete, as they would give its results away.
    pub fn companions(&self) -> Vec<Pane> {
        let Some(own) = self.focused() else {
            return Vec::new();
        };
        let is_linked = match own.question.scope() {
            Scope::Code(chosen, _) => chosen.with_zeros().is_some() && self.shares_field(),
            Scope::Cosets(_) => true,
            Scope::Field => own.question.task() == tasks::field::TASK,
            Scope::Trellis(_) | Scope::Nothing => false,
        };
        let has_a_say = |&pane: &Pane| {
            let is_earlier = (pane as usize) < self.focus() as usize;
            is_linked
                && pane != self.focus()
                && (own.is_complete() || is_earlier && !self.is_finding_parameters())
                && self.stepper(pane).is_some_and(|other| other.revealed() > 0)
        };
        [Pane::Cosets, Pane::Designer, Pane::Decoder]
            .into_iter()
            .filter(has_a_say)
            .collect()
    }

    /// Whether a row of one pane would give away what another, which is being stepped, has yet
    /// to find.
    pub fn is_held_back(&self, pane: Pane, stage: &Stage, row: usize) -> bool {
        let is_unfinished = |stepper: &Stepper| !stepper.is_complete();
        pane != self.stepping()
            && self.stepper(self.stepping()).is_some_and(is_unfinished)
            && stage
                .table
                .finding(row)
                .is_some_and(|finding| self.is_hidden(finding))
    }

    /// The elements that the current row uses and makes, by their logarithms.
    pub fn lit_elements(&self) -> BTreeMap<usize, Use> {
        match self.focused().and_then(Stepper::current_row) {
            Some((stage, row))
                if !self.is_asking()
                    && self.shares_field()
                    && !self.is_held_back(self.focus(), stage, row) =>
            {
                stage.why(row).elements(self.field())
            }
            _ => BTreeMap::new(),
        }
    }

    /// The code, the field, the first root and the word order, as far as they matter here.
    pub fn context(&self) -> Vec<String> {
        let (shared, is_hidden) = (self.scene.code.as_ref(), |finding| self.is_hidden(finding));
        let Some(question) = self.scene.question(self.focus()) else {
            let field = Subfield::whole(self.field());
            return context(&field, shared, Relevant::FIELD, self.style(), is_hidden);
        };
        // The field's table and the cosets are where the shared code is edited, so they name it.
        let code = match question.scope() {
            Scope::Code(own, _) => Some(own),
            // A problem that was posed on its own has nothing to do with that code.
            _ if self.authored().is_some() => None,
            Scope::Cosets(_) if self.focus() == Pane::Cosets => shared,
            Scope::Field if self.focus().tasks().first() == Some(&question.task()) => shared,
            _ => None,
        };
        let mut parts = question.context(code, self.style(), is_hidden);
        // The code's name comes first. It holds n, k and t, which `find` may be asking for.
        let is_find = question.task() == tasks::find::TASK;
        if code.is_some() && (is_find || self.is_finding_parameters()) {
            parts[0] = "The code C".into();
        }
        parts
    }

    /// The preset's name and the place in it, such as "1(a) of 6", if one is open.
    pub fn origin(&self) -> Option<(&str, String)> {
        let (preset, index) = self
            .frame
            .preset
            .as_ref()
            .filter(|_| !self.frame.is_apart)?;
        let numbering = preset.numbering(*index);
        let mut place = numbering.label();
        // A paper's own numbers, such as 6.3, do not count its questions.
        if numbering.number == (numbering.question + 1).to_string() {
            place += &format!(" of {}", preset.question_count());
        }
        if self.frame.authored.is_none() {
            place += ", edited";
        }
        Some((&preset.name, place))
    }

    /// The focused pane's problem, as it stands on screen.
    pub fn problem(&self) -> Option<Problem> {
        let stepper = self.focused()?;
        let typed = stepper
            .question
            .to_problem(self.style())
            .with(Key::LAYOUT, stepper.layouts.names())
            .with(Key::ATTEMPT, self.attempt());
        Some(match self.authored() {
            Some(authored) => Problem {
                title: Some(self.title()).filter(|title| *title != stepper.question.heading()),
                inputs: typed.inputs,
                expect: Vec::new(),
                ..authored.problem.clone()
            },
            None => typed,
        })
    }
}
