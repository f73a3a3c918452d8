//! The reference and the guide say what the program does.
#![cfg(test)]

#[path = "support/past_limits.rs"]
mod past_limits;
#[path = "support/program.rs"]
mod program;

use std::fs;
use std::path::Path;

use program::{run, run_on};

const PAGE: &str = concat!(
    include_str!("../docs/reference.md"),
    include_str!("../docs/inputs.md"),
    include_str!("../docs/presets.md"),
);

fn blocks(language: &str) -> impl Iterator<Item = &str> {
    let fenced = PAGE.split("```").skip(1).step_by(2);
    fenced.filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

/// The spellings in the row of the table that starts with this name.
fn spellings(kind: &str) -> Vec<&'static str> {
    let row = PAGE
        .lines()
        .find(|line| line.starts_with(&format!("| {kind}")));
    let cell = row.unwrap().split('|').nth(2).unwrap();
    cell.split('`').skip(1).step_by(2).collect()
}

#[test]
fn each_session_prints_what_it_shows() {
    let files = [("sheet.toml", "toml"), ("words.txt", "text")];
    let sessions: Vec<&str> = blocks("console")
        .flat_map(|block| block.split("$ cyclotome ").skip(1))
        .collect();
    assert!(sessions.len() > 3);
    for session in sessions {
        let (line, shown) = session.split_once('\n').unwrap();
        let (_, output, errors) = match files.iter().find(|(name, _)| line.contains(name)) {
            Some((name, language)) => {
                let file = blocks(language).next().unwrap();
                run_on(&line.replace(name, "{}"), file.as_bytes())
            }
            None => run(line),
        };
        assert_eq!(output + &errors, shown, "{line}");
    }
}

#[test]
fn the_spellings_in_a_row_mean_the_same() {
    for (kind, command) in [
        ("the element", "calc -q 16"),
        ("the polynomial", "roots -q 16"),
        ("the modulus", "field 16 --modulus"),
        ("the word", "decode rs(7,3)"),
        ("the bytes", "encode rs(6,4,q=256)"),
    ] {
        let answer = |spelling: &str| {
            let line = format!(
                "{command} {} --format json",
                shlex::try_quote(spelling).unwrap()
            );
            let document: serde_json::Value = serde_json::from_str(&run(&line).1).expect(&line);
            document["answer"].clone()
        };
        let spellings = spellings(kind);
        for spelling in &spellings[1..] {
            assert_eq!(answer(spelling), answer(spellings[0]), "{spelling}");
        }
    }
}

#[test]
fn every_code_spec_is_a_code() {
    let section = PAGE
        .split("\n## ")
        .find(|section| section.starts_with("Codes"))
        .unwrap();
    let cells = section.lines().filter_map(|line| line.split('|').nth(1));
    for spec in cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)) {
        let spec = spec
            .replace("(C)", "(bch(15,7))")
            .replace("(C,", "(bch(15,7),");
        let spec = spec.replace("(A,B)", "(parity(4),repetition(4))");
        assert_eq!(run(&format!("find '{spec}' n --brief")).0, 0, "{spec}");
    }
}

#[test]
fn whatever_is_past_a_limit_is_refused_with_the_limit_named() {
    for (line, file) in past_limits::commands() {
        let (status, output, errors) = run_on(&line, &file);
        assert_eq!((status, output.as_str()), (2, ""), "{line}");
        assert!(
            errors.contains("limit") && errors.len() < 600,
            "{line}: {errors}"
        );
    }
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = fs::read_dir(root.join("docs")).unwrap();
    let pages = pages.map(|entry| entry.unwrap().path());
    for page in pages.chain([root.join("README.md")]) {
        for link in fs::read_to_string(&page).unwrap().split("](").skip(1) {
            let (link, _) = link.split_once(')').unwrap();
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = match file {
                "" => page.clone(),
                _ => page.with_file_name(file),
            };
            assert!(target.exists(), "{}: {link}", page.display());
            if !anchor.is_empty() {
                let text = fs::read_to_string(target).unwrap().to_lowercase();
                let heading = format!("# {}\n", anchor.replace('-', " "));
                assert!(text.contains(&heading), "{}: {link}", page.display());
            }
        }
    }
}

#[test]
fn every_example_of_the_guide_is_taken() {
    let rows = include_str!("../docs/guide.md")
        .lines()
        .filter_map(|line| line.split('|').nth(2));
    let examples: Vec<&str> = rows
        .flat_map(|cell| cell.split('`').skip(1).step_by(2))
        .collect();
    assert!(examples.len() > 30);
    for example in examples {
        let (status, _, errors) = run(example);
        assert!(status < 2, "{example}: {errors}");
    }
}
