//! Drawing lines and boxes, clipped to the screen.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::Style;
use ratatui::symbols::border;
use ratatui::widgets::{Block, Clear, Widget};

use super::theme::Theme;
use crate::notation::{Line, Tone, to_ascii};
use crate::workbench::Action;

const ASCII_BORDER: border::Set = border::Set {
    top_left: "+",
    top_right: "+",
    bottom_left: "+",
    bottom_right: "+",
    vertical_left: "|",
    vertical_right: "|",
    horizontal_top: "-",
    horizontal_bottom: "-",
};

pub(super) struct Canvas<'a> {
    buffer: &'a mut Buffer,
    theme: Theme,
    ascii: bool,
    /// Where the terminal's own cursor stands, while text is being typed.
    pub caret: Option<Position>,
    /// What a click on each area does. Of those that overlap, all act, in the order drawn.
    pub targets: Vec<(Rect, Action)>,
}

impl<'a> Canvas<'a> {
    pub fn new(buffer: &'a mut Buffer, theme: Theme, ascii: bool) -> Self {
        Self {
            buffer,
            theme,
            ascii,
            caret: None,
            targets: Vec::new(),
        }
    }

    /// Text of the screen's own, spelled in ASCII if that is asked for.
    pub fn line(&self, text: &str, tone: Tone) -> Line {
        if self.ascii {
            Line::new(&to_ascii(text), tone)
        } else {
            Line::new(text, tone)
        }
    }

    pub fn respelled(&self, line: &Line) -> Line {
        let mut respelled = Line::default();
        for span in line.spans() {
            respelled.append(&self.line(&span.text, span.tone));
        }
        respelled
    }

    /// The same for a mark that must stay one cell wide.
    pub fn mark(&self, mark: &str, in_ascii: &str, tone: Tone) -> Line {
        Line::new(if self.ascii { in_ascii } else { mark }, tone)
    }

    /// A line that is too long ends in a mark that says so.
    pub fn put(&mut self, area: Rect, row: usize, line: &Line) {
        let area = area.intersection(self.buffer.area);
        if row >= area.height.into() || area.is_empty() {
            return;
        }
        let (mut x, y) = (area.x, area.y + row as u16);
        for span in line.spans() {
            let room = area.right().saturating_sub(x).into();
            // A style is laid over the cell's own, so it starts from a reset.
            let style = Style::reset().patch(self.theme.style(span.tone));
            (x, _) = self.buffer.set_stringn(x, y, &span.text, room, style);
        }
        if line.width() > area.width.into() {
            self.put_right(area, row, &self.mark("›", ">", Tone::Strong));
        }
    }

    /// Makes a click on some columns of one row of an area do something.
    pub fn target(
        &mut self,
        area: Rect,
        row: usize,
        columns: std::ops::Range<usize>,
        action: Action,
    ) {
        let clamp = |offset: usize| offset.min(area.width.max(area.height).into()) as u16;
        let part = Rect::new(
            area.x + clamp(columns.start),
            area.y + clamp(row),
            clamp(columns.len()),
            1,
        );
        self.targets.push((part.intersection(area), action));
    }

    pub fn put_right(&mut self, area: Rect, row: usize, line: &Line) {
        let width = line.width().min(area.width.into()) as u16;
        self.put(
            Rect {
                x: area.right() - width,
                width,
                ..area
            },
            row,
            line,
        );
    }

    pub fn put_all(&mut self, area: Rect, lines: &[Line]) {
        for (row, line) in lines.iter().enumerate() {
            self.put(area, row, line);
        }
    }

    /// Clears the area, draws a box with a title, and returns the room inside its padding.
    pub fn boxed(&mut self, area: Rect, title: &Line, tone: Tone) -> Rect {
        let area = area.intersection(self.buffer.area);
        let border = if self.ascii {
            ASCII_BORDER
        } else {
            border::ROUNDED
        };
        Clear.render(area, self.buffer);
        Block::bordered()
            .border_set(border)
            .border_style(self.theme.style(tone))
            .render(area, self.buffer);
        self.on_border(area, 0, title, Self::put);
        area.inner(Margin::new(2, 1))
    }

    /// Writes on a box's lower border.
    pub fn caption(&mut self, area: Rect, caption: &Line) {
        self.on_border(
            area,
            usize::from(area.height).saturating_sub(1),
            caption,
            Self::put_right,
        );
    }

    fn on_border(
        &mut self,
        area: Rect,
        row: usize,
        text: &Line,
        put: fn(&mut Self, Rect, usize, &Line),
    ) {
        if text.width() == 0 {
            return;
        }
        let mut padded = text.indented(1);
        padded.push(" ", Tone::Prose);
        put(self, area.inner(Margin::new(1, 0)), row, &padded);
    }

    /// Marks on a box's right border that there is more above or below the lines in `inside`.
    pub fn edges(&mut self, inside: Rect, above: bool, below: bool) {
        let border = Rect {
            x: inside.right() + 1,
            width: 1,
            ..inside
        };
        if above {
            self.put(border, 0, &self.line("▲", Tone::Strong));
        }
        if below {
            self.put(
                border,
                usize::from(inside.height).saturating_sub(1),
                &self.line("▼", Tone::Strong),
            );
        }
    }
}

/// The first `rows` rows of an area, which keeps the rest.
pub(super) fn take_top(area: &mut Rect, rows: usize) -> Rect {
    let height = rows.min(area.height.into()) as u16;
    let top = Rect { height, ..*area };
    area.y += height;
    area.height -= height;
    top
}

pub(super) fn take_bottom(area: &mut Rect, rows: usize) -> Rect {
    let height = rows.min(area.height.into()) as u16;
    area.height -= height;
    Rect {
        y: area.bottom(),
        height,
        ..*area
    }
}

pub(super) fn take_right(area: &mut Rect, columns: usize) -> Rect {
    let width = columns.min(area.width.into()) as u16;
    area.width -= width;
    Rect {
        x: area.right(),
        width,
        ..*area
    }
}

pub(super) fn wrap_all(lines: &[Line], width: usize, hang: usize) -> Vec<Line> {
    lines
        .iter()
        .flat_map(|line| line.wrap(width.max(1), hang))
        .collect()
}
