//! `lfsr`: the shortest shift register that makes a sequence.

use crate::algebra::{Element, Field, Subfield};
use crate::decode::berlekamp_massey::{Row, Ties, rows};
use crate::notation::{Order, Over, Printer, Reader, Style, is_written_out};
use crate::problem::inputs::Inputs;
use crate::problem::task::Description;
use crate::problem::{Answer, InputError, Key, Problem, Question, Task, Topic};
use crate::working::{Layouts, Value, Working, tables};

const LONGEST: usize = 4096;

pub const DESCRIPTION: Description = Description {
    about: "Find the shortest shift register for a sequence",
    arguments: &[Key::Sequence],
    options: &[Key::FieldOrder],
    examples: &["10010111001011", "-q 5 '1 1 2 3 0 3'"],
    read,
};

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
    let sequence = inputs.required(Key::Sequence, |source| {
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
    Ok(Question::Lfsr(Lfsr { field, sequence }))
}

impl Lfsr {
    fn rows(&self) -> Vec<Row> {
        rows(&self.field, &self.sequence, &Ties::new()).collect()
    }
}

impl Topic for Lfsr {
    fn task(&self) -> Task {
        Task::Lfsr
    }

    fn alphabet(&self) -> Subfield {
        Subfield::whole(&self.field)
    }

    fn answer(&self) -> Answer {
        let last = self.rows().pop();
        vec![
            ("length", last.as_ref().map(|row| row.length).into()),
            ("connection", last.as_ref().map(|row| &row.locator).into()),
        ]
    }

    fn working(&self, _: Layouts) -> Working {
        tables::circuits::lfsr::working(&self.field, &self.sequence, self.rows())
    }

    fn restate(&self, printer: &Printer) -> Problem {
        Problem::new(self.task())
            .with(
                Key::Sequence,
                Value::from(&self.sequence[..]).print(printer, usize::MAX),
            )
            .with(Key::FieldOrder, self.field.order())
    }

    fn heading(&self) -> String {
        "The shortest shift register".into()
    }
}
