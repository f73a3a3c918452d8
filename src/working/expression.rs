//! How a cell follows from the inputs and from earlier cells.

use std::ops::{Add, Div, Mul, Neg, Rem, Sub};

use super::{Form, Function, Role, Source, Value};
use crate::algebra::{Element, Field, Matrix, Polynomial};
use crate::notation::{Order, Over, abridged};

/// Ends the name of an entry whose subscript is the number of its place.
pub(super) const OPEN_SUBSCRIPT: char = 'ᵢ';

#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    /// A value that is already known. The rule shows its name, if it has one. It has a source
    /// if it is an input or an earlier cell, and none if it is a constant of the rule.
    Known(Option<String>, Value, Option<Source>),
    Sum(Vec<Expression>),
    Product(Vec<Expression>),
    Unary(Unary, Box<Expression>),
    Binary(Binary, Box<[Expression; 2]>),
    /// Terms left out for want of room. Only [`Expression::unfolded`] makes one.
    Gap,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Negation,
    Power(i64),
    Derivative,
    Determinant,
    Function(Function),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Difference,
    /// Division by an element.
    Ratio,
    /// The quotient of a division with remainder.
    Quotient,
    Remainder,
    /// A polynomial at a point.
    Evaluation,
    Maximum,
    Minimum,
}

impl Expression {
    pub fn named(name: impl Into<String>, value: impl Into<Value>) -> Self {
        Self::Known(Some(name.into()), value.into(), None)
    }

    /// A symbol of a word or an entry of a list, such as r₃. Its subscript is filled in when it is
    /// printed, as the style counts places.
    pub fn in_place(letter: &str, role: Role, position: usize, value: impl Into<Value>) -> Self {
        Self::named(format!("{letter}{OPEN_SUBSCRIPT}"), value).of(role.entry(position))
    }

    pub fn constant(value: impl Into<Value>) -> Self {
        Self::Known(None, value.into(), None)
    }

    /// Says which input or earlier cell a known value is.
    pub fn of(self, source: impl Into<Source>) -> Self {
        match self {
            Self::Known(name, value, _) => Self::Known(name, value, Some(source.into())),
            other => other,
        }
    }

    /// Whether it is a known value that has this role.
    pub fn plays(&self, role: Role) -> bool {
        matches!(self, Self::Known(_, _, Some(source)) if source.symbol.role == role)
    }

    /// The inputs and cells that it uses, each with the value that it took from there.
    pub fn sources(&self) -> Vec<(Source, &Value)> {
        match self {
            Self::Known(_, value, Some(source)) => vec![(*source, value)],
            _ => self.operands().iter().flat_map(Self::sources).collect(),
        }
    }

    /// xⁿ.
    pub fn x(degree: usize) -> Self {
        Self::constant(Value::word_polynomial(Polynomial::monomial(
            Element::ONE,
            degree,
        )))
    }

    pub fn unary(self, operator: Unary) -> Self {
        Self::Unary(operator, Box::new(self))
    }

    pub fn binary(self, operator: Binary, other: Self) -> Self {
        Self::Binary(operator, Box::new([self, other]))
    }

    pub fn power(self, exponent: i64) -> Self {
        if exponent == 1 {
            self
        } else {
            self.unary(Unary::Power(exponent))
        }
    }

    pub fn at(self, point: Self) -> Self {
        self.binary(Binary::Evaluation, point)
    }

    pub fn under(self, function: Function) -> Self {
        self.unary(Unary::Function(function))
    }

    /// `None` of no operands.
    pub fn least(operands: impl IntoIterator<Item = Self>) -> Option<Self> {
        let each = operands.into_iter();
        each.reduce(|so_far, next| so_far.binary(Binary::Minimum, next))
    }

    pub fn greatest(operands: impl IntoIterator<Item = Self>) -> Option<Self> {
        let each = operands.into_iter();
        each.reduce(|so_far, next| so_far.binary(Binary::Maximum, next))
    }

    pub fn quotient(self, divisor: Self) -> Self {
        self.binary(Binary::Quotient, divisor)
    }

    /// With a minus sign, except in characteristic 2, where no course writes one.
    pub fn negated_in(self, field: &Field) -> Self {
        if field.characteristic() == 2 {
            self
        } else {
            -self
        }
    }

    pub fn operands(&self) -> &[Self] {
        match self {
            Self::Known(..) | Self::Gap => &[],
            Self::Sum(operands) | Self::Product(operands) => operands,
            Self::Unary(_, operand) => std::slice::from_ref(operand),
            Self::Binary(_, operands) => &operands[..],
        }
    }

    /// The same operation on other operands.
    pub fn map(&self, change: impl Fn(&Self) -> Self) -> Self {
        match self {
            Self::Known(..) | Self::Gap => self.clone(),
            Self::Sum(terms) => Self::Sum(terms.iter().map(change).collect()),
            Self::Product(factors) => Self::Product(factors.iter().map(change).collect()),
            Self::Unary(operator, operand) => change(operand).unary(*operator),
            Self::Binary(operator, pair) => change(&pair[0]).binary(*operator, change(&pair[1])),
        }
    }

    pub fn values(&self) -> Vec<&Value> {
        match self {
            Self::Known(_, value, _) => vec![value],
            _ => self.operands().iter().flat_map(Self::values).collect(),
        }
    }

    /// Whether it holds an element that need not be a symbol.
    pub fn leaves_alphabet(&self) -> bool {
        self.values().iter().any(|value| {
            matches!(
                value,
                Value::Element(_, Over::Field)
                    | Value::Elements(_, Over::Field)
                    | Value::Matrix(_, Over::Field)
                    | Value::Polynomial(
                        _,
                        Form::Ordered(Over::Field) | Form::Descending(Over::Field)
                    )
            )
        })
    }

    /// Written out as on paper: an evaluation as a sum, a small determinant by its cofactors.
    /// Each sum and product is cut to `most` operands.
    pub fn unfolded(&self, order: Order, most: usize) -> Self {
        let cut = |operands: &[Self]| {
            abridged(
                operands.iter(),
                most,
                |operand| operand.unfolded(order, most),
                || Self::Gap,
            )
        };
        match (self, self.operands()) {
            (Self::Sum(terms), _) => Self::Sum(cut(terms)),
            (Self::Product(factors), _) => Self::Product(cut(factors)),
            (
                Self::Binary(Binary::Evaluation, _),
                [Self::Known(_, Value::Polynomial(p, _), _), point],
            ) => {
                let term = |(degree, coefficient): (usize, Element)| match degree {
                    0 => Self::constant(coefficient),
                    _ if coefficient == Element::ONE => point.clone().power(degree as i64),
                    _ => Self::constant(coefficient) * point.clone().power(degree as i64),
                };
                match order {
                    _ if p.is_zero() => Self::constant(Element::ZERO),
                    Order::Low => Self::Sum(abridged(p.terms(), most, term, || Self::Gap)),
                    Order::High => Self::Sum(abridged(p.terms().rev(), most, term, || Self::Gap)),
                }
            }
            (Self::Unary(Unary::Determinant, _), [Self::Known(_, Value::Matrix(matrix, _), _)]) => {
                cofactor_expansion(matrix).unwrap_or_else(|| self.clone())
            }
            _ => self.map(|operand| operand.unfolded(order, most)),
        }
    }
}

/// `None` above 3×3, where elimination is shorter.
fn cofactor_expansion(matrix: &Matrix) -> Option<Expression> {
    let entry = |row: usize, column: usize| Expression::constant(matrix.rows()[row][column]);
    let minor = |row, left, right| {
        entry(row, left) * entry(row + 1, right) - entry(row, right) * entry(row + 1, left)
    };
    match matrix.height() {
        1 => Some(entry(0, 0)),
        2 => Some(minor(0, 0, 1)),
        3 => Some(Expression::Sum(vec![
            entry(0, 0) * minor(1, 1, 2),
            entry(0, 1) * minor(1, 2, 0),
            entry(0, 2) * minor(1, 0, 1),
        ])),
        _ => None,
    }
}

impl Add for Expression {
    type Output = Self;

    fn add(self, term: Self) -> Self {
        Self::Sum(vec![self, term])
    }
}

impl Mul for Expression {
    type Output = Self;

    fn mul(self, factor: Self) -> Self {
        Self::Product(vec![self, factor])
    }
}

impl Sub for Expression {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.binary(Binary::Difference, other)
    }
}

impl Div for Expression {
    type Output = Self;

    fn div(self, divisor: Self) -> Self {
        self.binary(Binary::Ratio, divisor)
    }
}

impl Rem for Expression {
    type Output = Self;

    fn rem(self, divisor: Self) -> Self {
        self.binary(Binary::Remainder, divisor)
    }
}

impl Neg for Expression {
    type Output = Self;

    fn neg(self) -> Self {
        self.unary(Unary::Negation)
    }
}
