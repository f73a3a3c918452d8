//! The model with what only the screen needs: the zoom and the open overlay.

use crossterm::event::{Event, KeyCode, MouseButton, MouseEvent, MouseEventKind};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::canvas::Canvas;
use super::keys::{Command, Key};
use super::overlay::{
    self, Form, Overlay, Palette, Picker, Prompt, Quiz, Reply, Saver, StudentPage,
};
use super::record_file::RecordFile;
use super::theme::Theme;
use super::view::View;
use crate::command::Preferences;
use crate::export::excerpt;
use crate::notation::Choice;
use crate::problem::Syllabus;
use crate::workbench::revision::{Record, Revision};
use crate::workbench::{Action, Drill, Workbench};
use crate::working::tables::counted;
use crate::working::text;

/// What the event loop does next.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Flow {
    Copy(String),
    Continue,
    Repaint,
    Suspend,
    Quit,
}

pub(super) struct App {
    pub workbench: Workbench,
    theme: Theme,
    pub has_mouse: bool,
    pub is_in_tmux: bool,
    /// Without one, the record of revision lasts only as long as the revision does.
    pub record_file: Option<RecordFile>,
    /// What a click does, as last drawn.
    targets: Vec<(Rect, Action)>,
    view: View,
    /// With the command that opened it.
    overlay: Option<(Command, Box<dyn Overlay>)>,
    /// An overlay that Esc closed, which its key brings back with its text. On a slow link an
    /// arrow key can arrive as Esc, so Esc must lose nothing.
    set_aside: Option<(Command, Box<dyn Overlay>)>,
}

impl App {
    pub fn new(mut workbench: Workbench, preferences: Preferences) -> Self {
        if preferences.restricted {
            workbench.restrict();
        }
        let mut app = Self {
            workbench,
            theme: Theme {
                palette: preferences.palette,
                has_colour: !preferences.no_colour,
            },
            has_mouse: !preferences.no_mouse,
            is_in_tmux: false,
            record_file: None,
            targets: Vec::new(),
            view: View::default(),
            overlay: None,
            set_aside: None,
        };
        if preferences.practice {
            app.obey(Command::Practice);
        } else if !app.workbench.attempt().is_empty() {
            app.obey(Command::Mark);
        }
        app
    }

    /// Starts on the first problem of a revision.
    pub fn revise(&mut self, syllabus: Syllabus) {
        self.save_record();
        let (record, news) = match self.record_file.as_ref().map(RecordFile::open) {
            Some(Ok((record, None))) => (
                record,
                text!("Topics come up more often where you slip. Ctrl-P shows your progress."),
            ),
            Some(Ok((record, Some(name)))) => (
                record,
                text!(
                    "Your record was damaged or from a newer version, so it is set aside as {}.",
                    name
                ),
            ),
            Some(Err(error)) => (
                Record::default(),
                text!("Your record could not be opened: {}.", error.to_string()),
            ),
            None => (
                Record::default(),
                text!("This session keeps no record. Ctrl-P shows your progress so far."),
            ),
        };
        self.workbench.revision = Some(Revision::new(syllabus, record, fastrand::u64(..)));
        Drill::on(&mut self.workbench).revise();
        self.workbench.practice.tell(news);
        self.set_aside = None;
        self.overlay = Some((Command::Practice, Box::new(Quiz::default())));
    }

    /// What cannot be saved now is tried again the next time.
    pub fn save_record(&mut self) {
        let (Some(file), Some(revision)) = (&self.record_file, &mut self.workbench.revision) else {
            return;
        };
        if revision.unsaved.is_empty() {
            return;
        }
        let saved = file.add(&revision.unsaved);
        if saved.is_ok() {
            revision.unsaved.clear();
        }
        revision.save_fault = saved.err().map(|error| error.to_string());
    }

    /// Returns the place of the caret, while text is being typed.
    pub fn draw(&mut self, buffer: &mut Buffer) -> Option<Position> {
        let area = buffer.area;
        let mut canvas = Canvas::new(buffer, self.theme, self.workbench.style().ascii);
        let overlay = self.overlay.as_mut().map(|(_, overlay)| overlay.as_mut());
        self.view.draw(&mut canvas, area, &self.workbench, overlay);
        self.targets = canvas.targets;
        canvas.caret
    }

    pub fn handle(&mut self, event: &Event) -> Flow {
        // A terminal may rearrange its text on a resize, even one that ends at the old size.
        if event.is_resize() {
            return Flow::Repaint;
        }
        if let Event::Mouse(mouse) = event {
            return self.point(mouse);
        }
        let key = event.as_key_event().as_ref().and_then(Key::of);
        let command = key.and_then(Key::command);
        let is_for_terminal = matches!(key, Some(Key::Control(_)))
            && matches!(
                command,
                Some(Command::Quit | Command::Suspend | Command::Repaint)
            );
        match (&mut self.overlay, command) {
            (Some((_, overlay)), _) if !is_for_terminal => {
                let reply = overlay.handle(event, &mut self.workbench);
                self.follow(reply)
            }
            (_, Some(command)) => self.obey(command),
            _ => {
                if matches!(event, Event::Paste(_)) {
                    self.workbench.say(text!(
                        "Text is pasted into a form. To open one, press / or e."
                    ));
                }
                Flow::Continue
            }
        }
    }

    /// The wheel stands for the arrows, also in an overlay.
    fn point(&mut self, mouse: &MouseEvent) -> Flow {
        match mouse.kind {
            MouseEventKind::ScrollUp => return self.handle(&Event::Key(KeyCode::Up.into())),
            MouseEventKind::ScrollDown => return self.handle(&Event::Key(KeyCode::Down.into())),
            MouseEventKind::Down(MouseButton::Left) if self.overlay.is_none() => {
                let hit = self
                    .targets
                    .iter()
                    .filter(|(area, _)| area.contains((mouse.column, mouse.row).into()));
                hit.for_each(|(_, action)| self.workbench.act(*action));
            }
            _ => {}
        }
        Flow::Continue
    }

    fn copy(&mut self, is_stage: bool) -> Flow {
        /// Terminals drop a long clipboard text.
        const MOST_ROWS: usize = 500;
        let workbench = &mut self.workbench;
        let stepper = workbench.stepper(workbench.focus());
        let Some((stepper, (stage, row))) =
            stepper.zip(stepper.and_then(|stepper| stepper.current_row()))
        else {
            workbench.say(text!("No row is shown yet."));
            return Flow::Continue;
        };
        let shown = stage
            .table
            .rows()
            .min(stepper.revealed() - stepper.working().start_of(stepper.current_stage()));
        let rows = if is_stage {
            shown.saturating_sub(MOST_ROWS)..shown
        } else {
            row..row + 1
        };
        let copied = excerpt(stage, rows.clone(), &workbench.printer(workbench.focus()));
        let rows = counted(rows.len(), "row");
        workbench.say(match self.is_in_tmux {
            true => text!(
                "{} sent. tmux passes it on only after: tmux set -g set-clipboard on",
                rows
            ),
            false => text!(
                "{} sent to the clipboard, if this terminal allows that. s saves to a file.",
                rows
            ),
        });
        Flow::Copy(copied)
    }

    fn follow(&mut self, reply: Reply) -> Flow {
        match reply {
            Reply::Stay => {}
            Reply::Close => self.overlay = None,
            Reply::SetAside => self.set_aside = self.overlay.take(),
            Reply::Become(other) => self.overlay = Some((Command::Help, other)),
            Reply::Obey(command) => {
                self.overlay = None;
                return self.obey(command);
            }
            Reply::Revise(syllabus) => self.revise(syllabus),
            Reply::Quit => return Flow::Quit,
        }
        Flow::Continue
    }

    fn obey(&mut self, command: Command) -> Flow {
        let workbench = &mut self.workbench;
        let command = match command {
            Command::Form(None) => Command::Form(Some(Form::task_on_show(workbench))),
            other => other,
        };
        let overlay: Box<dyn Overlay> = match command {
            Command::Act(action) => {
                let only_looks = matches!(
                    action,
                    Action::Step(_) | Action::Select(_) | Action::Move(..) | Action::Focus(_)
                );
                self.set_aside.take_if(|_| !only_looks);
                workbench.act(action);
                return Flow::Continue;
            }
            Command::Zoom => {
                self.view.is_zoomed ^= true;
                return Flow::Continue;
            }
            Command::Sideways(direction) => {
                self.view.turn_page(direction);
                return Flow::Continue;
            }
            Command::NextTheme => {
                self.theme.palette = self.theme.palette.next();
                workbench.say(text!("Theme: {}.", self.theme.palette.name()));
                return Flow::Continue;
            }
            Command::ToggleMouse => {
                self.has_mouse ^= true;
                workbench.say(text!(
                    "The mouse now belongs to the {}.",
                    if self.has_mouse {
                        "workbench"
                    } else {
                        "terminal"
                    }
                ));
                return Flow::Continue;
            }
            Command::Copy { is_stage } => return self.copy(is_stage),
            Command::Save | Command::Suspend if workbench.limits.is_restricted() => {
                workbench.refuse(text!(
                    "This session is restricted: it has no files and no shell."
                ));
                return Flow::Continue;
            }
            Command::Suspend if cfg!(windows) => {
                workbench.say(text!(
                    "Windows cannot suspend a program. To undo a change, press u."
                ));
                return Flow::Continue;
            }
            Command::Repaint => return Flow::Repaint,
            Command::Suspend => return Flow::Suspend,
            Command::Quit => return Flow::Quit,
            Command::Explain if workbench.adopt() => return Flow::Continue,
            Command::Explain => Box::new(overlay::arithmetic(workbench)),
            Command::Idea | Command::Question | Command::Mark if workbench.focused().is_none() => {
                workbench.say(text!("This pane has no problem yet."));
                return Flow::Continue;
            }
            Command::Question => Box::new(overlay::question(workbench)),
            Command::Idea => Box::new(overlay::idea(workbench)),
            Command::Help => Box::new(overlay::help()),
            Command::Mark => match StudentPage::new(workbench) {
                Some(page) => Box::new(page),
                None => {
                    workbench.say(text!(
                        "The working is not ready yet. Once it is, P marks yours."
                    ));
                    return Flow::Continue;
                }
            },
            Command::Form(_)
            | Command::Ask
            | Command::Prompt
            | Command::Presets
            | Command::Practice
            | Command::Save => {
                if command == Command::Practice {
                    Drill::on(workbench).start();
                }
                match (self.set_aside.take(), command) {
                    (Some((opener, overlay)), _) if opener == command => overlay,
                    (_, Command::Form(Some(task))) => Box::new(Form::new(task, workbench)),
                    (_, Command::Ask) => Box::new(Palette::new()),
                    (_, Command::Prompt) => Box::new(Prompt::default()),
                    (_, Command::Practice) => Box::new(Quiz::default()),
                    (_, Command::Save) => Box::new(Saver::default()),
                    _ => Box::new(Picker::new()),
                }
            }
        };
        self.overlay = Some((command, overlay));
        Flow::Continue
    }
}
