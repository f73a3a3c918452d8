//! `encode`: from a message to its codeword.

mod sequence;

use std::collections::BTreeSet;

pub use sequence::EncodeSequence;

use super::prelude::*;
use super::typed_word;
use crate::algebra::Polynomial;
use crate::codes::reed_muller::{Monomial, ReedMuller};
use crate::codes::{Encoding, Representation};
use crate::notation::boolean::{MessageText, read_boolean};
use crate::notation::{Choice, Style};
use crate::problem::quantities::prerequisite;
use crate::problem::transfer::WordTransfer;
use crate::problem::{AboutCode, ChosenCode, Construction, Moved, Shape};
use crate::working::tables::circuits::gates;
use crate::working::tables::codes::boolean;
use crate::working::{Layout, Role, Text, Value, tables};

pub const MESSAGE: Key = Key(&Input {
    name: "message",
    label: "Message",
    examples: &["1011", "1 + x^2"],
    help: "The k symbols of the message, or its polynomial, which for a Reed–Muller code may be Boolean. Write | between several messages",
    shape: Shape::EachWord,
    ..Input::TEXT
});

pub const TASK: Task = Task(&Description {
    name: "encode",
    about: "Encode a message, by division or by a shift register",
    asked_as: WORDINGS,
    pane: Pane::Designer,
    purpose: Purpose::Words,
    arguments: &[Key::CODE, MESSAGE],
    options: &[Key::ENCODING, Key::TAIL, Key::KNOWN],
    form_starts_with: Borrowed::Everything,
    examples: &[
        "'rs(7,3)' '1 0 0' --order high",
        "'bch(15,7)' 1011001 --encoding product",
        "'conv(7,5)' 1011 --layout trellis",
    ],
    read,
});

const WORDINGS: &[Wording] = &[
    Wording {
        title: "Encode a message",
        explanation: "Finds the codeword, from the generator matrix or the generator polynomial.",
        phrases: &[
            "encode",
            "encoder",
            "codeword for a message",
            "systematic encoding",
            "systematic codeword",
            "encode systematically",
            "append check bits",
            "corresponding codeword",
            "codeword corresponding",
            "information sequence",
        ],
        asks: &[Key::CODE, MESSAGE, Key::ENCODING],
        is_common: true,
        ..Wording::PLAIN
    },
    Wording {
        title: "Encode with a shift register",
        explanation: "Clocks the encoding circuit of a cyclic code, a tick a row.",
        phrases: &[
            "shift register encoder",
            "encoding circuit",
            "encoder circuit",
            "shift register",
        ],
        sets: &[(Key::LAYOUT, "register")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Trace a message through the gates of an encoder",
        explanation: "Draws a chain of XOR gates for each column of G, and works out its output.",
        phrases: &["trace a message", "combinational encoder"],
        sets: &[(Key::LAYOUT, "circuit")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Encode with a convolutional code",
        explanation: "Clocks the encoder a step a row, as a circuit or on its state diagram, trellis or tree.",
        phrases: &[
            "convolutional encoding",
            "convolutional encoder output",
            "output sequence",
            "encoded sequence",
            "time domain approach",
        ],
        asks: &[Key::CODE, MESSAGE, Key::TAIL],
        ..Wording::PLAIN
    },
    Wording {
        title: "Encode a convolutional code by polynomials in D",
        explanation: "Multiplies the message by each generator, and interleaves the products.",
        phrases: &[
            "transform domain",
            "transform domain approach",
            "delay operator",
        ],
        sets: &[(Key::LAYOUT, "polynomials")],
        asks: &[Key::CODE, MESSAGE, Key::TAIL],
        ..Wording::PLAIN
    },
    Wording {
        title: "Encode by multiplying by g(x)",
        explanation: "The codeword is m(x)·g(x), so the message does not appear in it.",
        phrases: &["non systematic encoding", "nonsystematic"],
        sets: &[(Key::ENCODING, "product")],
        ..Wording::PLAIN
    },
];

#[derive(Clone)]
pub struct Encode {
    code: ChosenCode,
    message: Polynomial,
    pub encoding: Encoding,
    /// Whether the message was given as a Boolean polynomial.
    is_boolean: bool,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let chosen = match inputs.code_of_any_kind()? {
        crate::problem::AnyCode::Convolutional(code) => {
            return super::EncodeSequence::read(inputs, code);
        }
        other => other
            .into_linear()
            .map_err(|reason| inputs.fault(Key::CODE, reason))?,
    };
    let chosen = inputs.with_known_matrices(chosen)?;
    inputs.refuse_tail()?;
    let encoding = inputs.encoding(&chosen)?;
    let is_in_vain = chosen.block.polynomial().is_none() && encoding != Encoding::Values;
    if is_in_vain && inputs.source(Key::ENCODING).is_some() {
        inputs.remarks.push(match chosen.takes_values() {
            true => text!(
                "The message was taken for the coefficients of a polynomial. With --encoding values \
                 it is the start of the codeword."
            ),
            false => text!("This code has no generator polynomial, so its one encoding is $m·G$."),
        });
    }
    let boolean = match chosen.construction {
        Some(Construction::ReedMuller(code)) => read_boolean_message(inputs, code)?,
        _ => None,
    };
    Ok(Question::new(Encode {
        is_boolean: boolean.is_some(),
        message: match boolean {
            Some(message) => message,
            None => inputs.whole_word(MESSAGE, &chosen, chosen.block.dimension())?,
        },
        encoding,
        code: chosen,
    }))
}

/// `None` if the message is to be read as any other code's is.
fn read_boolean_message(
    inputs: &mut Inputs,
    code: ReedMuller,
) -> Result<Option<Polynomial>, InputError> {
    let Some(source) = inputs.source(MESSAGE) else {
        return Ok(None);
    };
    match MessageText::of(source) {
        MessageText::Word if source.text != "1" => return Ok(None),
        MessageText::Powers => {
            inputs.remarks.push(text!(
                "This sum of powers of $x$ was read as the positions of the 1s in the message, whose \
                 bits are the coefficients of ${}$. To name variables instead, write x_1 + x_3.",
                boolean::listed(code)
            ));
            return Ok(None);
        }
        _ => {}
    }
    let terms = inputs.required(MESSAGE, |source| read_boolean(source, code.variables))?;
    let terms: Vec<Monomial> = terms.into_iter().map(Monomial).collect();
    let too_high = |term: Monomial| {
        let degree = terms.iter().map(|term| term.degree()).max().unwrap_or(0);
        let message = format!(
            "the term {} has a degree above {}, so this is no message of this code; it is one of rm({degree},{})",
            tables::codes::reed_muller::name(term),
            code.order,
            code.variables
        );
        inputs.fault(MESSAGE, message)
    };
    code.message_of_terms(&terms).map(Some).map_err(too_high)
}

impl Encode {
    /// Its code, if the message was given as a Boolean polynomial.
    fn boolean(&self) -> Option<ReedMuller> {
        match self.code.construction {
            Some(Construction::ReedMuller(code)) if self.is_boolean => Some(code),
            _ => None,
        }
    }
    pub fn codeword(&self) -> Polynomial {
        self.code.block.encode(&self.message, self.encoding)
    }
}

impl AboutCode for Encode {
    fn with_code(&self, code: &ChosenCode, style: Style) -> Result<Moved, Text> {
        let transfer = WordTransfer::new(&self.code, code, style, |own| own.block.dimension());
        let message = transfer.word(&self.message)?;
        Ok(Moved {
            losses: Vec::from_iter(transfer.note_on_padding("message", &message)),
            question: Question::new(Self {
                code: code.clone(),
                message,
                encoding: code.encoding_like(self.encoding),
                is_boolean: self.is_boolean,
            }),
        })
    }
}

impl Encode {
    fn own_working(&self, layouts: Layouts) -> Working {
        match self.code.block.representation() {
            Representation::Matrices(code)
                if layouts.has(Layout::Circuit) && self.layouts().contains(&Layout::Circuit) =>
            {
                gates::encoding(code, &self.message)
            }
            _ if let Some(Construction::Evaluation(code)) = &self.code.construction => {
                match self.encoding {
                    Encoding::Values => tables::codes::lagrange::working(code, &self.message),
                    _ => tables::codes::evaluation::encoding(code, &self.message),
                }
            }
            Representation::Polynomial(code)
                if layouts.has(Layout::Register) && self.layouts().contains(&Layout::Register) =>
            {
                tables::circuits::clocked::encoder(code, &self.message)
            }
            Representation::Polynomial(code) => {
                tables::codes::encoding::working(code, &self.message, self.encoding, layouts)
            }
            Representation::Matrices(code) => match &self.code.construction {
                Some(Construction::Equations(equations)) => equations.encoding(code, &self.message),
                Some(Construction::Hamming(hamming)) => {
                    tables::codes::hamming::encoding(*hamming, code, &self.message)
                }
                Some(Construction::ReedMuller(own)) => {
                    boolean::encoding(*own, &self.codeword(), &self.message, self.is_boolean)
                }
                Some(Construction::Combined(own)) => tables::linear::combined_encoding::working(
                    &own.combination,
                    code,
                    &self.message,
                ),
                _ => tables::linear::code::encoding(code, &self.message),
            },
        }
    }
}

impl Topic for Encode {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        self.code.block.alphabet().clone()
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Code(&self.code, self)
    }

    fn workload(&self) -> Workload {
        Workload::of_code(&self.code)
    }

    fn conventions(&self) -> Relevant {
        Relevant::of_code(&self.code, true)
    }

    fn statement(&self) -> Statement {
        if let Some(code) = self.boolean() {
            let question = text!("Find the codeword of the Boolean polynomial $f$.");
            return self
                .code
                .introduction()
                .asking(question)
                .given(boolean::exhibit(code, &self.message));
        }
        let message = super::word_exhibit(
            Role::MESSAGE,
            "m",
            &self.code,
            &self.message,
            self.code.block.dimension(),
        );
        let manner = match self.code.block.polynomial().map(|_| self.encoding) {
            _ if self.encoding == Encoding::Values => {
                text!(" so that it is the start of its codeword")
            }
            Some(Encoding::Systematic | Encoding::Values) => text!(" systematically"),
            Some(Encoding::Product) => text!(" by multiplying it by the generator polynomial"),
            None => text!(""),
        };
        let question = text!("Encode the message ${}${}.", message.name.clone(), manner);
        self.code.introduction().asking(question).given(message)
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        let message = match self.boolean() {
            Some(code) => {
                let mut terms = code.monomials();
                terms.retain(|_| dealer.among(0..2) == 1);
                boolean::written(&terms)
                    .print(&dealer.printer, usize::MAX)
                    .text()
            }
            None => dealer.word(self.code.block.dimension()),
        };
        Some(vec![(MESSAGE, message)])
    }

    fn answer(&self) -> Answer {
        vec![(
            "codeword",
            Value::word(self.codeword(), self.code.block.length()),
        )]
    }

    fn working(&self, layouts: Layouts) -> Working {
        prerequisite::with_generator_matrix(&self.code, self.own_working(layouts))
    }

    fn layouts(&self) -> Vec<Layout> {
        if let Representation::Matrices(code) = self.code.block.representation() {
            let is_by_generator = self.encoding != Encoding::Values;
            return Vec::from_iter(
                (is_by_generator && gates::applies(code)).then_some(Layout::Circuit),
            );
        }
        match self
            .code
            .block
            .polynomial()
            .filter(|_| self.encoding == Encoding::Systematic)
        {
            Some(code) if tables::circuits::clocked::applies(code) => {
                vec![Layout::Register, Layout::Long]
            }
            Some(_) => vec![Layout::Long],
            None => Vec::new(),
        }
    }

    fn restate(&self, printer: &Printer) -> Problem {
        let dimension = self.code.block.dimension();
        let message = match (self.boolean(), &self.code.construction) {
            (Some(code), _) => boolean::exhibit(code, &self.message)
                .value
                .print(printer, usize::MAX),
            // A polynomial in x would be taken for a Boolean one by whoever reads it.
            (_, Some(Construction::ReedMuller(_))) => {
                Value::word(self.message.clone(), dimension).print(printer, usize::MAX)
            }
            _ => typed_word(printer, &self.message, dimension, &BTreeSet::new()),
        };
        let problem = Problem::new(TASK)
            .with(Key::CODE, &self.code.spec)
            .with(MESSAGE, message);
        match self.code.block.polynomial().is_some() || self.encoding == Encoding::Values {
            true => problem.with(Key::ENCODING, self.encoding.name()),
            false => problem,
        }
    }

    fn heading(&self) -> String {
        "Encode a message".into()
    }
}
