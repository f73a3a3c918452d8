//! A polynomial code whose generator has known zeros.

use std::ops::Deref;
use std::sync::OnceLock;

use super::{PolynomialCode, Run, Zeros};
use crate::algebra::kernels::{BitMap, Divider, Image, Kernels, LinearMap, PackedWord, Sieve};
use crate::algebra::{Element, Polynomial, Subfield};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeError {
    /// The generator's degree is above the length.
    TooManyZeros {
        degree: usize,
    },
    TooLarge,
}

/// It is shortened if n is below the order of β.
#[derive(Debug)]
pub struct Code {
    multiples: PolynomialCode,
    beta: Element,
    zeros: Zeros,
    run: Run,
    longest_run: Run,
    is_fixed_by_run: bool,
    /// The two evaluations of a decoding as matrices, if a kernel can use them.
    at_run: OnceLock<Option<LinearMap>>,
    at_roots: OnceLock<Option<LinearMap>>,
    /// The same two for a word that is packed, and for a field whose elements take two bytes.
    remainder_at_run: OnceLock<Option<BitMap>>,
    sieve: OnceLock<Option<Sieve>>,
}

impl Deref for Code {
    type Target = PolynomialCode;

    fn deref(&self) -> &PolynomialCode {
        &self.multiples
    }
}

impl Code {
    /// `zeros` are modulo the order of `beta`, and `run`, on which decoders work, lies among them.
    pub fn new(
        alphabet: Subfield,
        length: usize,
        beta: Element,
        zeros: Zeros,
        run: Run,
    ) -> Result<Self, CodeError> {
        PolynomialCode::admits(length, zeros.count())?;
        let field = alphabet.field();
        let factors: Vec<Polynomial> = zeros
            .cosets()
            .map(|coset| coset.minimal_polynomial(beta, field))
            .collect();
        let generator = Polynomial::product(&factors, field);
        Ok(Self {
            multiples: PolynomialCode::new(alphabet, length, &generator)?,
            is_fixed_by_run: zeros.generated_by(run),
            longest_run: zeros.longest_run(),
            at_run: OnceLock::new(),
            at_roots: OnceLock::new(),
            remainder_at_run: OnceLock::new(),
            sieve: OnceLock::new(),
            beta,
            zeros,
            run,
        })
    }

    pub fn beta(&self) -> Element {
        self.beta
    }

    pub fn beta_power(&self, exponent: i64) -> Element {
        // β is usually α, whose powers need no division.
        match self.beta == self.field().alpha() {
            true => self.field().alpha_power(exponent),
            false => self.field().power(self.beta, exponent),
        }
    }

    /// A word's values at the zeros of the designed run.
    pub fn at_run(&self, word: &Polynomial) -> Vec<Element> {
        if let Some(divider) = self.divider() {
            return self.packed_at_run(divider, &divider.pack(word.coefficients()));
        }
        let by_kernel = self
            .run_map()
            .and_then(|map| map.apply(word.coefficients()));
        by_kernel.unwrap_or_else(|| self.terms_at_run(word.terms()))
    }

    /// The generator is 0 there, so a word has the same values as its remainder.
    pub fn packed_at_run(&self, divider: &Divider, word: &PackedWord) -> Vec<Element> {
        let image = |bit: Option<(usize, u64)>| {
            let term =
                bit.and_then(|(position, value)| Some((position, self.field().element(value)?)));
            self.terms_at_run(term.into_iter())
        };
        let make = || {
            BitMap::new(
                &Vec::from_iter(divider.register_bits().map(image)),
                self.run.count,
            )
        };
        let remainder = divider.remainder(word);
        match self
            .remainder_at_run
            .get_or_init(|| (self.field().degree() <= 16).then(make))
        {
            Some(map) => map.apply(remainder.bits()),
            None => self.terms_at_run(divider.unpack(&remainder).into_iter().enumerate()),
        }
    }

    fn terms_at_run(&self, terms: impl Iterator<Item = (usize, Element)>) -> Vec<Element> {
        let first = self.beta_power(self.run.first as i64);
        self.field()
            .values_along(terms, [first, self.beta], self.run.count)
    }

    /// Whether those are the values of a word of a few terms, each a position and a value.
    pub fn has_at_run(&self, terms: &[(usize, Element)], values: &[Element]) -> bool {
        let room = &mut Image::default();
        match self
            .run_map()
            .and_then(|map| map.image_of_terms(terms, room))
        {
            Some(image) => image.elements().eq(values.iter().copied()),
            None => self.terms_at_run(terms.iter().copied()) == values,
        }
    }

    fn run_map(&self) -> Option<&LinearMap> {
        let Run { first, count } = self.run;
        self.map(&self.at_run, self.length(), count, |i, j| {
            (i * (first + j)) as i64
        })
    }

    /// Whether the designed run and its conjugates are all the zeros.
    pub fn is_fixed_by_run(&self) -> bool {
        self.is_fixed_by_run
    }

    /// The positions i at which a polynomial has the root β⁻ⁱ, ascending.
    pub fn positions_of_roots(&self, polynomial: &Polynomial) -> Vec<usize> {
        let mut positions = Vec::with_capacity(polynomial.coefficients().len());
        if let Some(values) = self.at_roots(polynomial, &mut Image::default()) {
            values.find_zeros(&mut positions);
        } else if self
            .sieve()
            .and_then(|own| {
                own.find_roots(polynomial.coefficients(), self.length(), &mut positions)
            })
            .is_none()
        {
            let ratio = self.beta_power(-1);
            let values =
                polynomial.evaluate_along(Element::ONE, ratio, self.length(), self.field());
            positions.extend((0..values.len()).filter(|&position| values[position].is_zero()));
        }
        positions
    }

    /// It takes a locator of up to the greatest degree that the run can give.
    fn sieve(&self) -> Option<&Sieve> {
        let make = || {
            Sieve::new(
                Kernels::best(),
                self.field(),
                self.beta_power(-1),
                self.run.capacity(),
            )
        };
        self.sieve.get_or_init(make).as_ref()
    }

    /// A polynomial's value at β⁻ⁱ, as a function of the position i.
    pub fn at_root<'a>(
        &'a self,
        polynomial: &'a Polynomial,
        room: &'a mut Image,
    ) -> impl Fn(usize) -> Element + 'a {
        let all = self.at_roots(polynomial, room);
        move |position| match all {
            Some(all) => all.get(position),
            None => {
                let root = self.field().inverse(self.beta_power(position as i64));
                let exponent = root.and_then(|root| self.field().log(root)).unwrap_or(0);
                self.field()
                    .value_at_power(polynomial.coefficients(), exponent)
            }
        }
    }

    fn at_roots<'a>(&self, polynomial: &Polynomial, room: &'a mut Image) -> Option<&'a Image> {
        let exponent = |j: usize, i: usize| -((i * j) as i64);
        let map = self.map(&self.at_roots, self.run.count + 1, self.length(), exponent);
        map?.image(polynomial.coefficients(), room)
    }

    /// A matrix of powers of β, made when it is first needed.
    fn map<'a>(
        &self,
        kept: &'a OnceLock<Option<LinearMap>>,
        height: usize,
        width: usize,
        exponent: impl Fn(usize, usize) -> i64,
    ) -> Option<&'a LinearMap> {
        let entry = |row, column| self.beta_power(exponent(row, column));
        let make = || LinearMap::new(self.field(), height, width, entry);
        let map = kept.get_or_init(|| LinearMap::suits(self.field(), height, width).then(make));
        map.as_ref()
    }

    pub fn zeros(&self) -> &Zeros {
        &self.zeros
    }

    /// The designed run of zeros.
    pub fn run(&self) -> Run {
        self.run
    }

    /// The run that gives the BCH bound. It may be longer than the designed one.
    pub fn longest_run(&self) -> Run {
        self.longest_run
    }

    /// How many of the highest positions are left out.
    pub fn shortening(&self) -> usize {
        self.zeros.period() - self.length()
    }
}
