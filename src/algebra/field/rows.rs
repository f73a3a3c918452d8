//! The inner loops: arithmetic on whole rows of elements, straight from the tables.

use super::Field;
use crate::algebra::{Element, kernels};

/// Below this length, a row is not worth choosing or preparing a special loop for.
const LONG: usize = 64;

impl Field {
    /// Σ aᵢbᵢ, as far as the shorter goes.
    pub fn dot(&self, a: &[Element], b: &[Element]) -> Element {
        self.sum_of_products(a.iter().zip(b))
    }

    #[inline]
    pub fn sum_of_products<'a>(
        &self,
        pairs: impl Iterator<Item = (&'a Element, &'a Element)>,
    ) -> Element {
        match self.products() {
            Some(products) => kernels::sum_of_products(pairs, products),
            None if self.characteristic() == 2 => {
                Element(pairs.fold(0, |sum, (&a, &b)| sum ^ self.multiply(a, b).0))
            }
            None => pairs.fold(Element::ZERO, |sum, (&a, &b)| {
                self.add(sum, self.multiply(a, b))
            }),
        }
    }

    /// `target += scale · source`: the inner loop of multiplication, division and elimination.
    #[inline(always)]
    pub fn add_scaled(&self, target: &mut [Element], source: &[Element], scale: Element) {
        match self.products() {
            Some(products) if source.len() < LONG || scale > Element::ONE => {
                let scale = &products[scale.0 as usize & 255];
                self.0.kernels.add_scaled(target, source, scale);
            }
            _ => self.add_scaled_without_tables(target, source, scale),
        }
    }

    fn add_scaled_without_tables(
        &self,
        target: &mut [Element],
        source: &[Element],
        scale: Element,
    ) {
        let is_huge = self.characteristic() == 2 && self.degree() > 16;
        if is_huge && scale > Element::ONE && source.len() >= LONG {
            let image = |bit| self.multiply(scale, self.element(1_u64 << bit).unwrap_or_default());
            return kernels::add_scaled_by_bits(target, source, std::array::from_fn(image));
        }
        let pairs = target.iter_mut().zip(source);
        match scale {
            Element::ZERO => {}
            Element::ONE if self.characteristic() == 2 => self
                .0
                .kernels
                .widened(|| pairs.for_each(|(sum, term)| sum.0 ^= term.0)),
            _ if self.characteristic() == 2 => {
                let times_scale = self.0.multiplier(scale);
                pairs.for_each(|(sum, &term)| sum.0 ^= times_scale(term).0)
            }
            _ => pairs.for_each(|(sum, &term)| *sum = self.add(*sum, self.multiply(term, scale))),
        }
    }

    /// A polynomial's value at α to this power, which is below the order of α. No term waits for
    /// another, as it would in Horner's rule.
    #[inline]
    pub fn value_at_power(&self, coefficients: &[Element], exponent: usize) -> Element {
        let (logarithms, powers, units) =
            (&self.0.logarithms[..], &self.0.powers[..], self.units());
        let mut log = 0;
        let terms = coefficients.iter().map(|coefficient| {
            let of_term = log + logarithms[coefficient.0 as usize] as usize;
            log += exponent;
            log = log.min(log.wrapping_sub(units));
            powers.get(of_term).copied().unwrap_or_default()
        });
        match self.characteristic() {
            2 => Element(terms.fold(0, |sum, term| sum ^ term.0)),
            _ => terms.fold(Element::ZERO, |sum, term| self.add(sum, term)),
        }
    }

    /// The values of Σ cᵢxⁱ, given as pairs (i, cᵢ), at first·ratioʲ for `count` values of j. Neither
    /// element is 0. Each term's logarithm grows by a fixed step.
    pub fn values_along(
        &self,
        terms: impl Iterator<Item = (usize, Element)>,
        [first, ratio]: [Element; 2],
        count: usize,
    ) -> Vec<Element> {
        let (mut values, powers) = (vec![Element::ZERO; count], self.powers());
        let [first, ratio] = [first, ratio].map(|own| self.log(own).unwrap_or(0));
        let reduced = |log: usize| {
            if log < powers.len() {
                log
            } else {
                log % powers.len()
            }
        };
        for (degree, coefficient) in terms {
            let Some(own) = self.log(coefficient) else {
                continue;
            };
            let (mut log, step) = (reduced(own + first * degree), reduced(ratio * degree));
            let terms = values.iter_mut().map(|value| {
                let term = powers[log];
                log += step;
                log = log.min(log.wrapping_sub(powers.len()));
                (value, term)
            });
            match self.characteristic() {
                2 => terms.for_each(|(value, term)| value.0 ^= term.0),
                _ => terms.for_each(|(value, term)| *value = self.add(*value, term)),
            }
        }
        values
    }
}
