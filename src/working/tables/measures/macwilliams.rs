//! The MacWilliams identity, a term a row.

use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

use crate::codes::macwilliams::{krawtchouk, partial_sums, transform};
use crate::working::tables::indexed;
use crate::working::{Column, Expression, Listed, Stage, Value, Why, text};

/// A longer code's terms would each fill the screen.
pub const LONGEST: usize = 64;

pub(super) fn enumerator(counts: &[BigUint]) -> Value {
    Value::Enumerator(counts.iter().cloned().map(BigInt::from).collect())
}

/// From the weights that were listed, which go by the first letter, to the others.
pub(super) fn stage(counts: &[BigUint], q: u32, [from, to]: [&str; 2]) -> Option<Stage> {
    let length = Some(counts.len() - 1).filter(|&length| length <= LONGEST)?;
    let linear =
        |slope: i64| Expression::constant(Value::Enumerator([1.into(), slope.into()].into()));
    let (mut table, mut sum) = (Listed::default(), None);
    for (weight, count) in counts
        .iter()
        .enumerate()
        .filter(|(_, count)| !count.is_zero())
    {
        let mut factors = vec![Expression::named(
            indexed(from, weight),
            Value::count(count.clone()),
        )];
        let powers = [(-1, weight), (i64::from(q) - 1, length - weight)].into_iter();
        factors.extend(
            powers
                .filter(|power| power.1 > 0)
                .map(|(slope, exponent)| linear(slope).power(exponent as i64)),
        );
        let scale = BigInt::from(count.clone());
        let term = Value::Enumerator(krawtchouk(length, weight, q).map(|c| c * &scale).collect());
        let total = Value::Enumerator(partial_sums(counts, weight, q).into());
        let mut why = Why::default().cell("term", "term", Expression::Product(factors));
        if let Some(before) = sum.replace(total.clone()) {
            why = why.cell(
                "sum",
                "sum",
                Expression::named("sum", before) + Expression::named("term", term.clone()),
            );
        }
        table.row(vec![text!("{}", weight).into(), term, total], why);
    }
    let size = Expression::named("size", Value::count(counts.iter().sum::<BigUint>()));
    let why = Why::default().cell(
        "sum",
        format!("{to}(z)"),
        Expression::named("sum", sum?) / size,
    );
    table.row(
        vec![
            text!("${}(z)$", to).into(),
            Value::Blank,
            enumerator(&transform(counts, q)),
        ],
        why,
    );
    let columns = vec![
        Column::new("weight", "j"),
        Column::new("term", "term"),
        Column::new("sum", "sum so far"),
    ];
    let given = text!(
        "${}(z) = Σ {}ⱼ(1 − z)ʲ(1 + (q−1)z)ⁿ⁻ʲ$, over the size of the code listed",
        to,
        from
    );
    Some(Stage::new("macwilliams", "MacWilliams", columns, table).given(given))
}
