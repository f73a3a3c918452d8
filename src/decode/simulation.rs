//! Random trials of a decoder. Each has its own stream of random numbers, made from the seed and
//! its number, so it can be run again alone, and on any thread.

use std::ops::Range;

use super::{Received, Verdict};
use crate::algebra::kernels::{Divider, PackedWord};
use crate::algebra::{Polynomial, Subfield};
use crate::codes::Code;
use crate::codes::channel::{Channel, random_message};
use crate::codes::random::Rng;
use crate::codes::standard_form::SystematicForm;
use crate::codes::{BlockCode, Encoding, Representation};

#[derive(Clone, Copy)]
pub struct Experiment<'a> {
    pub code: &'a BlockCode,
    pub information: &'a Information,
    pub channel: Channel,
    pub seed: u64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub trials: u64,
    pub failed: u64,
    pub miscorrected: u64,
    /// In the messages, whether the decoder failed or not.
    pub bit_errors: u64,
    /// The number of the first trial that did not give back what was sent.
    pub first_wrong: Option<u64>,
}

/// The places in which a systematic encoder puts the message, which is where bit errors are counted.
#[derive(Clone, Debug)]
pub struct Information(Vec<usize>);

impl Information {
    pub fn of(code: &BlockCode) -> Self {
        Self(match code.representation() {
            Representation::Polynomial(code) => (code.redundancy()..code.length()).collect(),
            Representation::Matrices(code) => {
                SystematicForm::of_generator(code.generator(), code.field()).pivots
            }
        })
    }

    pub fn places(&self) -> impl Iterator<Item = usize> {
        self.0.iter().copied()
    }

    /// It has a meaning only in characteristic 2.
    fn bit_errors(&self, alphabet: &Subfield, words: [&Polynomial; 2]) -> usize {
        let differing = |place| {
            let [a, b] = words.map(|word| word.coefficient(place));
            let number = |symbol| alphabet.symbol(symbol).unwrap_or(0);
            if a == b {
                0
            } else {
                (number(a) ^ number(b)).count_ones() as usize
            }
        };
        self.places().map(differing).sum()
    }
}

impl Experiment<'_> {
    /// The codeword that is sent, and the word that arrives.
    pub fn trial(self, number: u64) -> (Polynomial, Received) {
        if let Some((_, divider)) = self.packing() {
            let [sent, word] = self
                .packed_trial(divider, number)
                .map(|own| Polynomial::new(divider.unpack(&own)));
            return (sent, Received::from_word(word));
        }
        let rng = &mut Rng::of_trial(self.seed, number);
        let alphabet = self.code.alphabet();
        let message = random_message(alphabet, self.code.dimension(), rng);
        let sent = self.code.encode(&message, Encoding::Systematic);
        let word = self
            .channel
            .transmit(&sent, self.code.length(), alphabet, rng);
        (sent, Received::from_word(word))
    }

    /// A binary code whose syndromes say all that there is to know of a word keeps its words packed.
    fn packing(&self) -> Option<(&Code, &Divider)> {
        let code = self
            .code
            .with_zeros()
            .filter(|own| own.alphabet().order() == 2 && own.is_fixed_by_run())?;
        Some((code, code.divider()?))
    }

    fn packed_trial(self, divider: &Divider, number: u64) -> [PackedWord; 2] {
        let (rng, bits) = (&mut Rng::of_trial(self.seed, number), self.code.dimension());
        let message = (0..bits.div_ceil(64))
            .map(|index| rng.bits() >> (64 * (index + 1)).saturating_sub(bits));
        let sent = divider.encode(message);
        let mut word = sent.clone();
        self.channel.strike(self.code.length(), rng, |position, _| {
            divider.flip(&mut word, position)
        });
        [sent, word]
    }

    /// For a decoder that needs only the syndromes on the run of zeros.
    pub fn run_on_syndromes(
        self,
        numbers: Range<u64>,
        decode: impl Fn(&Received) -> Verdict,
    ) -> Tally {
        let Some((code, divider)) = self.packing() else {
            return self.run(numbers, decode);
        };
        let mut tally = Tally::default();
        for number in numbers {
            let [sent, mut word] = self.packed_trial(divider, number);
            let verdict = decode(&Received {
                source: super::Source::Syndromes(code.packed_at_run(divider, &word)),
                erasures: Default::default(),
            });
            for &(position, value) in verdict.iter().flat_map(|found| &found.errors) {
                if !value.is_zero() {
                    divider.flip(&mut word, position);
                }
            }
            tally.trials += 1;
            if verdict.is_err() || word != sent {
                tally.note_wrong(
                    number,
                    verdict.is_err(),
                    divider.message_distance(&word, &sent),
                );
            }
        }
        tally
    }

    pub fn run(self, numbers: Range<u64>, decode: impl Fn(&Received) -> Verdict) -> Tally {
        let mut tally = Tally::default();
        for number in numbers {
            let (sent, received) = self.trial(number);
            tally.trials += 1;
            let found = decode(&received).ok().and_then(|found| found.codeword);
            if found.as_ref() != Some(&sent) {
                let word = received.word().unwrap_or_default();
                let words = [found.as_ref().unwrap_or(&word), &sent];
                let bit_errors = self.information.bit_errors(self.code.alphabet(), words);
                tally.note_wrong(number, found.is_none(), bit_errors);
            }
        }
        tally
    }
}

impl Tally {
    /// Counts a trial that failed, or else was miscorrected.
    pub fn note_wrong(&mut self, number: u64, has_failed: bool, bit_errors: usize) {
        self.failed += u64::from(has_failed);
        self.miscorrected += u64::from(!has_failed);
        self.bit_errors += bit_errors as u64;
        self.first_wrong.get_or_insert(number);
    }

    pub fn absorb(&mut self, other: Self) {
        self.bit_errors += other.bit_errors;
        self.trials += other.trials;
        self.failed += other.failed;
        self.miscorrected += other.miscorrected;
        self.first_wrong = self.first_wrong.into_iter().chain(other.first_wrong).min();
    }

    /// Words that arrive clean count too.
    pub fn corrected(self) -> u64 {
        self.trials - self.failed - self.miscorrected
    }

    pub fn share(self, count: u64) -> f64 {
        count as f64 / self.trials.max(1) as f64
    }

    /// Wilson's 95% interval for the probability behind a count.
    pub fn interval(self, count: u64) -> [f64; 2] {
        const Z: f64 = 1.959_964;
        let (trials, share) = (self.trials as f64, self.share(count));
        let centre = count as f64 + Z * Z / 2.0;
        let reach = Z * (trials * share * (1.0 - share) + Z * Z / 4.0).sqrt();
        let end = |sum: f64| (sum / (trials + Z * Z)).clamp(0.0, 1.0);
        let lower = if count == 0 { 0.0 } else { end(centre - reach) };
        [lower, end(centre + reach)]
    }
}
