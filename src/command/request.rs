//! What a command line asks for.

use std::ffi::OsString;

use clap::ArgMatches;
use clap::error::{ContextKind, ContextValue, ErrorKind};

use super::definitions::{ASCII, BRIEF, FORMAT, INTERACTIVE, PRESET, PROGRAM, WHY, program};
use crate::export::{Format, Options};
use crate::notation::{Choice, Source};
use crate::problem::{Problem, Task};

#[derive(Clone, Debug, PartialEq)]
pub struct Request {
    pub command: Command,
    pub options: Options,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    /// The workbench, on a worked example if there is no subject.
    Open(Option<Subject>),
    Print(Subject),
    Presets,
    Verify(Vec<String>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Subject {
    Preset(String),
    Problem(Problem),
}

impl Request {
    /// `arguments` are those after the program's name. Help and the version are errors, as in clap.
    pub fn parse(arguments: impl IntoIterator<Item = OsString>) -> Result<Self, clap::Error> {
        let arguments = arguments.into_iter().map(shield_minus);
        let matches = program()
            .try_get_matches_from([PROGRAM.into()].into_iter().chain(arguments))
            .map_err(suggest_quotes)?;
        let (name, matches) = matches.subcommand().unwrap_or(("open", &matches));
        let is_set = |name| {
            matches
                .try_get_one::<bool>(name)
                .is_ok_and(|flag| flag == Some(&true))
        };
        let format = values(matches, FORMAT).pop();
        let options = Options {
            format: format
                .and_then(|name| Format::read(Source::new(&name)).ok())
                .unwrap_or_default(),
            brief: is_set(BRIEF),
            why: is_set(WHY),
            ascii: is_set(ASCII),
        };

        let mut presets = values(matches, PRESET);
        let subject = match (name, Task::read(Source::new(name))) {
            ("presets", _) => {
                return Ok(Self {
                    command: Command::Presets,
                    options,
                });
            }
            ("verify", _) => {
                return Ok(Self {
                    command: Command::Verify(presets),
                    options,
                });
            }
            (_, Ok(task)) => Some(Subject::Problem(problem(task, matches))),
            _ => presets.pop().map(Subject::Preset),
        };
        let command = match subject {
            Some(subject) if name != "open" && !is_set(INTERACTIVE) => Command::Print(subject),
            subject => Command::Open(subject),
        };
        Ok(Self { command, options })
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

fn problem(task: Task, matches: &ArgMatches) -> Problem {
    let given = |key: crate::problem::Key| Some((key, values(matches, key.name()).pop()?));
    Problem {
        inputs: task.keys().into_iter().filter_map(given).collect(),
        ..Problem::new(task)
    }
}
