//! Euclid's algorithm on the key equation, a division a row, and the scaling of its last row.

use std::sync::Arc;

use super::euclid_words::{TITLES, start, stop_or_go};
use super::{DecodingTrace, euclid_long, ideas, roles};
use crate::algebra::Element;
use crate::algebra::euclid::Row;
use crate::working::tables::polynomials::{columns, euclid as rows};
use crate::working::{
    Column, Expression, Layout, Listed, Part, Phase, Slip, Stage, Symbol, Table, Value, Variant,
    Why, text,
};

pub(super) fn stages(trace: &Arc<DecodingTrace>) -> Vec<Stage> {
    let rows = trace.euclid_rows();
    let is_long = trace.layouts.has(Layout::Long) && trace.code.run().count < columns::WIDEST;
    let (u, v) = if is_long { ("U", "V") } else { ("u", "v") };
    let stage = if is_long {
        euclid_long::stage(trace, &rows)
    } else {
        let trace = trace.clone();
        Stage::new(
            "euclid",
            TITLES[0],
            rows::columns(),
            Divisions { trace, rows },
        )
    };
    let syndromes = trace.key_polynomial();
    let stage = stage
        .with_idea(ideas::euclid(trace, v))
        .given(text!(
            "Each row has $R = {}·{} + {}·{}$. Stop when $deg R < {}$.",
            u,
            trace.key_modulus(),
            v,
            syndromes.name.clone(),
            trace.euclid_bound()
        ))
        .using(syndromes);
    [stage].into_iter().chain(scaling(trace, v)).collect()
}

struct Divisions {
    trace: Arc<DecodingTrace>,
    rows: Vec<Row>,
}

impl Table for Divisions {
    fn rows(&self) -> usize {
        self.rows.len()
    }

    fn cells(&self, index: usize) -> Vec<Value> {
        rows::cells(&self.rows, index)
    }

    fn why(&self, row: usize) -> Why {
        let (trace, name) = (&self.trace, rows::name("R", row));
        let [first, second] = start(trace, "u", "v");
        if row == 0 {
            return Why::default()
                .remark(first)
                .cell("remainder", name, trace.key_modulus());
        }
        let why = rows::division(&self.rows, row).unwrap_or_else(|| {
            let syndromes = trace.key_polynomial().operand();
            Why::default()
                .remark(second)
                .cell("remainder", &name, syndromes)
        });
        why.remark(stop_or_go(trace, &name, &self.rows[row]))
    }

    fn symbols(&self, row: usize) -> Vec<(Symbol, &'static str)> {
        rows::symbols(row)
    }
}

const STOPPED_WRONGLY: Slip = Slip::new(
    "stopped-wrongly",
    "stopped Euclid's algorithm at the wrong row",
    "Stop at the first remainder whose degree is below the bound, which is t if nothing is erased.",
);
const WRONG_COLUMN: Slip = Slip::new(
    "wrong-column",
    "took it from the wrong column of the last row",
    "The multiplier of S(x) gives the locator, and the remainder gives the evaluator.",
);
const UNSCALED: Slip = Slip::new(
    "not-scaled",
    "did not divide the remainder by the constant that you divided the locator by",
    "The key equation holds only if both are scaled alike.",
);

/// The wrong locators, or else the wrong evaluators, that come from Euclid's table.
fn stopping_slips(trace: &DecodingTrace, is_locator: bool) -> Vec<Variant> {
    let (field, rows) = (trace.field(), trace.euclid_rows());
    let [.., before, last] = &rows[..] else {
        return Vec::new();
    };
    let taken = |row: &Row| {
        let scale = field.inverse(row.v.coefficient(0)).unwrap_or(Element::ONE);
        (if is_locator { &row.v } else { &row.remainder }).scaled(scale, field)
    };
    let early = STOPPED_WRONGLY.told_as("stopped Euclid's algorithm one division too soon".into());
    let late = STOPPED_WRONGLY.told_as("went on for one division too many".into());
    let further = before.remainder.divide(&last.remainder, field);
    let further = further.map(|division| before.clone().less(division.quotient, last, field));
    let mut slips = vec![early.giving(&taken(before))];
    slips.extend(further.map(|row| late.giving(&taken(&row))));
    slips.extend(match is_locator {
        true => [&last.remainder, &last.u]
            .map(|own| WRONG_COLUMN.giving(own))
            .to_vec(),
        false => vec![
            UNSCALED.giving(&last.remainder),
            WRONG_COLUMN.giving(&last.v),
        ],
    });
    slips
}

/// `None` if the algorithm found no locator, or its last row is taken as it stands.
fn scaling(trace: &DecodingTrace, letter: &str) -> Option<Stage> {
    if trace.decoding.locator.is_none() || trace.is_unscaled() {
        return None;
    }
    let [v, remainder] = trace.unscaled(letter);
    let (name, constant) = (format!("{letter}(0)"), v.value.part(Part::Entry(0))?);
    let reasons = [
        text!(
            "The locator must have constant term 1, so divide by ${} = {}$.",
            name.clone(),
            constant.clone()
        ),
        text!("Divide the remainder by the same constant, so that the key equation still holds."),
    ];
    let divisor = Expression::named(name, constant).of(v.symbol.part(Part::Entry(0)));
    let pairs = [(&v, trace.locator()), (&remainder, trace.evaluator())];
    let mut table = Listed::default();
    for ((before, after), reason) in pairs.into_iter().zip(reasons) {
        let slips = stopping_slips(trace, after.symbol == roles::LOCATOR.into());
        let scaled = before.operand() / divisor.clone();
        let why = Why::default()
            .remark(reason)
            .cell("scaled", &after.name, scaled)
            .inviting(slips);
        table.row(vec![text!("${}$", after.name).into(), after.value], why);
        table.defines("scaled", after.symbol);
    }
    let columns = vec![Column::new("label", ""), Column::new("scaled", "")];
    let stage = Stage::new("scaling", TITLES[1], columns, table)
        .in_phase(Phase::Locator)
        .with_idea(ideas::scaling(letter));
    Some(stage.using(v).using(remainder))
}
