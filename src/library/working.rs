//! The stages and rows of a working.

use std::fmt;

use super::Value;
use crate::notation::{Line, Printer};
use crate::working::{self, Detail};

/// The working of a problem: stages, each of which is a table.
///
/// Every release keeps two stages of `decode`. They are `berlekamp-massey`, with the keys `mu`,
/// `locator`, `discrepancy`, `length` and `rho`, for a word without erasures; and `euclid`, with
/// `quotient`, `remainder`, `u` and `v`. Other stages, and all sentences, may change.
///
/// ```
/// let problem = cyclotome::Problem::new("decode").with("code", "bch(15,7)");
/// for stage in problem.with("word", "x^3 + x^7").solve()?.working().stages() {
///     println!("{}", stage.title());
///     for row in stage.rows() {
///         let cells: Vec<String> = row.cells().map(|(_, cell)| cell.to_string()).collect();
///         println!("  {}", cells.join(" | "));
///     }
/// }
/// # Ok::<(), cyclotome::Error>(())
/// ```
pub struct Working {
    working: working::Working,
    printer: Printer,
}

impl Working {
    pub(super) fn new(working: working::Working, printer: &Printer) -> Self {
        Self {
            working,
            printer: printer.clone(),
        }
    }

    /// Its stages in order. The last one states the answer.
    ///
    /// ```
    /// # let problem = cyclotome::Problem::new("decode").with("code", "bch(15,7)");
    /// # let working = problem.with("word", "x^3 + x^7").solve()?.working();
    /// assert!(working.stages().any(|stage| stage.name() == "berlekamp-massey"));
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn stages(&self) -> impl ExactSizeIterator<Item = Stage<'_>> {
        self.working.stages().iter().map(|stage| Stage {
            stage,
            printer: &self.printer,
        })
    }
}

/// One table of a [`Working`].
///
/// ```
/// let problem = cyclotome::Problem::new("decode").with("code", "bch(15,7)");
/// let working = problem.with("word", "x^3 + x^7").solve()?.working();
/// let syndromes = working.stages().next().unwrap();
/// assert_eq!(syndromes.rows().len(), 4);
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Stage<'working> {
    stage: &'working working::Stage,
    printer: &'working Printer,
}

impl<'working> Stage<'working> {
    /// Its name, for a program.
    ///
    /// ```
    /// let problem = cyclotome::Problem::new("decode").with("code", "bch(15,7)");
    /// let problem = problem.with("word", "x^3").with("algorithm", "euclid");
    /// assert!(problem.solve()?.working().stages().any(|stage| stage.name() == "euclid"));
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn name(self) -> &'working str {
        self.stage.name
    }

    /// Its title, for a person.
    ///
    /// ```
    /// # let problem = cyclotome::Problem::new("decode").with("code", "bch(15,7)");
    /// # let working = problem.with("word", "x^3 + x^7").solve()?.working();
    /// assert_eq!(working.stages().next().unwrap().title(), "Syndromes");
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn title(self) -> &'working str {
        self.stage.title
    }

    /// Its rows in order. Each is worked out only when it is read.
    ///
    /// ```
    /// let working = cyclotome::Problem::new("field").with("q", 65536).solve()?.working();
    /// assert!(working.stages().next().unwrap().rows().len() >= 65535);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn rows(self) -> impl ExactSizeIterator<Item = Row<'working>> {
        (0..self.stage.table.rows()).map(move |index| Row { of: self, index })
    }
}

/// One step of a [`Stage`].
///
/// ```
/// let problem = cyclotome::Problem::new("decode").with("code", "bch(15,7)");
/// let working = problem.with("word", "x^3 + x^7").solve()?.working();
/// let table = working.stages().find(|stage| stage.name() == "berlekamp-massey").unwrap();
/// let last = table.rows().last().unwrap();
/// assert_eq!(last.cell("length").unwrap().as_integer(), Some(2));
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Row<'working> {
    of: Stage<'working>,
    index: usize,
}

impl<'working> Row<'working> {
    /// Its cells from left to right, each with the key of its column.
    ///
    /// ```
    /// # let problem = cyclotome::Problem::new("decode").with("code", "bch(15,7)");
    /// # let working = problem.with("word", "x^3 + x^7").solve()?.working();
    /// let table = working.stages().find(|stage| stage.name() == "berlekamp-massey").unwrap();
    /// let (key, cell) = table.rows().next().unwrap().cells().next().unwrap();
    /// assert_eq!((key, cell.as_integer()), ("mu", Some(-1)));
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn cells(self) -> impl Iterator<Item = (&'working str, Value)> {
        let Stage { stage, printer } = self.of;
        let keys = stage.columns.iter().map(|column| column.key);
        let cells = stage.table.cells(self.index).into_iter();
        keys.zip(cells.map(|cell| Value::new(cell, printer)))
    }

    /// Its cell in the column with this key.
    ///
    /// ```
    /// # let problem = cyclotome::Problem::new("decode").with("code", "bch(15,7)");
    /// # let working = problem.with("word", "x^3 + x^7").solve()?.working();
    /// let table = working.stages().find(|stage| stage.name() == "berlekamp-massey").unwrap();
    /// let first = table.rows().next().unwrap();
    /// assert_eq!(first.cell("locator").unwrap().as_integers(), Some(vec![1]));
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn cell(self, key: &str) -> Option<Value> {
        let cell = self.of.stage.cell(self.index, key)?;
        Some(Value::new(cell, self.of.printer))
    }

    /// Why the step is taken and how its cells are found, as sentences and calculations.
    ///
    /// ```
    /// # let problem = cyclotome::Problem::new("decode").with("code", "bch(15,7)");
    /// # let working = problem.with("word", "x^3 + x^7").solve()?.working();
    /// let first = working.stages().next().unwrap().rows().next().unwrap();
    /// assert!(first.reasons().iter().any(|reason| reason.contains("S₁")));
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn reasons(self) -> Vec<String> {
        let why = self.of.stage.why(self.index);
        let lines = why.lines(self.of.printer, Detail::FULL);
        lines.iter().map(Line::text).collect()
    }
}

impl fmt::Debug for Working {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.stages()).finish()
    }
}

impl fmt::Debug for Stage<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Stage({})", self.name())
    }
}

impl fmt::Debug for Row<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self.cells()).finish()
    }
}
