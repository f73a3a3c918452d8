//! The method of Brouwer and Zimmermann.
//!
//! A codeword is fixed by its symbols on an information set. Once all with at most w non-zero
//! symbols there have been seen, any other has more than w on that set; over many sets that adds up.

use super::{Argument, Distance, Sets};
use crate::algebra::{Element, Matrix, Polynomial, Watch};
use crate::codes::LinearCode;
use crate::codes::packing::Packing;

/// The most sets that are used. Each costs a row reduction.
const MOST_SETS: usize = 64;
/// The most lanes that the multiples of one matrix's rows may fill.
const MOST_LANES: usize = 1 << 24;

pub(super) fn search(
    code: &LinearCode,
    is_cyclic: bool,
    distance: &mut Distance,
    watch: &Watch,
) -> Option<()> {
    let (n, k) = (code.length(), code.dimension());
    let is_even = code.alphabet().order() == 2
        && code.generator().rows().iter().all(|row| {
            row.iter()
                .filter(|bit| !bit.is_zero())
                .count()
                .is_multiple_of(2)
        });
    let (matrices, ranks) = systematic_forms(code, if is_cyclic { 1 } else { MOST_SETS }, watch)?;
    for weight in 1..=k {
        if is_even && !distance.lower.is_multiple_of(2) {
            distance.advance(Argument::EvenWeights, Some(distance.lower + 1), None);
        }
        if distance.is_settled() {
            break;
        }
        let mut round = Round::new(code, distance, watch);
        let is_finished = matrices
            .iter()
            .all(|matrix| round.run(matrix, weight).is_some());
        let witness = round.lightest;
        if !is_finished {
            if witness.is_some() {
                distance.advance(Argument::Search, None, witness);
            }
            return None;
        }
        let (sets, lower) = if is_cyclic {
            (Sets::Shifts, (n * (weight + 1)).div_ceil(k))
        } else {
            let lower = ranks
                .iter()
                .map(|rank| (weight + 1).saturating_sub(k - rank))
                .sum();
            (Sets::Disjoint(ranks.clone()), lower)
        };
        distance.advance(
            Argument::InformationSets { weight, sets },
            Some(lower),
            witness,
        );
    }
    Some(())
}

/// Generators that are systematic on sets which overlap as little as they can, and how many
/// positions of each set are new.
fn systematic_forms(
    code: &LinearCode,
    most: usize,
    watch: &Watch,
) -> Option<(Vec<Matrix>, Vec<usize>)> {
    let (n, k) = (code.length(), code.dimension());
    let mut is_used = vec![false; n];
    let (mut matrices, mut ranks) = (Vec::new(), Vec::new());
    while matrices.len() < most {
        watch.report(0.0, 1.0)?;
        let mut order: Vec<usize> = (0..n).collect();
        order.sort_by_key(|&column| is_used[column]);
        let reordered = Matrix::from_fn(k, n, |row, index| {
            code.generator().rows()[row][order[index]]
        });
        let reduced = reordered.reduced(code.field());
        let pivots = reduced.pivots().into_iter().map(|index| order[index]);
        let rank = pivots
            .filter(|&column| !std::mem::replace(&mut is_used[column], true))
            .count();
        if rank == 0 {
            break;
        }
        let mut place = vec![0; n];
        order
            .iter()
            .enumerate()
            .for_each(|(index, &column)| place[column] = index);
        matrices.push(Matrix::from_fn(k, n, |row, column| {
            reduced.rows()[row][place[column]]
        }));
        ranks.push(rank);
    }
    Some((matrices, ranks))
}

/// A pass over the combinations of a fixed number of rows.
struct Round<'a> {
    code: &'a LinearCode,
    packing: Packing<'a>,
    watch: &'a Watch,
    lower: usize,
    upper: usize,
    lightest: Option<Polynomial>,
    seen: u64,
    total: f64,
}

impl<'a> Round<'a> {
    fn new(code: &'a LinearCode, distance: &Distance, watch: &'a Watch) -> Self {
        Self {
            code,
            packing: Packing::new(code.alphabet(), code.length()),
            watch,
            lower: distance.lower,
            upper: distance.upper,
            lightest: None,
            seen: 0,
            total: 1.0,
        }
    }

    /// `None` if it ended early: it was stopped, or found a codeword that meets the lower bound.
    fn run(&mut self, matrix: &Matrix, weight: usize) -> Option<()> {
        let units = self.code.alphabet().order() as usize - 1;
        let scales: Vec<Element> = self
            .code
            .alphabet()
            .elements()
            .skip(1)
            .take(if weight == 1 { 1 } else { units })
            .collect();
        if matrix.height() * scales.len() * self.packing.zero().len() > MOST_LANES {
            return None;
        }
        let multiples = |row: &Vec<Element>| {
            scales
                .iter()
                .map(|&scale| self.packing.pack(row, scale))
                .collect()
        };
        let rows: Vec<Vec<Vec<u64>>> = matrix.rows().iter().map(multiples).collect();
        let choices = (0..weight)
            .map(|taken| (rows.len() - taken) as f64 * units as f64 / (taken + 1) as f64);
        (self.seen, self.total) = (0, choices.product::<f64>() / units as f64);
        // A multiple of a codeword has its weight, so the first row is only ever taken once.
        self.extend(&rows, 1, &mut vec![self.packing.zero(); weight + 1])
    }

    /// `sums[0]` holds the rows taken so far, and each later entry has room for one more.
    fn extend(
        &mut self,
        rows: &[Vec<Vec<u64>>],
        multiples: usize,
        sums: &mut [Vec<u64>],
    ) -> Option<()> {
        let (sum, later) = sums.split_first_mut()?;
        if later.is_empty() {
            return self.weigh(sum);
        }
        for (index, row) in rows
            .iter()
            .enumerate()
            .take((rows.len() + 1).saturating_sub(later.len()))
        {
            for multiple in row.iter().take(multiples) {
                later[0].copy_from_slice(sum);
                self.packing.add(&mut later[0], multiple);
                self.extend(&rows[index + 1..], usize::MAX, later)?;
            }
        }
        Some(())
    }

    fn weigh(&mut self, codeword: &[u64]) -> Option<()> {
        let weight = self.packing.weight(codeword);
        if weight < self.upper {
            (self.upper, self.lightest) = (weight, Some(self.packing.unpack(codeword)));
        }
        self.seen += 1;
        if self.seen.is_multiple_of(1 << 14) {
            self.watch.report(self.seen as f64, self.total)?;
        }
        (self.upper > self.lower).then_some(())
    }
}
