//! A shift register, drawn as a circuit.

use crate::algebra::Element;
use crate::notation::{ELLIPSIS, Line, Over, Printer, Tone, superscript};
use crate::working::Space;
use crate::working::sketch::Sketch;

/// The room on the left for an input, and on the right for an input or an output.
const MARGIN: usize = 7;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wiring {
    /// The last cell feeds back through the taps, and symbols are added on the left.
    Divider,
    /// The same, but they are added on the right.
    Encoder,
    /// The tapped cells are summed into the first.
    Recurrence,
}

/// Symbols in the order of time.
pub struct Tape {
    pub label: &'static str,
    pub symbols: Vec<Element>,
    /// How many have passed. The last of them is lit, and those to come are faint.
    pub passed: usize,
}

pub struct Circuit<'a> {
    pub wiring: Wiring,
    pub taps: &'a [Element],
    pub cells: &'a [Element],
    pub input: Option<Element>,
    pub feedback: Option<Element>,
    pub is_cut: bool,
    /// A line under the cells.
    pub caption: Option<(&'static str, Tone)>,
    pub tapes: Vec<Tape>,
}

impl Circuit<'_> {
    pub fn draw(&self, printer: &Printer, space: Space) -> Vec<Line> {
        let symbol = |element| printer.element(element, Over::Alphabet);
        let (widest, has_gains) = (
            printer.widest(Over::Alphabet),
            printer.alphabet().order() > 2,
        );
        let top = 1 + usize::from(has_gains);
        if space.height < top + 3 {
            return Vec::new();
        }
        let (inside, shown) = self.fit(widest, space.width);
        let is_live = self.feedback.is_some_and(|feedback| !feedback.is_zero());
        let wire = if is_live { Tone::Strong } else { Tone::Faint };
        let mut sketch = Sketch::new(printer);
        // Each riser is a column at which the feedback line is tapped, and the tap's gain.
        let mut risers: Vec<(usize, Element)> = Vec::new();
        let mut column = MARGIN;
        for &place in &shown {
            let Some(index) = place else {
                sketch.put(column, top + 1, &format!(" {ELLIPSIS}"), Tone::Faint);
                column += 4;
                continue;
            };
            if index == 0 || self.has_adder(index) {
                let is_adder = index > 0 || self.wiring == Wiring::Divider;
                let (above, joint) = if is_adder {
                    ("▼", "⊕")
                } else {
                    ("│", "╰")
                };
                sketch.put(column, top, above, wire);
                sketch.put(
                    column,
                    top + 1,
                    joint,
                    if is_adder { Tone::Label } else { wire },
                );
                let is_sum = self.wiring == Wiring::Recurrence;
                if !is_sum {
                    let name = ["1".into(), "x".into()].get(index).cloned();
                    let name = name.unwrap_or_else(|| format!("x{}", superscript(index)));
                    sketch.put_centred(column, top + 2, &name, Tone::Label);
                }
                risers.push((
                    column,
                    if is_sum {
                        Element::ONE
                    } else {
                        self.taps[index]
                    },
                ));
                sketch.put(column + 1, top + 1, "►", Tone::Faint);
                column += 2;
            }
            let (edge, middle) = ("─".repeat(inside), column + 1 + inside / 2);
            sketch.put(column, top, &format!("╭{edge}╮"), Tone::Prose);
            sketch.put(
                column,
                top + 1,
                &format!("┤{}├─", " ".repeat(inside)),
                Tone::Prose,
            );
            sketch.put(column, top + 2, &format!("╰{edge}╯"), Tone::Prose);
            let tone = if self.cells[index].is_zero() {
                Tone::Math
            } else {
                Tone::Strong
            };
            sketch.put_centred(middle, top + 1, &symbol(self.cells[index]), tone);
            if self.wiring == Wiring::Recurrence && !self.taps[index].is_zero() {
                sketch.put(middle, top, "┴", Tone::Prose);
                risers.push((middle, self.taps[index]));
            }
            column += inside + 3;
        }
        match self.wiring {
            Wiring::Recurrence => sketch.put(column, top + 1, "►", Tone::Faint),
            Wiring::Divider => {
                sketch.put(column, top + 1, "╯", wire);
                let input = self.input.map(symbol).unwrap_or_default();
                sketch.put_before(MARGIN, top + 1, &format!("{input} ─►"), Tone::Label);
            }
            Wiring::Encoder => {
                let input = self.input.map(symbol).unwrap_or_default();
                sketch.put(column, top + 1, &format!("⊕◄─ {input}"), Tone::Label);
            }
        }
        if self.wiring != Wiring::Recurrence {
            sketch.put(column, top, if self.is_cut { " " } else { "│" }, wire);
            risers.push((column, Element::ONE));
        }

        let end = risers.last().map_or(MARGIN, |riser| riser.0);
        sketch.put(MARGIN, 0, &"─".repeat(end - MARGIN), wire);
        for &(column, gain) in &risers {
            let joint = match column {
                MARGIN => "╭◄",
                _ if column == end => "╮",
                _ if self.wiring == Wiring::Recurrence => "⊕",
                _ => "┬",
            };
            sketch.put(column, 0, joint, wire);
            match gain {
                _ if !has_gains => {}
                Element::ONE => sketch.put(column, 1, "│", wire),
                _ => sketch.put_centred(column, 1, &format!("×{}", symbol(gain)), Tone::Label),
            }
        }
        let feedback = self
            .feedback
            .map(symbol)
            .or(self.is_cut.then(|| "off".into()));
        sketch.put(
            end + 2,
            0,
            &format!("f {}", feedback.unwrap_or_default()),
            Tone::Label,
        );

        let mut row = top + 3;
        if let Some((caption, tone)) = self.caption.filter(|_| row < space.height) {
            sketch.put(MARGIN + 2, row, caption, tone);
            row += 1;
        }
        for (row, tape) in (row..space.height).zip(&self.tapes) {
            let room = (space.width.saturating_sub(MARGIN + 4) / (widest + 1)).max(1);
            let first = (tape.passed + room / 2)
                .min(tape.symbols.len())
                .saturating_sub(room);
            sketch.put(0, row, tape.label, Tone::Label);
            sketch.put(MARGIN, row, if first > 0 { "‹" } else { "" }, Tone::Strong);
            for (index, &element) in tape.symbols.iter().enumerate().skip(first).take(room + 1) {
                let (text, tone) = match index + 1 {
                    _ if index == first + room => ("›".into(), Tone::Strong),
                    count if count == tape.passed => (symbol(element), Tone::Cursor),
                    count if count < tape.passed => (symbol(element), Tone::Math),
                    _ => (symbol(element), Tone::Faint),
                };
                sketch.put(
                    MARGIN + 2 + (index - first) * (widest + 1),
                    row,
                    &text,
                    tone,
                );
            }
        }
        sketch.lines()
    }

    fn has_adder(&self, index: usize) -> bool {
        self.wiring != Wiring::Recurrence && !self.taps[index].is_zero()
    }

    /// The room inside a cell, and the cells that are shown, with `None` for those left out.
    fn fit(&self, widest: usize, width: usize) -> (usize, Vec<Option<usize>>) {
        let count = self.cells.len();
        let needs = |inside: usize, shown: &[Option<usize>]| {
            let each = |place: &Option<usize>| {
                place.map_or(4, |index| {
                    inside + 3 + 2 * usize::from(self.has_adder(index))
                })
            };
            shown.iter().map(each).sum::<usize>() + 2 * MARGIN + widest - 1
        };
        let mut shown: Vec<Option<usize>> = (0..count).map(Some).collect();
        if needs(widest + 2, &shown) <= width {
            return (widest + 2, shown);
        }
        for kept in (1..count.saturating_sub(2).min(width)).rev() {
            if needs(widest, &shown) <= width {
                break;
            }
            shown = (0..kept).map(Some).chain([None, Some(count - 1)]).collect();
        }
        (widest, shown)
    }
}
