//! A problem once it has been read: typed, valid, and ready to answer.

use std::ops::Deref;

use super::tasks::{Check, Codes, CosetTable, Decode, Design, Encode, FieldTable};
use super::{ChosenCode, Problem, Task};
use crate::algebra::Subfield;
use crate::notation::{Printer, Style};
use crate::working::{Value, Working};

/// The results by name, in the order in which they are printed.
pub type Answer = Vec<(&'static str, Value)>;

/// What every kind of question can do.
pub trait Topic {
    fn task(&self) -> Task;

    /// GF(q), inside the problem's largest field.
    fn alphabet(&self) -> Subfield;

    fn answer(&self) -> Answer;

    fn working(&self) -> Working;

    /// The task and its own inputs, as someone would type them.
    fn restate(&self, printer: &Printer) -> Problem;

    /// What is asked, in a few words that give nothing away.
    fn heading(&self) -> String;

    fn code(&self) -> Option<&ChosenCode> {
        None
    }

    /// Whether the answer is "no", for the exit status.
    fn is_negative(&self) -> bool {
        false
    }
}

#[derive(Clone)]
pub enum Question {
    Field(FieldTable),
    Cosets(CosetTable),
    Codes(Codes),
    Design(Design),
    Encode(Encode),
    Check(Check),
    Decode(Decode),
}

impl Deref for Question {
    type Target = dyn Topic;

    fn deref(&self) -> &Self::Target {
        match self {
            Self::Field(topic) => topic,
            Self::Cosets(topic) => topic,
            Self::Codes(topic) => topic,
            Self::Design(topic) => topic,
            Self::Encode(topic) => topic,
            Self::Check(topic) => topic,
            Self::Decode(topic) => topic,
        }
    }
}

impl Question {
    /// A problem that poses this question again, written in this style.
    pub fn to_problem(&self, style: Style) -> Problem {
        let alphabet = self.alphabet();
        self.restate(&Printer::new(&alphabet, style))
            .in_conventions(&alphabet, style)
    }
}
