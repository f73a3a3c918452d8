//! `decode`: from a received word, or its syndromes, to a verdict.

mod algorithm;
mod decoder;
mod decoders;
mod listed;
mod moving;
mod on_graph;
mod on_trellis;
mod options;
mod read;
mod reception;
mod statement;
mod syndromes;
mod topic;
mod wordings;

use std::collections::BTreeSet;
use std::sync::{Arc, OnceLock};

pub use algorithm::{Algorithm, Decoders};
use decoder::{Decoder, Solved};
pub(in crate::problem) use decoders::codewords;
pub(super) use listed::ListedWord;
pub use on_graph::GraphDecoding;
pub use on_trellis::TrellisDecoding;
pub use options::{BURST, COMPLETE, DecoderOptions, LEADERS};
use read::ERASURES;
pub use read::TASK;
pub use reception::SOFT;
pub(super) use reception::read_rounds;
use statement::erasure_marks;

use crate::algebra::{Element, Polynomial};
use crate::codes::Encoding;
use crate::codes::random::Rng;
use crate::decode::berlekamp_massey::Ties;
use crate::decode::conjugates::Conjugate;
use crate::decode::{Failure, Received, Source, Status, Verdict};
use crate::problem::ChosenCode;
use crate::problem::tasks::prelude::*;
use crate::working::tables::decoders::entrant::Entrant;
use crate::working::{Text, Value};

/// What is to be decoded, and how.
#[derive(Clone)]
pub struct DecodingInputs {
    pub code: ChosenCode,
    pub received: Received,
    pub sent: Option<Polynomial>,
    /// If syndromes were given by name, those that follow from them.
    pub conjugates: Vec<Conjugate>,
    pub algorithm: Algorithm,
    pub options: DecoderOptions,
    pub encoding: Encoding,
    pub ties: Ties,
}

#[derive(Clone)]
pub struct Decode {
    setting: DecodingInputs,
    /// The decoding that is stepped beside this one.
    rival: Option<Box<Decode>>,
    /// Decoded when first needed, so that checking a form does not decode.
    solved: Arc<OnceLock<Solved>>,
}

impl DecodingInputs {
    /// By the code's usual algorithm.
    pub fn of_word(code: &ChosenCode, word: Polynomial, sent: Option<Polynomial>) -> Self {
        Self {
            code: code.clone(),
            received: Received::from_word(word),
            sent,
            conjugates: Vec::new(),
            algorithm: Algorithm::usual(code),
            options: DecoderOptions::default(),
            encoding: Encoding::default(),
            ties: Ties::new(),
        }
    }
}

impl Decode {
    /// The error says why the algorithm cannot take this code or this word.
    pub fn new(setting: DecodingInputs) -> Result<Self, String> {
        let (algorithm, options) = (setting.algorithm, &setting.options);
        algorithm.admits(&setting.code, &setting.received)?;
        algorithm.admits_options(&setting.code, options)?;
        if options.used_by(&[algorithm]).leaders.is_some() && !setting.received.erasures.is_empty()
        {
            return Err(
                "a word with erasures lies in no one coset, so complete decoding cannot take it"
                    .into(),
            );
        }
        Ok(Self {
            setting,
            rival: None,
            solved: Arc::default(),
        })
    }

    pub fn beside(self, rival: Option<Self>) -> Self {
        Self {
            rival: rival.map(Box::new),
            ..self
        }
    }

    /// The same decodings of another word.
    pub fn with_received(
        &self,
        received: &Received,
        sent: Option<&Polynomial>,
    ) -> Result<Self, String> {
        let decode = Self::new(DecodingInputs {
            received: received.clone(),
            sent: sent
                .filter(|sent| self.setting.code.block.contains(sent))
                .cloned(),
            conjugates: Vec::new(),
            ties: Ties::new(),
            ..self.setting.clone()
        })?;
        let rival = self
            .rival()
            .map(|rival| rival.with_received(received, sent));
        Ok(decode.beside(rival.transpose()?))
    }

    /// The same complete decoding, with this leader for a coset that was given none.
    pub fn with_leader(&self, leader: &Polynomial) -> Option<Self> {
        let mut setting = self.setting.clone();
        setting.options.leaders.as_mut()?.push(leader.clone());
        Some(Self::new(setting).ok()?.beside(self.rival().cloned()))
    }

    pub fn with_ties(&self, ties: Ties) -> Self {
        Self {
            setting: DecodingInputs {
                ties,
                ..self.setting.clone()
            },
            rival: self.rival.clone(),
            solved: Arc::default(),
        }
    }

    /// How many errors it is sure to correct.
    pub fn capacity(&self) -> usize {
        self.decoder().map_or(0, |decoder| decoder.radius())
    }

    /// A random error that suits it, if it corrects errors by where they lie and not by their number.
    pub fn typical_error(&self, rng: &mut Rng) -> Option<Polynomial> {
        self.decoder()?.typical_error(rng)
    }

    fn decoder(&self) -> Option<Arc<dyn Decoder>> {
        let setting = &self.setting;
        setting.algorithm.decoder(&setting.code, &setting.options)
    }

    fn title(&self) -> &'static str {
        let setting = &self.setting;
        match setting.algorithm {
            Algorithm::Table if !setting.received.erasures.is_empty() => {
                "solving the check equations"
            }
            algorithm => algorithm.title_with(&setting.options),
        }
    }

    /// The options that it, or the decoding beside it, heeds.
    fn options_used(&self) -> DecoderOptions {
        let both = std::iter::once(self).chain(self.rival());
        let algorithms: Vec<Algorithm> = both.map(|decode| decode.setting.algorithm).collect();
        self.setting.options.used_by(&algorithms)
    }

    /// The syndromes that were given by name, unless all were given.
    fn named_syndromes(&self) -> Option<Vec<(usize, Element)>> {
        let both = std::iter::once(self).chain(self.rival()).map(Self::setting);
        let fullest =
            both.max_by_key(|setting| setting.code.with_zeros().map(|code| code.run().count))?;
        let Source::Syndromes(values) = &fullest.received.source else {
            return None;
        };
        let code = fullest
            .code
            .with_zeros()
            .filter(|_| !fullest.conjugates.is_empty())?;
        Some(syndromes::given(code, values, &fullest.conjugates))
    }

    pub fn setting(&self) -> &DecodingInputs {
        &self.setting
    }

    pub fn rival(&self) -> Option<&Self> {
        self.rival.as_deref()
    }

    pub fn verdict(&self) -> &Verdict {
        &self.solved().verdict
    }

    fn solved(&self) -> &Solved {
        self.solved.get_or_init(|| match self.decoder() {
            Some(decoder) => decoder.solve(&self.setting),
            None => Solved::bare(Err(Failure::NoLocator)),
        })
    }

    pub fn status(&self) -> Status {
        Status::of(self.verdict(), self.setting.sent.as_ref())
    }

    /// The syndromes that were given, of which a compared code may take more than this one's `own`.
    fn all_syndromes<'a>(&'a self, own: &'a [Element]) -> &'a [Element] {
        match self.rival().map(|rival| &rival.setting.received.source) {
            Some(Source::Syndromes(more)) if more.len() > own.len() => more,
            _ => own,
        }
    }

    fn own_working(&self, layouts: Layouts) -> Working {
        let working = |decoder: Arc<dyn Decoder>| decoder.working(&self.setting, layouts);
        self.decoder().map_or_else(Working::stopped, working)
    }

    /// Whether any H would give the same result. A typed syndrome belongs to one H.
    fn starts_from_check_matrix(&self) -> bool {
        self.setting.algorithm == Algorithm::Table && self.setting.received.word().is_some()
    }

    fn entrant(&self, other: &Self, layouts: Layouts) -> Entrant<'_> {
        let code = &self.setting.code;
        let label = match code.name() {
            _ if *code == other.setting.code => match self.title() {
                name if name.starts_with(char::is_uppercase) => name.into(),
                method => format!("Decoding by {method}"),
            },
            name if name == other.setting.code.name() => code.spec.to_string(),
            name => name,
        };
        Entrant {
            label,
            working: self.own_working(layouts),
            verdict: self.verdict(),
            code: &code.block,
            capacity: self
                .setting
                .received
                .erasures
                .is_empty()
                .then(|| self.capacity()),
        }
    }
}

/// The answer of any decoding, whose codewords have this length.
fn answer(solved: &Solved, status: Status, length: usize, message: Value) -> Answer {
    let correction = solved.verdict.as_ref().ok();
    let failure = solved.verdict.as_ref().err();
    let errors = correction.map(|found| Value::Errors(found.errors[..].into()));
    let codeword = correction.and_then(|found| found.codeword.clone());
    vec![
        ("status", Text::plain(status.name()).into()),
        (
            "failure",
            failure.map(|failure| Text::plain(failure.name())).into(),
        ),
        ("syndromes", solved.syndromes.clone()),
        ("locator", solved.locator.clone()),
        ("evaluator", solved.evaluator.clone()),
        ("errors", errors.into()),
        (
            "codeword",
            codeword.map(|word| Value::word(word, length)).into(),
        ),
        ("message", message),
    ]
}

fn random_erasures(count: usize, length: usize, dealer: &mut Dealer) -> BTreeSet<usize> {
    let mut erasures = BTreeSet::new();
    while erasures.len() < count.min(length) {
        erasures.insert(dealer.among(0..length));
    }
    erasures
}
