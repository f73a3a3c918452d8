//! A finite field.

use super::{Element, Error};
use crate::algebra::{self, Subfield};
use crate::notation::{Over, Reader, Source, Style};
use crate::problem::tasks::field;
use crate::problem::{Key, Problem};

/// GF(pᵐ), with up to 2²⁰ elements and a primitive element α. Clones share its tables.
///
/// Two fields are equal if they have the same order, modulus and α.
///
/// ```
/// let field = cyclotome::Field::new(16)?;
/// let alpha = field.alpha();
/// assert_eq!(alpha.pow(4), alpha + field.one());
/// # Ok::<(), cyclotome::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Field(algebra::Field);

impl Eq for Field {}

impl Field {
    /// The field of this order, with the usual modulus.
    ///
    /// # Errors
    ///
    /// If the order is not a power of a prime, or is past 2²⁰.
    ///
    /// ```
    /// use cyclotome::Field;
    ///
    /// assert!(Field::new(9).is_ok());
    /// assert!(Field::new(10).is_err());
    /// ```
    pub fn new(order: u32) -> Result<Self, Error> {
        Self::with_modulus(order, "")
    }

    /// The field with this modulus, which is a polynomial or a number such as `0x11B`.
    ///
    /// α is x if that is primitive, and otherwise the primitive element with the least integer.
    ///
    /// # Errors
    ///
    /// As for [`Field::new`], and if the modulus is reducible or has the wrong degree.
    ///
    /// ```
    /// let field = cyclotome::Field::with_modulus(256, "x^8 + x^4 + x^3 + x + 1")?;
    /// assert_eq!(field.alpha().integer(), 3);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn with_modulus(order: u32, modulus: &str) -> Result<Self, Error> {
        let problem = Problem::new(field::TASK)
            .with(Key::FIELD_ORDER, order)
            .with(Key::MODULUS, modulus);
        let posed = problem.pose().map_err(Error::of_input)?;
        Ok(Self(posed.question.alphabet().field().clone()))
    }

    /// The number of its elements, pᵐ.
    ///
    /// ```
    /// assert_eq!(cyclotome::Field::new(27)?.order(), 27);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn order(&self) -> u32 {
        self.0.order()
    }

    /// The prime p.
    ///
    /// ```
    /// assert_eq!(cyclotome::Field::new(27)?.characteristic(), 3);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn characteristic(&self) -> u32 {
        self.0.characteristic()
    }

    /// The element 0.
    ///
    /// ```
    /// let field = cyclotome::Field::new(8)?;
    /// assert_eq!(field.alpha() + field.alpha(), field.zero());
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn zero(&self) -> Element<'_> {
        Element::new(&self.0, algebra::Element::ZERO)
    }

    /// The element 1.
    ///
    /// ```
    /// let field = cyclotome::Field::new(8)?;
    /// assert_eq!(field.alpha().pow(7), field.one());
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn one(&self) -> Element<'_> {
        Element::new(&self.0, algebra::Element::ONE)
    }

    /// The primitive element α. In GF(p) it is the least primitive root.
    ///
    /// ```
    /// assert_eq!(cyclotome::Field::new(7)?.alpha().integer(), 3);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn alpha(&self) -> Element<'_> {
        Element::new(&self.0, self.0.alpha())
    }

    /// The element whose coefficients are the digits of this integer in base p, if it is less than
    /// the order.
    ///
    /// ```
    /// let field = cyclotome::Field::new(16)?;
    /// assert_eq!(field.element(0b1011), Some(field.alpha().pow(7)));
    /// assert_eq!(field.element(16), None);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn element(&self, integer: u32) -> Option<Element<'_>> {
        Some(Element::new(&self.0, self.0.element(integer.into())?))
    }

    /// Reads an element in any spelling that the program takes.
    ///
    /// # Errors
    ///
    /// If the text is no element of this field.
    ///
    /// ```
    /// let field = cyclotome::Field::new(16)?;
    /// assert_eq!(field.parse("a^3 + a + 1")?, field.parse("α⁷")?);
    /// # Ok::<(), cyclotome::Error>(())
    /// ```
    pub fn parse(&self, text: &str) -> Result<Element<'_>, Error> {
        let reader = Reader::new(&Subfield::whole(&self.0), Over::Field, Style::default());
        match reader.element(Source::new(text)) {
            Ok(element) => Ok(Element::new(&self.0, element)),
            Err(error) => Err(Error::of_reading("element", error)),
        }
    }
}
