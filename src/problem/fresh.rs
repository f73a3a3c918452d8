//! Another problem of the same kind, for practice.

use fastrand::Rng;

use super::generate::damaged;
use super::{Blueprint, Key, Posed, Question, Task};
use crate::algebra::{Polynomial, modulus};
use crate::codes::Run;
use crate::codes::channel::{below, random_symbol, random_word};
use crate::notation::{Order, Over, Printer, Style, to_ascii};
use crate::working::{Layouts, Value};

const MOST_TRIES: usize = 100;

/// `None` if there seems to be no other.
pub fn fresh(question: &Question, style: Style, layouts: Layouts, seed: u64) -> Option<Posed> {
    let mut rng = Rng::with_seed(seed);
    let old = question
        .to_problem(style)
        .with(Key::Layout, layouts.names());
    let printer = Printer::new(
        &question.alphabet(),
        question.adapt(question.fixed_reading().unwrap_or(style)),
    );
    let attempt = |_| {
        let mut problem = old.clone();
        for (key, value) in changes(question, &printer, &mut rng)? {
            problem.inputs.insert(key, to_ascii(&value));
        }
        let posed = problem.pose().ok()?;
        (posed.question.to_problem(style) != question.to_problem(style)).then_some(posed)
    };
    (0..MOST_TRIES).find_map(attempt)
}

/// New values for the inputs that make the problem what it is.
fn changes(question: &Question, printer: &Printer, rng: &mut Rng) -> Option<Vec<(Key, String)>> {
    let (alphabet, field) = (printer.alphabet(), printer.field());
    let symbols = |word: Polynomial, length| Value::word(word, length).print(printer, usize::MAX);
    let monic = |degree: usize, rng: &mut Rng| {
        let lower = random_word(alphabet, degree, rng);
        let polynomial = Polynomial::from_terms(
            lower
                .terms()
                .chain([(degree, crate::algebra::Element::ONE)]),
        );
        printer.polynomial(&polynomial, Over::Alphabet, Order::High, usize::MAX)
    };
    let unit = |rng: &mut Rng| {
        format!(
            "({})",
            printer.for_formulas().polynomial(
                &Polynomial::new(vec![random_symbol(alphabet, 1, rng)]),
                Over::Alphabet,
                Order::High,
                usize::MAX
            )
        )
    };
    let code = question.code().map(|chosen| &chosen.block);
    Some(match (question, question.task()) {
        (Question::Decode(decode), _) => {
            let fresh = Question::Decode(damaged(
                decode,
                decode.capacity().max(1),
                &Polynomial::zero(),
                rng,
            )?);
            let word = fresh.restate(printer).input(Key::Word).into();
            [Key::Syndromes, Key::Erasures, Key::Sent]
                .map(|key| (key, String::new()))
                .into_iter()
                .chain([(Key::Word, word)])
                .collect()
        }
        (_, Task::Encode) => vec![(
            Key::Message,
            symbols(
                random_word(alphabet, code?.dimension(), rng),
                code?.dimension(),
            ),
        )],
        (_, Task::Check) => {
            let codeword = code?.encode(
                &random_word(alphabet, code?.dimension(), rng),
                Default::default(),
            );
            let error =
                Polynomial::monomial(random_symbol(alphabet, 0, rng), below(code?.length(), rng));
            vec![(
                Key::Word,
                symbols(codeword.minus(&error, field), code?.length()),
            )]
        }
        (_, Task::Calc) => vec![(
            Key::Expression,
            format!("({} + {})/{}", unit(rng), unit(rng), unit(rng)),
        )],
        (_, Task::Roots | Task::Factor) => vec![(Key::Polynomial, monic(2 + below(3, rng), rng))],
        (_, Task::Divide) => vec![
            (Key::Dividend, monic(7, rng)),
            (Key::Divisor, monic(3, rng)),
        ],
        (_, Task::Cosets | Task::Codes) => vec![
            (Key::Length, (5 + below(27, rng)).to_string()),
            (Key::Modulus, String::new()),
            (Key::Alpha, String::new()),
        ],
        (_, Task::Lfsr) => vec![(Key::Sequence, symbols(random_word(alphabet, 8, rng), 8))],
        (_, Task::Probability) => vec![(Key::Rate, format!("0.0{}", 1 + below(9, rng)))],
        (_, Task::Simulate) => vec![(Key::Seed, below(1000, rng).to_string())],
        (_, Task::Bounds) => vec![
            (Key::Length, (7 + below(18, rng)).to_string()),
            (Key::Distance, (3 + below(5, rng)).to_string()),
        ],
        (_, Task::Field) if field.degree() > 1 && field.order() > 4 => {
            let base = crate::algebra::Field::prime(field.characteristic());
            let moduli: Vec<Polynomial> = modulus::irreducibles(&base, field.degree())
                .take(8)
                .collect();
            vec![
                (
                    Key::Modulus,
                    Printer::modulus(&moduli[below(moduli.len(), rng)]),
                ),
                (Key::Alpha, String::new()),
            ]
        }
        (_, Task::Field) => vec![
            (Key::FieldOrder, (4 + below(14, rng)).to_string()),
            (Key::Modulus, String::new()),
            (Key::Alpha, String::new()),
        ],
        _ => match question.code()?.with_zeros() {
            Some(code) => {
                let run = Run::designed(below(4, rng), 3 + below(5, rng));
                vec![(
                    Key::Code,
                    Blueprint::of(code, question.code()?.family)
                        .with_run(run)
                        .to_string(),
                )]
            }
            None => {
                let (length, q) = (code?.length(), alphabet.order());
                let rows: Vec<String> = (0..(length - code?.dimension()).max(1))
                    .map(|_| symbols(random_word(alphabet, length, rng), length))
                    .collect();
                let spec = format!("linear(q={q},H={})", rows.join("/"));
                vec![
                    (Key::Code, spec),
                    (Key::Modulus, String::new()),
                    (Key::Alpha, String::new()),
                ]
            }
        },
    })
}
