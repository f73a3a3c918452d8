//! What is said of an answer in practice, and how the working goes on from another right one.

use super::asks::Ask;
use super::results::Verdict;
use super::{Drill, results};
use crate::notation::{Printer, ReadError};
use crate::problem::Question;
use crate::problem::marking::{Agreement, Cell, Claim, Examiner};
use crate::problem::tasks::Decode;
use crate::workbench::revision::Entry;
use crate::workbench::{Edit, Stepper, controls};
use crate::working::{Text, Value, same, text};

/// The most tied rows that an answer is tried against.
const MOST_TIES: usize = 8;

impl Drill<'_> {
    /// `stepper` is the focused one, as it stood when the answer was given.
    pub(super) fn judge(
        &mut self,
        typed: &str,
        ask: &Ask,
        mut cell: Cell,
        stepper: &Stepper,
    ) -> Result<Verdict, ReadError> {
        let printer: Printer = self.bench.printer(self.bench.focus());
        let examiner = Examiner::new(&stepper.question, stepper.working(), &printer);
        if let Value::List(right) = &cell.value {
            let rows = results::read_rows(typed, right, &examiner)?;
            return Ok(results::judge_rows(&rows, right, ask.kind, printer.field()));
        }
        let value = examiner.read(typed, &cell)?;
        let right = cell.value.clone();
        let praise = match examiner.judge(&value, &cell) {
            Some(Agreement::Same) => text!("✓ ${}$ is right.", right),
            Some(_) => text!(
                "✓ Right, up to a factor that is free here. The table goes on with ${}$.",
                right
            ),
            None if ask.derivation.is_choice && self.take_tie_that_gives(&value) => {
                text!("✓ Right, by another of the tied rows. The table goes on with yours.")
            }
            None if self.take_leader(&value, ask) => {
                text!(
                    "✓ Right: ${}$ is one of the lightest words of its coset.",
                    value
                )
            }
            None => {
                if cell.name.is_empty() {
                    cell.name = ask.derivation.expression.rule(&printer.for_formulas(), 6);
                }
                let note = examiner.note_on_digits(typed, &value).unwrap_or_default();
                return Ok(Err(self
                    .diagnose(Claim { cell, value }, &examiner)
                    .then(note)));
            }
        };
        Ok(Ok(praise))
    }

    fn diagnose(&mut self, claim: Claim, examiner: &Examiner) -> Text {
        let wrong_values = &mut self.bench.practice.wrong_values;
        if let Some(explanation) = wrong_values.explain(claim.clone(), examiner) {
            return explanation;
        }
        let Claim { cell, value } = claim;
        let diagnosis = examiner.diagnose(&value, &cell);
        if !self.bench.practice.is_marked
            && let Some((slip, revision)) = diagnosis.sole_slip().zip(self.revision())
        {
            let (name, deed) = (slip.name, slip.deed.to_string());
            revision.enter(Entry::Slip { name, deed });
        }
        let comment = examiner.comment(&value, &cell, &diagnosis);
        match value {
            Value::Truth(_) => text!("That is not so.{}", comment),
            _ => text!("${}$ is not right.{}", value, comment),
        }
    }

    /// Whether it is another leader of the same coset. A complete decoding then goes on with it.
    fn take_leader(&mut self, typed: &Value, ask: &Ask) -> bool {
        let (Some((stage, _)), Some(column), Value::Word(leader, _)) =
            (self.ask(), ask.derivation.column, typed)
        else {
            return false;
        };
        if !stage.table.alternatives(ask.row, column).contains(typed) {
            return false;
        }
        let state = &mut self.bench.state;
        let Some(stepper) = state.focused() else {
            return false;
        };
        let (place, decode) = (stepper.place, stepper.question.downcast::<Decode>());
        if let Some(decode) = decode.and_then(|decode| decode.with_leader(leader)) {
            let question = Question::new(decode);
            state.scene = state.scene.with(question, Some(place), state.style()).0;
            state.change_focused(|stepper| stepper.is_asking = true);
        }
        true
    }

    fn take_tie_that_gives(&mut self, typed: &Value) -> bool {
        let before = self.bench.state.clone();
        for _ in 0..MOST_TIES {
            let state = &mut self.bench.state;
            let Ok(change) = controls::of(state.focus()).edit(state, Edit::TakeTie) else {
                break;
            };
            state.scene = state.scene.with(change.question, None, state.style()).0;
            state.change_focused(|stepper| stepper.is_asking = true);
            if self
                .asked()
                .is_some_and(|(_, derivation)| same(&derivation.result, typed))
            {
                return true;
            }
        }
        self.bench.state = before;
        false
    }
}
