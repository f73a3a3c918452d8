//! Encoding a message in a polynomial code.

use crate::algebra::{Element, Field, Polynomial};
use crate::codes::{Encoding, PolynomialCode};
use crate::notation::superscript;
use crate::working::tables::counted;
use crate::working::tables::polynomials::division::{self, MAX_COEFFICIENTS};
use crate::working::{
    Column, Expression, Layouts, Listed, Stage, Table, Value, Why, Working, text,
};

pub fn working(
    code: &PolynomialCode,
    message: &Polynomial,
    encoding: Encoding,
    layouts: Layouts,
) -> Working {
    let field = code.field();
    let codeword = encoding.encode(code, message);
    let known_message = || Expression::named("m(x)", Value::descending(message.clone()));
    let mut start = Listed::default();
    let mut end = Listed::default();
    let written = Value::descending(message.clone());
    let symbols = Value::word(message.clone(), code.dimension());
    let remark = text!(
        "The symbols ${}$ are the coefficients of $m(x) = {}$.",
        symbols,
        written.clone()
    );
    start.fact(text!("$m(x)$"), written, Why::default().remark(remark));

    let (middle, rule) = match encoding {
        Encoding::Product => (
            multiplication(code, message),
            known_message() * generator(code),
        ),
        Encoding::Systematic => {
            let places = code.redundancy();
            let shifted = message.shifted(places);
            let name = format!("x{}·m(x)", superscript(places));
            let why = Why::default()
                .remark(text!(
                    "Move the message to the top, leaving room for {}.",
                    counted(places, "check symbol")
                ))
                .cell("value", "", Expression::x(places) * known_message());
            start.fact(
                text!("${}$", name.clone()),
                Value::descending(shifted.clone()),
                why,
            );

            let remainder = Value::descending(shifted.minus(&codeword, field));
            let dividend = Expression::named(name, Value::descending(shifted.clone()));
            let why = Why::default().cell("value", "p(x)", dividend.clone() % generator(code));
            end.fact(text!("$p(x)$"), remainder.clone(), why);
            let rule = dividend - Expression::named("p(x)", remainder);
            (
                division::stage(field, &shifted, code.generator(), layouts),
                rule,
            )
        }
    };
    let why = Why::default()
        .remark(text!("A codeword is a multiple of $g(x)$."))
        .cell("value", "c(x)", rule);
    end.fact(text!("$c(x)$"), Value::descending(codeword.clone()), why);
    let word = Value::word(codeword, code.length());
    let remark = text!(
        "The {} coefficients of $c(x)$ are ${}$.",
        code.length(),
        word.clone()
    );
    end.fact(text!("codeword"), word, Why::default().remark(remark));

    let stages = [
        Some(start.facts("message", "Message")),
        middle,
        Some(end.facts("result", "Codeword")),
    ];
    Working::new(stages.into_iter().flatten().collect())
}

pub fn generator(code: &PolynomialCode) -> Expression {
    Expression::named("g(x)", Value::descending(code.generator().clone()))
}

/// `None` if the table would be too large.
fn multiplication(code: &PolynomialCode, message: &Polynomial) -> Option<Stage> {
    if code.dimension() * code.redundancy() > MAX_COEFFICIENTS {
        return None;
    }
    let columns = vec![
        Column::new("term", "term of m"),
        Column::new("product", "times g(x)"),
        Column::new("sum", "sum so far"),
    ];
    let table = Multiplication {
        field: code.field().clone(),
        generator: code.generator().clone(),
        terms: message.terms().rev().collect(),
    };
    let stage = Stage::new("multiplication", "Multiplication", columns, table);
    Some(stage.given(text!(
        "$g(x) = {}$",
        Value::descending(code.generator().clone())
    )))
}

struct Multiplication {
    field: Field,
    generator: Polynomial,
    terms: Vec<(usize, Element)>,
}

impl Multiplication {
    fn part(&self, rows: std::ops::Range<usize>) -> Polynomial {
        Polynomial::from_terms(self.terms[rows].iter().copied())
    }

    fn product(&self, rows: std::ops::Range<usize>) -> Value {
        Value::descending(self.part(rows).times(&self.generator, &self.field))
    }
}

impl Table for Multiplication {
    fn rows(&self) -> usize {
        self.terms.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        vec![
            Value::descending(self.part(row..row + 1)),
            self.product(row..row + 1),
            self.product(0..row + 1),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let term = Expression::constant(Value::descending(self.part(row..row + 1)));
        let generator = Expression::named("g(x)", Value::descending(self.generator.clone()));
        let why = Why::default().cell("product", "", term * generator);
        if row == 0 {
            return why;
        }
        let [before, added] =
            [0..row, row..row + 1].map(|rows| Expression::constant(self.product(rows)));
        why.cell("sum", "sum", before + added)
    }
}
