//! The weight distribution, as a bar chart.

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::macwilliams;
use crate::algebra::Matrix;
use crate::codes::LinearCode;
use crate::codes::weights::Weights;
use crate::notation::{Tone, superscript};
use crate::working::tables::indexed;
use crate::working::tables::linear::givens;
use crate::working::{Column, Layout, Layouts, Listed, Stage, Text, Value, Why, Working, text};

const LONGEST_BAR: usize = 30;
/// The most words that practice asks anyone to list.
const MOST_BY_HAND: usize = 32;

/// Where a distribution comes from.
struct Origin {
    reason: Text,
    /// The words that span the code, if it is small enough to list by hand.
    basis: Option<Text>,
}

impl Origin {
    fn by_rule(reason: Text) -> Self {
        Self {
            reason,
            basis: None,
        }
    }

    fn by_listing(basis: &Matrix, q: u32, reason: &str) -> Self {
        let size = (q as usize).checked_pow(basis.height() as u32);
        let is_small = size.is_some_and(|size| size <= MOST_BY_HAND);
        Self {
            reason: text!(
                "{} ${}{}$ codewords were listed.",
                reason,
                q,
                superscript(basis.height())
            ),
            basis: givens::basis(basis).filter(|_| is_small),
        }
    }
}

pub fn working(code: &LinearCode, weights: &Weights, layouts: Layouts) -> Working {
    let q = code.alphabet().order();
    let mut stages = Vec::new();
    let origin = if let Some(of_dual) = &weights.of_dual {
        let origin = Origin::by_listing(code.check(), q, "The dual is smaller, so its");
        stages.push(chart(
            ["dual-weights", "The dual's weights", "B"],
            of_dual,
            origin,
        ));
        stages.extend(macwilliams::stage(of_dual, q, ["B", "A"]));
        Origin::by_rule(text!(
            "MacWilliams' identity gives this from the dual's weights."
        ))
    } else if weights.is_by_formula {
        Origin::by_rule(text!(
            "The code is MDS, so its weights follow from $n$, $k$ and $q$."
        ))
    } else {
        Origin::by_listing(code.generator(), q, "All")
    };
    stages.push(chart(["weights", "Weights", "A"], &weights.counts, origin));
    if weights.of_dual.is_none() && layouts.has(Layout::Dual) {
        stages.extend(macwilliams::stage(&weights.counts, q, ["A", "B"]));
    }
    Working::new(stages)
}

/// A row for each weight that occurs.
fn chart([name, title, letter]: [&'static str; 3], counts: &[BigUint], origin: Origin) -> Stage {
    let most = counts.iter().max().cloned().unwrap_or_default();
    let mut table = Listed::default();
    let occurring = counts
        .iter()
        .enumerate()
        .filter(|(_, count)| !count.is_zero());
    for (index, (weight, count)) in occurring.enumerate() {
        let bar = match (count * LONGEST_BAR / &most).to_usize().unwrap_or(0) {
            0 => "▏".into(),
            cells => "█".repeat(cells),
        };
        let (name, count) = (indexed(letter, weight), Value::count(count.clone()));
        let rule = format!("the words of weight {weight}");
        let mut why = Why::default().remark(origin.reason.clone());
        why = match origin.basis {
            Some(_) => why.observed("count", name, &rule, count.clone()),
            None => why.remark(text!(
                "${} = {}$ of them have weight {}.",
                name,
                count.clone(),
                weight
            )),
        };
        if index == 1 {
            why = why.remark(text!(
                "No non-zero one is lighter, so the least distance between them is {}.",
                weight
            ));
        }
        let bar = Text::plain(&bar).toned(Tone::Label);
        table.row(vec![weight.into(), count, bar.into()], why);
    }
    let enumerator = text!("${}(z) = {}$", letter, macwilliams::enumerator(counts));
    let remark =
        text!("In the weight enumerator, $zⁱ$ has the count of weight $i$ for its coefficient.");
    table.row(
        vec![Value::Blank, Value::Blank, enumerator.into()],
        Why::default().remark(remark),
    );
    let columns = vec![
        Column::new("weight", "i"),
        Column::new("count", indexed(letter, 'i')),
        Column::new("bar", ""),
    ];
    let mut stage = Stage::new(name, title, columns, table);
    stage.givens.extend(origin.basis);
    stage
}
