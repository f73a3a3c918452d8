//! The test for a catastrophic encoder: the generators' common factor, and the loop that it causes.

use std::sync::Arc;

use super::pictures::diagram;
use crate::algebra::{Polynomial, Subfield};
use crate::codes::convolutional::ConvolutionalCode;
use crate::codes::convolutional::catastrophic::{Step, minors};
use crate::notation::{Printer, Tone, subscript};
use crate::working::{Column, Form, Listed, Sketch, Space, Stage, Table, Value, Why, text};

pub fn common_factor(code: &ConvolutionalCode) -> Stage {
    let (field, mut table, mut gcd) = (
        Subfield::binary().field(),
        Listed::default(),
        Polynomial::zero(),
    );
    let delayed = |polynomial: &Polynomial| Value::polynomial(polynomial.clone(), Form::Delay);
    for minor in minors(code.registers()) {
        let numbers = String::from_iter(minor.columns.iter().map(|column| subscript(column + 1)));
        let name = format!("{}{numbers}", if code.inputs() == 1 { "g" } else { "Δ" });
        let next = gcd.gcd(&minor.determinant, field);
        let cofactor =
            |own: &Polynomial| own.divide(&next, field).map(|own| delayed(&own.quotient));
        let remark = match next.degree() {
            _ if gcd.is_zero() => {
                text!("This is the first polynomial, so it is the greatest common divisor so far.")
            }
            Some(1..) => text!(
                "Euclid's algorithm gives ${}$, which leaves the factors ${}$ and ${}$.",
                delayed(&next),
                cofactor(&gcd),
                cofactor(&minor.determinant)
            ),
            _ => text!(
                "Euclid's algorithm shows that ${}$ and ${}$ have no common factor.",
                delayed(&gcd),
                delayed(&minor.determinant)
            ),
        };
        let mut why = Why::default().remark(remark);
        if !gcd.is_zero() {
            why = why.observed(
                "gcd",
                "gcd",
                "the greatest common divisor so far",
                delayed(&next),
            );
        }
        table.row(
            vec![
                text!("${}$", name).into(),
                delayed(&minor.determinant),
                delayed(&next),
            ],
            why,
        );
        gcd = next;
    }
    let columns = vec![
        Column::new(
            "name",
            if code.inputs() == 1 {
                "generator"
            } else {
                "minor of G"
            },
        ),
        Column::new("polynomial", "polynomial"),
        Column::new("gcd", "gcd so far"),
    ];
    Stage::new("common-factor", "Common factor", columns, table).with_idea(text!(
        "If the generators share a factor $p(D)$ that is not a power of $D$, then the input \
         $1/p(D)$ has infinitely many 1s, and yet its codeword has only a few. A few channel errors \
         can turn the zero word into that codeword, and then the decoded message is wrong for ever. \
         With several inputs, the same test is made on the $k×k$ minors of $G(D)$."
    ))
}

pub fn silent_loop(code: &Arc<ConvolutionalCode>, steps: Vec<Step>) -> Stage {
    let columns = vec![
        Column::new("state", "state"),
        Column::new("input", "input"),
        Column::new("sent", "sent"),
        Column::new("next", "next state"),
    ];
    Stage::new(
        "loop",
        "Loop of weight 0",
        columns,
        Loop(code.clone(), steps),
    )
    .with_idea(text!(
        "An encoder is catastrophic exactly when its state diagram has a loop that takes 1s in and \
         sends only 0s. A decoder that strays onto the loop cannot tell it from the zero state, so \
         it may stay there and go on making errors."
    ))
}

struct Loop(Arc<ConvolutionalCode>, Vec<Step>);

impl Table for Loop {
    fn rows(&self) -> usize {
        self.1.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let (code, Step { branch, phase }) = (&self.0, self.1[row]);
        vec![
            code.state_value(branch.from),
            code.input_value(branch.input),
            code.sent_value(branch.output, phase),
            code.state_value(branch.to),
        ]
    }

    fn why(&self, row: usize) -> Why {
        Why::default().remark(match row + 1 == self.rows() {
            true => text!("This closes the loop, which the encoder can go round for ever while it sends only 0s."),
            false => text!("This branch sends no 1s."),
        })
    }

    fn picture(&self, row: Option<usize>, _: &Printer, space: Space) -> Sketch {
        let taken = &self.1[..row.map_or(0, |row| row + 1)];
        let arrow = |branch| {
            let is_taken = taken.iter().any(|step| step.branch == branch);
            Some((
                self.0.label(branch),
                if is_taken { Tone::Strong } else { Tone::Faint },
            ))
        };
        diagram::draw(
            &self.0,
            taken.last().map(|step| step.branch.to),
            arrow,
            space,
        )
    }

    fn printed_picture(&self, printer: &Printer, space: Space) -> Sketch {
        self.picture(Some(self.rows() - 1), printer, space)
    }
}
