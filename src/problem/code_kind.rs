//! The ways in which papers give a code, each as a few labelled values that make a spec.

use std::ops::Range;

use crate::notation::{Call, Source};

#[derive(Debug, PartialEq, Eq)]
pub struct CodeKind {
    pub title: &'static str,
    /// The name that its spec starts with. Without one, its only parameter is the whole spec.
    function: &'static str,
    /// The keys of the arguments that a spec may give without their names.
    by_position: &'static [&'static str],
    pub parameters: &'static [Parameter],
    /// What a sentence calls a code of this kind.
    pub(super) names: &'static [&'static str],
    /// What a sentence says that such a code is given by.
    pub(super) data: &'static [&'static str],
}

#[derive(Debug, PartialEq, Eq)]
pub struct Parameter {
    /// Its name in the spec, or nothing if it stands there without one.
    pub key: &'static str,
    pub label: &'static str,
    pub help: &'static str,
    pub examples: &'static [&'static str],
    pub presence: Presence,
    pub lines: Option<Stack>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Presence {
    Required,
    /// One of the kind's alternatives is needed.
    Alternative,
    /// With what it is when left blank.
    Optional(&'static str),
    /// Optional, and kept among a form's further options.
    Rare(&'static str),
}

/// A value that is typed a line at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stack {
    Matrix,
    Words,
}

impl Stack {
    /// What may part its lines in a spec. The first is the one that is written.
    pub fn separators(self) -> &'static [char] {
        match self {
            Self::Matrix => &['/', ';'],
            Self::Words => &[',', '/', ';'],
        }
    }
}

const fn required(
    key: &'static str,
    label: &'static str,
    help: &'static str,
    examples: &'static [&'static str],
) -> Parameter {
    Parameter {
        key,
        label,
        help,
        examples,
        presence: Presence::Required,
        lines: None,
    }
}

const fn matrix(key: &'static str, label: &'static str) -> Parameter {
    let help = "Type or paste the matrix, a row on each line. Enter on an empty row goes on";
    Parameter {
        lines: Some(Stack::Matrix),
        ..required(key, label, help, &["1000110", "1 0 2 1", "1 a a^2"])
    }
}

const fn with(presence: Presence, parameter: Parameter) -> Parameter {
    Parameter {
        presence,
        ..parameter
    }
}

const LENGTH: Parameter = required(
    "n",
    "Length n",
    "The number of symbols in a codeword",
    &["7", "15"],
);
const FIELD_SIZE: Parameter = with(
    Presence::Optional("2"),
    required(
        "q",
        "Field size q",
        "The symbols come from GF(q), so a binary code has q = 2",
        &["2", "3", "16"],
    ),
);
const ONE_OF_THREE: &str =
    "Give just one of the dimension, the number of errors to correct and the designed distance";
const DIMENSION: Parameter = with(
    Presence::Alternative,
    required("k", "Dimension k", ONE_OF_THREE, &["7"]),
);
const ERRORS: Parameter = with(
    Presence::Alternative,
    required("t", "or errors t", ONE_OF_THREE, &["2"]),
);
const DELTA: Parameter = with(
    Presence::Alternative,
    required("delta", "or distance δ", ONE_OF_THREE, &["5"]),
);
const FIRST_ROOT: Parameter = with(
    Presence::Rare("1"),
    required(
        "b",
        "First root b",
        "The exponent at which the consecutive zeros start",
        &["0", "1", "best"],
    ),
);

const PLAIN: CodeKind = CodeKind {
    title: "",
    function: "",
    by_position: &[],
    parameters: &[],
    names: &[],
    data: &[],
};

impl CodeKind {
    /// The first is the commonest, and the last takes any spec.
    pub const ALL: &[Self] = &[
        Self {
            title: "generator matrix",
            function: "linear",
            parameters: &[matrix("G", "Matrix G"), FIELD_SIZE],
            data: &["generator matrix", "G", "matrix", "basis"],
            ..PLAIN
        },
        Self {
            title: "parity-check matrix",
            function: "linear",
            parameters: &[matrix("H", "Matrix H"), FIELD_SIZE],
            data: &["parity check matrix", "check matrix", "H"],
            ..PLAIN
        },
        Self {
            title: "list of codewords",
            function: "words",
            parameters: &[
                Parameter {
                    lines: Some(Stack::Words),
                    ..required(
                        "",
                        "Codewords",
                        "Type or paste the words, one on each line. Enter on an empty line goes on",
                        &["01101"],
                    )
                },
                with(
                    Presence::Optional("the least prime that fits the digits"),
                    FIELD_SIZE,
                ),
            ],
            data: &["codewords"],
            ..PLAIN
        },
        Self {
            title: "cyclic, from g(x)",
            function: "cyclic",
            by_position: &["n"],
            parameters: &[
                LENGTH,
                required(
                    "g",
                    "Generator g(x)",
                    "The generator polynomial",
                    &["x^3+x+1", "1 + x^2 + x^3"],
                ),
                FIELD_SIZE,
            ],
            names: &["cyclic code"],
            data: &["generator polynomial", "g"],
        },
        Self {
            title: "BCH",
            function: "bch",
            by_position: &["n", "k"],
            parameters: &[LENGTH, DIMENSION, ERRORS, DELTA, FIELD_SIZE, FIRST_ROOT],
            names: &["bch"],
            ..PLAIN
        },
        Self {
            title: "Reed–Solomon",
            function: "rs",
            by_position: &["n", "k"],
            parameters: &[
                LENGTH,
                DIMENSION,
                ERRORS,
                DELTA,
                with(
                    Presence::Optional("the least power of 2 above n"),
                    FIELD_SIZE,
                ),
                FIRST_ROOT,
            ],
            names: &["reed solomon", "rs"],
            ..PLAIN
        },
        Self {
            title: "Hamming",
            function: "hamming",
            by_position: &["m"],
            parameters: &[
                required(
                    "m",
                    "Check symbols",
                    "The number n − k of check symbols, which is 3 for the (7,4) code",
                    &["3", "4"],
                ),
                FIELD_SIZE,
            ],
            names: &["hamming code"],
            ..PLAIN
        },
        Self {
            title: "Hamming, checks at 1, 2, 4",
            function: "hamming",
            by_position: &["n", "k"],
            parameters: &[
                LENGTH,
                required(
                    "k",
                    "Dimension k",
                    "The number of message bits",
                    &["4", "8"],
                ),
            ],
            ..PLAIN
        },
        Self {
            title: "parity matrix P",
            function: "linear",
            parameters: &[
                matrix("P", "Matrix P"),
                with(
                    Presence::Optional("last"),
                    required(
                        "checks",
                        "Checks",
                        "Whether the checks stand last, as in G = [I | P], or first",
                        &["last", "first"],
                    ),
                ),
                FIELD_SIZE,
            ],
            ..PLAIN
        },
        Self {
            title: "convolutional",
            function: "conv",
            parameters: &[
                required(
                    "",
                    "Generators",
                    "One for each output, in octal, in binary or as polynomials. Write / before the row of a second input",
                    &["7, 5", "111, 101", "1+D+D^2, 1+D^2"],
                ),
                with(
                    Presence::Rare("none"),
                    required(
                        "feedback",
                        "Feedback",
                        "The denominator of a recursive encoder, written as the generators are",
                        &["7"],
                    ),
                ),
                with(
                    Presence::Rare("every output"),
                    required(
                        "keep",
                        "Puncturing",
                        "A row for each output, with a 1 at each step at which it is sent",
                        &["11/10"],
                    ),
                ),
                with(
                    Presence::Rare("high"),
                    required(
                        "taps",
                        "Current input",
                        "Whether the highest or the lowest bit of a generator taps the current input",
                        &["high", "low"],
                    ),
                ),
            ],
            names: &[
                "convolutional",
                "convolutional code",
                "convolutional encoder",
            ],
            ..PLAIN
        },
        Self {
            title: "other, by name",
            parameters: &[required("", "Name", super::Key::CODE.help(), &[])],
            names: &["golay", "reed muller", "repetition code", "simplex"],
            ..PLAIN
        },
    ];

    /// The spec that has these values, and where in it each one stands.
    pub fn write(&self, values: &[String]) -> (String, Vec<Range<usize>>) {
        let mut spec = match self.function {
            "" => String::new(),
            function => format!("{function}("),
        };
        let opening = spec.len();
        let mut places = Vec::new();
        for (parameter, value) in self.parameters.iter().zip(values) {
            if value.trim().is_empty() {
                places.push(0..0);
                continue;
            }
            if spec.len() > opening {
                spec.push(',');
            }
            if !parameter.key.is_empty() {
                spec += &format!("{}=", parameter.key);
            }
            places.push(spec.len()..spec.len() + value.len());
            spec += value;
        }
        if opening > 0 {
            spec.push(')');
        }
        (spec, places)
    }

    /// The place in [`Self::ALL`] of the first kind that can hold all of a spec, with its values.
    pub fn of_spec(spec: &str) -> (usize, Vec<String>) {
        let words = spec
            .strip_prefix('{')
            .and_then(|rest| rest.strip_suffix('}'));
        let as_call = words.map_or(spec.into(), |words| format!("words({words})"));
        let call = Call::read(Source::new(&as_call)).ok();
        let mut kinds = Self::ALL.iter().enumerate();
        let found = kinds.find_map(|(index, kind)| Some((index, kind.values_in(call.as_ref()?)?)));
        found.unwrap_or((Self::ALL.len() - 1, vec![spec.into()]))
    }

    /// The spec with these rows, if a code of this kind is given by a matrix.
    pub(super) fn with_rows(&self, rows: &[String]) -> Option<String> {
        let matrix = self
            .parameters
            .first()
            .filter(|first| first.lines == Some(Stack::Matrix))?;
        Some(format!(
            "{}({}={})",
            self.function,
            matrix.key,
            rows.join("/")
        ))
    }

    /// The spec with this n and k, if they are all that a code of this kind needs.
    pub(super) fn with_size(&self, [n, k]: [usize; 2]) -> Option<String> {
        (self.by_position == ["n", "k"]).then(|| format!("{}({n},{k})", self.function))
    }

    fn values_in(&self, call: &Call) -> Option<Vec<String>> {
        if call.name.text != self.function {
            return None;
        }
        let mut values = vec![Vec::new(); self.parameters.len()];
        for (index, argument) in call.arguments.iter().enumerate() {
            let by_position = self.by_position.get(index).copied().unwrap_or_default();
            let key = argument.key.map_or(by_position, |key| key.text);
            let place = self
                .parameters
                .iter()
                .position(|parameter| parameter.key == key)?;
            values[place].push(argument.value.text);
        }
        let values: Vec<String> = values.iter().map(|pieces| pieces.join(",")).collect();
        self.first_missing(&values).is_none().then_some(values)
    }

    /// The place of the first parameter that is needed and has no value.
    pub fn first_missing(&self, values: &[String]) -> Option<usize> {
        let each = || {
            let pairs = self.parameters.iter().zip(values);
            pairs.map(|(parameter, value)| (parameter.presence, value.trim().is_empty()))
        };
        let has_alternative = each().any(|pair| pair == (Presence::Alternative, false));
        each().position(|(presence, is_blank)| match presence {
            Presence::Required => is_blank,
            Presence::Alternative => !has_alternative,
            Presence::Optional(_) | Presence::Rare(_) => false,
        })
    }
}
