//! A simulation's counts beside the exact probability, as a table and a chart. Both are live: a row
//! is made from the counts as they stand.

use std::sync::{Arc, Mutex};

use super::chart::{Axis, Chart, Curve, Series};
use crate::codes::channel::Channel;
use crate::decode::simulation::Tally;
use crate::notation::{Printer, Tone};
use crate::working::sketch::Marker;
use crate::working::tables::counted;
use crate::working::{
    Column, Listed, Sketch, Space, Stage, Table, Text, Value, Why, Working, text,
};

pub struct Study {
    pub points: Vec<Point>,
    /// For each point, unless it is stopped.
    pub trials: u64,
    pub seed: u64,
    pub radius: usize,
    pub length: usize,
}

pub struct Point<C = Channel> {
    pub channel: C,
    tally: Mutex<Tally>,
}

impl<C> Point<C> {
    pub fn new(channel: C) -> Self {
        Self {
            channel,
            tally: Mutex::default(),
        }
    }

    pub fn tally(&self) -> Tally {
        self.tally.lock().map(|tally| *tally).unwrap_or_default()
    }

    pub fn absorb(&self, more: Tally) {
        if let Ok(mut tally) = self.tally.lock() {
            tally.absorb(more);
        }
    }
}

impl Point {
    fn rate(&self) -> Option<f64> {
        match self.channel {
            Channel::Rate(rate) => Some(rate).filter(|&rate| rate > 0.0),
            Channel::Errors(_) => None,
        }
    }
}

/// While the trials are still being run.
pub fn in_progress(study: &Arc<Study>) -> Working {
    Working::new(vec![trials(study)])
}

pub fn working(study: &Arc<Study>) -> Working {
    Working::new(vec![trials(study), totals(study)])
}

fn totals(study: &Study) -> Stage {
    let mut total = Tally::default();
    for point in &study.points {
        total.absorb(point.tally());
    }
    let mut table = Listed::default();
    for (label, count, remark) in [
        ("words sent", total.trials, "Each trial sends one word."),
        (
            "decoded correctly",
            total.trials - total.failed - total.miscorrected,
            "In these trials the decoder returned the codeword that was sent.",
        ),
        (
            "failed",
            total.failed,
            "In these trials the decoder returned no codeword.",
        ),
        (
            "miscorrected",
            total.miscorrected,
            "In these trials the decoder returned a codeword other than the one that was sent.",
        ),
    ] {
        let why = Why::default().remark(Text::plain(remark));
        table.fact(Text::plain(label), Value::count(count), why);
    }
    table.facts("result", "Answer").with_idea(text!(
        "These are the totals over all the trials. Every trial ends in exactly one of three ways. \
         The receiver knows when the decoder has failed, but it cannot tell a miscorrection from \
         a success."
    ))
}

fn trials(study: &Arc<Study>) -> Stage {
    let columns = vec![
        Column::new("channel", "channel"),
        Column::new("trials", "trials"),
        Column::new("failed", "failed"),
        Column::new("miscorrected", "miscorrected"),
        Column::new("share", "word error rate"),
        Column::new("exact", format!("P(errors > {})", study.radius)),
    ];
    let idea = text!(
        "Each trial sends a random codeword through the channel, and decodes what arrives. The \
         decoder fails if it returns no codeword, and it miscorrects if it returns a wrong one. \
         Neither can happen with at most {}, so the exact probability of more errors than that \
         bounds the word error rate, and equals it for a decoder that never corrects more. The \
         measured rates are estimates, and a rare event needs many trials before its estimate is \
         close.",
        counted(study.radius, "error")
    );
    Stage::new("trials", "Trials", columns, study.clone()).with_idea(idea)
}

pub(super) fn progress(tally: Tally, trials: u64, seed: u64) -> Text {
    let (done, seed) = (Value::count(tally.trials), Value::count(seed));
    match tally.trials < trials {
        true => text!(
            "So far the count of trials is {} of {}, with the seed {}.",
            done,
            Value::count(trials),
            seed
        ),
        false => text!(
            "These figures come from {}, with the seed {}.",
            counted(trials as usize, "trial"),
            seed
        ),
    }
}

pub(super) fn measured(tally: Tally, count: u64) -> Text {
    let [lower, upper] = tally.interval(count).map(Value::Real);
    text!(
        "${}$ (with 95% confidence, from ${}$ to ${}$)",
        Value::Real(tally.share(count)),
        lower,
        upper
    )
}

impl Table for Arc<Study> {
    fn rows(&self) -> usize {
        self.points.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let (channel, tally) = (self.points[row].channel, self.points[row].tally());
        let number = |count: u64| Value::Integer(count as i64);
        vec![
            match channel {
                Channel::Rate(rate) => Value::Real(rate),
                Channel::Errors(count) => Text::plain(&counted(count, "error")).into(),
            },
            number(tally.trials),
            number(tally.failed),
            number(tally.miscorrected),
            Value::Real(tally.share(tally.failed + tally.miscorrected)),
            Value::Real(channel.beyond(self.radius, self.length)),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let tally = self.points[row].tally();
        let [failed, miscorrected] =
            [tally.failed, tally.miscorrected].map(|count| measured(tally, count));
        let progress = progress(tally, self.trials, self.seed);
        Why::default()
            .remark(text!(
                "The proportion of words on which the decoder fails is {}.",
                failed
            ))
            .remark(text!(
                "The proportion that it miscorrects is {}.",
                miscorrected
            ))
            .remark(progress)
    }

    fn picture(&self, row: Option<usize>, printer: &Printer, space: Space) -> Sketch {
        let series = |name: &'static str, marker, tone, count: fn(Tally) -> u64| {
            let place = |point: &Point| {
                let tally = point.tally();
                Some((point.rate()?, tally.share(count(tally))))
            };
            Series {
                name,
                marker,
                tone,
                points: self.points.iter().filter_map(place).collect(),
            }
        };
        let chart = Chart {
            axis: Axis::Rate,
            curves: vec![Curve {
                name: format!("P(errors > {})", self.radius),
                tone: Tone::Prose,
                is_dashed: false,
                height: Box::new(|rate| Channel::Rate(rate).beyond(self.radius, self.length)),
            }],
            series: vec![
                series("failed", Marker::Cross, Tone::Label, |tally| tally.failed),
                series("miscorrected", Marker::Ring, Tone::Bad, |tally| {
                    tally.miscorrected
                }),
            ],
            floor: 1.0 / self.trials as f64,
            chosen: row.and_then(|row| self.points[row].rate()),
        };
        chart.draw(printer, space)
    }
}
