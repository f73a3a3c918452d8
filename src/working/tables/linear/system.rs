//! A linear system solved by Cramer's rule, or above 3×3 by elimination.

use super::reduction;
use crate::algebra::{Field, Matrix, RowOperation};
use crate::decode::peterson::System;
use crate::working::expression::Unary;
use crate::working::tables::indexed;
use crate::working::{Column, Expression, Listed, Stage, Text, Value, Why, text};

const LARGEST_BY_CRAMER: usize = 3;

/// The rows that solve a system. Further results can be added before it becomes a stage.
pub struct Solution {
    rows: Listed,
    by_cramer: bool,
}

pub fn determinant(name: &str, matrix: &Matrix) -> Expression {
    Expression::named(name, matrix).unary(Unary::Determinant)
}

impl Solution {
    /// `unknowns` are the names and the values that the algorithm found.
    pub fn new(
        field: &Field,
        system: &System,
        unknowns: &[(String, Value)],
        matrix_is: Text,
    ) -> Self {
        let mut solution = Self {
            rows: Listed::default(),
            by_cramer: unknowns.len() <= LARGEST_BY_CRAMER,
        };
        if solution.by_cramer {
            solution.cramer(field, system, unknowns, matrix_is);
        } else {
            solution.eliminate(field, system, unknowns, matrix_is);
        }
        solution
    }

    pub fn conclude(&mut self, name: &str, value: Value, why: Why) {
        let label = text!("${}$", name).into();
        let cells = if self.by_cramer {
            vec![label, Value::Blank, Value::Blank, value]
        } else {
            vec![label, value]
        };
        self.rows.row(cells, why);
    }

    pub fn stage(self, name: &'static str, title: &'static str) -> Stage {
        if !self.by_cramer {
            return self.rows.facts(name, title);
        }
        let columns = vec![
            Column::new("label", ""),
            Column::new("matrix", "matrix"),
            Column::new("determinant", "det"),
            Column::new("value", "value"),
        ];
        Stage::new(name, title, columns, self.rows)
    }

    fn cramer(
        &mut self,
        field: &Field,
        system: &System,
        unknowns: &[(String, Value)],
        matrix_is: Text,
    ) {
        let denominator = system.matrix.determinant(field);
        let why = Why::default().remark(matrix_is).cell(
            "determinant",
            "Δ",
            determinant("M", &system.matrix),
        );
        self.rows.row(
            vec![
                text!("$Δ$").into(),
                (&system.matrix).into(),
                denominator.into(),
                Value::Blank,
            ],
            why,
        );
        for (column, (name, value)) in unknowns.iter().enumerate() {
            let matrix = system.matrix.with_column(column, &system.right);
            let numerator = matrix.determinant(field);
            let numerator_name = indexed("Δ", column + 1);
            let ratio = Expression::named(numerator_name.clone(), numerator)
                / Expression::named("Δ", denominator);
            let why = Why::default()
                .remark(text!(
                    "Cramer's rule: put the right side ${}$ in column {}.",
                    &system.right[..],
                    column + 1
                ))
                .cell(
                    "determinant",
                    numerator_name,
                    determinant(&indexed("M", column + 1), &matrix),
                )
                .cell("value", name.clone(), ratio);
            self.rows.row(
                vec![
                    text!("${}$", name.clone()).into(),
                    (&matrix).into(),
                    numerator.into(),
                    value.clone(),
                ],
                why,
            );
        }
    }

    fn eliminate(
        &mut self,
        field: &Field,
        system: &System,
        unknowns: &[(String, Value)],
        matrix_is: Text,
    ) {
        let augmented = system.matrix.with_column(unknowns.len(), &system.right);
        let why = Why::default().remark(matrix_is).remark(text!(
            "The right side ${}$ is its last column.",
            &system.right[..]
        ));
        self.rows.fact(text!("system"), &augmented, why);

        let mut current: Vec<Value> = augmented.rows().iter().map(|row| row[..].into()).collect();
        let name = |row: usize| indexed("R", row + 1);
        augmented.reduce_observed(field, |operation, matrix| {
            let known = |row: usize| Expression::named(name(row), current[row].clone());
            let (row, rule, remark) = reduction::describe(operation, known, |column| column + 1);
            if let RowOperation::Swap { with, .. } = operation {
                current[with] = matrix.rows()[with][..].into();
            }
            current[row] = matrix.rows()[row][..].into();
            let why =
                Why::default()
                    .remark(remark)
                    .cell("value", format!("new {}", name(row)), rule);
            self.rows
                .fact(text!("${}$", name(row)), current[row].clone(), why);
        });
        for (row, (unknown, value)) in unknowns.iter().enumerate() {
            let remark = text!(
                "${}$ now says that ${} = {}$.",
                name(row),
                unknown.clone(),
                value.clone()
            );
            self.rows.fact(
                text!("${}$", unknown.clone()),
                value.clone(),
                Why::default().remark(remark),
            );
        }
    }
}
