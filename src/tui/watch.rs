//! The watch on a preset, which is read again when it is saved.

use std::path::{Path, PathBuf};
use std::sync::mpsc::Sender;

use notify::{RecursiveMode, Watcher};

use super::events::Input;
use super::files::{behind_links, folder_of};

/// Reports each change to one file, for as long as it is kept.
pub(super) struct FileWatch {
    pub path: PathBuf,
    /// Absent if the system cannot watch it, which only means that it is not reloaded.
    _watcher: Option<notify::RecommendedWatcher>,
}

impl FileWatch {
    /// The folder is watched, because editors save by replacing the file.
    pub fn new(path: &Path, sender: Sender<Input>) -> Self {
        let target = behind_links(path);
        let names = [path, &target].map(|own| own.file_name().map(ToOwned::to_owned));
        let report = move |event: notify::Result<notify::Event>| {
            let is_own = |event: &notify::Event| {
                event
                    .paths
                    .iter()
                    .any(|path| names.iter().any(|name| path.file_name() == name.as_deref()))
            };
            if event.is_ok_and(|event| !event.kind.is_access() && is_own(&event)) {
                let _ = sender.send(Input::PresetChanged);
            }
        };
        let watcher = notify::recommended_watcher(report).and_then(|mut watcher| {
            watcher.watch(folder_of(path), RecursiveMode::NonRecursive)?;
            watcher.watch(folder_of(&target), RecursiveMode::NonRecursive)?;
            Ok(watcher)
        });
        Self {
            path: path.into(),
            _watcher: watcher.ok(),
        }
    }
}
