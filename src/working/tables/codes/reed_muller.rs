//! A Reed–Muller code by the (u, u+v) construction.

use crate::codes::reed_muller::{Monomial, ReedMuller};
use crate::working::expression::Binary;
use crate::working::tables::indexed;
use crate::working::{Column, Expression, Finding, Listed, Value, Why, Working, text};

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

pub fn working(code: ReedMuller) -> Working {
    let mut steps = Listed::default();
    for variables in code.variables.min(1)..=code.variables {
        let least = code.order.saturating_sub(code.variables - variables);
        for order in least..=code.order.min(variables) {
            step(&mut steps, ReedMuller { order, variables });
        }
    }
    let columns = vec![
        Column::new("code", "code"),
        Column::new("n", "n"),
        Column::new("k", "k"),
        Column::new("d", "d"),
    ];
    let steps = crate::working::Stage::new("construction", "(u, u+v)", columns, steps);

    let (mut rows, half) = (Listed::default(), code.length() / 2);
    for monomial in code.monomials() {
        let lower = Value::word(Monomial(monomial.0 & !half).values(half), half);
        let remark = match monomial.0 & half {
            0 => text!(
                "Without ${}$ it repeats, as $(u, u)$ with $u = {}$.",
                name(Monomial(half)),
                lower
            ),
            _ => text!(
                "With ${}$ it is $(0, v)$, with $v = {}$.",
                name(Monomial(half)),
                lower
            ),
        };
        let rule = text!(
            "Place $i$ holds the value of ${}$ at the bits of $i$. ",
            name(monomial)
        );
        let values = Value::word(monomial.values(code.length()), code.length());
        rows.fact(
            text!("${}$", name(monomial)),
            values,
            Why::default().remark(rule.then(remark)),
        );
    }
    rows.finds(Finding::Dimension);
    Working::new(vec![steps, rows.facts("generator", "Rows of G")])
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
