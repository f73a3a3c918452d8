//! Polynomials over GF(p) as the moduli of fields within the size limit.

use super::{Field, Polynomial, PrimePower, primes};

/// The moduli of the usual engineering table, for GF(2²) to GF(2¹⁶).
const BINARY_MODULI: [u64; 15] = [
    0x7, 0xB, 0x13, 0x25, 0x43, 0x89, 0x11D, 0x211, 0x409, 0x805, 0x1053, 0x201B, 0x4443, 0x8003,
    0x1100B,
];

/// The table's modulus, else the monic primitive polynomial of least integer value.
pub fn default_for(base: &Field, size: PrimePower) -> Polynomial {
    let row = (size.exponent as usize).checked_sub(2);
    match row.and_then(|row| BINARY_MODULI.get(row)) {
        Some(&bits) if size.prime == 2 => Polynomial::from_integer(bits, 2),
        _ => monic(base, size.exponent)
            .find(|candidate| is_primitive(candidate, base))
            .unwrap_or_else(Polynomial::x),
    }
}

/// Every monic irreducible polynomial of a degree, by integer value.
pub fn irreducibles(base: &Field, degree: u32) -> impl Iterator<Item = Polynomial> {
    monic(base, degree).filter(|candidate| least_factor(candidate, base).is_none())
}

/// The least proper monic factor. Trial division suffices, as there are about √Q candidates.
pub fn least_factor(polynomial: &Polynomial, base: &Field) -> Option<Polynomial> {
    (1..=polynomial.degree()? as u32 / 2)
        .flat_map(|degree| monic(base, degree))
        .find(|candidate| polynomial.remainder(candidate, base).is_zero())
}

/// Whether the powers of x give every non-zero residue.
pub fn is_primitive(modulus: &Polynomial, base: &Field) -> bool {
    generates(&Polynomial::x(), modulus, base)
}

/// x if it is primitive, else the primitive residue of least integer value.
pub(super) fn primitive_residue(modulus: &Polynomial, base: &Field) -> Polynomial {
    let residues = (1..).map(|integer| Polynomial::from_integer(integer, base.order()));
    std::iter::once(Polynomial::x())
        .chain(residues)
        .find(|residue| generates(residue, modulus, base))
        .unwrap_or_else(Polynomial::x)
}

pub(super) fn least_primitive_root(prime: u32) -> u32 {
    let (modulus, units) = (u64::from(prime), u64::from(prime - 1));
    let divisors = primes::factors(units);
    let is_primitive = |&root: &u32| {
        divisors
            .iter()
            .all(|r| primes::power(root.into(), units / r, modulus) != 1)
    };
    (1..prime).find(is_primitive).unwrap_or(1)
}

fn generates(residue: &Polynomial, modulus: &Polynomial, base: &Field) -> bool {
    let units = u64::from(base.order()).pow(modulus.degree().unwrap_or(0) as u32) - 1;
    let is_one = |exponent| residue.power_mod(exponent, modulus, base) == Polynomial::one();
    is_one(units) && !primes::factors(units).iter().any(|r| is_one(units / r))
}

/// Every monic polynomial of a degree over a prime field, by integer value.
fn monic(base: &Field, degree: u32) -> impl Iterator<Item = Polynomial> {
    let first = u64::from(base.order()).pow(degree);
    (first..2 * first).map(|integer| Polynomial::from_integer(integer, base.order()))
}
