//! The search for the locator's roots.

use std::sync::Arc;

use super::{Case, counted};
use crate::algebra::{Element, Polynomial};
use crate::notation::Tone;
use crate::working::{Column, Expression, Stage, Table, Value, Why, text};

pub(super) const TITLE: &str = "Roots";

/// Longer codes show only the positions that are roots, as nobody steps through the rest.
const LONGEST_IN_FULL: usize = 63;

/// `None` if the decoder never searched, or had nothing to search for.
pub(super) fn stage(case: &Arc<Case>) -> Option<Stage> {
    let found = case.decoding.positions.as_ref()?;
    let locator = &case.decoding.locator.as_ref()?.polynomial;
    let degree = locator.degree().filter(|&degree| degree > 0)?;
    let last = match found.last() {
        Some(&last) if found.len() == degree => last,
        _ => case.code.length() - 1,
    };
    let positions = if case.code.length() <= LONGEST_IN_FULL {
        (0..=last).collect()
    } else {
        found
            .iter()
            .copied()
            .filter(|&i| i != last)
            .chain([last])
            .collect()
    };
    let point = case.beta().name("-i");
    let columns = vec![
        Column::new("position", "i"),
        Column::new("point", point.clone()),
        Column::new("value", format!("σ({point})")),
        Column::new("verdict", ""),
    ];
    let table = Search {
        case: case.clone(),
        locator: locator.clone(),
        positions,
    };
    let mut stage = Stage::new("roots", TITLE, columns, table).given(text!("$σ(x) = {}$", locator));
    stage.givens.extend(case.beta().definition());
    Some(stage)
}

struct Search {
    case: Arc<Case>,
    locator: Polynomial,
    positions: Vec<usize>,
}

impl Search {
    fn point(&self, row: usize) -> Element {
        self.case.code.beta_power(-(self.positions[row] as i64))
    }

    fn value(&self, row: usize) -> Element {
        self.locator.evaluate(self.point(row), self.case.field())
    }
}

impl Table for Search {
    fn rows(&self) -> usize {
        self.positions.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let position = self.positions[row];
        let value = self.value(row);
        let verdict = value
            .is_zero()
            .then(|| text!("a root: position {} is wrong", position).toned(Tone::Good));
        vec![
            position.into(),
            self.point(row).into(),
            value.into(),
            verdict.into(),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let position = self.positions[row];
        let point = self.case.beta().known(-(position as i64));
        let mut why = Why::default();
        let skipped_from = row
            .checked_sub(1)
            .map_or(0, |before| self.positions[before] + 1);
        if skipped_from < position {
            why = why.remark(text!(
                "No position from {} to {} gives a root.",
                skipped_from,
                position - 1
            ));
        }
        why = why.cell(
            "value",
            "",
            Expression::named("σ(x)", &self.locator).at(point),
        );

        let found = self.case.decoding.positions.as_deref().unwrap_or_default();
        let so_far = counted(found.partition_point(|&i| i <= position), "root");
        let degree = self.locator.degree();
        why.remark(if self.value(row).is_zero() {
            text!(
                "${}$ is a root, so position {} holds an error: {} of {}.",
                self.point(row),
                position,
                so_far,
                degree
            )
        } else {
            text!(
                "Not 0, so $σ$ does not point at position {}. So far {} of {}.",
                position,
                so_far,
                degree
            )
        })
    }

    fn subject(&self, row: usize) -> Option<usize> {
        Some(self.positions[row])
    }
}
