//! The arguments that close in on the minimum distance from both sides.

use std::sync::Arc;

use super::arguments::explain;
use super::zero_strip;
use crate::algebra::{Element, Polynomial};
use crate::codes::distance::{Advance, Argument, Distance};
use crate::codes::{BlockCode, Code, LinearCode, Representation};
use crate::notation::{Printer, Tone};
use crate::working::tables::codes::generator;
use crate::working::tables::linear::{
    check_exhibit, column, combination, generator_exhibit, numbered, vector,
};
use crate::working::{Column, Listed, Role, Sketch, Space, Stage, Table, Text, Value, Why, text};

/// A longer code's generator matrix would fill the screen, and be read by nobody.
const LONGEST_WITH_MATRIX: usize = 32;

/// `code` has the matrices that are to be shown.
pub fn stage(code: &BlockCode, distance: &Distance) -> Stage {
    match code.representation() {
        Representation::Matrices(linear) if distance.is_by_columns() => {
            by_columns(linear, distance)
        }
        _ => by_arguments(code, distance),
    }
}

fn by_columns(code: &LinearCode, distance: &Distance) -> Stage {
    let (mut table, is_binary) = (Listed::default(), code.alphabet().order() == 2);
    for size in 1..distance.upper {
        let (sets, finding, reason) = independence(size, is_binary);
        let remark = reason.then(text!(", so no codeword has weight {}.", size));
        let why = Why::default().remark(remark).using(Role::CHECK_MATRIX);
        table.row(
            vec![
                sets.into(),
                finding.into(),
                text!("$d ≥ {}$", size + 1).into(),
            ],
            why,
        );
    }
    let (witness, weight) = (&distance.witness, distance.upper);
    let places = || witness.terms().map(|(position, _)| position);
    let word = Value::List(vec![Value::word(witness.clone(), code.length())]);
    let finding = match weight {
        1 => text!("Column {} is 0", numbered(places())),
        _ if is_binary => text!("Columns {} add up to 0", numbered(places())),
        _ => text!("A combination of columns {} is 0", numbered(places())),
    };
    let mut why = Why::default().remark(finding.then(text!(
        ", so ${}$ is a codeword of weight {}.",
        word,
        weight
    )));
    if code.check().height() > 0 {
        let part = |position| {
            (
                column(code.check(), position),
                Role::CHECK_MATRIX.column(position),
            )
        };
        why = why.aside(
            "",
            combination(witness, part),
            vector(&code.syndrome(witness)),
        );
    }
    let finding = text!("{} dependent", if weight == 1 { "is" } else { "are" }).toned(Tone::Good);
    let cells = vec![
        Text::plain(&numbered(places())).into(),
        finding.into(),
        text!("$d ≤ {}$", weight).into(),
    ];
    table.row(cells, why);

    let columns = vec![
        Column::new("columns", "columns"),
        Column::new("finding", ""),
        Column::new("bound", ""),
    ];
    Stage::new("columns", "Distance", columns, table).using(check_exhibit(code.check())).with_idea(text!(
        "In a linear code the difference of two codewords is a codeword, so the minimum distance \
         is the least weight of a non-zero codeword. A word is a codeword exactly when the columns \
         of $H$, each times the word's symbol in that place, add up to 0. So $d$ is the least \
         number of columns of $H$ that are linearly dependent. We try one column, then two, and \
         so on."
    ))
}

/// Which sets were tried, what was found in a few words, and the same as a sentence.
fn independence(size: usize, is_binary: bool) -> (Text, Text, Text) {
    match size {
        1 => (
            text!("any one"),
            text!("is not 0"),
            text!("No column of $H$ is 0"),
        ),
        2 if is_binary => (
            text!("any two"),
            text!("are different"),
            text!("No two columns of $H$ are equal"),
        ),
        2 => (
            text!("any two"),
            text!("are independent"),
            text!("No column of $H$ is a multiple of another"),
        ),
        _ => (
            text!("any {}", size),
            text!("are independent"),
            text!(
                "Trying every set of {} columns of $H$ finds none that is dependent",
                size
            ),
        ),
    }
}

fn by_arguments(code: &BlockCode, distance: &Distance) -> Stage {
    let mut table = Listed::default();
    let (mut lower, mut upper) = (1, None);
    for advance in &distance.advances {
        let spaced = evenly_spaced(code, advance, lower);
        let advance = spaced.as_ref().unwrap_or(advance);
        upper = advance.witness.as_ref().map(Polynomial::weight).or(upper);
        lower = advance
            .lower
            .unwrap_or(0)
            .max(lower)
            .min(upper.unwrap_or(usize::MAX));
        let (name, mut why) = explain(code, advance);
        let witness = advance.witness.as_ref().map(|word| written(code, word));
        if witness.is_some() {
            why = why.remark(text!(
                "This codeword has weight {}, so $d ≤ {}$.",
                upper,
                upper
            ));
        } else if upper.is_some() && advance.lower > upper {
            why = why.remark(text!(
                "So no codeword is lighter than the one of weight {} found already.",
                upper
            ));
        }
        table.row(
            vec![name.into(), lower.into(), upper.into(), witness.into()],
            why,
        );
    }
    let columns = vec![
        Column::new("argument", "argument"),
        Column::new("lower", "d ≥"),
        Column::new("upper", "d ≤"),
        Column::new("witness", "codeword"),
    ];
    let runs = |advance: &Advance| match (&advance.argument, code.with_zeros()) {
        (Argument::Pattern(pattern), _) => pattern.runs(),
        (Argument::BchBound(run), Some(code)) => {
            vec![run.exponents().map(|j| j % code.zeros().period()).collect()]
        }
        _ => Vec::new(),
    };
    let table = Arguments {
        rows: table,
        runs: distance.advances.iter().map(runs).collect(),
        code: code.with_zeros().cloned(),
    };
    let mut idea = text!(
        "In a linear code the minimum distance is the least weight of a non-zero codeword. Any \
         codeword that we find is an upper bound, and any argument that rules out lighter ones is \
         a lower bound; $d$ is known once the two meet."
    );
    if let Some(code) = code.with_zeros() {
        idea = idea.then(text!(" {}", bch_argument(code)));
    }
    let mut stage = Stage::new("arguments", "Distance", columns, table).with_idea(idea);
    let is_by_parts = |advance: &Advance| matches!(advance.argument, Argument::Parts(..));
    stage.exhibits.extend(match code.representation() {
        _ if distance.advances.iter().any(is_by_parts) => None,
        Representation::Polynomial(code) => Some(generator::exhibit(code)),
        Representation::Matrices(code) => {
            (code.length() <= LONGEST_WITH_MATRIX).then(|| generator_exhibit(code.generator()))
        }
    });
    stage
}

/// In a binary code whose lower bound divides n, this argument is given in place of a g(x) that
/// happens to meet the bound, because it works at every length.
fn evenly_spaced(code: &BlockCode, advance: &Advance, lower: usize) -> Option<Advance> {
    let step = code.length().checked_div(lower)?;
    let applies = advance.argument == Argument::Generator
        && advance.witness.as_ref()?.weight() == lower
        && code.alphabet().order() == 2
        && step * lower == code.length();
    let word = Polynomial::from_terms((0..lower).map(|term| (term * step, Element::ONE)));
    (applies && step > 1 && code.with_zeros().is_some() && code.polynomial()?.contains(&word))
        .then_some(Advance {
            argument: Argument::EvenlySpaced { step },
            lower: None,
            witness: Some(word),
        })
}

/// Why consecutive zeros force the distance up.
pub fn bch_argument(code: &Code) -> Text {
    text!(
        "For the BCH bound, suppose that a codeword has only $w$ non-zero symbols and vanishes at $w$ \
         consecutive powers of ${}$. That gives $w$ equations in those symbols, whose matrix is a \
         Vandermonde matrix with its columns scaled. Its determinant is not 0, because different \
         places have different locations, so the symbols would all be 0. A non-zero codeword must \
         therefore weigh more than the number of consecutive zeros.",
        crate::working::tables::Beta::of(code).letter()
    )
}

struct Arguments {
    rows: Listed,
    runs: Vec<Vec<Vec<usize>>>,
    code: Option<Arc<Code>>,
}

impl Table for Arguments {
    fn rows(&self) -> usize {
        self.rows.rows()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        self.rows.cells(row)
    }

    fn why(&self, row: usize) -> Why {
        self.rows.why(row)
    }

    fn runs(&self, row: usize) -> Vec<Vec<usize>> {
        self.runs[row].clone()
    }

    fn picture(&self, row: Option<usize>, _: &Printer, space: Space) -> Sketch {
        let runs = row.map_or(&[][..], |row| &self.runs[row]);
        let space = Space {
            height: space.height.saturating_sub(2),
            ..space
        };
        let draw = |code: &Arc<Code>| zero_strip::draw(code.zeros(), runs, space);
        self.code.as_ref().map(draw).unwrap_or_default()
    }

    fn printed_picture(&self, printer: &Printer, space: Space) -> Sketch {
        let last_with_runs = self.runs.iter().rposition(|runs| !runs.is_empty());
        self.picture(last_with_runs, printer, space)
    }
}

fn written(code: &BlockCode, word: &Polynomial) -> Value {
    match code.polynomial() {
        Some(_) => Value::word_polynomial(word.clone()),
        None => Value::word(word.clone(), code.length()),
    }
}
