//! A calculation in a field, an operation a row, with each inverse found by Euclid's algorithm.

use crate::algebra::euclid::{self, Row};
use crate::algebra::{Element, Field, Operation, Polynomial, Subfield};
use crate::notation::Notation;
use crate::working::{Column, Expression, Form, Listed, Stage, Value, Why, Working, text};

/// `in_x` says that it was typed in polynomials in x, and so is worked in them, not by logarithms.
pub fn working(field: &Field, operations: &[Operation], value: Element, in_x: bool) -> Working {
    let worker = Worker { field, in_x };
    let mut stages = Vec::new();
    let mut rows = Listed::default();
    for &operation in operations
        .iter()
        .filter(|&&operation| !worker.only_spells(operation))
    {
        if let Operation::Power(element, -1) = operation
            && (in_x || field.degree() == 1)
        {
            stages.push(std::mem::take(&mut rows).facts("arithmetic", "Arithmetic"));
            stages.push(worker.inverse(element));
        }
        let result = worker.spell(operation.result(field).unwrap_or_default());
        let label = text!(
            "${}$",
            operation.expression(|element| worker.spell(element))
        );
        rows.fact(label, result, worker.why(operation));
    }
    stages.push(rows.facts("arithmetic", "Arithmetic"));
    stages.push(worker.result(value));
    Working::new(stages)
}

struct Worker<'a> {
    field: &'a Field,
    in_x: bool,
}

fn in_x(polynomial: &Polynomial) -> Value {
    Value::polynomial(polynomial.clone(), Form::Modulus)
}

impl Worker<'_> {
    fn residue(&self, element: Element) -> Polynomial {
        Polynomial::from_integer(element.integer().into(), self.field.characteristic())
    }

    fn spell(&self, element: Element) -> Value {
        if self.in_x {
            in_x(&self.residue(element))
        } else {
            element.into()
        }
    }

    /// Whether it only puts together how an element is written, such as α⁵ or 3x+2.
    fn only_spells(&self, operation: Operation) -> bool {
        let degree = |element| self.residue(element).degree().unwrap_or(0);
        let lowest = |element| {
            self.residue(element)
                .terms()
                .next()
                .map(|(degree, _)| degree)
        };
        let is_x_power = |element| {
            self.residue(element).weight() == 1 && self.residue(element).leading() == Element::ONE
        };
        let limit = self.field.degree() as usize;
        operation.is_trivial()
            || match operation {
                Operation::Power(base, 0..) if !self.in_x && limit > 1 => {
                    base == self.field.alpha()
                }
                _ if !self.in_x => false,
                Operation::Power(base, exponent) => {
                    Some(base) == self.field.class_of_x() && (0..limit as i64).contains(&exponent)
                }
                Operation::Multiply(scale, term) => degree(scale) == 0 && is_x_power(term),
                Operation::Add(high, low) => {
                    lowest(high) > Some(degree(low)) || lowest(low) > Some(degree(high))
                }
                _ => false,
            }
    }

    fn why(&self, operation: Operation) -> Why {
        let (why, prime) = (Why::default(), self.field.characteristic());
        let expression = operation.expression(|element| self.spell(element));
        let result = operation.result(self.field).unwrap_or_default();
        let Some(modulus) = self.field.modulus().filter(|_| self.in_x) else {
            return why
                .remark(operation.method(result, self.field, self.field.degree() > 1))
                .cell("value", "", expression);
        };
        let reduced = |product: Expression| product % Expression::constant(in_x(modulus));
        match operation {
            Operation::Multiply(..) => why
                .remark(text!(
                    "Multiply out modulo {}, and take the remainder by the modulus.",
                    prime
                ))
                .cell("value", "", reduced(expression)),
            Operation::Power(base, -1) => {
                let check = Expression::constant(self.spell(base))
                    * Expression::constant(self.spell(result));
                why.remark(text!("Euclid's algorithm found it. As a check:"))
                    .aside("", reduced(check), self.spell(Element::ONE))
            }
            Operation::Power(..) => why
                .remark(text!("A power is quickest by logarithms."))
                .aside("", operation.expression(Value::from), result),
            _ => why
                .remark(text!("Work coefficient by coefficient, modulo {}.", prime))
                .cell("value", "", expression),
        }
    }

    fn inverse(&self, element: Element) -> Stage {
        let (rows, given) = match self.field.modulus() {
            Some(modulus) => (self.polynomial_inverse(modulus, element), in_x(modulus)),
            None => (self.integer_inverse(element), self.field.order().into()),
        };
        let columns = vec![
            Column::new("quotient", "quotient"),
            Column::new("remainder", "remainder"),
            Column::new("v", "v"),
        ];
        let given = text!(
            "Each remainder is $v$ times ${}$, modulo ${}$.",
            self.spell(element),
            given
        );
        Stage::new("inverse", "Inverse", columns, rows).given(given)
    }

    fn polynomial_inverse(&self, modulus: &Polynomial, element: Element) -> Listed {
        let rows: Vec<Row> = euclid::rows(
            self.field,
            modulus.clone(),
            self.residue(element),
            |degree| degree == 0,
        )
        .collect();
        let cells = |row: &Row| {
            [
                row.quotient.as_ref().map(in_x).into(),
                in_x(&row.remainder),
                in_x(&row.v),
            ]
        };
        let mut table = euclid_rows(rows.iter().map(cells).collect());
        if let Some(last) = rows
            .last()
            .filter(|last| last.remainder != Polynomial::one())
        {
            let constant = Value::Spelled(last.remainder.leading(), Notation::Integer);
            let scaled =
                Expression::named("v", in_x(&last.v)) / Expression::constant(constant.clone());
            let why = Why::default()
                .remark(text!(
                    "Divide by the constant ${}$, to make the remainder 1.",
                    constant
                ))
                .cell("v", "", scaled);
            table.row(
                vec![
                    Value::Blank,
                    in_x(&Polynomial::one()),
                    self.field
                        .inverse(element)
                        .map(|inverse| self.spell(inverse))
                        .into(),
                ],
                why,
            );
        }
        table
    }

    fn integer_inverse(&self, element: Element) -> Listed {
        let mut rows = vec![
            (None, i64::from(self.field.order()), 0),
            (None, element.integer().into(), 1),
        ];
        while let [.., (_, larger, earlier), (_, smaller @ 2.., later)] = rows[..] {
            let quotient = larger / smaller;
            rows.push((Some(quotient), larger % smaller, earlier - quotient * later));
        }
        let cells = |&(quotient, remainder, v): &(Option<i64>, i64, i64)| {
            [quotient.into(), remainder.into(), v.into()]
        };
        euclid_rows(rows.iter().map(cells).collect())
    }

    fn result(&self, value: Element) -> Stage {
        let field = self.field;
        let mut facts = Listed::default();
        let [power, integer] =
            [Notation::Power, Notation::Integer].map(|notation| Value::Spelled(value, notation));
        let why = Why::default().remark(text!(
            "In power notation it is ${}$, and as an integer ${}$.",
            power,
            integer
        ));
        facts.fact(text!("value"), self.spell(value), why);
        if let (Some(log), Some(order)) = (field.log(value), field.order_of(value)) {
            let units = field.units();
            let why = Why::default().remark(text!(
                "Its logarithm is {}, so its order is ${}/gcd({}, {}) = {}$.",
                log,
                units,
                log,
                units,
                order
            ));
            facts.fact(text!("order"), order, why);
        }
        let prime_field = Subfield::prime(field);
        let factor = |conjugate| Expression::x(1) - Expression::constant(conjugate);
        let product = Expression::Product(prime_field.conjugates(value).map(factor).collect());
        let why = Why::default()
            .remark(text!("Its roots are the value and its conjugates."))
            .cell("value", "M(x)", product);
        facts.fact(
            text!("minimal polynomial"),
            in_x(&prime_field.minimal_polynomial(value)),
            why,
        );
        facts.facts("result", "Result")
    }
}

/// Each row is quotient, remainder and v.
fn euclid_rows(rows: Vec<[Value; 3]>) -> Listed {
    let mut table = Listed::default();
    for (index, cells) in rows.iter().enumerate() {
        let known =
            |back: usize, column: usize| Expression::constant(rows[index - back][column].clone());
        let why = match index {
            0 => Why::default().remark(text!("Start from the modulus, with $v = 0$.")),
            1 => Why::default().remark(text!("Then comes the element to invert, with $v = 1$.")),
            _ => Why::default()
                .cell("quotient", "quotient", known(2, 1).quotient(known(1, 1)))
                .cell(
                    "remainder",
                    "remainder",
                    known(2, 1) - known(0, 0) * known(1, 1),
                )
                .cell("v", "v", known(2, 2) - known(0, 0) * known(1, 2)),
        };
        table.row(cells.to_vec(), why);
    }
    table
}
