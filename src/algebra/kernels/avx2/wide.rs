//! The kernels for elements of two bytes, and for long words of bits.

use std::arch::x86_64::*;
use std::mem::transmute;

use super::super::Halves;
use super::super::sieve::ByteProducts;
use super::{Avx2, times};

impl Avx2 {
    /// With GFNI, the products are two 8×8 matrices of bits, each written four times.
    pub(in super::super) fn byte_products(
        self,
        product: &impl Fn(u16) -> u8,
    ) -> Option<ByteProducts> {
        let row = |byte: usize, output: usize| {
            let entry = |input: usize| (product(1 << (8 * byte + input)) >> output & 1) << input;
            (0..8).map(entry).sum()
        };
        let half = |index: usize| std::array::from_fn(|place| row(index / 2, 7 - place % 8));
        self.has_gfni.then(|| std::array::from_fn(half))
    }

    #[inline(always)]
    pub(in super::super) fn zero_bytes(self, rows: &[Halves], scales: &[ByteProducts]) -> u32 {
        // SAFETY: `self` exists, and says which instructions there are.
        unsafe {
            match self.has_gfni {
                true => zero_bytes_by_matrices(rows, scales),
                false => zero_bytes_by_tables(rows, scales),
            }
        }
    }

    /// Σ wordᵢ·factorᵢ without carries: its lowest 64 bits for each part of the factors, and then the rest.
    #[inline(always)]
    pub(in super::super) fn carryless_sum<const WIDTH: usize>(
        self,
        words: &[u64],
        factors: &[[u64; WIDTH]],
    ) -> ([u64; WIDTH], u64) {
        // SAFETY: `self` exists.
        unsafe { carryless_sum(words, factors) }
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn zero_bits(sums: __m256i) -> u32 {
    _mm256_movemask_epi8(_mm256_cmpeq_epi8(sums, _mm256_setzero_si256())) as u32
}

#[inline]
#[target_feature(enable = "avx2")]
fn zero_bytes_by_tables(rows: &[Halves], scales: &[ByteProducts]) -> u32 {
    let (mut sums, mask) = (_mm256_setzero_si256(), _mm256_set1_epi8(15));
    for (row, scale) in rows.iter().zip(scales) {
        // SAFETY: both types are plain bytes, of one size.
        let bytes = unsafe { transmute::<Halves, [__m256i; 2]>(*row) };
        for (bytes, tables) in bytes.into_iter().zip(scale.as_chunks().0) {
            let highs = _mm256_and_si256(_mm256_srli_epi16(bytes, 4), mask);
            sums = _mm256_xor_si256(sums, times(tables, _mm256_and_si256(bytes, mask), highs));
        }
    }
    zero_bits(sums)
}

#[target_feature(enable = "avx2,gfni")]
fn zero_bytes_by_matrices(rows: &[Halves], scales: &[ByteProducts]) -> u32 {
    let mut sums = _mm256_setzero_si256();
    for (row, scale) in rows.iter().zip(scales) {
        // SAFETY: all three types are plain bytes, of one size.
        let (bytes, matrices) = unsafe {
            (
                transmute::<Halves, [__m256i; 2]>(*row),
                transmute::<ByteProducts, [__m256i; 2]>(*scale),
            )
        };
        let low = _mm256_gf2p8affine_epi64_epi8::<0>(bytes[0], matrices[0]);
        let high = _mm256_gf2p8affine_epi64_epi8::<0>(bytes[1], matrices[1]);
        sums = _mm256_xor_si256(sums, _mm256_xor_si256(low, high));
    }
    zero_bits(sums)
}

#[target_feature(enable = "avx2,pclmulqdq")]
fn carryless_sum<const WIDTH: usize>(
    words: &[u64],
    factors: &[[u64; WIDTH]],
) -> ([u64; WIDTH], u64) {
    let mut sums = [_mm_setzero_si128(); WIDTH];
    for (&word, factor) in words.iter().zip(factors) {
        let word = _mm_cvtsi64_si128(word as i64);
        for (sum, &part) in sums.iter_mut().zip(factor) {
            *sum = _mm_xor_si128(
                *sum,
                _mm_clmulepi64_si128::<0>(word, _mm_cvtsi64_si128(part as i64)),
            );
        }
    }
    let (mut parts, mut carried) = ([0; WIDTH], 0);
    for (part, sum) in parts.iter_mut().zip(sums) {
        *part = _mm_cvtsi128_si64(sum) as u64 ^ carried;
        carried = _mm_extract_epi64::<1>(sum) as u64;
    }
    (parts, carried)
}
