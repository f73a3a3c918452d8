//! `decode` and `check` for a list of words that is not a linear code.

use std::sync::Arc;

use super::read::{ERASURES, read_erasures};
use super::{Algorithm, DecoderOptions, TASK, answer};
use crate::algebra::Polynomial;
use crate::codes::WordList;
use crate::codes::channel::random_symbol;
use crate::decode::nearest::Nearest;
use crate::decode::{Received, Source, Status};
use crate::notation::{Choice, Style};
use crate::problem::AnyCode;
use crate::problem::tasks::prelude::*;
use crate::problem::tasks::typed_word;
use crate::working::Value;
use crate::working::tables::decoders::nearest::{self, Outcome, received_exhibit};

#[derive(Clone)]
pub struct ListedWord {
    /// `decode` or `check`.
    task: Task,
    code: AnyCode,
    list: Arc<WordList>,
    received: Received,
    sent: Option<Polynomial>,
}

impl ListedWord {
    pub(in crate::problem) fn read(
        inputs: &mut Inputs,
        code: AnyCode,
    ) -> Result<Question, InputError> {
        let AnyCode::Nonlinear(_, list) = code.clone() else {
            return Err(inputs.fault(Key::CODE, code.lack_of_matrices().unwrap_or_default()));
        };
        let task = inputs.problem().task;
        let received = match task == TASK {
            true => {
                refuse_other_methods(inputs)?;
                let mut word = inputs.any_word(Key::WORD, &code)?;
                let style = code.adapt(inputs.reading);
                word.erasures
                    .extend(read_erasures(inputs, style, list.length())?);
                Received {
                    source: Source::Word(word.symbols),
                    erasures: word.erasures,
                }
            }
            false => Received::from_word(inputs.any_whole_word(Key::WORD, &code)?),
        };
        let sent = inputs
            .source(Key::SENT)
            .map(|_| inputs.any_whole_word(Key::SENT, &code));
        let sent = sent.transpose()?;
        if sent
            .as_ref()
            .is_some_and(|sent| !list.contains(&sent.padded(list.length())))
        {
            let message = "this is not in the list, so it cannot have been sent";
            return Err(inputs.fault(Key::SENT, message));
        }
        Ok(Question::new(Self {
            task,
            code,
            list,
            received,
            sent,
        }))
    }

    fn nearest(&self) -> Nearest {
        Nearest::in_list(&self.list, &self.received)
    }

    fn is_decoding(&self) -> bool {
        self.task == TASK
    }
}

fn refuse_other_methods(inputs: &Inputs) -> Result<(), InputError> {
    let named = inputs.optional(Key::ALGORITHM, Algorithm::read)?;
    let other = named.filter(|&named| named != Algorithm::Nearest);
    let mut keys = [
        Key::SYNDROMES,
        Key::COMPARE,
        super::SOFT,
        Key::TAIL,
        Key::RATE,
        Key::ITERATIONS,
    ]
    .into_iter()
    .chain(DecoderOptions::KEYS);
    let is_set = |&key: &Key| inputs.source(key).is_some_and(|source| source.text != "no");
    match other.map(|_| Key::ALGORITHM).or(keys.find(is_set)) {
        Some(key) => Err(inputs.fault(
            key,
            "these words are not a linear code, so they have no syndromes or cosets, and are \
             decoded only by nearest; leave this out",
        )),
        None => Ok(()),
    }
}

impl Topic for ListedWord {
    fn task(&self) -> Task {
        self.task
    }

    fn alphabet(&self) -> Subfield {
        self.list.alphabet().clone()
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Nothing
    }

    fn workload(&self) -> Workload {
        Workload::instant(self.list.length())
    }

    fn conventions(&self) -> Relevant {
        Relevant::NONE
    }

    fn heading(&self) -> String {
        match self.is_decoding() {
            true => format!("Decode by {}", Algorithm::Nearest.title()),
            false => "Check whether the word is a codeword".into(),
        }
    }

    fn statement(&self) -> Statement {
        let question = match self.is_decoding() {
            true => text!(
                "Decode the received word $r$ by {}.",
                Algorithm::Nearest.title()
            ),
            false => text!("Is the word $r$ a codeword of $C$?"),
        };
        let word = received_exhibit(&self.received, self.list.length());
        let statement = self.code.introduction().asking(question).given(word);
        match self.received.erasures.is_empty() {
            true => statement,
            false => statement.asking(super::erasure_marks()),
        }
    }

    fn answer(&self) -> Answer {
        if !self.is_decoding() {
            return vec![("is_codeword", Value::Truth(!self.is_negative()))];
        }
        let verdict = self
            .nearest()
            .verdict(&self.received, self.list.alphabet().field());
        let status = Status::of(&verdict, self.sent.as_ref());
        answer(
            &super::Solved::bare(verdict),
            status,
            self.list.length(),
            Value::Blank,
        )
    }

    fn working(&self, _: Layouts) -> Working {
        if !self.is_decoding() {
            return nearest::membership(&self.list, &self.received);
        }
        let outcome = Outcome {
            received: &self.received,
            length: self.list.length(),
            nearest: &self.nearest(),
            sent: self.sent.as_ref(),
            linear: None,
        };
        nearest::working(&self.list, &outcome)
    }

    fn restate(&self, printer: &Printer) -> Problem {
        let length = self.list.length();
        let word = received_exhibit(&self.received, length).value;
        let problem = Problem::new(self.task)
            .with(Key::CODE, self.code.spec())
            .with(Key::WORD, word.print(printer, usize::MAX));
        match &self.sent {
            Some(sent) => problem.with(
                Key::SENT,
                typed_word(printer, sent, length, &Default::default()),
            ),
            None => problem,
        }
    }

    fn reading(&self, style: Style) -> Style {
        self.code.reading(style)
    }

    fn adapt(&self, style: Style) -> Style {
        self.code.adapt(style)
    }

    /// A codeword with one symbol drawn afresh, and as many erasures as before.
    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        let (words, length) = (self.list.words(), self.list.length());
        let mut symbols = words[dealer.among(0..words.len())].clone();
        symbols[dealer.among(0..length)] = random_symbol(self.list.alphabet(), 0, &mut dealer.rng);
        let received = Received {
            source: Source::Word(Polynomial::new(symbols)),
            erasures: super::random_erasures(self.received.erasures.len(), length, dealer),
        };
        let word = received_exhibit(&received, length)
            .value
            .print(&dealer.printer, usize::MAX);
        let cleared = [ERASURES, Key::SENT].map(|key| (key, String::new()));
        Some(
            cleared
                .into_iter()
                .filter(|_| self.is_decoding())
                .chain([(Key::WORD, word)])
                .collect(),
        )
    }

    fn is_negative(&self) -> bool {
        let nearest = self.nearest();
        match self.is_decoding() {
            true => nearest.codewords.len() > 1,
            false => nearest.distance > 0,
        }
    }
}
