//! The program's `--help`, with its commands grouped by what people want.

use clap::Command;

use crate::problem::{Purpose, Task};

fn groups() -> [(&'static str, Vec<&'static str>); 7] {
    let tasks = |purpose| {
        let tasks = Task::ALL.iter().map(|task| task.description());
        let own = tasks.filter(|task| task.purpose == purpose);
        own.map(|task| task.name).collect()
    };
    [
        ("Study and revise", vec!["open", "presets", "practise"]),
        ("Work in a field", tasks(Purpose::Fields)),
        ("Learn about a code", tasks(Purpose::Codes)),
        ("Encode, check and decode", tasks(Purpose::Words)),
        ("Find error rates", tasks(Purpose::ErrorRates)),
        ("Set problems", vec!["generate", "solve", "verify"]),
        ("Set up your shell", vec!["completions", "man"]),
    ]
}

/// clap has headings for flags but not for commands, so both lists are laid out here.
pub(super) fn template(program: &Command) -> String {
    let heading = program.get_styles().get_header();
    let literal = program.get_styles().get_literal();
    let mut template = String::from("{about}\n\n{usage-heading} {usage}\n");
    for (title, names) in groups() {
        template += &format!("\n{heading}{title}:{heading:#}\n");
        for name in names {
            let about = program.find_subcommand(name).and_then(Command::get_about);
            let about = about.map(ToString::to_string).unwrap_or_default();
            template += &format!("  {literal}{name:<13}{literal:#}{about}\n");
        }
    }
    template + &format!("\n{heading}Options:{heading:#}\n{{options}}{{after-help}}")
}

#[cfg(test)]
mod tests {
    use crate::command::program;

    #[test]
    fn the_help_lists_each_command_once_within_80_columns() {
        let help = program().term_width(80).render_help().to_string();
        for command in program().get_subcommands() {
            let start = format!("  {:<13}", command.get_name());
            let lines = help.lines().filter(|line| line.starts_with(&start));
            let widths = Vec::from_iter(lines.map(|line| line.chars().count()));
            assert!(matches!(widths[..], [..=80]), "{start}: {widths:?}");
        }
    }
}
