//! Bits sent as +1 for 0 and −1 for 1 (BPSK), through additive white Gaussian noise.

use std::f64::consts::SQRT_2;

use rand_distr::{Distribution, StandardNormal};

use super::channel::error_counts;
use super::convolutional::spectrum::Line;
use super::random::Rng;

/// Eb/N0: the energy for each message bit, over the density of the noise.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct SignalToNoise {
    pub decibels: f64,
}

/// Whether a decoder is given the received values, or only their signs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decisions {
    Soft,
    Hard,
}

/// Q(x), the probability that a standard normal variable exceeds x.
pub fn tail(x: f64) -> f64 {
    libm::erfc(x / SQRT_2) / 2.0
}

impl SignalToNoise {
    /// That at which bits sent with no code have this error rate. `None` unless it is below 1/2.
    pub fn uncoded_for(error_rate: f64) -> Option<Self> {
        let (mut low, mut high) = (-60.0, 30.0);
        for _ in 0..50 {
            let decibels = f64::midpoint(low, high);
            match (Self { decibels }).crossover(1.0) > error_rate {
                true => low = decibels,
                false => high = decibels,
            }
        }
        (0.0 < error_rate && error_rate < 0.5).then_some(Self { decibels: high })
    }

    /// σ² = 1/(2·R·Eb/N0), for a code of rate R.
    pub fn variance(self, rate: f64) -> f64 {
        (2.0 * rate * 10_f64.powf(self.decibels / 10.0)).recip()
    }

    /// The probability that a sent bit arrives with the wrong sign.
    pub fn crossover(self, rate: f64) -> f64 {
        tail(self.variance(rate).sqrt().recip())
    }

    /// The values that arrive.
    pub fn transmit(self, sent: &[bool], rate: f64, rng: &mut Rng) -> Vec<f64> {
        let deviation = self.variance(rate).sqrt();
        let arrive = |&bit: &bool| {
            let noise: f64 = StandardNormal.sample(rng);
            1.0 - 2.0 * f64::from(u8::from(bit)) + deviation * noise
        };
        sent.iter().map(arrive).collect()
    }

    /// The probability that a decoder prefers one other codeword, at this distance.
    fn pairwise_error(self, distance: usize, rate: f64, decisions: Decisions) -> f64 {
        if decisions == Decisions::Soft {
            return tail((distance as f64 / self.variance(rate)).sqrt());
        }
        let counts = error_counts(distance, self.crossover(rate)).enumerate();
        let misleading = counts.map(|(errors, chance)| match (2 * errors).cmp(&distance) {
            std::cmp::Ordering::Less => 0.0,
            std::cmp::Ordering::Equal => chance / 2.0,
            std::cmp::Ordering::Greater => chance,
        });
        misleading.sum()
    }

    /// The first terms of the union bound on the bit error rate of Viterbi's decoder. `bits` is
    /// the number of message bits in one period of the puncturing.
    pub fn union_bound(self, lines: &[Line], bits: usize, rate: f64, decisions: Decisions) -> f64 {
        let term = |line: &Line| {
            line.information_bits as f64 * self.pairwise_error(line.weight, rate, decisions)
        };
        lines.iter().map(term).sum::<f64>() / bits as f64
    }
}
