//! The cyclic codes of one length: counted, and listed if they are few.

use crate::algebra::Polynomial;
use crate::codes::cyclic::Divisors;
use crate::notation::superscript;
use crate::working::tables::counted;
use crate::working::{Column, Expression, Listed, Stage, Value, Why, Working, text};

pub const CODES: &str = "codes";

pub struct Listing {
    pub factors: Vec<Polynomial>,
    /// Each with how often it holds each factor.
    pub generators: Vec<(Polynomial, Vec<usize>)>,
}

pub fn working(divisors: &Divisors, listing: Option<&Listing>) -> Working {
    let codes = listing.map(|listing| codes(divisors.length(), listing));
    Working::new(
        [count(divisors, listing)]
            .into_iter()
            .chain(codes)
            .collect(),
    )
}

fn written(polynomial: &Polynomial) -> Value {
    Value::descending(polynomial.clone())
}

fn count(divisors: &Divisors, listing: Option<&Listing>) -> Stage {
    let (length, repeats, cosets) = (divisors.length(), divisors.repeats, &divisors.cosets);
    let mut facts = Listed::default();
    let remark = match repeats {
        1 => text!(
            "$n$ is prime to $q$, so $x{} − 1$ has no repeated factor.",
            superscript(length)
        ),
        _ => text!(
            "$x{} − 1 = (x{} − 1){}$, as {} is a power of the characteristic.",
            superscript(length),
            superscript(cosets.period()),
            superscript(repeats),
            repeats
        ),
    };
    facts.fact(text!("repeats"), repeats, Why::default().remark(remark));
    let remark = text!(
        "There is one for each coset of {} modulo {}.",
        cosets.q(),
        cosets.period()
    );
    facts.fact(
        text!("distinct factors"),
        cosets.count(),
        Why::default().remark(remark),
    );
    for factor in listing.iter().flat_map(|listing| &listing.factors) {
        let remark = text!(
            "This irreducible is in $x{} − 1$ exactly {}.",
            superscript(length),
            counted(repeats, "time")
        );
        facts.fact(
            text!("factor"),
            written(factor),
            Why::default().remark(remark),
        );
    }
    let choices = Expression::named("repeats", repeats) + Expression::constant(1_usize);
    let mut why = Why::default().remark(text!(
        "A generator takes each factor from 0 to {} times.",
        repeats
    ));
    let mut count = text!("${}{}$", repeats + 1, superscript(cosets.count())).into();
    if divisors.count().bits() < 128 {
        why = why.cell("value", "", choices.power(cosets.count() as i64));
        count = Value::count(divisors.count());
    }
    if listing.is_none() {
        why = why.remark(text!("They are past the limit for listing."));
    }
    facts.fact(text!("cyclic codes"), count, why);
    facts.facts("count", "Count")
}

fn codes(length: usize, listing: &Listing) -> Stage {
    let mut table = Listed::default();
    for (generator, counts) in &listing.generators {
        let mut factors = Vec::new();
        for (factor, &count) in listing.factors.iter().zip(counts) {
            factors.extend(std::iter::repeat_n(
                Expression::constant(written(factor)),
                count,
            ));
        }
        let degree = generator.degree().unwrap_or(0);
        let why = match degree {
            0 => Why::default().remark(text!("With no factor, every word is a codeword.")),
            _ => Why::default().cell("generator", "g(x)", Expression::Product(factors)),
        };
        let dimension = Expression::named("n", length) - Expression::named("deg g", degree);
        let cells = vec![(length - degree).into(), written(generator)];
        table.row(cells, why.cell("k", "k", dimension));
    }
    let columns = vec![Column::new("k", "k"), Column::new("generator", "g(x)")];
    Stage::new(CODES, "Codes", columns, table)
}
