//! A missing digit: the congruence that it must satisfy, and the digits that do.

use super::{character, written};
use crate::codes::check_digit::{CheckedNumber, Scheme, Weight};
use crate::working::{Exhibit, Expression, Listed, Role, Slip, Stage, Text, Variant, Why, text};

const SHORTFALL: Role = Role::new("term that is missing");
const INVERSE: Role = Role::new("inverse of a weight");
const WRONG_WEIGHTS: Slip = Slip::new(
    "wrong-weights",
    "began the weights at the wrong place",
    "Line the weights up with the whole number, its check digit included.",
);
const NOT_FOLDED: Slip = Slip::new(
    "not-folded",
    "kept a doubled digit that was above 9",
    "Luhn's rule adds the two digits of such a product.",
);
const WRONG_MODULUS: Slip = Slip::new(
    "wrong-modulus",
    "worked modulo 10",
    "An ISBN of ten digits is checked modulo 11.",
);
const RESIDUE_FOR_DIGIT: Slip = Slip::new(
    "residue-for-digit",
    "took the remainder the wrong way round",
    "The missing term must bring the whole sum to a multiple of the modulus.",
);

pub(super) fn congruence(number: &CheckedNumber, place: usize, sum: Exhibit) -> Stage {
    let (mut table, modulus, weight) = (
        Listed::default(),
        number.scheme.modulus(),
        number.weight(place),
    );
    let (shortfall, solutions) = (number.shortfall(), number.solutions(place));
    let term = match weight {
        Weight::Times(1) => text!("$x$"),
        Weight::Times(factor) => text!("${}·x$", factor),
        Weight::DoubleAndFold => text!("the term of $x$"),
    };
    let remark = text!(
        "The known terms add up to {}, and {} must make that up to a multiple of {}.",
        number.sum(),
        term.clone(),
        modulus
    );
    let rule = (Expression::constant(0_i64) - sum.operand()) % Expression::constant(modulus);
    table.fact(
        text!("{} modulo {}", term, modulus),
        shortfall,
        Why::default().remark(remark).cell("value", "", rule),
    );
    table.defines("value", SHORTFALL);

    let needed = Expression::constant(shortfall).of(SHORTFALL);
    let inverse = (1..modulus).find(|&candidate| weight.apply(candidate).rem_euclid(modulus) == 1);
    match (weight, inverse, &solutions[..]) {
        (Weight::Times(1), ..) => {}
        (Weight::Times(factor), Some(inverse), &[only]) => {
            let remark = text!(
                "To divide by {}, find what it must be multiplied by to leave 1. Here ${}·{} = {}$, which is 1 modulo {}.",
                factor,
                factor,
                inverse,
                factor * inverse,
                modulus
            );
            let why = Why::default().remark(remark).observed(
                "value",
                format!("the inverse of {factor}"),
                "the number whose product with the weight leaves 1",
                inverse,
            );
            table.fact(text!("inverse of {}", factor), inverse, why);
            table.defines("value", INVERSE);
            let rule =
                Expression::constant(inverse).of(INVERSE) * needed % Expression::constant(modulus);
            let remark = text!(
                "Multiply both sides by {}, which leaves $x$ alone on the left.",
                inverse
            );
            table.fact(
                text!("$x$"),
                only,
                Why::default().remark(remark).cell("value", "x", rule),
            );
        }
        (Weight::DoubleAndFold, _, &[only]) => {
            let remark = text!(
                "This place is doubled. The digits 0 to 4 give the even terms 0 to 8, and 5 to 9 give the odd terms 1 to 9, so only {} gives {}.",
                only,
                shortfall
            );
            let why = Why::default().remark(remark).using(SHORTFALL);
            table.fact(
                text!("$x$"),
                only,
                why.observed("value", "x", "the digit whose doubled term this is", only),
            );
        }
        _ => {
            let remark = text!(
                "The weight has a factor in common with {}, so it has no inverse. Try each value of $x$ in turn.",
                modulus
            );
            table.fact(
                text!("$x$"),
                alternatives(&solutions),
                Why::default().remark(remark).using(SHORTFALL),
            );
        }
    }
    table.facts("congruence", "Congruence").using(sum).with_idea(text!(
        "With one digit missing, the check is an equation modulo {} in one unknown. It has exactly one \
         solution when the weight of that place has no factor in common with {}, because the weight then has \
         an inverse. A digit that is lost from a known place is an erasure, and one check can correct one erasure.",
        modulus,
        modulus
    ))
}

/// The digits that come of solving the wrong congruence.
fn wrong_digits(number: &CheckedNumber, place: usize) -> Vec<Variant> {
    let (length, modulus) = (number.digits.len(), number.scheme.modulus());
    let solved = |slip: Slip, modulus: i64, weight: &dyn Fn(usize) -> Weight| {
        let known = number.digits.iter().enumerate();
        let terms = known.filter_map(|(index, digit)| Some(weight(index).apply((*digit)?)));
        let sum: i64 = terms.sum();
        let fits = |digit: &i64| (sum + weight(place).apply(*digit)).rem_euclid(modulus) == 0;
        Some((slip, (0..=10).find(fits)?))
    };
    let shifted = |index| match index == place {
        true => number.weight(index),
        false => number
            .scheme
            .weight(index, length - usize::from(index + 1 < length)),
    };
    let unfolded = |index| match number.weight(index) {
        Weight::DoubleAndFold => Weight::Times(2),
        weight => weight,
    };
    let is_isbn = matches!(number.scheme, Scheme::Isbn10 { .. });
    let negated = |digit: &i64| (RESIDUE_FOR_DIGIT, (-digit).rem_euclid(modulus));
    let falling = |index| Weight::Times((length - index) as i64);
    let one_short = |index: usize| Weight::Times((length - index - 1).max(1) as i64);
    let slips = [
        number.fitting_digits(place).first().map(negated),
        solved(WRONG_WEIGHTS, modulus, &shifted),
        solved(WRONG_WEIGHTS, modulus, &one_short).filter(|_| is_isbn),
        solved(WRONG_MODULUS, 10, &falling).filter(|_| is_isbn),
        solved(NOT_FOLDED, modulus, &unfolded),
    ];
    let written = |(slip, digit): (Slip, i64)| slip.giving(Text::plain(&character(Some(digit))));
    slips.into_iter().flatten().map(written).collect()
}

/// "3", "1 or 6", or "none".
fn alternatives(values: &[i64]) -> Text {
    let values: Vec<String> = values.iter().map(i64::to_string).collect();
    match values.is_empty() {
        true => text!("none"),
        false => Text::plain(&values.join(" or ")),
    }
}

pub(super) fn filled(number: &CheckedNumber, place: usize) -> Listed {
    let (mut table, fitting) = (Listed::default(), number.fitting_digits(place));
    let (label, modulus) = (text!("missing digit"), number.scheme.modulus());
    let &[digit] = &fitting[..] else {
        let remark = match (number.solutions(place).first(), fitting.len()) {
            (None, _) => {
                text!("The congruence has no solution, so one of the other digits is wrong.")
            }
            (Some(&solution), 0) => text!(
                "The solution {} cannot be written as a digit in this place, so no valid number has these other digits.",
                solution
            ),
            _ => text!(
                "Each of these makes the number valid, so the check cannot tell which was there."
            ),
        };
        table.fact(label, alternatives(&fitting), Why::default().remark(remark));
        return table;
    };
    let mut remark = text!(
        "With {} in place {}, the weighted sum is {}, which is a multiple of {}.",
        digit,
        place + 1,
        number.sum() + number.weight(place).apply(digit),
        modulus
    );
    if digit == 10 {
        remark = remark.then(text!(" Ten is written X."));
    } else if digit + modulus <= 9 {
        remark = remark.then(text!(
            " If digits above {} are allowed, {} passes too.",
            modulus - 1,
            digit + modulus
        ));
    }
    let found = Text::plain(&character(Some(digit)));
    let why = Why::default().remark(remark);
    let why = why.stating("value", "digit", found.clone(), wrong_digits(number, place));
    table.fact(label, found, why);
    let mut digits = number.digits.clone();
    digits[place] = Some(digit);
    let remark = text!("Put the digit in its place, and the number passes the check.");
    table.fact(
        text!("whole number"),
        Text::plain(&written(&digits)),
        Why::default().remark(remark).using(Role::WORD),
    );
    table
}
