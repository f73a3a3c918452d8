//! `relate`: whether two codes are the same, nested, dual or equivalent.

use std::sync::Arc;

use super::Search;
use super::prelude::*;
use crate::algebra::Matrix;
use crate::codes::relation::Compared;
use crate::codes::relation::equivalence::{self, Equivalence};
use crate::codes::{LinearCode, MAX_MATRIX_LENGTH, WordList};
use crate::notation::{Choice, Order, Style};
use crate::problem::key::Shape;
use crate::problem::spec::CodeSpec;
use crate::problem::{AnyCode, Effort, Origin};
use crate::progress::Monitor;
use crate::working::tables::relation::{self as tables, Pair, Relation};
use crate::working::{Text, Value};

const OTHER: Key = Key(&Input {
    name: "other",
    label: "Second code",
    examples: &["linear(G=1010/0101)", "linear(H=110/011)", "{000, 111}"],
    help: "The code to compare with the first, given in any of the same ways",
    ..Input::TEXT
});

const RELATION: Key = Key(&Input {
    name: "relation",
    label: "Decide only",
    help: "The one relation to decide; by default, all of them",
    shape: Shape::OpenChoice(Relation::names),
    ..Input::TEXT
});

impl Choice for Relation {
    const ALL: &'static [(&'static str, Self)] = &[
        ("same", Self::Same),
        ("contains", Self::Contains),
        ("dual", Self::Dual),
        ("equivalent", Self::Equivalent),
    ];
}

pub const TASK: Task = Task(&Description {
    name: "relate",
    about: "Decide whether two codes are equal, dual or equivalent",
    asked_as: WORDINGS,
    pane: Pane::Designer,
    purpose: Purpose::Codes,
    arguments: &[Key::CODE, OTHER],
    options: &[RELATION],
    form_starts_with: Borrowed::Everything,
    examples: &[
        "'hamming(3)' 'hamming(7,4)'",
        "'linear(G=1010/0111)' 'linear(H=1110/0101)' --relation same",
    ],
    read,
});

const ONE_RELATION: Wording = Wording {
    asks: &[Key::CODE, OTHER],
    ..Wording::PLAIN
};

const WORDINGS: &[Wording] = &[
    Wording {
        title: "Decide whether two codes are equivalent",
        explanation: "Finds the column swaps and scalings, or what tells the codes apart.",
        phrases: &[
            "equivalent",
            "equivalent codes",
            "equivalence",
            "inequivalent",
        ],
        sets: &[(RELATION, "equivalent")],
        ..ONE_RELATION
    },
    Wording {
        title: "Decide whether two matrices give the same code",
        explanation: "Writes the rows of one G by those of the other, or multiplies G by Hᵀ.",
        phrases: &["same code", "equal codes", "same row space", "g go with h"],
        sets: &[(RELATION, "same")],
        ..ONE_RELATION
    },
    Wording {
        title: "Decide whether one code contains another",
        explanation: "Tests whether each row of the second code lies in the first.",
        phrases: &["subcode", "contained in", "nested codes"],
        sets: &[(RELATION, "contains")],
        ..ONE_RELATION
    },
    Wording {
        title: "Decide whether two codes are each other's duals",
        explanation: "Shows the inner products of their rows, and adds their dimensions.",
        phrases: &[
            "duals of each other",
            "dual to each other",
            "orthogonal codes",
        ],
        sets: &[(RELATION, "dual")],
        ..ONE_RELATION
    },
];

#[derive(Clone)]
pub struct Relate {
    typed: [AnyCode; 2],
    /// The order in which a polynomial code's places were taken.
    order: Order,
    pair: Arc<Pair>,
    relation: Option<Relation>,
    equivalence: Search<Equivalence>,
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let typed = [inputs.any_code()?, CodeSpec::read(inputs, OTHER)?];
    let [first, second] = typed.each_ref().map(AnyCode::alphabet);
    if first.order() != second.order() {
        let message = format!(
            "the first code is over GF({}) and this one is over GF({}); give both the same q",
            first.order(),
            second.order()
        );
        return Err(inputs.fault(OTHER, message));
    }
    let alphabet = if second.is_whole() { second } else { first };
    let order = inputs.reading.order;
    let compared = |index: usize, key| {
        let message =
            format!("this needs matrices, and is past their limit of n = {MAX_MATRIX_LENGTH}");
        compared(&typed[index], alphabet, order).ok_or_else(|| inputs.fault(key, message))
    };
    let is_by_check = |code: &AnyCode| {
        let origin = code.linear().map(|chosen| &chosen.origin);
        matches!(origin, Some(Origin::CheckMatrix(_)))
    };
    let pair = Pair {
        codes: [compared(0, Key::CODE)?, compared(1, OTHER)?],
        is_by_check: typed.each_ref().map(is_by_check),
    };
    Ok(Question::new(Relate {
        typed,
        order,
        pair: Arc::new(pair),
        relation: inputs.optional(RELATION, Relation::read)?,
        equivalence: Search::default(),
    }))
}

/// With its places as they are displayed, and its symbols in an alphabet that both codes share.
fn compared(code: &AnyCode, alphabet: &Subfield, order: Order) -> Option<Compared> {
    let carried = |rows: &[Vec<_>]| {
        Matrix::from_fn(rows.len(), code.length(), |row, place| {
            let number = code.alphabet().symbol(rows[row][place]).unwrap_or(0);
            alphabet.element(number.into()).unwrap_or_default()
        })
    };
    let linear = code.linear().and_then(|chosen| {
        let mut written = chosen.written_matrices()?;
        if order == Order::High && chosen.follows_order() {
            written = Arc::new(written.reversed());
        }
        let [generator, check] =
            [written.generator(), written.check()].map(|own| carried(own.rows()));
        Some(LinearCode::new(alphabet, generator, check))
    });
    match code.listed() {
        Some(list) => Some(Compared::Listed(
            WordList::new(alphabet, carried(list.words())),
            linear,
        )),
        None => linear.map(Compared::Linear),
    }
}

impl Relate {
    fn asked(&self) -> Vec<Relation> {
        let all = Relation::ALL.iter().map(|(_, relation)| *relation);
        let is_linear = self.pair.codes.iter().all(|code| code.linear().is_some());
        match self.relation {
            Some(relation) => vec![relation],
            None => all
                .filter(|&own| is_linear || own != Relation::Dual)
                .collect(),
        }
    }

    fn equivalence(&self, monitor: &Monitor) -> Option<&Equivalence> {
        let find = || Equivalence::of(&self.pair.codes, monitor);
        let is_asked = self.asked().contains(&Relation::Equivalent);
        is_asked.then(|| self.equivalence.get_or_init(find))
    }

    fn phrase(&self, index: usize) -> Text {
        let code = &self.typed[index];
        let statement = code.spec().phrase(code);
        // A code's own phrase names its givens, which both codes would call G.
        match &self.pair.codes[index] {
            _ if statement.givens.is_empty() => statement.question,
            Compared::Listed(..) => text!("the code whose words are listed"),
            Compared::Linear(_) => text!(
                "the code over GF({}) with the {} matrix ${}$",
                code.alphabet().order(),
                if self.pair.is_by_check[index] {
                    "check"
                } else {
                    "generator"
                },
                self.pair.given(index).name
            ),
        }
    }
}

impl Topic for Relate {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        self.pair.codes[0].alphabet().clone()
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Nothing
    }

    fn workload(&self) -> Workload {
        let [first, second] = &self.pair.codes;
        let length = first.length().max(second.length());
        let is_small = length <= 10 && equivalence::listed_bits(first) <= 5.0;
        let is_searched = !is_small && self.asked().contains(&Relation::Equivalent);
        Workload::instant(length)
            .raised_if(is_searched, Effort::Anytime)
            .raised_if(length > 256, Effort::Long)
    }

    fn conventions(&self) -> Relevant {
        let chosen = self.typed.iter().filter_map(AnyCode::linear);
        let each = chosen.map(|chosen| Relevant::of_code(chosen, false));
        each.fold(Relevant::of_symbols(&self.alphabet()), |all, own| {
            Relevant {
                word_order: all.word_order || own.word_order,
                ..all
            }
        })
    }

    fn heading(&self) -> String {
        "Compare two codes".into()
    }

    fn statement(&self) -> Statement {
        let clause = |relation: Relation| match relation {
            Relation::Same => text!("whether they are the same code"),
            Relation::Contains => text!("whether $C₁$ contains $C₂$"),
            Relation::Dual => text!("whether each is the dual of the other"),
            Relation::Equivalent => text!("whether they are equivalent"),
        };
        let clauses = self.asked().into_iter().map(clause).collect();
        Statement::new(text!(
            "Let $C₁$ be {}, and $C₂$ {}. Decide {}.",
            self.phrase(0),
            self.phrase(1),
            crate::problem::statement::listing(clauses)
        ))
        .given(self.pair.given(0))
        .given(self.pair.given(1))
    }

    fn search(&self, monitor: &Monitor) {
        self.equivalence(monitor);
    }

    fn answer(&self) -> Answer {
        let [first, second] = &self.pair.codes;
        let equivalent = self.equivalence(&Monitor::default());
        let truths = [
            ("same", Some(first.is_same(second))),
            ("equivalent", equivalent.and_then(Equivalence::holds)),
            ("dual", first.is_dual(second)),
            ("contains", Some(first.contains(second))),
        ];
        let entry = |(key, truth): (_, Option<bool>)| (key, truth.map(Value::Truth).into());
        truths.map(entry).into()
    }

    fn working(&self, _: Layouts) -> Working {
        let equivalence = self.equivalence(&Monitor::default());
        tables::working(&self.pair, &self.asked(), equivalence)
    }

    fn reading(&self, style: Style) -> Style {
        let fitted = |style, code: &AnyCode| code.spec().reading(style);
        Style {
            order: self.order,
            ..self.typed.iter().fold(style, fitted)
        }
    }

    /// Its matrices keep the order in which their places were taken.
    fn adapt(&self, style: Style) -> Style {
        Style {
            order: self.order,
            ..style
        }
    }

    fn restate(&self, _: &Printer) -> Problem {
        let problem = Problem::new(TASK)
            .with(Key::CODE, self.typed[0].spec())
            .with(OTHER, self.typed[1].spec());
        let relations = self.relation.into_iter();
        relations.fold(problem, |problem, own| problem.with(RELATION, own.name()))
    }

    /// Two small codes, of which the second is the first in other rows, with its places turned
    /// round, or is unrelated.
    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        let first = &self.pair.codes[0];
        let (q, length) = (
            first.alphabet().order() as usize,
            first.length().clamp(4, 7),
        );
        let (opening, height) = match first {
            Compared::Linear(_) => (format!("linear(q={q},G="), length / 2),
            Compared::Listed(..) => (format!("words(q={q},"), 4),
        };
        let random = |dealer: &mut Dealer| -> Vec<Vec<String>> {
            let mut row = |_| {
                (0..length)
                    .map(|_| dealer.among(0..q).to_string())
                    .collect()
            };
            (0..height).map(&mut row).collect()
        };
        let rows = random(dealer);
        let mut others = match dealer.among(0..3) {
            0 => random(dealer),
            _ => rows.iter().rev().cloned().collect(),
        };
        let turn = dealer.among(0..3);
        others.iter_mut().for_each(|row| row.rotate_left(turn));
        let spec = |rows: Vec<Vec<String>>| {
            let rows: Vec<String> = rows.iter().map(|row| row.join(" ")).collect();
            format!("{opening}{})", rows.join("/"))
        };
        let mut changes = crate::problem::fresh::in_usual_field(Key::CODE, spec(rows));
        changes.push((OTHER, spec(others)));
        Some(changes)
    }
}
