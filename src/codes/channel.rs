//! Random words, and the channels that damage them.

use crate::algebra::{Element, Polynomial, Subfield};
use crate::codes::random::Rng;

/// Each error is any non-zero symbol, with equal chances.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Channel {
    /// Exactly this many errors, which is at most the length.
    Errors(usize),
    /// The q-ary symmetric channel: each symbol is wrong with this probability.
    Rate(f64),
}

impl Channel {
    pub fn transmit(
        self,
        sent: &Polynomial,
        length: usize,
        alphabet: &Subfield,
        rng: &mut Rng,
    ) -> Polynomial {
        let mut word = sent.padded(length);
        self.strike(length, rng, |position, rng| {
            let error = random_symbol(alphabet, 1, rng);
            word[position] = alphabet.field().add(word[position], error);
        });
        Polynomial::new(word)
    }

    /// Calls `damage` once for each position that goes wrong.
    #[inline]
    pub fn strike(self, length: usize, rng: &mut Rng, mut damage: impl FnMut(usize, &mut Rng)) {
        match self {
            Self::Errors(count) => {
                let mut wrong = vec![0_u64; length.div_ceil(64)];
                for _ in 0..count.min(length) {
                    let mut position = rng.below(length);
                    while wrong[position / 64] >> (position % 64) & 1 == 1 {
                        position = rng.below(length);
                    }
                    wrong[position / 64] |= 1 << (position % 64);
                    damage(position, rng);
                }
            }
            Self::Rate(0.0) => {}
            Self::Rate(rate) => {
                // The gaps between errors are geometric, so one draw serves for each error.
                let scale = (-rate).ln_1p().recip();
                let gap = |rng: &mut Rng| ((1.0 - rng.fraction()).ln() * scale) as usize;
                let mut position = gap(rng);
                while position < length {
                    damage(position, rng);
                    position = gap(rng).saturating_add(position + 1);
                }
            }
        }
    }

    /// The probability of more than `radius` errors in a word.
    pub fn beyond(self, radius: usize, length: usize) -> f64 {
        match self {
            Self::Errors(count) => f64::from(count > radius),
            Self::Rate(1.0) => f64::from(length > radius),
            // Summing the small side keeps its precision, which 1 − Σ would lose.
            Self::Rate(rate) => {
                let tail = error_counts(length, rate).skip(radius + 1);
                tail.fold(0.0, |sum, term| sum + term).min(1.0)
            }
        }
    }
}

/// The probabilities C(n, i)·pⁱ·(1−p)ⁿ⁻ⁱ of i = 0…n errors.
pub fn error_counts(length: usize, rate: f64) -> impl Iterator<Item = f64> {
    let mut log_choices = 0.0;
    (0..=length).map(move |errors| {
        if errors > 0 {
            log_choices += ((length + 1 - errors) as f64 / errors as f64).ln();
        }
        (log_choices + log_pattern(length, errors, rate)).exp()
    })
}

/// The logarithm of pⁱ·(1−p)ⁿ⁻ⁱ, where 0⁰ is 1.
pub fn log_pattern(length: usize, errors: usize, rate: f64) -> f64 {
    let times = |count: usize, log: f64| if count == 0 { 0.0 } else { count as f64 * log };
    times(errors, rate.ln()) + times(length - errors, (-rate).ln_1p())
}

/// Any symbol from the `least` on.
pub fn random_symbol(alphabet: &Subfield, least: u32, rng: &mut Rng) -> Element {
    let symbol = rng.symbol(least..alphabet.order());
    alphabet.element(symbol.into()).unwrap_or_default()
}

/// Quicker than [`random_word`] over a large field, whose draws must stay as they are for their seeds.
pub fn random_message(alphabet: &Subfield, length: usize, rng: &mut Rng) -> Polynomial {
    let order = alphabet.order();
    if !order.is_power_of_two() || !(257..=1 << 16).contains(&order) {
        return random_word(alphabet, length, rng);
    }
    let mut bytes = vec![0; 2 * length];
    rng.fill(&mut bytes);
    let numbers = bytes
        .as_chunks()
        .0
        .iter()
        .map(|&pair| u16::from_le_bytes(pair).into());
    Polynomial::new(alphabet.elements_of_bits(numbers))
}

pub fn random_word(alphabet: &Subfield, length: usize, rng: &mut Rng) -> Polynomial {
    let mut bytes = [0; 256];
    let order = alphabet.order();
    match bytes.get_mut(..length) {
        Some(bytes) if order.is_power_of_two() && order <= 256 => {
            rng.fill(bytes);
            Polynomial::new(alphabet.elements_of_bits(bytes.iter().map(|&byte| byte.into())))
        }
        _ => Polynomial::new(
            (0..length)
                .map(|_| random_symbol(alphabet, 0, rng))
                .collect(),
        ),
    }
}
