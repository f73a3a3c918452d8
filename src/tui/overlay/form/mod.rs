//! A short form for one question, checked at every key.

mod blank;
mod blanks;
mod kind_typing;
mod preview;
mod stack_entry;
mod view;

use blank::{Editor, Origin, Subject};
use blanks::{Blanks, Fault, Understood};
use crossterm::event::{Event, KeyCode};
use kind_typing::Meaning;
use ratatui::layout::Rect;

use super::{Hint, Overlay, Reply, key_of};
use crate::problem::{Outline, Problem, Suggestion, Task};
use crate::tui::canvas::Canvas;
use crate::tui::keys::Key::{Control, Plain};
use crate::workbench::{Workbench, draft, draft_of_outline};
use crate::working::Text;

pub struct Form {
    title: String,
    /// What the palette said of the question.
    explanation: Option<Text>,
    blanks: Blanks,
    /// As they were at first, for Ctrl-R.
    initial: Blanks,
    focus: usize,
    shows_all: bool,
    /// Whether Enter leads through the blanks one by one, as it does for a new question.
    is_guided: bool,
    /// The letters that have been typed to choose a kind of code.
    kind_typed: String,
    checked: Result<Understood, Fault>,
}

impl Form {
    pub fn task_on_show(workbench: &Workbench) -> Task {
        let pane = workbench.focus();
        workbench
            .stepper(pane)
            .map_or(pane.tasks()[0], |stepper| stepper.question.task())
    }

    /// For a change to what is on show. It starts at what is missing, or else at the word or message.
    pub fn new(task: Task, workbench: &Workbench) -> Self {
        let (title, draft) = (task.description().about, draft(workbench, task));
        let mut form = Self::of(title, &Outline::of(task), &draft, workbench);
        let word = task
            .streamed_key()
            .filter(|&key| !draft.input(key).is_empty());
        let word = word.and_then(|key| form.blanks.place_of(Subject::Input(key)));
        let missing = form.checked.as_ref().err().map(Fault::blank);
        form.focus_on(missing.or(word).unwrap_or(0));
        form
    }

    /// For a new question. It keeps what was typed in an earlier form that was not finished.
    pub fn asking(
        suggestion: &Suggestion,
        outline: &Outline,
        earlier: Option<Self>,
        workbench: &Workbench,
    ) -> Self {
        let mut form = Self::of(
            &suggestion.title,
            outline,
            &draft_of_outline(workbench, outline),
            workbench,
        );
        form.explanation = Some(suggestion.explanation.clone());
        form.is_guided = true;
        // What was typed for one kind of code does not belong in a question on another.
        let suits = |earlier: &Self| {
            outline
                .code_kind
                .is_none_or(|kind| earlier.blanks.code_kind() == Some(kind))
        };
        if let Some(earlier) = earlier.filter(suits) {
            form.blanks.inherit(&earlier.blanks);
            form.check(workbench);
        }
        form.focus_on(0);
        form
    }

    fn of(title: &str, outline: &Outline, draft: &Problem, workbench: &Workbench) -> Self {
        let mut blanks = Blanks::new(outline, draft);
        Self {
            title: title.into(),
            explanation: None,
            checked: blanks.check(workbench.limits, 0),
            initial: blanks.clone(),
            blanks,
            focus: 0,
            shows_all: false,
            is_guided: false,
            kind_typed: String::new(),
        }
    }

    fn check(&mut self, workbench: &Workbench) {
        self.checked = self.blanks.check(workbench.limits, self.focus);
    }

    /// The places of the blanks that are in sight.
    fn shown(&self) -> Vec<usize> {
        let at_fault = self.checked.as_ref().err().map(Fault::blank);
        let is_shown = |&place: &usize| {
            let blank = &self.blanks.all[place];
            let is_wanted = blank.is_asked || place == self.focus || Some(place) == at_fault;
            self.shows_all || is_wanted || !blank.is_empty()
        };
        self.blanks.in_use().filter(is_shown).collect()
    }

    fn focus_on(&mut self, place: usize) {
        self.blanks.all[self.focus].set_focused(false);
        self.focus = place;
        self.kind_typed.clear();
        let blank = &mut self.blanks.all[place];
        if blank.is_stale {
            blank.clear();
        }
        blank.set_focused(true);
    }

    /// Going down from the last blank brings the further options into sight.
    fn move_down(&mut self) {
        self.shows_all |= self.shown().last() == Some(&self.focus);
        let next = self.shown().into_iter().find(|&place| place > self.focus);
        self.focus_on(next.unwrap_or(0));
    }

    fn move_up(&mut self) {
        let shown = self.shown();
        let previous = shown.iter().rfind(|&&place| place < self.focus);
        self.focus_on(previous.or(shown.last()).copied().unwrap_or(0));
    }

    /// The blank to which Enter goes on, unless it is time to solve.
    fn next_to_fill(&self) -> Option<usize> {
        let (all, current) = (&self.blanks.all, &self.blanks.all[self.focus]);
        let has_alternative = current.is_alternative() && !current.is_empty();
        let wants_a_look = |&place: &usize| {
            let blank = &all[place];
            let is_settled = matches!(blank.editor, Editor::Choice(_))
                || blank.origin == Origin::ChosenQuestion
                || blank.is_stale && matches!(blank.subject, Subject::Input(key) if key.is_rare())
                || has_alternative && blank.is_alternative();
            place > self.focus && blank.is_asked && !is_settled
        };
        self.blanks
            .in_use()
            .find(wants_a_look)
            .filter(|_| self.is_guided)
    }

    fn solve(&mut self, workbench: &mut Workbench) -> Reply {
        if self.checked.is_ok() {
            let taken = match self.is_guided {
                true => workbench.ask(&self.blanks.problem()),
                false => workbench.take(&self.blanks.problem()),
            };
            match taken {
                Ok(()) => return Reply::Close,
                Err(error) => self.checked = Err(self.blanks.fault(error)),
            }
        }
        let at_fault = self.checked.as_ref().err().map(Fault::blank);
        if let Some(place) = at_fault.filter(|&place| place != self.focus) {
            self.focus_on(place);
        }
        Reply::Stay
    }

    /// The focus goes to the first of the further options, so that they come into sight.
    fn toggle_options(&mut self) {
        let before = self.shown();
        self.shows_all ^= true;
        let is_input = |&place: &usize| matches!(self.blanks.all[place].subject, Subject::Input(_));
        let first_new = self
            .shown()
            .into_iter()
            .filter(is_input)
            .find(|place| !before.contains(place));
        let is_further = !self.blanks.all[self.focus].is_asked;
        if let Some(place) = first_new.or(is_further.then_some(0)) {
            self.focus_on(place);
        }
    }

    fn edit(&mut self, event: &Event, workbench: &Workbench) {
        let is_on_kind = self.blanks.all[self.focus].subject == Subject::CodeKind;
        let typed = match (event, key_of(event)) {
            (Event::Paste(pasted), _) => Some(pasted.clone()),
            (_, Some(Plain(KeyCode::Char(' ')))) if self.kind_typed.is_empty() => None,
            (_, Some(Plain(KeyCode::Char(letter)))) => Some(letter.into()),
            _ => None,
        };
        match typed.filter(|_| is_on_kind) {
            Some(typed) => self.type_on_kind(&typed),
            None => {
                self.kind_typed.clear();
                if !self.blanks.all[self.focus].handle(event) {
                    return;
                }
            }
        }
        // Another kind of code has other blanks to be led through.
        self.is_guided |= is_on_kind;
        self.blanks.changed(self.focus);
        self.check(workbench);
    }

    fn type_on_kind(&mut self, typed: &str) {
        self.kind_typed += typed;
        let Editor::Choice(chooser) = &mut self.blanks.all[self.focus].editor else {
            return;
        };
        let (kind, meaning) = kind_typing::read(&self.kind_typed, chooser.chosen);
        chooser.chosen = kind;
        if meaning == Meaning::FirstValue {
            let value = Event::Paste(std::mem::take(&mut self.kind_typed));
            self.move_down();
            self.blanks.all[self.focus].handle(&value);
        }
    }
}

impl Overlay for Form {
    fn handle(&mut self, event: &Event, workbench: &mut Workbench) -> Reply {
        let key = key_of(event);
        if let Editor::Stack(stack) = &mut self.blanks.all[self.focus].editor {
            match key {
                Some(Plain(code @ (KeyCode::Up | KeyCode::Down)))
                    if stack.step(code == KeyCode::Down) =>
                {
                    return Reply::Stay;
                }
                Some(Plain(KeyCode::Enter)) if stack.takes_enter() => {
                    stack.handle(event);
                    return Reply::Stay;
                }
                _ => {}
            }
        }
        match key {
            Some(Plain(KeyCode::Esc)) => return Reply::SetAside,
            Some(Control('s')) => return self.solve(workbench),
            Some(Plain(KeyCode::Enter)) => match self.next_to_fill() {
                Some(place) => self.focus_on(place),
                None => return self.solve(workbench),
            },
            Some(Plain(KeyCode::Down | KeyCode::Tab)) => self.move_down(),
            Some(Plain(KeyCode::Up | KeyCode::BackTab)) => self.move_up(),
            Some(Control('o')) => self.toggle_options(),
            Some(Control('r')) => {
                self.blanks = self.initial.clone();
                self.focus_on(0);
                self.check(workbench);
            }
            _ => self.edit(event, workbench),
        }
        Reply::Stay
    }

    fn draw(&mut self, canvas: &mut Canvas, area: Rect, workbench: &Workbench) {
        view::draw(self, canvas, area, workbench);
    }

    fn hints(&self) -> Vec<Hint> {
        let editor = &self.blanks.all[self.focus].editor;
        let mut hints = match editor {
            Editor::Stack(stack) if stack.takes_enter() => {
                vec![("Enter", "new row"), ("Tab", "next"), ("Ctrl-S", "solve")]
            }
            _ if self.next_to_fill().is_some() => vec![("Enter", "next"), ("Ctrl-S", "solve")],
            _ => vec![("Enter", "solve")],
        };
        if matches!(editor, Editor::Choice(_)) {
            hints.push(("← →", "choose"));
        }
        let options = if self.shows_all {
            "fewer options"
        } else {
            "more options"
        };
        hints.extend([
            ("↑ ↓", "move"),
            ("Ctrl-O", options),
            ("Ctrl-R", "reset"),
            ("Esc", "back"),
        ]);
        hints
    }
}
