//! The roots of a polynomial among the powers of one element, in a field from GF(2⁹) to GF(2¹⁶).
//!
//! The values at a span of powers are the coefficients times a fixed matrix, which is small enough
//! for the fastest cache. Their high bytes are needed only where a low byte is 0. Between spans, the
//! roots that were found are divided out if more than one span is left, and the variable is scaled to bring the next span round.

use super::{BLOCK, Halves, Kernels};
use crate::algebra::{Element, Field};

const SPAN: usize = 512;

/// One byte of the products of an element with each value of each four bits, or what a kernel keeps
/// in place of those. Either way, that of a sum of elements is the sum of theirs.
pub(super) type ByteProducts = [[u8; 16]; 4];

#[derive(Debug)]
pub struct Sieve {
    kernels: Kernels,
    field: Field,
    /// Those of the element, as far as one span.
    points: Vec<Element>,
    /// Those of the first point past a span, as far as the greatest degree.
    strides: Vec<Element>,
    /// For each block of points, the low and the high bytes of each of their powers.
    rows: Vec<Halves>,
    /// Both bytes of the products of each low byte, and then of each high byte.
    products: Vec<[ByteProducts; 2]>,
}

impl Sieve {
    /// For polynomials up to a degree. `None` in any other field.
    pub fn new(kernels: Kernels, field: &Field, ratio: Element, degree: usize) -> Option<Self> {
        if field.characteristic() != 2 || !(9..=16).contains(&field.degree()) {
            return None;
        }
        let power = |exponent: usize| field.power(ratio, exponent as i64);
        let row = |(first, degree): (usize, usize)| {
            let entries: [Element; BLOCK] =
                std::array::from_fn(|index| power((first + index) * degree));
            Halves([0, 8].map(|shift| entries.map(|own| (own.0 >> shift) as u8)))
        };
        let rows = (0..SPAN)
            .step_by(BLOCK)
            .flat_map(|first| (0..=degree).map(move |own| (first, own)));
        let element = |integer: usize| field.element(integer as u64).unwrap_or_default();
        let products_of = |scale: usize| {
            let product = |other: u16| field.multiply(element(scale), element(other.into())).0;
            [0, 8].map(|shift| kernels.byte_products(|other| (product(other) >> shift) as u8))
        };
        let scales = (0..256).chain((0..256).map(|high| high << 8));
        Some(Self {
            kernels,
            field: field.clone(),
            points: (0..SPAN).map(power).collect(),
            strides: (0..=degree).map(|own| power(own * SPAN)).collect(),
            rows: rows.map(row).collect(),
            products: scales.map(products_of).collect(),
        })
    }

    /// Appends each exponent below `count` at which the polynomial is 0. `None` if its degree is too high.
    pub fn find_roots(
        &self,
        coefficients: &[Element],
        count: usize,
        exponents: &mut Vec<usize>,
    ) -> Option<()> {
        let mut rest = (coefficients.len() <= self.strides.len()).then(|| coefficients.to_vec())?;
        let mut room = vec![ByteProducts::default(); 2 * rest.len()];
        for start in (0..count).step_by(SPAN) {
            let known = exponents.len();
            self.kernels.widened(
                #[inline(always)]
                || self.search_span(&rest, SPAN.min(count - start), &mut room, exponents),
            );
            for exponent in &mut exponents[known..] {
                if count - start > 2 * SPAN {
                    self.divide_out(&mut rest, self.points[*exponent]);
                }
                *exponent += start;
            }
            if rest.len() == 1 {
                break;
            }
            for (coefficient, &stride) in rest.iter_mut().zip(&self.strides) {
                *coefficient = self.field.multiply(*coefficient, stride);
            }
        }
        Some(())
    }

    #[inline(always)]
    fn search_span(
        &self,
        coefficients: &[Element],
        count: usize,
        room: &mut [ByteProducts],
        found: &mut Vec<usize>,
    ) {
        let (lows, highs) = room[..2 * coefficients.len()].split_at_mut(coefficients.len());
        for ((scale, low), high) in coefficients
            .iter()
            .zip(lows.iter_mut())
            .zip(highs.iter_mut())
        {
            let [a, b] =
                [scale.0 & 255, 256 + (scale.0 >> 8)].map(|own| &self.products[own as usize]);
            for (sum, byte) in [(low, 0), (high, 1)] {
                let (a, b) = (a[byte].as_flattened(), b[byte].as_flattened());
                let bytes: [u8; 64] = std::array::from_fn(|index| a[index] ^ b[index]);
                sum.as_flattened_mut().copy_from_slice(&bytes);
            }
        }
        for (first, rows) in (0..count)
            .step_by(BLOCK)
            .zip(self.rows.chunks_exact(self.strides.len()))
        {
            let mut zeros = self.kernels.zero_bytes(rows, lows);
            if zeros != 0 {
                zeros &= self.kernels.zero_bytes(rows, highs);
            }
            while zeros != 0 {
                found.extend(
                    Some(first + zeros.trailing_zeros() as usize).filter(|&own| own < count),
                );
                zeros &= zeros - 1;
            }
        }
    }

    /// By synthetic division.
    fn divide_out(&self, coefficients: &mut Vec<Element>, root: Element) {
        let mut carried = Element::ZERO;
        for coefficient in coefficients.iter_mut().rev() {
            let next = Element(coefficient.0 ^ self.field.multiply(carried, root).0);
            *coefficient = std::mem::replace(&mut carried, next);
        }
        coefficients.pop();
    }
}
