//! `lfsr`: the shortest shift register that makes a sequence.

use super::prelude::*;
use crate::algebra::{Element, Field, Polynomial};
use crate::decode::berlekamp_massey::{Row, Ties, rows};
use crate::notation::{Order, Over, Reader, Style, is_written_out};
use crate::working::{Exhibit, Role, Slip, Value, Variant, tables};

const LONGEST: usize = 4096;

const SEQUENCE: Key = Key(&Input {
    name: "sequence",
    label: "Sequence",
    examples: &["10010111001011", "1 1 2 3 0 3"],
    help: "The terms, the earliest first",
    ..Input::TEXT
});

const RECIPROCAL: Slip = Slip::new(
    "locator-reversed",
    "gave the characteristic polynomial of the recurrence",
    "The connection polynomial is its reciprocal, with the coefficients in the other order.",
);
const TAPS_NOT_NEGATED: Slip = Slip::new(
    "sign",
    "copied the coefficients of the recurrence as they stand",
    "In the connection polynomial all the terms are on one side, so their signs change.",
);
const TERMS_COUNTED: Slip = Slip::new(
    "terms-for-stages",
    "counted the coefficients of the polynomial",
    "The register has one stage fewer, as the constant 1 stands for the new term.",
);

pub const TASK: Task = Task(&Description {
    name: "lfsr",
    about: "Find the shortest shift register for a sequence",
    asked_as: WORDINGS,
    pane: Pane::Field,
    purpose: Purpose::Fields,
    arguments: &[SEQUENCE],
    options: &[Key::FIELD_ORDER],
    form_starts_with: Borrowed::Only(&[]),
    examples: &["10010111001011", "-q 5 '1 1 2 3 0 3'"],
    read,
});

const WORDINGS: &[Wording] = &[Wording {
    title: "Find the shortest shift register for a sequence",
    explanation: "Finds its linear recurrence by the Berlekamp–Massey algorithm.",
    phrases: &[
        "lfsr",
        "linear feedback shift register",
        "linear complexity",
        "linear recurrence",
        "connection polynomial",
        "feedback polynomial",
        "keystream",
    ],
    ..Wording::PLAIN
}];

#[derive(Clone)]
pub struct Lfsr {
    field: Field,
    sequence: Vec<Element>,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let field = inputs.own_field()?;
    // A sequence runs in time, whatever the word order.
    let style = Style {
        order: Order::Low,
        ..inputs.reading
    };
    let reader = Reader::new(&Subfield::whole(&field), Over::Field, style);
    let sequence = inputs.required(SEQUENCE, |source| {
        if is_written_out(source) {
            return Err(source.error("write the terms, as a polynomial hides any zeros at the end"));
        }
        let length = reader.length_of(source).max(1);
        if length > LONGEST {
            return Err(source.error(format!("this is past the limit of {LONGEST} terms")));
        }
        match reader.word(source, length)? {
            word if word.erasures.is_empty() => Ok(word.symbols.padded(length)),
            _ => Err(source.error("every term must be known; fill in each ?")),
        }
    })?;
    Ok(Question::new(Lfsr { field, sequence }))
}

impl Lfsr {
    fn rows(&self) -> Vec<Row> {
        rows(&self.field, &self.sequence, &Ties::new()).collect()
    }
}

impl Topic for Lfsr {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        Subfield::whole(&self.field)
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Nothing
    }

    fn workload(&self) -> Workload {
        Workload::instant(self.sequence.len())
    }

    fn conventions(&self) -> Relevant {
        Relevant::of_symbols(&self.alphabet())
    }

    fn statement(&self) -> Statement {
        let question = text!(
            "Find the shortest linear feedback shift register over GF({}) that generates the sequence $S$.",
            self.field.order()
        );
        Statement::new(question).given(Exhibit::family(Role::SYNDROME, 1, "S", &self.sequence[..]))
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        Some(vec![(SEQUENCE, dealer.word(8))])
    }

    fn answer(&self) -> Answer {
        let last = self.rows().pop();
        vec![
            ("length", last.as_ref().map(|row| row.length).into()),
            ("connection", last.as_ref().map(|row| &row.locator).into()),
        ]
    }

    fn slips(&self, key: &str) -> Vec<Variant> {
        let Some(last) = self.rows().pop() else {
            return Vec::new();
        };
        let backwards = last.locator.padded(last.length + 1).into_iter().rev();
        match key {
            "connection" => {
                let signed = |(degree, own)| {
                    (
                        degree,
                        if degree == 0 {
                            own
                        } else {
                            self.field.negate(own)
                        },
                    )
                };
                vec![
                    RECIPROCAL.giving(&Polynomial::new(backwards.collect())),
                    TAPS_NOT_NEGATED
                        .giving(&Polynomial::from_terms(last.locator.terms().map(signed))),
                ]
            }
            _ => vec![TERMS_COUNTED.giving(last.length + 1)],
        }
    }

    fn working(&self, _: Layouts) -> Working {
        tables::locator::lfsr::working(&self.field, &self.sequence, self.rows())
    }

    fn restate(&self, printer: &Printer) -> Problem {
        Problem::new(TASK)
            .with(
                SEQUENCE,
                Value::from(&self.sequence[..]).print(printer, usize::MAX),
            )
            .with(Key::FIELD_ORDER, self.field.order())
    }

    fn heading(&self) -> String {
        "The shortest shift register".into()
    }
}
