//! A part of an answer, or a cell of a working.

use std::fmt;

use serde::de::DeserializeOwned;

use crate::export::value_as_json;
use crate::notation::{Printer, Tone};
use crate::working;

/// A part of an answer, or a cell of a working.
///
/// It prints for a person, in the notation of its problem, and that text may change between
/// releases. The methods read it as the program's JSON has it, which does not change.
///
/// ```
/// let problem = cyclotome::Problem::new("calc").with("q", 16).with("expression", "a^3 * a^4");
/// let value = problem.solve()?.answer("value").unwrap();
/// assert_eq!(value.to_string(), "α⁷");
/// assert_eq!(value.as_integer(), Some(0b1011));
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone)]
pub struct Value {
    value: working::Value,
    printer: Printer,
}

impl Value {
    pub(super) fn new(value: working::Value, printer: &Printer) -> Self {
        Self {
            value,
            printer: printer.clone(),
        }
    }

    /// If it is a whole number, or an element, which is given by its integer.
    ///
    /// ```
    /// let solution = cyclotome::Problem::new("design").with("code", "rs(15,9)").solve()?;
    /// assert_eq!(solution.answer("t").unwrap().as_integer(), Some(3));
    /// assert_eq!(solution.answer("zeros").unwrap().as_integer(), None);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn as_integer(&self) -> Option<i64> {
        self.read()
    }

    /// If it is a list of those, such as a word or the coefficients of a polynomial from x⁰ up.
    ///
    /// ```
    /// let solution = cyclotome::Problem::new("design").with("code", "bch(7,4)").solve()?;
    /// assert_eq!(solution.answer("zeros").unwrap().as_integers(), Some(vec![1, 2, 4]));
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn as_integers(&self) -> Option<Vec<i64>> {
        self.read()
    }

    /// If it is yes or no.
    ///
    /// ```
    /// let solution = cyclotome::Problem::new("distance").with("code", "golay(23)").solve()?;
    /// assert_eq!(solution.answer("perfect").unwrap().as_bool(), Some(true));
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn as_bool(&self) -> Option<bool> {
        self.read()
    }

    /// Any value, as JSON. What does not apply is `null`.
    ///
    /// ```
    /// let problem = cyclotome::Problem::new("decode").with("code", "rs(15,9)");
    /// let solution = problem.with("word", "a x^3").solve()?;
    /// assert_eq!(solution.answer("errors").unwrap().to_json(), "[[3,2]]");
    /// assert_eq!(solution.answer("failure").unwrap().to_json(), "null");
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn to_json(&self) -> String {
        value_as_json(&self.value, &self.printer)
    }

    fn read<T: DeserializeOwned>(&self) -> Option<T> {
        serde_json::from_str(&self.to_json()).ok()
    }
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let printed = self.value.print(&self.printer, usize::MAX);
        formatter.pad(&self.printer.line(&printed, Tone::Math).text())
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.to_json())
    }
}
