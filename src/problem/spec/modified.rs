//! `extend`, `puncture`, `shorten` and `dual`: one code from another.

use std::sync::Arc;

use super::by_zeros::describe;
use super::{ChosenCode, Family, Fault, Start};
use crate::codes::{BlockCode, Code, CodeError, MAX_MATRIX_LENGTH, PolynomialCode, Zeros};
use crate::notation::numbers::read_count;
use crate::notation::{Call, Order};
use crate::problem::inputs::Inputs;
use crate::working::tables::linear::code::{Modification, Origin};

pub(super) fn read(inputs: &mut Inputs, call: &Call, depth: usize) -> Result<ChosenCode, Fault> {
    let name = call.name.text.to_lowercase();
    let fault = |message: String| Fault::from(call.whole.error(message));
    let (inner, modification) = match (name.as_str(), &call.arguments[..]) {
        ("extend", [inner]) => (inner, Modification::Extend),
        ("puncture", [inner]) => (inner, Modification::Puncture),
        ("dual", [inner]) => (inner, Modification::Dual),
        ("shorten", [inner, places]) => {
            let places = read_count(places.value)?;
            (inner, Modification::Shorten(places))
        }
        ("shorten", _) => {
            return Err(fault(
                "shorten takes a code and a number of places, as in shorten(bch(15,7),3)".into(),
            ));
        }
        _ => {
            return Err(fault(format!(
                "{name} takes one code, as in {name}(hamming(3))"
            )));
        }
    };
    let inner = ChosenCode::nested(inputs, inner.value, depth + 1)?;
    let (length, dimension) = (inner.block.length(), inner.block.dimension());
    let spec = match modification {
        Modification::Shorten(places @ 1..) if places >= dimension => {
            return Err(fault(format!(
                "k = {dimension}, so fewer places than that can be left out"
            )));
        }
        Modification::Puncture if length == 1 => {
            return Err(fault("a code of length 1 has no place to spare".into()));
        }
        Modification::Shorten(places) => format!("shorten({},{places})", inner.spec),
        _ => format!("{name}({})", inner.spec),
    };
    let chosen = match as_polynomials(&inner, modification) {
        Some(chosen) => chosen.map_err(|error| fault(describe(error, length)))?,
        None => {
            let too_long = || {
                fault(format!(
                    "this needs matrices, and is past their limit of n = {MAX_MATRIX_LENGTH}"
                ))
            };
            ChosenCode {
                reading: Some(inputs.reading),
                ..as_matrices(&inner.block, modification, inputs.reading.order)
                    .ok_or_else(too_long)?
            }
        }
    };
    Ok(ChosenCode {
        spec,
        given_matrix: inner.given_matrix,
        ..chosen
    })
}

/// `None` unless the result is a polynomial code too.
fn as_polynomials(
    inner: &ChosenCode,
    modification: Modification,
) -> Option<Result<ChosenCode, CodeError>> {
    let code = inner.block.polynomial()?;
    let (alphabet, length) = (code.alphabet().clone(), code.length());
    let with_zeros = |code: Result<Code, _>| code.map(|code| BlockCode::WithZeros(Arc::new(code)));
    let without =
        |code: Result<PolynomialCode, _>| code.map(|code| BlockCode::Polynomial(Arc::new(code)));
    let block = match (modification, inner.with_zeros()) {
        (Modification::Shorten(places), Some(old)) => with_zeros(Code::new(
            alphabet,
            length - places,
            old.beta(),
            old.zeros().clone(),
            old.run(),
        )),
        (Modification::Shorten(places), None) => without(PolynomialCode::new(
            alphabet,
            length - places,
            code.generator(),
        )),
        (Modification::Dual, Some(old)) if old.shortening() == 0 => {
            let others = (0..length).filter(|&j| !old.zeros().contains(j));
            let zeros = Zeros::new(old.zeros().all_cosets().clone(), others.map(|j| length - j));
            let run = zeros.longest_run();
            with_zeros(Code::new(alphabet, length, old.beta(), zeros, run))
        }
        (Modification::Dual, _) => without(PolynomialCode::new(
            alphabet,
            length,
            &code.dual_generator()?,
        )),
        _ => return None,
    };
    Some(block.map(|block| {
        let mut chosen = ChosenCode {
            block,
            dimension_given: false,
            construction: None,
            member: None,
            decoders: Default::default(),
            ..inner.clone()
        };
        if modification == Modification::Dual {
            chosen.family = Family::Cyclic;
            chosen.start = if chosen.with_zeros().is_some() {
                Start::Zeros
            } else {
                Start::Generator
            };
        }
        chosen
    }))
}

/// The coordinates of a polynomial code are taken as they are displayed.
fn as_matrices(inner: &BlockCode, modification: Modification, order: Order) -> Option<ChosenCode> {
    let mut old = inner.linear()?;
    if inner.polynomial().is_some() && order == Order::High {
        old = Arc::new(old.reversed());
    }
    let code = match modification {
        Modification::Extend => old.extended(),
        Modification::Puncture => old.punctured(),
        Modification::Shorten(places) => {
            (0..places).fold((*old).clone(), |code, _| code.shortened())
        }
        Modification::Dual => old.dual(),
    };
    let start = Start::Matrix(Origin::Modified(modification, old));
    Some(ChosenCode::new(BlockCode::Linear(Arc::new(code)), start))
}
