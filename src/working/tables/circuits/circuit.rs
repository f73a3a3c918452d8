//! A shift register, drawn as a circuit.

use super::tape::Tape;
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
        let is_live = self.feedback.is_some_and(|feedback| !feedback.is_zero());
        let has_gains = printer.alphabet().order() > 2;
        let mut board = Board {
            circuit: self,
            printer,
            sketch: Sketch::new(printer),
            wire: if is_live { Tone::Strong } else { Tone::Faint },
            top: 1 + usize::from(has_gains),
            column: MARGIN,
            risers: Vec::new(),
        };
        let mut row = board.top + 3;
        if space.height < row {
            return Vec::new();
        }
        let (inside, shown) = self.fit(printer.widest(Over::Alphabet), space.width);
        for place in shown {
            match place {
                Some(index) => board.stage(index, inside),
                None => board.gap(),
            }
        }
        board.ends();
        board.feedback_line();

        let mut sketch = board.sketch;
        if let Some((caption, tone)) = self.caption.filter(|_| row < space.height) {
            sketch.put(MARGIN + 2, row, caption, tone);
            row += 1;
        }
        for (row, tape) in (row..space.height).zip(&self.tapes) {
            tape.draw(&mut sketch, printer, row, [MARGIN, space.width]);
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

/// A circuit while it is being drawn, from left to right.
struct Board<'a> {
    circuit: &'a Circuit<'a>,
    printer: &'a Printer,
    sketch: Sketch<'a>,
    /// The tone of the feedback's wires.
    wire: Tone,
    /// The row of the cells' upper edges. Above it are the gains, if there are any.
    top: usize,
    column: usize,
    /// The columns at which the feedback line is tapped, each with its gain.
    risers: Vec<(usize, Element)>,
}

impl Board<'_> {
    fn symbol(&self, element: Option<Element>) -> String {
        let print = |element| self.printer.element(element, Over::Alphabet);
        element.map(print).unwrap_or_default()
    }

    /// In this column, `below` rows under the cells' upper edges.
    fn put(&mut self, below: usize, text: &str, tone: Tone) {
        self.sketch.put(self.column, self.top + below, text, tone);
    }

    fn gap(&mut self) {
        self.put(1, &format!(" {ELLIPSIS}"), Tone::Faint);
        self.column += 4;
    }

    /// A cell, after the joint that leads into it.
    fn stage(&mut self, index: usize, inside: usize) {
        if index == 0 || self.circuit.has_adder(index) {
            self.joint(index);
        }
        let Circuit { cells, taps, .. } = self.circuit;
        let edge = "─".repeat(inside);
        self.put(0, &format!("╭{edge}╮"), Tone::Prose);
        self.put(1, &format!("┤{}├─", " ".repeat(inside)), Tone::Prose);
        self.put(2, &format!("╰{edge}╯"), Tone::Prose);

        let middle = self.column + 1 + inside / 2;
        let content = self.symbol(Some(cells[index]));
        let tone = match cells[index] {
            Element::ZERO => Tone::Math,
            _ => Tone::Strong,
        };
        self.sketch
            .put_centred(middle, self.top + 1, &content, tone);
        if self.circuit.wiring == Wiring::Recurrence && !taps[index].is_zero() {
            self.sketch.put(middle, self.top, "┴", Tone::Prose);
            self.risers.push((middle, taps[index]));
        }
        self.column += inside + 3;
    }

    /// Where the feedback comes down: an adder, or a corner if there is nothing to add it to.
    fn joint(&mut self, index: usize) {
        let wiring = self.circuit.wiring;
        if index > 0 || wiring == Wiring::Divider {
            self.put(0, "▼", self.wire);
            self.put(1, "⊕", Tone::Label);
        } else {
            self.put(0, "│", self.wire);
            self.put(1, "╰", self.wire);
        }
        let mut gain = Element::ONE;
        if wiring != Wiring::Recurrence {
            let term = match index {
                0 => "1".into(),
                1 => "x".into(),
                _ => format!("x{}", superscript(index)),
            };
            self.sketch
                .put_centred(self.column, self.top + 2, &term, Tone::Label);
            gain = self.circuit.taps[index];
        }
        self.risers.push((self.column, gain));
        self.column += 1;
        self.put(1, "►", Tone::Faint);
        self.column += 1;
    }

    /// The input, and what becomes of the last cell's symbol.
    fn ends(&mut self) {
        let input = self.symbol(self.circuit.input);
        match self.circuit.wiring {
            Wiring::Recurrence => return self.put(1, "►", Tone::Faint),
            Wiring::Divider => {
                self.put(1, "╯", self.wire);
                let arrow = format!("{input} ─►");
                self.sketch
                    .put_before(MARGIN, self.top + 1, &arrow, Tone::Label);
            }
            Wiring::Encoder => self.put(1, &format!("⊕◄─ {input}"), Tone::Label),
        }
        self.put(0, if self.circuit.is_cut { " " } else { "│" }, self.wire);
        self.risers.push((self.column, Element::ONE));
    }

    fn feedback_line(&mut self) {
        let end = self.risers.last().map_or(MARGIN, |&(column, _)| column);
        self.sketch
            .put(MARGIN, 0, &"─".repeat(end - MARGIN), self.wire);
        for (column, gain) in std::mem::take(&mut self.risers) {
            let joint = match column {
                MARGIN => "╭◄",
                _ if column == end => "╮",
                _ if self.circuit.wiring == Wiring::Recurrence => "⊕",
                _ => "┬",
            };
            self.sketch.put(column, 0, joint, self.wire);
            if gain != Element::ONE {
                let factor = format!("×{}", self.symbol(Some(gain)));
                self.sketch.put_centred(column, 1, &factor, Tone::Label);
            } else if self.top > 1 {
                self.sketch.put(column, 1, "│", self.wire);
            }
        }
        let feedback = match self.circuit.is_cut {
            true => "off".into(),
            false => self.symbol(self.circuit.feedback),
        };
        self.sketch
            .put(end + 2, 0, &format!("f {feedback}"), Tone::Label);
    }
}
