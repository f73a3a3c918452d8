//! The conventions that were tried on some words, and the codes that fit.

use crate::algebra::{Field, Polynomial};
use crate::codes::identify::{Fit, Search};
use crate::notation::{Choice, Order, Tone, superscript};
use crate::working::tables::counted;
use crate::working::{Column, Form, Listed, Stage, Text, Value, Why, Working, text};

pub const CANDIDATES: &str = "candidates";
/// From this chance on, a match is not worth believing.
const DOUBTFUL: f64 = 0.01;

pub struct Attempt {
    pub field: Field,
    pub order: Order,
    pub search: Search,
}

pub struct Candidate {
    pub spec: String,
    pub modulus: Option<Polynomial>,
    pub order: Order,
    pub fit: Fit,
    /// The logarithm of β, under the candidate's own modulus.
    pub log: usize,
    pub redundancy: usize,
    /// How many conventions were tried in fields as small as its own.
    pub tried: u64,
    /// The first candidate that has the same codewords, if that is an earlier one.
    pub same_as: Option<usize>,
    /// At most this likely is it that random words would fit some code with as many checks.
    pub chance: f64,
}

pub struct Findings {
    pub attempts: Vec<Attempt>,
    pub candidates: Vec<Candidate>,
    /// Whether more candidates may fit than are listed.
    pub is_cut: bool,
    pub q: u32,
    pub independent: usize,
}

pub fn working(findings: &Findings) -> Working {
    Working::new(vec![
        attempts(findings),
        candidates(findings),
        result(findings),
    ])
}

fn written(modulus: Option<&Polynomial>) -> Value {
    modulus
        .map(|modulus| Value::polynomial(modulus.clone(), Form::Modulus))
        .into()
}

/// The best few, as there may be hundreds.
fn attempts(findings: &Findings) -> Stage {
    const MOST_SHOWN: usize = 6;
    let longest = |attempt: &Attempt| attempt.search.fits.first().map_or(0, |fit| fit.run.count);
    let mut best: Vec<&Attempt> = findings.attempts.iter().collect();
    best.sort_by_key(|attempt| std::cmp::Reverse(longest(attempt)));
    let mut table = Listed::default();
    for attempt in best.into_iter().take(MOST_SHOWN) {
        let zeros = Value::set(attempt.search.zeros.iter().copied());
        let found = text!(
            "Read {} degree first, in GF({}), what was typed is 0 at $αʲ$ for $j$ in ${}$.",
            attempt.order.adjective(),
            attempt.field.order(),
            zeros.clone()
        );
        let run = match longest(attempt) {
            0 => text!("No code's zeros are a run among those."),
            count => text!(
                "At best, consecutive powers of one $β$ make up {} of them.",
                count
            ),
        };
        table.row(
            vec![
                written(attempt.field.modulus()),
                Text::plain(attempt.order.name()).into(),
                zeros,
                longest(attempt).into(),
            ],
            Why::default().remark(found).remark(run),
        );
    }
    let columns = vec![
        Column::new("modulus", "modulus"),
        Column::new("order", "order"),
        Column::new("zeros", "zeros"),
        Column::new("run", "run"),
    ];
    Stage::new("conventions", "Zeros", columns, table).given(text!(
        "The longest runs of zeros, among {} of modulus and word order:",
        counted(findings.attempts.len(), "choice")
    ))
}

fn candidates(findings: &Findings) -> Stage {
    let mut table = Listed::default();
    for (index, candidate) in findings.candidates.iter().enumerate() {
        let run = candidate.fit.run;
        let mut why = Why::default().remark(text!(
            "With $β = α{}$, it is 0 at {} from $β{}$ on, read {} degree first.",
            superscript(candidate.log),
            counted(run.count, "consecutive power"),
            superscript(run.first),
            candidate.order.adjective()
        ));
        why = why.remark(match candidate.same_as {
            Some(first) => text!(
                "It has the same codewords as {}, so no word can tell them apart: a run may be \
                 counted from either end, and reversing a word inverts its zeros.",
                first + 1
            ),
            None => luck(findings, candidate),
        });
        table.row(
            vec![
                (index + 1).into(),
                Text::plain(&candidate.spec).into(),
                written(candidate.modulus.as_ref()),
                Text::plain(candidate.order.name()).into(),
                candidate
                    .same_as
                    .map(|first| text!("= {}", first + 1))
                    .into(),
            ],
            why,
        );
    }
    let columns = vec![
        Column::new("rank", ""),
        Column::new("code", "code"),
        Column::new("modulus", "modulus"),
        Column::new("order", "order"),
        Column::new("same_as", ""),
    ];
    Stage::new(CANDIDATES, "Candidates", columns, table)
}

fn luck(findings: &Findings, candidate: &Candidate) -> Text {
    let checks = candidate.redundancy * findings.independent;
    text!(
        "Random symbols pass {} once in ${}{}$, and {} conventions were tried: the chance of such \
         a match is at most ${}$.",
        counted(checks, "check"),
        findings.q,
        superscript(checks),
        Value::count(candidate.tried),
        Value::Real(candidate.chance)
    )
}

fn result(findings: &Findings) -> Stage {
    let mut facts = Listed::default();
    let advice = text!("Check $q$, and that the word is whole and not masked or interleaved.");
    let Some(best) = findings.candidates.first() else {
        let verdict = text!("no BCH or Reed–Solomon code fits").toned(Tone::Bad);
        facts.fact(text!("verdict"), verdict, Why::default().remark(advice));
        return facts.facts("result", "Result");
    };
    let mut conventions = Text::plain(&best.spec);
    if best.modulus.is_some() {
        conventions = conventions.then(text!(", modulus ${}$", written(best.modulus.as_ref())));
    }
    let mut why = Why::default().remark(text!(
        "The most consecutive zeros rank first, then $β = α$, then the least $b$. One word may \
         have an extra zero by luck; a second word rules that out."
    ));
    if findings.is_cut {
        why = why.remark(text!(
            "Only the first {} are listed.",
            findings.candidates.len()
        ));
    }
    facts.fact(
        text!("best"),
        conventions.then(text!(", order {}", best.order.name())),
        why,
    );
    let why = Why::default().remark(luck(findings, best));
    if best.chance < DOUBTFUL {
        let verdict = text!("a match by chance: at most ${}$", Value::Real(best.chance));
        facts.fact(text!("verdict"), verdict, why);
    } else {
        let verdict = text!("this may well be chance; give more codewords").toned(Tone::Bad);
        facts.fact(text!("verdict"), verdict, why.remark(advice));
    }
    facts.facts("result", "Result")
}
