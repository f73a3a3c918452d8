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
mod wordings;

use std::collections::BTreeSet;
use std::sync::{Arc, OnceLock};

use crate::codes::random::Rng;
use crate::decode::conjugates::Conjugate;
use crate::notation::Style;
use crate::problem::Effort;
use crate::problem::generate::damaged;
use crate::problem::quantities::prerequisite;
use crate::working::tables::indexed;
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

use super::typed_word;
use crate::algebra::{Element, Polynomial};
use crate::codes::Encoding;
use crate::decode::berlekamp_massey::Ties;
use crate::decode::{Failure, Received, Source, Status, Verdict};
use crate::notation::Choice;
use crate::problem::ChosenCode;
use crate::problem::tasks::prelude::*;
use crate::working::tables::decoders::{comparison, entrant::Entrant};
use crate::working::{Layout, Text, Value};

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

impl Topic for Decode {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        self.setting.code.block.alphabet().clone()
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Code(&self.setting.code, self)
    }

    fn workload(&self) -> Workload {
        let DecodingInputs {
            code, algorithm, ..
        } = &self.setting;
        let is_rival_long = self
            .rival()
            .is_some_and(|rival| rival.workload().effort == Effort::Long);
        Workload::of_code(code).raised_if(algorithm.is_slow(code) || is_rival_long, Effort::Long)
    }

    fn conventions(&self) -> Relevant {
        let uses_zeros = |decode: &Self| {
            !matches!(
                decode.setting.algorithm,
                Algorithm::Table | Algorithm::Meggitt | Algorithm::Nearest | Algorithm::Trap
            )
        };
        Relevant::of_code(
            &self.setting.code,
            uses_zeros(self) || self.rival().is_some_and(uses_zeros),
        )
    }

    fn statement(&self) -> Statement {
        statement::of(self)
    }

    fn reading(&self, style: Style) -> Style {
        let own = self.setting.code.reading(style);
        self.rival().map_or(own, |rival| rival.reading(own))
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        // Erasures are kept where they are the point of the working, and then stand alone.
        let is_by_erasures = matches!(
            self.setting.algorithm,
            Algorithm::Table | Algorithm::Nearest
        );
        let erased = if is_by_erasures {
            self.setting.received.erasures.len()
        } else {
            0
        };
        let typical = self.typical_error(&mut dealer.rng);
        let errors = match &typical {
            Some(error) => error.weight(),
            None if erased > 0 => self.capacity().saturating_sub(erased),
            None => match self.verdict().as_ref().map(|found| found.errors.len()) {
                Ok(count) if (1..=self.capacity()).contains(&count) => count,
                _ => self.capacity().max(1),
            },
        };
        let mut new = damaged(self, errors, &typical.unwrap_or_default(), &mut dealer.rng)?;
        new.setting.received.erasures =
            random_erasures(erased, self.setting.code.block.length(), dealer);
        let word = new.restate(&dealer.printer).input(Key::WORD).into();
        let cleared = [Key::SYNDROMES, ERASURES, Key::SENT].map(|key| (key, String::new()));
        Some(cleared.into_iter().chain([(Key::WORD, word)]).collect())
    }

    fn answer(&self) -> Answer {
        let DecodingInputs { code, encoding, .. } = &self.setting;
        let correction = self.verdict().as_ref().ok();
        let codeword = correction.and_then(|correction| correction.codeword.as_ref());
        let message = codeword.map(|codeword| code.block.message(codeword, *encoding));
        let message = message.map(|word| Value::word(word, code.block.dimension()));
        answer(
            self.solved(),
            self.status(),
            code.block.length(),
            message.into(),
        )
    }

    fn working(&self, layouts: Layouts) -> Working {
        match self.rival() {
            Some(rival) => {
                comparison::working([self.entrant(rival, layouts), rival.entrant(self, layouts)])
            }
            None if self.starts_from_check_matrix() => {
                prerequisite::with_check_matrix(&self.setting.code, |code| {
                    let setting = DecodingInputs {
                        code: code.clone(),
                        ..self.setting.clone()
                    };
                    Self::new(setting)
                        .unwrap_or_else(|_| self.clone())
                        .own_working(layouts)
                })
            }
            None => self.own_working(layouts),
        }
    }

    fn layouts(&self) -> Vec<Layout> {
        self.setting
            .algorithm
            .factory()
            .layouts(self.alphabet().order())
    }

    fn restate(&self, printer: &Printer) -> Problem {
        let DecodingInputs {
            code,
            received,
            sent,
            algorithm,
            encoding,
            ..
        } = &self.setting;
        let (length, erasures) = (code.block.length(), &received.erasures);
        let mut problem = Problem::new(TASK)
            .with(Key::CODE, &code.spec)
            .with(Key::ENCODING, encoding.name());
        let implied = self.options_used().implied();
        if *algorithm != Algorithm::usual(code)
            || *algorithm != implied.unwrap_or(Algorithm::usual_for(code, received))
        {
            problem = problem.with(Key::ALGORITHM, algorithm.name());
        }
        problem = self.options_used().restate(problem, printer, length);
        if let Some(sent) = sent {
            problem = problem.with(
                Key::SENT,
                typed_word(printer, sent, length, &BTreeSet::new()),
            );
        }
        let rival = self.rival().map(Self::setting);
        if let Some(rival) = rival {
            problem = problem.with(
                Key::COMPARE,
                match rival.code == *code {
                    true => rival.algorithm.name().into(),
                    false => rival.code.spec.to_string(),
                },
            );
        }
        match &received.source {
            Source::Word(word) => {
                problem.with(Key::WORD, typed_word(printer, word, length, erasures))
            }
            Source::Syndromes(own) => {
                let values = self.all_syndromes(own);
                let positions: Vec<String> = erasures.iter().map(usize::to_string).collect();
                let named = |(exponent, value): (usize, Element)| {
                    format!(
                        "{} = {}",
                        indexed("S", exponent),
                        Value::from(value).print(printer, usize::MAX)
                    )
                };
                let values = match self.named_syndromes() {
                    Some(given) => given.into_iter().map(named).collect::<Vec<_>>().join(", "),
                    None => Value::from(values).print(printer, usize::MAX),
                };
                problem
                    .with(Key::SYNDROMES, values)
                    .with(ERASURES, positions.join(" "))
            }
        }
    }

    fn heading(&self) -> String {
        match self.rival() {
            Some(_) => "Two decodings, side by side".into(),
            None => format!("Decode by {}", self.title()),
        }
    }

    fn choices(&self) -> Vec<Ties> {
        let both = std::iter::once(self).chain(self.rival());
        both.map(|decode| decode.setting.ties.clone()).collect()
    }

    fn with_choices(&self, choices: Vec<Ties>) -> Option<Question> {
        let mut choices = choices.into_iter();
        let own = self.with_ties(choices.next().unwrap_or_default());
        let rival = self
            .rival()
            .map(|rival| rival.with_ties(choices.next().unwrap_or_default()));
        Some(Question::new(own.beside(rival)))
    }

    fn is_negative(&self) -> bool {
        self.verdict().is_err()
    }
}
