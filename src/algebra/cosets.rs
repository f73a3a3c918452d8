//! Cyclotomic cosets: the orbits of the exponents modulo n under multiplication by q.

use super::integers::{gcd, multiply_mod};
use super::{Element, Field, Polynomial};

/// One orbit, from its least member on, in orbit order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Coset<'a>(&'a [usize]);

impl<'a> Coset<'a> {
    pub fn members(self) -> &'a [usize] {
        self.0
    }

    pub fn leader(self) -> usize {
        self.0[0]
    }

    pub fn size(self) -> usize {
        self.0.len()
    }

    /// βʲ for each member j.
    pub fn roots(self, beta: Element, field: &'a Field) -> impl Iterator<Item = Element> + 'a {
        self.0.iter().map(move |&j| field.power(beta, j as i64))
    }

    pub fn minimal_polynomial(self, beta: Element, field: &Field) -> Polynomial {
        Polynomial::from_roots(self.roots(beta, field), field)
    }
}

/// All the cosets modulo n, by least member.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cosets {
    q: u32,
    /// Every exponent, coset after coset.
    members: Vec<usize>,
    /// Where each coset starts in `members`, and where the last one ends.
    starts: Vec<usize>,
    index_of: Vec<u32>,
}

impl Cosets {
    /// `None` unless n and q are coprime, for only then is multiplying by q a permutation.
    pub fn new(n: usize, q: u32) -> Option<Self> {
        if n == 0 || gcd(n, q as usize) != 1 {
            return None;
        }
        const UNSEEN: u32 = u32::MAX;
        let mut index_of = vec![UNSEEN; n];
        let mut members = Vec::with_capacity(n);
        let mut starts = vec![0];
        for leader in 0..n {
            if index_of[leader] != UNSEEN {
                continue;
            }
            let mut member = leader;
            while index_of[member] == UNSEEN {
                index_of[member] = starts.len() as u32 - 1;
                members.push(member);
                member = multiply_mod(member, q as usize, n);
            }
            starts.push(members.len());
        }
        Some(Self {
            q,
            members,
            starts,
            index_of,
        })
    }

    /// The modulus n of the exponents.
    pub fn period(&self) -> usize {
        self.members.len()
    }

    pub fn q(&self) -> u32 {
        self.q
    }

    pub fn count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn get(&self, index: usize) -> Coset<'_> {
        Coset(&self.members[self.starts[index]..self.starts[index + 1]])
    }

    pub fn iter(&self) -> impl Iterator<Item = Coset<'_>> {
        (0..self.count()).map(|index| self.get(index))
    }

    /// Which coset holds `exponent`, taken modulo n.
    pub fn index_of(&self, exponent: usize) -> usize {
        self.index_of[exponent % self.period()] as usize
    }

    pub fn containing(&self, exponent: usize) -> Coset<'_> {
        self.get(self.index_of(exponent))
    }

    /// Counting through the cosets' members in order: the coset reached, and the place in it.
    pub fn locate(&self, ordinal: usize) -> (Coset<'_>, usize) {
        let index = self.index_of(self.members[ordinal]);
        (self.get(index), ordinal - self.starts[index])
    }
}
