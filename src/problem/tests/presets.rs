//! Reading presets, and checking their expectations.

use crate::notation::to_ascii;
use crate::problem::{Preset, Verification};

fn verify(text: &str) -> Result<Verification, String> {
    let mut total = Verification::default();
    let verified = Preset::parse("sheet.toml", text).and_then(|preset| preset.verify(&mut total));
    verified.map(|()| total).map_err(|error| error.to_string())
}

#[test]
fn every_built_in_problem_has_a_title_a_question_and_expectations_that_hold() {
    for name in Preset::built_in_names() {
        for problem in Preset::load(name).unwrap().problems() {
            assert!(
                problem.title.is_some() && problem.question.is_some() && !problem.expect.is_empty(),
                "{problem:?}"
            );
        }
        assert_eq!(
            Verification::of_presets(&[name.into()]).unwrap().mismatches,
            [""; 0]
        );
    }
}

#[test]
fn every_character_of_a_built_in_preset_has_a_spelling_in_ascii() {
    for name in Preset::built_in_names() {
        for line in Preset::load(name).unwrap().text().lines() {
            let unspelled = to_ascii(&line.replace('?', ""));
            assert!(!unspelled.contains('?'), "{name}: {unspelled}");
        }
    }
}

#[test]
fn format_version_1_opens_whole() {
    let verification = verify(include_str!("../../../tests/formats/preset-v1.toml")).unwrap();
    assert_eq!(verification.mismatches, [""; 0]);
    assert_eq!(verification.held, 23);
}

#[test]
fn a_preset_of_the_other_kinds_of_code_opens_whole() {
    let verification = verify(include_str!("../../../tests/formats/preset-codes.toml")).unwrap();
    assert_eq!((verification.held, verification.mismatches.len()), (4, 0));
}

#[test]
fn a_preset_in_parts_opens_with_its_labels_and_marks() {
    let text = include_str!("../../../tests/formats/preset-parts.toml");
    let verification = verify(text).unwrap();
    assert_eq!((verification.held, verification.mismatches.len()), (4, 0));
    let preset = Preset::parse("paper.toml", text).unwrap();
    let places: Vec<_> = (0..preset.problems().len())
        .map(|index| preset.numbering(index))
        .map(|numbering| (numbering.label(), numbering.marks))
        .collect();
    let expected = [("B2(a)", 4), ("B2(ii)", 1), ("2", 2)];
    assert_eq!(
        places,
        expected.map(|(label, marks)| (label.into(), Some(marks)))
    );
}

#[test]
fn a_wrong_expectation_of_any_kind_is_a_mismatch() {
    let design = "task = 'design'\ncode = 'bch(7,4)'";
    let decode = "task = 'decode'\ncode = 'bch(7,4)'\nword = '1000001'";
    for (problem, expect) in [
        (design, "k = 3"),
        (design, "cyclic = false"),
        (design, "zeros = '1 2'"),
        (design, "generator = 'x^3+x^2+1'"),
        (design, "generator_matrix = '1101000/0110100/0011010'"),
        (design, "scan = '3 3'"),
        (decode, "status = 'clean'"),
        (decode, "syndromes = 'a4 a2'"),
        (decode, "errors = [[3, 1]]"),
        (decode, "errors = 'none'"),
        (decode, "codeword = '1000101'"),
        ("task = 'cosets'\nn = 7", "cosets = '{0} {1,2,4}'"),
        ("task = 'codes'\nn = 7", "codes = [{ k = 4 }, { k = 2 }]"),
    ] {
        let verification =
            verify(&format!("[[problem]]\n{problem}\nexpect = {{ {expect} }}")).unwrap();
        assert_eq!(
            (verification.held, verification.mismatches.len()),
            (0, 1),
            "{expect}"
        );
    }
}

#[test]
fn escapes_that_are_meant_pass() {
    let text = r#"[[problem]]
        task = "calc"
        q = 8
        note = "one\ntwo\tthree \\beta"
        expression = '\alpha \times \alpha'
        expect = { value = "\\alpha^2" }"#;
    assert_eq!(verify(text).unwrap().held, 1);
}

#[test]
fn faults_give_the_line_the_column_and_a_way_out() {
    let faults = [
        "[[problem]]\ntask = 'decode'\nalgoritm = 'pgz'",
        "[[problem]]\ntask = 'field'\nq = 8\nword = '101'",
        "[[problem]]\ntask = 'desing'",
        "[[problem]]\nq = 8",
        "[[problem]]\ntask = 'field'\nq = 12",
        "[[problem]]\ntask = 'field'\nq = 8\nexpect = { power = '1' }",
        "[[problem]]\ntask = 'design'",
        "version = 2\ncolour = 'red'",
        "title = 'Empty'",
        "[[problem]\n",
        "[[problem]]\ntask = 'check'\ncode = 'bch(7,4)'\nword = 'α⁰ 0 0 2 0 0 0'",
        "[[problem]]\ntask = “field”",
        "[[problem]]\ntask = \"field”",
        "[[problem]]\ntask\u{a0}= 'field'",
        "[[problem]]\nword = \"1 + \\alpha x\"",
        "[[problem]]\nnote = \"the root \\xi\"",
        "[[problem]]\ncode = \"rs(15,9,\\beta=a^7)\"",
        "[[problem]]\nexpect = { value = [\"a \\times a\"] }",
    ];
    let messages: Vec<String> = faults
        .iter()
        .map(|text| verify(text).unwrap_err())
        .collect();
    insta::assert_snapshot!(messages.join("\n"));
}
