//! How a decoding ended, in words.

use super::DecodingTrace;
use crate::decode::{Correction, Failure, LocatorAlgorithm, Status};
use crate::notation::Tone;
use crate::working::tables::counted;
use crate::working::{Text, Value, Why, text};

/// In print there may be no reasons, so the cause of a failure stands in the verdict itself.
pub(super) fn of(trace: &DecodingTrace) -> (Text, Why) {
    let (verdict, reason) = match &trace.decoding.verdict {
        Ok(correction) => success(trace, correction),
        Err(cause) => failure(trace, *cause),
    };
    let truth = against_sent(trace).into_iter();
    (
        verdict,
        truth.fold(Why::default().remark(reason), Why::remark),
    )
}

fn success(trace: &DecodingTrace, correction: &Correction) -> (Text, Text) {
    let erasures = trace.erasure_count();
    let errors = correction.errors.len() - erasures;
    match trace.status() {
        Status::Miscorrected => (
            text!("miscorrected")
                .toned(Tone::Bad)
                .then(text!(". This is not the codeword that was sent.")),
            text!(
                "This result accounts for every syndrome, so the decoder cannot tell that it is wrong."
            ),
        ),
        Status::Clean => (
            text!("no errors").toned(Tone::Good),
            text!("Every syndrome is 0, so the word is accepted as it stands."),
        ),
        _ => (
            corrected(errors, erasures).toned(Tone::Good),
            text!(
                "$e(x)$ accounts for every syndrome, and no other pattern of at most {}{} does.",
                counted(trace.decoding.syndromes.capacity(), "error"),
                besides_erasures(trace)
            ),
        ),
    }
}

fn corrected(errors: usize, erasures: usize) -> Text {
    let (wrong, erased) = (counted(errors, "error"), counted(erasures, "erasure"));
    match (errors, erasures) {
        (_, 0) => text!("corrected: {}", wrong),
        (0, _) => text!("corrected: {}", erased),
        _ => text!("corrected: {} and {}", wrong, erased),
    }
}

fn besides_erasures(trace: &DecodingTrace) -> String {
    match trace.erasure_count() {
        0 => String::new(),
        1 => " besides the erasure".into(),
        erased => format!(" besides the {erased} erasures"),
    }
}

/// What really happened, for whoever knows the word that was sent.
fn against_sent(trace: &DecodingTrace) -> Option<Text> {
    let error = trace
        .received
        .word()?
        .minus(trace.sent.as_ref()?, trace.field());
    let mut wrong: Vec<usize> = error.terms().map(|(position, _)| position).collect();
    wrong.retain(|position| !trace.received.erasures.contains(position));
    match trace.status() {
        Status::Clean | Status::Corrected => Some(text!("The result is the word that was sent.")),
        _ if wrong.len() <= trace.decoding.syndromes.capacity() => None,
        _ => Some(text!(
            "The word that was sent shows that there {} in fact {}, at ${}$.",
            if wrong.len() == 1 { "was" } else { "were" },
            counted(wrong.len(), "error"),
            Value::set(wrong)
        )),
    }
}

fn failure(trace: &DecodingTrace, failure: Failure) -> (Text, Text) {
    let headline = text!("failed")
        .toned(Tone::Bad)
        .then(text!(". "))
        .then(cause(trace, failure));
    if failure == Failure::TooManyErasures {
        let reason =
            text!("Each erased value is an unknown, and each syndrome gives only one equation.");
        return (headline.then(text!(".")), reason);
    }
    let (too_many, few_enough) = match trace.decoding.syndromes.capacity() {
        0 => ("at least one error".into(), "no errors".into()),
        capacity => {
            let errors = counted(capacity, "error");
            (format!("more than {errors}"), format!("at most {errors}"))
        }
    };
    let besides = besides_erasures(trace);
    (
        headline.then(text!(", so {} occurred{}.", too_many, besides.clone())),
        text!(
            "With {}{}, every step would have succeeded. The decoder reports the failure rather \
             than guess.",
            few_enough,
            besides
        ),
    )
}

/// The start of a sentence.
fn cause(trace: &DecodingTrace, failure: Failure) -> Text {
    match failure {
        Failure::StoppingSet | Failure::NoConvergence => {
            text!("The decoder stops short of a codeword")
        }
        Failure::TooManyErasures => text!(
            "The word has {}, but the decoder can fill in at most {}",
            counted(trace.received.erasures.len(), "erasure"),
            trace.code.run().count
        ),
        Failure::ZeroRemainder => {
            text!(
                "Euclid's algorithm ends with the remainder 0, which would make every error value 0"
            )
        }
        Failure::ZeroRoot => {
            text!("The locator has the root 0, which is not the inverse of any location")
        }
        Failure::NoLocator => no_locator(trace),
        Failure::RepeatedRoot { root } => text!(
            "The root ${}$ {}",
            root,
            match trace.erasure_count() {
                0 => "is repeated, which would put two errors at one location",
                _ => "is repeated or belongs to an erasure, which would count one location twice",
            }
        ),
        Failure::MissingRoots { .. } if trace.algorithm == LocatorAlgorithm::Quadratic => {
            text!(
                "The quadratic has no roots in GF({})",
                trace.field().order()
            )
        }
        Failure::MissingRoots { found, needed } => missing_roots(trace, found, needed),
        Failure::RootOutOfRange { root } if trace.algorithm == LocatorAlgorithm::Quadratic => {
            text!(
                "The location ${}$ belongs to none of the {} positions",
                trace.field().inverse(root),
                trace.code.length()
            )
        }
        Failure::RootOutOfRange { root } => text!(
            "The locator's root ${}$ belongs to none of the {} positions",
            root,
            trace.code.length()
        ),
        Failure::ValueOutsideAlphabet { position, value } => text!(
            "The error value ${}$ at position {} does not lie in GF({})",
            value,
            position,
            trace.code.alphabet().order()
        ),
        Failure::Tie => text!("Several codewords are equally near"),
        Failure::NotACodeword if trace.received.word().is_none() => {
            text!("The error that was found does not give these syndromes")
        }
        Failure::NotACodeword => {
            text!("Subtracting the error that was found does not leave a codeword")
        }
    }
}

fn no_locator(trace: &DecodingTrace) -> Text {
    match &trace.decoding.locator {
        Some(locator) => text!(
            "The shortest recurrence that fits the syndromes has length {}",
            locator.error_count
        ),
        None if trace.decoding.syndromes.capacity() == 0 => {
            text!(
                "${}$ is not 0, and one syndrome cannot locate an error",
                trace.terms().name(0)
            )
        }
        None if trace.algorithm == LocatorAlgorithm::Quadratic => {
            text!("$S₁$ is 0 although $S₃$ is not")
        }
        None => text!("Every determinant is 0 although the syndromes are not all 0"),
    }
}

fn missing_roots(trace: &DecodingTrace, found: usize, needed: usize) -> Text {
    let locator = trace.decoding.locator.as_ref();
    let degree = locator
        .and_then(|locator| locator.polynomial.degree())
        .unwrap_or(0);
    if degree < needed {
        return text!(
            "The locator should have degree {} but has degree {}",
            needed,
            degree
        );
    }
    let roots = match found {
        0 => "no roots".into(),
        _ => format!("only {}", counted(found, "root")),
    };
    text!(
        "The locator has degree {} but {} in GF({})",
        degree,
        roots,
        trace.field().order()
    )
}
