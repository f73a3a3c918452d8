//! `cosets`: the cyclotomic cosets modulo n, and their minimal polynomials.

use std::sync::Arc;

use super::prelude::*;
use crate::algebra::{Coset, Cosets, Element};
use crate::codes::Code;
use crate::notation::superscript;
use crate::problem::conventions::{extension, read_length, splitting_degree};
use crate::problem::fresh::in_usual_field;
use crate::problem::spec::FieldSource;
use crate::working::{Value, tables};

pub const TASK: Task = Task(&Description {
    name: "cosets",
    about: "Form cyclotomic cosets and minimal polynomials",
    asked_as: WORDINGS,
    pane: Pane::Cosets,
    purpose: Purpose::Fields,
    arguments: &[],
    options: &[Key::LENGTH, Key::FIELD_ORDER],
    form_starts_with: Borrowed::Everything,
    examples: &["-n 15", "-n 17 -q 4"],
    read: |inputs| CosetTable::read(inputs).map(Question::new),
});

const WORDINGS: &[Wording] = &[
    Wording {
        title: "Find the cyclotomic cosets",
        explanation: "Groups the exponents modulo n, and finds the polynomial of each group.",
        phrases: &[
            "cyclotomic cosets",
            "conjugacy classes",
            "conjugates",
            "cyclotomic classes",
        ],
        ..Wording::PLAIN
    },
    Wording {
        title: "Find minimal polynomials",
        explanation: "For the elements of GF(16), take n = 15 and q = 2.",
        phrases: &[
            "minimal polynomial",
            "minimum polynomial",
            "minimal polynomial of an element",
        ],
        asks: &[Key::LENGTH, Key::FIELD_ORDER, Key::MODULUS],
        is_common: true,
        ..Wording::PLAIN
    },
];

#[derive(Clone, PartialEq)]
pub struct CosetTable {
    pub cosets: Arc<Cosets>,
    alphabet: Subfield,
    /// An element of order n, unless its field is past the limit.
    pub beta: Option<Element>,
}

impl CosetTable {
    pub fn of(code: &Code) -> Self {
        Self {
            cosets: code.zeros().all_cosets().clone(),
            alphabet: code.alphabet().clone(),
            beta: Some(code.beta()),
        }
    }

    pub(super) fn read(inputs: &mut Inputs) -> Result<Self, InputError> {
        let length = inputs.required(Key::LENGTH, read_length)?;
        let q = inputs.field_order()?;
        let not_coprime = |message| inputs.fault(Key::LENGTH, message);
        let degree = splitting_degree(length, q).map_err(not_coprime)?;
        let cosets = Cosets::new(length, q.value())
            .ok_or_else(|| not_coprime("n and q must be coprime".into()))?;

        let size = extension(q, degree);
        let alphabet = inputs.alphabet_by_either_modulus(q, size.unwrap_or(q))?;
        let field = alphabet.field();
        if size.is_none() {
            inputs.remarks.push(text!(
                "The roots lie in GF({}^{}), past the limit of 2²⁰ elements, so only cosets are \
                 formed.",
                q.value(),
                degree
            ));
        }
        Ok(Self {
            beta: size.map(|_| field.alpha_power((field.units() / length) as i64)),
            cosets: Arc::new(cosets),
            alphabet,
        })
    }
}

impl Topic for CosetTable {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        self.alphabet.clone()
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Cosets(self)
    }

    fn workload(&self) -> Workload {
        Workload::instant(self.cosets.period())
    }

    fn conventions(&self) -> Relevant {
        Relevant::FIELD
    }

    fn statement(&self) -> Statement {
        let (n, q) = (self.cosets.period(), self.cosets.q());
        let statement = Statement::new(text!("Find the cyclotomic cosets of {} modulo {}.", q, n));
        match self.beta {
            Some(_) => statement.asking(text!(
                "Find the minimal polynomial of each, and so factor $x{} − 1$ over GF({}).",
                superscript(n),
                q
            )),
            None => statement,
        }
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        Some(in_usual_field(Key::LENGTH, dealer.among(5..32)))
    }

    fn answer(&self) -> Answer {
        let each =
            |value: &dyn Fn(Coset) -> Value| Value::List(self.cosets.iter().map(value).collect());
        let polynomials = self.beta.map(|beta| {
            each(&|coset| Value::descending(coset.minimal_polynomial(beta, self.alphabet.field())))
        });
        vec![
            ("cosets", each(&|coset| Value::Set(coset.members().into()))),
            ("minimal_polynomials", polynomials.into()),
        ]
    }

    fn working(&self, _: Layouts) -> Working {
        tables::fields::cosets::working(&self.cosets, &self.alphabet, self.beta)
    }

    fn restate(&self, _: &Printer) -> Problem {
        Problem::new(TASK)
            .with(Key::LENGTH, self.cosets.period())
            .with(Key::FIELD_ORDER, self.cosets.q())
    }

    fn heading(&self) -> String {
        format!(
            "The cosets of {} modulo {}",
            self.cosets.q(),
            self.cosets.period()
        )
    }
}
