//! Berlekamp–Welch: an equation for each point, and their elimination.

use super::samples::{Fitting, add_row, operands, sampled};
use crate::algebra::Polynomial;
use crate::codes::evaluation::Evaluation;
use crate::codes::standard_form::Side;
use crate::decode::interpolation::{Sample, welch_system};
use crate::working::tables::counted;
use crate::working::tables::linear::reduction;
use crate::working::{Column, Exhibit, Listed, Role, Stage, Value, text};

pub(super) fn fitting(code: &Evaluation, samples: &[Sample], word: &Polynomial) -> Fitting {
    let system = welch_system(code, samples);
    let radius = (samples.len() - code.dimension) / 2;
    let mut table = Listed::default();
    for ((sample, row), &right) in samples.iter().zip(system.matrix.rows()).zip(&system.right) {
        let [point, value] = operands(sample);
        let why = sampled(code, sample, word)
            .remark(text!(
                "Position {} gives $N(a) − y·E(a) = 0$. The unknown coefficients of $N$ are \
                 multiplied by powers of $a$, and those of $E$ by $−y$ times powers of $a$. The \
                 leading term of $E$ is known, so it goes to the right.",
                Value::Place(sample.position)
            ))
            .cell("right", "right side", value * point.power(radius as i64));
        add_row(&mut table, sample, [row[..].into(), right.into()], why);
    }
    let columns = vec![
        Column::new("point", "a"),
        Column::new("value", "y"),
        Column::new("row", "coefficients"),
        Column::new("right", "right"),
    ];
    let given = text!(
        "We want $N(a) = y·E(a)$ at every point, with $N$ of degree below {} and $E$ monic of \
         degree {}.",
        code.dimension + radius,
        radius
    );
    let idea = text!(
        "A codeword gives the values $y$ of a polynomial $f(x)$ of degree below {} at the code's \
         points $a$. If the word has at most {}, some monic $E(x)$ of degree {} is 0 at every \
         wrong point. Then $f(a)·E(a) = y·E(a)$ holds at every point, because either $y$ is right \
         or both sides are 0. The idea of Berlekamp and Welch is to treat the product $f(x)·E(x)$ \
         as one unknown polynomial $N(x)$. That makes the equations linear in the coefficients of \
         $N$ and $E$.",
        code.dimension,
        counted(radius, "error"),
        radius
    );
    let mut stages = vec![
        Stage::new("equations", "Equations", columns, table)
            .given(given)
            .with_idea(idea),
    ];
    let matrix = &system.matrix;
    let augmented = matrix.with_column(matrix.width(), &system.right);
    stages.extend(reduction::stage(
        &code.field,
        Exhibit::new(
            Role::new("augmented matrix"),
            "[A | b]",
            reduction::symbols(&augmented),
        ),
        &augmented,
        Side::Left,
    ));
    Fitting {
        stages,
        names: ["N(x)", "E(x)"],
        sources: [
            text!(
                "The first unknowns of the reduced system are the coefficients of $N(x)$, from \
                 the constant term up. Any free unknown is taken as 0."
            ),
            text!(
                "Any remaining unknowns are the lower coefficients of the monic $E(x)$. If the \
                 errors are few enough, it is 0 at every wrong point."
            ),
        ],
    }
}
