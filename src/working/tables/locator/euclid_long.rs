//! Euclid's algorithm with one quotient term a row, in coefficient columns.

use super::DecodingTrace;
use super::euclid_words::{TITLES, start, stop_or_go};
use crate::algebra::Polynomial;
use crate::algebra::euclid::Row;
use crate::notation::Over;
use crate::working::tables::polynomials::columns::coefficients;
use crate::working::{Column, Expression, Listed, Role, Stage, Value, Why, text};

/// The coefficients of R on a line of the table, by the number of the line.
const LINE: Role = Role::new("line of a long division");

/// A row of the algorithm, and the line of the table on which it stands.
#[derive(Clone)]
struct Placed {
    row: Row,
    line: usize,
}

struct Lines {
    table: Listed,
    count: usize,
    /// Of R, U and V.
    widths: [usize; 3],
}

impl Lines {
    fn push(&mut self, row: Row, why: Why) -> Placed {
        let parts = [&row.remainder, &row.u, &row.v]
            .into_iter()
            .zip(self.widths);
        let mut cells = vec![Value::from(row.quotient.as_ref())];
        cells.extend(parts.map(|(part, width)| coefficients(part, width, 0, Over::Field)));
        let line = self.count;
        self.table.row(cells, why);
        self.table.defines("remainder", LINE.at(line));
        self.count += 1;
        Placed { row, line }
    }
}

pub(super) fn stage(trace: &DecodingTrace, rows: &[Row]) -> Stage {
    let width = |part: fn(&Row) -> &Polynomial| {
        let widths = rows.iter().map(|row| part(row).coefficients().len());
        widths.max().unwrap_or(1)
    };
    let mut lines = Lines {
        table: Listed::default(),
        count: 0,
        widths: [
            width(|row| &row.remainder),
            width(|row| &row.u),
            width(|row| &row.v),
        ],
    };
    let [first, second] = start(trace, "U", "V");
    let mut dividend = lines.push(rows[0].clone(), Why::default().remark(first));
    let why = Why::default()
        .remark(second)
        .using(trace.key_polynomial().symbol)
        .remark(stop_or_go(trace, "R", &rows[1]));
    let mut divisor = lines.push(rows[1].clone(), why);

    for quotient in rows.iter().filter_map(|row| row.quotient.as_ref()) {
        let mut terms = quotient.terms().rev().peekable();
        while let Some((degree, coefficient)) = terms.next() {
            let term = Polynomial::monomial(coefficient, degree);
            let next = dividend.row.less(term.clone(), &divisor.row, trace.field());
            let remark = match terms.peek() {
                Some(_) => text!("$Q$ cancels the leading term, and the same division goes on."),
                None => stop_or_go(trace, "R", &next),
            };
            let why = subtraction(&dividend, &divisor, &term, &next).remark(remark);
            dividend = lines.push(next, why);
        }
        std::mem::swap(&mut dividend, &mut divisor);
    }
    let columns = vec![
        Column::new("term", "Q"),
        Column::new("remainder", "R"),
        Column::new("u", "U").minor(),
        Column::new("v", "V"),
    ];
    Stage::new("euclid-long", TITLES[0], columns, lines.table)
}

/// `next` is the dividend less `term` times the divisor.
fn subtraction(dividend: &Placed, divisor: &Placed, term: &Polynomial, next: &Row) -> Why {
    let leading = |Placed { row, .. }: &Placed| {
        let degree = row.remainder.degree().unwrap_or(0);
        Expression::constant(&Polynomial::monomial(row.remainder.leading(), degree))
    };
    let derive = |why: Why, name: &str, part: fn(&Row) -> &Polynomial| {
        let known = |placed: &Placed| Expression::constant(part(&placed.row));
        let rule = known(dividend) - Expression::constant(term) * known(divisor);
        why.aside(name, rule, part(next))
    };
    let why = Why::default()
        .using(LINE.at(dividend.line))
        .using(LINE.at(divisor.line))
        .cell("term", "Q", leading(dividend).quotient(leading(divisor)));
    let why = derive(why, "R", |row| &row.remainder);
    let why = derive(why, "U", |row| &row.u).minor();
    derive(why, "V", |row| &row.v)
}
