//! `roots`: a polynomial's roots in a field.

use super::prelude::*;
use super::typed_polynomial;
use crate::algebra::{Element, Field, Polynomial};
use crate::notation::Style;
use crate::problem::Effort;
use crate::problem::statement::field_phrase;
use crate::problem::transfer::Transfer;
use crate::working::{Slip, Value, Variant, tables};

/// The most that Q times the number of terms may be.
const WORK_BITS: u32 = 27;

const MOST_WITH_SLIPS: usize = 16;

const ROOT_MISSING: Slip = Slip::new(
    "root-missing",
    "stopped before you had every root",
    "There can be as many roots as the degree, so try every element, 0 included.",
);
const INVERSES: Slip = Slip::new(
    "word-reversed",
    "read the coefficients from the other end",
    "The polynomial written backwards has the inverses as its roots.",
);

pub const TASK: Task = Task(&Description {
    name: "roots",
    about: "Find the roots of a polynomial in a field",
    asked_as: WORDINGS,
    pane: Pane::Field,
    purpose: Purpose::Fields,
    arguments: &[Key::POLYNOMIAL],
    options: &[Key::FIELD_ORDER],
    form_starts_with: Borrowed::Everything,
    examples: &["-q 256 'x^4 - a^7'", "-q 16 'x^2 + x + 1'"],
    read,
});

const WORDINGS: &[Wording] = &[Wording {
    title: "Find the roots of a polynomial",
    explanation: "Finds the elements of a field at which the polynomial is 0.",
    phrases: &[
        "solve an equation",
        "zeros of a polynomial",
        "roots",
        "quadratic equation",
        "square root",
        "cube root",
    ],
    ..Wording::PLAIN
}];

#[derive(Clone)]
pub struct Roots {
    field: Field,
    polynomial: Polynomial,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let field = inputs.own_field()?;
    let polynomial = inputs.polynomial(Key::POLYNOMIAL, &Subfield::whole(&field))?;
    if polynomial.is_zero() {
        return Err(inputs.fault(
            Key::POLYNOMIAL,
            "every element is a root of zero; give another polynomial",
        ));
    }
    if polynomial.weight() as u64 * u64::from(field.order()) > 1 << WORK_BITS {
        return Err(inputs.fault(
            Key::POLYNOMIAL,
            format!("q times the number of terms is past the limit of 2^{WORK_BITS}"),
        ));
    }
    Ok(Question::new(Roots { field, polynomial }))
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
        TASK
    }

    fn alphabet(&self) -> Subfield {
        Subfield::whole(&self.field)
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Field
    }

    fn workload(&self) -> Workload {
        let degree = self.polynomial.degree().unwrap_or(0);
        Workload::instant(degree).raised_if(self.field.order() > 1 << 16, Effort::Long)
    }

    fn conventions(&self) -> Relevant {
        Relevant::FIELD
    }

    fn statement(&self) -> Statement {
        let question = text!(
            "Find all the roots of $f(x)$ in {}.",
            field_phrase(&self.field)
        );
        Statement::new(question).given(super::polynomial_exhibit(&self.polynomial))
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        let degree = dealer.among(2..5);
        Some(vec![(Key::POLYNOMIAL, dealer.monic(degree))])
    }

    fn in_field(&self, field: &Field, style: Style) -> Option<Question> {
        let transfer = Transfer::new(&self.alphabet(), &Subfield::whole(field), style);
        Some(Question::new(Self {
            field: field.clone(),
            polynomial: transfer.polynomial(&self.polynomial).ok()?,
        }))
    }

    fn answer(&self) -> Answer {
        vec![("roots", Value::from(&self.roots()[..]).unordered())]
    }

    fn slips(&self, _: &str) -> Vec<Variant> {
        let roots = self.roots();
        if roots.len() > MOST_WITH_SLIPS {
            return Vec::new();
        }
        let listed = |roots: Vec<Element>| Value::from(&roots[..]).unordered();
        let each = |change: &dyn Fn(Element) -> Element| {
            listed(roots.iter().copied().map(change).collect())
        };
        let field = &self.field;
        let mut slips = vec![
            Slip::SIGN.giving(each(&|root| field.subtract(Element::ZERO, root))),
            INVERSES.giving(each(&|root| field.inverse(root).unwrap_or(root))),
            ROOT_MISSING.giving(listed(roots.iter().take(1).copied().collect())),
        ];
        slips.extend((0..roots.len()).map(|index| {
            ROOT_MISSING.giving(listed([&roots[..index], &roots[index + 1..]].concat()))
        }));
        slips
    }

    fn working(&self, _: Layouts) -> Working {
        tables::fields::equation::working(&self.field, &self.polynomial, &self.roots())
    }

    fn restate(&self, printer: &Printer) -> Problem {
        Problem::new(TASK)
            .with(Key::POLYNOMIAL, typed_polynomial(printer, &self.polynomial))
            .with(Key::FIELD_ORDER, self.field.order())
    }

    fn heading(&self) -> String {
        format!("Roots in GF({})", self.field.order())
    }
}
