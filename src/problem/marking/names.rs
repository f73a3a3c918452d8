//! The many spellings of a name.

use crate::notation::{Source, to_ascii};
use crate::problem::quantities::{Quantity, read_list};
use crate::working::tables::locator::roles;
use crate::working::{Role, Symbol};

/// What books call a value, beside the name that the Working shows. Any number follows it.
const USUAL: &[(Role, &[&str])] = &[
    (Role::CODEWORD, &["c", "c(x)", "codeword", "r - e"]),
    (Role::ERROR, &["e", "e(x)", "error", "errors"]),
    (Role::MESSAGE, &["m", "m(x)", "message"]),
    (Role::SYNDROME, &["S", "syndrome", "H r^T", "r H^T"]),
    (Role::GENERATOR_POLYNOMIAL, &["g(x)", "generator"]),
    (
        roles::LOCATOR,
        &["sigma(x)", "Lambda(x)", "locator", "error locator"],
    ),
    (
        roles::EVALUATOR,
        &["omega(x)", "evaluator", "error evaluator"],
    ),
    (
        roles::DERIVATIVE,
        &["sigma'(x)", "Lambda'(x)", "derivative"],
    ),
    (roles::POSITIONS, &["positions", "error positions"]),
    (roles::TRIAL_LOCATOR, &["sigma(x)", "Lambda(x)"]),
    (roles::DISCREPANCY, &["d"]),
    (roles::ERROR_VALUE, &["e"]),
];

/// What books call an entry of an answer, beside its key.
const OTHER_KEYS: &[(&str, &[&str])] = &[
    ("factors", &["f(x)", "factorisation", "factorization"]),
    ("value", &["result", "answer"]),
    ("quotient", &["q(x)"]),
    ("remainder", &["r(x)", "CRC", "FCS"]),
    ("codewords", &["C"]),
    ("connection", &["C(x)"]),
    ("length", &["L"]),
    ("digit", &["check digit", "missing digit"]),
    ("count", &["number of codes"]),
    ("undetected", &["P(undetected error)", "P(undetected)"]),
    ("detected", &["P(detected error)", "P(detected)"]),
    ("correct", &["P(correct decoding)", "P(correct)"]),
    ("decoding_error", &["P(decoding error)", "P(error)"]),
    ("minimal_polynomial", &["M(x)"]),
    ("metric", &["path metric", "final metric", "distance"]),
    ("dfree", &["df", "free distance"]),
    ("transfer", &["T"]),
    ("status", &["verdict"]),
    ("weights", &["W", "W(z)", "W(x,y)", "A(x)"]),
];

/// A name without what differs between spellings, so that σ⁽⁵⁾(x) is `sigma5(x)`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Name {
    stem: String,
    is_of_x: bool,
}

/// How much two names may differ and still be one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Likeness {
    Exact,
    /// One of them may lack its (x).
    Stem,
    AnyCase,
}

impl Name {
    pub fn new(written: &str) -> Self {
        let written = written.replace(['Λ', 'λ'], "Lambda").replace('Ω', "omega");
        let mut name = to_ascii(&written).replace("alpha", "a");
        name.retain(|c| !c.is_whitespace() && !"\\_^{}$:*,".contains(c));
        let stem = ["(x)", "(X)", "(z)", "(D)"]
            .iter()
            .find_map(|end| name.strip_suffix(end));
        let is_of_x = stem.is_some();
        let stem = stem.unwrap_or(&name);
        // Hamming's bound is "Hamming" too.
        let stem = (stem.strip_suffix("bound").filter(|own| !own.is_empty())).unwrap_or(stem);
        // A hyphen between words means nothing, but the minus of an exponent does.
        let is_sign = |place: usize| stem[place + 1..].starts_with(|c: char| c.is_ascii_digit());
        let kept = stem.char_indices().filter(|&(place, c)| match c {
            '-' => is_sign(place),
            _ => !"()".contains(c),
        });
        Self {
            stem: kept.map(|(_, c)| c).collect(),
            is_of_x,
        }
    }

    pub fn is_like(&self, other: &Self, likeness: Likeness) -> bool {
        match likeness {
            Likeness::Exact => self == other,
            Likeness::Stem => self.stem == other.stem,
            Likeness::AnyCase => self.stem.eq_ignore_ascii_case(&other.stem),
        }
    }

    pub fn usual(symbol: Symbol) -> impl Iterator<Item = Self> {
        let own = USUAL.iter().filter(move |(role, _)| *role == symbol.role);
        own.flat_map(|(_, names)| *names).map(move |written| {
            let mut name = Self::new(written);
            name.stem
                .extend(symbol.index.map(|index| index.to_string()));
            name
        })
    }

    pub fn beside_key(key: &str) -> impl Iterator<Item = Self> {
        let own = OTHER_KEYS.iter().filter(move |(own, _)| *own == key);
        own.flat_map(|(_, names)| *names)
            .map(|name| Self::new(name))
    }

    /// The other names of the quantity that this one names. A single long word is left out, as
    /// "corrected" may mean something else in another kind of question.
    pub fn synonyms(written: &str) -> Vec<Self> {
        let is_safe = |name: &&&str| name.contains(' ') || name.len() <= 4;
        let of = |quantity: &Quantity| {
            let names = [&quantity.key].into_iter();
            let names = names.chain(quantity.synonyms.iter().filter(is_safe));
            names.map(|name| Self::new(name)).collect()
        };
        quantity(written).map(of).unwrap_or_default()
    }
}

pub(super) fn quantity(written: &str) -> Option<&'static Quantity> {
    match read_list(Source::new(written)).ok()?[..] {
        [only] => Some(only),
        _ => None,
    }
}
