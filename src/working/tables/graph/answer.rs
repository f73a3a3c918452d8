//! Where an iterative decoder stopped.

use super::Setting;
use crate::decode::Failure;
use crate::decode::iterative::Outcome;
use crate::notation::Tone;
use crate::working::tables::counted;
use crate::working::tables::decoders::bit_verdict;
use crate::working::{Listed, Role, Stage, Value, Why, text};

pub(super) fn stage(setting: &Setting, outcome: &Outcome, message: Value) -> Stage {
    let (numbered, mut facts) = (&setting.numbered, Listed::default());
    let rounds = counted(outcome.rounds, "round");
    let Some(failure) = outcome.failure else {
        let codeword = numbered.word(&outcome.word);
        let why = Why::default().remark(text!("This word passes every check, after {}.", rounds));
        facts.fact(
            text!("codeword $c$"),
            codeword.clone(),
            why.observed("value", "c", "the word that passes every check", codeword),
        );
        facts.defines("value", Role::CODEWORD);
        let why = Why::default().remark(text!(
            "This is the message that the code's encoder turns into that codeword."
        ));
        facts.fact(text!("message $m$"), message, why);
        let status = setting
            .reception
            .status(&outcome.word, setting.sent.as_deref());
        bit_verdict::add(&mut facts, &setting.reception, &outcome.word, status);
        return finished(facts);
    };
    let (verdict, remark) = match failure {
        Failure::StoppingSet => (
            text!("failed: the erased bits hold a stopping set"),
            text!(
                "Solving all the check equations together may still find them, which the algorithm table does."
            ),
        ),
        Failure::NotACodeword => (
            text!("failed: the word is not a codeword"),
            text!(
                "No bit is erased any more, but some check fails. Peeling only fills in erasures, and cannot correct errors."
            ),
        ),
        _ => (
            text!("failed: no codeword after {}", rounds),
            text!("More rounds may help, unless the same words keep coming back."),
        ),
    };
    facts.fact(
        text!("verdict"),
        verdict.toned(Tone::Bad),
        Why::default().remark(remark),
    );
    finished(facts)
}

fn finished(facts: Listed) -> Stage {
    facts.facts("result", "Answer").with_idea(text!(
        "An iterative decoder uses only what each node can learn from its neighbours, so its work \
         grows no faster than the length of the code. The price is that it may fail on a word that \
         a search of all the codewords would decode, and it need not find the nearest one."
    ))
}
