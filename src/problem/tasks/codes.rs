//! `codes`: every narrow-sense BCH code of one length.

use super::{CosetTable, CyclicCodes};
use crate::algebra::Subfield;
use crate::codes::design::Design;
use crate::notation::Printer;
use crate::problem::task::Description;
use crate::problem::{Answer, Key, Problem, Question, Task, Topic};
use crate::working::{Layouts, Value, Working, tables};

pub const DESCRIPTION: Description = Description {
    about: "List the BCH or the cyclic codes of a length",
    arguments: &[],
    options: &[Key::Length, Key::FieldOrder, Key::Cyclic],
    examples: &["-n 31", "-n 15 -q 4", "-n 12 --cyclic"],
    read: |inputs| match inputs.choice(Key::Cyclic)? {
        true => CyclicCodes::read(inputs).map(Question::CyclicCodes),
        false => CosetTable::read(inputs).map(|table| Question::Codes(Codes(table))),
    },
};

#[derive(Clone)]
pub struct Codes(pub CosetTable);

impl Topic for Codes {
    fn task(&self) -> Task {
        Task::Codes
    }

    fn alphabet(&self) -> Subfield {
        self.0.alphabet()
    }

    fn answer(&self) -> Answer {
        let cosets = &self.0.cosets;
        let record = |design: Design| {
            Value::Record(vec![
                ("k", (cosets.period() - design.degree).into()),
                ("t", design.run.capacity().into()),
                ("delta", design.run.delta().into()),
            ])
        };
        let designs = tables::codes::bch_list::proper_designs(cosets);
        let count = designs.len();
        vec![
            (
                "codes",
                Value::List(designs.into_iter().map(record).collect()),
            ),
            ("count", count.into()),
        ]
    }

    fn working(&self, _: Layouts) -> Working {
        tables::codes::bch_list::working(&self.0.cosets)
    }

    fn restate(&self, printer: &Printer) -> Problem {
        Problem {
            task: self.task(),
            ..self.0.restate(printer)
        }
    }

    fn heading(&self) -> String {
        let cosets = &self.0.cosets;
        format!(
            "The BCH codes of length {} over GF({})",
            cosets.period(),
            cosets.q()
        )
    }
}
