//! The last rows of a decoding of bits that has found a codeword.

use crate::decode::{Reception, Status};
use crate::notation::Tone;
use crate::working::tables::counted;
use crate::working::{Listed, Text, Value, Why, text};

/// For an answer: each place that was wrong or erased, with what is added to it. An erased bit counts as 0.
pub fn errors(reception: &Reception, codeword: &[bool]) -> Value {
    let error = |place: usize| {
        (
            place,
            (reception.bit(place).unwrap_or(false) != codeword[place]).into(),
        )
    };
    Value::Errors(reception.differences(codeword).map(error).collect())
}

pub fn add(facts: &mut Listed, reception: &Reception, codeword: &[bool], status: Status) {
    let wrong = Vec::from_iter(
        reception
            .differences(codeword)
            .filter(|&own| reception.bit(own).is_some()),
    );
    let erased = reception.differences(codeword).count() - wrong.len();
    if !wrong.is_empty() {
        let remark = match reception.is_soft() {
            true => {
                text!("In these places the sign of the received value points to the other bit.")
            }
            false => text!("In these places the received word differs from the codeword."),
        };
        facts.fact(
            text!("error positions"),
            Value::places(wrong.iter().copied()),
            Why::default().remark(remark),
        );
    }
    let changes = [(wrong.len(), "error"), (erased, "erasure")]
        .into_iter()
        .filter(|&(count, _)| count > 0);
    let changes = Vec::from_iter(changes.map(|(count, noun)| counted(count, noun))).join(" and ");
    let (verdict, remark): (Text, _) = match status {
        Status::Miscorrected => (
            text!("miscorrected").toned(Tone::Bad),
            text!(
                "This is a codeword, but not the one that was sent. The receiver cannot know that."
            ),
        ),
        Status::Clean => (
            text!("no errors").toned(Tone::Good),
            text!("What was received already agrees with a codeword."),
        ),
        _ => (
            text!("corrected: {}", changes).toned(Tone::Good),
            text!("The decoder takes this codeword to be the one that was sent."),
        ),
    };
    facts.fact(text!("verdict"), verdict, Why::default().remark(remark));
}
