//! Encoding in a code that is made of shorter ones, a word of a part at a time.

use super::code::{encoded, message_exhibit};
use super::combination::{exhibits, idea};
use super::complement::Sought;
use super::{combination as sum_of_rows, reduction, word};
use crate::algebra::{Element, Matrix, Polynomial};
use crate::codes::LinearCode;
use crate::codes::combination::{Combination, Combiner};
use crate::working::{Column, Exhibit, Listed, Part, Role, Stage, Text, Value, Why, Working, text};

/// One message for one part.
struct Piece {
    label: Text,
    reason: Text,
    part: usize,
    symbols: Vec<Element>,
}

pub fn working(combination: &Combination, code: &LinearCode, message: &Polynomial) -> Working {
    let (symbols, codeword) = (message.padded(code.dimension()), code.encode(message));
    let width = combination.parts[0].dimension();
    let given = message_exhibit(message, code.dimension());
    let in_turn = |noun: &'static str| -> Vec<Piece> {
        let piece = |(index, symbols): (usize, &[Element])| Piece {
            label: text!("{} {}", noun, index + 1),
            reason: text!(
                "Take the {} block of length {} from the message, and encode it in $C₁$.",
                if index == 0 { "first" } else { "next" },
                width
            ),
            part: 0,
            symbols: symbols.to_vec(),
        };
        symbols.chunks(width).enumerate().map(piece).collect()
    };
    let (mut stages, remark) = match combination.method {
        Combiner::Product => {
            let rows = in_turn("row");
            let columns = columns(combination, &rows);
            (
                vec![stage("rows", "Rows", combination, rows, given), columns],
                text!("Set the encoded columns side by side, and read the grid a row at a time."),
            )
        }
        Combiner::Interleaving(_) => (
            vec![stage("words", "Words", combination, in_turn("word"), given)],
            text!("Send the first symbol of each word, then the second of each, and so on."),
        ),
        Combiner::Plotkin => {
            let (first, second) = symbols.split_at(width);
            let pieces = [("u", "start", first), ("v", "rest", second)]
                .into_iter()
                .enumerate();
            let piece = |(part, (name, share, symbols)): (usize, (&str, &str, &[Element]))| Piece {
                label: text!("${}$", name),
                reason: text!(
                    "The {} of the message, of length {}, is encoded as ${}$.",
                    share,
                    symbols.len(),
                    name
                ),
                part,
                symbols: symbols.to_vec(),
            };
            (
                vec![stage(
                    "words",
                    "u and v",
                    combination,
                    pieces.map(piece).collect(),
                    given,
                )],
                text!(
                    "Write $u$, and after it the sum $u + v = {}$.",
                    word(&codeword.padded(code.length())[code.length() / 2..])
                ),
            )
        }
    };
    let mut answer = encoded(
        Value::word(codeword.clone(), code.length()),
        remark,
        idea(combination.method),
        super::code::encoding_slips(code, message),
    );
    answer
        .exhibits
        .extend(super::grid::exhibit("c", combination, &codeword));
    stages.push(answer);
    Working::new(stages)
}

/// Each column of the encoded rows, encoded in the second code.
fn columns(combination: &Combination, rows: &[Piece]) -> Stage {
    let first = &combination.parts[0];
    let encode = |piece: &Piece| first.encode(&Polynomial::new(piece.symbols.clone()));
    let rows: Vec<Polynomial> = rows.iter().map(encode).collect();
    let grid = Matrix::from_fn(rows.len(), first.length(), |row, column| {
        rows[row].coefficient(column)
    });
    let piece = |(index, symbols): (usize, &Vec<Element>)| Piece {
        label: text!("column {}", index + 1),
        reason: text!(
            "Read column {} of the encoded rows downwards, and encode it in $C₂$.",
            index + 1
        ),
        part: 1,
        symbols: symbols.clone(),
    };
    let pieces = grid
        .transposed()
        .rows()
        .iter()
        .enumerate()
        .map(piece)
        .collect();
    let given = Exhibit::new(Role::new("encoded rows"), "rows", reduction::symbols(&grid));
    stage("columns", "Columns", combination, pieces, given)
}

/// `given` holds the symbols of the pieces.
fn stage(
    name: &'static str,
    title: &'static str,
    combination: &Combination,
    pieces: Vec<Piece>,
    given: Exhibit,
) -> Stage {
    let (mut table, generators) = (Listed::default(), exhibits(combination, Sought::Generator));
    for piece in &pieces {
        let (part, message) = (
            &combination.parts[piece.part],
            Polynomial::new(piece.symbols.clone()),
        );
        let codeword = Value::word(part.encode(&message), part.length());
        let row = |index| {
            let source = generators[piece.part].symbol.part(Part::Row(index));
            (word(&part.generator().rows()[index]), source)
        };
        let why = Why::default()
            .remark(piece.reason.clone())
            .using(given.symbol);
        let why = match message.is_zero() {
            true => why.remark(text!("The zero message has the zero codeword.")),
            false => why.cell("codeword", "", sum_of_rows(&message, row)),
        };
        table.row(
            vec![piece.label.clone().into(), word(&piece.symbols), codeword],
            why,
        );
    }
    let columns = vec![
        Column::new("label", ""),
        Column::new("message", "symbols"),
        Column::new("codeword", "encoded"),
    ];
    let mut stage = Stage::new(name, title, columns, table).using(given);
    let is_used = |(index, _): &(usize, Exhibit)| pieces.iter().any(|piece| piece.part == *index);
    stage.exhibits.extend(
        generators
            .into_iter()
            .enumerate()
            .filter(is_used)
            .map(|(_, used)| used),
    );
    stage.with_idea(idea(combination.method))
}
