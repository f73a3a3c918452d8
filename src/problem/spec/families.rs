//! The named series of codes, most of which are given by a matrix.

use std::sync::Arc;

use super::recipe::Recipe;
use super::{ChosenCode, Construction, Fault, Member, linear};
use crate::algebra::{Element, Matrix, PrimePower, Subfield};
use crate::codes::evaluation::Evaluation;
use crate::codes::reed_muller::ReedMuller;
use crate::codes::{MAX_MATRIX_LENGTH, hamming};
use crate::notation::numbers::read_count;
use crate::notation::{Call, Over, ReadError, Source};
use crate::problem::conventions::{read_field_order, read_length};
use crate::problem::inputs::Inputs;

/// Its check matrix costs an elimination over a large field.
const MOST_POINTS: usize = 512;

type Outcome = Result<ChosenCode, Fault>;

pub(super) fn repetition(inputs: &mut Inputs, call: &Call) -> Outcome {
    let (alphabet, ones, member) = ones(inputs, call, Member::new("repetition", "repetition"))?;
    Ok(generated(&alphabet, ones, member))
}

pub(super) fn parity(inputs: &mut Inputs, call: &Call) -> Outcome {
    let (alphabet, ones, member) = ones(inputs, call, Member::new("parity", "parity"))?;
    Ok(checked(&alphabet, ones, member))
}

pub(super) fn simplex(inputs: &mut Inputs, call: &Call) -> Outcome {
    let (alphabet, points, member) = points(inputs, call, Member::new("simplex", "simplex"))?;
    Ok(generated(&alphabet, points, member))
}

pub(super) fn hamming(inputs: &mut Inputs, call: &Call) -> Outcome {
    let (alphabet, points, member) = points(inputs, call, Member::new("hamming", "Hamming"))?;
    Ok(checked(&alphabet, points, member))
}

/// It is a BCH code, and has all that such a code has.
pub(super) fn binary_hamming(inputs: &mut Inputs, call: &Call) -> Outcome {
    let mut chosen = Recipe::hamming(call)?.build(inputs)?;
    let checks = chosen.block.length() - chosen.block.dimension();
    chosen.member = Some(
        Member::new("hamming", "Hamming")
            .with("m", checks)
            .with("q", 2),
    );
    Ok(chosen)
}

pub(super) fn reed_muller(inputs: &mut Inputs, call: &Call) -> Outcome {
    let [order, variables] = call.named(["r", "m"], 2)?;
    let read = |value| read_count(needed(value, call, "rm(1,3)")?);
    let (order, variables) = (read(order)?, read(variables)?);
    let bits = u32::try_from(variables).ok();
    within_limit(bits.and_then(|bits| 1_usize.checked_shl(bits)), call)?;
    if order > variables || variables == 0 {
        let message = "rm(r,m) needs m ≥ 1 and r ≤ m; the degree r comes first";
        return Err(call.whole.error(message).into());
    }
    let code = ReedMuller { order, variables };
    let member = Member::new("rm", format!("RM({order},{variables})"))
        .with("r", order)
        .with("m", variables);
    let alphabet = alphabet(inputs, None)?;
    Ok(ChosenCode {
        construction: Some(Construction::ReedMuller(code)),
        ..generated(&alphabet, code.generator(), member)
    })
}

pub(super) fn evaluation(inputs: &mut Inputs, call: &Call) -> Outcome {
    const EXAMPLE: &str = "grs(q=7,k=3,points=0 1 2 3 4 5 6)";
    const KEYS: [&str; 4] = ["k", "q", "points", "multipliers"];
    let typed @ [dimension, q, points, multipliers] = call.named(KEYS, 0)?;
    let alphabet = alphabet(inputs, Some(needed(q, call, EXAMPLE)?))?;
    let reader = inputs.reader(&alphabet, Over::Alphabet);

    let source = needed(points, call, EXAMPLE)?;
    let points = reader.list(source)?;
    check_points(&points).map_err(|message| source.error(message))?;
    let length = points.len();

    let source = needed(dimension, call, EXAMPLE)?;
    let dimension = read_count(source)?;
    if !(1..=length).contains(&dimension) {
        let message = format!("k runs from 1 to the number of points, {length}");
        return Err(source.error(message).into());
    }

    let read_multipliers = |source: Source| match reader.list(source)? {
        list if list.len() == length && !list.contains(&Element::ZERO) => Ok(list),
        _ => Err(source.error(format!("give {length} multipliers, none of them 0"))),
    };
    let code = Evaluation {
        multipliers: multipliers.map_or(Ok(vec![Element::ONE; length]), read_multipliers)?,
        field: alphabet.field().clone(),
        points,
        dimension,
    };
    let argument = |(key, value): (&str, Option<Source>)| Some(format!("{key}={}", value?.text));
    let member = Member {
        fixed: KEYS
            .into_iter()
            .zip(typed)
            .skip(1)
            .filter_map(argument)
            .collect(),
        ..Member::new("grs", "GRS").with("k", dimension)
    };
    let chosen = generated(&alphabet, code.generator(), member);
    Ok(ChosenCode {
        construction: Some(Construction::Evaluation(Arc::new(code))),
        dimension_given: true,
        reading: Some(inputs.reading),
        ..chosen
    })
}

fn check_points(points: &[Element]) -> Result<(), String> {
    if points.len() > MOST_POINTS {
        return Err(format!("this is past the limit of {MOST_POINTS} points"));
    }
    match (1..points.len()).find(|&index| points[..index].contains(&points[index])) {
        Some(index) => Err(format!(
            "the points must be distinct, but number {} repeats one",
            index + 1
        )),
        None => Ok(()),
    }
}

/// A row of ones.
fn ones(
    inputs: &mut Inputs,
    call: &Call,
    member: Member,
) -> Result<(Subfield, Matrix, Member), Fault> {
    let [length, q] = call.named(["n", "q"], 1)?;
    let length = read_length(needed(length, call, &format!("{}(5)", member.series))?)?;
    let ones = Matrix::from_fn(1, within_limit(Some(length), call)?, |_, _| Element::ONE);
    let alphabet = alphabet(inputs, q)?;
    let member = member
        .with("n", length)
        .with("q", alphabet.order() as usize);
    Ok((alphabet, ones, member))
}

/// A column for each line through 0.
fn points(
    inputs: &mut Inputs,
    call: &Call,
    member: Member,
) -> Result<(Subfield, Matrix, Member), Fault> {
    let [rank, q] = call.named(["m", "q"], 1)?;
    let source = needed(rank, call, &format!("{}(2,q=3)", member.series))?;
    let rank = read_count(source)?;
    if rank < 2 {
        return Err(source.error("m is at least 2").into());
    }
    let alphabet = alphabet(inputs, q)?;
    within_limit(hamming::length(alphabet.order(), rank), call)?;
    let member = member.with("m", rank).with("q", alphabet.order() as usize);
    let points = hamming::check_matrix(&alphabet, rank);
    Ok((alphabet, points, member))
}

fn needed<'a>(
    value: Option<Source<'a>>,
    call: &Call,
    example: &str,
) -> Result<Source<'a>, ReadError> {
    let message = format!("a parameter is missing, as in {example}");
    value.ok_or_else(|| call.whole.error(message))
}

fn alphabet(inputs: &mut Inputs, q: Option<Source>) -> Result<Subfield, Fault> {
    let q = q.map_or(Ok(PrimePower::TWO), read_field_order)?;
    Ok(Subfield::whole(&inputs.field(q)?))
}

fn within_limit(length: Option<usize>, call: &Call) -> Result<usize, ReadError> {
    let message =
        format!("this needs matrices, and is past their limit of n = {MAX_MATRIX_LENGTH}");
    length
        .filter(|&length| length <= MAX_MATRIX_LENGTH)
        .ok_or_else(|| call.whole.error(message))
}

fn generated(alphabet: &Subfield, rows: Matrix, member: Member) -> ChosenCode {
    ChosenCode {
        member: Some(member),
        ..linear::of_generator(alphabet, rows)
    }
}

fn checked(alphabet: &Subfield, rows: Matrix, member: Member) -> ChosenCode {
    ChosenCode {
        member: Some(member),
        ..linear::of_check(alphabet, rows)
    }
}
