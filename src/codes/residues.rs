//! Quadratic-residue codes, made with no splitting field.
//!
//! For a prime n, let Q(x) be the sum of xʳ over the squares r. At the n-th roots of unity but 1, it
//! takes two values, one at βʳ and one at the rest. They are Gauss's periods, the roots of
//! y² + y + (1 ∓ n)/4, and lie in GF(q) exactly if q is a square. So g = gcd(Q(x) − η, (xⁿ−1)/(x−1)).

use crate::algebra::integers::multiply_mod;
use crate::algebra::{Element, Polynomial, Subfield};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Residues {
    /// The non-zero squares modulo n, ascending.
    pub squares: Vec<usize>,
    /// The constant term of the periods' quadratic.
    pub constant: Element,
    /// η.
    pub period: Element,
    pub generator: Polynomial,
}

pub fn squares(prime: usize) -> Vec<usize> {
    let mut squares: Vec<usize> = (1..=prime / 2)
        .map(|root| multiply_mod(root, root, prime))
        .collect();
    squares.sort_unstable();
    squares
}

impl Residues {
    /// For an odd prime length. `None` unless q is a square modulo it. If the alphabet's field has
    /// the roots of unity, the zeros are the βʳ; else the code is that one or its equivalent twin.
    pub fn new(length: usize, alphabet: &Subfield) -> Option<Self> {
        let field = alphabet.field();
        let squares = squares(length);
        squares
            .binary_search(&(alphabet.order() as usize % length))
            .ok()?;
        let sum = Polynomial::from_terms(squares.iter().map(|&square| (square, Element::ONE)));
        let constant = match length % 4 {
            1 => field.negate(field.multiple_of_one(length / 4)),
            _ => field.multiple_of_one(length / 4 + 1),
        };
        let quadratic = Polynomial::new(vec![constant, Element::ONE, Element::ONE]);
        let period = match field.units().is_multiple_of(length) {
            true => sum.evaluate(field.alpha_power((field.units() / length) as i64), field),
            false => alphabet
                .elements()
                .find(|&y| quadratic.evaluate(y, field).is_zero())?,
        };
        let ones = Polynomial::new(vec![Element::ONE; length]);
        Some(Self {
            generator: ones.gcd(&sum.minus(&Polynomial::new(vec![period]), field), field),
            squares,
            constant,
            period,
        })
    }
}
