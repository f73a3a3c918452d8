//! What a command line asks for.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::ArgMatches;
use clap::error::{ContextKind, ContextValue, ErrorKind};

use super::Preferences;
use super::definitions::*;
use crate::export::{Format, Options};
use crate::notation::{Choice, Source};
use crate::problem::generate::{SheetRequest, USUAL_COUNT};
use crate::problem::tasks::decode;
use crate::problem::{Key, PaperRequest, Problem, Shape, Task};

#[derive(Clone, Debug, PartialEq)]
pub struct Request {
    pub command: Command,
    pub options: Options,
    pub preferences: Preferences,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    /// The workbench, on a worked example if there is no subject.
    Open(Option<Subject>),
    Print(Subject),
    /// The problem once for each line of a file, which gives this input.
    Stream(Problem, Key, PathBuf),
    Presets,
    Verify(Vec<String>),
    Generate(SheetRequest),
    Paper(PaperRequest),
    /// Revision of these topics, or with none of all.
    Practise(Vec<String>),
    Progress(Vec<String>),
    Completions(clap_complete::Shell),
    Manual,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Subject {
    Preset(String),
    Problem(Problem),
}

impl Request {
    /// `arguments` are those after the program's name. Help and the version are errors, as in clap.
    pub fn parse(arguments: impl IntoIterator<Item = OsString>) -> Result<Self, clap::Error> {
        let mut arguments = arguments.into_iter().peekable();
        // Elsewhere `-t` may be a polynomial, but the commands that have that flag take nothing else.
        let task =
            (arguments.peek()).and_then(|name| Task::ALL.iter().find(|own| name == own.name()));
        let has_only_flags =
            task.is_some_and(|task| task.keys().iter().any(|key| key.name() == "t"));
        let arguments = arguments.map(|own| {
            if has_only_flags {
                own
            } else {
                shield_minus(own)
            }
        });
        let matches = program()
            .try_get_matches_from([PROGRAM.into()].into_iter().chain(arguments))
            .map_err(suggest_quotes)?;
        let (name, matches) = matches.subcommand().unwrap_or(("open", &matches));
        let is_set = |name| {
            matches
                .try_get_one::<bool>(name)
                .is_ok_and(|flag| flag == Some(&true))
        };
        let options = Options {
            format: choice(matches, FORMAT).unwrap_or_default(),
            brief: is_set(BRIEF),
            why: is_set(WHY),
            questions: is_set(QUESTIONS),
            ascii: is_set(ASCII),
        };
        let preferences = Preferences {
            palette: choice(matches, THEME).unwrap_or_default(),
            no_colour: false,
            no_mouse: is_set(NO_MOUSE),
            practice: is_set(PRACTICE),
            resume: is_set(RESUME),
            restricted: is_set(RESTRICTED),
        };

        let subject = match Task::read(Source::new(name)) {
            Ok(task) => Some(Subject::Problem(problem(task, matches))),
            Err(_) => values(matches, PRESET).pop().map(Subject::Preset),
        };
        let is_interactive = name == "open" || is_set(INTERACTIVE) || preferences.practice;
        let shell = matches.try_get_one(SHELL).ok().flatten();
        let file = matches.try_get_one::<PathBuf>(INPUT).ok().flatten();
        if file.is_some() && ![Format::Text, Format::Json].contains(&options.format) {
            let message = "--input prints a result a line, so its --format is text or json\n";
            return Err(clap::Error::raw(ErrorKind::ArgumentConflict, message));
        }
        if options.format == Format::Csv && name != "simulate" {
            let message =
                "--format csv prints the points of a simulation, so it goes only with simulate\n";
            return Err(clap::Error::raw(ErrorKind::ArgumentConflict, message));
        }
        let command = match (name, subject, shell) {
            (_, Some(Subject::Problem(problem)), _)
                if let Some((file, key)) = file.zip(problem.task.streamed_key()) =>
            {
                Command::Stream(problem, key, file.clone())
            }
            ("presets", ..) => Command::Presets,
            ("verify", ..) => Command::Verify(values(matches, PRESET)),
            ("generate", ..) => generation(matches)?,
            ("practise", ..) if is_set(PROGRESS) => Command::Progress(values(matches, TOPICS)),
            ("practise", ..) => Command::Practise(values(matches, TOPICS)),
            ("man", ..) => Command::Manual,
            (_, _, Some(&shell)) => Command::Completions(shell),
            (_, Some(subject), _) if !is_interactive => Command::Print(subject),
            (_, subject, _) => Command::Open(subject),
        };
        Ok(Self {
            command,
            options,
            preferences,
        })
    }

    /// A line as a shell would split it. It may start with the program's name.
    pub fn parse_line(line: &str) -> Result<Self, clap::Error> {
        // A shell's backslash would eat the start of `\alpha`.
        let Some(words) = shlex::split(&line.replace('\\', "\0")) else {
            return Err(clap::Error::raw(
                ErrorKind::InvalidValue,
                "a quotation mark is never closed",
            ));
        };
        let words = words.into_iter().skip_while(|word| word == PROGRAM);
        Self::parse(words.map(|word| word.replace('\0', "\\").into()))
    }
}

/// A word with spaces in it arrives as too many arguments.
fn suggest_quotes(mut error: clap::Error) -> clap::Error {
    let is_stray = |value: &ContextValue| !value.to_string().starts_with('-');
    if error.kind() == ErrorKind::UnknownArgument
        && error.get(ContextKind::InvalidArg).is_some_and(is_stray)
    {
        let tip = "put quotes round a word or a polynomial that has spaces in it";
        error.insert(
            ContextKind::Suggested,
            ContextValue::StyledStrs(vec![tip.into()]),
        );
    }
    error
}

/// Mathematics may start with a minus sign. A space before it, which every reader ignores, keeps it
/// from being taken for a flag, while a mistyped flag is still reported as one.
fn shield_minus(argument: OsString) -> OsString {
    let Some(rest) = argument.to_str().and_then(|text| text.strip_prefix('-')) else {
        return argument;
    };
    let is_flag = rest.starts_with(['-', 'h', 'V', 'i', 'n', 'd', 'q']) && !rest.starts_with("inf");
    if is_flag || rest.is_empty() {
        argument
    } else {
        format!(" -{rest}").into()
    }
}

fn values(matches: &ArgMatches, name: &str) -> Vec<String> {
    let values = matches.try_get_many::<String>(name).ok().flatten();
    values.into_iter().flatten().cloned().collect()
}

fn choice<T: Choice>(matches: &ArgMatches, name: &str) -> Option<T> {
    T::read(Source::new(&values(matches, name).pop()?)).ok()
}

/// A mixed paper, unless anything is said about a code or its decoding.
fn generation(matches: &ArgMatches) -> Result<Command, clap::Error> {
    let number = |name| matches.get_one::<u64>(name).copied();
    let count = |name| number(name).map(|count| usize::try_from(count).unwrap_or(usize::MAX));
    let seed = number(SEED).unwrap_or_else(|| fastrand::u64(..1_000_000));
    let (pattern, topics) = (problem(decode::TASK, matches), values(matches, TOPICS));
    let (errors, outcome) = (count(ERRORS), choice(matches, OUTCOME));
    if pattern.inputs.is_empty() && errors.is_none() && outcome.is_none() {
        let count = count(COUNT);
        return Ok(Command::Paper(PaperRequest {
            topics,
            count,
            seed,
        }));
    }
    if !topics.is_empty() {
        let message = "a mixed paper takes only --topics, --count and --seed\n";
        return Err(clap::Error::raw(ErrorKind::ArgumentConflict, message));
    }
    Ok(Command::Generate(SheetRequest {
        pattern: pattern.with(Key::WORD, "0"),
        errors,
        outcome,
        count: count(COUNT).unwrap_or(USUAL_COUNT),
        seed,
    }))
}

fn problem(task: Task, matches: &ArgMatches) -> Problem {
    let given = |key: Key| {
        let values = values(matches, key.name());
        let separator = if matches!(key.shape(), Shape::Names) {
            " "
        } else {
            " | "
        };
        (!values.is_empty()).then(|| (key, values.join(separator)))
    };
    let keys = task.keys().into_iter().chain([Key::ATTEMPT]);
    Problem {
        inputs: keys.filter_map(given).collect(),
        ..Problem::new(task)
    }
}
