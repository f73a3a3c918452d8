//! The encoder as a machine: its circuit, its state table, its trellis and its tree.

use std::sync::Arc;

use super::pictures::paths::{Paths, reachable};
use super::pictures::{diagram, encoder, tree};
use super::{STATE_REVERSED, TAPS_REVERSED, generators};
use crate::codes::convolutional::{Branch, ConvolutionalCode, Frame, Register, Tail, Taps};
use crate::notation::{Printer, Tone};
use crate::working::tables::{counted, indexed};
use crate::working::{
    Column, Expression, Listed, Sketch, Slip, Space, Stage, Table, Text, Value, Why, text,
};

const SHIFTED_FIRST: Slip = Slip::new(
    "shifted-first",
    "shifted the register before you worked out the output",
    "The output comes from the new input and the old state. The shift comes after it.",
);

/// The bits that some taps take from one register, under their names.
fn terms(code: &ConvolutionalCode, branch: Branch, input: usize, taps: Taps) -> Vec<Expression> {
    let (register, contents) = (
        &code.registers()[input],
        code.contents(branch.from, branch.input)[input],
    );
    let earlier: usize = code.registers()[..input].iter().map(Register::memory).sum();
    let term = |delay: usize| {
        let name = match delay {
            0 => generators::of_input(code, if register.is_recursive() { "w" } else { "u" }, input),
            _ => indexed("s", earlier + delay),
        };
        Expression::named(name, Value::bit(contents.delayed(delay)))
    };
    taps.delays().map(term).collect()
}

fn output_sum(code: &ConvolutionalCode, branch: Branch, output: usize) -> Expression {
    let of_input = |(input, register): (usize, &Register)| match register.generators[output] {
        taps if register.is_recursive() && taps == register.feedback => {
            vec![input_bit(code, branch, input)]
        }
        taps => terms(code, branch, input, taps),
    };
    let mut sum = Vec::from_iter(code.registers().iter().enumerate().flat_map(of_input));
    sum.extend(
        sum.is_empty()
            .then(|| Expression::constant(Value::bit(false))),
    );
    Expression::Sum(sum)
}

/// The input of a recursive register, plus what is fed back.
fn entering_sum(code: &ConvolutionalCode, branch: Branch, input: usize) -> Expression {
    let mut sum = terms(code, branch, input, code.registers()[input].feedback);
    sum[0] = input_bit(code, branch, input);
    Expression::Sum(sum)
}

fn input_bit(code: &ConvolutionalCode, branch: Branch, input: usize) -> Expression {
    let bit = Value::bit(branch.input.bit(input, code.inputs()));
    Expression::named(generators::of_input(code, "u", input), bit)
}

/// Derives the cells `output` and `next` of a row. `suffix` tells its sums from those of other rows.
pub(super) fn explain(
    code: &ConvolutionalCode,
    branch: Branch,
    suffix: &str,
    has_room: bool,
    mut why: Why,
) -> Why {
    const MOST_LINES: usize = 3;
    let recursive =
        Vec::from_iter((0..code.inputs()).filter(|&own| code.registers()[own].is_recursive()));
    let has_room = has_room && code.outputs() + recursive.len() <= MOST_LINES && code.cells() <= 6;
    let placed = |why: Why| if has_room { why } else { why.pictured() };
    for input in recursive {
        let entering = Value::bit(code.contents(branch.from, branch.input)[input].delayed(0));
        let name = generators::of_input(code, "w", input) + suffix;
        why = placed(why.aside(name, entering_sum(code, branch, input), entering));
    }
    for output in 0..code.outputs() {
        let bit = Value::bit(branch.output.bit(output, code.outputs()));
        why = placed(why.aside(
            indexed("v", output + 1) + suffix,
            output_sum(code, branch, output),
            bit,
        ));
    }
    let shifted = code.output_value(code.branch(branch.to, branch.input).output);
    let reversed =
        generators::reversed(code).map(|own| own.branch(branch.from, branch.input).output);
    why.observed(
        "output",
        format!("v{suffix}"),
        "the sum of the tapped bits, for each output",
        code.output_value(branch.output),
    )
    .inviting(reversed.map(|own| TAPS_REVERSED.giving(code.output_value(own))))
    .inviting([SHIFTED_FIRST.giving(shifted)])
    .observed(
        "next",
        format!("next state{suffix}"),
        "the new bit, and then the old state without its last bit",
        code.state_value(branch.to),
    )
    .inviting([STATE_REVERSED.giving(Value::packed(&branch.to.bits(code.cells()).reversed()))])
}

/// A row for each output, with its equation.
pub fn circuit(code: &Arc<ConvolutionalCode>) -> Stage {
    let mut rows = Listed::default();
    let mut add = |name: String, sum: Expression, remark: Text| {
        rows.fact(
            text!("${}$", name),
            Text::rule(sum),
            Why::default().remark(remark),
        );
    };
    for input in (0..code.inputs()).filter(|&own| code.registers()[own].is_recursive()) {
        let remark = text!(
            "The bit that enters the register is the input plus the cells that the feedback taps."
        );
        add(
            generators::of_input(code, "w", input),
            entering_sum(code, Branch::default(), input),
            remark,
        );
    }
    for output in 0..code.outputs() {
        let remark = text!(
            "Output {} adds up one bit for each term of its generator. The cell $s₁$ holds the newest bit.",
            output + 1
        );
        add(
            indexed("v", output + 1),
            output_sum(code, Branch::default(), output),
            remark,
        );
    }
    let columns = vec![
        Column::new("label", "bit"),
        Column::new("value", "is the sum"),
    ];
    Stage::new("circuit", "Circuit", columns, Circuit(code.clone(), rows)).with_idea(text!(
        "The encoder is a shift register. Each cell delays a bit by one step, and each $⊕$ adds \
         modulo 2. An output is joined to the input if its generator has the term 1, and to the \
         cell $sᵢ$ if it has the term $Dⁱ$. Lines are joined only at a dot or an adder."
    ))
}

struct Circuit(Arc<ConvolutionalCode>, Listed);

impl Table for Circuit {
    fn rows(&self) -> usize {
        self.1.rows()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        self.1.cells(row)
    }

    fn why(&self, row: usize) -> Why {
        self.1.why(row)
    }

    fn picture(&self, _: Option<usize>, _: &Printer, space: Space) -> Sketch {
        encoder::draw(&self.0, None, space)
    }
}

pub fn table(code: &Arc<ConvolutionalCode>) -> Stage {
    let columns = vec![
        Column::new("state", "state"),
        Column::new("input", "input"),
        Column::new("output", "output"),
        Column::new("next", "next state"),
    ];
    Stage::new("states", "State table", columns, Branches(code.clone())).with_idea(text!(
        "All that the encoder remembers is what its cells hold, which is its state. With {} it has \
         {} states. The state and the input together fix the output and the next state, so this \
         table describes the encoder completely. The state diagram has an arrow for each row, \
         labelled input/output.",
        counted(code.cells(), "cell"),
        code.state_count()
    ))
}

struct Branches(Arc<ConvolutionalCode>);

impl Table for Branches {
    fn rows(&self) -> usize {
        self.0.branches().len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let (code, branch) = (&self.0, self.0.branches()[row]);
        vec![
            code.state_value(branch.from),
            code.input_value(branch.input),
            code.output_value(branch.output),
            code.state_value(branch.to),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let (code, branch) = (&self.0, self.0.branches()[row]);
        let (state, input) = (
            code.state_value(branch.from),
            code.input_value(branch.input),
        );
        let remark = text!(
            "In state ${}$, the input ${}$ gives ${}$, and the shift leaves ${}$.",
            state,
            input,
            code.output_value(branch.output),
            code.state_value(branch.to)
        );
        let digits =
            |bits: &[bool]| String::from_iter(bits.iter().map(|&bit| if bit { '1' } else { '0' }));
        let suffix = format!(
            "({},{})",
            digits(&branch.from.bits(code.cells())),
            digits(&branch.input.bits(code.inputs()))
        );
        explain(
            code,
            branch,
            &suffix,
            code.cells() != 3,
            Why::default().remark(remark),
        )
    }

    fn picture(&self, row: Option<usize>, _: &Printer, space: Space) -> Sketch {
        let shown = &self.0.branches()[..row.map_or(0, |row| row + 1)];
        let arrow = |branch| {
            let tone = if shown.last() == Some(&branch) {
                Tone::Strong
            } else {
                Tone::Prose
            };
            shown
                .contains(&branch)
                .then(|| (self.0.label(branch), tone))
        };
        diagram::draw(&self.0, shown.last().map(|last| last.from), arrow, space)
    }

    fn printed_picture(&self, _: &Printer, space: Space) -> Sketch {
        diagram::draw(
            &self.0,
            None,
            |branch| Some((self.0.label(branch), Tone::Prose)),
            space,
        )
    }
}

/// A row for each step, until the trellis repeats itself.
pub fn trellis(code: &Arc<ConvolutionalCode>) -> Stage {
    let table = Unrolled {
        code: code.clone(),
        frame: code.frame(code.memory() + 2, Tail::None),
    };
    let columns = vec![
        Column::new("step", "step"),
        Column::new("branches", "branches"),
        Column::new("reached", "states reached"),
    ];
    Stage::new("trellis", "Trellis", columns, table).with_idea(text!(
        "The trellis is the state diagram drawn once for each step, with time running to the right. \
         A solid line is the input 0, and a dotted line is any other input. Every codeword is a \
         path that starts in the zero state, and every such path is a codeword."
    ))
}

struct Unrolled {
    code: Arc<ConvolutionalCode>,
    frame: Frame,
}

impl Unrolled {
    fn paths(&self, drawn: usize) -> Paths<'_> {
        Paths {
            code: &self.code,
            frame: self.frame,
            drawn,
            marked: &[],
        }
    }
}

impl Table for Unrolled {
    fn rows(&self) -> usize {
        self.frame.steps()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let [before, after] = [row, row + 1].map(|time| reachable(&self.code, self.frame, time));
        let names = after.into_iter().map(|state| self.code.state_value(state));
        vec![
            (row + 1).into(),
            (before.len() * self.code.fan()).into(),
            Value::List(names.collect()),
        ]
    }

    fn why(&self, row: usize) -> Why {
        Why::default().remark(match row {
            0 => text!("The encoder starts in the zero state, and one branch leaves it for each input."),
            _ if row < self.code.memory() => text!("The register is still filling, so only some states have branches."),
            _ => text!("Every state can now be reached, and {} branches enter each. All later steps look like this one.", self.code.fan()),
        })
    }

    fn picture(&self, row: Option<usize>, _: &Printer, space: Space) -> Sketch {
        self.paths(row.map_or(0, |row| row + 1))
            .draw(row.unwrap_or(0), space)
    }

    fn printed_picture(&self, _: &Printer, space: Space) -> Sketch {
        self.paths(self.rows()).printed(space)
    }
}

/// Every message of a few steps, with its path through the tree.
pub fn tree_paths(code: &ConvolutionalCode) -> Vec<Vec<Branch>> {
    let bits = (3 / code.inputs()).max(1) * code.inputs();
    let messages = (0..1 << bits).map(|number| crate::codes::Bits::of_number(number, bits));
    messages
        .map(|message| code.path(&message, Tail::None))
        .collect()
}

pub fn tree(code: &Arc<ConvolutionalCode>) -> Stage {
    let columns = vec![
        Column::new("message", "message"),
        Column::new("codeword", "output"),
        Column::new("route", "states"),
    ];
    let table = Leaves {
        code: code.clone(),
        paths: tree_paths(code),
    };
    Stage::new("tree", "Code tree", columns, table).with_idea(text!(
        "The code tree forks at every step, with a branch for each input, so each message has a \
         path of its own. A branch is labelled input/output. Nodes that have the same state have \
         the same tree growing from them, and merging them gives the trellis."
    ))
}

struct Leaves {
    code: Arc<ConvolutionalCode>,
    paths: Vec<Vec<Branch>>,
}

impl Table for Leaves {
    fn rows(&self) -> usize {
        self.paths.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let (code, path) = (&self.code, &self.paths[row]);
        vec![
            code.message_value(&code.inputs_along(path)),
            code.codeword_value(&code.codeword(path)),
            code.route(path).into(),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let output = self
            .code
            .codeword_value(&self.code.codeword(&self.paths[row]));
        Why::default()
            .remark(text!("Each step of the message picks a branch, and the outputs on those branches are sent."))
            .observed("codeword", "", "the outputs along the path", output)
    }

    fn picture(&self, row: Option<usize>, _: &Printer, space: Space) -> Sketch {
        let space = Space {
            height: space.height.min(self.rows()),
            ..space
        };
        tree::draw(
            &self.code,
            row.map_or(&[], |row| &self.paths[row]),
            false,
            space,
        )
    }
}
