//! The roots of a polynomial in a field: by logarithms for xⁿ = c, and else by trying every element.

use super::powers::element_in;
use crate::algebra::integers::gcd;
use crate::algebra::{Element, Field, Polynomial};
use crate::notation::{Tone, superscript};
use crate::working::tables::counted;
use crate::working::{Column, Expression, Listed, Stage, Table, Value, Why, Working, text};

/// In a larger field, only the elements that are roots get a row.
const LARGEST_IN_FULL: u32 = 64;
/// The most solutions of a congruence that get a row each.
const MOST_SOLUTIONS: usize = 64;

pub fn working(field: &Field, polynomial: &Polynomial, roots: &[Element]) -> Working {
    let written = Value::descending(polynomial.clone());
    let stage = match polynomial.terms().collect::<Vec<_>>()[..] {
        [(0, constant), (degree, leading)] => {
            let right = field.negate(field.divide(constant, leading).unwrap_or_default());
            congruence(field, degree, right, roots)
        }
        _ => {
            let all = (0..field.order() as usize).map(|row| element_in(field, row));
            let points = if field.order() <= LARGEST_IN_FULL {
                all.collect()
            } else {
                roots.to_vec()
            };
            trials(field, polynomial, points).given(text!("$f(x) = {}$", written.clone()))
        }
    };
    let mut facts = Listed::default();
    let why = Why::default().remark(text!(
        "${}$ has {} in GF({}).",
        written,
        counted(roots.len(), "root"),
        field.order()
    ));
    facts.fact(
        text!("roots"),
        if roots.is_empty() {
            text!("none").into()
        } else {
            Value::from(roots)
        },
        why,
    );
    Working::new(vec![stage, facts.facts("result", "Result")])
}

/// The polynomial at each of these points.
fn trials(field: &Field, polynomial: &Polynomial, points: Vec<Element>) -> Stage {
    let columns = vec![
        Column::new("point", "y"),
        Column::new("value", "f(y)"),
        Column::new("verdict", ""),
    ];
    let table = Trials {
        field: field.clone(),
        polynomial: polynomial.clone(),
        points,
    };
    Stage::new("trials", "Trials", columns, table)
}

struct Trials {
    field: Field,
    polynomial: Polynomial,
    points: Vec<Element>,
}

impl Table for Trials {
    fn rows(&self) -> usize {
        self.points.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let value = self.polynomial.evaluate(self.points[row], &self.field);
        let verdict = value.is_zero().then(|| text!("a root").toned(Tone::Good));
        vec![
            Value::symbol(self.points[row]),
            Value::symbol(value),
            verdict.into(),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let function = Expression::named("f(x)", Value::descending(self.polynomial.clone()));
        let why = Why::default().cell(
            "value",
            "",
            function.at(Expression::constant(Value::symbol(self.points[row]))),
        );
        if row == 0 && self.field.order() > LARGEST_IN_FULL {
            return why.remark(text!("Every element was tried. Only the roots are listed."));
        }
        why
    }
}

fn congruence(field: &Field, degree: usize, right: Element, roots: &[Element]) -> Stage {
    let (units, log) = (field.units(), field.log(right).unwrap_or(0));
    let divisor = gcd(degree, units);
    let mut facts = Listed::default();
    let why = Why::default().remark(text!(
        "Write $x = αʲ$. Since ${} = α{}$, the exponents must agree modulo {}.",
        right,
        superscript(log),
        units
    ));
    facts.fact(
        text!("logarithms"),
        text!("${}j ≡ {}$ (mod {})", degree, log, units),
        why,
    );

    let consequence = match roots.len() {
        0 => text!("does not divide {}, so there is no solution.", log),
        count => text!(
            "divides {}, so there is a solution, and {} in all.",
            log,
            counted(count, "root")
        ),
    };
    let why = Why::default()
        .remark(text!("$gcd({}, {}) = {}$ ", degree, units, divisor).then(consequence));
    facts.fact(text!("gcd"), divisor, why);

    let mut logs: Vec<usize> = roots.iter().filter_map(|&root| field.log(root)).collect();
    logs.sort_unstable();
    let period = units / divisor;
    if let Some(&first) = logs.first() {
        let (step, target) = (degree / divisor % period, log / divisor);
        let inverse = (0..period)
            .find(|inverse| inverse * step % period == 1 % period)
            .unwrap_or(0);
        let known = |number: usize| Expression::constant(number);
        let why = Why::default()
            .remark(text!(
                "Divided by the gcd, ${}j ≡ {}$ (mod {}). The inverse of {} is {}.",
                degree / divisor,
                target,
                period,
                degree / divisor,
                inverse
            ))
            .aside(
                "",
                (known(degree / divisor) * known(inverse)) % known(period),
                1 % period,
            )
            .cell(
                "value",
                "j",
                (known(inverse) * known(target)) % known(period),
            );
        facts.fact(text!("$j$"), first, why);
    }
    for (index, &log) in logs.iter().enumerate().take(MOST_SOLUTIONS) {
        let root = field.alpha_power(log as i64);
        let remark = match index {
            0 => text!("$j = {}$. As a check:", log),
            _ => text!("Adding {} to $j$ gives {}. As a check:", period, log),
        };
        let why = Why::default().remark(remark).aside(
            "",
            Expression::constant(root).power(degree as i64),
            right,
        );
        facts.fact(text!("root"), root, why);
    }
    facts
        .facts("congruence", "Congruence")
        .given(text!("$x{} = {}$", superscript(degree), right))
}
