//! The table of a field, built by multiplying by α again and again.

use super::{maps, operations};
use crate::algebra::{Element, Field, Polynomial, Subfield};
use crate::notation::{Notation, superscript};
use crate::working::{
    Column, Expression, Finding, Form, Layout, Layouts, Stage, Table, Value, Why, Working, text,
};

/// The layouts that stand in for the table of powers.
pub const LAYOUTS: [Layout; 6] = [
    Layout::Addition,
    Layout::Multiplication,
    Layout::Square,
    Layout::Zech,
    Layout::Subfields,
    Layout::Frobenius,
];

pub fn working(field: &Field, layouts: Layouts) -> Working {
    let stages = |layout| match layout {
        Layout::Zech => vec![maps::zech(field)],
        Layout::Subfields => maps::subfields(field),
        Layout::Frobenius => vec![maps::frobenius(field)],
        _ => vec![operations::stage(field, layout)],
    };
    let stages: Vec<Stage> = LAYOUTS
        .into_iter()
        .filter(|&layout| layouts.has(layout))
        .flat_map(stages)
        .collect();
    Working::new(if stages.is_empty() {
        vec![powers(field)]
    } else {
        stages
    })
}

fn powers(field: &Field) -> Stage {
    let mut columns = vec![Column::new("log", "power")];
    if field.degree() > 1 {
        columns.push(Column::new("polynomial", "polynomial"));
        columns.push(Column::new("vector", "vector"));
    }
    columns.extend([
        Column::new("integer", "integer"),
        Column::new("order", "order"),
    ]);
    if field.degree() > 1 {
        columns.push(Column::new("minimal_polynomial", "minimal polynomial").revealing());
    }
    let table = Powers {
        prime_field: Subfield::prime(field),
    };
    Stage::new("powers", "Powers of α", columns, table)
}

/// Zero has the first row, and α⁰, α¹, … the rest.
pub fn element_in(field: &Field, row: usize) -> Element {
    row.checked_sub(1)
        .map_or(Element::ZERO, |log| field.alpha_power(log as i64))
}

struct Powers {
    prime_field: Subfield,
}

impl Powers {
    fn field(&self) -> &Field {
        self.prime_field.field()
    }

    fn residue(&self, element: Element) -> Value {
        let prime = self.field().characteristic();
        Value::polynomial(
            Polynomial::from_integer(element.integer().into(), prime),
            Form::Residue,
        )
    }

    fn multiplication(&self, log: usize) -> Why {
        let field = self.field();
        let name = format!("α{}", superscript(log));
        let (previous, previous_name) =
            (element_in(field, log), format!("α{}", superscript(log - 1)));
        let Some(modulus) = field.modulus() else {
            let product = Expression::named("α", field.alpha().integer())
                * Expression::named(previous_name, previous.integer());
            let reduced = product % Expression::constant(field.order());
            return Why::default().aside(name, reduced, element_in(field, log + 1).integer());
        };
        let alpha = Expression::named("α", self.residue(field.alpha()));
        let product = alpha * Expression::named(previous_name, self.residue(previous));
        let zero = Value::polynomial(modulus.clone(), Form::Residue);
        Why::default()
            .remark(text!(
                "Multiply the row above by $α$, and reduce with ${} = 0$.",
                zero.clone()
            ))
            .cell("polynomial", name, product % Expression::constant(zero))
    }
}

impl Table for Powers {
    fn rows(&self) -> usize {
        self.field().order() as usize
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let element = element_in(self.field(), row);
        let spelled = |notation| Value::Spelled(element, notation);
        let order = self.field().order_of(element).into();
        if self.field().degree() == 1 {
            return vec![spelled(Notation::Power), spelled(Notation::Integer), order];
        }
        vec![
            spelled(Notation::Power),
            self.residue(element),
            spelled(Notation::Vector),
            spelled(Notation::Integer),
            order,
            Value::polynomial(self.prime_field.minimal_polynomial(element), Form::Modulus),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let field = self.field();
        let units = field.units();
        let log = match row {
            0 => {
                return Why::default()
                    .remark(text!("$0$ is the one element that is no power of $α$."));
            }
            1 => {
                return Why::default()
                    .remark(text!("$α⁰ = 1$ starts the {} powers of $α$.", units));
            }
            _ => row - 1,
        };
        let element = element_in(field, row);
        let order = field.order_of(element);
        let mut why = self.multiplication(log);
        why = why.remark(text!(
            "Its order is ${}/gcd({}, {}) = {}$.",
            units,
            log,
            units,
            order
        ));
        if field.degree() > 1 {
            let factor = |conjugate| {
                Expression::x(1) - Expression::constant(Value::Spelled(conjugate, Notation::Power))
            };
            let factors = self.prime_field.conjugates(element).map(factor).collect();
            why = why
                .cell("minimal_polynomial", "M(x)", Expression::Product(factors))
                .minor();
        }
        if log + 1 == units {
            why = why.remark(text!(
                "One more step gives $α{} = 1$: the table is complete.",
                superscript(units)
            ));
        }
        why
    }

    fn finding(&self, row: usize) -> Option<Finding> {
        Some(Finding::minimal_polynomial(
            &self.prime_field,
            element_in(self.field(), row),
        ))
    }
}
