//! Cosets forming a member at a time, each with the product of its linear factors.

use std::sync::Arc;

use super::roots::{Roots, members, polynomial_name};
use super::{ALPHABET_SIZE, alphabet_size};
use crate::algebra::{Coset, Cosets, Polynomial};
use crate::notation::{Over, superscript};
use crate::working::{
    Column, Exhibit, Expression, Finding, Form, Role, Stage, Symbol, Table, Text, Value, Why, text,
};

/// These two are numbered by their rows.
const MEMBER: Role = Role::new("member of a coset");
const PARTIAL_PRODUCT: Role = Role::new("product of conjugate factors");

pub(super) fn stage(cosets: &Arc<Cosets>, roots: Option<&Roots>) -> Stage {
    let mut columns = vec![
        Column::new("exponent", "j"),
        Column::new("coset", "coset so far"),
    ];
    if let Some(roots) = roots {
        columns.push(Column::new("root", roots.beta.name('j')));
        columns.push(Column::new("product", "product so far").revealing());
    }
    let orbits = Orbits {
        cosets: cosets.clone(),
        roots: roots.cloned(),
    };
    let (n, q) = (cosets.period(), cosets.q());
    let mut orbits = Stage::new("orbits", "Orbits", columns, orbits)
        .using(Exhibit::new(Role::LENGTH, "n", n))
        .using(alphabet_size(q));
    let letter = roots.map_or("β", |roots| roots.beta.letter());
    let idea = text!(
        "The roots of $x{} − 1$ are the powers of an element ${}$ of order {}. A polynomial over \
         GF({}) satisfies $f(x{}) = f(x){}$, so if ${}ʲ$ is one of its roots, then so is the \
         conjugate whose exponent is ${}j$ modulo {}. Multiplying by {} again and again therefore \
         sorts the exponents into cyclotomic cosets, whose roots must be taken together or not at \
         all. Each coset gives one irreducible factor of $x{} − 1$.",
        superscript(n),
        letter,
        n,
        q,
        superscript(q),
        superscript(q),
        letter,
        q,
        n,
        q,
        superscript(n)
    );
    orbits
        .givens
        .extend(roots.and_then(|roots| roots.beta.definition()));
    orbits.with_idea(idea)
}

impl Roots {
    /// Of the first `count` members. Only the whole product need have symbols for coefficients.
    fn partial_product(&self, coset: Coset, count: usize) -> Value {
        let roots = coset.roots(self.beta.element, &self.beta.field).take(count);
        let over = if count == coset.size() {
            Over::Alphabet
        } else {
            Over::Field
        };
        Value::polynomial(
            Polynomial::from_roots(roots, &self.beta.field),
            Form::Descending(over),
        )
    }
}

struct Orbits {
    cosets: Arc<Cosets>,
    roots: Option<Roots>,
}

impl Orbits {
    fn closing(&self, coset: Coset, last: usize) -> Text {
        let (n, q) = (self.cosets.period(), self.cosets.q());
        let leader = coset.leader();
        let closes = text!(
            "Next, ${}·{} ≡ {}$ (mod {}), so the coset ${}$ is complete.",
            last,
            q,
            leader,
            n,
            members(coset)
        );
        match self.roots {
            Some(_) => closes.then(text!(
                " The product now has all its coefficients in GF({}).",
                q
            )),
            None => closes,
        }
    }
}

impl Table for Orbits {
    fn rows(&self) -> usize {
        self.cosets.period()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let (coset, place) = self.cosets.locate(row);
        let exponent = coset.members()[place];
        let mut cells = vec![
            exponent.into(),
            Value::Set(coset.members()[..=place].into()),
        ];
        if let Some(roots) = &self.roots {
            cells.push(roots.beta.value(exponent as i64).into());
            cells.push(roots.partial_product(coset, place + 1));
        }
        cells
    }

    fn why(&self, row: usize) -> Why {
        let (coset, place) = self.cosets.locate(row);
        let exponent = coset.members()[place];
        let complete = place + 1 == coset.size();
        let mut why = match place.checked_sub(1) {
            None => Why::default().remark(text!(
                "The least exponent that is not yet in a coset is {}, so it starts a new one.",
                exponent
            )),
            Some(before) => {
                let next = Expression::constant(coset.members()[before]).of(MEMBER.at(row - 1))
                    * Expression::constant(self.cosets.q()).of(ALPHABET_SIZE);
                let period = Expression::constant(self.cosets.period()).of(Role::LENGTH);
                Why::default()
                    .remark(text!(
                        "Multiplying the exponent by {} gives the next conjugate.",
                        self.cosets.q()
                    ))
                    .cell("exponent", "j", next % period)
            }
        };
        if let Some(roots) = &self.roots {
            if roots.beta.definition().is_some() {
                why = why
                    .cell("root", "", roots.beta.raised(exponent as i64))
                    .minor();
            }
            let mut factors = vec![roots.linear_factor(exponent)];
            if place > 0 {
                let so_far = Expression::constant(roots.partial_product(coset, place));
                factors.insert(0, so_far.of(PARTIAL_PRODUCT.at(row - 1)));
            }
            let name = if complete {
                polynomial_name(coset.leader())
            } else {
                String::new()
            };
            why = why.cell("product", name, Expression::Product(factors));
        }
        if complete {
            why.remark(self.closing(coset, exponent))
        } else {
            why
        }
    }

    fn symbols(&self, row: usize) -> Vec<(Symbol, &'static str)> {
        let mut symbols = vec![(MEMBER.at(row), "exponent")];
        if self.roots.is_some() {
            symbols.push((PARTIAL_PRODUCT.at(row), "product"));
        }
        symbols
    }

    fn subject(&self, row: usize) -> Option<usize> {
        let (coset, place) = self.cosets.locate(row);
        Some(coset.members()[place])
    }

    fn finding(&self, row: usize) -> Option<Finding> {
        Some(self.roots.as_ref()?.finding(self.subject(row)?))
    }
}
