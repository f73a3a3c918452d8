//! The last stage: the error, the corrected word with its check, the message and the verdict.

use super::trace::polynomial_of;
use super::{DecodingTrace, ideas, roles, verdict};
use crate::algebra::{Element, Polynomial};
use crate::codes::{BlockCode, Encoding};
use crate::decode::Failure;
use crate::working::tables::decoders::message::message_slips;
use crate::working::tables::{counted, indexed};
use crate::working::{Exhibit, Expression, Listed, Role, Slip, Stage, Text, Value, Why, text};

pub(super) const TITLE: &str = "Answer";

/// c(x) mod g(x).
const CHECK: Role = Role::new("remainder of the corrected word");

struct Answer<'a> {
    trace: &'a DecodingTrace,
    facts: Listed,
    exhibits: Vec<Exhibit>,
}

pub(super) fn stage(trace: &DecodingTrace) -> Stage {
    let mut answer = Answer {
        trace,
        facts: Listed::default(),
        exhibits: Vec::new(),
    };
    let decoding = &trace.decoding;
    let word = trace.word();
    if word.is_none() {
        answer.exhibits.extend(trace.syndromes().exhibit());
    }
    if let (Some(errata), Ok(_) | Err(Failure::NotACodeword)) =
        (decoding.errata(), &decoding.verdict)
    {
        let error = answer.error(errata);
        match word {
            Some(word) => answer.correction(word, &error),
            None => answer.syndrome_check(&error),
        }
    }
    let (cell, why) = verdict::of(trace);
    answer.facts.fact(text!("verdict"), cell, why);
    let mut stage = answer.facts.facts("result", TITLE);
    stage.exhibits = answer.exhibits;
    stage.with_idea(ideas::answer(trace))
}

impl Answer<'_> {
    fn state(&mut self, label: Text, role: Role, value: Value, why: Why) {
        self.facts.fact(label, value, why);
        self.facts.defines("value", role);
    }

    fn error(&mut self, errata: &[(usize, Element)]) -> Exhibit {
        let error = Polynomial::from_terms(errata.iter().copied());
        let why = if self.trace.decoding.syndromes.are_zero() || errata.is_empty() {
            Why::default().remark(match self.trace.decoding.syndromes.are_zero() {
                true => text!("Every syndrome is 0, so there is nothing to subtract."),
                false => text!("The locator marks no position, so there is nothing to subtract."),
            })
        } else {
            let values = Value::Errors(errata.into());
            self.exhibits.push(Exhibit::family(
                roles::ERROR_VALUE,
                0,
                "error values",
                values,
            ));
            let term = |&(position, value): &(usize, Element)| {
                let value = Expression::named(indexed("e", position), Value::symbol(value));
                value.of(roles::ERROR_VALUE.at(position)) * Expression::x(position)
            };
            let period = self.trace.code.zeros().period();
            let at_root = |&(position, value): &(usize, _)| ((period - position) % period, value);
            let at_roots = Polynomial::from_terms(errata.iter().map(at_root));
            Why::default()
                .remark(text!(
                    "The error value at position $i$ is the coefficient of $xⁱ$."
                ))
                .cell(
                    "value",
                    "e(x)",
                    Expression::Sum(errata.iter().map(term).collect()),
                )
                .inviting([Slip::ROOTS_AS_POSITIONS.giving(Value::word_polynomial(at_roots))])
        };
        let error = Exhibit::new(Role::ERROR, "e(x)", Value::word_polynomial(error));
        self.state(text!("error $e(x)$"), Role::ERROR, error.value.clone(), why);
        error
    }

    fn correction(&mut self, word: Exhibit, error: &Exhibit) {
        let code = &self.trace.code;
        let corrected = polynomial_of(&word).minus(&polynomial_of(error), code.field());
        let is_codeword = self.trace.decoding.verdict.is_ok();
        let why = Why::default()
            .remark(text!("Subtract the error from the received word."))
            .aside(
                "c(x)",
                word.operand() - error.operand(),
                Value::word_polynomial(corrected.clone()),
            );
        let label = if is_codeword {
            text!("codeword $c$")
        } else {
            text!("word $c$")
        };
        self.state(
            label,
            Role::CODEWORD,
            Value::word(corrected.clone(), code.length()),
            why,
        );

        let generator = Value::descending(code.generator().clone());
        let generator = Exhibit::new(Role::GENERATOR_POLYNOMIAL, "g(x)", generator);
        let known =
            Expression::named("c(x)", Value::descending(corrected.clone())).of(Role::CODEWORD);
        let remainder = corrected.remainder(code.generator(), code.field());
        let conclusion = match remainder.is_zero() {
            true => text!("The remainder is 0, which confirms that $c$ is a codeword."),
            false => text!("The remainder is not 0, so $c$ is not a codeword."),
        };
        let why = Why::default()
            .cell(
                "value",
                "c(x) mod g(x)",
                known.clone() % generator.operand(),
            )
            .remark(conclusion);
        self.state(
            text!("$c$ mod $g$"),
            CHECK,
            Value::descending(remainder),
            why,
        );
        if is_codeword {
            self.message(&corrected, known, &generator);
        }
        self.exhibits.extend([word, generator]);
    }

    fn message(&mut self, codeword: &Polynomial, known: Expression, generator: &Exhibit) {
        let (code, encoding) = (&self.trace.code, self.trace.encoding);
        let message = encoding.message(code, codeword);
        let written = Value::descending(message.clone());
        let why = match encoding {
            Encoding::Systematic | Encoding::Values => Why::default()
                .remark(text!(
                    "With systematic encoding, the message is the {} of $c$ from position {} up.",
                    counted(code.dimension(), "symbol"),
                    code.redundancy()
                ))
                .aside(
                    "m(x)",
                    known.quotient(Expression::x(code.redundancy())),
                    written,
                )
                .minor(),
            Encoding::Product => Why::default()
                .remark(text!(
                    "The encoder multiplied the message by $g(x)$, so divide by $g(x)$."
                ))
                .aside("m(x)", known.quotient(generator.operand()), written),
        };
        let block = BlockCode::WithZeros(code.clone());
        let received = self.trace.received.word().unwrap_or_default();
        let why = why.inviting(message_slips(&block, &received, codeword, encoding));
        self.state(
            text!("message"),
            Role::MESSAGE,
            Value::word(message, code.dimension()),
            why,
        );
    }

    /// With no word to correct, the error must explain every syndrome. Shows the first that it misses.
    fn syndrome_check(&mut self, error: &Exhibit) {
        let (beta, given) = (self.trace.beta(), self.trace.syndromes());
        let explained = self.trace.code.at_run(&polynomial_of(error));
        let mut pairs = explained.iter().zip(&given.values);
        let Some(place) = pairs.position(|(found, given)| found != given) else {
            return;
        };
        let exponent = given.first + place;
        let why = Why::default()
            .cell("value", "", error.operand().at(beta.known(exponent as i64)))
            .using(given.symbol(place))
            .remark(text!(
                "This should equal ${} = {}$, so $e(x)$ does not account for every syndrome.",
                given.name(place),
                given.values[place]
            ));
        self.facts
            .fact(text!("$e({})$", beta.name(exponent)), explained[place], why);
    }
}
