//! From the parameters of a BCH, Reed–Solomon or cyclic code to its zeros.

use std::sync::Arc;

use super::recipe::{FirstRoot, Given, Recipe};
use super::{Blueprint, ChosenCode, Family, Fault, Start};
use crate::algebra::{Cosets, Element, PrimePower, Subfield};
use crate::codes::{BlockCode, Code, CodeError, MAX_GENERATOR_DEGREE, Run, Zeros, design};
use crate::notation::{Choice, Over, ReadError};
use crate::problem::conventions::{extension, splitting_degree};
use crate::problem::inputs::Inputs;

pub(super) fn describe(error: CodeError, length: usize) -> String {
    match error {
        CodeError::TooManyZeros { degree } => {
            format!("g would have degree {degree}, which is more than n = {length}")
        }
        CodeError::TooLarge => format!(
            "this is past the limit: n−k may be at most {MAX_GENERATOR_DEGREE}, and k(n−k) at \
             most 2³⁰"
        ),
    }
}

impl Recipe<'_> {
    pub fn build(&self, inputs: &mut Inputs) -> Result<ChosenCode, Fault> {
        let (q, size) = match self.family {
            Family::ReedSolomon => {
                let modulus = match (self.q, self.degree) {
                    (None, None) => inputs.modulus(2, None)?,
                    _ => None,
                };
                let degree = modulus.and_then(|modulus| modulus.degree());
                let q = self.reed_solomon_field(degree)?;
                (q, q)
            }
            _ => self.fields()?,
        };
        let alphabet = match self.family {
            Family::Cyclic => inputs.alphabet_by_either_modulus(q, size)?,
            _ => inputs.alphabet(q, size)?,
        };
        let reader = inputs.reader(&alphabet, Over::Field);
        let beta = self.beta.map(|source| reader.element(source));
        let code = Arc::new(self.code(alphabet, beta.transpose()?)?);
        let is_scanned = self.first_root.is_some_and(|b| b.value == FirstRoot::Best);
        let mut chosen = ChosenCode {
            family: self.family,
            dimension_given: self.dimension.is_some(),
            ..ChosenCode::new(
                BlockCode::WithZeros(code.clone()),
                if is_scanned {
                    Start::Scan
                } else {
                    Start::Zeros
                },
            )
        };
        // The spec is read again after edits, so it must not lean on the modulus or the notation.
        let leans_on_modulus =
            self.family == Family::ReedSolomon && self.reed_solomon_field(None).ok() != Some(q);
        if leans_on_modulus || self.beta.is_some_and(|beta| !beta.text.contains('^')) {
            chosen.spec = Blueprint::of(&code, self.family).to_string();
        }
        Ok(chosen)
    }

    fn too_large(&self, q: PrimePower, degree: usize) -> ReadError {
        self.whole.error(format!(
            "this code's zeros lie in GF({}^{degree}), which is past the limit of 2²⁰ elements",
            q.value()
        ))
    }

    fn needs_length(&self) -> ReadError {
        let family = self.family.name();
        self.whole.error(format!(
            "the length is missing: give n, as in {family}(n=15,…), or m"
        ))
    }

    fn reed_solomon_field(&self, modulus_degree: Option<usize>) -> Result<PrimePower, ReadError> {
        let degree = match (self.q, self.degree, self.length) {
            (Some(q), Some(m), _) if q.value.exponent as usize != m.value => {
                let message = format!(
                    "q = {} means m = {}; leave m out",
                    q.value.value(),
                    q.value.exponent
                );
                return Err(m.at.error(message));
            }
            (Some(q), ..) => return Ok(q.value),
            (None, Some(m), _) => m.value,
            (None, None, length) => {
                let above_length = length.map(|n| n.value.ilog2() as usize + 1);
                let degree = modulus_degree.filter(|&degree| degree > 0).or(above_length);
                degree.ok_or_else(|| self.needs_length())?
            }
        };
        extension(PrimePower::TWO, degree).ok_or_else(|| self.too_large(PrimePower::TWO, degree))
    }

    /// GF(q), and the field of the zeros.
    fn fields(&self) -> Result<(PrimePower, PrimePower), ReadError> {
        let q = self.q.map_or(PrimePower::TWO, |q| q.value);
        let degree = match (self.degree, self.length) {
            (Some(m), _) => m.value,
            (None, Some(n)) => splitting_degree(n.value, q)
                .map_err(|message| n.at.error(message + ", or give m to shorten a longer code"))?,
            (None, None) => return Err(self.needs_length()),
        };
        Ok((
            q,
            extension(q, degree).ok_or_else(|| self.too_large(q, degree))?,
        ))
    }

    fn code(&self, alphabet: Subfield, beta: Option<Element>) -> Result<Code, ReadError> {
        let field = alphabet.field();
        let beta = beta.unwrap_or_else(|| match self.length {
            Some(n)
                if self.family != Family::ReedSolomon && field.units().is_multiple_of(n.value) =>
            {
                field.alpha_power((field.units() / n.value) as i64)
            }
            _ => field.alpha(),
        });
        let cosets = field
            .order_of(beta)
            .and_then(|order| Cosets::new(order, alphabet.order()));
        let at_beta = self.beta.unwrap_or(self.whole);
        let cosets = Arc::new(cosets.ok_or_else(|| at_beta.error("β cannot be 0"))?);
        let period = cosets.period();
        let length = self.length.map_or(period, |n| n.value);
        if let Some(n) = self.length.filter(|n| n.value > period) {
            return Err(n.at.error(format!(
                "β has order {period} in GF({}), so n is at most {period}; a longer code needs a \
                 larger field or another β",
                field.order()
            )));
        }

        let (zeros, run) = match (self.family, &self.zeros) {
            (Family::Cyclic, None) => {
                return Err(self.whole.error(
                    "give the zeros or g, as in cyclic(n=15,zeros=1 3) or cyclic(n=7,g=x^3+x+1)",
                ));
            }
            (_, Some(exponents)) => {
                let exponents = exponents
                    .iter()
                    .map(|j| j.rem_euclid(period as i64) as usize);
                let zeros = Zeros::new(cosets, exponents);
                let run = zeros.longest_run();
                (zeros, run)
            }
            (_, None) => {
                let run = self.run(&cosets, length)?;
                (Zeros::new(cosets, run.exponents()), run)
            }
        };
        Code::new(alphabet, length, beta, zeros, run)
            .map_err(|error| self.whole.error(describe(error, length)))
    }

    fn run(&self, cosets: &Cosets, length: usize) -> Result<Run, ReadError> {
        let delta = self.designed_distance(length)?;
        let b = match (self.first_root, delta) {
            (None, _) => 1 % cosets.period(),
            (
                Some(Given {
                    value: FirstRoot::Exponent(b),
                    ..
                }),
                _,
            ) => b.rem_euclid(cosets.period() as i64) as usize,
            (Some(_), Some(delta)) => design::best_b(&design::scan(cosets, delta.value)),
            (Some(best), None) => return Err(best.at.error("b=best needs t or delta")),
        };
        let Some(k) = self.dimension else {
            let missing = || {
                self.whole
                    .error("one of k, t and delta is needed, as in bch(n=15,t=2)")
            };
            return Ok(Run::designed(b, delta.ok_or_else(missing)?.value));
        };

        let largest = run_for_dimension(cosets, b, length, k)?;
        let Some(delta) = delta else {
            return Ok(largest);
        };
        let asked = Run::designed(b, delta.value);
        let degree = Zeros::new(Arc::new(cosets.clone()), asked.exponents()).count();
        if degree + k.value == length {
            Ok(asked)
        } else if self.delta.is_none() && asked.capacity() == largest.capacity() {
            Ok(largest)
        } else {
            Err(delta.at.error(format!(
                "k = {} gives t = {} and delta = {}; leave out k or this",
                k.value,
                largest.capacity(),
                largest.delta()
            )))
        }
    }

    fn designed_distance(&self, length: usize) -> Result<Option<Given<'_, usize>>, ReadError> {
        let from_capacity = self.capacity.map(|t| Given {
            value: t.value.saturating_mul(2).saturating_add(1),
            at: t.at,
        });
        let Some(delta) = self.delta.or(from_capacity) else {
            return Ok(None);
        };
        if !(1..=length).contains(&delta.value) {
            return Err(delta.at.error(format!(
                "with n = {length}, delta runs from 1 to {length}, and t up to {}",
                (length - 1) / 2
            )));
        }
        let capacity = (delta.value - 1) / 2;
        match self.capacity {
            Some(t) if t.value != capacity => Err(t
                .at
                .error(format!("delta = {} gives t = {capacity}", delta.value))),
            _ => Ok(Some(delta)),
        }
    }
}

/// The longest run that gives dimension k.
fn run_for_dimension(
    cosets: &Cosets,
    b: usize,
    length: usize,
    k: Given<usize>,
) -> Result<Run, ReadError> {
    let mut designs = design::designs(cosets, b);
    designs.retain(|design| design.degree < length);
    let place = designs.partition_point(|design| length - design.degree > k.value);
    if let Some(design) = designs
        .get(place)
        .filter(|design| length - design.degree == k.value)
    {
        return Ok(design.run);
    }
    let neighbours = designs
        .iter()
        .take(place + 1)
        .skip(place.saturating_sub(1))
        .rev();
    let neighbours: Vec<String> = neighbours
        .map(|design| format!("k = {}", length - design.degree))
        .collect();
    Err(k.at.error(format!(
        "no such code of length {length} has k = {}; try {}",
        k.value,
        neighbours.join(" or ")
    )))
}
