//! What the rows of G show of every codeword's weight.

use crate::algebra::Element;
use crate::codes::LinearCode;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Divisibility {
    /// Binary, with rows of even weight.
    Even,
    /// Binary, with orthogonal rows whose weights are multiples of 4.
    DoublyEven,
    /// That holds once a parity bit is added.
    DoublyEvenExtension,
    /// Ternary and self-orthogonal: a word's weight is its own square, modulo 3.
    Ternary,
}

impl Divisibility {
    /// The strongest that holds.
    pub fn of(code: &LinearCode) -> Option<Self> {
        let is_divisible = |code: &LinearCode, divisor: usize| {
            let weight = |row: &Vec<Element>| row.iter().filter(|entry| !entry.is_zero()).count();
            let mut weights = code.generator().rows().iter().map(weight);
            weights.all(|weight| weight.is_multiple_of(divisor))
        };
        let is_doubly_even = |code: &LinearCode| is_divisible(code, 4) && code.is_self_orthogonal();
        match code.alphabet().order() {
            2 if is_doubly_even(code) => Some(Self::DoublyEven),
            2 if is_divisible(code, 2) => Some(Self::Even),
            2 if is_doubly_even(&code.extended()) => Some(Self::DoublyEvenExtension),
            3 if code.is_self_orthogonal() => Some(Self::Ternary),
            _ => None,
        }
    }

    /// The least weight from this one on that a codeword can have.
    pub fn round_up(self, weight: usize) -> usize {
        match self {
            Self::Even => weight.next_multiple_of(2),
            Self::DoublyEven => weight.next_multiple_of(4),
            Self::DoublyEvenExtension => weight.max(weight.next_multiple_of(4) - 1),
            Self::Ternary => weight.next_multiple_of(3),
        }
    }
}
