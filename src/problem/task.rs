//! A kind of problem. Its description drives its command, its preset keys and its form.

use std::fmt;

use super::inputs::Inputs;
use super::key::Shape;
use super::tasks::TASKS;
use super::{InputError, Key, Question};
use crate::notation::{ReadError, Source, nearest};

/// Tasks of one name are the same task.
#[derive(Clone, Copy)]
pub struct Task(pub(super) &'static Description);

pub struct Description {
    pub name: &'static str,
    pub about: &'static str,
    /// The questions that it answers, by which `/` finds it. With none, it is found by `about`.
    pub asked_as: &'static [Wording],
    pub pane: Pane,
    pub purpose: Purpose,
    /// What the shell takes by position.
    pub arguments: &'static [Key],
    /// What it takes as flags, beside the conventions.
    pub options: &'static [Key],
    pub form_starts_with: Borrowed,
    /// Arguments as typed in a shell.
    pub examples: &'static [&'static str],
    pub(super) read: fn(&mut Inputs) -> Result<Question, InputError>,
}

/// One question that a task answers, in the words that papers use.
pub struct Wording {
    /// A plain phrase such as "Find a minimal polynomial".
    pub title: &'static str,
    /// A sentence on what the working shows.
    pub explanation: &'static str,
    /// Other phrases that mean this question.
    pub phrases: &'static [&'static str],
    /// The inputs that the question itself settles, such as an algorithm or a layout.
    pub sets: &'static [(Key, &'static str)],
    /// The inputs of its short form. With none, they are all of the task's that are not rare.
    pub asks: &'static [Key],
    /// Whether it is offered before anything is typed.
    pub is_common: bool,
}

impl Wording {
    pub const PLAIN: Self = Self {
        title: "",
        explanation: "",
        phrases: &[],
        sets: &[],
        asks: &[],
        is_common: false,
    };
}

/// What a task's form takes over from the code and the field that are on show.
#[derive(Clone, Copy)]
pub enum Borrowed {
    Everything,
    Only(&'static [Key]),
}

/// What someone wants of a command, by which `--help` groups them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Fields,
    Codes,
    Words,
    ErrorRates,
}

/// The place of a task in the workbench.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Field,
    Cosets,
    Designer,
    Decoder,
}

impl Task {
    pub const ALL: &[Self] = TASKS;

    pub fn description(self) -> &'static Description {
        self.0
    }

    pub fn name(self) -> &'static str {
        self.0.name
    }

    pub fn pane(self) -> Pane {
        self.0.pane
    }

    pub fn names() -> Vec<&'static str> {
        Self::ALL.iter().map(|task| task.name()).collect()
    }

    pub fn read(source: Source) -> Result<Self, ReadError> {
        let (source, names) = (source.trim(), Self::names());
        let typed = source.text.to_lowercase();
        let task = Self::ALL.iter().find(|task| task.name() == typed);
        task.copied().ok_or_else(|| {
            let guess = nearest(&typed, names.iter().copied());
            source.error(format!(
                "{} is not one of {}{guess}",
                source.quoted(),
                names.join(", ")
            ))
        })
    }

    /// The input of which each word makes a problem, and which can so come from a file.
    pub fn streamed_key(self) -> Option<Key> {
        let last = self.0.arguments.last().copied();
        last.filter(|key| matches!(key.shape(), Shape::EachWord))
    }

    pub fn keys(self) -> Vec<Key> {
        [self.0.arguments, self.0.options, &Key::CONVENTIONS].concat()
    }
}

impl PartialEq for Task {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Eq for Task {}

impl fmt::Debug for Task {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}
