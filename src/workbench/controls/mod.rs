//! How each pane drives the model: a strip of things with a cursor, and edits at that cursor.

mod bits;
mod cosets;
mod decoder;
mod designer;
mod field;

pub(super) use field::FieldOption;

use super::stepper::Place;
use super::{Direction, Edit, Pane, State};
use crate::algebra::Subfield;
use crate::codes::Code;
use crate::notation::{Order, Tone};
use crate::problem::{ChosenCode, CodeSpec, Question, Scope};
use crate::working::{Layouts, Text, text};

pub(super) trait Controls {
    fn strip<'a>(&self, state: &'a State) -> Option<Strip<'a>>;

    /// The error says why the edit is refused.
    fn edit(&self, state: &State, edit: Edit) -> Result<Change, Text>;
}

pub(super) fn of(pane: Pane) -> &'static dyn Controls {
    match pane {
        Pane::Field => &field::FieldControls,
        Pane::Cosets => &cosets::CosetControls,
        Pane::Designer => &designer::DesignerControls,
        Pane::Decoder => &decoder::DecoderControls,
    }
}

/// Two lines of items, each a label above a value. Only those in view are ever made.
pub struct Strip<'a> {
    /// What the two lines hold.
    pub captions: [&'static str; 2],
    pub length: usize,
    pub cursor: usize,
    /// Whether item 0 stands on the left or on the right.
    pub order: Order,
    pub item: Box<dyn Fn(usize) -> Item + 'a>,
    /// The least room between two items.
    pub gap: usize,
    /// What follows from the items, after them.
    pub summary: [String; 2],
    pub form: StripForm,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StripForm {
    /// Each label stands above its value.
    Columns,
    /// A few named values, on one line as `n = 15`.
    Named,
    /// The values alone, on one line. An item's label is only the space before it.
    Packed,
}

pub struct Item {
    pub label: String,
    pub value: String,
    pub tone: Tone,
}

impl<'a> Strip<'a> {
    fn new(
        captions: [&'static str; 2],
        length: usize,
        cursor: usize,
        item: impl Fn(usize) -> Item + 'a,
    ) -> Self {
        Self {
            captions,
            length,
            cursor: cursor.min(length.saturating_sub(1)),
            order: Order::Low,
            item: Box::new(item),
            gap: 1,
            summary: Default::default(),
            form: StripForm::Columns,
        }
    }

    /// The cursor after a move. Forward is always to the right.
    pub(super) fn moved(&self, direction: Direction, distance: usize) -> usize {
        let direction = if self.order == Order::High {
            direction.reversed()
        } else {
            direction
        };
        direction
            .apply(self.cursor, distance)
            .min(self.length.saturating_sub(1))
    }
}

/// A question to put in its pane.
pub(super) struct Change {
    pub question: Question,
    /// With none, the pane keeps its place.
    pub place: Option<Place>,
    /// With none, the pane keeps its layouts.
    pub layouts: Option<Layouts>,
    pub takes_focus: bool,
    pub remarks: Vec<Text>,
}

impl Change {
    pub fn to(question: Question) -> Self {
        Self {
            question,
            place: None,
            layouts: None,
            takes_focus: false,
            remarks: Vec::new(),
        }
    }

    pub fn at(mut self, place: Place) -> Self {
        self.place = Some(place);
        self
    }

    pub fn with_focus(mut self) -> Self {
        self.takes_focus = true;
        self
    }

    fn saying(mut self, remark: Text) -> Self {
        self.remarks.push(remark);
        self
    }
}

fn cursor(state: &State, pane: Pane) -> Option<usize> {
    state.stepper(pane)?.cursor
}

/// The shared code, for an edit that needs its zeros.
fn code(state: &State) -> Result<(&ChosenCode, &Code), Text> {
    let chosen = state.scene.code.as_ref();
    let code = chosen.and_then(|chosen| Some((chosen, &**chosen.with_zeros()?)));
    code.ok_or_else(|| {
        text!("This needs a code with known zeros, such as bch(15,7); e in the Designer takes one.")
    })
}

/// A change to another code, in the same field if that has the right order. Someone who is looking
/// at a code's distance, weights or error rates gets those of the new one.
fn redesign(state: &State, spec: &CodeSpec, alphabet: &Subfield) -> Result<Change, Text> {
    let built = spec.build_near(alphabet);
    let chosen = built.map_err(|error| text!("Not changed: {}.", error.message()))?;
    let moved = state.scene.designer_for(&chosen, state.style());
    let mut change = Change::to(moved.question).saying(text!("The code is now {}.", chosen.name()));
    change.remarks.extend(moved.losses);
    Ok(change)
}

/// Whether a pane's question is about the field or the code that the panes share.
fn is_shared(state: &State, pane: Pane) -> bool {
    let question = state.scene.question(pane);
    question.is_some_and(|question| !matches!(question.scope(), Scope::Nothing))
}

fn not_here() -> Text {
    text!("That key does nothing in this pane; ? lists the keys.")
}
