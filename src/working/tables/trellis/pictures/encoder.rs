//! An encoder as a circuit. Its registers stand in one row, and each output is a rail above or
//! below them, with an adder wherever it is tapped. Lines are joined only at a dot or an adder.

use super::super::generators::of_input;
use crate::codes::convolutional::{Branch, Contents, ConvolutionalCode, Register};
use crate::notation::Tone;
use crate::working::sketch::{Anchor, Direction, Shape};
use crate::working::tables::indexed;
use crate::working::{Sketch, Space, Text, Value, text};

const INPUT_WIDTH: usize = 8;
const OUTPUT_WIDTH: usize = 11;

struct Board<'a> {
    code: &'a ConvolutionalCode,
    /// The step that is shown. Without one, the cells have their names.
    branch: Option<Branch>,
    /// The room inside a cell.
    inside: usize,
    /// The extra room on each side of it.
    margin: usize,
    column: usize,
    /// For each output: the columns at which it is tapped, and the bits there.
    taps: Vec<Vec<(usize, bool)>>,
    sketch: Sketch,
}

pub fn draw(code: &ConvolutionalCode, branch: Option<Branch>, space: Space) -> Sketch {
    let drawn = |(inside, margin)| {
        let mut board = Board {
            code,
            branch,
            inside,
            margin,
            column: 0,
            taps: vec![Vec::new(); code.outputs()],
            sketch: Sketch::default(),
        };
        let step = branch.unwrap_or_default();
        for (index, contents) in code.contents(step.from, step.input).into_iter().enumerate() {
            board.register(index, contents);
        }
        board.outputs();
        (board.column + OUTPUT_WIDTH <= space.width && height(code) <= space.height)
            .then_some(board.sketch)
    };
    [(4, 1), (4, 0), (2, 0)]
        .into_iter()
        .find_map(drawn)
        .unwrap_or_default()
}

pub fn height(code: &ConvolutionalCode) -> usize {
    code.outputs() + 3 + usize::from(code.is_recursive())
}

fn tone_of(bit: bool) -> Tone {
    if bit { Tone::Strong } else { Tone::Prose }
}

impl Board<'_> {
    /// The outputs above the registers, which are the first half.
    fn above(&self) -> usize {
        self.code.outputs().div_ceil(2)
    }

    /// The row on which the cells are joined.
    fn line(&self) -> usize {
        self.above() + 1
    }

    fn rail(&self, output: usize) -> usize {
        if output < self.above() {
            output
        } else {
            output + 3
        }
    }

    /// Each rail on one side has a column of its own at every place of a register.
    fn offset(&self, output: usize) -> usize {
        1 + self.margin + 2 * (output % self.above())
    }

    fn named(&self, name: String, bit: bool) -> Text {
        match self.branch {
            Some(_) => text!("${} = {}$", name, Value::bit(bit)),
            None => text!("${}$", name),
        }
    }

    /// A stretch of the line that carries one bit, with the outputs that take it.
    fn place(&mut self, bit: bool, is_last: bool, is_tapped: impl Fn(usize) -> bool) {
        let (end, line) = (self.column + 2 * (self.above() + self.margin), self.line());
        let mut reach = if is_last { self.column } else { end };
        for output in (0..self.code.outputs()).filter(|&output| is_tapped(output)) {
            let column = self.column + self.offset(output);
            self.tap(column, bit);
            self.taps[output].push((column, bit));
            reach = reach.max(column);
        }
        self.sketch
            .wire((self.column, line), (reach, line), tone_of(bit));
        self.column = end;
    }

    fn tap(&mut self, column: usize, bit: bool) {
        let point = crate::working::sketch::middle_of((column, self.line()));
        let dot = Shape::Mark(point, crate::working::sketch::Marker::Dot);
        // Two rails, one above and one below, share a column.
        if !self.taps.iter().flatten().any(|tap| tap.0 == column) {
            self.sketch.add(dot, tone_of(bit));
        }
    }

    fn register(&mut self, index: usize, contents: Contents) {
        let (code, line) = (self.code, self.line());
        let register = &code.registers()[index];
        let input = self
            .branch
            .unwrap_or_default()
            .input
            .bit(index, code.inputs());
        let name = self.named(of_input(code, "u", index), input);
        self.column += INPUT_WIDTH;
        self.sketch
            .label((self.column - 3, line), Anchor::Last, name, Tone::Label);
        self.sketch.add(
            Shape::Arrowhead((self.column - 1, line), Direction::Right),
            tone_of(input),
        );

        // A generator that equals the feedback gives the input itself.
        let is_direct = |output: usize| {
            register.is_recursive() && register.generators[output] == register.feedback
        };
        let mut fed_back = Vec::new();
        if register.is_recursive() {
            self.place(input, false, is_direct);
            self.sketch
                .add(Shape::Adder((self.column + 1, line)), Tone::Label);
            fed_back.push((self.column + 1, false));
            self.column += 2;
        }
        let first_cell: usize = code.registers()[..index].iter().map(Register::memory).sum();
        for delay in 0..=register.memory() {
            let bit = contents.delayed(delay);
            if delay > 0 {
                self.cell(first_cell + delay, bit);
            }
            if register.is_recursive() && delay > 0 {
                if register.feedback.has(delay) {
                    self.tap(self.column + 1, bit);
                    fed_back.push((self.column + 1, bit));
                }
                self.sketch
                    .wire((self.column, line), (self.column + 2, line), tone_of(bit));
                self.column += 2;
            }
            self.place(bit, delay == register.memory(), |output| {
                !is_direct(output) && register.generators[output].has(delay)
            });
        }
        self.feedback(&fed_back);
        self.column += 1;
    }

    fn cell(&mut self, number: usize, bit: bool) {
        let (left, right, line) = (self.column, self.column + self.inside + 1, self.line());
        self.sketch
            .frame((left, line - 1), (right, line + 1), Tone::Prose);
        let (content, tone) = match self.branch {
            Some(_) => (text!("${}$", Value::bit(bit)), tone_of(bit)),
            None if self.inside > 2 => (text!("${}$", indexed("s", number)), Tone::Label),
            None => (text!("$D$"), Tone::Label),
        };
        self.sketch
            .label((left + self.inside / 2, line), Anchor::First, content, tone);
        self.column = right;
    }

    /// The first column is that of the adder into which it leads.
    fn feedback(&mut self, columns: &[(usize, bool)]) {
        let [(adder, _), taps @ ..] = columns else {
            return;
        };
        let (row, line) = (height(self.code) - 1, self.line());
        let mut sum = false;
        for (index, &(column, bit)) in taps.iter().enumerate().rev() {
            self.sketch
                .wire((column, row), (column, line), tone_of(bit));
            if index + 1 < taps.len() {
                self.sketch.add(Shape::Adder((column, row)), Tone::Label);
            }
            sum ^= bit;
            self.sketch
                .wire((column, row), (columns[index].0, row), tone_of(sum));
        }
        self.sketch
            .wire((*adder, row), (*adder, line), tone_of(sum));
        self.sketch.add(
            Shape::Arrowhead((*adder, line + 1), Direction::Up),
            tone_of(sum),
        );
    }

    fn outputs(&mut self) {
        let (end, line) = (self.column + 1, self.line());
        for (output, taps) in std::mem::take(&mut self.taps).into_iter().enumerate() {
            let (row, mut sum) = (self.rail(output), false);
            for (index, &(column, bit)) in taps.iter().enumerate() {
                self.sketch
                    .wire((column, line), (column, row), tone_of(bit));
                if index > 0 {
                    self.sketch.add(Shape::Adder((column, row)), Tone::Label);
                }
                sum ^= bit;
                let next = taps.get(index + 1).map_or(end, |next| next.0);
                self.sketch.wire((column, row), (next, row), tone_of(sum));
            }
            self.sketch
                .add(Shape::Arrowhead((end, row), Direction::Right), tone_of(sum));
            let name = self.named(indexed("v", output + 1), sum);
            self.sketch
                .label((end + 2, row), Anchor::First, name, Tone::Label);
        }
    }
}
