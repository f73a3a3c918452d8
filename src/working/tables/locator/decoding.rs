//! The stages of a decoding, in order.

use std::sync::Arc;

use super::{
    DecodingTrace, answer, berlekamp, berlekamp_layouts, conjugates, erasures, euclid,
    euclid_words, forney, peterson, quadratic, roots, syndromes, values,
};
use crate::decode::{Failure, LocatorAlgorithm};
use crate::working::{Phase, Stage, Working};

/// The tables that an algorithm brings. The others are shared.
struct Plan {
    locator_titles: &'static [&'static str],
    locator: fn(&Arc<DecodingTrace>) -> Vec<Stage>,
    roots: fn(&Arc<DecodingTrace>) -> Option<Stage>,
    value_titles: &'static [&'static str],
    values: fn(&Arc<DecodingTrace>) -> Vec<Stage>,
}

fn plan(algorithm: LocatorAlgorithm) -> Plan {
    let by_forney = |locator_titles, locator| Plan {
        locator_titles,
        locator,
        roots: roots::stage,
        value_titles: values::TITLES,
        values: forney::stages,
    };
    match algorithm {
        LocatorAlgorithm::BerlekampMassey => {
            by_forney(berlekamp::TITLES, berlekamp_layouts::stages)
        }
        LocatorAlgorithm::Euclid => by_forney(euclid_words::TITLES, euclid::stages),
        LocatorAlgorithm::Peterson => Plan {
            locator_titles: peterson::LOCATOR_TITLES,
            locator: peterson::locator_stages,
            roots: roots::stage,
            value_titles: peterson::VALUE_TITLES,
            values: peterson::value_stages,
        },
        // Every error in a binary word has the value 1.
        LocatorAlgorithm::Quadratic => Plan {
            locator_titles: quadratic::TITLES,
            locator: quadratic::stages,
            roots: quadratic::roots,
            value_titles: &[],
            values: |_| Vec::new(),
        },
    }
}

pub fn algorithm_title(algorithm: LocatorAlgorithm) -> &'static str {
    match algorithm {
        LocatorAlgorithm::BerlekampMassey => "Berlekamp–Massey",
        LocatorAlgorithm::Euclid => "Euclid's algorithm",
        LocatorAlgorithm::Peterson => "Peterson–Gorenstein–Zierler",
        LocatorAlgorithm::Quadratic => "the quadratic from S₁ and S₃",
    }
}

pub fn working(trace: &Arc<DecodingTrace>) -> Working {
    let plan = plan(trace.algorithm);
    let mut stages = stages(trace);
    for stage in &mut stages {
        stage.rework = Some(trace.clone());
    }
    let shared = stages.iter().take_while(|stage| is_shared(stage));
    let mut outline: Vec<&str> = shared.map(|stage| stage.title).collect();
    outline.extend(plan.locator_titles);
    outline.push(roots::TITLE);
    outline.extend(plan.value_titles);
    outline.push(answer::TITLE);
    if trace.is_unscaled() {
        outline.retain(|title| ![euclid_words::TITLES[1], values::TITLES[0]].contains(title));
    }
    Working::new(stages).with_outline(outline)
}

pub(super) fn stages(trace: &Arc<DecodingTrace>) -> Vec<Stage> {
    let (plan, decoding) = (plan(trace.algorithm), &trace.decoding);
    let mut stages = Vec::from_iter(syndromes::stage(trace).or_else(|| conjugates::stage(trace)));
    stages.extend(erasures::stage(trace));
    if !decoding.syndromes.are_zero() && decoding.verdict != Err(Failure::TooManyErasures) {
        stages.extend((plan.locator)(trace));
        stages.extend((plan.roots)(trace));
        if decoding.errata().is_some_and(|errata| !errata.is_empty()) {
            stages.extend((plan.values)(trace));
        }
    }
    stages.push(answer::stage(trace));
    stages
}

/// How many of the first rows every algorithm shares.
pub fn shared_rows(working: &Working) -> usize {
    let shared = working.stages().iter().take_while(|stage| is_shared(stage));
    working.start_of(shared.count())
}

fn is_shared(stage: &Stage) -> bool {
    stage.phase == Phase::Syndromes
}
