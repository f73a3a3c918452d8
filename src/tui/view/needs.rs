//! The room that a screen has, and the room that a stage needs.

use ratatui::layout::Rect;

use super::givens::Board;
use super::shelves::widest;
use super::survey::Survey;
use super::{frame, picture, rows};
use crate::export::Grid;
use crate::notation::Printer;
use crate::workbench::Known;
use crate::working::{Phase, Stage};

/// What an arrangement depends on, besides its stage.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Screen {
    /// It lies between the header and the footer.
    pub area: Rect,
    pub is_large: bool,
    /// The most lines of it that the question takes above the pane.
    pub question_lines: usize,
    pub is_zoomed: bool,
    pub is_practice: bool,
}

/// A stage, with what is known of it before the width is shared out.
pub(super) struct Needs<'a> {
    pub stage: &'a Stage,
    pub printer: &'a Printer,
    pub survey: &'a Survey,
    pub known: &'a [Known],
    /// The lines inside the pane, below its strip.
    pub height: usize,
}

impl Needs<'_> {
    pub fn picture_height(&self, width: usize) -> usize {
        let space = picture::picture_space(width, self.height);

        let picture = self.stage.table.picture(None, self.printer, space);
        picture.lines(self.printer).len()
    }

    /// Whether the rows stay short, with nothing left out, in a pane of this width.
    pub fn is_comfortable_in(&self, width: usize) -> bool {
        const NARROWEST: usize = 44;
        const SHORT: usize = 3;
        let inside = width.saturating_sub(frame::FRAME);
        let room = rows::room(inside, self.height);
        let grid = |width| Grid::new(self.stage, self.printer, rows::room(width, self.height));
        // An answer is read as a whole, so it must not be wrapped out of sight.
        let is_in_view = || {
            let unwrapped = grid(4 * inside).height();
            self.stage.phase != Phase::Answer
                || grid(inside).height() <= unwrapped.max(self.height.saturating_sub(SHORT))
        };
        width >= NARROWEST
            && is_in_view()
            && self.stage.side.is_none()
            && Grid::is_whole(self.stage, self.printer, room)
            && grid(inside).tallest_row() <= SHORT.max(grid(4 * inside).tallest_row())
    }

    /// The width and the height of the givens in a panel of their own, with no line wrapped.
    pub fn panel(&self, widest_allowed: usize) -> (usize, usize) {
        let board = Board {
            is_list: true,
            pointed_at: &self.survey.pointed_at,
            ..Board::new(self.printer, widest_allowed)
        };
        let lines = board.lines(self.known);
        (widest(&lines), lines.len())
    }
}
