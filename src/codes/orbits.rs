//! A cyclic code as cosets of a subcode, which the cyclic shift permutes.
//!
//! For an irreducible factor f of the check polynomial, the code is the direct sum of the multiples
//! of g·f and a copy of the field of remainders modulo f. The shift multiplies a remainder by x and
//! keeps every weight, so one coset from each orbit gives the weights of them all.

use super::PolynomialCode;
use crate::algebra::factor::factor;
use crate::algebra::{Element, Polynomial};
use crate::progress::Monitor;

/// The most remainders whose orbits are sorted out.
const LARGEST_FIELD: u64 = 1 << 16;

pub(super) struct Orbits {
    pub subcode: PolynomialCode,
    /// The number of cosets in each orbit.
    pub size: usize,
    /// A word of one coset from each orbit, but for the subcode itself.
    pub representatives: Vec<Polynomial>,
}

/// The factor with the longest orbits, and their size.
pub(super) fn best_factor(code: &PolynomialCode) -> Option<(Polynomial, usize)> {
    let (field, q) = (code.field(), u64::from(code.alphabet().order()));
    if code
        .length()
        .is_multiple_of(field.characteristic() as usize)
    {
        return None;
    }
    let factors = factor(
        code.check_polynomial()?,
        code.alphabet(),
        &Monitor::default(),
    )?
    .factors;
    let is_small = |own: &Polynomial| {
        let size = q.checked_pow(own.coefficients().len() as u32 - 1);
        size.is_some_and(|size| size <= LARGEST_FIELD)
    };
    let with_order = |own: Polynomial| {
        let order = orbit(&Polynomial::one(), &own, code).count();
        (own, order)
    };
    let best = factors
        .into_iter()
        .filter(is_small)
        .map(with_order)
        .max_by_key(|&(_, order)| order);
    best.filter(|&(_, order)| order > 1)
}

fn orbit<'a>(
    start: &'a Polynomial,
    factor: &'a Polynomial,
    code: &'a PolynomialCode,
) -> impl Iterator<Item = Polynomial> {
    std::iter::successors(Some(start.clone()), move |last| {
        Some(last.shifted(1).remainder(factor, code.field())).filter(|next| next != start)
    })
}

impl Orbits {
    /// `None` unless the code is cyclic, with no repeated zero, and has a factor that serves.
    pub fn of(code: &PolynomialCode) -> Option<Self> {
        let (factor, size) = best_factor(code)?;
        let (alphabet, field, q) = (
            code.alphabet(),
            code.field(),
            u64::from(code.alphabet().order()),
        );
        let ideal = Polynomial::unity(code.length(), field)
            .divide(&factor, field)?
            .quotient;
        let degree = factor.degree()? as u32;
        let remainder = |number: u64| {
            let digits =
                (0..degree).filter_map(|place| alphabet.element(number / q.pow(place) % q));
            Polynomial::new(digits.collect())
        };
        let mut seen: std::collections::HashSet<Vec<Element>> = Default::default();
        let mut representatives = Vec::new();
        for own in (1..q.pow(degree)).map(remainder) {
            if !seen.contains(own.coefficients()) {
                seen.extend(
                    orbit(&own, &factor, code).map(|member| member.coefficients().to_vec()),
                );
                representatives.push(own.times(&ideal, field));
            }
        }
        let generator = code.generator().times(&factor, field);
        let subcode = PolynomialCode::new(alphabet.clone(), code.length(), &generator).ok()?;
        Some(Self {
            subcode,
            size,
            representatives,
        })
    }
}
