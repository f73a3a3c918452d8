//! The named codes that are given by a matrix.

use std::sync::Arc;

use super::{ChosenCode, Construction, Start};
use crate::algebra::integers::digits;
use crate::algebra::{Element, Matrix, PrimePower, Subfield};
use crate::codes::evaluation::Evaluation;
use crate::codes::reed_muller::ReedMuller;
use crate::codes::{BlockCode, LinearCode, MAX_MATRIX_LENGTH};
use crate::notation::numbers::read_count;
use crate::notation::{Call, Over, ReadError, Source};
use crate::problem::conventions::{read_field_order, read_length};
use crate::problem::inputs::Inputs;
use crate::problem::{InputError, Key};
use crate::working::tables::linear::code::Origin;

/// Its check matrix costs an elimination over a large field.
const MOST_POINTS: usize = 512;

fn blame(error: ReadError) -> InputError {
    Key::Code.blame(error)
}

fn needed<'a>(
    value: Option<Source<'a>>,
    call: &Call,
    example: &str,
) -> Result<Source<'a>, InputError> {
    value.ok_or_else(|| {
        blame(
            call.whole
                .error(format!("a parameter is missing, as in {example}")),
        )
    })
}

fn alphabet(inputs: &mut Inputs, q: Option<Source>) -> Result<Subfield, InputError> {
    let q = q
        .map_or(Ok(PrimePower::TWO), read_field_order)
        .map_err(blame)?;
    Ok(Subfield::whole(&inputs.field(q)?))
}

fn within_limit(length: Option<usize>, call: &Call) -> Result<usize, InputError> {
    let message =
        format!("this needs matrices, and is past their limit of n = {MAX_MATRIX_LENGTH}");
    length
        .filter(|&length| length <= MAX_MATRIX_LENGTH)
        .ok_or_else(|| blame(call.whole.error(message)))
}

fn generated(alphabet: &Subfield, rows: Matrix) -> ChosenCode {
    let code = Arc::new(LinearCode::from_generator(alphabet, &rows));
    ChosenCode::new(
        BlockCode::Linear(code),
        Start::Matrix(Origin::Generator(rows)),
    )
}

fn checked(alphabet: &Subfield, rows: Matrix) -> ChosenCode {
    let code = Arc::new(LinearCode::from_check(alphabet, &rows));
    ChosenCode::new(BlockCode::Linear(code), Start::Matrix(Origin::Check(rows)))
}

/// `repetition` has a row of ones for G, and `parity` has it for H.
pub(super) fn of_ones(
    inputs: &mut Inputs,
    call: &Call,
    is_check: bool,
) -> Result<ChosenCode, InputError> {
    let [length, q] = call.named(["n", "q"], 1).map_err(blame)?;
    let length = read_length(needed(length, call, "parity(5)")?).map_err(blame)?;
    let ones = Matrix::from_fn(1, within_limit(Some(length), call)?, |_, _| Element::ONE);
    let build = if is_check { checked } else { generated };
    Ok(build(&alphabet(inputs, q)?, ones))
}

/// `simplex` has for the columns of G, and `hamming` for those of H, each vector that starts with 1.
pub(super) fn of_points(
    inputs: &mut Inputs,
    call: &Call,
    is_check: bool,
) -> Result<ChosenCode, InputError> {
    let [rank, q] = call.named(["m", "q"], 1).map_err(blame)?;
    let source = needed(rank, call, "simplex(3) or hamming(2,q=3)")?;
    let rank = u32::try_from(read_count(source).map_err(blame)?).unwrap_or(u32::MAX);
    if rank < 2 {
        return Err(blame(source.error("m is at least 2")));
    }
    let alphabet = alphabet(inputs, q)?;
    let q = alphabet.order();
    let length = within_limit(
        q.checked_pow(rank)
            .map(|size| ((size - 1) / (q - 1)) as usize),
        call,
    )?;
    let numbers = (0..rank).flat_map(|place| q.pow(place)..2 * q.pow(place));
    let columns: Vec<Vec<u32>> = numbers
        .map(|number| digits(number, q, rank).collect())
        .collect();
    let rows = Matrix::from_fn(rank as usize, length, |row, column| {
        alphabet
            .element(columns[column][rank as usize - 1 - row].into())
            .unwrap_or_default()
    });
    let build = if is_check { checked } else { generated };
    Ok(build(&alphabet, rows))
}

pub(super) fn reed_muller(inputs: &mut Inputs, call: &Call) -> Result<ChosenCode, InputError> {
    let [order, variables] = call.named(["r", "m"], 2).map_err(blame)?;
    let read = |value| read_count(needed(value, call, "rm(1,3)")?).map_err(blame);
    let (order, variables) = (read(order)?, read(variables)?);
    within_limit(
        u32::try_from(variables)
            .ok()
            .and_then(|m| 1_usize.checked_shl(m)),
        call,
    )?;
    if order > variables || variables == 0 {
        return Err(blame(
            call.whole
                .error("rm(r,m) needs m ≥ 1 and r ≤ m; the degree r comes first"),
        ));
    }
    let code = ReedMuller { order, variables };
    Ok(ChosenCode {
        construction: Some(Construction::ReedMuller(code)),
        ..generated(&alphabet(inputs, None)?, code.generator())
    })
}

pub(super) fn evaluation(inputs: &mut Inputs, call: &Call) -> Result<ChosenCode, InputError> {
    const EXAMPLE: &str = "grs(q=7,k=3,points=0 1 2 3 4 5 6)";
    let [q, dimension, points, multipliers] = call
        .named(["q", "k", "points", "multipliers"], 0)
        .map_err(blame)?;
    let alphabet = alphabet(inputs, Some(needed(q, call, EXAMPLE)?))?;
    let reader = inputs.reader(&alphabet, Over::Alphabet);
    let source = needed(points, call, EXAMPLE)?;
    let points = reader.list(source).map_err(blame)?;
    if points.len() > MOST_POINTS {
        return Err(blame(
            source.error(format!("this is past the limit of {MOST_POINTS} points")),
        ));
    }
    if let Some(index) = (1..points.len()).find(|&index| points[..index].contains(&points[index])) {
        return Err(blame(source.error(format!(
            "the points must be distinct, but number {} repeats one",
            index + 1
        ))));
    }
    let typed = needed(dimension, call, EXAMPLE)?;
    let dimension = read_count(typed).map_err(blame)?;
    if !(1..=points.len()).contains(&dimension) {
        return Err(blame(typed.error(format!(
            "k runs from 1 to the number of points, {}",
            points.len()
        ))));
    }
    let read = |source: Source| match reader.list(source)? {
        list if list.len() == points.len() && !list.contains(&Element::ZERO) => Ok(list),
        _ => Err(source.error(format!("give {} multipliers, none of them 0", points.len()))),
    };
    let code = Evaluation {
        multipliers: multipliers
            .map_or(Ok(vec![Element::ONE; points.len()]), read)
            .map_err(blame)?,
        field: alphabet.field().clone(),
        points,
        dimension,
    };
    let chosen = generated(&alphabet, code.generator());
    Ok(ChosenCode {
        construction: Some(Construction::Evaluation(Arc::new(code))),
        reading: Some(inputs.reading),
        ..chosen
    })
}
