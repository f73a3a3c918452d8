//! What was received, as whole numbers, so that sums are exact and ties are true ties.

use std::ops::Range;

use crate::algebra::kernels::Kernels;
use crate::codes::convolutional::{ConvolutionalCode, Frame, Tuple};
use crate::decode::Reception;

/// The cost of a path: the total size of the received values that have the other sign than it sends.
/// For bits that is the Hamming distance, and for real values the correlation falls by twice it.
pub type Cost = u64;

/// Real values are kept to at most this many figures.
const FIGURES: i32 = 9;

#[derive(Clone, Debug)]
pub struct Evidence {
    /// One for each output of each step. It is positive for 0, and 0 if erased or punctured.
    values: Vec<i32>,
    outputs: usize,
    /// What the received values were multiplied by.
    scale: f64,
}

impl Evidence {
    pub fn new(code: &ConvolutionalCode, frame: Frame, reception: &Reception) -> Self {
        let (mut values, scale) = match reception {
            Reception::Hard(bits) => {
                let sign = |&bit| i32::from(bit == Some(false)) - i32::from(bit == Some(true));
                (bits.iter().map(sign).collect(), 1.0)
            }
            Reception::Soft(values) => Kernels::best().widened(|| whole_numbers(values)),
        };
        if code.is_punctured() {
            let mut sent = values.into_iter();
            let places = code.kept_outputs().take(frame.steps() * code.outputs());
            let value = |is_kept: bool| is_kept.then(|| sent.next()).flatten().unwrap_or(0);
            values = places.map(value).collect();
        }
        Self {
            values,
            outputs: code.outputs(),
            scale,
        }
    }

    pub fn of_steps(&self, steps: Range<usize>) -> &[i32] {
        &self.values[steps.start * self.outputs..steps.end * self.outputs]
    }

    /// Of a branch with this output.
    #[inline]
    pub fn cost(&self, step: usize, output: Tuple) -> Cost {
        let against = |(place, &value): (usize, &i32)| match output.bit(place, self.outputs) {
            true => value.max(0) as Cost,
            false => (-value).max(0) as Cost,
        };
        let values = self.of_steps(step..step + 1).iter();
        values.enumerate().map(against).sum()
    }

    /// The greatest cost that any path could have in these steps.
    pub fn size(&self, steps: Range<usize>) -> Cost {
        let values = self.of_steps(steps).iter();
        values.map(|value| Cost::from(value.unsigned_abs())).sum()
    }

    /// That of a path which has this cost, in steps whose size is `size`.
    pub fn correlation(&self, size: Cost, cost: Cost) -> f64 {
        (size as f64 - 2.0 * cost as f64) / self.scale
    }
}

/// By the least power of ten that makes them all whole, or else the greatest that there is room for.
#[inline(always)]
fn whole_numbers(values: &[f64]) -> (Vec<i32>, f64) {
    let largest = values.iter().map(|value| value.abs().to_bits()).max();
    let largest = f64::from_bits(largest.unwrap_or(0)).max(1e-100);
    let most_decimals = FIGURES - 1 - largest.log10().floor() as i32;
    let is_enough = |scale: &f64| {
        let is_whole = |value: &f64| {
            let scaled = value * scale;
            (scaled - scaled.round_ties_even()).abs() <= 1e-12 * scaled.abs()
        };
        let all_whole = |some: &[f64]| some.iter().fold(true, |all, own| all & is_whole(own));
        values.chunks(64).all(all_whole)
    };
    let mut scales = (0..most_decimals).map(|decimals| 10_f64.powi(decimals));
    let scale = scales.find(is_enough).unwrap_or(10_f64.powi(most_decimals));
    // Adding this leaves the nearest whole number in the lowest bits, and the loop vectorises.
    const SHIFT: f64 = (3_u64 << 51) as f64;
    let whole = |value: &f64| (value * scale + SHIFT).to_bits() as i32;
    (values.iter().map(whole).collect(), scale)
}
