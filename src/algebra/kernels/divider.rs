//! The remainder of a long word, 64 bits at a time, in characteristic 2.
//!
//! Shifting 64 bits out of a register and reducing them is linear in those bits, so it is the sum of
//! eight look-ups. It is the same for symbols of one bit and of sixteen. For bits, a processor that
//! multiplies without carries does better: no step waits for another if each 64 bits are multiplied
//! by the remainder of their own power of x.

use super::Kernels;
use super::bit_map::sums_of_subsets;
use crate::algebra::{Element, Polynomial, Subfield};

/// The sizes of a register, in units of 64 bits.
const WIDTHS: [usize; 6] = [1, 2, 4, 6, 8, 16];

type Tables<const WIDTH: usize> = [[[u64; WIDTH]; 8]; 256];

/// A word's symbols from position 0 up. Zeros stand below them, so that the check symbols end and
/// the message starts at a multiple of 64 bits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PackedWord(Vec<u64>);

/// Words that start on a line of the cache, so that a register is not read from two.
#[derive(Debug, Default)]
struct Aligned {
    words: Vec<u64>,
    start: usize,
}

impl Aligned {
    fn new(contents: &[u64]) -> Self {
        let mut words = Vec::<u64>::with_capacity(contents.len() + 8);
        let start = words.as_ptr().align_offset(64).min(8);
        words.resize(start, 0);
        words.extend(contents);
        Self { words, start }
    }
}

#[derive(Debug)]
pub struct Divider {
    pub(super) kernels: Kernels,
    symbol_bits: usize,
    /// The bits that one look-up takes: a byte, or half of what a symbol uses.
    piece_bits: usize,
    width: usize,
    /// The bits that stand below position 0.
    padding: usize,
    /// A register for each value of a byte and for each piece, so that those in use lie together.
    tables: Aligned,
    /// For bits: the register that a lone 1 leaves, at the start of each 64 of a message.
    powers: Vec<u64>,
}

impl Divider {
    /// `None` unless the symbols are bits, or lie in a field from GF(2⁹) to GF(2¹⁶), and the
    /// remainder fits a register.
    pub fn new(divisor: &Polynomial, alphabet: &Subfield, length: usize) -> Option<Self> {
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
        let piece_bits = if symbol_bits == 1 {
            8
        } else {
            field.degree().div_ceil(2) as usize
        };
        let mut divider = Self {
            kernels: Kernels::best(),
            symbol_bits,
            piece_bits,
            width,
            padding: 64 * width - degree * symbol_bits,
            tables: Aligned::default(),
            powers: Vec::new(),
        };

        let mut images = Vec::new();
        let mut power = Polynomial::monomial(Element::ONE, degree - 1);
        for _ in 0..64 / symbol_bits {
            power = power.shifted(1).remainder(divisor, field);
            for bit in 0..symbol_bits.min(2 * piece_bits) {
                let scaled = power.scaled(field.element(1 << bit).unwrap_or_default(), field);
                images.push(divider.pack(scaled.coefficients()).0);
            }
        }
        let pieces = Vec::from_iter(images.chunks(piece_bits).map(sums_of_subsets));
        let entries = (0..256).flat_map(|value| {
            pieces
                .iter()
                .map(move |sums| (sums, value % (1 << piece_bits)))
        });
        let words = entries.flat_map(|(sums, value)| &sums[value * width..][..width]);
        divider.tables = Aligned::new(&Vec::from_iter(words.copied()));
        if symbol_bits == 1 {
            divider.powers = divider.lone_ones(&images[0], length.div_ceil(64));
        }
        Some(divider)
    }

    /// From the first, each is the one before with 64 zeros clocked in.
    fn lone_ones(&self, first: &[u64], count: usize) -> Vec<u64> {
        let next = |last: &Vec<u64>| {
            let (leaving, kept) = last.split_last()?;
            let mut register = [&[0], kept].concat();
            self.add_checks(&mut register, &[*leaving]);
            Some(register)
        };
        std::iter::successors(Some(first.to_vec()), next)
            .take(count)
            .flatten()
            .collect()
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
        self.kernels.widened(
            #[inline(always)]
            || match self.width {
                1 => self.divide::<1>(checks, message),
                2 => self.divide::<2>(checks, message),
                4 => self.divide::<4>(checks, message),
                6 => self.divide::<6>(checks, message),
                8 => self.divide::<8>(checks, message),
                _ => self.divide::<16>(checks, message),
            },
        );
    }

    #[inline(always)]
    fn divide<const WIDTH: usize>(&self, checks: &mut [u64], message: &[u64]) {
        let powers = self.powers.as_chunks::<WIDTH>().0.get(..message.len());
        let tables = &self.tables.words[self.tables.start..]
            .as_chunks()
            .0
            .as_chunks()
            .0
            .as_chunks()
            .0[0];
        let register = match powers.and_then(|powers| self.kernels.carryless_sum(message, powers)) {
            Some((parts, overflow)) => self.reduced(tables, parts, overflow),
            None => self.clocked(tables, message),
        };
        for (check, own) in checks.iter_mut().zip(register) {
            *check ^= own;
        }
    }

    #[inline(always)]
    fn clocked<const WIDTH: usize>(&self, tables: &Tables<WIDTH>, message: &[u64]) -> [u64; WIDTH] {
        let mut register = [0; WIDTH];
        for word in message.iter().rev() {
            let shifted =
                std::array::from_fn(|index| if index > 0 { register[index - 1] } else { 0 });
            register = self.reduced(tables, shifted, register[WIDTH - 1] ^ word);
        }
        register
    }

    /// A register, plus the remainder of the 64 bits above it.
    #[inline(always)]
    fn reduced<const WIDTH: usize>(
        &self,
        tables: &Tables<WIDTH>,
        mut sum: [u64; WIDTH],
        above: u64,
    ) -> [u64; WIDTH] {
        let lows = 0x0001_0001_0001_0001 * ((1 << self.piece_bits) - 1);
        let pieces = above & lows | (above >> self.piece_bits & lows) << 8;
        for (piece, value) in pieces.to_le_bytes().into_iter().enumerate() {
            let term = &tables[usize::from(value)][piece];
            sum = std::array::from_fn(|index| sum[index] ^ term[index]);
        }
        sum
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
    let start = words.len();
    words.reserve(whole.len() + 1);
    words.resize(start + whole.len(), 0);
    Kernels::best().widened(
        #[inline(always)]
        || {
            for (word, symbols) in words[start..].iter_mut().zip(whole) {
                *word = packed(symbols);
            }
        },
    );
    words.extend((!rest.is_empty()).then(|| packed(rest)));
}
