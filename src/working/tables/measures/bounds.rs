//! Each bound on the dimension, by name and with its arithmetic.

use num_bigint::BigUint;

use crate::codes::bounds::{Bound, Bounds, Reason};
use crate::notation::{Tone, superscript};
use crate::working::{Column, Expression, Listed, Stage, Text, Value, Why, Working, text};

/// `length` is the one that was asked about.
pub fn working(bounds: &Bounds, length: usize) -> Working {
    let (n, d) = (bounds.length, bounds.distance);
    let mut table = Listed::default();
    if length > n {
        let reason = text!(
            "A parity bit turns a binary $[{}, k, {}]$ code into a $[{}, k, {}]$ code, and \
             puncturing turns it back.",
            n,
            d,
            n + 1,
            d + 1
        );
        table.row(
            vec![
                text!("parity bit").into(),
                text!("take $n = {}$, $d = {}$", n, d).into(),
            ],
            Why::default().remark(reason),
        );
    }
    for (sign, list) in [("≤", &bounds.upper), ("≥", &bounds.lower)] {
        for bound in list {
            let (name, why) = explain(bounds, bound);
            table.row(
                vec![
                    Text::plain(name).into(),
                    text!("$k {} {}$", sign, bound.dimension).into(),
                ],
                why,
            );
        }
    }
    let mut facts = Listed::default();
    let (least, most) = (bounds.at_least(), bounds.at_most());
    let (verdict, reason) = match least == most {
        true => (
            text!("{}", most).toned(Tone::Good),
            text!("A code with $k = {}$ exists, and none does better.", most),
        ),
        false => (
            text!("from {} to {}", least, most),
            text!(
                "A code with $k = {}$ exists and none has more than {}. These bounds leave the \
                 rest open.",
                least,
                most
            ),
        ),
    };
    facts.fact(
        text!("the best $k$"),
        verdict,
        Why::default().remark(reason),
    );
    let columns = vec![Column::new("bound", "bound"), Column::new("conclusion", "")];
    Working::new(vec![
        Stage::new("bounds", "Bounds", columns, table),
        facts.facts("result", "Result"),
    ])
}

fn sum(terms: &[BigUint]) -> Text {
    let total = Value::count(terms.iter().sum::<BigUint>());
    if terms.len() < 2 {
        return text!("${}$", total);
    }
    let terms = terms
        .iter()
        .map(|term| Expression::constant(Value::count(term.clone())));
    text!("${} = {}$", Expression::Sum(terms.collect()), total)
}

fn explain(bounds: &Bounds, bound: &Bound) -> (&'static str, Why) {
    let (n, d, q, k) = (bounds.length, bounds.distance, bounds.q, bound.dimension);
    let why = Why::default();
    let power = |exponent: usize| format!("{q}{}", superscript(exponent));
    let singleton =
        || Expression::named("n", n) - Expression::named("d", d) + Expression::constant(1_usize);
    match &bound.reason {
        Reason::Singleton => (
            "Singleton",
            why.remark(text!(
                "Codewords still differ when $d − 1$ places are left out."
            ))
            .aside("", singleton(), k),
        ),
        Reason::Hamming(terms) => (
            "Hamming",
            why.remark(text!(
                "Spheres of radius {} round the codewords do not meet. Each has the volume {}.",
                (d - 1) / 2,
                sum(terms)
            ))
            .remark(text!(
                "The least power of {} that is as large is ${}$, so $k ≤ {} − {} = {}$.",
                q,
                power(n - k),
                n,
                n - k,
                k
            )),
        ),
        Reason::Plotkin(size) => (
            "Plotkin",
            why.remark(text!(
                "$d$ is above the mean distance of words, so there are at most $⌊dq/(dq − \
                 n(q−1))⌋ = {}$ codewords.",
                *size
            ))
            .remark(text!(
                "The greatest power of {} within that is ${}$.",
                q,
                power(k)
            )),
        ),
        Reason::Griesmer(terms, next) => {
            let total: usize = terms.iter().sum();
            let terms = Expression::Sum(
                terms
                    .iter()
                    .map(|&term| Expression::constant(term))
                    .collect(),
            );
            let why = why.remark(text!(
                "$n ≥ Σ ⌈d/qⁱ⌉$ over $i < k$. The terms fit up to $k = {}$. The next, {}, would \
                 pass {}.",
                k,
                *next,
                n
            ));
            ("Griesmer", why.aside("", terms, total))
        }
        Reason::Varshamov(terms) => (
            "Gilbert–Varshamov",
            why.remark(text!(
                "Choose columns of $H$ one by one. The last must avoid {} combinations of fewer \
                 than {} others.",
                sum(terms),
                d.saturating_sub(1)
            ))
            .remark(text!(
                "That is below ${}$, so the rows needed are at most {}: $k ≥ {} − {} = {}$.",
                power(n - k),
                n - k,
                n,
                n - k,
                k
            )),
        ),
        Reason::ReedSolomon => (
            "Reed–Solomon",
            why.remark(text!(
                "$n ≤ q + 1$, so an extended or shortened Reed–Solomon code meets Singleton's \
                 bound."
            ))
            .aside("", singleton(), k),
        ),
    }
}
