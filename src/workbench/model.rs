//! The state of the workbench, its actions, and undo.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use super::controls::{self, Change};
use super::scene::Scene;
use super::sheet::Place;
use super::{Action, Direction, Edit, Pane, Sheet, Step, Strip};
use crate::algebra::{Field, Subfield};
use crate::notation::{Choice, Printer, Style, Tone};
use crate::problem::{Key, Posed, Preset, PresetError, Problem, Task};
use crate::working::{Finding, Stage, Text, Use, text};

const MAX_UNDO: usize = 1000;
const EXAMPLE: (&str, usize) = ("reed-solomon", 2);

pub struct Workbench {
    state: State,
    undo: VecDeque<State>,
    redo: Vec<State>,
    /// What the last action has to say. The next one clears it.
    notice: Option<Text>,
}

#[derive(Clone)]
struct State {
    scene: Scene,
    focus: Pane,
    /// The pane whose results the others must not give away.
    stepping: Pane,
    style: Style,
    /// The preset that is open, and the index of its problem.
    preset: Option<(Arc<Preset>, usize)>,
    /// Dropped by the first edit, after which it may no longer be true.
    introduction: Option<Introduction>,
}

#[derive(Clone)]
struct Introduction {
    pane: Pane,
    title: Option<String>,
    paragraphs: Vec<Text>,
}

impl State {
    fn new(problem: &Problem, posed: Posed, ascii: bool) -> Self {
        let (pane, style) = (
            Pane::of(problem.task),
            Style {
                ascii,
                ..posed.style
            },
        );
        let note = problem.note.as_deref().map(Text::plain);
        Self {
            scene: Scene::around(posed.question, style),
            focus: pane,
            stepping: pane,
            style,
            preset: None,
            introduction: Some(Introduction {
                pane,
                title: problem.title.clone(),
                paragraphs: note.into_iter().chain(posed.remarks).collect(),
            }),
        }
    }

    fn of_preset(preset: Arc<Preset>, index: usize, ascii: bool) -> Result<Self, PresetError> {
        let state = Self::new(preset.problem(index), preset.pose(index)?, ascii);
        Ok(Self {
            preset: Some((preset, index)),
            ..state
        })
    }
}

impl Workbench {
    pub fn of_problem(problem: &Problem, posed: Posed, ascii: bool) -> Self {
        Self::starting(State::new(problem, posed, ascii))
    }

    pub fn of_preset(preset: Preset, index: usize, ascii: bool) -> Result<Self, PresetError> {
        State::of_preset(Arc::new(preset), index, ascii).map(Self::starting)
    }

    /// The worked example that a newcomer sees first.
    pub fn example(ascii: bool) -> Result<Self, PresetError> {
        Self::of_preset(Preset::load(EXAMPLE.0)?, EXAMPLE.1, ascii)
    }

    fn starting(state: State) -> Self {
        Self {
            state,
            undo: VecDeque::new(),
            redo: Vec::new(),
            notice: None,
        }
    }

    pub fn focus(&self) -> Pane {
        self.state.focus
    }

    pub fn stepping(&self) -> Pane {
        self.state.stepping
    }

    pub fn style(&self) -> Style {
        self.state.style
    }

    pub fn field(&self) -> &Field {
        &self.state.scene.field
    }

    pub fn sheet(&self, pane: Pane) -> Option<&Sheet> {
        self.state.scene.sheet(pane)
    }

    pub fn notice(&self) -> Option<&Text> {
        self.notice.as_ref()
    }

    pub fn printer(&self, pane: Pane) -> Printer {
        let alphabet = self.sheet(pane).map(|sheet| sheet.question.alphabet());
        Printer::new(
            &alphabet.unwrap_or_else(|| Subfield::whole(self.field())),
            self.style(),
        )
    }

    pub fn strip(&self, pane: Pane) -> Option<Strip<'_>> {
        controls::of(pane).strip(self)
    }

    /// Whether the Working that is being stepped has yet to reach this result.
    pub fn is_hidden(&self, finding: Finding) -> bool {
        self.sheet(self.stepping())
            .is_some_and(|sheet| sheet.hides(finding))
    }

    /// Whether a row of one pane would give away what another, which is being stepped, has yet to find.
    pub fn is_held_back(&self, pane: Pane, stage: &Stage, row: usize) -> bool {
        let is_stepping_elsewhere = pane != self.stepping()
            && self
                .sheet(self.stepping())
                .is_some_and(|sheet| !sheet.is_complete());
        is_stepping_elsewhere
            && stage
                .table
                .finding(row)
                .is_some_and(|finding| self.is_hidden(finding))
    }

    /// The elements that the current row uses and makes, by their logarithms.
    pub fn lit_elements(&self) -> BTreeMap<usize, Use> {
        match self.sheet(self.focus()).and_then(Sheet::current_row) {
            Some((stage, row)) if !self.is_held_back(self.focus(), stage, row) => {
                stage.why(row).elements(self.field())
            }
            _ => BTreeMap::new(),
        }
    }

    /// The code, the field, the first root and the word order.
    pub fn context(&self) -> Vec<String> {
        let scene = &self.state.scene;
        crate::problem::context(&scene.field, scene.code.as_ref(), self.style(), |finding| {
            self.is_hidden(finding)
        })
    }

    /// "reed-solomon 3/5", if a preset is open.
    pub fn origin(&self) -> Option<(&str, String)> {
        let (preset, index) = self.state.preset.as_ref()?;
        let edited = if self.state.introduction.is_none() {
            ", edited"
        } else {
            ""
        };
        Some((
            &preset.name,
            format!("{}/{}{edited}", index + 1, preset.problems().len()),
        ))
    }

    /// The focused problem's title, and what there is to say before its first row.
    pub fn introduction(&self) -> (String, &[Text]) {
        let own = self
            .state
            .introduction
            .as_ref()
            .filter(|own| own.pane == self.focus());
        let heading = || {
            self.sheet(self.focus())
                .map(|sheet| sheet.question.heading())
        };
        let title = own.and_then(|own| own.title.clone()).or_else(heading);
        (
            title.unwrap_or_default(),
            own.map_or(&[], |own| &own.paragraphs),
        )
    }

    /// The inputs with which a form for this task starts.
    pub fn draft(&self, task: Task) -> Problem {
        let scene = &self.state.scene;
        let mut draft = Problem::new(task);
        for pane in [Pane::Cosets, Pane::of(task)] {
            draft.inputs.extend(
                scene
                    .question(pane)
                    .map(|question| question.to_problem(self.style()).inputs)
                    .unwrap_or_default(),
            );
        }
        if let Some(chosen) = &scene.code {
            draft = draft.with(Key::Code, &chosen.spec);
        }
        draft.inputs.retain(|key, _| task.keys().contains(key));
        draft
    }

    pub(super) fn scene(&self) -> &Scene {
        &self.state.scene
    }

    pub fn act(&mut self, action: Action) {
        self.notice = None;
        let focus = self.focus();
        match action {
            Action::Step(step) => self.step(step),
            Action::Select(direction) => self.change_sheet(|sheet| sheet.select(direction)),
            Action::Move(direction, distance) => {
                let cursor = self
                    .strip(focus)
                    .map(|strip| strip.moved(direction, distance));
                self.change_sheet(|sheet| sheet.cursor = cursor);
            }
            Action::Edit(edit) => self.edit(edit),
            Action::Focus(pane) => self.state.focus = pane,
            Action::NextPane(direction) => self.state.focus = focus.next(direction),
            Action::NextNotation => {
                let notation = self.printer(focus).notation().next();
                self.state.style.notation = Some(notation);
                self.say(text!(
                    "Elements are now written as {}.",
                    notation.description()
                ));
            }
            Action::NextOrder => self.state.style.order = self.style().order.next(),
            Action::NextProblem(direction) => self.next_problem(direction),
            Action::Undo => match self.undo.pop_back() {
                Some(state) => self.redo.push(std::mem::replace(&mut self.state, state)),
                None => self.say(text!("There is nothing to undo.")),
            },
            Action::Redo => match self.redo.pop() {
                Some(state) => self
                    .undo
                    .push_back(std::mem::replace(&mut self.state, state)),
                None => self.say(text!("There is nothing to redo.")),
            },
        }
    }

    /// Starts afresh on another problem.
    pub fn open(&mut self, problem: &Problem, posed: Posed) {
        self.commit(State::new(problem, posed, self.style().ascii));
    }

    pub fn open_preset(&mut self, preset: Arc<Preset>, index: usize) -> Result<(), PresetError> {
        self.commit(State::of_preset(preset, index, self.style().ascii)?);
        Ok(())
    }

    /// Puts a form's problem in its pane, at its start. The other panes keep what still fits.
    pub fn submit(&mut self, posed: Posed) {
        let style = Style {
            ascii: self.style().ascii,
            ..posed.style
        };
        let change = Change {
            remarks: posed.remarks,
            ..Change::to(posed.question).at(Place::START).with_focus()
        };
        self.apply(change, style);
    }

    pub fn say(&mut self, notice: Text) {
        self.notice = Some(notice.toned(Tone::Label));
    }

    fn refuse(&mut self, reason: Text) {
        self.notice = Some(reason.toned(Tone::Bad));
    }

    fn change_sheet(&mut self, change: impl FnOnce(&mut Sheet)) {
        if let Some(sheet) = self.state.scene.sheet_mut(self.state.focus) {
            change(sheet);
        }
    }

    fn step(&mut self, step: Step) {
        self.state.stepping = self.focus();
        let is_complete = self.sheet(self.focus()).is_some_and(Sheet::is_complete);
        if is_complete && step == Step::Row(Direction::Forward) {
            let next = if self.state.preset.is_some() {
                ", and n opens the next problem"
            } else {
                ""
            };
            self.say(text!("This working is complete. Home replays it{}.", next));
        }
        self.change_sheet(|sheet| sheet.step(step));
    }

    fn edit(&mut self, edit: Edit) {
        let pane = match edit {
            Edit::NextAlgorithm => Pane::Decoder,
            Edit::Send => Pane::Designer,
            _ => self.focus(),
        };
        match controls::of(pane).edit(self, edit) {
            Ok(change) => self.apply(change, self.style()),
            Err(reason) => self.refuse(reason),
        }
    }

    fn apply(&mut self, change: Change, style: Style) {
        let focus = if change.takes_focus {
            Pane::of(change.question.task())
        } else {
            self.focus()
        };
        let (scene, refit) = self.state.scene.with(change.question, change.place, style);
        self.commit(State {
            scene,
            focus,
            stepping: focus,
            style,
            preset: self.state.preset.clone(),
            introduction: None,
        });
        let remarks = change.remarks.into_iter().chain(refit);
        if let Some(notice) = remarks.reduce(|all, next| all.then(text!(" ")).then(next)) {
            self.say(notice);
        }
    }

    fn commit(&mut self, state: State) {
        if self.undo.len() == MAX_UNDO {
            self.undo.pop_front();
        }
        self.undo
            .push_back(std::mem::replace(&mut self.state, state));
        self.redo.clear();
        self.notice = None;
    }

    /// A problem that cannot be read is passed over, and its fault is shown.
    fn next_problem(&mut self, direction: Direction) {
        let Some((preset, index)) = self.state.preset.clone() else {
            return self.say(text!("No preset is open; o opens one."));
        };
        let mut fault = None;
        let mut others = direction
            .beyond(index)
            .take_while(|&other| other < preset.problems().len());
        let opened = others.any(|other| {
            let result = self.open_preset(preset.clone(), other);
            result
                .map_err(|error| fault = fault.take().or(Some(error)))
                .is_ok()
        });
        match fault {
            Some(error) => self.refuse(text!("Passed over {}", error.to_string())),
            None if opened => {}
            None => {
                let end = if direction == Direction::Forward {
                    "last"
                } else {
                    "first"
                };
                self.say(text!(
                    "This is the preset's {} problem; o opens another preset.",
                    end
                ));
            }
        }
    }
}
