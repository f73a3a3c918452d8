//! Writing a file so that nothing is lost.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// The file that a path leads to, which need not exist yet.
pub(super) fn behind_links(path: &Path) -> PathBuf {
    const MOST_LINKS: usize = 40;
    let next = |link: &PathBuf| Some(folder_of(link).join(link.read_link().ok()?));
    let chain = std::iter::successors(Some(path.into()), next);
    chain.take(MOST_LINKS).last().unwrap_or_default()
}

pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

/// The file appears whole or not at all. Without `overwrite`, one that exists is an error. One that
/// is replaced keeps its permissions, and a link to it stays a link.
pub(super) fn write(path: &Path, bytes: &[u8], overwrite: bool) -> io::Result<()> {
    let path = &behind_links(path);
    if !folder_of(path).is_dir() {
        let fault = format!("there is no folder {}", folder_of(path).display());
        return Err(io::Error::other(fault));
    }
    #[cfg_attr(not(unix), expect(unused_mut))]
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let old = path.metadata().ok();
    match &old {
        Some(old) if !old.is_file() => return Err(io::Error::other("it is not an ordinary file")),
        Some(old) if old.permissions().readonly() => {
            return Err(io::Error::other("it is read-only"));
        }
        _ => {}
    }
    let mut file = builder
        .tempfile_in(folder_of(path))
        .map_err(|error| io::Error::from(error.kind()))?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    let kept = if overwrite {
        file.persist(path)
    } else {
        file.persist_noclobber(path)
    };
    kept.map(drop).map_err(|failure| failure.error)
}

#[cfg(test)]
#[cfg(unix)]
mod tests {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::{PermissionsExt, symlink};
    use std::time::Duration;

    use super::*;
    use crate::tui::events::Input;
    use crate::tui::watch::FileWatch;

    /// A private file, and a link to it from another folder.
    fn linked(folder: &Path) -> [PathBuf; 2] {
        let (file, link) = (folder.join("exams/exam.toml"), folder.join("current.toml"));
        fs::create_dir(folder_of(&file)).unwrap();
        fs::write(&file, "old").unwrap();
        fs::set_permissions(&file, Permissions::from_mode(0o600)).unwrap();
        symlink("exams/exam.toml", &link).unwrap();
        [file, link]
    }

    #[test]
    fn saving_keeps_a_link_and_the_permissions_behind_it() {
        let folder = tempfile::tempdir().unwrap();
        let [file, link] = linked(folder.path());
        write(&link, b"new", true).unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::read(&file).unwrap(), b"new");
        assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o600);
    }

    #[test]
    fn a_read_only_file_and_a_missing_folder_are_named() {
        let folder = tempfile::tempdir().unwrap();
        let [file, _] = linked(folder.path());
        fs::set_permissions(&file, Permissions::from_mode(0o400)).unwrap();
        let fault = |path: &Path| write(path, b"new", true).unwrap_err().to_string();
        assert_eq!(fault(&file), "it is read-only");
        assert_eq!(fs::read(&file).unwrap(), b"old");
        assert!(fault(&folder.path().join("none/a.md")).starts_with("there is no folder"));
    }

    #[test]
    fn a_change_behind_a_link_is_reported() {
        let folder = tempfile::tempdir().unwrap();
        let [file, link] = linked(folder.path());
        let (sender, inputs) = std::sync::mpsc::channel();
        let _watch = FileWatch::new(&link, sender);
        fs::write(file, "new").unwrap();
        let input = inputs.recv_timeout(Duration::from_secs(60));
        assert!(matches!(input, Ok(Input::PresetChanged)));
    }
}
