//! `field`: the table of a field.

use crate::algebra::{Element, Field, Subfield};
use crate::notation::Printer;
use crate::problem::conventions::read_field_order;
use crate::problem::inputs::Inputs;
use crate::problem::task::Description;
use crate::problem::{Answer, InputError, Key, Problem, Question, Task, Topic};
use crate::working::{Form, Layout, Layouts, Value, Working, tables};

pub const DESCRIPTION: Description = Description {
    about: "Build the table of a finite field",
    arguments: &[Key::FieldOrder],
    options: &[],
    examples: &["16 --modulus x^4+x^3+1", "9"],
    read,
};

#[derive(Clone)]
pub struct FieldTable(pub Field);

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let size = inputs.required(Key::FieldOrder, read_field_order)?;
    Ok(Question::Field(FieldTable(inputs.field(size)?)))
}

impl Topic for FieldTable {
    fn task(&self) -> Task {
        Task::Field
    }

    fn alphabet(&self) -> Subfield {
        Subfield::whole(&self.0)
    }

    fn answer(&self) -> Answer {
        let field = &self.0;
        let subfield = |subfield: Subfield| {
            let mut elements: Vec<Element> = subfield.elements().collect();
            elements.sort_unstable();
            Value::Record(vec![
                ("order", subfield.order().into()),
                ("elements", elements[..].into()),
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
        Problem::new(self.task()).with(Key::FieldOrder, self.0.order())
    }

    fn heading(&self) -> String {
        format!("The table of GF({})", self.0.order())
    }
}
