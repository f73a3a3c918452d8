//! The evaluator, and the error values by Forney's formula.

use std::sync::Arc;

use super::values::TITLES;
use super::{DecodingTrace, horner, ideas, roles, values};
use crate::decode::LocatorAlgorithm;
use crate::decode::forney::Row;
use crate::working::expression::Unary;
use crate::working::tables::indexed;
use crate::working::{
    Column, Examined, Exhibit, Expression, Layout, Listed, Phase, Slip, Stage, Symbol, Table,
    Value, Why, text,
};

const AT_LOCATION: Slip = Slip::new(
    "roots-as-positions",
    "put the location X into Forney's formula",
    "The formula takes its inverse X⁻¹, which is the root of the locator.",
);
const POWER_MISSING: Slip = Slip::new(
    "forney-power",
    "left the power of X out of Forney's formula",
    "Unless the zeros begin at the first power, it has the factor X to the power 1 − b.",
);

pub(super) fn stages(trace: &Arc<DecodingTrace>) -> Vec<Stage> {
    let decoding = &trace.decoding;
    let (Some(formula), Some(errata)) = (&decoding.formula, decoding.errata()) else {
        return Vec::new();
    };
    let positions: Vec<usize> = errata.iter().map(|&(position, _)| position).collect();
    let mut rows = Vec::new();
    formula.rows(&trace.code, &positions, |position, row| {
        rows.push((position, row))
    });
    let values = match view(trace) {
        Some(Layout::Horner) => values::by_horner(trace, &rows),
        Some(_) => values::by_product(trace, &rows),
        None => by_derivative(trace, rows),
    };
    let values = values
        .in_phase(Phase::Values)
        .with_idea(ideas::forney(trace))
        .using(trace.positions());
    polynomials(trace).into_iter().chain([values]).collect()
}

/// A layout that needs no derivative, if one was asked for and the table is not too wide for it.
fn view(trace: &DecodingTrace) -> Option<Layout> {
    let count = trace.decoding.errata().map_or(0, <[_]>::len);
    let mut views = [Layout::Horner, Layout::Product].into_iter();
    views.find(|&view| trace.layouts.has(view) && count < horner::LONGEST)
}

fn derivative(trace: &DecodingTrace) -> Exhibit {
    let letter = if trace.erasure_count() == 0 {
        "σ"
    } else {
        "Ψ"
    };
    let formula = trace.decoding.formula.as_ref();
    let value = formula.map(|formula| &formula.derivative);
    Exhibit::new(roles::DERIVATIVE, format!("{letter}′(x)"), value)
}

fn by_derivative(trace: &Arc<DecodingTrace>, rows: Vec<(usize, Row)>) -> Stage {
    let (evaluator, derivative) = (trace.evaluator(), derivative(trace));
    let letter = if trace.erasure_count() == 0 {
        "σ"
    } else {
        "Ψ"
    };
    let denominator = format!("{letter}′(X⁻¹)");
    let columns = vec![
        Column::new("position", "i"),
        Column::new("location", format!("X = {}", trace.beta().name('i'))),
        Column::new("numerator", values::NUMERATOR),
        Column::new("denominator", &denominator),
        Column::new("value", indexed("e", 'i')),
    ];
    let table = Values {
        trace: trace.clone(),
        evaluator: evaluator.operand(),
        derivative: derivative.operand(),
        denominator,
        rows,
    };
    Stage::new("values", TITLES[1], columns, table)
        .examining(Examined::Columns(&["value"]))
        .using(evaluator)
        .using(derivative)
}

/// The polynomials that Forney's formula needs and the algorithm has not found yet.
pub(super) fn polynomials(trace: &DecodingTrace) -> Option<Stage> {
    if trace.decoding.formula.is_none() || trace.is_unscaled() {
        return None;
    }
    let (locator, errata_locator) = (trace.locator(), trace.errata_locator());
    let mut exhibits = vec![locator.clone()];
    let mut facts = Listed::default();
    let mut derive = |result: Exhibit, reason, rule| {
        let why = Why::default()
            .remark(reason)
            .cell("value", &result.name, rule);
        facts.fact(text!("${}$", result.name), result.value, why);
        facts.defines("value", result.symbol);
    };
    if trace.algorithm != LocatorAlgorithm::Euclid {
        let syndromes = trace.key_polynomial();
        let reason = text!("Now that $σ(x)$ is known, the key equation gives the error evaluator.");
        let product = syndromes.operand() * locator.operand();
        derive(trace.evaluator(), reason, product % trace.key_modulus());
        exhibits.insert(0, syndromes);
    }
    if trace.erasure_count() > 0 {
        let erasures = trace.erasure_locator();
        let reason =
            text!("Errors and erasures both need values, so multiply their locators together.");
        derive(
            errata_locator.clone(),
            reason,
            locator.operand() * erasures.operand(),
        );
        exhibits.push(erasures);
    }
    if view(trace).is_none() {
        let reason = match trace.field().characteristic() {
            2 => text!(
                "Forney's formula needs the formal derivative. In characteristic 2 the terms of \
                 even degree drop out."
            ),
            prime => text!(
                "Forney's formula needs the formal derivative, in which each term is multiplied by \
                 its degree modulo {}.",
                prime
            ),
        };
        derive(
            derivative(trace),
            reason,
            errata_locator.operand().unary(Unary::Derivative),
        );
    }
    let mut stage = facts.facts("evaluator", TITLES[0]);
    stage.exhibits = exhibits;
    Some(
        stage
            .in_phase(Phase::Evaluator)
            .with_idea(ideas::evaluator(trace)),
    )
}

struct Values {
    trace: Arc<DecodingTrace>,
    evaluator: Expression,
    derivative: Expression,
    /// The name of the derivative at a root.
    denominator: String,
    rows: Vec<(usize, Row)>,
}

impl Table for Values {
    fn rows(&self) -> usize {
        self.rows.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let (position, row) = self.rows[row];
        vec![
            position.into(),
            row.location.into(),
            row.numerator.into(),
            row.denominator.into(),
            row.value.into(),
        ]
    }

    fn why(&self, place: usize) -> Why {
        let (trace, (position, row)) = (&self.trace, self.rows[place]);
        let root = values::root(trace, &row);
        let numerator =
            Expression::named(values::NUMERATOR, row.numerator).of(roles::NUMERATOR.at(position));
        let denominator = Expression::named(&self.denominator, row.denominator)
            .of(roles::DENOMINATOR.at(position));
        let untwisted = (numerator.clone() / denominator.clone()).negated_in(trace.field());
        let at_location =
            |function: &Expression| function.clone().at(Expression::constant(row.location));
        let uninverted = values::twisted(trace, &row, at_location(&self.evaluator), 1)
            / at_location(&self.derivative);
        let ratio = values::twisted(trace, &row, numerator, 1) / denominator;
        values::opening(trace, place, position, &row)
            .cell(
                "numerator",
                values::NUMERATOR,
                self.evaluator.clone().at(root.clone()),
            )
            .cell(
                "denominator",
                &self.denominator,
                self.derivative.clone().at(root),
            )
            .cell(
                "value",
                indexed("e", position),
                ratio.negated_in(trace.field()),
            )
            .inviting([
                POWER_MISSING.by(untwisted),
                AT_LOCATION.by(uninverted.negated_in(trace.field())),
            ])
    }

    fn symbols(&self, row: usize) -> Vec<(Symbol, &'static str)> {
        let (position, _) = self.rows[row];
        vec![
            (roles::NUMERATOR.at(position), "numerator"),
            (roles::DENOMINATOR.at(position), "denominator"),
            (roles::ERROR_VALUE.at(position), "value"),
        ]
    }

    fn subject(&self, row: usize) -> Option<usize> {
        Some(self.rows[row].0)
    }
}
