//! An element that knows its field.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Add, Mul, Neg, Sub};

use crate::algebra::{self, Field, Subfield};
use crate::notation::{Over, Printer, Style};

/// An element of a [`Field`](crate::Field), with `+`, `-` and `*`. To divide, multiply by an
/// [`inverse`](Element::inverse).
///
/// # Panics
///
/// `+`, `-` and `*` panic on elements of different fields.
///
/// ```
/// let field = cyclotome::Field::new(16)?;
/// let alpha = field.alpha();
/// assert_eq!((alpha.pow(2) * alpha + alpha).to_string(), "α⁹");
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct Element<'field> {
    value: algebra::Element,
    field: &'field Field,
}

impl<'field> Element<'field> {
    pub(super) fn new(field: &'field Field, value: algebra::Element) -> Self {
        Self { value, field }
    }

    /// Its coefficients, read as a number in base p.
    ///
    /// ```
    /// assert_eq!(cyclotome::Field::new(16)?.alpha().pow(4).integer(), 0b0011);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn integer(self) -> u32 {
        self.value.integer()
    }

    /// The least i for which it is αⁱ. Zero has none.
    ///
    /// ```
    /// let field = cyclotome::Field::new(16)?;
    /// assert_eq!((field.alpha() + field.one()).log(), Some(4));
    /// assert_eq!(field.zero().log(), None);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn log(self) -> Option<u32> {
        self.field.log(self.value).map(|log| log as u32)
    }

    /// Its power, where 0⁰ is 1.
    ///
    /// ```
    /// let field = cyclotome::Field::new(16)?;
    /// assert_eq!(field.alpha().pow(16), field.alpha());
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    #[must_use]
    pub fn pow(self, exponent: u32) -> Self {
        Self::new(self.field, self.field.power(self.value, exponent.into()))
    }

    /// Zero has none.
    ///
    /// ```
    /// let field = cyclotome::Field::new(16)?;
    /// assert_eq!(field.alpha().inverse(), Some(field.alpha().pow(14)));
    /// assert_eq!(field.zero().inverse(), None);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn inverse(self) -> Option<Self> {
        Some(Self::new(self.field, self.field.inverse(self.value)?))
    }

    #[inline]
    fn combine(
        self,
        other: Self,
        operation: impl Fn(&Field, algebra::Element, algebra::Element) -> algebra::Element,
    ) -> Self {
        assert!(
            std::ptr::eq(self.field, other.field) || self.field == other.field,
            "these elements are of different fields"
        );
        Self::new(self.field, operation(self.field, self.value, other.value))
    }
}

impl Eq for Element<'_> {}

impl Hash for Element<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

impl Add for Element<'_> {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        self.combine(other, Field::add)
    }
}

impl Sub for Element<'_> {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.combine(other, Field::subtract)
    }
}

impl Mul for Element<'_> {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        self.combine(other, Field::multiply)
    }
}

impl Neg for Element<'_> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::new(self.field, self.field.negate(self.value))
    }
}

/// As the program prints it by default, which [`Field::parse`](crate::Field::parse) reads back.
impl fmt::Display for Element<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let printer = Printer::new(&Subfield::whole(self.field), Style::default());
        formatter.pad(&printer.element(self.value, Over::Field))
    }
}

impl fmt::Debug for Element<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{self} in GF({})", self.field.order())
    }
}
