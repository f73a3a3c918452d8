//! The chances of an undetected error and of too many errors, each as a formula and a number.

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::macwilliams::enumerator;
use crate::codes::bounds::sphere_terms;
use crate::codes::channel::{Channel, error_counts};
use crate::codes::probability::{log_term, log_undetected};
use crate::notation::numbers::write_real;
use crate::notation::superscript;
use crate::working::tables::{counted, indexed};
use crate::working::{Expression, Listed, Text, Value, Why, Working, text};

/// A q-ary symmetric channel, and the words that are sent over it.
#[derive(Clone, Copy)]
struct Link {
    length: usize,
    q: u32,
    rate: f64,
}

pub fn working(counts: &[BigUint], radius: usize, q: u32, rate: f64) -> Working {
    let length = counts.len() - 1;
    let link = Link { length, q, rate };
    let (undetected, unseen) = link.undetected(counts);
    let (within, kept) = link.within(radius);

    let mut facts = Listed::default();
    let mut fact = |label, value, remark| facts.fact(label, value, Why::default().remark(remark));
    let formula = |expression| Value::from(Text::rule(expression));
    let remark = text!("An error passes unseen exactly if it is a codeword.");
    fact(text!("undetected"), formula(unseen), remark);
    let remark = text!("This is the sum of the terms for each weight.");
    fact(
        text!("at this $p$"),
        from_log(log_undetected(counts, q, rate)),
        remark,
    );
    let remark = text!(
        "The code's radius is {}: with more errors, a word may be nearer to another codeword.",
        radius
    );
    let beyond = Expression::constant(1_usize) - kept;
    fact(text!("beyond the radius"), formula(beyond), remark);
    let remark = text!(
        "It is summed from the terms past the radius, as taking from 1 would lose its digits."
    );
    let beyond = Channel::Rate(rate).beyond(radius, length);
    fact(text!("at this $p$"), Value::Real(beyond), remark);

    let weights = text!("The weights are $A(z) = {}$.", enumerator(counts));
    let stages = [
        undetected.facts("undetected", "Undetected").given(weights),
        within.facts("within-radius", "Within the radius"),
        facts.facts("result", "Result"),
    ];
    let given = text!(
        "Each symbol is wrong with probability $p = {}$.",
        Value::Real(rate)
    );
    Working::new(stages.map(|stage| stage.given(given.clone())).into())
}

impl Link {
    /// A row for each weight, and the formula for their sum.
    fn undetected(self, counts: &[BigUint]) -> (Listed, Expression) {
        let (mut table, mut terms) = (Listed::default(), Vec::new());
        let weights = counts.iter().enumerate().skip(1);
        for (weight, count) in weights.filter(|(_, count)| !count.is_zero()) {
            let log = log_term(counts, weight, self.q, self.rate);
            let remark = text!("The error is one of the codewords of weight {}.", weight);
            let mut why = Why::default().remark(remark);
            // A row is checked in plain reals, which a tiny power or a huge count would leave.
            let power = (self.rate / f64::from(self.q - 1)).powi(weight as i32);
            if log.exp().is_normal() && power.is_normal() && count.bits() < 1000 {
                let term = self.term(Some(indexed("A", weight)), count, weight, self.q - 1);
                why = why.cell("value", "", term);
            }
            table.fact(text!("weight {}", weight), from_log(log), why);
            terms.push(self.term(None, count, weight, self.q - 1));
        }
        if terms.is_empty() {
            terms.push(Expression::constant(0_usize));
        }
        (table, Expression::Sum(terms))
    }

    /// A row for each number of errors up to the radius, and the formula for their sum.
    fn within(self, radius: usize) -> (Listed, Expression) {
        let (mut table, mut terms) = (Listed::default(), Vec::new());
        let choices = sphere_terms(self.length, radius + 1, 2);
        let chances = choices.iter().zip(error_counts(self.length, self.rate));
        for (errors, (choices, chance)) in chances.enumerate() {
            let name = format!("C({},{errors})", self.length);
            let why = Why::default().cell("value", "", self.term(Some(name), choices, errors, 1));
            table.fact(
                text!("{}", counted(errors, "error")),
                Value::Real(chance),
                why,
            );
            terms.push(self.term(None, choices, errors, 1));
        }
        (table, Expression::Sum(terms))
    }

    /// How many patterns, times the chance of each. An error is one given value of `values`.
    fn term(self, name: Option<String>, count: &BigUint, errors: usize, values: u32) -> Expression {
        let mut factors = Vec::new();
        if name.is_some() || !count.is_one() {
            let name = name.unwrap_or_else(|| count.to_string());
            factors.push(Expression::named(name, Value::count(count.clone())));
        }
        let wrong = match values {
            1 => "p".into(),
            _ => format!("(p/{values})"),
        };
        for (name, chance, exponent) in [
            (wrong, self.rate / f64::from(values), errors),
            ("1−p".into(), 1.0 - self.rate, self.length - errors),
        ] {
            if exponent > 0 {
                factors.push(Expression::named(name, Value::Real(chance)).power(exponent as i64));
            }
        }
        Expression::Product(factors)
    }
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
