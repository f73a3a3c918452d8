//! The inputs that problems take. A key has one name as a flag, in a preset and in a form.

use crate::codes::Encoding;
use crate::decode::Algorithm;
use crate::notation::{Choice, Notation, Order};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    Code,
    Length,
    FieldOrder,
    Message,
    Word,
    Syndromes,
    Erasures,
    Sent,
    Algorithm,
    Encoding,
    Modulus,
    Alpha,
    Order,
    Notation,
    Read,
}

impl Choice for Key {
    const ALL: &'static [(&'static str, Self)] = &[
        ("code", Self::Code),
        ("n", Self::Length),
        ("q", Self::FieldOrder),
        ("message", Self::Message),
        ("word", Self::Word),
        ("syndromes", Self::Syndromes),
        ("erasures", Self::Erasures),
        ("sent", Self::Sent),
        ("algorithm", Self::Algorithm),
        ("encoding", Self::Encoding),
        ("modulus", Self::Modulus),
        ("alpha", Self::Alpha),
        ("order", Self::Order),
        ("notation", Self::Notation),
        ("read", Self::Read),
    ];
}

impl Key {
    /// Every task takes these.
    pub const CONVENTIONS: [Self; 5] = [
        Self::Modulus,
        Self::Alpha,
        Self::Order,
        Self::Notation,
        Self::Read,
    ];

    pub fn help(self) -> &'static str {
        match self {
            Self::Code => "The code: rs(15,9), bch(n=17,q=4,t=3,b=best), cyclic(n=15,zeros=1 3)",
            Self::Length => "The length n",
            Self::FieldOrder => "The order of the field: a prime power such as 2, 16 or 25",
            Self::Message => "k symbols, or a polynomial in x",
            Self::Word => "n symbols, or a polynomial such as a^4x^3+x^8; ? is an erasure",
            Self::Syndromes => "The syndromes, in place of the word",
            Self::Erasures => "Erased positions, as exponents of x",
            Self::Sent => "The codeword that was sent, so that a miscorrection shows",
            Self::Algorithm => "How the errors are located",
            Self::Encoding => "Where the message stands in a codeword",
            Self::Modulus => "The modulus of the largest field: x^4+x^3+1, 0x19 or 11001",
            Self::Alpha => "The primitive element a; by default x, if x is primitive",
            Self::Order => "Whether a word starts at x^0 (low) or ends there (high)",
            Self::Notation => "How elements print",
            Self::Read => "How bare digits are read; by default as the notation says",
        }
    }

    /// The values that it may have, the default first, if they are a short list.
    pub fn choices(self) -> Vec<&'static str> {
        match self {
            Self::Algorithm => Algorithm::names(),
            Self::Encoding => Encoding::names(),
            Self::Order => Order::names(),
            Self::Notation | Self::Read => Notation::names(),
            _ => Vec::new(),
        }
    }

    /// Inputs that were given for an earlier value of this one, and mean nothing for a new one.
    pub fn outdates(self) -> &'static [Self] {
        match self {
            Self::Code | Self::Modulus | Self::Alpha | Self::Order => &[Self::Sent],
            Self::Word => &[Self::Sent, Self::Syndromes],
            Self::Syndromes => &[Self::Sent, Self::Word],
            _ => &[],
        }
    }
}

impl Choice for Algorithm {
    const ALL: &'static [(&'static str, Self)] = &[
        ("bm", Self::BerlekampMassey),
        ("euclid", Self::Euclid),
        ("pgz", Self::Peterson),
    ];
}

impl Choice for Encoding {
    const ALL: &'static [(&'static str, Self)] =
        &[("systematic", Self::Systematic), ("product", Self::Product)];
}
