//! What Berlekamp–Welch and Gao decoding share: all that follows their fraction.

use super::conclusion::{Conclusion, Found, too_many};
use super::samples::{Fitting, MULTIPLIERS};
use super::{gao, welch};
use crate::algebra::Element;
use crate::codes::evaluation::Evaluation;
use crate::decode::Received;
use crate::decode::interpolation::{Fraction, Interpolation, samples};
use crate::working::tables::codes::evaluation::values;
use crate::working::tables::counted;
use crate::working::{Exhibit, Listed, Role, Stage, Text, Why, Working, text};

const NUMERATOR: Role = Role::new("numerator of the fit");
const DENOMINATOR: Role = Role::new("denominator of the fit");

pub fn working(
    algorithm: Interpolation,
    code: &Evaluation,
    received: &Received,
    conclusion: &Conclusion,
) -> Working {
    let Some(samples) = samples(code, received) else {
        let failure = text!(
            "Too many symbols are erased: it takes $k = {}$ values to fix the polynomial, and \
             fewer are left.",
            code.dimension
        );
        return Working::new(vec![conclusion.failed(Listed::default(), failure)]);
    };
    let Fitting {
        mut stages,
        names,
        sources,
    } = match algorithm {
        Interpolation::Welch => welch::fitting(code, &samples, &conclusion.word),
        Interpolation::Gao => gao::fitting(code, &samples, &conclusion.word),
    };
    stages[0].exhibits.push(conclusion.received());
    if code.multipliers.iter().any(|&own| own != Element::ONE) {
        let multipliers = Exhibit::new(MULTIPLIERS, "multipliers", &code.multipliers[..]);
        stages[0].exhibits.push(multipliers);
    }
    let mut outline: Vec<&str> = stages.iter().map(|stage| stage.title).collect();
    outline.extend(["Division", "Values", "Answer"]);

    let mut failure = text!("The equations have no solution");
    if let Some(fraction) = algorithm.fraction(code, &samples) {
        stages.push(division(code, &fraction, names, sources));
        stages.extend(fraction.message(code).map(|message| values(code, &message)));
        failure = text!(
            "The division gives no polynomial of degree below {}",
            code.dimension
        );
    }
    failure = failure.then(text!(
        ", so {}",
        too_many((samples.len() - code.dimension) / 2)
    ));
    if conclusion.erasures > 0 {
        failure = failure.then(text!(
            " besides the {}",
            counted(conclusion.erasures, "erasure")
        ));
    }
    let source = text!("The codeword lists the symbols that $f(x)$ gives at the code's points.");
    stages.push(conclusion.stage(Found::Codeword(source), failure.then(text!("."))));
    Working::new(stages).with_outline(outline)
}

fn division(code: &Evaluation, fraction: &Fraction, names: [&str; 2], sources: [Text; 2]) -> Stage {
    let Fraction { numerator, locator } = fraction;
    let parts = [
        Exhibit::new(NUMERATOR, names[0], numerator),
        Exhibit::new(DENOMINATOR, names[1], locator),
    ];
    let mut facts = Listed::default();
    for (part, source) in parts.iter().zip(sources) {
        facts.fact(
            text!("${}$", part.name.as_str()),
            part.value.clone(),
            Why::default().remark(source),
        );
        facts.defines("value", part.symbol);
    }
    if let Some(division) = numerator.divide(locator, &code.field) {
        let [above, below] = parts.map(|part| part.operand());
        let why = Why::default()
            .remark(text!(
                "If the errors are few enough, ${} = f(x)·{}$, so we divide.",
                names[0],
                names[1]
            ))
            .cell("value", "f(x)", above.clone().quotient(below.clone()));
        facts.fact(text!("$f(x)$"), &division.quotient, why);
        let remark = match (division.remainder.is_zero(), fraction.message(code)) {
            (false, _) => text!("The division is not exact, so the quotient cannot be trusted."),
            (true, None) => text!(
                "The division is exact, but the quotient's degree is not below $k = {}$, so it \
                 gives no codeword.",
                code.dimension
            ),
            (true, Some(_)) => text!(
                "The division is exact and $f(x)$ has degree below $k = {}$, so it gives a \
                 codeword.",
                code.dimension
            ),
        };
        let why = Why::default()
            .cell("value", "", above % below)
            .remark(remark);
        facts.fact(text!("remainder"), &division.remainder, why);
    }
    let idea = text!(
        "Suppose that the polynomial $f(x)$ was sent, and that the errors are few enough to \
         correct. Then ${}$ and $f(x)·{}$ agree at more points than their degree, so they are the \
         same polynomial. Dividing by ${}$ therefore recovers $f(x)$, with no need to find the \
         wrong points first. A remainder, or a quotient of degree {} or more, shows that there \
         were too many errors.",
        names[0],
        names[1],
        names[1],
        code.dimension
    );
    facts.facts("locator", "Division").with_idea(idea)
}
