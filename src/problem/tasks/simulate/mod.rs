//! `simulate`: how often a decoder goes wrong, by trying it on random words.

mod bits;
mod channels;
mod links;
mod words;

use std::ops::Range;

use bits::BitSimulation;
use words::Simulate;

use super::Algorithm;
use super::decode::{BURST, COMPLETE, LEADERS};
use super::prelude::*;
use crate::codes::channel::Channel;
use crate::decode::simulation::Tally;
use crate::notation::Choice;
use crate::notation::numbers::{read_count, read_rate};
use crate::problem::AnyCode;
use crate::progress::{Monitor, share};
use crate::working::Value;

const MOST_TRIALS: u64 = 1_000_000_000_000;
const USUAL_TRIALS: u64 = 100_000;
/// In nanoseconds: what a thread does before it reports, and what all the points get if no one says.
const PART_WORK: u64 = 1 << 22;
const USUAL_WORK: u64 = 8_000_000_000;

const TRIALS: Key = Key(&Input {
    name: "trials",
    label: "Trials",
    examples: &["2000", "1e6"],
    help: "How many words to try, such as 1e6",
    ..Input::TEXT
});

const SEED: Key = Key(&Input {
    name: "seed",
    label: "Random seed",
    examples: &["7"],
    is_rare: true,
    help: "The same seed gives the same trials (default 1)",
    ..Input::TEXT
});

pub const TASK: Task = Task(&Description {
    name: "simulate",
    about: "Measure how often a decoder fails, on random words",
    asked_as: WORDINGS,
    pane: Pane::Designer,
    purpose: Purpose::ErrorRates,
    arguments: &[Key::CODE],
    options: &[
        Key::RATE,
        Key::ERRORS,
        channels::EBN0,
        channels::HARD,
        links::BITS,
        Key::TAIL,
        Key::ITERATIONS,
        Key::COMPARE,
        TRIALS,
        SEED,
        Key::THREADS,
        Key::ALGORITHM,
        COMPLETE,
        LEADERS,
        BURST,
    ],
    form_starts_with: Borrowed::Everything,
    examples: &[
        "'rs(7,3)' --errors 3 --trials 20000",
        "'bch(15,7)' --trials 2000",
        "'conv(7,5)' --ebn0 0:6 --compare hard --trials 50",
    ],
    read,
});

const WORDINGS: &[Wording] = &[
    Wording {
        title: "Simulate a decoder on random errors",
        explanation: "Counts how often it succeeds, fails or gives a wrong codeword.",
        phrases: &[
            "simulation",
            "monte carlo",
            "error rate curve",
            "failure rate",
            "performance",
        ],
        ..Wording::PLAIN
    },
    Wording {
        title: "Plot the bit error rate against Eb/N0",
        explanation: "Sends BPSK through Gaussian noise, and gives the coding gain over no code.",
        phrases: &[
            "bit error rate",
            "ber curve",
            "coding gain",
            "awgn",
            "gaussian noise",
            "bpsk",
            "signal to noise ratio",
            "union bound",
        ],
        sets: &[(channels::EBN0, "0:6")],
        asks: &[Key::CODE, channels::EBN0, Key::ALGORITHM, Key::COMPARE],
        ..Wording::PLAIN
    },
];

/// How the trials are run.
#[derive(Clone, Copy)]
struct Trials {
    /// For each point, if someone has said.
    count: Option<u64>,
    seed: u64,
    threads: Option<usize>,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let code = inputs.code_of_any_kind()?;
    let named = inputs.optional(Key::ALGORITHM, Algorithm::read)?;
    let is_by_bits = matches!(code, AnyCode::Convolutional(_) | AnyCode::Sparse(..))
        || matches!(named, Some(Algorithm::Iterative(_)))
        || [channels::EBN0, Key::COMPARE]
            .iter()
            .any(|&key| inputs.source(key).is_some());
    if is_by_bits {
        return BitSimulation::read(inputs, code, named);
    }
    let code = code
        .into_linear()
        .map_err(|reason| inputs.fault(Key::CODE, reason))?;
    inputs.refuse_given(&[channels::HARD], "this goes only with --ebn0")?;
    links::refuse_unheeded(inputs, &[])?;
    Simulate::read(inputs, code, named)
}

/// A number of errors or a rate, for words of this length.
fn read_channel(inputs: &Inputs, length: usize) -> Result<Option<Channel>, InputError> {
    let errors = inputs.optional(Key::ERRORS, |source| match read_count(source)? {
        count if count <= length => Ok(Channel::Errors(count)),
        _ => Err(source.error(format!(
            "a word of length {length} has at most {length} errors"
        ))),
    })?;
    let rate = inputs.optional(Key::RATE, read_rate)?.map(Channel::Rate);
    if errors.is_some() && rate.is_some() {
        return Err(inputs.fault(Key::ERRORS, "give a number of errors or a rate, not both"));
    }
    Ok(errors.or(rate))
}

fn channel_input(channel: Channel) -> (Key, String) {
    match channel {
        Channel::Errors(count) => (Key::ERRORS, count.to_string()),
        Channel::Rate(rate) => (Key::RATE, format!("{rate:?}")),
    }
}

/// The same, as the field of a point's record.
fn channel_field(channel: Channel) -> (&'static str, Value) {
    match channel {
        Channel::Errors(count) => ("errors", count.into()),
        Channel::Rate(rate) => ("rate", Value::Real(rate)),
    }
}

/// `bits` is the number in one message, if symbols are made of bits.
fn counts(tally: Tally, bits: Option<usize>) -> Answer {
    let number = |count: u64| Value::Integer(count as i64);
    vec![
        ("trials", number(tally.trials)),
        ("corrected", number(tally.corrected())),
        ("failed", number(tally.failed)),
        ("miscorrected", number(tally.miscorrected)),
        (
            "bits",
            bits.map(|bits| number(tally.trials.saturating_mul(bits as u64)))
                .into(),
        ),
        ("bit_errors", bits.map(|_| number(tally.bit_errors)).into()),
    ]
}

/// The totals of some points, with intervals if there is only one, and a record for every point.
fn answer(tallies: Vec<Tally>, bits: Option<usize>, points: Vec<Answer>) -> Answer {
    let mut total = Tally::default();
    tallies.iter().for_each(|&tally| total.absorb(tally));
    let interval = |count| {
        (tallies.len() == 1)
            .then(|| Value::reals(&total.interval(count)))
            .into()
    };
    let mut answer = counts(total, bits);
    answer.extend([
        ("failed_interval", interval(total.failed)),
        ("miscorrected_interval", interval(total.miscorrected)),
        (
            "points",
            Value::List(points.into_iter().map(Value::Record).collect()),
        ),
    ]);
    answer
}

/// Runs the trials of every point in parts of this size. The points take turns, so that they all grow together.
fn take_turns(
    monitor: &Monitor,
    points: usize,
    trials: u64,
    size: u64,
    run: impl Fn(usize, Range<u64>) + Sync,
) {
    let count = points as u64;
    share(monitor, trials.div_ceil(size) * count, |part| {
        let first = part / count * size;
        run((part % count) as usize, first..trials.min(first + size));
        Some(())
    });
}

impl Trials {
    fn read(inputs: &Inputs) -> Result<Self, InputError> {
        let count = inputs.optional(TRIALS, |source| match read_count(source)? as u64 {
            count @ 1..=MOST_TRIALS => Ok(count),
            _ => Err(source.error("trials run from 1 to the limit of 10¹²")),
        })?;
        let seed = inputs.optional(SEED, |source| {
            let fault = |_| source.error("a seed is a whole number from 0 to 2⁶⁴−1");
            source.text.parse().map_err(fault)
        })?;
        Ok(Self {
            count,
            seed: seed.unwrap_or(1),
            threads: inputs.threads()?,
        })
    }

    /// For each of so many points. It goes by an estimate of the work, and never by the clock, so that
    /// every machine gives the same counts.
    fn for_each_point(self, work: u64, points: usize) -> u64 {
        self.count
            .unwrap_or((USUAL_WORK / work / points as u64).clamp(1, USUAL_TRIALS))
    }

    fn restate(self, problem: Problem) -> Problem {
        let mut problem = problem.with(SEED, self.seed);
        problem
            .inputs
            .extend(self.count.map(|count| (TRIALS, count.to_string())));
        problem.inputs.extend(
            self.threads
                .map(|threads| (Key::THREADS, threads.to_string())),
        );
        problem
    }
}
