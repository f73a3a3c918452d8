//! Running a command: streams and exit statuses.

mod batch;
mod complaint;
mod interrupt;
mod presets;
mod progress;
mod revision;
mod workbench;

use std::ffi::OsString;
use std::io::{self, BufWriter, IsTerminal, Write};

use std::process::ExitCode;

use crate::command::{Command, Request, Subject, completions, write_manual};
use crate::export::{Document, Options};
use crate::problem::{Files, Posed, Problem};
use crate::tui;
use complaint::Complaint;

/// The width of tables that are not printed to a terminal.
const PAGE_WIDTH: usize = 100;

/// How a command came out, as its exit status. Of several, the greatest counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Done = 0,
    Negative = 1,
    BadInput = 2,
}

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
    let arguments: Vec<OsString> = arguments.into_iter().map(Into::into).collect();
    let outcome = match Request::parse(arguments.iter().cloned()) {
        Ok(request) => serve(&request),
        Err(error) => complaint::report_usage(&error, &arguments),
    };
    ExitCode::from(outcome as u8)
}

fn serve(request: &Request) -> Outcome {
    // A terminal gets whole lines, so that a sign of progress can stand below them.
    let stdout = progress::clearing(io::stdout());
    let mut output: Box<dyn Write> = match io::stdout().is_terminal() {
        true => Box::new(io::LineWriter::new(stdout)),
        false => Box::new(BufWriter::new(stdout)),
    };
    let is_interactive = match &request.command {
        Command::Open(_) | Command::Practise(_) => true,
        Command::Stream(_, _, file) => file.as_os_str() == "-",
        _ => false,
    };
    let mut work = || execute(request, &mut output);
    let outcome = if is_interactive {
        work()
    } else {
        progress::watched(work)
    };
    let flushed = output.flush();
    match outcome.and_then(|outcome| Ok(flushed.map(|()| outcome)?)) {
        Ok(outcome) => outcome,
        Err(Complaint::Stream(error)) if error.kind() == io::ErrorKind::BrokenPipe => Outcome::Done,
        Err(complaint) => {
            // Nothing more can be said if the stream is closed.
            let _ = complaint.write(&mut io::stderr(), "", request.options.ascii);
            Outcome::BadInput
        }
    }
}

fn execute(request: &Request, output: &mut dyn Write) -> Result<Outcome, Complaint> {
    let (options, is_restricted) = (request.options, request.preferences.restricted);
    let with_files = |problem: &Problem| {
        let read = problem.with_files(Files::here(is_restricted));
        read.map_err(|error| Complaint::input(problem, error))
    };
    match &request.command {
        Command::Open(Some(Subject::Problem(problem))) => {
            let subject = Subject::Problem(with_files(problem)?);
            workbench::open(Some(&subject), request.preferences, options.ascii)
        }
        Command::Open(subject) => {
            workbench::open(subject.as_ref(), request.preferences, options.ascii)
        }
        Command::Print(Subject::Problem(problem)) => print(&with_files(problem)?, options, output),
        Command::Print(Subject::Preset(name)) => {
            presets::solve(name, options, is_restricted, output)
        }
        Command::Stream(problem, key, file) => {
            batch::run(&with_files(problem)?, *key, file, options, output)
        }
        Command::Presets => presets::list(options, output),
        Command::Verify(names) => presets::verify(names, options, output),
        Command::Generate(order) => presets::generate(order, output),
        Command::Paper(request) => {
            let paper = request.write().map_err(Complaint::Impossible)?;
            Ok(write!(output, "{paper}").map(|()| Outcome::Done)?)
        }
        Command::Practise(topics) => revision::start(topics, request.preferences, options.ascii),
        Command::Progress(topics) => {
            revision::progress(topics, request.preferences, options.ascii, output)
        }
        Command::Completions(shell) => {
            output.write_all(completions(*shell).as_bytes())?;
            Ok(Outcome::Done)
        }
        Command::Manual => Ok(write_manual(output).map(|()| Outcome::Done)?),
    }
}

fn print(
    problem: &Problem,
    options: Options,
    output: &mut dyn Write,
) -> Result<Outcome, Complaint> {
    let each = problem.pose_each(Problem::pose);
    let each = each.map_err(|error| Complaint::input(problem, error))?;
    let mut document = Document::begin(output, None, options, page_width())?;
    let mut outcome = Outcome::Done;
    for (problem, posed) in &each {
        progress::search(&posed.question, options);
        let marking = problem.marking(posed);
        let marking = marking.map_err(|error| Complaint::input(problem, error))?;
        document.add_marked(None, problem, posed, marking.as_ref())?;
        let is_negative = match marking {
            Some(marking) => !marking.is_all_right(),
            None => !options.questions && posed.question.is_negative(),
        };
        if is_negative {
            outcome = Outcome::Negative;
        }
    }
    warn(document.end()?, options)?;
    Ok(outcome)
}

fn warn(warning: Option<String>, options: Options) -> io::Result<()> {
    match warning.map(|own| complaint::printable(&own, options.ascii)) {
        Some(warning) => writeln!(progress::clearing(io::stderr()), "warning: {warning}"),
        None => Ok(()),
    }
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
