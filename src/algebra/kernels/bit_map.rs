//! A map from bits to elements of up to sixteen bits that is linear over GF(2), by a look-up for
//! each four bits.

use super::Kernels;
use crate::algebra::Element;

/// Outputs to a vector.
const GROUP: usize = 16;

#[derive(Debug)]
pub struct BitMap {
    outputs: usize,
    /// For each group of outputs, for each four inputs, and for each of their values.
    tables: Vec<[[u16; GROUP]; 16]>,
}

/// Entry i is the sum of the rows that the bits of i choose. The entries stand one after another.
pub(super) fn sums_of_subsets<T: Copy + Default + std::ops::BitXor<Output = T>>(
    rows: &[Vec<T>],
) -> Vec<T> {
    let mut sums = vec![T::default(); rows[0].len()];
    for row in rows {
        let with_row = Vec::from_iter(
            sums.iter()
                .zip(row.iter().cycle())
                .map(|(&sum, &own)| sum ^ own),
        );
        sums.extend(with_row);
    }
    sums
}

impl BitMap {
    /// `images` has the outputs for each input bit, of which there are a multiple of 64.
    pub fn new(images: &[Vec<Element>], outputs: usize) -> Self {
        let mut tables = Vec::new();
        for first in (0..outputs).step_by(GROUP) {
            let entry = |image: &Vec<Element>, output: usize| {
                image.get(output).map_or(0, |own| own.0 as u16)
            };
            let part =
                |image| Vec::from_iter((first..first + GROUP).map(|output| entry(image, output)));
            for four in images.chunks(4) {
                let sums = sums_of_subsets(&Vec::from_iter(four.iter().map(part)));
                tables.extend(sums.as_chunks::<GROUP>().0.as_chunks::<16>().0);
            }
        }
        Self { outputs, tables }
    }

    pub fn apply(&self, bits: &[u64]) -> Vec<Element> {
        let mut outputs = Vec::with_capacity(self.outputs.next_multiple_of(GROUP));
        Kernels::best().widened(
            #[inline(always)]
            || {
                for tables in self.tables.as_chunks::<16>().0.chunks_exact(bits.len()) {
                    let mut sum = [0; GROUP];
                    for (tables, word) in tables.iter().zip(bits) {
                        for (place, table) in tables.iter().enumerate() {
                            let term = &table[(word >> (4 * place) & 15) as usize];
                            sum = std::array::from_fn(|index| sum[index] ^ term[index]);
                        }
                    }
                    outputs.extend(sum.map(|own| Element(own.into())));
                }
            },
        );
        outputs.truncate(self.outputs);
        outputs
    }
}
