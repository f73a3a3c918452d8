//! What Berlekamp–Welch and Gao decoding share: the samples, and all that follows their fraction.

use super::conclusion::Conclusion;
use super::{gao, welch};
use crate::algebra::{Element, Field, Polynomial};
use crate::codes::evaluation::Evaluation;
use crate::decode::Received;
use crate::decode::interpolation::{Fraction, Interpolation, Sample, samples};
use crate::working::tables::codes::evaluation::values;
use crate::working::tables::{counted, indexed};
use crate::working::{Expression, Listed, Stage, Text, Why, Working, text};

/// An algorithm's own stages, which end in a fraction.
pub(super) struct Fitting {
    pub stages: Vec<Stage>,
    /// Of the numerator and of the locator.
    pub names: [&'static str; 2],
    /// Where the numerator is read from.
    pub source: Text,
}

pub fn working(
    algorithm: Interpolation,
    code: &Evaluation,
    received: &Received,
    conclusion: &Conclusion,
) -> Working {
    let Some(samples) = samples(code, received) else {
        let failure = text!(
            "Fewer than $k = {}$ symbols are left, which cannot fix $f$.",
            code.dimension
        );
        return Working::new(vec![conclusion.stage(Listed::default(), failure)]);
    };
    let Fitting {
        mut stages,
        names,
        source,
    } = match algorithm {
        Interpolation::Welch => welch::fitting(code, &samples, &conclusion.word),
        Interpolation::Gao => gao::fitting(code, &samples, &conclusion.word),
    };
    if code.multipliers.iter().any(|&own| own != Element::ONE) {
        let given = text!(
            "As an evaluation code it has the multipliers ${}$.",
            &code.multipliers[..]
        );
        stages[0].givens.push(given);
    }
    let mut outline: Vec<&str> = stages.iter().map(|stage| stage.title).collect();
    outline.extend(["Division", "Values", "Result"]);

    let mut failure = text!("The equations have no solution");
    if let Some(fraction) = algorithm.fraction(code, &samples) {
        stages.push(division(&code.field, &fraction, names, source));
        stages.extend(fraction.message(code).map(|message| values(code, &message)));
        failure = text!(
            "The division gives no polynomial of degree below {}",
            code.dimension
        );
    }
    let reach = counted((samples.len() - code.dimension) / 2, "error");
    let failure = failure.then(text!(", so no codeword is within {}.", reach));
    stages.push(conclusion.stage(Listed::default(), failure));
    Working::new(stages).with_outline(outline)
}

fn division(field: &Field, fraction: &Fraction, names: [&str; 2], source: Text) -> Stage {
    let Fraction { numerator, locator } = fraction;
    let mut facts = Listed::default();
    facts.fact(
        text!("${}$", names[0]),
        numerator,
        Why::default().remark(source),
    );
    let remark = text!("If the errors are within reach, it is 0 at every wrong point.");
    facts.fact(
        text!("${}$", names[1]),
        locator,
        Why::default().remark(remark),
    );
    if let Some(division) = numerator.divide(locator, field) {
        let above = Expression::named(names[0], numerator);
        let below = Expression::named(names[1], locator);
        let why = Why::default().cell("value", "f(x)", above.clone().quotient(below.clone()));
        facts.fact(text!("$f(x)$"), &division.quotient, why);
        let why = Why::default().cell("value", "", above % below);
        facts.fact(text!("remainder"), &division.remainder, why);
    }
    facts.facts("locator", "Division")
}

/// Says where yᵢ comes from, if it is not the symbol itself.
pub(super) fn sampled(code: &Evaluation, sample: &Sample, word: &Polynomial) -> Why {
    let position = sample.position;
    if code.multipliers[position] == Element::ONE {
        return Why::default();
    }
    let symbol = Expression::named(indexed("r", position), word.coefficient(position));
    let multiplier = Expression::named("multiplier", code.multipliers[position]);
    Why::default().cell("value", "y", symbol / multiplier)
}
