//! `decode`: from a received word, or its syndromes, to a verdict.

mod method;
mod read;

use std::collections::BTreeSet;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

pub use method::Method;
pub use read::DESCRIPTION;

use super::typed_word;
use crate::algebra::{Polynomial, Subfield, Watch};
use crate::codes::Encoding;
use crate::codes::distance::Distance;
use crate::decode::berlekamp_massey::Ties;
use crate::decode::{Correction, Failure, Received, Source, Status};
use crate::notation::{Choice, Over, Printer};
use crate::problem::{Answer, ChosenCode, Key, Problem, Task, Topic};
use crate::working::tables::comparison::{self, Entrant};
use crate::working::tables::{self, Case};
use crate::working::{Layout, Layouts, Text, Value, Working};
use method::Solved;

/// What is to be decoded, and how.
#[derive(Clone)]
pub struct Setting {
    pub code: ChosenCode,
    pub received: Received,
    pub sent: Option<Polynomial>,
    pub method: Method,
    pub encoding: Encoding,
    pub ties: Ties,
}

#[derive(Clone)]
pub struct Decode {
    setting: Setting,
    /// The decoding that is stepped beside this one.
    rival: Option<Box<Decode>>,
    /// Decoded when first needed, so that checking a form does not decode.
    solved: Arc<OnceLock<Solved>>,
}

impl Setting {
    /// By the code's usual method.
    pub fn of_word(code: &ChosenCode, word: Polynomial, sent: Option<Polynomial>) -> Self {
        Self {
            code: code.clone(),
            received: Received::from_word(word),
            sent,
            method: Method::usual(code),
            encoding: Encoding::default(),
            ties: Ties::new(),
        }
    }
}

impl Decode {
    /// The error says why the method cannot take this code or this word.
    pub fn new(setting: Setting) -> Result<Self, String> {
        setting.method.admits(&setting.code, &setting.received)?;
        Ok(Self {
            setting,
            rival: None,
            solved: Arc::default(),
        })
    }

    pub fn beside(self, rival: Option<Self>) -> Self {
        Self {
            rival: rival.map(Box::new),
            ..self
        }
    }

    /// The same decodings of another word.
    pub fn with_received(
        &self,
        received: &Received,
        sent: Option<&Polynomial>,
    ) -> Result<Self, String> {
        let decode = Self::new(Setting {
            received: received.clone(),
            sent: sent
                .filter(|sent| self.setting.code.block.contains(sent))
                .cloned(),
            ties: Ties::new(),
            ..self.setting.clone()
        })?;
        let rival = self
            .rival()
            .map(|rival| rival.with_received(received, sent));
        Ok(decode.beside(rival.transpose()?))
    }

    pub fn with_ties(&self, ties: Ties) -> Self {
        Self {
            setting: Setting {
                ties,
                ..self.setting.clone()
            },
            rival: self.rival.clone(),
            solved: Arc::default(),
        }
    }

    /// How many errors it is sure to correct, as far as a brief search can tell.
    pub fn capacity(&self) -> usize {
        let Setting { code, method, .. } = &self.setting;
        if let Some(code) = code.with_zeros().filter(|_| *method != Method::Table) {
            return code.run().capacity();
        }
        if code.block.dimension() == 0 {
            return code.block.length();
        }
        let watch = Watch::default();
        watch.stop_after(Duration::from_secs(1));
        (Distance::of(&code.block, &watch).lower - 1) / 2
    }

    pub fn setting(&self) -> &Setting {
        &self.setting
    }

    pub fn rival(&self) -> Option<&Self> {
        self.rival.as_deref()
    }

    pub fn verdict(&self) -> &Result<Correction, Failure> {
        match self.solved() {
            Solved::Algebraic(case) => &case.decoding.verdict,
            Solved::Table(_, verdict) => verdict,
        }
    }

    fn solved(&self) -> &Solved {
        self.solved.get_or_init(|| Solved::of(&self.setting))
    }

    pub fn status(&self) -> Status {
        Status::of(self.verdict(), self.setting.sent.as_ref())
    }

    fn own_working(&self, layouts: Layouts) -> Working {
        match self.solved() {
            Solved::Algebraic(case) => tables::decoding::working(&Arc::new(Case {
                layouts,
                ..(**case).clone()
            })),
            Solved::Table(leaders, _) => {
                let word = self.setting.received.word().unwrap_or_default();
                tables::by_table::working(leaders, &word, self.status(), layouts)
            }
        }
    }

    fn entrant(&self, other: &Self, layouts: Layouts) -> Entrant<'_> {
        let Setting { code, method, .. } = &self.setting;
        let label = match code.name() {
            _ if *code == other.setting.code => method.name().into(),
            name if name == other.setting.code.name() => code.spec.clone(),
            name => name,
        };
        Entrant {
            label,
            working: self.own_working(layouts),
            verdict: self.verdict(),
            redundancy: code.block.length() - code.block.dimension(),
        }
    }
}

impl Topic for Decode {
    fn task(&self) -> Task {
        Task::Decode
    }

    fn alphabet(&self) -> Subfield {
        self.setting.code.block.alphabet().clone()
    }

    fn answer(&self) -> Answer {
        let Setting {
            code,
            received,
            encoding,
            ..
        } = &self.setting;
        let correction = self.verdict().as_ref().ok();
        let codeword = correction.and_then(|correction| correction.codeword.as_ref());
        let message = codeword.map(|codeword| code.block.message(codeword, *encoding));
        let [syndromes, locator, evaluator] = match self.solved() {
            Solved::Algebraic(case) => [
                case.decoding.syndromes.values[..].into(),
                case.decoding
                    .locator
                    .as_ref()
                    .map(|found| &found.polynomial)
                    .into(),
                case.decoding
                    .formula
                    .as_ref()
                    .map(|found| &found.evaluator)
                    .into(),
            ],
            Solved::Table(leaders, _) => {
                let syndrome = leaders
                    .code()
                    .syndrome(&received.word().unwrap_or_default());
                [
                    Value::Elements(syndrome.into(), Over::Alphabet),
                    Value::Blank,
                    Value::Blank,
                ]
            }
        };
        vec![
            ("status", Text::plain(self.status().name()).into()),
            (
                "failure",
                self.verdict()
                    .as_ref()
                    .err()
                    .map(|failure| Text::plain(failure.name()))
                    .into(),
            ),
            ("syndromes", syndromes),
            ("locator", locator),
            ("evaluator", evaluator),
            (
                "errors",
                correction
                    .map(|found| Value::Errors(found.errors[..].into()))
                    .into(),
            ),
            (
                "codeword",
                codeword
                    .map(|word| Value::word(word.clone(), code.block.length()))
                    .into(),
            ),
            (
                "message",
                message
                    .map(|word| Value::word(word, code.block.dimension()))
                    .into(),
            ),
        ]
    }

    fn working(&self, layouts: Layouts) -> Working {
        match self.rival() {
            Some(rival) => {
                comparison::working([self.entrant(rival, layouts), rival.entrant(self, layouts)])
            }
            None => self.own_working(layouts),
        }
    }

    fn layouts(&self) -> Vec<Layout> {
        self.setting.method.layouts(self.alphabet().order())
    }

    fn restate(&self, printer: &Printer) -> Problem {
        let Setting {
            code,
            received,
            sent,
            method,
            encoding,
            ..
        } = &self.setting;
        let (length, erasures) = (code.block.length(), &received.erasures);
        let mut problem = Problem::new(self.task())
            .with(Key::Code, &code.spec)
            .with(Key::Encoding, encoding.name());
        if *method != Method::usual(code) {
            problem = problem.with(Key::Algorithm, method.name());
        }
        if let Some(sent) = sent {
            problem = problem.with(
                Key::Sent,
                typed_word(printer, sent, length, &BTreeSet::new()),
            );
        }
        let rival = self.rival().map(Self::setting);
        if let Some(rival) = rival {
            problem = problem.with(
                Key::Compare,
                if rival.code == *code {
                    rival.method.name()
                } else {
                    &rival.code.spec
                },
            );
        }
        match &received.source {
            Source::Word(word) => {
                problem.with(Key::Word, typed_word(printer, word, length, erasures))
            }
            Source::Syndromes(own) => {
                let values = match rival.map(|rival| &rival.received.source) {
                    Some(Source::Syndromes(more)) if more.len() > own.len() => more,
                    _ => own,
                };
                let positions: Vec<String> = erasures.iter().map(usize::to_string).collect();
                let values = Value::from(&values[..]).print(printer, usize::MAX);
                problem
                    .with(Key::Syndromes, values)
                    .with(Key::Erasures, positions.join(" "))
            }
        }
    }

    fn heading(&self) -> String {
        match self.rival() {
            Some(_) => "Two decodings, side by side".into(),
            None => format!("Decode by {}", self.setting.method.title()),
        }
    }

    fn code(&self) -> Option<&ChosenCode> {
        Some(&self.setting.code)
    }

    fn is_negative(&self) -> bool {
        self.verdict().is_err()
    }

    fn is_slow(&self) -> bool {
        let Setting { code, method, .. } = &self.setting;
        let redundancy = code.block.length() - code.block.dimension();
        let has_long_table =
            *method == Method::Table && redundancy as u32 * self.alphabet().order().ilog2() > 14;
        has_long_table || super::is_large(code) || self.rival().is_some_and(Topic::is_slow)
    }
}
