//! A pane's border and strip, and the panes that stand beside the focused one.

use ratatui::layout::Rect;

use super::rows::Rows;
use super::{breadcrumb, strip};
use crate::notation::Tone;
use crate::tui::canvas::Canvas;
use crate::workbench::{Action, Pane, Workbench};

/// The borders and their padding.
pub(super) const FRAME: usize = 4;

/// A pane at the side of a large screen, which shows only its strip and its rows.
pub(super) fn draw_companion(canvas: &mut Canvas, area: Rect, workbench: &Workbench, pane: Pane) {
    let inside = draw_frame(canvas, area, workbench, pane);
    if let Some(stepper) = workbench
        .stepper(pane)
        .filter(|stepper| stepper.revealed() > 0)
    {
        Rows::new(workbench, pane, stepper, stepper.current_stage()).draw(canvas, inside);
    }
}

/// Draws the border and the strip, and returns the room that is left.
pub(super) fn draw_frame(
    canvas: &mut Canvas,
    area: Rect,
    workbench: &Workbench,
    pane: Pane,
) -> Rect {
    let is_focused = pane == workbench.focus();
    canvas.targets.push((area, Action::Focus(pane)));
    let mut title = canvas.line(if is_focused { "" } else { pane.title() }, Tone::Prose);
    if let Some(stepper) = workbench.stepper(pane) {
        let gap = if is_focused { 0 } else { 2 };
        let room = usize::from(area.width).saturating_sub(FRAME + title.width() + gap);
        title.append(&breadcrumb::line(canvas, stepper, room).indented(gap));
    }
    let tone = if is_focused { Tone::Label } else { Tone::Faint };
    let mut inside = canvas.boxed(area, &title, tone);
    if let Some(strip) = workbench.strip(pane) {
        strip::draw(canvas, &mut inside, &strip, is_focused);
    }
    inside
}
