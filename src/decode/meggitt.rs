//! Meggitt's decoder, which knows only the errors that touch the highest position.
//!
//! Shifting the syndrome gives the syndrome of the shifted word, so each position comes to the top.

use std::collections::HashMap;

use super::{Correction, Failure, Verdict};
use crate::algebra::{Element, Polynomial};
use crate::codes::register::{Register, Tick};
use crate::codes::{BlockCode, PolynomialCode};

pub struct Meggitt {
    code: BlockCode,
    empty: Register,
    pub radius: usize,
    /// By its syndrome, each error within the radius that has the highest position, that one first.
    patterns: HashMap<Vec<Element>, Vec<(usize, Element)>>,
}

impl Meggitt {
    /// For a cyclic code whose distance is more than twice the radius.
    pub fn new(block: &BlockCode, radius: usize) -> Option<Self> {
        let code = block.polynomial()?;
        let mut meggitt = Self {
            code: block.clone(),
            empty: Register::new(code),
            radius,
            patterns: HashMap::new(),
        };
        let mut register = meggitt.empty.clone();
        let input = |position| code.field().multiple_of_one((position == 0).into());
        let columns: Vec<Vec<Element>> = (0..code.length())
            .map(|i| register.divide(input(i)).cells)
            .collect();
        let nothing = meggitt.empty.cells.clone();
        meggitt.extend(code, &columns, &nothing, &mut Vec::new());
        Some(meggitt)
    }

    fn extend(
        &mut self,
        code: &PolynomialCode,
        columns: &[Vec<Element>],
        syndrome: &[Element],
        errors: &mut Vec<(usize, Element)>,
    ) {
        let positions = match errors.last() {
            _ if errors.len() == self.radius => return,
            None => code.length() - 1..code.length(),
            Some(&(last, _)) => 0..last,
        };
        for position in positions {
            for value in code.alphabet().elements().skip(1) {
                let mut sum = syndrome.to_vec();
                code.field().add_scaled(&mut sum, &columns[position], value);
                errors.push((position, value));
                self.extend(code, columns, &sum, errors);
                self.patterns.insert(sum, errors.clone());
                errors.pop();
            }
        }
    }

    pub fn pattern_count(&self) -> usize {
        self.patterns.len()
    }

    pub fn pattern(&self, syndrome: &[Element]) -> Option<&[(usize, Element)]> {
        self.patterns.get(syndrome).map(Vec::as_slice)
    }

    /// n ticks that take the word in, from its top, and n that send it out corrected.
    ///
    /// A corrected error e·xⁿ⁻¹ is e after the shift, so −e goes in at the low end to cancel it.
    pub fn ticks(&self, word: &Polynomial) -> impl Iterator<Item = Tick> {
        let (length, field) = (self.code.length(), self.code.alphabet().field());
        let mut register = self.empty.clone();
        (0..2 * length).map(move |tick| {
            let symbol = word.coefficient(length - 1 - tick % length);
            if tick < length {
                return register.divide(symbol);
            }
            let error = self
                .pattern(&register.cells)
                .map_or(Element::ZERO, |errors| errors[0].1);
            Tick {
                output: Some(field.subtract(symbol, error)),
                ..register.divide(field.negate(error))
            }
        })
    }

    pub fn decode(&self, word: &Polynomial) -> Verdict {
        let field = self.code.alphabet().field();
        let mut sent: Vec<Element> = self.ticks(word).filter_map(|tick| tick.output).collect();
        sent.reverse();
        let codeword = Some(Polynomial::new(sent)).filter(|word| self.code.contains(word));
        let error = word.minus(&codeword.ok_or(Failure::NoLocator)?, field);
        Ok(Correction::of_error(word, &error, field))
    }
}
