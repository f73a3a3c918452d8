//! The remainder of a long word, 64 bits at a time, in characteristic 2.
//!
//! Shifting 64 bits out of a register and reducing them is linear in those bits, so it is the sum of
//! eight look-ups, one for each byte. It is the same for symbols of one bit and of sixteen.

use super::Kernels;
use super::bit_map::sums_of_subsets;
use crate::algebra::{Element, Polynomial, Subfield};

/// The sizes of a register, in units of 64 bits.
const WIDTHS: [usize; 6] = [1, 2, 4, 6, 8, 16];

/// A word's symbols from position 0 up. Zeros stand below them, so that the check symbols end and
/// the message starts at a multiple of 64 bits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PackedWord(Vec<u64>);

#[derive(Debug)]
pub struct Divider {
    symbol_bits: usize,
    width: usize,
    /// The bits that stand below position 0.
    padding: usize,
    /// For each byte of the 64 bits and each of its values, a register.
    tables: Vec<u64>,
}

impl Divider {
    /// `None` unless the symbols are bits, or lie in a field from GF(2⁹) to GF(2¹⁶), and the
    /// remainder fits a register.
    pub fn new(divisor: &Polynomial, alphabet: &Subfield) -> Option<Self> {
        let field = alphabet.field();
        let symbol_bits = match (alphabet.order(), field.characteristic(), field.degree()) {
            (2, ..) => 1,
            (_, 2, 9..=16) => 16,
            _ => return None,
        };
        let degree = divisor.degree().filter(|&degree| degree > 0)?;
        let width = WIDTHS
            .into_iter()
            .find(|width| 64 * width >= degree * symbol_bits)?;
        let mut divider = Self {
            symbol_bits,
            width,
            padding: 64 * width - degree * symbol_bits,
            tables: Vec::new(),
        };

        let mut images = Vec::new();
        let mut power = Polynomial::monomial(Element::ONE, degree - 1);
        for _ in 0..64 / symbol_bits {
            power = power.shifted(1).remainder(divisor, field);
            for bit in 0..symbol_bits {
                let scaled = power.scaled(field.element(1 << bit).unwrap_or_default(), field);
                images.push(divider.pack(scaled.coefficients()).0);
            }
        }
        divider.tables = images.chunks(8).flat_map(sums_of_subsets).collect();
        Some(divider)
    }

    /// The position of the symbol that each bit of a register belongs to, and that bit as an element.
    pub fn register_bits(&self) -> impl Iterator<Item = Option<(usize, u64)>> {
        let place = |bit: usize| (bit / self.symbol_bits, 1 << (bit % self.symbol_bits));
        (0..64 * self.width).map(move |bit| bit.checked_sub(self.padding).map(place))
    }

    pub fn pack(&self, symbols: &[Element]) -> PackedWord {
        let degree = (64 * self.width - self.padding) / self.symbol_bits;
        let (checks, message) = symbols.split_at(symbols.len().min(degree));
        let mut words = vec![0; self.width];
        for (position, symbol) in checks.iter().enumerate() {
            let bit = self.padding + position * self.symbol_bits;
            words[bit / 64] |= u64::from(symbol.0) << (bit % 64);
        }
        match self.symbol_bits {
            1 => extend_packed::<64>(&mut words, message),
            _ => extend_packed::<4>(&mut words, message),
        }
        PackedWord(words)
    }

    /// As many symbols as it has room for.
    pub fn unpack(&self, word: &PackedWord) -> Vec<Element> {
        let bits = (self.padding..64 * word.0.len()).step_by(self.symbol_bits);
        let mask = (1 << self.symbol_bits) - 1;
        bits.map(|bit| Element((word.0[bit / 64] >> (bit % 64)) as u32 & mask))
            .collect()
    }

    /// The systematic codeword of a message that is packed already.
    pub fn encode(&self, message: impl Iterator<Item = u64>) -> PackedWord {
        let mut words = Vec::from_iter(std::iter::repeat_n(0, self.width).chain(message));
        let (checks, message) = words.split_at_mut(self.width);
        self.add_checks(checks, message);
        PackedWord(words)
    }

    pub fn remainder(&self, word: &PackedWord) -> PackedWord {
        let (checks, message) = word.0.split_at(self.width);
        let mut remainder = checks.to_vec();
        self.add_checks(&mut remainder, message);
        PackedWord(remainder)
    }

    /// In a binary word.
    pub fn flip(&self, word: &mut PackedWord, position: usize) {
        let bit = self.padding + position;
        word.0[bit / 64] ^= 1 << (bit % 64);
    }

    /// The number of message bits in which two words of one length differ.
    pub fn message_distance(&self, a: &PackedWord, b: &PackedWord) -> usize {
        let pairs = a.0.iter().zip(&b.0).skip(self.width);
        pairs.map(|(a, b)| (a ^ b).count_ones() as usize).sum()
    }

    /// Each width is compiled for itself, so that its register stays out of memory.
    fn add_checks(&self, checks: &mut [u64], message: &[u64]) {
        Kernels::best().widened(
            #[inline(always)]
            || match self.width {
                1 => divide::<1>(&self.tables, checks, message),
                2 => divide::<2>(&self.tables, checks, message),
                4 => divide::<4>(&self.tables, checks, message),
                6 => divide::<6>(&self.tables, checks, message),
                8 => divide::<8>(&self.tables, checks, message),
                _ => divide::<16>(&self.tables, checks, message),
            },
        );
    }
}

impl PackedWord {
    pub fn bits(&self) -> &[u64] {
        &self.0
    }
}

fn extend_packed<const SYMBOLS: usize>(words: &mut Vec<u64>, symbols: &[Element]) {
    let packed = |symbols: &[Element]| {
        let shifted = symbols
            .iter()
            .enumerate()
            .map(|(place, own)| u64::from(own.0) << (place * 64 / SYMBOLS));
        shifted.fold(0, |word, symbol| word | symbol)
    };
    let (whole, rest) = symbols.as_chunks::<SYMBOLS>();
    words.reserve(whole.len() + 1);
    Kernels::best().widened(
        #[inline(always)]
        || whole.iter().for_each(|own| words.push(packed(own))),
    );
    words.extend((!rest.is_empty()).then(|| packed(rest)));
}

#[inline(always)]
fn divide<const WIDTH: usize>(tables: &[u64], checks: &mut [u64], message: &[u64]) {
    let tables = &tables.as_chunks::<WIDTH>().0.as_chunks::<256>().0[..8];
    let mut register = [0; WIDTH];
    for word in message.iter().rev() {
        let leaving = (register[WIDTH - 1] ^ word).to_le_bytes();
        let mut sum = [0; WIDTH];
        for (table, byte) in tables.iter().zip(leaving) {
            sum = std::array::from_fn(|index| sum[index] ^ table[usize::from(byte)][index]);
        }
        register = std::array::from_fn(|index| {
            sum[index] ^ if index > 0 { register[index - 1] } else { 0 }
        });
    }
    for (check, own) in checks.iter_mut().zip(register) {
        *check ^= own;
    }
}
