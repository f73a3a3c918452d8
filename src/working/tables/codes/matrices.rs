//! The matrices of a polynomial code, in each of the forms that courses use.

use std::collections::BTreeSet;

use crate::algebra::Matrix;
use crate::algebra::integers::digits;
use crate::codes::{Code, PolynomialCode};
use crate::notation::Over;
use crate::working::tables::{Beta, counted};
use crate::working::{Frame, Layout, Layouts, Listed, Stage, Value, Why, text};

/// A longer code's matrices fit no screen.
const LONGEST: usize = 17;

pub(super) fn stage(
    code: &PolynomialCode,
    zeros: Option<&Code>,
    layouts: Layouts,
) -> Option<Stage> {
    if code.length() > LONGEST || !(1..code.length()).contains(&code.dimension()) {
        return None;
    }
    let mut facts = Listed::default();
    let frame = Frame {
        is_transposed: layouts.has(Layout::Columns),
        ..Frame::GENERATOR
    };
    let line = if frame.is_transposed { "column" } else { "row" };
    let remark = text!(
        "Each {} is a shift of $g(x)$. Every codeword is a combination of these {}.",
        line,
        code.dimension()
    );
    facts.fact(
        text!("$G$: shifts"),
        Value::basis(code.generator_matrix(), frame),
        Why::default().remark(remark),
    );
    let remark = text!(
        "Each {} is the systematic codeword of a message with a single 1: $xⁱ − (xⁱ$ mod $g)$.",
        line
    );
    facts.fact(
        text!("$G$: units"),
        Value::basis(code.systematic_matrix(), frame),
        Why::default().remark(remark),
    );

    let check = code.check_matrix();
    let (remark, frame) = match code.check_polynomial() {
        Some(h) => (
            text!(
                "Each row is a shift of $h(x) = {}$, written backwards.",
                Value::descending(h.clone())
            ),
            Frame::CHECK,
        ),
        None => (
            text!("Column $i$ holds $xⁱ$ mod $g$, so $H·rᵀ$ is $r(x)$ mod $g$."),
            Frame::CHECK,
        ),
    };
    facts.fact(
        text!("$H$"),
        Value::basis(check.clone(), frame),
        Why::default().remark(remark),
    );
    if let Some(code) = zeros {
        by_zeros(&mut facts, code, &check);
    }
    let given = text!("$g(x) = {}$", Value::descending(code.generator().clone()));
    Some(facts.facts("matrices", "Matrices").given(given))
}

fn by_zeros(facts: &mut Listed, code: &Code, by_shifts: &Matrix) {
    let (field, zeros) = (code.field(), code.zeros());
    let mut seen = BTreeSet::new();
    let all = code
        .run()
        .exponents()
        .map(|j| j % zeros.period())
        .chain(zeros.exponents());
    let exponents: Vec<usize> = all
        .filter(|&j| seen.insert(zeros.all_cosets().index_of(j)))
        .collect();
    let powers = Matrix::from_fn(exponents.len(), code.length(), |row, i| {
        code.beta_power((exponents[row] * i) as i64)
    });
    let root = Beta::of(code).name('j');
    let remark = text!(
        "A codeword has $c({}) = 0$, so the powers of ${}$ are a check, for each $j$ in ${}$.",
        root.clone(),
        root,
        Value::set(exponents)
    );
    let remark = remark.then(match code.alphabet().is_whole() {
        true => text!(" This is a Vandermonde matrix."),
        false => text!(" Their conjugates add nothing."),
    });
    let frame = Frame {
        over: Over::Field,
        ..Frame::CHECK
    };
    facts.fact(
        text!("$H$: zeros"),
        Value::basis(powers.clone(), frame),
        Why::default().remark(remark),
    );

    let (prime, degree) = (field.characteristic(), field.degree() as usize);
    let mut second = powers;
    if code.alphabet().order() == prime && degree > 1 {
        second = Matrix::from_fn(second.height() * degree, code.length(), |row, column| {
            let digit = digits(
                second.rows()[row / degree][column].integer(),
                prime,
                degree as u32,
            )
            .nth(row % degree);
            digit
                .and_then(|digit| field.element(digit.into()))
                .unwrap_or_default()
        });
        let remark = text!(
            "Each entry is opened into a column of its {}, lowest first.",
            counted(degree, "digit")
        );
        facts.fact(
            text!("$H$: digits"),
            Value::basis(second.clone(), Frame::CHECK),
            Why::default().remark(remark),
        );
    } else if !code.alphabet().is_whole() {
        return;
    }
    let reduced = second.reduced(field);
    let remark = match reduced == by_shifts.reduced(field) {
        true => {
            text!("Row reduction takes both forms of $H$ to this matrix, so they define one code.")
        }
        false => text!("The two forms of $H$ reduce to different matrices."),
    };
    facts.fact(
        text!("reduced"),
        Value::basis(reduced, Frame::GENERATOR),
        Why::default().remark(remark),
    );
}
