//! A string of bits in the order in which it is sent.

use std::ops::{BitXor, Deref};

use super::random::Rng;
use crate::algebra::{Element, Polynomial};

/// As a polynomial, the first bit is the coefficient of the highest power. Leading zeros count.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bits(Vec<bool>);

impl Bits {
    pub fn zeros(count: usize) -> Self {
        Self(vec![false; count])
    }

    /// The lowest `count` bits of a number, of which there are at most 128.
    pub fn of_number(number: u128, count: usize) -> Self {
        (0..count)
            .rev()
            .map(|place| number >> place & 1 == 1)
            .collect()
    }

    /// From its leading term down.
    pub fn of_polynomial(polynomial: &Polynomial) -> Self {
        polynomial
            .coefficients()
            .iter()
            .rev()
            .map(|coefficient| !coefficient.is_zero())
            .collect()
    }

    pub fn random(count: usize, rng: &mut Rng) -> Self {
        let mut bits = vec![false; count];
        for chunk in bits.chunks_mut(64) {
            let word = rng.bits();
            for (place, bit) in chunk.iter_mut().enumerate() {
                *bit = word >> place & 1 == 1;
            }
        }
        Self(bits)
    }

    /// The symbols of a binary word, from position 0.
    pub fn of_word(word: &Polynomial, length: usize) -> Self {
        (0..length)
            .map(|position| !word.coefficient(position).is_zero())
            .collect()
    }

    /// The word that has the first bit at position 0.
    pub fn word(&self) -> Polynomial {
        Polynomial::new(self.elements())
    }

    /// The number of places in which two strings of one length differ.
    pub fn distance(&self, other: &[bool]) -> usize {
        self.iter().zip(other).filter(|(a, b)| a != b).count()
    }

    pub fn ones(&self) -> impl Iterator<Item = usize> {
        (0..self.len()).filter(|&place| self[place])
    }

    pub fn flip(&mut self, place: usize) {
        self.0[place] ^= true;
    }

    pub fn elements(&self) -> Vec<Element> {
        self.iter().copied().map(Element::from).collect()
    }

    pub fn polynomial(&self) -> Polynomial {
        Polynomial::new(self.reversed().elements())
    }

    pub fn is_zero(&self) -> bool {
        !self.contains(&true)
    }

    pub fn reversed(&self) -> Self {
        self.iter().rev().copied().collect()
    }

    pub fn followed_by(&self, more: &[bool]) -> Self {
        Self([self, more].concat())
    }

    pub fn with_top_term(&self) -> Self {
        Self(vec![true]).followed_by(self)
    }

    pub fn without_leading_zeros(&self) -> Self {
        self.iter().copied().skip_while(|bit| !bit).collect()
    }

    /// With zeros in front, if it has fewer bits than this.
    pub fn widened(&self, count: usize) -> Self {
        Self::zeros(count.saturating_sub(self.len())).followed_by(self)
    }
}

impl Deref for Bits {
    type Target = [bool];

    fn deref(&self) -> &[bool] {
        &self.0
    }
}

impl From<&[bool]> for Bits {
    fn from(bits: &[bool]) -> Self {
        Self(bits.into())
    }
}

impl From<Vec<bool>> for Bits {
    fn from(bits: Vec<bool>) -> Self {
        Self(bits)
    }
}

impl FromIterator<bool> for Bits {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        Self(bits.into_iter().collect())
    }
}

impl BitXor for &Bits {
    type Output = Bits;

    fn bitxor(self, other: Self) -> Bits {
        self.iter().zip(other.iter()).map(|(a, b)| a ^ b).collect()
    }
}
