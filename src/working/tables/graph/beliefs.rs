//! Belief propagation: the channel's values, and then what each round makes of the word.

use super::{Numbered, Setting, messages, picture};
use crate::codes::Bits;
use crate::decode::Reception;
use crate::decode::iterative::Outcome;
use crate::decode::iterative::beliefs::{self, CheckRule, Round, channel_ratios, decisions};
use crate::notation::{Printer, Tone};
use crate::working::{
    Column, Examined, Expression, Function, Listed, Sketch, Slip, Space, Stage, Table, Value, Why,
    text,
};

const COMMON_LOGARITHM: Slip = Slip::new(
    "wrong-logarithm",
    "took the logarithm to the base 10",
    "The tanh rule needs natural logarithms.",
);
const RATIO_INVERTED: Slip = Slip::new(
    "fraction-inverted",
    "took the ratio the other way up",
    "Here the ratio is P(0)/P(1), so a positive value stands for the bit 0.",
);

pub(super) fn stages(setting: &Setting, rule: CheckRule) -> (Vec<Stage>, Outcome) {
    let numbered = setting.numbered.clone();
    let channel = channel_ratios(&setting.reception, setting.rate.unwrap_or_default());
    let (mut words, mut detailed) = (vec![decisions(&channel)], Vec::new());
    let most_detailed = messages::rounds_shown(numbered.graph());
    let keep = |round: &Round| {
        words.push(decisions(&round.beliefs));
        detailed.extend((detailed.len() < most_detailed).then(|| round.clone()));
    };
    let outcome = beliefs::decode(numbered.graph(), &channel, rule, setting.most_rounds, keep);

    let mut stages = Vec::from_iter(setting.rate.map(|rate| of_channel(setting, rate)));
    stages.push(messages::stage(setting, rule, channel, detailed));
    let columns = vec![
        Column::new("round", "round"),
        Column::new("word", "decisions"),
        Column::new("syndrome", "syndrome"),
    ];
    let table = Rounds {
        numbered,
        words,
        is_solved: outcome.failure.is_none(),
    };
    let rounds =
        Stage::new("rounds", "Rounds", columns, table).examining(Examined::Columns(&["word"]));
    stages.push(rounds.with_idea(text!(
        "After each round a bit is taken to be 1 if its belief is negative, and 0 otherwise. The \
         decoder stops as soon as those decisions pass every check. On a graph with no cycle, the \
         sum-product beliefs become exact. With cycles they are only estimates, but usually good ones."
    )));
    (stages, outcome)
}

fn of_channel(setting: &Setting, rate: f64) -> Stage {
    let mut table = Listed::default();
    let p = || Expression::named("p", Value::Real(rate));
    let right = || Expression::constant(Value::Real(1.0)) - p();
    for (bit, ratio) in [(false, right() / p()), (true, p() / right())] {
        let value = channel_ratios(&Reception::of_bits(&[bit]), rate)[0];
        let remark = text!(
            "A received {} is right with probability $1 − p$, and wrong with probability $p$.",
            Value::bit(bit)
        );
        let why = Why::default().remark(remark).cell(
            "value",
            format!("L({})", u8::from(bit)),
            ratio.under(Function::Logarithm),
        );
        let slips = [
            RATIO_INVERTED.giving(Value::Real(-value)),
            COMMON_LOGARITHM.giving(Value::Real(value / std::f64::consts::LN_10)),
        ];
        table.fact(
            text!("a received {}", Value::bit(bit)),
            Value::Real(value),
            why.inviting(slips),
        );
    }
    if setting.reception.has_erasures() {
        let why = Why::default().remark(text!("An erased bit is as likely to be 0 as 1."));
        table.fact(text!("an erased bit"), Value::Real(0.0), why);
    }
    table.facts("channel", "Channel values").with_idea(text!(
        "What is known of a bit is kept as the log-likelihood ratio $L$, the logarithm of $P(0)/P(1)$. \
         Its sign gives the likelier value, and its size says how sure that is. Ratios from \
         independent sources simply add."
    ))
}

struct Rounds {
    numbered: Numbered,
    /// The first is from the channel alone.
    words: Vec<Bits>,
    is_solved: bool,
}

impl Table for Rounds {
    fn rows(&self) -> usize {
        self.words.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let word = &self.words[row];
        vec![
            row.into(),
            self.numbered.word(word),
            Value::packed(&self.numbered.graph().syndrome(word)),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let (numbered, word) = (&self.numbered, &self.words[row]);
        let failed = Vec::from_iter(numbered.graph().syndrome(word).ones());
        let source = match row {
            0 => text!("These are the signs of the channel's values."),
            _ => text!("These are the signs of the beliefs after round {}.", row),
        };
        let ending = if row + 1 == self.rows() {
            ", and the decoder has used all its rounds"
        } else {
            ""
        };
        let result = match failed[..] {
            _ if self.is_solved && row + 1 == self.rows() => {
                text!(" Every check holds, so the decoder stops.")
            }
            [] => text!(" Nothing is known yet of some erased bit{}.", ending),
            _ => text!(" They fail {}{}.", numbered.named("check", &failed), ending),
        };
        let why = Why::default().remark(source.then(result));
        why.observed(
            "word",
            format!("decisions {row}"),
            "1 where the belief is negative",
            numbered.word(word),
        )
    }

    fn picture(&self, row: Option<usize>, _: &Printer, space: Space) -> Sketch {
        let row = row.unwrap_or(0);
        let (word, before) = (&self.words[row], &self.words[row.saturating_sub(1)]);
        let tone = |bit: usize| {
            if word[bit] == before[bit] {
                Tone::Math
            } else {
                Tone::Strong
            }
        };
        picture::of_word(&self.numbered, word, &tone, None, space)
    }
}
