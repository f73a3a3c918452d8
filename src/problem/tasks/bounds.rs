//! `bounds`: what dimension a linear code of some length and distance can have.

use crate::algebra::{Field, Subfield};
use crate::codes::bounds;
use crate::notation::Printer;
use crate::notation::numbers::read_count;
use crate::problem::conventions::read_length;
use crate::problem::inputs::Inputs;
use crate::problem::task::Description;
use crate::problem::{Answer, InputError, Key, Problem, Question, Task, Topic};
use crate::working::{Layouts, Working, tables};

const LONGEST: usize = 4096;

pub const DESCRIPTION: Description = Description {
    about: "Bound the dimension for a length and a distance",
    arguments: &[],
    options: &[Key::Length, Key::Distance, Key::FieldOrder],
    examples: &["-n 16 -d 4", "-n 11 -d 5 -q 3"],
    read,
};

#[derive(Clone)]
pub struct Bounds {
    field: Field,
    length: usize,
    distance: usize,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let length = inputs.required(Key::Length, read_length)?;
    if length > LONGEST {
        return Err(inputs.fault(
            Key::Length,
            format!("this is past the limit of {LONGEST} for bounds"),
        ));
    }
    let distance = inputs.required(Key::Distance, read_count)?;
    if !(1..=length).contains(&distance) {
        return Err(inputs.fault(
            Key::Distance,
            format!("with n = {length}, d runs from 1 to {length}"),
        ));
    }
    Ok(Question::Bounds(Bounds {
        // No bound depends on the modulus, so a preset's default one does no harm here.
        field: Field::new(inputs.field_order()?),
        length,
        distance,
    }))
}

impl Bounds {
    fn bounds(&self) -> bounds::Bounds {
        bounds::Bounds::new(self.length, self.distance, self.field.order())
    }
}

impl Topic for Bounds {
    fn task(&self) -> Task {
        Task::Bounds
    }

    fn alphabet(&self) -> Subfield {
        Subfield::whole(&self.field)
    }

    fn answer(&self) -> Answer {
        let bounds = self.bounds();
        vec![
            ("k_lower", bounds.at_least().into()),
            ("k_upper", bounds.at_most().into()),
        ]
    }

    fn working(&self, _: Layouts) -> Working {
        tables::measures::bounds::working(&self.bounds(), self.length)
    }

    fn restate(&self, _: &Printer) -> Problem {
        Problem::new(self.task())
            .with(Key::Length, self.length)
            .with(Key::Distance, self.distance)
            .with(Key::FieldOrder, self.field.order())
    }

    fn heading(&self) -> String {
        format!(
            "The best code over GF({}) with n = {} and d = {}",
            self.field.order(),
            self.length,
            self.distance
        )
    }
}
