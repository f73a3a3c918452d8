//! The keys that are offered in the footer and on a pane's border.

use crate::notation::{Line, Tone};
use crate::tui::canvas::Canvas;
use crate::tui::keys::{self, Binding};
use crate::tui::overlay::Hint;
use crate::workbench::{Pane, Workbench};

fn hints(pairs: &[(Binding, &'static str)]) -> Vec<Hint> {
    pairs
        .iter()
        .map(|(binding, word)| (binding.label, *word))
        .collect()
}

pub(super) fn for_footer(workbench: &Workbench) -> Vec<Hint> {
    let is_complete = workbench
        .sheet(workbench.focus())
        .is_some_and(|sheet| sheet.is_complete());
    let mut pairs = match is_complete {
        true => vec![(keys::REPLAY, "replay"), (keys::SELECT, "select")],
        false => vec![(keys::NEXT, "next"), (keys::BACK, "back")],
    };
    pairs.extend([(keys::EXPLAIN, "explain"), (keys::FORM, "edit")]);
    pairs.push(match workbench.focus() {
        Pane::Decoder => (keys::ALGORITHM, "algorithm"),
        _ => (keys::NOTATION, "notation"),
    });
    pairs.extend([
        (keys::PRESETS, "open"),
        (keys::UNDO, "undo"),
        (keys::ZOOM, "zoom"),
        (keys::QUIT, "quit"),
    ]);
    pairs.push((keys::HELP, "help"));
    hints(&pairs)
}

/// What acts on the pane's cursor.
pub(super) fn for_pane(pane: Pane) -> Vec<Hint> {
    let edits: &[(Binding, &str)] = match pane {
        Pane::Field => &[
            (keys::PICK, "pick"),
            (keys::NUDGE, "order"),
            (keys::BETA, "make β"),
        ],
        Pane::Cosets => &[(keys::PICK, "toggle its coset")],
        Pane::Designer => &[
            (keys::NUDGE, "nudge"),
            (keys::MESSAGE, "message"),
            (keys::SEND, "send"),
        ],
        Pane::Decoder => &[
            (keys::PICK, "error"),
            (keys::NUDGE, "value"),
            (keys::ERASE, "erase"),
        ],
    };
    [hints(&[(keys::MOVE, "move")]), hints(edits)].concat()
}

/// As many as fit. The last always stays.
pub(super) fn line(canvas: &Canvas, hints: &[Hint], width: usize) -> Line {
    let mut hints = hints.to_vec();
    loop {
        let mut line = Line::default();
        for (index, (key, word)) in hints.iter().enumerate() {
            line.append(
                &canvas
                    .line(key, Tone::Label)
                    .indented(if index > 0 { 2 } else { 0 }),
            );
            line.append(&canvas.line(word, Tone::Prose).indented(1));
        }
        if line.width() <= width || hints.len() < 2 {
            return line;
        }
        hints.remove(hints.len() - 2);
    }
}
