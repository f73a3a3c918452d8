//! The line or two at the top of a pane, along which its cursor moves.

use std::collections::VecDeque;

use ratatui::layout::Rect;

use crate::notation::{Line, Tone};
use crate::tui::canvas::{Canvas, take_top};
use crate::workbench::{Action, Strip, StripForm};

const HEIGHT: usize = 2;

struct Shown {
    label: Line,
    value: Line,
    position: usize,
}

impl Shown {
    fn width(&self) -> usize {
        self.label.width().max(self.value.width()).max(2)
    }
}

pub(super) fn height(strip: &Strip) -> usize {
    if strip.form == StripForm::Columns {
        HEIGHT
    } else {
        1
    }
}

/// Takes the lines that it needs from the top of `area`.
pub(super) fn draw(canvas: &mut Canvas, area: &mut Rect, strip: &Strip, shows_cursor: bool) {
    let area = take_top(area, height(strip));
    match strip.form {
        StripForm::Columns => draw_columns(canvas, area, strip, shows_cursor),
        StripForm::Named => draw_inline(canvas, area, strip, shows_cursor),
        StripForm::Packed => draw_packed(canvas, area, strip, shows_cursor),
    }
}

/// It starts far enough back to have the cursor near its middle.
fn draw_packed(canvas: &mut Canvas, area: Rect, strip: &Strip, shows_cursor: bool) {
    let shown = |index: usize| {
        let position = strip.order.position(index, strip.length);
        let item = (strip.item)(position);
        let mut line = canvas.line(&item.label, Tone::Prose);
        line.append(&match position == strip.cursor && shows_cursor {
            true => canvas.line(&format!("[{}]", item.value), Tone::Cursor),
            false => canvas.line(&item.value, item.tone),
        });
        (position, line)
    };
    let room = usize::from(area.width).saturating_sub(8);
    let fitting = |indices: &mut dyn Iterator<Item = usize>, room: usize| {
        let mut used = 0;
        indices
            .take_while(|&index| {
                used += shown(index).1.width();
                used <= room
            })
            .count()
    };
    let cursor = strip.order.position(strip.cursor, strip.length);
    let centred = cursor - fitting(&mut (0..cursor).rev(), room / 2);
    let first = centred.min(strip.length - fitting(&mut (0..strip.length).rev(), room));
    let end = first + fitting(&mut (first..strip.length), room);
    let items = Vec::from_iter((first..end).map(shown));

    let mut line = canvas.line(&format!("{} =", strip.captions[1]), Tone::Label);
    line.append(&canvas.line(if first > 0 { " ‹" } else { "" }, Tone::Strong));
    for (position, item) in items {
        canvas.target(
            area,
            0,
            line.width()..line.width() + item.width(),
            Action::MoveTo(position),
        );
        line.append(&item);
    }
    line.append(&canvas.line(if end < strip.length { " ›" } else { "" }, Tone::Strong));
    canvas.put(area, 0, &line);
}

fn draw_inline(canvas: &mut Canvas, area: Rect, strip: &Strip, shows_cursor: bool) {
    const GAP: usize = 3;
    let mut line = Line::default();
    for position in 0..strip.length {
        let item = (strip.item)(position);
        line.pad_to(line.width() + GAP * position.min(1));
        let start = line.width();
        line.append(&canvas.line(&format!("{} = ", item.label), Tone::Faint));
        line.append(&match position == strip.cursor && shows_cursor {
            true => canvas.line(&format!("[{}]", item.value), Tone::Cursor),
            false => canvas.line(&item.value, item.tone),
        });
        canvas.target(area, 0, start..line.width(), Action::MoveTo(position));
    }
    for part in strip.summary.iter().filter(|part| !part.is_empty()) {
        let part = canvas.line(part, Tone::Faint).indented(GAP);
        if line.width() + part.width() <= area.width.into() {
            line.append(&part);
        }
    }
    canvas.put(area, 0, &line);
}

/// As many items as fit round the cursor, with a mark on each side that has more.
fn draw_columns(canvas: &mut Canvas, area: Rect, strip: &Strip, shows_cursor: bool) {
    let width = usize::from(area.width);
    let mut lines = strip
        .captions
        .map(|caption| canvas.line(caption, Tone::Label));
    let summary = strip
        .summary
        .each_ref()
        .map(|part| canvas.line(part, Tone::Prose));
    let widest = |lines: &[Line]| lines.iter().map(Line::width).max().unwrap_or(0);
    let summary_width =
        Some(widest(&summary)).filter(|&needed| 0 < needed && 3 * needed < width + 9);
    let reserved = widest(&lines) + summary_width.map_or(0, |needed| needed + 2) + 4;
    let (items, more_before, more_after) = window(canvas, strip, width.saturating_sub(reserved));

    let mut column = widest(&lines) + 1;
    let mut put = |column: usize, parts: [&Line; HEIGHT]| {
        for (line, part) in lines.iter_mut().zip(parts) {
            line.pad_to(column);
            line.append(part);
        }
    };
    let nothing = Line::default();
    if more_before {
        put(column, [&canvas.line("‹", Tone::Strong), &nothing]);
    }
    for item in &items {
        let right = |line: &Line| line.indented(item.width() - line.width());
        let mut value = right(&item.value);
        let mut start = column + 1;
        if item.position == strip.cursor && shows_cursor {
            value = Line::new(&format!("[{}]", value.text()), Tone::Cursor);
            start = column;
        }
        put(
            start,
            [&right(&item.label).indented(column + 1 - start), &value],
        );
        for row in 0..HEIGHT {
            canvas.target(
                area,
                row,
                column + 1..column + 1 + item.width(),
                Action::MoveTo(item.position),
            );
        }
        column += item.width() + strip.gap;
    }
    if more_after {
        put(column + 1, [&canvas.line("›", Tone::Strong), &nothing]);
    }
    if summary_width.is_some() {
        put(column + if more_after { 4 } else { 2 }, summary.each_ref());
    }
    canvas.put_all(area, &lines);
}

fn window(canvas: &Canvas, strip: &Strip, width: usize) -> (VecDeque<Shown>, bool, bool) {
    let show = |index: usize| {
        let position = strip.order.position(index, strip.length);
        let item = (strip.item)(position);
        let label_tone = if item.tone == Tone::Bad {
            Tone::Bad
        } else {
            Tone::Faint
        };
        Shown {
            label: canvas.line(&item.label, label_tone),
            value: canvas.line(&item.value, item.tone),
            position,
        }
    };
    let cursor = strip.order.position(strip.cursor, strip.length);
    let mut range = cursor..cursor + 1;
    let mut items = VecDeque::from([show(cursor)]);
    let mut used = items[0].width() + strip.gap;
    while range.len() < strip.length {
        let goes_left = range.start > 0
            && (range.end == strip.length || cursor - range.start < range.end - 1 - cursor);
        let item = show(if goes_left {
            range.start - 1
        } else {
            range.end
        });
        used += item.width() + strip.gap;
        if used > width {
            break;
        } else if goes_left {
            range.start -= 1;
            items.push_front(item);
        } else {
            range.end += 1;
            items.push_back(item);
        }
    }
    (items, range.start > 0, range.end < strip.length)
}
