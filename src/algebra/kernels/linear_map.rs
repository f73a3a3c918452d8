//! A matrix that many rows are to be multiplied by, laid out for the kernels.

use super::image::BLOCKS;
use super::{BLOCK, Halves, Image, Kernels};
use crate::algebra::{Element, Field};

/// A larger matrix would fall out of the cache.
const MOST_ENTRIES: usize = 1 << 18;

#[derive(Debug)]
pub struct LinearMap {
    field: Field,
    pub(super) kernels: Kernels,
    height: usize,
    width: usize,
    /// All the rows of the first block of columns, then those of the next.
    rows: Vec<Halves>,
}

impl LinearMap {
    /// Whether there is a kernel for such a matrix.
    pub fn suits(field: &Field, height: usize, width: usize) -> bool {
        field.products().is_some() && (1..=MOST_ENTRIES).contains(&(height * width))
    }

    /// For a matrix that suits.
    pub fn new(
        field: &Field,
        height: usize,
        width: usize,
        entry: impl Fn(usize, usize) -> Element,
    ) -> Self {
        let mut rows = vec![Halves::default(); height * width.div_ceil(BLOCK)];
        for row in 0..height {
            for column in 0..width {
                let byte = entry(row, column).0 as u8;
                let Halves([lows, highs]) = &mut rows[column / BLOCK * height + row];
                (lows[column % BLOCK], highs[column % BLOCK]) = (byte & 15, byte >> 4);
            }
        }
        Self {
            field: field.clone(),
            kernels: Kernels::best(),
            height,
            width,
            rows,
        }
    }

    /// A row times the matrix. A short row ends in zeros, and a long one has no product.
    pub fn apply(&self, row: &[Element]) -> Option<Vec<Element>> {
        // A message to encode starts with the zeros where its check symbols will go.
        let skipped = row.iter().take_while(|entry| entry.is_zero()).count();
        let row = Some(row).filter(|row| row.len() <= self.height)?;
        let mut product = Vec::with_capacity(self.width.next_multiple_of(BLOCK));
        self.each_block(
            |block| row[skipped..].iter().copied().zip(&block[skipped..]),
            |_, sums| product.extend(sums.map(|byte| Element(byte.into()))),
        )?;
        product.truncate(self.width);
        Some(product)
    }

    /// The same for a product of at most 256 entries that need not be kept.
    pub fn image<'a>(&self, row: &[Element], room: &'a mut Image) -> Option<&'a Image> {
        let row = Some(row).filter(|row| row.len() <= self.height)?;
        self.gather(room, |block| row.iter().copied().zip(block))
    }

    /// The same for a row that is given by its few non-zero entries, each with its index.
    pub fn image_of_terms<'a>(
        &self,
        terms: &[(usize, Element)],
        room: &'a mut Image,
    ) -> Option<&'a Image> {
        self.gather(room, |block| {
            terms
                .iter()
                .map(move |&(index, entry)| (entry, &block[index]))
        })
    }

    #[inline(always)]
    fn gather<'a, 'b, T>(
        &'a self,
        image: &'b mut Image,
        terms: impl Fn(&'a [Halves]) -> T,
    ) -> Option<&'b Image>
    where
        T: Iterator<Item = (Element, &'a Halves)>,
    {
        image.length = Some(self.width).filter(|&width| width <= BLOCK * BLOCKS)?;
        self.each_block(terms, |block, sums| image.blocks[block] = sums)?;
        Some(image)
    }

    /// `terms` pairs the rows of one block with their scales, and `take` gets their sum.
    #[inline(always)]
    fn each_block<'a, T>(
        &'a self,
        terms: impl Fn(&'a [Halves]) -> T,
        mut take: impl FnMut(usize, [u8; BLOCK]),
    ) -> Option<()>
    where
        T: Iterator<Item = (Element, &'a Halves)>,
    {
        let products = self.field.products()?;
        self.kernels.widened(
            #[inline(always)]
            || {
                for block in 0..self.width.div_ceil(BLOCK) {
                    let terms = terms(&self.rows[block * self.height..]);
                    take(block, self.kernels.combine(terms, products));
                }
            },
        );
        Some(())
    }
}
