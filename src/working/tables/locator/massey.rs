//! Berlekamp's rows as Massey's shift register.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::berlekamp::{Berlekamp, TITLES, discrepancy_as, locator_as, register_symbols, shift};
use super::terms::Terms;
use super::{ideas, roles, supposed};
use crate::algebra::{Element, Field};
use crate::decode::berlekamp_massey::{Row, Ties};
use crate::decode::{Supposed, replace_entries};
use crate::working::tables::indexed;
use crate::working::{
    Column, Examined, Expression, Rework, Role, Stage, StageResult, Symbol, Table, Text, Value,
    Why, text,
};

/// The search for the shortest register that makes a sequence, outside any decoding.
pub fn shortest_register(field: &Field, sequence: &[Element]) -> Stage {
    let search = Search {
        field: field.clone(),
        sequence: sequence.to_vec(),
    };
    let mut stage = search.stage(&Supposed::default());
    stage.rework = Some(Arc::new(search));
    stage
}

struct Search {
    field: Field,
    sequence: Vec<Element>,
}

impl Search {
    fn stage(&self, supposed: &Supposed) -> Stage {
        let mut terms = Terms {
            role: Role::SYNDROME,
            letter: "S",
            first: 1,
            values: self.sequence.clone(),
        };
        replace_entries(&mut terms.values, &supposed.syndromes);
        let exhibit = terms.exhibit();
        let mut stage =
            Register(Berlekamp::new(&self.field, terms, &Ties::new(), supposed)).stage();
        stage.exhibits.extend(exhibit);
        stage.with_idea(ideas::shortest_register(self.sequence.len()))
    }
}

impl Rework for Search {
    fn is_decisive(&self, symbol: Symbol) -> bool {
        supposed::is_decisive(symbol)
    }

    fn stages(&self, fixed: &BTreeMap<Symbol, Value>) -> Vec<Stage> {
        vec![self.stage(&supposed::supposed(fixed, 1, self.sequence.len()))]
    }
}

/// Step n takes in the n-th term, and so leads from row n−1 to row n.
pub(super) struct Register(pub Berlekamp);

impl Register {
    pub fn stage(self) -> Stage {
        let columns = vec![
            Column::new("step", "n"),
            Column::new("syndrome", self.0.terms.letter),
            Column::new("discrepancy", "d"),
            Column::new("locator", "C(x)"),
            Column::new("backup", "B(x)"),
            Column::new("length", "L"),
        ];
        let last = |column, name| StageResult::Last { column, name };
        let mut results = vec![last("length", "the register's length L")];
        results.extend(self.0.has_one_locator().then(|| last("locator", "C(x)")));
        Stage::new("massey", TITLES[0], columns, self).examining(Examined::Results(results))
    }

    /// The register as it was before its length last changed, up to a step.
    fn backup(&self, step: i64) -> &Row {
        let changed = (1..=step).rfind(|&mu| self.0.at(mu).length > self.0.at(mu - 1).length);
        self.0.at(changed.unwrap_or(0) - 1)
    }

    /// C − (d/b)·xᵐ·B.
    fn correction(&self, before: &Row, corrector: &Row) -> Expression {
        let name = match corrector.mu == self.backup(before.mu).mu {
            true => "B".into(),
            false => indexed("C", corrector.mu),
        };
        // The first b is no cell of this table.
        let missed_by = match corrector.mu {
            -1 => Expression::named("b", corrector.discrepancy),
            _ => discrepancy_as("b", corrector),
        };
        let scale = discrepancy_as("d", before) / missed_by;
        let factors = vec![scale, shift(before, corrector), locator_as(name, corrector)];
        locator_as("C", before) - Expression::Product(factors)
    }
}

fn growth(before: &Row, row: &Row) -> Text {
    let (twice, step) = (2 * before.length, row.mu);
    if row.length == before.length {
        return text!(
            "$d ≠ 0$, so $C$ is corrected. Since $2L = {} ≥ {}$, $L$ and $B$ stay as they are.",
            twice,
            step
        );
    }
    text!(
        "$d ≠ 0$, so $C$ is corrected. Since $2L = {} < {}$, the length grows to $n − L$, which is \
         {}, and the old $C$ and $d$ become $B$ and $b$.",
        twice,
        step,
        row.length
    )
}

impl Table for Register {
    fn rows(&self) -> usize {
        self.0.terms.values.len() + 1
    }

    fn cells(&self, step: usize) -> Vec<Value> {
        let row = self.0.at(step as i64);
        let before = step.checked_sub(1);
        vec![
            step.into(),
            before.map(|before| self.0.terms.values[before]).into(),
            before
                .and_then(|before| self.0.at(before as i64).discrepancy)
                .into(),
            (&row.locator).into(),
            (&self.backup(row.mu).locator).into(),
            row.length.into(),
        ]
    }

    fn why(&self, step: usize) -> Why {
        if step == 0 {
            return Why::default().remark(text!(
                "Start with $C = 1$, the register of length 0, which generates only zeros. Both \
                 $B$ and $b$ start at 1, for the first correction to use."
            ));
        }
        let (row, before) = (self.0.at(step as i64), self.0.at(step as i64 - 1));
        let why = Why::default().cell("discrepancy", "d", self.0.test(before, "C"));
        match row.rho {
            None => why.remark(text!(
                "$d = 0$, so the register already generates ${}$ and nothing changes.",
                self.0.terms.name(step - 1)
            )),
            Some(rho) => why.remark(growth(before, row)).cell(
                "locator",
                "new C",
                self.correction(before, self.0.at(rho)),
            ),
        }
    }

    fn symbols(&self, step: usize) -> Vec<(Symbol, &'static str)> {
        let first = match step {
            0 => (roles::TRIAL_LOCATOR.at(-1), "backup"),
            _ => (roles::DISCREPANCY.at(step - 1), "discrepancy"),
        };
        let mut symbols = register_symbols(self.0.at(step as i64));
        symbols.insert(0, first);
        symbols
    }
}
