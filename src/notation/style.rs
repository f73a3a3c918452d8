//! The conventions in which courses differ.

use super::numbers::read_count;
use super::{Letters, ReadError, Source, nearest};

/// One of a short list of named settings.
pub trait Choice: Copy + PartialEq + 'static {
    /// The name that is typed for each.
    const ALL: &'static [(&'static str, Self)];

    /// Other names that are understood, but never shown.
    const ALIASES: &'static [(&'static str, Self)] = &[];

    fn name(self) -> &'static str {
        let entry = Self::ALL.iter().find(|(_, choice)| *choice == self);
        entry.map_or("", |(name, _)| name)
    }

    fn names() -> Vec<&'static str> {
        Self::ALL.iter().map(|(name, _)| *name).collect()
    }

    /// The one after this, going round.
    fn next(self) -> Self {
        let index = Self::ALL.iter().position(|(_, choice)| *choice == self);
        Self::ALL[index.map_or(0, |index| index + 1) % Self::ALL.len()].1
    }

    fn read(source: Source) -> Result<Self, ReadError> {
        let source = source.trim();
        let typed = source.text.to_lowercase();
        let mut understood = Self::ALL.iter().chain(Self::ALIASES);
        if let Some((_, choice)) = understood.find(|(name, _)| *name == typed) {
            return Ok(*choice);
        }
        let names = Self::names();
        let guess = nearest(&typed, names.iter().copied());
        let names = names.join(", ");
        Err(source.error(format!("{} is not one of {names}{guess}", source.quoted())))
    }
}

impl Choice for bool {
    const ALL: &'static [(&'static str, Self)] = &[
        ("no", false),
        ("yes", true),
        ("false", false),
        ("true", true),
    ];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Power,
    Polynomial,
    Integer,
    Hex,
    /// Coefficients, highest first.
    Vector,
    VectorLow,
    Log,
}

impl Choice for Notation {
    const ALL: &'static [(&'static str, Self)] = &[
        ("power", Self::Power),
        ("poly", Self::Polynomial),
        ("int", Self::Integer),
        ("hex", Self::Hex),
        ("vector", Self::Vector),
        ("vector-low", Self::VectorLow),
        ("log", Self::Log),
    ];
}

impl Notation {
    pub fn description(self) -> &'static str {
        match self {
            Self::Power => "powers of α",
            Self::Polynomial => "polynomials",
            Self::Integer => "decimal integers",
            Self::Hex => "hexadecimal",
            Self::Vector => "vectors, highest digit first",
            Self::VectorLow => "vectors, lowest digit first",
            Self::Log => "logarithms",
        }
    }
}

/// Whether a word starts at x⁰ or ends there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    #[default]
    Low,
    High,
}

impl Choice for Order {
    const ALL: &'static [(&'static str, Self)] = &[("low", Self::Low), ("high", Self::High)];
}

impl Order {
    /// The position of the symbol written at `index`, and the other way round.
    pub fn position(self, index: usize, length: usize) -> usize {
        match self {
            Self::Low => index,
            Self::High => length - 1 - index,
        }
    }

    pub fn adjective(self) -> &'static str {
        match self {
            Self::Low => "lowest",
            Self::High => "highest",
        }
    }
}

/// The number of a word's first place. Inside the program, and in JSON, it is always 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CountFrom {
    #[default]
    Zero,
    One,
}

impl Choice for CountFrom {
    const ALL: &'static [(&'static str, Self)] = &[("0", Self::Zero), ("1", Self::One)];
}

impl CountFrom {
    /// The number that a reader sees for a position.
    pub fn number(self, position: usize) -> usize {
        position + usize::from(self == Self::One)
    }

    /// Reads the number of a place in a word of this length.
    pub fn position(self, source: Source, length: usize) -> Result<usize, ReadError> {
        let position = read_count(source)?.checked_sub(self.number(0));
        position
            .filter(|&position| position < length)
            .ok_or_else(|| {
                let [first, last] = [0, length.saturating_sub(1)].map(|end| self.number(end));
                source.error(format!("positions run from {first} to {last}"))
            })
    }
}

/// Which of a code's two fields a value belongs to. Their integers differ when q < Q.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Over {
    /// GF(Q), where syndromes and locators live.
    Field,
    /// GF(q), whose symbols make up words.
    Alphabet,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    /// With none named, a prime field prints integers and any other prints powers.
    pub notation: Option<Notation>,
    pub order: Order,
    /// With none named, the code's own custom decides.
    pub count_from: Option<CountFrom>,
    /// If there are any, they are written for the symbols of words.
    pub letters: Letters,
    pub ascii: bool,
}

impl Style {
    pub fn counting(self) -> CountFrom {
        self.count_from.unwrap_or_default()
    }
}
