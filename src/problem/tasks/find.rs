//! `find`: the named quantities of a code, in that order, with the stages that they need.

use std::time::Duration;

use super::prelude::*;
use crate::notation::Style;
use crate::problem::quantities::{Inquiry, Study, read_list, write_list};
use crate::problem::{AboutCode, AnyCode, ChosenCode, Moved, Shape};
use crate::progress::Monitor;
use crate::working::{Layout, Text};

pub const WHAT: Key = Key(&Input {
    name: "what",
    label: "Find",
    examples: &["H, d", "codewords, corrects, perfect"],
    help: "What to find, with commas between: n, k, size, rate, d, corrects, detects, G, H, \
           standard form, codewords, weights, coset leaders, standard array, dual, g, h, zeros, \
           linear, cyclic, perfect, MDS, tanner, girth; for a convolutional code states, trellis, tree, \
           dfree, spectrum, transfer, catastrophic; and more",
    shape: Shape::Names,
    ..Input::TEXT
});

pub const TASK: Task = Task(&Description {
    name: "find",
    about: "Find what a paper asks of a code: H, d, the codewords…",
    asked_as: WORDINGS,
    pane: Pane::Designer,
    purpose: Purpose::Codes,
    arguments: &[Key::CODE, WHAT],
    options: &[Key::KNOWN, Key::SECONDS, Key::THREADS],
    form_starts_with: Borrowed::Everything,
    examples: &[
        "'linear(G=100110/010101/001011)' H codewords d corrects",
        "'{00000, 11010, 01101, 10111}' d linear cyclic",
        "'cyclic(n=7,g=x^3+x+1)' h G H perfect",
    ],
    read,
});

const WORDINGS: &[Wording] = &[Wording {
    title: "Find the parameters n, k and d of a code",
    explanation: "Finds its length, its dimension and its minimum distance.",
    phrases: &["parameters", "parameters of the code"],
    sets: &[(WHAT, "n, k, d")],
    ..Wording::PLAIN
}];

#[derive(Clone)]
pub struct Find {
    /// `find` itself, or a task that is a short way to ask it for a fixed list.
    task: Task,
    inquiry: Inquiry,
}

impl Find {
    pub(super) fn under(task: Task, inquiry: Inquiry) -> Self {
        Self { task, inquiry }
    }

    pub(super) fn of_list(
        task: Task,
        study: Study,
        asked: crate::problem::quantities::Quantities,
    ) -> Result<Question, String> {
        let inquiry =
            Inquiry::new(study, asked, Vec::new()).map_err(|refusal| refusal.message())?;
        Ok(Question::new(Self::under(task, inquiry)))
    }
}

/// The code of a problem, with the time and the threads that its searches may take.
pub(super) fn read_study(inputs: &mut Inputs) -> Result<Study, InputError> {
    let mut study = Study::new(inputs.code_of_any_kind()?);
    study.style = inputs.reading;
    study.threads = inputs.threads()?;
    study.seconds = inputs.optional(Key::SECONDS, |source| {
        let seconds = source.text.parse().ok();
        let time = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
        time.ok_or_else(|| source.error("write a number of seconds, such as 30 or 0.5"))
    })?;
    Ok(study)
}

/// The inputs that [`read_study`] takes, but for the threads, which are no part of the question.
pub(super) fn restate_study(task: Task, study: &Study) -> Problem {
    let problem = Problem::new(task).with(Key::CODE, study.code.spec());
    match study
        .seconds
        .filter(|_| task.keys().contains(&Key::SECONDS))
    {
        Some(time) => problem.with(Key::SECONDS, time.as_secs_f64()),
        None => problem,
    }
}

fn read(inputs: &mut Inputs) -> Result<Question, InputError> {
    let study = read_study(inputs)?;
    let asked = inputs.required(WHAT, read_list)?;
    let known = inputs.optional(Key::KNOWN, read_list)?.unwrap_or_default();
    let inquiry = Inquiry::new(study, asked, known);
    let inquiry = inquiry.map_err(|refusal| inputs.fault(WHAT, refusal.message()))?;
    Ok(Question::new(Find::under(TASK, inquiry)))
}

impl Topic for Find {
    fn task(&self) -> Task {
        self.task
    }

    fn alphabet(&self) -> Subfield {
        self.inquiry.study.code.alphabet().clone()
    }

    fn scope(&self) -> Scope<'_> {
        match &self.inquiry.study.code {
            AnyCode::Linear(chosen) => Scope::Code(chosen, self),
            AnyCode::Convolutional(code) => Scope::Trellis(code),
            _ => Scope::Nothing,
        }
    }

    fn workload(&self) -> Workload {
        self.inquiry.workload()
    }

    fn conventions(&self) -> Relevant {
        self.inquiry.conventions()
    }

    fn heading(&self) -> String {
        self.inquiry.heading()
    }

    fn statement(&self) -> Statement {
        self.inquiry.statement()
    }

    fn answer(&self) -> Answer {
        self.inquiry.answer()
    }

    fn working(&self, layouts: Layouts) -> Working {
        self.inquiry.working(layouts)
    }

    fn layouts(&self) -> Vec<Layout> {
        self.inquiry.layouts()
    }

    fn search(&self, monitor: &Monitor) {
        self.inquiry.search(monitor);
    }

    fn restate(&self, _: &Printer) -> Problem {
        let mut problem = restate_study(self.task, &self.inquiry.study)
            .with(WHAT, write_list(&self.inquiry.asked))
            .with(Key::KNOWN, write_list(&self.inquiry.known));
        problem
            .inputs
            .retain(|key, _| self.task.keys().contains(key));
        problem
    }

    fn reading(&self, style: Style) -> Style {
        self.inquiry.study.code.reading(style)
    }

    fn adapt(&self, style: Style) -> Style {
        self.inquiry.study.code.adapt(style)
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        let mut changes = match self.inquiry.study.code.listed() {
            Some(list) => dealer.word_list(list),
            None if let Scope::Trellis(code) = self.scope() => code.another(dealer)?,
            None => dealer.code(self.code()?),
        };
        changes.push((Key::KNOWN, String::new()));
        Some(changes)
    }
}

impl AboutCode for Find {
    fn with_code(&self, code: &ChosenCode, _: Style) -> Result<Moved, Text> {
        Ok(Moved::whole(Self::under(
            self.task,
            self.inquiry.of_other(code)?,
        )))
    }
}
