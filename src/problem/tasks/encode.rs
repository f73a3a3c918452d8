//! `encode`: from a message to its codeword.

use std::collections::BTreeSet;

use super::typed_word;
use crate::algebra::{Polynomial, Subfield};
use crate::codes::Encoding;
use crate::notation::{Choice, Printer};
use crate::problem::inputs::Inputs;
use crate::problem::task::Description;
use crate::problem::{Answer, ChosenCode, InputError, Key, Problem, Question, Task, Topic};
use crate::working::{Value, Working, tables};

pub const DESCRIPTION: Description = Description {
    about: "Encode a message",
    arguments: &[Key::Code, Key::Message],
    options: &[Key::Encoding],
    examples: &[
        "'rs(7,3)' '1 0 0' --order high",
        "'bch(15,7)' 1011001 --encoding product",
    ],
    read,
};

#[derive(Clone)]
pub struct Encode {
    code: ChosenCode,
    message: Polynomial,
    pub encoding: Encoding,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let chosen = ChosenCode::read(inputs)?;
    let code = &chosen.code;
    Ok(Question::Encode(Encode {
        message: inputs.whole_word(Key::Message, code.alphabet(), code.dimension())?,
        encoding: inputs.choice(Key::Encoding)?,
        code: chosen,
    }))
}

impl Encode {
    pub fn codeword(&self) -> Polynomial {
        self.encoding.encode(&self.code.code, &self.message)
    }
}

impl Topic for Encode {
    fn task(&self) -> Task {
        Task::Encode
    }

    fn alphabet(&self) -> Subfield {
        self.code.code.alphabet().clone()
    }

    fn answer(&self) -> Answer {
        vec![(
            "codeword",
            Value::word(self.codeword(), self.code.code.length()),
        )]
    }

    fn working(&self) -> Working {
        tables::encoding::working(&self.code.code, &self.message, self.encoding)
    }

    fn restate(&self, printer: &Printer) -> Problem {
        let dimension = self.code.code.dimension();
        Problem::new(self.task())
            .with(Key::Code, &self.code.spec)
            .with(
                Key::Message,
                typed_word(printer, &self.message, dimension, &BTreeSet::new()),
            )
            .with(Key::Encoding, self.encoding.name())
    }

    fn heading(&self) -> String {
        format!("Encode a message ({})", self.encoding.name())
    }

    fn code(&self) -> Option<&ChosenCode> {
        Some(&self.code)
    }
}
