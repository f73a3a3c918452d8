//! Why a weaker code miscorrects: two error patterns, and the syndromes that tell them apart.

use std::sync::Arc;

use super::entrant::Entrant;
use crate::algebra::{Element, Polynomial};
use crate::codes::Code;
use crate::notation::Tone;
use crate::working::tables::{Beta, counted};
use crate::working::{Column, Exhibit, Role, Stage, Table, Value, Why, text};

const WEAKER_ERROR: Role = Role::new("error that the weaker code found");

/// `None` unless both found errors, different ones, and the zeros of both are powers of one β.
pub(super) fn stage(weaker: &Entrant, stronger: &Entrant) -> Option<Stage> {
    let (weak, strong) = (
        Pattern::of(weaker, WEAKER_ERROR, "e′(x)")?,
        Pattern::of(stronger, Role::ERROR, "e(x)")?,
    );
    let is_comparable = weak.code.field() == strong.code.field()
        && weak.code.beta() == strong.code.beta()
        && weak.code.zeros().period() == strong.code.zeros().period();
    if !is_comparable
        || weak.error == strong.error
        || weak.code.redundancy() == strong.code.redundancy()
    {
        return None;
    }
    let beta = Beta::of(&strong.code);
    let point = beta.name('j');
    let columns = vec![
        Column::new("exponent", "j"),
        Column::new("weaker", format!("e′({point})")),
        Column::new("stronger", format!("e({point})")),
        Column::new("verdict", ""),
    ];
    let given = text!(
        "{} found $e′(x)$, and {} found $e(x)$.",
        weak.label.as_str(),
        strong.label.as_str()
    );
    let idea = text!(
        "A decoder sees only the syndromes, which are the values of the error at the code's \
         zeros. Two errors that agree at all those zeros differ by a codeword, and the decoder \
         takes the lighter one. {} has {}, and {} has only {}. So we evaluate both errors at the \
         stronger code's run of zeros, to see which syndromes tell them apart.",
        strong.label.as_str(),
        counted(strong.code.redundancy(), "zero"),
        weak.label.as_str(),
        weak.code.redundancy()
    );
    let exhibits = [weak.exhibit.clone(), strong.exhibit.clone()];
    let stage = Stage::new(
        "patterns",
        "The two errors",
        columns,
        Patterns { weak, strong, beta },
    );
    Some(
        exhibits
            .into_iter()
            .fold(stage, Stage::using)
            .given(given)
            .with_idea(idea),
    )
}

/// The error that one code found.
struct Pattern {
    label: String,
    code: Arc<Code>,
    error: Polynomial,
    exhibit: Exhibit,
}

impl Pattern {
    fn of(entrant: &Entrant, role: Role, name: &str) -> Option<Self> {
        let errors = &entrant.verdict.as_ref().ok()?.errors;
        let error = Polynomial::from_terms(errors.iter().copied());
        Some(Self {
            label: entrant.label.clone(),
            code: entrant.code.with_zeros()?.clone(),
            exhibit: Exhibit::new(role, name, Value::word_polynomial(error.clone())),
            error,
        })
    }
}

struct Patterns {
    weak: Pattern,
    strong: Pattern,
    beta: Beta,
}

impl Patterns {
    fn exponent(&self, row: usize) -> usize {
        self.strong.code.run().first + row
    }

    fn values(&self, row: usize) -> [Element; 2] {
        let point = self.beta.value(self.exponent(row) as i64);
        [&self.weak, &self.strong].map(|pattern| pattern.error.evaluate(point, &self.beta.field))
    }
}

impl Table for Patterns {
    fn rows(&self) -> usize {
        self.strong.code.run().count
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let [weak, strong] = self.values(row);
        let verdict = match weak == strong {
            true => text!("the same"),
            false => text!("different").toned(Tone::Bad),
        };
        vec![
            self.exponent(row).into(),
            weak.into(),
            strong.into(),
            verdict.into(),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let (exponent, zeros) = (self.exponent(row), self.weak.code.zeros());
        let (zero, [weak, strong]) = (self.beta.name(exponent), self.values(row));
        let (weaker, stronger) = (self.weak.label.as_str(), self.strong.label.as_str());
        let remark = match (weak == strong, zeros.contains(exponent % zeros.period())) {
            (true, true) => text!(
                "Both codes have the zero ${}$, and both errors give the same syndrome there, so \
                 it cannot tell them apart.",
                zero
            ),
            (true, false) => text!(
                "Only {} has the zero ${}$, but the two errors happen to agree there too.",
                stronger,
                zero
            ),
            (false, false) => text!(
                "{} does not check the word at ${}$. Only $e(x)$ gives the received syndrome \
                 there, so {} rules out $e′(x)$.",
                weaker,
                zero,
                stronger
            ),
            (false, true) => text!(
                "Only $e(x)$ gives the syndrome that {} has at ${}$.",
                stronger,
                zero
            ),
        };
        let at_zero = |pattern: &Pattern| {
            pattern
                .exhibit
                .operand()
                .at(self.beta.known(exponent as i64))
        };
        Why::default()
            .remark(remark)
            .cell("weaker", "", at_zero(&self.weak))
            .cell("stronger", "", at_zero(&self.strong))
    }
}
