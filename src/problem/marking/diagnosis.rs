//! The slips that give exactly a wrong value, and how far that may be chance.

use super::{Cell, Examiner};
use crate::algebra::Polynomial;
use crate::notation::{Over, superscript};
use crate::problem::statement::listing;
use crate::working::{Form, Slip, Text, Value, text};

/// A diagnosis is certain if a random wrong value would meet one less often than this.
const CHANCE: f64 = 1.0 / 20.0;
const MOST_SUSPECTS: usize = 3;
/// A wrong whole number is taken to be one of at least this many, and a real one of this many.
const FEWEST_NUMBERS: f64 = 10.0;
const REALS: f64 = 100.0;

/// A slip that gives the student's value.
#[derive(Clone, Debug)]
pub struct Suspect {
    pub slip: Slip,
    /// Where it was made, if that was before this line.
    pub(super) origin: Option<Text>,
    /// The chance that a random wrong value would meet some slip, given the other lines.
    pub(super) chance: f64,
    /// The share of the wrong values that this slip gives, in any of its forms.
    share: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Diagnosis {
    /// Each slip once, the likeliest first.
    pub(super) suspects: Vec<Suspect>,
    /// The share of the wrong values that some slip gives.
    pub(super) chance: f64,
    /// The line to ask for next.
    pub(super) request: Option<Text>,
}

impl Diagnosis {
    pub fn slips(&self) -> impl Iterator<Item = &Slip> {
        let likeliest = self.suspects.iter().take(MOST_SUSPECTS);
        likeliest.map(|suspect| &suspect.slip)
    }

    /// The slip that is certain, or the only one that fits.
    pub fn sole_slip(&self) -> Option<&Slip> {
        self.slips()
            .next()
            .filter(|_| self.is_certain() || self.suspects.len() == 1)
    }

    pub fn is_certain(&self) -> bool {
        (self.suspects.first()).is_some_and(|first| first.chance < CHANCE)
    }

    /// `None` unless the slip gives the student's value.
    pub(super) fn share_of(&self, slip: &Slip) -> Option<f64> {
        let suspect = self.suspects.iter().find(|own| own.slip.name == slip.name);
        suspect.map(|suspect| suspect.share)
    }

    pub(super) fn suspect(&mut self, slip: Slip, origin: Option<Text>, share: f64) {
        if self.suspects.iter().all(|own| own.slip.name != slip.name) {
            self.suspects.push(Suspect {
                slip,
                origin,
                chance: self.chance,
                share,
            });
        }
    }

    /// Whole sentences, each after a space. What could be chance is put as a question.
    pub(super) fn sentences(&self) -> Text {
        let deed = |suspect: &Suspect| {
            let origin = suspect.origin.clone().unwrap_or_default();
            Text::plain(&suspect.slip.deed).then(origin)
        };
        let Some(first) = self.suspects.first() else {
            return Text::default();
        };
        let rival = self.suspects.get(1);
        let rival = rival.filter(|rival| !self.is_certain() || rival.chance <= first.chance);
        let sentences = match rival {
            None if self.is_certain() => text!(" You {}. {}", deed(first), first.slip.remedy),
            None => text!(
                " Could it be that you {}? {}",
                deed(first),
                first.slip.remedy
            ),
            Some(rival) => text!(
                " Could it be that you {}? {} Or could it be that you {}?",
                deed(first),
                first.slip.remedy,
                deed(rival)
            ),
        };
        sentences.then(self.request.clone().unwrap_or_default())
    }
}

impl Examiner<'_> {
    /// Each slip in this cell that makes it wrong, with the value that it gives.
    pub(super) fn slips(&self, cell: &Cell) -> Vec<(Slip, Value)> {
        let (field, setting) = (self.field(), self.setting);
        let of_rules = cell
            .derivations
            .iter()
            .flat_map(|own| own.slips(field, setting));
        let mut slips: Vec<_> = of_rules.collect();
        let declared = cell.derivations.iter().map(|own| own.variants.len()).next();
        let written = cell.value.slips(cell.role(), field, setting);
        // A word that is simply backwards needs no further explanation.
        let place = match cell.value {
            Value::Element(..) => slips.len(),
            Value::Word(..) | Value::Elements(..) => 0,
            _ => declared.unwrap_or(0).min(slips.len()),
        };
        slips.splice(place..place, written);
        slips.retain(|(_, value)| self.judge(value, cell).is_none());
        slips
    }

    pub fn diagnose(&self, typed: &Value, cell: &Cell) -> Diagnosis {
        let slips = self.slips(cell);
        let mut diagnosis = Diagnosis {
            chance: self.share(slips.iter().map(|(_, value)| value), cell),
            ..Diagnosis::default()
        };
        for (slip, value) in &slips {
            if self.compare(typed, value, cell).is_some() {
                let forms = slips.iter().filter(|(own, _)| own.name == slip.name);
                let share = self.share(forms.map(|(_, value)| value), cell);
                diagnosis.suspect(slip.clone(), None, share);
            }
        }
        diagnosis
    }

    /// What share these are of the wrong values that a student might write for the cell.
    pub(super) fn share<'v>(&self, values: impl Iterator<Item = &'v Value>, cell: &Cell) -> f64 {
        let mut distinct: Vec<&Value> = Vec::new();
        for value in values {
            if !distinct
                .iter()
                .any(|own| self.compare(value, own, cell).is_some())
            {
                distinct.push(value);
            }
        }
        distinct.len() as f64 / (self.possibilities(&cell.value) - 1.0).max(1.0)
    }

    pub(super) fn possibilities(&self, value: &Value) -> f64 {
        let symbols = |over| match over {
            Over::Field => f64::from(self.field().order()),
            Over::Alphabet => f64::from(self.printer.alphabet().order()),
        };
        let strings = |over, length: usize| symbols(over).powf(length as f64);
        let places = self
            .setting
            .length
            .map_or(FEWEST_NUMBERS, |length| length as f64);
        match value {
            Value::Element(_, over) | Value::Elements(_, over) | Value::Matrix(_, over) => {
                strings(*over, value.size())
            }
            Value::Word(..)
            | Value::Sequence(_)
            | Value::Basis(..)
            | Value::Polynomial(_, Form::Delay) => strings(Over::Alphabet, value.size()),
            // A student is likely to have the leading coefficient, or the constant, right.
            Value::Polynomial(own, Form::Ordered(over) | Form::Descending(over)) => {
                let free = own.degree().unwrap_or(0).min(2 * own.weight());
                strings(*over, free.max(1))
            }
            Value::Polynomial(..) => symbols(Over::Field),
            Value::Place(_) => places,
            Value::Places(own) | Value::Set(own) => places.powf((own.len() as f64 + 1.0) / 2.0),
            Value::Real(_) => REALS,
            Value::Enumerator(terms) => FEWEST_NUMBERS.powf(terms.len() as f64 / 2.0),
            Value::Integer(own) => (*own as f64).abs().clamp(FEWEST_NUMBERS, REALS),
            Value::Count(own) => (own.bits() as f64).exp2().clamp(FEWEST_NUMBERS, REALS),
            _ => FEWEST_NUMBERS,
        }
    }

    /// What can be said of a wrong value without giving the right one away.
    pub fn comment(&self, typed: &Value, cell: &Cell, diagnosis: &Diagnosis) -> Text {
        let nearness = match (typed, &cell.value) {
            _ if diagnosis.is_certain() => Text::default(),
            (Value::Real(typed), Value::Real(right)) if (typed / right - 1.0).abs() < 0.1 => {
                text!(" It is close, but work to four figures.")
            }
            (Value::Polynomial(typed, _), Value::Polynomial(right, form)) => {
                differences(typed, right, *form)
            }
            _ => Text::default(),
        };
        nearness.then(diagnosis.sentences())
    }
}

fn differences(typed: &Polynomial, right: &Polynomial, form: Form) -> Text {
    const MOST_NAMED: usize = 4;
    let degrees = 0..typed.coefficients().len().max(right.coefficients().len());
    let letter = match form {
        Form::Residue => "α",
        Form::Delay => "D",
        _ => "x",
    };
    let name = |degree: usize| text!("${}{}$", letter, superscript(degree));
    let wrong = degrees.filter(|&degree| typed.coefficient(degree) != right.coefficient(degree));
    let wrong: Vec<Text> = wrong.take(MOST_NAMED + 1).map(name).collect();
    match wrong.len() {
        1 => text!(" Only the coefficient of {} is wrong.", listing(wrong)),
        2..=MOST_NAMED => text!(" The coefficients of {} are wrong.", listing(wrong)),
        _ => Text::default(),
    }
}
