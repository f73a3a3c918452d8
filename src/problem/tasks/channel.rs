//! `channel`: the chance that a word is lost, where a question gives only n and t.

use super::prelude::*;
use super::probability::{fresh_rate, read_rate_or_letter, typed_rate};
use crate::algebra::Field;
use crate::codes::probability::{Chances, Event};
use crate::notation::numbers::read_count;
use crate::working::Value;
use crate::working::tables::counted;
use crate::working::tables::measures::probability::{self as tables, Rate};

const LONGEST: usize = 1 << 14;
/// The working writes out t binomial coefficients, of up to n bits each.
const MOST_WORK: usize = 1 << 23;

const RADIUS: Key = Key(&Input {
    name: "t",
    label: "Errors corrected t",
    examples: &["1", "3"],
    help: "The number of errors that the code corrects; 0, the default, for words sent with no code",
    ..Input::TEXT
});

pub const TASK: Task = Task(&Description {
    name: "channel",
    about: "Find word and bit error rates from only n and t",
    asked_as: WORDINGS,
    pane: Pane::Designer,
    purpose: Purpose::ErrorRates,
    arguments: &[],
    options: &[Key::LENGTH, RADIUS, Key::RATE],
    form_starts_with: Borrowed::Only(&[]),
    examples: &["-n 23 -t 3 --rate 0.01", "-n 8 --rate 0.1"],
    read,
});

const WORDINGS: &[Wording] = &[Wording {
    title: "Find the word and bit error rates, given only n and t",
    explanation: "For a code that corrects t errors in n bits, or for words sent with no code.",
    phrases: &[
        "bit error rate",
        "ber",
        "uncoded",
        "without coding",
        "block error probability",
    ],
    ..Wording::PLAIN
}];

#[derive(Clone)]
pub struct Channel {
    length: usize,
    radius: usize,
    rate: Rate,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let length = inputs.required(Key::LENGTH, |source| match read_count(source)? {
        length @ 1..=LONGEST => Ok(length),
        _ => Err(source.error(format!("the length runs from 1 to the limit of {LONGEST}"))),
    })?;
    let radius = inputs.optional(RADIUS, |source| match read_count(source)? {
        radius if radius <= (length - 1) / 2 && length * radius > MOST_WORK => {
            Err(source.error("n times t is past the limit of 2^23"))
        }
        radius if radius <= (length - 1) / 2 => Ok(radius),
        _ => Err(source.error(format!(
            "a code of length {length} corrects at most {}",
            counted((length - 1) / 2, "error")
        ))),
    })?;
    let rate = inputs.optional(Key::RATE, read_rate_or_letter)?;
    Ok(Question::new(Channel {
        length,
        radius: radius.unwrap_or(0),
        rate: rate.unwrap_or(Rate::Letter),
    }))
}

impl Channel {
    fn chances(&self) -> Chances {
        Chances::of_radius(self.length, self.radius)
    }
}

impl Topic for Channel {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        Subfield::whole(&Field::prime(2))
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Nothing
    }

    fn workload(&self) -> Workload {
        Workload::instant(self.length)
    }

    fn conventions(&self) -> Relevant {
        Relevant::NONE
    }

    fn heading(&self) -> String {
        "Error rates on a binary symmetric channel".into()
    }

    fn statement(&self) -> Statement {
        let bits = counted(self.length, "bit");
        let sent = match self.radius {
            0 => text!("Words of {} are sent with no error correction.", bits),
            radius => text!(
                "A code has words of {}, and its decoder corrects up to {} and no more.",
                bits,
                counted(radius, "error")
            ),
        };
        Statement::new(sent).asking(text!(
            "Each bit arrives wrong with probability ${}$, independently of the others. Find the \
             probability that a word is lost{}.",
            self.rate.stated(),
            match self.radius > 0 && self.rate.value().is_some() {
                true => ", and estimate the bit error rate after decoding",
                false => "",
            }
        ))
    }

    fn answer(&self) -> Answer {
        let (rate, chances) = (self.rate.value(), self.chances());
        let lost = chances.patterns(Event::BeyondRadius).zip(rate);
        let lost = lost.map(|(patterns, rate)| Value::Real(patterns.log_probability(rate).exp()));
        let bits = rate.map(|rate| Value::Real(chances.bit_error_rate(rate)));
        vec![
            ("beyond_radius", lost.into()),
            ("bit_error_rate", bits.into()),
        ]
    }

    fn working(&self, _: Layouts) -> Working {
        tables::of_radius(&self.chances(), self.rate)
    }

    fn restate(&self, _: &Printer) -> Problem {
        Problem::new(TASK)
            .with(Key::LENGTH, self.length)
            .with(RADIUS, self.radius)
            .with(Key::RATE, typed_rate(self.rate))
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        Some(match self.rate {
            Rate::Letter => vec![(
                Key::LENGTH,
                (2 * self.radius + dealer.among(3..16)).to_string(),
            )],
            rate => vec![(Key::RATE, fresh_rate(rate, dealer))],
        })
    }
}
