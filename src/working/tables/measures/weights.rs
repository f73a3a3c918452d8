//! The weight distribution, as a bar chart.

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use crate::codes::weights::Weights;
use crate::notation::{Tone, superscript};
use crate::working::{Column, Layout, Layouts, Listed, Stage, Text, Value, Why, Working, text};

use super::macwilliams;
use crate::working::tables::indexed;

const LONGEST_BAR: usize = 30;

pub fn working(weights: &Weights, q: u32, dimension: usize, layouts: Layouts) -> Working {
    let length = weights.counts.len() - 1;
    let size = |dimension| format!("{q}{}", superscript(dimension));
    let mut stages = Vec::new();
    let mut source = text!("All ${}$ codewords were listed.", size(dimension));
    if let Some(of_dual) = &weights.of_dual {
        let listed = text!(
            "The dual is smaller, so its ${}$ codewords were listed.",
            size(length - dimension)
        );
        stages.push(chart(
            "dual-weights",
            "The dual's weights",
            "B",
            of_dual,
            &listed,
        ));
        stages.extend(macwilliams::stage(of_dual, q, ["B", "A"]));
        source = text!("MacWilliams' identity gives this from the dual's weights.");
    }
    if weights.is_by_formula {
        source = text!("The code is MDS, so its weights follow from $n$, $k$ and $q$.");
    }
    stages.push(chart("weights", "Weights", "A", &weights.counts, &source));
    if weights.of_dual.is_none() && layouts.has(Layout::Dual) {
        stages.extend(macwilliams::stage(&weights.counts, q, ["A", "B"]));
    }
    Working::new(stages)
}

/// A row for each weight that occurs.
fn chart(
    name: &'static str,
    title: &'static str,
    letter: &str,
    counts: &[BigUint],
    source: &Text,
) -> Stage {
    let most = counts.iter().max().cloned().unwrap_or_default();
    let mut table = Listed::default();
    for (index, (weight, count)) in counts
        .iter()
        .enumerate()
        .filter(|(_, count)| !count.is_zero())
        .enumerate()
    {
        let cells = (count * LONGEST_BAR / &most).to_usize().unwrap_or(0);
        let bar = Text::plain(&if cells == 0 {
            "▏".into()
        } else {
            "█".repeat(cells)
        })
        .toned(Tone::Label);
        let count = Value::count(count.clone());
        let mut why = Why::default().remark(source.clone()).remark(text!(
            "${} = {}$ of them have weight {}.",
            indexed(letter, weight),
            count.clone(),
            weight
        ));
        if index == 1 {
            why = why.remark(text!(
                "No non-zero one is lighter, so the least distance between them is {}.",
                weight
            ));
        }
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
    Stage::new(name, title, columns, table)
}
