//! The kernels for x86-64 processors with AVX2.

mod butterflies;
mod wide;

use std::arch::x86_64::*;
use std::mem::transmute;

use super::{BLOCK, Halves, Products, portable};
use crate::algebra::Element;

/// Elements to a vector.
pub(super) const LANES: usize = 8;

/// Proof that the processor has the instructions, which is what makes each call below sound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Avx2 {
    /// Whether it also has the Galois field instructions.
    pub(super) has_gfni: bool,
}

impl Avx2 {
    pub(super) fn detect() -> Option<Self> {
        static FOUND: std::sync::LazyLock<Option<Avx2>> = std::sync::LazyLock::new(|| {
            let has_all = is_x86_feature_detected!("avx2")
                && is_x86_feature_detected!("popcnt")
                && is_x86_feature_detected!("pclmulqdq");
            has_all.then_some(Avx2 {
                has_gfni: is_x86_feature_detected!("gfni"),
            })
        });
        *FOUND
    }

    #[inline(always)]
    pub(super) fn widened<R>(self, work: impl FnOnce() -> R) -> R {
        // SAFETY: `self` exists.
        unsafe { widened(work) }
    }

    pub(super) fn add_scaled(self, target: &mut [Element], source: &[Element], scale: &Products) {
        // SAFETY: `self` exists.
        unsafe { add_scaled(target, source, scale) }
    }

    pub(super) fn zeros(self, block: &[u8; BLOCK]) -> u32 {
        // SAFETY: `self` exists.
        unsafe { zeros(block) }
    }

    #[inline(always)]
    pub(super) fn combine<'a>(
        self,
        terms: impl Iterator<Item = (Element, &'a Halves)>,
        products: &[Products; 256],
    ) -> [u8; BLOCK] {
        // SAFETY: `self` exists.
        unsafe { combine(terms, products) }
    }
}

#[target_feature(enable = "avx2,popcnt")]
fn widened<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[target_feature(enable = "avx2")]
fn times(scale: &Products, lows: __m256i, highs: __m256i) -> __m256i {
    // SAFETY: both types are plain bytes, of one size.
    let [low, high] = unsafe { transmute::<Products, [__m128i; 2]>(*scale) };
    _mm256_xor_si256(
        _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(low), lows),
        _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(high), highs),
    )
}

/// An element's three upper bytes are 0, and so are their products.
#[target_feature(enable = "avx2")]
fn add_scaled(target: &mut [Element], source: &[Element], scale: &Products) {
    let length = target.len().min(source.len());
    let (sums, last_sums) = target[..length].as_chunks_mut::<LANES>();
    let (terms, last_terms) = source[..length].as_chunks::<LANES>();
    for (sums, terms) in sums.iter_mut().zip(terms) {
        // SAFETY: an element is a transparent `u32`, so these are plain bytes of one size.
        let [old, terms] =
            unsafe { transmute::<[[Element; LANES]; 2], [__m256i; 2]>([*sums, *terms]) };
        let lows = _mm256_and_si256(terms, _mm256_set1_epi32(15));
        let new = _mm256_xor_si256(old, times(scale, lows, _mm256_srli_epi32(terms, 4)));
        // SAFETY: as above.
        *sums = unsafe { transmute::<__m256i, [Element; LANES]>(new) };
    }
    portable::add_scaled(last_sums, last_terms, scale);
}

#[inline]
#[target_feature(enable = "avx2")]
fn combine<'a>(
    terms: impl Iterator<Item = (Element, &'a Halves)>,
    products: &[Products; 256],
) -> [u8; BLOCK] {
    let mut sums = _mm256_setzero_si256();
    for (scale, row) in terms {
        // SAFETY: both types are plain bytes, of one size.
        let [lows, highs] = unsafe { transmute::<Halves, [__m256i; 2]>(*row) };
        sums = _mm256_xor_si256(sums, times(&products[scale.0 as usize & 255], lows, highs));
    }
    // SAFETY: as above.
    unsafe { transmute::<__m256i, [u8; BLOCK]>(sums) }
}

#[target_feature(enable = "avx2")]
fn zeros(block: &[u8; BLOCK]) -> u32 {
    // SAFETY: both types are plain bytes, of one size.
    let bytes = unsafe { transmute::<[u8; BLOCK], __m256i>(*block) };
    _mm256_movemask_epi8(_mm256_cmpeq_epi8(bytes, _mm256_setzero_si256())) as u32
}
