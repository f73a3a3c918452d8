//! The ways to decode. Each is a file in `decoders`, and a line here.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::decoder::{Decoder, DecoderFactory};
use super::{DecoderOptions, decoders};
use crate::decode::interpolation::Interpolation;
use crate::decode::iterative::Iteration;
use crate::decode::iterative::beliefs::CheckRule;
use crate::decode::{Failure, LocatorAlgorithm, Received, Source, Verdict};
use crate::notation::Choice;
use crate::problem::{ChosenCode, Construction, Family};
use crate::working::{Text, text};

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

    const ALIASES: &'static [(&'static str, Self)] = &[
        (
            "berlekamp-massey",
            Self::Algebraic(LocatorAlgorithm::BerlekampMassey),
        ),
        ("peterson", Self::Algebraic(LocatorAlgorithm::Peterson)),
        ("berlekamp-welch", Self::Interpolation(Interpolation::Welch)),
        ("syndrome", Self::Table),
        ("coset-leaders", Self::Table),
        ("error-trapping", Self::Trap),
        ("bit-flipping", Self::Iterative(Iteration::Flipping)),
        ("peeling", Self::Iterative(Iteration::Peeling)),
    ];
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

    /// The verdict of the usual algorithm. The error says why none takes this code or this word.
    pub fn usual_verdict(code: &ChosenCode, received: &Received) -> Result<Verdict, String> {
        // A table fills more erasures than a run of zeros may, so a code that has one keeps it.
        let mut algorithm = Self::usual(code);
        if algorithm.lacks(received).is_some() {
            algorithm = Self::usual_for(code, received);
        }
        algorithm.admits(code, received)?;
        let decoder = algorithm.decoder(code, &DecoderOptions::default());
        Ok(decoder.map_or(Err(Failure::NoLocator), |decoder| decoder.verdict(received)))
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
