//! The rows of the built-in presets against the model answers of the papers that they come from.

use crate::notation::to_ascii;
use crate::problem::{Posed, Preset};
use crate::testing::posed;

fn problem(preset: &str, number: usize) -> Posed {
    Preset::load(preset).unwrap().pose(number - 1).unwrap()
}

/// The cells of one column, in the short spelling of the papers (`a5` for α⁵), without blanks.
fn column(posed: &Posed, stage: &str, key: &str) -> String {
    let (working, printer) = (posed.question.working(), posed.printer(false));
    let stage = working
        .stages()
        .iter()
        .find(|found| found.name == stage)
        .unwrap();
    let index = stage
        .columns
        .iter()
        .position(|column| column.key == key)
        .unwrap();
    let cell = |row| {
        to_ascii(&stage.table.cells(row)[index].print(&printer, usize::MAX)).replace(['^', ' '], "")
    };
    let cells: Vec<String> = (0..stage.table.rows())
        .map(cell)
        .filter(|cell| !cell.is_empty())
        .collect();
    cells.join(" ")
}

/// The points at which the search found the locator to be 0.
fn roots(posed: &Posed) -> String {
    let (points, values) = (
        column(posed, "roots", "point"),
        column(posed, "roots", "value"),
    );
    let pairs = points.split(' ').zip(values.split(' '));
    pairs
        .filter(|(_, value)| *value == "0")
        .map(|(point, _)| point)
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn bch_design() {
    let over_gf_4 = problem("bch-design", 2);
    assert!(
        column(&over_gf_4, "minimal-polynomials", "factors")
            .starts_with("x-1 (x-a)(x-a4) (x-a2)(x-a8)")
    );
    assert_eq!(
        column(&over_gf_4, "scan", "degree"),
        "7 6 7 7 7 7 6 7 7 7 7 6 7 7 7"
    );
    assert!(column(&over_gf_4, "lcm", "product").ends_with("(arepeat)"));
    assert_eq!(
        column(&problem("bch-design", 4), "scan", "degree"),
        "13 16 16 16 16 12 8 12 16 16 16 16 13 13 13 13 13"
    );
}

#[test]
fn pgz_decoding() {
    let two_errors = problem("pgz-decoding", 1);
    assert_eq!(
        column(&two_errors, "syndromes", "syndrome"),
        "a7 a14 a13 a13"
    );
    assert_eq!(column(&two_errors, "determinants", "determinant"), "a11");
    assert_eq!(column(&two_errors, "locator", "determinant"), "a11 a8 a3");
    assert_eq!(
        column(&two_errors, "locator", "value"),
        "a12 a7 1+a7x+a12x2"
    );
    assert_eq!(roots(&two_errors), "a11 a7");

    let over_gf_4 = problem("pgz-decoding", 4);
    assert_eq!(column(&over_gf_4, "syndromes", "syndrome"), "a6 a9");
    assert_eq!(column(&over_gf_4, "locator", "value"), "a3 1+a3x");
    assert_eq!(column(&over_gf_4, "values", "value"), "1");
}

#[test]
fn binary_bch() {
    let design = problem("binary-bch", 1);
    assert_eq!(
        column(&design, "minimal-polynomials", "minimal_polynomial"),
        "x4+x3+1 x4+x3+x2+x+1"
    );
    let codes = problem("binary-bch", 2);
    assert_eq!(
        column(&codes, "distances", "k"),
        "26 21 16 11 11 6 6 1 1 1 1 1 1 1 1"
    );

    let table = problem("binary-bch", 3);
    assert_eq!(column(&table, "berlekamp-massey", "mu"), "-1 0 1 2 3 4");
    assert_eq!(
        column(&table, "berlekamp-massey", "discrepancy"),
        "1 a19 0 a25 0"
    );
    assert!(column(&table, "berlekamp-massey", "locator").ends_with(" 1+a19x+a6x2"));
    assert_eq!(roots(&table), "a24 a");
    assert_eq!(roots(&problem("binary-bch", 4)), "");
}

#[test]
fn reed_solomon() {
    let berlekamp = problem("reed-solomon", 3);
    assert_eq!(
        column(&berlekamp, "berlekamp-massey", "discrepancy"),
        "1 a13 a10 a7 a14 a8 a7"
    );
    assert_eq!(
        column(&berlekamp, "berlekamp-massey", "rho"),
        "-1 0 0 2 2 4"
    );
    assert_eq!(roots(&berlekamp), "a12 a7 a2");
    assert_eq!(column(&berlekamp, "values", "value"), "a4 a9 a3");

    let euclid = problem("reed-solomon", 4);
    assert_eq!(
        column(&euclid, "scaling", "unscaled"),
        "a9+a3x3 a7+a8x+a3x2"
    );
    assert_eq!(column(&euclid, "scaling", "scaled"), "1+a9x3 a13+a14x+a9x2");
}

#[test]
fn each_failure_has_its_name_and_a_sentence() {
    for (line, verdict) in [
        ("rs(7,5) '? ? ? 0 0 0 0'", "too-many-erasures.Eacherasure"),
        (
            "rs(15,11) --syndromes '0 0 a13 a11' --algorithm euclid",
            "zero-remainder.Euclid",
        ),
        (
            "rs(15,11) --syndromes 'a6 0 0 a3' --algorithm euclid",
            "zero-root.v(0)=0",
        ),
        (
            "rs(15,11) --syndromes '0 0 a13 a11'",
            "no-locator.Nolocator",
        ),
        (
            "rs(15,11) --syndromes '1 0 1 0'",
            "repeated-root.1isaroottwice",
        ),
        (
            "rs(15,11) --syndromes 'a5 a3 a4 a3'",
            "missing-roots.2errorswouldneed",
        ),
        (
            "rs(10,8) --syndromes 'a12 a9'",
            "root-out-of-range.Theroota3",
        ),
        (
            "bch(n=15,q=4,delta=3) --syndromes 'a a'",
            "value-outside-alphabet.Thevaluea",
        ),
    ] {
        let result = column(&posed(&format!("decode {line}")), "result", "value");
        assert!(
            result.contains(&format!("failed:{verdict}")),
            "{line}: {result}"
        );
    }
}
