//! Designing a code: its cosets, the scan over b, the generator, and what follows from it.

use std::collections::BTreeSet;

use super::{lcm, matrices, scan};
use crate::algebra::{Coset, Polynomial};
use crate::codes::{Code, PolynomialCode};
use crate::notation::superscript;
use crate::working::tables::fields::cosets::{self, Roots, polynomial_name};
use crate::working::tables::polynomials::remainder;
use crate::working::tables::{Beta, counted};
use crate::working::{Expression, Finding, Layouts, Listed, Stage, Value, Why, Working, text};

/// `scanned` says that b was found by trying every one.
pub fn working(code: &Code, scanned: bool, layouts: Layouts) -> Working {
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
    stages.extend(matrices::stage(code, Some(code), layouts));
    let factor = |coset: Coset| {
        let polynomial = Value::descending(roots.minimal_polynomial(coset));
        Expression::named(polynomial_name(coset.leader()), polynomial)
    };
    let why = match zeros.count() {
        0 => Why::default().remark(text!(
            "With no zeros, $g(x) = 1$ and every word is a codeword."
        )),
        _ => Why::default()
            .cell(
                "value",
                "g(x)",
                Expression::Product(zeros.cosets().map(factor).collect()),
            )
            .scale_free(),
    };
    stages.push(result(code, Some(code), why));
    Working::new(stages)
}

/// For a code given by its generator, whose zeros may or may not be known.
pub fn of_generator(code: &PolynomialCode, zeros: Option<&Code>, layouts: Layouts) -> Working {
    let given = text!(
        "The codewords are the multiples of ${}$ of degree below {}.",
        Value::descending(code.generator().clone()),
        code.length()
    );
    let stages = [
        remainder::cyclic_test(code, layouts),
        matrices::stage(code, zeros, layouts),
        Some(result(code, zeros, Why::default().remark(given))),
    ];
    Working::new(stages.into_iter().flatten().collect())
}

fn result(code: &PolynomialCode, with_zeros: Option<&Code>, why: Why) -> Stage {
    let mut facts = Listed::default();
    let n = code.length();
    let generator = Value::descending(code.generator().clone());
    facts.fact(text!("$g(x)$"), generator.clone(), why);
    facts.finds(Finding::Dimension);

    let dimension = Expression::named("n", n) - Expression::named("deg g", code.redundancy());
    let mut why = Why::default().cell("value", "k", dimension);
    if let Some(code) = with_zeros.filter(|code| code.shortening() > 0) {
        let left_out = counted(code.shortening(), "position");
        why = why.remark(text!(
            "The code is shortened from length {}: the top {} left out hold 0.",
            code.zeros().period(),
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

    if let Some(code) = with_zeros {
        distances(&mut facts, code);
    }
    facts.facts("result", "Result")
}

fn distances(facts: &mut Listed, code: &Code) {
    let exponents = Value::set(code.zeros().exponents());
    let why = Why::default().remark(text!(
        "$g({}) = 0$ for every $j$ in the cosets taken: ${}$.",
        Beta::of(code).name('j'),
        exponents.clone()
    ));
    facts.fact(text!("zeros"), exponents, why);

    let (designed, longest) = (code.run(), code.longest_run());
    let one = || Expression::constant(1_usize);
    let mut why = Why::default().remark(text!(
        "The longest run has {}, from ${}$ on. Every non-zero codeword weighs more than that.",
        counted(longest.count, "zero"),
        Beta::of(code).name(longest.first)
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
            "The algebraic decoders work on the designed run of {}. A table of leaders may \
             correct more.",
            counted(designed.count, "zero")
        ))
        .cell("value", "t", capacity);
    facts.fact(text!("designed $t$"), designed.capacity(), why);
}
