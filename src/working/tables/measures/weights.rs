//! The weight distribution, as a bar chart.

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::macwilliams;
use crate::codes::LinearCode;
use crate::codes::weights::Weights;
use crate::notation::{Tone, superscript};
use crate::working::tables::indexed;
use crate::working::tables::linear::{check_exhibit, generator_exhibit};
use crate::working::{Column, Exhibit, Layout, Layouts, Listed, Stage, Text, Value, Why, text};

const LONGEST_BAR: usize = 24;
/// The most words that practice asks anyone to list.
const MOST_BY_HAND: usize = 32;

/// Where a distribution comes from.
struct Count {
    /// The start of a sentence, which goes on "…that 7 codewords have weight 3".
    method: Text,
    /// The matrix whose rows span the code, if that is small enough to list by hand.
    basis: Option<Exhibit>,
}

impl Count {
    fn by_rule(method: Text) -> Self {
        Self {
            method,
            basis: None,
        }
    }

    fn by_listing(whose: &str, q: u32, dimension: usize, basis: impl FnOnce() -> Exhibit) -> Self {
        Self {
            method: text!(
                "A count of the ${}{}$ words of {} shows",
                q,
                superscript(dimension),
                whose
            ),
            basis: is_by_hand(q, dimension).then(basis),
        }
    }
}

/// Whether a student would list a code of this dimension.
pub fn is_by_hand(q: u32, dimension: usize) -> bool {
    let size = (q as usize).checked_pow(dimension as u32);
    size.is_some_and(|size| (2..=MOST_BY_HAND).contains(&size))
}

pub fn stages(code: &LinearCode, weights: &Weights, layouts: Layouts) -> Vec<Stage> {
    let q = code.alphabet().order();
    let mut stages = Vec::new();
    let count = if let Some(of_dual) = &weights.of_dual {
        let count = Count::by_listing("the dual", q, code.check().height(), || {
            check_exhibit(code.check())
        });
        let (table, columns) = chart("B", of_dual, &count);
        let mut stage = Stage::new("dual-weights", "The dual's weights", columns, table).with_idea(text!(
            "The dual code is spanned by the rows of a check matrix. Here it has fewer words than \
             the code itself, so it is the quicker of the two to list. MacWilliams' identity then \
             turns its weights into those of the code."
        ));
        stage.exhibits.extend(count.basis);
        stages.push(stage);
        stages.extend(macwilliams::stage(of_dual, q, ["B", "A"]));
        Count::by_rule(text!("MacWilliams' identity shows"))
    } else if weights.is_by_formula {
        Count::by_rule(text!(
            "The code is MDS, so its weights depend only on $n$, $k$ and $q$. The formula shows"
        ))
    } else {
        Count::by_listing("the code", q, code.dimension(), || {
            generator_exhibit(code.generator())
        })
    };
    let (table, columns) = chart("A", &weights.counts, &count);
    let mut stage = Stage::new("weights", "Weights", columns, table).with_idea(text!(
        "The weight of a word is its number of non-zero symbols, and $Aᵢ$ counts the codewords of \
         weight $i$. Adding one codeword to all the others only permutes a linear code, so $Aᵢ$ is \
         also the number of codewords at distance $i$ from any one of them. That is why the \
         weights give the minimum distance, and the chance that an error goes undetected."
    ));
    stage.exhibits.extend(count.basis);
    stages.push(stage);
    if weights.of_dual.is_none() && layouts.has(Layout::Dual) {
        stages.extend(macwilliams::stage(&weights.counts, q, ["A", "B"]));
    }
    stages
}

/// A row for each weight that occurs.
fn chart(letter: &str, counts: &[BigUint], origin: &Count) -> (Listed, Vec<Column>) {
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
        let verb = if count.bits() == 1 { "has" } else { "have" };
        let count = Value::count(count.clone());
        let mut remark = match weight {
            0 => text!("Only the zero word has weight 0, and every linear code holds it."),
            _ => text!(
                "{} that {} of the words {} weight {}.",
                origin.method.clone(),
                count.clone(),
                verb,
                weight
            ),
        };
        if index == 1 {
            remark = remark.then(text!(
                " No non-zero word of that code is lighter, so this is its minimum distance."
            ));
        }
        let mut why = Why::default().remark(remark);
        if let Some(basis) = &origin.basis {
            let rule = format!("the number of combinations of the rows that have weight {weight}");
            why = why.using(basis.symbol).observed(
                "count",
                indexed(letter, weight),
                &rule,
                count.clone(),
            );
        }
        table.row(
            vec![
                weight.into(),
                count,
                Text::plain(&bar).toned(Tone::Label).into(),
            ],
            why,
        );
    }
    let columns = vec![
        Column::new("weight", "weight i"),
        Column::new("count", indexed(letter, 'i')),
        Column::new("bar", ""),
    ];
    (table, columns)
}
