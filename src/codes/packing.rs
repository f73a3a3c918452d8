//! Words laid out for the searches, which only add them and measure the distances between them.

use crate::algebra::kernels::Kernels;
use crate::algebra::{Element, Polynomial, Subfield};

/// Neighbours in a list often have one weight, and would wait for each other at a single counter.
pub(super) type Counters = [u64; 4];

/// 64 bits to a lane for a binary code, and else an element to a lane. A list of words is their
/// lanes, one word after another.
#[derive(Clone, Copy)]
pub(super) struct Packing<'a> {
    alphabet: &'a Subfield,
    length: usize,
    is_binary: bool,
    pub kernels: Kernels,
}

impl<'a> Packing<'a> {
    pub fn new(alphabet: &'a Subfield, length: usize) -> Self {
        Self {
            alphabet,
            length,
            is_binary: alphabet.order() == 2,
            kernels: Kernels::best(),
        }
    }

    pub fn lanes(self) -> usize {
        if self.is_binary {
            self.length.div_ceil(64)
        } else {
            self.length
        }
    }

    pub fn zero(self) -> Vec<u64> {
        vec![0; self.lanes()]
    }

    /// `scale` times a word.
    pub fn pack(self, word: &[Element], scale: Element) -> Vec<u64> {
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

    pub fn unpack(self, lanes: &[u64]) -> Polynomial {
        let value = |position: usize| {
            if self.is_binary {
                lanes[position / 64] >> (position % 64) & 1
            } else {
                lanes[position]
            }
        };
        let symbols = (0..self.length).map(|position| self.element(value(position)));
        Polynomial::new(symbols.collect())
    }

    pub fn add(self, sum: &mut [u64], term: &[u64]) {
        let field = self.alphabet.field();
        let pairs = sum.iter_mut().zip(term);
        if field.characteristic() == 2 {
            pairs.for_each(|(sum, term)| *sum ^= term);
        } else {
            for (sum, &term) in pairs {
                *sum = field
                    .add(self.element(*sum), self.element(term))
                    .integer()
                    .into();
            }
        }
    }

    /// Counts the words of a list by their distance from `base`.
    pub fn tally(self, base: &[u64], list: &[u64], counts: &mut [Counters]) {
        self.measure(base, list, |index, distance| {
            counts[distance][index % 4] += 1
        });
    }

    /// The first of the words nearest to `base`, if it is nearer than `limit`, and its distance.
    pub fn nearest<'b>(
        self,
        base: &[u64],
        list: &'b [u64],
        mut limit: usize,
    ) -> Option<(&'b [u64], usize)> {
        let mut nearest = None;
        self.measure(base, list, |index, distance| {
            if distance < limit {
                std::hint::cold_path();
                (nearest, limit) = (Some(index), distance);
            }
        });
        Some((&list[nearest? * base.len()..][..base.len()], limit))
    }

    /// The short binary cases are spelled out, so that each is compiled for its own length.
    #[inline(always)]
    fn measure(self, base: &[u64], list: &[u64], mut report: impl FnMut(usize, usize)) {
        let bits = |(a, b): (&u64, &u64)| (a ^ b).count_ones() as usize;
        self.kernels.widened(
            #[inline(always)]
            || match *base {
                [only] if self.is_binary => {
                    let (fours, rest) = list.as_chunks::<4>();
                    for (group, four) in fours.iter().enumerate() {
                        for (place, word) in four.iter().enumerate() {
                            report(4 * group + place, bits((word, &only)));
                        }
                    }
                    for (place, word) in rest.iter().enumerate() {
                        report(4 * fours.len() + place, bits((word, &only)));
                    }
                }
                [low, high] if self.is_binary => {
                    for (index, word) in list.as_chunks::<2>().0.iter().enumerate() {
                        report(index, bits((&word[0], &low)) + bits((&word[1], &high)));
                    }
                }
                _ => {
                    for (index, word) in list.chunks_exact(base.len()).enumerate() {
                        let pairs = word.iter().zip(base);
                        let distance = match self.is_binary {
                            true => pairs.map(bits).sum(),
                            false => pairs.filter(|(a, b)| a != b).count(),
                        };
                        report(index, distance);
                    }
                }
            },
        );
    }

    fn element(self, integer: u64) -> Element {
        self.alphabet.field().element(integer).unwrap_or_default()
    }
}
