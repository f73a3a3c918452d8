//! `calc`: arithmetic in a field.

use crate::algebra::{Field, Subfield};
use crate::notation::{Calculation, Over, Printer, Style};
use crate::problem::inputs::Inputs;
use crate::problem::task::Description;
use crate::problem::{Answer, InputError, Key, Problem, Question, Task, Topic};
use crate::working::{Form, Layouts, Value, Working, tables};

pub const DESCRIPTION: Description = Description {
    about: "Calculate in a field",
    arguments: &[Key::Expression],
    options: &[Key::FieldOrder],
    examples: &[
        "-q 16 '(a^7 + a^3)/a^12'",
        "-q 25 --modulus x^2+x+1 '(4x+1)/(x+3)'",
    ],
    read,
};

#[derive(Clone)]
pub struct Calc {
    field: Field,
    typed: (String, Style),
    calculation: Calculation,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let field = inputs.own_field()?;
    let reader = inputs.reader(&Subfield::whole(&field), Over::Field);
    let (typed, calculation) = inputs.required(Key::Expression, |source| {
        Ok((source.text, reader.calculate(source)?))
    })?;
    Ok(Question::Calc(Calc {
        field,
        typed: (typed.into(), inputs.reading),
        calculation,
    }))
}

impl Topic for Calc {
    fn task(&self) -> Task {
        Task::Calc
    }

    fn alphabet(&self) -> Subfield {
        Subfield::whole(&self.field)
    }

    fn answer(&self) -> Answer {
        let value = self.calculation.value;
        let minimal = Subfield::prime(&self.field).minimal_polynomial(value);
        vec![
            ("value", value.into()),
            ("log", self.field.log(value).into()),
            ("order", self.field.order_of(value).into()),
            (
                "minimal_polynomial",
                Value::polynomial(minimal, Form::Modulus),
            ),
        ]
    }

    fn working(&self, _: Layouts) -> Working {
        let Calculation {
            value,
            operations,
            is_in_x,
        } = &self.calculation;
        tables::fields::calculation::working(&self.field, operations, *value, *is_in_x)
    }

    fn restate(&self, _: &Printer) -> Problem {
        Problem::new(self.task())
            .with(Key::Expression, &self.typed.0)
            .with(Key::FieldOrder, self.field.order())
    }

    fn heading(&self) -> String {
        format!("Calculate {}", self.typed.0)
    }

    fn fixed_reading(&self) -> Option<Style> {
        Some(self.typed.1)
    }
}
