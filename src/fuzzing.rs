//! Any text, thrown at every parser. The fuzz targets in `.fuzz` and the tests below share this.

use std::io;

use crate::algebra::{Field, PrimePower, Subfield};
use crate::command::{Command, Request, Subject};
use crate::export::{Document, Format, Options};
use crate::notation::matrix::{read_alist, split_rows};
use crate::notation::numbers::read_real;
use crate::notation::{
    Call, Choice, Notation, Over, Reader, Source, Style, authored, read_modulus,
};
use crate::problem::{Lines, Numbering, Preset, Problem};

/// Larger problems are sound, but too slow to try by the million.
const LARGEST: usize = 64;

/// Elements, words, polynomials, moduli and numbers. The first byte chooses the conventions.
pub fn mathematics(bytes: &[u8]) {
    let Some((&choice, rest)) = bytes.split_first() else {
        return;
    };
    let choice = usize::from(choice);
    let (order, q) = [(16, 4), (2, 2), (256, 256), (9, 9), (13, 13)][choice % 5];
    let field = PrimePower::new(order).map(Field::new);
    let alphabet = field.and_then(|field| Subfield::new(&field, PrimePower::new(q)?));
    let style = Style {
        notation: Notation::ALL.get(choice / 5 % 12).map(|entry| entry.1),
        ..Style::default()
    };
    let Some(reader) = alphabet.map(|alphabet| Reader::new(&alphabet, Over::Alphabet, style))
    else {
        return;
    };
    let text = String::from_utf8_lossy(rest);
    let source = Source::new(&text);
    let faults = [
        reader.element(source).err(),
        reader.calculate(source).err(),
        reader.word(source, 3).err(),
        reader.word(source, reader.length_of(source).max(1)).err(),
        reader.polynomial_in_any_form(source).err(),
        read_modulus(source, 3, Some(2)).err(),
        read_real(source).err(),
        Call::read(source).err(),
        split_rows(source)
            .and_then(|rows| {
                rows.iter()
                    .try_for_each(|row| row.read(|own| reader.word(own, 3).map(drop)))
            })
            .err(),
    ];
    assert!(authored(&text).width() <= 8 * text.len());
    if let Some(Ok(rows)) = read_alist(&text, LARGEST, LARGEST) {
        assert!(rows.iter().all(|row| row.len() == rows[0].len()));
    }
    for fault in faults.into_iter().flatten() {
        assert!(text.get(fault.span).is_some(), "{text:?}");
    }
}

/// A command line, with its code spec and its inputs.
pub fn command(bytes: &[u8]) {
    if let Ok(request) = Request::parse_line(&String::from_utf8_lossy(bytes))
        && let Command::Print(Subject::Problem(problem)) = request.command
    {
        solve(&problem, request.options.format);
    }
}

/// A file in any encoding, as a preset.
pub fn preset(bytes: &[u8]) {
    let lines: io::Result<Vec<String>> = Lines::new(bytes).and_then(Iterator::collect);
    if let Ok(preset) = Preset::parse("fuzz", &lines.unwrap_or_default().join("\n")) {
        preset
            .problems()
            .for_each(|problem| solve(problem, Format::Latex));
    }
}

fn solve(problem: &Problem, format: Format) {
    let posed = match problem.pose_within(LARGEST as u32) {
        Ok(posed) => posed,
        Err(error) => {
            assert!(
                problem.input(error.key).get(error.span).is_some(),
                "{problem:?}"
            );
            return;
        }
    };
    let question = &posed.question;
    let restated = question.to_problem(posed.style);
    let is_long = |text: &String| {
        let mut numbers = text.split(|c: char| !c.is_ascii_digit());
        text.len() > 4 * LARGEST
            || numbers.any(|digits| digits.parse().is_ok_and(|n: usize| n > LARGEST))
    };
    if restated.inputs.values().any(is_long) {
        return;
    }
    let again = restated
        .pose()
        .map(|again| again.question.to_problem(posed.style));
    assert_eq!(
        again.as_ref(),
        Ok(&restated),
        "{problem:?} does not read back"
    );
    let monitor = crate::progress::Monitor::default();
    monitor.stop_after(std::time::Duration::from_millis(20));
    question.search(&monitor);
    let _ = problem.verify(&posed);
    let marking = problem.marking(&posed).unwrap_or_else(|error| {
        assert!(
            problem.input(error.key).get(error.span).is_some(),
            "{problem:?}"
        );
        None
    });
    let options = Options {
        format,
        why: true,
        ..Options::default()
    };
    let mut sink = io::sink();
    let document = Document::begin(&mut sink, None, options, 80);
    let written = document.and_then(|mut document| {
        document.add_marked(
            Some(&Numbering::default()),
            problem,
            &posed,
            marking.as_ref(),
        )
    });
    assert!(written.is_ok());
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use crate::problem::{Preset, Task, to_toml};
    use crate::testing::config;

    const NOISE: &str = "[ax01259αw²⁻^*+/(){}\\[\\] ,;=?_$\\\\bé'\"|.\u{200b}-]";

    /// One of the texts, with a few characters replaced by noise.
    fn damaged(texts: Vec<String>) -> impl Strategy<Value = String> {
        let noise = prop::string::string_regex(&format!("{NOISE}{{0,2}}")).unwrap();
        let edits = prop::collection::vec((any::<prop::sample::Index>(), noise), 1..3);
        (prop::sample::select(texts), edits).prop_map(|(text, edits)| {
            let mut characters: Vec<char> = text.chars().collect();
            for (place, noise) in edits {
                let place = place.index(characters.len());
                characters.splice(place..=place, noise.chars());
            }
            characters.into_iter().collect()
        })
    }

    fn examples() -> Vec<String> {
        let lines = |&task: &Task| {
            let examples = task.description().examples.iter();
            examples.map(move |rest| format!("{} {rest}", task.name()))
        };
        let attempts = [
            "decode 'rs(7,3)' x^3 --attempt 'S = a^3 a^6 a^2 a^5; sigma(x) = 1+a^3x; e3 = 1'",
            "find 'linear(G=110/011)' H weights --attempt 'H = [1 1 1]; A(z) = 1+3z^2'",
            "factor x^6+1 --attempt 'f(x) = (x+1)^2(x^2+x+1)^2'",
        ];
        Task::ALL
            .iter()
            .flat_map(lines)
            .chain(attempts.map(String::from))
            .collect()
    }

    fn pasted() -> Vec<String> {
        let texts = [
            "G = array([[1, 0,\n 1], [0, 1, 1]], dtype=uint8)",
            "\\left[\\begin{array}{c|cc}1&0&1\\\\[2pt]0&1&1\\end{array}\\right]",
            "Columns 1 and 2\n1 .\n. 1\nColumn 3\n1\n1",
            "[1 0 ...\n α; 0 Z(2^2) z2 + 1]",
            "Matrix(GF(2), 2, 3, [1,0,1, 0,1,1])",
            "3 2\n2 2\n1 2 1\n2 2\n1\n1 2\n2\n1 2\n2 3",
            "Let $x^{q-1} \\in \\mathbb{F}_2$ cost \\$5",
        ];
        texts.map(String::from).into()
    }

    fn presets() -> Vec<String> {
        let problems = |name| {
            let preset = Preset::load(name).unwrap();
            let texts = preset.problems().map(|problem| to_toml(None, [problem]));
            texts.collect::<Vec<_>>()
        };
        Preset::built_in_names().flat_map(problems).collect()
    }

    #[test]
    fn a_fault_in_the_compared_code_is_placed_in_its_own_text() {
        super::command(b"decode rs(15,11) 0 --compare rs(159)");
    }

    proptest! {
        #![proptest_config(config(1500))]

        #[test]
        fn any_text_is_read_or_refused_at_a_place_inside_it(
            choice in any::<u8>(),
            text in prop::string::string_regex(&format!("{NOISE}{{0,14}}")).unwrap(),
        ) {
            super::mathematics(&[&[choice], text.as_bytes()].concat());
        }

        #[test]
        fn a_damaged_paste_is_read_or_refused_at_a_place_inside_it(text in damaged(pasted())) {
            super::mathematics(&[&[0], text.as_bytes()].concat());
        }

        #[test]
        fn a_damaged_command_is_run_or_refused(line in damaged(examples())) {
            super::command(line.as_bytes());
        }

        #[test]
        fn a_damaged_preset_is_solved_or_refused(text in damaged(presets())) {
            super::preset(text.as_bytes());
        }
    }
}
