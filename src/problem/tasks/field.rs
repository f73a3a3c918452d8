//! `field`: the table of a field.

use super::prelude::*;
use crate::algebra::{Element, Field, modulus};
use crate::problem::conventions::read_field_order;
use crate::problem::fresh::in_usual_field;
use crate::problem::statement::field_phrase;
use crate::working::{Form, Layout, Value, tables};

pub const TASK: Task = Task(&Description {
    name: "field",
    about: "Build the table of a finite field",
    asked_as: WORDINGS,
    pane: Pane::Field,
    purpose: Purpose::Fields,
    arguments: &[Key::FIELD_ORDER],
    options: &[],
    form_starts_with: Borrowed::Everything,
    examples: &["16 --modulus x^4+x^3+1", "9"],
    read,
});

const WORDINGS: &[Wording] = &[
    Wording {
        title: "Build a finite field",
        explanation: "Lists the powers of a primitive element as polynomials and as vectors.",
        phrases: &[
            "construct the field",
            "galois field",
            "GF",
            "field table",
            "log table",
            "antilog table",
            "elements of the field",
            "primitive element",
            "order of an element",
            "extension field",
            "powers of alpha",
        ],
        asks: &[Key::FIELD_ORDER, Key::MODULUS],
        is_common: true,
        ..Wording::PLAIN
    },
    Wording {
        title: "Write the addition table of a field",
        explanation: "Gives the sum of every two elements.",
        phrases: &["addition table", "cayley table"],
        sets: &[(Key::LAYOUT, "addition")],
        asks: &[Key::FIELD_ORDER, Key::MODULUS],
        ..Wording::PLAIN
    },
    Wording {
        title: "Write the multiplication table of a field",
        explanation: "Gives the product of every two elements.",
        phrases: &["multiplication table"],
        sets: &[(Key::LAYOUT, "multiplication")],
        asks: &[Key::FIELD_ORDER, Key::MODULUS],
        ..Wording::PLAIN
    },
    Wording {
        title: "Write the sums and products of a field in one table",
        explanation: "Puts the logarithms, sums and products in one square.",
        phrases: &["addition and multiplication tables", "operation tables"],
        sets: &[(Key::LAYOUT, "square")],
        asks: &[Key::FIELD_ORDER, Key::MODULUS],
        ..Wording::PLAIN
    },
    Wording {
        title: "Find the Zech logarithms of a field",
        explanation: "Writes 1 plus each power of α as a power of α.",
        phrases: &["zech logarithm", "jacobi logarithm", "add one table"],
        sets: &[(Key::LAYOUT, "zech")],
        asks: &[Key::FIELD_ORDER, Key::MODULUS],
        ..Wording::PLAIN
    },
    Wording {
        title: "Find the subfields of a field",
        explanation: "There is one subfield for each divisor of the degree.",
        phrases: &["subfield"],
        sets: &[(Key::LAYOUT, "subfields")],
        asks: &[Key::FIELD_ORDER, Key::MODULUS],
        ..Wording::PLAIN
    },
    Wording {
        title: "Apply the Frobenius map",
        explanation: "Raises each element to the power p, which gives its conjugates.",
        phrases: &["frobenius", "automorphism"],
        sets: &[(Key::LAYOUT, "frobenius")],
        asks: &[Key::FIELD_ORDER, Key::MODULUS],
        ..Wording::PLAIN
    },
];

#[derive(Clone)]
pub struct FieldTable(pub Field);

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let size = inputs.required(Key::FIELD_ORDER, read_field_order)?;
    Ok(Question::new(FieldTable(inputs.field(size)?)))
}

impl Topic for FieldTable {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        Subfield::whole(&self.0)
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Field
    }

    /// Its rows are made on demand, and the order of a field has a limit of its own.
    fn workload(&self) -> Workload {
        Workload::instant(0)
    }

    fn conventions(&self) -> Relevant {
        Relevant::FIELD
    }

    fn statement(&self) -> Statement {
        Statement::new(text!(
            "Construct the field {}, and set out its table.",
            field_phrase(&self.0)
        ))
    }

    /// Another modulus if there is one, and else another order.
    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        if self.0.degree() == 1 || self.0.order() == 4 {
            return Some(in_usual_field(Key::FIELD_ORDER, dealer.among(4..18)));
        }
        let base = Field::prime(self.0.characteristic());
        let moduli: Vec<_> = modulus::irreducibles(&base, self.0.degree())
            .take(8)
            .collect();
        let modulus = Printer::modulus(&moduli[dealer.among(0..moduli.len())]);
        Some(vec![(Key::MODULUS, modulus), (Key::ALPHA, String::new())])
    }

    fn answer(&self) -> Answer {
        let field = &self.0;
        let subfield = |subfield: Subfield| {
            let mut elements: Vec<Element> = subfield.elements().collect();
            elements.sort_unstable();
            Value::Record(vec![
                ("order", subfield.order().into()),
                ("elements", Value::from(&elements[..]).unordered()),
            ])
        };
        let modulus = field.modulus().cloned();
        vec![
            ("order", field.order().into()),
            (
                "modulus",
                modulus
                    .map(|modulus| Value::polynomial(modulus, Form::Modulus))
                    .into(),
            ),
            ("alpha", field.alpha().into()),
            ("powers", field.powers().into()),
            (
                "subfields",
                Value::List(Subfield::all(field).map(subfield).collect()),
            ),
        ]
    }

    fn working(&self, layouts: Layouts) -> Working {
        tables::fields::powers::working(&self.0, layouts)
    }

    fn layouts(&self) -> Vec<Layout> {
        tables::fields::powers::LAYOUTS.into()
    }

    fn restate(&self, _: &Printer) -> Problem {
        Problem::new(TASK).with(Key::FIELD_ORDER, self.0.order())
    }

    fn heading(&self) -> String {
        format!("The table of GF({})", self.0.order())
    }
}
