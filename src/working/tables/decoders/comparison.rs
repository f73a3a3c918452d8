//! Two decodings of one word, stage beside stage.

use super::conclusion::too_many;
use super::entrant::Entrant;
use super::patterns;
use crate::decode::Failure;
use crate::notation::Tone;
use crate::working::tables::counted;
use crate::working::{Fact, Listed, Side, Stage, Text, Value, Why, Working, text};

pub fn working(entrants: [Entrant; 2]) -> Working {
    let [first, second] = &entrants;
    // The code with more check symbols is the stronger.
    let (weaker, stronger) = match second.code.redundancy() < first.code.redundancy() {
        true => (second, first),
        false => (first, second),
    };
    let mut facts = Listed::default();
    for (label, value, why) in [outcome(first), outcome(second), verdict(weaker, stronger)] {
        facts.fact(label, value, why);
    }
    let answer = facts
        .facts("comparison", "Answer")
        .with_idea(idea(weaker, stronger));
    let ending = patterns::stage(weaker, stronger)
        .into_iter()
        .chain([answer]);

    let mut stages: Vec<Stage> = Vec::new();
    for (is_second, entrant) in [false, true].into_iter().zip(entrants) {
        let side = Side {
            is_second,
            label: entrant.label,
        };
        let mut own = entrant.working.into_stages();
        if let Some(last) = own.last_mut() {
            last.title = "Result";
        }
        stages.extend(own.into_iter().map(|stage| Stage {
            side: Some(side.clone()),
            ..stage
        }));
    }
    stages.sort_by_key(|stage| stage.phase);
    stages.extend(ending);
    Working::new(stages).with_outline(Vec::new())
}

fn idea(weaker: &Entrant, stronger: &Entrant) -> Text {
    let reach = text!(
        "A decoder looks for a codeword near the received word. When the errors are no more than \
         it is sure to correct, that codeword is the one that was sent. With more, it may fail or \
         it may find a wrong codeword, and it cannot tell a wrong one from the right one. "
    );
    let checks = [weaker, stronger].map(|entrant| entrant.code.redundancy());
    reach.then(match checks[0] == checks[1] {
        true => text!(
            "Two decoders of the same code must therefore agree whenever the errors are few \
             enough for both."
        ),
        false => text!(
            "{} has {} where {} has {}, so its result has passed more checks.",
            stronger.label.as_str(),
            counted(checks[1], "check symbol"),
            weaker.label.as_str(),
            checks[0]
        ),
    })
}

fn outcome(entrant: &Entrant) -> Fact {
    let label = entrant.label.as_str();
    let (value, remark) = match entrant.verdict {
        Ok(correction) if correction.errors.is_empty() => (
            text!("no errors"),
            text!("For {}, the word is already a codeword.", label),
        ),
        Ok(correction) => (
            text!("errors: ${}$", Value::Errors(correction.errors[..].into())),
            text!(
                "{} reaches a codeword by correcting {}.",
                label,
                counted(correction.errors.len(), "symbol")
            ),
        ),
        Err(failure) => {
            let mut remark = text!("{} fails: {}", label, cause(*failure));
            if let Some(capacity) = entrant.capacity {
                remark = remark.then(text!(", so {}", too_many(capacity)));
            }
            (
                text!("fails: {}", cause(*failure)).toned(Tone::Bad),
                remark.then(text!(".")),
            )
        }
    };
    (
        Text::plain(label),
        value.into(),
        Why::default().remark(remark),
    )
}

/// A clause that follows "the decoder fails:".
pub fn cause(failure: Failure) -> &'static str {
    match failure {
        Failure::TooManyErasures => "too many symbols are erased",
        Failure::ZeroRemainder | Failure::ZeroRoot => "Euclid's algorithm gives it no locator",
        Failure::NoLocator => "no error that it can correct fits the word",
        Failure::RepeatedRoot { .. } => "its locator has a repeated root",
        Failure::MissingRoots { found: 0, .. } => "its locator has no roots",
        Failure::MissingRoots { .. } => "its locator has too few roots",
        Failure::RootOutOfRange { .. } => "a root of its locator points outside the word",
        Failure::ValueOutsideAlphabet { .. } => "an error value is not a symbol of the alphabet",
        Failure::NotACodeword => "its correction does not give a codeword",
        Failure::Tie => "it meets a tie",
        Failure::StoppingSet => "the erased bits form a stopping set",
        Failure::NoConvergence => "it runs out of rounds",
    }
}

fn verdict(weaker: &Entrant, stronger: &Entrant) -> Fact {
    let (weak, strong) = (weaker.label.as_str(), stronger.label.as_str());
    let (verdict, reason) = match (weaker.verdict, stronger.verdict) {
        (Ok(one), Ok(other)) if one.errors == other.errors => (
            text!("they agree").toned(Tone::Good),
            text!("Both make the same correction, so they reach the same codeword."),
        ),
        (Ok(_), Ok(_)) if weaker.code.redundancy() == stronger.code.redundancy() => (
            text!("they differ").toned(Tone::Bad),
            text!("They reach different codewords, so at least one of them has miscorrected."),
        ),
        (Ok(_), Ok(_)) => (
            text!("{} has miscorrected, if {} is right", weak, strong).toned(Tone::Bad),
            text!(
                "They reach different codewords, and only one can have been sent. {} makes fewer \
                 checks, so it is more easily misled by a wrong error pattern that passes them \
                 all.",
                weak
            ),
        ),
        (Err(_), Err(_)) => (
            text!("both fail").toned(Tone::Bad),
            text!("Both see that the word is damaged, but neither can correct it."),
        ),
        (Err(_), Ok(_)) => (
            text!("only {} corrects it", strong),
            text!(
                "{} sees that the word is damaged, but cannot correct it. {} finds a codeword.",
                weak,
                strong
            ),
        ),
        (Ok(_), Err(_)) => (
            text!("only {} finds a codeword", weak),
            text!(
                "{} finds no codeword near enough, so it cannot confirm the result of {}, which \
                 may be a miscorrection.",
                strong,
                weak
            ),
        ),
    };
    (
        text!("verdict"),
        verdict.into(),
        Why::default().remark(reason),
    )
}
