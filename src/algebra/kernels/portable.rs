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

pub(super) fn zero_bytes(rows: &[Halves], scales: &[super::sieve::ByteProducts]) -> u32 {
    let mut sums = [0; BLOCK];
    for (Halves(bytes), scale) in rows.iter().zip(scales) {
        for (bytes, tables) in bytes.iter().zip(scale.as_chunks().0) {
            for (sum, &byte) in sums.iter_mut().zip(bytes) {
                *sum ^= times(tables, Element(byte.into())) as u8;
            }
        }
    }
    zeros(&sums)
}

pub(super) fn zeros(block: &[u8; BLOCK]) -> u32 {
    let bits = block.iter().rev().map(|&byte| u32::from(byte == 0));
    bits.fold(0, |zeros, bit| zeros << 1 | bit)
}

/// For a field whose logarithms would not stay in the cache. `images` are the products of the scale
/// with 1, x, x², …, from which a small table is made for each four bits of the other factor.
pub fn add_scaled_by_bits(target: &mut [Element], source: &[Element], images: [Element; 20]) {
    let mut tables = [[0; 16]; 5];
    for (table, images) in tables.iter_mut().zip(images.chunks(4)) {
        for bits in 1..16_usize {
            table[bits] = table[bits & (bits - 1)] ^ images[bits.trailing_zeros() as usize].0;
        }
    }
    for (sum, term) in target.iter_mut().zip(source) {
        for (place, table) in tables.iter().enumerate() {
            sum.0 ^= table[(term.0 >> (4 * place) & 15) as usize];
        }
    }
}
