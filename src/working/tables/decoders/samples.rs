//! The samples through which Berlekamp–Welch and Gao decoding fit a fraction.

use crate::algebra::{Element, Polynomial};
use crate::codes::evaluation::Evaluation;
use crate::decode::interpolation::Sample;
use crate::working::{Expression, Listed, Role, Stage, Text, Value, Why};

/// These two are numbered by their positions.
const POINT: Role = Role::new("point of a sample");
const SAMPLE: Role = Role::new("value of a sample");

pub(super) const MULTIPLIERS: Role = Role::new("multipliers of the samples");

/// An algorithm's own stages, which end in a fraction.
pub(super) struct Fitting {
    pub stages: Vec<Stage>,
    /// Of the numerator and of the locator.
    pub names: [&'static str; 2],
    /// Where each is read from.
    pub sources: [Text; 2],
}

/// A sample's point a and its value y, as operands.
pub(super) fn operands(sample: &Sample) -> [Expression; 2] {
    [
        Expression::named("a", sample.point).of(POINT.at(sample.position)),
        Expression::named("y", sample.value).of(SAMPLE.at(sample.position)),
    ]
}

/// Adds a row that starts with the sample, in the columns `point` and `value`.
pub(super) fn add_row(table: &mut Listed, sample: &Sample, rest: [Value; 2], why: Why) {
    let cells = [[sample.point.into(), sample.value.into()], rest];
    table.row(cells.concat(), why);
    table.defines("point", POINT.at(sample.position));
    table.defines("value", SAMPLE.at(sample.position));
}

/// Says where y comes from.
pub(super) fn sampled(code: &Evaluation, sample: &Sample, word: &Polynomial) -> Why {
    let (position, multiplier) = (sample.position, code.multipliers[sample.position]);
    let source = Role::WORD.entry(position);
    if multiplier == Element::ONE {
        return Why::default().using(source);
    }
    let symbol = Expression::in_place("r", Role::WORD, position, word.coefficient(position));
    let multiplier = Expression::named("multiplier", multiplier).of(MULTIPLIERS.entry(position));
    Why::default().cell("value", "y", symbol / multiplier)
}
