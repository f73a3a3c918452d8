//! Decoding by coset leader.

use std::sync::Arc;

use crate::algebra::Polynomial;
use crate::decode::Status;
use crate::decode::leaders::Leaders;
use crate::notation::Tone;
use crate::working::tables::counted;
use crate::working::tables::linear::code;
use crate::working::tables::linear::leaders::{self, LONGEST_TABLE, MOST_TIED};
use crate::working::{Expression, Layout, Layouts, Listed, Value, Why, Working, text};

pub fn working(
    leaders: &Arc<Leaders>,
    word: &Polynomial,
    status: Status,
    layouts: Layouts,
) -> Working {
    let code = leaders.code();
    let number = leaders.number(&code.syndrome(word));
    // A short table is built up to the row that is needed. Of a long one, only that row is shown.
    let mut numbers = vec![number];
    if leaders.size() <= LONGEST_TABLE || layouts.has(Layout::Array) {
        numbers = leaders.by_weight();
        numbers.truncate(
            numbers
                .iter()
                .position(|&other| other == number)
                .unwrap_or(0)
                + 1,
        );
    }
    let syndrome = Value::Elements(code.syndrome(word).into(), crate::notation::Over::Alphabet);
    let table = leaders::stage(leaders, numbers, layouts)
        .given(text!("Look for the syndrome ${}$.", syndrome));

    let mut facts = Listed::default();
    let written = |word: &Polynomial| Value::word(word.clone(), code.length());
    let tied = leaders.of(number, MOST_TIED + 1);
    for leader in tied.iter().take(MOST_TIED) {
        let positions = Value::Errors(leader.terms().collect());
        let difference =
            Expression::named("r", written(word)) - Expression::named("leader", written(leader));
        let why = Why::default().cell("value", "c", difference);
        facts.fact(
            text!("$c$, for $e$: {}", positions),
            written(&word.minus(leader, code.field())),
            why,
        );
    }
    let errors = counted(tied[0].weight(), "error");
    let (verdict, reason) = match status {
        Status::Clean => (
            text!("clean").toned(Tone::Good),
            text!("The syndrome is 0: no error can be seen."),
        ),
        Status::Corrected => (
            text!("corrected: {}", errors.clone()).toned(Tone::Good),
            text!("No other codeword is within {} of the word.", errors),
        ),
        Status::Miscorrected => (
            text!("miscorrected").toned(Tone::Bad),
            text!(
                "This is the nearest codeword, {} away, but not the one that was sent.",
                errors
            ),
        ),
        Status::Failed => {
            let count = if tied.len() > MOST_TIED {
                format!("More than {MOST_TIED}")
            } else {
                tied.len().to_string()
            };
            let reason = text!(
                "{} codewords are each {} away, and none is nearer. The errors are detected, but \
                 cannot be corrected.",
                count,
                errors
            );
            (text!("failed: tie").toned(Tone::Bad), reason)
        }
    };
    facts.fact(text!("verdict"), verdict, Why::default().remark(reason));
    Working::new(vec![
        code::syndrome(code, word),
        table,
        facts
            .facts("result", "Result")
            .given(text!("$r = {}$", written(word))),
    ])
}
