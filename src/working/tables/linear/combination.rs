//! The matrices and the distance of a code that is made of shorter ones.

use super::complement::Sought;
use super::{check_exhibit, generator_exhibit, word};
use crate::codes::LinearCode;
use crate::codes::combination::{Combination, Combiner};
use crate::notation::subscript;
use crate::working::{Column, Exhibit, Listed, Part, Stage, Text, Why, text};

/// A given of one part, under the part's number: G₁ or g₂(x).
pub fn of_part(mut exhibit: Exhibit, number: usize) -> Exhibit {
    let end = exhibit.name.find('(').unwrap_or(exhibit.name.len());
    exhibit.name.insert_str(end, &subscript(number));
    exhibit.symbol = exhibit.symbol.role.at(number);
    exhibit
}

/// G or H of each part. An interleaving has only one.
pub(super) fn exhibits(combination: &Combination, sought: Sought) -> Vec<Exhibit> {
    let count = if matches!(combination.method, Combiner::Interleaving(_)) {
        1
    } else {
        2
    };
    let exhibit = |(index, part): (usize, &LinearCode)| match sought {
        Sought::Generator => of_part(generator_exhibit(part.generator()), index + 1),
        Sought::Check => of_part(check_exhibit(part.check()), index + 1),
    };
    combination
        .parts
        .iter()
        .take(count)
        .enumerate()
        .map(exhibit)
        .collect()
}

pub(super) fn idea(method: Combiner) -> Text {
    match method {
        Combiner::Product => text!(
            "A word of the product code is a grid whose rows are words of $C₁$ and whose columns \
             are words of $C₂$. To encode, write the message in a grid, encode each row, and then \
             encode each column. Both codes are linear, so the new rows at the bottom are words of \
             $C₁$ too. The lengths, the dimensions and the distances of the two codes multiply."
        ),
        Combiner::Interleaving(depth) => text!(
            "Interleaving to depth {} takes that many words of $C₁$, and sends the first symbol of \
             each, then the second of each, and so on. Neighbouring symbols then belong to \
             different words, so a burst of errors is shared out among them. If $C₁$ corrects \
             bursts of length $l$, this code corrects bursts of length ${}l$. The rate and the \
             minimum distance do not change.",
            depth,
            depth
        ),
        Combiner::Plotkin => text!(
            "Plotkin's construction takes $u$ from $C₁$ and $v$ from $C₂$, and sends $u$ followed by \
             $u + v$. The first half gives $u$ back and the difference of the halves gives $v$, so \
             the dimensions add up. The length doubles, and the distance is the lesser of $2d₁$ \
             and $d₂$."
        ),
    }
}

/// Where a row comes from: in a few words, as a sentence, and as rows of the parts' matrices.
struct Provenance {
    label: Text,
    reason: Text,
    /// Each is a part and one of its rows.
    rows: Vec<(usize, usize)>,
}

pub fn stage(combination: &Combination, code: &LinearCode, sought: Sought) -> Stage {
    let (mut table, exhibits) = (Listed::default(), exhibits(combination, sought));
    let columns = combination.checked_columns();
    for (index, row) in sought.matrix(code).rows().iter().enumerate() {
        let from = match sought {
            Sought::Generator => of_generator(combination, index),
            Sought::Check => of_check(combination, &columns, index),
        };
        let source = |&(part, row): &(usize, usize)| exhibits[part].symbol.part(Part::Row(row));
        let why = from
            .rows
            .iter()
            .map(source)
            .fold(Why::default().remark(from.reason), Why::using);
        let name = format!("row {} of {}", index + 1, sought.letter());
        let why = why.observed(
            "row",
            name,
            "the parts' rows, put in their places",
            word(row),
        );
        table.row(vec![from.label.into(), word(row)], why);
    }
    let columns = vec![
        Column::new("source", "from"),
        Column::new("row", format!("row of {}", sought.letter())),
    ];
    let mut stage = sought
        .stage(columns, table)
        .with_idea(idea(combination.method));
    stage.exhibits = exhibits;
    stage.exhibits.retain(|exhibit| exhibit.value.size() > 0);
    stage
}

fn of_generator(combination: &Combination, index: usize) -> Provenance {
    let height = combination.parts[0].dimension();
    let (outer, row) = (index / height, index % height);
    match combination.method {
        Combiner::Product => Provenance {
            label: text!("rows {} and {}", row + 1, outer + 1),
            reason: text!(
                "Multiply row {} of $G₁$ by each entry of row {} of $G₂$ in turn. These are the rows \
                 of a grid whose columns are all words of $C₂$.",
                row + 1,
                outer + 1
            ),
            rows: vec![(0, row), (1, outer)],
        },
        Combiner::Interleaving(depth) => spread("G", row, outer, depth),
        Combiner::Plotkin if outer == 0 => Provenance {
            label: text!("$(u | u)$"),
            reason: text!(
                "Take row {} of $G₁$ for $u$, with $v = 0$, so that it is written twice.",
                row + 1
            ),
            rows: vec![(0, row)],
        },
        Combiner::Plotkin => Provenance {
            label: text!("$(0 | v)$"),
            reason: text!(
                "Take row {} of $G₂$ for $v$, with $u = 0$, so that it stands in the second half alone.",
                index - height + 1
            ),
            rows: vec![(1, index - height)],
        },
    }
}

fn spread(letter: &str, row: usize, word: usize, depth: usize) -> Provenance {
    Provenance {
        label: text!("word {}, row {}", word + 1, row + 1),
        reason: text!(
            "Spread row {} of ${}₁$ over the places of word {}, which are {} apart, and put 0 in \
             any others.",
            row + 1,
            letter,
            word + 1,
            depth
        ),
        rows: vec![(0, row)],
    }
}

fn of_check(combination: &Combination, columns: &[usize], index: usize) -> Provenance {
    let [first, second] = [0, 1].map(|part| combination.parts[part].check().height());
    let on_rows = first * combination.parts[1].length();
    match combination.method {
        Combiner::Product if index < on_rows => Provenance {
            label: text!("grid row {}", index / first + 1),
            reason: text!(
                "Row {} of the grid is a word of $C₁$, so it passes the check in row {} of $H₁$.",
                index / first + 1,
                index % first + 1
            ),
            rows: vec![(0, index % first)],
        },
        Combiner::Product => {
            let (column, row) = (
                columns[(index - on_rows) / second],
                (index - on_rows) % second,
            );
            Provenance {
                label: text!("grid column {}", column + 1),
                reason: text!(
                    "Column {} of the grid is a word of $C₂$, so it passes the check in row {} of $H₂$.",
                    column + 1,
                    row + 1
                ),
                rows: vec![(1, row)],
            }
        }
        Combiner::Interleaving(depth) => spread("H", index % first, index / first, depth),
        Combiner::Plotkin if index < first => Provenance {
            label: text!("$u$"),
            reason: text!(
                "The first half is $u$, so it passes the check in row {} of $H₁$.",
                index + 1
            ),
            rows: vec![(0, index)],
        },
        Combiner::Plotkin => Provenance {
            label: text!("$v$"),
            reason: text!(
                "The second half minus the first is $v$, so it passes the check in row {} of $H₂$.",
                index - first + 1
            ),
            rows: vec![(1, index - first)],
        },
    }
}

/// Why the rows are a generator or a check matrix.
pub fn reason(method: Combiner, sought: Sought) -> Text {
    match (method, sought) {
        (Combiner::Product, Sought::Generator) => {
            text!(
                "There is a row for each pair of rows of $G₁$ and $G₂$. This is their Kronecker product."
            )
        }
        (Combiner::Product, Sought::Check) => text!(
            "These check every row, and the columns at an information set of $C₁$. Any other column \
             is a combination of those, so it needs no checks of its own."
        ),
        (Combiner::Interleaving(_), _) => {
            text!(
                "The words are independent of each other, so each has its own copy of ${}₁$.",
                sought.letter()
            )
        }
        (Combiner::Plotkin, Sought::Generator) => {
            text!("Every $(u | u+v)$ is $(u | u) + (0 | v)$, so these rows span the code.")
        }
        (Combiner::Plotkin, Sought::Check) => {
            text!("A word is a codeword exactly when its $u$ is in $C₁$ and its $v$ is in $C₂$.")
        }
    }
}

/// How k follows from the parts, as a calculation and as a sentence.
pub fn dimension(combination: &Combination) -> (Text, Text) {
    let [first, second] = [0, 1].map(|part| combination.parts[part].dimension());
    match combination.method {
        Combiner::Product => (
            text!("${}·{}$", first, second),
            text!(
                "The message is a grid that is $k₁ = {}$ wide and $k₂ = {}$ high.",
                first,
                second
            ),
        ),
        Combiner::Interleaving(depth) => (
            text!("${}·{}$", depth, first),
            text!(
                "Each interleaved word carries its own message of length $k₁ = {}$.",
                first
            ),
        ),
        Combiner::Plotkin => (
            text!("${} + {}$", first, second),
            text!("The words $u$ and $v$ are chosen independently, so $k = k₁ + k₂$."),
        ),
    }
}

/// The theorem on the distance, by name and with these distances of the parts.
pub fn bound(method: Combiner, [first, second]: [usize; 2]) -> (Text, Text) {
    let bound = method.distance([first, second]);
    match method {
        Combiner::Product => (
            text!("$d₁·d₂ = {}·{}$", first, second),
            text!(
                "A non-zero grid has a non-zero row, which is in $C₁$ and so has weight at least {}. \
                 The column through each of its non-zero symbols is in $C₂$, and so has weight at \
                 least {}. Hence $d ≥ {}·{} = {}$.",
                first,
                second,
                first,
                second,
                bound
            ),
        ),
        Combiner::Interleaving(_) => (
            text!("$d₁ = {}$", first),
            text!(
                "A non-zero codeword holds a non-zero word of $C₁$, which has weight at least {}.",
                first
            ),
        ),
        Combiner::Plotkin => (
            text!("$min(2·{}, {})$", first, second),
            text!(
                "If $v = 0$, the word is $u$ twice, and has weight at least $2d₁ = {}$. Otherwise \
                 the two halves differ wherever $v$ is not 0, so the word has weight at least $d₂ \
                 = {}$. Hence $d ≥ {}$.",
                2 * first,
                second,
                bound
            ),
        ),
    }
}

/// How a codeword that meets the theorem's bound is made.
pub fn witness(method: Combiner) -> (Text, Text) {
    let reason = match method {
        Combiner::Product => text!(
            "Take a lightest word of each code, and make the grid of the products of their symbols."
        ),
        Combiner::Interleaving(_) => {
            text!("Take a lightest word of $C₁$ for the first word, and 0 for any others.")
        }
        Combiner::Plotkin => {
            text!(
                "Take the lighter of $(u | u)$ and $(0 | v)$, for a lightest $u$ and a lightest $v$."
            )
        }
    };
    (text!("lightest words"), reason)
}
