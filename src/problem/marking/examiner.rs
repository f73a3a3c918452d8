//! Whether an examiner would take a value.

use super::Cell;
use crate::algebra::{Field, Matrix};
use crate::notation::{Printer, to_ascii};
use crate::problem::Question;
use crate::working::tables::locator::roles;
use crate::working::tables::measures::probability::RATE;
use crate::working::{Setting, Symbol, Text, Value, Working, read_number, same};

/// Values of p at which two formulas are compared, if the question gives none.
const SAMPLE_RATES: [f64; 2] = [0.137, 0.419];

/// Reads and judges the values of one Working.
pub struct Examiner<'a> {
    pub(super) working: &'a Working,
    pub(super) question: &'a Question,
    pub(super) printer: &'a Printer,
    pub(super) setting: Setting,
}

/// How a value is right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Agreement {
    Same,
    /// It differs by a factor that is free.
    Multiple,
    OtherBasis,
}

impl<'a> Examiner<'a> {
    pub fn new(question: &'a Question, working: &'a Working, printer: &'a Printer) -> Self {
        let code = question.code();
        Self {
            working,
            question,
            printer,
            setting: Setting {
                length: code.map(|chosen| chosen.block.length()),
                beta: code.and_then(|chosen| Some(chosen.with_zeros()?.beta())),
            },
        }
    }

    pub(super) fn field(&self) -> &'a Field {
        self.printer.field()
    }

    /// `None` if it is not right.
    pub fn judge(&self, typed: &Value, cell: &Cell) -> Option<Agreement> {
        self.compare(typed, &cell.value, cell)
    }

    /// As if the cell held `ours`.
    pub(super) fn compare(&self, typed: &Value, ours: &Value, cell: &Cell) -> Option<Agreement> {
        if self.is_same(typed, ours) {
            return Some(Agreement::Same);
        }
        let field = self.field();
        let is_scale_free = cell.role() == Some(roles::LOCATOR)
            || cell.derivations.iter().any(|own| own.is_scale_free);
        if let (Value::Polynomial(typed, _), Value::Polynomial(ours, _)) = (typed, ours) {
            let is_multiple = is_scale_free && typed.monic(field) == ours.monic(field);
            return is_multiple.then_some(Agreement::Multiple);
        }
        let (typed, ours) = matrix(typed)
            .zip(matrix(ours))
            .filter(|_| cell.is_any_basis)?;
        let is_basis =
            typed.height() <= ours.height() && typed.reduced(field) == ours.reduced(field);
        is_basis.then_some(Agreement::OtherBasis)
    }

    fn is_same(&self, typed: &Value, ours: &Value) -> bool {
        let sorted = |members: &[usize]| {
            let mut members = members.to_vec();
            members.sort_unstable();
            members
        };
        match (typed, ours) {
            (Value::Real(typed), Value::Real(ours)) => is_near(*typed, *ours),
            (Value::Real(typed), _) => same(&Value::Real(*typed), ours) && typed.fract() == 0.0,
            (Value::Set(typed), Value::Set(ours)) | (Value::Places(typed), Value::Places(ours)) => {
                sorted(typed) == sorted(ours)
            }
            (Value::Text(typed), Value::Text(ours)) => self.says_the_same(typed, ours),
            (Value::Unordered(typed), Value::Unordered(ours)) => {
                let (typed, mut left) = (members(typed), members(ours));
                let mut takes = |member: &Value| {
                    let place = left.iter().position(|own| self.is_same(member, own));
                    place.map(|place| left.swap_remove(place)).is_some()
                };
                typed.iter().all(&mut takes) && left.is_empty()
            }
            (Value::List(typed), Value::List(ours)) => {
                let mut pairs = typed.iter().zip(ours);
                typed.len() == ours.len() && pairs.all(|(typed, ours)| self.is_same(typed, ours))
            }
            _ => same(typed, ours),
        }
    }

    /// Some answers are held only as they are written: a large count, a formula in p, a word.
    fn says_the_same(&self, typed: &Text, ours: &Text) -> bool {
        let [typed, ours] = [typed, ours].map(|text| text.print(self.printer, usize::MAX).text());
        let bare = |text: &str| {
            let text = to_ascii(text).to_lowercase().replace(' ', "");
            text.trim_start_matches("0x").to_string()
        };
        let agree_at = |rate: f64| {
            // A transfer function has two letters, and books call the second N or I.
            let letter = |letter| match letter {
                'p' | 'D' => Some(Value::Real(rate)),
                'N' | 'I' => Some(Value::Real(1.0 - rate / 2.0)),
                _ => None,
            };
            match read_number(&typed, &letter).zip(read_number(&ours, &letter)) {
                Some((Value::Real(typed), Value::Real(ours))) if self.rate().is_none() => {
                    (typed - ours).abs() <= 1e-9 * ours.abs()
                }
                Some((typed, ours)) => self.is_same(&typed, &ours),
                None => false,
            }
        };
        let rates = self.rate().map_or(SAMPLE_RATES, |rate| [rate; 2]);
        bare(&typed) == bare(&ours) || rates.into_iter().all(agree_at)
    }

    pub(super) fn rate(&self) -> Option<f64> {
        let mut exhibits = (self.working.stages().iter()).flat_map(|stage| &stage.exhibits);
        exhibits.find_map(|exhibit| match exhibit.value {
            Value::Real(rate) if exhibit.symbol == Symbol::from(RATE) => Some(rate),
            _ => None,
        })
    }
}

fn matrix(value: &Value) -> Option<&Matrix> {
    match value {
        Value::Matrix(matrix, _) | Value::Basis(matrix, _) => Some(matrix),
        _ => None,
    }
}

fn members(list: &Value) -> Vec<Value> {
    match list {
        Value::List(members) => members.clone(),
        Value::Elements(members, _) => members.iter().map(|&member| member.into()).collect(),
        other => vec![other.clone()],
    }
}

/// Right to about three figures, or rightly rounded to two or more. Near 1, it is the distance
/// from 1 that matters.
fn is_near(typed: f64, right: f64) -> bool {
    let rounded = |figures: usize| format!("{right:.*e}", figures - 1).parse::<f64>();
    let from_one = (1.0 - right).abs();
    let is_rounded = (2..=6).any(|figures| rounded(figures) == Ok(typed));
    let is_close = same(&Value::Real(right), &Value::Real(typed))
        && (typed - right).abs() <= 0.05 * from_one + 1e-12;
    is_close || is_rounded && (typed != 1.0 || from_one < 5e-5)
}
