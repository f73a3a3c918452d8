//! The shortest register for a sequence: found by Massey's algorithm, then clocked.

use super::massey;
use crate::algebra::{Element, Field, Polynomial};
use crate::decode::berlekamp_massey::Row;
use crate::notation::Printer;
use crate::working::tables::circuits::circuit::{Circuit, Wiring};
use crate::working::tables::circuits::clocked::cells_value;
use crate::working::tables::circuits::tape::Tape;
use crate::working::tables::{counted, indexed};
use crate::working::{
    Column, Exhibit, Expression, Listed, Role, Sketch, Space, Stage, Table, Value, Why, Working,
    text,
};

const CONNECTION: Role = Role::new("connection polynomial");

/// `rows` are those of Berlekamp's table.
pub fn working(field: &Field, sequence: &[Element], rows: Vec<Row>) -> Working {
    let (connection, length) = rows
        .last()
        .map(|row| (row.locator.clone(), row.length))
        .unwrap_or_default();

    let running = Running {
        taps: (1..=length)
            .map(|degree| field.negate(connection.coefficient(degree)))
            .collect(),
        sequence: sequence.to_vec(),
    };
    let columns = vec![
        Column::new("step", "n"),
        Column::new("term", "f"),
        Column::new("cells", "register"),
    ];
    let terms = Exhibit::family(Role::SYNDROME, 1, "S", sequence);
    let checking = text!(
        "A register with the connection polynomial $C(x) = 1 + C₁x + C₂x² + ⋯$ follows the \
         recurrence $Sⱼ = −C₁Sⱼ₋₁ − C₂Sⱼ₋₂ − ⋯$. Its cells hold the latest terms, and its taps \
         are the coefficients of the recurrence. We load it with the start of the sequence and \
         let it run, to check that it produces the rest."
    );
    Working::new(vec![
        massey::shortest_register(field, sequence),
        Stage::new("register", "Register", columns, running)
            .using(terms)
            .using(Exhibit::new(CONNECTION, "C(x)", &connection))
            .with_idea(checking),
        answer(&connection, length, sequence.len()),
    ])
}

fn answer(connection: &Polynomial, length: usize, terms: usize) -> Stage {
    let mut facts = Listed::default();
    let given = counted(terms, "term");
    let certainty = match 2 * length <= terms {
        true => text!(
            "The sequence has {}, which is at least $2L = {}$, so no other register of this \
             length produces it.",
            given,
            2 * length
        ),
        false => text!(
            "The sequence has only {}, which is fewer than $2L = {}$, so other registers of this \
             length produce it too.",
            given,
            2 * length
        ),
    };
    facts.fact(
        text!("length $L$"),
        length,
        Why::default().remark(certainty),
    );
    let rule = match length {
        0 => text!("Every term is 0, so the register needs no cells."),
        _ => text!(
            "Each new term is $−Cᵢ$ times the term $i$ places back, summed over $i$ up to $L = \
             {}$.",
            length
        ),
    };
    facts.fact(
        text!("connection polynomial $C(x)$"),
        connection,
        Why::default().remark(rule),
    );
    let idea = text!(
        "The length $L$ of the shortest register is called the linear complexity of the \
         sequence. The first $L$ terms only fill the register, and each later term gives one \
         equation for its $L$ taps. So it takes $2L$ terms to fix the taps, and with fewer the \
         answer is one of several."
    );
    facts.facts("result", "Answer").with_idea(idea)
}

/// Row 0 loads the first L terms, and each later row makes one more.
struct Running {
    taps: Vec<Element>,
    sequence: Vec<Element>,
}

impl Running {
    /// The newest term first.
    fn contents(&self, row: usize) -> Vec<Element> {
        self.sequence[row..row + self.taps.len()]
            .iter()
            .rev()
            .copied()
            .collect()
    }

    fn made(&self, row: usize) -> Option<Element> {
        (row > 0).then(|| self.contents(row)[0])
    }
}

impl Table for Running {
    fn rows(&self) -> usize {
        (self.sequence.len() + 1 - self.taps.len()) * usize::from(!self.taps.is_empty())
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        vec![
            (row + self.taps.len()).into(),
            self.made(row).into(),
            cells_value(&self.contents(row)),
        ]
    }

    fn why(&self, row: usize) -> Why {
        if row == 0 {
            let loaded = (1..=self.taps.len()).map(|index| Role::SYNDROME.at(index));
            return loaded.fold(Why::default(), Why::using).remark(text!(
                "The register is filled from the start of the sequence, with the latest term on \
                 the left."
            ));
        }
        let next = row + self.taps.len();
        let term = |(back, &tap): (usize, &Element)| {
            Expression::constant(tap)
                * Expression::named(
                    indexed("S", next - 1 - back),
                    self.sequence[next - 2 - back],
                )
                .of(Role::SYNDROME.at(next - 1 - back))
        };
        let is_shown =
            |&(back, tap): &(usize, &Element)| !tap.is_zero() || back + 1 == self.taps.len();
        let sum = Expression::Sum(
            self.taps
                .iter()
                .enumerate()
                .filter(is_shown)
                .map(term)
                .collect(),
        );
        Why::default()
            .using(CONNECTION)
            .remark(text!(
                "The taps combine the cells into term {}, which agrees with the sequence and is \
                 shifted in on the left.",
                next
            ))
            .cell("term", indexed("S", next), sum)
    }

    fn picture(&self, row: Option<usize>, printer: &Printer, space: Space) -> Sketch {
        let row = row.unwrap_or(0);
        let passed = row + self.taps.len();
        let circuit = Circuit {
            wiring: Wiring::Recurrence,
            taps: &self.taps,
            cells: &self.contents(row),
            input: None,
            feedback: self.made(row),
            is_cut: false,
            detector: None,
            tapes: vec![Tape {
                label: "made",
                symbols: self.sequence[..passed].to_vec(),
                passed,
            }],
        };
        circuit.draw(printer, space)
    }
}
