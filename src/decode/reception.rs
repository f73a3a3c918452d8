//! What arrives over a binary channel.

use crate::codes::Bits;

#[derive(Clone, Debug, PartialEq)]
pub enum Reception {
    /// Bits, with nothing in each erased place.
    Hard(Vec<Option<bool>>),
    /// Real numbers, positive for 0.
    Soft(Vec<f64>),
}

impl Reception {
    pub fn of_bits(bits: &[bool]) -> Self {
        Self::Hard(bits.iter().copied().map(Some).collect())
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Hard(bits) => bits.len(),
            Self::Soft(values) => values.len(),
        }
    }

    pub fn is_soft(&self) -> bool {
        matches!(self, Self::Soft(_))
    }

    /// `None` if it is erased, or its value is 0.
    pub fn bit(&self, place: usize) -> Option<bool> {
        match self {
            Self::Hard(bits) => bits[place],
            Self::Soft(values) => (values[place] != 0.0).then_some(values[place] < 0.0),
        }
    }

    pub fn has_erasures(&self) -> bool {
        (0..self.len()).any(|place| self.bit(place).is_none())
    }

    /// With 0 in each erased place.
    pub fn bits(&self) -> Bits {
        let places = 0..self.len();
        places.map(|place| self.bit(place) == Some(true)).collect()
    }

    pub fn erase(&mut self, place: usize) {
        match self {
            Self::Hard(bits) => bits[place] = None,
            Self::Soft(values) => values[place] = 0.0,
        }
    }

    /// The number of bits that arrived and differ from a codeword.
    pub fn errors(&self, codeword: &[bool]) -> usize {
        let differences = self.differences(codeword);
        differences.filter(|&own| self.bit(own).is_some()).count()
    }

    /// The places that were erased, or that differ from a codeword.
    pub fn differences(&self, codeword: &[bool]) -> impl Iterator<Item = usize> {
        (0..self.len()).filter(move |&place| self.bit(place) != Some(codeword[place]))
    }

    /// That of a decoding which ends in this codeword.
    pub fn status(&self, codeword: &[bool], sent: Option<&[bool]>) -> super::Status {
        match self.differences(codeword).next() {
            _ if sent.is_some_and(|sent| sent != codeword) => super::Status::Miscorrected,
            Some(_) => super::Status::Corrected,
            None => super::Status::Clean,
        }
    }
}
