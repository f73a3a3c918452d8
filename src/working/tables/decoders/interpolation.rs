//! The evaluation view: encoding as values, and decoding by Berlekamp–Welch or by Gao.

use super::conclusion::Conclusion;
use crate::algebra::{Element, Polynomial};
use crate::codes::evaluation::Evaluation;
use crate::decode::Received;
use crate::decode::interpolation::{
    Interpolation, Sample, gao_rows, interpolants, samples, welch_system,
};
use crate::working::tables::linear::reduction::{self, Pivots};
use crate::working::tables::{counted, indexed};
use crate::working::{Column, Expression, Listed, Stage, Value, Why, Working, text};

fn columns<const N: usize>(headings: [(&'static str, &str); N]) -> Vec<Column> {
    headings
        .map(|(key, heading)| Column::new(key, heading))
        .into()
}

pub fn encoding(code: &Evaluation, message: &Polynomial) -> Working {
    let mut facts = Listed::default();
    let codeword = Value::word(code.encode(message), code.length());
    let remark = text!("Two such polynomials agree at fewer than $k$ points, so $d = n − k + 1$.");
    facts.fact(text!("codeword"), codeword, Why::default().remark(remark));
    Working::new(vec![
        values(code, message),
        facts.facts("result", "Codeword"),
    ])
}

fn values(code: &Evaluation, message: &Polynomial) -> Stage {
    let (mut table, codeword) = (Listed::default(), code.encode(message));
    for (position, (&point, &multiplier)) in code.points.iter().zip(&code.multipliers).enumerate() {
        let mut value = Expression::named("f(x)", message).at(Expression::constant(point));
        if multiplier != Element::ONE {
            value = Expression::constant(multiplier) * value;
        }
        let cells = vec![
            position.into(),
            point.into(),
            multiplier.into(),
            codeword.coefficient(position).into(),
        ];
        table.row(
            cells,
            Why::default().cell("symbol", indexed("c", position), value),
        );
    }
    let columns = columns([
        ("position", "i"),
        ("point", "a"),
        ("multiplier", "v"),
        ("symbol", "v·f(a)"),
    ]);
    Stage::new("values", "Values", columns, table).given(text!("$f(x) = {}$", message))
}

pub fn decoding(
    algorithm: Interpolation,
    code: &Evaluation,
    received: &Received,
    conclusion: &Conclusion,
) -> Working {
    let Some(samples) = samples(code, received) else {
        let failure = text!(
            "Fewer than $k = {}$ symbols are left, which cannot fix $f$.",
            code.dimension
        );
        return Working::new(vec![conclusion.stage(Listed::default(), failure)]);
    };
    let radius = (samples.len() - code.dimension) / 2;
    let (mut stages, names) = match algorithm {
        Interpolation::Welch => (welch(code, &samples, &conclusion.word), ["N(x)", "E(x)"]),
        Interpolation::Gao => (gao(code, &samples, &conclusion.word), ["R(x)", "v(x)"]),
    };
    let mut outline: Vec<&str> = stages.iter().map(|stage| stage.title).collect();
    outline.extend(["Division", "Values", "Result"]);
    let mut failure = text!("The equations have no solution");
    if let Some(fraction) = algorithm.fraction(code, &samples) {
        let mut facts = Listed::default();
        let remarks = [
            match algorithm {
                Interpolation::Welch => {
                    text!("Read it from the reduced system, with 0 for any free unknown.")
                }
                Interpolation::Gao => text!("It is the last remainder of Euclid's algorithm."),
            },
            text!("If the errors are within reach, it is 0 at every wrong point."),
        ];
        let parts = [&fraction.numerator, &fraction.locator];
        for ((name, part), remark) in names.into_iter().zip(parts).zip(remarks) {
            facts.fact(text!("${}$", name), part, Why::default().remark(remark));
        }
        let [above, below] = [0, 1].map(|index| Expression::named(names[index], parts[index]));
        if let Some(division) = fraction.numerator.divide(&fraction.locator, &code.field) {
            let quotient = above.clone().quotient(below.clone());
            facts.fact(
                text!("$f(x)$"),
                &division.quotient,
                Why::default().cell("value", "f(x)", quotient),
            );
            facts.fact(
                text!("remainder"),
                &division.remainder,
                Why::default().cell("value", "", above % below),
            );
        }
        stages.push(facts.facts("locator", "Division"));
        stages.extend(fraction.message(code).map(|message| values(code, &message)));
        failure = text!(
            "The division gives no polynomial of degree below {}",
            code.dimension
        );
    }
    let failure = failure.then(text!(
        ", so no codeword is within {}.",
        counted(radius, "error")
    ));
    stages.push(conclusion.stage(Listed::default(), failure));
    Working::new(stages).with_outline(outline)
}

/// Says where yᵢ comes from, if it is not the symbol itself.
fn sampled(code: &Evaluation, sample: &Sample, word: &Polynomial) -> Why {
    let multiplier = code.multipliers[sample.position];
    let symbol = Expression::named(
        indexed("r", sample.position),
        word.coefficient(sample.position),
    );
    match multiplier {
        Element::ONE => Why::default(),
        _ => Why::default().cell(
            "value",
            "y",
            symbol / Expression::named(indexed("v", sample.position), multiplier),
        ),
    }
}

fn welch(code: &Evaluation, samples: &[Sample], word: &Polynomial) -> Vec<Stage> {
    let (system, radius) = (
        welch_system(code, samples),
        (samples.len() - code.dimension) / 2,
    );
    let mut table = Listed::default();
    for ((sample, row), &right) in samples.iter().zip(system.matrix.rows()).zip(&system.right) {
        let known = Expression::named("y", sample.value)
            * Expression::named("a", sample.point).power(radius as i64);
        let why = sampled(code, sample, word)
            .remark(text!(
                "The unknowns of $N$ take $1, a, a², …$, and those of $E$ take $−y, −ya, …$."
            ))
            .cell("right", "right side", known);
        table.row(
            vec![
                sample.point.into(),
                sample.value.into(),
                row[..].into(),
                right.into(),
            ],
            why,
        );
    }
    let columns = columns([
        ("point", "a"),
        ("value", "y"),
        ("row", "coefficients"),
        ("right", "right"),
    ]);
    let given = text!(
        "$N(a) = y·E(a)$, with $N$ of degree below {} and $E$ monic of degree {}.",
        code.dimension + radius,
        radius
    );
    let augmented = system
        .matrix
        .with_column(system.matrix.width(), &system.right);
    let equations = Stage::new("equations", "Equations", columns, table).given(given);
    let elimination = reduction::stage(&code.field, "system", &augmented, Pivots::Left);
    [equations].into_iter().chain(elimination).collect()
}

fn gao(code: &Evaluation, samples: &[Sample], word: &Polynomial) -> Vec<Stage> {
    let mut table = Listed::default();
    let mut before = [Polynomial::zero(), Polynomial::one()];
    for (sample, after) in samples.iter().zip(interpolants(&code.field, samples)) {
        let [curve, product] = [("g₁", &before[0]), ("g₀", &before[1])]
            .map(|(name, own)| Expression::named(name, own));
        let at = |own: &Polynomial, name| {
            Expression::named(name, own.evaluate(sample.point, &code.field))
        };
        let scale = (Expression::named("y", sample.value) - at(&before[0], "g₁(a)"))
            / at(&before[1], "g₀(a)");
        let why = sampled(code, sample, word)
            .cell("curve", "g₁", curve + scale * product.clone())
            .cell(
                "product",
                "g₀",
                product * (Expression::x(1) - Expression::named("a", sample.point)),
            );
        table.row(
            vec![
                sample.point.into(),
                sample.value.into(),
                (&after[0]).into(),
                (&after[1]).into(),
            ],
            why,
        );
        before = after;
    }
    let headings = columns([
        ("point", "a"),
        ("value", "y"),
        ("curve", "g₁(x)"),
        ("product", "g₀(x)"),
    ]);
    let given = text!("$g₁$ passes through the points so far, and $g₀$ is 0 at them.");
    let interpolation = Stage::new("interpolation", "Interpolation", headings, table).given(given);

    let (mut table, rows) = (
        Listed::default(),
        gao_rows(code, samples).collect::<Vec<_>>(),
    );
    for (index, row) in rows.iter().enumerate() {
        let known = |letter, back: usize, part: &Polynomial| {
            Expression::named(indexed(letter, index as i64 - 1 - back as i64), part)
        };
        let why = match &row.quotient {
            None => Why::default().remark(text!(
                "The algorithm starts from $g₀$, with $v = 0$, and $g₁$, with $v = 1$."
            )),
            Some(quotient) => {
                let [older, old] = [&rows[index - 2], &rows[index - 1]];
                let [dividend, divisor] = [
                    known("R", 2, &older.remainder),
                    known("R", 1, &old.remainder),
                ];
                Why::default()
                    .cell("quotient", "q", dividend.clone().quotient(divisor.clone()))
                    .cell("remainder", "R", dividend % divisor)
                    .cell(
                        "v",
                        "v",
                        known("v", 2, &older.v)
                            - Expression::named("q", quotient) * known("v", 1, &old.v),
                    )
            }
        };
        let cells = vec![
            (index as i64 - 1).into(),
            row.quotient.as_ref().into(),
            (&row.remainder).into(),
            (&row.v).into(),
        ];
        table.row(cells, why);
    }
    let headings = columns([
        ("index", "i"),
        ("quotient", "q(x)"),
        ("remainder", "R(x)"),
        ("v", "v(x)"),
    ]);
    let given = text!(
        "Stop when $2·$deg $R < {}$, which is the points and $k$ together.",
        samples.len() + code.dimension
    );
    vec![
        interpolation,
        Stage::new("gao", "Euclid", headings, table).given(given),
    ]
}
