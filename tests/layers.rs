//! Each folder of `src` may use only those before it, and only `tui` knows the terminal.
#![cfg(test)]

#[path = "support/imports.rs"]
mod imports;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

const LAYERS: [&str; 13] = [
    "progress",
    "algebra",
    "codes",
    "decode",
    "notation",
    "working",
    "problem",
    "export",
    "library",
    "command",
    "workbench",
    "tui",
    "cli",
];

fn folder(layer: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("src")
        .join(layer)
}

/// Tests may reach further, to set up their cases.
fn sources(folder: &Path) -> Vec<(PathBuf, String)> {
    let paths = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let read = |path: PathBuf| match path.is_dir() {
        true => sources(&path),
        false => vec![(path.clone(), fs::read_to_string(path).unwrap())],
    };
    paths
        .filter(|path| path.file_stem().unwrap() != "tests")
        .flat_map(read)
        .collect()
}

fn assert_unused(layer: &str, words: &[&str]) {
    for (path, text) in sources(&folder(layer)) {
        for word in words {
            assert!(!text.contains(word), "{} uses {word}", path.display());
        }
    }
}

#[test]
fn every_folder_is_a_layer() {
    for entry in fs::read_dir(folder("")).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        assert!(
            entry.path().is_file() || LAYERS.contains(&name.as_str()),
            "{name}"
        );
    }
}

#[test]
fn no_layer_uses_a_later_one() {
    for (index, layer) in LAYERS.iter().enumerate() {
        for later in &LAYERS[index + 1..] {
            assert_unused(
                layer,
                &[
                    &format!("crate::{later}"),
                    &format!("super::super::{later}"),
                ],
            );
        }
        // A grouped import would hide its layers from the search above.
        assert_unused(layer, &["crate::{"]);
    }
    assert_unused("notation", &["crate::codes", "crate::decode"]);
}

#[test]
fn the_architecture_page_lists_the_layers_in_order() {
    let page = include_str!("../docs/architecture.md");
    let folders = page
        .lines()
        .filter_map(|line| line.strip_prefix("| `")?.split('`').next());
    assert_eq!(Vec::from_iter(folders), LAYERS);
}

/// The folders whose modules may name each other in a ring, as what they describe is recursive.
const RECURSIVE: [&str; 3] = [
    // A task reads its inputs, and an input may name a task's quantities or algorithms.
    "problem",
    // G is found from g(x), and for a code that is given by G, g(x) is found from that.
    "problem/quantities",
    // A spec holds specs.
    "problem/spec",
];

#[test]
fn modules_name_each_other_in_no_other_rings() {
    let rings = imports::rings(&sources(&folder("")), &folder(""));
    let folders = BTreeSet::from_iter(rings.iter().filter_map(|module| module.parent()?.to_str()));
    assert_eq!(Vec::from_iter(folders), RECURSIVE, "{rings:#?}");
}

#[test]
fn only_the_tui_knows_the_terminal() {
    for layer in LAYERS.into_iter().filter(|&layer| layer != "tui") {
        assert_unused(layer, &["ratatui", "crossterm", "tui_input"]);
    }
}

#[test]
fn the_mathematics_does_no_input_output_or_formatting() {
    for layer in &LAYERS[..4] {
        assert_unused(
            layer,
            &["std::io", "std::fs", "print", "format!", "Display"],
        );
    }
}
