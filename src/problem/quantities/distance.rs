//! d, the minimum distance.

use std::sync::Arc;

use super::prelude::*;
use super::{check_matrix, codewords, generator_matrix, generator_polynomial, weights};
use crate::algebra::Element;
use crate::codes::BlockCode;
use crate::codes::distance::{Distance, LONGEST_BY_COLUMNS};
use crate::problem::{Construction, Effort, Origin};
use crate::progress::Monitor;
use crate::working::tables::{measures, word_list};

/// Given G, a student lists a code of up to this many words rather than find H.
const MOST_LISTED: u64 = 16;

pub const QUANTITY: Quantity = Quantity {
    key: "d",
    synonyms: &[
        "dmin",
        "distance",
        "minimum distance",
        "hamming distance",
        "minimum hamming distance",
        "minimum weight",
    ],
    request: Request::Find("its minimum distance"),
    meaning: "The minimum distance $d$ is the least number of places in which two codewords differ. In a linear code it is also the least weight of a non-zero codeword.",
    needs: &[NEED],
    value: |study| Some(settled(study)?.into()),
    stages,
    conclusion,
};

pub const NEED: Need = Need {
    effort: |study| match (study.block(), study.code.listed()) {
        (Some(block), _) if block.dimension() == 0 => Err(
            "has no meaning for the zero code, whose one word has no other to be distant from"
                .into(),
        ),
        (_, Some(list)) if list.words().len() == 1 => {
            Err("has no meaning for a code of one word".into())
        }
        _ if study.code.length() <= 12 || study.block().is_none() => Ok(Effort::Instant),
        _ => Ok(Effort::Anytime),
    },
    search: |study, monitor| study.block().is_none() || search(study, monitor).is_some(),
};

/// For a linear code.
pub fn search(study: &Study, monitor: &Monitor) -> Option<Arc<Distance>> {
    study.remembered(|| {
        let chosen = study
            .chosen()
            .filter(|chosen| chosen.block.dimension() > 0)?;
        monitor.stop_after(study.time_allowed());
        monitor.use_threads(study.threads);
        Some(Arc::new(chosen.distance(monitor)))
    })
}

/// The least and the greatest that d can be.
pub(super) fn bounds(study: &Study) -> Option<[usize; 2]> {
    if study.block().is_some() {
        return search(study, &Monitor::default()).map(|found| [found.lower, found.upper]);
    }
    let list = study.code.listed()?;
    Some([list.distance(list.closest_pair()?); 2])
}

pub(super) fn settled(study: &Study) -> Option<usize> {
    bounds(study).and_then(|[lower, upper]| (lower == upper).then_some(lower))
}

/// d, or the lower bound on it while it is not settled.
pub(super) fn exhibit(study: &Study) -> Option<Exhibit> {
    Some(match bounds(study)? {
        [lower, upper] if lower == upper => Exhibit::new(Role::DISTANCE, "d", lower),
        [lower, _] => Exhibit::new(Role::new("lower bound on the distance"), "d₀", lower),
    })
}

/// How the working comes to d.
enum Route {
    Pairs,
    Codewords,
    Weights,
    /// The columns of H for a short code, and else bounds from both sides.
    Arguments,
}

/// What has been worked out already is used, as it would be on paper.
fn route(plan: &Plan) -> Route {
    let Some(chosen) = plan
        .study
        .chosen()
        .filter(|_| plan.study.code.listed().is_none())
    else {
        return Route::Pairs;
    };
    let is_few = super::size::count(plan.study).is_some_and(|count| count <= MOST_LISTED);
    let has_only_generator = matches!(chosen.origin, Origin::GeneratorMatrix(_))
        && chosen.construction.is_none()
        && !plan.had(&check_matrix::QUANTITY, &QUANTITY);
    if plan.had(&codewords::QUANTITY, &QUANTITY) || is_few && has_only_generator {
        Route::Codewords
    } else if plan.had(&weights::QUANTITY, &QUANTITY) {
        Route::Weights
    } else {
        Route::Arguments
    }
}

fn stages(plan: &mut Plan) {
    match route(plan) {
        Route::Pairs => plan.add(|study| Some([word_list::distances(study.code.listed()?)])),
        Route::Codewords => plan.need(&codewords::QUANTITY),
        Route::Weights => {}
        Route::Arguments => arguments(plan),
    }
}

fn arguments(plan: &mut Plan) {
    let Some(chosen) = plan.study.chosen() else {
        return;
    };
    let is_by_polynomials = chosen.block.polynomial().is_some();
    if is_by_polynomials {
        plan.need(&generator_polynomial::QUANTITY);
    } else if chosen.combined().is_some() {
        // Its theorem needs neither matrix.
    } else if chosen.known_bound().is_none() && chosen.block.length() <= LONGEST_BY_COLUMNS {
        plan.need(&check_matrix::QUANTITY);
    } else {
        plan.need(&generator_matrix::QUANTITY);
    }
    plan.add(|study| {
        let shown = match is_by_polynomials {
            true => chosen.block.clone(),
            false => BlockCode::Linear(study.matrices()?),
        };
        Some([measures::distance::stage(
            &shown,
            &*search(study, &Monitor::default())?,
        )])
    });
}

fn conclusion(plan: &Plan) -> Option<Conclusion> {
    let (study, label) = (plan.study, text!("minimum distance $d$"));
    let [d, upper] = bounds(study)?;
    if d < upper {
        let is_searched = Distance::is_searched(study.block()?);
        let cause = match is_searched {
            true => {
                text!(
                    "The search ran out of time or of room before the bounds met; --seconds allows it longer."
                )
            }
            false => text!(
                "No search is made past the length {}, so the bounds do not meet.",
                crate::codes::MAX_MATRIX_LENGTH
            ),
        };
        let reason = cause.then(text!(" Both bounds are proved."));
        return Some(
            Conclusion::new(label, text!("from {} to {}", d, upper), reason).by(
                match is_searched {
                    true => text!("not settled in the time allowed"),
                    false => text!(
                        "no search is run past the length {}",
                        crate::codes::MAX_MATRIX_LENGTH
                    ),
                },
            ),
        );
    }
    let (working, reason) = match route(plan) {
        Route::Pairs => {
            let list = study.code.listed()?;
            let [one, other] = list
                .closest_pair()?
                .map(|index| word_list::packed(&list.words()[index]));
            let pair = text!("${}$ and ${}$", one, other);
            (
                text!("between {}", pair.clone()),
                text!("No two words are closer than {}, at distance {}.", pair, d),
            )
        }
        Route::Codewords | Route::Weights => {
            let witness = search(study, &Monitor::default())?
                .witness
                .padded(study.code.length());
            let reason = text!(
                "In a linear code, $d$ is the least weight of a non-zero codeword. None is lighter than ${}$, of weight {}.",
                word_list::packed(&witness),
                d
            );
            (text!("the least non-zero weight"), reason)
        }
        Route::Arguments => (
            text!("the two bounds meet"),
            text!(
                "There is a codeword of weight {} and no non-zero one is lighter, so $d = {}$.",
                d,
                d
            ),
        ),
    };
    let conclusion = Conclusion::new(label, d, reason).by(working);
    Some(
        conclusion
            .explained(|why| {
                why.observed("value", "d", "the least distance between two codewords", d)
            })
            .inviting(slips(study, d))
            .defining(Role::DISTANCE),
    )
}

const LIGHTEST_ROW: Slip = Slip::new(
    "lightest-row",
    "took the least weight of a row of G",
    "A combination of the rows can be lighter than any of them.",
);
const WEIGHT_FOR_DISTANCE: Slip = Slip::new(
    "weight-for-distance",
    "took the least weight of a word",
    "That is the distance only in a linear code. Here every pair of words must be compared.",
);
const DESIGNED_FOR_TRUE: Slip = Slip::new(
    "designed-for-true",
    "gave the designed distance",
    "That is only a lower bound, and the true distance can be greater.",
);
const SINGLETON_FOR_DISTANCE: Slip = Slip::new(
    "singleton-for-distance",
    "took n − k + 1",
    "That is Singleton's upper bound, which only an MDS code reaches.",
);
const INDEPENDENT_COLUMNS: Slip = Slip::new(
    "independent-columns",
    "gave the number of columns of H that are always independent",
    "The distance is one more: it is the least number of columns that are dependent.",
);
const WRONG_POWER_OF_TWO: Slip = Slip::new(
    "wrong-power",
    "took the wrong power of 2",
    "The distance of RM(r,m) is 2 to the power m − r.",
);
const ONE_MISSING: Slip = Slip::new(
    "checks-for-distance",
    "gave the number of checks",
    "A code that meets Singleton's bound has d = n − k + 1.",
);
const ZERO_WORD_COUNTED: Slip = Slip::new(
    "zero-word-counted",
    "counted the zero word",
    "The distance is the least weight of a codeword that is not zero.",
);
const CHECKS_FOR_DISTANCE: Slip = Slip::new(
    "checks-for-distance",
    "gave the number of checks",
    "The distance is the least number of columns of H that are dependent, which is not its rank.",
);

fn slips(study: &Study, d: usize) -> Vec<Variant> {
    let lightest = |words: &[Vec<Element>]| {
        let weight = |word: &Vec<Element>| word.iter().filter(|own| !own.is_zero()).count();
        words.iter().map(weight).filter(|&weight| weight > 0).min()
    };
    let mut slips = Vec::new();
    if let Some(list) = study.code.listed() {
        slips.extend(lightest(list.words()).map(|weight| WEIGHT_FOR_DISTANCE.giving(weight)));
    } else if let Some(block) = study.block() {
        let of_rows = match block.polynomial() {
            Some(code) => Some(code.generator().weight()),
            None => (study.matrices()).and_then(|code| lightest(code.generator().rows())),
        };
        let designed = study.with_zeros().map(|code| code.run().delta());
        if let Some(Construction::ReedMuller(code)) = study.code.construction() {
            let exponents = [code.order, code.variables.saturating_sub(1), code.variables];
            slips.extend(exponents.map(|exponent| WRONG_POWER_OF_TWO.giving(1_usize << exponent)));
        }
        if block.with_zeros().is_some() && d == block.redundancy() + 1 {
            slips.push(ONE_MISSING.giving(d - 1));
        }
        slips.extend(designed.map(|delta| DESIGNED_FOR_TRUE.giving(delta)));
        slips.extend(of_rows.map(|weight| LIGHTEST_ROW.giving(weight)));
        slips.extend([
            SINGLETON_FOR_DISTANCE.giving(block.redundancy() + 1),
            INDEPENDENT_COLUMNS.giving(d - 1),
            CHECKS_FOR_DISTANCE.giving(block.redundancy()),
        ]);
    }
    slips.push(ZERO_WORD_COUNTED.giving(0_usize));
    slips
}
