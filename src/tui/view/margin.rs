//! The column beside the focused pane, which holds only what helps with this stage: what is given
//! and found, the field's table, and on a large screen the other panes.

use ratatui::layout::Rect;

use super::givens::Board;
use super::needs::{Needs, Screen};
use super::{frame, hints, lit_table};
use crate::notation::Tone;
use crate::tui::canvas::{Canvas, take_top};
use crate::workbench::{Known, Pane, Workbench};

const TITLE: &str = "Given and found";
const BORDERS: usize = 2;
/// Another pane is not worth showing in fewer lines.
const LEAST_PANE: usize = 7;

#[derive(Clone, Copy, Default)]
pub(super) struct Margin {
    pub width: usize,
    pub has_givens: bool,
    has_field: bool,
    has_panes: bool,
}

impl Margin {
    pub fn beside_question(workbench: &Workbench, screen: Screen) -> Self {
        let has_panes = screen.is_large && !screen.is_zoomed && !workbench.companions().is_empty();
        Self {
            width: if has_panes { wide(screen) } else { 0 },
            has_panes,
            ..Self::default()
        }
    }

    pub fn beside_rows(workbench: &Workbench, needs: &Needs, screen: Screen) -> Self {
        if screen.is_zoomed {
            return Self::default();
        }
        let whole = usize::from(screen.area.width);
        let has_picture = needs.picture_height(whole) > 0;
        let leaves_room = |margin: &Self| {
            (screen.is_large || !has_picture)
                && needs.is_comfortable_in(whole.saturating_sub(margin.width))
        };
        let has_field = needs.survey.uses_field && workbench.focus() != Pane::Field;
        let has_panes = !workbench.companions().is_empty();
        if screen.is_large && (has_field || has_panes) {
            let width = wide(screen);
            let (needed, _) = needs.panel(whole);
            let is_unwrapped = needed + frame::FRAME <= width;
            let margin = Self {
                width,
                has_givens: !needs.known.is_empty() && is_unwrapped,
                has_field,
                has_panes,
            };
            if leaves_room(&margin) {
                return margin;
            }
        }
        let margin = match has_field {
            true => Self::of_field(workbench, screen, leaves_room),
            false => Self::of_givens(needs, screen).filter(leaves_room),
        };
        margin.unwrap_or_default()
    }

    /// In practice nothing is lit, so the student needs all of the table, and cannot do without it.
    fn of_field(
        workbench: &Workbench,
        screen: Screen,
        leaves_room: impl Fn(&Self) -> bool,
    ) -> Option<Self> {
        /// The lines that the practice box and the borders take.
        const BELOW: usize = 8;
        let [narrow, double] = [1, 2].map(|columns| Self {
            width: lit_table::width(workbench, columns),
            has_field: true,
            ..Self::default()
        });
        if !screen.is_practice {
            return Some(narrow).filter(leaves_room);
        }
        let is_long = workbench.field().units() + BELOW > screen.area.height.into();
        let needed = Some(narrow).filter(|narrow| 3 * narrow.width <= screen.area.width.into());
        Some(double)
            .filter(|_| is_long)
            .filter(leaves_room)
            .or(needed)
    }

    /// Values that take only a line or two stand above the table instead.
    fn of_givens(needs: &Needs, screen: Screen) -> Option<Self> {
        let whole = usize::from(screen.area.width);
        let in_a_row = Board::new(needs.printer, whole.saturating_sub(frame::FRAME));
        let (width, _) = needs.panel(whole);
        let width = width.max(TITLE.len()) + frame::FRAME;
        (in_a_row.lines(needs.known).len() > 2 && width <= whole / 2).then_some(Self {
            width,
            has_givens: true,
            ..Self::default()
        })
    }

    pub fn draw(
        self,
        canvas: &mut Canvas,
        mut area: Rect,
        workbench: &Workbench,
        board: Board,
        known: &[Known],
    ) {
        let mut panes = if self.has_panes {
            workbench.companions()
        } else {
            Vec::new()
        };
        let board = Board {
            width: self.width.saturating_sub(frame::FRAME),
            is_list: true,
            ..board
        };
        let whole = usize::from(area.height);
        let mut field = if self.has_field {
            lit_table::height(workbench, area.width)
        } else {
            0
        };
        let mut givens = if self.has_givens {
            board.lines(known).len() + BORDERS
        } else {
            0
        };
        givens = givens.min(whole - field.min(whole / 3));
        field = field
            .min(whole - givens)
            .min(whole / (1 + panes.len().min(1)));
        let left = whole - givens - field;
        // The panes nearest to the focused one are the last to go.
        panes.drain(..panes.len().saturating_sub(left / LEAST_PANE));
        match (panes.is_empty(), self.has_field) {
            (true, true) => field += left,
            (true, false) => givens += left,
            (false, _) => {}
        }

        if self.has_givens {
            draw_givens(canvas, take_top(&mut area, givens), workbench, board, known);
        }
        if self.has_field {
            let title = canvas.line(&format!("GF({})", workbench.field().order()), Tone::Prose);
            lit_table::draw(canvas, take_top(&mut area, field), workbench, &title);
        }
        for (index, &other) in panes.iter().enumerate() {
            let share = usize::from(area.height) / (panes.len() - index);
            frame::draw_companion(canvas, take_top(&mut area, share), workbench, other);
        }
    }
}

fn wide(screen: Screen) -> usize {
    usize::from(screen.area.width) * 2 / 5
}

fn draw_givens(
    canvas: &mut Canvas,
    area: Rect,
    workbench: &Workbench,
    board: Board,
    known: &[Known],
) {
    let inside = canvas.boxed(area, &canvas.line(TITLE, Tone::Prose), Tone::Faint);
    let fitted = board.fitted(known, inside.height.into());
    canvas.put_all(inside, &fitted.lines);
    if !fitted.is_whole {
        canvas.edges(inside, false, true);
        let hint = [hints::for_all_givens(workbench)];
        canvas.caption(area, &hints::line(canvas, &hint, inside.width.into()));
    }
}
