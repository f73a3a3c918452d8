//! The screen: one file for each region. Nothing here changes the model.

mod arrangement;
mod breadcrumb;
mod frame;
mod givens;
mod header;
mod hints;
mod lit_table;
mod margin;
mod needs;
mod pane;
mod picture;
mod question;
mod rows;
mod shelves;
mod sides;
mod strip;
mod survey;
mod why;
mod window;

use std::rc::Rc;

pub(super) use givens::Board;
pub(super) use question::{MEASURE, heading};
use ratatui::layout::Rect;
pub(super) use why::Room as WhyRoom;

use self::arrangement::Arrangement;
use self::needs::Screen;
use super::canvas::{Canvas, take_bottom, take_right, take_top};
use super::focus::Overlay;
use crate::notation::{Style, Tone};
use crate::workbench::{Direction, Stepper, Workbench};

const SMALLEST: (u16, u16) = (44, 18);
/// The tabs, the conventions and the question share these lines, so that the pane stays put.
const HEADER: u16 = 3;
/// From this size on, other panes show beside the focused one.
const LARGE: (u16, u16) = (120, 36);

/// How the user is looking at the model.
#[derive(Default)]
pub(super) struct View {
    pub is_zoomed: bool,
    /// The page of rows that are too long to be seen whole.
    page: usize,
    /// Arranging a stage takes a look at many of its rows, so the last arrangement is kept.
    kept: Option<(Stepper, Occasion, Rc<Arrangement>)>,
}

/// What an arrangement was made for, besides its Working.
#[derive(PartialEq)]
struct Occasion {
    stage: usize,
    screen: Screen,
    style: Style,
    is_complete: bool,
    companions: usize,
}

impl View {
    pub fn turn_page(&mut self, direction: Direction) {
        self.page = direction.apply(self.page, 1);
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas,
        mut area: Rect,
        workbench: &Workbench,
        overlay: Option<&mut (dyn Overlay + 'static)>,
    ) {
        if area.width < SMALLEST.0 || area.height < SMALLEST.1 {
            let message = format!(
                "The window is too small: it needs {}×{}. q quits.",
                SMALLEST.0, SMALLEST.1
            );
            let message = canvas.line(&message, Tone::Prose);
            return canvas.put_all(area, &message.wrap(area.width.max(1).into(), 0));
        }
        let is_large = area.width >= LARGE.0 && area.height >= LARGE.1;
        let top = area.y;
        header::draw(canvas, &mut area, workbench);
        let footer = take_bottom(&mut area, 1);
        let is_in_why_box = overlay
            .as_ref()
            .is_some_and(|overlay| overlay.is_in_why_box());
        let screen = Screen {
            area,
            is_large,
            question_lines: HEADER.saturating_sub(area.y - top).max(1).into(),
            is_zoomed: self.is_zoomed,
            is_practice: is_in_why_box || workbench.is_asking(),
        };
        let arrangement = self.arrangement(workbench, screen);
        let why_height = why::Room::of(area).height(workbench, arrangement.why_lines);
        let why_area = take_bottom(&mut area, why_height);
        why::draw(canvas, why_area, workbench);
        self.draw_panes(canvas, area, workbench, &arrangement);

        let hints = match overlay {
            Some(overlay) => {
                let own = if is_in_why_box { why_area } else { screen.area };
                overlay.draw(canvas, own, workbench);
                overlay.hints()
            }
            None => hints::for_footer(workbench),
        };
        let hints = hints::line(canvas, &hints, usize::from(footer.width) - 1);
        canvas.put(footer, 0, &hints.indented(1));
    }

    fn arrangement(&mut self, workbench: &Workbench, screen: Screen) -> Rc<Arrangement> {
        let Some(stepper) = workbench.focused().filter(|stepper| stepper.revealed() > 0) else {
            return Rc::new(Arrangement::without_rows(workbench, screen));
        };
        let occasion = Occasion {
            stage: stepper.current_stage(),
            screen,
            style: workbench.style(),
            is_complete: stepper.is_complete(),
            companions: if screen.is_large {
                workbench.companions().len()
            } else {
                0
            },
        };
        match &self.kept {
            Some((old, own, kept)) if old.has_working_of(stepper) && *own == occasion => {
                kept.clone()
            }
            _ => {
                let made = Rc::new(Arrangement::of(workbench, stepper, screen));
                self.kept = Some((stepper.clone(), occasion, made.clone()));
                made
            }
        }
    }

    fn draw_panes(
        &mut self,
        canvas: &mut Canvas,
        mut area: Rect,
        workbench: &Workbench,
        arrangement: &Arrangement,
    ) {
        question::draw_above(canvas, take_top(&mut area, arrangement.question), workbench);

        let current = workbench.focused().and_then(Stepper::current_row);
        let sight = current.map(|(stage, row)| workbench.in_sight(stage, Some(row)));
        let mut sight = sight.unwrap_or_default();
        sight.known = arrangement::on_show(workbench, sight.known);
        let printer = workbench.printer(workbench.focus());
        let board = Board {
            shows_marks: !workbench.is_asking(),
            pointed_at: &arrangement.pointed_at,
            ..Board::new(&printer, area.width.into())
        };
        let margin = take_right(&mut area, arrangement.margin.width);
        arrangement
            .margin
            .draw(canvas, margin, workbench, board, &sight.known);
        let focused = pane::Focused {
            workbench,
            arrangement,
            board,
            sight: &sight,
            page: self.page,
        };
        self.page = self.page.min(focused.draw(canvas, area));
    }
}
