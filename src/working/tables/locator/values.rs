//! Two other views of Forney's formula: by Horner's rule, and with a product for the derivative.

use super::trace::polynomial_of;
use super::{DecodingTrace, horner, roles};
use crate::algebra::Element;
use crate::decode::forney::Row;
use crate::working::tables::indexed;
use crate::working::{
    Column, Examined, Expression, Listed, Part, Role, Stage, Symbol, Text, Value, Why, text,
};

pub(super) const TITLES: &[&str] = &["Evaluator", "Values"];

pub(super) const NUMERATOR: &str = "ω(X⁻¹)";

/// The partial sums of each of Horner's passes, and the product of the other factors, by position.
const LOCATOR_SUMS: Role = Role::new("partial sums of the locator");
const DERIVATIVE_SUMS: Role = Role::new("partial sums of the derivative");
const EVALUATOR_SUMS: Role = Role::new("partial sums of the evaluator");
const OTHER_FACTORS: Role = Role::new("product of the other factors");

pub(super) fn root(trace: &DecodingTrace, row: &Row) -> Expression {
    Expression::named("X⁻¹", trace.field().inverse(row.location))
}

/// Says where the formula is applied. `place` counts the positions.
pub(super) fn opening(trace: &DecodingTrace, place: usize, position: usize, row: &Row) -> Why {
    let reason = text!(
        "Position {} has the location $X = {}$, so apply Forney's formula at $X⁻¹ = {}$.",
        position,
        row.location,
        root(trace, row)
    );
    Why::default()
        .remark(reason)
        .using(roles::POSITIONS.entry(place))
}

/// The numerator times X to the power `offset` − b.
pub(super) fn twisted(
    trace: &DecodingTrace,
    row: &Row,
    numerator: Expression,
    offset: i64,
) -> Expression {
    match offset - trace.code.run().first as i64 {
        0 => numerator,
        twist => Expression::named("X", row.location).power(twist) * numerator,
    }
}

/// For each error: the locator's partial sums, a second pass over them, and the evaluator's.
pub(super) fn by_horner(trace: &DecodingTrace, rows: &[(usize, Row)]) -> Stage {
    let field = trace.field();
    let [locator, evaluator] = match trace.is_unscaled() {
        true => trace.unscaled("V"),
        false => [trace.errata_locator(), trace.evaluator()],
    };
    let coefficients = |exhibit| horner::highest_first(&polynomial_of(exhibit), 0);
    let (locator_name, evaluator_name) = trace.shown_names();
    let derivative_name = format!("{locator_name}′");
    let mut table = Listed::default();
    for (place, &(position, row)) in rows.iter().enumerate() {
        let root = field.inverse(row.location).unwrap_or_default();
        // Each pass gives its sums, and the last of them as an operand.
        let mut pass =
            |name: &str, role: Role, from: Symbol, coefficients: &[Element], remark: Text| {
                let sums = horner::partial_sums(coefficients, root, field);
                let why = horner::steps(
                    Why::default().remark(remark).using(from),
                    coefficients,
                    root,
                    field,
                );
                table.row(
                    vec![root.into(), text!("${}$", name).into(), horner::row(&sums)],
                    why,
                );
                table.defines("sums", role.at(position));
                let last = role
                    .at(position)
                    .part(Part::Entry(sums.len().saturating_sub(1)));
                let value = Expression::named(format!("{name}(X⁻¹)"), sums.last().copied());
                (sums, value.of(last))
            };
        let remark = text!(
            "Evaluate the locator at its root ${}$, so the last sum must be 0.",
            root
        );
        let (mut sums, _) = pass(
            locator_name,
            LOCATOR_SUMS,
            locator.symbol,
            &coefficients(&locator),
            remark,
        );
        sums.pop();
        let remark =
            text!("A second pass over those sums, without the last, evaluates the derivative.");
        let (_, denominator) = pass(
            &derivative_name,
            DERIVATIVE_SUMS,
            LOCATOR_SUMS.at(position),
            &sums,
            remark,
        );
        let remark = text!(
            "Forney's formula also needs the value of the evaluator at ${}$.",
            root
        );
        let (_, numerator) = pass(
            evaluator_name,
            EVALUATOR_SUMS,
            evaluator.symbol,
            &coefficients(&evaluator),
            remark,
        );

        let name = indexed("e", position);
        let ratio = twisted(trace, &row, numerator, 1) / denominator;
        let why =
            opening(trace, place, position, &row).cell("sums", &name, ratio.negated_in(field));
        table.row(
            vec![root.into(), text!("${}$", name).into(), row.value.into()],
            why,
        );
        table.defines("sums", roles::ERROR_VALUE.at(position));
    }
    let columns = vec![
        Column::new("root", "X⁻¹"),
        Column::new("label", ""),
        Column::new("sums", "partial sums"),
    ];
    Stage::new("values", TITLES[1], columns, table)
        .using(locator)
        .using(evaluator)
}

/// The derivative at a root is −X times the product of the other factors there.
pub(super) fn by_product(trace: &DecodingTrace, rows: &[(usize, Row)]) -> Stage {
    const PRODUCT: &str = "P(X⁻¹)";
    let (field, evaluator) = (trace.field(), trace.evaluator());
    let one = || Expression::constant(Element::ONE);
    let mut table = Listed::default();
    for (place, &(position, row)) in rows.iter().enumerate() {
        let product = field.negate(
            field
                .divide(row.denominator, row.location)
                .unwrap_or_default(),
        );
        let others = rows.iter().filter(|(other, _)| *other != position);
        let factors = others.map(|(other, its)| {
            one() - Expression::named(indexed("X", other), its.location) * root(trace, &row)
        });
        let factors: Vec<Expression> = factors.chain((rows.len() == 1).then(one)).collect();
        let numerator =
            Expression::named(NUMERATOR, row.numerator).of(roles::NUMERATOR.at(position));
        let ratio = twisted(trace, &row, numerator, 0)
            / Expression::named(PRODUCT, product).of(OTHER_FACTORS.at(position));
        let why = opening(trace, place, position, &row)
            .cell(
                "numerator",
                NUMERATOR,
                evaluator.operand().at(root(trace, &row)),
            )
            .cell("product", PRODUCT, Expression::Product(factors))
            .cell("value", indexed("e", position), ratio);
        let cells: [Value; 5] = [
            position.into(),
            row.location.into(),
            row.numerator.into(),
            product.into(),
            row.value.into(),
        ];
        table.row(cells.into(), why);
        table.defines("numerator", roles::NUMERATOR.at(position));
        table.defines("product", OTHER_FACTORS.at(position));
        table.defines("value", roles::ERROR_VALUE.at(position));
    }
    let columns = vec![
        Column::new("position", "i"),
        Column::new("location", "X"),
        Column::new("numerator", NUMERATOR),
        Column::new("product", PRODUCT),
        Column::new("value", "eᵢ"),
    ];
    Stage::new("values", TITLES[1], columns, table)
        .examining(Examined::Columns(&["value"]))
        .given(text!(
            "$P(x)$ is the product of $1 − Xⱼx$ over the other positions $j$."
        ))
        .using(evaluator)
}
