//! Gao's decoder: a curve through all the points, and Euclid's algorithm on it.

use super::interpolation::{Fitting, sampled};
use crate::algebra::Polynomial;
use crate::codes::evaluation::Evaluation;
use crate::decode::interpolation::{Sample, gao_rows, interpolants};
use crate::working::tables::polynomials::euclid;
use crate::working::{Column, Expression, Listed, Stage, Why, text};

pub(super) fn fitting(code: &Evaluation, samples: &[Sample], word: &Polynomial) -> Fitting {
    Fitting {
        stages: vec![interpolation(code, samples, word), divisions(code, samples)],
        names: ["R(x)", "v(x)"],
        source: text!("It is the last remainder of Euclid's algorithm."),
    }
}

fn interpolation(code: &Evaluation, samples: &[Sample], word: &Polynomial) -> Stage {
    let mut table = Listed::default();
    let [mut curve, mut product] = [Polynomial::zero(), Polynomial::one()];
    for (sample, after) in samples.iter().zip(interpolants(&code.field, samples)) {
        let at_point = |name, own: &Polynomial| {
            Expression::named(name, own.evaluate(sample.point, &code.field))
        };
        let miss = Expression::named("y", sample.value) - at_point("g₁(a)", &curve);
        let step = miss / at_point("g₀(a)", &product) * Expression::named("g₀", &product);
        let factor = Expression::x(1) - Expression::named("a", sample.point);
        let why = sampled(code, sample, word)
            .cell("curve", "g₁", Expression::named("g₁", &curve) + step)
            .cell("product", "g₀", Expression::named("g₀", &product) * factor);
        [curve, product] = after;
        let cells = vec![
            sample.point.into(),
            sample.value.into(),
            (&curve).into(),
            (&product).into(),
        ];
        table.row(cells, why);
    }
    let columns = vec![
        Column::new("point", "a"),
        Column::new("value", "y"),
        Column::new("curve", "g₁(x)"),
        Column::new("product", "g₀(x)"),
    ];
    let given = text!("$g₁$ passes through the points so far, and $g₀$ is 0 at them.");
    Stage::new("interpolation", "Interpolation", columns, table).given(given)
}

fn divisions(code: &Evaluation, samples: &[Sample]) -> Stage {
    let rows: Vec<_> = gao_rows(code, samples).collect();
    let start = Why::default().remark(text!(
        "The algorithm starts from $g₀$ and $g₁$. Each row has $R = u·g₀ + v·g₁$."
    ));
    let mut table = Listed::default();
    for index in 0..rows.len() {
        let why = euclid::division(&rows, index).unwrap_or_else(|| start.clone());
        table.row(euclid::cells(&rows, index), why);
    }
    let given = text!(
        "Stop when $2·deg R < {}$, which is the points and $k$ together.",
        samples.len() + code.dimension
    );
    Stage::new("gao", "Euclid", euclid::columns(), table).given(given)
}
