//! A field's addition and multiplication tables, and the square that holds both.

use crate::algebra::{Element, Field, Operation};
use crate::notation::{Notation, superscript};
use crate::working::{Column, Expression, Layout, Stage, Table, Value, Why, text};

/// The largest field whose tables are made.
pub const LARGEST: u32 = 64;

pub(super) fn stage(field: &Field, layout: Layout) -> Stage {
    let (name, title, sign) = match layout {
        Layout::Addition => ("addition", "Addition", "+"),
        Layout::Multiplication => ("multiplication", "Multiplication", "×"),
        _ => ("square", "Sums and products", ""),
    };
    // Sums with 0 say nothing, so the square leaves it out.
    let first = u64::from(layout == Layout::Square);
    let table = Operations {
        elements: (first..)
            .map_while(|integer| field.element(integer))
            .collect(),
        field: field.clone(),
        layout,
    };
    let heading = Value::Aligned(
        table
            .elements
            .iter()
            .map(|&element| element.into())
            .collect(),
    );
    let columns = vec![
        Column::new("element", sign),
        Column::new("entries", "").headed(heading),
    ];
    let mut stage = Stage::new(name, title, columns, table);
    if layout == Layout::Square {
        stage.givens.push(text!(
            "Sums stand below the diagonal, and products on and above it."
        ));
    }
    stage
}

struct Operations {
    field: Field,
    elements: Vec<Element>,
    layout: Layout,
}

impl Operations {
    /// `None` for the square's row of logarithms.
    fn element(&self, row: usize) -> Option<Element> {
        Some(self.elements[row.checked_sub(usize::from(self.layout == Layout::Square))?])
    }

    fn operation(&self, left: Element, right: Element) -> Operation {
        match self.layout {
            Layout::Addition => Operation::Add(left, right),
            Layout::Square if right < left => Operation::Add(left, right),
            _ => Operation::Multiply(left, right),
        }
    }
}

impl Table for Operations {
    fn rows(&self) -> usize {
        self.elements.len() + usize::from(self.layout == Layout::Square)
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let entries = self.elements.iter();
        match self.element(row) {
            None => vec![
                text!("log").into(),
                Value::Aligned(entries.map(|&e| self.field.log(e).into()).collect()),
            ],
            Some(left) => {
                let entry =
                    |&right: &Element| self.operation(left, right).result(&self.field).into();
                vec![left.into(), Value::Aligned(entries.map(entry).collect())]
            }
        }
    }

    fn why(&self, row: usize) -> Why {
        let Some(left) = self.element(row) else {
            let last = self.elements[self.elements.len() - 1];
            let power = format!("α{}", superscript(self.field.log(last).unwrap_or(0)));
            let example = text!(
                "Under each element stands its logarithm: ${} = {}$.",
                Value::Spelled(last, Notation::Integer),
                power
            );
            return Why::default().remark(example);
        };
        let rule = match self.layout {
            Layout::Addition => text!(
                "Add digit by digit, modulo {}. For example:",
                self.field.characteristic()
            ),
            Layout::Multiplication => text!(
                "Add the logarithms, modulo {}. For example:",
                self.field.units()
            ),
            _ => text!(
                "Add ${}$ to the elements before it, and multiply the others by it. For example:",
                left
            ),
        };
        let mut ends = vec![
            self.elements[usize::from(self.layout != Layout::Square)],
            self.elements[self.elements.len() - 1],
        ];
        ends.dedup();
        ends.into_iter()
            .fold(Why::default().remark(rule), |why, right| {
                let operation = self.operation(left, right);
                let expression: Expression = operation.expression(Value::from);
                why.aside("", expression, operation.result(&self.field))
            })
    }
}
