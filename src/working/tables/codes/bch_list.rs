//! The narrow-sense BCH codes of one length, found by asking for ever more errors.

use std::sync::Arc;

use crate::algebra::{Coset, Cosets};
use crate::codes::Run;
use crate::codes::design::{Design, designs};
use crate::notation::Tone;
use crate::working::tables::counted;
use crate::working::tables::fields::cosets::members;
use crate::working::{Column, Expression, Stage, Table, Value, Why, Working, text};

/// The distinct codes with 0 < k < n, by falling k.
pub fn proper_designs(cosets: &Cosets) -> Vec<Design> {
    let mut designs = designs(cosets, 1);
    designs.retain(|design| design.degree > 0);
    designs
}

pub fn working(cosets: &Arc<Cosets>) -> Working {
    let found = Found {
        length: cosets.period(),
        designs: proper_designs(cosets).into(),
    };
    let attempts = Attempts {
        // Over GF(2) an even exponent is always a conjugate of an earlier one.
        stride: if cosets.q() == 2 { 2 } else { 1 },
        cosets: cosets.clone(),
        found: found.clone(),
    };
    let column = Column::new;
    let attempt_columns = vec![
        column("t", "t"),
        column("delta", "δ"),
        column("coset", "new coset"),
        column("k", "k"),
    ];
    let found_columns = vec![
        column("n", "n"),
        column("k", "k"),
        column("t", "t"),
        column("delta", "δ"),
    ];
    Working::new(vec![
        Stage::new("distances", "Designed distances", attempt_columns, attempts),
        Stage::new("codes", "Codes", found_columns, found),
    ])
}

#[derive(Clone)]
struct Found {
    length: usize,
    designs: Arc<[Design]>,
}

impl Found {
    fn dimension_for(&self, count: usize) -> usize {
        let index = self
            .designs
            .partition_point(|design| design.run.count < count);
        let design = self.designs.get(index).filter(|_| count > 0);
        self.length - design.map_or(0, |design| design.degree)
    }
}

impl Table for Found {
    fn rows(&self) -> usize {
        self.designs.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let Design { degree, run } = self.designs[row];
        [
            self.length,
            self.length - degree,
            run.capacity(),
            run.delta(),
        ]
        .map(Value::from)
        .into()
    }

    fn why(&self, row: usize) -> Why {
        let Design { degree, run } = self.designs[row];
        let dimension = Expression::named("n", self.length) - Expression::named("deg g", degree);
        Why::default()
            .remark(text!(
                "$δ = {}$ is the largest that gives this code, so it is designed to correct {}.",
                run.delta(),
                counted(run.capacity(), "error")
            ))
            .cell("k", "k", dimension)
    }
}

struct Attempts {
    cosets: Arc<Cosets>,
    found: Found,
    stride: usize,
}

impl Attempts {
    fn run(&self, row: usize) -> Run {
        Run::designed(1, (row + 1) * self.stride + 1)
    }

    /// The first exponent that the row adds, and its coset.
    fn added(&self, row: usize) -> (usize, Coset<'_>) {
        let exponent = row * self.stride + 1;
        (exponent, self.cosets.containing(exponent))
    }
}

impl Table for Attempts {
    fn rows(&self) -> usize {
        (self.cosets.period() - 1) / self.stride
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let run = self.run(row);
        let coset = match self.added(row) {
            (exponent, coset) if coset.leader() == exponent => members(coset),
            _ => text!("none: the same code").toned(Tone::Faint).into(),
        };
        vec![
            run.capacity().into(),
            run.delta().into(),
            coset,
            self.found.dimension_for(run.count).into(),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let run = self.run(row);
        let (exponent, coset) = self.added(row);
        let needs = text!(
            "$δ = {}$ needs the exponents 1 to {}. ",
            run.delta(),
            run.count
        );
        let before = Expression::constant(self.found.dimension_for(exponent - 1));
        if coset.leader() == exponent {
            let why = Why::default().remark(needs.then(text!(
                "{} brings the coset ${}$.",
                exponent,
                members(coset)
            )));
            why.cell("k", "k", before - Expression::constant(coset.size()))
        } else {
            let why = Why::default().remark(needs.then(text!(
                "{} came with ${}$ already.",
                exponent,
                members(coset)
            )));
            why.cell("k", "k", before)
        }
    }
}
