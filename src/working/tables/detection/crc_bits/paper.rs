//! A long division in bits, as it is set out on paper.

use super::{DIVISOR, Division, WIDEST};
use crate::codes::Bits;
use crate::codes::crc::{LongDivision, Subtraction, long_division};
use crate::working::tables::counted;
use crate::working::tables::detection::{bits_value, packed};
use crate::working::{Column, Exhibit, Expression, Listed, Role, Stage, Text, Value, Why, text};

/// `LINE.at(i)` is the i-th line of the division.
const LINE: Role = Role::new("line of a division in bits");

impl Division {
    pub(super) fn long_division(&self) -> Stage {
        let dividend = self.dividend();
        let mut paper = Paper {
            division: long_division(&dividend, &self.generator),
            divisor: Exhibit::new(DIVISOR, "divisor", bits_value(&self.generator)),
            generator: &self.generator,
            width: dividend.len(),
            table: Listed::default(),
            lines: 0,
        };
        let remark = match paper.division.subtractions.first() {
            None => text!(
                "The divisor does not fit under any 1 of the dividend, so the last bits are the remainder already."
            ),
            Some(Subtraction { place: 0, .. }) => {
                text!("Write out the dividend. The division starts at its first bit.")
            }
            Some(_) => text!(
                "Write out the dividend. The division starts at its first 1, as the zeros before it need no cancelling."
            ),
        };
        paper.write(
            Text::default(),
            0,
            &dividend,
            Value::Blank,
            Why::default().remark(remark),
        );
        (0..paper.division.subtractions.len()).for_each(|step| paper.subtract(step));
        let columns = vec![
            Column::new("operation", ""),
            Column::new("bits", ""),
            Column::new("quotient", "quotient").minor(),
        ];
        Stage::new("division", "Long division", columns, paper.table).using(paper.divisor).with_idea(text!(
            "This is long division of polynomials, with only the coefficients written. They are taken \
             modulo 2, so subtracting is the same as adding, which is exclusive or, and nothing is \
             carried or borrowed. Each step puts the divisor under the leading 1 and cancels it. \
             The division ends when the divisor no longer fits. Only the remainder is used."
        ))
    }
}

/// The lines of a long division, each under its own columns.
struct Paper<'a> {
    division: LongDivision,
    generator: &'a Bits,
    divisor: Exhibit,
    width: usize,
    table: Listed,
    lines: usize,
}

impl Paper<'_> {
    fn write(&mut self, sign: Text, place: usize, bits: &Bits, quotient: Value, why: Why) {
        let line = match self.width {
            0..=WIDEST => {
                let mut columns = vec![Value::Blank; place];
                columns.extend(bits.elements().into_iter().map(Value::symbol));
                Value::Aligned(columns)
            }
            _ => bits_value(bits),
        };
        self.table.row(vec![sign.into(), line, quotient], why);
        self.table.defines("bits", LINE.at(self.lines));
        self.lines += 1;
    }

    /// The bits of the quotient that stand over the first `count` places.
    fn quotient(&self, count: usize) -> Value {
        let is_one = |place| {
            self.division
                .subtractions
                .iter()
                .any(|step| step.place == place)
        };
        let written = (self.width <= WIDEST).then(|| packed(&(0..count).map(is_one).collect()));
        written.map(|bits| text!("${}$", bits)).into()
    }

    /// The divisor under the leading 1, and then what is left with the next bits brought down.
    fn subtract(&mut self, step: usize) {
        let Subtraction { place, window } = self.division.subtractions[step].clone();
        let remark = text!(
            "The leading 1 is in column {}, so put the divisor under it, and 1 in the quotient.",
            place + 1
        );
        let why = Why::default()
            .remark(remark)
            .using(DIVISOR)
            .using(LINE.at(self.lines - 1));
        self.write(
            text!("XOR"),
            place,
            self.generator,
            self.quotient(place + 1),
            why,
        );

        let next = self.division.subtractions.get(step + 1).cloned();
        let last_place = self.width - self.generator.len();
        let (start, left) = match &next {
            Some(next) => (next.place, next.window.clone()),
            None => (last_place + 1, self.division.remainder.clone()),
        };
        let brought = start.min(last_place) - place;
        let mut remark = text!("Add the two lines bit by bit, modulo 2.");
        if brought > 0 {
            remark = remark.then(text!(
                " Drop the leading zeros, and bring down {} of the dividend.",
                counted(brought, "more bit")
            ));
        }
        let skipped = start - place - 1;
        if skipped > 0 {
            remark = remark.then(text!(
                " The quotient gains {}, where the divisor did not fit.",
                counted(skipped, "zero")
            ));
        }
        if next.is_none() {
            remark = remark.then(text!(
                " What is left is shorter than the divisor, so it is the remainder."
            ));
        }
        let sum = Expression::constant(bits_value(&window))
            + Expression::constant(self.divisor.value.clone()).of(DIVISOR);
        let why = Why::default()
            .remark(remark)
            .using(LINE.at(self.lines - 2))
            .using(LINE.at(self.lines - 1));
        let why = why.aside("", sum, bits_value(&(&window ^ self.generator)));
        let quotient = if skipped > 0 {
            self.quotient(start)
        } else {
            Value::Blank
        };
        self.write(Text::default(), start, &left, quotient, why);
    }
}
