//! Polynomials with whole coefficients in D, which counts output 1s, and N, which counts input 1s.

use std::collections::BTreeMap;

/// The exponents of D and of N.
pub type Exponents = (usize, usize);

/// No coefficient is 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bivariate(BTreeMap<Exponents, i64>);

impl Bivariate {
    pub fn monomial(exponents: Exponents) -> Self {
        Self(BTreeMap::from([(exponents, 1)]))
    }

    pub fn one() -> Self {
        Self::monomial((0, 0))
    }

    /// The lightest comes first.
    pub fn terms(&self) -> impl Iterator<Item = (Exponents, i64)> + Clone {
        self.0.iter().map(|(&exponents, &own)| (exponents, own))
    }

    fn of_terms(terms: impl Iterator<Item = (Exponents, i64)>) -> Self {
        let mut sum = BTreeMap::new();
        for (exponents, coefficient) in terms {
            let own: &mut i64 = sum.entry(exponents).or_default();
            *own = own.wrapping_add(coefficient);
        }
        sum.retain(|_, coefficient| *coefficient != 0);
        Self(sum)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self::of_terms(self.terms().chain(other.terms()))
    }

    pub fn minus(&self, other: &Self) -> Self {
        let negated = other
            .terms()
            .map(|(own, factor)| (own, factor.wrapping_neg()));
        Self::of_terms(self.terms().chain(negated))
    }

    pub fn times(&self, other: &Self) -> Self {
        Self::of_terms(self.terms().flat_map(|((d, n), factor)| {
            let terms = other.terms();
            terms.map(move |((e, m), own)| ((d + e, n + m), factor.wrapping_mul(own)))
        }))
    }

    /// With N = 1.
    pub fn by_weight_alone(&self) -> Self {
        Self::of_terms(self.terms().map(|((d, _), own)| ((d, 0), own)))
    }

    /// The terms of the quotient's power series, as far as they pass a test, and what is left
    /// over. The divisor's constant term is 1.
    pub fn series(&self, divisor: &Self, is_wanted: impl Fn(Exponents) -> bool) -> [Self; 2] {
        let (mut quotient, mut rest) = (Self::default(), self.clone());
        while let Some((&lowest, &factor)) = rest.0.first_key_value()
            && is_wanted(lowest)
        {
            let term = Self(BTreeMap::from([(lowest, factor)]));
            rest = rest.minus(&term.times(divisor));
            quotient = quotient.plus(&term);
        }
        [quotient, rest]
    }

    /// `None` unless the division is exact. The divisor's constant term is 1.
    pub fn over(&self, divisor: &Self) -> Option<Self> {
        let widest = |(a, b): Exponents, ((d, n), _): (Exponents, i64)| (a.max(d), b.max(n));
        let (most_d, most_n) = self.terms().fold((0, 0), widest);
        let [quotient, rest] = self.series(divisor, |(d, n)| d <= most_d && n <= most_n);
        rest.is_zero().then_some(quotient)
    }
}
