//! `factor`: a polynomial's irreducible factors, and whether it is primitive.

use super::prelude::*;
use super::{Search, typed_polynomial};
use crate::algebra::factor::{Factoring, OrderOfX, factor, order_of_x};
use crate::algebra::{Field, Polynomial};
use crate::problem::Effort;
use crate::problem::conventions::extension;
use crate::problem::spec::FieldSource;
use crate::progress::Monitor;
use crate::working::tables::polynomials::factoring::{is_primitive, working};
use crate::working::{Slip, Value, Variant};

/// The work grows with the cube of the degree, and with the cost of a q-th power.
pub(super) fn most_degree(q: u32) -> usize {
    match q {
        2 => 4096,
        3..=256 => 512,
        _ => 128,
    }
}

pub const TASK: Task = Task(&Description {
    name: "factor",
    about: "Factor a polynomial; is it irreducible, primitive?",
    asked_as: WORDINGS,
    pane: Pane::Cosets,
    purpose: Purpose::Fields,
    arguments: &[Key::POLYNOMIAL],
    options: &[Key::FIELD_ORDER],
    form_starts_with: Borrowed::Everything,
    examples: &["x^15-1", "-q 5 x^2+x+1"],
    read,
});

const WORDINGS: &[Wording] = &[
    Wording {
        title: "Factor a polynomial",
        explanation: "Splits a polynomial such as xⁿ − 1 into irreducible factors.",
        phrases: &[
            "factor",
            "factorization",
            "irreducible factors",
            "product of irreducible polynomials",
        ],
        is_common: true,
        ..Wording::PLAIN
    },
    Wording {
        title: "Decide whether a polynomial is irreducible or primitive",
        explanation: "Looks for factors, and then finds the order of x.",
        phrases: &[
            "irreducible",
            "reducible",
            "primitive polynomial",
            "irreducible polynomial",
            "order of a polynomial",
            "period",
        ],
        ..Wording::PLAIN
    },
];

#[derive(Clone)]
pub struct Factor {
    alphabet: Subfield,
    polynomial: Polynomial,
    found: Search<Option<(Factoring, Option<OrderOfX>)>>,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let q = inputs.field_order()?;
    // A modulus of a higher degree is that of a field in which the polynomial splits.
    let degree = inputs
        .modulus(q.prime, Some(q.exponent))?
        .and_then(|modulus| modulus.degree());
    let size = degree.filter(|degree| degree.is_multiple_of(q.exponent as usize) && *degree > 0);
    let size = size.and_then(|degree| extension(q, degree / q.exponent as usize));
    let alphabet = inputs.alphabet(q, size.unwrap_or(q))?;
    let polynomial = inputs.polynomial(Key::POLYNOMIAL, &alphabet)?;
    let most = most_degree(q.value());
    match polynomial.degree() {
        None => Err(inputs.fault(
            Key::POLYNOMIAL,
            "zero has no factors; give another polynomial",
        )),
        Some(degree) if degree > most => {
            let message = format!(
                "the degree is past the limit of {most}; `cosets` factors x^n-1 for longer n"
            );
            Err(inputs.fault(Key::POLYNOMIAL, message))
        }
        Some(_) => Ok(Question::new(Factor {
            alphabet,
            polynomial,
            found: Search::default(),
        })),
    }
}

impl Factor {
    fn found(&self, monitor: &Monitor) -> Option<&(Factoring, Option<OrderOfX>)> {
        let search = || {
            let factoring = factor(&self.polynomial, &self.alphabet, monitor)?;
            let order = match &factoring.factors[..] {
                [only] => order_of_x(only, self.alphabet.order(), self.alphabet.field()),
                _ => None,
            };
            Some((factoring, order))
        };
        self.found.get_or_init(search).as_ref()
    }
}

const MOST_WITH_SLIPS: usize = 12;

const REPEAT_MISSING: Slip = Slip::new(
    "repeated-factor-missing",
    "wrote a repeated factor only once",
    "The degrees of the factors must add up to the degree of the polynomial.",
);
const FACTOR_MISSING: Slip = Slip::new(
    "factor-missing",
    "left out a factor",
    "The degrees of the factors must add up to the degree of the polynomial.",
);
const UNFINISHED: Slip = Slip::new(
    "factoring-unfinished",
    "stopped at a factor that is not irreducible",
    "Test each factor for roots, and for factors of up to half its degree.",
);
fn wrong_factors(factors: &[Polynomial], field: &Field) -> Vec<Variant> {
    let listed = |factors: Vec<Polynomial>| {
        Value::List(factors.into_iter().map(Value::descending).collect()).unordered()
    };
    let mut distinct = factors.to_vec();
    distinct.dedup();
    let negated = |factor: &Polynomial| match factor.degree() {
        Some(1) => Polynomial::from_roots([factor.coefficient(0)], field),
        _ => factor.clone(),
    };
    let mut slips = vec![
        REPEAT_MISSING.giving(listed(distinct)),
        Slip::ROOT_NOT_NEGATED.giving(listed(factors.iter().map(negated).collect())),
    ];
    for first in 0..factors.len() {
        let without = [&factors[..first], &factors[first + 1..]].concat();
        for second in first..without.len() {
            let mut merged = without.clone();
            merged[second] = merged[second].times(&factors[first], field);
            slips.push(UNFINISHED.giving(listed(merged)));
        }
        let rest = Polynomial::product(&factors[first..], field);
        slips.push(UNFINISHED.giving(listed([&factors[..first], &[rest]].concat())));
        slips.push(FACTOR_MISSING.giving(listed(without)));
    }
    slips
}

impl Topic for Factor {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        self.alphabet.clone()
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Nothing
    }

    fn workload(&self) -> Workload {
        let degree = self.polynomial.degree().unwrap_or(0);
        Workload::instant(degree).raised_if(degree > 64, Effort::Search)
    }

    fn conventions(&self) -> Relevant {
        Relevant::of_symbols(&self.alphabet)
    }

    fn statement(&self) -> Statement {
        let question = text!(
            "Factor $f(x)$ over GF({}). Is it irreducible, and is it primitive?",
            self.alphabet.order()
        );
        Statement::new(question).given(super::polynomial_exhibit(&self.polynomial))
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        let degree = dealer.among(2..5);
        Some(vec![(Key::POLYNOMIAL, dealer.monic(degree))])
    }

    fn answer(&self) -> Answer {
        let Some((factoring, order)) = self.found(&Monitor::default()) else {
            return Vec::new();
        };
        vec![
            (
                "factors",
                Value::List(
                    factoring
                        .factors
                        .iter()
                        .cloned()
                        .map(Value::descending)
                        .collect(),
                )
                .unordered(),
            ),
            ("irreducible", Value::Truth(factoring.factors.len() == 1)),
            (
                "primitive",
                is_primitive(factoring, order.as_ref())
                    .map(Value::Truth)
                    .into(),
            ),
        ]
    }

    fn slips(&self, key: &str) -> Vec<Variant> {
        match self.found(&Monitor::default()) {
            Some((factoring, _))
                if key == "factors" && factoring.factors.len() <= MOST_WITH_SLIPS =>
            {
                wrong_factors(&factoring.factors, self.alphabet.field())
            }
            _ => Vec::new(),
        }
    }

    fn working(&self, _: Layouts) -> Working {
        match self.found(&Monitor::default()) {
            Some((factoring, order)) => {
                working(&self.alphabet, &self.polynomial, factoring, order.as_ref())
            }
            None => Working::stopped(),
        }
    }

    fn restate(&self, printer: &Printer) -> Problem {
        Problem::new(TASK)
            .with(Key::POLYNOMIAL, typed_polynomial(printer, &self.polynomial))
            .with(Key::FIELD_ORDER, self.alphabet.order())
    }

    fn heading(&self) -> String {
        format!("Factor over GF({})", self.alphabet.order())
    }

    fn search(&self, monitor: &Monitor) {
        self.found(monitor);
    }
}
