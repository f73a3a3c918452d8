//! Factoring a polynomial, and why it is or is not irreducible, and primitive.

use crate::algebra::factor::{Factoring, OrderOfX};
use crate::algebra::{Element, Polynomial, Subfield};
use crate::notation::{Tone, superscript};
use crate::working::tables::counted;
use crate::working::{Column, Expression, Listed, Stage, Text, Value, Why, Working, text};

/// Up to this q, a quadratic is looked for among all the products of linear polynomials.
const LARGEST_BY_PRODUCTS: u32 = 7;
/// The most factors that are derived one at a time, and the highest degree that is.
const MOST_DERIVED: usize = 256;

pub fn working(
    alphabet: &Subfield,
    polynomial: &Polynomial,
    factoring: &Factoring,
    order: Option<&OrderOfX>,
) -> Working {
    let monic = polynomial.monic(alphabet.field());
    let search = match monic.degree() {
        Some(2) if alphabet.order() <= LARGEST_BY_PRODUCTS => products(alphabet, &monic),
        _ => degrees(alphabet, &monic, factoring),
    };
    let given = || text!("$f(x) = {}$", written(polynomial));
    let mut stages = vec![search.given(given())];
    if factoring.factors.len() > 1 {
        stages.push(factors(alphabet, &monic, &factoring.factors));
    }
    stages.extend(order.map(|order| order_tests(order).given(given())));
    stages.push(result(alphabet, polynomial, factoring, order));
    let outline = vec![stages[0].title, "Factors", "Order of x", "Result"];
    Working::new(stages).with_outline(outline)
}

fn written(polynomial: &Polynomial) -> Value {
    Value::descending(polynomial.clone())
}

fn known(polynomial: &Polynomial) -> Expression {
    Expression::constant(written(polynomial))
}

fn products(alphabet: &Subfield, quadratic: &Polynomial) -> Stage {
    let linear: Vec<Polynomial> = alphabet
        .elements()
        .map(|constant| Polynomial::new(vec![constant, Element::ONE]))
        .collect();
    let mut table = Listed::default();
    for (index, left) in linear.iter().enumerate() {
        for right in &linear[index..] {
            let product = left.times(right, alphabet.field());
            let verdict = (product == *quadratic).then(|| text!("this is $f$").toned(Tone::Good));
            let why = Why::default()
                .remark(text!(
                    "A quadratic that factors is a product of two monic linear polynomials."
                ))
                .cell("product", "", known(left) * known(right));
            table.row(
                vec![
                    text!("${}$", known(left) * known(right)).into(),
                    written(&product),
                    verdict.into(),
                ],
                why,
            );
        }
    }
    let columns = vec![
        Column::new("factors", "factors"),
        Column::new("product", "product"),
        Column::new("verdict", ""),
    ];
    Stage::new("products", "Products", columns, table)
}

fn degrees(alphabet: &Subfield, monic: &Polynomial, factoring: &Factoring) -> Stage {
    let mut table = Listed::default();
    let mut left = monic;
    for (index, round) in factoring.rounds.iter().enumerate() {
        let exponent = format!("{}{}", alphabet.order(), superscript(round.degree));
        let rule = text!(
            "With $j = {}$, $xʲ − x$ is the product of the irreducibles whose degree divides {}. ",
            exponent,
            round.degree
        );
        let found = match round.common.degree().unwrap_or(0) / round.degree {
            0 => text!("It shares none with ${}$.", written(left)),
            count => text!(
                "It shares {} with ${}$: divide out, repeats too.",
                counted(count, "factor"),
                written(left)
            ),
        };
        let mut why = Why::default().remark(rule.then(found));
        if index + 1 == factoring.rounds.len() && round.rest.degree() > Some(0) {
            why = why.remark(text!(
                "What is left has no factor of half its degree or less, so it is irreducible."
            ));
        }
        table.row(
            vec![
                round.degree.into(),
                written(&round.common),
                written(&round.rest),
            ],
            why,
        );
        left = &round.rest;
    }
    let columns = vec![
        Column::new("degree", "degree"),
        Column::new("common", "its factors' product"),
        Column::new("rest", "left"),
    ];
    Stage::new("degrees", "Degrees", columns, table)
}

fn factors(alphabet: &Subfield, monic: &Polynomial, factors: &[Polynomial]) -> Stage {
    let mut table = Listed::default();
    let mut left = monic.clone();
    for factor in factors.iter().take(MOST_DERIVED) {
        let rest = left
            .divide(factor, alphabet.field())
            .map(|division| division.quotient)
            .unwrap_or_default();
        let why = Why::default()
            .remark(text!(
                "${}$ is irreducible, and divides what is left.",
                written(factor)
            ))
            .cell("rest", "left", known(&left).quotient(known(factor)));
        table.row(vec![written(factor), written(&rest)], why);
        left = rest;
    }
    Stage::new(
        "factors",
        "Factors",
        vec![Column::new("factor", "factor"), Column::new("rest", "left")],
        table,
    )
}

fn order_tests(order: &OrderOfX) -> Stage {
    let mut table = Listed::default();
    let units = order.units.to_string();
    for test in &order.tests {
        let verdict = match test.power == Polynomial::one() {
            true => text!("so the order of $x$ is less than {}.", units.clone()),
            false => text!("which is not 1."),
        };
        let why = Why::default()
            .remark(text!(
                "The order of $x$ divides {}. If it is less, it divides {}/r for a prime $r$.",
                units.clone(),
                units.clone()
            ))
            .remark(
                text!(
                    "$x{}$ mod $f$ is ${}$, ",
                    superscript(test.exponent),
                    written(&test.power)
                )
                .then(verdict),
            );
        table.row(
            vec![
                Value::count(test.prime),
                Value::count(test.exponent),
                written(&test.power),
            ],
            why,
        );
    }
    let columns = vec![
        Column::new("prime", "r"),
        Column::new("exponent", format!("j = {units}/r")),
        Column::new("power", "xʲ mod f"),
    ];
    Stage::new("order", "Order of x", columns, table)
}

fn result(
    alphabet: &Subfield,
    polynomial: &Polynomial,
    factoring: &Factoring,
    order: Option<&OrderOfX>,
) -> Stage {
    let mut facts = Listed::default();
    let leading = Some(polynomial.leading())
        .filter(|&leading| leading != Element::ONE || factoring.factors.is_empty());
    let factors = leading
        .map(|leading| Expression::constant(Value::symbol(leading)))
        .into_iter();
    let product = Expression::Product(factors.chain(factoring.factors.iter().map(known)).collect());
    let why = Why::default().aside("f(x)", product.clone(), written(polynomial));
    facts.fact(text!("$f(x)$"), text!("${}$", product), why);

    let count = factoring.factors.len();
    let reason = match count {
        0 => text!("A constant is not counted as irreducible."),
        1 => text!(
            "It is no product of polynomials of lower degree over GF({}).",
            alphabet.order()
        ),
        _ => text!(
            "It has {} irreducible factors over GF({}).",
            count,
            alphabet.order()
        ),
    };
    facts.fact(
        text!("irreducible"),
        Value::Truth(count == 1),
        Why::default().remark(reason),
    );

    let (verdict, reason): (Value, Text) = match (is_primitive(factoring, order), order) {
        (Some(verdict), Some(order)) => (
            Value::Truth(verdict),
            text!(
                "$x$ has order {}, and there are {} non-zero residues.",
                Value::count(order.order),
                Value::count(order.units)
            ),
        ),
        (Some(verdict), None) => (
            Value::Truth(verdict),
            text!("A primitive polynomial is irreducible, and is not $x$."),
        ),
        (None, _) => (
            text!("not decided").into(),
            text!("The test factors $qⁿ − 1$, which is past the limit of 2⁶⁴."),
        ),
    };
    facts.fact(text!("primitive"), verdict, Why::default().remark(reason));
    facts.facts("result", "Result")
}

/// `None` if the order of x could not be found.
pub fn is_primitive(factoring: &Factoring, order: Option<&OrderOfX>) -> Option<bool> {
    match &factoring.factors[..] {
        [only] if *only != Polynomial::x() => order.map(|order| order.order == order.units),
        _ => Some(false),
    }
}
