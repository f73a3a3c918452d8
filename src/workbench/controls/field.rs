//! The Field pane: pick a modulus or another order, or make an element β.

use super::{Change, Controls, Item, Strip, code, cursor, is_shared, not_here, redesign};
use crate::algebra::{Element, Field, MAX_FIELD_ORDER, Polynomial, PrimePower, modulus};
use crate::notation::{Printer, Tone};
use crate::problem::tasks::FieldTable;
use crate::problem::{ByZeros, Numeral, Question, describe_field};
use crate::workbench::{Direction, Edit, Pane, State};
use crate::working::tables::fields::element_in;
use crate::working::{Text, text};

/// Enough for all the moduli of GF(256). The form takes any other.
const MOST_LISTED: usize = 32;

/// One way to build a field of the present order.
#[derive(Clone, PartialEq)]
pub enum FieldOption {
    Modulus {
        polynomial: Polynomial,
        is_primitive: bool,
    },
    /// A prime field has no modulus to choose, only α.
    Alpha(Element),
}

impl FieldOption {
    fn of_modulus(polynomial: Polynomial, base: &Field) -> Self {
        Self::Modulus {
            is_primitive: modulus::is_primitive(&polynomial, base),
            polynomial,
        }
    }

    fn is_that_of(&self, field: &Field) -> bool {
        match self {
            Self::Modulus { polynomial, .. } => field.modulus() == Some(polynomial),
            Self::Alpha(alpha) => field.alpha() == *alpha,
        }
    }

    fn build(&self, field: &Field) -> Option<Field> {
        match self {
            Self::Modulus { polynomial, .. } => Field::with_modulus(field.size(), polynomial).ok(),
            Self::Alpha(alpha) => field.with_alpha(*alpha),
        }
    }
}

/// The first few by integer value, and always the one in use.
fn list_options(field: &Field) -> Vec<FieldOption> {
    let base = Field::prime(field.characteristic());
    let (mut options, in_use): (Vec<FieldOption>, _) = match field.modulus() {
        Some(in_use) => {
            let option = |polynomial| FieldOption::of_modulus(polynomial, &base);
            let moduli = modulus::irreducibles(&base, field.degree());
            (
                moduli.take(MOST_LISTED).map(option).collect(),
                option(in_use.clone()),
            )
        }
        None => {
            let elements = (1..).map_while(|integer| field.element(integer));
            let primitive =
                elements.filter(|&element| field.order_of(element) == Some(field.units()));
            (
                primitive
                    .take(MOST_LISTED)
                    .map(FieldOption::Alpha)
                    .collect(),
                FieldOption::Alpha(field.alpha()),
            )
        }
    };
    if !options.contains(&in_use) {
        options.push(in_use);
    }
    options
}

fn options(state: &State) -> &[FieldOption] {
    let scene = &state.scene;
    scene
        .field_options
        .get_or_init(|| list_options(&scene.field))
}

pub(super) struct FieldControls;

impl Controls for FieldControls {
    fn strip<'a>(&self, state: &'a State) -> Option<Strip<'a>> {
        if !is_shared(state, Pane::Field) {
            return None;
        }
        let (field, options) = (state.field(), options(state));
        let in_use = options.iter().position(|option| option.is_that_of(field))?;
        let item = move |index: usize| {
            let (label, value) = match &options[index] {
                FieldOption::Modulus {
                    polynomial,
                    is_primitive: true,
                } => ("primitive", Printer::modulus(polynomial)),
                FieldOption::Modulus { polynomial, .. } => {
                    ("not primitive", Printer::modulus(polynomial))
                }
                FieldOption::Alpha(alpha) => ("", alpha.integer().to_string()),
            };
            let (mark, tone) = if index == in_use {
                ("● ", Tone::Good)
            } else {
                ("", Tone::Math)
            };
            Item {
                label: label.into(),
                value: format!("{mark}{value}"),
                tone,
            }
        };
        let captions = match field.modulus() {
            Some(_) => ["", "modulus"],
            None => ["primitive", "root α"],
        };
        let mut strip = Strip::new(
            captions,
            options.len(),
            cursor(state, Pane::Field).unwrap_or(in_use),
            item,
        );
        strip.gap = 3;
        if options.len() >= MOST_LISTED {
            strip.summary = ["e takes".into(), "any other".into()];
        }
        Some(strip)
    }

    fn edit(&self, state: &State, edit: Edit) -> Result<Change, Text> {
        let field = state.field();
        let next = match edit {
            Edit::Pick => {
                let option = self.strip(state).map(|strip| &options(state)[strip.cursor]);
                let other = option.filter(|option| !option.is_that_of(field));
                let next = other.and_then(|option| option.build(field));
                next.ok_or_else(|| text!("This one is in use; h and l move to another."))?
            }
            Edit::Nudge(direction) => {
                let size = match direction {
                    Direction::Forward => PrimePower::above(field.order()),
                    Direction::Back => PrimePower::below(field.order()),
                };
                let size = size.filter(|size| size.value() <= MAX_FIELD_ORDER);
                Field::new(
                    size.ok_or_else(|| text!("Fields run from 2 elements to the limit of 2²⁰."))?,
                )
            }
            Edit::MakeBeta => return make_beta(state),
            _ => return Err(not_here()),
        };
        let remark = text!("The field is now ${}$.", describe_field(&next));
        // A calculation is done again in a field of the same order.
        let tool = state
            .scene
            .question(Pane::Field)
            .filter(|_| next.size() == field.size());
        let again = tool.and_then(|tool| tool.in_field(&next, state.style()));
        let question = again.unwrap_or(Question::new(FieldTable(next)));
        Ok(Change::to(question).saying(remark))
    }
}

/// The code of the same design whose zeros are powers of the selected element.
fn make_beta(state: &State) -> Result<Change, Text> {
    let (field, (chosen, code)) = (state.field(), code(state)?);
    let current = state
        .stepper(Pane::Field)
        .and_then(|stepper| stepper.current_row());
    let row = current
        .filter(|(stage, _)| stage.name == "powers")
        .map(|(_, row)| row);
    let beta = element_in(field, row.unwrap_or(0));
    let (Some(log @ 1..), Some(order)) = (field.log(beta), field.order_of(beta)) else {
        return Err(text!(
            "Select an element other than 0 and 1 in the table of powers first, with ↑ and ↓."
        ));
    };
    let mut spec = ByZeros::of(code, chosen.family);
    spec.beta = Some(Numeral::Power(log as u32));
    if order != code.zeros().period() {
        spec.length = Some(order);
        spec.delta = spec.delta.map(|delta| delta.min(order));
    }
    let change = redesign(state, &spec.simplified(), code.alphabet())?;
    Ok(change.saying(text!("Its $β = {}$ has order {}.", beta, order)))
}
