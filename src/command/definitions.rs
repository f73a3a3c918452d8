//! The clap definitions, made from the table of tasks.

use clap::{Arg, ArgAction, Command};

use crate::export::Format;
use crate::notation::Choice;
use crate::problem::{Key, Task};

pub(super) const PROGRAM: &str = "cyclotome";
pub(super) const PRESET: &str = "preset";
pub(super) const INTERACTIVE: &str = "interactive";
pub(super) const FORMAT: &str = "format";
pub(super) const BRIEF: &str = "brief";
pub(super) const WHY: &str = "why";
pub(super) const ASCII: &str = "ascii";

pub(super) fn program() -> Command {
    let ascii = switch(ASCII, "Print no character above 127").global(true);
    Command::new(PROGRAM)
        .bin_name(PROGRAM)
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .after_help(examples(&[
            "                                 # the workbench, on a worked example",
            "open pgz-decoding",
            "design 'bch(n=15,t=2)'",
            "decode 'rs(15,9)' 'a^4x^3 + a^9x^8 + a^3x^13' -i",
        ]))
        .arg(ascii.help_heading("Output"))
        .subcommands(preset_commands())
        .subcommands(Task::ALL.iter().map(|&(_, task)| task_command(task)))
}

fn preset_commands() -> [Command; 4] {
    let preset = || {
        Arg::new(PRESET)
            .value_name("PRESET")
            .help("A built-in preset's name, or a TOML file")
    };
    [
        Command::new("open")
            .about("Open a preset in the workbench")
            .arg(preset())
            .after_help(examples(&["open reed-solomon", "open homework.toml"])),
        Command::new("presets")
            .about("List the built-in presets")
            .arg(format())
            .after_help(examples(&["presets"])),
        Command::new("solve")
            .about("Print the working of each problem in a preset")
            .arg(preset().required(true))
            .args(output_flags())
            .after_help(examples(&[
                "solve binary-bch",
                "solve bch-design --format json",
            ])),
        Command::new("verify")
            .about("Compare each problem of a preset with its `expect`")
            .arg(preset().required(true).num_args(1..))
            .arg(format())
            .after_help(examples(&["verify pgz-decoding reed-solomon"])),
    ]
}

fn task_command(task: Task) -> Command {
    let description = task.description();
    let input = |key: &Key| {
        let choices = key.choices();
        let help = match choices.is_empty() {
            true => key.help().into(),
            false => format!("{}: {}", key.help(), choices.join(", ")),
        };
        Arg::new(key.name())
            .value_name(key.name().to_uppercase())
            .help(help)
    };
    let flag = |key: &Key| match key.name().parse::<char>() {
        Ok(letter) => input(key).short(letter).allow_hyphen_values(true),
        Err(_) => input(key).long(key.name()).allow_hyphen_values(true),
    };
    let typed: Vec<String> = description
        .examples
        .iter()
        .map(|rest| format!("{} {rest}", task.name()))
        .collect();
    Command::new(task.name())
        .about(description.about)
        .args(description.arguments.iter().map(input))
        .args(description.options.iter().map(flag))
        .args(
            Key::CONVENTIONS
                .iter()
                .map(|key| flag(key).help_heading("Conventions")),
        )
        .args(output_flags())
        .after_help(examples(&typed))
}

fn output_flags() -> [Arg; 4] {
    let flags = [
        switch(INTERACTIVE, "Step through it in the workbench instead").short('i'),
        format(),
        switch(BRIEF, "Print the answer alone"),
        switch(WHY, "Follow each row of text with its reasons"),
    ];
    flags.map(|flag| flag.help_heading("Output"))
}

fn format() -> Arg {
    Arg::new(FORMAT)
        .long(FORMAT)
        .value_name("FORMAT")
        .value_parser(Format::names())
        .help("The form of the output")
}

fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .action(ArgAction::SetTrue)
        .help(help)
}

fn examples(typed: &[impl AsRef<str>]) -> String {
    let lines = typed
        .iter()
        .map(|rest| format!("\n  {PROGRAM} {}", rest.as_ref()));
    format!("Examples:{}", lines.collect::<String>())
}
