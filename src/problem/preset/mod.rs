//! Presets: problems in TOML, built in or in a user's file.

mod built_in;
mod entries;
mod syntax;
mod writing;

use std::path::Path;

use built_in::BUILT_IN;
use entries::Entry;
pub use entries::Numbering;
use syntax::written;
use toml::de::DeTable;
pub use writing::to_toml;
pub(super) use writing::{PaperQuestion, paper_to_toml};

use super::files::read_text;
use super::marking::Marking;
use super::{Files, InputError, Key, Posed, Problem, Verification};
use crate::notation::nearest;

const VERSION: u32 = 1;
const MAX_BYTES: u64 = 4 << 20;

/// It names the file, and the line and column where there are any.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct PresetError(pub String);

#[derive(Clone, Debug)]
pub struct Preset {
    /// The built-in name, or the path.
    pub name: String,
    pub title: Option<String>,
    is_file: bool,
    text: String,
    entries: Vec<Entry>,
    /// The attempts whose files could not be read, each with its problem's index. Only marking needs them.
    lost_attempts: Vec<(usize, InputError)>,
}

impl Preset {
    pub fn built_in_names() -> impl Iterator<Item = &'static str> {
        BUILT_IN.iter().map(|(name, _)| *name)
    }

    pub fn is_built_in(name: &str) -> bool {
        Self::built_in_names().any(|known| known == name)
    }

    /// Of problems that were made or typed here. `name` is what the header calls it.
    pub fn of_problems(name: &str, problems: &[Problem]) -> Result<Self, PresetError> {
        Self::parse(name, &to_toml(None, problems))
    }

    /// One question, with a part for each of a problem's words.
    pub fn of_words(problem: &Problem) -> Result<Self, PresetError> {
        Self::of_problems("words", std::slice::from_ref(problem))
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Text in a code page for another alphabet comes out as long runs of accented Latin letters.
    pub fn warning(&self) -> Option<String> {
        const SHORTEST_RUN: usize = 4;
        let is_other = |c: char| !('\u{a1}'..='\u{ff}').contains(&c) || "¹²³·×".contains(c);
        let is_garbled = |line: &str| {
            line.split(is_other)
                .any(|run| run.chars().count() >= SHORTEST_RUN)
        };
        let line = self.text.lines().position(is_garbled)? + 1;
        Some(format!(
            "{}:{line}: this was read as Windows-1252, but looks like another code page. Save the file as UTF-8.",
            self.name
        ))
    }

    /// Its file, if it came from one.
    pub fn path(&self) -> Option<&Path> {
        self.is_file.then(|| Path::new(&self.name))
    }

    /// A built-in name, or else a file.
    pub fn load(name: &str) -> Result<Self, PresetError> {
        Self::load_with(name, false)
    }

    /// A restricted one may name no further files.
    pub fn load_with(name: &str, is_restricted: bool) -> Result<Self, PresetError> {
        if let Some((_, text)) = BUILT_IN.iter().find(|(known, _)| *known == name) {
            return Self::parse(name, text);
        }
        let path = super::at_home(name);
        if !path.exists() {
            let names: Vec<&str> = Self::built_in_names().collect();
            return Err(PresetError(format!(
                "`{name}` is no file, and none of the presets {}{}",
                names.join(", "),
                nearest(name, names.iter().copied())
            )));
        }
        let text = read_text(&path, MAX_BYTES);
        let text = text.map_err(|error| PresetError(format!("{name}: {error}")))?;
        let mut preset = Self::parse(&path.to_string_lossy(), &text)?;
        preset.is_file = true;
        preset.take_files(match is_restricted {
            true => Files::Refused,
            false => Files::From(path.parent().unwrap_or(Path::new(""))),
        })?;
        Ok(preset)
    }

    fn take_files(&mut self, files: Files) -> Result<(), PresetError> {
        for index in 0..self.entries.len() {
            let problem = self.problem(index);
            let keys = problem
                .inputs
                .keys()
                .filter(|&&key| problem.names_file(key));
            for key in Vec::from_iter(keys.copied()) {
                match self.entries[index].problem.take_files(key, files) {
                    Err(error) if key == Key::ATTEMPT => self.lost_attempts.push((index, error)),
                    outcome => outcome.map_err(|error| self.locate(index, &error))?,
                }
            }
        }
        Ok(())
    }

    /// `None` if the problem has no attempt.
    pub fn marking(&self, index: usize, posed: &Posed) -> Result<Option<Marking>, InputError> {
        match self.lost_attempts.iter().find(|(own, _)| *own == index) {
            Some((_, error)) => Err(error.clone()),
            None => self.problem(index).marking(posed),
        }
    }

    pub fn parse(name: &str, text: &str) -> Result<Self, PresetError> {
        let mut preset = Self {
            name: name.into(),
            title: None,
            is_file: false,
            text: text.into(),
            entries: Vec::new(),
            lost_attempts: Vec::new(),
        };
        let top = syntax::parse(text).map_err(|(place, message)| preset.fault(place, &message))?;
        preset.check_version(&top)?;
        preset.title = top.get("title").map(|title| written(title).text());
        preset.entries =
            entries::read(&top).map_err(|(place, message)| preset.fault(place, &message))?;
        if preset.entries.is_empty() {
            return Err(preset.fault(0, "there is no problem here; start each with [[problem]]"));
        }
        Ok(preset)
    }

    /// Each part of a question counts as a problem.
    pub fn problems(&self) -> impl ExactSizeIterator<Item = &Problem> {
        self.entries.iter().map(|entry| &entry.problem)
    }

    pub fn problem(&self, index: usize) -> &Problem {
        &self.entries[index].problem
    }

    pub fn numbering(&self, index: usize) -> &Numbering {
        &self.entries[index].numbering
    }

    pub fn question_count(&self) -> usize {
        self.entries
            .last()
            .map_or(0, |last| last.numbering.question + 1)
    }

    pub fn pose(&self, index: usize) -> Result<Posed, PresetError> {
        let posed = self.problem(index).pose();
        posed.map_err(|error| self.locate(index, &error))
    }

    /// As a question sheet puts it, without the results of the earlier parts among its givens.
    pub fn pose_unaided(&self, index: usize) -> Result<Posed, PresetError> {
        let posed = self.pose(index)?;
        let mut problem = self.problem(index).clone();
        Ok(match problem.inputs.remove(&super::Key::KNOWN) {
            Some(_) => problem.pose().unwrap_or(posed),
            None => posed,
        })
    }

    /// A fault of one problem's input, at its place in the text.
    pub fn locate(&self, index: usize, error: &InputError) -> PresetError {
        // The fault's own column is known if the value stands in the file as it was read.
        let value = self.place_of(index, error.key.name());
        let typed = self.problem(index).input(error.key);
        let is_verbatim = |start: &usize| {
            let rest = self.text.get(*start..);
            !typed.is_empty() && rest.is_some_and(|rest| rest.starts_with(typed))
        };
        let start = [value, value + 1].into_iter().find(is_verbatim);
        let place = start.map_or(value, |start| start + error.span.start);
        self.fault(place, &error.to_string())
    }

    /// Adds how its problems fare to `total`.
    pub fn verify(&self, total: &mut Verification) -> Result<(), PresetError> {
        for (index, problem) in self.problems().enumerate() {
            let place = self.place_of(index, "expect");
            let verification = problem.verify(&self.pose(index)?);
            let verification = verification.map_err(|message| self.fault(place, &message))?;
            total.held += verification.held;
            let label = self.numbering(index).label();
            let located = |mismatch| format!("{}, problem {label}: {mismatch}", self.name);
            total
                .mismatches
                .extend(verification.mismatches.iter().map(located));
        }
        Ok(())
    }

    fn check_version(&self, top: &DeTable) -> Result<(), PresetError> {
        let Some(version) = top.get("version") else {
            return Ok(());
        };
        let message = match written(version).text().parse() {
            Ok(VERSION) => return Ok(()),
            Ok(newer) if newer > VERSION => {
                format!("version {newer} needs a newer cyclotome; this one reads version {VERSION}")
            }
            _ => format!("write version = {VERSION}"),
        };
        Err(self.fault(version.span().start, &message))
    }

    fn place_of(&self, index: usize, key: &str) -> usize {
        let entry = &self.entries[index];
        entry.places.get(key).copied().unwrap_or(entry.start)
    }

    fn fault(&self, place: usize, message: &str) -> PresetError {
        let before = self.text.get(..place).unwrap_or("");
        let line = before.matches('\n').count() + 1;
        let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
        PresetError(format!("{}:{line}:{column}: {message}", self.name))
    }
}
