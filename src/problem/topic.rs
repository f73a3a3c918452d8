//! What every kind of question can do.
//!
//! A method has a default only where that is right for any question that does not say otherwise.

use std::any::Any;

use super::fresh::{Changes, Dealer};
use super::tasks::CosetTable;
use super::{ChosenCode, Key, Problem, Question, Relevant, Statement, Task};
use crate::algebra::{Field, Subfield};
use crate::codes::Bits;
use crate::decode::{Reception, Ties};
use crate::notation::{Printer, Style, to_ascii};
use crate::progress::Monitor;
use crate::working::{Layout, Layouts, Stage, Text, Value, Variant, Working};

/// The results for scripts and for `expect`, each under its key in JSON.
pub type Answer = Vec<(&'static str, Value)>;

pub trait Topic: Any + Send + Sync {
    fn task(&self) -> Task;

    /// GF(q), inside the problem's largest field.
    fn alphabet(&self) -> Subfield;

    /// False if its arithmetic is in no field, so that `alphabet` serves only for printing.
    fn has_alphabet(&self) -> bool {
        true
    }

    fn scope(&self) -> Scope<'_>;

    fn workload(&self) -> Workload;

    /// The conventions that make a difference to it.
    fn conventions(&self) -> Relevant;

    /// A title of a few words, which gives nothing away.
    fn heading(&self) -> String;

    /// The question as a paper would put it, with its givens.
    fn statement(&self) -> Statement;

    fn answer(&self) -> Answer;

    /// Its last stage is the answer as a person reads it.
    fn working(&self, layouts: Layouts) -> Working;

    /// The task and its own inputs, as someone would type them.
    fn restate(&self, printer: &Printer) -> Problem;

    /// New values for some of its inputs, which make another problem of the same kind.
    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes>;

    /// The slips that an entry of its answer invites, if no row of its Working holds that entry.
    fn slips(&self, _key: &str) -> Vec<Variant> {
        Vec::new()
    }

    /// The layouts that make a difference to its Working.
    fn layouts(&self) -> Vec<Layout> {
        Vec::new()
    }

    /// Does the search, if it has one, that `answer` and `working` would otherwise do unwatched.
    fn search(&self, _monitor: &Monitor) {}

    /// For the workbench: shows its Working as soon as there is one, and may go on to fill it.
    fn explore(&self, layouts: Layouts, monitor: &Monitor, show: &dyn Fn(Working)) {
        self.search(monitor);
        show(self.working(layouts));
    }

    /// Whether a search that is stopped still has an answer.
    fn keeps_partial_result(&self) -> bool {
        self.workload().effort == Effort::Anytime
    }

    /// The problem that a row of its Working stands for, if it lists things to choose from.
    fn offer(&self, _stage: &Stage, _row: usize) -> Option<Problem> {
        None
    }

    /// The same question in another field of the same order, if it has a meaning there.
    fn in_field(&self, _field: &Field, _style: Style) -> Option<Question> {
        None
    }

    /// The choices among equals that were made with `t`: its own, and those of any Working beside it.
    fn choices(&self) -> Vec<Ties> {
        Vec::new()
    }

    /// `None` if it has no such choices to make.
    fn with_choices(&self, _choices: Vec<Ties>) -> Option<Question> {
        None
    }

    /// For a simulation: the number and the decoding of the first trial that went wrong at this row's
    /// point, or else at any.
    fn wrong_trial(&self, _row: usize) -> Option<(u64, Question)> {
        None
    }

    fn as_bit_decoding(&self) -> Option<&dyn BitDecoding> {
        None
    }

    /// Whether the answer is "no", for the exit status.
    fn is_negative(&self) -> bool {
        false
    }

    fn code(&self) -> Option<&ChosenCode> {
        match self.scope() {
            Scope::Code(chosen, _) => Some(chosen),
            _ => None,
        }
    }

    /// The style nearest to this one in which its inputs read back.
    fn reading(&self, style: Style) -> Style {
        self.code().map_or(style, |chosen| chosen.reading(style))
    }

    /// The style in which its words are shown.
    fn adapt(&self, style: Style) -> Style {
        self.code().map_or(style, |chosen| chosen.adapt(style))
    }

    /// A problem that poses this question again, to be shown in this style.
    fn to_problem(&self, style: Style) -> Problem {
        let (alphabet, reading) = (self.alphabet(), self.reading(style));
        let mut typed = self.restate(&Printer::new(&alphabet, self.adapt(reading)));
        // It goes into forms, where α cannot be typed. A spec is in ASCII already.
        for (_, text) in typed
            .inputs
            .iter_mut()
            .filter(|(key, _)| **key != Key::CODE)
        {
            *text = to_ascii(text);
        }
        typed
            .in_conventions(&alphabet, reading)
            .shown_as(style.notation)
    }
}

/// What a question shares with the other panes of the workbench.
pub enum Scope<'a> {
    Code(&'a ChosenCode, &'a dyn AboutCode),
    Trellis(&'a super::TrellisCode),
    Cosets(&'a CosetTable),
    Field,
    /// It says nothing of the field or the code that the others show.
    Nothing,
}

/// A question on a linear block code.
pub trait AboutCode {
    /// The same question on another code, with its symbols as they stand on a screen in `style`.
    /// The error is a clause that says what does not fit.
    fn with_code(&self, code: &ChosenCode, style: Style) -> Result<Moved, Text>;
}

/// A decoding of bits or of soft values, which can be edited one at a time.
pub trait BitDecoding {
    fn algorithm(&self) -> super::tasks::Algorithm;

    fn reception(&self) -> &Reception;

    fn sent(&self) -> Option<&Bits>;

    /// The codeword that it finds, unless it fails.
    fn codeword(&self) -> Option<Bits>;

    /// The sizes of the groups in which its word is written, which repeat.
    fn groups(&self) -> Vec<usize>;

    /// The error says why its algorithm cannot take that.
    fn with_reception(&self, reception: Reception, sent: Option<Bits>) -> Result<Question, String>;

    /// The same decoding of a random codeword, with so many errors, or else as many as suit it.
    fn with_random_errors(
        &self,
        errors: Option<usize>,
        rng: &mut crate::codes::random::Rng,
    ) -> Result<Question, String>;

    /// By the next algorithm that can take its word, if there is one.
    fn by_next_algorithm(&self) -> Option<(super::tasks::Algorithm, Question)>;
}

/// A question that has been moved to another code.
pub struct Moved {
    pub question: Question,
    /// A sentence for each part of it that had to change or go.
    pub losses: Vec<Text>,
}

impl Moved {
    pub fn whole(topic: impl Topic) -> Self {
        Self {
            question: Question::new(topic),
            losses: Vec::new(),
        }
    }
}

/// How large a question is, by which it gets its own thread, or is refused on a shared login.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Workload {
    /// The greatest length or degree in it.
    pub length: usize,
    pub effort: Effort,
}

/// In the order of how little control there is over the wait.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    Instant,
    /// It can be cut short, and then has no result.
    Search,
    /// It can be cut short, and keeps what it has found by then.
    Anytime,
    /// It may take more than a moment, and cannot be cut short.
    Long,
}

impl Workload {
    pub fn instant(length: usize) -> Self {
        Self {
            length,
            effort: Effort::Instant,
        }
    }

    /// Of at least this effort, if the condition holds.
    pub fn raised_if(mut self, condition: bool, effort: Effort) -> Self {
        if condition {
            self.effort = self.effort.max(effort);
        }
        self
    }

    /// That of building a code and dividing by its generator.
    pub fn of_code(code: &ChosenCode) -> Self {
        Self::instant(code.block.length()).raised_if(code.is_large(), Effort::Long)
    }
}
