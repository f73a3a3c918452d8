//! The two tables of messages of the first rounds, an entry a row.

use super::{Numbered, Setting};
use crate::codes::tanner::{Edge, TannerGraph};
use crate::decode::iterative::beliefs::{CheckRule, Round};
use crate::notation::{Printer, Tone, subscript};
use crate::working::sketch::Anchor;
use crate::working::{
    Column, Exhibit, Expression, Function, Role, Sketch, Slip, Space, Stage, Symbol, Table, Text,
    Value, Why, text,
};

const CHANNEL: Role = Role::new("channel values");
const TO_CHECK: Role = Role::new("message to a check");
const TO_BIT: Role = Role::new("message to a bit");

const OWN_MESSAGE: Slip = Slip::new(
    "own-message-included",
    "included the message that came along the same edge",
    "A node never tells a neighbour what it has heard from that neighbour.",
);
const OTHER_RULE: Slip = Slip::new(
    "other-check-rule",
    "used the rule of the other algorithm",
    "Sum-product multiplies values of tanh, and min-sum takes the least size.",
);
const HALVES_MISSING: Slip = Slip::new(
    "halves-missing",
    "did not halve the messages, or double the result",
    "The rule is 2·artanh of the product of tanh(M/2).",
);
const CHANNEL_MISSING: Slip = Slip::new(
    "channel-value-missing",
    "left out the value from the channel",
    "A bit adds its own value L to what the checks tell it.",
);

/// None for a graph whose tables nobody would work by hand.
pub(super) fn rounds_shown(graph: &TannerGraph) -> usize {
    let is_small = graph.edges().len() <= 256
        && graph
            .checks()
            .all(|check| graph.edges_of_check(check).len() <= 8);
    if is_small { 3 } else { 0 }
}

/// Messages are known by their edges, and a belief by its bit.
#[derive(Clone, Copy, PartialEq)]
enum Entry {
    ToCheck(usize),
    ToBit(usize),
    Belief(usize),
}

struct Messages {
    numbered: Numbered,
    rule: CheckRule,
    channel: Vec<f64>,
    channel_role: Role,
    rounds: Vec<Round>,
    /// Each with its round, from 0. The first messages to the checks are the channel's values.
    entries: Vec<(usize, Entry)>,
}

pub(super) fn stage(
    setting: &Setting,
    rule: CheckRule,
    channel: Vec<f64>,
    rounds: Vec<Round>,
) -> Stage {
    let (numbered, graph) = (setting.numbered.clone(), setting.numbered.graph());
    let of_round = |round: usize| {
        let edges = 0..graph.edges().len();
        let to_checks = edges.clone().filter(move |_| round > 0).map(Entry::ToCheck);
        let all = to_checks
            .chain(edges.map(Entry::ToBit))
            .chain((0..graph.length()).map(Entry::Belief));
        all.map(move |entry| (round, entry))
    };
    let entries = (0..rounds.len()).flat_map(of_round).collect();
    let channel_role = if setting.reception.is_soft() {
        Role::WORD
    } else {
        CHANNEL
    };
    let values = Exhibit::new(
        channel_role,
        "L",
        Value::List(numbered.in_order(|bit| Value::Real(channel[bit]))),
    );
    let columns = vec![
        Column::new("round", "round"),
        Column::new("name", "message"),
        Column::new("way", "").minor(),
        Column::new("value", "value"),
    ];
    let combination = match rule {
        CheckRule::SumProduct => "Its size is found by the tanh rule",
        CheckRule::MinSum => "Min-sum takes its size to be that of the least certain of them",
    };
    let table = Messages {
        numbered,
        rule,
        channel,
        channel_role,
        rounds,
        entries,
    };
    Stage::new("messages", "Messages", columns, table).using(values).with_idea(text!(
        "Each bit tells each of its checks what it believes, in a message $M$. The check answers with \
         a message $E$, which says what its other bits imply: the bit must be their sum, so the \
         sign is the product of their signs. {}. No node repeats to a neighbour what it heard from \
         that neighbour. A bit's belief $B$ adds everything up. The subscripts are the check and \
         the bit, and a prime marks each later round. At most three rounds are written out.",
        combination
    ))
}

fn real(value: f64) -> Expression {
    Expression::constant(Value::Real(value))
}

fn by_rule(rule: CheckRule, messages: &[Expression], two: f64) -> Expression {
    let each = |function| messages.iter().map(move |own| own.clone().under(function));
    let halved = |own: &Expression| {
        if two == 1.0 {
            own.clone()
        } else {
            own.clone() / real(two)
        }
    };
    match (rule, Expression::least(each(Function::Magnitude))) {
        (CheckRule::MinSum, Some(least)) => {
            Expression::Product(each(Function::Sign).chain([least]).collect())
        }
        _ => {
            let product = Expression::Product(
                messages
                    .iter()
                    .map(|own| halved(own).under(Function::Tanh))
                    .collect(),
            );
            real(two) * product.under(Function::Artanh)
        }
    }
}

impl Messages {
    fn graph(&self) -> &TannerGraph {
        self.numbered.graph()
    }

    fn name(&self, round: usize, entry: Entry) -> String {
        let number = |index| subscript(self.numbered.number(index));
        let of_edge = |edge: usize| {
            format!(
                "{},{}",
                number(self.graph().edges()[edge].check),
                number(self.graph().edges()[edge].bit)
            )
        };
        let (letter, index) = match entry {
            Entry::ToCheck(edge) => ('M', of_edge(edge)),
            Entry::ToBit(edge) => ('E', of_edge(edge)),
            Entry::Belief(bit) => ('B', number(bit)),
        };
        format!("{letter}{}{index}", "′".repeat(round))
    }

    fn value(&self, round: usize, entry: Entry) -> f64 {
        match entry {
            Entry::ToCheck(edge) => self.rounds[round].to_checks[edge],
            Entry::ToBit(edge) => self.rounds[round].to_bits[edge],
            Entry::Belief(bit) => self.rounds[round].beliefs[bit],
        }
    }

    fn symbol(&self, round: usize, entry: Entry) -> Option<Symbol> {
        let earlier = round * self.graph().edges().len();
        match entry {
            Entry::ToCheck(edge) => Some(TO_CHECK.at(earlier + edge)),
            Entry::ToBit(edge) => Some(TO_BIT.at(earlier + edge)),
            Entry::Belief(_) => None,
        }
    }

    fn of_channel(&self, bit: usize) -> Expression {
        let name = format!("L{}", subscript(self.numbered.number(bit)));
        Expression::named(name, Value::Real(self.channel[bit]))
            .of(self.channel_role.entry(self.numbered.turned(bit)))
    }

    fn operand(&self, round: usize, entry: Entry) -> Expression {
        let known = Expression::named(
            self.name(round, entry),
            Value::Real(self.value(round, entry)),
        );
        match (entry, self.symbol(round, entry)) {
            (Entry::ToCheck(edge), _) if round == 0 => {
                self.of_channel(self.graph().edges()[edge].bit)
            }
            (_, Some(symbol)) => known.of(symbol),
            (_, None) => known,
        }
    }

    /// The channel's value of a bit, and then what its checks but one have told it.
    fn heard(&self, round: usize, bit: usize, but: Option<usize>) -> Vec<Expression> {
        let edges = self
            .graph()
            .edges_of_bit(bit)
            .iter()
            .filter(|&&edge| Some(edge) != but);
        let messages = edges.map(|&edge| self.operand(round, Entry::ToBit(edge)));
        [self.of_channel(bit)].into_iter().chain(messages).collect()
    }

    fn check_to_bit(&self, round: usize, edge: usize) -> Why {
        let Edge { check, bit } = self.graph().edges()[edge];
        let (name, value) = (
            self.name(round, Entry::ToBit(edge)),
            self.value(round, Entry::ToBit(edge)),
        );
        let incoming = |but| {
            let edges = self
                .graph()
                .edges_of_check(check)
                .filter(|&own| Some(own) != but);
            Vec::from_iter(edges.map(|own| self.operand(round, Entry::ToCheck(own))))
        };
        let (others, [check, bit]) = (
            incoming(Some(edge)),
            [check, bit].map(|own| self.numbered.number(own)),
        );
        if others.is_empty() {
            return Why::default().remark(text!(
                "Check {} has no other bit, so bit {} is certainly 0.",
                check,
                bit
            ));
        }
        let (rule, remark) = match self.rule {
            CheckRule::SumProduct if value.abs() >= CheckRule::SATURATION => (
                CheckRule::MinSum,
                text!(
                    "These messages are so sure that the least of them is taken for the tanh rule."
                ),
            ),
            rule => (
                rule,
                text!(
                    "Check {} tells bit {} what its other bits imply.",
                    check,
                    bit
                ),
            ),
        };
        let other_rule = if rule == CheckRule::MinSum {
            CheckRule::SumProduct
        } else {
            CheckRule::MinSum
        };
        Why::default()
            .remark(remark)
            .cell("value", name, by_rule(rule, &others, 2.0))
            .inviting([
                OWN_MESSAGE.by(by_rule(rule, &incoming(None), 2.0)),
                Slip::SIGN.giving(Value::Real(-value)),
                OTHER_RULE.by(by_rule(other_rule, &others, 2.0)),
                HALVES_MISSING.by(by_rule(rule, &others, 1.0)),
            ])
    }

    /// One of the two tables, with a line for each check. Returns the column after it.
    fn draw_table(
        &self,
        sketch: &mut Sketch,
        left: usize,
        row: Option<usize>,
        kind: fn(usize) -> Entry,
    ) -> usize {
        const ENTRY_WIDTH: usize = 9;
        let (round, current) = row.map_or((0, None), |row| {
            (self.entries[row].0, Some(self.entries[row].1))
        });
        let known = &self.entries[..row.map_or(0, |row| row + 1)];
        let is_to_check = kind(0) == Entry::ToCheck(0);
        let heading = if is_to_check {
            text!("$M$ from each bit")
        } else {
            text!("$E$ to each bit")
        };
        sketch.label((left, 0), Anchor::First, heading, Tone::Label);
        let mut right = left;
        for check in self.graph().checks() {
            for (place, edge) in self.graph().edges_of_check(check).enumerate() {
                let (column, entry) = (left + place * ENTRY_WIDTH, kind(edge));
                let is_known = known.contains(&(round, entry)) || is_to_check && round == 0;
                let (value, tone) = match is_known {
                    true if current == Some(entry) => {
                        (rounded(self.value(round, entry)), Tone::Strong)
                    }
                    true => (rounded(self.value(round, entry)), Tone::Math),
                    false => (text!("$·$"), Tone::Faint),
                };
                let bit = self.numbered.number(self.graph().edges()[edge].bit);
                sketch.label(
                    (column + 1, check + 1),
                    Anchor::Last,
                    text!("${}$:", bit),
                    Tone::Faint,
                );
                sketch.label((column + 6, check + 1), Anchor::Last, value, tone);
                right = right.max(column + ENTRY_WIDTH);
            }
        }
        right
    }
}

/// In five characters.
fn rounded(value: f64) -> Text {
    let digits = match value.abs() {
        ..9.995 => format!("{value:.2}"),
        ..99.95 => format!("{value:.1}"),
        ..9999.5 => format!("{value:.0}"),
        _ => if value < 0.0 { "-big" } else { "big" }.into(),
    };
    text!("${}$", digits.replace('-', "−"))
}

impl Table for Messages {
    fn rows(&self) -> usize {
        self.entries.len()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let (round, entry) = self.entries[row];
        let ends = |edge: usize| {
            let Edge { check, bit } = self.graph().edges()[edge];
            (
                self.numbered.named("check", &[check]),
                self.numbered.named("bit", &[bit]),
            )
        };
        let way = match entry {
            Entry::ToCheck(edge) => text!("from {} to {}", ends(edge).1, ends(edge).0),
            Entry::ToBit(edge) => text!("from {} to {}", ends(edge).0, ends(edge).1),
            Entry::Belief(bit) => text!("the belief of {}", self.numbered.named("bit", &[bit])),
        };
        vec![
            (round + 1).into(),
            text!("${}$", self.name(round, entry)).into(),
            way.into(),
            Value::Real(self.value(round, entry)),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let (round, entry) = self.entries[row];
        let (remark, terms, whole) = match entry {
            Entry::ToBit(edge) => return self.check_to_bit(round, edge),
            Entry::ToCheck(edge) => {
                let bit = self.graph().edges()[edge].bit;
                let remark =
                    text!("The bit adds its channel value to what its other checks told it.");
                (
                    remark,
                    self.heard(round - 1, bit, Some(edge)),
                    Some(self.heard(round - 1, bit, None)),
                )
            }
            Entry::Belief(bit) => {
                let remark = match self.value(round, entry) {
                    ..0.0 => text!("The belief is negative, so the bit is taken to be 1."),
                    _ => text!("The belief is not negative, so the bit is taken to be 0."),
                };
                (remark, self.heard(round, bit, None), None)
            }
        };
        let from_checks = (terms.len() > 1).then(|| Expression::Sum(terms[1..].into()));
        let why = Why::default().remark(remark).cell(
            "value",
            self.name(round, entry),
            Expression::Sum(terms),
        );
        why.inviting(whole.map(|own| OWN_MESSAGE.by(Expression::Sum(own))))
            .inviting(from_checks.map(|own| CHANNEL_MISSING.by(own)))
    }

    fn symbols(&self, row: usize) -> Vec<(Symbol, &'static str)> {
        let (round, entry) = self.entries[row];
        Vec::from_iter(self.symbol(round, entry).map(|symbol| (symbol, "value")))
    }

    fn picture(&self, row: Option<usize>, _: &Printer, space: Space) -> Sketch {
        const MARGIN: usize = 7;
        let drawn = |kinds: &[fn(usize) -> Entry]| {
            let mut sketch = Sketch::default();
            sketch.label((0, 0), Anchor::First, text!("check"), Tone::Label);
            for check in self.graph().checks() {
                sketch.label(
                    (2, check + 1),
                    Anchor::Last,
                    text!("${}$", self.numbered.number(check)),
                    Tone::Label,
                );
            }
            let right = kinds.iter().fold(MARGIN, |left, &kind| {
                self.draw_table(&mut sketch, left, row, kind) + 1
            });
            (right - 3 <= space.width && self.graph().checks().len() < space.height)
                .then_some(sketch)
        };
        let current: fn(usize) -> Entry = match row.map(|row| self.entries[row].1) {
            Some(Entry::ToCheck(_)) => Entry::ToCheck,
            _ => Entry::ToBit,
        };
        drawn(&[Entry::ToCheck, Entry::ToBit])
            .or_else(|| drawn(&[current]))
            .unwrap_or_default()
    }

    fn printed_picture(&self, printer: &Printer, space: Space) -> Sketch {
        self.picture(
            self.entries.iter().rposition(|&(round, _)| round == 0),
            printer,
            space,
        )
    }
}
