//! How many codewords have each weight.

use std::sync::Arc;

use num_bigint::{BigInt, BigUint};

use super::prelude::*;
use super::{check_matrix, generator_matrix, mislisting};
use crate::algebra::Element;
use crate::codes::weights::{self, WORK_BITS, Weights};
use crate::problem::Effort;
use crate::progress::Monitor;
use crate::working::Layout;
use crate::working::tables::{indexed, measures};

/// A listing of up to 2 to this power steps takes no time to speak of.
const QUICK_BITS: f64 = 18.0;

pub const QUANTITY: Quantity = Quantity {
    key: "weights",
    synonyms: &[
        "weight distribution",
        "weight enumerator",
        "enumerator",
        "weight spectrum",
    ],
    request: Request::Find("its weight enumerator"),
    meaning: "The weight enumerator is the polynomial $A(z)$ in which the coefficient of $zⁱ$ is the number of codewords of weight $i$.",
    needs: &[NEED],
    value: |study| {
        Some(Value::List(
            counts(study)?.into_iter().map(Value::count).collect(),
        ))
    },
    stages,
    conclusion,
};

const MOST_NAMED: usize = 65;

const SYMBOLS_ADDED: Slip = Slip::new(
    "symbols-added",
    "added up the symbols of each word",
    "The weight of a word counts its non-zero symbols, whatever their values.",
);
const ZEROS_COUNTED: Slip = Slip::new(
    "zeros-counted",
    "counted the zeros of each word",
    "The weight of a word is the number of its symbols that are not 0.",
);

pub const NEED: Need = Need {
    effort,
    search: |study, monitor| study.block().is_none() || search(study, monitor).is_some(),
};

fn effort(study: &Study) -> Result<Effort, String> {
    let Some(chosen) = study.chosen() else {
        return Ok(Effort::Instant);
    };
    (Need::MATRICES.effort)(study)?;
    let work = weights::work_bits(&chosen.block);
    if work > WORK_BITS.into() && !chosen.is_known_mds() {
        return Err(format!(
            "would take a list of the {}^{} words of this code or its dual, which is past the limit \
             of 2^{WORK_BITS} steps; `distance` and `simulate` may still succeed",
            study.q(),
            weights::listed_dimension(&chosen.block)
        ));
    }
    Ok(if work > QUICK_BITS || study.code.length() > 256 {
        Effort::Search
    } else {
        Effort::Instant
    })
}

fn search(study: &Study, monitor: &Monitor) -> Option<Arc<Weights>> {
    study.remembered(|| {
        let chosen = study.chosen()?;
        let block = &chosen.block;
        monitor.use_threads(study.threads);
        let found = match chosen.is_known_mds() && weights::work_bits(block) > QUICK_BITS {
            true => weights::of_mds(block.length(), block.dimension(), study.q()),
            false => weights::weights_of_block(block, monitor)?,
        };
        Some(Arc::new(found))
    })
}

/// A₀…Aₙ.
pub fn counts(study: &Study) -> Option<Vec<BigUint>> {
    if study.block().is_some() {
        return Some(search(study, &Monitor::default())?.counts.clone());
    }
    Some(tally(study.code.listed()?.words(), study.code.length()))
}

fn tally(words: &[Vec<Element>], length: usize) -> Vec<BigUint> {
    let mut counts = vec![BigUint::ZERO; length + 1];
    for word in words {
        counts[word.iter().filter(|symbol| !symbol.is_zero()).count()] += 1_u32;
    }
    counts
}

fn enumerator(counts: Vec<BigUint>) -> Value {
    Value::Enumerator(counts.into_iter().map(BigInt::from).collect())
}

fn wrong_counts(study: &Study, counts: &[BigUint]) -> Vec<(Slip, Vec<BigUint>)> {
    let lists = mislisting::lists(study).into_iter();
    let mut slips: Vec<_> = lists
        .map(|(slip, words)| (slip, tally(&words, study.code.length())))
        .collect();
    slips.push((ZEROS_COUNTED, counts.iter().rev().cloned().collect()));
    let is_prime = study.code.alphabet().size().exponent == 1;
    if let Some(code) = mislisting::small_code(study).filter(|_| is_prime && study.q() > 2) {
        let mut sums = vec![BigUint::ZERO; code.length() * (study.q() as usize - 1) + 1];
        for word in mislisting::words(&code, |_| true) {
            let digits = word.iter().filter_map(|&own| code.alphabet().symbol(own));
            sums[digits.sum::<u32>() as usize] += 1_u32;
        }
        slips.push((SYMBOLS_ADDED, sums));
    }
    slips
}

/// If it is the dual that is listed, the identity is in the working anyway.
pub fn layouts(study: &Study) -> Option<Layout> {
    let block = study.block()?;
    let is_listed = weights::listed_dimension(block) == block.dimension();
    (is_listed && block.length() <= measures::macwilliams::LONGEST).then_some(Layout::Dual)
}

fn stages(plan: &mut Plan) {
    let Some(block) = plan.study.block() else {
        return;
    };
    // A code that is listed by hand needs the matrix that is listed.
    if block.polynomial().is_none()
        && measures::weights::is_by_hand(plan.study.q(), weights::listed_dimension(block))
    {
        match weights::listed_dimension(block) == block.dimension() {
            true => plan.need(&generator_matrix::QUANTITY),
            false => plan.need(&check_matrix::QUANTITY),
        }
    }
    let layouts = plan.layouts;
    plan.add(|study| {
        let found = search(study, &Monitor::default())?;
        Some(measures::weights::stages(
            &*study.matrices()?,
            &found,
            layouts,
        ))
    });
}

fn conclusion(plan: &Plan) -> Option<Conclusion> {
    let counts = counts(plan.study)?;
    let wrong = wrong_counts(plan.study, &counts);
    let slips = wrong
        .iter()
        .map(|(slip, counts)| slip.clone().giving(enumerator(counts.clone())));
    // A student may give the distribution a weight at a time, those that do not occur included.
    let each_weight = |why: Why| {
        let weights = counts.iter().enumerate().take(MOST_NAMED);
        weights.fold(why, |why, (weight, count)| {
            let slips = wrong.iter().filter_map(|(slip, counts)| {
                Some(
                    slip.clone()
                        .giving(Value::count(counts.get(weight)?.clone())),
                )
            });
            why.noting(indexed("A", weight), Value::count(count.clone()), slips)
        })
    };
    let reason = text!(
        "In the weight enumerator, the coefficient of $zⁱ$ is the number of codewords of weight $i$."
    );
    Some(
        Conclusion::new(text!("$A(z)$"), enumerator(counts.clone()), reason)
            .stated("A(z)", slips)
            .explained(each_weight),
    )
}
