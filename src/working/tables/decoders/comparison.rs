//! Two decodings of one word, stage beside stage.

use crate::decode::{Correction, Failure};
use crate::notation::Tone;
use crate::working::tables::locator::decoding::phase;
use crate::working::{Listed, Side, Stage, Text, Value, Why, Working, text};

pub struct Entrant<'a> {
    pub label: String,
    pub working: Working,
    pub verdict: &'a Result<Correction, Failure>,
    /// Its number of check symbols, by which one code is the stronger.
    pub redundancy: usize,
}

pub fn working(entrants: [Entrant; 2]) -> Working {
    let conclusion = conclusion(&entrants);
    let mut stages: Vec<Stage> = Vec::new();
    for (is_second, entrant) in [false, true].into_iter().zip(entrants) {
        let side = Side {
            is_second,
            label: entrant.label,
        };
        stages.extend(
            entrant
                .working
                .into_stages()
                .into_iter()
                .map(|stage| Stage {
                    side: Some(side.clone()),
                    ..stage
                }),
        );
    }
    stages.sort_by_key(phase);
    stages.push(conclusion);
    Working::new(stages).with_outline(Vec::new())
}

fn outcome(entrant: &Entrant) -> Text {
    match entrant.verdict {
        Ok(correction) => text!("errors: ${}$", Value::Errors(correction.errors[..].into())),
        Err(failure) => text!("failed: {}", failure.name()).toned(Tone::Bad),
    }
}

fn conclusion([first, second]: &[Entrant; 2]) -> Stage {
    let (weaker, stronger) = if second.redundancy < first.redundancy {
        (second, first)
    } else {
        (first, second)
    };
    let (weak, strong) = (weaker.label.clone(), stronger.label.clone());
    let (verdict, reason) = match (weaker.verdict, stronger.verdict) {
        (Ok(one), Ok(other)) if one.errors == other.errors => (
            text!("they agree").toned(Tone::Good),
            text!("Both find the same errors."),
        ),
        (Ok(_), Ok(_)) if weaker.redundancy == stronger.redundancy => (
            text!("they differ").toned(Tone::Bad),
            text!("Each finds a codeword of its own code, so at least one has miscorrected."),
        ),
        (Ok(_), Ok(_)) => (
            text!(
                "{} has miscorrected, if {} is right",
                weak.clone(),
                strong.clone()
            )
            .toned(Tone::Bad),
            text!(
                "Both succeed, but differ. {} has fewer checks, and took the errors for others \
                 that pass them; {} has more to go on.",
                weak,
                strong
            ),
        ),
        (Err(_), Err(_)) => (
            text!("both fail").toned(Tone::Bad),
            text!("The word is beyond the reach of both."),
        ),
        (Err(_), Ok(_)) => (
            text!("only {} corrects it", strong),
            text!(
                "{} sees that there are errors, but more than it can correct.",
                weak
            ),
        ),
        (Ok(_), Err(_)) => (
            text!("only {} finds a codeword", weak),
            text!(
                "{} finds none within its reach, so it cannot confirm the other's result.",
                strong
            ),
        ),
    };
    let mut facts = Listed::default();
    for entrant in [first, second] {
        facts.fact(
            Text::plain(&entrant.label),
            outcome(entrant),
            Why::default().remark(text!(
                "{} ends so: {}.",
                entrant.label.clone(),
                outcome(entrant)
            )),
        );
    }
    facts.fact(text!("verdict"), verdict, Why::default().remark(reason));
    facts.facts("comparison", "Comparison")
}
