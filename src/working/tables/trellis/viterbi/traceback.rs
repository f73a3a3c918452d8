//! The best path, followed back from the end a step a row.

use std::sync::Arc;

use super::super::STATE_REVERSED;
use super::Trace;
use super::picture::Picture;
use crate::codes::convolutional::Tail;
use crate::notation::Printer;
use crate::working::{Column, Examined, Sketch, Space, Stage, Table, Text, Value, Why, text};

pub(super) fn stage(trace: &Arc<Trace>) -> Stage {
    let columns = vec![
        Column::new("step", "t"),
        Column::new("state", "in state"),
        Column::new("from", "came from"),
        Column::new("input", "input"),
        Column::new("output", "output"),
    ];
    let table = Traceback {
        trace: trace.clone(),
        picture: Picture::new(trace),
    };
    Stage::new("traceback", "Traceback", columns, table)
        .examining(Examined::Columns(&["from"]))
        .with_idea(text!(
            "Each state has exactly one survivor, so from the end there is only one way back to the \
             start. It is the best path of all. The inputs on its branches are the message, and \
             their outputs are the codeword. Inputs in brackets belong to the tail."
        ))
}

struct Traceback {
    trace: Arc<Trace>,
    picture: Picture,
}

impl Traceback {
    fn step(&self, row: usize) -> usize {
        self.rows() - 1 - row
    }

    fn is_tied(&self, step: usize) -> bool {
        let survivors = &self.trace.survivors;
        survivors
            .cheapest(step, self.trace.path[step].to, &survivors.metrics_at(step))
            .len()
            > 1
    }

    fn start(&self) -> Text {
        let survivors = &self.trace.survivors;
        let end = self.trace.code().state_value(survivors.end);
        match (survivors.frame.tail, survivors.best_ends().len()) {
            (Tail::Zeros, _) => text!(
                "The tail drives the encoder to ${}$, so we start there. ",
                end
            ),
            (Tail::None, 1) => text!(
                "There is no tail, so we start from ${}$, which has the best metric. ",
                end
            ),
            (Tail::None, count) => text!(
                "We start from ${}$, one of {} states that tie for the best metric. ",
                end,
                count
            ),
        }
    }
}

impl Table for Traceback {
    fn rows(&self) -> usize {
        self.trace.steps()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let (code, step) = (self.trace.code(), self.step(row));
        let branch = self.trace.path[step];
        vec![
            (step + 1).into(),
            code.state_value(branch.to),
            code.state_value(branch.from),
            code.input_value(branch.input),
            code.sent_value(branch.output, step),
        ]
    }

    fn why(&self, row: usize) -> Why {
        let (code, step) = (self.trace.code(), self.step(row));
        let branch = self.trace.path[step];
        let from = code.state_value(branch.from);
        let remark = match row {
            0 => self
                .start()
                .then(text!("Its survivor came from ${}$.", from.clone())),
            _ => text!(
                "The survivor in ${}$ came from ${}$, by the branch {}.",
                code.state_value(branch.to),
                from.clone(),
                code.label(branch)
            ),
        };
        let remark = if self.is_tied(step) {
            remark.then(text!(" Another branch is just as good."))
        } else {
            remark
        };
        let why = Why::default().remark(remark).observed(
            "from",
            format!("state({step})"),
            "the state that the survivor leaves",
            from,
        );
        why.inviting([
            STATE_REVERSED.giving(Value::packed(&branch.from.bits(code.cells()).reversed()))
        ])
    }

    fn subject(&self, row: usize) -> Option<usize> {
        Some(self.trace.code().puncturing().length(self.step(row)))
    }

    fn tie(&self, row: usize) -> Option<(i64, i64)> {
        match row == 0 && self.trace.survivors.best_ends().len() > 1 {
            true => Some(self.trace.next_choice(self.rows())),
            false => self
                .is_tied(self.step(row))
                .then(|| self.trace.next_choice(self.step(row))),
        }
    }

    fn picture(&self, row: Option<usize>, printer: &Printer, space: Space) -> Sketch {
        self.picture.backward(
            row.map_or(self.rows(), |row| self.step(row)),
            printer,
            space,
        )
    }

    fn printed_picture(&self, printer: &Printer, space: Space) -> Sketch {
        self.picture.printed(Some(0), printer, space)
    }
}
