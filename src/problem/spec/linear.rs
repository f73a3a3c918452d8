//! `linear(G=…)` and `linear(H=…)`: a code from a matrix.

use std::sync::Arc;

use super::{ChosenCode, Fault, Start};
use crate::algebra::{Matrix, PrimePower, Subfield};
use crate::codes::{BlockCode, LinearCode, MAX_MATRIX_LENGTH};
use crate::notation::{Call, Order, Over, ReadError, Reader, Source, Style};
use crate::problem::conventions::read_field_order;
use crate::problem::inputs::Inputs;
use crate::working::Value;
use crate::working::tables::linear::code::Origin;

pub(super) fn read(inputs: &mut Inputs, call: &Call) -> Result<ChosenCode, Fault> {
    let [generator, check, q] = call.named(["G", "H", "q"], 0)?;
    let q = q.map_or(Ok(PrimePower::TWO), read_field_order)?;
    let alphabet = Subfield::whole(&inputs.field(q)?);
    let style = Style {
        order: Order::Low,
        ..inputs.reading
    };
    let reader = Reader::new(&alphabet, Over::Alphabet, style);
    let (letter, source, build): (_, _, fn(_, _) -> _) = match (generator, check) {
        (Some(source), None) => ("G", source, of_generator),
        (None, Some(source)) => ("H", source, of_check),
        _ => {
            let message = "give one of G and H, as in linear(H=110100/101010/011001)";
            return Err(call.whole.error(message).into());
        }
    };
    let rows = read_matrix(&reader, source)?;
    Ok(ChosenCode {
        given_matrix: Some((letter, Value::Matrix(rows.clone().into(), Over::Alphabet))),
        reading: Some(inputs.reading),
        ..build(&alphabet, rows)
    })
}

pub(super) fn of_generator(alphabet: &Subfield, rows: Matrix) -> ChosenCode {
    let code = Arc::new(LinearCode::from_generator(alphabet, &rows));
    ChosenCode::new(
        BlockCode::Linear(code),
        Start::Matrix(Origin::Generator(rows)),
    )
}

pub(super) fn of_check(alphabet: &Subfield, rows: Matrix) -> ChosenCode {
    let code = Arc::new(LinearCode::from_check(alphabet, &rows));
    ChosenCode::new(BlockCode::Linear(code), Start::Matrix(Origin::Check(rows)))
}

fn read_matrix(reader: &Reader, source: Source) -> Result<Matrix, ReadError> {
    let sources = source.pieces(|c| "/;[]\n".contains(c));
    let sources: Vec<Source> = sources
        .iter()
        .map(|row| row.trim_matches(|c| c == ',' || c == ' '))
        .filter(|row| !row.text.is_empty())
        .collect();
    let first = sources
        .first()
        .ok_or_else(|| source.error("the matrix has no rows"))?;
    let width = reader.length_of(*first);
    if width.max(sources.len()) > MAX_MATRIX_LENGTH {
        return Err(source.error(format!(
            "this is past the limit of {MAX_MATRIX_LENGTH} rows and columns"
        )));
    }
    let mut rows = Vec::new();
    for row in sources {
        let word = reader.word(row, width.max(1))?;
        if !word.erasures.is_empty() {
            return Err(row.error("a matrix cannot have erasures"));
        }
        rows.push(word.symbols);
    }
    Ok(Matrix::from_fn(rows.len(), width.max(1), |row, column| {
        rows[row].coefficient(column)
    }))
}
