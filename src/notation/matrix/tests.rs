use proptest::prelude::*;

use super::*;
use crate::problem::Key;
use crate::testing::{config, integers, posed, problem};

fn joined(rows: &[Vec<u32>], entry: impl Fn(u32) -> String, within: &str, between: &str) -> String {
    let row = |row: &Vec<u32>| Vec::from_iter(row.iter().map(|&own| entry(own))).join(within);
    Vec::from_iter(rows.iter().map(row)).join(between)
}

/// A ternary matrix as each program prints it.
fn printed_forms(rows: &[Vec<u32>]) -> Vec<String> {
    let plain = |within, between| joined(rows, |own| own.to_string(), within, between);
    let (height, width) = (rows.len(), rows[0].len());
    let halves =
        |range: Range<usize>| Vec::from_iter(rows.iter().map(|row| row[range.clone()].to_vec()));
    let block = |range| joined(&halves(range), |own| own.to_string(), "   ", "\n   ");
    let wrapped = |gap: &str, between: &str| {
        let row = |row: &Vec<u32>| {
            let half = |half: &[u32]| joined(&[half.to_vec()], |own| own.to_string(), " ", "");
            format!("{}{gap}{}", half(&row[..2]), half(&row[2..]))
        };
        Vec::from_iter(rows.iter().map(row)).join(between)
    };
    let in_gap = |own: u32| ["0*Z(3)", "Z(3)^0", "Z(3)"][own as usize].to_string();
    let dotted = |own: u32| [".", "1", "2"][own as usize].to_string();
    vec![
        plain("", "/"),
        plain(",", "\r\n"),
        plain("\t", "\n"),
        format!("'({})'", plain(" ", ")/(")),
        format!("\\begin{{pmatrix}}{}\\end{{pmatrix}}", plain(" ", "\n")),
        format!(
            "\\begin{{pmatrix}}\n{}\n\\end{{pmatrix}}",
            plain(" &\n", " \\\\[2pt]\n")
        ),
        format!(
            "\\left[\\begin{{array}}{{cc|c}}{}\\end{{array}}\\right]",
            plain("&", "\\\\ \\hline ")
        ),
        format!("[[{}]]", plain(" ", "]\n [")),
        format!("[[{}]]", wrapped("\n  ", "]\n [")),
        format!("array([[{}]], dtype=uint8)", plain(", ", "],\n  [")),
        format!("array([[{}.]])", plain("., ", ".],\n  [")),
        format!("GF([[{}]], order=3)", plain(", ", "],\n  [")),
        format!("Matrix([\n[{}]])", plain(", ", "],\n[")),
        format!("⎡{}⎦", plain("  ", "⎤\n⎢  ⎥\n⎣")),
        format!("[{}]", plain(" ", "]\n[")),
        format!("[({})]", plain(", ", "), (")),
        format!("matrix(GF(3), [[{}]])", plain(",", "],[")),
        format!("Matrix(GF(3), {height}, {width}, [{}])", plain(",", ", ")),
        format!("[ [ {} ] ]", joined(rows, in_gap, ",\n ", " ], \n  [ ")),
        format!("[[{}]]*Z(3)^0", plain(",", "],[")),
        joined(rows, dotted, " ", "\n "),
        format!("{{{{{}}}}}", plain(", ", "}, {")),
        format!(
            "int G[{height}][{width}] = {{\n{{{}}}\n}};",
            plain(", ", "},\n{")
        ),
        format!("[{}];", plain(" ", "; ")),
        format!("[{}]", wrapped(" ...\n", ";\n")),
        format!(
            "ans =\n\n  Columns 1 through 2\n\n{}\n\n  Columns 3 through {width}\n\n{}\n",
            block(0..2),
            block(2..width)
        ),
        format!("{height}×{width} Matrix{{Int64}}:\n {}", plain("  ", "\n ")),
    ]
}

fn generator_of(code: &str) -> Result<Vec<Vec<u32>>, String> {
    let posed = problem("find parity(2) n").with(Key::CODE, code).pose();
    let posed = posed.map_err(|error| error.to_string())?;
    let crate::problem::Origin::GeneratorMatrix(rows) = &posed.question.code().unwrap().origin
    else {
        panic!("{code} has no G");
    };
    Ok(rows.rows().iter().map(|row| integers(row)).collect())
}

proptest! {
    #![proptest_config(config(24))]

    #[test]
    fn a_matrix_reads_back_from_each_foreign_form(
        rows in (1_usize..4, 3_usize..7).prop_flat_map(|(height, width)| {
            prop::collection::vec(prop::collection::vec(0_u32..3, width), height)
        })
    ) {
        for form in printed_forms(&rows) {
            let read = generator_of(&format!("linear(q=3,G={form})"));
            prop_assert_eq!(read.as_ref(), Ok(&rows), "{}", form);
        }
    }

    #[test]
    fn a_polynomial_reads_back_from_each_foreign_form(logs in prop::collection::vec(0_u32..15, 2..6)) {
        let written = |term: &dyn Fn(usize, u32) -> String| {
            let terms = logs.iter().enumerate().map(|(degree, &log)| term(degree, log));
            Vec::from_iter(terms).join(" + ")
        };
        let integer = |log: u32| crate::testing::field(16).alpha_power(log.into()).integer();
        let quotient = |form: &str| {
            let problem = problem("divide -q 16 1 1").with(problem("divide 1 1").task.keys()[0], form);
            problem.pose().map(|posed| posed.question.answer()).map_err(|error| error.to_string())
        };
        let ours = quotient(&written(&|i, log| format!("a^{log}x^{i}")));
        prop_assert!(ours.is_ok());
        for form in [
            written(&|i, log| format!("Z(2^4)^{log}*x_1^{i}")),
            written(&|i, log| format!("(z4^{log})*x^{i}")),
            written(&|i, log| format!("F.1^{log}*$.1^{i}")),
            written(&|i, log| format!("\\alpha^{{{log}}} X^{{{i}}}")),
            format!("Poly({}, GF(2^4))", written(&|i, log| format!("{}x^{i}", integer(log)))),
            format!("Poly({}, x, domain='ZZ')", written(&|i, log| format!("{}*x**{i}", integer(log)))),
        ] {
            prop_assert_eq!(&quotient(&form), &ours, "{}", form);
        }
    }
}

#[test]
fn what_would_be_misread_is_refused() {
    for (matrix, cause) in [
        ("[[1 0 ... 1 1]\n [0 1 ... 0 1]]", "left out"),
        ("[[1 0 1]\n ...\n [0 1 1]]", "left out"),
        ("[1 0 1; 0 1 1]'", "transpose"),
        ("matrix(GF(3), [[1,0,1],[0,1,1]])", "GF(3)"),
        ("Columns 1 and 2\n1 0\n0 1\nColumn 3\n1", "block of columns"),
    ] {
        let error = generator_of(&format!("linear(G={matrix})")).unwrap_err();
        assert!(error.contains(cause), "{matrix}: {error}");
    }
}

#[test]
fn sage_writes_elements_with_spaces_in_them() {
    for letter in ["a", "z2"] {
        let code = format!("linear(q=4,G=[  1  0 {letter} + 1]\n[  0  1  {letter}])");
        assert_eq!(generator_of(&code).unwrap(), [[1, 0, 3], [0, 1, 2]]);
    }
}

#[test]
fn conways_modulus_is_taken_where_it_is_not_the_usual_one() {
    let posed = posed("calc -q 64 Z(2^6)^3");
    let field = posed.question.alphabet().field().clone();
    assert_eq!(
        integers(field.modulus().unwrap().coefficients()),
        [1, 1, 0, 1, 1, 0, 1]
    );
    assert!(posed.question.answer().contains(&("log", 3_usize.into())));
}

#[test]
fn an_alist_file_is_read_padded_or_not_and_from_either_side() {
    let rows = ["10110", "01011"].map(String::from).to_vec();
    for file in [
        "5 2\n2 3\n1 1 1 2 1\n3 3\n1\n2\n1\n1 2\n2\n1 3 4\n2 4 5\n",
        "5 2\n2 3\n1 1 1 2 1\n3 3\n1 0\n2 0\n1 0\n1 2\n2 0\n1 3 4\n2 4 5\n",
        "2 5\n3 2\n3 3\n1 1 1 2 1\n1 3 4\n2 4 5\n1\n2\n1\n1 2\n2\n",
    ] {
        assert_eq!(read_alist(file, 9, 9), Some(Ok(rows.clone())));
    }
    let damaged = "5 2\n2 3\n1 1 1 2 1\n3 3\n1\n2\n1\n1 2\n2\n1 3 4\n2 3 5\n";
    assert!(read_alist(damaged, 9, 9).unwrap().is_err());
    assert_eq!(read_alist("1 0\n0 1\n1 1\n0 1\n1 0", 9, 9), None);
}
