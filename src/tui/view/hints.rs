//! The keys that are offered in the footer and on a pane's border.

use crate::notation::{Line, Tone};
use crate::problem::tasks;
use crate::tui::canvas::Canvas;
use crate::tui::focus::Hint;
use crate::tui::keys::{self, Binding};
use crate::workbench::{Direction, Pane, Workbench};
use crate::working::Layout;

fn hints(pairs: &[(Binding, &'static str)]) -> Vec<Hint> {
    pairs
        .iter()
        .map(|(binding, word)| (binding.label, *word))
        .collect()
}

pub(super) fn for_footer(workbench: &Workbench) -> Vec<Hint> {
    let stepper = workbench.stepper(workbench.focus());
    let mut pairs = match stepper {
        Some(stepper) if stepper.progress().is_some() => vec![(keys::STOP, "stop")],
        Some(stepper)
            if stepper.is_complete()
                && workbench.neighbouring_part(Direction::Forward).is_some() =>
        {
            vec![(keys::NEXT, "next part"), (keys::REPLAY, "replay")]
        }
        Some(stepper) if stepper.is_complete() => {
            vec![(keys::REPLAY, "replay"), (keys::SELECT, "select")]
        }
        _ => vec![(keys::NEXT, "next"), (keys::BACK, "back")],
    };
    pairs.insert(0, (keys::ASK, "ask"));
    if stepper.is_some_and(|stepper| stepper.progress().is_none() && stepper.is_running()) {
        pairs.push((keys::STOP, "stop"));
    }
    let enter = workbench.offer().map_or("explain", |_| "adopt");
    pairs.extend([(keys::EXPLAIN, enter), (keys::FORM, "edit")]);
    let has_tie = stepper
        .and_then(|stepper| stepper.current_row())
        .is_some_and(|(stage, row)| stage.table.tie(row).is_some());
    let is_decoder = workbench.focus() == Pane::Decoder;
    let is_on_bits = stepper.is_some_and(|own| own.question.as_bit_decoding().is_some());
    let is_on_trellis = stepper
        .is_some_and(|own| matches!(own.question.scope(), crate::problem::Scope::Trellis(_)));
    let has_layouts = stepper.is_some_and(|stepper| !stepper.question.layouts().is_empty());
    let has_circuit =
        stepper.is_some_and(|stepper| stepper.next_layout() == Some(Layout::Register));
    let is_complete = stepper.is_some_and(|stepper| stepper.is_complete());
    let offers = [
        (is_complete, keys::MARK, "mark"),
        (
            has_tie,
            keys::TIE,
            if is_on_trellis {
                "tied path"
            } else {
                "tied row"
            },
        ),
        (has_layouts && is_on_trellis, keys::LAYOUT, "view"),
        (has_circuit, keys::LAYOUT, "circuit"),
        (true, keys::PRACTICE, "practice"),
        (!is_complete, keys::MARK, "mark"),
        (is_decoder && !is_on_trellis, keys::ALGORITHM, "algorithm"),
        (
            has_layouts && !has_circuit && !is_on_trellis,
            keys::LAYOUT,
            "layout",
        ),
        (!is_decoder, keys::NOTATION, "notation"),
        (is_decoder && !is_on_bits, keys::COMPARE, "compare"),
    ];
    pairs.extend(
        offers
            .into_iter()
            .filter(|offer| offer.0)
            .map(|(_, binding, word)| (binding, word)),
    );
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
pub(super) fn for_pane(workbench: &Workbench) -> Vec<Hint> {
    let (pane, stepper) = (workbench.focus(), workbench.focused());
    let task = stepper.map(|stepper| stepper.question.task());
    let code = stepper.and_then(|stepper| stepper.question.code());
    let is_on_trellis = stepper
        .is_some_and(|own| matches!(own.question.scope(), crate::problem::Scope::Trellis(_)));
    let is_fixed = pane == Pane::Designer
        && (is_on_trellis || code.is_some_and(|code| !code.has_neighbours()));
    let edits: &[(Binding, &str)] = match pane {
        Pane::Field => &[
            (keys::PICK, "pick"),
            (keys::NUDGE, "order"),
            (keys::BETA, "make β"),
        ],
        Pane::Cosets => &[(keys::PICK, "toggle its coset")],
        _ if task == Some(tasks::simulate::TASK) => {
            &[(keys::NUDGE, "nudge"), (keys::SEND, "step a failed trial")]
        }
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
    if is_fixed {
        return hints(&edits[1..]);
    }
    if workbench.strip(pane).is_none() {
        return Vec::new();
    }
    [hints(&[(keys::MOVE, "move")]), hints(edits)].concat()
}

/// The key that shows what had no room beside the rows. In practice, letters are typed.
pub(super) fn for_all_givens(workbench: &Workbench) -> Hint {
    let key = if workbench.is_asking() {
        "Ctrl-G"
    } else {
        keys::QUESTION.label
    };
    (key, "shows the rest")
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
