//! The decoding of a word of a linear block code, as a question: its answer and its Working.

use std::collections::BTreeSet;

use super::read::{ERASURES, TASK};
use super::{Algorithm, Decode, DecodingInputs, answer, random_erasures, statement};
use crate::algebra::Element;
use crate::decode::Source;
use crate::decode::berlekamp_massey::Ties;
use crate::notation::{Choice, Style};
use crate::problem::Effort;
use crate::problem::generate::damaged;
use crate::problem::quantities::prerequisite;
use crate::problem::tasks::prelude::*;
use crate::problem::tasks::typed_word;
use crate::working::tables::decoders::comparison;
use crate::working::tables::indexed;
use crate::working::{Layout, Value};

impl Topic for Decode {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        self.setting.code.block.alphabet().clone()
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Code(&self.setting.code, self)
    }

    fn workload(&self) -> Workload {
        let DecodingInputs {
            code, algorithm, ..
        } = &self.setting;
        let is_rival_long = self
            .rival()
            .is_some_and(|rival| rival.workload().effort == Effort::Long);
        Workload::of_code(code).raised_if(algorithm.is_slow(code) || is_rival_long, Effort::Long)
    }

    fn conventions(&self) -> Relevant {
        let uses_zeros = |decode: &Self| {
            !matches!(
                decode.setting.algorithm,
                Algorithm::Table | Algorithm::Meggitt | Algorithm::Nearest | Algorithm::Trap
            )
        };
        Relevant::of_code(
            &self.setting.code,
            uses_zeros(self) || self.rival().is_some_and(uses_zeros),
        )
    }

    fn statement(&self) -> Statement {
        statement::of(self)
    }

    fn reading(&self, style: Style) -> Style {
        let own = self.setting.code.reading(style);
        self.rival().map_or(own, |rival| rival.reading(own))
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        // Erasures are kept where they are the point of the working, and then stand alone.
        let is_by_erasures = matches!(
            self.setting.algorithm,
            Algorithm::Table | Algorithm::Nearest
        );
        let erased = if is_by_erasures {
            self.setting.received.erasures.len()
        } else {
            0
        };
        let typical = self.typical_error(&mut dealer.rng);
        let errors = match &typical {
            Some(error) => error.weight(),
            None if erased > 0 => self.capacity().saturating_sub(erased),
            None => match self.verdict().as_ref().map(|found| found.errors.len()) {
                Ok(count) if (1..=self.capacity()).contains(&count) => count,
                _ => self.capacity().max(1),
            },
        };
        let mut new = damaged(self, errors, &typical.unwrap_or_default(), &mut dealer.rng)?;
        new.setting.received.erasures =
            random_erasures(erased, self.setting.code.block.length(), dealer);
        let word = new.restate(&dealer.printer).input(Key::WORD).into();
        let cleared = [Key::SYNDROMES, ERASURES, Key::SENT].map(|key| (key, String::new()));
        Some(cleared.into_iter().chain([(Key::WORD, word)]).collect())
    }

    fn answer(&self) -> Answer {
        let DecodingInputs { code, encoding, .. } = &self.setting;
        let correction = self.verdict().as_ref().ok();
        let codeword = correction.and_then(|correction| correction.codeword.as_ref());
        let message = codeword.map(|codeword| code.block.message(codeword, *encoding));
        let message = message.map(|word| Value::word(word, code.block.dimension()));
        answer(
            self.solved(),
            self.status(),
            code.block.length(),
            message.into(),
        )
    }

    fn working(&self, layouts: Layouts) -> Working {
        match self.rival() {
            Some(rival) => {
                comparison::working([self.entrant(rival, layouts), rival.entrant(self, layouts)])
            }
            None if self.starts_from_check_matrix() => {
                prerequisite::with_check_matrix(&self.setting.code, |code| {
                    let setting = DecodingInputs {
                        code: code.clone(),
                        ..self.setting.clone()
                    };
                    Self::new(setting)
                        .unwrap_or_else(|_| self.clone())
                        .own_working(layouts)
                })
            }
            None => self.own_working(layouts),
        }
    }

    fn layouts(&self) -> Vec<Layout> {
        self.setting
            .algorithm
            .factory()
            .layouts(self.alphabet().order())
    }

    fn restate(&self, printer: &Printer) -> Problem {
        let DecodingInputs {
            code,
            received,
            sent,
            algorithm,
            encoding,
            ..
        } = &self.setting;
        let (length, erasures) = (code.block.length(), &received.erasures);
        let mut problem = Problem::new(TASK)
            .with(Key::CODE, &code.spec)
            .with(Key::ENCODING, encoding.name());
        let implied = self.options_used().implied();
        if *algorithm != Algorithm::usual(code)
            || *algorithm != implied.unwrap_or(Algorithm::usual_for(code, received))
        {
            problem = problem.with(Key::ALGORITHM, algorithm.name());
        }
        problem = self.options_used().restate(problem, printer, length);
        if let Some(sent) = sent {
            problem = problem.with(
                Key::SENT,
                typed_word(printer, sent, length, &BTreeSet::new()),
            );
        }
        let rival = self.rival().map(Self::setting);
        if let Some(rival) = rival {
            problem = problem.with(
                Key::COMPARE,
                match rival.code == *code {
                    true => rival.algorithm.name().into(),
                    false => rival.code.spec.to_string(),
                },
            );
        }
        match &received.source {
            Source::Word(word) => {
                problem.with(Key::WORD, typed_word(printer, word, length, erasures))
            }
            Source::Syndromes(own) => {
                let values = self.all_syndromes(own);
                let positions: Vec<String> = erasures.iter().map(usize::to_string).collect();
                let named = |(exponent, value): (usize, Element)| {
                    format!(
                        "{} = {}",
                        indexed("S", exponent),
                        Value::from(value).print(printer, usize::MAX)
                    )
                };
                let values = match self.named_syndromes() {
                    Some(given) => given.into_iter().map(named).collect::<Vec<_>>().join(", "),
                    None => Value::from(values).print(printer, usize::MAX),
                };
                problem
                    .with(Key::SYNDROMES, values)
                    .with(ERASURES, positions.join(" "))
            }
        }
    }

    fn heading(&self) -> String {
        match self.rival() {
            Some(_) => "Two decodings, side by side".into(),
            None => format!("Decode by {}", self.title()),
        }
    }

    fn choices(&self) -> Vec<Ties> {
        let both = std::iter::once(self).chain(self.rival());
        both.map(|decode| decode.setting.ties.clone()).collect()
    }

    fn with_choices(&self, choices: Vec<Ties>) -> Option<Question> {
        let mut choices = choices.into_iter();
        let own = self.with_ties(choices.next().unwrap_or_default());
        let rival = self
            .rival()
            .map(|rival| rival.with_ties(choices.next().unwrap_or_default()));
        Some(Question::new(own.beside(rival)))
    }

    fn is_negative(&self) -> bool {
        self.verdict().is_err()
    }
}
