//! A coded link: random message bits go through an encoder, a binary channel and a decoder.

use std::ops::Range;
use std::sync::Arc;

use super::iterative::Iteration;
use super::simulation::{Information, Tally};
use super::viterbi::Viterbi;
use super::{Received, Reception, Verdict};
use crate::algebra::Polynomial;
use crate::algebra::kernels::Kernels;
use crate::codes::channel::Channel;
use crate::codes::convolutional::{ConvolutionalCode, Frame};
use crate::codes::gaussian::{Decisions, SignalToNoise};
use crate::codes::random::Rng;
use crate::codes::sparse::SparseCode;
use crate::codes::{Bits, BlockCode, Encoding};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Noise {
    Gaussian(SignalToNoise),
    /// Some bits are flipped.
    Errors(Channel),
    /// Some bits are lost.
    Erasures(Channel),
}

/// What a decoder makes of a reception.
pub struct Estimate {
    /// If it has failed, its last guess.
    pub message: Bits,
    pub has_failed: bool,
}

/// An encoder with its decoder.
pub trait Link: Send + Sync {
    fn message_bits(&self) -> usize;

    /// The share of the sent bits that the noise is reckoned by.
    fn rate(&self) -> f64;

    /// The message that is counted, and its codeword.
    fn random_codeword(&self, rng: &mut Rng) -> (Bits, Bits);

    /// Whether it wants real values as log-likelihood ratios, and not as they arrive.
    fn takes_ratios(&self) -> bool {
        false
    }

    /// Each bit of a hard reception is wrong with probability `crossover`.
    fn decode(&self, reception: &Reception, crossover: f64) -> Estimate;
}

#[derive(Clone, Copy)]
pub struct Transmission<'a> {
    pub link: &'a dyn Link,
    pub noise: Noise,
    pub decisions: Decisions,
    pub seed: u64,
}

/// One word on its way.
pub struct Trial {
    pub message: Bits,
    pub sent: Bits,
    pub reception: Reception,
}

impl Transmission<'_> {
    pub fn trial(self, number: u64) -> Trial {
        let rng = &mut Rng::of_trial(self.seed, number);
        let (message, sent) = self.link.random_codeword(rng);
        let mut damaged = |channel: Channel, damage: fn(Option<bool>) -> Option<bool>| {
            let mut bits = Vec::from_iter(sent.iter().copied().map(Some));
            channel.strike(sent.len(), rng, |place, _| {
                bits[place] = damage(bits[place])
            });
            Reception::Hard(bits)
        };
        let reception = match self.noise {
            Noise::Errors(channel) => damaged(channel, |bit| bit.map(|bit| !bit)),
            Noise::Erasures(channel) => damaged(channel, |_| None),
            Noise::Gaussian(ratio) => self.through_noise(ratio, &sent, rng),
        };
        Trial {
            message,
            sent,
            reception,
        }
    }

    /// Soft values are rounded to two decimals, so that a trial can be typed out and stepped.
    fn through_noise(self, ratio: SignalToNoise, sent: &Bits, rng: &mut Rng) -> Reception {
        let mut values = ratio.transmit(sent, self.link.rate(), rng);
        if self.decisions == Decisions::Hard {
            return Reception::Hard(values.iter().map(|&value| Some(value < 0.0)).collect());
        }
        let scale = match self.link.takes_ratios() {
            true => 200.0 / ratio.variance(self.link.rate()),
            false => 100.0,
        };
        let round = |value: &mut f64| *value = (*value * scale).round_ties_even() / 100.0;
        Kernels::best().widened(|| values.iter_mut().for_each(round));
        Reception::Soft(values)
    }

    /// The probability that a bit of a word of this length arrives wrong, as its decoder is told it.
    pub fn crossover(self, length: usize) -> f64 {
        let rate = match self.noise {
            Noise::Gaussian(ratio) => ratio.crossover(self.link.rate()),
            Noise::Errors(Channel::Rate(rate)) => rate,
            Noise::Errors(Channel::Errors(count)) => count as f64 / length as f64,
            Noise::Erasures(_) => 0.0,
        };
        rate.clamp(1e-12, 0.499)
    }

    pub fn run(self, numbers: Range<u64>) -> Tally {
        let mut tally = Tally::default();
        for number in numbers {
            let trial = self.trial(number);
            let estimate = (self.link).decode(&trial.reception, self.crossover(trial.sent.len()));
            tally.trials += 1;
            if estimate.has_failed || estimate.message != trial.message {
                let bit_errors = estimate.message.distance(&trial.message);
                tally.note_wrong(number, estimate.has_failed, bit_errors);
            }
        }
        tally
    }
}

pub struct TrellisLink {
    pub code: Arc<ConvolutionalCode>,
    pub decoder: Viterbi,
    pub frame: Frame,
}

impl Link for TrellisLink {
    fn message_bits(&self) -> usize {
        self.frame.message_steps * self.code.inputs()
    }

    /// The tail is not charged for, as in the curves in books.
    fn rate(&self) -> f64 {
        self.code.rate()
    }

    fn random_codeword(&self, rng: &mut Rng) -> (Bits, Bits) {
        let message = Bits::random(self.message_bits(), rng);
        let codeword = self.code.encode(&message, self.frame.tail);
        (message, codeword)
    }

    fn decode(&self, reception: &Reception, _: f64) -> Estimate {
        let path = self.decoder.search(self.frame, reception).trace_back();
        Estimate {
            message: self.code.inputs_along(&path[..self.frame.message_steps]),
            has_failed: false,
        }
    }
}

pub struct GraphLink {
    pub code: Arc<SparseCode>,
    pub iteration: Iteration,
    pub rounds: usize,
}

impl Link for GraphLink {
    fn message_bits(&self) -> usize {
        self.code.dimension()
    }

    fn rate(&self) -> f64 {
        self.code.dimension().max(1) as f64 / self.code.length() as f64
    }

    fn random_codeword(&self, rng: &mut Rng) -> (Bits, Bits) {
        let message = Bits::random(self.message_bits(), rng);
        let codeword = self.code.encode(&message);
        (message, codeword)
    }

    fn takes_ratios(&self) -> bool {
        true
    }

    fn decode(&self, reception: &Reception, crossover: f64) -> Estimate {
        let outcome = (self.iteration).decode(self.code.graph(), reception, crossover, self.rounds);
        Estimate {
            message: self.code.message(&outcome.word),
            has_failed: outcome.failure.is_some(),
        }
    }
}

/// A code over GF(2ᵐ), whose symbols are sent as m bits each, with a decoder of hard decisions.
pub struct BlockLink {
    pub code: BlockCode,
    pub information: Information,
    pub decoder: Box<dyn Fn(&Received) -> Verdict + Send + Sync>,
}

impl BlockLink {
    fn symbol_bits(&self) -> usize {
        self.code.alphabet().size().exponent as usize
    }

    fn bits_at(&self, word: &Polynomial, places: impl Iterator<Item = usize>) -> Bits {
        let number = |place| self.code.alphabet().symbol(word.coefficient(place));
        let bits = |number: u32| (0..self.symbol_bits()).map(move |bit| number >> bit & 1 == 1);
        places.filter_map(number).flat_map(bits).collect()
    }

    pub fn word_of(&self, bits: &[bool]) -> Polynomial {
        let append = |number: u64, &bit: &bool| number << 1 | u64::from(bit);
        let symbol = |bits: &[bool]| self.code.alphabet().element(bits.iter().rfold(0, append));
        Polynomial::new(bits.chunks(self.symbol_bits()).filter_map(symbol).collect())
    }
}

impl Link for BlockLink {
    fn message_bits(&self) -> usize {
        self.code.dimension() * self.symbol_bits()
    }

    fn rate(&self) -> f64 {
        self.code.dimension().max(1) as f64 / self.code.length() as f64
    }

    fn random_codeword(&self, rng: &mut Rng) -> (Bits, Bits) {
        let message = self.word_of(&Bits::random(self.message_bits(), rng));
        let codeword = self.code.encode(&message, Encoding::Systematic);
        (
            self.bits_at(&codeword, self.information.places()),
            self.bits_at(&codeword, 0..self.code.length()),
        )
    }

    fn decode(&self, reception: &Reception, _: f64) -> Estimate {
        let word = self.word_of(&reception.bits());
        let verdict = (self.decoder)(&Received::from_word(word.clone()));
        let codeword = verdict.ok().and_then(|correction| correction.codeword);
        Estimate {
            message: self.bits_at(
                codeword.as_ref().unwrap_or(&word),
                self.information.places(),
            ),
            has_failed: codeword.is_none(),
        }
    }
}
