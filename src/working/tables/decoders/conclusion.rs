//! The last stage of a decoding that has no locator's roots to account for.

use crate::algebra::Polynomial;
use crate::decode::{Status, Verdict};
use crate::notation::Tone;
use crate::working::tables::counted;
use crate::working::{Expression, Listed, Stage, Text, Value, Why, text};

pub struct Conclusion {
    /// With 0 in each erased place.
    pub word: Polynomial,
    pub length: usize,
    pub verdict: Verdict,
    pub status: Status,
}

impl Conclusion {
    /// After the algorithm's own last `facts`. `failure` says why it failed, if it did.
    pub(super) fn stage(&self, mut facts: Listed, failure: Text) -> Stage {
        let written = |word: &Polynomial| Value::word(word.clone(), self.length);
        let (verdict, reason) = match &self.verdict {
            Err(cause) => (text!("failed: {}", cause.name()).toned(Tone::Bad), failure),
            Ok(correction) => {
                let error = written(&Polynomial::from_terms(correction.errors.iter().copied()));
                let codeword = correction.codeword.as_ref().map(written);
                let difference =
                    Expression::named("r", written(&self.word)) - Expression::named("e", error);
                facts.fact(
                    text!("$c$"),
                    codeword,
                    Why::default().cell("value", "c", difference),
                );
                let mended = counted(correction.errors.len(), "symbol");
                let errors = Value::Errors(correction.errors[..].into());
                match self.status {
                    Status::Clean => (
                        text!("clean").toned(Tone::Good),
                        text!("The word is a codeword as it stands."),
                    ),
                    Status::Miscorrected => (
                        text!("miscorrected").toned(Tone::Bad),
                        text!("This is a codeword, but not the one that was sent."),
                    ),
                    _ => (
                        text!("corrected: {}", mended).toned(Tone::Good),
                        text!("Taking away ${}$ leaves a codeword.", errors),
                    ),
                }
            }
        };
        facts.fact(text!("verdict"), verdict, Why::default().remark(reason));
        facts.facts("result", "Result")
    }
}
