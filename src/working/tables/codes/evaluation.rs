//! A generalised Reed–Solomon code: its two matrices, and a message's values.

use crate::algebra::{Element, Polynomial};
use crate::codes::evaluation::Evaluation;
use crate::notation::Over;
use crate::working::tables::indexed;
use crate::working::{
    Column, Expression, Finding, Listed, Stage, Table, Value, Why, Working, text,
};

pub fn design(code: &Evaluation) -> Vec<Stage> {
    let (length, dimension) = (code.length(), code.dimension);
    let dual = code.dual();
    let mut facts = Listed::default();
    let why = |remark| Why::default().remark(remark);
    facts.fact(
        text!("$n$"),
        length,
        why(text!("There is a symbol for each point.")),
    );
    let reason = text!("A message is the $k$ coefficients of $f(x)$.");
    facts.fact(text!("$k$"), dimension, why(reason));
    facts.finds(Finding::Dimension);
    let reason = text!("$f$ has fewer than $k$ roots, so the code meets Singleton's bound.");
    let distance = Expression::named("n", length) - Expression::named("k", dimension)
        + Expression::constant(1_usize);
    let reason = why(reason).cell("value", "d", distance);
    facts.fact(text!("$d$"), length - dimension + 1, reason);

    let columns = vec![
        Column::new("position", "i"),
        Column::new("point", "a"),
        Column::new("multiplier", "v"),
        Column::new("dual", "u"),
    ];
    let table = DualMultipliers {
        code: code.clone(),
        dual: dual.multipliers.clone(),
    };
    vec![
        rows(code, "v").facts("generator", "Rows of G"),
        Stage::new("dual", "The dual", columns, table),
        rows(&dual, "u").facts("check", "Rows of H"),
        facts.facts("result", "Result"),
    ]
}

/// `letter` names the multipliers.
fn rows(code: &Evaluation, letter: &str) -> Listed {
    let mut table = Listed::default();
    for (degree, row) in code.generator().rows().iter().enumerate() {
        let power = Value::word_polynomial(Polynomial::monomial(Element::ONE, degree));
        let remark = match degree {
            0 => text!(
                "The polynomial 1 gives the multipliers ${}$ themselves.",
                letter
            ),
            _ => text!("Each entry is the one above it, times its point."),
        };
        let entries = Value::Elements(row[..].into(), Over::Alphabet);
        table.fact(text!("${}$", power), entries, Why::default().remark(remark));
    }
    table
}

struct DualMultipliers {
    code: Evaluation,
    dual: Vec<Element>,
}

impl Table for DualMultipliers {
    fn rows(&self) -> usize {
        self.dual.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        vec![
            row.into(),
            self.code.points[row].into(),
            self.code.multipliers[row].into(),
            self.dual[row].into(),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let point = |index: usize| Expression::named(indexed("a", index), self.code.points[index]);
        let multiplier = Expression::named(indexed("v", row), self.code.multipliers[row]);
        let others = (0..self.rows()).filter(|&other| other != row);
        let differences = others.map(|other| point(row) - point(other));
        let product = Expression::Product([multiplier].into_iter().chain(differences).collect());
        Why::default()
            .remark(text!(
                "The dual has the same points, and the multipliers $u$."
            ))
            .cell(
                "dual",
                indexed("u", row),
                Expression::constant(Element::ONE) / product,
            )
    }
}

pub fn encoding(code: &Evaluation, message: &Polynomial) -> Working {
    let mut facts = Listed::default();
    let codeword = Value::word(code.encode(message), code.length());
    let remark = text!("Two such polynomials agree at fewer than $k$ points, so $d = n − k + 1$.");
    facts.fact(text!("codeword"), codeword, Why::default().remark(remark));
    Working::new(vec![
        values(code, message),
        facts.facts("result", "Codeword"),
    ])
}

pub fn values(code: &Evaluation, message: &Polynomial) -> Stage {
    let (mut table, codeword) = (Listed::default(), code.encode(message));
    for (position, (&point, &multiplier)) in code.points.iter().zip(&code.multipliers).enumerate() {
        let mut value = Expression::named("f(x)", message).at(Expression::constant(point));
        if multiplier != Element::ONE {
            value = Expression::constant(multiplier) * value;
        }
        let cells = vec![
            position.into(),
            point.into(),
            multiplier.into(),
            codeword.coefficient(position).into(),
        ];
        let why = Why::default().cell("symbol", indexed("c", position), value);
        table.row(cells, why);
    }
    let columns = vec![
        Column::new("position", "i"),
        Column::new("point", "a"),
        Column::new("multiplier", "v"),
        Column::new("symbol", "v·f(a)"),
    ];
    Stage::new("values", "Values", columns, table).given(text!("$f(x) = {}$", message))
}
