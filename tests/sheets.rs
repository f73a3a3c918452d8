//! Generated problems, and the documents that are printed from them.
#![cfg(test)]

#[path = "support/program.rs"]
mod program;
#[path = "support/tools.rs"]
mod tools;

use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

use program::{run, run_on};

fn printed(line: &str) -> String {
    let (status, output, errors) = run(line);
    assert_eq!(status, 0, "{line}: {errors}");
    output
}

#[test]
fn generated_problems_are_distinct_repeatable_and_end_as_asked() {
    for outcome in ["corrected", "failed", "miscorrected"] {
        let line = format!("generate rs(7,3) --count 8 --outcome {outcome} --seed");
        let preset = printed(&format!("{line} 1"));
        assert_eq!(preset, printed(&format!("{line} 1")));
        let words = |preset: &str| -> BTreeSet<String> {
            let lines = preset.lines().filter(|line| line.starts_with("word"));
            lines.map(Into::into).collect()
        };
        assert_eq!(words(&preset).len(), 8);
        assert_ne!(words(&preset), words(&printed(&format!("{line} 2"))));
        assert_eq!(
            preset.matches(&format!("status = \"{outcome}\"")).count(),
            8
        );

        assert_eq!(run_on("verify {}", preset.as_bytes()).0, 0);
    }
}

#[test]
fn a_perfect_code_has_no_failure_to_generate() {
    assert_eq!(run("generate hamming(3) --outcome failed").0, 2);
}

#[test]
fn a_decoding_as_markdown() {
    insta::assert_snapshot!(printed("decode bch(7,4) 1000011 --format markdown"));
}

#[test]
fn the_questions_alone_have_no_working() {
    let (whole, questions) = (
        printed("solve reed-solomon"),
        printed("solve reed-solomon --questions"),
    );
    assert!(whole.contains("Answer") && !questions.contains("Answer"));
}

#[test]
fn every_preset_compiles_and_stays_on_the_page() {
    if !tools::is_installed("pdflatex") {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    for preset in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/presets")).unwrap() {
        let path = preset.unwrap().path();
        let document = printed(&format!("solve '{}' --format latex", path.display()));
        fs::write(folder.path().join("sheet.tex"), document).unwrap();
        assert_compiles(folder.path(), &path.display().to_string());
    }
}

fn assert_compiles(folder: &std::path::Path, name: &str) {
    let output = Command::new("pdflatex")
        .args(["-interaction=nonstopmode", "-halt-on-error", "sheet.tex"])
        .current_dir(folder)
        .output()
        .unwrap();
    let log = String::from_utf8_lossy(&output.stdout);
    assert!(
        output.status.success() && !log.contains("Overfull"),
        "{name}: {log}"
    );
}

#[test]
fn an_authors_letters_quotes_and_formulas_are_set() {
    let preset = r#"[[problem]]
title = "Gauß, Erdős, Łukasiewicz and Λ(x) ∈ 码"
question = 'Is "x²₁³" in $C^\perp \subseteq \mathbb{F}_q^{n-1}$, for $5 or £6?'
task = "calc"
q = 16
expression = "a^-1"
"#;
    let (_, sheet, errors) = run_on("solve {} --format latex", preset.as_bytes());
    for set in [
        r"Gau\ss{}",
        r"Erd\H{o}s",
        r"\L{}uk",
        r"\Lambda",
        r"\in",
        "[U+7801]",
        "``",
        r"C^{\perp }",
        r"\mathbf{F}_{q}^{n-1}",
        r"\$5",
        r"\alpha ^{-1}",
    ] {
        assert!(sheet.contains(set), "{set}: {sheet}");
    }
    assert!(errors.contains("cannot set 码 (U+7801), so"), "{errors}");
    if tools::is_installed("pdflatex") {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("sheet.tex"), sheet).unwrap();
        assert_compiles(folder.path(), "the sheet");
    }
}

#[test]
fn a_long_preset_has_few_enough_formulas_for_github() {
    let page = printed("solve exam-paper --format markdown");
    assert!(page.matches("$`").count() + page.matches('{').count() < 2000);
    assert!(!page.contains("phantom") && !page.contains("operatorname"));
}

#[test]
fn a_paper_states_its_stem_once_and_its_marks_at_the_margin() {
    let preset = include_bytes!("formats/preset-parts.toml");
    let sheet = |format| run_on(&format!("solve {{}} --questions --format {format}"), preset).1;
    for format in ["text", "markdown", "latex"] {
        let sheet = sheet(format);
        for once in ["has the parity-check matrix", "(a)", "(ii)", "4 marks"] {
            assert_eq!(sheet.matches(once).count(), 1, "{once}: {sheet}");
        }
        assert!(!sheet.contains("first column"), "{sheet}");
    }
    let text = sheet("text");
    let marked = text.lines().filter(|line| line.contains(" mark"));
    let ends: BTreeSet<usize> = marked.map(|line| line.chars().count()).collect();
    assert_eq!(ends.len(), 1, "{text}");
    assert!(sheet("latex").contains("Decode the word $r$.\\atmargin{{[}1 mark{]}}"));
}

#[test]
fn a_question_sheet_has_its_authors_words_and_its_matrices() {
    let preset = "[[problem]]\nquestion = 'Correct this word.'\nnote = 'It is the second \
                  bit.'\ntask = 'decode'\ncode = 'extend(linear(G=1101/0111))'\nword = '10011'";
    let document = run_on("solve {} --questions --format latex", preset.as_bytes()).1;
    insta::assert_snapshot!(document.split("\\begin{document}").nth(1).unwrap());
}

/// The file holds what version 0.1.0 printed for each of its command lines.
#[test]
fn a_question_sheet_does_not_give_what_an_earlier_part_asks_for() {
    let preset = b"[[problem]]\ncode = 'linear(G=100110/010101/001011)'\n\
        [[problem.part]]\ntask = 'find'\nwhat = 'H'\n\
        [[problem.part]]\ntask = 'decode'\nword = '110110'\n";
    let (_, questions, _) = run_on("solve {} --questions", preset);
    assert!(
        questions.contains("(b) Decode") && !questions.contains("H ="),
        "{questions}"
    );
    assert!(run_on("solve {}", preset).1.contains("H ="));
}

#[test]
fn a_seed_gives_the_problems_that_the_release_gave() {
    for sample in include_str!("formats/generated-v1.txt").split("$ ").skip(1) {
        let (line, released) = sample.split_once('\n').unwrap();
        assert_eq!(printed(line), released, "{line}");
    }
}

#[test]
fn a_seed_gives_the_mixed_paper_that_it_always_has() {
    for sample in include_str!("formats/mixed-papers-v1.txt")
        .split("$ ")
        .skip(1)
    {
        let (line, kept) = sample.split_once('\n').unwrap();
        assert_eq!(printed(line), kept, "{line}");
    }
}

#[test]
fn parts_over_different_fields_may_give_their_values_one_name() {
    let preset = "[[problem]]\ntask = 'factor'\n\
                  [[problem.part]]\nq = 16\npolynomial = 'a^7x+a^11'\n\
                  [[problem.part]]\nq = 2\npolynomial = 'x^2+1'";
    let (status, output, _) = program::run_on("solve {}", preset.as_bytes());
    assert_eq!(
        (status, output.matches("\n  f(x) = ").count()),
        (0, 2),
        "{output}"
    );
}
