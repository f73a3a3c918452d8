//! Why a row is what it is: remarks, and the derivations of its cells.

use std::collections::BTreeMap;

use super::calculator::{Calculator, MAX_STEPS};
use super::expression::Binary;
use super::operation::Step;
use super::{Expression, Form, Text, Value, text};
use crate::algebra::{Element, Field};
use crate::notation::{Line, Notation, Order, Over, Printer, Tone};

#[derive(Clone, Debug, Default)]
pub struct Why(Vec<Reason>);

#[derive(Clone, Debug)]
enum Reason {
    Remark(Text),
    Derivation(Derivation),
}

#[derive(Clone, Debug)]
pub struct Derivation {
    pub name: String,
    pub expression: Expression,
    /// What the algorithm found. The expression is never evaluated to get it.
    pub result: Value,
    /// The key of the cell's column, unless this is a value on the way.
    pub column: Option<&'static str>,
    /// Bookkeeping, which is left out first when room is short.
    pub minor: bool,
}

/// How much of each derivation is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Detail {
    /// The most terms of any one sum, product or polynomial.
    pub terms: usize,
    minor: bool,
    /// The links between the values put in and the result.
    between: bool,
    values: bool,
}

impl Detail {
    /// From the fullest to the briefest.
    pub const LADDER: [Self; 8] = [
        Self::of(64, true, true, true),
        Self::of(64, false, true, true),
        Self::of(8, false, true, true),
        Self::of(5, false, true, true),
        Self::of(3, false, true, true),
        Self::of(3, false, false, true),
        Self::of(2, false, false, true),
        Self::of(2, false, false, false),
    ];
    /// Every value, but no bookkeeping.
    pub const PLAIN: Self = Self::LADDER[1];
    /// The first and last few terms of each value.
    pub const SHORT: Self = Self::LADDER[5];
    pub const FULL: Self = Self::of(512, true, true, true);

    const fn of(terms: usize, minor: bool, between: bool, values: bool) -> Self {
        Self {
            terms,
            minor,
            between,
            values,
        }
    }
}

/// The part that an element plays in a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Use {
    Operand,
    Result,
}

impl Why {
    pub fn remark(mut self, text: Text) -> Self {
        self.0.push(Reason::Remark(text));
        self
    }

    /// Derives the cell in the column with this key.
    pub fn cell(
        self,
        column: &'static str,
        name: impl Into<String>,
        expression: Expression,
    ) -> Self {
        self.derivation(Some(column), name.into(), expression, Value::Blank)
    }

    /// Derives a value that has no cell of its own.
    pub fn aside(
        self,
        name: impl Into<String>,
        expression: Expression,
        result: impl Into<Value>,
    ) -> Self {
        self.derivation(None, name.into(), expression, result.into())
    }

    /// Marks the last derivation as bookkeeping.
    pub fn minor(mut self) -> Self {
        if let Some(Reason::Derivation(derivation)) = self.0.last_mut() {
            derivation.minor = true;
        }
        self
    }

    fn derivation(
        mut self,
        column: Option<&'static str>,
        name: String,
        expression: Expression,
        result: Value,
    ) -> Self {
        self.0.push(Reason::Derivation(Derivation {
            name,
            expression,
            result,
            column,
            minor: false,
        }));
        self
    }

    /// Takes each cell's result from the row itself, so that the two cannot differ.
    pub(super) fn with_cells(mut self, cell: impl Fn(&str) -> Value) -> Self {
        for reason in &mut self.0 {
            if let Reason::Derivation(derivation) = reason
                && let Some(column) = derivation.column
            {
                derivation.result = cell(column);
            }
        }
        self
    }

    pub fn derivations(&self) -> impl Iterator<Item = &Derivation> {
        self.0.iter().filter_map(|reason| match reason {
            Reason::Derivation(derivation) => Some(derivation),
            Reason::Remark(_) => None,
        })
    }

    /// A line for each reason.
    pub fn lines(&self, printer: &Printer, detail: Detail) -> Vec<Line> {
        let line = |reason: &Reason| match reason {
            Reason::Remark(text) => Some(text.print(&printer.for_formulas(), detail.terms)),
            Reason::Derivation(derivation) if derivation.minor && !detail.minor => None,
            Reason::Derivation(derivation) => Some(derivation.chain(printer, detail)),
        };
        self.0.iter().filter_map(line).collect()
    }

    /// Every reason in full, each derivation followed by its single operations.
    pub fn arithmetic(&self, printer: &Printer) -> Vec<Line> {
        let mut lines = Vec::new();
        for reason in &self.0 {
            match reason {
                Reason::Remark(text) => {
                    lines.push(text.print(&printer.for_formulas(), Detail::FULL.terms))
                }
                Reason::Derivation(derivation) => {
                    lines.push(
                        derivation
                            .chain(printer, Detail::FULL)
                            .with_tone(Tone::Label),
                    );
                    lines.extend(derivation.operations(printer));
                }
            }
            lines.push(Line::default());
        }
        lines.pop();
        lines
    }

    /// The non-zero elements that the row uses and makes, by their logarithms.
    pub fn elements(&self, field: &Field) -> BTreeMap<usize, Use> {
        const MOST: usize = 16;
        let mut uses = BTreeMap::new();
        let mut note = |value: &Value, part: Use| {
            let elements: Vec<Element> = match value {
                Value::Element(element, _) => vec![*element],
                Value::Elements(row, _) => row.iter().copied().take(MOST).collect(),
                Value::Polynomial(polynomial, _) => {
                    let coefficients = polynomial.terms().map(|(_, c)| c).take(MOST);
                    coefficients.filter(|&c| c != Element::ONE).collect()
                }
                _ => Vec::new(),
            };
            for log in elements
                .into_iter()
                .filter_map(|element| field.log(element))
            {
                let known = uses.entry(log).or_insert(part);
                *known = part.max(*known);
            }
        };
        for derivation in self.derivations() {
            let unfolded = derivation.expression.unfolded(Order::Low, MOST);
            let reduced = derivation.reduced(&unfolded, field);
            for value in unfolded.values().into_iter().chain(reduced.values()) {
                note(value, Use::Operand);
            }
            let is_element = matches!(derivation.result, Value::Element(..));
            note(
                &derivation.result,
                if is_element {
                    Use::Result
                } else {
                    Use::Operand
                },
            );
        }
        uses
    }
}

impl Derivation {
    /// name = rule = with values = terms worked out = as vectors = result, without repeats.
    fn chain(&self, printer: &Printer, detail: Detail) -> Line {
        let inner = self.printer(printer);
        let most = detail.terms;
        let mut links = vec![self.name.clone(), self.expression.rule(&inner, most)];
        if detail.values {
            links.push(self.expression.with_values(&inner, most));
        }
        if detail.between {
            let unfolded = self.expression.unfolded(printer.style().order, most);
            let reduced = self.reduced(&unfolded, printer.field());
            links.push(reduced.rule(&inner, most));
            if self.adds_powers(&reduced, printer) {
                let vectors = inner.in_notation(Notation::Vector);
                links.extend([
                    reduced.rule(&vectors, most),
                    self.result.print(&vectors, most),
                ]);
            }
        }
        let result = self.result.print(printer, most);
        let in_field = self.result.print(&inner, most);
        if printer.notation() == Notation::Log
            && matches!(self.result, Value::Element(..))
            && in_field != result
        {
            links.push(format!("{in_field} (log {result})"));
        } else if in_field != result && printer.alphabet().size().exponent > 1 {
            links.push(format!("{in_field}, in symbols {result}"));
        } else {
            links.push(result);
        }
        links.retain(|link| !link.is_empty());
        links.dedup();
        printer.line(&links.join(" = "), Tone::Math)
    }

    /// The outermost operation, with each of its operands worked out.
    fn reduced(&self, unfolded: &Expression, field: &Field) -> Expression {
        let is_polynomial = matches!(self.result, Value::Polynomial(..));
        let anonymous = |operand: &Expression| {
            let value = Calculator::new(field, self.form()).evaluate(operand);
            value.map_or(Expression::Gap, Expression::constant)
        };
        match unfolded {
            Expression::Known(..) => anonymous(unfolded),
            // Factors such as x − α are as simple as they get.
            Expression::Product(_) if is_polynomial => Expression::constant(Value::Blank),
            _ => unfolded.map(anonymous),
        }
    }

    /// Powers are added by way of their vectors.
    fn adds_powers(&self, reduced: &Expression, printer: &Printer) -> bool {
        let is_sum = matches!(
            reduced,
            Expression::Sum(_) | Expression::Binary(Binary::Difference, _)
        );
        let non_zero = |value: &&&Value| matches!(value, Value::Element(e, _) if !e.is_zero());
        is_sum
            && reduced.values().iter().filter(non_zero).count() > 1
            && matches!(self.result, Value::Element(..))
            && matches!(printer.notation(), Notation::Power | Notation::Log)
            && printer.field().degree() > 1
    }

    fn operations(&self, printer: &Printer) -> Vec<Line> {
        const METHOD_COLUMN: usize = 26;
        let printer = self.printer(printer);
        let calculator = Calculator::new(printer.field(), self.form());
        let (mut steps, finished) = calculator.steps(&self.expression, printer.style().order);
        if !finished {
            steps.push(Step::Heading(text!(
                "⋯ and so on: the limit is {} steps",
                MAX_STEPS
            )));
        }
        let line = |step: &Step| match step {
            Step::Heading(text) => text.print(&printer, Detail::LADDER[0].terms).indented(2),
            Step::Operation(operation) => {
                let (statement, method) = operation.print(&printer);
                let mut line = statement.indented(6);
                line.pad_to(METHOD_COLUMN.max(line.width() + 2));
                line.append(&method);
                line
            }
        };
        steps.iter().map(line).collect()
    }

    /// Symbols keep their own numbering only while the arithmetic stays among them.
    fn printer(&self, printer: &Printer) -> Printer {
        if self.expression.leaves_alphabet() {
            printer.over_field().for_formulas()
        } else {
            printer.for_formulas()
        }
    }

    fn form(&self) -> Form {
        match self.result {
            Value::Polynomial(_, Form::Descending(_)) => Form::Descending(Over::Alphabet),
            Value::Polynomial(_, form @ (Form::Residue | Form::Modulus)) => form,
            _ => Form::Ordered(Over::Alphabet),
        }
    }
}
