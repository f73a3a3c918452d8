//! The four questions on show, and how the others follow when one of them changes.

use std::sync::{Arc, OnceLock};

use super::controls::FieldOption;
use super::sheet::Place;
use super::{Pane, Sheet};
use crate::algebra::{Field, Polynomial};
use crate::codes::{Encoding, Run};
use crate::decode::{Algorithm, Received};
use crate::notation::Style;
use crate::problem::tasks::{Codes, CosetTable, Decode, Design, FieldTable};
use crate::problem::{Blueprint, ChosenCode, Family, Key, Question, Topic};
use crate::working::{Text, text};

#[derive(Clone)]
pub(super) struct Scene {
    pub field: Field,
    /// Absent when the zeros' field would be past the limit.
    pub code: Option<ChosenCode>,
    sheets: [Option<Sheet>; 4],
    /// The Field pane's list, which is costly to make.
    pub field_options: Arc<OnceLock<Vec<FieldOption>>>,
}

impl Scene {
    /// The question at its start, with companions that suit it.
    pub fn around(question: Question, style: Style) -> Self {
        let empty = Self {
            field: question.alphabet().field().clone(),
            code: None,
            sheets: Default::default(),
            field_options: Arc::default(),
        };
        empty.with(question, Some(Place::START), style).0
    }

    pub fn sheet(&self, pane: Pane) -> Option<&Sheet> {
        self.sheets[pane as usize].as_ref()
    }

    pub fn sheet_mut(&mut self, pane: Pane) -> Option<&mut Sheet> {
        self.sheets[pane as usize].as_mut()
    }

    pub fn question(&self, pane: Pane) -> Option<&Question> {
        self.sheet(pane).map(|sheet| &*sheet.question)
    }

    /// With a new question in its pane, at `place` or else where that pane was. The others keep
    /// what still fits, and the text says so if the received word did not.
    pub fn with(
        &self,
        question: Question,
        place: Option<Place>,
        style: Style,
    ) -> (Self, Option<Text>) {
        let home = Pane::of(question.task());
        let field = question.alphabet().field().clone();
        let code = self.code_for(&question);
        let cosets = match (&code, &question) {
            (_, Question::Cosets(table) | Question::Codes(Codes(table))) => Some(table.clone()),
            (chosen, _) => chosen.as_ref().map(|chosen| CosetTable::of(&chosen.code)),
        };
        let mut next = self.clone();
        let mut remark = None;

        if self.field != field || self.sheet(Pane::Field).is_none() {
            next.field_options = Arc::default();
            next.replace(
                Pane::Field,
                Some(Question::Field(FieldTable(field.clone()))),
            );
        }
        if !matches!(self.question(Pane::Cosets), Some(Question::Cosets(old)) if Some(old) == cosets.as_ref())
        {
            next.replace(Pane::Cosets, cosets.clone().map(Question::Cosets));
        }
        match &code {
            Some(chosen) if self.code.as_ref() == Some(chosen) => {}
            Some(chosen) => {
                let design = || Question::Design(Design(chosen.clone()));
                let designer = self.restated(Pane::Designer, chosen, style);
                next.replace(Pane::Designer, Some(designer.unwrap_or_else(design)));
                if home != Pane::Decoder {
                    remark = next.refit_decoder(chosen, style);
                }
            }
            None => {
                next.replace(
                    Pane::Designer,
                    cosets.map(|table| Question::Codes(Codes(table))),
                );
                next.replace(Pane::Decoder, None);
            }
        }
        next.replace(home, Some(question));
        if let (Some(sheet), Some(place)) = (next.sheet_mut(home), place) {
            sheet.place = place;
        }
        (
            Self {
                field,
                code,
                ..next
            },
            remark,
        )
    }

    fn replace(&mut self, pane: Pane, question: Option<Question>) {
        let old = self.sheet(pane);
        let place = match old {
            None if pane == Pane::Decoder => Place::START,
            Some(old) if pane == Pane::Decoder || !old.place.is_end() => old.place,
            _ => Place::Overview,
        };
        let cursor = old
            .and_then(|old| old.cursor)
            .filter(|_| pane != Pane::Field);
        self.sheets[pane as usize] = question.map(|question| Sheet::new(question, place, cursor));
    }

    /// The question's own code, else the present one if it can stay, else a small one.
    fn code_for(&self, question: &Question) -> Option<ChosenCode> {
        let alphabet = question.alphabet();
        let field = alphabet.field();
        let old = self.code.as_ref();
        let blueprint = match question {
            Question::Cosets(table) | Question::Codes(Codes(table)) => {
                if let Some(old) = old.filter(|old| CosetTable::of(&old.code) == *table) {
                    return Some(old.clone());
                }
                let length = table.cosets.period();
                Blueprint::designed(Family::Bch, length, alphabet.order(), modest_run(length))
            }
            Question::Field(_) => match old {
                Some(old) if old.code.field().size() == field.size() => {
                    return ChosenCode::of_spec(&old.spec, &alphabet).ok();
                }
                _ if field.degree() == 1
                    || old.is_some_and(|old| old.family == Family::ReedSolomon) =>
                {
                    Blueprint::designed(
                        Family::ReedSolomon,
                        field.units(),
                        field.order(),
                        modest_run(field.units()),
                    )
                }
                _ => Blueprint::designed(
                    Family::Bch,
                    field.units(),
                    field.characteristic(),
                    modest_run(field.units()),
                ),
            },
            _ => return question.code().cloned(),
        };
        blueprint.build(&alphabet).ok()
    }

    /// What the pane shows, read again as it is written on screen, but under another code.
    fn restated(&self, pane: Pane, chosen: &ChosenCode, style: Style) -> Option<Question> {
        let old = self
            .question(pane)
            .filter(|old| old.code().is_some() && !matches!(old, Question::Design(_)))?;
        let problem = old.to_problem(style).with(Key::Code, &chosen.spec);
        let posed = problem.in_conventions(chosen.code.alphabet(), style).pose();
        posed.ok().map(|posed| posed.question)
    }

    fn refit_decoder(&mut self, chosen: &ChosenCode, style: Style) -> Option<Text> {
        if let Some(question) = self.restated(Pane::Decoder, chosen, style) {
            self.replace(Pane::Decoder, Some(question));
            return None;
        }
        let had_word = self.sheet(Pane::Decoder).is_some();
        let (errors, algorithm) = match self.question(Pane::Decoder) {
            Some(Question::Decode(old)) => (fitting_errors(old, chosen), old.algorithm()),
            _ => Default::default(),
        };
        let kept = if errors.is_zero() {
            ""
        } else {
            " with the same errors"
        };
        let decode = |algorithm| {
            let (received, sent) = (
                Received::from_word(errors.clone()),
                Some(Polynomial::zero()),
            );
            Decode::new(
                chosen.clone(),
                received,
                sent,
                algorithm,
                Encoding::default(),
            )
        };
        let decode = decode(algorithm).or_else(|_| decode(Algorithm::default()));
        self.replace(Pane::Decoder, decode.ok().map(Question::Decode));
        had_word.then(|| {
            text!(
                "The decoder's word no longer fits, so it now has the zero codeword{}; u undoes.",
                kept
            )
        })
    }
}

/// Two errors, or as many as a very short code has room for.
fn modest_run(length: usize) -> Run {
    Run::designed(1, if length >= 15 { 5 } else { length.min(3) })
}

/// The errors that were added to the word sent, as far as they fit another code.
fn fitting_errors(old: &Decode, chosen: &ChosenCode) -> Polynomial {
    let (Some(word), Some(sent)) = (old.received().word(), old.sent()) else {
        return Polynomial::zero();
    };
    let from = old.alphabet();
    let to = chosen.code.alphabet();
    let errors = word.minus(sent, from.field());
    let fitted = errors.terms().filter_map(|(position, value)| {
        let symbol = from.symbol(value)?.min(to.order() - 1);
        Some((position, to.element(symbol.into())?)).filter(|_| position < chosen.code.length())
    });
    Polynomial::from_terms(fitted)
}
