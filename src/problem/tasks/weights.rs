//! `weights`: how many codewords have each weight.

use super::find::{Find, read_study};
use super::prelude::*;
use crate::problem::quantities::{Inquiry, Study, weights};

pub const TASK: Task = Task(&Description {
    name: "weights",
    about: "Find the weight enumerator, and MacWilliams' identity",
    asked_as: WORDINGS,
    pane: Pane::Designer,
    purpose: Purpose::Codes,
    arguments: &[Key::CODE],
    options: &[Key::THREADS],
    form_starts_with: Borrowed::Everything,
    examples: &["'golay(23)'", "'bch(31,21)'"],
    read: |inputs| {
        let study = read_study(inputs)?;
        let inquiry = inquiry(study).map_err(|reason| inputs.fault(Key::CODE, reason))?;
        Ok(Question::new(Find::under(TASK, inquiry)))
    },
});

const WORDINGS: &[Wording] = &[Wording {
    title: "Find the dual's weights by MacWilliams' identity",
    explanation: "Turns the weight enumerator of a code into that of its dual.",
    phrases: &[
        "macwilliams",
        "macwilliams identity",
        "weight enumerator of the dual",
        "weight distribution of the dual",
    ],
    sets: &[(Key::LAYOUT, "dual")],
    ..Wording::PLAIN
}];

pub(super) fn inquiry(study: Study) -> Result<Inquiry, String> {
    Inquiry::new(study, vec![&weights::QUANTITY], Vec::new()).map_err(|refusal| refusal.message())
}
