//! The four questions on show, and how the others follow when one of them changes.

use std::sync::{Arc, OnceLock};

use super::companions::{code_for, cosets_of};
use super::controls::FieldOption;
use super::stepper::Place;
use super::{Pane, Stepper};
use crate::algebra::Field;
use crate::notation::Style;
use crate::problem::tasks::{Codes, CosetTable, Decode, Design, FieldTable};
use crate::problem::tasks::{decode::TrellisDecoding, design};
use crate::problem::{ChosenCode, Moved, Question, Scope, TrellisCode};
use crate::working::{Layouts, Text, text};

#[derive(Clone)]
pub(super) struct Scene {
    pub field: Field,
    pub code: Option<ChosenCode>,
    steppers: [Option<Stepper>; 4],
    /// The Field pane's list, which is costly to make.
    pub field_options: Arc<OnceLock<Vec<FieldOption>>>,
}

impl Scene {
    pub fn new(field: Field, code: Option<ChosenCode>, steppers: [Option<Stepper>; 4]) -> Self {
        Self {
            field,
            code,
            steppers,
            field_options: Arc::default(),
        }
    }

    /// The question at its start, with companions that suit it.
    pub fn around(question: Question, layouts: Layouts, style: Style) -> Self {
        let field = question.alphabet().field().clone();
        let mut empty = Self::new(field.clone(), None, Default::default());
        empty.replace(Pane::Field, Some(Question::new(FieldTable(field))));
        let home = question.task().pane();
        let mut scene = empty.with(question, Some(Place::START), style).0;
        scene.set_layouts(home, layouts);
        scene
    }

    pub fn stepper(&self, pane: Pane) -> Option<&Stepper> {
        self.steppers[pane as usize].as_ref()
    }

    pub fn stepper_mut(&mut self, pane: Pane) -> Option<&mut Stepper> {
        self.steppers[pane as usize].as_mut()
    }

    pub fn question(&self, pane: Pane) -> Option<&Question> {
        self.stepper(pane).map(|stepper| &stepper.question)
    }

    /// With a new question in its pane, at `place` or else where that pane was. The others keep
    /// what still fits, and the sentences say what did not.
    pub fn with(
        &self,
        question: Question,
        place: Option<Place>,
        style: Style,
    ) -> (Self, Vec<Text>) {
        let (home, mut next) = (question.task().pane(), self.clone());
        let losses = match question.scope() {
            Scope::Nothing => Vec::new(),
            Scope::Trellis(code) => next.follow_trellis(code, home),
            _ => next.follow(&question, style),
        };
        next.replace(home, Some(question));
        if let (Some(stepper), Some(place)) = (next.stepper_mut(home), place) {
            stepper.place = place;
        }
        (next, losses)
    }

    pub fn set_layouts(&mut self, pane: Pane, layouts: Layouts) {
        if let Some(stepper) = self.stepper_mut(pane) {
            *stepper = Stepper::new(
                stepper.question.clone(),
                layouts,
                stepper.place,
                stepper.cursor,
            );
        }
    }

    /// Stops the work for those of its steppers that `next` does not have.
    pub fn stop_stale(&self, next: &Self) {
        for (old, new) in self.steppers.iter().zip(&next.steppers) {
            match (old, new) {
                (Some(old), Some(new)) if Arc::ptr_eq(&old.job, &new.job) => {}
                (Some(old), _) => old.job.stop(),
                (None, _) => {}
            }
        }
    }

    /// The Designer's question on another code, or the code's design if that does not fit.
    pub fn designer_for(&self, chosen: &ChosenCode, style: Style) -> Moved {
        let design = Moved::whole(Design(chosen.clone()));
        match self.moved(Pane::Designer, chosen, style) {
            Some(Ok(moved)) => moved,
            Some(Err(reason)) => Moved {
                losses: vec![text!(
                    "The Designer's question does not fit this code, as {}, so it shows the design; u undoes.",
                    reason
                )],
                ..design
            },
            None => design,
        }
    }

    /// `None` unless the pane has a question on a code.
    fn moved(&self, pane: Pane, chosen: &ChosenCode, style: Style) -> Option<Result<Moved, Text>> {
        match self.question(pane)?.scope() {
            Scope::Code(_, question) => Some(question.with_code(chosen, style)),
            _ => None,
        }
    }

    fn move_to_field(&mut self, field: &Field) {
        if self.field != *field {
            self.field_options = Arc::default();
            self.replace(Pane::Field, Some(Question::new(FieldTable(field.clone()))));
            self.field = field.clone();
        }
    }

    /// A convolutional code has no cosets, and takes the place of the shared block code.
    fn follow_trellis(&mut self, code: &TrellisCode, home: Pane) -> Vec<Text> {
        self.move_to_field(crate::algebra::Subfield::binary().field());
        self.code = None;
        self.replace(Pane::Cosets, None);
        let other = if home == Pane::Designer {
            Pane::Decoder
        } else {
            Pane::Designer
        };
        let is_on_code =
            |own: &Question| matches!(own.scope(), Scope::Trellis(own) if own.spec == code.spec);
        if self.question(other).is_some_and(is_on_code) {
            return Vec::new();
        }
        let old = self.question(other).and_then(|own| own.as_bit_decoding());
        let had_word = old.is_some_and(|old| !old.reception().bits().is_zero());
        let question = match other {
            Pane::Decoder => {
                TrellisDecoding::of_zero_word(code, Default::default()).map(Question::new)
            }
            _ => design::of_trellis(code),
        };
        self.replace(other, question.ok());
        Vec::from_iter(had_word.then(|| text!("The Decoder's word belonged to the old code, so it now has the zero codeword; u undoes.")))
    }

    fn follow(&mut self, question: &Question, style: Style) -> Vec<Text> {
        let home = question.task().pane();
        self.move_to_field(question.alphabet().field());

        let code = code_for(question, self.code.as_ref());
        let cosets = match question.scope() {
            Scope::Cosets(table) => Some(table.clone()),
            _ => code.as_ref().and_then(cosets_of),
        };
        let is_same_code = code.is_some() && code == self.code;
        let keeps_cosets =
            self.question(Pane::Cosets)
                .is_some_and(|old| match old.downcast::<CosetTable>() {
                    Some(table) => Some(table) == cosets.as_ref(),
                    None => is_same_code,
                });
        if !keeps_cosets {
            self.replace(Pane::Cosets, cosets.clone().map(Question::new));
        }

        self.code.clone_from(&code);
        let Some(chosen) = code else {
            self.replace(
                Pane::Designer,
                cosets.map(|table| Question::new(Codes(table))),
            );
            self.replace(Pane::Decoder, None);
            return Vec::new();
        };
        let mut losses = Vec::new();
        if !is_same_code && home != Pane::Designer {
            let moved = self.designer_for(&chosen, style);
            self.replace(Pane::Designer, Some(moved.question));
            losses.extend(moved.losses);
        }
        if !is_same_code && home != Pane::Decoder {
            losses.extend(self.refit_decoder(&chosen, style));
        }
        losses
    }

    /// The pane keeps its place, and such of its layouts as the new question can take.
    fn replace(&mut self, pane: Pane, question: Option<Question>) {
        let old = self.stepper(pane);
        let place = match old {
            None if pane == Pane::Decoder => Place::START,
            Some(old) if pane == Pane::Decoder || !old.place.is_end() => old.place,
            _ => Place::Overview,
        };
        let cursor = old
            .and_then(|old| old.cursor)
            .filter(|_| pane != Pane::Field);
        let layouts = old.map(|old| old.layouts);
        self.steppers[pane as usize] = question.map(|question| {
            let layouts = layouts.filter(|&layouts| question.admits(layouts).is_ok());
            Stepper::new(question, layouts.unwrap_or_default(), place, cursor)
        });
    }

    fn refit_decoder(&mut self, chosen: &ChosenCode, style: Style) -> Vec<Text> {
        let reason = match self.moved(Pane::Decoder, chosen, style) {
            Some(Ok(moved)) => {
                self.replace(Pane::Decoder, Some(moved.question));
                return moved.losses;
            }
            Some(Err(reason)) => Some(reason),
            None => None,
        };
        let old = self
            .question(Pane::Decoder)
            .and_then(Question::downcast::<Decode>);
        let had_word = old.is_none_or(Decode::has_content);
        let decode = Decode::of_zero_word(chosen, old);
        let outcome = match &decode {
            Some(decode) if decode.has_content() => {
                "now has the zero codeword with the same errors"
            }
            Some(_) => "now has the zero codeword",
            None => "is empty",
        };
        self.replace(Pane::Decoder, decode.map(Question::new));
        let loss = |reason: Text| {
            text!(
                "The Decoder's problem no longer fits, as {}, so it {}; u undoes.",
                reason,
                outcome
            )
        };
        Vec::from_iter(reason.filter(|_| had_word).map(loss))
    }
}
