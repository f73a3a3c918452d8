//! A binary code that is kept as its Tanner graph, and encoded only when that is asked for.

use std::sync::OnceLock;

use super::Bits;
use super::tanner::TannerGraph;
use crate::algebra::kernels::Kernels;

/// The most columns, and the most rows, of a sparse check matrix.
pub const LARGEST_SPARSE: usize = 1 << 14;

#[derive(Debug)]
pub struct SparseCode {
    graph: TannerGraph,
    reduced: OnceLock<Reduced>,
}

/// The check matrix in reduced form, with its identity as far to the right as it can be.
#[derive(Debug)]
struct Reduced {
    /// Each with the place of the check bit that it fixes.
    rows: Vec<(usize, Vec<u64>)>,
    information: Vec<usize>,
}

impl SparseCode {
    pub fn new(graph: TannerGraph) -> Self {
        Self {
            graph,
            reduced: OnceLock::new(),
        }
    }

    pub fn graph(&self) -> &TannerGraph {
        &self.graph
    }

    pub fn length(&self) -> usize {
        self.graph.length()
    }

    /// The places in which a message stands.
    pub fn information(&self) -> &[usize] {
        &self.reduced().information
    }

    pub fn dimension(&self) -> usize {
        self.information().len()
    }

    pub fn encode(&self, message: &[bool]) -> Bits {
        let places = self.information().iter().zip(message);
        let ones = places.filter_map(|(&place, &bit)| bit.then_some(place));
        let (mut word, known) = (vec![false; self.length()], self.packed(ones));
        for (&place, &bit) in self.information().iter().zip(message) {
            word[place] = bit;
        }
        for (place, row) in &self.reduced().rows {
            let product = row.iter().zip(&known).fold(0, |sum, (a, b)| sum ^ a & b);
            word[*place] = product.count_ones() % 2 == 1;
        }
        word.into()
    }

    /// What stands in the message's places, in a word that need not be a codeword.
    pub fn message(&self, word: &[bool]) -> Bits {
        let places = self.information().iter();
        places.map(|&place| word[place]).collect()
    }

    fn packed(&self, ones: impl Iterator<Item = usize>) -> Vec<u64> {
        let mut words = vec![0; self.length().div_ceil(64)];
        ones.for_each(|place| words[place / 64] |= 1 << (place % 64));
        words
    }

    fn reduced(&self) -> &Reduced {
        self.reduced.get_or_init(|| {
            let rows = (self.graph.checks()).map(|check| self.packed(self.graph.bits_of(check)));
            let rows = rows.collect();
            Kernels::best().widened(|| reduce(rows, self.length()))
        })
    }
}

#[inline(always)]
fn reduce(mut waiting: Vec<Vec<u64>>, length: usize) -> Reduced {
    let (mut rows, mut information) = (Vec::<(usize, Vec<u64>)>::new(), Vec::new());
    for place in (0..length).rev() {
        let has_one = |row: &Vec<u64>| row[place / 64] >> (place % 64) & 1 == 1;
        let Some(found) = waiting.iter().position(has_one) else {
            information.push(place);
            continue;
        };
        let pivot = waiting.swap_remove(found);
        let others = waiting
            .iter_mut()
            .chain(rows.iter_mut().map(|own| &mut own.1));
        for row in others.filter(|row| has_one(row)) {
            // The pivot has nothing to the right of its place.
            for (word, term) in row.iter_mut().zip(&pivot[..=place / 64]) {
                *word ^= term;
            }
        }
        rows.push((place, pivot));
    }
    information.reverse();
    Reduced { rows, information }
}
