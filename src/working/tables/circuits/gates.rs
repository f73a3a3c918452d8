//! The encoder and the syndrome circuit of a matrix code, with a word traced through them.

use super::gate_drawing;
use super::network::{Network, Output};
use crate::algebra::{Element, Field, Polynomial};
use crate::codes::LinearCode;
use crate::notation::Printer;
use crate::working::tables::linear::code::{
    checked, encoded, encoding_slips, message_exhibit, received_exhibit,
};
use crate::working::tables::linear::{check_exhibit, generator_exhibit, vector};
use crate::working::tables::{counted, indexed};
use crate::working::{
    Column, Exhibit, Expression, Role, Sketch, Space, Stage, Table, Text, Value, Why, Working, text,
};

/// A longer code's circuits fit no page.
pub const LONGEST: usize = 16;

pub fn applies(code: &LinearCode) -> bool {
    code.length() <= LONGEST && (1..code.length()).contains(&code.dimension())
}

impl Network {
    fn stage(self, name: &'static str, title: &'static str) -> Stage {
        let columns = vec![
            Column::new("output", "output"),
            Column::new("equation", "equation"),
            Column::new("value", "value"),
        ];
        Stage::new(name, title, columns, self)
    }
}

impl Table for Network {
    fn rows(&self) -> usize {
        self.outputs.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let output = &self.outputs[row];
        vec![
            output.name.clone().into(),
            Text::rule(self.combination(output)).into(),
            Value::symbol(self.value(output)),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let (output, [line, matrix]) = (&self.outputs[row], self.origin);
        let wiring = match output.taps().count() {
            0 => text!("is all zeros, so this output is always 0."),
            _ if output.copied_input().is_some() => {
                text!("has a single 1, so this output is a plain wire from that input.")
            }
            1 => {
                text!("has one entry that is not 0, so this output is that multiple of its input.")
            }
            count if self.field.order() == 2 => text!(
                "has {} ones, so those inputs are added by {}.",
                count,
                counted(count - 1, "XOR gate")
            ),
            count => text!(
                "has {} entries that are not 0. Multiply each of those inputs by its entry, and add them up.",
                count
            ),
        };
        let why = Why::default().remark(text!("Its {} of ${}$ {}", line, matrix, wiring));
        why.using(output.source)
            .cell("value", "", self.combination(output))
    }

    fn picture(&self, row: Option<usize>, _: &Printer, space: Space) -> Sketch {
        gate_drawing::draw(self, row, space)
    }

    fn printed_picture(&self, printer: &Printer, space: Space) -> Sketch {
        self.picture(self.outputs.len().checked_sub(1), printer, space)
    }
}

fn reading_the_picture(field: &Field) -> Text {
    let adder = if field.order() == 2 {
        "an XOR gate, which adds two bits modulo 2"
    } else {
        "an adder, and a number beside a branch multiplies it"
    };
    text!(
        "In the picture the inputs run down, and a branch to the right takes a copy of one. Each $⊕$ is {}. Wires that cross are not joined.",
        adder
    )
}

pub fn encoder(code: &LinearCode, message: &Polynomial) -> Stage {
    let input = |index: usize| {
        let symbol = message.coefficient(index);
        (
            Expression::in_place("m", Role::MESSAGE, index, Value::symbol(symbol)),
            symbol,
        )
    };
    let output = |(position, factors): (usize, &Vec<Element>)| Output {
        name: Text::rule(Expression::in_place(
            "c",
            Role::CODEWORD,
            position,
            Value::Blank,
        )),
        factors: factors.clone(),
        source: Role::GENERATOR_MATRIX.column(position),
    };
    let network = Network {
        field: code.field().clone(),
        inputs: (0..code.dimension()).map(input).collect(),
        outputs: code
            .generator()
            .transposed()
            .rows()
            .iter()
            .enumerate()
            .map(output)
            .collect(),
        origin: ["column", "G"],
    };
    let stage = network
        .stage("encoder", "Encoder")
        .using(generator_exhibit(code.generator()));
    stage.using(message_exhibit(message, code.dimension())).with_idea(text!(
        "As $c = m·G$, each symbol of the codeword is the message times one column of $G$. So the encoder \
         needs no memory, only a chain of gates for each column. {}",
        reading_the_picture(code.field())
    ))
}

pub fn syndrome_circuit(code: &LinearCode, received: &Polynomial) -> Stage {
    let input = |position: usize| {
        let symbol = received.coefficient(position);
        (
            Expression::in_place("r", Role::WORD, position, Value::symbol(symbol)),
            symbol,
        )
    };
    let output = |(row, factors): (usize, &Vec<Element>)| Output {
        name: text!("${}$", indexed("s", row + 1)),
        factors: factors.clone(),
        source: Role::CHECK_MATRIX.row(row),
    };
    let network = Network {
        field: code.field().clone(),
        inputs: (0..code.length()).map(input).collect(),
        outputs: code.check().rows().iter().enumerate().map(output).collect(),
        origin: ["row", "H"],
    };
    let stage = network
        .stage("syndrome-circuit", "Syndrome circuit")
        .using(check_exhibit(code.check()));
    stage.using(received_exhibit(received, code.length())).with_idea(text!(
        "As $s = H·rᵀ$, each symbol of the syndrome is the received word times one row of $H$, so the circuit \
         has a chain of gates for each row. All its outputs are 0 exactly when $r$ is a codeword. {}",
        reading_the_picture(code.field())
    ))
}

pub fn encoding(code: &LinearCode, message: &Polynomial) -> Working {
    let codeword = Value::word(code.encode(message), code.length());
    let idea = text!(
        "The circuit works out $c = m·G$ a column at a time, so it gives the same codeword as adding rows of $G$ does."
    );
    Working::new(vec![
        encoder(code, message),
        encoded(
            codeword,
            text!("The outputs of the circuit, in order, are the codeword."),
            idea,
            encoding_slips(code, message),
        ),
    ])
}

pub fn membership(code: &LinearCode, received: &Polynomial) -> Working {
    let reason = match code.contains(received) {
        true => text!("Every output of the circuit is 0, so the word is a codeword."),
        false => text!("Not every output of the circuit is 0, so the word is not a codeword."),
    };
    let syndrome = Exhibit::family(Role::SYNDROME, 1, "s", vector(&code.syndrome(received)));
    Working::new(vec![
        syndrome_circuit(code, received),
        checked(code.contains(received), reason).using(syndrome),
    ])
}
