//! Is a code perfect, MDS or self-dual?

use num_bigint::BigUint;

use crate::algebra::Element;
use crate::codes::BlockCode;
use crate::codes::bounds::sphere_terms;
use crate::codes::distance::Distance;
use crate::codes::extremal::{is_mds, is_perfect, syndrome_count};
use crate::notation::Over;
use crate::working::tables::{counted, indexed};
use crate::working::{Column, Expression, Fact, Listed, Stage, Text, Value, Why, text};

/// The longest code whose products of rows are shown.
const LONGEST_SELF_DUAL: usize = 32;

/// `None` if the counts are too large to write.
pub(super) fn packing(code: &BlockCode, distance: &Distance) -> Option<Stage> {
    let (n, k, q) = (code.length(), code.dimension(), code.alphabet().order());
    let syndromes = syndrome_count(code)?;
    let mut facts = Listed::default();
    sphere(&mut facts, n, (distance.lower - 1) / 2, q);
    let why = Why::default()
        .remark(text!("All $qⁿ$ words are shared among $qᵏ$ codewords."))
        .cell("value", "", Expression::named("q", q).power((n - k) as i64));
    facts.fact(text!("words per codeword"), Value::count(syndromes), why);
    Some(facts.facts("packing", "Spheres"))
}

pub(super) fn perfect(code: &BlockCode, distance: &Distance) -> Fact {
    let (radius, q) = ((distance.lower - 1) / 2, code.alphabet().order());
    let reason = match syndrome_count(code) {
        Some(share) => text!(
            "The sphere of {} holds {}, of the {} for each codeword.",
            counted(radius, "error"),
            Value::count(
                sphere_terms(code.length(), radius + 1, q)
                    .iter()
                    .sum::<BigUint>()
            ),
            Value::count(share)
        ),
        None => text!(
            "By van Lint and Tietäväinen, only a binary repetition code is perfect with so many \
             checks."
        ),
    };
    let why = Why::default().remark(reason);
    verdict(
        "perfect",
        "whether the spheres fill the space",
        is_perfect(code, distance),
        why,
    )
}

pub(super) fn mds(code: &BlockCode, distance: &Distance) -> Fact {
    let (n, k) = (code.length(), code.dimension());
    let singleton =
        Expression::named("n", n) - Expression::named("k", k) + Expression::constant(1_usize);
    let why = Why::default().aside("Singleton's bound", singleton, n - k + 1);
    verdict(
        "MDS",
        "whether d meets Singleton's bound",
        is_mds(code, distance),
        why,
    )
}

fn verdict(name: &str, rule: &str, truth: Option<bool>, why: Why) -> Fact {
    let label = Text::plain(name);
    match truth.map(Value::Truth) {
        Some(truth) => (
            label,
            truth.clone(),
            why.observed("value", name, rule, truth),
        ),
        None => (label, text!("open, as $d$ is").into(), why),
    }
}

/// Counts the words within a radius, a distance a row.
fn sphere(facts: &mut Listed, length: usize, radius: usize, q: u32) {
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
    facts.fact(text!("words in a sphere"), volume, why);
}

/// The products of the rows of G, and the verdict. Only a code of rate ½ can be self-dual.
pub fn self_duality(block: &BlockCode) -> Option<(Stage, Fact)> {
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
    let columns = vec![Column::new("row", ""), Column::new("products", "")];
    let why = Why::default().remark(text!("With $n = 2k$, the code and its dual have one size."));
    Some((
        Stage::new("self-duality", "Self-duality", columns, table),
        verdict(
            "self-dual",
            "whether G·Gᵀ is 0",
            Some(code.is_self_dual()),
            why,
        ),
    ))
}
