//! A Reed–Muller code by the (u, u+v) construction.

use crate::codes::bounds::sphere_terms;
use crate::codes::reed_muller::{Monomial, ReedMuller};
use crate::working::expression::Binary;
use crate::working::tables::indexed;
use crate::working::{Column, Expression, Finding, Listed, Stage, Value, Why, text};

/// x₁ is the lowest bit of a coordinate.
pub fn name(monomial: Monomial) -> String {
    let variables = (0..usize::BITS).filter(|bit| monomial.0 >> bit & 1 == 1);
    let product: String = variables.map(|bit| indexed("x", bit + 1)).collect();
    if product.is_empty() {
        "1".into()
    } else {
        product
    }
}

fn title(code: ReedMuller) -> String {
    format!("RM({},{})", code.order, code.variables)
}

pub fn design(code: ReedMuller) -> Vec<Stage> {
    vec![construction(code), generator(code), parameters(code)]
}

fn construction(code: ReedMuller) -> Stage {
    let mut steps = Listed::default();
    for variables in code.variables.min(1)..=code.variables {
        let least = code.order.saturating_sub(code.variables - variables);
        for order in least..=code.order.min(variables) {
            step(&mut steps, ReedMuller { order, variables });
        }
    }
    let columns = ["code", "n", "k", "d"].map(|key| Column::new(key, key));
    Stage::new("construction", "(u, u+v)", columns.into(), steps)
}

fn generator(code: ReedMuller) -> Stage {
    let (mut rows, half) = (Listed::default(), code.length() / 2);
    let last = name(Monomial(half));
    for monomial in code.monomials() {
        let (own, last) = (name(monomial), last.as_str());
        let lower = Value::word(Monomial(monomial.0 & !half).values(half), half);
        let halves = match monomial.0 & half {
            0 => text!(
                "Without ${}$ it repeats, as $(u, u)$ with $u = {}$.",
                last,
                lower
            ),
            _ => text!("With ${}$ it is $(0, v)$, with $v = {}$.", last, lower),
        };
        let rule = text!(
            "Place $i$ holds the value of ${}$ at the bits of $i$. ",
            own.as_str()
        );
        let values = Value::word(monomial.values(code.length()), code.length());
        rows.fact(
            text!("${}$", own),
            values,
            Why::default().remark(rule.then(halves)),
        );
    }
    rows.facts("generator", "Rows of G")
}

fn parameters(code: ReedMuller) -> Stage {
    let ReedMuller { order, variables } = code;
    let mut facts = Listed::default();
    let two_to = |exponent: usize| Expression::constant(2_usize).power(exponent as i64);
    let why = Why::default().remark(text!("There is a place for each value of the $m$ bits."));
    facts.fact(
        text!("$n$"),
        code.length(),
        why.cell("value", "n", two_to(variables)),
    );

    let choices = sphere_terms(variables, order + 1, 2)
        .into_iter()
        .enumerate();
    let term = |(degree, count)| {
        Expression::named(format!("C({variables},{degree})"), Value::count(count))
    };
    let why = Why::default()
        .remark(text!(
            "$G$ has a row for each product of at most $r$ variables."
        ))
        .cell("value", "k", Expression::Sum(choices.map(term).collect()));
    facts.fact(text!("$k$"), code.monomials().len(), why);
    facts.finds(Finding::Dimension);

    let why = Why::default()
        .remark(text!("Each variable beyond $r$ doubles the distance."))
        .cell("value", "d", two_to(variables - order));
    facts.fact(text!("$d$"), code.distance(), why);
    facts.facts("result", "Result")
}

fn step(table: &mut Listed, code: ReedMuller) {
    let ReedMuller { order, variables } = code;
    let dimension = |code: ReedMuller| code.monomials().len();
    let why = if order == 0 {
        Why::default().remark(text!("The constants make a repetition code."))
    } else if order == variables {
        Why::default().remark(text!(
            "Every function of the bits is a polynomial, so this holds every word."
        ))
    } else {
        let [u, v] = [order, order - 1].map(|order| ReedMuller {
            order,
            variables: variables - 1,
        });
        let twice = Expression::constant(2_usize) * Expression::named("d₁", u.distance());
        Why::default()
            .remark(text!(
                "Its words are $(u, u+v)$, with $u$ in {} and $v$ in {}.",
                title(u),
                title(v)
            ))
            .cell(
                "k",
                "k",
                Expression::named("k₁", dimension(u)) + Expression::named("k₂", dimension(v)),
            )
            .cell(
                "d",
                "d",
                twice.binary(Binary::Minimum, Expression::named("d₂", v.distance())),
            )
    };
    let sizes = [code.length(), dimension(code), code.distance()].map(Value::from);
    table.row(
        [text!("{}", title(code)).into()]
            .into_iter()
            .chain(sizes)
            .collect(),
        why,
    );
}
