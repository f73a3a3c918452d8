//! A Tanner graph, with its checks above and its bits below.

use super::Numbered;
use crate::codes::tanner::Edge;
use crate::notation::Tone;
use crate::working::sketch::{Anchor, Stroke, add_edges};
use crate::working::{Sketch, Space, Text, Value, text};

const MARGIN: usize = 7;
const PITCHES: std::ops::RangeInclusive<usize> = 3..=6;
const EDGE_ROWS: std::ops::RangeInclusive<usize> = 2..=8;

/// How each part is to look.
pub(super) struct Look<'a> {
    pub check: &'a dyn Fn(usize) -> (Text, Tone),
    pub bit: &'a dyn Fn(usize) -> (Text, Tone),
    pub edge: &'a dyn Fn(Edge) -> Option<(Stroke, Tone)>,
    /// A line below the bits.
    pub notes: Option<Notes<'a>>,
}

pub(super) struct Notes<'a> {
    pub caption: &'static str,
    pub of_bit: &'a dyn Fn(usize) -> (Text, Tone),
}

pub(super) fn plain_check() -> Text {
    text!("$+$")
}

pub(super) fn bit_text(bit: Option<bool>) -> Text {
    bit.map_or(text!("?"), |bit| text!("${}$", Value::bit(bit)))
}

/// A check shows its sum, and one that fails is lit with its edges.
pub(super) fn of_word(
    numbered: &Numbered,
    word: &[bool],
    bit_tone: &dyn Fn(usize) -> Tone,
    notes: Option<Notes>,
    space: Space,
) -> Sketch {
    let syndrome = numbered.graph().syndrome(word);
    let look = Look {
        check: &|check| {
            (
                bit_text(Some(syndrome[check])),
                if syndrome[check] {
                    Tone::Bad
                } else {
                    Tone::Good
                },
            )
        },
        bit: &|bit| (bit_text(Some(word[bit])), bit_tone(bit)),
        edge: &|edge| {
            Some(if syndrome[edge.check] {
                (Stroke::Solid, Tone::Bad)
            } else {
                (Stroke::Dotted, Tone::Faint)
            })
        },
        notes: notes.as_ref().map(|own| Notes { ..*own }),
    };
    draw(numbered, &look, space)
}

pub(super) fn draw(numbered: &Numbered, look: &Look, space: Space) -> Sketch {
    let (graph, mut sketch) = (numbered.graph(), Sketch::default());
    let (bits, checks) = (graph.length(), graph.checks().len());
    let pitch = (space.width.saturating_sub(MARGIN) / bits.max(checks)).min(*PITCHES.end());
    let edge_rows = space
        .height
        .saturating_sub(4 + usize::from(look.notes.is_some()))
        .min(*EDGE_ROWS.end());
    if !PITCHES.contains(&pitch) || !EDGE_ROWS.contains(&edge_rows) {
        return sketch;
    }
    let width = pitch * bits.max(checks);
    let column = |index: usize, count: usize| MARGIN + (2 * index + 1) * width / (2 * count);
    let (of_check, of_bit) = (
        |check| column(check, checks),
        |bit| column(numbered.turned(bit), bits),
    );
    let bottom = edge_rows + 2;

    let edges = graph.edges().iter().filter_map(|&edge| {
        let (stroke, tone) = (look.edge)(edge)?;
        let ends = [
            (of_check(edge.check) as f64, 1.6),
            (of_bit(edge.bit) as f64, bottom as f64 - 0.6),
        ];
        Some((ends, stroke, tone))
    });
    add_edges(&mut sketch, edges.collect());
    let mut put = |place, (text, tone)| sketch.label(place, Anchor::Middle, text, tone);
    let number = |index| (text!("${}$", numbered.number(index)), Tone::Faint);
    for check in graph.checks() {
        let (inside, tone) = (look.check)(check);
        put((of_check(check), 0), number(check));
        put((of_check(check), 1), (text!("$[${}$]$", inside), tone));
    }
    for bit in 0..bits {
        let (inside, tone) = (look.bit)(bit);
        put((of_bit(bit), bottom), (text!("$(${}$)$", inside), tone));
        put((of_bit(bit), bottom + 1), number(bit));
        if let Some(notes) = &look.notes {
            put((of_bit(bit), bottom + 2), (notes.of_bit)(bit));
        }
    }
    let notes = look.notes.as_ref().map(|notes| (bottom + 2, notes.caption));
    for (row, caption) in [(0, "check"), (bottom + 1, "bit")].into_iter().chain(notes) {
        sketch.label((0, row), Anchor::First, Text::plain(caption), Tone::Label);
    }
    sketch
}
