//! The `:` line, which takes what the shell command takes.

use std::sync::Arc;

use crossterm::event::{Event, KeyCode};
use ratatui::layout::Rect;

use super::entry::Entry;
use super::pager::Pager;
use super::{Hint, Overlay, Picker, Reply, key_of};
use crate::command::{Command, Request, Subject};
use crate::notation::{Line, Tone};
use crate::problem::{Preset, Syllabus, Verification};
use crate::tui::canvas::{Canvas, take_bottom, take_top, wrap_all};
use crate::tui::keys::Key::Plain;
use crate::workbench::Workbench;

const EXAMPLE: &str =
    "For example: decode bch(15,7) 111000000000000 --algorithm pgz. `help` lists the commands.";

#[derive(Default)]
pub struct Prompt {
    entry: Entry,
    fault: Option<Fault>,
    /// The text is from before an Esc, so a letter starts a new line and any other key keeps it.
    is_resumed: bool,
}

struct Fault {
    message: String,
    /// Where in the line it lies, if that is known.
    span: Option<std::ops::Range<usize>>,
}

impl<E: std::error::Error> From<E> for Fault {
    fn from(error: E) -> Self {
        let text = error.to_string();
        // clap goes on to print the usage, which there is no room for.
        let message = text
            .split("\nUsage:")
            .next()
            .unwrap_or(&text)
            .trim_start_matches("error: ");
        let message = message
            .split("\nFor more information")
            .next()
            .unwrap_or(message);
        Self::plain(message.split_whitespace().collect::<Vec<_>>().join(" "))
    }
}

impl Fault {
    fn plain(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            span: None,
        }
    }
}

fn page(title: &str, lines: impl Iterator<Item = impl AsRef<str>>) -> Reply {
    let lines = lines.map(|line| Line::new(line.as_ref(), Tone::Prose));
    Reply::Become(Box::new(Pager::new(title, lines.collect())))
}

impl Prompt {
    fn run(&self, workbench: &mut Workbench) -> Result<Reply, Fault> {
        let line = self.entry.text();
        match line.trim() {
            "" => return Ok(Reply::Close),
            "q" | "quit" => return Ok(Reply::Quit),
            _ => {}
        }
        let request = match Request::parse_line(line) {
            Err(help) if !help.use_stderr() => {
                return Ok(page("Commands", help.to_string().lines()));
            }
            request => request?,
        };
        match request.command {
            Command::Open(None) | Command::Presets => {
                return Ok(Reply::Become(Box::new(Picker::new())));
            }
            Command::Practise(topics) => {
                let syllabus = Syllabus::whole().limited_to(&topics);
                return syllabus.map(Reply::Revise).map_err(Fault::plain);
            }
            Command::Progress(_) => {
                return Err(Fault::plain("type practise, and then press Ctrl-P"));
            }
            Command::Generate(_) | Command::Paper(_) if workbench.limits.is_restricted() => {
                return Err(Fault::plain(
                    "this session is restricted; p offers fresh problems",
                ));
            }
            Command::Generate(order) => {
                let problems = order.fill(&order.pattern.pose()?).map_err(Fault::plain)?;
                workbench.open_preset(Arc::new(Preset::of_problems("generated", &problems)?), 0)?;
            }
            Command::Paper(request) => {
                let paper = request.write().map_err(Fault::plain)?;
                workbench.open_preset(Arc::new(Preset::parse("generated", &paper)?), 0)?;
            }
            Command::Completions(_) | Command::Manual | Command::Stream(..) => {
                return Err(Fault::plain("that prints a file, so run it in a shell"));
            }
            Command::Verify(names) => {
                let mut verification = Verification::default();
                for name in &names {
                    workbench.limits.load(name)?.verify(&mut verification)?;
                }
                return Ok(page(
                    "Verify",
                    verification
                        .mismatches
                        .iter()
                        .chain([&verification.summary()]),
                ));
            }
            Command::Open(Some(Subject::Preset(name))) | Command::Print(Subject::Preset(name)) => {
                workbench.open_preset(Arc::new(workbench.limits.load(&name)?), 0)?;
            }
            Command::Open(Some(Subject::Problem(problem)))
            | Command::Print(Subject::Problem(problem)) => {
                workbench.ask(&problem).map_err(|error| {
                    let start = line.rfind(problem.input(error.key));
                    Fault {
                        span: start.map(|start| start + error.span.start..start + error.span.end),
                        message: error.to_string(),
                    }
                })?;
            }
        }
        Ok(Reply::Close)
    }
}

impl Overlay for Prompt {
    fn handle(&mut self, event: &Event, workbench: &mut Workbench) -> Reply {
        let is_text = event.is_paste() || matches!(key_of(event), Some(Plain(KeyCode::Char(_))));
        if std::mem::take(&mut self.is_resumed) && is_text {
            *self = Self::default();
        }
        match key_of(event) {
            Some(Plain(KeyCode::Esc)) => {
                self.is_resumed = true;
                return Reply::SetAside;
            }
            Some(Plain(KeyCode::Enter)) => match self.run(workbench) {
                Ok(reply) => return reply,
                Err(fault) => self.fault = Some(fault),
            },
            _ if self.entry.handle(event) => self.fault = None,
            _ => {}
        }
        Reply::Stay
    }

    fn draw(&mut self, canvas: &mut Canvas, mut area: Rect, _: &Workbench) {
        let message = match &self.fault {
            Some(fault) => canvas.line(&fault.message, Tone::Bad),
            None => canvas.line(EXAMPLE, Tone::Faint),
        };
        let message = wrap_all(&[message], usize::from(area.width).saturating_sub(4), 0);
        let area = take_bottom(&mut area, message.len().max(3) + 4);
        let mut inside = canvas.boxed(area, &canvas.line("Command", Tone::Strong), Tone::Label);
        let span = self.fault.as_ref().and_then(|fault| fault.span.clone());
        let columns = self
            .entry
            .draw(canvas, take_top(&mut inside, 1), true, span.clone());
        let under = take_top(&mut inside, 1);
        if span.is_some() {
            canvas.put(under, 0, &super::entry::pointer(columns));
        }
        canvas.put_all(inside, &message);
    }

    fn hints(&self) -> Vec<Hint> {
        vec![("Enter", "run"), ("Ctrl-U", "clear"), ("Esc", "close")]
    }
}
