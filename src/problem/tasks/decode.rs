//! `decode`: from a received word, or its syndromes, to a verdict.

use std::collections::BTreeSet;
use std::sync::{Arc, OnceLock};

use super::typed_word;
use crate::algebra::{Polynomial, Subfield};
use crate::codes::{Code, Encoding};
use crate::decode::{Algorithm, Limit, Received, Source, decode};
use crate::notation::numbers::{entries, read_count};
use crate::notation::{Choice, Over, Printer, superscript, to_ascii};
use crate::problem::inputs::Inputs;
use crate::problem::task::Description;
use crate::problem::{Answer, ChosenCode, InputError, Key, Problem, Question, Task, Topic};
use crate::working::tables::{self, Case, counted};
use crate::working::{Text, Value, Working};

pub const DESCRIPTION: Description = Description {
    about: "Decode a received word",
    arguments: &[Key::Code, Key::Word],
    options: &[
        Key::Syndromes,
        Key::Erasures,
        Key::Sent,
        Key::Algorithm,
        Key::Encoding,
    ],
    examples: &[
        "'rs(15,9)' 'a^4x^3 + a^9x^8 + a^3x^13'",
        "'bch(15,7)' 111000000000000 --modulus x^4+x^3+1 --algorithm pgz",
        "'rs(15,9)' --syndromes 'a^5 a^3 a^4 a^3 0 0' --algorithm euclid",
        "'rs(7,3)' '3 2 ? 3 1 0 ?' --notation int",
    ],
    read,
};

#[derive(Clone)]
pub struct Decode {
    code: ChosenCode,
    received: Received,
    sent: Option<Polynomial>,
    algorithm: Algorithm,
    encoding: Encoding,
    /// Decoded when first needed, so that checking a form does not decode.
    case: OnceLock<Arc<Case>>,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let chosen = ChosenCode::read(inputs)?;
    let code = &chosen.code;
    let mut received = match (inputs.source(Key::Word), inputs.source(Key::Syndromes)) {
        (Some(_), Some(_)) => {
            return Err(inputs.fault(Key::Syndromes, "give the word or its syndromes, not both"));
        }
        (None, Some(_)) => read_syndromes(inputs, code)?,
        (typed, None) => {
            let word = inputs.word(Key::Word, code.alphabet(), code.length());
            let word = word.map_err(|error| chosen.explain_length(error, typed))?;
            Received {
                source: Source::Word(word.symbols),
                erasures: word.erasures,
            }
        }
    };
    received.erasures.extend(read_erasures(inputs, code)?);
    let sent = read_sent(inputs, code, &received)?;
    let (algorithm, encoding) = (
        inputs.choice(Key::Algorithm)?,
        inputs.choice(Key::Encoding)?,
    );
    let decode = Decode::new(chosen, received, sent, algorithm, encoding);
    decode
        .map(Question::Decode)
        .map_err(|message| inputs.fault(Key::Code, message))
}

fn read_syndromes(inputs: &Inputs, code: &Code) -> Result<Received, InputError> {
    let reader = inputs.reader(code.alphabet(), Over::Field);
    let values = inputs.required(Key::Syndromes, |source| reader.list(source))?;
    let needed = code.run().count;
    if values.len() != needed {
        let typed = counted(values.len(), "syndrome");
        let message = format!("this has {typed}, but the code's run of zeros gives {needed}");
        return Err(inputs.fault(Key::Syndromes, message));
    }
    Ok(Received {
        source: Source::Syndromes(values),
        erasures: BTreeSet::new(),
    })
}

fn read_erasures(inputs: &Inputs, code: &Code) -> Result<Vec<usize>, InputError> {
    let position = |entry| match read_count(entry)? {
        position if position < code.length() => Ok(position),
        _ => Err(entry.error(format!("positions run from 0 to {}", code.length() - 1))),
    };
    let positions = |source| entries(source).into_iter().map(position).collect();
    Ok(inputs
        .optional(Key::Erasures, positions)?
        .unwrap_or_default())
}

fn read_sent(
    inputs: &mut Inputs,
    code: &Code,
    received: &Received,
) -> Result<Option<Polynomial>, InputError> {
    if inputs.source(Key::Sent).is_none() {
        return Ok(None);
    }
    if matches!(received.source, Source::Syndromes(_)) {
        return Err(inputs.fault(Key::Sent, "this needs the received word, not its syndromes"));
    }
    let sent = inputs.whole_word(Key::Sent, code.alphabet(), code.length())?;
    if !code.contains(&sent) {
        let message = "this is not a codeword, so it cannot have been sent; check its word order";
        return Err(inputs.fault(Key::Sent, message));
    }
    Ok(Some(sent))
}

impl Decode {
    /// Refuses a code that is too large for the algorithm.
    pub fn new(
        code: ChosenCode,
        received: Received,
        sent: Option<Polynomial>,
        algorithm: Algorithm,
        encoding: Encoding,
    ) -> Result<Self, String> {
        algorithm.admits(&code.code).map_err(|limit| match limit {
            Limit::Syndromes(most) => format!(
                "{} has a limit of {most} syndromes, and this code has {}",
                algorithm.name(),
                code.code.run().count
            ),
            Limit::Work(bits) => format!(
                "n(δ−1) is past the decoders' limit of 2{}",
                superscript(bits)
            ),
        })?;
        Ok(Self {
            code,
            received,
            sent,
            algorithm,
            encoding,
            case: OnceLock::new(),
        })
    }

    pub fn with_received(&self, received: Received, sent: Option<Polynomial>) -> Self {
        Self {
            received,
            sent,
            case: OnceLock::new(),
            ..self.clone()
        }
    }

    pub fn with_algorithm(&self, algorithm: Algorithm) -> Result<Self, String> {
        let Self {
            code,
            received,
            sent,
            encoding,
            ..
        } = self.clone();
        Self::new(code, received, sent, algorithm, encoding)
    }

    pub fn received(&self) -> &Received {
        &self.received
    }

    pub fn sent(&self) -> Option<&Polynomial> {
        self.sent.as_ref()
    }

    pub fn algorithm(&self) -> Algorithm {
        self.algorithm
    }

    pub fn case(&self) -> &Arc<Case> {
        self.case.get_or_init(|| {
            Arc::new(Case {
                decoding: decode(&self.code.code, &self.received, self.algorithm),
                code: self.code.code.clone(),
                received: self.received.clone(),
                sent: self.sent.clone(),
                algorithm: self.algorithm,
                encoding: self.encoding,
            })
        })
    }
}

impl Topic for Decode {
    fn task(&self) -> Task {
        Task::Decode
    }

    fn alphabet(&self) -> Subfield {
        self.code.code.alphabet().clone()
    }

    fn answer(&self) -> Answer {
        let (code, decoding) = (&self.code.code, &self.case().decoding);
        let correction = decoding.verdict.as_ref().ok();
        let codeword = correction.and_then(|correction| correction.codeword.as_ref());
        let message = codeword.map(|codeword| self.encoding.message(code, codeword));
        let failure = decoding.verdict.as_ref().err();
        vec![
            ("status", Text::plain(self.case().status().name()).into()),
            (
                "failure",
                failure.map(|failure| Text::plain(failure.name())).into(),
            ),
            ("syndromes", decoding.syndromes.values[..].into()),
            (
                "locator",
                decoding
                    .locator
                    .as_ref()
                    .map(|found| &found.polynomial)
                    .into(),
            ),
            (
                "evaluator",
                decoding
                    .formula
                    .as_ref()
                    .map(|found| &found.evaluator)
                    .into(),
            ),
            (
                "errors",
                correction
                    .map(|found| Value::Errors(found.errors[..].into()))
                    .into(),
            ),
            (
                "codeword",
                codeword
                    .map(|word| Value::word(word.clone(), code.length()))
                    .into(),
            ),
            (
                "message",
                message
                    .map(|word| Value::word(word, code.dimension()))
                    .into(),
            ),
        ]
    }

    fn working(&self) -> Working {
        tables::decoding::working(self.case())
    }

    fn restate(&self, printer: &Printer) -> Problem {
        let (length, erasures) = (self.code.code.length(), &self.received.erasures);
        let problem = Problem::new(self.task())
            .with(Key::Code, &self.code.spec)
            .with(Key::Algorithm, self.algorithm.name())
            .with(Key::Encoding, self.encoding.name());
        let problem = match &self.received.source {
            Source::Word(word) => {
                problem.with(Key::Word, typed_word(printer, word, length, erasures))
            }
            Source::Syndromes(values) => {
                let positions: Vec<String> = erasures.iter().map(usize::to_string).collect();
                let values = Value::from(&values[..]).print(printer, usize::MAX);
                problem
                    .with(Key::Syndromes, to_ascii(&values))
                    .with(Key::Erasures, positions.join(" "))
            }
        };
        match &self.sent {
            Some(sent) => problem.with(
                Key::Sent,
                typed_word(printer, sent, length, &BTreeSet::new()),
            ),
            None => problem,
        }
    }

    fn heading(&self) -> String {
        format!(
            "Decode by {}",
            tables::decoding::algorithm_title(self.algorithm)
        )
    }

    fn code(&self) -> Option<&ChosenCode> {
        Some(&self.code)
    }

    fn is_negative(&self) -> bool {
        self.case().decoding.verdict.is_err()
    }
}
