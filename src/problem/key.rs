//! The inputs that problems take. A key has one name as a flag, in a preset and in a form.
//!
//! Those that several tasks share are here. A task declares any other in its own file.

use std::cmp::Ordering;
use std::fmt;

use super::tasks::Algorithm;
use crate::codes::Encoding;
use crate::notation::{Choice, CountFrom, Notation, Order};

/// Keys of one name are the same key.
#[derive(Clone, Copy)]
pub struct Key(pub(super) &'static Input);

pub struct Input {
    pub name: &'static str,
    /// What a form calls it, such as "Received word".
    pub label: &'static str,
    pub help: &'static str,
    /// Short values that a form shows as examples of what to type.
    pub examples: &'static [&'static str],
    /// Whether few questions need it, so that a form keeps it among the further options.
    pub is_rare: bool,
    pub shape: Shape,
    /// Plain words for one of its choices, where the name is not plain enough.
    pub choice_title: fn(&str) -> Option<&'static str>,
    /// The inputs that were given for an earlier value of this one, and mean nothing for a new one.
    pub outdates: fn() -> Vec<Key>,
}

/// What an input's text holds.
#[derive(Clone, Copy)]
pub enum Shape {
    Text,
    /// Yes or no. As a flag it needs no value.
    Switch,
    /// One of these names, of which the first is the default.
    Choice(fn() -> Vec<&'static str>),
    /// One of these names, or nothing, which leaves the choice to the problem.
    OpenChoice(fn() -> Vec<&'static str>),
    /// Names, which the shell takes as separate arguments.
    Names,
    /// Words that one problem takes together, with `|` between them.
    Words,
    /// A word, or several with `|` between them, each of which makes a problem of its own.
    EachWord,
}

impl Input {
    pub const TEXT: Self = Self {
        name: "",
        label: "",
        help: "",
        examples: &[],
        is_rare: false,
        shape: Shape::Text,
        choice_title: |_| None,
        outdates: Vec::new,
    };
}

impl Key {
    pub const CODE: Self = Self(&Input {
        name: "code",
        label: "Code",
        examples: &["hamming(3)", "golay(23)", "rm(1,3)", "dual(hamming(3))"],
        help: "A code such as rs(15,9), bch(n=15,t=2,b=0), cyclic(n=7,g=x^3+x+1), linear(H=110/011), \
               linear(P=110/011), linear(c4=d1+d2, c5=d2+d3), {000, 111}, hamming(7,4), ham(2,5), \
               hamming(3), golay(23), qr(17), rm(1,3), grs(q=5,k=2,points=1 2 3 4), repetition(5), \
               parity(5), simplex(3), crc(x^3+x+1,n=10), conv(7,5); extend, puncture, shorten, \
               dual or interleave of one; product or uuv of two",
        outdates: || vec![Self::SENT, Self::COMPARE, Self::KNOWN],
        ..Input::TEXT
    });
    /// No task reads it, as it is about the answer and not the question.
    pub const ATTEMPT: Self = Self(&Input {
        name: "attempt",
        label: "Your working",
        examples: &["S1 = a^3; S2 = a^6"],
        help: "Mark your own lines, each as name = value, with ; or line ends between them. @FILE \
               reads them from a file",
        ..Input::TEXT
    });
    pub const KNOWN: Self = Self(&Input {
        name: "known",
        label: "Found earlier",
        examples: &["H", "G, d"],
        is_rare: true,
        help: "What earlier parts of the question found, such as H or d, which is not worked again",
        ..Input::TEXT
    });
    pub const LENGTH: Self = Self(&Input {
        name: "n",
        label: "Length n",
        examples: &["7", "15"],
        help: "The length n, which is the number of symbols in a codeword",
        ..Input::TEXT
    });
    pub const FIELD_ORDER: Self = Self(&Input {
        name: "q",
        label: "Field size q",
        examples: &["2", "5", "16"],
        help: "The number of elements in the field GF(q), which is a prime or a power of one",
        ..Input::TEXT
    });
    pub const POLYNOMIAL: Self = Self(&Input {
        name: "polynomial",
        label: "Polynomial",
        examples: &["x^4+x+1", "x^15-1"],
        help: "A polynomial in x, or its coefficients in the word order",
        ..Input::TEXT
    });
    pub const WORD: Self = Self(&Input {
        name: "word",
        label: "Received word",
        examples: &["1011001", "3 2 ? 3 1 0 5", "a^4x^3 + x^8"],
        help: "The n symbols of the word, or its polynomial, with a for α. Write ? for an erased symbol, and | between several words",
        shape: Shape::EachWord,
        outdates: || vec![Self::SENT, Self::SYNDROMES],
        ..Input::TEXT
    });
    pub const SYNDROMES: Self = Self(&Input {
        name: "syndromes",
        label: "Syndromes",
        examples: &["a^5 a^3 1 0"],
        is_rare: true,
        help: "The syndromes, in place of the word",
        outdates: || vec![Self::SENT, Self::WORD],
        ..Input::TEXT
    });
    pub const SENT: Self = Self(&Input {
        name: "sent",
        label: "Codeword sent",
        examples: &["1011000"],
        is_rare: true,
        help: "The codeword that was sent, so that a miscorrection shows",
        ..Input::TEXT
    });
    pub const ALGORITHM: Self = Self(&Input {
        name: "algorithm",
        label: "Algorithm",
        help: "The algorithm by which the errors are found",
        shape: Shape::OpenChoice(Algorithm::names),
        choice_title: |name| named(name).map(Algorithm::title),
        ..Input::TEXT
    });
    pub const COMPARE: Self = Self(&Input {
        name: "compare",
        label: "Compare with",
        examples: &["euclid", "rs(15,11)"],
        is_rare: true,
        help: "A code or an algorithm to step beside this one",
        ..Input::TEXT
    });
    pub const ENCODING: Self = Self(&Input {
        name: "encoding",
        label: "Encoding",
        is_rare: true,
        help: "How a polynomial code encodes, or values for a grs message that starts its codeword; any other code takes m·G",
        shape: Shape::Choice(Encoding::names),
        ..Input::TEXT
    });
    pub const RATE: Self = Self(&Input {
        name: "rate",
        label: "Error rate p",
        examples: &["0.01", "1e-6"],
        help: "The probability that a symbol is wrong, such as 0.01, 1e-6 or 1/4",
        outdates: || vec![Self::ERRORS],
        ..Input::TEXT
    });
    pub const ERRORS: Self = Self(&Input {
        name: "errors",
        label: "Errors per word",
        examples: &["3"],
        help: "The number of errors in every word; with neither this nor a rate, a curve",
        outdates: || vec![Self::RATE],
        ..Input::TEXT
    });
    pub const TAIL: Self = Self(&Input {
        name: "tail",
        label: "Tail",
        is_rare: true,
        help: "Whether a convolutional encoder is driven back to the zero state after the message (default zeros)",
        shape: Shape::OpenChoice(crate::codes::convolutional::Tail::names),
        ..Input::TEXT
    });
    pub const ITERATIONS: Self = Self(&Input {
        name: "iterations",
        label: "Most rounds",
        examples: &["5"],
        is_rare: true,
        help: "The most rounds that an iterative decoder may take (default 20)",
        ..Input::TEXT
    });
    pub const SECONDS: Self = Self(&Input {
        name: "seconds",
        label: "Time limit",
        examples: &["30"],
        is_rare: true,
        help: "How long the search for a distance may take (default 10)",
        ..Input::TEXT
    });
    pub const THREADS: Self = Self(&Input {
        name: "threads",
        label: "Threads",
        examples: &["1"],
        is_rare: true,
        help: "How many threads to use; by default one for each core",
        ..Input::TEXT
    });

    pub const LAYOUT: Self = Self(&Input {
        name: "layout",
        label: "Layout",
        is_rare: true,
        help: "Other layouts: register, circuit, horner, long, binary, massey, product, columns, array, \
               dual; for a convolutional code diagram, trellis, tree, polynomials, matrix; for a field square, addition, multiplication, zech, subfields, frobenius",
        ..Input::TEXT
    });
    pub const MODULUS: Self = Self(&Input {
        name: "modulus",
        label: "Field modulus",
        examples: &["x^4+x^3+1", "0x19", "11001"],
        is_rare: true,
        help: "The irreducible polynomial that defines the field, or the larger field if there are two",
        outdates: || vec![Self::SENT],
        ..Input::TEXT
    });
    pub const ALPHA: Self = Self(&Input {
        name: "alpha",
        label: "Primitive element",
        examples: &["x+1", "3"],
        is_rare: true,
        help: "The primitive element a; by default x, if x is primitive",
        outdates: || vec![Self::SENT],
        ..Input::TEXT
    });
    pub const ORDER: Self = Self(&Input {
        name: "order",
        label: "Word order",
        is_rare: true,
        help: "Whether a word starts at x^0 (low) or ends there (high)",
        shape: Shape::Choice(Order::names),
        choice_title: |name| {
            named(name).map(|order| match order {
                Order::Low => "lowest power first",
                Order::High => "highest power first",
            })
        },
        outdates: || vec![Self::SENT],
        ..Input::TEXT
    });
    pub const COUNT_FROM: Self = Self(&Input {
        name: "count-from",
        label: "Count places from",
        is_rare: true,
        help: "Whether a word's places are numbered from 0 or from 1; JSON always counts from 0",
        shape: Shape::OpenChoice(CountFrom::names),
        ..Input::TEXT
    });
    pub const NOTATION: Self = Self(&Input {
        name: "notation",
        label: "Show elements as",
        is_rare: true,
        help: "How the elements of the field are written",
        choice_title: |name| named(name).map(Notation::description),
        shape: Shape::OpenChoice(Notation::names),
        ..Input::TEXT
    });
    pub const READ: Self = Self(&Input {
        name: "read",
        label: "Read digits as",
        is_rare: true,
        help: "How bare digits are read; by default as the notation says",
        choice_title: |name| named(name).map(Notation::description),
        shape: Shape::OpenChoice(Notation::names),
        ..Input::TEXT
    });

    /// Every task takes these.
    pub const CONVENTIONS: [Self; 7] = [
        Self::LAYOUT,
        Self::MODULUS,
        Self::ALPHA,
        Self::ORDER,
        Self::COUNT_FROM,
        Self::NOTATION,
        Self::READ,
    ];

    pub fn name(self) -> &'static str {
        self.0.name
    }

    pub fn label(self) -> &'static str {
        match self.0.label {
            "" => self.name(),
            label => label,
        }
    }

    pub fn examples(self) -> &'static [&'static str] {
        self.0.examples
    }

    pub fn is_rare(self) -> bool {
        self.0.is_rare
    }

    /// One of its choices, in the words that a form shows.
    pub fn title_of(self, choice: &str) -> String {
        (self.0.choice_title)(choice).unwrap_or(choice).into()
    }

    pub const fn help(self) -> &'static str {
        self.0.help
    }

    pub fn shape(self) -> Shape {
        self.0.shape
    }

    pub fn outdates(self) -> Vec<Self> {
        (self.0.outdates)()
    }

    /// The values that it may have, if they are a short list.
    pub fn choices(self) -> Vec<&'static str> {
        match self.shape() {
            Shape::Choice(names) | Shape::OpenChoice(names) => names(),
            Shape::Switch => vec!["no", "yes"],
            _ => Vec::new(),
        }
    }
}

fn named<T: Choice>(name: &str) -> Option<T> {
    let choice = T::ALL.iter().find(|(own, _)| *own == name);
    choice.map(|(_, choice)| *choice)
}

impl PartialEq for Key {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Eq for Key {}

impl Ord for Key {
    fn cmp(&self, other: &Self) -> Ordering {
        self.name().cmp(other.name())
    }
}

impl PartialOrd for Key {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

impl Choice for Encoding {
    const ALL: &'static [(&'static str, Self)] = &[
        ("systematic", Self::Systematic),
        ("product", Self::Product),
        ("values", Self::Values),
    ];
}
