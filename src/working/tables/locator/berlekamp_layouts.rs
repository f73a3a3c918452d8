//! The choice among the three ways to set out Berlekamp's rows.

use std::sync::Arc;

use super::berlekamp::{Berlekamp, TITLES};
use super::berlekamp_halved::Halved;
use super::massey::Register;
use super::{DecodingTrace, ideas};
use crate::decode::LocatorAlgorithm;
use crate::working::{Column, Examined, Layout, Stage};

pub(super) fn stages(trace: &Arc<DecodingTrace>) -> Vec<Stage> {
    let table = Berlekamp::of(trace);
    let (terms, has_one_locator) = (table.terms.exhibit(), table.has_one_locator());
    let mut stage = if is_halved(trace) {
        Stage::new(
            "berlekamp-binary",
            TITLES[0],
            columns("2μ−l"),
            Halved(table),
        )
        .with_idea(ideas::halved(trace))
    } else if trace.layouts.has(Layout::Massey) {
        Register(table).stage().with_idea(ideas::massey(trace))
    } else {
        Stage::new("berlekamp-massey", TITLES[0], columns("μ−l"), table)
            .with_idea(ideas::berlekamp(trace))
    };
    stage.exhibits.extend(terms);
    if has_one_locator && !trace.layouts.has(Layout::Massey) {
        stage.examined = Examined::last("locator", "σ(x)");
    }
    vec![stage]
}

pub(super) fn is_halved(trace: &DecodingTrace) -> bool {
    trace.algorithm == LocatorAlgorithm::BerlekampMassey
        && trace.layouts.has(Layout::Binary)
        && Halved::applies(trace, &Berlekamp::of(trace))
}

pub(super) fn columns(slack: &str) -> Vec<Column> {
    vec![
        Column::new("mu", "μ"),
        Column::new("locator", "σ(x)"),
        Column::new("discrepancy", "d"),
        Column::new("length", "l"),
        Column::new("slack", slack),
        Column::new("rho", "ρ"),
    ]
}
