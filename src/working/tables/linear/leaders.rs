//! The cosets of a linear code, as a syndrome table or a standard array.

use std::sync::Arc;

use super::givens;
use crate::algebra::{Element, Polynomial};
use crate::codes::LinearCode;
use crate::decode::leaders::Leaders;
use crate::notation::{Over, Tone};
use crate::working::tables::indexed;
use crate::working::{Column, Expression, Layout, Layouts, Stage, Table, Value, Why, text};

/// The most words of a standard array.
pub const LARGEST_ARRAY: u64 = 1 << 12;
/// The most rows of a syndrome table that is shown whole.
pub const LONGEST_TABLE: usize = 64;
/// The most tied leaders that are listed.
pub const MOST_TIED: usize = 16;

pub(super) fn for_design(code: &Arc<LinearCode>, layouts: Layouts) -> Option<Stage> {
    let size = Leaders::size_of(code.alphabet().order(), code.length(), code.dimension())?;
    let is_shown = size <= LONGEST_TABLE || layouts.has(Layout::Array);
    let leaders = is_shown.then(|| Arc::new(Leaders::new(code.clone())))?;
    Some(stage(&leaders, leaders.by_weight(), layouts))
}

/// A row for each of the syndromes with these numbers. An array is within the limit.
pub fn stage(leaders: &Arc<Leaders>, numbers: Vec<usize>, layouts: Layouts) -> Stage {
    let code = leaders.code();
    let mut table = Cosets {
        leaders: leaders.clone(),
        numbers,
        codewords: None,
    };
    let syndrome = Column::new("syndrome", "syndrome");
    if !layouts.has(Layout::Array) {
        let columns = vec![
            Column::new("leader", "leader"),
            syndrome,
            Column::new("ties", ""),
        ];
        let mut stage = Stage::new("syndrome-table", "Syndrome table", columns, table);
        stage.givens.extend(givens::check_columns(code));
        return stage;
    }
    let q = u64::from(code.alphabet().order());
    let codeword = |number: u64| {
        let symbol = |place: u32| {
            code.alphabet()
                .element(number / q.pow(place) % q)
                .unwrap_or_default()
        };
        code.encode(&Polynomial::new(
            (0..code.dimension() as u32).rev().map(symbol).collect(),
        ))
    };
    table.codewords = Some((0..q.pow(code.dimension() as u32)).map(codeword).collect());
    Stage::new(
        "standard-array",
        "Standard array",
        vec![Column::new("words", "leader + each codeword"), syndrome],
        table,
    )
}

struct Cosets {
    leaders: Arc<Leaders>,
    numbers: Vec<usize>,
    /// Only for the array.
    codewords: Option<Vec<Polynomial>>,
}

impl Cosets {
    fn word(&self, word: &Polynomial) -> Value {
        Value::word(word.clone(), self.leaders.code().length())
    }
}

fn vector(entries: Vec<Element>) -> Value {
    Value::Elements(entries.into(), Over::Alphabet)
}

impl Table for Cosets {
    fn rows(&self) -> usize {
        self.numbers.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let code = self.leaders.code();
        let tied = self.leaders.of(self.numbers[row], 2);
        let syndrome = vector(code.syndrome(&tied[0]));
        let Some(codewords) = &self.codewords else {
            let tie = (tied.len() > 1).then(|| text!("a tie").toned(Tone::Bad));
            return vec![self.word(&tied[0]), syndrome, tie.into()];
        };
        let negated = Polynomial::zero().minus(&tied[0], code.field());
        let words = codewords
            .iter()
            .map(|codeword| self.word(&codeword.minus(&negated, code.field())));
        vec![Value::Aligned(words.collect()), syndrome]
    }

    fn why(&self, row: usize) -> Why {
        let check = self.leaders.code().check();
        let tied = self.leaders.of(self.numbers[row], MOST_TIED);
        let Some((leader, others)) = tied.split_first().filter(|(leader, _)| !leader.is_zero())
        else {
            return Why::default().remark(text!(
                "The codewords have the syndrome 0, and the lightest is the zero word."
            ));
        };
        let term = |(position, value): (usize, Element)| {
            let column = vector(check.rows().iter().map(|row| row[position]).collect());
            let column = Expression::named(indexed("H", position), column);
            if value == Element::ONE {
                column
            } else {
                Expression::constant(Value::symbol(value)) * column
            }
        };
        let weight = leader.weight();
        let why = Why::default()
            .remark(text!(
                "${}$ has weight {}, and no lighter word has its syndrome, a sum of columns of \
                 $H$.",
                Value::List(vec![self.word(leader)]),
                weight
            ))
            .cell(
                "syndrome",
                "s",
                Expression::Sum(leader.terms().map(term).collect()),
            );
        if others.is_empty() {
            return why;
        }
        why.remark(text!(
            "It ties with ${}$.",
            Value::List(others.iter().map(|other| self.word(other)).collect())
        ))
    }
}
