//! Encoding without the circuit: by polynomials in D, or by the generator matrix.

use super::encoded::Encoded;
use super::generators;
use crate::algebra::{Polynomial, Subfield};
use crate::codes::Bits;
use crate::codes::convolutional::Tail;
use crate::working::tables::{counted, indexed};
use crate::working::{Column, Examined, Expression, Form, Listed, Role, Stage, Value, Why, text};

/// The most message bits for which the working is set out in these ways.
pub(super) const LONGEST: usize = 32;

const INPUT: Role = Role::new("input polynomial");

fn delayed(polynomial: Polynomial) -> Value {
    Value::polynomial(polynomial, Form::Delay)
}

/// For an encoder with no feedback.
pub(super) fn products(encoded: &Encoded) -> Stage {
    let (code, field, mut table) = (&encoded.code, Subfield::binary().field(), Listed::default());
    let mut inputs = Vec::new();
    for input in 0..code.inputs() {
        let bits: Bits = encoded
            .message
            .iter()
            .copied()
            .skip(input)
            .step_by(code.inputs())
            .collect();
        let name = generators::of_input(code, "u", input) + "(D)";
        let why = Why::default()
            .remark(text!(
                "The bit that enters after $i$ steps is the coefficient of $Dⁱ$."
            ))
            .using(Role::MESSAGE)
            .observed(
                "polynomial",
                name.clone(),
                "the sum of Dⁱ over the 1s of the message",
                delayed(bits.word()),
            );
        table.row(
            vec![
                text!("${}$", name.clone()).into(),
                delayed(bits.word()),
                Value::packed(&bits),
            ],
            why,
        );
        table.defines("polynomial", INPUT.at(input));
        inputs.push((name, bits.word()));
    }
    let mut exhibits = vec![encoded.message_exhibit()];
    for output in 0..code.outputs() {
        let (mut terms, mut sum) = (Vec::new(), Polynomial::zero());
        for (input, (name, own)) in inputs.iter().enumerate() {
            let generator = generators::exhibit(code, input, output);
            terms.push(
                Expression::named(name, delayed(own.clone())).of(INPUT.at(input))
                    * generator.operand(),
            );
            exhibits.push(generator);
            sum = sum.minus(
                &own.times(
                    &code.registers()[input].generators[output].polynomial(),
                    field,
                ),
                field,
            );
        }
        let remark = match encoded.frame.tail {
            Tail::Zeros => text!(
                "Terms that occur twice cancel. The coefficients are the bits of output {}.",
                output + 1
            ),
            Tail::None => text!(
                "With no tail, only the first {} are sent.",
                counted(encoded.frame.steps(), "coefficient")
            ),
        };
        let name = indexed("v", output + 1) + "(D)";
        let formula = if terms.len() == 1 {
            terms.remove(0)
        } else {
            Expression::Sum(terms)
        };
        let why = Why::default()
            .remark(remark)
            .cell("polynomial", name.clone(), formula);
        let bits = Bits::of_word(&sum, encoded.frame.steps());
        table.row(
            vec![
                text!("${}$", name).into(),
                delayed(sum),
                Value::packed(&bits),
            ],
            why,
        );
    }
    let columns = vec![
        Column::new("name", "sequence"),
        Column::new("polynomial", "as a polynomial"),
        Column::new("bits", "as bits"),
    ];
    let stage = Stage::new("products", "Polynomials", columns, table).with_idea(text!(
        "Multiplying by $D$ delays a sequence by one step. An output adds up delayed copies of the \
         input, one for each term of its generator, so it is the product $u(D)·g(D)$. This \
         convolution gives the code its name. The codeword takes one bit from each product in turn."
    ));
    exhibits.into_iter().fold(stage, Stage::using)
}

pub(super) fn rows(encoded: &Encoded) -> Stage {
    let (code, tail, mut table) = (&encoded.code, encoded.frame.tail, Listed::default());
    let mut sum = Bits::zeros(code.puncturing().length(encoded.frame.steps()));
    for (place, &bit) in encoded.message.iter().enumerate() {
        let unit: Bits = (0..encoded.message.len()).map(|own| own == place).collect();
        let row = code.encode(&unit, tail);
        let origin = match place / code.inputs() {
            _ if code.is_punctured() || code.is_recursive() => {
                text!("This row is the codeword of a single 1 in this place of the message.")
            }
            0 => text!(
                "This row is the encoder's response to a single 1, which is the generators interleaved."
            ),
            _ => text!("This row is the one for the step before, moved one step to the right."),
        };
        if bit {
            sum = &sum ^ &row;
        }
        let effect = if bit {
            " The message bit is 1, so the row is added."
        } else {
            " The message bit is 0, so the sum stays as it is."
        };
        let why = Why::default()
            .remark(origin.then(text!("{}", effect)))
            .using(Role::MESSAGE.entry(place));
        let why = why.observed(
            "sum",
            format!("sum {}", place + 1),
            "the sum of the rows whose message bit is 1",
            code.codeword_value(&sum),
        );
        table.row(
            vec![
                Value::bit(bit),
                code.codeword_value(&row),
                code.codeword_value(&sum),
            ],
            why,
        );
    }
    let columns = vec![
        Column::new("bit", "u"),
        Column::new("row", "row of G"),
        Column::new("sum", "sum so far"),
    ];
    Stage::new("matrix", "Generator matrix", columns, table)
        .using(encoded.message_exhibit())
        .examining(Examined::last("sum", "u·G"))
        .with_idea(text!(
            "The encoder is linear, so the codeword is $u·G$, where each row of $G$ is the codeword \
             of a message with a single 1. The encoder does the same at every step, so the rows \
             are copies of each other that move to the right, and $G$ is as long as the message needs."
        ))
}
