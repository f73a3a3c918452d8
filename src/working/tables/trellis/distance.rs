//! The free distance by a search of the trellis, and the weights of the paths beyond it.

use std::sync::Arc;

use super::pictures::lattice::{Lattice, Needs};
use crate::codes::convolutional::free_distance::{Arrival, Fate, Search};
use crate::codes::convolutional::spectrum::{Line, Spectrum};
use crate::codes::convolutional::{ConvolutionalCode, State};
use crate::notation::{Printer, Tone};
use crate::working::sketch::Stroke;
use crate::working::tables::{counted, indexed};
use crate::working::{Column, Listed, Sketch, Space, Stage, Table, Text, Value, Why, text};

pub fn search(code: &Arc<ConvolutionalCode>, search: Arc<Search>) -> Stage {
    let columns = vec![
        Column::new("step", "step"),
        Column::new("home", "back at zero"),
        Column::new("open", "paths still open, as state: weight"),
    ];
    let phase = search.phase;
    let stage = Stage::new(
        "free-distance",
        "Free distance",
        columns,
        Columns(code.clone(), search),
    )
    .with_idea(text!(
        "The code is linear, so the least distance between two codewords is the least weight of a \
         path that leaves the zero state and comes back to it. We follow all such paths together. \
         Each node shows the least weight with which it can be reached. A path is dropped once it \
         is as heavy as one that has come back, or if its state was reached as lightly before."
    ));
    match code.is_punctured() {
        true => stage.given(text!(
            "Each column of $P$ was tried as a start, and column {} is the worst.",
            phase + 1
        )),
        false => stage,
    }
}

/// "input 100, output 11 10 11".
pub fn lightest_path(code: &ConvolutionalCode, search: &Search) -> Text {
    let steps = search.path.iter().enumerate();
    let outputs = steps
        .map(|(step, branch)| text!("${}$", code.sent_value(branch.output, search.phase + step)));
    let outputs = outputs.reduce(|all, next| all.then(text!(" {}", next)));
    text!(
        "the input ${}$ gives {}",
        code.message_value(&code.inputs_along(&search.path)),
        outputs
    )
}

struct Columns(Arc<ConvolutionalCode>, Arc<Search>);

impl Columns {
    fn with_fate(&self, row: usize, fate: Fate) -> impl Iterator<Item = &Arrival> {
        self.1.columns[row]
            .iter()
            .filter(move |own| own.fate == fate)
    }

    fn lattice(&self, space: Space) -> Option<Lattice<'_>> {
        let needs = Needs {
            steps: self.rows(),
            node_width: 2,
            heading_width: self.0.outputs(),
            panel_width: 0,
        };
        Lattice::fitting(&self.0, needs, space)
    }

    fn draw_on(&self, lattice: &mut Lattice, shown: usize) {
        let Self(code, search) = self;
        lattice.number_steps(text!("$v$"));
        for time in lattice.times() {
            code.states().for_each(|state| lattice.dot(time, state));
            if time == 0 {
                lattice.node(0, State::ZERO, text!("$0$"), Tone::Math);
            }
            for arrival in search.columns[..shown]
                .get(time.wrapping_sub(1))
                .into_iter()
                .flatten()
            {
                let (stroke, tone) = match arrival.fate {
                    Fate::Home => (Stroke::Solid, Tone::Good),
                    Fate::Extended => (Stroke::Solid, Tone::Math),
                    Fate::TooHeavy | Fate::Repeated => (Stroke::Dotted, Tone::Faint),
                };
                lattice.edge(time - 1, arrival.branch, stroke, tone);
                lattice.node(time, arrival.branch.to, text!("${}$", arrival.weight), tone);
            }
        }
        for step in lattice
            .steps
            .clone()
            .filter(|&step| step < search.path.len() && search.path.len() <= shown)
        {
            let branch = search.path[step];
            lattice.edge(step, branch, Stroke::Bold, Tone::Strong);
            lattice.above(
                step,
                text!("${}$", code.sent_value(branch.output, search.phase + step)),
                Tone::Strong,
            );
        }
    }
}

impl Table for Columns {
    fn rows(&self) -> usize {
        self.1.columns.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let entry = |own: &Arrival| {
            text!("${}$: ${}$", self.0.state_value(own.branch.to), own.weight).into()
        };
        let open: Vec<Value> = self.with_fate(row, Fate::Extended).map(entry).collect();
        let open = if open.is_empty() {
            text!("none").into()
        } else {
            Value::List(open)
        };
        vec![
            (row + 1).into(),
            self.with_fate(row, Fate::Home)
                .next()
                .map(|own| own.weight)
                .into(),
            open,
        ]
    }

    fn why(&self, row: usize) -> Why {
        let home = self.with_fate(row, Fate::Home).next();
        let opening = match home {
            Some(home) => text!(
                "A path of weight {} comes back to the zero state.",
                home.weight
            ),
            None if row == 0 => {
                text!("The path must leave the zero state, so its first input is not 0.")
            }
            None => text!(
                "Each branch adds the number of 1s in its output, and each state keeps its lightest path."
            ),
        };
        let dropped = self
            .with_fate(row, Fate::TooHeavy)
            .chain(self.with_fate(row, Fate::Repeated))
            .count();
        Why::default().remark(opening.then(match dropped {
            _ if row + 1 == self.rows() => text!(
                " No open path can do better than {}, so the search ends.",
                self.1.distance
            ),
            0 => text!(""),
            count => text!(
                " We drop {} that cannot be the lightest.",
                counted(count, "path")
            ),
        }))
    }

    fn picture(&self, row: Option<usize>, _: &Printer, space: Space) -> Sketch {
        let shown = row.map_or(0, |row| row + 1);
        self.lattice(space).map_or_else(Sketch::default, |lattice| {
            let mut lattice = lattice.reaching(shown);
            self.draw_on(&mut lattice, shown);
            lattice.finish()
        })
    }

    fn printed_picture(&self, _: &Printer, space: Space) -> Sketch {
        let banded = |lattice: Lattice| lattice.in_bands(|band| self.draw_on(band, self.rows()));
        self.lattice(space).map_or_else(Sketch::default, banded)
    }
}

pub fn spectrum(code: &ConvolutionalCode, spectrum: &Spectrum, lines: &[Line]) -> Stage {
    const MOST_EXAMPLES: usize = 4;
    let mut table = Listed::default();
    for line in lines {
        let examples = spectrum.examples(line.weight, MOST_EXAMPLES);
        let inputs = Value::List(
            examples
                .iter()
                .map(|path| Value::packed(&code.inputs_along(path)))
                .collect(),
        );
        let remark = match examples.len() as u128 {
            0 => text!(
                "The paths of weight {} are counted a step at a time, by state and by weight.",
                line.weight
            ),
            1 if line.paths == 1 => text!(
                "The only path of weight {} has the input ${}$.",
                line.weight,
                inputs
            ),
            count if count == line.paths => text!(
                "The paths of weight {} have the inputs ${}$.",
                line.weight,
                inputs
            ),
            _ => text!(
                "Among the paths of weight {} are those with the inputs ${}$.",
                line.weight,
                inputs
            ),
        };
        let (paths, ones) = (
            Value::count(line.paths),
            Value::count(line.information_bits),
        );
        let why = Why::default()
            .remark(remark)
            .observed(
                "paths",
                indexed("A", line.weight),
                "the number of paths of this weight",
                paths.clone(),
            )
            .observed(
                "ones",
                indexed("B", line.weight),
                "the number of 1s in their inputs",
                ones.clone(),
            );
        table.row(vec![line.weight.into(), paths, ones], why);
    }
    let columns = vec![
        Column::new("weight", "weight"),
        Column::new("paths", "paths"),
        Column::new("ones", "1s in their inputs"),
    ];
    let stage = Stage::new("spectrum", "Spectrum", columns, table).with_idea(text!(
        "A decoder goes wrong when it takes a detour from the path that was sent. By linearity we \
         may suppose that the zero word was sent, and then a detour is a path that leaves the zero \
         state and comes back to it once. Its weight says how unlikely the mistake is, and the 1s \
         in its input are the message bits that then come out wrong."
    ));
    match code.is_punctured() {
        true => stage.given(text!(
            "Paths that start at every column of $P$ are counted together."
        )),
        false => stage,
    }
}
