//! The random stream behind every seed.
//!
//! A seed must give the same paper and the same simulation in every release and on every machine,
//! which a library does not promise. So nothing here may change what it returns.

use std::convert::Infallible;
use std::ops::Range;

/// The wyrand generator, with ranges drawn by Lemire's multiply-and-reject method.
pub struct Rng(u64);

/// For the distributions that are drawn by a library.
impl rand_core::TryRng for Rng {
    type Error = Infallible;

    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(self.bits() as u32)
    }

    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.bits())
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        self.fill(bytes);
        Ok(())
    }
}

impl Rng {
    /// The stream of one trial, which can so be run again alone, and on any thread.
    pub fn of_trial(seed: u64, number: u64) -> Self {
        let mix = |value: u64| Self::with_seed(value).bits();
        Self::with_seed(mix(mix(seed) ^ number))
    }
    pub fn with_seed(seed: u64) -> Self {
        Self(seed)
    }

    /// The next 64 bits.
    #[inline]
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x2d35_8dcc_aa6c_78a5);
        let product = u128::from(self.0) * u128::from(self.0 ^ 0x8bb8_4b93_962e_acc9);
        product as u64 ^ (product >> 64) as u64
    }

    /// A number below `count`, or 0 if there is none.
    #[inline]
    pub fn below(&mut self, count: usize) -> usize {
        let count = count as u64;
        loop {
            let product = u128::from(self.bits()) * u128::from(count);
            let low = product as u64;
            if low >= count || low >= count.wrapping_neg() % count {
                return (product >> 64) as usize;
            }
        }
    }

    /// The number of a symbol. Unlike [`Self::below`], it uses only 32 bits of each draw.
    #[inline]
    pub fn symbol(&mut self, range: Range<u32>) -> u32 {
        let count = range.end.saturating_sub(range.start);
        loop {
            let product = u64::from(self.bits() as u32) * u64::from(count);
            let low = product as u32;
            if low >= count || low >= count.wrapping_neg() % count {
                return range.start + (product >> 32) as u32;
            }
        }
    }

    pub fn coin(&mut self) -> bool {
        self.bits().is_multiple_of(2)
    }

    /// At least 0, and less than 1.
    #[inline]
    pub fn fraction(&mut self) -> f64 {
        loop {
            let fraction = (self.bits() >> 1) as f64 / (1_u64 << 63) as f64;
            if fraction < 1.0 {
                return fraction;
            }
        }
    }

    #[inline]
    pub fn fill(&mut self, bytes: &mut [u8]) {
        let (whole, rest) = bytes.as_chunks_mut::<8>();
        for chunk in whole {
            *chunk = self.bits().to_le_bytes();
        }
        if !rest.is_empty() {
            rest.copy_from_slice(&self.bits().to_le_bytes()[..rest.len()]);
        }
    }
}
