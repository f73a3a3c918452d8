//! What the best path says: the message, the codeword, and where the errors were.

use super::Trace;
use crate::working::tables::decoders::bit_verdict;
use crate::working::{Listed, Role, Slip, Stage, Why, text};

const TAIL_KEPT: Slip = Slip::new(
    "tail-kept",
    "left the tail on the end of the message",
    "The last inputs only empty the register, and are no part of the message.",
);
const READ_BACKWARDS: Slip = Slip::new(
    "word-reversed",
    "wrote the bits in the order of the traceback",
    "The traceback finds the last bit first, so turn its inputs round.",
);

/// Whether another path has the same metric. It looks at no more than the first steps of a long frame.
fn has_rival(trace: &Trace) -> bool {
    const MOST_WORK: usize = 1 << 20;
    let survivors = &trace.survivors;
    let mut metrics = survivors.metrics_at(0);
    let mut steps = trace
        .path
        .iter()
        .enumerate()
        .take(MOST_WORK / trace.code().state_count());
    survivors.best_ends().len() > 1
        || steps.any(|(step, branch)| {
            let is_tied = survivors.cheapest(step, branch.to, &metrics).len() > 1;
            metrics = survivors.advanced(metrics.clone(), step..step + 1);
            is_tied
        })
}

pub(super) fn stage(trace: &Trace) -> Stage {
    let (code, codeword, mut facts) = (trace.code(), trace.codeword(), Listed::default());
    let message = code.message_value(&trace.message());
    let remark = match trace.survivors.frame.tail_steps {
        0 => text!("These are the inputs along the best path."),
        _ => text!("These are the inputs along the best path, without those of the tail."),
    };
    let why = Why::default().remark(remark).observed(
        "value",
        "u",
        "the inputs along the best path",
        message.clone(),
    );
    let why = why.inviting([
        TAIL_KEPT.giving(code.message_value(&code.inputs_along(&trace.path))),
        READ_BACKWARDS.giving(code.message_value(&trace.message().reversed())),
    ]);
    facts.fact(text!("message $u$"), message, why);
    facts.defines("value", Role::MESSAGE);

    let written = code.codeword_value(&codeword);
    let why = Why::default().remark(text!("These are the outputs along the best path."));
    facts.fact(
        text!("codeword $v$"),
        written.clone(),
        why.observed("value", "v", "the outputs along the best path", written),
    );
    facts.defines("value", Role::CODEWORD);

    let remark = match trace.reception.is_soft() {
        true => text!("No codeword has a larger correlation with the received values."),
        false => text!("No codeword differs from the received word in fewer places."),
    };
    facts.fact(
        text!("path metric"),
        trace.final_metric(),
        Why::default().remark(remark),
    );
    if has_rival(trace) {
        let remark = text!(
            "The best path went through a tie. The other choice there gives another message, which is just as likely."
        );
        facts.fact(
            text!("tie"),
            text!("another path has the same metric"),
            Why::default().remark(remark),
        );
    }
    bit_verdict::add(&mut facts, &trace.reception, &codeword, trace.status());
    facts.facts("result", "Answer").with_idea(text!(
        "Viterbi's algorithm always finds a likeliest codeword, so it never reports a failure. It is \
         sure to be right if fewer than half the free distance of the bits are wrong, and it \
         corrects many more errors than that if they are far enough apart."
    ))
}
