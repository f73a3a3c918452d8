//! A code with the way in which it was asked for, read from any spec.

mod blueprint;
mod by_zeros;
mod families;
mod generated;
mod linear;
mod member;
mod modified;
mod recipe;

use std::sync::Arc;

pub use blueprint::Blueprint;
pub use member::Member;
use recipe::Recipe;

use super::inputs::Inputs;
use super::tasks::Decoders;
use super::{InputError, Key, Problem, Task};
use crate::algebra::Subfield;
use crate::codes::distance::Argument;
use crate::codes::evaluation::Evaluation;
use crate::codes::reed_muller::ReedMuller;
use crate::codes::residues::Residues;
use crate::codes::{BlockCode, Code};
use crate::notation::{Call, Choice, MAX_NESTING, Order, ReadError, Source, Style, nearest};
use crate::working::Value;
use crate::working::tables::linear::code::Origin;

const NAMES: &[&str] = &[
    "bch",
    "rs",
    "cyclic",
    "hamming",
    "golay",
    "qr",
    "repetition",
    "parity",
    "simplex",
    "rm",
    "grs",
    "linear",
    "extend",
    "puncture",
    "shorten",
    "dual",
];

/// What is wrong with a spec, or with a convention that it is read under.
struct Fault(InputError);

impl From<ReadError> for Fault {
    fn from(error: ReadError) -> Self {
        Self(Key::Code.blame(error))
    }
}

impl From<InputError> for Fault {
    fn from(error: InputError) -> Self {
        Self(error)
    }
}

/// The kinds of code that are given by their zeros.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Bch,
    ReedSolomon,
    Cyclic,
}

impl Choice for Family {
    const ALL: &'static [(&'static str, Self)] = &[
        ("bch", Self::Bch),
        ("rs", Self::ReedSolomon),
        ("cyclic", Self::Cyclic),
    ];
}

/// What a design's Working starts from.
#[derive(Clone, Debug)]
pub enum Start {
    Zeros,
    /// The zeros of the best b, which is found by trying every one.
    Scan,
    Generator,
    Matrix(Origin),
}

/// What a code's name says of it that its matrices do not.
#[derive(Clone, Debug)]
pub enum Construction {
    ReedMuller(ReedMuller),
    Evaluation(Arc<Evaluation>),
    Residues(Arc<Residues>),
}

#[derive(Clone, Debug)]
pub struct ChosenCode {
    pub block: BlockCode,
    pub spec: String,
    pub family: Family,
    pub start: Start,
    pub construction: Option<Construction>,
    member: Option<Member>,
    /// Whether k was given, and so is no secret.
    pub dimension_given: bool,
    /// How the spec was read, if its digits or its rightmost place depend on that.
    pub reading: Option<Style>,
    /// G or H, if the innermost code was given by one.
    pub given_matrix: Option<(&'static str, Value)>,
    pub(super) decoders: Decoders,
}

impl PartialEq for ChosenCode {
    fn eq(&self, other: &Self) -> bool {
        self.spec == other.spec
            && self.reading == other.reading
            && self.block.alphabet() == other.block.alphabet()
    }
}

impl ChosenCode {
    fn new(block: BlockCode, start: Start) -> Self {
        Self {
            block,
            spec: String::new(),
            family: Family::Cyclic,
            start,
            dimension_given: false,
            reading: None,
            given_matrix: None,
            construction: None,
            member: None,
            decoders: Decoders::default(),
        }
    }

    pub(super) fn read(inputs: &mut Inputs) -> Result<Self, InputError> {
        if let Some(built) = inputs.code {
            return Ok(built.clone());
        }
        let source = inputs.required(Key::Code, Ok)?;
        Self::of_source(inputs, source)
    }

    pub(super) fn of_source(inputs: &mut Inputs, source: Source) -> Result<Self, InputError> {
        Self::nested(inputs, source, 0).map_err(|Fault(error)| error)
    }

    fn nested(inputs: &mut Inputs, source: Source, depth: usize) -> Result<Self, Fault> {
        let call = Call::read(source)?;
        if depth >= MAX_NESTING {
            return Err(call
                .name
                .error(format!("codes nest deeper than the limit of {MAX_NESTING}"))
                .into());
        }
        let name = call.name.text.to_lowercase();
        let has_generator = call.arguments.iter().any(|argument| argument.is_named("g"));
        let has_other_alphabet = call
            .arguments
            .iter()
            .any(|argument| argument.is_named("q") && argument.value.text != "2");
        let mut chosen = match (name.as_str(), Family::read(call.name)) {
            ("cyclic", _) if has_generator => generated::read(inputs, &call)?,
            (_, Ok(family)) => Recipe::read(&call, family)?.build(inputs)?,
            ("hamming", _) if has_other_alphabet => families::hamming(inputs, &call)?,
            ("simplex", _) => families::simplex(inputs, &call)?,
            ("repetition", _) => families::repetition(inputs, &call)?,
            ("parity", _) => families::parity(inputs, &call)?,
            ("rm", _) => families::reed_muller(inputs, &call)?,
            ("grs", _) => families::evaluation(inputs, &call)?,
            ("hamming", _) => families::binary_hamming(inputs, &call)?,
            ("golay", _) => Self {
                member: Some(Member::new("golay", "Golay")),
                ..Recipe::golay(&call)?.build(inputs)?
            },
            ("qr", _) => generated::quadratic_residues(inputs, &call)?,
            ("linear", _) => linear::read(inputs, &call)?,
            ("extend" | "puncture" | "shorten" | "dual", _) => {
                modified::read(inputs, &call, depth)?
            }
            _ => {
                let (typed, guess) = (call.name.quoted(), nearest(&name, NAMES.iter().copied()));
                return Err(call
                    .name
                    .error(format!(
                        "{typed} is not one of the codes {}{guess}",
                        NAMES.join(", ")
                    ))
                    .into());
            }
        };
        if chosen.spec.is_empty() {
            chosen.spec = call.whole.text.into();
        }
        Ok(chosen)
    }

    /// The code of a spec, with the modulus and α of this alphabet's field.
    pub fn of_spec(
        spec: &str,
        alphabet: &Subfield,
        reading: Option<Style>,
    ) -> Result<Self, InputError> {
        let problem = Problem::new(Task::Design).with(Key::Code, spec);
        let problem = problem.in_conventions(alphabet, reading.unwrap_or_default());
        let mut inputs = Inputs::new(&problem);
        inputs.reading = reading.unwrap_or_default();
        Self::read(&mut inputs)
    }

    /// Its place in a named series, if that has parameters to change.
    pub fn series(&self) -> Option<&Member> {
        let member = self.member.as_ref();
        member.filter(|member| !member.parameters.is_empty())
    }

    /// Whether it has a parameter to nudge.
    pub fn has_neighbours(&self) -> bool {
        self.series().is_some() || self.with_zeros().is_some()
    }

    pub fn with_zeros(&self) -> Option<&Arc<Code>> {
        self.block.with_zeros()
    }

    /// The coordinates of a code given by matrices stand as they were typed, whatever the order.
    pub fn adapt(&self, style: Style) -> Style {
        let order = self.block.polynomial().map_or(Order::Low, |_| style.order);
        Style { order, ..style }
    }

    /// The lower bound on d that its construction gives.
    pub fn known_bound(&self) -> Option<(Argument, usize)> {
        match self.construction.as_ref()? {
            Construction::ReedMuller(code) => Some((Argument::Halving, code.distance())),
            Construction::Evaluation(code) => {
                Some((Argument::FewRoots, code.length() - code.dimension + 1))
            }
            Construction::Residues(_) => None,
        }
    }

    /// Whether its construction shows that d = n − k + 1.
    pub fn is_known_mds(&self) -> bool {
        let by_run = self.with_zeros().map(|code| code.longest_run().delta());
        let bound = self.known_bound().map(|(_, bound)| bound).or(by_run);
        self.block.dimension() > 0
            && bound == Some(self.block.length() - self.block.dimension() + 1)
    }

    pub fn is_scanned(&self) -> bool {
        matches!(self.start, Start::Scan)
    }

    /// The spec, with a letter in place of a matrix.
    pub fn statement(&self) -> String {
        let start = self.spec.to_ascii_lowercase().find("linear");
        let (Some((letter, _)), Some(start)) = (&self.given_matrix, start) else {
            return self.spec.clone();
        };
        let (outer, inner) = self.spec.split_at(start);
        let rest = inner.rmatch_indices(')').nth(outer.matches('(').count());
        let rest = rest.map_or(")", |(close, _)| &inner[close..]);
        format!("{outer}linear({letter}{rest}")
    }

    /// "RS(15,9)", with `dimension` in the place of k.
    pub fn name_with(&self, dimension: &str) -> String {
        let (n, alphabet) = (self.block.length(), self.block.alphabet());
        let name = match (&self.block, self.family) {
            (BlockCode::Linear(_), _) => match &self.member {
                Some(member) => format!("[{n},{dimension}] {} code", member.title),
                None => format!("[{n},{dimension}] code"),
            },
            _ if let Some(member) = &self.member => format!("{}({n},{dimension})", member.title),
            // Whether it is cyclic is for its Working to find.
            _ if matches!(self.start, Start::Generator) => format!("({n},{dimension}) code"),
            (_, Family::Bch) => format!("BCH({n},{dimension})"),
            (_, Family::ReedSolomon) => format!("RS({n},{dimension})"),
            (_, Family::Cyclic) => format!("cyclic({n},{dimension})"),
        };
        let is_named = self.member.is_some() || matches!(self.start, Start::Zeros | Start::Scan);
        let is_plainly_binary = alphabet.order() == 2 && is_named;
        if alphabet.is_whole() || is_plainly_binary {
            name
        } else {
            format!("{name} q={}", alphabet.order())
        }
    }

    pub fn name(&self) -> String {
        self.name_with(&self.block.dimension().to_string())
    }

    /// Some courses write RS(m,t). Says so if a word of that code's length was typed.
    pub(super) fn explain_length(&self, mut error: InputError, word: Option<Source>) -> InputError {
        let (m, t) = (self.block.length(), self.block.dimension());
        let typed = word.map_or(0, |word| crate::notation::numbers::entries(word).len());
        if self.family == Family::ReedSolomon && typed > m && m < 20 && typed == (1 << m) - 1 {
            error.message += &format!("; if your course means RS(m,t), write rs(m={m},t={t})");
        }
        error
    }
}
