//! Fresh decoding problems, repeatable by seed.

use std::collections::BTreeSet;

use super::tasks::Decode;
use super::{Posed, Problem, Question, Topic, Written};
use crate::algebra::{Element, Polynomial};
use crate::codes::channel::{random_symbol, random_word};
use crate::codes::random::Rng;
use crate::decode::Received;
use crate::notation::{Choice, Printer, Style, to_ascii};
use crate::working::Value;

pub const USUAL_COUNT: usize = 5;
pub const MOST_PROBLEMS: usize = 1000;
/// How many words are tried for each problem, for a short code.
const MOST_TRIES: usize = 4000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Outcome {
    #[default]
    Corrected,
    Failed,
    Miscorrected,
}

impl Choice for Outcome {
    const ALL: &'static [(&'static str, Self)] = &[
        ("corrected", Self::Corrected),
        ("failed", Self::Failed),
        ("miscorrected", Self::Miscorrected),
    ];
}

#[derive(Clone, Debug, PartialEq)]
pub struct SheetRequest {
    /// A decoding of any word, which names the code, the algorithm and the conventions.
    pub pattern: Problem,
    pub errors: Option<usize>,
    /// With none, whatever the errors lead to.
    pub outcome: Option<Outcome>,
    pub count: usize,
    pub seed: u64,
}

/// The same decoding of a random codeword with this many errors. `toward` is a codeword whose
/// symbols the errors copy, as far as they go, so that the word comes near another codeword.
pub(super) fn damaged(
    decode: &Decode,
    errors: usize,
    toward: &Polynomial,
    rng: &mut Rng,
) -> Option<Decode> {
    let (code, alphabet) = (&decode.setting().code.block, decode.alphabet());
    let sent = code.encode(
        &random_word(&alphabet, code.dimension(), rng),
        decode.setting().encoding,
    );
    let mut error = std::collections::BTreeMap::new();
    let mut copied: Vec<(usize, Element)> = toward.terms().collect();
    while error.len() < errors.min(code.length()) {
        let (position, value) = match copied.len() {
            0 => (rng.below(code.length()), random_symbol(&alphabet, 1, rng)),
            count => copied.swap_remove(rng.below(count)),
        };
        error.entry(position).or_insert(value);
    }
    let word = sent.minus(&Polynomial::from_terms(error), alphabet.field());
    decode
        .with_received(&Received::from_word(word), Some(&sent))
        .ok()
}

impl SheetRequest {
    /// `posed` is the pattern's. The error says why there are no such problems.
    pub fn fill(&self, posed: &Posed) -> Result<Vec<Problem>, String> {
        if let Some(pattern) = posed.question.as_bit_decoding() {
            return self.fill_with_bits(pattern, posed);
        }
        let Some(pattern) = posed.question.downcast::<Decode>() else {
            return Err("only decodings in a linear code can be generated".into());
        };
        let (chosen, capacity) = (&pattern.setting().code, pattern.capacity());
        let code = &chosen.block;
        let light = code.encode(&Polynomial::one(), crate::codes::Encoding::Product);
        let errors = self.errors.unwrap_or(match self.outcome {
            None | Some(Outcome::Corrected) => capacity.max(1),
            Some(Outcome::Failed) => capacity + 1,
            Some(Outcome::Miscorrected) => {
                light.weight().saturating_sub(capacity).max(capacity + 1)
            }
        });
        self.check(errors, capacity, code.length())?;

        let tries = (MOST_TRIES * 64
            / (64 + code.length() * (code.length() - code.dimension()) / 64))
            .max(8);
        let mut rng = Rng::with_seed(self.seed);
        let (mut seen, mut problems) = (BTreeSet::new(), Vec::new());
        while problems.len() < self.count {
            let attempt = |number: usize| {
                // Chance alone almost never miscorrects a strong code.
                let is_aimed = self.outcome == Some(Outcome::Miscorrected) && number % 2 == 1;
                let is_plain =
                    self.errors.is_none() && self.outcome.unwrap_or_default() == Outcome::Corrected;
                let (errors, toward) = match pattern.typical_error(&mut rng).filter(|_| is_plain) {
                    Some(error) => (error.weight(), error),
                    None if is_aimed => (errors, light.clone()),
                    None => (errors, Polynomial::zero()),
                };
                let decode = damaged(pattern, errors, &toward, &mut rng)?;
                let fits = self
                    .outcome
                    .is_none_or(|outcome| outcome.name() == decode.status().name());
                (fits && seen.insert(decode.setting().received.word()?.padded(code.length())))
                    .then_some(decode)
            };
            let Some(decode) = (0..tries).find_map(attempt) else {
                let outcome = self.outcome.map_or("different", Outcome::name);
                return Err(match problems.len() {
                    0 => format!(
                        "no word of {} with {errors} errors was {outcome} in {tries} tries; the \
                         code may have none, so try other --errors",
                        chosen.name()
                    ),
                    found => format!("only {found} such problems were found; ask for fewer"),
                });
            };
            problems.push(write(&Question::new(decode), posed, problems.len() + 1));
        }
        Ok(problems)
    }

    /// These decoders have no radius, so words are tried until one has the outcome.
    fn fill_with_bits(
        &self,
        pattern: &dyn super::BitDecoding,
        posed: &Posed,
    ) -> Result<Vec<Problem>, String> {
        let length = pattern.reception().len();
        self.check(self.errors.unwrap_or(1), 0, length)?;
        let wanted = self
            .outcome
            .or(self.errors.is_none().then_some(Outcome::Corrected));
        let (mut rng, mut problems) = (Rng::with_seed(self.seed), Vec::<Problem>::new());
        while problems.len() < self.count {
            let attempt = |number: usize| {
                let errors = self
                    .errors
                    .or((wanted != Some(Outcome::Corrected)).then_some(2 + number % 4));
                let question = pattern.with_random_errors(errors, &mut rng).ok()?;
                let problem = write(&question, posed, problems.len() + 1);
                let is_new = problems.iter().all(|own| own.inputs != problem.inputs);
                (is_new && wanted.is_none_or(|own| has_status(&question, own))).then_some(problem)
            };
            let found = (0..(MOST_TRIES * 16 / length).clamp(8, MOST_TRIES)).find_map(attempt);
            problems.push(found.ok_or(format!(
                "only {} such problems were found; ask for fewer, or for other --errors",
                problems.len()
            ))?);
        }
        Ok(problems)
    }

    fn check(&self, errors: usize, capacity: usize, length: usize) -> Result<(), String> {
        match self.outcome {
            _ if !(1..=MOST_PROBLEMS).contains(&self.count) => Err(format!(
                "--count runs from 1 to the limit of {MOST_PROBLEMS}"
            )),
            _ if errors > length => Err(format!(
                "a word of length {length} cannot have {errors} errors"
            )),
            Some(outcome @ (Outcome::Failed | Outcome::Miscorrected)) if errors <= capacity => {
                Err(format!(
                    "up to {capacity} errors are always corrected, so for {} ask for more",
                    outcome.name()
                ))
            }
            _ => Ok(()),
        }
    }
}

fn has_status(question: &Question, outcome: Outcome) -> bool {
    question
        .answer()
        .contains(&("status", crate::working::Text::plain(outcome.name()).into()))
}

fn write(question: &Question, posed: &Posed, number: usize) -> Problem {
    let is_miscorrected = has_status(question, Outcome::Miscorrected);
    let mut problem = question
        .to_problem(posed.style)
        .with(super::Key::LAYOUT, posed.layouts.names());
    // It would give the answer away, and only a miscorrection needs it.
    problem
        .inputs
        .retain(|key, _| *key != super::Key::SENT || is_miscorrected);
    problem.title = Some(format!("Word {number}"));
    problem.expect = written_answer(question, posed.style);
    let is_expected = |key: &str| ["status", "syndromes", "errors", "codeword"].contains(&key);
    problem.expect.retain(|(key, _)| is_expected(key));
    problem
}

/// Each result that is not empty, as `expect` takes it.
pub(super) fn written_answer(question: &Question, style: Style) -> Vec<(String, Written)> {
    let reading = question.adapt(question.reading(style));
    let printer = Printer::new(&question.alphabet(), reading);
    let written = |(key, value): (&str, Value)| {
        let text = to_ascii(&value.print(&printer, usize::MAX));
        (key.into(), Written::Text(text))
    };
    let answer = question.answer().into_iter();
    answer
        .filter(|(_, value)| *value != Value::Blank && value.size() > 0)
        .map(written)
        .collect()
}
