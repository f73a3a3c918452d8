//! Where a row times a fixed matrix is 0, over a field from GF(2⁹) to GF(2¹⁶).
//!
//! Each byte of a product is the sum of four look-ups, one for each four bits of the matrix's entry.
//! The high bytes of a block are needed only if one of its low bytes is 0.

use super::{BLOCK, Halves, Kernels};
use crate::algebra::{Element, Field};

/// It takes two bytes for each.
const MOST_ENTRIES: usize = 1 << 23;

/// One byte of the products of an element with each value of each four bits.
pub(super) type ByteProducts = [[u8; 16]; 4];

#[derive(Debug)]
pub struct Sieve {
    pub(super) kernels: Kernels,
    height: usize,
    width: usize,
    /// The low and the high bytes of all the rows of one block of columns, then those of the next.
    rows: Vec<Halves>,
    /// Both bytes of the products of each low byte, and then of each high byte.
    products: Vec<[ByteProducts; 2]>,
}

impl Sieve {
    pub fn suits(field: &Field, height: usize, width: usize) -> bool {
        field.characteristic() == 2
            && (9..=16).contains(&field.degree())
            && (1..=MOST_ENTRIES).contains(&(height * width))
    }

    /// For a matrix that suits.
    pub fn new(
        field: &Field,
        height: usize,
        width: usize,
        entry: impl Fn(usize, usize) -> Element,
    ) -> Self {
        let mut rows = vec![Halves::default(); height * width.div_ceil(BLOCK)];
        for column in 0..width {
            for row in 0..height {
                let Halves([lows, highs]) = &mut rows[column / BLOCK * height + row];
                [lows[column % BLOCK], highs[column % BLOCK]] =
                    (entry(row, column).0 as u16).to_le_bytes();
            }
        }
        let element = |integer: usize| field.element(integer as u64).unwrap_or_default();
        let products_of = |scale: usize| {
            let product = |place: usize, bits: usize| {
                field
                    .multiply(element(scale), element(bits << (4 * place)))
                    .0
            };
            [0, 8].map(|shift| {
                std::array::from_fn(|place| {
                    std::array::from_fn(|bits| (product(place, bits) >> shift) as u8)
                })
            })
        };
        let scales = (0..256).chain((0..256).map(|high| high << 8));
        Self {
            kernels: Kernels::best(),
            height,
            width,
            rows,
            products: scales.map(products_of).collect(),
        }
    }

    /// Appends each column whose product with the row is 0. A short row ends in zeros, and a long one
    /// has no product.
    pub fn find_zeros(&self, row: &[Element], columns: &mut Vec<usize>) -> Option<()> {
        let row = Some(row).filter(|row| row.len() <= self.height)?;
        self.kernels.widened(
            #[inline(always)]
            || {
                let mut products = vec![ByteProducts::default(); 2 * row.len()];
                let (lows, highs) = products.split_at_mut(row.len());
                for ((scale, low), high) in row.iter().zip(lows.iter_mut()).zip(highs.iter_mut()) {
                    let [a, b] = [scale.0 & 255, 256 + (scale.0 >> 8)]
                        .map(|own| &self.products[own as usize]);
                    for (sum, byte) in [(low, 0), (high, 1)] {
                        let terms = a[byte].as_flattened().iter().zip(b[byte].as_flattened());
                        sum.as_flattened_mut()
                            .iter_mut()
                            .zip(terms)
                            .for_each(|(sum, (a, b))| *sum = a ^ b);
                    }
                }
                for (block, rows) in self.rows.chunks_exact(self.height).enumerate() {
                    let mut zeros = self.kernels.zero_bytes(rows, lows);
                    if zeros != 0 {
                        zeros &= self.kernels.zero_bytes(rows, highs);
                    }
                    while zeros != 0 {
                        let column = block * BLOCK + zeros.trailing_zeros() as usize;
                        columns.extend((column < self.width).then_some(column));
                        zeros &= zeros - 1;
                    }
                }
            },
        );
        Some(())
    }
}
