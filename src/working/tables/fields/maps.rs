//! Maps on a field: Zech logarithms, the Frobenius map, and the subfield that each element generates.

use super::element_in;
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
    let given = text!("The Zech logarithm $Z(i)$ is the logarithm of $1 + αⁱ$.");
    let idea = text!(
        "Powers of $α$ are easy to multiply, but awkward to add. Since $αʲ + αᵏ = αʲ(1 + αᵏ⁻ʲ)$, \
         every such sum comes down to adding 1 to a power of $α$, and this table does that once \
         for each power. The logarithm of $αʲ + αᵏ$ is then $j + Z(k − j)$, modulo {}, unless the \
         sum is 0. So all the arithmetic of GF({}) can be done on exponents.",
        field.units(),
        field.order()
    );
    Stage::new("zech", "Zech logarithms", columns, Zech(field.clone()))
        .given(given)
        .with_idea(idea)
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
                "The sum has the logarithm {}, so $Z({}) = {}$.",
                log,
                row,
                log
            ),
            None => text!(
                "The sum is 0, which has no logarithm, so $Z({})$ is not defined.",
                row
            ),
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
    let [a, b, y, sum, difference] =
        ["a", "b", "y", "(a + b)", "(a − b)"].map(|base| format!("{base}{}", superscript(prime)));
    let root = match prime {
        2 => text!("square root"),
        3 => text!("cube root"),
        _ => text!("$p$-th root, where $p = {}$", prime),
    };
    let idea = text!(
        "The Frobenius map sends $y$ to ${}$, and it respects sums as well as products. In the \
         binomial expansion of ${}$, each coefficient $C({},i)$ with $0 < i < {}$ is a multiple \
         of {}, and so is 0 in this field, which leaves ${} = {} + {}$. In the same way ${} − {} \
         = {}$, which is 0 only if $a = b$, so the map is one-to-one. As the field is finite, the \
         map is also onto, and so every element has exactly one {}. Repeating the map takes an \
         element through its conjugates, which share its minimal polynomial.",
        y.as_str(),
        sum.as_str(),
        prime,
        prime,
        prime,
        sum,
        a.as_str(),
        b.as_str(),
        a,
        b,
        difference,
        root
    );
    let given = text!(
        "The orbit of $y$ lists what the map $y → {}$ makes of it, until $y$ returns.",
        y
    );
    Stage::new(
        "frobenius",
        "Frobenius map",
        columns,
        Frobenius(Subfield::prime(field)),
    )
    .given(given)
    .with_idea(idea)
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
            1 => text!(
                "The map leaves ${}$ fixed, so it lies in the prime field GF({}).",
                element,
                prime
            ),
            steps => text!(
                "The map brings ${}$ back after {} steps, so its orbit holds {} conjugates.",
                element,
                steps,
                steps
            ),
        })
    }
}

pub(super) fn subfields(field: &Field) -> Vec<Stage> {
    let mut facts = Listed::default();
    for subfield in Subfield::all(field) {
        let powers = field.powers().iter().step_by(subfield.step()).copied();
        let elements: Vec<Element> = [Element::ZERO].into_iter().chain(powers).collect();
        let step = Expression::constant(field.units()) / Expression::constant(subfield.order() - 1);
        let why = Why::default()
            .remark(text!(
                "Since {} divides {}, there is a subfield GF({}). It holds 0 and the powers of \
                 $α{}$, which has order {}.",
                subfield.size().exponent,
                field.degree(),
                subfield.order(),
                superscript(subfield.step()),
                subfield.order() - 1
            ))
            .aside("exponent", step, subfield.step());
        facts.fact(text!("GF({})", subfield.order()), &elements[..], why);
    }
    let columns = vec![
        Column::new("element", "y"),
        Column::new("order", "order"),
        Column::new("conjugates", "conjugates").minor(),
        Column::new("subfield", "generates"),
    ];
    let generated = Stage::new(
        "generated",
        "Each element",
        columns,
        Generated(Subfield::prime(field)),
    );
    let (prime, degree) = (field.characteristic(), field.degree());
    let which = text!(
        "A subfield with $q$ elements consists of the elements that equal their own $q$-th \
         power, so there is at most one of each size. GF({}) is a vector space over any subfield, \
         so $q = {}ⁱ$ for some $i$ that divides {}. Conversely, for each such $i$ the number $q − \
         1$ divides {}, and the cyclic group of non-zero elements has a subgroup of that order. \
         With 0, that subgroup is the subfield.",
        field.order(),
        prime,
        degree,
        field.units()
    );
    let conjugates = text!(
        "The conjugates of $y$ are what it becomes when it is raised again and again to the \
         power {}. They are the roots of its minimal polynomial over GF({}), so their number $i$ \
         is that polynomial's degree. The smallest field that holds $y$ then has ${}ⁱ$ elements, \
         and we say that $y$ generates it. Conjugates have the same order, and generate the same \
         subfield.",
        prime,
        prime,
        prime
    );
    vec![
        facts.facts("subfields", "Subfields").with_idea(which),
        generated.with_idea(conjugates),
    ]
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
        let conjugates: Vec<Element> = self.0.conjugates(element).collect();
        vec![
            element.into(),
            self.0.field().order_of(element).into(),
            conjugates[..].into(),
            text!("GF({})", order).into(),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let (element, order) = self.element(row);
        let degree = self.0.conjugates(element).count();
        let conjugates = match degree {
            1 => text!("no conjugate but itself"),
            _ => text!("{} conjugates, itself included", degree),
        };
        Why::default()
            .remark(text!(
                "The element ${}$ has {}, so the smallest field that holds it has ${}{} = {}$ \
                 elements.",
                power(element),
                conjugates,
                self.0.order(),
                superscript(degree),
                order
            ))
            .aside(
                "",
                Expression::named("y", element).power(order.into()),
                element,
            )
    }
}
