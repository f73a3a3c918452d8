//! The parts of a printed problem, which text, Markdown and LaTeX each set in their own way.

use std::io;

use super::Options;
use crate::notation::{Choice, Line, Printer, Tone};
use crate::problem::{Key, Posed, Problem};
use crate::working::{Stage, Text, Value, text};

/// The matrices of a longer code would bury its working.
const LONGEST_BESIDE_WORKING: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Level {
    Problem,
    Stage,
}

pub(super) trait Page {
    fn begin(&mut self, title: Option<&Line>) -> io::Result<()>;

    fn heading(&mut self, level: Level, title: &Line) -> io::Result<()>;

    fn paragraph(&mut self, line: &Line) -> io::Result<()>;

    /// With its givens. Returns how many rows were printed.
    fn stage(&mut self, stage: &Stage, printer: &Printer, with_reasons: bool) -> io::Result<usize>;

    fn values(&mut self, values: &[(&str, Value)], printer: &Printer) -> io::Result<()>;

    fn end(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub(super) fn write(
    page: &mut dyn Page,
    number: Option<usize>,
    problem: &Problem,
    posed: &Posed,
    printer: &Printer,
    options: Options,
) -> io::Result<()> {
    let question = &posed.question;
    let prose = |words: &str| printer.line(words, Tone::Prose);
    if number.is_some() || !options.brief {
        let title = problem.title.clone().unwrap_or_else(|| question.heading());
        page.heading(
            Level::Problem,
            &prose(&number.map_or(title.clone(), |number| format!("{number}. {title}"))),
        )?;
    }
    if !options.brief {
        let context = question.context(question.code(), printer.style(), |_| options.questions);
        page.paragraph(&prose(&context.join(" │ ")))?;
    }
    // A command line is its own statement of the problem, but a sheet needs one.
    if options.questions || number.is_some() && !options.brief {
        ask(page, problem, posed, printer)?;
    }
    if options.questions {
        return Ok(());
    }
    let note = problem
        .note
        .as_deref()
        .filter(|_| !options.brief)
        .map(prose);
    for line in note.into_iter().chain(
        posed
            .remarks
            .iter()
            .map(|remark| remark.print(printer, usize::MAX)),
    ) {
        page.paragraph(&line)?;
    }

    let mut answer = question.answer();
    answer.retain(|(_, value)| *value != Value::Blank);
    if !options.brief {
        for stage in question.working(posed.layouts).stages() {
            write_stage(page, stage, printer, options.why)?;
        }
        page.heading(Level::Stage, &prose("Answer"))?;
        for (_, value) in &mut answer {
            if let Value::Basis(matrix, _) = value
                && matrix.width() > LONGEST_BESIDE_WORKING
            {
                *value = text!("{}×{}; --brief prints it", matrix.height(), matrix.width()).into();
            }
        }
    }
    page.values(&answer, printer)
}

fn write_stage(
    page: &mut dyn Page,
    stage: &Stage,
    printer: &Printer,
    with_reasons: bool,
) -> io::Result<()> {
    let side = stage.side.as_ref().map(|side| format!("{}: ", side.label));
    page.heading(
        Level::Stage,
        &printer.line(&(side.unwrap_or_default() + stage.title), Tone::Prose),
    )?;
    match stage.table.rows() - page.stage(stage, printer, with_reasons)? {
        0 => Ok(()),
        omitted => page.paragraph(
            &text!(
                "⋯ {} more rows are past the limit for printing; -i shows them.",
                omitted
            )
            .print(printer, 1),
        ),
    }
}

/// The task and its inputs. The word that was sent would be the answer, and a note a hint.
fn ask(page: &mut dyn Page, problem: &Problem, posed: &Posed, printer: &Printer) -> io::Result<()> {
    let description = problem.task.description();
    let layouts = posed
        .question
        .layouts()
        .into_iter()
        .filter(|&layout| posed.layouts.has(layout));
    let mut request = Vec::from_iter(problem.question.clone());
    if request.is_empty() {
        // Without a title, the heading has said this already.
        request.extend(
            problem
                .title
                .is_some()
                .then(|| posed.question.heading() + "."),
        );
        request.extend(layouts.map(|layout| format!("Layout: {}.", layout.description())));
    }
    if !request.is_empty() {
        page.paragraph(&printer.line(&request.join(" "), Tone::Prose))?;
    }

    let typed = posed.question.restate(printer);
    let is_stated = |key: &&Key| match key {
        Key::Sent | Key::Seconds | Key::Threads | Key::Algorithm => false,
        Key::Encoding => problem.inputs.contains_key(key),
        _ => !typed.input(**key).is_empty(),
    };
    let keys = description.arguments.iter().chain(description.options);
    let mut inputs = Vec::new();
    for &key in keys.filter(is_stated) {
        let mut value = text!("${}$", typed.input(key)).into();
        if let Some(chosen) = posed.question.code().filter(|_| key == Key::Code) {
            value = Text::plain(&chosen.statement()).into();
            inputs.extend(chosen.given_matrix.clone());
        }
        inputs.push((key.name(), value));
    }
    inputs.sort_by_key(|(name, _)| *name != Key::Code.name());
    page.values(&inputs, printer)
}
