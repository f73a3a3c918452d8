//! `design`: a code's parameters, polynomials and matrices.

use std::sync::Arc;

use crate::algebra::{Matrix, Subfield};
use crate::codes::design::scan;
use crate::notation::Printer;
use crate::problem::task::Description;
use crate::problem::{Answer, ChosenCode, Key, Problem, Question, Task, Topic};
use crate::working::{Value, Working, tables};

const LONGEST_WITH_MATRICES: usize = 256;

pub const DESCRIPTION: Description = Description {
    about: "Design a code: its generator and parameters",
    arguments: &[Key::Code],
    options: &[],
    examples: &[
        "'bch(n=15,t=2)'",
        "'bch(n=17,q=4,t=3,b=best)'",
        "'rs(m=5,t=2)'",
    ],
    read: |inputs| ChosenCode::read(inputs).map(|code| Question::Design(Design(code))),
};

#[derive(Clone)]
pub struct Design(pub ChosenCode);

impl Topic for Design {
    fn task(&self) -> Task {
        Task::Design
    }

    fn alphabet(&self) -> Subfield {
        self.0.code.alphabet().clone()
    }

    fn answer(&self) -> Answer {
        let code = &self.0.code;
        let (field, run) = (code.field(), code.run());
        let check = code.check_polynomial().cloned();
        let degrees = self.0.scanned.then(|| {
            let degrees = scan(code.zeros().all_cosets(), run.delta());
            Value::List(degrees.into_iter().map(Value::from).collect())
        });
        let generator = (code.length() <= LONGEST_WITH_MATRICES).then(|| code.generator_matrix());
        let basis = |matrix: &Matrix| Value::Basis(Arc::new(matrix.reduced(field)));
        let dual = generator.as_ref().map(|matrix| matrix.null_space(field));
        vec![
            ("n", code.length().into()),
            ("k", code.dimension().into()),
            ("q", code.alphabet().order().into()),
            ("b", run.first.into()),
            ("delta", run.delta().into()),
            ("t", run.capacity().into()),
            ("bch_bound", code.longest_run().delta().into()),
            ("zeros", Value::set(code.zeros().exponents())),
            ("cyclic", Value::Truth(check.is_some())),
            ("generator", Value::descending(code.generator().clone())),
            ("check", check.map(Value::descending).into()),
            ("scan", degrees.into()),
            ("generator_matrix", generator.as_ref().map(basis).into()),
            ("check_matrix", dual.as_ref().map(basis).into()),
            ("self_dual", Value::Truth(code.is_self_dual())),
        ]
    }

    fn working(&self) -> Working {
        tables::design::working(&self.0.code, self.0.scanned)
    }

    fn restate(&self, _: &Printer) -> Problem {
        Problem::new(self.task()).with(Key::Code, &self.0.spec)
    }

    fn heading(&self) -> String {
        format!("Design {}", self.0.spec)
    }

    fn code(&self) -> Option<&ChosenCode> {
        Some(&self.0)
    }
}
