//! The symbols that enter or leave a register, in the order of time.

use crate::algebra::Element;
use crate::notation::{Over, Printer, Tone};
use crate::working::sketch::Anchor;
use crate::working::{Sketch, Text, Value, text};

pub struct Tape {
    pub label: &'static str,
    pub symbols: Vec<Element>,
    /// How many have passed. The last of them is lit, and those to come are faint.
    pub passed: usize,
}

impl Tape {
    /// In the columns `left..right` of a row. A longer tape scrolls with its lit symbol.
    pub fn draw(
        &self,
        sketch: &mut Sketch,
        printer: &Printer,
        row: usize,
        [left, right]: [usize; 2],
    ) {
        let pitch = printer.widest(Over::Alphabet) + 1;
        let room = (right.saturating_sub(left + 4) / pitch).max(1);
        let end = (self.passed + room / 2).max(room).min(self.symbols.len());
        let start = end.saturating_sub(room);
        let column = |index: usize| left + 2 + (index - start) * pitch;

        let mut put = |column, text, tone| sketch.label((column, row), Anchor::First, text, tone);
        put(0, Text::plain(self.label), Tone::Label);
        if start > 0 {
            put(left, text!("$‹$"), Tone::Strong);
        }
        for index in start..end {
            let tone = match index + 1 {
                count if count < self.passed => Tone::Math,
                count if count == self.passed => Tone::Cursor,
                _ => Tone::Faint,
            };
            let symbol = Value::symbol(self.symbols[index]);
            put(column(index), text!("${}$", symbol), tone);
        }
        if end < self.symbols.len() {
            put(column(end), text!("$›$"), Tone::Strong);
        }
    }
}
