//! Designing a code: its cosets, the scan over b, the generator, and what follows from it.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::cosets::{self, Roots, polynomial_name};
use super::{Beta, counted, lcm, scan};
use crate::algebra::{Coset, Polynomial};
use crate::codes::Code;
use crate::notation::superscript;
use crate::working::{Expression, Finding, Listed, Stage, Value, Why, Working, text};

/// A longer code's matrices fit no screen.
const LONGEST_WITH_MATRICES: usize = 17;

/// `scanned` says that b was found by trying every one.
pub fn working(code: &Code, scanned: bool) -> Working {
    let zeros = code.zeros();
    let all_cosets = zeros.all_cosets();
    let roots = Roots {
        alphabet: code.alphabet().clone(),
        beta: Beta::of(code),
    };
    let exponents: Vec<usize> = if zeros.generated_by(code.run()) {
        code.run().exponents().map(|j| j % zeros.period()).collect()
    } else {
        zeros.cosets().map(Coset::leader).collect()
    };

    let mut stages = Vec::new();
    if scanned || !code.alphabet().is_whole() {
        let indices: BTreeSet<usize> = if scanned {
            (0..all_cosets.count()).collect()
        } else {
            exponents.iter().map(|&j| all_cosets.index_of(j)).collect()
        };
        let mut stage =
            cosets::minimal_polynomials(all_cosets, roots.clone(), Vec::from_iter(indices));
        stage.givens.extend(roots.beta.definition());
        stages.push(stage);
    }
    if scanned {
        stages.push(scan::stage(all_cosets, code.run().delta()));
    }
    stages.push(lcm::stage(code, roots.clone(), exponents));
    if (1..code.length()).contains(&code.dimension()) && code.length() <= LONGEST_WITH_MATRICES {
        stages.push(matrices(code));
    }
    stages.push(result(code, &roots));
    Working::new(stages)
}

fn result(code: &Code, roots: &Roots) -> Stage {
    let mut facts = Listed::default();
    let (n, zeros) = (code.length(), code.zeros());
    let generator = Value::descending(code.generator().clone());

    let factor = |coset: Coset| {
        let polynomial = Value::descending(roots.minimal_polynomial(coset));
        Expression::named(polynomial_name(coset.leader()), polynomial)
    };
    let why = match zeros.count() {
        0 => Why::default().remark(text!(
            "With no zeros, $g(x) = 1$ and every word is a codeword."
        )),
        _ => Why::default().cell(
            "value",
            "g(x)",
            Expression::Product(zeros.cosets().map(factor).collect()),
        ),
    };
    facts.fact(text!("$g(x)$"), generator.clone(), why);
    facts.finds(Finding::Dimension);

    let dimension = Expression::named("n", n) - Expression::named("deg g", code.redundancy());
    let mut why = Why::default().cell("value", "k", dimension);
    if code.shortening() > 0 {
        let left_out = counted(code.shortening(), "position");
        why = why.remark(text!(
            "The code is shortened from length {}: the top {} left out hold 0.",
            zeros.period(),
            left_out
        ));
    }
    facts.fact(text!("$k$"), code.dimension(), why);
    facts.finds(Finding::Dimension);

    let dividend = Value::descending(Polynomial::unity(n, code.field()));
    let unity = format!("x{} − 1", superscript(n));
    match code.check_polynomial() {
        Some(check) => {
            let quotient = Expression::named(unity.clone(), dividend)
                .quotient(Expression::named("g(x)", generator));
            let why =
                Why::default().remark(text!("$g$ divides ${}$, so the code is cyclic.", unity));
            facts.fact(
                text!("$h(x)$"),
                Value::descending(check.clone()),
                why.cell("value", "h(x)", quotient),
            );
        }
        None => {
            let why = Why::default().remark(text!(
                "$g$ does not divide ${}$, so there is no check polynomial.",
                unity
            ));
            facts.fact(text!("$h(x)$"), text!("none: the code is not cyclic"), why);
        }
    }
    facts.finds(Finding::Dimension);

    distances(&mut facts, code, roots);
    facts.facts("result", "Result")
}

fn distances(facts: &mut Listed, code: &Code, roots: &Roots) {
    let exponents = Value::set(code.zeros().exponents());
    let why = Why::default().remark(text!(
        "$g({}) = 0$ for every $j$ in the cosets taken: ${}$.",
        roots.beta.name('j'),
        exponents.clone()
    ));
    facts.fact(text!("zeros"), exponents, why);

    let (designed, longest) = (code.run(), code.longest_run());
    let one = || Expression::constant(1_usize);
    let mut why = Why::default().remark(text!(
        "The longest run has {}, from ${}$ on. Every non-zero codeword weighs more than that.",
        counted(longest.count, "zero"),
        roots.beta.name(longest.first)
    ));
    why = why.cell(
        "value",
        "bound",
        Expression::named("run", longest.count) + one(),
    );
    if longest.count > designed.count {
        why = why.remark(text!(
            "Conjugates made it longer than $δ = {}$ asked for.",
            designed.delta()
        ));
    }
    facts.fact(text!("BCH bound"), longest.delta(), why);

    let capacity =
        (Expression::named("δ", designed.delta()) - one()).quotient(Expression::constant(2_usize));
    let why = Why::default()
        .remark(text!(
            "The decoder works on the designed run of {}.",
            counted(designed.count, "zero")
        ))
        .cell("value", "t", capacity);
    facts.fact(text!("$t$"), designed.capacity(), why);
}

fn matrices(code: &Code) -> Stage {
    let mut facts = Listed::default();
    let generator = code.generator_matrix();
    let check = generator.null_space(code.field());
    let rows = counted(code.dimension(), "row");
    let why = Why::default().remark(text!(
        "The {} are $g(x)$, $x·g(x)$, …: every codeword is a combination of them.",
        rows
    ));
    facts.fact(text!("$G$"), Value::Basis(Arc::new(generator)), why);

    let rows = counted(code.redundancy(), "row");
    let why = Why::default().remark(text!(
        "Each of the {} has the product 0 with every row of $G$, and so with every codeword.",
        rows
    ));
    facts.fact(text!("$H$"), Value::Basis(Arc::new(check)), why);
    let given = text!("$g(x) = {}$", Value::descending(code.generator().clone()));
    facts.facts("matrices", "Matrices").given(given)
}
