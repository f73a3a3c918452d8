//! Running a command: streams and exit statuses.

mod complaint;
mod presets;
mod progress;

use std::ffi::OsString;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::process::ExitCode;

use crate::command::{Command, Request, Subject};
use crate::export::{Options, Report};
use crate::problem::{Posed, Preset, Problem};
use crate::tui;
use crate::workbench::Workbench;
use complaint::Complaint;

/// The width of tables that are not printed to a terminal.
const PAGE_WIDTH: usize = 100;

/// How a command that was understood came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Outcome {
    Done,
    Negative,
}

const NEGATIVE: u8 = 1;
const BAD_INPUT: u8 = 2;

/// Runs the program on the arguments that follow its name.
///
/// The status is 0 when done, 1 for a negative answer (a decoding that fails, a word that is no
/// codeword, an expectation that does not hold) and 2 for bad input.
///
/// ```
/// use std::process::ExitCode;
///
/// let status = cyclotome::run(["check", "bch(7,4)", "1000110", "--brief"]);
/// assert_eq!(status, ExitCode::SUCCESS);
/// ```
pub fn run(arguments: impl IntoIterator<Item = impl Into<OsString>>) -> ExitCode {
    let request = match Request::parse(arguments.into_iter().map(Into::into)) {
        Ok(request) => request,
        Err(error) => {
            // Nothing more can be said if the stream is closed.
            let _ = error.print();
            return ExitCode::from(if error.use_stderr() { BAD_INPUT } else { 0 });
        }
    };
    let mut output = BufWriter::new(io::stdout());
    let outcome = execute(&request, &mut output);
    let flushed = output.flush();
    match outcome.and_then(|outcome| Ok(flushed.map(|()| outcome)?)) {
        Ok(Outcome::Done) => ExitCode::SUCCESS,
        Ok(Outcome::Negative) => ExitCode::from(NEGATIVE),
        Err(Complaint::Stream(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(complaint) => {
            let _ = complaint.write(&mut io::stderr(), request.options.ascii);
            ExitCode::from(BAD_INPUT)
        }
    }
}

fn execute(request: &Request, output: &mut dyn Write) -> Result<Outcome, Complaint> {
    let options = request.options;
    match &request.command {
        Command::Open(subject) => open(subject.as_ref(), options),
        Command::Print(Subject::Problem(problem)) => print(problem, options, output),
        Command::Print(Subject::Preset(name)) => presets::solve(name, options, output),
        Command::Presets => presets::list(options, output),
        Command::Verify(names) => presets::verify(names, options, output),
    }
}

fn open(subject: Option<&Subject>, options: Options) -> Result<Outcome, Complaint> {
    let workbench = match subject {
        None => Workbench::example(options.ascii)?,
        Some(Subject::Preset(name)) => Workbench::of_preset(Preset::load(name)?, 0, options.ascii)?,
        Some(Subject::Problem(problem)) => {
            Workbench::of_problem(problem, pose(problem)?, options.ascii)
        }
    };
    if !io::stdout().is_terminal() {
        return Err(Complaint::NoTerminal);
    }
    tui::run(workbench)?;
    Ok(Outcome::Done)
}

fn print(
    problem: &Problem,
    options: Options,
    output: &mut dyn Write,
) -> Result<Outcome, Complaint> {
    let posed = &pose(problem)?;
    progress::search(&posed.question);
    Report {
        problem,
        posed,
        options,
    }
    .write(output, page_width())?;
    Ok(if posed.question.is_negative() {
        Outcome::Negative
    } else {
        Outcome::Done
    })
}

fn pose(problem: &Problem) -> Result<Posed, Complaint> {
    problem
        .pose()
        .map_err(|error| Complaint::input(problem, error))
}

fn page_width() -> usize {
    let terminal = io::stdout().is_terminal().then(tui::width).flatten();
    terminal.filter(|&width| width >= 40).unwrap_or(PAGE_WIDTH)
}
