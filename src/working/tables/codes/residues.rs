//! A quadratic-residue code's generator, from the squares modulo its length.

use crate::algebra::Element;
use crate::codes::residues::Residues;
use crate::working::{Column, Expression, Listed, Stage, Value, Why, text};

pub fn stages(residues: &Residues) -> Vec<Stage> {
    let length = 2 * residues.squares.len() + 1;
    let mut table = Listed::default();
    for root in 1..=length / 2 {
        let square = Expression::constant(root).power(2) % Expression::constant(length);
        table.row(
            vec![root.into(), (root * root % length).into()],
            Why::default().cell("square", "", square),
        );
    }
    let mut facts = Listed::default();
    let mut fact = |label, value, remark| facts.fact(label, value, Why::default().remark(remark));
    fact(
        text!("squares"),
        Value::set(residues.squares.clone()),
        text!("Let $Q(x)$ be the sum of $xʲ$ over these $j$."),
    );
    let quadratic = match residues.constant {
        Element::ZERO => text!("$y² + y$"),
        constant => text!("$y² + y + {}$", Value::symbol(constant)),
    };
    let remark = text!(
        "At the other roots of unity than 1, $Q$ takes only the two roots of ${} = 0$. Take the one \
         that it has at $β$, or either if $β$ is past the largest field.",
        quadratic
    );
    fact(text!("$y$"), Value::symbol(residues.period), remark);
    let remark =
        text!("$g = gcd(Q(x) − y, (xⁿ − 1)/(x − 1))$. The other $y$ gives an equivalent code.");
    fact(
        text!("$g(x)$"),
        Value::descending(residues.generator.clone()),
        remark,
    );
    let columns = vec![Column::new("root", "i"), Column::new("square", "i² mod n")];
    vec![
        Stage::new("squares", "Squares", columns, table),
        facts.facts("period", "Generator"),
    ]
}
