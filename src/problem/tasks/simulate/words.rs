//! The share of a block code's words that go wrong, when symbols are damaged one by one.

use std::sync::{Arc, OnceLock};

use super::{PART_WORK, SEED, TASK, Trials};
use crate::codes::channel::Channel;
use crate::decode::simulation::{Experiment, Information};
use crate::notation::{Choice, Style};
use crate::problem::tasks::decode::DecoderOptions;
use crate::problem::tasks::prelude::*;
use crate::problem::tasks::{Algorithm, Decode, DecodingInputs, Search};
use crate::problem::{AboutCode, ChosenCode, Effort, Moved};
use crate::progress::Monitor;
use crate::working::tables::counted;
use crate::working::tables::measures::simulation::{self, Point, Study};
use crate::working::{Text, Value};

const CURVE_POINTS: usize = 8;

#[derive(Clone)]
pub struct Simulate {
    code: ChosenCode,
    algorithm: Algorithm,
    options: DecoderOptions,
    /// Without one, the trials run at each rate of a curve.
    channel: Option<Channel>,
    trials: Trials,
    study: Arc<OnceLock<Arc<Study>>>,
    done: Search<()>,
}

impl Simulate {
    pub(super) fn read(
        inputs: &mut Inputs,
        code: ChosenCode,
        named: Option<Algorithm>,
    ) -> Result<Question, InputError> {
        let options = DecoderOptions::read(inputs, &code)?;
        let algorithm = named
            .or(options.implied())
            .unwrap_or(Algorithm::usual(&code));
        options.check_used(inputs, &[algorithm])?;
        let at_fault = named.map_or(Key::CODE, |_| Key::ALGORITHM);
        algorithm
            .admits_code(&code)
            .and_then(|()| algorithm.admits_options(&code, &options))
            .map_err(|reason| inputs.fault(at_fault, reason))?;
        Ok(Question::new(Self {
            channel: super::read_channel(inputs, code.block.length())?,
            trials: Trials::read(inputs)?,
            study: Arc::default(),
            done: Search::default(),
            code,
            algorithm,
            options,
        }))
    }
}

/// Rates between that at which one word in `trials` is past the radius, and that at which most are.
fn curve(radius: usize, length: usize, trials: u64) -> Vec<Channel> {
    let rate_for = |share: f64| {
        let (mut low, mut high) = (1e-12_f64, 0.5_f64);
        for _ in 0..16 {
            let middle = (low * high).sqrt();
            match Channel::Rate(middle).beyond(radius, length) < share {
                true => low = middle,
                false => high = middle,
            }
        }
        high
    };
    let (low, high) = (rate_for((3.0 / trials as f64).min(0.01)), rate_for(0.8));
    let rate = |index: usize| {
        let rate = low * (high / low).powf(index as f64 / (CURVE_POINTS - 1) as f64);
        Channel::Rate(format!("{rate:.1e}").parse().unwrap_or(rate))
    };
    let mut channels: Vec<Channel> = (0..CURVE_POINTS).map(rate).collect();
    channels.dedup();
    channels
}

impl Simulate {
    fn trial_work(&self) -> u64 {
        self.algorithm.work(&self.code)
    }

    fn trials(&self) -> u64 {
        self.trials
            .for_each_point(self.trial_work(), self.channel.map_or(CURVE_POINTS, |_| 1))
    }

    fn experiment<'a>(&'a self, channel: Channel, information: &'a Information) -> Experiment<'a> {
        Experiment {
            code: &self.code.block,
            information,
            channel,
            seed: self.trials.seed,
        }
    }

    /// The points to try. Whether a curve goes with the channel that was asked for is settled the
    /// first time that they are needed.
    fn study(&self, with_curve: bool) -> &Arc<Study> {
        self.study.get_or_init(|| {
            let radius = self
                .algorithm
                .decoder(&self.code, &self.options)
                .map_or(0, |decoder| decoder.radius());
            let length = self.code.block.length();
            let mut channels = Vec::from_iter(self.channel);
            if with_curve || channels.is_empty() {
                let others = curve(radius, length, self.trials()).into_iter();
                channels.extend(others.filter(|&other| Some(other) != self.channel));
            }
            Arc::new(Study {
                points: channels.into_iter().map(Point::new).collect(),
                trials: self.trials(),
                seed: self.trials.seed,
                radius,
                length,
            })
        })
    }

    fn run(&self, monitor: &Monitor) -> &Arc<Study> {
        let study = self.study(false);
        self.done.get_or_init(|| {
            let size = (PART_WORK / self.trial_work()).max(1);
            let decoder = self.algorithm.decoder(&self.code, &self.options);
            let information = Information::of(&self.code.block);
            monitor.use_threads(self.trials.threads);
            let Some(decoder) = decoder else { return };
            super::take_turns(
                monitor,
                study.points.len(),
                study.trials,
                size,
                |point, numbers| {
                    let experiment = self.experiment(study.points[point].channel, &information);
                    let decode = |word: &_| decoder.verdict(word);
                    study.points[point].absorb(match self.algorithm {
                        Algorithm::Algebraic(_) => experiment.run_on_syndromes(numbers, decode),
                        _ => experiment.run(numbers, decode),
                    });
                },
            );
        });
        study
    }

    fn first_wrong(&self, point: usize) -> Option<(u64, Question)> {
        let points = &self.study.get()?.points;
        let wrong = |point: &Point| Some((point.channel, point.tally().first_wrong?));
        let (channel, number) = points.iter().skip(point).chain(points).find_map(wrong)?;
        let (sent, received) = self
            .experiment(channel, &Information::of(&self.code.block))
            .trial(number);
        let setting = DecodingInputs {
            algorithm: self.algorithm,
            options: self.options.clone(),
            ..DecodingInputs::of_word(&self.code, received.word()?.into_owned(), Some(sent))
        };
        Some((number, Question::new(Decode::new(setting).ok()?)))
    }
}

impl AboutCode for Simulate {
    fn with_code(&self, code: &ChosenCode, _: Style) -> Result<Moved, Text> {
        if let Some(Channel::Errors(count)) = self.channel
            && count > code.block.length()
        {
            return Err(text!(
                "a word of length {} cannot have {} errors",
                code.block.length(),
                count
            ));
        }
        let (algorithm, loss) = self.algorithm.carried(&self.code, code);
        let (options, lost_leaders) = self.options.used_by(&[algorithm]).carried();
        algorithm
            .admits_code(code)
            .and_then(|()| algorithm.admits_options(code, &options))
            .map_err(|reason| Text::plain(&reason))?;
        let question = Question::new(Self {
            code: code.clone(),
            algorithm,
            options,
            study: Arc::default(),
            done: Search::default(),
            ..*self
        });
        Ok(Moved {
            question,
            losses: loss.into_iter().chain(lost_leaders).collect(),
        })
    }
}

impl Topic for Simulate {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        self.code.block.alphabet().clone()
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Code(&self.code, self)
    }

    /// The trials can be cut short, but not while their decoder is being prepared.
    fn workload(&self) -> Workload {
        let trials = Workload::instant(self.code.block.length()).raised_if(true, Effort::Anytime);
        trials.raised_if(self.algorithm.is_slow(&self.code), Effort::Long)
    }

    fn keeps_partial_result(&self) -> bool {
        true
    }

    fn conventions(&self) -> Relevant {
        Relevant::NONE
    }

    fn statement(&self) -> Statement {
        let channel = match self.channel {
            Some(Channel::Errors(count)) => text!("when each word has {}", counted(count, "error")),
            Some(Channel::Rate(rate)) => text!(
                "when each symbol is wrong with probability ${}$",
                Value::Real(rate)
            ),
            None => text!("as the probability $p$ of a wrong symbol grows"),
        };
        let question = text!(
            "Estimate how often decoding by {} goes wrong {}.",
            self.algorithm.title_with(&self.options),
            channel
        );
        self.code.introduction().asking(question)
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        Some(vec![(SEED, dealer.among(0..1000).to_string())])
    }

    /// The counts for the channel that was asked for, or else for the whole curve.
    fn answer(&self) -> Answer {
        let study = self.run(&Monitor::default());
        let points = &study.points[..self.channel.map_or(study.points.len(), |_| 1)];
        let size = self.alphabet().size();
        let bits = (size.prime == 2).then(|| self.code.block.dimension() * size.exponent as usize);
        let record = |point: &Point| {
            [
                vec![super::channel_field(point.channel)],
                super::counts(point.tally(), bits),
            ]
            .concat()
        };
        super::answer(
            points.iter().map(Point::tally).collect(),
            bits,
            points.iter().map(record).collect(),
        )
    }

    fn wrong_trial(&self, row: usize) -> Option<(u64, Question)> {
        self.first_wrong(row)
    }

    fn working(&self, _: Layouts) -> Working {
        simulation::working(self.study(false))
    }

    fn search(&self, monitor: &Monitor) {
        self.run(monitor);
    }

    fn explore(&self, _: Layouts, monitor: &Monitor, show: &dyn Fn(Working)) {
        show(simulation::in_progress(self.study(true)));
        self.run(monitor);
    }

    fn restate(&self, printer: &Printer) -> Problem {
        let mut problem = self
            .trials
            .restate(Problem::new(TASK).with(Key::CODE, &self.code.spec));
        let named =
            Some(self.algorithm).filter(|&algorithm| algorithm != Algorithm::usual(&self.code));
        let given = [
            self.channel.map(super::channel_input),
            named.map(|algorithm| (Key::ALGORITHM, algorithm.name().into())),
        ];
        problem.inputs.extend(given.into_iter().flatten());
        self.options
            .restate(problem, printer, self.code.block.length())
    }

    fn heading(&self) -> String {
        format!(
            "Simulate decoding by {}",
            self.algorithm.title_with(&self.options)
        )
    }
}
