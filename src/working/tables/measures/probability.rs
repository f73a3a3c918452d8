//! The chances of an undetected error and of too many errors, each as a formula and a number.

use num_bigint::BigUint;
use num_traits::Zero;

use crate::codes::bounds::sphere_terms;
use crate::codes::channel::{Channel, error_counts};
use crate::codes::probability::{log_term, log_undetected};
use crate::notation::numbers::write_real;
use crate::notation::superscript;
use crate::working::tables::{counted, indexed};
use crate::working::{Expression, Listed, Text, Value, Why, Working, text};

pub fn working(counts: &[BigUint], radius: usize, q: u32, rate: f64) -> Working {
    let length = counts.len() - 1;
    // How many patterns, times the chance of each.
    let term = |name: String, count: &BigUint, errors: usize, values: u32| {
        let each = if values == 1 {
            "p".into()
        } else {
            format!("(p/{values})")
        };
        let powers = [
            (each, rate / f64::from(values), errors),
            ("1−p".into(), 1.0 - rate, length - errors),
        ];
        let powers =
            powers
                .into_iter()
                .filter(|power| power.2 > 0)
                .map(|(name, real, exponent)| {
                    Expression::named(name, Value::Real(real)).power(exponent as i64)
                });
        let count = Expression::named(name, Value::count(count.clone()));
        Expression::Product([count].into_iter().chain(powers).collect())
    };

    let (mut undetected, mut terms) = (Listed::default(), Vec::new());
    for (weight, count) in counts
        .iter()
        .enumerate()
        .skip(1)
        .filter(|(_, count)| !count.is_zero())
    {
        let log = log_term(counts, weight, q, rate);
        let mut why = Why::default().remark(text!(
            "The error is one of the codewords of weight {}.",
            weight
        ));
        // The check of a row is done in plain reals, which a tiny power or a huge count would leave.
        if log.exp().is_normal()
            && (rate / f64::from(q - 1)).powi(weight as i32).is_normal()
            && count.bits() < 1000
        {
            why = why.cell(
                "value",
                "",
                term(indexed("A", weight), count, weight, q - 1),
            );
        }
        undetected.fact(text!("weight {}", weight), from_log(log), why);
        terms.push(term(count.to_string(), count, weight, q - 1));
    }
    let (mut within, mut kept) = (Listed::default(), Vec::new());
    let chances = sphere_terms(length, radius + 1, 2)
        .into_iter()
        .zip(error_counts(length, rate));
    for (errors, (choices, chance)) in chances.enumerate() {
        let why = Why::default().cell(
            "value",
            "",
            term(format!("C({length},{errors})"), &choices, errors, 1),
        );
        within.fact(
            text!("{}", counted(errors, "error")),
            Value::Real(chance),
            why,
        );
        kept.push(term(choices.to_string(), &choices, errors, 1));
    }

    if terms.is_empty() {
        terms.push(Expression::constant(0_usize));
    }
    let mut facts = Listed::default();
    let mut fact = |label, value, remark| facts.fact(label, value, Why::default().remark(remark));
    let formula = |expression| Value::from(Text::rule(expression));
    let log = log_undetected(counts, q, rate);
    fact(
        text!("undetected"),
        formula(Expression::Sum(terms)),
        text!("An error passes unseen exactly if it is a codeword."),
    );
    fact(
        text!("at this $p$"),
        from_log(log),
        text!("This is the sum of the terms for each weight."),
    );
    let beyond = Expression::constant(1_usize) - Expression::Sum(kept);
    let reach = text!(
        "The code's radius is {}: with more errors, a word may be nearer to another codeword.",
        radius
    );
    fact(text!("beyond the radius"), formula(beyond), reach);
    let remark = text!(
        "It is summed from the terms past the radius, as taking from 1 would lose its digits."
    );
    fact(
        text!("at this $p$"),
        Value::Real(Channel::Rate(rate).beyond(radius, length)),
        remark,
    );
    let given = || {
        text!(
            "Each symbol is wrong with probability $p = {}$.",
            Value::Real(rate)
        )
    };
    Working::new(vec![
        undetected.facts("undetected", "Undetected").given(given()),
        within
            .facts("within-radius", "Within the radius")
            .given(given()),
        facts.facts("result", "Result").given(given()),
    ])
}

/// As text, if it is too small for a real.
fn from_log(log: f64) -> Value {
    if log.exp().is_normal() || log.is_infinite() {
        return Value::Real(log.exp());
    }
    let decades = log / std::f64::consts::LN_10;
    let mantissa = write_real(10_f64.powf(decades - decades.floor()));
    text!("${}×10{}$", mantissa, superscript(decades.floor())).into()
}
