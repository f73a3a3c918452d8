//! The file that holds the record of revision.

use std::fs;
use std::io::{self, Read};
use std::path::PathBuf;

use super::state_folder;
use crate::workbench::revision::{Entry, Record};

/// No record comes near this size.
const MOST_BYTES: u64 = 1 << 20;

pub struct RecordFile(PathBuf);

impl RecordFile {
    /// Beside the saved place. A restricted session has none.
    pub fn usual(is_restricted: bool) -> Option<Self> {
        let folder = state_folder::usual().filter(|_| !is_restricted)?;
        Some(Self(folder.join("revision.toml")))
    }

    /// Empty if there is no file yet. `None` if it is damaged, or from a later version.
    pub fn read(&self) -> io::Result<Option<Record>> {
        match fs::metadata(&self.0) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                return Ok(Some(Record::default()));
            }
            Err(error) => return Err(error),
            Ok(metadata) if !metadata.is_file() => return Ok(None),
            Ok(_) => {}
        }
        let mut bytes = Vec::new();
        let file = fs::File::open(&self.0)?;
        file.take(MOST_BYTES).read_to_end(&mut bytes)?;
        Ok(str::from_utf8(&bytes).ok().and_then(Record::read))
    }

    /// The record, and the new name of a file that could not be understood and was set aside.
    pub(super) fn open(&self) -> io::Result<(Record, Option<String>)> {
        if let Some(record) = self.read()? {
            return Ok((record, None));
        }
        let mut names = (1..1000).map(|number| format!("revision-old-{number}.toml"));
        let is_free = |name: &String| self.0.with_file_name(name).symlink_metadata().is_err();
        let name = names.find(is_free).ok_or(io::ErrorKind::AlreadyExists)?;
        fs::rename(&self.0, self.0.with_file_name(&name))?;
        Ok((Record::default(), Some(name)))
    }

    pub(super) fn add(&self, entries: &[Entry]) -> io::Result<()> {
        let (mut record, _) = self.open()?;
        entries.iter().for_each(|entry| record.enter(entry));
        let text = record.write().ok_or(io::ErrorKind::InvalidData)?;
        state_folder::write(&self.0, &text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const ANSWER: Entry = Entry::Answer {
        topic: "calc",
        is_right: true,
    };

    #[test]
    fn a_record_that_is_not_understood_is_set_aside_whole() {
        let folder = tempfile::tempdir().unwrap();
        let file = RecordFile(folder.path().join("revision.toml"));
        let unreadable: [&[u8]; 2] = [b"version = 2\n", b"\xff\xfe"];
        for bytes in unreadable {
            fs::write(&file.0, bytes).unwrap();
            file.add(&[ANSWER]).unwrap();
        }
        for (bytes, name) in unreadable.iter().zip(["old-1", "old-2"]) {
            let kept = folder.path().join(format!("revision-{name}.toml"));
            assert_eq!(fs::read(kept).unwrap(), *bytes);
        }
        file.add(&[ANSWER]).unwrap();
        assert!(fs::read_to_string(&file.0).unwrap().contains("asked = 2"));
    }

    #[test]
    fn a_restricted_session_has_no_record() {
        assert!(RecordFile::usual(true).is_none());
    }
}
