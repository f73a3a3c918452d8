//! The share of message bits that go wrong on a binary channel, for one decoder or two.

use std::sync::{Arc, OnceLock};

use super::channels::{Channels, EBN0, HARD, is_peeling, read_channels};
use super::links::{self, Codec};
use super::{PART_WORK, SEED, TASK, Trials};
use crate::codes::channel::Channel;
use crate::codes::gaussian::Decisions;
use crate::decode::link::Noise;
use crate::notation::{Choice, Style};
use crate::problem::tasks::decode::DecoderOptions;
use crate::problem::tasks::prelude::*;
use crate::problem::tasks::{Algorithm, Search};
use crate::problem::{AboutCode, AnyCode, ChosenCode, CodeSpec, Effort, Moved};
use crate::progress::Monitor;
use crate::working::tables::counted;
use crate::working::tables::measures::bit_errors::{self, Entrant, Study};
use crate::working::tables::measures::simulation::Point;
use crate::working::{Text, Value};

pub struct BitSimulation {
    entrants: Vec<(Codec, Decisions)>,
    channels: Channels,
    trials: Trials,
    study: Arc<OnceLock<Arc<Study>>>,
    done: Search<()>,
}

/// Other decisions, another algorithm, or another code.
fn read_rival(
    inputs: &mut Inputs,
    first: &Codec,
    decisions: Decisions,
) -> Result<Option<(Codec, Decisions)>, InputError> {
    let Some(source) = inputs.source(Key::COMPARE) else {
        return Ok(None);
    };
    let codec = match source.text {
        "hard" | "soft" if !first.takes_soft_values() => {
            return Err(inputs.fault(Key::COMPARE, "this decoder takes only hard decisions; viterbi, sum-product and min-sum take both"));
        }
        "hard" => return Ok(Some((first.clone(), Decisions::Hard))),
        "soft" => return Ok(Some((first.clone(), Decisions::Soft))),
        text if text.contains(['(', '{']) => {
            let code = CodeSpec::read_any(inputs, Key::COMPARE)?;
            let alike = Codec::read(inputs, &code, Some(first.algorithm()), Key::COMPARE);
            alike.or_else(|_| Codec::read(inputs, &code, None, Key::COMPARE))?
        }
        _ => Codec::read(
            inputs,
            &first.code(),
            Some(inputs.required(Key::COMPARE, Algorithm::read)?),
            Key::COMPARE,
        )?,
    };
    Ok(Some((codec, decisions)))
}

impl BitSimulation {
    pub(super) fn read(
        inputs: &mut Inputs,
        code: AnyCode,
        named: Option<Algorithm>,
    ) -> Result<Question, InputError> {
        let first = Codec::read(
            inputs,
            &code,
            named,
            named.map_or(Key::CODE, |_| Key::ALGORITHM),
        )?;
        match &first {
            Codec::Block(_, algorithm, options) => options.check_used(inputs, &[*algorithm])?,
            _ => inputs.refuse_given(&DecoderOptions::KEYS, "this decoder does not take it")?,
        }
        let decisions = if inputs.choice(HARD)? {
            Decisions::Hard
        } else {
            Decisions::Soft
        };
        let rival = read_rival(inputs, &first, decisions)?;
        let entrants = Vec::from_iter([(first, decisions)].into_iter().chain(rival));
        let codecs = Vec::from_iter(entrants.iter().map(|(codec, _)| codec));
        links::refuse_unheeded(inputs, &codecs)?;
        let (channels, trials) = (read_channels(inputs, &codecs)?, Trials::read(inputs)?);
        let simulation = Self {
            entrants,
            channels,
            trials,
            study: Arc::default(),
            done: Search::default(),
        };
        if simulation.entrants.len() == 2
            && simulation.label(0) == simulation.label(1)
            && simulation.has_one_code()
        {
            return Err(inputs.fault(Key::COMPARE, "this is the same as the first; name another code or algorithm, or with --ebn0 the other of hard and soft"));
        }
        Ok(Question::new(simulation))
    }

    fn has_one_code(&self) -> bool {
        self.entrants
            .iter()
            .all(|(own, _)| own.code().spec() == self.first().code().spec())
    }

    fn first(&self) -> &Codec {
        &self.entrants[0].0
    }

    /// Those that its decoder really gets.
    fn decisions(&self, entrant: usize) -> Decisions {
        let (codec, asked) = &self.entrants[entrant];
        let has_values =
            matches!(self.channels, Channels::Gaussian(..)) && codec.takes_soft_values();
        if has_values { *asked } else { Decisions::Hard }
    }

    /// What tells it from the other.
    fn label(&self, entrant: usize) -> String {
        let codec = &self.entrants[entrant].0;
        match &self.entrants[..] {
            [_] => "measured".into(),
            _ if !self.has_one_code() => codec.code_name(),
            [(a, _), (b, _)] if a.algorithm() != b.algorithm() => codec.algorithm().name().into(),
            _ if self.decisions(entrant) == Decisions::Soft => "soft".into(),
            _ => "hard".into(),
        }
    }

    fn noises(&self) -> Vec<Noise> {
        match &self.channels {
            Channels::Gaussian(ratios, _) => ratios.iter().copied().map(Noise::Gaussian).collect(),
            Channels::Binary(channel) if is_peeling(self.first()) => {
                vec![Noise::Erasures(*channel)]
            }
            Channels::Binary(channel) => vec![Noise::Errors(*channel)],
            Channels::Erasing => (1..=6)
                .map(|tenths| Noise::Erasures(Channel::Rate(f64::from(tenths) / 10.0)))
                .collect(),
        }
    }

    /// That of one trial of every entrant.
    fn work(&self) -> u64 {
        self.entrants.iter().map(|(codec, _)| codec.work()).sum()
    }

    fn study(&self) -> &Arc<Study> {
        self.study.get_or_init(|| {
            let entrant = |index: usize| {
                let (codec, decisions) = (&self.entrants[index].0, self.decisions(index));
                let bound =
                    matches!(self.channels, Channels::Gaussian(..)).then(|| codec.bound(decisions));
                Entrant {
                    label: self.label(index),
                    link: codec.link(),
                    decisions,
                    bound: bound.flatten(),
                }
            };
            let (noises, entrants) = (self.noises(), 0..self.entrants.len());

            let points = entrants
                .clone()
                .flat_map(|index| noises.iter().map(move |&noise| Point::new((index, noise))));
            Arc::new(Study {
                points: points.collect(),
                entrants: entrants.map(entrant).collect(),
                trials: self.trials.for_each_point(self.work(), noises.len()),
                seed: self.trials.seed,
            })
        })
    }

    fn run(&self, monitor: &Monitor) -> &Arc<Study> {
        let study = self.study();
        self.done.get_or_init(|| {
            let size = (PART_WORK / self.work()).max(1);
            monitor.use_threads(self.trials.threads);
            super::take_turns(
                monitor,
                study.points.len(),
                study.trials,
                size,
                |point, numbers| {
                    study.points[point].absorb(study.transmission(point).run(numbers));
                },
            );
        });
        study
    }
}

impl AboutCode for BitSimulation {
    fn with_code(&self, code: &ChosenCode, style: Style) -> Result<Moved, Text> {
        let problem = self.to_problem(style).with(Key::CODE, &code.spec);
        let posed = problem
            .pose_on(Some(code))
            .map_err(|error| Text::plain(&error.message))?;
        Ok(Moved {
            question: posed.question,
            losses: Vec::new(),
        })
    }
}

impl Topic for BitSimulation {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        self.first().code().alphabet().clone()
    }

    fn scope(&self) -> Scope<'_> {
        match self.first() {
            Codec::Trellis(code, _) => Scope::Trellis(code),
            Codec::Graph(graph, ..) => graph
                .code
                .linear()
                .map_or(Scope::Nothing, |code| Scope::Code(code, self)),
            Codec::Block(code, ..) => Scope::Code(code, self),
        }
    }

    /// The trials can be cut short, but only between one and the next.
    fn workload(&self) -> Workload {
        let is_slow = |(codec, _): &(Codec, _)| match codec {
            Codec::Block(code, algorithm, _) => algorithm.is_slow(code),
            _ => codec.work() > PART_WORK,
        };
        let trials =
            Workload::instant(self.first().code().length()).raised_if(true, Effort::Anytime);
        trials.raised_if(self.entrants.iter().any(is_slow), Effort::Long)
    }

    fn keeps_partial_result(&self) -> bool {
        true
    }

    fn conventions(&self) -> Relevant {
        Relevant::NONE
    }

    fn heading(&self) -> String {
        format!("Simulate decoding by {}", self.first().algorithm().title())
    }

    fn statement(&self) -> Statement {
        let (harm, noun) = if is_peeling(self.first()) {
            ("erased", "erasure")
        } else {
            ("wrong", "error")
        };
        let channel = match self.channels {
            Channels::Gaussian(..) if self.decisions(0) == Decisions::Soft => {
                text!("with soft decisions, when BPSK is sent through Gaussian noise")
            }
            Channels::Gaussian(..) => {
                text!("with hard decisions, when BPSK is sent through Gaussian noise")
            }
            Channels::Binary(Channel::Rate(rate)) => text!(
                "when each bit is {} with probability ${}$",
                harm,
                Value::Real(rate)
            ),
            Channels::Binary(Channel::Errors(count)) => {
                text!("when each word has {}", counted(count, noun))
            }
            Channels::Erasing => text!("as the probability $p$ of an erasure grows"),
        };
        let question = text!(
            "Estimate the bit error rate of {} {}.",
            self.first().algorithm().title(),
            channel
        );
        let statement = self.first().code().introduction().asking(question);
        match self.entrants.get(1) {
            None => statement,
            Some((rival, _)) if !self.has_one_code() => statement.asking(text!(
                "Compare it with that of the code {}.",
                rival.code_name()
            )),
            Some((rival, _)) if rival.algorithm() != self.first().algorithm() => statement.asking(
                text!("Compare it with that of {}.", rival.algorithm().title()),
            ),
            Some(_) => statement.asking(text!(
                "Compare it with that of {} decisions.",
                self.label(1)
            )),
        }
    }

    /// The totals are those of the first entrant.
    fn answer(&self) -> Answer {
        let study = self.run(&Monitor::default());
        let bits = |entrant: usize| Some(study.entrants[entrant].link.message_bits());
        let record = |point: &Point<(usize, Noise)>| {
            let (entrant, noise) = point.channel;
            let label = (study.entrants.len() > 1)
                .then(|| ("series", Text::plain(&study.entrants[entrant].label).into()));
            let channel = match noise {
                Noise::Gaussian(ratio) => ("ebn0", Value::Real(ratio.decibels)),
                Noise::Errors(channel) | Noise::Erasures(channel) => super::channel_field(channel),
            };
            label
                .into_iter()
                .chain([channel])
                .chain(super::counts(point.tally(), bits(entrant)))
                .collect()
        };
        let own = study.points.iter().filter(|point| point.channel.0 == 0);
        super::answer(
            own.map(Point::tally).collect(),
            bits(0),
            study.points.iter().map(record).collect(),
        )
    }

    fn working(&self, _: Layouts) -> Working {
        bit_errors::working(self.study())
    }

    fn search(&self, monitor: &Monitor) {
        self.run(monitor);
    }

    fn explore(&self, _: Layouts, monitor: &Monitor, show: &dyn Fn(Working)) {
        show(bit_errors::in_progress(self.study()));
        self.run(monitor);
    }

    fn wrong_trial(&self, row: usize) -> Option<(u64, Question)> {
        let study = self.study.get()?;
        let wrong = |point: usize| Some((point, study.points[point].tally().first_wrong?));
        let (point, number) = (row..study.points.len())
            .chain(0..study.points.len())
            .find_map(wrong)?;
        let (codec, _) = &self.entrants[study.points[point].channel.0];
        Some((number, codec.decoding(study.transmission(point), number)?))
    }

    fn restate(&self, printer: &Printer) -> Problem {
        let (first, decisions) = &self.entrants[0];
        let mut problem = self
            .trials
            .restate(Problem::new(TASK).with(Key::CODE, first.code().spec()));
        let is_usual = match first {
            Codec::Block(code, algorithm, _) => *algorithm == Algorithm::usual(code),
            other => other.algorithm() == Algorithm::Viterbi,
        };
        let rival = self
            .entrants
            .get(1)
            .map(|(rival, _)| match self.has_one_code() {
                true => self.label(1),
                false => rival.code().spec().to_string(),
            });
        let given = [
            match &self.channels {
                Channels::Gaussian(_, typed) => Some((EBN0, typed.clone())),
                Channels::Binary(channel) => Some(super::channel_input(*channel)),
                Channels::Erasing => None,
            },
            (!is_usual).then(|| (Key::ALGORITHM, first.algorithm().name().into())),
            (*decisions == Decisions::Hard).then(|| (HARD, "yes".into())),
            rival.map(|rival| (Key::COMPARE, rival)),
        ];
        problem.inputs.extend(given.into_iter().flatten());
        self.entrants.iter().fold(problem, |problem, (codec, _)| {
            codec.restate(problem, printer)
        })
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        Some(vec![(SEED, dealer.among(0..1000).to_string())])
    }
}
