//! From the parameters of a BCH, Reed–Solomon or cyclic code to its field and its zeros.

use std::sync::Arc;

use super::{ByZeros, CodeSpec, Family, FieldSource, FirstRoot, SpecError};
use crate::algebra::{Cosets, Element, PrimePower, Subfield};
use crate::codes::{
    BlockCode, Code, CodeError, MAX_GENERATOR_DEGREE, MAX_LENGTH, Run, Zeros, design,
};
use crate::problem::conventions::{extension, splitting_degree};
use crate::problem::{ChosenCode, Origin};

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

fn field_of_zeros(q: PrimePower, degree: usize) -> Result<PrimePower, SpecError> {
    extension(q, degree).ok_or_else(|| {
        SpecError::of_code(format!(
            "this code's zeros lie in GF({}^{degree}), which is past the limit of 2²⁰ elements",
            q.value()
        ))
    })
}

impl ByZeros {
    /// The code of these parameters, known by `spec`.
    pub(super) fn chosen(
        &self,
        spec: CodeSpec,
        fields: &mut dyn FieldSource,
    ) -> Result<ChosenCode, SpecError> {
        let alphabet = self.alphabet(fields)?;
        let whole = Subfield::whole(alphabet.field());
        let beta = self.beta.map(|beta| beta.resolve(&whole, "beta"));
        let code = Arc::new(self.code(alphabet, beta.transpose()?)?);
        let origin = match self.first_root {
            Some(FirstRoot::Best) => Origin::Scan,
            _ => Origin::Zeros,
        };
        let mut chosen = ChosenCode::new(spec, BlockCode::WithZeros(code), origin);
        (chosen.family, chosen.is_dimension_given) = (self.family, self.dimension.is_some());
        Ok(chosen)
    }

    /// GF(q), inside the field of the zeros.
    pub(super) fn alphabet(&self, fields: &mut dyn FieldSource) -> Result<Subfield, SpecError> {
        if self.degree == Some(0) {
            return Err(SpecError::of_parameter("m", "m is at least 1"));
        }
        if self
            .length
            .is_some_and(|length| !(1..=MAX_LENGTH).contains(&length))
        {
            return Err(SpecError::of_parameter(
                "n",
                "a length runs from 1 to the limit of 2²⁰−1",
            ));
        }
        if self.family == Family::ReedSolomon {
            let q = self.reed_solomon_field()?;
            return Ok(fields.alphabet(q, q)?);
        }
        let q = self.q.unwrap_or(PrimePower::TWO);
        let degree = match (self.degree, self.length) {
            (Some(degree), _) => degree,
            (None, Some(length)) => splitting_degree(length, q).map_err(|message| {
                SpecError::of_parameter("n", message + ", or give m to shorten a longer code")
            })?,
            (None, None) => return Err(self.needs_length()),
        };
        let size = field_of_zeros(q, degree)?;
        Ok(match self.family {
            Family::Cyclic => fields.alphabet_by_either_modulus(q, size)?,
            _ => fields.alphabet(q, size)?,
        })
    }

    /// The least m for which GF(2ᵐ) has more than n elements.
    pub(super) fn least_degree(&self) -> Option<usize> {
        Some(self.length?.checked_ilog2()? as usize + 1)
    }

    fn needs_length(&self) -> SpecError {
        let family = self.family.name();
        SpecError::of_code(format!(
            "the length is missing: give n, as in {family}(n=15,…), or m"
        ))
    }

    fn reed_solomon_field(&self) -> Result<PrimePower, SpecError> {
        match (self.q, self.degree) {
            (Some(q), Some(degree)) if q.exponent as usize != degree => {
                let message = format!("q = {} means m = {}; leave m out", q.value(), q.exponent);
                Err(SpecError::of_parameter("m", message))
            }
            (Some(q), _) => Ok(q),
            (None, degree) => {
                let degree = degree.or(self.least_degree());
                field_of_zeros(PrimePower::TWO, degree.ok_or_else(|| self.needs_length())?)
            }
        }
    }

    fn code(&self, alphabet: Subfield, beta: Option<Element>) -> Result<Code, SpecError> {
        let field = alphabet.field();
        let beta = beta.unwrap_or_else(|| match self.length {
            Some(n) if self.family != Family::ReedSolomon && field.units().is_multiple_of(n) => {
                field.alpha_power((field.units() / n) as i64)
            }
            _ => field.alpha(),
        });
        let cosets = field
            .order_of(beta)
            .and_then(|order| Cosets::new(order, alphabet.order()));
        let cosets = cosets.ok_or_else(|| SpecError::of_parameter("beta", "β cannot be 0"))?;
        let (period, cosets) = (cosets.period(), Arc::new(cosets));
        let length = self.length.unwrap_or(period);
        if length > period {
            let message = format!(
                "β has order {period} in GF({}), so n is at most {period}; a longer code needs a \
                 larger field or another β",
                field.order()
            );
            return Err(SpecError::of_parameter("n", message));
        }

        let (zeros, run) = match (self.family, &self.zeros) {
            (Family::Cyclic, None) => {
                return Err(SpecError::of_code(
                    "give the zeros or g, as in cyclic(n=15,zeros=1 3) or cyclic(n=7,g=x^3+x+1)",
                ));
            }
            (_, Some(exponents)) => {
                let reduced = |j: &i64| j.rem_euclid(period as i64) as usize;
                let zeros = Zeros::new(cosets, exponents.iter().map(reduced));
                let run = zeros.longest_run();
                (zeros, run)
            }
            (_, None) => {
                let run = self.run(&cosets, length)?;
                (Zeros::new(cosets, run.exponents()), run)
            }
        };
        let code = Code::new(alphabet, length, beta, zeros, run);
        code.map_err(|error| SpecError::of_code(describe(error, length)))
    }

    fn run(&self, cosets: &Arc<Cosets>, length: usize) -> Result<Run, SpecError> {
        let delta = self.designed_distance(length)?;
        let b = match (self.first_root, delta) {
            (None, _) => 1 % cosets.period(),
            (Some(FirstRoot::Exponent(b)), _) => b.rem_euclid(cosets.period() as i64) as usize,
            (Some(FirstRoot::Best), Some(delta)) => design::best_b(&design::scan(cosets, delta)),
            (Some(FirstRoot::Best), None) => {
                return Err(SpecError::of_parameter("b", "b=best needs t or delta"));
            }
        };
        let Some(dimension) = self.dimension else {
            let missing = "one of k, t and delta is needed, as in bch(n=15,t=2)";
            return Ok(Run::designed(
                b,
                delta.ok_or_else(|| SpecError::of_code(missing))?,
            ));
        };

        let largest = run_for_dimension(cosets, b, length, dimension)?;
        let Some(asked) = delta.map(|delta| Run::designed(b, delta)) else {
            return Ok(largest);
        };
        if Zeros::new(cosets.clone(), asked.exponents()).count() + dimension == length {
            Ok(asked)
        } else if self.delta.is_none() && asked.capacity() == largest.capacity() {
            Ok(largest)
        } else {
            let mut message = format!(
                "k = {dimension} gives t = {} and delta = {}; leave out k or this",
                largest.capacity(),
                largest.delta()
            );
            let shortened = dimension + Zeros::new(cosets.clone(), asked.exponents()).count();
            if shortened < length {
                message += &format!(", or for the shortened code write n = {shortened}");
            }
            Err(SpecError::of_parameter(self.key_of_distance(), message))
        }
    }

    fn key_of_distance(&self) -> &'static str {
        if self.delta.is_some() { "delta" } else { "t" }
    }

    fn designed_distance(&self, length: usize) -> Result<Option<usize>, SpecError> {
        let from_capacity = self.capacity.map(|t| t.saturating_mul(2).saturating_add(1));
        let Some(delta) = self.delta.or(from_capacity) else {
            return Ok(None);
        };
        if !(1..=length).contains(&delta) {
            let message = format!(
                "with n = {length}, delta runs from 1 to {length}, and t up to {}",
                (length - 1) / 2
            );
            return Err(SpecError::of_parameter(self.key_of_distance(), message));
        }
        let capacity = (delta - 1) / 2;
        if self.capacity.is_some_and(|given| given != capacity) {
            let message = format!("delta = {delta} gives t = {capacity}");
            return Err(SpecError::of_parameter("t", message));
        }
        Ok(Some(delta))
    }
}

/// The longest run that gives this dimension.
fn run_for_dimension(
    cosets: &Cosets,
    b: usize,
    length: usize,
    dimension: usize,
) -> Result<Run, SpecError> {
    let mut designs = design::designs(cosets, b);
    designs.retain(|design| design.degree < length);
    let place = designs.partition_point(|design| length - design.degree > dimension);
    let found = designs
        .get(place)
        .filter(|design| length - design.degree == dimension);
    if let Some(design) = found {
        return Ok(design.run);
    }
    let neighbours = designs.iter().take(place + 1).skip(place.saturating_sub(1));
    let neighbours: Vec<String> = neighbours
        .rev()
        .map(|design| format!("k = {}", length - design.degree))
        .collect();
    let message = format!(
        "no such code of length {length} has k = {dimension}; try {}",
        neighbours.join(" or ")
    );
    Err(SpecError::of_parameter("k", message))
}
