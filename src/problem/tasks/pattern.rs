//! `pattern`: is this error always detected, and always corrected?

use std::sync::{Arc, OnceLock};

use super::decode::codewords;
use super::prelude::*;
use super::{Algorithm, typed_word};
use crate::algebra::Polynomial;
use crate::codes::WordList;
use crate::codes::channel::random_symbol;
use crate::decode::leaders::Leaders;
use crate::decode::patterns::{Differences, Fate};
use crate::notation::Style;
use crate::problem::transfer::WordTransfer;
use crate::problem::{AboutCode, AnyCode, ChosenCode, Effort, Moved};
use crate::working::tables::decoders::error_patterns::Words;
use crate::working::tables::decoders::pattern_trials;
use crate::working::{Text, Value};

/// The most patterns that are listed.
const MOST_PATTERNS: u64 = 1 << 12;
/// The most words of a code that is not linear, every pair of which is compared.
const MOST_WORDS: usize = 1 << 10;
/// A linear code with more words than this gets only the argument by its coset.
const MOST_TRIED: u64 = 64;

const ERROR: Key = Key(&Input {
    name: "error",
    label: "Error pattern",
    examples: &["0110", "x^2+x^5"],
    help: "The error pattern; without one, those that are detected and corrected are listed",
    ..Input::TEXT
});

pub const TASK: Task = Task(&Description {
    name: "pattern",
    about: "Decide whether an error pattern is detected and corrected",
    asked_as: WORDINGS,
    pane: Pane::Decoder,
    purpose: Purpose::Words,
    arguments: &[Key::CODE, ERROR],
    options: &[Key::KNOWN],
    form_starts_with: Borrowed::Everything,
    examples: &["'{0000, 0110, 1011}' 0100", "'linear(G=10110/01011)'"],
    read,
});

const WORDINGS: &[Wording] = &[
    Wording {
        title: "Is an error pattern detected, or corrected?",
        explanation: "Adds the pattern to each codeword, and sees what the receiver makes of it.",
        phrases: &[
            "error pattern",
            "error vector",
            "detects the error pattern",
            "corrects the error pattern",
        ],
        ..Wording::PLAIN
    },
    Wording {
        title: "List the error patterns that a code detects and corrects",
        explanation: "Tests every pattern against the differences between codewords.",
        phrases: &[
            "which error patterns",
            "undetectable error patterns",
            "correctable error patterns",
        ],
        asks: &[Key::CODE],
        sets: &[(ERROR, "")],
        ..Wording::PLAIN
    },
];

#[derive(Clone)]
struct Pattern {
    code: AnyCode,
    /// Without one, every pattern is tried.
    error: Option<Polynomial>,
    fates: super::Search<Vec<Fate>>,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let code = match inputs.any_code()? {
        AnyCode::Linear(code) => AnyCode::Linear(inputs.with_known_matrices(code)?),
        listed => listed,
    };
    let error = inputs
        .source(ERROR)
        .map(|_| inputs.any_whole_word(ERROR, &code));
    let pattern = Pattern::new(code, error.transpose()?);
    Ok(Question::new(
        pattern.map_err(|reason| inputs.fault(Key::CODE, reason))?,
    ))
}

/// q to this power, if it is at most `most`.
fn power_within(code: &AnyCode, exponent: usize, most: u64) -> Option<u64> {
    let q = u64::from(code.alphabet().order());
    q.checked_pow(u32::try_from(exponent).ok()?)
        .filter(|&power| power <= most)
}

impl Pattern {
    /// The error names the limit that the question is past.
    fn new(code: AnyCode, error: Option<Polynomial>) -> Result<Self, String> {
        if error.is_none() && power_within(&code, code.length(), MOST_PATTERNS).is_none() {
            return Err(format!(
                "there are {}^{} error patterns, past the limit of {MOST_PATTERNS} for a list; name one to test",
                code.alphabet().order(),
                code.length()
            ));
        }
        let takes = |chosen, algorithm: Algorithm| algorithm.admits_code(chosen).is_ok();
        match &code {
            AnyCode::Nonlinear(_, list) if list.words().len() > MOST_WORDS => Err(format!(
                "a list that is not linear has a limit here of {MOST_WORDS} words"
            )),
            AnyCode::Linear(chosen)
                if !takes(chosen, Algorithm::Table) && !takes(chosen, Algorithm::Nearest) =>
            {
                Err("both its codewords and its cosets are past the limit for a list".into())
            }
            _ => Ok(Self {
                code,
                error,
                fates: Arc::new(OnceLock::new()),
            }),
        }
    }

    fn list(&self) -> Option<Arc<WordList>> {
        match &self.code {
            AnyCode::Linear(chosen) => codewords(chosen),
            AnyCode::Nonlinear(_, list) => Some(list.clone()),
            _ => None,
        }
    }

    /// That of the one error, or those of all.
    fn fates(&self) -> &[Fate] {
        self.fates.get_or_init(|| {
            let linear = self.code.linear();
            let Some(list) = self.list() else {
                let by_coset = |(chosen, error): (&ChosenCode, _)| {
                    Fate::by_coset(&Leaders::new(chosen.block.matrices()), error)
                };
                return Vec::from_iter(linear.zip(self.error.as_ref()).map(by_coset));
            };
            let differences = Differences::new(&list, linear.is_some());
            match &self.error {
                Some(error) => vec![differences.fate(error)],
                None => differences.all_fates(),
            }
        })
    }

    fn words(&self) -> Words {
        Words {
            field: self.code.alphabet().field().clone(),
            length: self.code.length(),
        }
    }
}

impl AboutCode for Pattern {
    fn with_code(&self, code: &ChosenCode, style: Style) -> Result<Moved, Text> {
        let moved = |(old, error)| {
            WordTransfer::new(old, code, style, |own| own.block.length()).word(error)
        };
        let error = self
            .code
            .linear()
            .zip(self.error.as_ref())
            .map(moved)
            .transpose()?;
        let pattern = Self::new(AnyCode::Linear(code.clone()), error);
        pattern
            .map(Moved::whole)
            .map_err(|reason| Text::plain(&reason))
    }
}

impl Topic for Pattern {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        self.code.alphabet().clone()
    }

    fn scope(&self) -> Scope<'_> {
        self.code
            .linear()
            .map_or(Scope::Nothing, |chosen| Scope::Code(chosen, self))
    }

    fn workload(&self) -> Workload {
        let is_slow = match &self.code {
            _ if self.error.is_none() => {
                power_within(&self.code, self.code.length(), 1 << 9).is_none()
            }
            AnyCode::Linear(chosen) if Algorithm::Nearest.admits_code(chosen).is_ok() => {
                Algorithm::Nearest.is_slow(chosen)
            }
            AnyCode::Linear(chosen) => Algorithm::Table.is_slow(chosen),
            other => other
                .listed()
                .is_some_and(|list| list.words().len() > 1 << 7),
        };
        Workload::instant(self.code.length()).raised_if(is_slow, Effort::Long)
    }

    fn conventions(&self) -> Relevant {
        let of_symbols = Relevant::of_symbols(self.code.alphabet());
        self.code
            .linear()
            .map_or(of_symbols, |chosen| Relevant::of_code(chosen, false))
    }

    fn heading(&self) -> String {
        match self.error {
            Some(_) => "Test an error pattern".into(),
            None => "Test every error pattern".into(),
        }
    }

    fn statement(&self) -> Statement {
        let opening = self.code.introduction();
        match &self.error {
            Some(error) => opening
                .asking(text!(
                    "Does $C$ always detect the error pattern $e$? Does it always correct it?"
                ))
                .given(self.words().error(error)),
            None => opening.asking(text!(
                "Which error patterns does $C$ always detect, and which does it always correct?"
            )),
        }
    }

    fn answer(&self) -> Answer {
        let words = self.words();
        let of = |test: fn(&Fate) -> bool| {
            let passing = self.fates().iter().filter(|fate| test(fate));
            let passing: Vec<Value> = passing.map(|fate| words.written(&fate.error)).collect();
            match self.error {
                Some(_) => Value::Truth(!passing.is_empty()),
                None => Value::List(passing).unordered(),
            }
        };
        vec![
            ("detected", of(Fate::is_detected)),
            ("corrected", of(Fate::is_corrected)),
        ]
    }

    fn working(&self, _: Layouts) -> Working {
        let (words, linear) = (self.words(), self.code.linear());
        let (Some(error), [fate]) = (&self.error, self.fates()) else {
            return words.survey(self.fates());
        };
        let is_short = linear.is_none_or(|chosen| {
            power_within(&self.code, chosen.block.dimension(), MOST_TRIED).is_some()
        });
        let list = is_short.then(|| self.list()).flatten();
        let mut stages =
            Vec::from_iter(list.map(|list| pattern_trials::stage(&words, &list, error)));
        stages.extend(linear.map(|chosen| words.coset(&chosen.block.matrices(), fate)));
        stages.push(words.answer(fate));
        Working::new(stages)
    }

    fn restate(&self, printer: &Printer) -> Problem {
        let problem = Problem::new(TASK).with(Key::CODE, self.code.spec());
        match &self.error {
            Some(error) => problem.with(
                ERROR,
                typed_word(printer, error, self.code.length(), &Default::default()),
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

    /// Another pattern of about the same weight, or else another code.
    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        let Some(old) = &self.error else {
            return Some(match self.code.listed() {
                Some(list) => dealer.word_list(list),
                None => dealer.code(self.code.linear()?),
            });
        };
        let length = self.code.length();
        let mut symbols = Polynomial::zero().padded(length);
        for _ in 0..dealer.among(1..old.weight() + 3) {
            symbols[dealer.among(0..length)] =
                random_symbol(self.code.alphabet(), 1, &mut dealer.rng);
        }
        let error = self.words().written(&Polynomial::new(symbols));
        Some(vec![(ERROR, error.print(&dealer.printer, usize::MAX))])
    }
}
