//! How far apart the paths of a convolutional code are.

use std::sync::Arc;

use super::super::prelude::*;
use super::super::{corrects, distance};
use super::{NEED, code};
use crate::codes::Bits;
use crate::codes::convolutional::free_distance::{self, Search};
use crate::codes::convolutional::spectrum::{Line, Spectrum};
use crate::codes::convolutional::transfer::Transfer;
use crate::codes::convolutional::{ConvolutionalCode, Tail, catastrophic};
use crate::problem::Effort;
use crate::working::tables::{counted, trellis as tables};

const SPECTRUM_LINES: usize = 5;
const MOST_TRANSFER_STATES: usize = 8;

const IMPULSE: Slip = Slip::new(
    "impulse-for-free-distance",
    "gave the weight of the response to a single 1",
    "An input with more 1s can give a lighter codeword, so every path must be tried.",
);

const FINITE: Need = Need::that(|study| {
    match code(study).is_some_and(|code| catastrophic::has_silent_loop(code)) {
    true => Err("would count infinitely many paths of one weight, as this encoder has a loop of weight 0; ask for `catastrophic`".into()),
    false => Ok(Effort::Instant),
}
});

pub const FREE_DISTANCE: Quantity = Quantity {
    key: "dfree",
    synonyms: &["df", "free distance", "minimum free distance"],
    request: Request::Find("its free distance"),
    meaning: "The free distance is the least weight of a path that leaves the zero state and comes back to it.",
    needs: &[NEED],
    value: |study| Some(search(study)?.distance.into()),
    stages: |plan| {
        plan.share("free distance", |study| {
            Some([tables::distance::search(code(study)?, search(study)?)])
        })
    },
    conclusion: free_distance,
};

pub const DISTANCE: Quantity = Quantity {
    key: distance::QUANTITY.key,
    ..FREE_DISTANCE
};

pub const CORRECTS: Quantity = Quantity {
    meaning: "Any $t$ errors are corrected if $2t + 1$ is at most the free distance. More are corrected if they are far enough apart.",
    needs: &[NEED],
    value: |study| Some((search(study)?.distance.saturating_sub(1) / 2).into()),
    stages: FREE_DISTANCE.stages,
    conclusion: |plan| {
        let distance = search(plan.study)?.distance;
        let t = distance.saturating_sub(1) / 2;
        let reason = text!(
            "The free distance is {}, so after {} the path that was sent is still the nearest.",
            distance,
            counted(t, "error")
        );
        let conclusion = Conclusion::new(text!("errors corrected"), t, reason)
            .by(text!("$⌊({} − 1)/2⌋$", distance));
        Some(
            conclusion
                .explained(|why| why.observed("value", "t", "⌊(d − 1)/2⌋", t))
                .inviting(corrects::slips(distance)),
        )
    },
    ..corrects::QUANTITY
};

pub const SPECTRUM: Quantity = Quantity {
    key: "spectrum",
    synonyms: &["distance spectrum", "weight spectrum"],
    request: Request::Find("the start of its distance spectrum"),
    meaning: "The spectrum counts, for each weight, the paths that leave the zero state and come back to it once.",
    needs: &[NEED, FINITE],
    value: |study| {
        let triple = |line: &Line| {
            Value::List(vec![
                line.weight.into(),
                Value::count(line.paths),
                Value::count(line.information_bits),
            ])
        };
        Some(Value::List(lines(study)?.iter().map(triple).collect()))
    },
    stages: |plan| {
        plan.add(|study| {
            let code = code(study)?;
            Some([tables::distance::spectrum(
                code,
                &Spectrum::of(code)?,
                &lines(study)?,
            )])
        })
    },
    conclusion: |plan| {
        let term =
            |line: &Line| text!("{} of weight {}", Value::count(line.paths), line.weight).into();
        let reason = text!("These are the numbers of paths for the lightest weights that occur.");
        Some(Conclusion::new(
            text!("paths"),
            Value::List(lines(plan.study)?.iter().map(term).collect()),
            reason,
        ))
    },
};

pub const TRANSFER: Quantity = Quantity {
    key: "transfer",
    synonyms: &[
        "transfer function",
        "generating function",
        "path enumerator",
    ],
    request: Request::Find("its transfer function"),
    meaning: "The transfer function $T(D,N)$ has a term for each path that leaves the zero state and comes back to it once. The power of $D$ is the weight of its output, and that of $N$ is the weight of its input.",
    needs: &[
        NEED,
        FINITE,
        Need::that(|study| match code(study) {
            Some(code) if code.is_punctured() || code.state_count() > MOST_TRANSFER_STATES => {
                Err(format!(
                    "takes an encoder that is not punctured, up to the limit of {MOST_TRANSFER_STATES} states; `spectrum` gives its first terms for any other"
                ))
            }
            _ => Ok(Effort::Instant),
        }),
    ],
    value: |study| {
        let transfer = transfer(study)?;
        Some(tables::transfer::fraction(&transfer.numerator, &transfer.denominator).into())
    },
    stages: |plan| {
        plan.add(|study| Some(tables::transfer::stages(code(study)?, &transfer(study)?)))
    },
    conclusion: |plan| {
        let transfer = transfer(plan.study)?;
        let [above, below] =
            [&transfer.numerator, &transfer.denominator].map(|own| own.by_weight_alone());
        let reason = text!(
            "Its series starts {}. With $N = 1$ it is {}.",
            tables::transfer::series(&transfer),
            tables::transfer::fraction(&above, &below)
        );
        Some(Conclusion::new(
            text!("$T(D,N)$"),
            (TRANSFER.value)(plan.study)?,
            reason,
        ))
    },
};

pub const CATASTROPHIC: Quantity = Quantity {
    key: "catastrophic",
    synonyms: &[
        "noncatastrophic",
        "catastrophic encoder",
        "catastrophic error propagation",
    ],
    request: Request::Decide("catastrophic"),
    meaning: "An encoder is catastrophic if a few channel errors can cause infinitely many errors in the decoded message.",
    needs: &[NEED],
    value: |study| Some(Value::Truth(catastrophic::witness(code(study)?).is_some())),
    stages: |plan| {
        plan.add(|study| {
            let code = code(study)?;
            let by_factor =
                is_decided_by_factor(code).then(|| tables::catastrophic::common_factor(code));
            let by_loop = catastrophic::witness(code)
                .map(|steps| tables::catastrophic::silent_loop(code, steps));
            Some(by_factor.into_iter().chain(by_loop))
        })
    },
    conclusion: |plan| {
        let code = code(plan.study)?;
        let is_catastrophic = catastrophic::witness(code).is_some();
        let reason = match is_catastrophic {
            true => text!("The state diagram has a loop that takes 1s in and sends only 0s."),
            false if is_decided_by_factor(code) => {
                text!("The greatest common divisor is 1 or a power of $D$, which is only a delay.")
            }
            false => text!(
                "A search of the state diagram finds no loop that takes 1s in and sends only 0s."
            ),
        };
        Some(Conclusion::verdict("catastrophic", is_catastrophic, reason))
    },
};

/// The test by a common factor knows nothing of puncturing, nor of several feedbacks.
fn is_decided_by_factor(code: &ConvolutionalCode) -> bool {
    !code.is_punctured() && (code.inputs() == 1 || !code.is_recursive())
}

fn search(study: &Study) -> Option<Arc<Search>> {
    study.remembered(|| Some(Arc::new(free_distance::search(code(study)?))))
}

fn lines(study: &Study) -> Option<Vec<Line>> {
    study.remembered(|| Some(Spectrum::of(code(study)?)?.lines(SPECTRUM_LINES)))
}

fn transfer(study: &Study) -> Option<Arc<Transfer>> {
    study.remembered(|| Some(Arc::new(Transfer::of(code(study)?))))
}

fn free_distance(plan: &Plan) -> Option<Conclusion> {
    let (code, search) = (code(plan.study)?, search(plan.study)?);
    let mut reason = text!(
        "The lightest path is the one on which {}.",
        tables::distance::lightest_path(code, &search)
    );
    if catastrophic::witness(code).is_some() {
        reason = reason.then(text!(
            " This encoder is catastrophic, so a path that never comes back may be lighter."
        ));
    }
    let impulse = code
        .encode(&Bits::of_number(1, code.inputs()), Tail::Zeros)
        .ones()
        .count();
    let rule = "the least weight of a path that comes back";
    let conclusion = Conclusion::new(text!("free distance"), search.distance, reason);
    Some(
        conclusion
            .explained(|why| why.observed("value", "dfree", rule, search.distance))
            .inviting([IMPULSE.giving(impulse)]),
    )
}
