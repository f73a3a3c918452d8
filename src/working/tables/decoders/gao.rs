//! Gao's decoder: a curve through all the points, and Euclid's algorithm on it.

use super::samples::{Fitting, add_row, operands, sampled};
use crate::algebra::Polynomial;
use crate::codes::evaluation::Evaluation;
use crate::decode::interpolation::{Sample, gao_rows, interpolants};
use crate::working::tables::polynomials::euclid;
use crate::working::{Column, Exhibit, Expression, Listed, Role, Stage, text};

/// These two are numbered by how many points they have taken in.
const CURVE: Role = Role::new("interpolating polynomial");
const PRODUCT: Role = Role::new("polynomial that is 0 at the points");

pub(super) fn fitting(code: &Evaluation, samples: &[Sample], word: &Polynomial) -> Fitting {
    Fitting {
        stages: vec![interpolation(code, samples, word), divisions(code, samples)],
        names: ["R(x)", "v(x)"],
        sources: [
            text!("This is the remainder at which Euclid's algorithm stopped."),
            text!(
                "This is the multiplier in the same row. If the errors are few enough, it is 0 \
                 at every wrong point."
            ),
        ],
    }
}

fn interpolation(code: &Evaluation, samples: &[Sample], word: &Polynomial) -> Stage {
    let mut table = Listed::default();
    let [mut curve, mut product] = [Polynomial::zero(), Polynomial::one()];
    let steps = samples.iter().zip(interpolants(&code.field, samples));
    for (taken, (sample, after)) in steps.enumerate() {
        let so_far = |name, role: Role, own: &Polynomial| match taken {
            0 => Expression::named(name, own),
            _ => Expression::named(name, own).of(role.at(taken)),
        };
        let at_point = |name, own: &Polynomial| {
            Expression::named(name, own.evaluate(sample.point, &code.field))
        };
        let [point, value] = operands(sample);
        let scale = (value - at_point("g₁(a)", &curve)) / at_point("g₀(a)", &product);
        let step = scale * so_far("g₀", PRODUCT, &product);
        let remark = match taken {
            0 => text!("Start from $g₁ = 0$ and $g₀ = 1$, and take in the first point."),
            _ => {
                text!("Adding a multiple of $g₀$ makes $g₁(a) = y$, and keeps the earlier values.")
            }
        };
        let why = sampled(code, sample, word)
            .remark(remark)
            .cell("curve", "g₁", so_far("g₁", CURVE, &curve) + step)
            .cell(
                "product",
                "g₀",
                so_far("g₀", PRODUCT, &product) * (Expression::x(1) - point),
            );
        [curve, product] = after;
        add_row(
            &mut table,
            sample,
            [(&curve).into(), (&product).into()],
            why,
        );
        table.defines("curve", CURVE.at(taken + 1));
        table.defines("product", PRODUCT.at(taken + 1));
    }
    let columns = vec![
        Column::new("point", "a"),
        Column::new("value", "y"),
        Column::new("curve", "g₁(x)"),
        Column::new("product", "g₀(x)"),
    ];
    let given = text!("At the points $a$ so far, $g₁$ takes the values $y$ and $g₀$ is 0.");
    let idea = text!(
        "A codeword gives the values $y$ of a polynomial $f(x)$ of degree below {} at the code's \
         points $a$. Gao's decoder first finds the polynomial $g₁(x)$ of degree below {} that \
         takes the received values, wrong ones included. Newton's method builds it a point at a \
         time, by adding a multiple of the polynomial $g₀(x)$ that is 0 at all the earlier \
         points. If there are no errors, $g₁(x)$ is $f(x)$ itself.",
        code.dimension,
        samples.len()
    );
    Stage::new("interpolation", "Interpolation", columns, table)
        .given(given)
        .with_idea(idea)
}

fn divisions(code: &Evaluation, samples: &[Sample]) -> Stage {
    let rows: Vec<_> = gao_rows(code, samples).collect();
    let start = [(PRODUCT, "g₀(x)"), (CURVE, "g₁(x)")]
        .into_iter()
        .zip(&rows);
    let start: Vec<Exhibit> = start
        .map(|((role, name), row)| Exhibit::new(role.at(samples.len()), name, &row.remainder))
        .collect();
    let limit = (samples.len() + code.dimension).div_ceil(2);
    let mut table = Listed::default();
    for index in 0..rows.len() {
        let mut why = euclid::division(&rows, index).unwrap_or_default();
        if let Some(exhibit) = start.get(index) {
            why = why.using(exhibit.symbol).remark(text!(
                "The algorithm starts from $g₀$ and $g₁$, and this row holds ${}$. Every row has \
                 $R = u·g₀ + v·g₁$.",
                exhibit.name.as_str()
            ));
        }
        if index > 0 {
            why = why.remark(match index + 1 == rows.len() {
                true => text!("$R$ has no term of degree {} or more, so we stop.", limit),
                false => text!(
                    "$R$ still has degree at least {}, so we divide again.",
                    limit
                ),
            });
        }
        table.row(euclid::cells(&rows, index), why);
        for (symbol, column) in euclid::symbols(index) {
            table.defines(column, symbol);
        }
    }
    let given = text!(
        "Stop at the first remainder whose degree is below $({} + {})/2$.",
        samples.len(),
        code.dimension
    );
    let idea = text!(
        "Let $E(x)$ be the polynomial whose roots are the wrong points. Then $E·g₁$ and $E·f$ \
         agree at every point, so $E·g₁ ≡ E·f$ modulo $g₀$, where both $E$ and $E·f$ have a low \
         degree. Each row of Euclid's algorithm satisfies $v·g₁ ≡ R$ modulo $g₀$, with the degree \
         of $R$ falling as that of $v$ rises. If the errors are few enough, the first row in \
         which $R$ has degree below {} gives $E$ and $E·f$, up to a common factor.",
        limit
    );
    let stage = Stage::new("gao", "Euclid", euclid::columns(), table)
        .given(given)
        .with_idea(idea);
    start.into_iter().fold(stage, Stage::using)
}
