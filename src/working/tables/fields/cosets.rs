//! Cosets forming a member at a time, and their minimal polynomials.

use std::sync::Arc;

use crate::algebra::{Coset, Cosets, Element, Polynomial, Subfield};
use crate::notation::{Over, superscript};
use crate::working::tables::{Beta, counted, indexed};
use crate::working::{
    Column, Expression, Finding, Form, Stage, Table, Text, Value, Why, Working, text,
};

/// An element β of order n, in a field that holds the alphabet.
#[derive(Clone)]
pub struct Roots {
    pub alphabet: Subfield,
    pub beta: Beta,
}

/// Without `beta`, whose field would be past the limit, the cosets form but have no polynomials.
pub fn working(cosets: &Arc<Cosets>, alphabet: &Subfield, beta: Option<Element>) -> Working {
    let roots = beta.map(|beta| Roots {
        alphabet: alphabet.clone(),
        beta: Beta::new(alphabet.field(), beta),
    });
    let mut columns = vec![
        Column::new("exponent", "j"),
        Column::new("coset", "coset so far"),
    ];
    if let Some(roots) = &roots {
        columns.push(Column::new("root", roots.beta.name('j')));
        columns.push(Column::new("product", "product so far").revealing());
    }
    let orbits = Orbits {
        cosets: cosets.clone(),
        roots: roots.clone(),
    };
    let mut stages = vec![Stage::new("orbits", "Orbits", columns, orbits)];
    if let Some(roots) = roots {
        stages[0].givens.extend(roots.beta.definition());
        let all = (0..cosets.count()).collect();
        let product = text!(
            "$x{} − 1$ is the product of these:",
            superscript(cosets.period())
        );
        let mut factors = minimal_polynomials(cosets, roots, all).given(product);
        factors.title = "Factors";
        stages.push(factors);
    }
    Working::new(stages)
}

/// A row for each of the cosets with these indices.
pub fn minimal_polynomials(cosets: &Arc<Cosets>, roots: Roots, indices: Vec<usize>) -> Stage {
    let columns = vec![
        Column::new("coset", "coset"),
        Column::new("factors", "linear factors").minor(),
        Column::new("minimal_polynomial", "minimal polynomial").revealing(),
    ];
    let table = MinimalPolynomials {
        cosets: cosets.clone(),
        roots,
        indices,
    };
    Stage::new("minimal-polynomials", "Cosets", columns, table)
}

impl Roots {
    pub fn linear_factor(&self, exponent: usize) -> Expression {
        Expression::x(1) - self.beta.known(exponent as i64)
    }

    pub fn minimal_polynomial(&self, coset: Coset) -> Polynomial {
        coset.minimal_polynomial(self.beta.element, &self.beta.field)
    }

    pub fn finding(&self, exponent: usize) -> Finding {
        Finding::minimal_polynomial(&self.alphabet, self.beta.value(exponent as i64))
    }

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

/// The name Mⱼ(x) of a coset's minimal polynomial.
pub fn polynomial_name(leader: usize) -> String {
    format!("{}(x)", indexed("M", leader))
}

pub fn members(coset: Coset) -> Value {
    Value::Set(coset.members().into())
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
            "${}·{} ≡ {}$ (mod {}), so the coset ${}$ is complete.",
            last,
            q,
            leader,
            n,
            members(coset)
        );
        match self.roots {
            Some(_) => closes.then(text!(" Its product lies over GF({}).", q)),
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
                "{} is the least exponent in no coset yet, so it starts one.",
                exponent
            )),
            Some(before) => {
                let next = Expression::constant(coset.members()[before])
                    * Expression::constant(self.cosets.q());
                Why::default().cell(
                    "exponent",
                    "j",
                    next % Expression::constant(self.cosets.period()),
                )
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
                factors.insert(0, Expression::constant(roots.partial_product(coset, place)));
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

    fn subject(&self, row: usize) -> Option<usize> {
        let (coset, place) = self.cosets.locate(row);
        Some(coset.members()[place])
    }

    fn finding(&self, row: usize) -> Option<Finding> {
        Some(self.roots.as_ref()?.finding(self.subject(row)?))
    }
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
        let roots = counted(coset.size(), "conjugate root");
        Why::default()
            .remark(text!(
                "Multiplying {} by {} modulo {} gives ${}$: {}.",
                coset.leader(),
                q,
                n,
                members(coset),
                roots
            ))
            .cell(
                "minimal_polynomial",
                polynomial_name(coset.leader()),
                self.factors(row),
            )
    }

    fn subject(&self, row: usize) -> Option<usize> {
        Some(self.coset(row).leader())
    }

    fn finding(&self, row: usize) -> Option<Finding> {
        Some(self.roots.finding(self.coset(row).leader()))
    }
}
