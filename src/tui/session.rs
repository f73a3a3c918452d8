//! The event loop.

use std::io;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use super::app::{App, Flow};
use super::events::{self, Input};
use super::record_file::RecordFile;
use super::state_folder;
use super::terminal::Screen;
use super::watch::FileWatch;
use crate::command::Preferences;
use crate::problem::{Preset, Syllabus};
use crate::workbench::{Workbench, bookmark};

/// How long after the last input the place is saved and a changed preset is read, and how often a
/// search's progress is drawn. With none of those to do, the loop sleeps until there is input.
const PAUSE: Duration = Duration::from_millis(150);

/// Runs until the user quits or the terminal goes away, and leaves the terminal as it was.
/// With a syllabus, it starts in revision.
pub fn run(
    workbench: Workbench,
    preferences: Preferences,
    syllabus: Option<Syllabus>,
) -> io::Result<()> {
    let mut app = App::new(workbench, preferences);
    app.is_in_tmux = std::env::var_os("TMUX").is_some();
    app.record_file = RecordFile::usual(preferences.restricted);
    if let Some(syllabus) = syllabus {
        app.revise(syllabus);
    }
    let mut saved = None;
    let ended = interact(&mut app, &mut saved);
    save_place(&app, &mut saved);
    app.save_record();
    ended
}

fn interact(app: &mut App, saved: &mut Option<String>) -> io::Result<()> {
    let mut screen = Screen::enter()?;
    let (sender, inputs) = mpsc::channel();
    events::listen(sender.clone())?;
    let mut watch: Option<FileWatch> = None;
    let (mut is_unsaved, mut is_outdated) = (false, false);
    loop {
        screen.use_mouse(app.has_mouse)?;
        screen.draw(|buffer| app.draw(buffer))?;
        let path = app
            .workbench
            .preset()
            .and_then(|preset| preset.path())
            .filter(|_| !app.workbench.limits.is_restricted());
        if watch.as_ref().map(|watch| watch.path.as_path()) != path {
            watch = path.map(|path| FileWatch::new(path, sender.clone()));
        }

        let is_waiting = app.workbench.is_waiting();
        let first = loop {
            if !(is_waiting || is_unsaved || is_outdated) {
                break Some(inputs.recv().unwrap_or(Input::Stop));
            }
            match inputs.recv_timeout(PAUSE) {
                Ok(input) => break Some(input),
                Err(RecvTimeoutError::Disconnected) => break Some(Input::Stop),
                Err(RecvTimeoutError::Timeout) => {}
            }
            if std::mem::take(&mut is_unsaved) {
                save_place(app, saved);
                app.save_record();
            }
            if std::mem::take(&mut is_outdated) {
                reload(&mut app.workbench);
                break None;
            } else if is_waiting {
                break None;
            }
        };
        // Keys that came while drawing are all taken before drawing again.
        for input in first.into_iter().chain(inputs.try_iter()) {
            is_outdated |= matches!(input, Input::PresetChanged);
            is_unsaved = true;
            let flow = match input {
                Input::Event(event) => app.handle(&event),
                Input::PresetChanged => Flow::Continue,
                Input::Continued => {
                    screen.take_again()?;
                    Flow::Continue
                }
                Input::Stop => Flow::Quit,
            };
            match flow {
                Flow::Continue => {}
                Flow::Repaint => screen.forget(),
                Flow::Copy(text) => screen.copy(&text)?,
                Flow::Suspend => screen.suspend()?,
                Flow::Quit => return Ok(()),
            }
        }
    }
}

fn reload(workbench: &mut Workbench) {
    if let Some(name) = workbench.preset().map(|preset| preset.name.clone()) {
        workbench.reload(Preset::load(&name));
    }
}

fn save_place(app: &App, saved: &mut Option<String>) {
    let bookmark = (!app.workbench.limits.is_restricted())
        .then(|| bookmark::write(&app.workbench))
        .flatten();
    if let Some(bookmark) = bookmark.filter(|bookmark| Some(bookmark) != saved.as_ref()) {
        // A place that cannot be saved is no reason to stop a lecture.
        let _ = state_folder::write_bookmark(&bookmark);
        *saved = Some(bookmark);
    }
}
