//! `divide`: long division of polynomials.

use super::prelude::*;
use super::typed_polynomial;
use crate::algebra::{Division, Field, Polynomial};
use crate::notation::Style;
use crate::problem::Effort;
use crate::problem::statement::field_phrase;
use crate::problem::transfer::Transfer;
use crate::working::{Exhibit, Layout, Role, Slip, Value, Variant, tables};

/// The most that the degrees of divisor and quotient may give when multiplied.
const WORK_BITS: u32 = 30;

const DIVIDEND: Key = Key(&Input {
    name: "dividend",
    label: "Divide",
    ..*Key::POLYNOMIAL.0
});
const DIVISOR: Key = Key(&Input {
    name: "divisor",
    label: "By",
    ..*Key::POLYNOMIAL.0
});

pub const TASK: Task = Task(&Description {
    name: "divide",
    about: "Divide one polynomial by another",
    asked_as: WORDINGS,
    pane: Pane::Field,
    purpose: Purpose::Fields,
    arguments: &[DIVIDEND, DIVISOR],
    options: &[Key::FIELD_ORDER],
    form_starts_with: Borrowed::Everything,
    examples: &["x^15-1 x^4+x+1 --layout long", "-q 5 'x^3+2x+1' '2x+3'"],
    read,
});

const WORDINGS: &[Wording] = &[
    Wording {
        title: "Divide one polynomial by another",
        explanation: "Finds the quotient and the remainder, a term a row.",
        phrases: &[
            "polynomial division",
            "quotient",
            "remainder",
            "reduce modulo",
            "divides",
        ],
        ..Wording::PLAIN
    },
    Wording {
        title: "Divide polynomials by long division",
        explanation: "Sets the division out in columns of coefficients.",
        phrases: &["long division"],
        sets: &[(Key::LAYOUT, "long")],
        ..Wording::PLAIN
    },
    Wording {
        title: "Divide with a shift register",
        explanation: "Clocks the division circuit, a tick a row.",
        phrases: &["division circuit", "divider"],
        sets: &[(Key::LAYOUT, "register")],
        ..Wording::PLAIN
    },
];

#[derive(Clone)]
pub struct Divide {
    field: Field,
    dividend: Polynomial,
    divisor: Polynomial,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let field = inputs.own_field()?;
    let dividend = inputs.polynomial(DIVIDEND, &Subfield::whole(&field))?;
    let divisor = inputs.polynomial(DIVISOR, &Subfield::whole(&field))?;
    let degree = divisor
        .degree()
        .ok_or_else(|| inputs.fault(DIVISOR, "this divides by zero"))?;
    if dividend.coefficients().len().saturating_sub(degree) as u64 * degree as u64 > 1 << WORK_BITS
    {
        let message = format!(
            "the degrees of divisor and quotient, multiplied, are past the limit of 2^{WORK_BITS}"
        );
        return Err(inputs.fault(DIVISOR, message));
    }
    Ok(Question::new(Divide {
        field,
        dividend,
        divisor,
    }))
}

const STOPPED_EARLY: Slip = Slip::new(
    "stopped-early",
    "stopped the division a step too soon",
    "Go on until what is left has a lower degree than the divisor, and not the same.",
);
const ADDED: Slip = Slip::new(
    "sign",
    "added the lower terms of each multiple of the divisor",
    "Each multiple is subtracted, and that differs from adding except in characteristic 2.",
);

impl Divide {
    fn wrong_divisions(&self) -> Vec<(Slip, Division)> {
        const LONGEST: usize = 64;
        let (field, divisor) = (&self.field, &self.divisor);
        let right = self.dividend.divide(divisor, field);
        let Some(right) = right.filter(|_| self.dividend.degree() <= Some(LONGEST)) else {
            return Vec::new();
        };
        let quotient = Polynomial::from_terms(right.quotient.terms().skip(1));
        let remainder = self.dividend.minus(&quotient.times(divisor, field), field);
        let mut slips = vec![(
            STOPPED_EARLY,
            Division {
                quotient,
                remainder,
            },
        )];
        let top = divisor.degree();
        let signed = |(degree, own)| {
            (
                degree,
                if Some(degree) == top {
                    own
                } else {
                    field.negate(own)
                },
            )
        };
        let negated = Polynomial::from_terms(divisor.terms().map(signed));
        slips.extend(
            self.dividend
                .divide(&negated, field)
                .map(|own| (ADDED, own)),
        );
        slips
    }
}

impl Topic for Divide {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        Subfield::whole(&self.field)
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Field
    }

    fn slips(&self, key: &str) -> Vec<Variant> {
        let result = |(slip, division): (Slip, Division)| {
            slip.giving(Value::descending(match key {
                "quotient" => division.quotient,
                _ => division.remainder,
            }))
        };
        self.wrong_divisions().into_iter().map(result).collect()
    }

    fn workload(&self) -> Workload {
        let [dividend, divisor] =
            [&self.dividend, &self.divisor].map(|part| part.degree().unwrap_or(0));
        Workload::instant(dividend.max(divisor))
            .raised_if(dividend * divisor > 1 << 22, Effort::Long)
    }

    fn conventions(&self) -> Relevant {
        Relevant::of_symbols(&self.alphabet())
    }

    fn statement(&self) -> Statement {
        let question = text!(
            "Divide $f(x)$ by $g(x)$ over {}, and give the quotient and the remainder.",
            field_phrase(&self.field)
        );
        let given = |role, name, part: &Polynomial| {
            Exhibit::new(Role::new(role), name, Value::descending(part.clone()))
        };
        Statement::new(question)
            .given(given("dividend", "f(x)", &self.dividend))
            .given(given("divisor", "g(x)", &self.divisor))
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        Some(vec![
            (DIVIDEND, dealer.monic(7)),
            (DIVISOR, dealer.monic(3)),
        ])
    }

    fn in_field(&self, field: &Field, style: Style) -> Option<Question> {
        let transfer = Transfer::new(&self.alphabet(), &Subfield::whole(field), style);
        Some(Question::new(Self {
            field: field.clone(),
            dividend: transfer.polynomial(&self.dividend).ok()?,
            divisor: transfer.polynomial(&self.divisor).ok()?,
        }))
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
        Problem::new(TASK)
            .with(DIVIDEND, typed_polynomial(printer, &self.dividend))
            .with(DIVISOR, typed_polynomial(printer, &self.divisor))
            .with(Key::FIELD_ORDER, self.field.order())
    }

    fn heading(&self) -> String {
        format!("Long division over GF({})", self.field.order())
    }
}
