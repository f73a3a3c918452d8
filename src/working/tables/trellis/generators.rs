//! The generators, from the numbers that were typed to polynomials in D.

use crate::algebra::Matrix;
use crate::codes::convolutional::{ConvolutionalCode, Puncturing, Register, Taps};
use crate::notation::taps::{Generators, InputEnd, Writing};
use crate::notation::{Over, subscript};
use crate::working::tables::indexed;
use crate::working::{Column, Exhibit, Form, Listed, Role, Stage, Text, Value, Why, text};

pub const GENERATOR: Role = Role::new("generator of an output");

/// Its subscript gives the input, if there are several, and then the output.
fn name(code: &ConvolutionalCode, input: usize, output: usize) -> String {
    match code.inputs() {
        1 => indexed("g", output + 1),
        _ => indexed("g", input + 1) + &subscript(output + 1),
    }
}

/// A letter with the number of an input, if there are several.
pub(super) fn of_input(code: &ConvolutionalCode, letter: &str, input: usize) -> String {
    if code.inputs() == 1 {
        letter.into()
    } else {
        indexed(letter, input + 1)
    }
}

/// Every generator, and any feedback after those of its input.
pub fn named(code: &ConvolutionalCode) -> Vec<(String, Taps)> {
    let mut named = Vec::new();
    for (input, register) in code.registers().iter().enumerate() {
        let generators = register.generators.iter().enumerate();
        named.extend(generators.map(|(output, &taps)| (name(code, input, output), taps)));
        named.extend(
            register
                .is_recursive()
                .then(|| (of_input(code, "f", input), register.feedback)),
        );
    }
    named
}

pub fn polynomial(taps: Taps) -> Value {
    Value::polynomial(taps.polynomial(), Form::Delay)
}

pub(super) fn exhibit(code: &ConvolutionalCode, input: usize, output: usize) -> Exhibit {
    Exhibit::new(
        GENERATOR.at(input * code.outputs() + output),
        name(code, input, output) + "(D)",
        polynomial(code.registers()[input].generators[output]),
    )
}

pub fn pattern(puncturing: &Puncturing, outputs: usize) -> Value {
    let entry = |output, step| puncturing.kept(step).bit(output, outputs).into();
    Value::Matrix(
        Matrix::from_fn(outputs, puncturing.period(), entry).into(),
        Over::Alphabet,
    )
}

/// G(D), with a semicolon between its rows.
pub fn matrix(code: &ConvolutionalCode) -> Text {
    let bracketed = |taps: Taps| match taps.coefficients().count_ones() {
        0 | 1 => text!("${}$", polynomial(taps)),
        _ => text!("$({})$", polynomial(taps)),
    };
    let row = |register: &Register| {
        let entry = |&taps: &Taps| match register.is_recursive() && !taps.is_zero() {
            false => text!("${}$", polynomial(taps)),
            true if taps == register.feedback => text!("$1$"),
            true => text!("{}$/${}", bracketed(taps), bracketed(register.feedback)),
        };
        let entries = register.generators.iter().map(entry);
        entries.reduce(|all, next| all.then(text!("$, ${}", next)))
    };
    let rows = code.registers().iter().filter_map(row);
    text!(
        "$[${}$]$",
        rows.reduce(|all, next| all.then(text!("$; ${}", next)))
    )
}

/// The encoder that results if every generator is read from the other end.
pub(super) fn reversed(code: &ConvolutionalCode) -> Option<ConvolutionalCode> {
    let reverse = |register: &Register| Register {
        generators: Vec::from_iter(
            register
                .generators
                .iter()
                .map(|own| own.reversed(register.memory() + 1)),
        ),
        feedback: Taps::ONE,
    };
    let registers: Vec<Register> = code.registers().iter().map(reverse).collect();
    let keeps_memory =
        (registers.iter().zip(code.registers())).all(|(a, b)| a.memory() == b.memory());
    (keeps_memory && !code.is_recursive() && code.cells() <= 8)
        .then(|| ConvolutionalCode::new(registers, code.puncturing().clone()))
}

pub fn stage(code: &ConvolutionalCode, typed: &Generators) -> Stage {
    let mut table = Listed::default();
    for (input, row) in typed.rows.iter().enumerate() {
        for (output, generator) in row.generators.iter().chain(&row.feedback).enumerate() {
            let taps = Taps::new(generator.coefficients);
            let (name, sum) = match output < code.outputs() {
                true => (name(code, input, output), format!("Output {}", output + 1)),
                false => (of_input(code, "f", input), "The feedback".into()),
            };
            let is_feedback = output == code.outputs();
            let delays = Value::set(taps.delays().filter(|&delay| !is_feedback || delay > 0));
            let remark = match taps.is_zero() {
                true => text!("{} takes nothing from this register.", sum),
                false => text!(
                    "{} adds up the bits with the delays ${}$, and a delay of $i$ steps gives the term $Dⁱ$.",
                    sum,
                    delays
                ),
            };
            let why = Why::default().remark(remark);
            let why = why.observed(
                "taps",
                format!("{name}(D)"),
                "the sum of Dⁱ over the delays i that are tapped",
                polynomial(taps),
            );
            let number = |text: String| {
                Value::from((typed.writing != Writing::Polynomials).then(|| text!("${}$", text)))
            };
            table.row(
                vec![
                    text!("${}$", name).into(),
                    number(generator.text.clone()),
                    text!("${}$", typed.in_binary(generator, row)).into(),
                    polynomial(taps),
                ],
                why.inviting([super::TAPS_REVERSED.giving(polynomial(taps.reversed(row.places)))]),
            );
        }
    }
    let is_number = typed.writing != Writing::Polynomials;
    let columns = vec![
        Column::new("name", "generator"),
        Column::new("given", if is_number { "given as" } else { "" }),
        Column::new("bits", "in binary"),
        Column::new("taps", "as a polynomial"),
    ];
    let end = if is_number && typed.end == InputEnd::High {
        "first"
    } else {
        "last"
    };
    Stage::new("generators", "Generators", columns, table).with_idea(text!(
        "A generator says which places of the shift register are added up to make one output. The \
         letter $D$ stands for a delay of one step, so the term 1 is the current input and $D²$ is \
         the input of two steps ago. Here the {} bit of a generator taps the current input. Books \
         differ on this, so compare these polynomials with your own.",
        end
    ))
}
