//! A code that reaches the lower bound: where it comes from, and its G or its words.

use super::Example;
use crate::codes::bounds::existence::{CodeSource, Demand, Size};
use crate::codes::bounds::families::{Derived, Family, Parameters, Step};
use crate::working::tables::counted;
use crate::working::tables::linear::reduction::symbols;
use crate::working::{Listed, Stage, Text, Value, Why, text};

pub fn stage(demand: Demand, source: &CodeSource, example: Option<&Example>) -> Stage {
    let mut facts = Listed::default();
    let mut fact = |label, value: Value, reason| {
        facts.fact(label, value, Why::default().remark(reason));
    };
    let (shape, dimension) = (demand.shape, demand.dimension());
    let linear = bracketed(Parameters {
        length: shape.length,
        dimension,
        distance: shape.distance,
    });
    match source {
        CodeSource::Family(derived) => {
            fact(name(derived), bracketed(derived.start), origin(derived));
            let mut code = derived.start;
            for &step in &derived.steps {
                code = code.after(step);
                let (label, reason) = describe(step);
                fact(label, bracketed(code), reason);
            }
        }
        CodeSource::Checks(_) => fact(
            text!("search for $H$"),
            linear,
            text!(
                "Start from the identity, and add columns to $H$ in dictionary order so that any \
                 {} of them are independent, going back whenever none fits. That makes the \
                 distance at least {}.",
                shape.distance - 1,
                shape.distance
            ),
        ),
        CodeSource::Columns(_) => fact(
            text!("search for $G$"),
            linear,
            text!(
                "A search changes one column of $G$ at a time, until every non-zero codeword has \
                 weight at least {}.",
                shape.distance
            ),
        ),
        CodeSource::Words(words) => fact(
            text!("search for words"),
            text!("$({},{},{})$", shape.length, words.len(), shape.distance).into(),
            text!(
                "No linear code that is large enough was found. So a search chooses the words \
                 themselves, each at distance {} or more from the others.",
                shape.distance
            ),
        ),
        CodeSource::Guaranteed => {}
    }
    if let Size::Words(words) = demand.size
        && !matches!(source, CodeSource::Words(_))
        && demand.words() < shape.power(dimension)
    {
        let words = Value::count(words);
        fact(
            text!("keep {} words", words.clone()),
            text!("$({},{},{})$", shape.length, words, shape.distance).into(),
            text!("Leaving words out cannot bring the others closer together."),
        );
    }
    if let Some(example) = example {
        show(&mut facts, example);
    }
    let idea = text!(
        "To show that a code exists, it is enough to give one. The quickest way is to start from a \
         known family and adjust it. Shortening gives up a message symbol for each place that it \
         saves, and puncturing gives up a unit of distance. Where no family fits, a short search \
         may find a code."
    );
    facts.facts("construction", "A code").with_idea(idea)
}

fn show(facts: &mut Listed, example: &Example) {
    let because = |reason| Why::default().remark(reason);
    if example.zeroed > 0 {
        facts.fact(
            text!("set to 0"),
            text!("the last {}", counted(example.zeroed, "place")),
            because(text!(
                "This code has a greater distance than was asked. Setting a place to 0 in every \
                 word lowers the distance by at most 1, so we can bring it down exactly."
            )),
        );
    }
    match example.is_linear {
        true => facts.fact(
            text!("$G$"),
            symbols(&example.rows),
            because(match example.distance {
                Some(_) => text!("The codewords are the combinations of these rows."),
                None => text!(
                    "The codewords are the combinations of these rows. They are too many to list \
                     here, but the steps above show that they are at least as far apart as was \
                     asked."
                ),
            }),
        ),
        false => {
            let word = |row: &Vec<_>| {
                let symbols = crate::algebra::Polynomial::new(row.clone());
                Value::word(symbols, row.len())
            };
            facts.fact(
                text!("words"),
                Value::List(example.rows.rows().iter().map(word).collect()),
                because(text!("These {} words are the code.", example.rows.height())),
            );
        }
    }
    if let Some(distance) = example.distance {
        let reason = match example.is_linear {
            true => text!(
                "As a check, the least weight of a non-zero codeword is {}.",
                distance
            ),
            false => text!(
                "As a check, the least distance between two words is {}.",
                distance
            ),
        };
        facts.fact(text!("minimum distance"), distance, because(reason));
    }
}

fn bracketed(code: Parameters) -> Value {
    text!("$[{},{},{}]$", code.length, code.dimension, code.distance).into()
}

fn name(derived: &Derived) -> Text {
    match derived.family {
        Family::Repetition if derived.start.distance == 1 => text!("all the words"),
        Family::Repetition => text!("repetition code"),
        Family::Parity => text!("parity-check code"),
        Family::Hamming(_) => text!("Hamming code"),
        Family::Golay => text!("Golay code"),
        Family::Simplex => text!("simplex code"),
        Family::ReedSolomon => text!("Reed–Solomon code"),
        Family::ReedMuller(code) => text!("RM({},{})", code.order, code.variables),
        Family::Bch => text!("BCH code"),
    }
}

fn origin(derived: &Derived) -> Text {
    let (n, k, d) = (
        derived.start.length,
        derived.start.dimension,
        derived.start.distance,
    );
    match derived.family {
        Family::Repetition if d == 1 => text!("Any two different words are at least 1 apart."),
        Family::Repetition => text!(
            "Send the message {} times. Two different messages then differ in at least {} places.",
            d,
            d
        ),
        Family::Parity => text!(
            "Take the words whose symbols add up to 0. Changing one symbol changes the sum, so \
             two of them differ in at least 2 places."
        ),
        Family::Hamming(checks) => text!(
            "With {} rows, $H$ can have {} non-zero columns of which none is a multiple of \
             another. That gives the distance 3.",
            checks,
            n
        ),
        Family::Golay => text!(
            "The Golay code of length {} has dimension {} and distance {}.",
            n,
            k,
            d
        ),
        Family::Simplex => text!(
            "This is the dual of the Hamming code of length {}. Every non-zero codeword has \
             weight {}.",
            n,
            d
        ),
        Family::ReedSolomon => text!(
            "Evaluate the polynomials of degree less than {} at {} points, of which the last may \
             be infinity. A non-zero one has at most {}, so the distance is {}.",
            k,
            n,
            counted(k - 1, "root"),
            d
        ),
        Family::ReedMuller(code) => text!(
            "The Boolean polynomials of degree at most {} in {} variables form a Reed–Muller \
             code, which has distance {}.",
            code.order,
            code.variables,
            d
        ),
        Family::Bch => text!(
            "The binary BCH code of length {} with {} consecutive zeros has dimension {}, and \
             distance at least {} by the BCH bound.",
            n,
            d - 1,
            k,
            d
        ),
    }
}

fn describe(step: Step) -> (Text, Text) {
    match step {
        Step::Extend => (
            text!("add a parity bit"),
            text!("A parity bit makes every weight even, so it raises an odd distance by 1."),
        ),
        Step::Shorten(places) => (
            text!("shorten by {}", places),
            text!(
                "Keep the codewords that are 0 in {}, and delete those zeros. The length and the \
                 dimension each fall by {}, and the distance does not fall.",
                counted(places, "message place"),
                places
            ),
        ),
        Step::Puncture(places) => (
            text!("puncture {}", counted(places, "place")),
            text!(
                "Deleting {} from every codeword lowers the distance by at most {}.",
                counted(places, "place"),
                places
            ),
        ),
        Step::Pad(places) => (
            text!("append {}", counted(places, "zero")),
            text!("Appending 0 to every codeword makes the code longer, and changes no distance."),
        ),
        Step::Subcode(rows) => (
            text!("drop {} of $G$", counted(rows, "row")),
            text!("The remaining rows span a subcode, whose distance cannot be smaller."),
        ),
    }
}
