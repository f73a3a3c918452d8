//! Reed–Muller codes: the polynomials of degree at most r in m bits, by their values.

use crate::algebra::{Element, Matrix, Polynomial};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ReedMuller {
    /// r.
    pub order: usize,
    /// m.
    pub variables: usize,
}

/// A product of variables, as their bits. Coordinate i is the point with the bits of i.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Monomial(pub usize);

impl Monomial {
    pub fn degree(self) -> usize {
        self.0.count_ones() as usize
    }

    pub fn values(self, length: usize) -> Polynomial {
        let ones = (0..length).filter(|point| point & self.0 == self.0);
        Polynomial::from_terms(ones.map(|point| (point, Element::ONE)))
    }

    /// The points that agree with `corner` in every other variable.
    pub fn subcube(self, corner: usize) -> impl Iterator<Item = usize> {
        // Counting with the other bits set carries straight over them.
        let next = move |&bits: &usize| (bits != self.0).then(|| ((bits | !self.0) + 1) & self.0);
        let inside = std::iter::successors(Some(0), next);
        inside.map(move |bits| corner | bits)
    }

    /// The least point of each subcube.
    pub fn corners(self, length: usize) -> impl Iterator<Item = usize> {
        (0..length).filter(move |point| point & self.0 == 0)
    }
}

impl ReedMuller {
    pub fn length(self) -> usize {
        1 << self.variables
    }

    pub fn distance(self) -> usize {
        1 << self.variables.saturating_sub(self.order)
    }

    /// In the order of a message's symbols: by degree, then by their bits.
    pub fn monomials(self) -> Vec<Monomial> {
        let mut monomials: Vec<Monomial> = (0..self.length()).map(Monomial).collect();
        monomials.retain(|monomial| monomial.degree() <= self.order);
        monomials.sort_by_key(|monomial| monomial.degree());
        monomials
    }

    pub fn generator(self) -> Matrix {
        let length = self.length();
        let rows: Vec<Polynomial> = self
            .monomials()
            .iter()
            .map(|row| row.values(length))
            .collect();
        Matrix::from_fn(rows.len(), length, |row, point| {
            rows[row].coefficient(point)
        })
    }
}
