//! A linear code from its matrix: standard form, the other matrix, encoding and membership.

use std::sync::Arc;

use super::leaders;
use super::reduction::{self, Pivots, symbols};
use crate::algebra::{Element, Matrix, Polynomial};
use crate::codes::LinearCode;
use crate::notation::Over;
use crate::working::tables::polynomials::remainder::membership_verdict;
use crate::working::tables::{counted, indexed};
use crate::working::{
    Column, Expression, Frame, Layout, Layouts, Listed, Stage, Text, Value, Why, Working, text,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Modification {
    Extend,
    Puncture,
    Shorten(usize),
    Dual,
}

/// How a linear code was given.
#[derive(Clone, Debug)]
pub enum Origin {
    Generator(Matrix),
    Check(Matrix),
    Modified(Modification, Arc<LinearCode>),
}

pub fn design(code: &Arc<LinearCode>, origin: &Origin, layouts: Layouts) -> Working {
    let field = code.field();
    let frame = Frame {
        is_transposed: layouts.has(Layout::Columns),
        ..Frame::GENERATOR
    };
    let (generator, check) = (
        Value::basis(code.generator().clone(), frame),
        symbols(code.check()),
    );
    let mut facts = Listed::default();
    let mut stages = Vec::new();
    let mut fact = |label: Text, value: Value, remark: Text| {
        facts.fact(label, value, Why::default().remark(remark))
    };
    let dropped = |given: &Matrix, rank: usize| match given.height() - rank {
        0 => text!(
            "Its {} independent.",
            if rank == 1 {
                "row is".into()
            } else {
                format!("{rank} rows are")
            }
        ),
        count => text!(
            "Its rank is {}: {} became 0.",
            rank,
            counted(count, "dependent row")
        ),
    };
    match origin {
        Origin::Generator(given) => {
            stages.extend(reduction::stage(field, "G", given, Pivots::Left));
            fact(
                text!("reduced"),
                symbols(&Pivots::Left.reduce(given, field)),
                dropped(given, code.dimension()),
            );
            fact(
                text!("$H$"),
                check,
                other_matrix("If $G = [I | A]$ then $H = [−Aᵀ | I]$."),
            );
        }
        Origin::Check(given) => {
            stages.extend(reduction::stage(field, "H", given, Pivots::Right));
            fact(
                text!("reduced"),
                symbols(&Pivots::Right.reduce(given, field)),
                dropped(given, code.check().height()),
            );
            fact(
                text!("$G$"),
                generator,
                other_matrix("If $H = [A | I]$ then $G = [I | −Aᵀ]$."),
            );
        }
        Origin::Modified(modification, inner) => {
            let (for_check, for_generator) = modification.reasons();
            let start = text!(
                "The code to start from has $n = {}$ and $k = {}$.",
                inner.length(),
                inner.dimension()
            );
            fact(text!("old $H$"), symbols(inner.check()), start);
            fact(text!("$H$"), check, for_check);
            fact(
                text!("old $G$"),
                symbols(inner.generator()),
                text!("Its rows are a basis of the code to start from."),
            );
            fact(text!("$G$"), generator, for_generator);
        }
    }
    stages.push(facts.facts("matrices", "Matrices"));
    stages.extend(leaders::for_design(code, layouts));

    let mut facts = Listed::default();
    let (n, checks) = (code.length(), code.check().height());
    facts.fact(
        text!("$n$"),
        n,
        Why::default().remark(text!("The matrices have {}.", counted(n, "column"))),
    );
    let dimension = Expression::named("n", n) - Expression::named("rank H", checks);
    facts.fact(
        text!("$k$"),
        code.dimension(),
        Why::default().cell("value", "k", dimension),
    );
    facts.finds(crate::working::Finding::Dimension);
    stages.push(facts.facts("result", "Result"));
    Working::new(stages)
}

fn other_matrix(rule: &str) -> Text {
    let general = text!(
        " In general each column without a pivot gives a row: 1 in its own place, and minus its \
         entries in the pivots' places."
    );
    Text::compose(rule, Vec::new()).then(general)
}

impl Modification {
    /// How H changes, and how G does.
    fn reasons(self) -> (Text, Text) {
        let eliminate = "If the last column is not zero, clear it with one row and drop that row. \
                         Then drop the column";
        match self {
            Self::Extend => (
                text!(
                    "The old checks ignore the new coordinate. A row of ones says that all the \
                     symbols sum to 0."
                ),
                text!("Each row gets a last entry that makes its sum 0."),
            ),
            Self::Puncture => (
                text!("{}: these checks can do without it.", eliminate),
                text!("Drop the last column, and any row that then depends on the others."),
            ),
            Self::Shorten(places) => (
                text!(
                    "Drop the last {}, where every codeword now has 0.",
                    counted(places, "column")
                ),
                text!("{}, once for each place.", eliminate),
            ),
            Self::Dual => (
                text!("The dual is checked by the rows of the old $G$."),
                text!("The dual is generated by the rows of the old $H$."),
            ),
        }
    }
}

fn vector(entries: &[Element]) -> Value {
    Value::Elements(entries.into(), Over::Alphabet)
}

pub fn encoding(code: &LinearCode, message: &Polynomial) -> Working {
    let mut table = Listed::default();
    let mut sum = vec![Element::ZERO; code.length()];
    for (index, row) in code.generator().rows().iter().enumerate() {
        let symbol = Value::symbol(message.coefficient(index));
        let term = Expression::named(indexed("m", index), symbol.clone())
            * Expression::named(indexed("G", index), vector(row));
        let why = Why::default().cell("sum", "", Expression::named("sum", vector(&sum)) + term);
        code.field()
            .add_scaled(&mut sum, row, message.coefficient(index));
        table.row(vec![symbol, vector(row), vector(&sum)], why);
    }
    let columns = vec![
        Column::new("symbol", "mᵢ"),
        Column::new("row", "row of G"),
        Column::new("sum", "sum so far"),
    ];
    let given = text!("$m = {}$", Value::word(message.clone(), code.dimension()));
    let mut facts = Listed::default();
    let codeword = Value::word(code.encode(message), code.length());
    facts.fact(
        text!("codeword"),
        codeword.clone(),
        Why::default().remark(text!("$c = m·G = {}$", codeword)),
    );
    Working::new(vec![
        Stage::new("rows", "Rows of G", columns, table).given(given),
        facts.facts("result", "Codeword"),
    ])
}

/// H·rᵀ, a row of H at a time.
pub fn syndrome(code: &LinearCode, word: &Polynomial) -> Stage {
    let mut table = Listed::default();
    for (index, (row, entry)) in code
        .check()
        .rows()
        .iter()
        .zip(code.syndrome(word))
        .enumerate()
    {
        let product = |(position, symbol): (usize, Element)| {
            let known = Expression::named(indexed("r", position), Value::symbol(symbol));
            if row[position] == Element::ONE {
                known
            } else {
                Expression::constant(Value::symbol(row[position])) * known
            }
        };
        let terms = (0..row.len())
            .filter(|&position| !row[position].is_zero())
            .map(|position| product((position, word.coefficient(position))));
        let why = Why::default().cell(
            "entry",
            indexed("s", index + 1),
            Expression::Sum(terms.collect()),
        );
        table.row(
            vec![
                Value::word(Polynomial::new(row.clone()), row.len()),
                Value::symbol(entry),
            ],
            why,
        );
    }
    let columns = vec![
        Column::new("row", "row of H"),
        Column::new("entry", "times r"),
    ];
    Stage::new("syndrome", "Syndrome", columns, table)
        .given(text!("$r = {}$", Value::word(word.clone(), code.length())))
}

pub fn membership(code: &LinearCode, word: &Polynomial) -> Working {
    let mut facts = Listed::default();
    let reason = text!(
        "The syndrome is ${}$. Only a codeword's is all 0.",
        vector(&code.syndrome(word))
    );
    facts.fact(
        text!("verdict"),
        membership_verdict(code.contains(word)),
        Why::default().remark(reason),
    );
    Working::new(vec![syndrome(code, word), facts.facts("result", "Result")])
}
