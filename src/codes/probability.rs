//! Exact probabilities on the q-ary symmetric channel, worked in logarithms so that none is lost.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::channel::log_pattern;

/// The logarithm of Aᵢ·(p/(q−1))ⁱ·(1−p)ⁿ⁻ⁱ: the error is one of the codewords of weight i.
pub fn log_term(counts: &[BigUint], weight: usize, q: u32, rate: f64) -> f64 {
    let dropped = counts[weight].bits().saturating_sub(64);
    let leading = (&counts[weight] >> dropped).to_f64().unwrap_or_default();
    leading.ln() + dropped as f64 * std::f64::consts::LN_2 - weight as f64 * f64::from(q - 1).ln()
        + log_pattern(counts.len() - 1, weight, rate)
}

/// The logarithm of the probability that the error is a non-zero codeword.
pub fn log_undetected(counts: &[BigUint], q: u32, rate: f64) -> f64 {
    let terms = || (1..counts.len()).map(|weight| log_term(counts, weight, q, rate));
    match terms().fold(f64::NEG_INFINITY, f64::max) {
        f64::NEG_INFINITY => f64::NEG_INFINITY,
        largest => largest + terms().map(|term| (term - largest).exp()).sum::<f64>().ln(),
    }
}
