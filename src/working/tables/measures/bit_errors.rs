//! Measured bit error rates beside that of no code and the union bound, as a live table and chart.

use std::sync::Arc;

use super::chart::{Axis, Chart, Curve, Series};
use super::simulation::{Point, measured, progress};
use crate::codes::channel::Channel;
use crate::codes::gaussian::{Decisions, SignalToNoise};
use crate::decode::link::{Link, Noise, Transmission};
use crate::notation::{Printer, Tone};
use crate::working::sketch::Marker;
use crate::working::tables::counted;
use crate::working::{
    Column, Listed, Sketch, Space, Stage, Table, Text, Value, Why, Working, text,
};

/// With fewer wrong words than this, a rate is too rough to give a coding gain.
const FEWEST_WRONG: u64 = 10;
/// Above this, a union bound says nothing.
const USELESS_BOUND: f64 = 0.2;

pub type Bound = Box<dyn Fn(SignalToNoise) -> f64 + Send + Sync>;

pub struct Entrant {
    pub label: String,
    pub link: Arc<dyn Link>,
    pub decisions: Decisions,
    pub bound: Option<Bound>,
}

pub struct Study {
    pub entrants: Vec<Entrant>,
    /// Each with the index of its entrant.
    pub points: Vec<Point<(usize, Noise)>>,
    /// For each point, unless it is stopped.
    pub trials: u64,
    pub seed: u64,
}

impl Study {
    fn entrant(&self, point: usize) -> &Entrant {
        &self.entrants[self.points[point].channel.0]
    }

    pub fn transmission(&self, point: usize) -> Transmission<'_> {
        let Entrant {
            link, decisions, ..
        } = self.entrant(point);
        Transmission {
            link: &**link,
            noise: self.points[point].channel.1,
            decisions: *decisions,
            seed: self.seed,
        }
    }

    fn ratio(&self, point: usize) -> Option<SignalToNoise> {
        match self.points[point].channel.1 {
            Noise::Gaussian(ratio) => Some(ratio),
            _ => None,
        }
    }

    fn bits(&self, point: usize) -> u64 {
        self.points[point]
            .tally()
            .trials
            .saturating_mul(self.entrant(point).link.message_bits() as u64)
    }

    fn error_rate(&self, point: usize) -> f64 {
        self.points[point].tally().bit_errors as f64 / self.bits(point).max(1) as f64
    }

    /// In decibels: how much more energy bits with no code would need for the same error rate.
    fn gain(&self, point: usize) -> Option<f64> {
        let tally = self.points[point].tally();
        let uncoded = SignalToNoise::uncoded_for(self.error_rate(point))?;
        let gain = uncoded.decibels - self.ratio(point)?.decibels;
        (tally.failed + tally.miscorrected >= FEWEST_WRONG).then(|| (10.0 * gain).round() / 10.0)
    }

    fn points_of(&self, entrant: usize) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.points.len()).filter(move |&point| self.points[point].channel.0 == entrant)
    }

    fn channel(&self, point: usize) -> Text {
        match self.points[point].channel.1 {
            Noise::Gaussian(ratio) => text!("${}$ dB", Value::Real(ratio.decibels)),
            Noise::Errors(Channel::Rate(rate)) | Noise::Erasures(Channel::Rate(rate)) => {
                text!("$p = {}$", Value::Real(rate))
            }
            Noise::Errors(Channel::Errors(count)) => Text::plain(&counted(count, "error")),
            Noise::Erasures(Channel::Errors(count)) => Text::plain(&counted(count, "erasure")),
        }
    }

    fn has_bounds(&self) -> bool {
        self.entrants.iter().any(|own| own.bound.is_some())
    }

    fn bound(&self, point: usize) -> Option<f64> {
        Some(self.entrant(point).bound.as_ref()?(self.ratio(point)?))
            .filter(|&bound| bound < USELESS_BOUND)
    }
}

/// While the trials are still being run.
pub fn in_progress(study: &Arc<Study>) -> Working {
    Working::new(vec![trials(study)])
}

pub fn working(study: &Arc<Study>) -> Working {
    Working::new(vec![trials(study), answer(study)])
}

fn trials(study: &Arc<Study>) -> Stage {
    let is_gaussian = study.ratio(0).is_some();
    let mut columns = Vec::from_iter((study.entrants.len() > 1).then(|| Column::new("series", "")));
    columns.extend([
        Column::new("channel", if is_gaussian { "Eb/N0" } else { "channel" }),
        Column::new("bit_errors", "errors"),
        Column::new("share", "error rate"),
    ]);
    columns.extend(
        study
            .has_bounds()
            .then(|| Column::new("bound", "union bound")),
    );
    if is_gaussian {
        columns.extend([
            Column::new("uncoded", "uncoded"),
            Column::new("gain", "gain"),
        ]);
    }
    let mut idea = text!(
        "Each trial encodes a random message, sends it, and decodes what arrives. The bit error rate \
         is the share of the message bits that come out wrong. A decoder that fails is judged by its \
         last guess. Errors come in bursts, so a rate is close only after many words have gone wrong."
    );
    if is_gaussian {
        idea = idea.then(text!(
            " Eb/N0 is the energy for each message bit over the density of the noise, so a code pays \
             for its check bits, though not for a tail. With no code the rate is exactly \
             Q(√(2·Eb/N0)). The coding gain is the extra energy that bits with no code would need \
             for the same rate."
        ));
    }
    if study.has_bounds() {
        idea = idea.then(text!(
            " The union bound adds up the chances of the detours of the eight lightest weights."
        ));
    }
    Stage::new("trials", "Trials", columns, study.clone()).with_idea(idea)
}

fn answer(study: &Study) -> Stage {
    let mut facts = Listed::default();
    for (index, entrant) in study.entrants.iter().enumerate() {
        let whose = if study.entrants.len() > 1 {
            format!(", {}", entrant.label)
        } else {
            String::new()
        };
        let has_errors = |&point: &usize| study.error_rate(point) > 0.0;
        let with_gain = study
            .points_of(index)
            .rfind(|&point| study.gain(point).is_some());
        let with_errors = || study.points_of(index).rfind(has_errors);
        let Some(point) = with_gain
            .or_else(with_errors)
            .or(study.points_of(index).next())
        else {
            continue;
        };
        let (rate, errors) = (
            Value::Real(study.error_rate(point)),
            study.points[point].tally().bit_errors,
        );
        let remark = text!(
            "Of {} message bits, {} came out wrong.",
            Value::count(study.bits(point)),
            Value::count(errors)
        );
        let value = match errors {
            0 => text!(
                "too small to measure at {}: no errors in {} bits",
                study.channel(point),
                Value::count(study.bits(point))
            ),
            _ => text!("${}$ at {}", rate.clone(), study.channel(point)),
        };
        facts.fact(
            text!("bit error rate{}", whose.clone()),
            value,
            Why::default().remark(remark),
        );
        if let Some(gain) = study.gain(point) {
            let remark = text!(
                "This is the last point at which at least {} words went wrong.",
                Value::count(FEWEST_WRONG)
            );
            let value = text!("${}$ dB at the rate ${}$", Value::Real(gain), rate);
            facts.fact(
                text!("coding gain{}", whose),
                value,
                Why::default().remark(remark),
            );
        }
    }
    facts.facts("result", "Answer").with_idea(text!(
        "On a very noisy channel a code does worse than none, as its decoder adds errors of its own. \
         The gain grows as the channel gets better, so it must be quoted with its error rate."
    ))
}

impl Table for Arc<Study> {
    fn rows(&self) -> usize {
        self.points.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let mut cells = Vec::from_iter(
            (self.entrants.len() > 1).then(|| Text::plain(&self.entrant(row).label).into()),
        );
        let errors = Value::count(self.points[row].tally().bit_errors);
        cells.extend([
            self.channel(row).into(),
            errors,
            Value::Real(self.error_rate(row)),
        ]);
        cells.extend(
            self.has_bounds()
                .then(|| self.bound(row).map(Value::Real).into()),
        );
        if let Some(ratio) = self.ratio(row) {
            let gain = self
                .gain(row)
                .map(|gain| text!("${}$ dB", Value::Real(gain)));
            cells.extend([Value::Real(ratio.crossover(1.0)), gain.into()]);
        }
        cells
    }

    fn why(&self, row: usize) -> Why {
        let tally = self.points[row].tally();
        let wrong = measured(tally, tally.failed + tally.miscorrected);
        Why::default()
            .remark(text!(
                "Of {} message bits, {} came out wrong. The proportion of words with any error is {}.",
                Value::count(self.bits(row)),
                Value::count(tally.bit_errors),
                wrong
            ))
            .remark(progress(tally, self.trials, self.seed))
    }

    fn picture(&self, row: Option<usize>, printer: &Printer, space: Space) -> Sketch {
        let level = |point: usize| match self.points[point].channel.1 {
            Noise::Gaussian(ratio) => Some(ratio.decibels),
            Noise::Erasures(Channel::Rate(rate)) => Some(rate),
            _ => None,
        };
        let (mut curves, mut series) = (Vec::new(), Vec::new());
        curves.extend(self.ratio(0).map(|_| Curve {
            name: "uncoded".into(),
            tone: Tone::Prose,
            is_dashed: false,
            height: Box::new(|decibels| SignalToNoise { decibels }.crossover(1.0)),
        }));
        let looks = [(Marker::Cross, Tone::Label), (Marker::Ring, Tone::Bad)];
        for ((index, entrant), (marker, tone)) in self.entrants.iter().enumerate().zip(looks) {
            let place = |point| Some((level(point)?, self.error_rate(point)));
            series.push(Series {
                name: &entrant.label,
                marker,
                tone,
                points: self.points_of(index).filter_map(place).collect(),
            });
            // Two bounds would hide the two sets of marks.
            curves.extend(
                entrant
                    .bound
                    .as_ref()
                    .filter(|_| self.entrants.len() == 1)
                    .map(|bound| Curve {
                        name: "union bound (dashed)".into(),
                        tone: Tone::Good,
                        is_dashed: true,
                        height: Box::new(|decibels| {
                            Some(bound(SignalToNoise { decibels }))
                                .filter(|&own| own < USELESS_BOUND)
                                .unwrap_or(f64::INFINITY)
                        }),
                    }),
            );
        }
        let most_bits = self
            .entrants
            .iter()
            .map(|own| own.link.message_bits())
            .fold(1, usize::max);
        let chart = Chart {
            axis: if self.ratio(0).is_some() {
                Axis::Decibels
            } else {
                Axis::Rate
            },
            curves,
            series,
            floor: 1.0 / (self.trials as f64 * most_bits as f64),
            chosen: row.and_then(level),
        };
        chart.draw(printer, space)
    }
}
