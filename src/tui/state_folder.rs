//! The folder that keeps the saved place and the record of revision.

use std::io;
use std::path::{Path, PathBuf};

use super::files;

const PLACE: &str = "place.toml";

/// The system's usual folder, and then the one that version 0.1 used on every system.
fn folders(system: &str, variable: impl Fn(&str) -> Option<PathBuf>) -> [Option<PathBuf>; 2] {
    let in_home = |path: &str| Some(variable("HOME")?.join(path));
    let usual = match system {
        "windows" => variable("LOCALAPPDATA"),
        "macos" => in_home("Library/Application Support"),
        _ => in_home(".local/state"),
    };
    let former = in_home(".local/state").or_else(|| variable("LOCALAPPDATA"));
    [usual.or(former.clone()), former]
        .map(|folder| Some(variable("XDG_STATE_HOME").or(folder)?.join("cyclotome")))
}

fn folders_here() -> [Option<PathBuf>; 2] {
    folders(std::env::consts::OS, |name| {
        let path = std::env::var_os(name).map(PathBuf::from);
        path.filter(|path| path.is_absolute())
    })
}

pub(super) fn usual() -> Option<PathBuf> {
    let [usual, _] = folders_here();
    usual
}

pub fn read_bookmark() -> Option<String> {
    read_first(folders_here())
}

fn read_first(folders: [Option<PathBuf>; 2]) -> Option<String> {
    let mut paths = folders.iter().flatten().map(|folder| folder.join(PLACE));
    std::fs::read_to_string(paths.find(|path| path.is_file())?).ok()
}

pub(super) fn write_bookmark(bookmark: &str) -> io::Result<()> {
    let folder = usual().ok_or(io::ErrorKind::NotFound)?;
    write(&folder.join(PLACE), bookmark)
}

/// Replaces a file in the state folder, which need not exist yet.
pub(super) fn write(path: &Path, text: &str) -> io::Result<()> {
    std::fs::create_dir_all(files::folder_of(path))?;
    files::write(path, text.as_bytes(), true)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each of these variables is set to a folder of its own name under `root`.
    fn folders_under(root: &Path, system: &str, set: &[&str]) -> [Option<PathBuf>; 2] {
        folders(system, |name| set.contains(&name).then(|| root.join(name)))
    }

    #[test]
    fn each_system_has_its_usual_folder_unless_another_is_named() {
        for (system, expected) in [
            ("linux", "HOME/.local/state/cyclotome"),
            ("macos", "HOME/Library/Application Support/cyclotome"),
            ("windows", "LOCALAPPDATA/cyclotome"),
        ] {
            let [usual, _] = folders_under(Path::new(""), system, &["HOME", "LOCALAPPDATA"]);
            assert_eq!(usual, Some(expected.into()));
            let [named, _] = folders_under(Path::new(""), system, &["HOME", "XDG_STATE_HOME"]);
            assert_eq!(named, Some("XDG_STATE_HOME/cyclotome".into()));
        }
    }

    #[test]
    fn a_place_in_the_former_folder_is_found_until_a_newer_one_is_saved() {
        for system in ["macos", "windows"] {
            let root = tempfile::tempdir().unwrap();
            let folders = folders_under(root.path(), system, &["HOME", "LOCALAPPDATA"]);
            let former = root.path().join("HOME/.local/state/cyclotome/place.toml");
            write(&former, "former").unwrap();
            assert_eq!(read_first(folders.clone()).unwrap(), "former");
            write(&folders[0].clone().unwrap().join(PLACE), "newer").unwrap();
            assert_eq!(read_first(folders).unwrap(), "newer");
        }
    }
}
