//! Each argument about a distance, by name and in words.

use crate::algebra::{Element, Polynomial};
use crate::codes::distance::{Advance, Argument, Divisibility, Pattern, Sets, Theorem};
use crate::codes::{BlockCode, Run};
use crate::notation::{Over, superscript};
use crate::working::tables::{Beta, counted, indexed};
use crate::working::{Expression, Text, Value, Why, text};

pub(super) fn explain(code: &BlockCode, advance: &Advance) -> (Text, Why) {
    let (dimension, lower) = (code.dimension(), advance.lower.unwrap_or(0));
    let (name, reason) = match &advance.argument {
        Argument::Pattern(found) => return pattern(found),
        Argument::DependentColumns => {
            return dependence(code, &advance.witness.clone().unwrap_or_default());
        }
        Argument::BchBound(run) => {
            let bound = Expression::named("run", run.count) + Expression::constant(1_usize);
            let why = Why::default().remark(bch_bound(code, *run));
            return (text!("BCH bound"), why.cell("lower", "BCH bound", bound));
        }
        Argument::Generator if code.polynomial().is_some() => (
            text!("the generator"),
            text!("$g(x)$ is itself a codeword."),
        ),
        Argument::Generator => (
            text!("a row of $G$"),
            text!("Every row of $G$ is a codeword. Take the lightest."),
        ),
        Argument::EvenlySpaced { step } => (
            text!("evenly spaced ones"),
            evenly_spaced(code.length(), *step),
        ),
        Argument::IndependentColumns { size } => (
            text!("{} of $H$", counted(*size, "column")),
            independence(*size),
        ),
        Argument::InformationSets { weight, sets } => (
            text!("information weight {}", *weight),
            information_sets(code, *weight, sets, lower),
        ),
        Argument::Search => (
            text!("search"),
            text!("Combinations of a few rows of a systematic $G$ were listed."),
        ),
        Argument::RandomSets => (
            text!("random search"),
            text!(
                "$G$ was reduced on {}, and sums of up to three of its rows were weighed.",
                counted(dimension, "random place")
            ),
        ),
        Argument::Halving => (
            text!("$(u, u+v)$"),
            text!(
                "If $v = 0$ such a word weighs twice as much as $u$, and else at least as much \
                 as $v$. So $d$ doubles with $m − r$, to {}.",
                lower
            ),
        ),
        Argument::FewRoots => (
            text!("few roots"),
            text!(
                "A polynomial of degree below {} has fewer roots than that, so $d ≥ {}$.",
                dimension,
                lower
            ),
        ),
        Argument::Divisible { divisibility, from } => {
            let (name, reason) = divisible(*divisibility);
            (
                name,
                reason.then(text!(" None weighs {}, so $d ≥ {}$.", *from, lower)),
            )
        }
    };
    (name, Why::default().remark(reason))
}

fn bch_bound(code: &BlockCode, run: Run) -> Text {
    let first = code.with_zeros().map(|code| Beta::of(code).name(run.first));
    match run.count {
        0 => text!("There is no zero to argue from, so the bound is only $d ≥ 1$."),
        1 => text!(
            "No single term is 0 at ${}$, so $d ≥ 2$.",
            first.unwrap_or_default()
        ),
        count => text!(
            "The zeros hold a run of {} from ${}$. Any {} columns of their check matrix are \
             independent, by Vandermonde's determinant, so $d ≥ {}$.",
            count,
            first.unwrap_or_default(),
            count,
            run.delta()
        ),
    }
}

fn evenly_spaced(length: usize, step: usize) -> Text {
    text!(
        "{} divides {}, so $(x{} − 1)/(x{} − 1)$ is a polynomial. It is 0 at every zero of $g$.",
        length / step,
        length,
        superscript(length),
        superscript(step)
    )
}

fn independence(size: usize) -> Text {
    let reason = match size {
        1 => text!("No column of $H$ is 0"),
        2 => text!("No column of $H$ is a multiple of another"),
        _ => text!(
            "No {} columns of $H$ are dependent, as trying every set shows",
            size
        ),
    };
    reason.then(text!(", so no codeword has weight {}.", size))
}

fn information_sets(code: &BlockCode, weight: usize, sets: &Sets, lower: usize) -> Text {
    let (n, k) = (code.length(), code.dimension());
    let seen = text!(
        "Every codeword with at most {} on ",
        counted(weight, "non-zero symbol")
    );
    seen.then(match sets {
        Sets::Shifts => text!(
            "{} consecutive places was listed. Any other has at least {} in each of the {} such \
             windows, so weighs at least $⌈{}·{}/{}⌉ = {}$.",
            k,
            weight + 1,
            n,
            n,
            weight + 1,
            k,
            lower
        ),
        Sets::Disjoint(ranks) => text!(
            "one of {} was listed. Any other has at least {} on each, and so weighs at least {}.",
            counted(ranks.len(), "information set"),
            weight + 1,
            lower
        ),
    })
}

fn pattern(pattern: &Pattern) -> (Text, Why) {
    let Pattern {
        length,
        step,
        stride,
        period,
        ..
    } = *pattern;
    let count = pattern.places.len();
    let runs = Value::List(pattern.runs().into_iter().map(Value::set).collect());
    let missing = pattern.places[count - 1] + 1 - count;
    let (name, condition) = match pattern.theorem {
        _ if count == 1 => (
            text!("BCH bound, in steps"),
            text!(
                "As {} is prime to {}, that is a run for another $β$",
                step,
                period
            ),
        ),
        Theorem::HartmannTzeng => (
            text!("Hartmann–Tzeng"),
            text!(
                "They start {} apart, and $gcd({}, {}) ≤ {}$",
                stride,
                stride,
                period,
                length
            ),
        ),
        Theorem::Roos => (
            text!("Roos"),
            text!(
                "Their starts go up by {}, which is prime to {}, with {} left out: fewer than {}",
                stride,
                period,
                missing,
                length
            ),
        ),
    };
    let found = text!(
        "The zeros hold {} of {}, in steps of {}: ${}$. ",
        counted(count, "run"),
        length,
        step,
        runs
    );
    let sum = Expression::named("length", length) + Expression::named("runs", count);
    let why = Why::default().remark(found.then(condition).then(text!(".")));
    (name, why.aside("bound", sum, pattern.bound()))
}

fn divisible(divisibility: Divisibility) -> (Text, Text) {
    match divisibility {
        Divisibility::Even => (
            text!("even weights"),
            text!("Every row of $G$ has even weight, and so has every sum of them."),
        ),
        Divisibility::DoublyEven => (
            text!("doubly even"),
            text!(
                "The rows of $G$ are orthogonal and weigh multiples of 4, and so does every sum \
                 of them."
            ),
        ),
        Divisibility::DoublyEvenExtension => (
            text!("doubly even extension"),
            text!(
                "With a parity bit, the rows of $G$ are orthogonal and weigh multiples of 4, and so \
                 does every sum. Without it, a codeword weighs 0 or 3 modulo 4."
            ),
        ),
        Divisibility::Ternary => (
            text!("weights divisible by 3"),
            text!(
                "The code is self-orthogonal, and modulo 3 a word's weight is its product with itself."
            ),
        ),
    }
}

fn dependence(code: &BlockCode, witness: &Polynomial) -> (Text, Why) {
    let positions = Value::set(witness.terms().map(|(position, _)| position));
    let mut why = Why::default().remark(text!(
        "Columns ${}$ of $H$, counted from 0, are dependent.",
        positions
    ));
    if let Some(linear) = code.linear().filter(|linear| linear.check().height() > 0) {
        let columns = linear.check().transposed();
        let vector = |entries: &[Element]| Value::Elements(entries.into(), Over::Alphabet);
        let term = |(position, value): (usize, Element)| {
            let column =
                Expression::named(indexed("H", position), vector(&columns.rows()[position]));
            if value == Element::ONE {
                column
            } else {
                Expression::constant(Value::symbol(value)) * column
            }
        };
        why = why.aside(
            "",
            Expression::Sum(witness.terms().map(term).collect()),
            vector(&linear.syndrome(witness)),
        );
    }
    let why = why.observed(
        "upper",
        "d",
        "the fewest dependent columns",
        witness.weight(),
    );
    (text!("dependent columns"), why)
}
