//! Add, compare and select, on sixteen states at once.

use std::arch::x86_64::*;
use std::mem::transmute;

use super::Avx2;
use crate::algebra::kernels::butterflies::{ButterflyLabels, LANES, Lookups, MOST_OUTPUTS};

impl Avx2 {
    pub(in crate::algebra::kernels) fn add_compare_select(
        self,
        labels: &ButterflyLabels,
        values: &[i32],
        metrics: &mut [u16],
        decisions: &mut [u16],
    ) {
        // SAFETY: `self` exists.
        unsafe { add_compare_select(labels, values, metrics, decisions) }
    }
}

#[target_feature(enable = "avx2")]
fn add_compare_select(
    labels: &ButterflyLabels,
    values: &[i32],
    metrics: &mut [u16],
    decisions: &mut [u16],
) {
    let narrow = metrics.as_chunks_mut::<LANES>().0;
    // SAFETY: both types are plain bytes, of one size.
    let load = |own: &[u16; LANES]| unsafe { transmute::<[u16; LANES], __m256i>(*own) };
    let mut vectors = Vec::from_iter(narrow.iter().map(load));
    let steps = values.chunks_exact(labels.outputs);
    if let Ok(mut four) = <[__m256i; 4]>::try_from(&vectors[..]) {
        // The 64 states of the usual codes stay in registers.
        for (values, decisions) in steps.zip(decisions.as_chunks_mut::<4>().0) {
            let before = four;
            step::<4>(&labels.groups, costs(values), &before, &mut four, decisions);
        }
        vectors.copy_from_slice(&four);
    } else {
        let mut before = vectors.clone();
        for (values, decisions) in steps.zip(decisions.chunks_exact_mut(vectors.len())) {
            std::mem::swap(&mut before, &mut vectors);
            step::<0>(
                &labels.groups,
                costs(values),
                &before,
                &mut vectors,
                decisions,
            );
        }
    }
    for (own, vector) in narrow.iter_mut().zip(vectors) {
        // SAFETY: as above.
        *own = unsafe { transmute::<__m256i, [u16; LANES]>(vector) };
    }
}

/// The table of a step's costs, in each half of a vector.
#[inline]
#[target_feature(enable = "avx2")]
fn costs(values: &[i32]) -> __m256i {
    let signs: [__m128i; MOST_OUTPUTS] = [
        _mm_setr_epi16(-1, 1, -1, 1, -1, 1, -1, 1),
        _mm_setr_epi16(-1, -1, 1, 1, -1, -1, 1, 1),
        _mm_setr_epi16(-1, -1, -1, -1, 1, 1, 1, 1),
    ];
    let mut costs = _mm_setzero_si128();
    for (&value, signs) in values.iter().rev().zip(signs) {
        let against = _mm_sign_epi16(_mm_set1_epi16(value as i16), signs);
        costs = _mm_add_epi16(costs, _mm_max_epi16(against, _mm_setzero_si128()));
    }
    _mm256_broadcastsi128_si256(costs)
}

/// `GROUPS` is their number, or 0 for any. Each value has one caller, into which it is then inlined.
#[inline]
#[target_feature(enable = "avx2")]
fn step<const GROUPS: usize>(
    groups: &[[Lookups; 2]],
    costs: __m256i,
    before: &[__m256i],
    after: &mut [__m256i],
    decisions: &mut [u16],
) {
    /// Packing works within each half of a vector, and this puts the quarters back in order.
    const IN_ORDER: i32 = 0b11_01_10_00;
    let groups = if GROUPS > 0 {
        &groups[..GROUPS]
    } else {
        groups
    };
    let half = before.len() / 2;
    for (index, &[first, second]) in before.as_chunks::<2>().0.iter().enumerate() {
        let low = |own| _mm256_and_si256(own, _mm256_set1_epi32(0xffff));
        let high = |own| _mm256_srli_epi32::<16>(own);
        let packed = |a, b| _mm256_permute4x64_epi64::<IN_ORDER>(_mm256_packus_epi32(a, b));
        let (evens, odds) = (
            packed(low(first), low(second)),
            packed(high(first), high(second)),
        );
        let mut select = |group: usize| {
            // SAFETY: both types are plain bytes, of one size.
            let [even, odd] = unsafe { transmute::<[Lookups; 2], [__m256i; 2]>(groups[group]) };
            let even = _mm256_adds_epu16(evens, _mm256_shuffle_epi8(costs, even));
            let odd = _mm256_adds_epu16(odds, _mm256_shuffle_epi8(costs, odd));
            after[group] = _mm256_min_epu16(even, odd);
            _mm256_cmpeq_epi16(after[group], even)
        };
        let keeps_even = _mm256_packs_epi16(select(index), select(index + half));
        let bits = !_mm256_movemask_epi8(_mm256_permute4x64_epi64::<IN_ORDER>(keeps_even));
        (decisions[index], decisions[index + half]) = (bits as u16, (bits >> LANES) as u16);
    }
}
