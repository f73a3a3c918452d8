//! GF(pᵐ), chosen at run time, with tables of powers and logarithms.

mod rows;

use std::fmt;
use std::sync::Arc;

use super::integers::{digits, gcd};
use super::kernels::{Kernels, Products};
use super::{Element, Polynomial, PrimePower, modulus};

pub const MAX_FIELD_ORDER: u32 = 1 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FieldError {
    NotPrimePower,
    TooLarge,
    /// The modulus does not have the degree m of GF(pᵐ).
    ModulusDegree,
    Reducible,
}

/// A finite field with its primitive element α. Clones share the tables.
#[derive(Clone)]
pub struct Field(Arc<Tables>);

struct Tables {
    size: PrimePower,
    order: u32,
    modulus: Option<Polynomial>,
    /// α⁰, α¹, … twice over, so that a sum of two logarithms needs no reduction, and then 0.
    powers: Vec<Element>,
    /// That of 0 is the place of the final 0, so that multiplying needs no branch.
    logarithms: Vec<u32>,
    /// For each element, up to GF(256) in characteristic 2.
    products: Option<Box<[Products; 256]>>,
    kernels: Kernels,
}

impl Tables {
    #[inline(always)]
    fn multiplier(&self, scale: Element) -> impl Fn(Element) -> Element {
        let (logarithms, powers) = (&self.logarithms[..], &self.powers[..]);
        let multiples = &powers[logarithms[scale.0 as usize] as usize..];
        move |own| {
            multiples
                .get(logarithms[own.0 as usize] as usize)
                .copied()
                .unwrap_or_default()
        }
    }

    #[inline]
    fn multiply(&self, a: Element, b: Element) -> Element {
        let log = self.logarithms[a.0 as usize] + self.logarithms[b.0 as usize];
        self.powers[(log as usize).min(self.powers.len() - 1)]
    }
}

impl Field {
    /// Checks that a field of this order exists and is within the limit.
    pub fn size_of(order: u64) -> Result<PrimePower, FieldError> {
        if order > u64::from(MAX_FIELD_ORDER) {
            return Err(FieldError::TooLarge);
        }
        PrimePower::new(order as u32).ok_or(FieldError::NotPrimePower)
    }

    /// The field with the default modulus.
    pub fn new(size: PrimePower) -> Self {
        if size.exponent == 1 {
            return Self::prime(size.prime);
        }
        let base = Self::prime(size.prime);
        Self::extension(&base, size, modulus::default_for(&base, size))
    }

    /// GF(p), with the least primitive root as α.
    pub fn prime(prime: u32) -> Self {
        let size = PrimePower { prime, exponent: 1 };
        let alpha = modulus::least_primitive_root(prime);
        Self::from_powers(size, None, orbit_of_one(size, &[alpha]))
    }

    /// The field `GF(p)[x]` modulo any irreducible polynomial over GF(p).
    pub fn with_modulus(size: PrimePower, modulus: &Polynomial) -> Result<Self, FieldError> {
        if modulus.degree() != Some(size.exponent as usize) {
            return Err(FieldError::ModulusDegree);
        }
        let base = Self::prime(size.prime);
        let modulus = modulus.monic(&base);
        match modulus::least_factor(&modulus, &base) {
            Some(_) => Err(FieldError::Reducible),
            None => Ok(Self::extension(&base, size, modulus)),
        }
    }

    /// The same field with another α, if that element is primitive.
    pub fn with_alpha(&self, alpha: Element) -> Option<Self> {
        if self.order_of(alpha)? != self.units() {
            return None;
        }
        let powers = (0..self.units() as i64).map(|exponent| self.power(alpha, exponent));
        let modulus = self.0.modulus.clone();
        Some(Self::from_powers(self.size(), modulus, powers.collect()))
    }

    fn extension(base: &Self, size: PrimePower, modulus: Polynomial) -> Self {
        let alpha = modulus::primitive_residue(&modulus, base);
        let images: Vec<u32> = (0..size.exponent as usize)
            .map(|degree| alpha.shifted(degree).remainder(&modulus, base))
            .map(|image| image.integer(size.prime) as u32)
            .collect();
        Self::from_powers(size, Some(modulus), orbit_of_one(size, &images))
    }

    fn from_powers(
        size: PrimePower,
        modulus: Option<Polynomial>,
        mut powers: Vec<Element>,
    ) -> Self {
        let order = size.value();
        let mut logarithms = vec![0; order as usize];
        for (exponent, power) in powers.iter().enumerate() {
            logarithms[power.0 as usize] = exponent as u32;
        }
        powers.extend_from_within(..);
        logarithms[0] = powers.len() as u32;
        powers.push(Element::ZERO);
        let mut tables = Tables {
            size,
            order,
            modulus,
            powers,
            logarithms,
            products: None,
            kernels: Kernels::best(),
        };
        if size.prime == 2 && order <= 256 {
            let mut products = Box::new([Products::default(); 256]);
            for (scale, [low, high]) in (0..order).zip(products.iter_mut()) {
                let times = |other| tables.multiply(Element(scale), Element(other % order)).0 as u8;
                *low = std::array::from_fn(|half| times(half as u32));
                *high = std::array::from_fn(|half| times(16 * half as u32));
            }
            tables.products = Some(products);
        }
        Self(Arc::new(tables))
    }

    pub fn size(&self) -> PrimePower {
        self.0.size
    }

    pub fn order(&self) -> u32 {
        self.0.order
    }

    /// The number of non-zero elements, by which exponents are reduced.
    pub fn units(&self) -> usize {
        self.0.order as usize - 1
    }

    pub fn characteristic(&self) -> u32 {
        self.0.size.prime
    }

    pub fn degree(&self) -> u32 {
        self.0.size.exponent
    }

    /// The monic modulus over GF(p). A prime field needs none.
    pub fn modulus(&self) -> Option<&Polynomial> {
        self.0.modulus.as_ref()
    }

    /// The modulus with its coefficients written backwards, and made monic.
    pub fn reciprocal_modulus(&self) -> Option<Polynomial> {
        let backwards = self.modulus()?.coefficients().iter().rev().copied();
        Some(Polynomial::new(backwards.collect()).monic(self))
    }

    pub fn alpha(&self) -> Element {
        self.0.powers[1]
    }

    /// The class of x, in whose powers elements are written. A prime field has none.
    pub fn class_of_x(&self) -> Option<Element> {
        (self.degree() > 1).then_some(Element(self.characteristic()))
    }

    pub fn element(&self, integer: u64) -> Option<Element> {
        (integer < u64::from(self.order())).then_some(Element(integer as u32))
    }

    /// 1 + 1 + … + 1, with `count` terms.
    pub fn multiple_of_one(&self, count: usize) -> Element {
        Element(match self.characteristic() {
            2 => count as u32 & 1,
            prime => (count % prime as usize) as u32,
        })
    }

    /// α⁰ to α^(Q−2).
    pub fn powers(&self) -> &[Element] {
        &self.0.powers[..self.units()]
    }

    pub fn alpha_power(&self, exponent: i64) -> Element {
        let index = match usize::try_from(exponent) {
            Ok(small) if small < 2 * self.units() => small,
            _ => exponent.rem_euclid(self.units() as i64) as usize,
        };
        self.0.powers[index]
    }

    pub fn log(&self, element: Element) -> Option<usize> {
        (!element.is_zero()).then(|| self.0.logarithms[element.0 as usize] as usize)
    }

    pub fn order_of(&self, element: Element) -> Option<usize> {
        Some(self.units() / gcd(self.units(), self.log(element)?))
    }

    #[inline]
    pub fn add(&self, a: Element, b: Element) -> Element {
        match self.characteristic() {
            2 => Element(a.0 ^ b.0),
            prime => self.add_in_odd(prime, a, b),
        }
    }

    fn add_in_odd(&self, prime: u32, a: Element, b: Element) -> Element {
        if self.degree() == 1 {
            let sum = a.0 + b.0;
            return Element(sum.min(sum.wrapping_sub(prime)));
        }
        // a + b = a(1 + b/a), and adding 1 changes only the lowest digit.
        let Some(Element(ratio)) = self.divide(b, a) else {
            return b;
        };
        let lowest = ratio % prime;
        self.multiply(a, Element(ratio - lowest + (lowest + 1) % prime))
    }

    #[inline]
    pub fn negate(&self, a: Element) -> Element {
        match self.characteristic() {
            2 => a,
            prime => self.multiply(a, Element(prime - 1)),
        }
    }

    pub fn subtract(&self, a: Element, b: Element) -> Element {
        self.add(a, self.negate(b))
    }

    #[inline]
    pub fn multiply(&self, a: Element, b: Element) -> Element {
        self.0.multiply(a, b)
    }

    pub fn inverse(&self, a: Element) -> Option<Element> {
        Some(self.0.powers[self.units() - self.log(a)?])
    }

    #[inline]
    pub fn divide(&self, a: Element, b: Element) -> Option<Element> {
        let log = self.0.logarithms[a.0 as usize] as usize + self.units() - self.log(b)?;
        Some(self.0.powers[log.min(self.0.powers.len() - 1)])
    }

    /// Zero to any power but 0 is zero, so callers must refuse its negative powers.
    pub fn power(&self, base: Element, exponent: i64) -> Element {
        match self.log(base) {
            Some(log) => {
                let reduced = || log as i64 * exponent.rem_euclid(self.units() as i64);
                self.alpha_power(exponent.checked_mul(log as i64).unwrap_or_else(reduced))
            }
            None if exponent == 0 => Element::ONE,
            None => Element::ZERO,
        }
    }

    pub(super) fn products(&self) -> Option<&[Products; 256]> {
        self.0.products.as_deref()
    }
}

/// 1, α, α², …, given α·xⁱ for each i: multiplying by α is linear over GF(p).
fn orbit_of_one(size: PrimePower, images: &[u32]) -> Vec<Element> {
    let PrimePower { prime, exponent } = size;
    let rows: Vec<Vec<u32>> = images
        .iter()
        .map(|&image| digits(image, prime, exponent).collect())
        .collect();
    let times_alpha = |&Element(value): &Element| {
        if prime == 2 {
            let terms = images.iter().enumerate();
            let terms = terms.map(|(bit, image)| image * (value >> bit & 1));
            return Some(Element(terms.fold(0, |sum, term| sum ^ term)));
        }
        let mut sums = [0_u64; MAX_FIELD_ORDER.ilog2() as usize];
        for (digit, row) in digits(value, prime, exponent).zip(&rows) {
            for (sum, &entry) in sums.iter_mut().zip(row) {
                *sum += u64::from(digit) * u64::from(entry);
            }
        }
        let reduced = sums[..rows.len()].iter().rev();
        let reduced = reduced.map(|sum| (sum % u64::from(prime)) as u32);
        Some(Element(
            reduced.fold(0, |value, digit| value * prime + digit),
        ))
    };
    std::iter::successors(Some(Element::ONE), times_alpha)
        .take(size.value() as usize - 1)
        .collect()
}

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.size() == other.size()
            && self.modulus() == other.modulus()
            && self.alpha() == other.alpha()
    }
}

impl fmt::Debug for Field {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Field");
        fields.field("order", &self.order());
        fields.field("modulus", &self.modulus());
        fields.field("alpha", &self.alpha()).finish()
    }
}
