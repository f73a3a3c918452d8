//! A message clocked through the encoder, a step a row, beside one of four pictures.

pub use super::encoded::Encoded;
use super::pictures::paths::Paths;
use super::pictures::{diagram, encoder, tree};
use super::{TAPS_REVERSED, algebraic, generators, states};
use crate::codes::Bits;
use crate::codes::convolutional::Tail;
use crate::notation::{Printer, Tone};
use crate::working::tables::circuits::tape::Tape;
use crate::working::tables::{counted, indexed};
use crate::working::{
    Column, Layout, Layouts, Listed, Role, Sketch, Slip, Space, Stage, Table, Text, Value, Variant,
    Why, Working, text,
};

const TAIL_MISSING: Slip = Slip::new(
    "tail-missing",
    "stopped at the end of the message",
    "The encoder goes on until its register is empty, and those outputs are sent too.",
);
const TAIL_ADDED: Slip = Slip::new(
    "tail-added",
    "went on until the register was empty",
    "This question has no tail, so the output stops with the message.",
);
const NOT_INTERLEAVED: Slip = Slip::new(
    "not-interleaved",
    "wrote the outputs one after the other",
    "The outputs take turns, so each step sends one bit of each.",
);
const OUTPUTS_SWAPPED: Slip = Slip::new(
    "outputs-swapped",
    "took the outputs in the opposite order",
    "In each step the output of the first generator is sent first.",
);

impl Encoded {
    pub fn layouts(&self) -> Vec<Layout> {
        let code = &self.code;
        let offered = [
            (Layout::Diagram, diagram::applies(code)),
            (Layout::Trellis, code.state_count() <= 16),
            (Layout::Tree, tree::applies(code)),
            (
                Layout::Polynomials,
                !code.is_recursive() && self.message.len() <= algebraic::LONGEST,
            ),
            (Layout::Matrix, self.message.len() <= algebraic::LONGEST),
        ];
        offered
            .into_iter()
            .filter_map(|(layout, applies)| applies.then_some(layout))
            .collect()
    }

    pub fn working(&self, layouts: Layouts) -> Working {
        let layout = self.layouts().into_iter().find(|&own| layouts.has(own));
        let stage = match layout {
            Some(Layout::Polynomials) => algebraic::products(self),
            Some(Layout::Matrix) => algebraic::rows(self),
            _ => self.ticks(layout),
        };
        Working::new(vec![stage, self.answer()])
    }

    fn ticks(&self, layout: Option<Layout>) -> Stage {
        let mut columns = vec![
            Column::new("step", "step"),
            Column::new("input", "input"),
            Column::new("state", "state"),
            Column::new("output", "output"),
            Column::new("next", "next state"),
        ];
        columns.extend(
            self.code
                .is_punctured()
                .then(|| Column::new("sent", "sent")),
        );
        let picture = match layout {
            Some(Layout::Diagram) => {
                "On the state diagram, each input picks one of the arrows that leave the present state, and the arrow's label is input/output."
            }
            Some(Layout::Trellis) => {
                "The trellis has the states once for each step, so the message traces a path from left to right. A solid line is the input 0."
            }
            Some(Layout::Tree) => {
                "The code tree forks at every step, and each input picks a branch, whose label is input/output."
            }
            _ => {
                "In the circuit, each output adds up, modulo 2, the places that its generator taps. Then every bit moves one cell to the right."
            }
        };
        let idea = text!(
            "The encoder starts in the zero state. At each step its output depends on the new input \
             and on the state, which holds the last few bits that entered. The sums call them \
             $s₁$, $s₂$ and so on, in the order in which the state is written. {}",
            picture
        );
        Stage::new("encoding", "Encoding", columns, Ticks(self.clone(), layout)).with_idea(idea)
    }

    fn slips(&self) -> Vec<Variant> {
        let (code, tail) = (&self.code, self.frame.tail);
        let written = |bits: Bits| code.codeword_value(&bits);
        let mut slips = vec![match tail {
            Tail::Zeros => TAIL_MISSING.giving(written(code.encode(&self.message, Tail::None))),
            Tail::None => TAIL_ADDED.giving(written(code.encode(&self.message, Tail::Zeros))),
        }];
        let reversed = generators::reversed(code).map(|own| own.encode(&self.message, tail));
        slips.extend(reversed.map(|own| TAPS_REVERSED.giving(written(own))));
        slips
            .push(Slip::WORD_REVERSED.giving(written(code.encode(&self.message.reversed(), tail))));
        if !code.is_punctured() {
            let streams = (0..code.outputs()).flat_map(|output| self.stream(output).to_vec());
            let swapped = self
                .path
                .iter()
                .flat_map(|own| own.output.bits(code.outputs()).reversed().to_vec());
            slips.push(NOT_INTERLEAVED.giving(written(streams.collect())));
            slips.push(OUTPUTS_SWAPPED.giving(written(swapped.collect())));
        }
        slips
    }

    fn answer(&self) -> Stage {
        const LONGEST_MARKED: usize = 1024;
        let (code, mut facts) = (&self.code, Listed::default());
        let mut remark = text!(
            "The outputs of the {} are sent in turn",
            counted(self.frame.steps(), "step")
        );
        if code.is_punctured() {
            remark = remark.then(text!(", without the bits that the pattern leaves out"));
        }
        let why = Why::default().remark(remark.then(match self.frame.tail_steps {
            0 => text!(". There is no tail."),
            steps => text!(". The tail takes {} of them.", steps),
        }));
        let slips = if self.message.len() <= LONGEST_MARKED {
            self.slips()
        } else {
            Vec::new()
        };
        let why = why
            .observed(
                "value",
                "v",
                "the outputs of each step in turn",
                self.codeword(),
            )
            .inviting(slips);
        facts.fact(text!("codeword $v$"), self.codeword(), why);
        facts.defines("value", Role::CODEWORD);
        for output in 0..code.outputs() {
            let remark = text!(
                "These are the bits of output {} alone, one from each step.",
                output + 1
            );
            let label: Text = text!("output ${}$", indexed("v", output + 1));
            facts.fact(
                label,
                Value::packed(&self.stream(output)),
                Why::default().remark(remark),
            );
        }
        facts.facts("result", "Answer").with_idea(text!(
            "A convolutional code has no fixed length. The codeword grows with the message, and a \
             tail that empties the register gives the last message bits the same protection as \
             the others."
        ))
    }
}

struct Ticks(Encoded, Option<Layout>);

impl Ticks {
    fn paths(&self, taken: usize) -> Paths<'_> {
        let Encoded {
            code, frame, path, ..
        } = &self.0;
        Paths {
            code,
            frame: *frame,
            drawn: frame.steps(),
            marked: &path[..taken],
        }
    }

    /// The circuit, with what has gone in and come out below it.
    fn circuit(&self, taken: usize, printer: &Printer, space: Space) -> Sketch {
        const REACH: usize = 64;
        let Encoded { code, path, .. } = &self.0;
        let mut sketch = encoder::draw(code, path[..taken].last().copied(), space);
        let row = encoder::height(code);
        if sketch.is_empty() || row + 2 > space.height {
            return sketch;
        }
        let first = taken.saturating_sub(REACH);
        let inputs = code.inputs_along(&path[first..path.len().min(taken + REACH)]);
        let tape = Tape {
            label: "input",
            symbols: inputs.elements(),
            passed: (taken - first) * code.inputs(),
        };
        tape.draw(&mut sketch, printer, row + 1, [6, space.width]);
        sketch
    }
}

impl Table for Ticks {
    fn rows(&self) -> usize {
        self.0.path.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let (code, branch) = (&self.0.code, self.0.path[row]);
        let mut cells = vec![
            (row + 1).into(),
            code.input_value(branch.input),
            code.state_value(branch.from),
            code.output_value(branch.output),
            code.state_value(branch.to),
        ];
        cells.extend(
            code.is_punctured()
                .then(|| code.sent_value(branch.output, row)),
        );
        cells
    }

    fn why(&self, row: usize) -> Why {
        let (code, branch) = (&self.0.code, self.0.path[row]);
        let (state, input) = (
            code.state_value(branch.from),
            code.input_value(branch.input),
        );
        let remark = match self.0.frame.is_in_tail(row) {
            true if code.is_recursive() => text!(
                "In the tail, the input ${}$ cancels the feedback, so that a 0 enters.",
                input
            ),
            true => text!(
                "The message has ended, so the tail feeds in ${}$ to empty the register.",
                input
            ),
            false => text!(
                "The input ${}$ arrives while the state is ${}$.",
                input,
                state
            ),
        };
        states::explain(
            code,
            branch,
            &format!("({})", row + 1),
            self.1.is_none(),
            Why::default().remark(remark),
        )
    }

    fn picture(&self, row: Option<usize>, printer: &Printer, space: Space) -> Sketch {
        let (code, taken) = (&self.0.code, row.map_or(0, |row| row + 1));
        let last = row.map(|row| self.0.path[row]);
        match self.1 {
            Some(Layout::Diagram) => {
                let tone = |branch| {
                    if last == Some(branch) {
                        Tone::Strong
                    } else {
                        Tone::Faint
                    }
                };
                let arrow = |branch| Some((code.label(branch), tone(branch)));
                diagram::draw(code, Some(last.unwrap_or_default().to), arrow, space)
            }
            Some(Layout::Trellis) => self.paths(taken).draw(taken, space),
            Some(Layout::Tree) => tree::draw(code, &self.0.path[..taken], true, space),
            _ => self.circuit(taken, printer, space),
        }
    }

    fn printed_picture(&self, printer: &Printer, space: Space) -> Sketch {
        match self.1 {
            Some(Layout::Trellis) => self.paths(self.rows()).printed(space),
            Some(Layout::Tree) => tree::draw(&self.0.code, &self.0.path, false, space),
            Some(_) => self.picture(None, printer, space),
            None => encoder::draw(&self.0.code, None, space),
        }
    }
}
