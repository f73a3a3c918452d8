//! `@FILE`: a file's text in place of a matrix, a list of words, or a student's working.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::Path;

use super::{InputError, Key, Lines, Problem};
use crate::codes::MAX_MATRIX_LENGTH;
use crate::notation::Source;
use crate::notation::matrix::{read_alist, split_rows};

/// Any further `@` in one input is left to be refused as a stray character.
const MOST_FILES: usize = 16;
const MOST_BYTES: u64 = 16 << 20;
const MOST_BYTES_OF_WORKING: u64 = 64 << 10;

/// Where files may be read from.
#[derive(Clone, Copy)]
pub enum Files<'a> {
    /// A path starts at this folder.
    From(&'a Path),
    Refused,
}

impl Files<'static> {
    pub fn here(is_restricted: bool) -> Self {
        match is_restricted {
            true => Self::Refused,
            false => Self::From(Path::new("")),
        }
    }
}

/// With `~` for the home folder, as a shell has it.
pub fn at_home(name: &str) -> std::path::PathBuf {
    let rest = name.strip_prefix("~/");
    let in_home = rest.and_then(|rest| Some(std::env::home_dir()?.join(rest)));
    in_home.unwrap_or(name.into())
}

/// A whole file, in any of the encodings of [`Lines`].
pub(super) fn read_text(path: &Path, most_bytes: u64) -> io::Result<String> {
    let mut bytes = Vec::new();
    File::open(path)?
        .take(most_bytes + 1)
        .read_to_end(&mut bytes)?;
    if bytes.len() as u64 > most_bytes {
        let limit = match most_bytes >> 20 {
            0 => format!("{} KiB", most_bytes >> 10),
            mebibytes => format!("{mebibytes} MiB"),
        };
        return Err(io::Error::other(format!(
            "this is past the limit of {limit}"
        )));
    }
    let lines: io::Result<Vec<String>> = Lines::new(&bytes[..])?.collect();
    Ok(lines?.join("\n"))
}

impl Problem {
    /// The bytes of an input that name files, each with its `@`.
    fn files_named(&self, key: Key) -> Vec<Range<usize>> {
        let whole = Source::new(self.input(key)).trim();
        if key == Key::ATTEMPT || Some(key) == self.task.streamed_key() {
            return Vec::from_iter(whole.text.starts_with('@').then(|| whole.span()));
        }
        let is_spec = whole.text.ends_with([')', '}']);
        let name = |(start, _): (usize, &str)| {
            let (before, rest) = whole.split_at(start);
            let is_value = is_spec && before.text.trim_end().ends_with(['=', '(', ',', '{']);
            // A name may have brackets of its own, as a browser gives to a second download.
            let mut depth = 0;
            let end = rest.text.find(|c| {
                depth += i32::from(c == '(') - i32::from(c == ')');
                depth < 0 || ",}".contains(c)
            });
            Some(rest.split_at(end.filter(|_| is_value)?).0.trim().span())
        };
        whole
            .text
            .match_indices('@')
            .take(MOST_FILES)
            .filter_map(name)
            .collect()
    }

    pub fn names_file(&self, key: Key) -> bool {
        !self.files_named(key).is_empty()
    }

    /// With the text of each file that it names, so that it no longer needs them.
    pub fn with_files(&self, files: Files) -> Result<Self, InputError> {
        let mut problem = self.clone();
        for &key in self.inputs.keys() {
            problem.take_files(key, files)?;
        }
        Ok(problem)
    }

    /// If a file cannot be read, the input stays as it was.
    pub(super) fn take_files(&mut self, key: Key, files: Files) -> Result<(), InputError> {
        let mut input = self.input(key).to_string();
        let mut named = self.files_named(key);
        named.dedup_by(|later, earlier| later.start < earlier.end);
        for span in named.into_iter().rev() {
            let name = &input[span.start + 1..span.end];
            let text = match files {
                Files::Refused => Err("this session is restricted, so it reads no files".into()),
                Files::From(folder) => {
                    let path = folder.join(at_home(name));
                    let text = self.text_for(key, &path);
                    text.map_err(|fault| format!("{}: {fault}", path.display()))
                }
            };
            let text = text.map_err(|message| InputError {
                key,
                message,
                span: span.clone(),
            })?;
            input.replace_range(span, &text);
        }
        self.inputs.insert(key, input);
        Ok(())
    }

    fn text_for(&self, key: Key, path: &Path) -> Result<String, String> {
        // A form reads at every key, and a pipe or a terminal would never end.
        if path.metadata().is_ok_and(|own| !own.is_file()) {
            return Err("this is not an ordinary file".into());
        }
        let most = if key == Key::ATTEMPT {
            MOST_BYTES_OF_WORKING
        } else {
            MOST_BYTES
        };
        let text = read_text(path, most).map_err(|error| error.to_string())?;
        if key == Key::ATTEMPT {
            return Ok(text);
        }
        let between = if Some(key) == self.task.streamed_key() {
            "|"
        } else {
            "/"
        };
        let rows = read_alist(
            &text,
            MAX_MATRIX_LENGTH,
            crate::codes::sparse::LARGEST_SPARSE,
        )
        .unwrap_or_else(|| rows_in(&text))?;
        match rows.is_empty() {
            true => Err("this file has no rows".into()),
            false => Ok(rows.join(between)),
        }
    }
}

/// Without comments, a spreadsheet's quotes, or commas that a spec would take for its own.
fn rows_in(text: &str) -> Result<Vec<String>, String> {
    let lines = text.lines().map(super::batch::without_comment);
    let lines = lines.map(|line| {
        if super::batch::is_separator_line(line) {
            ""
        } else {
            line
        }
    });
    let mut text = Vec::from_iter(lines).join("\n").replace('"', " ");
    // Where each line is a row, semicolons are a spreadsheet's.
    let is_spreadsheet = !text.contains(['[', '{', '\\'])
        && text
            .lines()
            .flat_map(|line| line.split(';'))
            .all(|cell| !cell.trim().contains([' ', ',']) && cell.trim().len() < 4);
    if is_spreadsheet {
        text = text.replace(';', ",");
    }
    let rows = split_rows(Source::new(&text)).map_err(|error| {
        let line = text[..error.span.start].matches('\n').count() + 1;
        format!("line {line}: {error}")
    })?;
    if let Some(index) = rows
        .iter()
        .position(|row| row.text().replace(' ', "").contains(",,"))
    {
        return Err(format!(
            "row {} has an empty cell; write 0 there if that is meant",
            index + 1
        ));
    }
    let rows = rows.iter().map(|row| row.text().replace([',', '&'], " "));
    Ok(rows
        .map(|row| Vec::from_iter(row.split_whitespace()).join(" "))
        .collect())
}
