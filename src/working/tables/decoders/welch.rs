//! Berlekamp–Welch: an equation for each point, and their elimination.

use super::interpolation::{Fitting, sampled};
use crate::algebra::Polynomial;
use crate::codes::evaluation::Evaluation;
use crate::decode::interpolation::{Sample, welch_system};
use crate::working::tables::linear::reduction::{self, Pivots};
use crate::working::{Column, Expression, Listed, Stage, text};

pub(super) fn fitting(code: &Evaluation, samples: &[Sample], word: &Polynomial) -> Fitting {
    let system = welch_system(code, samples);
    let radius = (samples.len() - code.dimension) / 2;
    let mut table = Listed::default();
    for ((sample, row), &right) in samples.iter().zip(system.matrix.rows()).zip(&system.right) {
        let power = Expression::named("a", sample.point).power(radius as i64);
        let why = sampled(code, sample, word)
            .remark(text!(
                "The unknowns of $N$ take $1, a, a², …$, and those of $E$ take $−y, −ya, …$."
            ))
            .cell(
                "right",
                "right side",
                Expression::named("y", sample.value) * power,
            );
        let cells = vec![
            sample.point.into(),
            sample.value.into(),
            row[..].into(),
            right.into(),
        ];
        table.row(cells, why);
    }
    let columns = vec![
        Column::new("point", "a"),
        Column::new("value", "y"),
        Column::new("row", "coefficients"),
        Column::new("right", "right"),
    ];
    let given = text!(
        "$N(a) = y·E(a)$, with $N$ of degree below {} and $E$ monic of degree {}.",
        code.dimension + radius,
        radius
    );
    let mut stages = vec![Stage::new("equations", "Equations", columns, table).given(given)];
    let matrix = &system.matrix;
    let augmented = matrix.with_column(matrix.width(), &system.right);
    stages.extend(reduction::stage(
        &code.field,
        "system",
        &augmented,
        Pivots::Left,
    ));
    Fitting {
        stages,
        names: ["N(x)", "E(x)"],
        source: text!("Read it from the reduced system, with 0 for any free unknown."),
    }
}
