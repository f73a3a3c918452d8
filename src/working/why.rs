//! Why a row is what it is: remarks, and the derivations of its cells.

use std::collections::BTreeMap;

use super::{Derivation, Expression, Lookup, Source, Text, Value, Variant, same};
use crate::algebra::{Element, Field};
use crate::notation::{Line, Order, Printer, Tone};

#[derive(Clone, Debug, Default)]
pub struct Why(Vec<Reason>);

#[derive(Clone, Debug)]
#[expect(
    clippy::large_enum_variant,
    reason = "most reasons are derivations, and a box would cost each an allocation"
)]
enum Reason {
    Remark(Text),
    Derivation(Derivation),
    /// A source that the row reads without doing arithmetic on it.
    Uses(Source),
}

/// How much of each derivation is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Detail {
    /// The most terms of any one sum, product or polynomial.
    pub terms: usize,
    minor: bool,
    /// The derivations that a picture shows. Paper has the picture of only one row.
    pictured: bool,
    /// The links between the values put in and the result.
    pub(super) between: bool,
    pub(super) values: bool,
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
    pub const TYPESET: Self = Self {
        pictured: true,
        ..Self::LADDER[0]
    };
    pub const FULL: Self = Self {
        terms: 512,
        ..Self::TYPESET
    };

    const fn of(terms: usize, minor: bool, between: bool, values: bool) -> Self {
        Self {
            terms,
            minor,
            pictured: false,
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

    /// Says that the row reads a source that none of its derivations holds.
    pub fn using(mut self, source: impl Into<Source>) -> Self {
        self.0.push(Reason::Uses(source.into()));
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

    /// A cell that is found by looking or counting, as `rule` says, and not by arithmetic.
    /// Only practice shows the rule, so a remark must tell the reader.
    pub fn observed(
        self,
        column: &'static str,
        name: impl Into<String>,
        rule: &str,
        value: impl Into<Value>,
    ) -> Self {
        self.cell(column, name, Expression::named(rule, value))
            .change_last(|derivation| derivation.is_observed = true)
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
    pub fn minor(self) -> Self {
        self.change_last(|derivation| derivation.minor = true)
    }

    /// Says that the stage's picture shows the last derivation.
    pub fn pictured(self) -> Self {
        self.change_last(|derivation| derivation.is_pictured = true)
    }

    pub fn scale_free(self) -> Self {
        self.change_last(|derivation| derivation.is_scale_free = true)
    }

    /// Marks the last derivation as the one that rests on the row's choice among equals.
    pub fn choosing(self) -> Self {
        self.change_last(|derivation| derivation.is_choice = true)
    }

    /// Declares slips that the last derivation invites, the likeliest first.
    pub fn inviting(self, variants: impl IntoIterator<Item = Variant>) -> Self {
        self.change_last(|derivation| derivation.variants.extend(variants))
    }

    /// The same for a cell that has no derivation, and that a student calls by this name.
    pub fn stating(
        self,
        column: &'static str,
        name: &str,
        value: impl Into<Value>,
        variants: impl IntoIterator<Item = Variant>,
    ) -> Self {
        let named = self.observed(column, name, name, value);
        named.minor().inviting(variants)
    }

    /// The same for a value that a student may write down, although no cell holds it.
    pub fn noting(
        self,
        name: impl Into<String>,
        value: impl Into<Value>,
        variants: impl IntoIterator<Item = Variant>,
    ) -> Self {
        let value = value.into();
        self.aside(name, Expression::constant(value.clone()), value)
            .change_last(|derivation| derivation.is_observed = true)
            .minor()
            .inviting(variants)
    }

    /// Says how the last derivation, which is observed, follows from another value.
    pub fn following(self, lookup: Lookup) -> Self {
        self.change_last(|derivation| derivation.lookup = Some(lookup))
    }

    fn change_last(mut self, change: impl FnOnce(&mut Derivation)) -> Self {
        if let Some(Reason::Derivation(derivation)) = self.0.last_mut() {
            change(derivation);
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
            is_pictured: false,
            is_scale_free: false,
            is_observed: false,
            is_choice: false,
            variants: Vec::new(),
            lookup: None,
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

    #[cfg(test)]
    pub(super) fn has_remark(&self) -> bool {
        self.0
            .iter()
            .any(|reason| matches!(reason, Reason::Remark(_)))
    }

    pub fn derivations(&self) -> impl Iterator<Item = &Derivation> {
        self.0.iter().filter_map(|reason| match reason {
            Reason::Derivation(derivation) => Some(derivation),
            Reason::Remark(_) | Reason::Uses(_) => None,
        })
    }

    /// Those that work out one cell. In a row that derives no cell, the last value on the way may
    /// be the cell in another form, such as a word as a polynomial.
    pub fn derivations_of(&self, column: &str, cell: &Value) -> Vec<&Derivation> {
        if self.derivations().all(|own| own.column.is_none()) {
            let last = self.derivations().filter(|own| !own.is_observed).last();
            return Vec::from_iter(last.filter(|last| same(&last.result, cell)));
        }
        let is_own = |own: &&Derivation| own.column == Some(column);
        self.derivations().filter(is_own).collect()
    }

    /// The sources that the row reads without doing arithmetic on them.
    pub(super) fn readings(&self) -> impl Iterator<Item = Source> {
        self.0.iter().filter_map(|reason| match reason {
            Reason::Uses(source) => Some(*source),
            Reason::Remark(_) | Reason::Derivation(_) => None,
        })
    }

    /// The inputs and cells that the row uses.
    pub fn sources(&self) -> Vec<Source> {
        let of_reason = |reason: &Reason| match reason {
            Reason::Derivation(derivation) => {
                let sources = derivation.expression.sources();
                sources.into_iter().map(|(source, _)| source).collect()
            }
            Reason::Uses(source) => vec![*source],
            Reason::Remark(_) => Vec::new(),
        };
        self.0.iter().flat_map(of_reason).collect()
    }

    /// A line for each reason.
    pub fn lines(&self, printer: &Printer, detail: Detail) -> Vec<Line> {
        let line = |reason: &Reason| match reason {
            Reason::Remark(text) => Some(text.print(&printer.for_formulas(), detail.terms)),
            Reason::Uses(_) => None,
            Reason::Derivation(derivation) if derivation.is_observed => None,
            Reason::Derivation(derivation) if derivation.minor && !detail.minor => None,
            Reason::Derivation(derivation) if derivation.is_pictured && !detail.pictured => None,
            Reason::Derivation(derivation) => Some(derivation.chain(printer, detail)),
        };
        self.0.iter().filter_map(line).collect()
    }

    /// Every reason in full, each derivation followed by its single operations.
    pub fn arithmetic(&self, printer: &Printer) -> Vec<Line> {
        let mut lines = Vec::new();
        for reason in &self.0 {
            match reason {
                Reason::Uses(_) => continue,
                Reason::Derivation(derivation) if derivation.is_observed => continue,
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
