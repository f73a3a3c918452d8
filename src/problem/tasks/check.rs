//! `check`: is a word a codeword?

use std::collections::BTreeSet;

use super::decode::ListedWord;
use super::prelude::*;
use super::typed_word;
use crate::algebra::Polynomial;
use crate::codes::Representation;
use crate::notation::Style;
use crate::problem::quantities::prerequisite;
use crate::problem::transfer::WordTransfer;
use crate::problem::{AboutCode, AnyCode, ChosenCode, Construction, Moved};
use crate::working::tables::circuits::gates;
use crate::working::{Layout, Role, Text, Value, tables};

pub const TASK: Task = Task(&Description {
    name: "check",
    about: "Check whether a word is a codeword",
    asked_as: WORDINGS,
    pane: Pane::Decoder,
    purpose: Purpose::Words,
    arguments: &[Key::CODE, Key::WORD],
    options: &[Key::KNOWN],
    form_starts_with: Borrowed::Everything,
    examples: &["'bch(7,4)' 1000110"],
    read,
});

const WORDINGS: &[Wording] = &[
    Wording {
        title: "Check whether a word is a codeword",
        explanation: "It is a codeword exactly when its syndrome is 0.",
        phrases: &[
            "is a codeword",
            "valid codeword",
            "belongs to the code",
            "word in the code",
            "membership",
        ],
        ..Wording::PLAIN
    },
    Wording {
        title: "Find the syndrome of a word",
        explanation: "Multiplies the word by the parity-check matrix, or divides it by g(x).",
        phrases: &[
            "syndrome",
            "syndrome of a received word",
            "syndrome polynomial",
        ],
        ..Wording::PLAIN
    },
];

#[derive(Clone)]
pub struct Check {
    pub code: ChosenCode,
    pub word: Polynomial,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let chosen = match inputs.any_code()? {
        AnyCode::Linear(code) => inputs.with_known_matrices(code)?,
        other => return ListedWord::read(inputs, other),
    };
    let word = inputs.whole_word(Key::WORD, &chosen, chosen.block.length());
    Ok(Question::new(Check {
        word: word.map_err(|error| chosen.explain_length(error, inputs.source(Key::WORD)))?,
        code: chosen,
    }))
}

impl AboutCode for Check {
    fn with_code(&self, code: &ChosenCode, style: Style) -> Result<Moved, Text> {
        let transfer = WordTransfer::new(&self.code, code, style, |own| own.block.length());
        let word = transfer.word(&self.word)?;
        Ok(Moved {
            losses: Vec::from_iter(transfer.note_on_padding("word", &word)),
            question: Question::new(Self {
                code: code.clone(),
                word,
            }),
        })
    }
}

impl Check {
    fn own_working(&self, layouts: Layouts) -> Working {
        match self.code.block.representation() {
            Representation::Polynomial(code)
                if layouts.has(Layout::Register) && tables::circuits::clocked::applies(code) =>
            {
                tables::circuits::clocked::membership(code, &self.word)
            }
            Representation::Polynomial(code) => {
                tables::polynomials::remainder::membership(code, &self.word, layouts)
            }
            Representation::Matrices(code)
                if layouts.has(Layout::Circuit) && gates::applies(code) =>
            {
                gates::membership(code, &self.word)
            }
            Representation::Matrices(code) => match &self.code.construction {
                Some(Construction::Hamming(hamming)) => {
                    tables::codes::hamming::membership(*hamming, code, &self.word)
                }
                Some(Construction::ReedMuller(own)) => {
                    tables::codes::boolean::membership(*own, &self.word)
                }
                Some(Construction::Combined(own))
                    if own.combination.is_parity_grid()
                        && let Some(grid) = own.combination.grid(&self.word) =>
                {
                    tables::linear::grid::membership(&grid, code.field())
                }
                _ => tables::linear::code::membership(code, &self.word),
            },
        }
    }
}

impl Topic for Check {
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
        let word = super::word_exhibit(
            Role::WORD,
            "r",
            &self.code,
            &self.word,
            self.code.block.length(),
        );
        let question = text!("Is the word ${}$ a codeword of $C$?", word.name.clone());
        self.code.introduction().asking(question).given(word)
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        Some(vec![(Key::WORD, dealer.near_codeword(&self.code.block))])
    }

    fn answer(&self) -> Answer {
        vec![("is_codeword", Value::Truth(!self.is_negative()))]
    }

    fn working(&self, layouts: Layouts) -> Working {
        prerequisite::with_check_matrix(&self.code, |code| {
            Self {
                code: code.clone(),
                ..self.clone()
            }
            .own_working(layouts)
        })
    }

    fn layouts(&self) -> Vec<Layout> {
        if let Representation::Matrices(code) = self.code.block.representation() {
            return Vec::from_iter(gates::applies(code).then_some(Layout::Circuit));
        }
        let long = self.code.block.polynomial().map(|_| Layout::Long);
        let clocked = self
            .code
            .block
            .polynomial()
            .filter(|code| tables::circuits::clocked::applies(code));
        clocked
            .map(|_| Layout::Register)
            .into_iter()
            .chain(long)
            .chain(self.code.block.is_cyclic().then_some(Layout::Product))
            .collect()
    }

    fn restate(&self, printer: &Printer) -> Problem {
        let length = self.code.block.length();
        Problem::new(TASK).with(Key::CODE, &self.code.spec).with(
            Key::WORD,
            typed_word(printer, &self.word, length, &BTreeSet::new()),
        )
    }

    fn heading(&self) -> String {
        "Check whether the word is a codeword".into()
    }

    fn is_negative(&self) -> bool {
        !self.code.block.contains(&self.word)
    }
}
