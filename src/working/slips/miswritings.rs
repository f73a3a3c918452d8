//! Slips in writing down a value that was rightly found.

use super::{Setting, Slip};
use crate::algebra::{Element, Field, Polynomial};
use crate::working::tables::locator::roles;
use crate::working::{Form, Role, Value};

const WRITTEN_BACKWARDS: Slip = Slip::new(
    "word-reversed",
    "wrote it from the other end",
    "The question says which end comes first.",
);
const BITS_REVERSED: Slip = Slip::new(
    "bits-reversed",
    "read or wrote an element's vector backwards",
    "Check which end of a vector holds the constant term.",
);
const LOCATOR_REVERSED: Slip = Slip::new(
    "locator-reversed",
    "used the locator whose roots are the locations themselves",
    "Some books do, but here σ(x) has their inverses as roots, so reverse your coefficients.",
);
const TRANSPOSED: Slip = Slip::new(
    "transposed",
    "wrote the transpose",
    "Here each row is as long as a codeword.",
);
const COMPLEMENT: Slip = Slip::new(
    "complement",
    "found the probability of the opposite event",
    "Take your figure from 1.",
);

impl Value {
    /// From the other end. A polynomial is taken for a word of this length.
    pub(super) fn reversed(&self, length: Option<usize>) -> Option<Self> {
        let backwards = |word: &Polynomial, length: usize| {
            let fits = word.coefficients().len() <= length;
            fits.then(|| Polynomial::new(word.padded(length).into_iter().rev().collect()))
        };
        Some(match self {
            Self::Word(word, length) => Self::word(backwards(word, *length)?, *length),
            Self::Polynomial(word, form) => Self::polynomial(backwards(word, length?)?, *form),
            Self::Elements(entries, over) => {
                Self::Elements(entries.iter().rev().copied().collect(), *over)
            }
            _ => return None,
        })
    }

    /// Each slip in writing down this value, with what it gives.
    pub fn slips(&self, role: Option<Role>, field: &Field, setting: Setting) -> Vec<(Slip, Self)> {
        let own_length = Some(self.size());
        let slips = match (self, role) {
            (Self::Element(element, over), _) if field.degree() > 1 => {
                let other = digits_reversed(*element, field);
                vec![(
                    BITS_REVERSED,
                    other.map(|other| Self::Element(other, *over)),
                )]
            }
            (Self::Polynomial(_, Form::Residue), _) => {
                vec![(BITS_REVERSED, self.reversed(Some(field.degree() as usize)))]
            }
            (Self::Polynomial(..), Some(roles::LOCATOR)) => {
                vec![(LOCATOR_REVERSED, self.reversed(own_length))]
            }
            (Self::Polynomial(..), Some(Role::CODEWORD | Role::ERROR)) => {
                vec![(WRITTEN_BACKWARDS, self.reversed(setting.length))]
            }
            (Self::Polynomial(..) | Self::Word(..) | Self::Elements(..), _) => {
                vec![(WRITTEN_BACKWARDS, self.reversed(own_length))]
            }
            (Self::Place(_) | Self::Places(_), _) | (Self::Set(_), Some(roles::POSITIONS)) => {
                self.miscounted(role, setting)
            }
            (Self::Basis(matrix, frame), _) => {
                vec![(TRANSPOSED, Some(Self::basis(matrix.transposed(), *frame)))]
            }
            (Self::Real(chance @ 0.0..=1.0), None) => {
                vec![(COMPLEMENT, Some(Self::Real(1.0 - chance)))]
            }
            _ => Vec::new(),
        };
        let given = |(slip, value): (Slip, Option<Self>)| Some((slip, value?));
        slips.into_iter().filter_map(given).collect()
    }

    fn miscounted(&self, role: Option<Role>, setting: Setting) -> Vec<(Slip, Option<Self>)> {
        let moved = |to: &dyn Fn(usize) -> Option<usize>| match self {
            Self::Place(position) => to(*position).map(Self::Place),
            Self::Places(positions) | Self::Set(positions) => {
                let moved: Option<Vec<_>> = positions.iter().map(|&place| to(place)).collect();
                match self {
                    Self::Set(_) => moved.map(Self::set),
                    _ => moved.map(Self::places),
                }
            }
            _ => None,
        };
        let period = setting.length.filter(|_| role == Some(roles::POSITIONS));
        let negated = |place| period?.checked_sub(place)?.checked_rem(period?);
        let backwards = |place| setting.length?.checked_sub(place + 1);
        vec![
            (Slip::ROOTS_AS_POSITIONS, moved(&negated)),
            (Slip::COUNTED_BACKWARDS, moved(&backwards)),
            (Slip::COUNTED_FROM, moved(&|place| Some(place + 1))),
            (Slip::COUNTED_FROM, moved(&|place| place.checked_sub(1))),
        ]
    }
}

fn digits_reversed(element: Element, field: &Field) -> Option<Element> {
    let prime = field.characteristic();
    let digits = Polynomial::from_integer(element.integer().into(), prime);
    let digits = digits.padded(field.degree() as usize).into_iter();
    let integer = digits.fold(0, |integer, digit| integer * prime + digit.integer());
    field.element(integer.into())
}
