//! Cyclotomic cosets and their minimal polynomials.

use std::sync::Arc;

use super::orbits;
pub use super::roots::{Roots, members, polynomial_name};
use crate::algebra::integers::multiplicative_order;
use crate::algebra::{Coset, Cosets, Element, Polynomial, Subfield};
use crate::notation::superscript;
use crate::working::tables::{Beta, counted, indexed};
use crate::working::{
    Column, Expression, Finding, Role, Slip, Stage, Symbol, Table, Value, Variant, Why, Working,
    text,
};

/// `MINIMAL_POLYNOMIAL.at(j)` belongs to the coset whose least member is j.
pub const MINIMAL_POLYNOMIAL: Role = Role::new("minimal polynomial");

/// Without `beta`, whose field would be past the limit, the cosets form but have no polynomials.
pub fn working(cosets: &Arc<Cosets>, alphabet: &Subfield, beta: Option<Element>) -> Working {
    let roots = beta.map(|beta| Roots {
        alphabet: alphabet.clone(),
        beta: Beta::new(alphabet.field(), beta),
    });
    let orbits = orbits::stage(cosets, roots.as_ref());
    let (n, q) = (cosets.period(), cosets.q());
    let answer = match roots {
        Some(roots) => {
            let all = (0..cosets.count()).collect();
            let product = text!(
                "Over GF({}), $x{} − 1$ is the product of these minimal polynomials.",
                q,
                superscript(n)
            );
            minimal_polynomials(cosets, roots, all).given(product)
        }
        None => degrees(cosets),
    };
    Working::new(vec![
        orbits,
        Stage {
            title: "Answer",
            ..answer
        },
    ])
}

/// What the cosets say of the factors when their roots are out of reach.
fn degrees(cosets: &Arc<Cosets>) -> Stage {
    let columns = vec![
        Column::new("coset", "coset"),
        Column::new("degree", "degree of its factor"),
    ];
    let idea = text!(
        "Each cyclotomic coset holds the exponents of the roots of one irreducible factor of \
         $x{} − 1$ over GF({}). So the sizes of the cosets are the degrees of the factors, and \
         they add up to {}. That much is known without any arithmetic in the field of the roots, \
         which is too large to be built here.",
        superscript(cosets.period()),
        cosets.q(),
        cosets.period()
    );
    Stage::new("cosets", "Cosets", columns, Degrees(cosets.clone())).with_idea(idea)
}

struct Degrees(Arc<Cosets>);

impl Table for Degrees {
    fn rows(&self) -> usize {
        self.0.count()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let coset = self.0.get(row);
        vec![members(coset), coset.size().into()]
    }

    fn why(&self, row: usize) -> Why {
        let coset = self.0.get(row);
        Why::default().remark(text!(
            "The coset of {} has {}, so its minimal polynomial has degree {}.",
            coset.leader(),
            counted(coset.size(), "member"),
            coset.size()
        ))
    }

    fn subject(&self, row: usize) -> Option<usize> {
        Some(self.0.get(row).leader())
    }
}

/// A row for each of the cosets with these indices.
pub fn minimal_polynomials(cosets: &Arc<Cosets>, roots: Roots, indices: Vec<usize>) -> Stage {
    let columns = vec![
        Column::new("coset", "coset"),
        Column::new("factors", "linear factors").minor(),
        Column::new("minimal_polynomial", "minimal polynomial").revealing(),
    ];
    let (q, letter) = (cosets.q(), roots.beta.letter());
    let idea = text!(
        "The minimal polynomial of ${}ʲ$ is the monic polynomial of least degree over GF({}) \
         that has it as a root. It must also have all the conjugates as roots, and their \
         exponents are the cyclotomic coset of $j$: multiply by {} again and again, modulo {}. \
         Raising to the power {} only permutes these roots, so it fixes the coefficients of the \
         product of their linear factors. Those coefficients therefore lie in GF({}), and the \
         product is the minimal polynomial.",
        letter,
        q,
        q,
        cosets.period(),
        q,
        q
    );
    let table = MinimalPolynomials {
        cosets: cosets.clone(),
        roots,
        indices,
    };
    Stage::new("minimal-polynomials", "Cosets", columns, table).with_idea(idea)
}

const WRONG_MULTIPLIER: Slip = Slip::new(
    "wrong-multiplier",
    "multiplied by another number than q",
    "Each member of a coset is the one before times q, the size of the code's alphabet.",
);
const WRONG_PERIOD: Slip = Slip::new(
    "mod-q",
    "reduced the exponents by the wrong modulus",
    "The exponents are taken modulo n, the order of the root.",
);
const COSET_UNFINISHED: Slip = Slip::new(
    "conjugate-missing",
    "stopped before the coset had closed",
    "Go on multiplying and reducing until the first member comes round again.",
);
const MULTIPLES_FOR_POWERS: Slip = Slip::new(
    "added-for-multiplied",
    "added where you should multiply",
    "Each member of a coset is q times the one before.",
);
const SUBSTITUTED: Slip = Slip::new(
    "power-substituted",
    "put a power of x into M₁(x)",
    "That has other roots. Multiply together the linear factors of this coset.",
);
const EXPONENTS_UNREDUCED: Slip = Slip::new(
    "not-reduced",
    "did not reduce the exponents",
    "Each product is taken modulo n.",
);

fn coset_slips(cosets: &Cosets, coset: Coset) -> Vec<Variant> {
    const LONGEST: usize = 255;
    let (n, q, leader) = (cosets.period(), cosets.q() as usize, coset.leader());
    if n > LONGEST || coset.size() > 16 {
        return Vec::new();
    }
    let orbit = |next: &dyn Fn(usize) -> usize, most: usize| {
        let mut members = vec![leader];
        while let Some(member) = members.last().map(|&last| next(last))
            && members.len() < most
            && !members.contains(&member)
        {
            members.push(member);
        }
        members
    };
    let mut slips = Vec::new();
    let prime = (2..=q).find(|&factor| q.is_multiple_of(factor));
    for factor in [2].into_iter().chain(prime) {
        let slip = WRONG_MULTIPLIER.told_as(format!("multiplied by {factor} in place of {q}"));
        slips.push(slip.giving(Value::set(orbit(&|j| j * factor % n, n))));
    }
    let beyond = WRONG_PERIOD.told_as(format!("reduced modulo {} in place of {n}", n + 1));
    let mut wrapped = orbit(&|j| j * q % (n + 1), n);
    slips.push(beyond.clone().giving(Value::set(wrapped.clone())));
    wrapped.retain(|&member| member != 0);
    slips.push(beyond.giving(Value::set(wrapped)));
    let units = multiplicative_order(q, n).and_then(|degree| q.checked_pow(degree as u32));
    slips.extend(units.filter(|&order| order < 1 << 20).map(|order| {
        let slip = WRONG_PERIOD.told_as(format!("reduced modulo {} in place of {n}", order - 1));
        slip.giving(Value::set(orbit(&|j| j * q % (order - 1), n)))
    }));
    let starts = (1..coset.size()).map(|count| Value::Set(coset.members()[..count].into()));
    slips.extend(starts.map(|start| COSET_UNFINISHED.giving(start)));
    let unreduced = orbit(&|j| j.saturating_mul(q), coset.size());
    slips.push(EXPONENTS_UNREDUCED.giving(Value::set(unreduced)));
    for (step, most) in [
        (leader, n),
        (leader, coset.size()),
        (q, n),
        (q, coset.size()),
    ] {
        slips.push(MULTIPLES_FOR_POWERS.giving(Value::set(orbit(&|j| (j + step) % n, most))));
    }
    slips
}

struct MinimalPolynomials {
    cosets: Arc<Cosets>,
    roots: Roots,
    indices: Vec<usize>,
}

impl MinimalPolynomials {
    fn coset(&self, row: usize) -> Coset<'_> {
        self.cosets.get(self.indices[row])
    }

    /// M₁(xʲ) in place of Mⱼ(x).
    fn substituted(&self, leader: usize) -> Option<Variant> {
        const GREATEST: usize = 32;
        let first = (2..=GREATEST)
            .contains(&leader)
            .then(|| self.cosets.containing(1))?;
        let polynomial = self.roots.minimal_polynomial(first);
        let terms = polynomial
            .terms()
            .map(|(degree, own)| (degree * leader, own));
        Some(SUBSTITUTED.giving(Value::descending(Polynomial::from_terms(terms))))
    }

    fn factors(&self, row: usize) -> Expression {
        let members = self.coset(row).members().iter();
        Expression::Product(members.map(|&j| self.roots.linear_factor(j)).collect())
    }
}

impl Table for MinimalPolynomials {
    fn rows(&self) -> usize {
        self.indices.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let coset = self.coset(row);
        let polynomial = Value::descending(self.roots.minimal_polynomial(coset));
        vec![
            members(coset),
            text!("${}$", self.factors(row)).into(),
            polynomial,
        ]
    }

    fn why(&self, row: usize) -> Why {
        let coset = self.coset(row);
        let (n, q) = (self.cosets.period(), self.cosets.q());
        let leader = coset.leader();
        let remark = match coset.size() {
            1 => text!(
                "Since ${}·{} ≡ {}$ (mod {}), the root ${}$ has no other conjugate, and its \
                 minimal polynomial is linear.",
                leader,
                q,
                leader,
                n,
                self.roots.beta.name(leader)
            ),
            size => text!(
                "Multiplying {} repeatedly by {} modulo {} gives ${}$, so the minimal polynomial \
                 of ${}$ has these {} conjugates as its roots.",
                leader,
                q,
                n,
                members(coset),
                self.roots.beta.name(leader),
                size
            ),
        };
        let slips = coset_slips(&self.cosets, coset);
        let why = Why::default().remark(remark);
        why.stating("coset", &indexed("C", leader), members(coset), slips)
            .cell(
                "minimal_polynomial",
                polynomial_name(coset.leader()),
                self.factors(row),
            )
            .inviting(self.substituted(leader))
    }

    fn symbols(&self, row: usize) -> Vec<(Symbol, &'static str)> {
        vec![(
            MINIMAL_POLYNOMIAL.at(self.coset(row).leader()),
            "minimal_polynomial",
        )]
    }

    fn subject(&self, row: usize) -> Option<usize> {
        Some(self.coset(row).leader())
    }

    fn finding(&self, row: usize) -> Option<Finding> {
        Some(self.roots.finding(self.coset(row).leader()))
    }
}
