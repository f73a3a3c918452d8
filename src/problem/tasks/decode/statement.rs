//! A decoding's question in words, with its givens.

use super::{Algorithm, Decode, DecodingInputs};
use crate::decode::Source;
use crate::problem::Statement;
use crate::problem::tasks::word_exhibit;
use crate::working::tables::decoders::nearest::received_exhibit;
use crate::working::tables::indexed;
use crate::working::{Exhibit, Role, Text, Value, text};

const LEADERS: Role = Role::new("given coset leaders");

pub(super) fn erasure_marks() -> Text {
    text!("Each ? marks a symbol that was erased.")
}

pub(super) fn of(decode: &Decode) -> Statement {
    let DecodingInputs { code, received, .. } = &decode.setting;
    let givens = givens(decode);
    let mut question = match (&received.source, givens.first()) {
        (Source::Word(_), Some(word)) => text!("Decode the received word ${}$", word.name.clone()),
        _ => text!("A received word has the syndromes below. Find its errors"),
    };
    question = question.then(text!(" by {}", in_a_sentence(decode.title())));
    question = question.then(match decode.rival() {
        Some(rival) if rival.setting.code == *code => {
            text!(
                " and by {}, and compare the results.",
                in_a_sentence(rival.title())
            )
        }
        Some(rival) => text!(
            ", and compare the result with that of {}.",
            rival.setting.code.name()
        ),
        None => text!("."),
    });
    let statement = code.introduction().asking(question);
    let statement = with_options(decode, givens.into_iter().fold(statement, Statement::given));
    match received.erasures.is_empty() {
        true => statement,
        false if shows_erasures(decode) => statement.asking(erasure_marks()),
        false => statement.asking(text!(
            "The symbols at the positions ${}$ were erased, and count as 0.",
            Value::places(received.erasures.iter().copied())
        )),
    }
}

/// A title that is only its authors' names needs a noun.
fn in_a_sentence(title: &str) -> String {
    match title.contains(' ') || !title.starts_with(char::is_uppercase) {
        true => title.into(),
        false => format!("the {title} algorithm"),
    }
}

fn with_options(decode: &Decode, mut statement: Statement) -> Statement {
    let options = decode.options_used();
    if let Some(length) = options.burst {
        statement = statement.asking(text!(
            "The error is taken to be a burst of length at most {}.",
            length
        ));
    }
    match options.written_leaders(decode.setting.code.block.length()) {
        Some(leaders) => statement
            .asking(text!("Use the given coset leaders."))
            .given(Exhibit::new(LEADERS, "leaders", leaders)),
        None if options.leaders.is_some() => {
            statement.asking(text!("At a tie, take the table's leader."))
        }
        None => statement,
    }
}

/// Whether its working treats erased symbols as unknowns, and not as zeros.
fn shows_erasures(decode: &Decode) -> bool {
    !decode.setting.received.erasures.is_empty()
        && matches!(
            decode.setting.algorithm,
            Algorithm::Table | Algorithm::Nearest
        )
}

/// What was received.
fn givens(decode: &Decode) -> Vec<Exhibit> {
    let DecodingInputs { code, received, .. } = &decode.setting;
    let length = code.block.length();
    if shows_erasures(decode) {
        return vec![received_exhibit(received, length)];
    }
    let Source::Syndromes(own) = &received.source else {
        let word = received.word().unwrap_or_default();
        return vec![word_exhibit(Role::WORD, "r", code, &word, length)];
    };
    if let Some(named) = decode.named_syndromes() {
        let exhibit = |(exponent, value)| {
            Exhibit::new(Role::SYNDROME.at(exponent), indexed("S", exponent), value)
        };
        return named.into_iter().map(exhibit).collect();
    }
    let values = decode.all_syndromes(own);
    let first = code.with_zeros().map_or(1, |code| code.run().first);
    let name = match values.len() {
        0 | 1 => indexed("S", first),
        count => format!(
            "{}…{}",
            indexed("S", first),
            indexed("S", first + count - 1)
        ),
    };
    vec![Exhibit::family(Role::SYNDROME, first as i64, name, values)]
}
