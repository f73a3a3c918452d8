//! Two Workings side by side, each at the latest stage that it has reached.

use ratatui::layout::Rect;

use super::picture;
use super::rows::{OutOfView, Rows};
use crate::notation::Tone;
use crate::tui::canvas::{Canvas, take_right, take_top};
/// `own` are the rows of the side that is being stepped.
pub(super) fn draw(canvas: &mut Canvas, mut left: Rect, own: &Rows) -> OutOfView {
    let Rows {
        workbench,
        pane,
        stepper,
        ..
    } = *own;
    let mut out_of_view = OutOfView::default();
    let half = usize::from(left.width).saturating_sub(3) / 2;
    let right = take_right(&mut left, half);
    let divider = take_right(&mut left, 3);
    canvas.put_all(
        divider,
        &vec![canvas.line(" │", Tone::Faint); divider.height.into()],
    );

    let stages = stepper.working().stages();
    let current = stepper.current_stage();
    for (is_second, mut area) in [(false, left), (true, right)] {
        let is_own = |&index: &usize| {
            stages[index]
                .side
                .as_ref()
                .is_some_and(|side| side.is_second == is_second)
        };
        let Some(index) = (0..=current)
            .rfind(is_own)
            .or((0..stages.len()).find(is_own))
        else {
            continue;
        };
        let label = stages[index].side.as_ref().map_or("", |side| &side.label);
        let title = canvas.line(
            &format!("{label}: {}", stages[index].title),
            if index == current {
                Tone::Strong
            } else {
                Tone::Prose
            },
        );
        canvas.put(take_top(&mut area, 1), 0, &title);
        let space = picture::picture_space(area.width.into(), area.height.into());
        let picture = picture::picture(stepper, index, &workbench.printer(pane), space);
        canvas.put_all(take_top(&mut area, picture.len()), &picture);
        if index == current {
            out_of_view = own.draw(canvas, area);
        } else {
            Rows::new(workbench, pane, stepper, index).draw(canvas, area);
        }
    }
    out_of_view
}
