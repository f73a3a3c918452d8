//! The binary channels at which a simulation is run, as they are asked for.

use super::links::Codec;
use crate::codes::channel::Channel;
use crate::codes::gaussian::SignalToNoise;
use crate::decode::iterative::Iteration;
use crate::notation::numbers::read_real;
use crate::notation::{ReadError, Source};
use crate::problem::Shape;
use crate::problem::tasks::Algorithm;
use crate::problem::tasks::prelude::*;

const MOST_POINTS: usize = 41;

pub(super) const EBN0: Key = Key(&Input {
    name: "ebn0",
    label: "Eb/N0 in dB",
    examples: &["4", "0:6", "1:0.5:3"],
    help: "Send BPSK through Gaussian noise, at this Eb/N0 in decibels, or from first:last, or first:step:last",
    outdates: || vec![Key::RATE, Key::ERRORS],
    ..Input::TEXT
});

pub(super) const HARD: Key = Key(&Input {
    name: "hard",
    label: "Hard decisions",
    is_rare: true,
    help: "Give the decoder only the signs of the received values",
    shape: Shape::Switch,
    ..Input::TEXT
});

#[derive(Clone)]
pub(super) enum Channels {
    /// With the text that it was read from.
    Gaussian(Vec<SignalToNoise>, String),
    /// It erases bits for a peeling decoder, and flips them for any other.
    Binary(Channel),
    /// A curve of erasure rates.
    Erasing,
}

fn read_ratios(source: Source) -> Result<Vec<SignalToNoise>, ReadError> {
    let bare = source.slice(
        0..source
            .text
            .trim_end_matches(['d', 'D', 'b', 'B', ' '])
            .len(),
    );
    let numbers: Vec<f64> = bare
        .pieces(|c| c == ':')
        .into_iter()
        .map(read_real)
        .collect::<Result<_, _>>()?;
    let (first, step, last) = match numbers[..] {
        [only] => (only, 1.0, only),
        [first, last] if first < last => (first, (last - first).min(1.0), last),
        [first, step, last] if first < last && step >= 0.001 => (first, step, last),
        _ => {
            return Err(source
                .error("write a number of decibels, or a rising range such as 0:6 or 1:0.5:3"));
        }
    };
    let steps = ((last - first) / step + 1e-9) as usize;
    if first < -20.0 || last > 40.0 || steps >= MOST_POINTS {
        return Err(source.error(format!(
            "Eb/N0 runs from −20 to 40 dB, with up to the limit of {MOST_POINTS} points"
        )));
    }
    let ratio = |index| SignalToNoise {
        decibels: ((first + index as f64 * step) * 1e6).round() / 1e6,
    };
    Ok((0..=steps).map(ratio).collect())
}

pub(super) fn is_peeling(codec: &Codec) -> bool {
    codec.algorithm() == Algorithm::Iterative(Iteration::Peeling)
}

pub(super) fn read_channels(inputs: &Inputs, codecs: &[&Codec]) -> Result<Channels, InputError> {
    const USUAL_RATIOS: &str = "0:6";
    let shortest = codecs.iter().map(|own| own.length()).min().unwrap_or(0);
    let (binary, typed) = (super::read_channel(inputs, shortest)?, inputs.source(EBN0));
    let erases = is_peeling(codecs[0]);
    if codecs.iter().any(|own| is_peeling(own) != erases) {
        return Err(inputs.fault(Key::COMPARE, "peel needs a channel that erases, so it can be compared only with itself on another code"));
    }
    match (binary, typed) {
        (Some(_), Some(_)) => {
            Err(inputs.fault(EBN0, "give just one of --ebn0, --rate and --errors"))
        }
        (_, Some(_)) if erases => Err(inputs.fault(
            EBN0,
            "peel fills in erasures, so give their probability with --rate",
        )),
        (Some(channel), _) => Ok(Channels::Binary(channel)),
        _ if erases => Ok(Channels::Erasing),
        _ => {
            let source = typed.unwrap_or(Source::new(USUAL_RATIOS));
            let ratios = read_ratios(source).map_err(|error| EBN0.blame(error))?;
            Ok(Channels::Gaussian(ratios, source.text.into()))
        }
    }
}
