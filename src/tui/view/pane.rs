//! One pane: its stages along its border, its strip, and then its question or its rows.
//!
//! All four are drawn by this code. What differs between them is in the model.

use ratatui::layout::Rect;

use super::arrangement::Arrangement;
use super::frame::draw_frame;
use super::givens::Board;
use super::picture::picture;
use super::rows::{OutOfView, Rows, sentences};
use super::{hints, question, sides};
use crate::notation::Tone;
use crate::tui::canvas::{Canvas, take_top, wrap_all};
use crate::tui::keys;
use crate::workbench::{InSight, Pane, Stepper, Workbench};
use crate::working::{Phase, Space, Stage};

/// The pane that the keys act on.
pub(super) struct Focused<'a> {
    pub workbench: &'a Workbench,
    pub arrangement: &'a Arrangement,
    pub board: Board<'a>,
    pub sight: &'a InSight,
    /// The page of rows that are too long to be seen whole.
    pub page: usize,
}

impl Focused<'_> {
    /// Returns the last page that its rows have.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect) -> usize {
        let (workbench, pane) = (self.workbench, self.workbench.focus());
        let inside = draw_frame(canvas, area, workbench, pane);
        let Some(stepper) = workbench.focused() else {
            let message = canvas.line(vacancy(pane), Tone::Prose);
            canvas.put_all(inside, &wrap_all(&[message], inside.width.into(), 0));
            return 0;
        };
        let (is_whole, later_pages) = match stepper.current_row() {
            Some((stage, _)) => self.draw_stage(canvas, inside, stepper, stage),
            None => (question::draw_page(canvas, inside, workbench), 0),
        };

        let mut offers = Vec::new();
        if later_pages > 0 && !workbench.is_asking() {
            offers.push((keys::SIDEWAYS.label, "scroll sideways"));
        }
        if !workbench.is_asking() {
            offers.extend(hints::for_pane(workbench));
        }
        if !is_whole {
            offers.push(hints::for_all_givens(workbench));
        }
        canvas.caption(area, &hints::line(canvas, &offers, inside.width.into()));
        later_pages
    }

    /// Returns whether all that the stage and its current row use is in view, and its last page.
    fn draw_stage(
        &self,
        canvas: &mut Canvas,
        mut area: Rect,
        stepper: &Stepper,
        stage: &Stage,
    ) -> (bool, usize) {
        let (workbench, arrangement) = (self.workbench, self.arrangement);
        let (width, printer) = (usize::from(area.width), self.board.printer);
        let mut is_whole = true;
        if !arrangement.margin.has_givens {
            is_whole = self.draw_givens(canvas, take_top(&mut area, arrangement.givens));
        }
        let sentences = sentences(stage, printer, width, arrangement.sentences);
        canvas.put_all(take_top(&mut area, arrangement.sentences), &sentences);
        is_whole &= sentences.len() <= arrangement.sentences;

        let index = stepper.current_stage();
        if stage.side.is_none() {
            let space = Space {
                width,
                height: arrangement.picture_room,
            };
            let picture = picture(stepper, index, printer, space);
            canvas.put_all(take_top(&mut area, arrangement.picture), &picture);
        }
        take_top(&mut area, arrangement.has_gap.into());
        if stage.phase == Phase::Answer && stepper.is_complete() {
            question::draw_closing(canvas, &mut area, workbench, arrangement.rows);
        }
        let rows = Rows {
            used: self.sight.cells.clone(),
            page: self.page,
            ..Rows::new(workbench, workbench.focus(), stepper, index)
        };
        let OutOfView {
            later_pages,
            has_used_row,
        } = match stage.side {
            Some(_) => sides::draw(canvas, area, &rows),
            None => rows.draw(canvas, area),
        };
        (is_whole && !has_used_row, later_pages)
    }

    /// Says whether they are all there in full.
    fn draw_givens(&self, canvas: &mut Canvas, area: Rect) -> bool {
        let board = Board {
            width: area.width.into(),
            ..self.board
        };
        let mut known = &self.sight.known[..];
        if !self.arrangement.has_reminders {
            known = &known[..known.partition_point(|known| known.is_needed)];
        }
        let fitted = board.fitted(known, area.height.into());
        canvas.put_all(area, &fitted.lines);
        canvas.edges(area, false, !fitted.is_whole);
        fitted.is_whole
    }
}

/// What would fill a pane that has no problem.
fn vacancy(pane: Pane) -> &'static str {
    match pane {
        Pane::Cosets => {
            "This pane shows the cyclotomic cosets of a cyclic code, and this problem has no such \
             code. Press e to give it a length, or a polynomial to factor."
        }
        Pane::Decoder => {
            "This pane decodes a received word, and this problem has no code that a decoder can \
             take. Press e to give it a code and a word."
        }
        Pane::Field | Pane::Designer => {
            "This pane works out the properties of a code, and this problem has none. Press e to \
             give it one."
        }
    }
}
