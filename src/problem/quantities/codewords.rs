//! Every codeword, with its message and its weight.

use std::sync::Arc;

use super::generator_matrix;
use super::prelude::*;
use super::size::count;
use crate::algebra::{Element, Polynomial};
use crate::codes::LinearCode;
use crate::problem::Effort;
use crate::working::Table;
use crate::working::tables::linear::{combination, generator_exhibit, word};

/// The most symbols in a list.
const MOST_SYMBOLS: u64 = 1 << 20;

pub const QUANTITY: Quantity = Quantity {
    key: "codewords",
    synonyms: &[
        "words",
        "code words",
        "all codewords",
        "list",
        "codebook",
        "code vectors",
    ],
    request: Request::Find("all its codewords"),
    meaning: "The codewords of a linear code are all the combinations of the rows of $G$, one for each message.",
    needs: &[Need::that(effort)],
    value: |study| {
        Some(Value::List(ascending(study)?.iter().map(|own| word(own)).collect()).unordered())
    },
    stages,
    conclusion,
};

fn effort(study: &Study) -> Result<Effort, String> {
    if study.code.listed().is_some() {
        return Ok(Effort::Instant);
    }
    let effort = (Need::MATRICES.effort)(study)?;
    match count(study).and_then(|count| count.checked_mul(study.code.length() as u64)) {
        Some(..=0x1_0000) => Ok(effort),
        Some(..=MOST_SYMBOLS) => Ok(Effort::Long),
        _ => Err(
            "would be past the limit of 2²⁰ symbols in a list; `size` and `weights` count them"
                .into(),
        ),
    }
}

/// In the order of their symbols' numbers, from position 0.
fn ascending(study: &Study) -> Option<Vec<Vec<Element>>> {
    let mut words = match study.code.listed() {
        Some(list) => list.words().to_vec(),
        None => {
            let code = study.matrices()?;
            let codeword = |number| {
                code.encode(&code.numbered_message(number))
                    .padded(code.length())
            };
            (0..count(study)?).map(codeword).collect()
        }
    };
    let alphabet = study.code.alphabet();
    words.sort_by_cached_key(|word| {
        word.iter()
            .map(|&symbol| alphabet.symbol(symbol))
            .collect::<Vec<_>>()
    });
    Some(words)
}

fn stages(plan: &mut Plan) {
    if plan.study.code.listed().is_some() {
        return;
    }
    plan.need(&generator_matrix::QUANTITY);
    plan.add(|study| {
        let (code, count) = (study.matrices()?, count(study)?);
        let columns = vec![Column::new("message", "message"), Column::new("codeword", "codeword"), Column::new("weight", "weight")];
        let idea = text!(
            "Each message $m$ gives the codeword $m·G$, which is the combination of the rows of $G$ \
             that has the symbols of $m$ for its coefficients. The rows are independent, so no two \
             messages give the same word. Counting through the messages therefore lists every \
             codeword once. The weight of a word is its number of non-zero symbols."
        );
        let generator = generator_exhibit(code.generator());
        let table = Codewords { code, count: count as usize };
        Some([Stage::new("codewords", "Codewords", columns, table).using(generator).with_idea(idea)])
    });
}

struct Codewords {
    code: Arc<LinearCode>,
    count: usize,
}

impl Codewords {
    fn message_and_codeword(&self, row: usize) -> (Polynomial, Polynomial) {
        let message = self.code.numbered_message(row as u64);
        let codeword = self.code.encode(&message);
        (message, codeword)
    }
}

impl Table for Codewords {
    fn rows(&self) -> usize {
        self.count
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let (message, codeword) = self.message_and_codeword(row);
        let weight = codeword.weight().into();
        vec![
            Value::word(message, self.code.dimension()),
            Value::word(codeword, self.code.length()),
            weight,
        ]
    }

    fn why(&self, row: usize) -> Why {
        let (message, _) = self.message_and_codeword(row);
        let remark = match (message.weight(), self.code.alphabet().order()) {
            (0, _) => {
                return Why::default().remark(text!(
                    "The zero message takes none of the rows, so it gives the zero word."
                ));
            }
            (1, 2) => text!("The message has a single 1, so its codeword is that row of $G$."),
            (_, 2) => text!("Add the rows of $G$ in whose places the message has a 1."),
            _ => text!("Multiply each row of $G$ by its symbol of the message, and add."),
        };
        let part = |index: usize| {
            (
                word(&self.code.generator().rows()[index]),
                Role::GENERATOR_MATRIX.row(index),
            )
        };
        Why::default()
            .remark(remark)
            .cell("codeword", "c", combination(&message, part))
    }
}

fn conclusion(plan: &Plan) -> Option<Conclusion> {
    let words = ascending(plan.study)?;
    let reason = match words.len() {
        1 => text!("The code has only this one word."),
        count => text!("These are all {} codewords.", count),
    };
    let listed = |words: &[Vec<Element>]| Value::List(words.iter().map(|own| word(own)).collect());
    let slips = super::mislisting::lists(plan.study).into_iter();
    let slips = slips.map(|(slip, words)| slip.giving(listed(&words).unordered()));
    let conclusion = Conclusion::new(text!("codewords"), listed(&words), reason);
    Some(conclusion.stated("codewords", slips))
}
