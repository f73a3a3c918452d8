//! Room on the stack for a product of a linear map that is read and dropped.

use super::{BLOCK, Kernels};
use crate::algebra::Element;

/// Enough for a value at each element of GF(256).
pub(super) const BLOCKS: usize = 256 / BLOCK;

/// It is filled in place, as moving it would cost as much as a short product does.
#[derive(Default)]
pub struct Image {
    pub(super) blocks: [[u8; BLOCK]; BLOCKS],
    pub(super) length: usize,
}

impl Image {
    #[inline]
    pub fn get(&self, index: usize) -> Element {
        Element(self.blocks.as_flattened()[index].into())
    }

    pub fn elements(&self) -> impl Iterator<Item = Element> {
        let bytes = &self.blocks.as_flattened()[..self.length];
        bytes.iter().map(|&byte| Element(byte.into()))
    }

    /// Appends the index of each 0. They come at random, so a block's are gathered as bits: a branch
    /// at each entry would be a guess.
    pub fn find_zeros(&self, indices: &mut Vec<usize>) {
        let kernels = Kernels::best();
        for (start, block) in (0..self.length).step_by(BLOCK).zip(&self.blocks) {
            let padding = (start + BLOCK).saturating_sub(self.length);
            let mut zeros = kernels.zeros(block) & u32::MAX >> padding;
            while zeros != 0 {
                indices.push(start + zeros.trailing_zeros() as usize);
                zeros &= zeros - 1;
            }
        }
    }
}
