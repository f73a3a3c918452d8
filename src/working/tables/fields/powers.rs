//! The table of a field, built by multiplying by α again and again.

use super::{element_in, maps, operations};
use crate::algebra::{Element, Field, Polynomial, Subfield};
use crate::notation::{Notation, superscript};
use crate::working::{
    Column, Expression, Finding, Form, Layout, Layouts, Role, Slip, Stage, Symbol, Table, Text,
    Value, Why, Working, text,
};

/// `POWER.at(i)` is αⁱ.
const POWER: Role = Role::new("power of α");

const OVERFLOW_DROPPED: Slip = Slip::new(
    "overflow-dropped",
    "dropped the term whose degree was too high",
    "The modulus says which lower terms take its place.",
);
const OVERFLOW_WRAPPED: Slip = Slip::new(
    "overflow-wrapped",
    "replaced the term whose degree was too high by 1 alone",
    "Every lower term of the modulus takes its place, not only the constant.",
);
/// Later powers are not worked out under another modulus.
const MOST_POWERS_REWORKED: usize = 256;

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
    Stage::new("powers", "Powers of α", columns, table).with_idea(idea(field))
}

fn idea(field: &Field) -> Text {
    let (units, prime) = (field.units(), field.characteristic());
    let group = text!(
        "The non-zero elements of a finite field form a cyclic group, so the powers of a \
         primitive element $α$ run through all of them before they return to $α{} = 1$. ",
        superscript(units)
    );
    let forms = match field.degree() {
        1 => text!(
            "In GF({}) each power is $α$ times the one before, modulo {}. ",
            prime,
            prime
        ),
        degree => text!(
            "Each element of GF({}) is also a polynomial of degree below {} over GF({}), and \
             such polynomials are added coefficient by coefficient. ",
            field.order(),
            degree,
            prime
        ),
    };
    group.then(forms).then(text!(
        "Powers are multiplied by adding their exponents modulo {}, so the table serves as a \
         table of logarithms. The order of an element is the least positive exponent that takes \
         it to 1, and by Lagrange's theorem it divides {}.",
        units,
        units
    ))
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
            return Why::default()
                .remark(text!(
                    "Multiply the row above by $α$, and reduce modulo {}.",
                    field.order()
                ))
                .using(POWER.at(log - 1))
                .aside(name, reduced, element_in(field, log + 1).integer());
        };
        let alpha = Expression::named("α", self.residue(field.alpha()));
        let above = Expression::named(previous_name, self.residue(previous)).of(POWER.at(log - 1));
        let product = alpha * above;
        let zero = Value::polynomial(modulus.clone(), Form::Residue);
        let degree = |element: Element| element.integer().ilog(field.characteristic());
        let remark = match degree(field.alpha()) + degree(previous) < field.degree() {
            true => text!(
                "Multiply the row above by $α$. The degree stays below {}.",
                field.degree()
            ),
            false => text!(
                "Multiply the row above by $α$, and reduce it with ${} = 0$.",
                zero.clone()
            ),
        };
        let dropped = product.clone() % Expression::x(field.degree() as usize);
        let is_reworked = log < MOST_POWERS_REWORKED && field.class_of_x() == Some(field.alpha());
        let reciprocal = is_reworked.then(|| field.reciprocal_modulus()).flatten();
        let by_reciprocal = |other| Expression::x(log) % Expression::constant(&other);
        let unity = Expression::x(field.degree() as usize) - Expression::x(0);
        let wrapped = OVERFLOW_WRAPPED.by(product.clone() % unity.clone());
        Why::default()
            .remark(remark)
            .cell("polynomial", name, product % Expression::constant(zero))
            .inviting([OVERFLOW_DROPPED.by(dropped), wrapped])
            .inviting(is_reworked.then(|| OVERFLOW_WRAPPED.by(Expression::x(log) % unity)))
            .inviting(reciprocal.map(|other| Slip::RECIPROCAL_MODULUS.by(by_reciprocal(other))))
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
                return Why::default().remark(text!(
                    "0 is the only element that is not a power of $α$, so it has no logarithm."
                ));
            }
            1 => {
                return Why::default().remark(text!("The powers of $α$ start from $α⁰ = 1$."));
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
                "One more step gives $α{} = 1$, so the table is complete.",
                superscript(units)
            ));
        }
        why
    }

    fn symbols(&self, row: usize) -> Vec<(Symbol, &'static str)> {
        let column = match self.field().degree() {
            1 => "integer",
            _ => "polynomial",
        };
        Vec::from_iter(row.checked_sub(1).map(|log| (POWER.at(log), column)))
    }

    fn finding(&self, row: usize) -> Option<Finding> {
        Some(Finding::minimal_polynomial(
            &self.prime_field,
            element_in(self.field(), row),
        ))
    }
}
