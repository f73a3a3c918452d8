//! `divide`: long division of polynomials.

use super::typed_polynomial;
use crate::algebra::{Field, Polynomial, Subfield};
use crate::notation::Printer;
use crate::problem::inputs::Inputs;
use crate::problem::task::Description;
use crate::problem::{Answer, InputError, Key, Problem, Question, Task, Topic};
use crate::working::{Layout, Layouts, Value, Working, tables};

/// The most that the degrees of divisor and quotient may give when multiplied.
const WORK_BITS: u32 = 30;

pub const DESCRIPTION: Description = Description {
    about: "Divide one polynomial by another",
    arguments: &[Key::Dividend, Key::Divisor],
    options: &[Key::FieldOrder],
    examples: &["x^15-1 x^4+x+1 --layout long", "-q 5 'x^3+2x+1' '2x+3'"],
    read,
};

#[derive(Clone)]
pub struct Divide {
    field: Field,
    dividend: Polynomial,
    divisor: Polynomial,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let field = inputs.own_field()?;
    let dividend = inputs.polynomial(Key::Dividend, &Subfield::whole(&field))?;
    let divisor = inputs.polynomial(Key::Divisor, &Subfield::whole(&field))?;
    let degree = divisor
        .degree()
        .ok_or_else(|| inputs.fault(Key::Divisor, "this divides by zero"))?;
    if dividend.coefficients().len().saturating_sub(degree) as u64 * degree as u64 > 1 << WORK_BITS
    {
        let message = format!(
            "the degrees of divisor and quotient, multiplied, are past the limit of 2^{WORK_BITS}"
        );
        return Err(inputs.fault(Key::Divisor, message));
    }
    Ok(Question::Divide(Divide {
        field,
        dividend,
        divisor,
    }))
}

impl Topic for Divide {
    fn task(&self) -> Task {
        Task::Divide
    }

    fn alphabet(&self) -> Subfield {
        Subfield::whole(&self.field)
    }

    fn answer(&self) -> Answer {
        let division = self.dividend.divide(&self.divisor, &self.field);
        let (quotient, remainder) = division
            .map(|division| (division.quotient, division.remainder))
            .unwrap_or_default();
        vec![
            ("quotient", Value::descending(quotient)),
            ("remainder", Value::descending(remainder)),
        ]
    }

    fn working(&self, layouts: Layouts) -> Working {
        tables::polynomials::remainder::division(
            &self.field,
            &self.dividend,
            &self.divisor,
            layouts,
        )
    }

    fn layouts(&self) -> Vec<Layout> {
        vec![Layout::Long]
    }

    fn restate(&self, printer: &Printer) -> Problem {
        Problem::new(self.task())
            .with(Key::Dividend, typed_polynomial(printer, &self.dividend))
            .with(Key::Divisor, typed_polynomial(printer, &self.divisor))
            .with(Key::FieldOrder, self.field.order())
    }

    fn heading(&self) -> String {
        format!("Long division over GF({})", self.field.order())
    }

    fn is_slow(&self) -> bool {
        self.divisor.coefficients().len() * self.dividend.coefficients().len() > 1 << 22
    }
}
