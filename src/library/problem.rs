//! Any question that the program answers.

use std::collections::BTreeMap;
use std::fmt;

use super::{Error, Value, Working};
use crate::notation::{Printer, Source, nearest};
use crate::problem::{self, Answer, Posed, Task};

/// A task and its inputs, under the names that a preset gives them.
///
/// The tasks are the program's commands, such as `decode` and `find`. The inputs are their
/// arguments and flags, such as `code`, `word`, `algorithm` and `modulus`. No file is read.
///
/// ```
/// let solution = cyclotome::Problem::new("find")
///     .with("code", "linear(G=100110/010101/001011)")
///     .with("what", "d")
///     .solve()?;
/// assert_eq!(solution.answer("d").and_then(|d| d.as_integer()), Some(3));
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Problem {
    task: String,
    inputs: BTreeMap<String, String>,
}

impl Problem {
    /// A problem with no inputs yet. Nothing is checked until it is solved.
    ///
    /// ```
    /// assert!(cyclotome::Problem::new("integrate").solve().is_err());
    /// ```
    pub fn new(task: &str) -> Self {
        Self {
            task: task.into(),
            inputs: BTreeMap::new(),
        }
    }

    /// Gives an input as it would be typed, in place of any earlier one of that name.
    ///
    /// ```
    /// let problem = cyclotome::Problem::new("calc").with("q", 16).with("expression", "a + 1");
    /// assert_eq!(problem.solve()?.answer("value").unwrap().to_string(), "α⁴");
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn with(mut self, name: &str, value: impl fmt::Display) -> Self {
        self.inputs.insert(name.into(), value.to_string());
        self
    }

    /// Finds the answer. A search or a simulation takes as long as it does in the program.
    ///
    /// # Errors
    ///
    /// If the task or an input is unknown, or an input is missing or at fault.
    ///
    /// ```
    /// use cyclotome::{Error, Problem};
    ///
    /// let problem = Problem::new("check").with("code", "hamming(3)").with("word", "101");
    /// assert!(matches!(problem.solve(), Err(Error::Input { name, .. }) if name == "word"));
    /// ```
    pub fn solve(&self) -> Result<Solution, Error> {
        let task = Task::read(Source::new(&self.task));
        let task = task.map_err(|error| Error::of_reading("task", error))?;
        let mut problem = problem::Problem::new(task);
        for (name, value) in &self.inputs {
            let key = task.keys().into_iter().find(|key| key.name() == name);
            let key = key.ok_or_else(|| unknown_input(task, name, value))?;
            problem = problem.with(key, value);
        }
        let posed = problem.pose().map_err(Error::of_input)?;
        Ok(Solution {
            answer: posed.question.answer(),
            printer: posed.printer(false),
            posed,
        })
    }
}

fn unknown_input(task: Task, name: &str, value: &str) -> Error {
    let names: Vec<&str> = task.keys().iter().map(|key| key.name()).collect();
    let guess = nearest(name, names.iter().copied());
    let message = format!("{} takes only {}{guess}", task.name(), names.join(", "));
    Error::of_reading(name, Source::new(value).error(message))
}

/// The answer to a [`Problem`], and the way to its working.
///
/// ```
/// let solution = cyclotome::Problem::new("design").with("code", "bch(n=15,t=2)").solve()?;
/// assert_eq!(solution.answer("k").and_then(|k| k.as_integer()), Some(7));
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone)]
pub struct Solution {
    posed: Posed,
    printer: Printer,
    answer: Answer,
}

impl Solution {
    /// The part of the answer that has this key in the program's JSON.
    ///
    /// ```
    /// let solution = cyclotome::Problem::new("design").with("code", "bch(7,4)").solve()?;
    /// assert_eq!(solution.answer("generator").unwrap().as_integers(), Some(vec![1, 1, 0, 1]));
    /// assert!(solution.answer("colour").is_none());
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn answer(&self, key: &str) -> Option<Value> {
        let (_, value) = self.answer.iter().find(|(own, _)| *own == key)?;
        Some(Value::new(value.clone(), &self.printer))
    }

    /// The keys of the answer. A later release may add more.
    ///
    /// ```
    /// let solution = cyclotome::Problem::new("design").with("code", "bch(7,4)").solve()?;
    /// assert!(solution.keys().any(|key| key == "zeros"));
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.answer.iter().map(|(key, _)| *key)
    }

    /// A sentence for each choice that was made in reading the inputs.
    ///
    /// ```
    /// let problem = cyclotome::Problem::new("encode").with("code", "rs(6,4,q=256)");
    /// let solution = problem.with("message", "40 D2 07 10").solve()?;
    /// assert!(solution.remarks().iter().any(|remark| remark.contains("hex")));
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn remarks(&self) -> Vec<String> {
        let remarks = self.posed.remarks.iter();
        let printed = remarks.map(|remark| remark.print(&self.printer, usize::MAX).text());
        printed.collect()
    }

    /// The working that leads to the answer.
    ///
    /// ```
    /// let solution = cyclotome::Problem::new("design").with("code", "bch(7,4)").solve()?;
    /// assert!(solution.working().stages().len() > 1);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn working(&self) -> Working {
        let working = self.posed.question.working(self.posed.layouts);
        Working::new(working, &self.printer)
    }
}

impl fmt::Debug for Solution {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let entries = self.keys().filter_map(|key| Some((key, self.answer(key)?)));
        formatter.debug_map().entries(entries).finish()
    }
}
