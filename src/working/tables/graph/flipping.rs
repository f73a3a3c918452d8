//! Bit flipping, a round a row.

use super::picture::{self, Notes};
use super::{Numbered, Setting};
use crate::codes::Bits;
use crate::decode::iterative::Outcome;
use crate::decode::iterative::flipping::{self, Round};
use crate::notation::{Printer, Tone};
use crate::working::tables::{counted, indexed};
use crate::working::{Column, Sketch, Slip, Space, Stage, Table, Value, Why, text};

const ALL_FLIPPED: Slip = Slip::new(
    "every-suspect-flipped",
    "flipped every bit that is in a failed check",
    "Only the bits that are in the most failed checks are flipped.",
);
const ONE_FLIPPED: Slip = Slip::new(
    "one-bit-flipped",
    "flipped only one of the bits that tie",
    "Here all the bits with the greatest count are flipped together.",
);

pub(super) fn stages(setting: &Setting) -> (Vec<Stage>, Outcome) {
    let (numbered, mut words) = (setting.numbered.clone(), Vec::new());
    let keep = |round: &Round| words.push(round.word.clone());
    let outcome = flipping::decode(
        numbered.graph(),
        setting.reception.bits(),
        setting.most_rounds,
        keep,
    );
    let columns = vec![
        Column::new("round", "round"),
        Column::new("word", "word"),
        Column::new("syndrome", "syndrome"),
        Column::new("flipped", "bits flipped"),
    ];
    let stage = Stage::new("flipping", "Bit flipping", columns, Rounds { numbered, words }).with_idea(text!(
        "A wrong bit makes all its checks fail, unless they hold another wrong bit too. In a sparse \
         matrix that is rare, so the bits that are in the most failed checks are the likeliest to \
         be wrong. We flip them and test the word again, until every check holds."
    ));
    (vec![stage], outcome)
}

struct Rounds {
    numbered: Numbered,
    /// As each round finds it.
    words: Vec<Bits>,
}

impl Rounds {
    fn round(&self, row: usize) -> Round {
        let mut round = Round::on(self.numbered.graph(), self.words[row].clone());
        if row + 1 == self.rows() {
            round.flipped.clear();
        }
        round
    }

    fn with_flips(&self, round: &Round, bits: impl Iterator<Item = usize>) -> Value {
        let mut word = round.word.clone();
        bits.for_each(|bit| word.flip(bit));
        self.numbered.word(&word)
    }
}

impl Table for Rounds {
    fn rows(&self) -> usize {
        self.words.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let round = self.round(row);
        let flipped = (!round.flipped.is_empty()).then(|| Value::places(round.flipped));
        vec![
            (row + 1).into(),
            self.numbered.word(&round.word),
            Value::packed(&round.syndrome),
            flipped.into(),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let (numbered, round) = (&self.numbered, self.round(row));
        let failed = Vec::from_iter(round.syndrome.ones());
        let mut why = Why::default().remark(match round.flipped[..] {
            _ if failed.is_empty() => {
                text!("Every check holds, so this is a codeword and the decoder stops.")
            }
            [] => text!(
                "The word still fails {}, and the decoder has used all its rounds.",
                numbered.named("check", &failed)
            ),
            [first, ..] => text!(
                "The word fails {}. No bit is in more than {} of these, and we flip every bit that is in that many: {}.",
                numbered.named("check", &failed),
                round.counts[first],
                numbered.named("bit", &round.flipped)
            ),
        });
        if let Some(before) = row.checked_sub(1).map(|row| self.round(row)) {
            let suspects = (0..before.counts.len()).filter(|&bit| before.counts[bit] > 0);
            let name = format!("the word after {}", counted(row, "round"));
            why = why
                .observed(
                    "word",
                    name,
                    "the last word, with its worst bits flipped",
                    numbered.word(&round.word),
                )
                .inviting([
                    ALL_FLIPPED.giving(self.with_flips(&before, suspects)),
                    ONE_FLIPPED
                        .giving(self.with_flips(&before, before.flipped.iter().copied().take(1))),
                ]);
        }
        why.observed(
            "syndrome",
            indexed("s", row + 1),
            "the sum of the bits at each check",
            Value::packed(&round.syndrome),
        )
    }

    fn picture(&self, row: Option<usize>, _: &Printer, space: Space) -> Sketch {
        let round = self.round(row.unwrap_or(0));
        let is_flipped = |bit| row.is_some() && round.flipped.contains(&bit);
        let tone = |bit| {
            if is_flipped(bit) {
                Tone::Strong
            } else {
                Tone::Math
            }
        };
        let count = |bit: usize| {
            (
                text!(
                    "${}{}$",
                    round.counts[bit],
                    if is_flipped(bit) { "▲" } else { "" }
                ),
                tone(bit),
            )
        };
        let notes = Notes {
            caption: "fails",
            of_bit: &count,
        };
        picture::of_word(&self.numbered, &round.word, &tone, Some(notes), space)
    }

    fn printed_picture(&self, printer: &Printer, space: Space) -> Sketch {
        self.picture(Some(0), printer, space)
    }
}
