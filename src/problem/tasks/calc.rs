//! `calc`: arithmetic in a field.

use super::prelude::*;
use crate::algebra::{Field, Operation};
use crate::notation::{Calculation, Over, Reader, Source, Style};
use crate::problem::statement::field_phrase;
use crate::working::{Form, Slip, Value, Variant, tables};

const EXPRESSION: Key = Key(&Input {
    name: "expression",
    label: "Expression",
    examples: &["(a^7+a^3)/a^12", "1/a^5", "(4x+1)/(x+3)"],
    help: "Elements joined by + - * / and ^, written in a (for α) or in x",
    ..Input::TEXT
});

pub const TASK: Task = Task(&Description {
    name: "calc",
    about: "Calculate in a field",
    asked_as: WORDINGS,
    pane: Pane::Field,
    purpose: Purpose::Fields,
    arguments: &[EXPRESSION],
    options: &[Key::FIELD_ORDER],
    form_starts_with: Borrowed::Everything,
    examples: &[
        "-q 16 '(a^7 + a^3)/a^12'",
        "-q 25 --modulus x^2+x+1 '(4x+1)/(x+3)'",
    ],
    read,
});

const WORDINGS: &[Wording] = &[
    Wording {
        title: "Calculate in a finite field",
        explanation: "Adds, multiplies, divides and takes powers of elements, a step a row.",
        phrases: &[
            "field arithmetic",
            "simplify",
            "evaluate an expression",
            "add elements",
            "multiply elements",
            "divide elements",
            "product of elements",
            "sum of elements",
            "calculator",
        ],
        asks: &[Key::FIELD_ORDER, Key::MODULUS, EXPRESSION],
        ..Wording::PLAIN
    },
    Wording {
        title: "Find the inverse of an element",
        explanation: "Type it as a quotient, such as 1/a^5 or 1/(x+3).",
        phrases: &[
            "inverse",
            "multiplicative inverse",
            "invert",
            "reciprocal of an element",
        ],
        asks: &[Key::FIELD_ORDER, Key::MODULUS, EXPRESSION],
        ..Wording::PLAIN
    },
];

#[derive(Clone)]
pub struct Calc {
    field: Field,
    typed: (String, Style),
    calculation: Calculation,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let field = inputs.own_field()?;
    let reader = inputs.reader(&Subfield::whole(&field), Over::Field);
    let (typed, calculation) = inputs.required(EXPRESSION, |source| {
        Ok((source.text, reader.calculate(source)?))
    })?;
    Ok(Question::new(Calc {
        field,
        typed: (typed.into(), inputs.reading),
        calculation,
    }))
}

impl Topic for Calc {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        Subfield::whole(&self.field)
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Field
    }

    fn workload(&self) -> Workload {
        Workload::instant(self.calculation.operations.len())
    }

    fn conventions(&self) -> Relevant {
        Relevant::FIELD
    }

    fn statement(&self) -> Statement {
        Statement::new(text!(
            "Calculate ${}$ in {}.",
            self.calculation.written.as_str(),
            field_phrase(&self.field)
        ))
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        // A divisor such as 2α or α + 1 must not fall apart.
        let is_compound = |text: &str| {
            let rest = text.trim_start_matches(|own: char| own.is_ascii_digit());
            text.contains('+') || !rest.is_empty() && rest != text
        };
        let [a, b, c] = std::array::from_fn(|_| match dealer.unit() {
            text if is_compound(&text) => format!("({text})"),
            text => text,
        });
        Some(vec![(EXPRESSION, format!("({a} + {b})/{c}"))])
    }

    /// What x and a stand for depends on the modulus, so the expression is read again.
    fn in_field(&self, field: &Field, _: Style) -> Option<Question> {
        let reader = Reader::new(&Subfield::whole(field), Over::Field, self.typed.1);
        Some(Question::new(Self {
            calculation: reader.calculate(Source::new(&self.typed.0)).ok()?,
            field: field.clone(),
            typed: self.typed.clone(),
        }))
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

    /// The working multiplies by an inverse, where a student may have subtracted exponents.
    fn slips(&self, key: &str) -> Vec<Variant> {
        let is_inverse = |own: &Operation| matches!(own, Operation::Power(_, ..0));
        let has_division = self.calculation.operations.iter().any(is_inverse);
        let inverse = self.field.inverse(self.calculation.value);
        let inverse = inverse.filter(|_| key == "value" && has_division && self.field.degree() > 1);
        Vec::from_iter(inverse.map(|own| Slip::EXPONENT_SIGN.giving(own)))
    }

    fn working(&self, _: Layouts) -> Working {
        let Calculation {
            value,
            operations,
            is_in_x,
            ..
        } = &self.calculation;
        tables::fields::calculation::working(&self.field, operations, *value, *is_in_x)
    }

    fn restate(&self, _: &Printer) -> Problem {
        Problem::new(TASK)
            .with(EXPRESSION, &self.typed.0)
            .with(Key::FIELD_ORDER, self.field.order())
    }

    fn heading(&self) -> String {
        format!("A calculation in GF({})", self.field.order())
    }

    fn reading(&self, _: Style) -> Style {
        self.typed.1
    }
}
