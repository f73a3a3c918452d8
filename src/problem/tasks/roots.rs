//! `roots`: a polynomial's roots in a field.

use super::typed_polynomial;
use crate::algebra::{Element, Field, Polynomial, Subfield};
use crate::notation::Printer;
use crate::problem::inputs::Inputs;
use crate::problem::task::Description;
use crate::problem::{Answer, InputError, Key, Problem, Question, Task, Topic};
use crate::working::{Layouts, Working, tables};

/// The most that Q times the number of terms may be.
const WORK_BITS: u32 = 27;

pub const DESCRIPTION: Description = Description {
    about: "Find the roots of a polynomial in a field",
    arguments: &[Key::Polynomial],
    options: &[Key::FieldOrder],
    examples: &["-q 256 'x^4 - a^7'", "-q 16 'x^2 + x + 1'"],
    read,
};

#[derive(Clone)]
pub struct Roots {
    field: Field,
    polynomial: Polynomial,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let field = inputs.own_field()?;
    let polynomial = inputs.polynomial(Key::Polynomial, &Subfield::whole(&field))?;
    if polynomial.is_zero() {
        return Err(inputs.fault(
            Key::Polynomial,
            "every element is a root of zero; give another polynomial",
        ));
    }
    if polynomial.weight() as u64 * u64::from(field.order()) > 1 << WORK_BITS {
        return Err(inputs.fault(
            Key::Polynomial,
            format!("q times the number of terms is past the limit of 2^{WORK_BITS}"),
        ));
    }
    Ok(Question::Roots(Roots { field, polynomial }))
}

impl Roots {
    /// Ascending, and each once.
    fn roots(&self) -> Vec<Element> {
        let field = &self.field;
        let terms: Vec<(usize, Element)> = self.polynomial.terms().collect();
        let is_root = |&point: &Element| {
            let values = terms
                .iter()
                .map(|&(degree, c)| field.multiply(c, field.power(point, degree as i64)));
            values
                .fold(Element::ZERO, |sum, value| field.add(sum, value))
                .is_zero()
        };
        (0..)
            .map_while(|integer| field.element(integer))
            .filter(is_root)
            .collect()
    }
}

impl Topic for Roots {
    fn task(&self) -> Task {
        Task::Roots
    }

    fn alphabet(&self) -> Subfield {
        Subfield::whole(&self.field)
    }

    fn answer(&self) -> Answer {
        vec![("roots", self.roots()[..].into())]
    }

    fn working(&self, _: Layouts) -> Working {
        tables::fields::equation::working(&self.field, &self.polynomial, &self.roots())
    }

    fn restate(&self, printer: &Printer) -> Problem {
        Problem::new(self.task())
            .with(Key::Polynomial, typed_polynomial(printer, &self.polynomial))
            .with(Key::FieldOrder, self.field.order())
    }

    fn heading(&self) -> String {
        format!("Roots in GF({})", self.field.order())
    }

    fn is_slow(&self) -> bool {
        self.field.order() > 1 << 16
    }
}
