//! A network of gates, drawn with its inputs running down and a chain of adders across for each output.

use super::network::{Network, Output};
use crate::algebra::Element;
use crate::notation::Tone;
use crate::working::sketch::{Anchor, Direction, Shape};
use crate::working::{Sketch, Space, Text, Value, text};

/// An input's name and its symbol stand above the chains, and its plain copy's name below them.
const ROWS_ABOVE: usize = 2;
const ROWS_OF_A_CHAIN: usize = 2;
/// The room for an output's name and value.
const RIGHT_MARGIN: usize = 12;

/// With the outputs up to `row` worked out. If the chains do not all fit, those near it are shown.
pub(super) fn draw(network: &Network, row: Option<usize>, space: Space) -> Sketch {
    let has_gains = network
        .outputs
        .iter()
        .flat_map(Output::taps)
        .any(|(_, factor)| factor != Element::ONE);
    let count = network.inputs.len();
    let pitch = (space.width.saturating_sub(RIGHT_MARGIN) / count.max(1)).min(if has_gains {
        8
    } else {
        6
    });
    let (copies, chains) = arrangement(network);
    let has_copies = copies.iter().any(Option::is_some);
    let room = space
        .height
        .saturating_sub(ROWS_ABOVE + usize::from(has_copies))
        / ROWS_OF_A_CHAIN;
    if room == 0 || pitch < if has_gains { 6 } else { 4 } {
        return Sketch::default();
    }
    let reached = chains
        .iter()
        .take_while(|&&index| Some(index) <= row)
        .count();
    let shown = &chains[reached.saturating_sub(room)..][..room.min(chains.len())];
    let mut board = Board {
        network,
        row,
        pitch,
        sketch: Sketch::default(),
    };
    let bottom = ROWS_ABOVE + ROWS_OF_A_CHAIN * shown.len();
    for (input, &copy) in copies.iter().enumerate() {
        let last_tap = shown
            .iter()
            .rposition(|&index| !network.outputs[index].factors[input].is_zero());
        let end = copy.map_or(ROWS_ABOVE + ROWS_OF_A_CHAIN * last_tap.unwrap_or(0), |_| {
            bottom
        });
        board.input(input, end, copy);
    }
    for (place, &index) in shown.iter().enumerate() {
        board.chain(index, ROWS_ABOVE + ROWS_OF_A_CHAIN * place);
    }
    board.sketch
}

/// For each input, the first output that is a plain copy of it; and all the other outputs.
fn arrangement(network: &Network) -> (Vec<Option<usize>>, Vec<usize>) {
    let (mut copies, mut chains) = (vec![None; network.inputs.len()], Vec::new());
    // A row of H with a single 1 is still a check, and is drawn as the others are.
    let is_encoder = network.outputs.len() > network.inputs.len();
    for (index, output) in network.outputs.iter().enumerate() {
        match output
            .copied_input()
            .filter(|&input| is_encoder && copies[input].is_none())
        {
            Some(input) => copies[input] = Some(index),
            None => chains.push(index),
        }
    }
    (copies, chains)
}

struct Board<'a> {
    network: &'a Network,
    row: Option<usize>,
    /// The distance between two inputs.
    pitch: usize,
    sketch: Sketch,
}

impl Board<'_> {
    fn column(&self, input: usize) -> usize {
        1 + input * self.pitch
    }

    fn tone(&self, output: usize) -> Tone {
        if self.row == Some(output) {
            Tone::Strong
        } else {
            Tone::Faint
        }
    }

    fn input(&mut self, input: usize, end: usize, copy: Option<usize>) {
        let (column, (operand, symbol)) = (self.column(input), &self.network.inputs[input]);
        self.sketch.label(
            (column, 0),
            Anchor::First,
            Text::rule(operand.clone()),
            Tone::Label,
        );
        self.sketch.label(
            (column, 1),
            Anchor::First,
            text!("${}$", Value::symbol(*symbol)),
            Tone::Math,
        );
        let tone = copy.map_or(Tone::Faint, |output| self.tone(output));
        self.sketch.wire((column, 1), (column, end), tone);
        if let Some(output) = copy {
            let name = self.network.outputs[output].name.clone();
            self.sketch
                .label((column, end), Anchor::First, name, Tone::Label);
        }
    }

    /// The branches leave their inputs in the row `top`, and meet the chain in the row below.
    fn chain(&mut self, index: usize, top: usize) {
        let (output, tone, line) = (&self.network.outputs[index], self.tone(index), top + 1);
        let tip = self.column(self.network.inputs.len());
        for (number, (input, factor)) in output.taps().enumerate() {
            let (from, joint) = (self.column(input), self.column(input) + 2);
            self.sketch.wire((from, top), (joint, line), tone);
            match number {
                0 => self.sketch.wire((joint, line), (tip, line), tone),
                _ => self.sketch.add(Shape::Adder((joint, line)), Tone::Label),
            }
            if factor != Element::ONE {
                self.sketch.label(
                    (joint + 1, top),
                    Anchor::First,
                    text!("${}$", Value::symbol(factor)),
                    Tone::Label,
                );
            }
        }
        self.sketch
            .add(Shape::Arrowhead((tip, line), Direction::Right), tone);
        let mut name = output.name.clone();
        if Some(index) <= self.row {
            name = name.then(text!("$ = {}$", Value::symbol(self.network.value(output))));
        }
        self.sketch
            .label((tip + 2, line), Anchor::First, name, Tone::Label);
    }
}
