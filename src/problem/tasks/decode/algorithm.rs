//! The ways to decode. Each is a file in `decoders`, and a line here.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::{DecoderOptions, DecodingInputs, decoders};
use crate::algebra::Polynomial;
use crate::codes::LinearCode;
use crate::codes::random::Rng;
use crate::decode::interpolation::Interpolation;
use crate::decode::iterative::Iteration;
use crate::decode::iterative::beliefs::CheckRule;
use crate::decode::{LocatorAlgorithm, Received, Source, Status, Verdict};
use crate::notation::{Choice, Over};
use crate::problem::{ChosenCode, Construction, Family};
use crate::working::tables::decoders::conclusion::Conclusion;
use crate::working::{Layout, Layouts, Text, Value, Working, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Algorithm {
    /// On a run of zeros.
    Algebraic(LocatorAlgorithm),
    /// By coset leaders.
    Table,
    Interpolation(Interpolation),
    Majority,
    Meggitt,
    /// By the distance to every codeword.
    Nearest,
    /// Errors, or a burst, are trapped in the syndrome.
    Trap,
    /// The syndrome is the number of the wrong place.
    Hamming,
    /// The error lies where a failing row and column cross.
    Grid,
    /// On the trellis of a convolutional code.
    Viterbi,
    /// On the Tanner graph.
    Iterative(Iteration),
}

impl Choice for Algorithm {
    const ALL: &'static [(&'static str, Self)] = &[
        ("bm", Self::Algebraic(LocatorAlgorithm::BerlekampMassey)),
        ("euclid", Self::Algebraic(LocatorAlgorithm::Euclid)),
        ("pgz", Self::Algebraic(LocatorAlgorithm::Peterson)),
        ("welch", Self::Interpolation(Interpolation::Welch)),
        ("gao", Self::Interpolation(Interpolation::Gao)),
        ("majority", Self::Majority),
        ("hamming", Self::Hamming),
        ("grid", Self::Grid),
        ("table", Self::Table),
        ("meggitt", Self::Meggitt),
        ("nearest", Self::Nearest),
        ("quadratic", Self::Algebraic(LocatorAlgorithm::Quadratic)),
        ("trap", Self::Trap),
        ("viterbi", Self::Viterbi),
        ("flip", Self::Iterative(Iteration::Flipping)),
        ("peel", Self::Iterative(Iteration::Peeling)),
        (
            "sum-product",
            Self::Iterative(Iteration::Beliefs(CheckRule::SumProduct)),
        ),
        (
            "min-sum",
            Self::Iterative(Iteration::Beliefs(CheckRule::MinSum)),
        ),
    ];
}

/// What an algorithm says of itself before it has a word.
pub(super) trait DecoderFactory {
    fn title(&self) -> &'static str;

    /// The error says why it cannot take the code, to follow the algorithm's name.
    fn admits(&self, code: &ChosenCode) -> Result<(), String>;

    /// For a code that it admits. The error is a whole reason.
    fn admits_options(&self, _code: &ChosenCode, _options: &DecoderOptions) -> Result<(), String> {
        Ok(())
    }

    /// For a code that it admits. This may take a while, and is done once.
    fn prepare(&self, code: &ChosenCode) -> Option<Box<dyn Decoder>>;

    fn takes_erasures(&self) -> bool {
        false
    }

    fn takes_syndromes(&self) -> bool {
        false
    }

    fn layouts(&self, _q: u32) -> Vec<Layout> {
        Vec::new()
    }

    /// About how many nanoseconds a word takes, with its encoding.
    fn work(&self, code: &ChosenCode) -> u64 {
        let (length, dimension) = (code.block.length(), code.block.dimension());
        let encoding = code.block.polynomial().map_or(dimension, |_| 0);
        let per_product = if code.block.alphabet().size().prime == 2 {
            1
        } else {
            6
        };
        2000 + per_product * length as u64 * (encoding + length - dimension + 8) as u64
    }

    /// Whether preparing and decoding take more than a moment, though the code is not large.
    fn is_slow(&self, _code: &ChosenCode) -> bool {
        false
    }
}

/// An algorithm that is ready for one code.
pub trait Decoder: Send + Sync {
    /// `None` if the options make no difference to it.
    fn with_options(&self, _options: &DecoderOptions) -> Option<Arc<dyn Decoder>> {
        None
    }

    /// What its user should know of the options that were given.
    fn caveat(&self) -> Option<Text> {
        None
    }

    /// How many errors it is sure to correct.
    fn radius(&self) -> usize;

    /// A random error of the kind that it is made for, if that depends on where the errors lie.
    fn typical_error(&self, _rng: &mut Rng) -> Option<Polynomial> {
        None
    }

    fn verdict(&self, received: &Received) -> Verdict;

    fn working(&self, setting: &DecodingInputs, layouts: Layouts) -> Working;

    fn conclusion(&self, setting: &DecodingInputs) -> Conclusion {
        let verdict = self.verdict(&setting.received);
        Conclusion {
            word: setting.received.word().unwrap_or_default().into_owned(),
            code: setting.code.block.clone(),
            encoding: setting.encoding,
            message: setting.code.message_form(setting.encoding),
            erasures: setting.received.erasures.len(),
            radius: self.radius(),
            status: Status::of(&verdict, setting.sent.as_ref()),
            verdict,
            assurance: None,
        }
    }

    /// The verdict, with what it found on the way.
    fn solve(&self, setting: &DecodingInputs) -> Solved {
        Solved::bare(self.verdict(&setting.received))
    }
}

pub struct Solved {
    pub verdict: Verdict,
    pub syndromes: Value,
    pub locator: Value,
    pub evaluator: Value,
}

impl Solved {
    /// With H·rᵀ.
    pub(super) fn with_syndrome(verdict: Verdict, code: &LinearCode, received: &Received) -> Self {
        let syndrome = code.syndrome(&received.word().unwrap_or_default());
        Self {
            syndromes: Value::Elements(syndrome.into(), Over::Alphabet),
            ..Self::bare(verdict)
        }
    }
    pub(super) fn bare(verdict: Verdict) -> Self {
        Self {
            verdict,
            syndromes: Value::Blank,
            locator: Value::Blank,
            evaluator: Value::Blank,
        }
    }
}

/// The decoders that have been prepared for one code.
#[derive(Clone, Default)]
pub struct Decoders(Arc<[Prepared; Algorithm::ALL.len()]>);

type Prepared = OnceLock<Option<Arc<dyn Decoder>>>;

impl fmt::Debug for Decoders {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Decoders")
    }
}

impl Algorithm {
    pub(super) fn factory(&self) -> &dyn DecoderFactory {
        match self {
            Self::Algebraic(algorithm) => algorithm,
            Self::Interpolation(algorithm) => algorithm,
            Self::Majority => &decoders::Majority,
            Self::Meggitt => &decoders::ByMeggitt,
            Self::Hamming => &decoders::ByPlaceNumber,
            Self::Grid => &decoders::ByMargins,
            Self::Table => &decoders::Table,
            Self::Nearest => &decoders::ByDistance,
            Self::Trap => &decoders::ByTrapping,
            Self::Viterbi => &decoders::OnTrellis,
            Self::Iterative(iteration) => iteration,
        }
    }

    /// The first that takes the code. But a cyclic code takes the table, which may correct more,
    /// and a list of words is searched. Trapping misses some errors, so it must be asked for.
    pub fn usual(code: &ChosenCode) -> Self {
        let preferred = match code.construction {
            Some(Construction::Words(_)) => Some(Self::Nearest),
            _ => (code.with_zeros().is_some() && code.family == Family::Cyclic)
                .then_some(Self::Table),
        };
        let mut algorithms = preferred
            .into_iter()
            .chain(Self::ALL.iter().map(|(_, algorithm)| *algorithm))
            .filter(|&algorithm| algorithm != Self::Trap);
        let fallback =
            code.with_zeros().map_or(
                Self::Table,
                |_| Self::Algebraic(LocatorAlgorithm::default()),
            );
        algorithms
            .find(|algorithm| algorithm.takes(code).is_ok())
            .unwrap_or(fallback)
    }

    /// The same, for a word that may have erasures or be known only by its syndromes.
    pub(super) fn usual_for(code: &ChosenCode, received: &Received) -> Self {
        let usual = Self::usual(code);
        if received.erasures.is_empty() && matches!(received.source, Source::Word(_)) {
            return usual;
        }
        let by_zeros = code
            .with_zeros()
            .map(|_| Self::Algebraic(LocatorAlgorithm::default()));
        let mut algorithms = [usual, Self::Table, Self::Nearest].into_iter();
        let able = || algorithms.find(|algorithm| algorithm.admits(code, received).is_ok());
        by_zeros.or_else(able).unwrap_or(usual)
    }

    /// The algorithm for a question that moves from one code to another, and a sentence if it
    /// had to change. One that was only the old code's default gives way to the new code's.
    pub fn carried(self, from: &ChosenCode, to: &ChosenCode) -> (Self, Option<Text>) {
        let usual = Self::usual(to);
        if matches!(self, Self::Table | Self::Nearest) && self == Self::usual(from) {
            return (usual, None);
        }
        match self.takes(to) {
            Ok(()) => (self, None),
            Err(_) => (
                usual,
                Some(text!(
                    "This code cannot be decoded by {}, so the decoding is now by {}.",
                    self.title(),
                    usual.title()
                )),
            ),
        }
    }

    pub fn title(self) -> &'static str {
        self.factory().title()
    }

    /// Its title, as far as the options change that.
    pub fn title_with(self, options: &DecoderOptions) -> &'static str {
        match self {
            Self::Trap if options.burst.is_some() => "burst trapping",
            _ => self.title(),
        }
    }

    /// For a code that it admits.
    pub fn admits_options(self, code: &ChosenCode, options: &DecoderOptions) -> Result<(), String> {
        self.factory().admits_options(code, options)
    }

    pub fn work(self, code: &ChosenCode) -> u64 {
        self.factory().work(code)
    }

    pub fn is_slow(self, code: &ChosenCode) -> bool {
        self.factory().is_slow(code)
    }

    /// The error names the algorithms that could take the code in its place.
    pub fn admits_code(self, code: &ChosenCode) -> Result<(), String> {
        self.takes(code)
            .map_err(|reason| self.refusal(&reason, |other| other.takes(code).is_ok()))
    }

    pub(super) fn admits(self, code: &ChosenCode, received: &Received) -> Result<(), String> {
        self.admits_code(code)?;
        let can = |other: Self| other.takes(code).is_ok() && other.lacks(received).is_none();
        self.lacks(received)
            .map_or(Ok(()), |reason| Err(self.refusal(reason, can)))
    }

    /// `None` unless it admits the code.
    pub fn decoder(self, code: &ChosenCode, options: &DecoderOptions) -> Option<Arc<dyn Decoder>> {
        let index = Self::ALL
            .iter()
            .position(|(_, algorithm)| *algorithm == self)?;
        let prepare = || self.factory().prepare(code).map(Arc::from);
        let plain = code.decoders.0[index].get_or_init(prepare).as_ref()?;
        Some(plain.with_options(options).unwrap_or_else(|| plain.clone()))
    }

    fn takes(self, code: &ChosenCode) -> Result<(), String> {
        self.factory().admits(code)
    }

    fn lacks(self, received: &Received) -> Option<&'static str> {
        match received.source {
            Source::Syndromes(_) if !self.factory().takes_syndromes() => {
                Some("takes a word, not its syndromes")
            }
            _ if !received.erasures.is_empty() && !self.factory().takes_erasures() => {
                Some("takes no erasures")
            }
            _ => None,
        }
    }

    fn refusal(self, reason: &str, can: impl Fn(Self) -> bool) -> String {
        let others = Self::ALL.iter().filter(|(_, other)| can(*other));
        match &others.map(|(name, _)| *name).collect::<Vec<_>>()[..] {
            [] => format!(
                "{} {reason}, and no other algorithm can take this",
                self.name()
            ),
            others => format!("{} {reason}; use {}", self.name(), others.join(" or ")),
        }
    }
}
