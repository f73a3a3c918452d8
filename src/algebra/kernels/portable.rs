//! The kernels for any processor.

use super::{BLOCK, Halves, Products};
use crate::algebra::Element;

#[inline]
fn times([low, high]: &Products, element: Element) -> u32 {
    let bits = element.0 as usize;
    u32::from(low[bits & 15] ^ high[bits >> 4 & 15])
}

#[inline]
pub(super) fn add_scaled(target: &mut [Element], source: &[Element], scale: &Products) {
    for (sum, &term) in target.iter_mut().zip(source) {
        sum.0 ^= times(scale, term);
    }
}

#[inline]
pub fn sum_of_products<'a>(
    pairs: impl Iterator<Item = (&'a Element, &'a Element)>,
    products: &[Products; 256],
) -> Element {
    let terms = pairs.map(|(scale, &term)| times(&products[scale.0 as usize & 255], term));
    Element(terms.fold(0, |sum, term| sum ^ term))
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

pub(super) fn zeros(block: &[u8; BLOCK]) -> u32 {
    let bits = block.iter().rev().map(|&byte| u32::from(byte == 0));
    bits.fold(0, |zeros, bit| zeros << 1 | bit)
}
