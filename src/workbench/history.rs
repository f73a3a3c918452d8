//! Undo and redo. A past state is kept as the problems that rebuild it, never as its results.

use std::collections::VecDeque;
use std::sync::Arc;

use super::scene::Scene;
use super::state::Frame;
use super::stepper::Place;
use super::{Pane, State, Stepper};
use crate::decode::berlekamp_massey::Ties;
use crate::notation::Style;
use crate::problem::tasks::{Design, FieldTable};
use crate::problem::{ChosenCode, InputError, Problem, Topic};
use crate::working::Layouts;

const MOST_STATES: usize = 1000;
/// The most text that the past states may hold. A word or a matrix can be megabytes long.
const MOST_BYTES: usize = 64 << 20;

#[derive(Default)]
pub(super) struct History {
    undo: VecDeque<Record>,
    redo: Vec<Record>,
}

struct Record {
    frame: Frame,
    field: Problem,
    code: Option<Problem>,
    panes: [Option<PaneRecord>; 4],
}

#[derive(PartialEq)]
struct PaneRecord {
    problem: Arc<Problem>,
    is_on_shared_code: bool,
    /// The tied rows that were chosen, for a decoding and for the one beside it.
    ties: Vec<Ties>,
    layouts: Layouts,
    place: Place,
    cursor: Option<usize>,
}

impl History {
    /// Notes the state that an edit is about to replace.
    pub fn record(&mut self, state: &State) {
        self.redo.clear();
        self.undo.push_back(Record::of(state));
        let mut bytes: usize = self.undo.iter().map(Record::bytes).sum();
        while self.undo.len() > MOST_STATES || bytes > MOST_BYTES && self.undo.len() > 1 {
            bytes -= self.undo.pop_front().map_or(0, |oldest| oldest.bytes());
        }
    }

    /// The state before this one. `None` if there is none.
    pub fn undo(&mut self, present: &State) -> Option<Result<State, InputError>> {
        let past = self.undo.pop_back()?.rebuild(present);
        self.redo.extend(past.is_ok().then(|| Record::of(present)));
        Some(past)
    }

    pub fn redo(&mut self, present: &State) -> Option<Result<State, InputError>> {
        let undone = self.redo.pop()?.rebuild(present);
        self.undo
            .extend(undone.is_ok().then(|| Record::of(present)));
        Some(undone)
    }

    #[cfg(test)]
    pub fn bytes(&self) -> usize {
        self.undo.iter().chain(&self.redo).map(Record::bytes).sum()
    }
}

fn code_problem(scene: &Scene) -> Option<Problem> {
    let design = scene.code.clone().map(Design);
    design.map(|design| design.to_problem(Style::default()))
}

impl Record {
    fn of(state: &State) -> Self {
        let scene = &state.scene;
        Self {
            frame: state.frame.clone(),
            field: FieldTable(scene.field.clone()).to_problem(Style::default()),
            code: code_problem(scene),
            panes: Pane::ALL.map(|pane| scene.stepper(pane).map(PaneRecord::of)),
        }
    }

    fn bytes(&self) -> usize {
        let panes = self.panes.iter().flatten().map(|pane| &*pane.problem);
        let problems = panes.chain(&self.code);
        problems
            .flat_map(|problem| problem.inputs.values())
            .map(String::len)
            .sum()
    }

    /// What the present state has too is shared with it, so a search in another pane goes on.
    fn rebuild(self, present: &State) -> Result<State, InputError> {
        let code = match &self.code {
            own if *own == code_problem(&present.scene) => present.scene.code.clone(),
            Some(problem) => problem.pose()?.question.code().cloned(),
            None => None,
        };
        let field = self.field.pose()?.question.alphabet().field().clone();
        let mut steppers: [Option<Stepper>; 4] = Default::default();
        for (pane, record) in Pane::ALL.into_iter().zip(self.panes) {
            let rebuilt = record.map(|record| record.rebuild(present.stepper(pane), code.as_ref()));
            steppers[pane as usize] = rebuilt.transpose()?;
        }
        Ok(State {
            scene: Scene::new(field, code, steppers),
            frame: self.frame,
        })
    }
}

impl PaneRecord {
    fn of(stepper: &Stepper) -> Self {
        Self {
            problem: stepper.written(),
            is_on_shared_code: stepper.question.code().is_some(),
            ties: stepper.question.choices(),
            layouts: stepper.layouts,
            place: stepper.place,
            cursor: stepper.cursor,
        }
    }

    fn rebuild(
        self,
        present: Option<&Stepper>,
        code: Option<&ChosenCode>,
    ) -> Result<Stepper, InputError> {
        let moved = present.cloned().map(|mut stepper| {
            (stepper.place, stepper.cursor, stepper.is_asking) = (self.place, self.cursor, false);
            stepper
        });
        if let Some(unchanged) = moved.filter(|stepper| Self::of(stepper) == self) {
            return Ok(unchanged);
        }
        let question = self
            .problem
            .pose_on(code.filter(|_| self.is_on_shared_code))?
            .question;
        let question = question.with_choices(self.ties).unwrap_or(question);
        Ok(Stepper::new(
            question,
            self.layouts,
            self.place,
            self.cursor,
        ))
    }
}
