//! Cyclic redundancy checks: the long division of a textbook, and the byte-wise model of a standard.

pub mod catalogue;

use super::Bits;

/// One subtraction of the generator in a long division.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subtraction {
    /// The place in the dividend, from 0, under which the generator starts.
    pub place: usize,
    /// What stood there. It has the generator's length, and starts with 1.
    pub window: Bits,
}

pub struct LongDivision {
    pub subtractions: Vec<Subtraction>,
    /// One bit fewer than the generator has.
    pub remainder: Bits,
}

/// The generator starts with 1, and is at most one bit longer than the dividend.
pub fn long_division(dividend: &Bits, generator: &Bits) -> LongDivision {
    let (mut left, mut subtractions) = (dividend.to_vec(), Vec::new());
    let places = dividend.len() + 1 - generator.len();
    for place in 0..places {
        if left[place] {
            let columns = &mut left[place..place + generator.len()];
            let window = Bits::from(&*columns);
            columns.copy_from_slice(&(&window ^ generator));
            subtractions.push(Subtraction { place, window });
        }
    }
    LongDivision {
        subtractions,
        remainder: left[places..].into(),
    }
}

/// A CRC of bytes, by the parameters of Ross Williams's model.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Model {
    /// With its top term.
    pub generator: Bits,
    pub initial: Bits,
    /// What is added to the result at the end.
    pub mask: Bits,
    /// Whether each byte enters with its least significant bit first.
    pub reflects_input: bool,
    pub reflects_output: bool,
}

impl Model {
    pub fn width(&self) -> usize {
        self.generator.len() - 1
    }

    /// The bits of a byte in the order in which they enter.
    pub fn entering(&self, byte: u8) -> Bits {
        let byte = if self.reflects_input {
            byte.reverse_bits()
        } else {
            byte
        };
        Bits::of_number(byte.into(), 8)
    }

    /// The register before the first byte, and after each: R becomes x⁸·R + xʷ·b modulo g.
    pub fn registers(&self, bytes: &[u8]) -> Vec<Bits> {
        let mut registers = vec![self.initial.clone()];
        for (index, &byte) in bytes.iter().enumerate() {
            let shifted = registers[index].followed_by(&[false; 8]);
            let input = self.entering(byte).followed_by(&Bits::zeros(self.width()));
            registers.push(long_division(&(&shifted ^ &input), &self.generator).remainder);
        }
        registers
    }

    /// The register as it is read out, before the mask.
    pub fn read_out(&self, register: &Bits) -> Bits {
        if self.reflects_output {
            register.reversed()
        } else {
            register.clone()
        }
    }

    pub fn value(&self, bytes: &[u8]) -> Bits {
        &self.read_out(&self.registers(bytes)[bytes.len()]) ^ &self.mask
    }
}

#[cfg(test)]
mod tests {
    use super::catalogue::{CATALOGUE, Entry};
    use super::*;
    use crate::testing::field;

    #[test]
    fn every_crc_of_the_catalogue_has_its_check_value() {
        for entry in CATALOGUE {
            let model = entry.model();
            let check = Bits::of_number(entry.check, model.width());
            assert_eq!(model.value(b"123456789"), check, "{}", entry.name());
            assert_eq!(Entry::named(&entry.name()).unwrap().name(), entry.name());
        }
    }

    #[test]
    fn long_division_in_bits_is_division_of_polynomials() {
        for (dividend, generator) in (0..256).flat_map(|a| (8..16).map(move |b| (a, b))) {
            let (dividend, generator) =
                (Bits::of_number(dividend, 8), Bits::of_number(generator, 4));
            let remainder = dividend
                .polynomial()
                .remainder(&generator.polynomial(), &field(2));
            assert_eq!(
                long_division(&dividend, &generator).remainder.polynomial(),
                remainder
            );
        }
    }
}
