//! The lengths at which the distance of a CRC drops.

use std::sync::Arc;

use super::prelude::*;
use crate::codes::distance::light_multiples::{Multiples, Profile};
use crate::problem::{Effort, Origin};
use crate::progress::Monitor;

pub const QUANTITY: Quantity = Quantity {
    key: "profile",
    synonyms: &["distance profile", "distance at each length"],
    request: Request::Find("the distance at each shorter length"),
    meaning: "A longer frame has more codewords, so its distance can only fall. The profile gives the lengths at which it does.",
    needs: &[Need {
        effort: |study| match multiples(study) {
            Some(_) => Ok(Effort::Anytime),
            None => Err(
                "needs a binary code with a generator polynomial of degree up to 64, such as a CRC"
                    .into(),
            ),
        },
        search: |study, monitor| search(study, monitor).is_some(),
    }],
    value: |study| {
        let pair =
            |(length, distance): (usize, usize)| Value::List(vec![length.into(), distance.into()]);
        let profile = search(study, &Monitor::default())?;
        Some(Value::List(
            profile
                .drops
                .iter()
                .map(|own| pair((own.length, own.witness.weight())))
                .collect(),
        ))
    },
    stages: |plan| plan.add(|study| Some([stage(study, &*search(study, &Monitor::default())?)])),
    conclusion,
};

/// Whether `distance` gives it unasked, which it does for a CRC whose profile is quickly found.
pub fn is_usual(study: &Study) -> bool {
    let is_crc = |chosen: &crate::problem::ChosenCode| {
        matches!(chosen.origin, Origin::Generator)
            && chosen.block.redundancy() <= 32
            && !chosen.block.is_cyclic()
    };
    study.chosen().is_some_and(is_crc) && QUANTITY.applies_to(study)
}

fn multiples(study: &Study) -> Option<Arc<Multiples>> {
    study.remembered(|| Multiples::of(study.block()?.polynomial()?).map(Arc::new))
}

fn search(study: &Study, monitor: &Monitor) -> Option<Arc<Profile>> {
    study.remembered(|| {
        monitor.stop_after(study.time_allowed());
        Some(Arc::new(multiples(study)?.profile(monitor)))
    })
}

fn stage(study: &Study, profile: &Profile) -> Stage {
    let (mut table, length) = (Listed::default(), study.code.length());
    let checks = study.block().map_or(0, |block| block.redundancy());
    for (index, drop) in profile.drops.iter().enumerate() {
        let last = profile
            .drops
            .get(index + 1)
            .map_or(length, |next| next.length - 1);
        let range = |less: usize| match drop.length == last {
            true => text!("${}$", last - less).into(),
            false => text!("${}$ to ${}$", drop.length - less, last - less).into(),
        };
        let (witness, weight) = (
            Value::word_polynomial(drop.witness.clone()),
            drop.witness.weight(),
        );
        let remark = text!(
            "The shortest multiple of $g(x)$ with {} terms is ${}$, which takes {} bits.",
            weight,
            witness,
            drop.length
        );
        table.row(
            vec![weight.into(), range(0), range(checks)],
            Why::default().remark(remark),
        );
    }
    let columns = vec![
        Column::new("distance", "d"),
        Column::new("lengths", "frame length n"),
        Column::new("messages", "message length k"),
    ];
    let stage = Stage::new("profile", "Profile", columns, table).with_idea(text!(
        "An error goes undetected exactly when it is a multiple of $g(x)$, wherever it lies in the \
         frame. So the distance falls to $w$ as soon as the frame can hold the shortest multiple \
         with $w$ terms, and until then every error of weight $w$ or less is detected."
    ));
    match profile.proved_from {
        0 => stage,
        from => stage.given(text!(
            "The search was not finished for lengths below {}.",
            from
        )),
    }
}

fn conclusion(plan: &Plan) -> Option<Conclusion> {
    const MOST_NAMED: usize = 3;
    let profile = search(plan.study, &Monitor::default())?;
    let named = profile.drops.iter().rev().take(MOST_NAMED).rev();
    let drops = Vec::from_iter(
        named.map(|own| text!("{} from $n = {}$", own.witness.weight(), own.length)),
    );
    let label = text!("the distance by length");
    Some(match drops.is_empty() {
        true => Conclusion::new(
            label,
            text!("not settled"),
            text!("The search was stopped before it found a light codeword."),
        ),
        false => Conclusion::new(
            label,
            crate::problem::listing(drops),
            text!("Each distance holds from that length until the next."),
        ),
    })
}
