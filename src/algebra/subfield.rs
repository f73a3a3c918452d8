//! GF(q) inside GF(Q): the alphabet of a code.

use std::sync::Arc;

use super::integers::digits;
use super::{Element, Field, Polynomial, PrimePower, modulus};

/// A subfield, whose elements are numbered as the *symbols* 0…q−1.
#[derive(Clone, Debug, PartialEq)]
pub struct Subfield {
    field: Field,
    size: PrimePower,
    order: u32,
    /// Absent for the prime field and the whole field, where a symbol is the element's integer.
    numbering: Option<Arc<Numbering>>,
}

#[derive(Debug, PartialEq)]
struct Numbering {
    modulus: Polynomial,
    elements: Vec<Element>,
    /// The symbol of each power of the subfield's generator α^((Q−1)/(q−1)).
    symbols: Vec<u32>,
}

impl Subfield {
    /// GF(2) by itself.
    pub fn binary() -> &'static Self {
        static BINARY: std::sync::LazyLock<Subfield> =
            std::sync::LazyLock::new(|| Subfield::whole(&Field::prime(2)));
        &BINARY
    }
    pub fn whole(field: &Field) -> Self {
        Self::of_degree(field, field.degree())
    }

    pub fn prime(field: &Field) -> Self {
        Self::of_degree(field, 1)
    }

    /// `None` if the field has no subfield of that size.
    pub fn new(field: &Field, size: PrimePower) -> Option<Self> {
        let inside =
            size.prime == field.characteristic() && field.degree().is_multiple_of(size.exponent);
        inside.then(|| Self::of_degree(field, size.exponent))
    }

    /// Every subfield, the smallest first.
    pub fn all(field: &Field) -> impl Iterator<Item = Self> {
        (1..=field.degree())
            .filter(|&degree| field.degree().is_multiple_of(degree))
            .map(|degree| Self::of_degree(field, degree))
    }

    fn of_degree(field: &Field, exponent: u32) -> Self {
        let prime = field.characteristic();
        let size = PrimePower { prime, exponent };
        let renumbered = exponent != 1 && exponent != field.degree();
        let numbering = || {
            let own_modulus = modulus::default_for(&Field::prime(prime), size);
            Arc::new(Numbering::new(field, size, own_modulus))
        };
        Self {
            field: field.clone(),
            size,
            order: size.value(),
            numbering: renumbered.then(numbering),
        }
    }

    /// With its symbols numbered as the elements of `own`, a field of the same order, are.
    pub fn numbered_as(mut self, own: &Field) -> Self {
        if let (Some(numbering), Some(modulus)) = (&mut self.numbering, own.modulus()) {
            *numbering = Arc::new(Numbering::new(&self.field, self.size, modulus.clone()));
        }
        self
    }

    /// The modulus by which the symbols are numbered, if they have a numbering of their own.
    pub fn own_modulus(&self) -> Option<&Polynomial> {
        self.numbering.as_ref().map(|numbering| &numbering.modulus)
    }

    pub fn field(&self) -> &Field {
        &self.field
    }

    pub fn size(&self) -> PrimePower {
        self.size
    }

    pub fn order(&self) -> u32 {
        self.order
    }

    pub fn is_whole(&self) -> bool {
        self.size == self.field.size()
    }

    /// The s for which the non-zero elements are the powers of αˢ.
    pub fn step(&self) -> usize {
        self.field.units() / (self.order() as usize - 1)
    }

    pub fn contains(&self, element: Element) -> bool {
        if self.numbering.is_none() {
            return element.0 < self.order;
        }
        let log = self.field.log(element);
        log.is_none_or(|log| log.is_multiple_of(self.step()))
    }

    pub fn element(&self, symbol: u64) -> Option<Element> {
        match &self.numbering {
            _ if symbol >= u64::from(self.order()) => None,
            Some(numbering) => Some(numbering.elements[symbol as usize]),
            None => self.field.element(symbol),
        }
    }

    /// The symbols that the low bits of these numbers stand for. The order is a power of 2.
    #[inline]
    pub fn elements_of_bits(&self, numbers: impl Iterator<Item = u32>) -> Vec<Element> {
        let mask = self.order - 1;
        let symbols = numbers.map(move |number| number & mask);
        match &self.numbering {
            Some(numbering) => symbols
                .map(|symbol| numbering.elements[symbol as usize])
                .collect(),
            None => symbols.map(Element).collect(),
        }
    }

    pub fn symbol(&self, element: Element) -> Option<u32> {
        match (&self.numbering, self.field.log(element)) {
            _ if !self.contains(element) => None,
            (Some(numbering), Some(log)) => Some(numbering.symbols[log / self.step()]),
            _ => Some(element.integer()),
        }
    }

    /// In the order of their symbols.
    pub fn elements(&self) -> impl Iterator<Item = Element> {
        (0..self.order()).filter_map(|symbol| self.element(symbol.into()))
    }

    /// The element, its q-th power, and so on until the first repeat.
    pub fn conjugates(&self, element: Element) -> impl Iterator<Item = Element> {
        std::iter::successors(Some(element), move |&conjugate| {
            let next = self.field.power(conjugate, self.order().into());
            (next != element).then_some(next)
        })
    }

    pub fn minimal_polynomial(&self, element: Element) -> Polynomial {
        Polynomial::from_roots(self.conjugates(element), &self.field)
    }
}

impl Numbering {
    /// Symbols are written in the basis 1, w, w², …, where w is a root of GF(q)'s own modulus, so
    /// that they add and multiply as they do in GF(q) alone.
    fn new(field: &Field, size: PrimePower, modulus: Polynomial) -> Self {
        let order = size.value();
        let step = field.units() / (order as usize - 1);
        let mut candidates = field.powers().iter().step_by(step).copied();
        let w = candidates
            .find(|&candidate| modulus.evaluate(candidate, field).is_zero())
            .unwrap_or_default();
        let element = |symbol| {
            let coordinates = digits(symbol, size.prime, size.exponent).map(Element);
            Polynomial::new(coordinates.collect()).evaluate(w, field)
        };
        let elements: Vec<Element> = (0..order).map(element).collect();
        let mut symbols = vec![0; order as usize - 1];
        for (symbol, &element) in elements.iter().enumerate() {
            if let Some(log) = field.log(element) {
                symbols[log / step] = symbol as u32;
            }
        }
        Self {
            modulus,
            elements,
            symbols,
        }
    }
}
