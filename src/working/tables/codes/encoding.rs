//! Encoding a message in a polynomial code.

use crate::algebra::{Element, Field, Polynomial};
use crate::codes::{Encoding, PolynomialCode};
use crate::notation::superscript;
use crate::working::tables::counted;
use crate::working::tables::polynomials::Named;
use crate::working::tables::polynomials::division::{self, MAX_COEFFICIENTS};
use crate::working::{
    Column, Expression, Layouts, Listed, Role, Slip, Stage, Symbol, Table, Text, Value, Why,
    Working, text,
};

const SHIFTED: Role = Role::new("shifted message");
const PARITY: Role = Role::new("remainder of the shifted message");
/// These two are numbered by their rows.
const COPY: Role = Role::new("term times the generator");
const SUM: Role = Role::new("sum of the copies so far");

const NO_SHIFT: Slip = Slip::new(
    "no-shift",
    "divided m(x) itself by g(x)",
    "First multiply it by xⁿ⁻ᵏ, to make room for the check symbols.",
);
const SHIFT_BY_DIMENSION: Slip = Slip::new(
    "shift-miscounted",
    "shifted the message by k places",
    "The shift is by n − k places, the degree of g(x).",
);
const PRODUCT_ENCODING: Slip = Slip::new(
    "product-encoding",
    "multiplied m(x) by g(x)",
    "That gives a codeword, but not the systematic one, which shows the message.",
);
const ORDER_REVERSED: Slip = Slip::new(
    "word-reversed",
    "read the message and wrote the codeword from the other end",
    "Books differ on the end at which the lowest power of x stands, and the question says which.",
);
const MESSAGE_REVERSED: Slip = Slip::new(
    "word-reversed",
    "read the message from the other end",
    "The question says at which end the lowest power of x stands.",
);

pub fn working(
    code: &PolynomialCode,
    message: &Polynomial,
    encoding: Encoding,
    layouts: Layouts,
) -> Working {
    let codeword = encoding.encode(code, message);
    let message = Named::new(Role::MESSAGE, "m(x)", message);
    Working::new(match encoding {
        Encoding::Product => by_product(code, &message, codeword),
        Encoding::Systematic | Encoding::Values => systematic(code, &message, codeword, layouts),
    })
}

/// How the message's symbols become a polynomial.
fn reading(code: &PolynomialCode, message: &Named) -> Text {
    let symbols = Value::word(message.polynomial.clone(), code.dimension());
    text!(
        "The message ${}$ gives the coefficients of $m(x)$.",
        symbols
    )
}

fn by_product(code: &PolynomialCode, message: &Named, codeword: Polynomial) -> Vec<Stage> {
    let generator = Named::generator(code);
    let why = Why::default()
        .remark(text!(
            "The product is a multiple of $g(x)$, so it is a codeword."
        ))
        .cell("value", "c(x)", message.operand() * generator.operand());
    let idea = text!(
        "Different messages give different multiples of $g(x)$, so the receiver can recover \
         $m(x)$ by dividing the codeword by $g(x)$. This encoding is not systematic: the message \
         need not appear among the codeword's symbols. Systematic encoding gives the same set of \
         codewords, but pairs them with the messages in another way."
    );
    let answer = answer(Listed::default(), code, codeword, why)
        .using(message.exhibit())
        .using(generator.exhibit())
        .with_idea(idea);
    multiplication(code, message)
        .into_iter()
        .chain([answer])
        .collect()
}

fn systematic(
    code: &PolynomialCode,
    message: &Named,
    codeword: Polynomial,
    layouts: Layouts,
) -> Vec<Stage> {
    let (field, places, generator) = (code.field(), code.redundancy(), Named::generator(code));
    let name = format!("x{}·m(x)", superscript(places));
    let shifted = Named::new(SHIFTED, name, &message.polynomial.shifted(places));
    let mut stages = vec![shift(code, message, &shifted)];
    let purpose = text!(
        "A codeword must be a multiple of $g(x)$, so we find the remainder by which the shifted \
         message misses being one."
    );
    stages.extend(division::stage(
        field,
        [&shifted, &generator],
        layouts,
        purpose,
    ));

    let parity = Named::new(PARITY, "p(x)", &shifted.polynomial.minus(&codeword, field));
    let backwards = message
        .polynomial
        .padded(code.dimension())
        .into_iter()
        .rev();
    let reversed = Polynomial::new(backwards.collect()).shifted(places);
    let backwards = Expression::constant(&reversed);
    let backwards_parity = backwards.clone() % generator.operand();
    let mut mirrored = reversed
        .minus(&reversed.remainder(code.generator(), field), field)
        .padded(code.length());
    mirrored.reverse();
    let overshifted = Expression::x(code.dimension()) * message.operand();
    let mut facts = Listed::default();
    let why = Why::default()
        .remark(text!(
            "The remainder has no term of degree {} or more, so it fits in the places that the \
             shift left free.",
            places
        ))
        .cell("value", "p(x)", shifted.operand() % generator.operand())
        .inviting([
            NO_SHIFT.by(message.operand() % generator.operand()),
            MESSAGE_REVERSED.by(backwards_parity.clone()),
            SHIFT_BY_DIMENSION.by(overshifted % generator.operand()),
        ]);
    facts.fact(text!("remainder $p(x)$"), parity.value(), why);
    facts.defines("value", PARITY);
    let why = Why::default()
        .remark(text!(
            "Subtracting the remainder leaves a multiple of $g(x)$, which is a codeword."
        ))
        .cell("value", "c(x)", shifted.operand() - parity.operand())
        .inviting([
            PRODUCT_ENCODING.by(message.operand() * generator.operand()),
            MESSAGE_REVERSED.by(backwards - backwards_parity),
            ORDER_REVERSED.giving(&Polynomial::new(mirrored)),
        ]);
    let mut idea = text!(
        "The division gives ${} = q(x)·g(x) + p(x)$, so subtracting $p(x)$ leaves the codeword \
         $q(x)·g(x)$. The remainder changes only the places below $x{}$, which hold the check \
         symbols. The message stands unchanged above them, and the receiver can read it off.",
        shifted.name.as_str(),
        superscript(places)
    );
    if field.characteristic() == 2 {
        idea = idea.then(text!(" In this field, subtracting is the same as adding."));
    }
    let answer = answer(facts, code, codeword, why).with_idea(idea);
    stages.push(answer.using(shifted.exhibit()).using(generator.exhibit()));
    stages
}

fn shift(code: &PolynomialCode, message: &Named, shifted: &Named) -> Stage {
    let places = code.redundancy();
    let mut facts = Listed::default();
    let why = Why::default()
        .remark(text!(
            "Multiplying by $x{}$ moves the message to the highest places, and leaves room for {}.",
            superscript(places),
            counted(places, "check symbol")
        ))
        .cell("value", "", Expression::x(places) * message.operand());
    facts.fact(text!("${}$", shifted.name.as_str()), shifted.value(), why);
    facts.defines("value", SHIFTED);
    let idea = text!(
        "In systematic encoding, the message appears unchanged in the codeword. Here it takes \
         the top {} of the {} places. The generator has degree {}, and that is the number of \
         places left for check symbols. They will be chosen to make the whole word a multiple of \
         $g(x)$.",
        code.dimension(),
        code.length(),
        places
    );
    facts
        .facts("message", "Shift")
        .using(message.exhibit())
        .given(reading(code, message))
        .with_idea(idea)
}

/// The codeword as a polynomial, which `why` derives, and then as symbols.
fn answer(mut facts: Listed, code: &PolynomialCode, codeword: Polynomial, why: Why) -> Stage {
    facts.fact(text!("$c(x)$"), Value::descending(codeword.clone()), why);
    facts.defines("value", Role::CODEWORD);
    let remark = text!(
        "The codeword lists the {} of $c(x)$, with a 0 for each missing power.",
        counted(code.length(), "coefficient")
    );
    let why = Why::default().using(Role::CODEWORD).remark(remark);
    facts.fact(text!("codeword"), Value::word(codeword, code.length()), why);
    facts.facts("result", "Answer")
}

/// `None` if the table would be too large.
fn multiplication(code: &PolynomialCode, message: &Named) -> Option<Stage> {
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
        generator: Named::generator(code),
        terms: message.polynomial.terms().rev().collect(),
    };
    let idea = text!(
        "The codewords are the multiples of $g(x)$ of degree below {}, so the simplest encoding \
         is $c(x) = m(x)·g(x)$. Each term of $m(x)$ contributes a shifted multiple of $g(x)$, and \
         the codeword is their sum. This is the same as multiplying the message by the generator \
         matrix whose rows are the shifts of $g(x)$.",
        code.length()
    );
    let stage = Stage::new("multiplication", "Multiplication", columns, table)
        .using(message.exhibit())
        .using(Named::generator(code).exhibit());
    Some(stage.given(reading(code, message)).with_idea(idea))
}

struct Multiplication {
    field: Field,
    generator: Named,
    terms: Vec<(usize, Element)>,
}

impl Multiplication {
    fn part(&self, rows: std::ops::Range<usize>) -> Polynomial {
        Polynomial::from_terms(self.terms[rows].iter().copied())
    }

    fn product(&self, rows: std::ops::Range<usize>) -> Value {
        Value::descending(
            self.part(rows)
                .times(&self.generator.polynomial, &self.field),
        )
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
        let term = Value::descending(self.part(row..row + 1));
        let remark = match row {
            0 => text!("Start with the leading term of $m(x)$, and multiply $g(x)$ by it."),
            _ => text!(
                "Multiply $g(x)$ by the next term of $m(x)$, which is ${}$, and add the result \
                 to the sum.",
                term.clone()
            ),
        };
        let why = Why::default()
            .using(Role::MESSAGE.entry(self.terms[row].0))
            .remark(remark)
            .cell(
                "product",
                "",
                Expression::constant(term) * self.generator.operand(),
            );
        if row == 0 {
            return why;
        }
        let before = Expression::constant(self.product(0..row)).of(SUM.at(row - 1));
        let added = Expression::constant(self.product(row..row + 1)).of(COPY.at(row));
        why.cell("sum", "sum", before + added)
    }

    fn symbols(&self, row: usize) -> Vec<(Symbol, &'static str)> {
        vec![(COPY.at(row), "product"), (SUM.at(row), "sum")]
    }
}
