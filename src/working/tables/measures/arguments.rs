//! Each argument about a distance, by name and in words.

use crate::codes::distance::{Advance, Argument, Divisibility, Pattern, Sets, Theorem};
use crate::codes::{BlockCode, Run};
use crate::notation::superscript;
use crate::working::tables::linear::combination;
use crate::working::tables::{Beta, counted};
use crate::working::{Expression, Text, Value, Why, text};

pub(super) fn explain(code: &BlockCode, advance: &Advance) -> (Text, Why) {
    let (dimension, lower) = (code.dimension(), advance.lower.unwrap_or(0));
    let (name, reason) = match &advance.argument {
        Argument::Pattern(found) => return pattern(found),
        Argument::Columns => (
            text!("columns of $H$"),
            text!("No fewer than {} columns of $H$ are dependent.", lower),
        ),
        Argument::BchBound(run) => {
            let bound = Expression::constant(run.count) + Expression::constant(1_usize);
            let why = Why::default().remark(bch_bound(code, *run));
            return (text!("BCH bound"), why.cell("lower", "BCH bound", bound));
        }
        Argument::Generator if code.polynomial().is_some() => (
            text!("the generator"),
            text!("The generator $g(x)$ is a multiple of itself, so it is a codeword."),
        ),
        Argument::Generator => (
            text!("a row of $G$"),
            text!("Every row of $G$ is a codeword, so take the lightest of them."),
        ),
        Argument::EvenlySpaced { step } => (
            text!("evenly spaced ones"),
            evenly_spaced(code.length(), *step),
        ),
        Argument::InformationSets { weight, sets } => (
            text!("information weight {}", *weight),
            information_sets(code, *weight, sets, lower),
        ),
        Argument::Remainders { weight } => (
            text!("remainders, weight {}", *weight),
            remainders(*weight, advance),
        ),
        Argument::Search => (
            text!("search"),
            text!(
                "Listing the combinations of a few rows of a systematic generator matrix turned up a lighter codeword."
            ),
        ),
        Argument::RandomSets => (
            text!("random search"),
            text!(
                "Making the generator matrix systematic on {}, and adding up to three of its rows, \
                 turned up a lighter codeword.",
                counted(dimension, "random place")
            ),
        ),
        Argument::Halving => (
            text!("$(u, u+v)$"),
            text!(
                "A codeword is $(u, u+v)$. It weighs twice as much as $u$ if $v = 0$, and otherwise \
                 at least as much as $v$. So the bound doubles with each step of $m − r$, to {}.",
                lower
            ),
        ),
        Argument::Parts(method, distances) => combination::bound(*method, *distances),
        Argument::LightestParts(method) => combination::witness(*method),
        Argument::FewRoots => (
            text!("few roots"),
            text!(
                "A non-zero polynomial of degree below {} has at most {}, so its codeword has at \
                 least {} non-zero symbols.",
                dimension,
                counted(dimension - 1, "root"),
                lower
            ),
        ),
        Argument::Divisible { divisibility, from } => {
            let (name, reason) = divisible(*divisibility);
            (
                name,
                reason.then(text!(
                    " So no codeword has weight {}, and $d ≥ {}$.",
                    *from,
                    lower
                )),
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
            "A word of weight 1 is a single term, which is not 0 at ${}$, so $d ≥ 2$.",
            first.unwrap_or_default()
        ),
        count => text!(
            "There are {} consecutive zeros, from ${}$ on. Any {} columns of their check matrix are \
             independent, by Vandermonde's determinant, so $d ≥ {}$.",
            count,
            first.unwrap_or_default(),
            count,
            run.delta()
        ),
    }
}

fn remainders(weight: usize, advance: &Advance) -> Text {
    let finding = match (weight, &advance.witness) {
        (1, _) => text!("none of them is 0"),
        (_, None) => text!("a search finds no {} of them that add up to 0", weight),
        (_, Some(_)) => text!("a search finds {} of them that add up to 0", weight),
    };
    text!(
        "A word's remainder is the sum of the remainders of $xⁱ$ at its 1s, and {}.",
        finding
    )
}

fn evenly_spaced(length: usize, step: usize) -> Text {
    text!(
        "As {} divides {}, $(x{} − 1)/(x{} − 1)$ is a polynomial. Its numerator is 0 at every zero \
         of the code and its denominator at none, since no zero's exponent is a multiple of {}.",
        length / step,
        length,
        superscript(length),
        superscript(step),
        length / step
    )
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
