//! Maps on a field: Zech logarithms, the Frobenius map, and the subfield that each element generates.

use super::powers::element_in;
use crate::algebra::{Element, Field, Subfield};
use crate::notation::{Notation, superscript};
use crate::working::{Column, Expression, Listed, Stage, Table, Value, Why, text};

fn power(element: Element) -> Value {
    Value::Spelled(element, Notation::Power)
}

pub(super) fn zech(field: &Field) -> Stage {
    let columns = vec![
        Column::new("exponent", "i"),
        Column::new("sum", "1 + αⁱ"),
        Column::new("zech", "Z(i)"),
    ];
    let given =
        text!("$Z(i)$ is the logarithm of $1 + αⁱ$, so that of $αʲ + αᵏ$ is $j + Z(k − j)$.");
    Stage::new("zech", "Zech logarithms", columns, Zech(field.clone())).given(given)
}

struct Zech(Field);

impl Zech {
    fn sum(&self, exponent: usize) -> Element {
        self.0
            .add(Element::ONE, self.0.alpha_power(exponent as i64))
    }
}

impl Table for Zech {
    fn rows(&self) -> usize {
        self.0.units()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let log = self
            .0
            .log(self.sum(row))
            .map_or(text!("none").into(), Value::from);
        vec![row.into(), self.sum(row).into(), log]
    }

    fn why(&self, row: usize) -> Why {
        let term = Expression::named(
            format!("α{}", superscript(row)),
            self.0.alpha_power(row as i64),
        );
        let why = Why::default().cell("sum", "", Expression::constant(Element::ONE) + term);
        why.remark(match self.0.log(self.sum(row)) {
            Some(log) => text!(
                "That is $α{}$, so $Z({}) = {}$.",
                superscript(log),
                row,
                log
            ),
            None => text!("0 has no logarithm."),
        })
    }
}

pub(super) fn frobenius(field: &Field) -> Stage {
    let prime = field.characteristic();
    let columns = vec![
        Column::new("element", "y"),
        Column::new("image", format!("y{}", superscript(prime))),
        Column::new("orbit", "orbit"),
    ];
    let given = match field.degree() {
        1 => text!("In a prime field it fixes every element."),
        degree => text!(
            "Done {} times it gives $y{} = y$, so it is a bijection.",
            degree,
            superscript(field.order())
        ),
    };
    Stage::new(
        "frobenius",
        "Frobenius map",
        columns,
        Frobenius(Subfield::prime(field)),
    )
    .given(given)
}

struct Frobenius(Subfield);

impl Table for Frobenius {
    fn rows(&self) -> usize {
        self.0.field().order() as usize
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let element = element_in(self.0.field(), row);
        let orbit: Vec<Element> = self.0.conjugates(element).collect();
        vec![
            element.into(),
            orbit[1 % orbit.len()].into(),
            orbit[..].into(),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let (element, prime) = (element_in(self.0.field(), row), self.0.order());
        let why = Why::default().cell(
            "image",
            "",
            Expression::named("y", element).power(prime.into()),
        );
        why.remark(match self.0.conjugates(element).count() {
            1 => text!("It is fixed, so it lies in GF({}).", prime),
            steps => text!("It returns to itself after {} steps.", steps),
        })
    }
}

pub(super) fn subfields(field: &Field) -> Vec<Stage> {
    let mut facts = Listed::default();
    for subfield in Subfield::all(field) {
        let powers = field.powers().iter().step_by(subfield.step()).copied();
        let elements: Vec<Element> = [Element::ZERO].into_iter().chain(powers).collect();
        let step = Expression::constant(field.units())
            .quotient(Expression::constant(subfield.order() - 1));
        let why = Why::default()
            .remark(text!(
                "{} divides {}, so GF({}) lies inside: 0 and the powers of $α$ to the step.",
                subfield.size().exponent,
                field.degree(),
                subfield.order()
            ))
            .aside("step", step, subfield.step());
        facts.fact(text!("GF({})", subfield.order()), &elements[..], why);
    }
    let columns = vec![
        Column::new("element", "y"),
        Column::new("order", "order"),
        Column::new("subfield", "generates"),
    ];
    let generated = Stage::new(
        "generated",
        "Each element",
        columns,
        Generated(Subfield::prime(field)),
    );
    vec![facts.facts("subfields", "Subfields"), generated]
}

struct Generated(Subfield);

impl Generated {
    fn element(&self, row: usize) -> (Element, u32) {
        let element = self.0.field().alpha_power(row as i64);
        (
            element,
            self.0
                .order()
                .pow(self.0.conjugates(element).count() as u32),
        )
    }
}

impl Table for Generated {
    fn rows(&self) -> usize {
        self.0.field().units()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let (element, order) = self.element(row);
        vec![
            element.into(),
            self.0.field().order_of(element).into(),
            text!("GF({})", order).into(),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let (element, order) = self.element(row);
        Why::default()
            .remark(text!(
                "${}$ lies in GF({}), and in no smaller field, as this is the first power of {} \
                 to fix it:",
                power(element),
                order,
                self.0.order()
            ))
            .aside(
                "",
                Expression::named("y", element).power(order.into()),
                element,
            )
    }
}
