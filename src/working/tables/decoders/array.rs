//! Decoding by a standard array: the word is found, and then its row's leader and its column's head.

use std::sync::Arc;

use super::conclusion::Conclusion;
use crate::algebra::Polynomial;
use crate::codes::LinearCode;
use crate::decode::complete::ChosenLeaders;
use crate::decode::patterns::sum;
use crate::notation::{Printer, Tone};
use crate::working::sketch::Anchor;
use crate::working::tables::linear::leaders::{self, LONGEST_TABLE};
use crate::working::tables::word_list::packed;
use crate::working::{
    Column, Exhibit, Listed, Role, Sketch, Space, Stage, Symbol, Table, Value, Why, text,
};

const LEADER: Role = Role::new("leader of the received word's row");

const TALLEST_PICTURE: usize = 8;

/// The array, and the row and the column in which the word stands.
pub(super) fn stages(chosen: &ChosenLeaders, conclusion: &Conclusion, number: usize) -> Vec<Stage> {
    let (code, received) = (chosen.lightest.code(), conclusion.received());
    let mut numbers = chosen.in_order();
    let row = numbers
        .iter()
        .position(|&other| other == number)
        .unwrap_or(0);
    // A long array is built only as far as the word.
    numbers.truncate(LONGEST_TABLE.max(row + 1));
    let row_leaders = numbers.iter().map(|&own| chosen.leader(own)).collect();
    let array = leaders::stage_of(chosen, numbers, true).using(received.clone());

    let leader = chosen.leader(number);
    let head = conclusion.word.minus(&leader, code.field());
    let heads = leaders::heads(code);
    let column = heads.iter().position(|own| *own == head).unwrap_or(0);
    let mut facts = Listed::default();
    let remark = text!(
        "Every word of length {} stands in the array exactly once.",
        code.length()
    );
    let place = text!("row {}, column {}", row + 1, column + 1);
    facts.fact(
        text!("$r$ stands in"),
        place,
        Why::default().using(Role::WORD).remark(remark),
    );
    let leader = Exhibit::new(LEADER, "leader", conclusion.written(&leader));
    let why = Why::default()
        .remark(text!("Go left along row {} to its first word.", row + 1))
        .observed(
            "value",
            "leader",
            "the first word of the row",
            leader.value.clone(),
        );
    facts.fact(text!("leader of its row"), leader.value.clone(), why);
    facts.defines("value", LEADER);
    let why = Why::default()
        .remark(text!(
            "Go up column {} to the codeword at its head.",
            column + 1
        ))
        .cell("value", "head", received.operand() - leader.operand());
    facts.fact(text!("head of its column"), conclusion.written(&head), why);
    let idea = text!(
        "Each word of a standard array is the leader of its row plus the codeword at the head of \
         its column. So finding $r$ in the array writes it as an error plus a codeword. The \
         leader is taken to be the error, and the word is decoded as the head of its column."
    );
    let table = LookUp {
        facts,
        code: code.clone(),
        leaders: row_leaders,
        heads,
        place: [row, column],
    };
    let columns = vec![Column::new("label", ""), Column::new("value", "")];
    let look_up = Stage::new("look-up", "Look-up", columns, table)
        .using(received)
        .with_idea(idea);
    vec![array, look_up]
}

/// Three facts, under a picture of the array in which each is marked as it is reached.
struct LookUp {
    facts: Listed,
    code: Arc<LinearCode>,
    leaders: Vec<Polynomial>,
    heads: Vec<Polynomial>,
    /// The row and the column of the received word.
    place: [usize; 2],
}

/// All the rows or columns if there is room. Else the first and the needed one, with `None` for a gap.
fn shown(count: usize, needed: usize, room: usize) -> Vec<Option<usize>> {
    match needed {
        _ if count <= room => (0..count).map(Some).collect(),
        0 | 1 => (0..=needed).map(Some).collect(),
        _ => vec![Some(0), None, Some(needed)],
    }
}

impl Table for LookUp {
    fn rows(&self) -> usize {
        self.facts.rows()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        self.facts.cells(row)
    }

    fn why(&self, row: usize) -> Why {
        self.facts.why(row)
    }

    fn symbols(&self, row: usize) -> Vec<(Symbol, &'static str)> {
        self.facts.symbols(row)
    }

    fn picture(&self, step: Option<usize>, printer: &Printer, space: Space) -> Sketch {
        let [row, column] = self.place;
        let word = |[row, column]: [usize; 2]| {
            let word = sum(&self.heads[column], &self.leaders[row], self.code.field());
            packed(&word.padded(self.code.length()))
        };
        let width_of = |place| {
            text!("${}$", word(place))
                .print(printer, usize::MAX)
                .width()
                + 2
        };
        let rows = shown(self.leaders.len(), row, space.height.min(TALLEST_PICTURE));
        let widths = rows
            .iter()
            .flatten()
            .flat_map(|&row| (0..self.heads.len()).map(move |column| [row, column]));
        let width = widths.map(width_of).max().unwrap_or(1);
        let columns = shown(self.heads.len(), column, space.width / width);
        let reached = &[self.place, [row, 0], [0, column]][..step.map_or(0, |step| step + 1)];

        let mut sketch = Sketch::default();
        for (y, row) in rows.iter().enumerate() {
            for (x, column) in columns.iter().enumerate() {
                let (label, tone) = match row.zip(*column).map(<[usize; 2]>::from) {
                    None => (text!(" …"), Tone::Faint),
                    Some(place) if reached.contains(&place) => {
                        (text!("[{}]", word(place)), Tone::Strong)
                    }
                    Some(place) => (text!(" {}", word(place)), Tone::Math),
                };
                sketch.label((x * width, y), Anchor::First, label.toned(tone), tone);
            }
        }
        sketch
    }

    fn printed_picture(&self, printer: &Printer, space: Space) -> Sketch {
        self.picture(self.rows().checked_sub(1), printer, space)
    }
}
