//! A code of a named series, such as `rm(1,3)`, and its neighbours in that series.

use super::ChosenCode;
use crate::problem::inputs::Inputs;
use crate::problem::{InputError, Key, Problem, Task};

#[derive(Clone, Debug)]
pub struct Member {
    /// As a spec has it.
    pub(super) series: &'static str,
    /// As a book has it.
    pub(super) title: String,
    /// The whole numbers that pick it from its series, each with its key.
    pub parameters: Vec<(&'static str, usize)>,
    /// The spec's other arguments, as they were typed.
    pub(super) fixed: Vec<String>,
}

impl Member {
    pub(super) fn new(series: &'static str, title: impl Into<String>) -> Self {
        Self {
            series,
            title: title.into(),
            parameters: Vec::new(),
            fixed: Vec::new(),
        }
    }

    pub(super) fn with(mut self, key: &'static str, value: usize) -> Self {
        self.parameters.push((key, value));
        self
    }

    pub fn spec_with(&self, changed: &str, value: usize) -> String {
        let argument = |&(key, own): &(&str, usize)| {
            format!("{key}={}", if key == changed { value } else { own })
        };
        let mut arguments: Vec<String> = self.parameters.iter().map(argument).collect();
        arguments.extend_from_slice(&self.fixed);
        format!("{}({})", self.series, arguments.join(","))
    }

    /// The code with another value of one parameter. `old` is this member's own.
    pub fn neighbour(
        &self,
        old: &ChosenCode,
        changed: &str,
        value: usize,
    ) -> Result<ChosenCode, InputError> {
        let spec = self.spec_with(changed, value);
        // The field of a cyclic code's zeros follows its length.
        if changed != "q" && old.block.polynomial().is_none() {
            return ChosenCode::of_spec(&spec, old.block.alphabet(), old.reading);
        }
        let problem = Problem::new(Task::Design).with(Key::Code, spec);
        ChosenCode::read(&mut Inputs::new(&problem))
    }
}
