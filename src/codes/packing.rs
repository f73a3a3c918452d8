//! Words laid out for the searches, which only add them and weigh them.

use crate::algebra::{Element, Polynomial, Subfield};

/// 64 bits to a lane for a binary code, and else an element to a lane.
pub(super) struct Packing<'a> {
    alphabet: &'a Subfield,
    length: usize,
    is_binary: bool,
}

impl<'a> Packing<'a> {
    pub fn new(alphabet: &'a Subfield, length: usize) -> Self {
        Self {
            alphabet,
            length,
            is_binary: alphabet.order() == 2,
        }
    }

    pub fn zero(&self) -> Vec<u64> {
        vec![
            0;
            if self.is_binary {
                self.length.div_ceil(64)
            } else {
                self.length
            }
        ]
    }

    /// `scale` times a word.
    pub fn pack(&self, word: &[Element], scale: Element) -> Vec<u64> {
        let mut lanes = self.zero();
        for (position, &symbol) in word.iter().enumerate() {
            let value = u64::from(self.alphabet.field().multiply(symbol, scale).integer());
            if self.is_binary {
                lanes[position / 64] |= value << (position % 64);
            } else {
                lanes[position] = value;
            }
        }
        lanes
    }

    pub fn unpack(&self, lanes: &[u64]) -> Polynomial {
        let value = |position: usize| {
            if self.is_binary {
                lanes[position / 64] >> (position % 64) & 1
            } else {
                lanes[position]
            }
        };
        Polynomial::new(
            (0..self.length)
                .map(|position| self.element(value(position)))
                .collect(),
        )
    }

    pub fn add(&self, sum: &mut [u64], term: &[u64]) {
        let field = self.alphabet.field();
        let pairs = sum.iter_mut().zip(term);
        if field.characteristic() == 2 {
            pairs.for_each(|(sum, term)| *sum ^= term);
        } else {
            pairs.for_each(|(sum, &term)| {
                *sum = field
                    .add(self.element(*sum), self.element(term))
                    .integer()
                    .into()
            });
        }
    }

    pub fn weight(&self, lanes: &[u64]) -> usize {
        if self.is_binary {
            lanes.iter().map(|lane| lane.count_ones() as usize).sum()
        } else {
            lanes.iter().filter(|&&lane| lane != 0).count()
        }
    }

    fn element(&self, integer: u64) -> Element {
        self.alphabet.field().element(integer).unwrap_or_default()
    }
}
