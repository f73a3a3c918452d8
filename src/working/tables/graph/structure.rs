//! The Tanner graph, a check a row, and its shortest cycle, an edge a row.

use super::Numbered;
use super::picture::{self, Look, plain_check};
use crate::codes::Bits;
use crate::codes::tanner::Edge;
use crate::notation::{Printer, Tone};
use crate::working::sketch::Stroke;
use crate::working::{Column, Sketch, Space, Stage, Table, Value, Why, text};

const LONGEST_QUOTED: usize = 32;

pub fn graph(numbered: Numbered) -> Stage {
    let columns = vec![
        Column::new("check", "check"),
        Column::new("bits", "is joined to the bits"),
    ];
    Stage::new("tanner", "Tanner graph", columns, Checks(numbered)).with_idea(text!(
        "The Tanner graph has a round node for each bit and a square one for each row of $H$, with \
         an edge wherever $H$ has a 1. A word is a codeword exactly when the bits at every check \
         add up to 0. The graph belongs to the matrix and not to the code, so dependent rows are kept."
    ))
}

struct Checks(Numbered);

impl Checks {
    fn draw(&self, shown: usize, lit: Option<usize>, space: Space) -> Sketch {
        let tone = |check| {
            if Some(check) == lit {
                Tone::Strong
            } else {
                Tone::Prose
            }
        };
        let look = Look {
            check: &|check| (plain_check(), tone(check)),
            bit: &|_| (text!(" "), Tone::Prose),
            edge: &|edge| {
                let stroke = if Some(edge.check) == lit {
                    Stroke::Bold
                } else {
                    Stroke::Solid
                };
                (edge.check < shown).then(|| (stroke, tone(edge.check)))
            },
            notes: None,
        };
        picture::draw(&self.0, &look, space)
    }
}

impl Table for Checks {
    fn rows(&self) -> usize {
        self.0.graph().checks().len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        vec![
            self.0.number(row).into(),
            self.0.numbers(self.0.graph().bits_of(row)),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let bits = Vec::from_iter(self.0.graph().bits_of(row));
        // The picture leaves no room for H, so its row is quoted.
        let length = self.0.code.length();
        let entries: Bits = (0..length).map(|bit| bits.contains(&bit)).collect();
        let source = match length {
            ..=LONGEST_QUOTED => text!("Row {} of $H$, ${}$,", row + 1, self.0.word(&entries)),
            _ => text!("Row {} of $H$", row + 1),
        };
        Why::default().remark(match bits.is_empty() {
            true => text!("{} has no 1s, so its check has no edges.", source),
            false => text!(
                "{} has a 1 at {}, and each 1 gives an edge.",
                source,
                self.0.named("bit", &bits)
            ),
        })
    }

    fn picture(&self, row: Option<usize>, _: &Printer, space: Space) -> Sketch {
        self.draw(row.map_or(0, |row| row + 1), row, space)
    }

    fn printed_picture(&self, _: &Printer, space: Space) -> Sketch {
        self.draw(self.rows(), None, space)
    }
}

/// The edges start from a bit.
pub fn cycle(numbered: Numbered, edges: Vec<Edge>) -> Stage {
    let columns = vec![
        Column::new("edge", "edge"),
        Column::new("from", "from"),
        Column::new("to", "to"),
    ];
    Stage::new("cycle", "Shortest cycle", columns, Cycle(numbered, edges)).with_idea(text!(
        "A cycle goes from bit to check and back, so its length is even, and at least 4. It has \
         length 4 exactly when two rows of $H$ share two 1s. A search outwards from each bit in turn \
         finds the shortest. Short cycles harm iterative decoding, as they bring a node's own \
         message back to it as if it were news."
    ))
}

struct Cycle(Numbered, Vec<Edge>);

impl Table for Cycle {
    fn rows(&self) -> usize {
        self.1.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let Edge { check, bit } = self.1[row];
        let mut ends = [self.0.named("bit", &[bit]), self.0.named("check", &[check])];
        ends.rotate_left(row % 2);
        [(row + 1).into()]
            .into_iter()
            .chain(ends.map(Value::from))
            .collect()
    }

    fn why(&self, row: usize) -> Why {
        let [check, bit] = [self.1[row].check, self.1[row].bit].map(|index| self.0.number(index));
        let remark = text!("Check {} involves bit {}.", check, bit);
        Why::default().remark(match row + 1 == self.rows() {
            true => remark.then(text!(
                " That closes the cycle, and a search from every bit finds none shorter."
            )),
            false => remark,
        })
    }

    fn picture(&self, row: Option<usize>, _: &Printer, space: Space) -> Sketch {
        let taken = &self.1[..row.map_or(0, |row| row + 1)];
        let tone = |is_taken| if is_taken { Tone::Strong } else { Tone::Prose };
        let look = Look {
            check: &|check| {
                (
                    plain_check(),
                    tone(taken.iter().any(|edge| edge.check == check)),
                )
            },
            bit: &|bit| (text!(" "), tone(taken.iter().any(|edge| edge.bit == bit))),
            edge: &|edge| {
                Some(if taken.contains(&edge) {
                    (Stroke::Bold, Tone::Strong)
                } else {
                    (Stroke::Dotted, Tone::Faint)
                })
            },
            notes: None,
        };
        picture::draw(&self.0, &look, space)
    }

    fn printed_picture(&self, printer: &Printer, space: Space) -> Sketch {
        self.picture(Some(self.rows() - 1), printer, space)
    }
}
