//! The place that `--resume` returns to.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::stepper::Place;
use super::{State, Workbench};
use crate::problem::{Key, Preset, to_toml};

const VERSION: i64 = 1;

/// TOML that holds the problem itself, so that it outlives a change to its preset.
pub fn write(state: &State) -> Option<String> {
    let stepper = state.focused()?;
    let mut table = toml::Table::new();
    table.insert("version".into(), VERSION.into());
    table.insert("problem".into(), to_toml(None, [&state.problem()?]).into());
    let revealed = stepper.revealed().saturating_sub(stepper.is_asking.into());
    table.insert("revealed".into(), (revealed as i64).into());
    table.extend(
        stepper
            .current()
            .map(|row| ("selected".into(), (row as i64).into())),
    );
    if let Some((preset, index)) = &state.frame.preset {
        let absolute = |path| Some(std::path::absolute(path).ok()?.to_str()?.to_string());
        let name = preset
            .path()
            .and_then(absolute)
            .unwrap_or(preset.name.clone());
        table.insert("preset".into(), name.into());
        table.insert("index".into(), (*index as i64).into());
        let unedited = to_toml(None, [preset.problem(*index)]);
        table.insert("unedited".into(), unedited.into());
    }
    if let Some(ties) = stepper.question.choices().first() {
        let ties: Vec<Vec<i64>> = ties.iter().map(|(&mu, &rho)| vec![mu, rho]).collect();
        table.insert("ties".into(), ties.into());
    }
    Some(table.to_string())
}

/// `None` if the bookmark is damaged, or from a later version.
pub fn read(bookmark: &str, ascii: bool) -> Option<Workbench> {
    let table: toml::Table = bookmark.parse().ok()?;
    let number = |key| usize::try_from(table.get(key)?.as_integer()?).ok();
    number("version").filter(|&version| version == VERSION as usize)?;
    let saved = |key| Preset::parse("the saved place", table.get(key)?.as_str()?).ok();
    let own = saved("problem")?;
    let mut posed = own.pose(0).ok()?;
    if let Some(ties) = table.get("ties") {
        let ties: Vec<(i64, i64)> = ties.clone().try_into().ok()?;
        let chosen = posed
            .question
            .with_choices(vec![ties.into_iter().collect()]);
        posed.question = chosen.unwrap_or(posed.question);
    }
    let mut state = State::new(own.problem(0), posed, ascii);
    let preset = table
        .get("preset")
        .and_then(|name| Preset::load(name.as_str()?).ok());
    let unedited = saved("unedited").unwrap_or(own);
    state.frame.preset = preset.zip(number("index")).and_then(|(preset, index)| {
        let index = place_in(&preset, index, &unedited)?;
        Some((Arc::new(preset), index))
    });
    let place = Place::At {
        revealed: number("revealed")?,
        selected: number("selected"),
    };
    state.change_focused(|stepper| stepper.place = place);
    Some(Workbench::starting(state))
}

/// An author who edits a file keeps their place in it. A built-in preset may have been regrouped
/// since the place was saved, so the problem is looked for, at its old index first.
fn place_in(preset: &Preset, index: usize, saved: &Preset) -> Option<usize> {
    let count = preset.problems().len();
    if preset.path().is_some() {
        return (index < count).then_some(index);
    }
    let (task, sought) = (saved.problem(0).task, inputs(saved, 0)?);
    let mut candidates = std::iter::once(index).chain(0..count);
    candidates.find(|&index| {
        index < count
            && preset.problem(index).task == task
            && inputs(preset, index).as_ref() == Some(&sought)
    })
}

/// A problem's inputs in one spelling, however they were typed.
fn inputs(preset: &Preset, index: usize) -> Option<BTreeMap<Key, String>> {
    let state = State::new(preset.problem(index), preset.pose(index).ok()?, false);
    Some(state.problem()?.inputs)
}

#[cfg(test)]
mod tests {
    use super::*;

    const RELEASED: &str = include_str!("../../tests/formats/place-v1.toml");

    fn label(bookmark: &str) -> Option<String> {
        let workbench = read(bookmark, false).unwrap();
        let (preset, index) = workbench.frame.preset.as_ref()?;
        Some(preset.numbering(*index).label())
    }

    #[test]
    fn a_released_place_is_found_by_its_problem_and_not_by_its_index() {
        for index in ["index = 2", "index = 3", "index = 99"] {
            assert_eq!(label(&RELEASED.replace("index = 2", index)).unwrap(), "3");
        }
    }

    /// The zero word and the codeword of 110 are both at distance 3 from this word.
    #[test]
    fn a_place_on_a_trellis_keeps_the_path_that_was_chosen_at_a_tie() {
        let message = |bookmark: &str| {
            let workbench = read(bookmark, false).unwrap();
            let answer = workbench.focused().unwrap().question.answer();
            let (_, message) = answer.iter().find(|(key, _)| *key == "message").unwrap();
            message.print(&workbench.printer(workbench.focus()), usize::MAX)
        };
        let saved = include_str!("../../tests/formats/place-trellis.toml");
        assert_eq!(message(saved), "110");
        assert_eq!(message(&saved.replace("[[3, 1]]", "[]")), "000");
    }

    #[test]
    fn a_problem_that_its_preset_no_longer_has_opens_by_itself() {
        assert_eq!(label(&RELEASED.replace("reed-solomon", "binary-bch")), None);
    }

    #[test]
    fn every_built_in_part_is_resumed_as_itself() {
        for name in Preset::built_in_names() {
            let preset = Preset::load(name).unwrap();
            for index in 0..preset.problems().len() {
                let workbench = Workbench::of_preset(preset.clone(), index, false).unwrap();
                let bookmark = write(&workbench).unwrap();
                assert_eq!(label(&bookmark), Some(preset.numbering(index).label()));
            }
        }
    }
}
