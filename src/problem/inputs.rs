//! A problem as it was typed.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{ChosenCode, Key, Question, Task, Written};
use crate::algebra::{MAX_FIELD_ORDER, Polynomial, Subfield};
use crate::notation::{Choice, Over, Printer, ReadError, Reader, Source, Style, Word};
use crate::working::{Layouts, Text, text};

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub task: Task,
    pub title: Option<String>,
    pub note: Option<String>,
    pub inputs: BTreeMap<Key, String>,
    pub expect: Vec<(String, Written)>,
}

/// What is wrong with one input, and at which of its bytes.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}: {message}", key.name())]
pub struct InputError {
    pub key: Key,
    pub message: String,
    pub span: Range<usize>,
}

/// A problem that has been read.
#[derive(Clone)]
pub struct Posed {
    pub question: Question,
    /// How it is printed.
    pub style: Style,
    /// How its digits were read.
    pub reading: Style,
    pub layouts: Layouts,
    /// What was decided on the user's behalf.
    pub remarks: Vec<Text>,
}

impl Problem {
    pub fn new(task: Task) -> Self {
        Self {
            task,
            title: None,
            note: None,
            inputs: BTreeMap::new(),
            expect: Vec::new(),
        }
    }

    pub fn with(mut self, key: Key, value: impl ToString) -> Self {
        self.inputs.insert(key, value.to_string());
        self
    }

    pub fn input(&self, key: Key) -> &str {
        self.inputs.get(&key).map_or("", String::as_str)
    }

    pub fn pose(&self) -> Result<Posed, InputError> {
        self.pose_within(MAX_FIELD_ORDER)
    }

    /// With a lower limit on fields, which is checked before one is built.
    pub fn pose_within(&self, largest_field: u32) -> Result<Posed, InputError> {
        let mut inputs = Inputs {
            largest_field,
            ..Inputs::new(self)
        };
        let style = Style {
            notation: inputs.optional(Key::Notation, Choice::read)?,
            order: inputs.choice(Key::Order)?,
            ascii: false,
        };
        inputs.reading = Style {
            notation: inputs.optional(Key::Read, Choice::read)?.or(style.notation),
            ..style
        };
        let question = (self.task.description().read)(&mut inputs)?;
        let layouts = inputs
            .optional(Key::Layout, Layouts::read)?
            .unwrap_or_default();
        question
            .admits(layouts)
            .map_err(|message| inputs.fault(Key::Layout, message))?;
        Ok(Posed {
            layouts,
            question,
            style,
            reading: inputs.reading,
            remarks: inputs.remarks,
        })
    }
}

impl Posed {
    pub fn printer(&self, ascii: bool) -> Printer {
        let style = self.question.adapt(Style {
            ascii,
            ..self.style
        });
        Printer::new(&self.question.alphabet(), style)
    }
}

impl Key {
    /// Places a fault in this input.
    pub(super) fn blame(self, error: ReadError) -> InputError {
        InputError {
            key: self,
            message: error.message,
            span: error.span,
        }
    }
}

/// A problem while it is being read.
pub(super) struct Inputs<'a> {
    problem: &'a Problem,
    pub reading: Style,
    pub remarks: Vec<Text>,
    pub largest_field: u32,
}

impl<'a> Inputs<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        Self {
            problem,
            reading: Style::default(),
            remarks: Vec::new(),
            largest_field: MAX_FIELD_ORDER,
        }
    }

    /// A blank input counts as not given.
    pub fn source(&self, key: Key) -> Option<Source<'a>> {
        Some(Source::new(self.problem.input(key)).trim()).filter(|source| !source.text.is_empty())
    }

    /// The input that says most about the problem's size.
    pub fn main_key(&self) -> Key {
        self.problem.task.keys()[0]
    }

    /// A fault of the input as a whole.
    pub fn fault(&self, key: Key, message: impl Into<String>) -> InputError {
        key.blame(Source::new(self.problem.input(key)).trim().error(message))
    }

    pub fn optional<T>(
        &self,
        key: Key,
        read: impl FnOnce(Source<'a>) -> Result<T, ReadError>,
    ) -> Result<Option<T>, InputError> {
        let value = self.source(key).map(read).transpose();
        value.map_err(|error| key.blame(error))
    }

    pub fn required<T>(
        &self,
        key: Key,
        read: impl FnOnce(Source<'a>) -> Result<T, ReadError>,
    ) -> Result<T, InputError> {
        let missing = || self.fault(key, format!("this is needed. {}", key.help()));
        self.optional(key, read)?.ok_or_else(missing)
    }

    pub fn choice<T: Choice + Default>(&self, key: Key) -> Result<T, InputError> {
        Ok(self.optional(key, T::read)?.unwrap_or_default())
    }

    pub fn reader(&self, alphabet: &Subfield, over: Over) -> Reader {
        Reader::new(alphabet, over, self.reading)
    }

    pub fn polynomial(&self, key: Key, alphabet: &Subfield) -> Result<Polynomial, InputError> {
        let reader = self.reader(alphabet, Over::Alphabet);
        self.required(key, |source| reader.polynomial_in_any_form(source))
    }

    pub fn word(&mut self, key: Key, code: &ChosenCode, length: usize) -> Result<Word, InputError> {
        let reader = Reader::new(
            code.block.alphabet(),
            Over::Alphabet,
            code.adapt(self.reading),
        );
        let word = self.required(key, |source| reader.word(source, length))?;
        if let Some(notation) = word.guessed {
            let remark = text!("The {} was read as {}.", key.name(), notation.description());
            self.remarks.push(remark);
        }
        Ok(word)
    }

    /// A word in which nothing may be erased.
    pub fn whole_word(
        &mut self,
        key: Key,
        code: &ChosenCode,
        length: usize,
    ) -> Result<Polynomial, InputError> {
        let word = self.word(key, code, length)?;
        if word.erasures.is_empty() {
            return Ok(word.symbols);
        }
        Err(self.fault(
            key,
            "only a word to decode can have erasures; fill in each ?",
        ))
    }
}
