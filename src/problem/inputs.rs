//! A problem as it was typed.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{AnyCode, ChosenCode, CodeSpec, Key, Question, Statement, Task, Written};
use crate::algebra::{MAX_FIELD_ORDER, Polynomial, PrimePower, Subfield};
use crate::codes::Encoding;
use crate::notation::numbers::read_count;
use crate::notation::{
    Choice, CountFrom, Notation, Over, Printer, ReadError, Reader, Source, Style,
};
use crate::working::{Layouts, Text, text};

const QUOTES_ADVICE: &str = "put quotes round a word or a polynomial that has spaces in it";

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub task: Task,
    pub title: Option<String>,
    /// What is asked, in its author's words.
    pub question: Option<String>,
    /// If it is a part: what its whole question says first, in its author's words.
    pub stem: Option<String>,
    /// For the solution, as it may give that away.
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
            question: None,
            stem: None,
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

    /// Its input that may hold several words, and each of those.
    fn words(&self) -> Option<(Key, Vec<Source<'_>>)> {
        let key = self.task.streamed_key()?;
        let words = Source::new(self.input(key)).pieces(|c| c == '|');
        (words.len() > 1).then_some((key, words))
    }

    /// A problem for each of its words, if it has several. Else it is the only one.
    pub fn words_apart(&self) -> Vec<Self> {
        match self.words() {
            Some((key, words)) => words
                .iter()
                .map(|word| self.clone().with(key, word.text))
                .collect(),
            None => vec![self.clone()],
        }
    }

    /// Poses the problem of each word. A fault is placed in the text that holds them all.
    pub fn pose_each(
        &self,
        pose: impl Fn(&Self) -> Result<Posed, InputError>,
    ) -> Result<Vec<(Self, Posed)>, InputError> {
        let Some((key, words)) = self.words() else {
            return Ok(vec![(self.clone(), pose(self)?)]);
        };
        if self.inputs.contains_key(&Key::ATTEMPT) {
            let attempt = Source::new(self.input(Key::ATTEMPT));
            return Err(Key::ATTEMPT
                .blame(attempt.error("this is the working for one word, so give only one")));
        }
        // A shell splits an unquoted word at its spaces, and its pieces must not pass for words.
        let is_piece = |word: &&Source| {
            word.text.starts_with(['+', '-']) || word.text.ends_with(['+', '-', ','])
        };
        if let Some(piece) = words.iter().find(is_piece) {
            return Err(
                key.blame(piece.error(format!("this looks like part of a word; {QUOTES_ADVICE}")))
            );
        }
        let placed = |mut error: InputError, word: &Source| {
            if error.key != key {
                return error;
            }
            if words.iter().all(|word| word.text.len() <= 4) {
                error.message +=
                    &format!("; if these are the symbols of one word, {QUOTES_ADVICE}");
            }
            key.blame(word.slice(error.span).error(error.message))
        };
        let each = |(problem, word): (Self, &Source)| {
            let posed = pose(&problem).map_err(|error| placed(error, word))?;
            Ok((problem, posed))
        };
        self.words_apart()
            .into_iter()
            .zip(&words)
            .map(each)
            .collect()
    }

    /// The question in its author's words if there are any, with the givens.
    pub fn statement(&self, question: &Question) -> Statement {
        let mut statement = question.statement();
        if self.question.is_none() && self.stem.is_none() {
            return statement;
        }
        // The author's words take the place of ours, but the givens stay.
        let mut opening = statement.opening.take().unwrap_or_default();
        opening.question = self.stem.as_deref().map(Text::authored).unwrap_or_default();
        statement.opening = Some(opening);
        statement.question = self
            .question
            .as_deref()
            .map_or(statement.question, Text::authored);
        statement
    }

    pub fn pose(&self) -> Result<Posed, InputError> {
        self.pose_within(MAX_FIELD_ORDER)
    }

    /// With a code that has been built already from this problem's spec and conventions.
    pub fn pose_on(&self, code: Option<&ChosenCode>) -> Result<Posed, InputError> {
        let mut inputs = Inputs::new(self);
        inputs.code = code;
        inputs.pose()
    }

    /// With a lower limit on fields, which is checked before one is built.
    pub fn pose_within(&self, largest_field: u32) -> Result<Posed, InputError> {
        let mut inputs = Inputs::new(self);
        inputs.largest_field = largest_field;
        inputs.pose()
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
    /// The problem's code, if it has been built already.
    pub code: Option<&'a ChosenCode>,
    /// The notation that the look of the last word decided.
    pub habit: Option<Notation>,
    /// Whether its code is made of several, so that a modulus need not be meant for each of them.
    pub has_several_codes: bool,
    /// The alphabets that have been built, each with its order and that of its field.
    pub alphabets: Vec<([PrimePower; 2], Subfield)>,
}

impl<'a> Inputs<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        Self {
            problem,
            reading: Style::default(),
            remarks: Vec::new(),
            largest_field: MAX_FIELD_ORDER,
            code: None,
            habit: None,
            has_several_codes: false,
            alphabets: Vec::new(),
        }
    }

    pub fn pose(&mut self) -> Result<Posed, InputError> {
        let style = Style {
            notation: self.optional(Key::NOTATION, Choice::read)?,
            order: self.choice(Key::ORDER)?,
            count_from: self.optional(Key::COUNT_FROM, Choice::read)?,
            ..Style::default()
        };
        self.reading = Style {
            notation: self.optional(Key::READ, Choice::read)?.or(style.notation),
            ..style
        };
        let question = (self.problem.task.description().read)(self)?;
        self.check_fields_named(&question)?;
        if style.counting() == CountFrom::One && question.adapt(style).counting() == CountFrom::Zero
        {
            self.remarks.push(text!(
                "The positions of a polynomial code are the exponents of $x$, so here they still \
                 count from 0. Add 1 to a position to count it from 1."
            ));
        }
        let layouts = self
            .optional(Key::LAYOUT, Layouts::read)?
            .unwrap_or_default();
        question
            .admits(layouts)
            .map_err(|message| self.fault(Key::LAYOUT, message))?;
        Ok(Posed {
            layouts,
            question,
            style,
            reading: self.reading,
            remarks: std::mem::take(&mut self.remarks),
        })
    }

    /// Says once what was decided on the user's behalf.
    pub fn remark(&mut self, remark: Text) {
        if !self.remarks.contains(&remark) {
            self.remarks.push(remark);
        }
    }

    pub fn problem(&self) -> &'a Problem {
        self.problem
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

    pub fn any_code(&mut self) -> Result<AnyCode, InputError> {
        match self.code {
            Some(built) => Ok(AnyCode::Linear(built.clone())),
            None => CodeSpec::read(self, Key::CODE),
        }
    }

    /// For a task that takes convolutional and sparse codes too.
    pub fn code_of_any_kind(&mut self) -> Result<AnyCode, InputError> {
        match self.code {
            Some(built) => Ok(AnyCode::Linear(built.clone())),
            None => CodeSpec::read_any(self, Key::CODE),
        }
    }

    pub fn linear_code(&mut self) -> Result<ChosenCode, InputError> {
        let code = self.any_code()?.into_linear();
        code.map_err(|reason| self.fault(Key::CODE, reason))
    }

    pub fn with_known_matrices(&self, code: ChosenCode) -> Result<ChosenCode, InputError> {
        let known = self.optional(Key::KNOWN, super::quantities::read_list)?;
        Ok(known
            .filter(|known| super::quantities::prerequisite::has_both_matrices(&code, known))
            .and_then(|_| code.with_written_matrices())
            .unwrap_or(code))
    }

    /// Refuses the first of these inputs that is given, as nothing would heed it.
    pub fn refuse_given(&self, keys: &[Key], reason: &str) -> Result<(), InputError> {
        let is_given = |&&key: &&Key| self.source(key).is_some_and(|source| source.text != "no");
        keys.iter().find(is_given).map_or(Ok(()), |&key| {
            Err(self.fault(key, format!("{reason}; leave it out")))
        })
    }

    pub fn threads(&self) -> Result<Option<usize>, InputError> {
        self.optional(Key::THREADS, |source| match read_count(source)? {
            count @ 1..=1024 => Ok(count),
            _ => Err(source.error("threads run from 1 to the limit of 1024")),
        })
    }

    pub fn reader(&self, alphabet: &Subfield, over: Over) -> Reader {
        Reader::new(alphabet, over, self.reading)
    }

    /// Says from which end it was read, if it was given by its coefficients.
    pub fn polynomial(&mut self, key: Key, alphabet: &Subfield) -> Result<Polynomial, InputError> {
        let reader = self.reader(alphabet, Over::Alphabet);
        let polynomial = self.required(key, |source| reader.polynomial_in_any_form(source))?;
        self.note_variables(self.source(key));
        let order = self
            .source(key)
            .and_then(|source| reader.order_of_coefficients(source));
        self.remarks.extend(order.map(|order| {
            text!(
                "The coefficients of the {} were read with the {} power of $x$ first.",
                key.name(),
                order.adjective()
            )
        }));
        Ok(polynomial)
    }

    pub fn encoding(&self, code: &ChosenCode) -> Result<Encoding, InputError> {
        match self.choice(Key::ENCODING)? {
            Encoding::Values if !code.takes_values() => Err(self.fault(
                Key::ENCODING,
                "only a grs code has points at which the message can be the values; a polynomial \
                 code keeps its message with systematic",
            )),
            encoding => Ok(encoding),
        }
    }
}
