//! The marks of all the lines that a student wrote.

use super::diagnosis::Diagnosis;
use super::lines::WrittenLine;
use super::names::Name;
use super::scheme::{Placed, Scheme};
use super::{Agreement, Claim, Examiner, lines};
use crate::notation::{Printer, ReadError, Source};
use crate::problem::tasks::find;
use crate::problem::{InputError, Key, Posed, Problem, Question};
use crate::working::tables::locator::roles;
use crate::working::{Text, Value, Working};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Right,
    /// Not right, but what the method gives from the student's own earlier lines.
    Follows,
    Wrong,
}

#[derive(Clone, Debug)]
pub struct Mark {
    /// As the student wrote it, or as the Working does for one value of a column.
    pub name: String,
    /// The byte of the attempt at which its value ends.
    pub end: usize,
    pub claim: Claim,
    pub verdict: Verdict,
    pub diagnosis: Diagnosis,
    /// Its row, if it is in the question's own Working.
    pub row: Option<usize>,
    /// The names of the lines from which it follows.
    pub(super) causes: Vec<String>,
    pub(super) comment: Text,
    /// Its answer key and its entry.
    place: (usize, usize),
}

#[derive(Clone, Debug)]
pub struct Marking {
    /// In the order typed.
    pub marks: Vec<Mark>,
    /// The lines that could not be read, and so have no mark.
    pub faults: Vec<ReadError>,
    /// How many parts of the answer have no line.
    pub(super) unanswered: usize,
}

impl Problem {
    /// `None` if it has no attempt.
    pub fn marking(&self, posed: &Posed) -> Result<Option<Marking>, InputError> {
        let Some(attempt) = self.inputs.get(&Key::ATTEMPT) else {
            return Ok(None);
        };
        let working = posed.question.working(posed.layouts);
        let marking = Marking::new(attempt, &posed.question, &working, &posed.printer(false));
        let advice = "there is nothing to mark; write lines such as S1 = a^3";
        match marking.faults.first() {
            Some(fault) => Err(Key::ATTEMPT.blame(fault.clone())),
            None if marking.marks.is_empty() => {
                Err(Key::ATTEMPT.blame(Source::new(attempt).error(advice)))
            }
            None => Ok(Some(marking)),
        }
    }
}

impl Marking {
    pub fn new(attempt: &str, question: &Question, working: &Working, printer: &Printer) -> Self {
        let lines = lines::split(attempt);
        let mut scheme = Scheme::new(question, working, printer);
        let name = |line: &WrittenLine| Name::new(line.name.text);
        let names: Vec<_> = lines
            .iter()
            .map(|line| line.as_ref().ok().map(name))
            .collect();
        let (mut marks, mut faults) = (Vec::new(), Vec::new());
        for (index, line) in lines.into_iter().enumerate() {
            let count = |among: &[_]| among.iter().filter(|&own| *own == names[index]).count();
            let turn = (count(&names[..index]), count(&names));
            let read = line
                .and_then(|line| scheme.place(&line, turn))
                .and_then(|values| {
                    let read = |placed: &Placed| {
                        let examiner =
                            Examiner::new(question, scheme.working(placed.answer_key), printer);
                        Mark::read(placed, &scheme, &examiner)
                    };
                    values.iter().map(read).collect::<Result<Vec<_>, _>>()
                });
            match read {
                Ok(own) => marks.extend(own),
                Err(fault) => faults.push(fault),
            }
        }
        for answer_key in 0..scheme.sheets.len() {
            let examiner = Examiner::new(question, scheme.working(answer_key), printer);
            let mut own: Vec<&mut Mark> = marks
                .iter_mut()
                .filter(|own| own.place.0 == answer_key)
                .collect();
            own.sort_by_key(|mark| mark.place);
            judge(&mut own, &examiner);
            corroborate(&mut own);
            let shown: Vec<usize> = own.iter().map(|mark| mark.place.1).collect();
            if let Some(first) = own.iter_mut().find(|mark| mark.verdict == Verdict::Wrong)
                && first.diagnosis.suspects.is_empty()
            {
                let value = (first.place.1, &first.claim.value);
                examiner.trace(
                    &scheme.sheets[answer_key],
                    value,
                    &shown,
                    &mut first.diagnosis,
                );
            }
            for mark in own
                .into_iter()
                .filter(|mark| mark.verdict == Verdict::Wrong)
            {
                let Claim { cell, value } = &mark.claim;
                let comment = examiner.comment(value, cell, &mark.diagnosis);
                mark.comment = comment.then(std::mem::take(&mut mark.comment));
            }
        }
        let unanswered = unanswered(&marks, &scheme, question);
        Self {
            marks,
            faults,
            unanswered,
        }
    }

    pub fn is_all_right(&self) -> bool {
        self.marks.iter().all(|mark| mark.verdict == Verdict::Right)
    }

    /// The index of the wrong mark that comes first in the working, whatever the order typed. The
    /// field and the code come before the question's own rows.
    pub fn first_wrong(&self) -> Option<usize> {
        let wrong = (0..self.marks.len()).filter(|&own| self.marks[own].verdict == Verdict::Wrong);
        wrong.min_by_key(|&own| {
            let (answer_key, entry) = self.marks[own].place;
            (std::cmp::Reverse(answer_key), entry)
        })
    }

    /// Each value has an equal share, which it earns if it is right or follows, and so has each
    /// part of the answer that is missing. A value written twice counts once, as its worse.
    pub fn score(&self, available: u32) -> u32 {
        let mut earned = std::collections::BTreeMap::new();
        for mark in &self.marks {
            *earned.entry(mark.place).or_insert(true) &= mark.verdict != Verdict::Wrong;
        }
        let credited = earned.values().filter(|&&is_earned| is_earned).count() as u64;
        (u64::from(available) * credited / (earned.len() + self.unanswered).max(1) as u64) as u32
    }
}

impl Mark {
    fn read(placed: &Placed, scheme: &Scheme, examiner: &Examiner) -> Result<Self, ReadError> {
        let entry = &scheme.sheets[placed.answer_key].entries[placed.entry];
        let (cell, typed) = (entry.cell.clone(), placed.value);
        let value = examiner.read(typed.text, &cell).map_err(|error| {
            let is_inside = typed.text.get(error.span.clone()).is_some();
            let fault = if is_inside {
                typed.slice(error.span)
            } else {
                typed
            };
            fault.error(error.message)
        })?;
        Ok(Self {
            name: placed.name.unwrap_or(&cell.name).into(),
            end: typed.span().end,
            comment: examiner
                .note_on_digits(typed.text, &value)
                .unwrap_or_default(),
            claim: Claim { cell, value },
            verdict: Verdict::Wrong,
            diagnosis: Diagnosis::default(),
            row: (placed.answer_key == 0).then_some(entry.row),
            causes: Vec::new(),
            place: (placed.answer_key, placed.entry),
        })
    }
}

/// The marks are those of one answer key, in the order of its entries.
fn judge(marks: &mut [&mut Mark], examiner: &Examiner) {
    for index in 0..marks.len() {
        let (earlier, rest) = marks.split_at_mut(index);
        let mark = &mut *rest[0];
        let Claim { cell, value } = &mark.claim;
        let claims = || earlier.iter().map(|mark| &mark.claim);
        if examiner.judge(value, cell).is_some()
            || claims().any(|locator| is_scaled_alike(&mark.claim, locator, examiner))
        {
            mark.verdict = Verdict::Right;
        } else if let Some(causes) = examiner.causes(value, cell, claims()) {
            mark.causes = causes.iter().map(|own| own.cell.name.clone()).collect();
            let is_sound = |own: &&Claim| examiner.judge(&own.value, &own.cell).is_some();
            mark.verdict = match causes.iter().all(is_sound) {
                true => Verdict::Right,
                false => Verdict::Follows,
            };
        } else {
            mark.diagnosis = examiner.diagnose(value, cell);
        }
    }
}

/// With a multiple of the locator go the same multiples of the evaluator and the derivative.
fn is_scaled_alike(claim: &Claim, locator: &Claim, examiner: &Examiner) -> bool {
    let values = [
        &claim.value,
        &claim.cell.value,
        &locator.value,
        &locator.cell.value,
    ];
    let [
        Value::Polynomial(typed, _),
        Value::Polynomial(ours, _),
        Value::Polynomial(their_locator, _),
        Value::Polynomial(our_locator, _),
    ] = values
    else {
        return false;
    };
    let field = examiner.field();
    matches!(
        claim.cell.role(),
        Some(roles::EVALUATOR | roles::DERIVATIVE)
    ) && locator.cell.role() == Some(roles::LOCATOR)
        && examiner.judge(&locator.value, &locator.cell) == Some(Agreement::Multiple)
        && typed.times(our_locator, field) == ours.times(their_locator, field)
}

/// A slip that explains several lines is the less likely to fit by chance.
fn corroborate(marks: &mut [&mut Mark]) {
    let wrong = marks.iter().filter(|mark| mark.verdict == Verdict::Wrong);
    let mut wrong: Vec<_> = wrong
        .map(|mark| (mark.place, mark.diagnosis.clone()))
        .collect();
    wrong.dedup_by_key(|(place, _)| *place);
    for mark in marks {
        let others = wrong.iter().filter(|(place, _)| *place != mark.place);
        for suspect in &mut mark.diagnosis.suspects {
            let shares = others
                .clone()
                .filter_map(|(_, other)| other.share_of(&suspect.slip));
            // Any of the other wrong lines might have been the one to agree.
            let choices = (1..wrong.len()).rev().zip(1..);
            for (share, (left, taken)) in shares.zip(choices) {
                suspect.chance *= (share * left as f64 / f64::from(taken)).min(1.0);
            }
        }
        let suspects = &mut mark.diagnosis.suspects;
        suspects.sort_by(|a, b| a.chance.total_cmp(&b.chance));
    }
}

/// `find` asks for each entry of its answer. Any other question has one result to reach.
fn unanswered(marks: &[Mark], scheme: &Scheme, question: &Question) -> usize {
    let own = marks.iter().filter(|mark| mark.place.0 == 0);
    let answers = own.filter(|mark| scheme.sheets[0].entries[mark.place.1].is_answer);
    let answers: std::collections::BTreeSet<_> = answers.map(|mark| mark.place).collect();
    let asked = match question.task() == find::TASK {
        true => question.answer().len(),
        false => 1,
    };
    asked.saturating_sub(answers.len())
}
