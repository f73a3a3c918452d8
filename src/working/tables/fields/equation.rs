//! The roots of a polynomial in a field: by logarithms for xⁿ = c, and else by trying every element.

use super::element_in;
use crate::algebra::integers::gcd;
use crate::algebra::{Element, Field, Polynomial};
use crate::notation::{Tone, superscript};
use crate::working::tables::counted;
use crate::working::{
    Column, Exhibit, Expression, Listed, Role, Stage, Table, Text, Value, Why, Working, text,
};

/// In a larger field, only the elements that are roots get a row.
const LARGEST_IN_FULL: u32 = 64;
/// The most solutions of a congruence that get a row each.
const MOST_SOLUTIONS: usize = 64;

const POLYNOMIAL: Role = Role::new("polynomial to solve");
const RIGHT_SIDE: Role = Role::new("right side");
const COMMON_DIVISOR: Role = Role::new("greatest common divisor");
const LEAST_SOLUTION: Role = Role::new("least solution");

pub fn working(field: &Field, polynomial: &Polynomial, roots: &[Element]) -> Working {
    let stage = match polynomial.terms().collect::<Vec<_>>()[..] {
        [(0, constant), (degree, leading)] => {
            let right = field.negate(field.divide(constant, leading).unwrap_or_default());
            Binomial {
                field,
                degree,
                right,
            }
            .stage(roots)
        }
        _ => trials(field, polynomial, roots),
    };
    let (value, count) = match roots.len() {
        0 => (text!("none").into(), "no roots".into()),
        count => (Value::from(roots), counted(count, "root")),
    };
    let remark = text!(
        "The polynomial ${}$ has {} in GF({}).",
        Value::descending(polynomial.clone()),
        count,
        field.order()
    );
    let mut facts = Listed::default();
    facts.fact(text!("roots"), value, Why::default().remark(remark));
    let idea = text!(
        "By the factor theorem, $y$ is a root exactly when $x − y$ divides the polynomial. So a \
         non-zero polynomial has at most as many roots as its degree. It has fewer if a root is \
         repeated, or if some lie only in a larger field than GF({}).",
        field.order()
    );
    Working::new(vec![stage, facts.facts("result", "Answer").with_idea(idea)])
}

fn exhibit(polynomial: &Polynomial) -> Exhibit {
    Exhibit::new(POLYNOMIAL, "f(x)", Value::descending(polynomial.clone()))
}

fn trials(field: &Field, polynomial: &Polynomial, roots: &[Element]) -> Stage {
    let columns = vec![
        Column::new("point", "y"),
        Column::new("value", "f(y)"),
        Column::new("verdict", ""),
    ];
    let is_in_full = field.order() <= LARGEST_IN_FULL;
    let all = (0..field.order() as usize).map(|row| element_in(field, row));
    let table = Trials {
        field: field.clone(),
        polynomial: polynomial.clone(),
        points: if is_in_full {
            all.collect()
        } else {
            roots.to_vec()
        },
    };
    let idea = text!(
        "A root of $f$ is an element $y$ with $f(y) = 0$. GF({}) has only {} elements, so we can \
         put each of them in turn for $x$, and no root can be missed. A Chien search finds the \
         roots of an error locator in the same way.",
        field.order(),
        field.order()
    );
    let mut stage = Stage::new("trials", "Trials", columns, table)
        .using(exhibit(polynomial))
        .with_idea(idea);
    if !is_in_full {
        stage = stage.given(text!(
            "All {} elements were tried, and only the roots are listed.",
            field.order()
        ));
    }
    stage
}

struct Trials {
    field: Field,
    polynomial: Polynomial,
    points: Vec<Element>,
}

impl Trials {
    fn value(&self, row: usize) -> Element {
        self.polynomial.evaluate(self.points[row], &self.field)
    }
}

impl Table for Trials {
    fn rows(&self) -> usize {
        self.points.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let value = self.value(row);
        let verdict = value.is_zero().then(|| text!("a root").toned(Tone::Good));
        vec![
            Value::symbol(self.points[row]),
            Value::symbol(value),
            verdict.into(),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let point = Value::symbol(self.points[row]);
        let value = exhibit(&self.polynomial)
            .operand()
            .at(Expression::constant(point.clone()));
        let remark = match self.value(row).is_zero() {
            true => text!("The value is 0, so ${}$ is a root.", point),
            false => text!("The value is not 0, so ${}$ is not a root.", point),
        };
        Why::default().cell("value", "", value).remark(remark)
    }
}

/// The equation xⁿ = c, where c is not 0.
struct Binomial<'a> {
    field: &'a Field,
    degree: usize,
    right: Element,
}

/// A multiple of j, as it is written.
fn times_j(factor: usize) -> String {
    match factor {
        1 => "j".into(),
        _ => format!("{factor}j"),
    }
}

impl Binomial<'_> {
    fn stage(&self, roots: &[Element]) -> Stage {
        let (degree, units, log) = (self.degree, self.field.units(), self.log());
        let left = match degree {
            1 => "x".into(),
            _ => format!("x{}", superscript(degree)),
        };
        let mut facts = Listed::default();
        let remark = text!(
            "Write $x = αʲ$. The right side has the logarithm {}, so the equation means ${} ≡ \
             {}$ (mod {}).",
            log,
            times_j(degree),
            log,
            units
        );
        let congruence = text!("${} ≡ {}$ (mod {})", times_j(degree), log, units);
        facts.fact(
            text!("in logarithms"),
            congruence,
            Why::default().using(RIGHT_SIDE).remark(remark),
        );

        let divisor = gcd(degree, units);
        let remark = match roots.len() {
            0 => text!(
                "Since {} does not divide {}, the congruence has no solution.",
                divisor,
                log
            ),
            count => text!(
                "Since {} divides {}, the congruence has {} modulo {}.",
                divisor,
                log,
                counted(count, "solution"),
                units
            ),
        };
        facts.fact(
            text!("$gcd({}, {})$", degree, units),
            divisor,
            Why::default().remark(remark),
        );
        facts.defines("value", COMMON_DIVISOR);

        self.solve(&mut facts, roots, divisor);
        let idea = text!(
            "The right side is not 0, so any root is a power $αʲ$ of the primitive element. Two \
             powers of $α$ are equal exactly when their exponents agree modulo {}, so taking \
             logarithms turns the equation into a linear congruence for $j$. A congruence $a·j ≡ \
             b$ (mod $m$) can be solved exactly when $gcd(a, m)$ divides $b$. It then has $gcd(a, \
             m)$ solutions, evenly spaced.",
            units
        );
        facts
            .facts("congruence", "Congruence")
            .using(Exhibit::new(RIGHT_SIDE, left, self.right))
            .with_idea(idea)
    }

    fn log(&self) -> usize {
        self.field.log(self.right).unwrap_or(0)
    }

    /// A row for the least j, and one for each root.
    fn solve(&self, facts: &mut Listed, roots: &[Element], divisor: usize) {
        let mut logs: Vec<usize> = roots
            .iter()
            .filter_map(|&root| self.field.log(root))
            .collect();
        logs.sort_unstable();
        let Some(&least) = logs.first() else {
            return;
        };
        facts.fact(text!("least $j$"), least, self.why_least(divisor));
        facts.defines("value", LEAST_SOLUTION);
        let period = self.field.units() / divisor;
        for (index, &log) in logs.iter().enumerate().take(MOST_SOLUTIONS) {
            let root = self.field.alpha_power(log as i64);
            let remark = match index {
                0 => text!(
                    "The solution $j = {}$ gives the root $α{}$. As a check:",
                    log,
                    superscript(log)
                ),
                _ => text!(
                    "Adding {} gives the next solution, $j = {}$. As a check:",
                    period,
                    log
                ),
            };
            let power = Expression::constant(root).power(self.degree as i64);
            let why = Why::default()
                .using(LEAST_SOLUTION)
                .remark(remark)
                .aside("", power, self.right);
            facts.fact(text!("root"), root, why);
        }
    }

    fn why_least(&self, divisor: usize) -> Why {
        let [factor, target, period] =
            [self.degree, self.log(), self.field.units()].map(|number| number / divisor);
        let why = Why::default().using(COMMON_DIVISOR);
        let Some(inverse) = (1..period).find(|inverse| inverse * (factor % period) % period == 1)
        else {
            return why.remark(text!(
                "Both sides are 0 modulo {}, so every $j$ is a solution.",
                self.field.units()
            ));
        };
        let mut remark = Text::default();
        if divisor > 1 {
            remark = text!(
                "Dividing through by {} gives ${} ≡ {}$ (mod {}). ",
                divisor,
                times_j(factor),
                target,
                period
            );
        }
        if factor == 1 {
            return why.remark(remark.then(text!("The least solution is the right side itself.")));
        }
        remark = remark.then(text!(
            "Multiply both sides by {}, the inverse of {} modulo {}.",
            inverse,
            factor,
            period
        ));
        let known = Expression::constant;
        why.remark(remark)
            .aside(
                "",
                (known(factor) * known(inverse)) % known(period),
                1_usize,
            )
            .cell(
                "value",
                "j",
                (known(inverse) * known(target)) % known(period),
            )
    }
}
