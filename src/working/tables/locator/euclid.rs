//! Euclid's algorithm on the key equation, a division a row, and the scaling of its last row.

use std::sync::Arc;

use super::{Case, euclid_long};
use crate::algebra::Polynomial;
use crate::algebra::euclid::Row;
use crate::decode::euclid;
use crate::notation::superscript;
use crate::working::tables::polynomials::columns;
use crate::working::tables::{counted, indexed};
use crate::working::{Column, Expression, Layout, Listed, Stage, Table, Text, Value, Why, text};

pub(super) const TITLES: &[&str] = &["Euclid", "Scaling"];

pub(super) fn stages(case: &Arc<Case>) -> Vec<Stage> {
    let rows: Vec<Row> = euclid::rows(case.field(), &case.decoding.syndromes).collect();
    let scaling = rows
        .last()
        .filter(|_| !case.is_unscaled())
        .and_then(|last| scaling(case, last));
    let columns = vec![
        Column::new("index", "i"),
        Column::new("quotient", "q(x)"),
        Column::new("remainder", "R(x)"),
        Column::new("u", "u(x)").minor(),
        Column::new("v", "v(x)"),
    ];
    let table = Divisions {
        case: case.clone(),
        rows,
    };
    let count = superscript(case.code.run().count);
    let is_long = case.layouts.has(Layout::Long) && case.code.run().count < columns::WIDEST;
    let (u, v) = if is_long { ("U", "V") } else { ("u", "v") };
    let given = text!(
        "Each row has $R(x) = {}(x)·x{} + {}(x)·{}$",
        u,
        count,
        v,
        case.key_polynomial().0
    );
    let stage = if is_long {
        euclid_long::stage(case, &table.rows, |row| table.stop_or_go(row))
    } else {
        Stage::new("euclid", TITLES[0], columns, table)
    };
    let mut stages = vec![stage.given(given)];
    if case.erasure_count() > 0 {
        let (count, erased) = (case.code.run().count, case.erasure_count());
        stages[0].givens.push(text!(
            "Stop below {}: {} and {}.",
            count + erased,
            counted(count, "syndrome"),
            counted(erased, "erasure")
        ));
    }
    stages.extend(scaling);
    stages
}

struct Divisions {
    case: Arc<Case>,
    rows: Vec<Row>,
}

impl Divisions {
    /// Rows are numbered from −1, as the two starting rows come before the first division.
    fn name(letter: &str, row: usize) -> String {
        indexed(letter, row as i64 - 1)
    }

    fn known(&self, letter: &str, row: usize, part: impl Fn(&Row) -> &Polynomial) -> Expression {
        Expression::named(Self::name(letter, row), part(&self.rows[row]))
    }

    fn stop_or_go(&self, row: usize) -> Text {
        let threshold = euclid::threshold(&self.case.decoding.syndromes);
        let name = if self.case.layouts.has(Layout::Long) {
            "R".into()
        } else {
            Self::name("R", row)
        };
        match self.rows[row].remainder.degree() {
            None => text!("${} = 0$, so the algorithm ends.", name),
            Some(degree) if 2 * degree < threshold => text!(
                "$2·deg {} = {} < {}$, so stop.",
                name,
                2 * degree,
                threshold
            ),
            Some(degree) => text!(
                "$2·deg {} = {} ≥ {}$, so divide again.",
                name,
                2 * degree,
                threshold
            ),
        }
    }
}

impl Table for Divisions {
    fn rows(&self) -> usize {
        self.rows.len()
    }

    fn cells(&self, index: usize) -> Vec<Value> {
        let row = &self.rows[index];
        vec![
            (index as i64 - 1).into(),
            row.quotient.as_ref().into(),
            (&row.remainder).into(),
            (&row.u).into(),
            (&row.v).into(),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let Some(quotient) = &self.rows[row].quotient else {
            if row == 0 {
                let why = Why::default().remark(text!(
                    "Start from $x$ to the number of syndromes, with $u = 1$ and $v = 0$."
                ));
                return why.cell("remainder", Self::name("R", 0), self.case.key_modulus());
            }
            let (name, value) = self.case.key_polynomial();
            return Why::default()
                .remark(text!(
                    "The syndromes are the coefficients of ${}$. Here $u = 0$ and $v = 1$.",
                    name
                ))
                .cell(
                    "remainder",
                    Self::name("R", 1),
                    Expression::named(name, value),
                )
                .remark(self.stop_or_go(row));
        };
        let known_quotient = || Expression::named(Self::name("q", row), quotient);
        let recurrence = |letter: &str, part: fn(&Row) -> &Polynomial| {
            self.known(letter, row - 2, part) - known_quotient() * self.known(letter, row - 1, part)
        };
        let remainder = |row| self.known("R", row, |row| &row.remainder);
        Why::default()
            .cell(
                "quotient",
                Self::name("q", row),
                remainder(row - 2).quotient(remainder(row - 1)),
            )
            .cell(
                "remainder",
                Self::name("R", row),
                recurrence("R", |row| &row.remainder),
            )
            .cell("u", Self::name("u", row), recurrence("u", |row| &row.u))
            .minor()
            .cell("v", Self::name("v", row), recurrence("v", |row| &row.v))
            .scale_free()
            .remark(self.stop_or_go(row))
    }
}

/// Locator and evaluator before and after scaling. `None` if the algorithm found no locator.
fn scaling(case: &Case, last: &Row) -> Option<Stage> {
    let locator = &case.decoding.locator.as_ref()?.polynomial;
    let evaluator = &case.decoding.formula.as_ref()?.evaluator;
    let constant = last.v.coefficient(0);
    let mut table = Listed::default();
    for (name, before_name, before, after) in [
        ("σ(x)", "v(x)", &last.v, locator),
        ("ω(x)", "R(x)", &last.remainder, evaluator),
    ] {
        let scaled = Expression::named(before_name, before) / Expression::named("v(0)", constant);
        let why = Why::default()
            .remark(text!(
                "The last row is right up to a factor. Divide by $v(0) = {}$, so that $σ(0) = 1$.",
                constant
            ))
            .cell("scaled", name, scaled);
        table.row(
            vec![text!("${}$", name).into(), before.into(), after.into()],
            why,
        );
    }
    let columns = vec![
        Column::new("label", ""),
        Column::new("unscaled", "from Euclid"),
        Column::new("scaled", "scaled"),
    ];
    Some(Stage::new("scaling", TITLES[1], columns, table))
}
