//! `cyclic(n, g)` and `qr(n)`: a polynomial code from its generator.

use std::sync::Arc;

use super::by_zeros::describe;
use super::{ChosenCode, Construction, Fault, Member, Start};
use crate::algebra::{Cosets, Element, Polynomial, PrimePower, Subfield, primes};
use crate::codes::residues::{Residues, squares};
use crate::codes::{BlockCode, Code, PolynomialCode, Zeros};
use crate::notation::{Call, Over, ReadError, Source};
use crate::problem::conventions::{extension, read_field_order, read_length, splitting_degree};
use crate::problem::inputs::Inputs;
use crate::working::text;

/// The most products that finding the zeros may take.
const MOST_WORK: usize = 1 << 28;
/// Its generator costs a greatest common divisor, which is quadratic in n.
const LONGEST_RESIDUE_CODE: usize = 8191;

pub(super) fn read(inputs: &mut Inputs, call: &Call) -> Result<ChosenCode, Fault> {
    let [length, generator, q] = call.named(["n", "g", "q"], 1)?;
    let missing = || {
        call.whole
            .error("the length is missing, as in cyclic(n=7,g=x^3+x+1)")
    };
    let length = read_length(length.ok_or_else(missing)?)?;
    let q = q.map_or(Ok(PrimePower::TWO), read_field_order)?;
    let source = generator.unwrap_or(call.whole);

    // In the splitting field if there is one within the limit, and else, or if `a` means the
    // alphabet's own primitive element, in GF(q) alone.
    let splitting = splitting_degree(length, q)
        .ok()
        .and_then(|degree| extension(q, degree));
    let mut read_in = |size| {
        let alphabet = inputs.alphabet_by_either_modulus(q, size)?;
        Ok((read_generator(inputs, &alphabet, source)?, alphabet))
    };
    let (generator, alphabet) = match splitting {
        Some(size) => read_in(size).or_else(|error: Fault| read_in(q).map_err(|_| error))?,
        None => read_in(q)?,
    };
    if generator.leading() != Element::ONE {
        inputs.remarks.push(text!(
            "$g$ was divided by its leading coefficient, as a generator is monic."
        ));
    }
    let code = PolynomialCode::new(alphabet, length, &generator);
    let code = code.map_err(|error| source.error(describe(error, length)))?;
    Ok(ChosenCode {
        reading: Some(inputs.reading),
        ..ChosenCode::new(with_zeros_if_known(code), Start::Generator)
    })
}

pub(super) fn quadratic_residues(inputs: &mut Inputs, call: &Call) -> Result<ChosenCode, Fault> {
    let [length, q] = call.named(["n", "q"], 1)?;
    let source = length.ok_or_else(|| call.whole.error("the length is missing, as in qr(47)"))?;
    let length = read_length(source)?;
    let q = q.map_or(Ok(PrimePower::TWO), read_field_order)?;
    if length > LONGEST_RESIDUE_CODE {
        let message = format!("this is past the limit of {LONGEST_RESIDUE_CODE} for qr");
        return Err(source.error(message).into());
    }
    let fits = |&n: &usize| {
        let is_prime = n > 2 && primes::factors(n as u64) == [n as u64];
        is_prime && squares(n).contains(&(q.value() as usize % n))
    };
    let unfit = || {
        let near = [(0..length).rev().find(fits), (length..).find(fits)];
        let near: Vec<String> = near.iter().flatten().map(usize::to_string).collect();
        source.error(format!(
            "n must be an odd prime modulo which q = {} is a square; try {}",
            q.value(),
            near.join(" or ")
        ))
    };
    if !fits(&length) {
        return Err(unfit().into());
    }
    let splitting = splitting_degree(length, q)
        .ok()
        .and_then(|degree| extension(q, degree));
    let size = splitting.filter(|size| size.value() <= inputs.largest_field);
    let alphabet = inputs.alphabet_by_either_modulus(q, size.unwrap_or(q))?;
    let residues = Residues::new(length, &alphabet).ok_or_else(unfit)?;
    let code = PolynomialCode::new(alphabet, length, &residues.generator);
    let code = code.map_err(|error| source.error(describe(error, length)))?;
    let member = Member::new("qr", "QR").with("n", length);
    Ok(ChosenCode {
        member: Some(member.with("q", q.value() as usize)),
        construction: Some(Construction::Residues(Arc::new(residues))),
        ..ChosenCode::new(with_zeros_if_known(code), Start::Generator)
    })
}

fn read_generator(
    inputs: &Inputs,
    alphabet: &Subfield,
    source: Source,
) -> Result<Polynomial, ReadError> {
    let generator = inputs
        .reader(alphabet, Over::Alphabet)
        .polynomial_in_any_form(source)?;
    if generator.is_zero() {
        return Err(source.error("a generator cannot be 0; for the zero code write x^n-1"));
    }
    Ok(generator)
}

fn with_zeros_if_known(code: PolynomialCode) -> BlockCode {
    let (field, length) = (code.field(), code.length());
    let is_split = field.units().is_multiple_of(length) && length * code.redundancy() <= MOST_WORK;
    let with_zeros = || {
        let cosets = Arc::new(Cosets::new(length, code.alphabet().order()).filter(|_| is_split)?);
        let beta = field.alpha_power((field.units() / length) as i64);
        let is_zero = |&j: &usize| {
            code.generator()
                .evaluate(field.power(beta, j as i64), field)
                .is_zero()
        };
        let zeros = Zeros::new(
            cosets.clone(),
            cosets.iter().map(|coset| coset.leader()).filter(is_zero),
        );
        let run = Some(zeros.longest_run()).filter(|_| zeros.count() == code.redundancy())?;
        Code::new(code.alphabet().clone(), length, beta, zeros, run).ok()
    };
    match with_zeros() {
        Some(code) => BlockCode::WithZeros(Arc::new(code)),
        None => BlockCode::Polynomial(Arc::new(code)),
    }
}
