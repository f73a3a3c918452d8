//! Evaluates an expression one field operation at a time, as a person would.
//!
//! It shares no polynomial or matrix code with the algorithms, so a derivation that evaluates to
//! its cell is a second, independent computation of that cell.

use super::expression::{Binary, Unary};
use super::number::Number;
use super::operation::Step;
use super::{Expression, Form, Text, Value, text};
use crate::algebra::{Element, Field, Operation, Polynomial};
use crate::notation::{Order, Over};

/// How many steps of one derivation are written out.
pub const MAX_STEPS: usize = 10_000;

pub struct Calculator<'a> {
    field: &'a Field,
    /// How the polynomials that it makes are written.
    form: Form,
    order: Order,
    steps: Option<Vec<Step>>,
    /// A false arithmetic, for the operations that it answers.
    rule: Option<&'a dyn Fn(Operation) -> Option<Element>>,
}

/// Whether `expression` evaluates to `value`, however either is presented.
#[cfg(test)]
pub fn holds(expression: &Expression, value: &Value, field: &Field) -> bool {
    let result = Calculator::new(field, Form::Residue).evaluate(expression);
    result.is_some_and(|result| same(&result, value))
}

/// Whether two values are equal, however each is presented.
pub fn same(a: &Value, b: &Value) -> bool {
    if let Some((a, b)) = numbers(a, b) {
        return a.is_same(&b);
    }
    if let (Value::Sequence(a), Value::Sequence(b)) = (a, b) {
        return a.symbols() == b.symbols();
    }
    if let (Value::Matrix(a, _) | Value::Basis(a, _), Value::Matrix(b, _) | Value::Basis(b, _)) =
        (a, b)
    {
        return a == b;
    }
    match (entries(a), entries(b)) {
        (Some(a), Some(b)) => Polynomial::new(a) == Polynomial::new(b),
        _ => a == b,
    }
}

impl<'a> Calculator<'a> {
    pub fn new(field: &'a Field, form: Form) -> Self {
        Self {
            field,
            form,
            order: Order::Low,
            steps: None,
            rule: None,
        }
    }

    pub fn by_rule(mut self, rule: &'a dyn Fn(Operation) -> Option<Element>) -> Self {
        self.rule = Some(rule);
        self
    }

    /// The steps of an evaluation, and whether they reach its end.
    pub fn steps(mut self, expression: &Expression, order: Order) -> (Vec<Step>, bool) {
        self.order = order;
        self.steps = Some(Vec::new());
        let finished = self.evaluate(expression).is_some();
        (self.steps.unwrap_or_default(), finished)
    }

    /// `None` if it has a gap, divides by zero, or takes more steps than are written out.
    pub fn evaluate(&mut self, expression: &Expression) -> Option<Value> {
        match expression {
            Expression::Gap => None,
            Expression::Known(_, value, _) => Some(value.clone()),
            Expression::Sum(operands) | Expression::Product(operands) => {
                let values: Option<Vec<Value>> =
                    operands.iter().map(|o| self.evaluate(o)).collect();
                let mut values = values?.into_iter();
                let first = values.next()?;
                values.try_fold(first, |a, b| match expression {
                    Expression::Sum(_) => self.sum(&a, &b),
                    _ => self.product(&a, &b),
                })
            }
            Expression::Binary(Binary::Evaluation, _)
            | Expression::Unary(Unary::Determinant, _) => {
                match expression.unfolded(self.order, usize::MAX) {
                    Expression::Unary(Unary::Determinant, matrix) => self.determinant(&matrix),
                    Expression::Binary(Binary::Evaluation, _) => None,
                    unfolded => self.evaluate(&unfolded),
                }
            }
            Expression::Unary(operator, operand) => {
                let operand = self.evaluate(operand)?;
                self.unary(*operator, &operand)
            }
            Expression::Binary(operator, pair) => {
                let (a, b) = (self.evaluate(&pair[0])?, self.evaluate(&pair[1])?);
                self.binary(*operator, &a, &b)
            }
        }
    }

    fn sum(&mut self, a: &Value, b: &Value) -> Option<Value> {
        if let Some((a, b)) = numbers(a, b) {
            return a.combine(&b, 1).map(Number::value);
        }
        self.announce(a, b, |a, b| a + b)?;
        let sum = self.termwise(&entries(a)?, &entries(b)?, Operation::Add)?;
        self.conclude(sum, a, b)
    }

    fn product(&mut self, a: &Value, b: &Value) -> Option<Value> {
        if let Some((a, b)) = numbers(a, b) {
            return a.times(&b).map(Number::value);
        }
        self.announce(a, b, |a, b| a * b)?;
        let (left, right) = (entries(a)?, entries(b)?);
        let mut product = vec![Element::ZERO; (left.len() + right.len()).saturating_sub(1)];
        for (shift, &factor) in left.iter().enumerate().filter(|(_, e)| !e.is_zero()) {
            self.accumulate(&mut product[shift..], factor, &right, Operation::Add)?;
        }
        self.conclude(product, a, b)
    }

    fn unary(&mut self, operator: Unary, operand: &Value) -> Option<Value> {
        if let (Unary::Power(exponent), Some(base)) = (operator, Number::of(operand)) {
            return base.power(exponent).map(Number::value);
        }
        if let Unary::Function(function) = operator {
            let result = function.of(Number::of(operand)?.constant()?);
            return result.is_finite().then_some(Value::Real(result));
        }
        let terms = entries(operand)?;
        if operator == Unary::Negation && !is_element(operand) {
            self.heading(|| text!("${}$", -Expression::constant(operand.clone())))?;
        }
        let result = match operator {
            Unary::Negation => self.termwise(&[], &terms, Operation::Subtract)?,
            Unary::Power(exponent) => {
                vec![self.perform(Operation::Power(*terms.first()?, exponent))?]
            }
            Unary::Derivative => {
                let prime = self.field.characteristic();
                self.heading(|| {
                    text!(
                        "Each term $cxⁱ$ becomes $i·c·xⁱ⁻¹$, with $i$ taken modulo {}.",
                        prime
                    )
                })?;
                let degrees: Vec<Element> = (1..terms.len())
                    .map(|i| self.field.multiple_of_one(i))
                    .collect();
                self.termwise(&degrees, terms.get(1..).unwrap_or(&[]), Operation::Multiply)?
            }
            Unary::Determinant | Unary::Function(_) => return None,
        };
        self.conclude(result, operand, operand)
    }

    fn binary(&mut self, operator: Binary, a: &Value, b: &Value) -> Option<Value> {
        if let Some((a, b)) = numbers(a, b) {
            return a.binary(operator, &b).map(Number::value);
        }
        self.announce(a, b, |a, b| a.binary(operator, b))?;
        let (left, right) = (entries(a)?, entries(b)?);
        let result = match operator {
            Binary::Difference => self.termwise(&left, &right, Operation::Subtract)?,
            Binary::Ratio => {
                self.termwise(&left, &vec![*right.first()?; left.len()], Operation::Divide)?
            }
            Binary::Quotient => self.long_division(left, &right)?.0,
            Binary::Remainder => self.long_division(left, &right)?.1,
            Binary::Evaluation | Binary::Maximum | Binary::Minimum => return None,
        };
        self.conclude(result, a, b)
    }

    fn long_division(
        &mut self,
        mut rest: Vec<Element>,
        divisor: &[Element],
    ) -> Option<(Vec<Element>, Vec<Element>)> {
        let (&leading, lower) = divisor.split_last()?;
        let mut quotient = vec![Element::ZERO; rest.len().saturating_sub(lower.len())];
        for shift in (0..quotient.len()).rev() {
            let top = rest.pop()?;
            quotient[shift] = self.perform(Operation::Divide(top, leading))?;
            if !top.is_zero() && lower.iter().any(|c| !c.is_zero()) {
                let form = self.form;
                let term = || Value::polynomial(Polynomial::monomial(quotient[shift], shift), form);
                self.heading(|| text!("Subtract ${}$ times the divisor.", term()))?;
                self.accumulate(
                    &mut rest[shift..],
                    quotient[shift],
                    lower,
                    Operation::Subtract,
                )?;
            }
        }
        Some((quotient, rest))
    }

    /// By elimination to a triangle.
    fn determinant(&mut self, matrix: &Expression) -> Option<Value> {
        let Value::Matrix(matrix, _) = self.evaluate(matrix)? else {
            return None;
        };
        let mut rows = matrix.rows().to_vec();
        let mut determinant = Element::ONE;
        for column in 0..rows.len() {
            let Some(found) = (column..rows.len()).find(|&row| !rows[row][column].is_zero()) else {
                self.heading(|| {
                    text!(
                        "Column {} has no pivot, so the determinant is 0.",
                        column + 1
                    )
                })?;
                return Some(Element::ZERO.into());
            };
            if found != column {
                self.heading(|| {
                    text!(
                        "Swap rows {} and {}, which changes the sign.",
                        column + 1,
                        found + 1
                    )
                })?;
                rows.swap(found, column);
                determinant = self.field.negate(determinant);
            }
            let pivot = rows[column][column..].to_vec();
            self.heading(|| {
                text!(
                    "Multiply by the pivot ${}$, and clear the entries below it.",
                    pivot[0]
                )
            })?;
            determinant = self.perform(Operation::Multiply(determinant, pivot[0]))?;
            for row in &mut rows[column + 1..] {
                let factor = self.perform(Operation::Divide(row[column], pivot[0]))?;
                self.accumulate(&mut row[column..], factor, &pivot, Operation::Subtract)?;
            }
        }
        Some(determinant.into())
    }

    /// Adds `factor · source` to `target`, or subtracts it.
    fn accumulate(
        &mut self,
        target: &mut [Element],
        factor: Element,
        source: &[Element],
        combine: fn(Element, Element) -> Operation,
    ) -> Option<()> {
        for (total, &entry) in target.iter_mut().zip(source) {
            let product = self.perform(Operation::Multiply(factor, entry))?;
            *total = self.perform(combine(*total, product))?;
        }
        Some(())
    }

    fn termwise(
        &mut self,
        a: &[Element],
        b: &[Element],
        combine: fn(Element, Element) -> Operation,
    ) -> Option<Vec<Element>> {
        let entry =
            |entries: &[Element], index: usize| entries.get(index).copied().unwrap_or_default();
        (0..a.len().max(b.len()))
            .map(|index| self.perform(combine(entry(a, index), entry(b, index))))
            .collect()
    }

    fn perform(&mut self, operation: Operation) -> Option<Element> {
        if !operation.is_trivial() {
            self.record(|| Step::Operation(operation))?;
        }
        let slipped = self
            .rule
            .filter(|_| !operation.is_trivial())
            .and_then(|rule| rule(operation));
        slipped.or_else(|| operation.result(self.field))
    }

    /// Names an operation on polynomials or rows before the field operations that make it up.
    fn announce(
        &mut self,
        a: &Value,
        b: &Value,
        join: impl Fn(Expression, Expression) -> Expression,
    ) -> Option<()> {
        if is_element(a) && is_element(b) {
            return Some(());
        }
        let known = |value: &Value| Expression::constant(value.clone());
        self.heading(|| text!("${}$", join(known(a), known(b))))
    }

    /// The value with these entries, in the shape that operands `a` and `b` give.
    fn conclude(&mut self, entries: Vec<Element>, a: &Value, b: &Value) -> Option<Value> {
        let value = match (a, b) {
            _ if is_element(a) && is_element(b) => return Some(Value::symbol(*entries.first()?)),
            (Value::Elements(..), _) | (_, Value::Elements(..)) => {
                Value::Elements(entries.into(), Over::Alphabet)
            }
            (Value::Word(_, length), _) => Value::word(Polynomial::new(entries), *length),
            _ => Value::polynomial(Polynomial::new(entries), self.form),
        };
        // An announcement with no field operation under it, such as of α·x², says nothing.
        let is_idle = |step: &mut Step| matches!(step, Step::Heading(_));
        let dropped = self.steps.as_mut().and_then(|steps| steps.pop_if(is_idle));
        if dropped.is_none() {
            self.heading(|| text!("  $= {}$", value.clone()))?;
        }
        Some(value)
    }

    fn heading(&mut self, text: impl FnOnce() -> Text) -> Option<()> {
        self.record(|| Step::Heading(text()))
    }

    fn record(&mut self, step: impl FnOnce() -> Step) -> Option<()> {
        match &mut self.steps {
            Some(steps) if steps.len() >= MAX_STEPS => return None,
            Some(steps) => steps.push(step()),
            None => {}
        }
        Some(())
    }
}

fn numbers(a: &Value, b: &Value) -> Option<(Number, Number)> {
    Number::of(a).zip(Number::of(b))
}

fn is_element(value: &Value) -> bool {
    matches!(value, Value::Element(..) | Value::Spelled(..))
}

/// An element, a row or a polynomial, as a list of elements.
fn entries(value: &Value) -> Option<Vec<Element>> {
    match value {
        Value::Element(element, _) | Value::Spelled(element, _) => Some(vec![*element]),
        Value::Elements(elements, _) => Some(elements.to_vec()),
        Value::Polynomial(p, _) | Value::Word(p, _) => Some(p.coefficients().to_vec()),
        _ => None,
    }
}
