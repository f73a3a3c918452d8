//! The kernels for any processor.

use super::{BLOCK, Halves, Products};
use crate::algebra::Element;

#[inline]
pub(super) fn add_scaled(target: &mut [Element], source: &[Element], [low, high]: &Products) {
    for (sum, term) in target.iter_mut().zip(source) {
        let term = term.0 as usize;
        sum.0 ^= u32::from(low[term & 15] ^ high[term >> 4 & 15]);
    }
}

pub(super) fn combine<'a>(
    terms: impl Iterator<Item = (Element, &'a Halves)>,
    products: &[Products; 256],
) -> [u8; BLOCK] {
    let mut sums = [0; BLOCK];
    for (scale, Halves([lows, highs])) in terms {
        let [low, high] = &products[scale.0 as usize & 255];
        for index in 0..BLOCK {
            sums[index] ^=
                low[usize::from(lows[index] & 15)] ^ high[usize::from(highs[index] & 15)];
        }
    }
    sums
}
