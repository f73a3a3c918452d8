//! One problem for each line of a file, with the code built only once.

use super::inputs::Inputs;
use super::{ChosenCode, InputError, Key, Posed, Problem};
use crate::notation::Notation;

/// A spreadsheet's faults, which must not pass for comments.
const FAULTY_CELLS: [&str; 7] = [
    "#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!",
];

pub struct Batch {
    problem: Problem,
    /// The input that each line gives.
    key: Key,
    code: Option<ChosenCode>,
    /// The notation that an earlier line's look decided, which later lines keep if they fit it.
    habit: Option<Notation>,
}

impl Batch {
    /// The error lies in what all the lines share.
    pub fn new(pattern: &Problem, key: Key) -> Result<Self, InputError> {
        let problem = pattern.clone().with(key, "0");
        Ok(Self {
            code: problem.pose()?.question.code().cloned(),
            problem,
            key,
            habit: None,
        })
    }

    /// As the last line made it.
    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    /// `None` for a line that is blank, or only a comment or a spreadsheet's empty cells.
    pub fn pose(&mut self, line: &str) -> Option<Result<Posed, InputError>> {
        let comment = ["#", "%", "//"].map(|mark| {
            let is_cell = |&start: &usize| {
                FAULTY_CELLS
                    .iter()
                    .any(|cell| line[start..].starts_with(cell))
            };
            line.find(mark).filter(|start| !is_cell(start))
        });
        let typed = &line[..comment.into_iter().flatten().min().unwrap_or(line.len())];
        // Ctrl-Z ends a file from DOS.
        let is_filler = |c: char| c.is_whitespace() || ",;\"\u{1a}".contains(c);
        if typed.chars().all(is_filler) {
            return None;
        }
        self.problem.inputs.insert(self.key, typed.into());
        let mut inputs = Inputs::new(&self.problem);
        (inputs.code, inputs.habit) = (self.code.as_ref(), self.habit);
        let posed = inputs.pose();
        self.habit = inputs.habit;
        Some(posed)
    }
}
