//! The inner loops that have a vector twin, chosen at run time.
//!
//! In characteristic 2, multiplying by c is linear in the bits of the other factor. So up to GF(256)
//! a product is the sum of two look-ups, one for each half of a byte, in tables of 16 entries. That
//! is the size that one shuffle instruction looks up, for 32 bytes at once.

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code, reason = "vector instructions")]
mod avx2;
mod bit_map;
mod butterflies;
mod divider;
mod image;
mod linear_map;
mod portable;
mod sieve;
#[cfg(test)]
mod tests;

pub use bit_map::BitMap;
pub use butterflies::ButterflyLabels;
pub use divider::{Divider, PackedWord};
pub use image::Image;
pub use linear_map::LinearMap;
pub(super) use portable::{add_scaled_by_bits, sum_of_products};
pub use sieve::Sieve;

use super::Element;

/// How many outputs of a linear map are made at once.
const BLOCK: usize = 32;

/// The products of one element with each low half of a byte, and with each high half.
pub(super) type Products = [[u8; 16]; 2];

/// The low halves of some entries of a matrix's row, and their high halves, a byte for each. It fills one line of
/// the cache.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C, align(64))]
struct Halves([[u8; BLOCK]; 2]);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kernels {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2(avx2::Avx2),
}

impl Kernels {
    pub fn best() -> Self {
        #[cfg(target_arch = "x86_64")]
        if let Some(avx2) = avx2::Avx2::detect() {
            return Self::Avx2(avx2);
        }
        Self::Portable
    }

    /// Runs plain code that is inlined into `work` with the wider instructions, such as a bit count.
    #[inline(always)]
    pub fn widened<R>(self, work: impl FnOnce() -> R) -> R {
        match self {
            Self::Portable => work(),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(avx2) => avx2.widened(work),
        }
    }

    #[inline]
    pub(super) fn add_scaled(self, target: &mut [Element], source: &[Element], scale: &Products) {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(avx2) if source.len() >= avx2::LANES => {
                avx2.add_scaled(target, source, scale)
            }
            _ => portable::add_scaled(target, source, scale),
        }
    }

    /// Takes a step of Viterbi's algorithm for each group of `values`, whose sizes are below 2¹⁵ and
    /// together leave room in the metrics. A bit of `decisions` is 1 if the odd state's path won.
    pub fn add_compare_select(
        self,
        labels: &ButterflyLabels,
        values: &[i32],
        metrics: &mut [u16],
        decisions: &mut [u16],
    ) {
        match self {
            Self::Portable => butterflies::add_compare_select(labels, values, metrics, decisions),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(avx2) => avx2.add_compare_select(labels, values, metrics, decisions),
        }
    }

    /// A bit for each byte that is 0.
    #[inline]
    fn zeros(self, block: &[u8; BLOCK]) -> u32 {
        match self {
            Self::Portable => portable::zeros(block),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(avx2) => avx2.zeros(block),
        }
    }

    /// All that this processor can run, so that a test can hold each to the others.
    #[cfg(test)]
    fn all() -> Vec<Self> {
        let mut all = vec![Self::Portable, Self::best()];
        #[cfg(target_arch = "x86_64")]
        all.extend(avx2::Avx2::detect().map(|mut own| {
            own.has_gfni = false;
            Self::Avx2(own)
        }));
        all
    }

    /// A map from two bytes to one that is linear over GF(2), in the form that `zero_bytes` takes.
    fn byte_products(self, product: impl Fn(u16) -> u8) -> sieve::ByteProducts {
        #[cfg(target_arch = "x86_64")]
        if let Self::Avx2(avx2) = self
            && let Some(matrices) = avx2.byte_products(&product)
        {
            return matrices;
        }
        std::array::from_fn(|place| {
            std::array::from_fn(|bits| product((bits as u16) << (4 * place)))
        })
    }

    /// `None` if the processor cannot multiply without carries.
    #[inline(always)]
    #[cfg_attr(not(target_arch = "x86_64"), expect(unused_variables))]
    fn carryless_sum<const WIDTH: usize>(
        self,
        words: &[u64],
        factors: &[[u64; WIDTH]],
    ) -> Option<([u64; WIDTH], u64)> {
        match self {
            Self::Portable => None,
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(avx2) => Some(avx2.carryless_sum(words, factors)),
        }
    }

    /// A bit for each column in which one byte of Σ scaleᵢ·rowᵢ is 0, for entries of two bytes.
    #[inline(always)]
    fn zero_bytes(self, rows: &[Halves], scales: &[sieve::ByteProducts]) -> u32 {
        match self {
            Self::Portable => portable::zero_bytes(rows, scales),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(avx2) => avx2.zero_bytes(rows, scales),
        }
    }

    /// Σ scaleᵢ·rowᵢ.
    #[inline(always)]
    fn combine<'a>(
        self,
        terms: impl Iterator<Item = (Element, &'a Halves)>,
        products: &[Products; 256],
    ) -> [u8; BLOCK] {
        match self {
            Self::Portable => portable::combine(terms, products),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(avx2) => avx2.combine(terms, products),
        }
    }
}
