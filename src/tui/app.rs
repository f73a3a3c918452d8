//! The model with what only the screen needs: the zoom and the open overlay.

use crossterm::event::Event;
use ratatui::buffer::Buffer;
use ratatui::layout::Position;

use super::canvas::Canvas;
use super::keys::{Command, Key};
use super::overlay::{self, Form, Overlay, Picker, Prompt, Reply};
use super::theme::Theme;
use super::view;
use crate::workbench::{Action, Workbench};
use crate::working::text;

/// What the event loop does next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Flow {
    Continue,
    Repaint,
    Suspend,
    Quit,
}

pub(super) struct App {
    pub workbench: Workbench,
    theme: Theme,
    is_zoomed: bool,
    /// With the command that opened it.
    overlay: Option<(Command, Box<dyn Overlay>)>,
    /// An overlay that Esc closed, which its key brings back with its text. On a slow link an
    /// arrow key can arrive as Esc, so Esc must lose nothing.
    set_aside: Option<(Command, Box<dyn Overlay>)>,
}

impl App {
    pub fn new(workbench: Workbench, theme: Theme) -> Self {
        Self {
            workbench,
            theme,
            is_zoomed: false,
            overlay: None,
            set_aside: None,
        }
    }

    /// Returns the place of the caret, while text is being typed.
    pub fn draw(&mut self, buffer: &mut Buffer) -> Option<Position> {
        let area = buffer.area;
        let mut canvas = Canvas::new(buffer, self.theme, self.workbench.style().ascii);
        let overlay = self.overlay.as_mut().map(|(_, overlay)| overlay.as_mut());
        view::draw(&mut canvas, area, &self.workbench, self.is_zoomed, overlay);
        canvas.caret
    }

    pub fn handle(&mut self, event: &Event) -> Flow {
        // A terminal may rearrange its text on a resize, even one that ends at the old size.
        if event.is_resize() {
            return Flow::Repaint;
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
                    self.workbench
                        .say(text!("Text is pasted into a form; e opens one."));
                }
                Flow::Continue
            }
        }
    }

    fn follow(&mut self, reply: Reply) -> Flow {
        match reply {
            Reply::Stay => {}
            Reply::Close => self.overlay = None,
            Reply::SetAside => self.set_aside = self.overlay.take(),
            Reply::Become(other) => self.overlay = Some((Command::Help, other)),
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
                self.is_zoomed ^= true;
                return Flow::Continue;
            }
            Command::Repaint => return Flow::Repaint,
            Command::Suspend => return Flow::Suspend,
            Command::Quit => return Flow::Quit,
            Command::Explain => Box::new(overlay::arithmetic(workbench)),
            Command::Help => Box::new(overlay::help()),
            Command::Form(_) | Command::Prompt | Command::Presets => {
                match (self.set_aside.take(), command) {
                    (Some((opener, overlay)), _) if opener == command => overlay,
                    (_, Command::Form(Some(task))) => Box::new(Form::new(task, workbench)),
                    (_, Command::Prompt) => Box::new(Prompt::default()),
                    _ => Box::new(Picker::new()),
                }
            }
        };
        self.overlay = Some((command, overlay));
        Flow::Continue
    }
}
