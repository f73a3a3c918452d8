//! Add, compare and select: a row for each step, with the metric of every state.

use std::sync::Arc;

use super::picture::Picture;
use super::{MOST_PICTURED, Trace};
use crate::codes::convolutional::State;
use crate::decode::viterbi::{Contender, Metrics};
use crate::notation::Printer;
use crate::working::tables::{counted, indexed};
use crate::working::{
    Column, Expression, Role, Sketch, Slip, Space, Stage, Symbol, Table, Text, Value, Why, text,
};

const METRIC: Role = Role::new("path metric");
const KEYS: [&str; MOST_PICTURED] = ["m0", "m1", "m2", "m3", "m4", "m5", "m6", "m7"];
/// The sums of every state are written out up to this many, and past it only those of the best.
const MOST_DERIVED: usize = 64;

const WORSE_KEPT: Slip = Slip::new(
    "worse-path-kept",
    "kept the worse of the paths that enter the state",
    "The survivor has the smaller distance, or with soft values the larger correlation.",
);
const NOT_ACCUMULATED: Slip = Slip::new(
    "not-accumulated",
    "gave the metric of the last branch alone",
    "Add it to the metric of the state that the branch leaves.",
);
const WEIGHT_FOR_DISTANCE: Slip = Slip::new(
    "weight-for-distance",
    "counted the 1s on the branch",
    "Count the places in which the branch's output differs from what was received.",
);
const AGREEMENTS: Slip = Slip::new(
    "agreements-counted",
    "counted the places in which the branch agrees with what was received",
    "The Hamming distance counts the places that differ.",
);

pub(super) fn stage(trace: &Arc<Trace>) -> Stage {
    let table = Forward {
        trace: trace.clone(),
        picture: Picture::new(trace),
    };
    let mut columns = vec![
        Column::new("step", "t"),
        Column::new("received", "received"),
    ];
    match table.has_own_columns() {
        true => columns.extend(
            trace
                .code()
                .states()
                .zip(KEYS)
                .map(|(state, key)| Column::new(key, table.heading(state))),
        ),
        false => columns.extend([
            Column::new("best", "best state"),
            Column::new("metric", "its metric"),
            Column::new("metrics", "every state's metric, in order").minor(),
        ]),
    }
    let metric = match trace.reception.is_soft() {
        true => {
            "its correlation with what was received, where a 0 counts as +1 and a 1 as −1. On a Gaussian channel the likeliest path has the largest"
        }
        false => {
            "the number of places in which it differs from what was received. The likeliest path has the smallest"
        }
    };
    Stage::new("metrics", "Add, compare, select", columns, table).with_idea(text!(
        "Every codeword is a path through the trellis, and the metric of a path is {}. Paths that \
         meet in a state have the same ways to go on, so the worse can never overtake the better, \
         and it is dropped. That leaves one survivor in each state, and each node shows its metric \
         $M$. Only survivors that still lead somewhere are drawn, and they are bold where they all agree.",
        metric
    ))
}

struct Forward {
    trace: Arc<Trace>,
    picture: Picture,
}

impl Forward {
    fn has_own_columns(&self) -> bool {
        self.trace.code().state_count() <= MOST_PICTURED
    }

    fn name(&self, state: State) -> String {
        format!("{:01$b}", state.index(), self.trace.code().cells())
    }

    /// Eight columns have room for no more than their states.
    fn heading(&self, state: State) -> String {
        match self.trace.code().state_count() < MOST_PICTURED {
            true => format!("M({})", self.name(state)),
            false => self.name(state),
        }
    }

    fn metric_name(&self, time: usize, state: State) -> String {
        format!("{}({})", indexed("M", time), self.name(state))
    }

    fn symbol(&self, time: usize, state: State) -> Symbol {
        METRIC.at(time * MOST_PICTURED + state.index())
    }

    fn before_and_after(&self, step: usize) -> [Metrics; 2] {
        let before = self.trace.survivors.metrics_at(step);
        [
            before.clone(),
            self.trace.survivors.advanced(before, step..step + 1),
        ]
    }

    fn best(&self, metrics: &Metrics) -> State {
        let (mut states, least) = (self.trace.code().states(), Some(metrics.least()));
        states
            .find(|&state| metrics.of(state) == least)
            .unwrap_or(State::ZERO)
    }

    fn tied_states(&self, step: usize, before: &Metrics) -> Vec<State> {
        let is_tied = |&state: &State| self.trace.survivors.cheapest(step, state, before).len() > 1;
        self.trace.code().states().filter(is_tied).collect()
    }

    /// The metric of the state that a path comes from, plus one for its branch.
    fn sum(&self, step: usize, contender: Contender, branch: Value) -> Expression {
        let from = contender.branch.from;
        let before = Expression::named(
            self.metric_name(step, from),
            self.trace.metric(step, contender.before),
        );
        let before = if step > 0 && self.has_own_columns() {
            before.of(self.symbol(step, from))
        } else {
            before
        };
        before + Expression::constant(branch)
    }

    fn derive(
        &self,
        why: Why,
        step: usize,
        state: State,
        before: &Metrics,
        column: Option<&'static str>,
    ) -> Why {
        let trace = &self.trace;
        let contenders = trace.survivors.contenders(step, state, before);
        let sums = |metric: &dyn Fn(Contender) -> Value| {
            Vec::from_iter(
                contenders
                    .iter()
                    .map(|&own| self.sum(step, own, metric(own))),
            )
        };
        let true_sums = sums(&|own| trace.branch_metric(step, own));
        let mut ends = [
            Expression::least(true_sums.clone()),
            Expression::greatest(true_sums),
        ];
        if trace.reception.is_soft() {
            ends.reverse();
        }
        let ([Some(best), Some(worst)], Some(&winner)) =
            (ends, contenders.iter().min_by_key(|own| own.total()))
        else {
            return why;
        };
        let name = self.metric_name(step + 1, state);
        let mut slips = vec![
            WORSE_KEPT.by(worst),
            NOT_ACCUMULATED.giving(trace.branch_metric(step, winner)),
        ];
        if !trace.reception.is_soft() {
            let size = trace.survivors.evidence.size(step..step + 1);
            let by_weight =
                Expression::least(sums(&|own| trace.code().weight(own.branch, step).into()));
            let by_agreement =
                Expression::least(sums(&|own| Value::Integer((size - own.cost) as i64)));
            slips.extend(by_weight.map(|own| WEIGHT_FOR_DISTANCE.by(own)));
            slips.extend(by_agreement.map(|own| AGREEMENTS.by(own)));
        }
        match column {
            Some(column) => why.cell(column, name, best),
            None => why.aside(name, best, trace.metric(step + 1, winner.total())),
        }
        .inviting(slips)
    }

    fn remark(&self, step: usize, [before, after]: &[Metrics; 2]) -> Text {
        let (trace, code) = (&self.trace, self.trace.code());
        let reached = Vec::from_iter(code.states().filter(|&state| after.of(state).is_some()));
        let rivals = reached
            .iter()
            .map(|&own| trace.survivors.contenders(step, own, before).len())
            .max();
        let mut remark = match rivals {
            Some(2..) if trace.survivors.frame.is_in_tail(step) => {
                text!("In the tail only 0s enter the register, so fewer states are left.")
            }
            Some(2..) => text!(
                "Each state keeps the path with the {} sum, and drops the {}.",
                trace.better(),
                if code.fan() > 2 { "others" } else { "other" }
            ),
            _ if trace.reception.is_soft() => {
                return text!(
                    "No paths meet yet. A branch adds each received value where it sends a 0, and subtracts it where it sends a 1."
                );
            }
            _ => {
                return text!(
                    "No paths meet yet. A branch adds the number of places in which its output differs from the received ${}$.",
                    trace.received(step)
                );
            }
        };
        match self.tied_states(step, before)[..] {
            [] => {}
            [state] => {
                remark = remark.then(text!(" There is a tie at ${}$.", code.state_value(state)))
            }
            [a, b] => {
                remark = remark.then(text!(
                    " There are ties at ${}$ and ${}$.",
                    code.state_value(a),
                    code.state_value(b)
                ))
            }
            ref tied => remark = remark.then(text!(" There are ties at {} states.", tied.len())),
        }
        match self.agreed_steps(step + 1, reached) {
            _ if step + 1 == self.rows() => remark,
            0 => remark,
            1 => remark.then(text!(" All survivors share the first step.")),
            count => remark.then(text!(
                " All survivors share the first {}.",
                counted(count, "step")
            )),
        }
    }

    /// It does not look back further than survivors usually take to merge.
    fn agreed_steps(&self, time: usize, mut states: Vec<State>) -> usize {
        const REACH: usize = 200;
        for step in (0..time).rev().take(REACH) {
            if states.len() == 1 {
                return step + 1;
            }
            states = self.trace.predecessors(step, &states);
        }
        0
    }
}

impl Table for Forward {
    fn rows(&self) -> usize {
        self.trace.steps()
    }

    fn cells(&self, row: usize) -> Vec<Value> {
        let (code, after) = (self.trace.code(), self.trace.survivors.metrics_at(row + 1));
        let metric = |state| after.of(state).map(|cost| self.trace.metric(row + 1, cost));
        let mut cells = vec![(row + 1).into(), self.trace.received(row)];
        if self.has_own_columns() {
            cells.extend(code.states().map(|state| Value::from(metric(state))));
        } else {
            let (best, unreached) = (self.best(&after), || text!("$·$").into());
            let all = code
                .states()
                .map(|state| metric(state).unwrap_or_else(unreached));
            cells.extend([
                code.state_value(best),
                metric(best).into(),
                Value::Aligned(all.collect()),
            ]);
        }
        cells
    }

    fn why(&self, row: usize) -> Why {
        let (code, metrics) = (self.trace.code(), self.before_and_after(row));
        let mut why = Why::default().remark(self.remark(row, &metrics));
        let [before, after] = metrics;
        let reached = code.states().filter(|&state| after.of(state).is_some());
        if self.has_own_columns() {
            let derive = |why, state: State| {
                self.derive(why, row, state, &before, Some(KEYS[state.index()]))
                    .pictured()
            };
            return reached.fold(why, derive);
        }
        let best = self.best(&after);
        why = self.derive(why, row, best, &before, Some("metric"));
        let others = reached.filter(|&state| state != best && code.state_count() <= MOST_DERIVED);
        others.fold(why, |why, state| {
            self.derive(why, row, state, &before, None)
                .minor()
                .pictured()
        })
    }

    fn symbols(&self, row: usize) -> Vec<(Symbol, &'static str)> {
        let states = self
            .trace
            .code()
            .states()
            .filter(|_| self.has_own_columns());
        states
            .map(|state| self.symbol(row + 1, state))
            .zip(KEYS)
            .collect()
    }

    fn subject(&self, row: usize) -> Option<usize> {
        Some(self.trace.code().puncturing().length(row))
    }

    fn tie(&self, row: usize) -> Option<(i64, i64)> {
        let tied = self.tied_states(row, &self.trace.survivors.metrics_at(row));
        (!tied.is_empty()).then(|| self.trace.next_choice(row))
    }

    fn picture(&self, row: Option<usize>, printer: &Printer, space: Space) -> Sketch {
        self.picture
            .forward(row.map_or(0, |row| row + 1), printer, space)
    }

    fn printed_picture(&self, printer: &Printer, space: Space) -> Sketch {
        self.picture.printed(None, printer, space)
    }
}
