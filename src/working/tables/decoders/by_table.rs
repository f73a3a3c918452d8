//! Decoding by coset leader.

use super::conclusion::{Assurance, Conclusion, Found, too_many};
use crate::algebra::{Element, Polynomial};
use crate::decode::complete::ChosenLeaders;
use crate::working::tables::counted;
use crate::working::tables::linear::leaders::{self, LONGEST_TABLE, MOST_TIED};
use crate::working::tables::linear::{code, vector};
use crate::working::tables::word_list::packed;
use crate::working::{
    Examined, Exhibit, Expression, Layout, Layouts, Listed, Lookup, Role, Slip, Stage, Text, Value,
    Why, Working, text,
};

/// A tie ends the decoding only if the conclusion is a failure.
pub fn working(chosen: &ChosenLeaders, mut conclusion: Conclusion, layouts: Layouts) -> Working {
    let number = chosen.lightest.coset_of(&conclusion.word);
    let (leader, lightest) = (
        chosen.leader(number),
        chosen.lightest.of(number, MOST_TIED + 1),
    );
    let mut stages = match layouts.has(Layout::Array) {
        true => super::array::stages(chosen, &conclusion, number),
        false => by_syndrome(chosen, &conclusion, number),
    };
    let doubt = doubt(&leader, &lightest, conclusion.code.length());
    let source = match &doubt {
        Some(_) => text!("This is the leader of the coset of $r$, so it is taken for the error."),
        None => text!(
            "This is the leader with the syndrome ${}$. No other error with that syndrome is as \
             light, so it is the most likely one.",
            vector(&chosen.lightest.code().syndrome(&leader))
        ),
    };
    let source = in_table(source, chosen, &conclusion, &leader);
    if let Some(doubt) = doubt.filter(|_| conclusion.verdict.is_ok()) {
        conclusion.assurance = Some(Assurance {
            reach: text!(
                "Complete decoding corrects exactly those errors that are leaders in the table. \
                 With any other error it finds a wrong codeword."
            ),
            success: text!("But a table with another leader would give another codeword."),
        });
        let answer = conclusion.corrected(Found::DerivedError(source));
        stages.extend(answer.map(|answer| answer.given(doubt)));
    } else {
        let answer = conclusion.corrected(Found::DerivedError(source));
        stages.push(answer.unwrap_or_else(|| tie(&conclusion, &lightest)));
    }
    Working::new(stages)
}

const SYNDROME_AS_NUMBER: Slip = Slip::new(
    "syndrome-as-position",
    "read the syndrome as the number of the wrong place",
    "That works only if the columns of H count in binary. Find the column that equals the syndrome.",
);
const SYNDROME_AS_ERROR: Slip = Slip::new(
    "syndrome-as-error",
    "took the syndrome itself for the error",
    "The error is the lightest word that has this syndrome.",
);
const ERROR_VALUE_MISSING: Slip = Slip::new(
    "error-value-missing",
    "took the value of the error to be 1",
    "The syndrome is a multiple of a column of H, and that multiple is the value.",
);

/// The error is the leader of whichever syndrome was found.
fn in_table(
    remark: Text,
    chosen: &ChosenLeaders,
    conclusion: &Conclusion,
    leader: &Polynomial,
) -> Why {
    let code = chosen.lightest.code();
    let (length, syndrome) = (code.length(), code.syndrome(leader));
    let error = move |error: Polynomial| Value::word(error, length);
    let as_error = Polynomial::new(syndrome.clone());
    let ones = leader.terms().map(|(place, _)| (place, Element::ONE));
    let mut slips = vec![
        ERROR_VALUE_MISSING.giving(error(Polynomial::from_terms(ones))),
        SYNDROME_AS_ERROR.giving(error(as_error.shifted(code.dimension()))),
        SYNDROME_AS_ERROR.giving(error(as_error)),
    ];
    let number = (syndrome.iter()).fold(0, |all, bit| 2 * all + usize::from(!bit.is_zero()));
    if code.alphabet().order() == 2 && (1..=length).contains(&number) {
        let single = Polynomial::monomial(Element::ONE, number - 1);
        slips.insert(0, SYNDROME_AS_NUMBER.giving(error(single)));
    }
    let chosen = chosen.clone();
    let leader_of = move |other: &Value| match other {
        Value::Elements(other, _) if other.len() == syndrome.len() => {
            Some(error(chosen.leader(chosen.lightest.number(other))))
        }
        _ => None,
    };
    Why::default()
        .remark(remark)
        .stating("value", "e", conclusion.written(leader), slips)
        .following(Lookup::new(Role::SYNDROME, leader_of))
}

/// Why the leader may not be the error, unless it is the one lightest word of its coset.
fn doubt(leader: &Polynomial, lightest: &[Polynomial], length: usize) -> Option<Text> {
    let rival = lightest.iter().find(|own| *own != leader)?;
    let written = packed(&rival.padded(length));
    Some(match rival.weight() < leader.weight() {
        true => text!(
            "The table's leader is taken as it was given, although ${}$ is lighter.",
            written
        ),
        false => text!(
            "There is a tie, as ${}$ is just as likely an error. Complete decoding takes the \
             table's leader.",
            written
        ),
    })
}

fn by_syndrome(chosen: &ChosenLeaders, conclusion: &Conclusion, number: usize) -> Vec<Stage> {
    let (code, word) = (chosen.lightest.code(), &conclusion.word);
    // A short table is built up to the row that is needed. Of a long one, only that row is shown.
    let mut numbers = vec![number];
    let mut aim = text!(
        "Of the table's {} rows, only the one with the syndrome $s$ is shown.",
        chosen.lightest.size()
    );
    if chosen.lightest.size() <= LONGEST_TABLE {
        numbers = chosen.in_order();
        let needed = numbers.iter().position(|&other| other == number);
        numbers.truncate(needed.unwrap_or(0) + 1);
        aim = match numbers.iter().any(|&own| chosen.given(own).is_some()) {
            true => {
                text!("Take the given leaders first, and go on until one has the syndrome $s$.")
            }
            false => text!("Take the leaders in order of weight, until one has the syndrome $s$."),
        };
    }
    let idea = text!(
        "A codeword has the syndrome 0, so the received word $r = c + e$ has the same syndrome \
         as its error $e$. The errors that could have happened are therefore exactly the words of \
         one coset of the code. If a symbol is more likely to arrive intact than to turn into any \
         one other, a lighter error is more likely than a heavier one. So the best guess is the \
         lightest word of the coset, its leader, and subtracting it gives the nearest codeword. \
         This is maximum-likelihood decoding, and it corrects every pattern of at most {}.",
        counted(chosen.lightest.packing_radius(), "error")
    );
    let table = leaders::stage_of(chosen, numbers, false)
        .using(Exhibit::new(
            Role::SYNDROME,
            "s",
            vector(&code.syndrome(word)),
        ))
        .given(aim)
        .examining(Examined::last("leader", "the coset leader with syndrome s"))
        .with_idea(idea);
    vec![code::syndrome(code, word), table]
}

/// The nearest codewords, between which the decoder cannot choose.
fn tie(conclusion: &Conclusion, tied: &[Polynomial]) -> Stage {
    let (field, weight) = (conclusion.code.alphabet().field(), tied[0].weight());
    let mut facts = Listed::default();
    for leader in tied.iter().take(MOST_TIED) {
        let error = Expression::named("e", conclusion.written(leader));
        let why = Why::default()
            .remark(text!(
                "This is one of the errors of weight {} that have the syndrome of $r$.",
                weight
            ))
            .cell("value", "c", conclusion.received().operand() - error);
        let label = text!(
            "$c$, if $e$ is ${}$",
            match conclusion.code.length() {
                length @ ..=16 => packed(&leader.padded(length)),
                _ => Value::Errors(leader.terms().collect()),
            }
        );
        facts.fact(
            label,
            conclusion.written(&conclusion.word.minus(leader, field)),
            why,
        );
    }
    let count = match tied.len() > MOST_TIED {
        true => format!("more than {MOST_TIED}"),
        false => tied.len().to_string(),
    };
    let failure = text!(
        "There is a tie between {} nearest codewords at distance {}, so {}.",
        count,
        weight,
        too_many(conclusion.radius)
    );
    conclusion.failed(facts, failure).given(text!(
        "A question may ask for complete decoding instead, which takes the table's leader even at \
         a tie."
    ))
}
