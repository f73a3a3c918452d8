//! `codes`: every narrow-sense BCH code of one length.

mod cyclic;

use self::cyclic::CyclicCodes;
use super::CosetTable;
use super::prelude::*;
use crate::codes::design::Design;
use crate::problem::Shape;
use crate::working::{Value, tables};

pub(super) const CYCLIC: Key = Key(&Input {
    name: "cyclic",
    label: "All cyclic codes",
    help: "Every cyclic code, in place of the narrow-sense BCH codes",
    shape: Shape::Switch,
    ..Input::TEXT
});

pub const TASK: Task = Task(&Description {
    name: "codes",
    about: "List the BCH or the cyclic codes of a length",
    asked_as: WORDINGS,
    pane: Pane::Designer,
    purpose: Purpose::Codes,
    arguments: &[],
    options: &[Key::LENGTH, Key::FIELD_ORDER, CYCLIC],
    form_starts_with: Borrowed::Everything,
    examples: &["-n 31", "-n 15 -q 4", "-n 12 --cyclic"],
    read: |inputs| match inputs.choice(CYCLIC)? {
        true => CyclicCodes::read(inputs).map(Question::new),
        false => CosetTable::read(inputs).map(|table| Question::new(Codes(table))),
    },
});

const WORDINGS: &[Wording] = &[
    Wording {
        title: "List the BCH codes of a length",
        explanation: "Gives the dimension and the designed distance of each.",
        phrases: &["table of bch codes", "all bch codes"],
        sets: &[(CYCLIC, "no")],
        asks: &[Key::LENGTH, Key::FIELD_ORDER],
        ..Wording::PLAIN
    },
    Wording {
        title: "List all the cyclic codes of a length",
        explanation: "There is one for each monic divisor of xⁿ − 1.",
        phrases: &[
            "how many cyclic codes",
            "number of cyclic codes",
            "all cyclic codes",
            "cyclic codes of length",
            "ideals",
        ],
        sets: &[(CYCLIC, "yes")],
        asks: &[Key::LENGTH, Key::FIELD_ORDER],
        ..Wording::PLAIN
    },
];

#[derive(Clone)]
pub struct Codes(pub CosetTable);

impl Topic for Codes {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        self.0.alphabet()
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Cosets(&self.0)
    }

    fn workload(&self) -> Workload {
        self.0.workload()
    }

    fn conventions(&self) -> Relevant {
        Relevant::NONE
    }

    fn statement(&self) -> Statement {
        Statement::new(text!(
            "Find all the narrow-sense BCH codes of length {} over GF({}). Give the dimension of \
         each, and the number of errors that it is designed to correct.",
            self.0.cosets.period(),
            self.0.cosets.q()
        ))
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        self.0.fresh(dealer)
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
            task: TASK,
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
