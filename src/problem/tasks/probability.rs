//! `probability`: how likely an error is to be detected, to pass unseen, or to be corrected.

use super::find::{read_study, restate_study};
use super::prelude::*;
use crate::codes::probability::{Chances, Event, Patterns};
use crate::notation::numbers::read_rate;
use crate::notation::{Choice, ReadError, Source, Style};
use crate::problem::key::Shape;
use crate::problem::quantities::{Inquiry, Study, leaders, weights};
use crate::problem::{AboutCode, ChosenCode, Effort, Moved};
use crate::progress::Monitor;
use crate::working::tables::measures::probability::{self as tables, Rate};
use crate::working::{Text, Value};

/// A table of leaders that takes more steps is filled only if decoding is all that is asked.
const QUICK_TABLE: usize = 1 << 24;

const EVENT: Key = Key(&Input {
    name: "event",
    label: "Probability of",
    help: "The one event whose probability is asked for; by default, all of them",
    shape: Shape::OpenChoice(Event::names),
    choice_title: |name| {
        let Some(&(_, event)) = Event::ALL.iter().find(|(own, _)| *own == name) else {
            return Some("each of the events");
        };
        Some(match event {
            Event::Undetected => "an undetected error",
            Event::Detected => "a detected error",
            Event::Correct => "correct decoding",
            Event::DecodingError => "a decoding error",
            Event::BeyondRadius => "more than t errors",
        })
    },
    ..Input::TEXT
});

impl Choice for Event {
    const ALL: &'static [(&'static str, Self)] = &[
        ("undetected", Self::Undetected),
        ("detected", Self::Detected),
        ("correct", Self::Correct),
        ("decoding-error", Self::DecodingError),
        ("beyond-radius", Self::BeyondRadius),
    ];
}

pub const TASK: Task = Task(&Description {
    name: "probability",
    about: "Find a code's chance of undetected or uncorrected errors",
    asked_as: WORDINGS,
    pane: Pane::Designer,
    purpose: Purpose::ErrorRates,
    arguments: &[Key::CODE],
    options: &[Key::RATE, EVENT],
    form_starts_with: Borrowed::Everything,
    examples: &[
        "'hamming(3)' --rate 0.01",
        "'rs(15,9)' --rate 1e-12",
        "'linear(G=1011/0101)' --rate p --event correct",
    ],
    read,
});

const ONE_EVENT: Wording = Wording {
    asks: &[Key::CODE, Key::RATE],
    ..Wording::PLAIN
};

const WORDINGS: &[Wording] = &[
    Wording {
        title: "Find the probability of an undetected or uncorrected error",
        explanation: "Works from the weights of the code and the error rate of the channel.",
        phrases: &[
            "probability",
            "binary symmetric channel",
            "bsc",
            "crossover probability",
            "chance",
        ],
        is_common: true,
        ..Wording::PLAIN
    },
    Wording {
        title: "Find the probability that an error goes undetected",
        explanation: "Adds a term for each weight of a non-zero codeword.",
        phrases: &[
            "probability of undetected error",
            "undetected error probability",
        ],
        sets: &[(EVENT, "undetected")],
        ..ONE_EVENT
    },
    Wording {
        title: "Find the probability that an error is detected",
        explanation: "Gives the chance that the syndrome is not 0, so that a word is sent again.",
        phrases: &["probability of retransmission", "probability of detection"],
        sets: &[(EVENT, "detected")],
        ..ONE_EVENT
    },
    Wording {
        title: "Find the probability of correct decoding",
        explanation: "Adds a term for each weight of a coset leader.",
        phrases: &[
            "probability of correct decoding",
            "probability that a word is decoded correctly",
        ],
        sets: &[(EVENT, "correct")],
        ..ONE_EVENT
    },
    Wording {
        title: "Find the probability of a decoding error",
        explanation: "Gives the chance that the error is not a coset leader.",
        phrases: &[
            "probability of decoding error",
            "probability of incorrect decoding",
            "word error rate",
            "word error probability",
        ],
        sets: &[(EVENT, "decoding-error")],
        ..ONE_EVENT
    },
    Wording {
        title: "Find the probability of more than t errors in a word",
        explanation: "Gives the chance of more errors than the code is sure to correct.",
        phrases: &[
            "probability of more than t errors",
            "probability of uncorrectable error",
        ],
        sets: &[(EVENT, "beyond-radius")],
        ..ONE_EVENT
    },
];

#[derive(Clone)]
pub struct Probability {
    code: ChosenCode,
    /// It asks for the weights, and for the leaders if they are needed and within reach.
    inquiry: Inquiry,
    rate: Rate,
    event: Option<Event>,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let study = read_study(inputs)?;
    let rate = inputs.optional(Key::RATE, read_rate_or_letter)?;
    let event = inputs.optional(EVENT, Event::read)?;
    let probability = Probability::new(study, rate.unwrap_or(Rate::Letter), event);
    Ok(Question::new(
        probability.map_err(|reason| inputs.fault(Key::CODE, reason))?,
    ))
}

pub(super) fn typed_rate(rate: Rate) -> String {
    match rate {
        Rate::Letter => "p".into(),
        Rate::Decimal(rate) => format!("{rate:?}"),
        Rate::Fraction([above, below]) => format!("{above}/{below}"),
    }
}

/// Another number of the same form.
pub(super) fn fresh_rate(like: Rate, dealer: &mut Dealer) -> String {
    match like {
        Rate::Fraction(_) => format!("1/{}", dealer.among(3..11)),
        Rate::Decimal(_) | Rate::Letter => format!("0.0{}", dealer.among(1..10)),
    }
}

pub(super) fn read_rate_or_letter(source: Source) -> Result<Rate, ReadError> {
    if source.text.eq_ignore_ascii_case("p") {
        return Ok(Rate::Letter);
    }
    let rate = read_rate(source)?;
    let whole = |part: &str| part.trim().parse().ok();
    let parts = source.text.split_once('/');
    let fraction = parts.and_then(|(above, below)| Some([whole(above)?, whole(below)?]));
    Ok(fraction.map_or(Rate::Decimal(rate), Rate::Fraction))
}

impl Probability {
    fn new(study: Study, rate: Rate, event: Option<Event>) -> Result<Self, String> {
        let code = study.code.clone().into_linear()?;
        let errors = code.block.length() * (code.block.alphabet().order() as usize - 1);
        let needs_leaders = match event {
            Some(event) => matches!(event, Event::Correct | Event::DecodingError),
            None => leaders::size(&study).is_some_and(|size| size * errors <= QUICK_TABLE),
        };
        let mut asked = vec![&weights::QUANTITY];
        asked.extend(needs_leaders.then_some(&leaders::QUANTITY));
        let inquiry = Inquiry::new(study, asked, Vec::new()).map_err(|refusal| {
            format!(
                "these probabilities cannot be found for this code ({}). For the chance of more \
                 than t errors in a binary word, `channel` needs only n and t",
                refusal.message()
            )
        })?;
        Ok(Self {
            code,
            inquiry,
            rate,
            event,
        })
    }

    fn chances(&self) -> Option<Chances> {
        let study = &self.inquiry.study;
        let patterns = |counts| Patterns::new(counts, study.code.length(), self.alphabet().order());
        let is_needed = self.inquiry.asked.contains(&&leaders::QUANTITY);
        let table = is_needed.then(|| leaders::table(study)).flatten();
        let counts = table.map(|table| table.counts().into_iter().map(Into::into).collect());
        Some(Chances {
            codewords: patterns(weights::counts(study)?),
            leaders: counts.map(patterns),
        })
    }
}

impl Topic for Probability {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        self.code.block.alphabet().clone()
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Code(&self.code, self)
    }

    fn workload(&self) -> Workload {
        let mut workload = self.inquiry.workload();
        // Unless it was asked for, a table of leaders is a quick one.
        if self.event.is_none() && !self.code.is_large() {
            workload.effort = workload.effort.min(Effort::Search);
        }
        workload
    }

    fn conventions(&self) -> Relevant {
        Relevant::NONE
    }

    fn heading(&self) -> String {
        "The chances of an error on a symmetric channel".into()
    }

    fn statement(&self) -> Statement {
        let sought = match self.event {
            None => {
                "the probabilities that an error goes undetected, that one is detected, and \
                     that decoding goes wrong"
            }
            Some(Event::Undetected) => "the probability that an error goes undetected",
            Some(Event::Detected) => "the probability that an error is detected",
            Some(Event::Correct) => "the probability that decoding by coset leaders is correct",
            Some(Event::DecodingError) => {
                "the probability that decoding by coset leaders gives a wrong codeword"
            }
            Some(Event::BeyondRadius) => {
                "the probability of more errors than the code is sure to correct"
            }
        };
        self.code.introduction().asking(text!(
            "Each symbol arrives wrong with probability ${}$, independently of the others. Find {}.",
            self.rate.stated(),
            sought
        ))
    }

    fn answer(&self) -> Answer {
        let Some(chances) = self.chances() else {
            return Vec::new();
        };
        let probability = |event| {
            let log = chances.patterns(event)?.log_probability(self.rate.value()?);
            Some(Value::Real(log.exp()))
        };
        let keys = [
            ("undetected", Event::Undetected),
            ("beyond_radius", Event::BeyondRadius),
            ("detected", Event::Detected),
            ("decoding_error", Event::DecodingError),
            ("correct", Event::Correct),
        ];
        keys.map(|(key, event)| (key, probability(event).into()))
            .into()
    }

    fn working(&self, _: Layouts) -> Working {
        match self.chances() {
            Some(chances) => tables::working(&chances, self.rate, self.event),
            None => Working::stopped(),
        }
    }

    fn search(&self, monitor: &Monitor) {
        self.inquiry.search(monitor);
    }

    fn restate(&self, _: &Printer) -> Problem {
        let problem =
            restate_study(TASK, &self.inquiry.study).with(Key::RATE, typed_rate(self.rate));
        let events = self.event.into_iter();
        events.fold(problem, |problem, event| problem.with(EVENT, event.name()))
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        Some(match self.rate {
            Rate::Letter => dealer.code(&self.code),
            rate => vec![(Key::RATE, fresh_rate(rate, dealer))],
        })
    }
}

impl AboutCode for Probability {
    fn with_code(&self, code: &ChosenCode, _: Style) -> Result<Moved, Text> {
        let moved = Self::new(self.inquiry.study.of_other(code), self.rate, self.event);
        moved
            .map(Moved::whole)
            .map_err(|reason| Text::plain(&reason))
    }
}
