//! The standard array: every word, in the row of its coset and the column of its nearest codeword.

use super::prelude::*;
use super::{check_matrix, generator_matrix, leaders};
use crate::problem::question::admits_array;
use crate::working::tables::{counted, linear};
use crate::working::{Layout, Layouts};

pub const QUANTITY: Quantity = Quantity {
    key: "array",
    synonyms: &["standard array", "slepian array", "cosets"],
    request: Request::Find("a standard array"),
    meaning: "A standard array has the codewords in its first row, and in each later row a coset, headed by its leader. A received word is decoded to the codeword at the top of its column.",
    needs: &[Need::that(|study| {
        let effort = (Need::MATRICES.effort)(study)?;
        let refusal = study.chosen().and_then(|chosen| admits_array(chosen).err());
        refusal.map_or(Ok(effort), |reason| {
            Err(format!("cannot be shown, as {reason}; ask for `leaders`"))
        })
    })],
    value,
    stages: |plan| {
        plan.need(&generator_matrix::QUANTITY);
        plan.need(&check_matrix::QUANTITY);
        plan.add(|study| Some([stage(study)?]));
    },
    conclusion,
};

fn stage(study: &Study) -> Option<Stage> {
    let table = leaders::table(study)?;
    Some(linear::leaders::stage(
        &table,
        table.by_weight(),
        Layouts::from_iter([Layout::Array]),
    ))
}

fn value(study: &Study) -> Option<Value> {
    let stage = stage(study)?;
    let rows = (0..stage.table.rows()).map(|row| stage.cell(row, "words"));
    Some(Value::List(rows.collect::<Option<_>>()?))
}

fn conclusion(plan: &Plan) -> Option<Conclusion> {
    let rows = leaders::size(plan.study)?;
    let columns = super::size::count(plan.study)? as usize;
    let shape = text!(
        "{} of {}, as above",
        counted(rows, "row"),
        counted(columns, "word")
    );
    let reason = text!(
        "Every word stands in the array exactly once, and the codeword at the top of its column is a nearest one."
    );
    Some(Conclusion::new(text!("standard array"), shape, reason))
}
