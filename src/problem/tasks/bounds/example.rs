//! Builds a code from its source, so that it can be shown and typed.

use crate::algebra::{Element, Field, Matrix, Subfield};
use crate::codes::LinearCode;
use crate::codes::bounds::existence::{CodeSource, Demand, Size};
use crate::codes::bounds::families::{Derived, Family, Parameters, Step};
use crate::problem::inputs::Inputs;
use crate::problem::{Key, Problem};
use crate::working::tables::measures::bounds::Example;

/// A set of places fits one number.
const LONGEST: usize = u128::BITS as usize;
/// Of the code that is cut down to the example.
const LONGEST_START: usize = 300;
const MOST_LISTED: usize = 256;
/// The most codewords whose weights are looked at.
const MOST_WEIGHED: u64 = 1 << 12;

/// `None` if the source gives no code, or one that is too large to write out.
pub fn build(field: &Field, demand: Demand, source: &CodeSource) -> Option<Example> {
    let length = Some(demand.shape.length).filter(|&length| length <= LONGEST)?;
    let (generator, name) = match source {
        CodeSource::Guaranteed => return None,
        CodeSource::Words(words) => {
            let symbol = |row: usize, place: usize| element(field, words[row][place] as usize);
            let words = Matrix::from_fn(words.len(), length, symbol);
            return Some(finish(field, demand, words, false, None));
        }
        CodeSource::Checks(generator) | CodeSource::Columns(generator) => (generator.clone(), None),
        CodeSource::Family(derived) => of_family(field, derived)?,
    };
    let is_whole = (generator.height(), generator.width()) == (demand.dimension(), length);
    let entry = |row: usize, place: usize| generator.rows()[row].get(place).copied();
    let generator = Matrix::from_fn(demand.dimension(), length, |row, place| {
        entry(row, place).unwrap_or_default()
    });
    match demand.size {
        Size::Words(count) if demand.words() < demand.shape.power(demand.dimension()) => {
            let count = Some(count).filter(|&count| count <= MOST_LISTED)?;
            let words = first_codewords(field, &generator, count);
            Some(finish(field, demand, words, false, None))
        }
        _ => {
            let name = name.filter(|_| is_whole);
            Some(finish(field, demand, generator, true, name))
        }
    }
}

fn element(field: &Field, number: usize) -> Element {
    field.element(number as u64).unwrap_or_default()
}

/// Its G before any padding or subcode, and its spec if it has one.
fn of_family(field: &Field, derived: &Derived) -> Option<(Matrix, Option<String>)> {
    let Parameters {
        length,
        dimension,
        distance,
    } = Some(derived.start).filter(|start| start.length <= LONGEST_START)?;
    let q = field.order();
    let over = q_argument(q, ",", "");
    let unnamed = |entry: &dyn Fn(usize, usize) -> Element| {
        Some((Matrix::from_fn(dimension, length, entry), None))
    };
    let mut spec = match derived.family {
        Family::Repetition if dimension == 1 => format!("repetition({length}{over})"),
        Family::Repetition => {
            return unnamed(&|row, place| element(field, (place % dimension == row).into()));
        }
        Family::ReedSolomon => {
            return unnamed(&|row, place| match field.element(place as u64) {
                Some(_) if row == 0 => Element::ONE,
                Some(point) => field.power(point, row as i64),
                None => element(field, (row + 1 == dimension).into()),
            });
        }
        Family::Parity => format!("parity({length}{over})"),
        Family::Hamming(checks) => format!("ham({checks},{q})"),
        Family::Golay if length == 12 => "extend(golay(11))".into(),
        Family::Golay => format!("golay({length})"),
        Family::Simplex => format!("simplex({dimension}{over})"),
        Family::ReedMuller(code) => format!("rm({},{})", code.order, code.variables),
        Family::Bch => format!("bch(n={length},t={})", distance / 2),
    };
    for step in &derived.steps {
        spec = match *step {
            Step::Extend => format!("extend({spec})"),
            Step::Shorten(places) => format!("shorten({spec},{places})"),
            Step::Puncture(places) => {
                format!("{}{spec}{}", "puncture(".repeat(places), ")".repeat(places))
            }
            Step::Pad(_) | Step::Subcode(_) => spec,
        };
    }
    let problem = Problem::new(super::TASK).with(Key::CODE, &spec);
    let code = Inputs::new(&problem).linear_code().ok()?;
    let code = code.written_matrices()?;
    // A cyclic code has its symbols in the field of its zeros.
    let symbol = |row: usize, place: usize| {
        let number = code.alphabet().symbol(code.generator().rows()[row][place]);
        element(field, number.unwrap_or(0) as usize)
    };
    let generator = Matrix::from_fn(code.dimension(), code.length(), symbol);
    Some((generator, Some(spec)))
}

fn q_argument(q: u32, before: &str, after: &str) -> String {
    match q {
        2 => String::new(),
        _ => format!("{before}q={q}{after}"),
    }
}

fn first_codewords(field: &Field, generator: &Matrix, count: usize) -> Matrix {
    LinearCode::from_generator(&Subfield::whole(field), generator).first_codewords(count)
}

/// The places in which each pair of codewords differs, if they are few enough to list.
fn differences(field: &Field, rows: &Matrix, is_linear: bool) -> Option<Vec<u128>> {
    let places = |first: &Vec<Element>, second: &Vec<Element>| {
        let differing = (0..first.len()).filter(|&place| first[place] != second[place]);
        differing.map(|place| 1 << place).sum::<u128>()
    };
    let from_earlier = |words: &[Vec<Element>], index: usize| -> Vec<u128> {
        let earlier = words[..index]
            .iter()
            .take(if is_linear { 1 } else { index });
        earlier.map(|other| places(other, &words[index])).collect()
    };
    let words = match is_linear {
        true => {
            let size = u64::from(field.order()).checked_pow(rows.height() as u32);
            let size = size.filter(|&size| size <= MOST_WEIGHED)?;
            first_codewords(field, rows, size as usize)
        }
        false => rows.clone(),
    };
    let all = (1..words.height()).flat_map(|index| from_earlier(words.rows(), index));
    Some(all.collect())
}

/// Sets the last places to 0 until the distance is no more than was asked.
fn finish(
    field: &Field,
    demand: Demand,
    rows: Matrix,
    is_linear: bool,
    name: Option<String>,
) -> Example {
    let (length, differences) = (rows.width(), differences(field, &rows, is_linear));
    let distance_in = |kept: usize| {
        let weight = |places: &u128| (places << (LONGEST - kept)).count_ones() as usize;
        differences.iter().flatten().map(weight).min()
    };
    let is_exact = |&kept: &usize| distance_in(kept) <= Some(demand.shape.distance);
    let kept = (1..=length).rev().find(is_exact).unwrap_or(length);
    let rows = Matrix::from_fn(rows.height(), length, |row, place| match place < kept {
        true => rows.rows()[row][place],
        false => Element::ZERO,
    });
    let name = name.filter(|_| kept == length);
    Example {
        spec: name.unwrap_or_else(|| written_out(field.order(), &rows, is_linear)),
        distance: distance_in(kept),
        zeroed: length - kept,
        rows,
        is_linear,
    }
}

fn written_out(q: u32, rows: &Matrix, is_linear: bool) -> String {
    let written = |row: &Vec<Element>| {
        let symbols = row.iter().map(|symbol| symbol.integer().to_string());
        symbols
            .collect::<Vec<_>>()
            .join(if q > 10 { " " } else { "" })
    };
    let rows: Vec<String> = rows.rows().iter().map(written).collect();
    match (is_linear, q) {
        (true, _) => format!("linear({}G={})", q_argument(q, "", ","), rows.join("/")),
        (false, 2) => format!("{{{}}}", rows.join(", ")),
        (false, _) => format!("words(q={q},{})", rows.join("/")),
    }
}
