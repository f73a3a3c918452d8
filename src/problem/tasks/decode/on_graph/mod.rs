//! `decode` by an iterative algorithm, on the Tanner graph of H as it was given.

mod read;

use std::sync::OnceLock;

use super::reception::{self, SOFT};
use super::{Algorithm, TASK};
use crate::codes::random::Rng;
use crate::codes::{Bits, Encoding};
use crate::decode::Reception;
use crate::decode::iterative::{Iteration, Outcome, USUAL_ROUNDS};
use crate::notation::{Choice, Style};
use crate::problem::tasks::prelude::*;
use crate::problem::{AboutCode, AnyCode, BitDecoding, ChosenCode, Effort, GraphCode, Moved};
use crate::working::tables::counted;
use crate::working::tables::graph::{Numbered, Setting};
use crate::working::{Text, Value};

/// For a hard word that is handed to a soft decoder in the workbench.
const USUAL_RATE: f64 = 0.1;

pub struct GraphDecoding {
    code: AnyCode,
    setting: Setting,
    outcome: OnceLock<Outcome>,
}

/// Why an algorithm cannot take a word, to follow its name.
fn lack(iteration: Iteration, reception: &Reception) -> Option<&'static str> {
    match iteration {
        Iteration::Beliefs(_) => None,
        _ if reception.is_soft() => Some("takes bits, not soft values; use sum-product or min-sum"),
        Iteration::Flipping if reception.has_erasures() => Some("takes no erasures; use peel"),
        _ => None,
    }
}

impl GraphDecoding {
    /// The word stays as it stands in this style.
    pub fn setting(
        code: &GraphCode,
        style: Style,
        iteration: Iteration,
        reception: Reception,
    ) -> Setting {
        let style = code.code.adapt(style);
        Setting {
            numbered: Numbered {
                code: code.sparse.clone(),
                order: style.order,
                counting: style.counting(),
            },
            reception,
            sent: None,
            iteration,
            rate: None,
            most_rounds: USUAL_ROUNDS,
        }
    }

    pub fn new(code: &AnyCode, mut setting: Setting) -> Result<Self, String> {
        if let Some(reason) = lack(setting.iteration, &setting.reception) {
            return Err(format!(
                "{} {reason}",
                Algorithm::Iterative(setting.iteration).name()
            ));
        }
        let needs_rate = setting.iteration.takes_soft_values() && !setting.reception.is_soft();
        setting.rate = needs_rate.then(|| setting.rate.unwrap_or(USUAL_RATE));
        Ok(Self {
            code: code.clone(),
            setting,
            outcome: OnceLock::new(),
        })
    }

    fn outcome(&self) -> &Outcome {
        self.outcome.get_or_init(|| self.setting.outcome())
    }

    fn title(&self) -> &'static str {
        Algorithm::Iterative(self.setting.iteration).title()
    }

    fn message(&self) -> Value {
        let message = |codeword: Bits| match self.code.linear() {
            Some(chosen) => Value::word(
                chosen.block.message(&codeword.word(), Encoding::default()),
                chosen.block.dimension(),
            ),
            None => self
                .setting
                .numbered
                .word(&self.setting.numbered.code.message(&codeword)),
        };
        self.codeword().map(message).into()
    }

    fn with(&self, setting: Setting) -> Result<Question, String> {
        Self::new(&self.code, setting).map(Question::new)
    }
}

impl BitDecoding for GraphDecoding {
    fn algorithm(&self) -> Algorithm {
        Algorithm::Iterative(self.setting.iteration)
    }

    fn reception(&self) -> &Reception {
        &self.setting.reception
    }

    fn sent(&self) -> Option<&Bits> {
        self.setting.sent.as_ref()
    }

    fn codeword(&self) -> Option<Bits> {
        let outcome = self.outcome();
        outcome.failure.is_none().then(|| outcome.word.clone())
    }

    fn groups(&self) -> Vec<usize> {
        vec![1]
    }

    fn with_reception(&self, reception: Reception, sent: Option<Bits>) -> Result<Question, String> {
        self.with(Setting {
            reception,
            sent,
            ..self.setting.clone()
        })
    }

    fn with_random_errors(&self, errors: Option<usize>, rng: &mut Rng) -> Result<Question, String> {
        let (code, old) = (&self.setting.numbered.code, &self.setting.reception);
        let sent = code.encode(&Bits::random(code.dimension(), rng));
        let received = match (self.setting.iteration, errors) {
            // Its channel makes erasures in place of errors.
            (Iteration::Peeling, _) if errors.is_some() || !old.has_erasures() => reception::like(
                &Reception::Hard(vec![None; errors.unwrap_or(2)]),
                0,
                &sent,
                rng,
            ),
            (Iteration::Peeling, _) => reception::like(old, 0, &sent, rng),
            _ => reception::like(old, errors.unwrap_or(1), &sent, rng),
        };
        self.with_reception(received, Some(sent))
    }

    fn by_next_algorithm(&self) -> Option<(Algorithm, Question)> {
        let later =
            std::iter::successors(Some(Algorithm::Iterative(self.setting.iteration)), |own| {
                Some(own.next())
            });
        later
            .take(Algorithm::ALL.len())
            .skip(1)
            .find_map(|algorithm| match algorithm {
                Algorithm::Iterative(Iteration::Peeling)
                    if !self.setting.reception.has_erasures() =>
                {
                    None
                }
                Algorithm::Iterative(iteration) => self
                    .with(Setting {
                        iteration,
                        ..self.setting.clone()
                    })
                    .ok()
                    .map(|next| (algorithm, next)),
                _ => None,
            })
    }
}

impl AboutCode for GraphDecoding {
    fn with_code(&self, code: &ChosenCode, style: Style) -> Result<Moved, Text> {
        let graph = GraphCode::of(&AnyCode::Linear(code.clone())).ok();
        let graph = graph.filter(|own| own.code.length() == self.code.length());
        let graph = graph
            .ok_or_else(|| text!("it needs a binary code of length {}", self.code.length()))?;
        let Setting {
            iteration,
            rate,
            most_rounds,
            ..
        } = self.setting;
        let setting = Setting {
            rate,
            most_rounds,
            ..Self::setting(&graph, style, iteration, self.setting.reception.clone())
        };
        Self::new(&graph.code, setting)
            .map(Moved::whole)
            .map_err(|reason| Text::plain(&reason))
    }
}

impl Topic for GraphDecoding {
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
        let work = self.setting.numbered.graph().edges().len() * self.setting.most_rounds;
        Workload::instant(self.code.length())
            .raised_if(work > 1 << 18 || self.code.linear().is_none(), Effort::Long)
    }

    fn conventions(&self) -> Relevant {
        self.code
            .linear()
            .map_or(Relevant::NONE, |chosen| Relevant::of_code(chosen, false))
    }

    fn reading(&self, style: Style) -> Style {
        self.code.reading(self.adapt(style))
    }

    fn adapt(&self, style: Style) -> Style {
        let Numbered {
            order, counting, ..
        } = self.setting.numbered;
        Style {
            order,
            count_from: Some(counting),
            ..style
        }
    }

    fn heading(&self) -> String {
        format!("Decode by {}", self.title())
    }

    fn statement(&self) -> Statement {
        let Setting {
            reception,
            rate,
            most_rounds,
            ..
        } = &self.setting;
        let mut statement = self.code.introduction().given(self.setting.given()).asking(match rate {
            _ if reception.is_soft() => text!("The received bits have the log-likelihood ratios $L$, which are positive for 0. Decode them"),
            Some(rate) => text!("Each bit is wrong with probability $p = {}$. Decode the received word $r$", Value::Real(*rate)),
            None => text!("Decode the received word $r$"),
        });
        statement = statement.then(match *most_rounds {
            USUAL_ROUNDS => text!(" by {}.", self.title()),
            rounds => text!(
                " by {}, in at most {}.",
                self.title(),
                counted(rounds, "round")
            ),
        });
        match !reception.is_soft() && reception.has_erasures() {
            true => statement.asking(super::erasure_marks()),
            false => statement,
        }
    }

    fn answer(&self) -> Answer {
        let (setting, outcome) = (&self.setting, self.outcome());
        let found = outcome.failure.map_or(Ok(&outcome.word), Err);
        let mut answer = reception::verdict(&setting.reception, setting.sent.as_ref(), found);
        answer.extend([
            (
                "codeword",
                found.ok().map(|word| setting.numbered.word(word)).into(),
            ),
            ("message", self.message()),
            ("iterations", outcome.rounds.into()),
            (
                "beliefs",
                outcome.beliefs.as_deref().map(Value::reals).into(),
            ),
        ]);
        answer
    }

    fn working(&self, _: Layouts) -> Working {
        self.setting.working(self.message())
    }

    fn restate(&self, printer: &Printer) -> Problem {
        let Setting {
            numbered,
            reception,
            sent,
            iteration,
            rate,
            most_rounds,
        } = &self.setting;
        let word = match reception {
            Reception::Soft(values) => {
                let length = values.len();
                reception::typed_values(
                    (0..length).map(|place| values[numbered.order.position(place, length)]),
                )
            }
            Reception::Hard(_) => numbered.reception(reception).print(printer, usize::MAX),
        };
        let mut problem = Problem::new(TASK)
            .with(Key::CODE, self.code.spec())
            .with(Key::WORD, word)
            .with(Key::ALGORITHM, Algorithm::Iterative(*iteration).name());
        let given = [
            sent.as_ref()
                .map(|sent| (Key::SENT, numbered.word(sent).print(printer, usize::MAX))),
            reception.is_soft().then(|| (SOFT, "yes".into())),
            rate.map(|rate| (Key::RATE, format!("{rate:?}"))),
            (*most_rounds != USUAL_ROUNDS).then(|| (Key::ITERATIONS, most_rounds.to_string())),
        ];
        problem.inputs.extend(given.into_iter().flatten());
        problem
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        reception::fresh(self, dealer)
    }

    fn as_bit_decoding(&self) -> Option<&dyn BitDecoding> {
        Some(self)
    }

    fn is_negative(&self) -> bool {
        self.outcome().failure.is_some()
    }
}
