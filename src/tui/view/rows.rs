//! The rows of a stage under their fixed heading, with the current one and those that it uses.

use std::collections::BTreeMap;

use ratatui::layout::Rect;

use super::window::Wanted;
use crate::export::{Grid, Room, is_marked};
use crate::notation::{Line, Printer, Tone};
use crate::tui::canvas::{Canvas, take_top, wrap_all};
use crate::workbench::{Action, Pane, Stepper, Workbench};
use crate::working::{Part, Stage, Value, text};

/// The room for the mark of the current row.
const GUTTER: usize = 2;

/// The rows of one stage of a pane's Working.
pub(super) struct Rows<'a> {
    pub workbench: &'a Workbench,
    pub pane: Pane,
    pub stepper: &'a Stepper,
    pub stage: usize,
    /// The cells of earlier rows that the current one uses.
    pub used: BTreeMap<usize, Vec<(&'static str, Part)>>,
    /// The page of rows that are too long to be seen whole.
    pub page: usize,
}

/// What could not be shown.
#[derive(Clone, Copy, Default)]
pub(super) struct OutOfView {
    pub later_pages: usize,
    pub has_used_row: bool,
}

/// What a table has of an area, for its heading and its rows.
pub(super) fn room(width: usize, height: usize) -> Room {
    Room {
        width: width.saturating_sub(GUTTER).max(1),
        row_height: Some(height.saturating_sub(1).max(1)),
        has_minor_columns: true,
    }
}

impl<'a> Rows<'a> {
    pub fn new(workbench: &'a Workbench, pane: Pane, stepper: &'a Stepper, stage: usize) -> Self {
        Self {
            workbench,
            pane,
            stepper,
            stage,
            used: BTreeMap::new(),
            page: 0,
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, mut area: Rect) -> OutOfView {
        let stage = &self.stepper.working().stages()[self.stage];
        let printer = self.workbench.printer(self.pane);
        let is_focused = self.pane == self.workbench.focus();
        let mut room = room(area.width.into(), area.height.into());
        room.has_minor_columns = is_focused && stage.side.is_none();
        let grid = Grid::new(stage, &printer, room).at_page(self.page);
        let heading = Vec::from_iter(grid.heading().iter().map(|line| line.indented(GUTTER)));
        canvas.put_all(take_top(&mut area, heading.len()), &heading);

        // One mark stands for the rows to come, however many they are.
        let to_come = canvas.line("·", Tone::Faint).indented(GUTTER);
        let start = self.stepper.working().start_of(self.stage);
        let revealed = stage
            .table
            .rows()
            .min(self.stepper.revealed().saturating_sub(start));
        let Some(newest) = revealed.checked_sub(1) else {
            canvas.put(area, 0, &to_come);
            return OutOfView::default();
        };
        let selected = self
            .stepper
            .current()
            .and_then(|row| row.checked_sub(start));
        let selected = selected.filter(|&row| row < revealed);
        let current = selected.unwrap_or(newest);
        let height = usize::from(area.height);
        let lines_of = |row: usize| {
            if row == revealed {
                return vec![(to_come.clone(), None)];
            }
            let cells = self.cells(stage, row, Some(row) == selected);
            let tallest = if row == current {
                height
            } else {
                (height / 3).max(3)
            };
            let used = self.used.get(&row).filter(|_| !self.stepper.is_asking);
            let lines = grid.marked_row(&cells, used.map_or(&[], Vec::as_slice), tallest);
            let mut lines = match Some(row) == selected && is_focused {
                true => as_current(canvas, &lines),
                false => as_earlier(canvas, &lines, used.is_some()),
            };
            // Matrices stand apart, if there is room to see two of them so.
            let is_matrix = lines.len() > 1 && cells.iter().any(Value::is_rigid);
            if is_matrix && row < newest && height > 2 * lines.len() {
                lines.push(Line::default());
            }
            lines
                .into_iter()
                .map(|line| (line, Some(start + row)))
                .collect()
        };

        let wanted = Wanted {
            current,
            used: &Vec::from_iter(self.used.keys().copied()),
            end: stage.table.rows().min(revealed + 1),
            height,
            lines_of: &lines_of,
            gap: (canvas.line("⋮", Tone::Faint).indented(GUTTER), None),
        };
        let window = wanted.window();
        for (place, (line, row)) in window.lines.iter().enumerate().take(height) {
            canvas.put(area, place, line);
            if let Some(row) = row {
                canvas.target(area, place, 0..area.width.into(), Action::SelectRow(*row));
            }
        }
        let has_more_below = window.rows.end < revealed || window.is_cut_below;
        canvas.edges(area, window.has_more_above, has_more_below);
        OutOfView {
            later_pages: grid.later_pages(),
            has_used_row: !window.holds_used_rows,
        }
    }

    /// Without what practice is asking for, or what the Working being stepped has yet to find.
    fn cells(&self, stage: &Stage, row: usize, is_selected: bool) -> Vec<Value> {
        let mut cells = stage.table.cells(row);
        if self.workbench.is_held_back(self.pane, stage, row) {
            let columns = cells.iter_mut().zip(&stage.columns);
            for (cell, _) in columns.filter(|(_, column)| column.revealing) {
                *cell = text!("·").toned(Tone::Faint).into();
            }
        }
        if self.stepper.is_asking && is_selected {
            cells = self.workbench.practice.masked(stage, row, cells);
        }
        cells
    }
}

fn as_current(canvas: &Canvas, lines: &[Line]) -> Vec<Line> {
    let mark = |(index, line): (usize, &Line)| {
        let mut marked = canvas.line(if index == 0 { "▶ " } else { "  " }, Tone::Strong);
        marked.append(&line.retoned(Tone::Math, Tone::Strong));
        marked
    };
    lines.iter().enumerate().map(mark).collect()
}

/// A row that is used has a mark at its first line, or at the lines of its matrix that are used.
fn as_earlier(canvas: &Canvas, lines: &[Line], is_used: bool) -> Vec<Line> {
    let count = lines.iter().filter(|line| is_marked(line)).count();
    let is_in_part = 0 < count && count < lines.len();
    let mark = |(index, line): (usize, &Line)| {
        let has_mark = is_used
            && if is_in_part {
                is_marked(line)
            } else {
                index == 0
            };
        let mut marked = canvas.line(if has_mark { "• " } else { "  " }, Tone::Strong);
        marked.append(line);
        marked
    };
    lines.iter().enumerate().map(mark).collect()
}

/// The sentences above a stage's table, with as many terms as fit in `height` lines.
pub(super) fn sentences(
    stage: &Stage,
    printer: &Printer,
    width: usize,
    height: usize,
) -> Vec<Line> {
    let mut lines = Vec::new();
    for terms in [64, 32, 24, 16, 12, 10, 8, 6, 4, 2] {
        let printed = stage.givens.iter().map(|given| given.print(printer, terms));
        lines = wrap_all(&printed.collect::<Vec<_>>(), width, 0);
        if lines.len() <= height.max(stage.givens.len()) {
            break;
        }
    }
    lines
}
