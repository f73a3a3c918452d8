//! Polynomials over a finite field.

use super::{Element, Field, product};

/// Coefficients from x⁰ up, with no trailing zeros.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Polynomial(Vec<Element>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Division {
    pub quotient: Polynomial,
    pub remainder: Polynomial,
}

impl Polynomial {
    pub fn new(mut coefficients: Vec<Element>) -> Self {
        let last = coefficients.iter().rposition(|c| !c.is_zero());
        coefficients.truncate(last.map_or(0, |degree| degree + 1));
        Self(coefficients)
    }

    pub fn zero() -> Self {
        Self::default()
    }

    pub fn one() -> Self {
        Self(vec![Element::ONE])
    }

    /// 1, with room to grow to this many coefficients.
    pub fn one_with_room(room: usize) -> Self {
        let mut coefficients = Vec::with_capacity(room);
        coefficients.push(Element::ONE);
        Self(coefficients)
    }

    pub fn x() -> Self {
        Self::monomial(Element::ONE, 1)
    }

    pub fn monomial(coefficient: Element, degree: usize) -> Self {
        Self::from_terms([(degree, coefficient)])
    }

    /// From (degree, coefficient) pairs with distinct degrees.
    pub fn from_terms(terms: impl IntoIterator<Item = (usize, Element)>) -> Self {
        let mut coefficients = Vec::new();
        for (degree, coefficient) in terms {
            if coefficients.len() <= degree {
                coefficients.resize(degree + 1, Element::ZERO);
            }
            coefficients[degree] = coefficient;
        }
        Self::new(coefficients)
    }

    /// xⁿ − 1.
    pub fn unity(n: usize, field: &Field) -> Self {
        Self::monomial(Element::ONE, n).minus(&Self::one(), field)
    }

    /// The polynomial over GF(p) whose coefficients are the digits of `integer` in base p.
    pub fn from_integer(mut integer: u64, prime: u32) -> Self {
        let mut coefficients = Vec::new();
        while integer > 0 {
            coefficients.push(Element((integer % u64::from(prime)) as u32));
            integer /= u64::from(prime);
        }
        Self(coefficients)
    }

    pub(super) fn integer(&self, prime: u32) -> u64 {
        let digits = self.0.iter().rev().map(|c| u64::from(c.integer()));
        digits.fold(0, |value, digit| value * u64::from(prime) + digit)
    }

    pub fn coefficients(&self) -> &[Element] {
        &self.0
    }

    #[inline]
    pub fn coefficient(&self, degree: usize) -> Element {
        self.0.get(degree).copied().unwrap_or_default()
    }

    /// The coefficients of x⁰ to x^(length−1), zeros included.
    pub fn padded(&self, length: usize) -> Vec<Element> {
        let mut padded = Vec::with_capacity(length);
        padded.extend_from_slice(&self.0[..length.min(self.0.len())]);
        padded.resize(length, Element::ZERO);
        padded
    }

    /// The non-zero terms as (degree, coefficient), ascending.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (usize, Element)> + Clone {
        let terms = self.0.iter().copied().enumerate();
        terms.filter(|(_, coefficient)| !coefficient.is_zero())
    }

    /// The zero polynomial has no degree.
    pub fn degree(&self) -> Option<usize> {
        self.0.len().checked_sub(1)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The number of non-zero coefficients.
    pub fn weight(&self) -> usize {
        self.terms().count()
    }

    pub fn leading(&self) -> Element {
        self.0.last().copied().unwrap_or_default()
    }

    pub fn minus(&self, other: &Self, field: &Field) -> Self {
        self.plus_scaled(other, field.negate(Element::ONE), field)
    }

    pub fn scaled(&self, scale: Element, field: &Field) -> Self {
        Self::zero().plus_scaled(self, scale, field)
    }

    fn plus_scaled(&self, other: &Self, scale: Element, field: &Field) -> Self {
        let mut sum = self.padded(self.0.len().max(other.0.len()));
        field.add_scaled(&mut sum, &other.0, scale);
        Self::new(sum)
    }

    /// Takes away scale·x^places times another, in the room that it has.
    #[inline]
    pub fn subtract_shifted(&mut self, other: &Self, scale: Element, places: usize, field: &Field) {
        if self.0.len() < other.0.len() + places {
            self.0.resize(other.0.len() + places, Element::ZERO);
        }
        field.add_scaled(&mut self.0[places..], &other.0, field.negate(scale));
        while self.0.pop_if(|leading| leading.is_zero()).is_some() {}
    }

    /// Becomes a copy of another, in the room that it has.
    pub fn copy_from(&mut self, other: &Self) {
        self.0.clone_from(&other.0);
    }

    /// The product with a power series, to as many terms as that has.
    pub fn times_truncated(&self, series: &[Element], field: &Field) -> Self {
        let length = series.len();
        let mut product = vec![Element::ZERO; length];
        for (shift, &coefficient) in self.0.iter().enumerate().take(length) {
            field.add_scaled(&mut product[shift..], series, coefficient);
        }
        Self::new(product)
    }

    pub fn times(&self, other: &Self, field: &Field) -> Self {
        if other.0 == [Element::ONE] {
            return self.clone();
        }
        Self::new(product::convolve(&self.0, &other.0, field))
    }

    /// Multiplies in pairs, so that long products meet the fast method with balanced halves.
    pub fn product(factors: &[Self], field: &Field) -> Self {
        match factors {
            [] => Self::one(),
            [only] => only.clone(),
            _ => {
                let (left, right) = factors.split_at(factors.len() / 2);
                Self::product(left, field).times(&Self::product(right, field), field)
            }
        }
    }

    /// The monic polynomial with exactly these roots.
    pub fn from_roots(roots: impl IntoIterator<Item = Element>, field: &Field) -> Self {
        let mut coefficients = vec![Element::ONE];
        for root in roots {
            let root = field.negate(root);
            let mut below = Element::ZERO;
            for coefficient in &mut coefficients {
                let sum = field.add(below, field.multiply(root, *coefficient));
                below = std::mem::replace(coefficient, sum);
            }
            coefficients.push(below);
        }
        Self(coefficients)
    }

    /// Times x^places.
    pub fn shifted(&self, places: usize) -> Self {
        Self::new([&vec![Element::ZERO; places][..], &self.0].concat())
    }

    pub fn monic(&self, field: &Field) -> Self {
        self.scaled(field.inverse(self.leading()).unwrap_or_default(), field)
    }

    /// Long division. `None` if the divisor is zero.
    pub fn divide(&self, divisor: &Self, field: &Field) -> Option<Division> {
        self.divide_observed(divisor, field, |_, _| {})
    }

    /// Long division that reports, for each quotient term, its degree and what is then left.
    pub fn divide_observed(
        &self,
        divisor: &Self,
        field: &Field,
        mut observe: impl FnMut(usize, &[Element]),
    ) -> Option<Division> {
        let degree = divisor.degree()?;
        let inverse = field.inverse(divisor.leading())?;
        let mut rest = self.0.clone();
        let mut quotient = vec![Element::ZERO; rest.len().saturating_sub(degree)];
        for shift in (0..quotient.len()).rev() {
            let term = field.multiply(rest[shift + degree], inverse);
            if !term.is_zero() {
                quotient[shift] = term;
                field.add_scaled(&mut rest[shift..], &divisor.0, field.negate(term));
                observe(shift, &rest[..shift + degree]);
            }
        }
        Some(Division {
            quotient: Self::new(quotient),
            remainder: Self::new(rest),
        })
    }

    /// Modulo zero, a polynomial is itself.
    pub fn remainder(&self, divisor: &Self, field: &Field) -> Self {
        match self.divide(divisor, field) {
            Some(division) => division.remainder,
            None => self.clone(),
        }
    }

    /// In characteristic 2 the cross terms cancel.
    fn squared(&self, field: &Field) -> Self {
        match field.characteristic() {
            2 => Self::from_terms(
                self.terms()
                    .map(|(degree, c)| (2 * degree, field.multiply(c, c))),
            ),
            _ => self.times(self, field),
        }
    }

    pub fn power_mod(&self, exponent: u64, modulus: &Self, field: &Field) -> Self {
        let mut result = Self::one();
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            result = result.squared(field);
            if exponent >> bit & 1 == 1 {
                result = result.times(self, field);
            }
            result = result.remainder(modulus, field);
        }
        result
    }

    /// The monic greatest common divisor.
    pub fn gcd(&self, other: &Self, field: &Field) -> Self {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.is_zero() {
            let remainder = a.remainder(&b, field);
            a = std::mem::replace(&mut b, remainder);
        }
        a.monic(field)
    }

    /// The product of x − r over the distinct roots r in the field: the gcd with x^Q − x.
    pub fn split_part(&self, field: &Field) -> Self {
        let frobenius = Self::x().power_mod(field.order().into(), self, field);
        self.gcd(&frobenius.minus(&Self::x(), field), field)
    }

    /// The formal derivative.
    pub fn derivative(&self, field: &Field) -> Self {
        let terms = self.0.iter().enumerate().skip(1);
        let terms = terms.map(|(degree, &c)| field.multiply(field.multiple_of_one(degree), c));
        Self::new(terms.collect())
    }

    /// The values at first·ratioʲ for `count` values of j. Neither element is 0.
    pub fn evaluate_along(
        &self,
        first: Element,
        ratio: Element,
        count: usize,
        field: &Field,
    ) -> Vec<Element> {
        field.values_along(self.terms(), [first, ratio], count)
    }

    /// By Horner's rule.
    pub fn evaluate(&self, point: Element, field: &Field) -> Element {
        self.0
            .iter()
            .rev()
            .fold(Element::ZERO, |sum, &coefficient| {
                field.add(field.multiply(sum, point), coefficient)
            })
    }
}
