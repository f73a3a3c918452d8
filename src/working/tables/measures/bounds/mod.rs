//! Each bound by name and with its arithmetic, and then a code that reaches the lower one.

mod answer;
mod construction;
mod guarantees;
mod limits;
mod slips;

use num_bigint::BigUint;
pub use slips::sphere_slips;

use crate::algebra::Matrix;
use crate::codes::bounds::existence::{CodeSource, Demand, Existence, Findings, Refutation, Size};
use crate::codes::bounds::{Shape, greatest_exponent};
use crate::notation::{subscript, superscript};
use crate::working::tables::fields::alphabet_size;
use crate::working::tables::over_alphabet;
use crate::working::{Column, Exhibit, Expression, Role, Stage, Text, Value, Why, Working, text};

/// A number with more bits than this is not written out.
const MOST_BITS: u64 = 64;

/// A code that has been built.
#[derive(Clone, Debug)]
pub struct Example {
    /// G if it is linear, and else its words.
    pub rows: Matrix,
    pub is_linear: bool,
    /// How many of its last places were set to 0, to bring its distance down to that asked.
    pub zeroed: usize,
    /// As measured, if it has few enough words.
    pub distance: Option<usize>,
    pub spec: String,
}

pub fn working(findings: &Findings, example: Option<&Example>) -> Working {
    let mut stages = match findings {
        Findings::Size(largest) => {
            let shape = largest.best().0.shape;
            let refuted = largest.linear.refuted;
            let searched = refuted.filter(|(_, how)| *how == Refutation::Search);
            vec![
                limits::on_size(shape, None, largest.refuted_by_search()),
                limits::on_dimension(shape, None, searched.map(|(demand, _)| demand)),
                guarantees::stage(shape),
            ]
        }
        Findings::Length(frontier) | Findings::Distance(frontier) => match frontier.refuted {
            Some((demand, how)) => trial(demand, Some(how)),
            None => Vec::new(),
        },
        Findings::Existence(demand, Existence::Impossible(how)) => trial(*demand, Some(*how)),
        Findings::Existence(demand, _) => trial(*demand, None),
    };
    let mut build = |demand: Demand, source: &CodeSource, example| match source {
        CodeSource::Guaranteed if matches!(findings, Findings::Size(_)) => {}
        CodeSource::Guaranteed => stages.push(guarantees::stage(demand.shape)),
        _ => stages.push(construction::stage(demand, source, example)),
    };
    if let Some((demand, source)) = findings.met() {
        build(demand, source, example);
    }
    stages.push(answer::stage(findings, example));
    Working::new(stages)
}

/// Holds a code that is asked for against the upper bounds.
fn trial(demand: Demand, refutation: Option<Refutation>) -> Vec<Stage> {
    let searched = (refutation == Some(Refutation::Search)).then_some(demand);
    let shape = demand.shape;
    let mut stages = match demand.size {
        Size::Words(_) => vec![limits::on_size(shape, Some(demand), searched)],
        Size::Dimension(_) => vec![
            limits::on_size(shape, Some(demand), None),
            limits::on_dimension(shape, Some(demand), searched),
        ],
    };
    stages[0].givens.push(match demand.size {
        Size::Words(_) => text!("Can there be a {}?", named(demand)),
        Size::Dimension(k) => text!(
            "Can there be a {}? It would have $M = {}$ words.",
            named(demand),
            power_and_value(shape, k)
        ),
    });
    stages
}

/// "A₂(7,3)".
pub fn greatest_size(shape: Shape) -> String {
    format!(
        "A{}({},{})",
        subscript(shape.q),
        shape.length,
        shape.distance
    )
}

/// "binary linear code" or "code over GF(5)".
pub fn kind_of_code(q: u32, is_linear: bool) -> String {
    over_alphabet(q, if is_linear { "linear code" } else { "code" })
}

/// "binary [7,4,3] code" or "ternary (5,6,4) code".
pub fn named(demand: Demand) -> String {
    let (n, d) = (demand.shape.length, demand.shape.distance);
    let noun = match demand.size {
        Size::Dimension(k) => format!("[{n},{k},{d}] code"),
        Size::Words(words) => format!("({n},{words},{d}) code"),
    };
    over_alphabet(demand.shape.q, &noun)
}

fn power(shape: Shape, exponent: usize) -> String {
    format!("{}{}", shape.q, superscript(exponent))
}

/// "2⁴ = 16", or the power alone if its value is long.
fn power_and_value(shape: Shape, exponent: usize) -> String {
    match shape.power(exponent) {
        value if value.bits() <= MOST_BITS => format!("{} = {value}", power(shape, exponent)),
        _ => power(shape, exponent),
    }
}

/// In full if it is short, and else as a power of q or by its first digits.
fn number(shape: Shape, count: &BigUint) -> Value {
    if count.bits() <= MOST_BITS {
        return Value::count(count.clone());
    }
    let exponent = greatest_exponent(shape.q, count);
    if shape.power(exponent) == *count {
        return text!("${}$", power(shape, exponent)).into();
    }
    let digits = count.to_string();
    let decades = superscript(digits.len() - 1);
    text!("${}.{}…×10{}$", &digits[..1], &digits[1..4], decades).into()
}

/// The sum of some terms: term by term if they are few and short, and else its value.
fn terms_or_total(shape: Shape, terms: &[BigUint]) -> Text {
    let written: Vec<String> = terms.iter().take(8).map(BigUint::to_string).collect();
    match written.join(" + ") {
        sum if terms.len() > 1 && sum.len() <= 20 => text!("({})", sum),
        _ => text!("{}", number(shape, &terms.iter().sum())),
    }
}

/// Shows how Σ C(n, i)·(q−1)ⁱ is added up, unless it is one term or is very large.
fn with_sum(why: Why, name: &str, shape: Shape, terms: &[BigUint]) -> Why {
    let (length, q) = (shape.length, shape.q);
    let total: BigUint = terms.iter().sum();
    if terms.len() < 2 || total.bits() > MOST_BITS {
        return why;
    }
    let term = |(index, term): (usize, &BigUint)| {
        let name = match (index, q) {
            (0, _) => "1".into(),
            (_, 2) => format!("C({length},{index})"),
            (1, _) => format!("C({length},1)·{}", q - 1),
            _ => format!("C({length},{index})·{}{}", q - 1, superscript(index)),
        };
        Expression::named(name, Value::count(term.clone()))
    };
    let sum = Expression::Sum(terms.iter().enumerate().map(term).collect());

    let wrong = sphere_slips(shape, terms.len() - 1);
    why.aside(name, sum, Value::count(total))
        .inviting(wrong.map(|(slip, volume)| slip.giving(Value::count(volume))))
}

fn exhibits(shape: Shape) -> [Exhibit; 3] {
    [
        Exhibit::new(Role::LENGTH, "n", shape.length),
        Exhibit::new(Role::DISTANCE, "d", shape.distance),
        alphabet_size(shape.q),
    ]
}

/// The start of the reasons of a row that reads n, d and q.
fn from_shape(shape: Shape) -> Why {
    let using = |why: Why, exhibit: Exhibit| why.using(exhibit.symbol);
    exhibits(shape).into_iter().fold(Why::default(), using)
}

fn with_shape(stage: Stage, shape: Shape) -> Stage {
    exhibits(shape).into_iter().fold(stage, Stage::using)
}

fn bound_columns(heading: &str) -> Vec<Column> {
    vec![
        Column::new("bound", "bound"),
        Column::new("arithmetic", ""),
        Column::new("value", heading),
    ]
}
