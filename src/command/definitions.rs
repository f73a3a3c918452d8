//! The clap definitions, made from the table of tasks.

use std::path::PathBuf;

use clap::{Arg, ArgAction, Command, value_parser};
use clap_complete::Shell;

use super::Palette;
use crate::export::Format;
use crate::notation::Choice;
use crate::problem::generate::Outcome;
use crate::problem::tasks::decode::DecoderOptions;
use crate::problem::{Key, Shape, Task};

pub const PROGRAM: &str = "cyclotome";
pub(super) const PRESET: &str = "preset";
pub(super) const INTERACTIVE: &str = "interactive";
pub(super) const FORMAT: &str = "format";
pub(super) const BRIEF: &str = "brief";
pub(super) const WHY: &str = "why";
pub(super) const ASCII: &str = "ascii";
pub(super) const QUESTIONS: &str = "questions";
pub(super) const THEME: &str = "theme";
pub(super) const NO_MOUSE: &str = "no-mouse";
pub(super) const PRACTICE: &str = "practice";
pub(super) const RESUME: &str = "resume";
pub(super) const RESTRICTED: &str = "restricted";
pub(super) const ERRORS: &str = "errors";
pub(super) const COUNT: &str = "count";
pub(super) const SEED: &str = "seed";
pub(super) const OUTCOME: &str = "outcome";
pub(super) const TOPICS: &str = "topics";
pub(super) const PROGRESS: &str = "progress";
pub(super) const INPUT: &str = "input";
pub(super) const SHELL: &str = "shell";

pub fn program() -> Command {
    let ascii = switch(ASCII, "Print no character above 127").global(true);
    let program = Command::new(PROGRAM)
        .bin_name(PROGRAM)
        .version(env!("CARGO_PKG_VERSION"))
        .about(env!("CARGO_PKG_DESCRIPTION"))
        .after_help(examples(&[
            "                                 # the workbench; press / to ask a question",
            "open pgz-decoding",
            "find 'linear(G=100110/010101/001011)' H codewords d corrects",
            "design 'bch(n=15,t=2)'",
            "decode 'rs(15,9)' 'a^4x^3 + a^9x^8 + a^3x^13' -i",
        ]))
        .arg(ascii.help_heading("Output"))
        .args(workbench_flags())
        .subcommands(preset_commands())
        .subcommands(Task::ALL.iter().copied().map(task_command))
        .subcommands([practise_command(), generate_command()])
        .subcommands(manual_commands());
    let template = super::overview::template(&program);
    program.help_template(template)
}

fn workbench_flags() -> [Arg; 5] {
    let flags = [
        Arg::new(THEME)
            .long(THEME)
            .value_name("THEME")
            .value_parser(Palette::names())
            .help("The colours"),
        switch(NO_MOUSE, "Leave the mouse to the terminal"),
        switch(PRACTICE, "Start in practice: type each cell yourself"),
        switch(
            RESUME,
            "Return to the row where the workbench was last left",
        ),
        switch(
            RESTRICTED,
            "For a shared login: no files, no suspending, no heavy work",
        ),
    ];
    flags.map(|flag| flag.global(true).help_heading("Workbench"))
}

fn topics() -> Arg {
    Arg::new(TOPICS)
        .value_name("TOPIC")
        .num_args(1..)
        .value_delimiter(',')
}

fn practise_command() -> Command {
    Command::new("practise")
        .alias("practice")
        .about("Revise on fresh problems, more often where you have slipped")
        .arg(topics().help(
            "A command such as encode, a decoder such as bm, or a built-in preset; by default all",
        ))
        .arg(switch(
            PROGRESS,
            "List the topics with your progress in each, and your commonest slips",
        ))
        .after_help(examples(&[
            "practise",
            "practise bm euclid cosets",
            "practise --progress",
        ]))
}

fn generate_command() -> Command {
    let number = |name: &'static str, help| {
        Arg::new(name)
            .long(name)
            .value_name("N")
            .value_parser(value_parser!(u64))
            .help(help)
    };
    let outcome = Arg::new(OUTCOME)
        .long(OUTCOME)
        .value_name("OUTCOME")
        .value_parser(Outcome::names());
    Command::new("generate")
        .about("Make up a paper of fresh problems, or of decodings in one code")
        .arg(input(&Key::CODE))
        .arg(
            topics()
                .long(TOPICS)
                .conflicts_with(Key::CODE.name())
                .help("The topics of a mixed paper, as `practise --progress` lists them"),
        )
        .arg(number(
            ERRORS,
            "Errors in each word; by default as many as the outcome needs",
        ))
        .arg(number(
            COUNT,
            "How many problems; by default 5, or one for each topic",
        ))
        .arg(number(
            SEED,
            "The same seed gives the same problems; by default a new one",
        ))
        .arg(outcome.help("How each decoding ends"))
        .args([Key::ALGORITHM, Key::ENCODING].iter().map(flag))
        .args(DecoderOptions::KEYS.iter().map(flag))
        .args(conventions())
        .after_help(examples(&[
            "generate 'rs(15,9)' --count 3 --seed 7",
            "generate 'bch(15,7)' --outcome miscorrected",
            "generate --count 4 --seed 7",
            "generate --topics bm cosets crc",
        ]))
}

fn manual_commands() -> [Command; 2] {
    let shell = Arg::new(SHELL)
        .value_name("SHELL")
        .required(true)
        .value_parser(value_parser!(Shell));
    [
        Command::new("completions")
            .about("Print completions for a shell")
            .arg(shell)
            .after_help(examples(&["completions bash"])),
        Command::new("man")
            .about("Print the manual page")
            .after_help(examples(&["man"])),
    ]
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
            .arg(format().value_parser(["text", "json"]))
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
            .arg(format().value_parser(["text", "json"]))
            .after_help(examples(&["verify pgz-decoding reed-solomon"])),
    ]
}

fn task_command(task: Task) -> Command {
    let description = task.description();
    let typed: Vec<String> = description
        .examples
        .iter()
        .map(|rest| format!("{} {rest}", task.name()))
        .collect();
    Command::new(task.name())
        .about(description.about)
        .args(description.arguments.iter().map(argument))
        .args(description.options.iter().map(flag))
        .args(task.streamed_key().map(|key| input_file(task, key)))
        .arg(flag(&Key::ATTEMPT).conflicts_with(QUESTIONS))
        .args(conventions())
        .args(output_flags())
        .after_help(examples(&typed))
}

fn input_file(task: Task, key: Key) -> Arg {
    let single = [key, Key::SYNDROMES, Key::COMPARE].into_iter();
    let single = single
        .filter(|key| task.keys().contains(key))
        .map(Key::name);
    Arg::new(INPUT)
        .long(INPUT)
        .value_name("FILE")
        .value_parser(value_parser!(PathBuf))
        .conflicts_with_all(single.chain([INTERACTIVE, WHY, QUESTIONS, Key::ATTEMPT.name()]))
        .help(format!(
            "A file with a {} a line, or - for standard input; prints a result a line",
            key.name()
        ))
}

fn output_flags() -> [Arg; 5] {
    let flags = [
        switch(INTERACTIVE, "Step through it in the workbench instead").short('i'),
        format(),
        switch(BRIEF, "Print the answer alone"),
        switch(WHY, "Follow each row with its reasons"),
        switch(QUESTIONS, "Print what is asked, without working or answer").conflicts_with(BRIEF),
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

fn input(key: &Key) -> Arg {
    let choices = key.choices();
    let help = match choices.is_empty() || matches!(key.shape(), Shape::Switch) {
        true => key.help().into(),
        false => format!("{}: {}", key.help(), choices.join(", ")),
    };
    Arg::new(key.name())
        .value_name(key.name().to_uppercase())
        .help(help)
}

fn argument(key: &Key) -> Arg {
    match key.shape() {
        Shape::Names | Shape::EachWord => input(key).num_args(1..),
        _ => input(key),
    }
}

fn flag(key: &Key) -> Arg {
    match key.name().parse::<char>() {
        _ if matches!(key.shape(), Shape::Switch) => input(key)
            .long(key.name())
            .num_args(0..=1)
            .require_equals(true)
            .default_missing_value("yes"),
        _ if matches!(key.shape(), Shape::Words) => input(key)
            .long(key.name())
            .num_args(1..)
            .action(ArgAction::Append),
        Ok(letter) => input(key).short(letter).allow_hyphen_values(true),
        Err(_) => input(key).long(key.name()).allow_hyphen_values(true),
    }
}

fn conventions() -> [Arg; Key::CONVENTIONS.len()] {
    Key::CONVENTIONS.map(|key| flag(&key).help_heading("Conventions"))
}
