//! What a division settles: a quotient and remainder, a code's being cyclic, a word's membership.

use super::{columns, division};
use crate::algebra::{Field, Polynomial};
use crate::codes::PolynomialCode;
use crate::notation::{Tone, superscript};
use crate::working::{Expression, Layout, Layouts, Listed, Stage, Text, Value, Why, Working, text};

fn named(name: &str, polynomial: &Polynomial) -> Expression {
    Expression::named(name, Value::descending(polynomial.clone()))
}

/// The divisor is not 0.
pub fn division(
    field: &Field,
    dividend: &Polynomial,
    divisor: &Polynomial,
    layouts: Layouts,
) -> Working {
    let mut facts = Listed::default();
    if let Some(division) = dividend.divide(divisor, field) {
        let why = Why::default()
            .remark(text!(
                "The quotient is the sum of the terms that were taken."
            ))
            .cell(
                "value",
                "",
                named("f(x)", dividend).quotient(named("g(x)", divisor)),
            );
        facts.fact(
            text!("quotient"),
            Value::descending(division.quotient.clone()),
            why,
        );
        let rest = named("f(x)", dividend)
            - named("quotient", &division.quotient) * named("g(x)", divisor);
        facts.fact(
            text!("remainder"),
            Value::descending(division.remainder),
            Why::default().cell("value", "", rest),
        );
    }
    let stages = [
        division::stage(field, dividend, divisor, layouts),
        Some(facts.facts("result", "Result")),
    ];
    Working::new(stages.into_iter().flatten().collect())
}

/// The division of xⁿ − 1 by g, which says whether the code is cyclic.
pub fn cyclic_test(code: &PolynomialCode, layouts: Layouts) -> Option<Stage> {
    let unity = Polynomial::unity(code.length(), code.field());
    division::stage(code.field(), &unity, code.generator(), layouts)
}

/// A word is a codeword exactly when g divides it or, in a cyclic code, when h annihilates it.
pub fn membership(code: &PolynomialCode, word: &Polynomial, layouts: Layouts) -> Working {
    let field = code.field();
    let by_product = layouts.has(Layout::Product) && code.length() <= columns::WIDEST;
    let (stage, rule, remainder) = match code.check_polynomial().filter(|_| by_product) {
        Some(check) => {
            let (product, unity) = (
                word.times(check, field),
                Polynomial::unity(code.length(), field),
            );
            let given = text!(
                "$r(x) = {}$ times $h(x) = {}$",
                Value::descending(word.clone()),
                Value::descending(check.clone())
            );
            let rule = named("r(x)·h(x)", &product)
                % named(&format!("x{} − 1", superscript(code.length())), &unity);
            (
                Some(columns::multiplication(field, word, check).given(given)),
                rule,
                product.remainder(&unity, field),
            )
        }
        None => (
            division::stage(field, word, code.generator(), layouts),
            named("r(x)", word) % named("g(x)", code.generator()),
            word.remainder(code.generator(), field),
        ),
    };
    let mut facts = Listed::default();
    facts.fact(
        text!("remainder"),
        Value::descending(remainder.clone()),
        Why::default().cell("value", "", rule),
    );
    let reason = match remainder.is_zero() {
        true => text!("The remainder is 0, so $g(x)$ divides $r(x)$."),
        false => text!(
            "The remainder ${}$ is not 0.",
            Value::descending(remainder.clone())
        ),
    };
    facts.fact(
        text!("verdict"),
        membership_verdict(remainder.is_zero()),
        Why::default().remark(reason),
    );
    Working::new(
        stage
            .into_iter()
            .chain([facts.facts("result", "Result")])
            .collect(),
    )
}

pub fn membership_verdict(is_codeword: bool) -> Text {
    if is_codeword {
        text!("a codeword").toned(Tone::Good)
    } else {
        text!("not a codeword").toned(Tone::Bad)
    }
}
