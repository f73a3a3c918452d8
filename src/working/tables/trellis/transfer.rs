//! The transfer function: the state equations, and their solution by substitution.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::pictures::diagram;
use crate::codes::convolutional::bivariate::{Bivariate, Exponents};
use crate::codes::convolutional::transfer::{Equation, Transfer};
use crate::codes::convolutional::{Branch, ConvolutionalCode, State};
use crate::notation::{Printer, Tone, subscript, superscript};
use crate::working::{Column, Listed, Sketch, Space, Stage, Table, Text, Value, Why, text};

fn monomial((d, n): Exponents) -> String {
    let power = |letter: &str, exponent| match exponent {
        0 => String::new(),
        1 => letter.into(),
        _ => format!("{letter}{}", superscript(exponent)),
    };
    power("D", d) + &power("N", n)
}

fn written(polynomial: &Bivariate) -> String {
    let mut sum = String::new();
    for (exponents, coefficient) in polynomial.terms() {
        sum += match (sum.is_empty(), coefficient < 0) {
            (true, false) => "",
            (true, true) => "−",
            (false, false) => " + ",
            (false, true) => " − ",
        };
        if coefficient.abs() != 1 || exponents == (0, 0) {
            sum += &coefficient.abs().to_string();
        }
        sum += &monomial(exponents);
    }
    if sum.is_empty() { "0".into() } else { sum }
}

fn bracketed(polynomial: &Bivariate) -> String {
    match written(polynomial) {
        sum if sum.contains([' ', '−']) => format!("({sum})"),
        term => term,
    }
}

pub fn fraction(numerator: &Bivariate, denominator: &Bivariate) -> Text {
    match *denominator == Bivariate::one() {
        true => text!("${}$", written(numerator)),
        false => text!("${}/{}$", bracketed(numerator), bracketed(denominator)),
    }
}

/// The zero state is X where paths start, and Y where they end.
fn unknown(code: &ConvolutionalCode, state: State, is_end: bool) -> String {
    match state {
        State::ZERO => if is_end { "Y" } else { "X" }.into(),
        _ => format!(
            "X{}",
            subscript(format!("{:01$b}", state.index(), code.cells()))
        ),
    }
}

fn equation(code: &ConvolutionalCode, equation: &Equation) -> Text {
    let term = |factor: &Bivariate, unknown: String| match *factor == Bivariate::one() {
        true => unknown,
        false => format!("{}·{unknown}", bracketed(factor)),
    };
    let terms = equation
        .terms
        .iter()
        .map(|(&state, own)| term(own, unknown(code, state, false)));
    let left = term(&equation.factor, unknown(code, equation.state, true));
    text!("${} = {}$", left, Vec::from_iter(terms).join(" + "))
}

pub fn stages(code: &Arc<ConvolutionalCode>, transfer: &Arc<Transfer>) -> [Stage; 2] {
    let columns = vec![
        Column::new("state", "into state"),
        Column::new("equation", "equation"),
    ];
    let equations = Stage::new("equations", "State equations", columns, Equations(code.clone(), transfer.clone()))
        .with_idea(text!(
            "Label each branch with $D$ to the power of the 1s that it sends, times $N$ to the power \
             of the 1s that it takes in. The product of the labels along a path then records both \
             of its weights. Split the zero state into a start $X$ and an end $Y$, and leave out \
             its loop. Each unknown is the sum of those products over all paths from the start to its state."
        ));
    [equations, substitutions(code, transfer)]
}

fn substitutions(code: &ConvolutionalCode, transfer: &Transfer) -> Stage {
    let mut table = Listed::default();
    // The state equations are no longer on screen, so each row quotes those that it starts from.
    let quoted = |own: &Equation| (own.state, equation(code, own));
    let mut latest = BTreeMap::from_iter(transfer.equations.iter().map(quoted));
    for step in &transfer.eliminations {
        let name = unknown(code, step.solved.state, false);
        if step.had_loop {
            let remark = text!(
                "{} has ${}$ on both sides, so we gather it on the left.",
                latest[&step.solved.state].clone(),
                name.clone()
            );
            table.fact(
                text!("solve for ${}$", name.clone()),
                equation(code, &step.solved),
                Why::default().remark(remark),
            );
        }
        for changed in &step.changed {
            let before = latest.insert(changed.state, equation(code, changed));
            let mut remark = text!(
                "We put {} into {}",
                equation(code, &step.solved),
                before.unwrap_or_default()
            );
            remark = remark.then(match step.solved.factor == Bivariate::one() {
                true => text!("."),
                false => {
                    text!(", clear the fraction, and cancel any factor that both sides share.")
                }
            });
            table.fact(
                text!("remove ${}$", name.clone()),
                equation(code, changed),
                Why::default().remark(remark),
            );
        }
    }
    table.facts("substitution", "Substitution").with_idea(text!(
        "The state equations are linear, so we remove one unknown at a time. What is left relates \
         the end $Y$ to the start $X$, and the transfer function is $T = Y/X$."
    ))
}

/// "D⁵N + 2D⁶N² + ⋯".
pub fn series(transfer: &Transfer) -> Text {
    const WEIGHTS: usize = 3;
    let least = transfer.numerator.terms().next().map_or(0, |((d, _), _)| d);
    let [series, rest] =
        (transfer.numerator).series(&transfer.denominator, |(d, _)| d < least + WEIGHTS);
    text!(
        "${}{}$",
        written(&series),
        if rest.is_zero() { "" } else { " + ⋯" }
    )
}

struct Equations(Arc<ConvolutionalCode>, Arc<Transfer>);

impl Table for Equations {
    fn rows(&self) -> usize {
        self.1.equations.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let own = &self.1.equations[row];
        vec![self.0.state_value(own.state), equation(&self.0, own).into()]
    }

    fn why(&self, row: usize) -> Why {
        Why::default().remark(match self.1.equations[row].state {
            State::ZERO => text!("A path ends when it comes back to the zero state, which is here called $Y$."),
            state => text!("Each branch into ${}$ gives a term, which is its label times the unknown of the state that it leaves.", self.0.state_value(state)),
        })
    }

    fn picture(&self, row: Option<usize>, _: &Printer, space: Space) -> Sketch {
        let state = row.map(|row| self.1.equations[row].state);
        let arrow = |branch: Branch| {
            let gain = Bivariate::monomial((branch.output.weight(), branch.input.weight()));
            let tone = if Some(branch.to) == state {
                Tone::Strong
            } else {
                Tone::Prose
            };
            (branch != Branch::default()).then(|| (text!("${}$", written(&gain)), tone))
        };
        diagram::draw(&self.0, state, arrow, space)
    }
}
