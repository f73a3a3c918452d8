//! How one value follows from others, written as a chain of equalities.

use super::calculator::{Calculator, MAX_STEPS};
use super::expression::Binary;
use super::operation::Step;
use super::{Detail, Expression, Form, Lookup, Value, Variant, text};
use crate::algebra::Field;
use crate::notation::{Line, Notation, Over, Printer, Tone};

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
    /// Whether the stage's picture shows its arithmetic, which the Why box then leaves out.
    pub is_pictured: bool,
    /// Whether any non-zero multiple of the result would do as well.
    pub is_scale_free: bool,
    /// Whether it is counted or seen, so that its expression only names it.
    pub is_observed: bool,
    /// Whether another of the row's tied choices would give another result.
    pub is_choice: bool,
    /// The slips that this step invites, the likeliest first.
    pub variants: Vec<Variant>,
    /// For an observed value that follows from one other.
    pub lookup: Option<Lookup>,
}

impl Derivation {
    pub const HINTS: usize = 3;

    /// Nothing, then the rule, then the rule with its values, and then the answer.
    pub fn hint(&self, printer: &Printer, count: usize) -> Option<Line> {
        const TERMS: usize = 8;
        let inner = self.printer(printer);
        let mut links = vec![
            self.expression.rule(&inner, TERMS),
            self.expression.with_values(&inner, TERMS),
        ];
        // The value of an observed rule is the answer itself.
        links.truncate(if self.is_observed { 1 } else { count });
        links.dedup();
        let text = match count {
            0 => return None,
            1 | 2 => format!("Hint: {}", links.join(" = ")),
            _ => format!(
                "The answer is {}. Type it, or press Tab to go on.",
                self.result.print(printer, usize::MAX)
            ),
        };
        Some(printer.line(&text, Tone::Math))
    }

    /// name = rule = with values = terms worked out = as vectors = result, without repeats.
    pub(super) fn chain(&self, printer: &Printer, detail: Detail) -> Line {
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
            let q = printer.alphabet().order();
            links.push(format!("{in_field}, written {result} over GF({q})"));
        } else {
            links.push(result);
        }
        links.retain(|link| !link.is_empty());
        links.dedup();
        // A sum of one vector is that vector, in brackets or not.
        if let [.., before, last] = &links[..]
            && *before == format!("({last})")
        {
            links.remove(links.len() - 2);
        }
        printer.line(&links.join(" = "), Tone::Math)
    }

    /// The outermost operation, with each of its operands worked out.
    pub(super) fn reduced(&self, unfolded: &Expression, field: &Field) -> Expression {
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

    pub(super) fn operations(&self, printer: &Printer) -> Vec<Line> {
        const METHOD_COLUMN: usize = 26;
        let printer = self.printer(printer);
        let calculator = Calculator::new(printer.field(), self.form());
        let (mut steps, finished) = calculator.steps(&self.expression, printer.style().order);
        if !finished {
            steps.push(Step::Heading(text!(
                "The rest goes the same way. Only the first {} steps are written out.",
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

    pub(super) fn form(&self) -> Form {
        match self.result {
            Value::Polynomial(_, Form::Descending(_)) => Form::Descending(Over::Alphabet),
            Value::Polynomial(_, form @ (Form::Residue | Form::Modulus | Form::Delay)) => form,
            _ => Form::Ordered(Over::Alphabet),
        }
    }
}
