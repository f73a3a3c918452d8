//! The exponents of β in a strip, with a code's zeros and the runs that a bound rests on.

use crate::codes::Zeros;
use crate::notation::{Line, Printer, Tone};
use crate::working::Space;
use crate::working::sketch::Sketch;

const MARGIN: usize = 5;

/// The letter of the first of these runs that holds an exponent.
pub fn letter_of(runs: &[Vec<usize>], exponent: usize) -> Option<char> {
    let index = runs.iter().position(|run| run.contains(&exponent))?;
    ('A'..='Z').cycle().nth(index)
}

/// With each exponent above its mark if there is room, and else in lines of bare marks.
pub(super) fn draw(
    zeros: &Zeros,
    runs: &[Vec<usize>],
    printer: &Printer,
    space: Space,
) -> Vec<Line> {
    let (period, room) = (zeros.period(), space.width.saturating_sub(MARGIN));
    let is_labelled = period <= 100 && period <= (room / 3) * (space.height / 2).min(2);
    let (cell, band) = if is_labelled { (3, 2) } else { (1, 1) };
    let across = if is_labelled {
        room / 3
    } else {
        room / 10 * 10
    };
    if period > across * (space.height / band) {
        return Vec::new();
    }
    let mut sketch = Sketch::new(printer);
    for exponent in 0..period {
        let (end, top) = (
            MARGIN + (exponent % across + 1) * cell,
            exponent / across * band,
        );
        let (mark, tone) = match letter_of(runs, exponent) {
            Some(letter) => (letter, Tone::Good),
            None if zeros.contains(exponent) => ('●', Tone::Math),
            None => ('·', Tone::Faint),
        };
        sketch.put_before(end, top + band - 1, &mark.to_string(), tone);
        if is_labelled {
            sketch.put(0, top, "j", Tone::Label);
            sketch.put(0, top + 1, "zero", Tone::Label);
            sketch.put_before(end, top, &exponent.to_string(), Tone::Faint);
        } else if exponent % across == 0 {
            sketch.put_before(MARGIN - 1, top, &exponent.to_string(), Tone::Faint);
        }
    }
    sketch.lines()
}
