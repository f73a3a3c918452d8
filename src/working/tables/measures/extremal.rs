//! Is a code perfect, MDS or self-dual?

use num_bigint::BigUint;

use crate::algebra::Element;
use crate::codes::BlockCode;
use crate::codes::bounds::sphere_terms;
use crate::codes::distance::Distance;
use crate::codes::extremal::{is_mds, is_perfect, syndrome_count};
use crate::notation::Over;
use crate::working::tables::{counted, indexed};
use crate::working::{Column, Expression, Listed, Stage, Value, Why, text};

/// The longest code whose products of rows are shown.
const LONGEST_SELF_DUAL: usize = 32;

pub(super) fn packing(code: &BlockCode, distance: &Distance) -> Stage {
    let (n, k, q) = (code.length(), code.dimension(), code.alphabet().order());
    let (mut facts, radius) = (Listed::default(), (distance.lower - 1) / 2);
    let mut reason = text!(
        "By van Lint and Tietäväinen, only a binary repetition code is perfect with so many checks."
    );
    if let Some(syndromes) = syndrome_count(code) {
        let volume = sphere(&mut facts, n, radius, q);
        let share = Expression::named("q", q).power((n - k) as i64);
        let why = Why::default()
            .remark(text!("All $qⁿ$ words are shared among $qᵏ$ codewords."))
            .cell("value", "", share);
        facts.fact(text!("words per codeword"), Value::count(syndromes), why);
        reason = text!(
            "A code is perfect if the sphere of {}, here {}, fills each codeword's share.",
            counted(radius, "error"),
            volume
        );
    }
    let verdict =
        |truth: Option<bool>| truth.map_or_else(|| text!("open, as $d$ is").into(), Value::Truth);
    facts.fact(
        text!("perfect"),
        verdict(is_perfect(code, distance)),
        Why::default().remark(reason),
    );
    let singleton =
        Expression::named("n", n) - Expression::named("k", k) + Expression::constant(1_usize);
    let comparison = match is_mds(code, distance) {
        Some(true) => text!("$d = {}$ meets it.", distance.upper),
        Some(false) => text!("$d ≤ {}$ falls short of it.", distance.upper),
        None => text!("$d ≥ {}$ may or may not meet it.", distance.lower),
    };
    let why = Why::default().aside("bound", singleton, n - k + 1).remark(
        text!("An MDS code is one that meets this bound, Singleton's. Here ").then(comparison),
    );
    facts.fact(text!("MDS"), verdict(is_mds(code, distance)), why);
    facts.facts("packing", "Spheres")
}

/// Counts the words within a radius, a distance a row.
fn sphere(facts: &mut Listed, length: usize, radius: usize, q: u32) -> Value {
    let terms = sphere_terms(length, radius + 1, q);
    let mut sum = Vec::new();
    for (errors, choices) in sphere_terms(length, radius + 1, 2).into_iter().enumerate() {
        let mut count = Expression::named(format!("C({length},{errors})"), Value::count(choices));
        if q > 2 {
            count = count * Expression::named("q−1", q - 1).power(errors as i64);
        }
        let why = Why::default()
            .remark(text!(
                "Choose the wrong places, and a wrong symbol for each."
            ))
            .cell("value", "", count);
        let term = Value::count(terms[errors].clone());
        facts.fact(text!("words at distance {}", errors), term.clone(), why);
        sum.push(Expression::constant(term));
    }
    let volume = Value::count(terms.iter().sum::<BigUint>());
    let why = Why::default().cell("value", "", Expression::Sum(sum));
    facts.fact(text!("words in a sphere"), volume.clone(), why);
    volume
}

/// Only a code of rate ½ can be self-dual.
pub fn self_duality(block: &BlockCode) -> Option<Stage> {
    let is_shown = block.length() == 2 * block.dimension() && block.length() <= LONGEST_SELF_DUAL;
    let code = is_shown.then(|| block.matrices())?;
    let (rows, columns) = (code.generator().rows(), code.generator().transposed());
    let vector = |entries: &[Element]| Value::Elements(entries.into(), Over::Alphabet);
    let mut table = Listed::default();
    for (index, row) in rows.iter().enumerate() {
        let products: Vec<Element> = rows
            .iter()
            .map(|other| code.field().dot(row, other))
            .collect();
        let terms = row
            .iter()
            .zip(columns.rows())
            .filter(|(entry, _)| !entry.is_zero());
        let term = |(&entry, column): (&Element, &Vec<Element>)| {
            Expression::constant(Value::symbol(entry)) * Expression::constant(vector(column))
        };
        let why = Why::default().cell("products", "", Expression::Sum(terms.map(term).collect()));
        table.row(
            vec![
                text!("${}·Gᵀ$", indexed("G", index)).into(),
                vector(&products),
            ],
            why,
        );
    }
    let reason =
        text!("With $n = 2k$, the code is its own dual exactly if all these products are 0.");
    table.fact(
        text!("self-dual"),
        Value::Truth(code.is_self_dual()),
        Why::default().remark(reason),
    );
    Some(Stage::new(
        "self-duality",
        "Self-duality",
        vec![Column::new("row", ""), Column::new("products", "")],
        table,
    ))
}
