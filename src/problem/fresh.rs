//! Another problem of the same kind, for practice.

use std::ops::Range;

use fastrand::Rng;

use super::generate::damaged;
use super::tasks::Decode;
use super::{Blueprint, ChosenCode, Key, Posed, Question, Task};
use crate::algebra::{Element, Field, Polynomial, modulus};
use crate::codes::channel::{below, random_symbol, random_word};
use crate::codes::{BlockCode, Encoding, Run};
use crate::notation::{Order, Over, Printer, Style, to_ascii};
use crate::working::{Layouts, Value};

const MOST_TRIES: usize = 100;

/// `None` if there seems to be no other.
pub fn fresh(question: &Question, style: Style, layouts: Layouts, seed: u64) -> Option<Posed> {
    let old = question
        .to_problem(style)
        .with(Key::Layout, layouts.names());
    let printer = Printer::new(
        &question.alphabet(),
        question.adapt(question.fixed_reading().unwrap_or(style)),
    );
    let mut dealer = Dealer {
        printer: &printer,
        rng: Rng::with_seed(seed),
    };
    let attempt = |_| {
        let mut problem = old.clone();
        for (key, value) in dealer.changes(question)? {
            problem.inputs.insert(key, to_ascii(&value));
        }
        let posed = problem.pose().ok()?;
        (posed.question.to_problem(style) != question.to_problem(style)).then_some(posed)
    };
    (0..MOST_TRIES).find_map(attempt)
}

type Changes = Vec<(Key, String)>;

/// Draws new values for the inputs that make a problem what it is.
struct Dealer<'a> {
    printer: &'a Printer,
    rng: Rng,
}

impl Dealer<'_> {
    fn changes(&mut self, question: &Question) -> Option<Changes> {
        if let Question::Decode(decode) = question {
            return self.decoding(decode);
        }
        let code = question.code().map(|chosen| &chosen.block);
        Some(match question.task() {
            Task::Encode => vec![(Key::Message, self.word(code?.dimension()))],
            Task::Check => vec![(Key::Word, self.near_codeword(code?))],
            Task::Calc => {
                let [a, b, c] = std::array::from_fn(|_| self.unit());
                vec![(Key::Expression, format!("(({a}) + ({b}))/({c})"))]
            }
            Task::Roots | Task::Factor => {
                let degree = self.among(2..5);
                vec![(Key::Polynomial, self.monic(degree))]
            }
            Task::Divide => vec![
                (Key::Dividend, self.monic(7)),
                (Key::Divisor, self.monic(3)),
            ],
            Task::Cosets | Task::Codes => in_usual_field(Key::Length, self.among(5..32)),
            Task::Lfsr => vec![(Key::Sequence, self.word(8))],
            Task::Probability => vec![(Key::Rate, format!("0.0{}", self.among(1..10)))],
            Task::Simulate => vec![(Key::Seed, self.among(0..1000).to_string())],
            Task::Bounds => vec![
                (Key::Length, self.among(7..25).to_string()),
                (Key::Distance, self.among(3..8).to_string()),
            ],
            Task::Field => self.field(),
            _ => self.code(question.code()?),
        })
    }

    fn among(&mut self, range: Range<usize>) -> usize {
        range.start + below(range.len(), &mut self.rng)
    }

    fn written(&self, word: Polynomial, length: usize) -> String {
        Value::word(word, length).print(self.printer, usize::MAX)
    }

    fn word(&mut self, length: usize) -> String {
        let word = random_word(self.printer.alphabet(), length, &mut self.rng);
        self.written(word, length)
    }

    fn near_codeword(&mut self, code: &BlockCode) -> String {
        let message = random_word(code.alphabet(), code.dimension(), &mut self.rng);
        let value = random_symbol(code.alphabet(), 0, &mut self.rng);
        let error = Polynomial::monomial(value, self.among(0..code.length()));
        let codeword = code.encode(&message, Encoding::default());
        self.written(codeword.minus(&error, self.printer.field()), code.length())
    }

    fn unit(&mut self) -> String {
        let constant = Polynomial::new(vec![random_symbol(
            self.printer.alphabet(),
            1,
            &mut self.rng,
        )]);
        let printer = self.printer.for_formulas();
        printer.polynomial(&constant, Over::Alphabet, Order::High, usize::MAX)
    }

    fn monic(&mut self, degree: usize) -> String {
        let lower = random_word(self.printer.alphabet(), degree, &mut self.rng);
        let polynomial = Polynomial::from_terms(lower.terms().chain([(degree, Element::ONE)]));
        self.printer
            .polynomial(&polynomial, Over::Alphabet, Order::High, usize::MAX)
    }

    fn decoding(&mut self, old: &Decode) -> Option<Changes> {
        let errors = old.capacity().max(1);
        let new = Question::Decode(damaged(old, errors, &Polynomial::zero(), &mut self.rng)?);
        let word = new.restate(self.printer).input(Key::Word).into();
        let cleared = [Key::Syndromes, Key::Erasures, Key::Sent].map(|key| (key, String::new()));
        Some(cleared.into_iter().chain([(Key::Word, word)]).collect())
    }

    /// Another modulus if there is one, and else another order.
    fn field(&mut self) -> Changes {
        let field = self.printer.field();
        if field.degree() == 1 || field.order() == 4 {
            return in_usual_field(Key::FieldOrder, self.among(4..18));
        }
        let base = Field::prime(field.characteristic());
        let moduli: Vec<Polynomial> = modulus::irreducibles(&base, field.degree())
            .take(8)
            .collect();
        let modulus = Printer::modulus(&moduli[self.among(0..moduli.len())]);
        vec![(Key::Modulus, modulus), (Key::Alpha, String::new())]
    }

    /// Another of its series, another run of zeros, or else a random code of its size.
    fn code(&mut self, old: &ChosenCode) -> Changes {
        if let Some(member) = old.series() {
            let (key, value) = member.parameters[0];
            let near = self.among(value / 2..2 * value + 2);
            let spec = member.spec_with(key, near);
            return match old.block.polynomial() {
                Some(_) => in_usual_field(Key::Code, spec),
                None => vec![(Key::Code, spec)],
            };
        }
        if let Some(code) = old.with_zeros() {
            let run = Run::designed(self.among(0..4), self.among(3..8));
            let blueprint = Blueprint::of(code, old.family).with_run(run);
            return vec![(Key::Code, blueprint.to_string())];
        }
        let (length, q) = (old.block.length(), old.block.alphabet().order());
        let checks = (length - old.block.dimension()).max(1);
        let rows: Vec<String> = (0..checks).map(|_| self.word(length)).collect();
        in_usual_field(Key::Code, format!("linear(q={q},H={})", rows.join("/")))
    }
}

/// For a change that may need another field.
fn in_usual_field(key: Key, value: impl ToString) -> Changes {
    vec![
        (key, value.to_string()),
        (Key::Modulus, String::new()),
        (Key::Alpha, String::new()),
    ]
}
