//! The rows of a stage under their fixed heading, scrolled so that the current one is in view.

use std::collections::VecDeque;

use ratatui::layout::Rect;

use crate::export::{Grid, Room};
use crate::notation::{Line, Tone};
use crate::tui::canvas::{Canvas, take_top};
use crate::workbench::{Action, Pane, Sheet, Workbench};
use crate::working::{Stage, Value, text};

/// The room for the mark of the current row.
pub(super) const GUTTER: usize = 2;

pub(super) fn draw(
    canvas: &mut Canvas,
    mut area: Rect,
    workbench: &Workbench,
    pane: Pane,
    sheet: &Sheet,
    index: usize,
) {
    let stage = &sheet.working().stages()[index];
    let printer = workbench.printer(pane);
    let room = Room {
        width: usize::from(area.width).saturating_sub(GUTTER).max(1),
        row_height: Some(usize::from(area.height).saturating_sub(1).max(1)),
        has_minor_columns: pane == workbench.focus() && stage.side.is_none(),
    };
    let layout = Grid::new(stage, &printer, room);
    let heading: Vec<Line> = layout
        .heading()
        .iter()
        .map(|line| line.indented(GUTTER))
        .collect();
    canvas.put_all(take_top(&mut area, heading.len()), &heading);

    // One mark stands for the rows to come, however many they are.
    let to_come = canvas.line("·", Tone::Faint).indented(GUTTER);
    let start = sheet.working().start_of(index);
    let revealed = stage
        .table
        .rows()
        .min(sheet.revealed().saturating_sub(start));
    let Some(newest) = revealed.checked_sub(1) else {
        return canvas.put(area, 0, &to_come);
    };
    let selected = sheet
        .current()
        .and_then(|row| row.checked_sub(start))
        .filter(|&row| row < revealed);
    let current = selected.unwrap_or(newest);
    let height = usize::from(area.height);
    let lines_of = |row: usize| {
        if row == revealed {
            return vec![(to_come.clone(), None)];
        }
        let mut cells = cells(workbench, pane, stage, row);
        if sheet.is_asking && Some(row) == selected {
            cells = workbench.masked(stage, row, cells);
        }
        let lines = layout.row(
            &cells,
            if row == current {
                height
            } else {
                (height / 3).max(3)
            },
        );
        let is_marked = Some(row) == selected && pane == workbench.focus();
        let in_gutter = |(index, line): (usize, &Line)| {
            let mut marked = canvas.line(
                if is_marked && index == 0 {
                    "▶ "
                } else {
                    "  "
                },
                Tone::Strong,
            );
            marked.append(&if is_marked {
                line.retoned(Tone::Math, Tone::Strong)
            } else {
                line.clone()
            });
            (marked, Some(start + row))
        };
        lines.iter().enumerate().map(in_gutter).collect()
    };

    let end = stage.table.rows().min(revealed + 1);
    let mut lines = VecDeque::from(lines_of(current));
    let mut shown = current..current + 1;
    let mut is_cut = (false, false);
    // One row after the current one, then those before it, then any others after it.
    for (is_before, limit) in [(false, end.min(current + 2)), (true, 0), (false, end)] {
        while lines.len() < height
            && if is_before {
                shown.start > limit
            } else {
                shown.end < limit
            }
        {
            let room = height - lines.len();
            if is_before {
                shown.start -= 1;
                let row = lines_of(shown.start);
                is_cut.0 = row.len() > room;
                row.into_iter()
                    .rev()
                    .take(room)
                    .for_each(|line| lines.push_front(line));
            } else {
                let row = lines_of(shown.end);
                shown.end += 1;
                is_cut.1 = row.len() > room;
                lines.extend(row.into_iter().take(room));
            }
        }
    }
    let more_below = shown.end < revealed || is_cut.1 || lines.len() > height;
    for (place, (line, row)) in lines.iter().enumerate().take(height) {
        canvas.put(area, place, line);
        if let Some(row) = row {
            canvas.target(area, place, 0..area.width.into(), Action::SelectRow(*row));
        }
    }
    canvas.edges(area, shown.start > 0 || is_cut.0, more_below);
}

/// Without what the Working being stepped, in another pane, has yet to find.
fn cells(workbench: &Workbench, pane: Pane, stage: &Stage, row: usize) -> Vec<Value> {
    let mut cells = stage.table.cells(row);
    if workbench.is_held_back(pane, stage, row) {
        for (cell, _) in cells
            .iter_mut()
            .zip(&stage.columns)
            .filter(|(_, column)| column.revealing)
        {
            *cell = text!("·").toned(Tone::Faint).into();
        }
    }
    cells
}
