//! The workbench: a state, and the actions that change it.

use std::ops::Deref;
use std::sync::Arc;

use super::controls::{self, Change};
use super::history::History;
use super::practice::Practice;
use super::revision::Revision;
use super::state::Frame;
use super::stepper::Place;
use super::{Action, Edit, Limits, Pane, State, navigation};
use crate::notation::{Choice, Style, Tone};
use crate::problem::{Files, InputError, Key, Posed, Preset, PresetError, Problem};
use crate::working::{Layout, Layouts, Text, text};

const EXAMPLE: (&str, usize) = ("reed-solomon", 2);

/// It dereferences to its [`State`], which answers all that the views ask.
pub struct Workbench {
    pub(super) state: State,
    pub(super) history: History,
    /// What the last action has to say. The next one clears it.
    notice: Option<Text>,
    pub practice: Practice,
    pub revision: Option<Revision>,
    pub limits: Limits,
}

impl Deref for Workbench {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl Workbench {
    pub fn of_problem(problem: &Problem, posed: Posed, ascii: bool) -> Self {
        Self::starting(State::new(problem, posed, ascii))
    }

    pub fn of_preset(preset: Preset, index: usize, ascii: bool) -> Result<Self, PresetError> {
        let warning = preset.warning();
        let mut workbench = Self::starting(State::of_preset(Arc::new(preset), index, ascii)?);
        workbench.warn(warning);
        Ok(workbench)
    }

    /// The worked example that a newcomer sees first.
    pub fn example(ascii: bool) -> Result<Self, PresetError> {
        Self::of_preset(Preset::load(EXAMPLE.0)?, EXAMPLE.1, ascii)
    }

    pub(super) fn starting(state: State) -> Self {
        Self {
            state,
            history: History::default(),
            notice: None,
            practice: Practice::default(),
            revision: None,
            limits: Limits::default(),
        }
    }

    /// From now on only quick work is taken on, and no file is read or written.
    pub fn restrict(&mut self) {
        self.limits = Limits::Restricted;
        self.limits.cap_searches(&self.state);
    }

    pub fn notice(&self) -> Option<&Text> {
        self.notice.as_ref()
    }

    pub fn say(&mut self, notice: Text) {
        self.notice = Some(notice.toned(Tone::Label));
    }

    pub fn refuse(&mut self, reason: Text) {
        self.notice = Some(reason.toned(Tone::Bad));
    }

    pub fn act(&mut self, action: Action) {
        self.notice = None;
        let (focus, state) = (self.focus(), &mut self.state);
        match action {
            Action::Step(step) => navigation::step(self, step),
            Action::Select(direction) => state.change_focused(|stepper| {
                stepper.select(direction.apply(stepper.current().unwrap_or(0), 1));
            }),
            Action::SelectRow(row) => state.change_focused(|stepper| stepper.select(row)),
            Action::MoveTo(item) => state.change_focused(|stepper| stepper.cursor = Some(item)),
            Action::ToggleAscii => state.frame.style.ascii ^= true,
            Action::Move(direction, distance) => {
                let cursor = state
                    .strip(focus)
                    .map(|strip| strip.moved(direction, distance));
                state.change_focused(|stepper| stepper.cursor = cursor);
            }
            Action::Edit(edit) => self.edit(edit),
            Action::Focus(pane) => state.frame.focus = pane,
            Action::NextPane(direction) => state.frame.focus = focus.next(direction),
            Action::NextNotation => {
                let notation = state.printer(focus).notation().next();
                state.frame.style.notation = Some(notation);
                self.say(text!(
                    "Elements are now written as {}.",
                    notation.description()
                ));
            }
            Action::NextOrder => state.frame.style.order = state.style().order.next(),
            Action::NextLayout => self.next_layout(),
            Action::Stop => state.change_focused(|stepper| stepper.job.stop()),
            Action::NextProblem(direction) => navigation::next_problem(self, direction),
            Action::Undo => match self.history.undo(&self.state) {
                Some(past) => {
                    self.return_to(past, text!("The last change is undone. Ctrl-R redoes it."))
                }
                None => self.say(text!("There is nothing to undo.")),
            },
            Action::Redo => match self.history.redo(&self.state) {
                Some(undone) => self.return_to(undone, text!("The change is made again.")),
                None => self.say(text!("There is nothing to redo.")),
            },
        }
    }

    pub fn open_preset(&mut self, preset: Arc<Preset>, index: usize) -> Result<(), PresetError> {
        let warning = preset.warning();
        self.commit(State::of_preset(preset, index, self.style().ascii)?);
        self.warn(warning);
        Ok(())
    }

    fn warn(&mut self, warning: Option<String>) {
        if let Some(warning) = warning {
            self.say(Text::plain(&warning));
        }
    }

    /// Takes the open preset's new text. The place stays, as does a problem that has been edited.
    pub fn reload(&mut self, loaded: Result<Preset, PresetError>) {
        navigation::reload(self, loaded);
    }

    /// Takes a new question, which the student's lines on the last one have nothing to do with.
    pub fn ask(&mut self, problem: &Problem) -> Result<(), InputError> {
        self.take(problem)?;
        if !problem.inputs.contains_key(&Key::ATTEMPT) {
            self.write_attempt("");
        }
        Ok(())
    }

    /// Poses a problem and puts it in its pane. Several words become the parts of one question.
    pub fn take(&mut self, problem: &Problem) -> Result<(), InputError> {
        let mut each = self.limits.pose_each(problem)?;
        let problem = &problem.with_files(Files::here(self.limits.is_restricted()))?;
        match each.pop() {
            Some((_, posed)) if each.is_empty() => {
                self.submit(posed);
                if let Some(attempt) = problem.inputs.get(&Key::ATTEMPT) {
                    self.write_attempt(attempt);
                    self.say(text!("P opens your working, with its marks."));
                }
            }
            _ => {
                let opened = Preset::of_words(problem)
                    .and_then(|words| self.open_preset(Arc::new(words), 0));
                opened.unwrap_or_else(|error| self.refuse(Text::plain(&error.to_string())));
            }
        }
        Ok(())
    }

    /// Puts a problem in its pane, at its start. The other panes keep what still fits.
    pub(super) fn submit(&mut self, posed: Posed) {
        let style = Style {
            ascii: self.style().ascii,
            ..posed.style
        };
        let change = Change {
            remarks: posed.remarks,
            layouts: Some(posed.layouts),
            ..Change::to(posed.question).at(Place::START).with_focus()
        };
        self.apply(change, style);
    }

    /// Takes up what the current row offers. Says whether it offers anything.
    pub fn adopt(&mut self) -> bool {
        let Some(problem) = self.offer() else {
            return false;
        };
        match self.limits.pose(&problem) {
            Ok(mut posed) => {
                let name = posed.question.code().map(|code| code.name());
                posed.remarks.push(text!(
                    "Every pane has changed to {}. u goes back.",
                    name.unwrap_or_default()
                ));
                self.submit(posed);
            }
            Err(error) => self.refuse(text!("Not adopted: {}.", error.message)),
        }
        true
    }

    fn edit(&mut self, edit: Edit) {
        let pane = match edit {
            Edit::NextAlgorithm | Edit::Compare => Pane::Decoder,
            Edit::Send => Pane::Designer,
            _ => self.focus(),
        };
        match controls::of(pane).edit(self, edit) {
            Ok(change) => self.apply(change, self.style()),
            Err(reason) => self.refuse(reason),
        }
    }

    fn apply(&mut self, change: Change, style: Style) {
        if let Some(reason) = self.limits.refusal(&change.question) {
            return self.refuse(text!("Not changed: {}.", reason));
        }
        let focus = match change.takes_focus {
            true => change.question.task().pane(),
            false => self.focus(),
        };
        let old = &self.state.frame;
        let is_other_kind = |(preset, index): &(Arc<Preset>, usize)| {
            let on_other_code = change.question.code() != self.state.scene.code.as_ref();
            preset.problem(*index).task != change.question.task() || on_other_code
        };
        let is_posed = change.place == Some(Place::START) && change.takes_focus;
        let leaves_preset = is_posed && old.preset.as_ref().is_some_and(is_other_kind);
        let old_task = self.focused().map(|stepper| stepper.question.task());
        let is_new_question = is_posed && old_task != Some(change.question.task());
        let (mut scene, mut losses) = self.state.scene.with(change.question, change.place, style);
        // Someone who asks a new question expects the earlier ones to give way.
        if is_new_question {
            losses.clear();
        }
        if let Some(layouts) = change.layouts {
            scene.set_layouts(focus, layouts);
        }
        let frame = Frame {
            focus,
            stepping: focus,
            style,
            preset: old.preset.clone(),
            is_apart: old.is_apart || leaves_preset,
            authored: None,
            attempt: match is_new_question {
                true => Arc::default(),
                false => old.attempt.clone(),
            },
        };
        self.commit(State { scene, frame });
        let remarks = change.remarks.into_iter().chain(losses);
        if let Some(notice) = remarks.reduce(|all, next| all.then(text!(" {}", next))) {
            self.say(notice);
        }
    }

    /// The stage on show starts again.
    fn next_layout(&mut self) {
        let pane = self.focus();
        let Some(stepper) = self
            .focused()
            .filter(|stepper| !stepper.question.layouts().is_empty())
        else {
            return self.say(text!("This working has only the one layout."));
        };
        let layout = stepper.next_layout();
        let (stage, is_complete) = (stepper.current_stage(), stepper.is_complete());
        self.state
            .scene
            .set_layouts(pane, Layouts::from_iter(layout));
        self.state.change_focused(|stepper| {
            let last = stepper.working().stages().len().saturating_sub(1);
            let start = stepper.working().start_of(stage.min(last));
            stepper.place = match stepper.revealed() {
                _ if is_complete => Place::At {
                    revealed: usize::MAX,
                    selected: Some(start),
                },
                0 => Place::START,
                _ => Place::after(start + 1),
            };
        });
        self.say(text!(
            "The layout is now {}.",
            layout.map_or("the usual one", Layout::description)
        ));
    }

    /// Goes to a new state, from which undo comes back.
    pub(super) fn commit(&mut self, state: State) {
        self.history.record(&self.state);
        self.switch_to(state);
        self.notice = None;
    }

    fn return_to(&mut self, rebuilt: Result<State, InputError>, notice: Text) {
        match rebuilt {
            Ok(state) => {
                self.switch_to(state);
                self.say(notice);
            }
            Err(error) => self.refuse(text!(
                "That state could not be rebuilt: {}.",
                error.to_string()
            )),
        }
    }

    /// ASCII belongs to the terminal and not to the problem, so it stays as it is.
    fn switch_to(&mut self, mut state: State) {
        self.state.scene.stop_stale(&state.scene);
        state.frame.style.ascii = self.style().ascii;
        self.practice.reset();
        self.limits.cap_searches(&state);
        self.state = state;
    }
}
