//! The CRC of a string of bits, by long division as it is set out on paper, or by the register.

mod paper;

use super::bits_value;
use crate::algebra::{Field, Subfield};
use crate::codes::crc::long_division;
use crate::codes::{Bits, PolynomialCode};
use crate::notation::superscript;
use crate::working::tables::circuits::clocked;
use crate::working::tables::counted;
use crate::working::{
    Exhibit, Layout, Layouts, Listed, Role, Slip, Stage, Text, Value, Why, Working, text,
};

/// A longer division is written without its indentation.
const WIDEST: usize = 64;
const DIVISOR: Role = Role::new("bits of the generator");
const REMAINDER: Role = Role::new("remainder in bits");

/// Who is dividing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    Sender,
    Receiver,
}

#[derive(Clone)]
pub struct Division {
    pub end: End,
    /// The sender's message, or the receiver's frame.
    pub bits: Bits,
    pub generator: Bits,
}

impl Division {
    pub fn degree(&self) -> usize {
        self.generator.len() - 1
    }

    fn dividend(&self) -> Bits {
        match self.end {
            End::Sender => self.bits.followed_by(&Bits::zeros(self.degree())),
            End::Receiver => self.bits.clone(),
        }
    }

    pub fn remainder(&self) -> Bits {
        long_division(&self.dividend(), &self.generator).remainder
    }

    pub fn frame(&self) -> Bits {
        match self.end {
            End::Sender => self.bits.followed_by(&self.remainder()),
            End::Receiver => self.bits.clone(),
        }
    }

    pub fn bits_exhibit(&self) -> Exhibit {
        match self.end {
            End::Sender => Exhibit::new(Role::MESSAGE, "message", bits_value(&self.bits)),
            End::Receiver => Exhibit::new(Role::WORD, "frame", bits_value(&self.bits)),
        }
    }

    pub fn generator_exhibit(&self) -> Exhibit {
        Exhibit::new(
            Role::GENERATOR_POLYNOMIAL,
            "g(x)",
            Value::descending(self.generator.polynomial()),
        )
    }

    pub fn working(&self, layouts: Layouts) -> Working {
        let register = layouts
            .has(Layout::Register)
            .then(|| self.register())
            .flatten();
        let source = match register {
            Some(_) => text!(
                "The register's cells hold its constant term on the left, so they are read from the right."
            ),
            None => text!(
                "It is written with all {}, even if it starts with zeros.",
                counted(self.degree(), "bit")
            ),
        };
        let mut stages = register.map_or_else(
            || vec![self.preparation(), self.long_division()],
            |stage| vec![stage],
        );
        stages.push(self.answer(source));
        Working::new(stages)
    }

    fn register(&self) -> Option<Stage> {
        let binary = Subfield::whole(&Field::prime(2));
        let code = PolynomialCode::new(binary, self.dividend().len(), &self.generator.polynomial())
            .ok()?;
        let bits = self.bits.polynomial();
        clocked::applies(&code).then(|| match self.end {
            End::Sender => clocked::encoding_register(&code, clocked::encoding_ticks(&code, &bits)),
            End::Receiver => {
                clocked::syndrome_register(&code, clocked::dividing_ticks(&code, &bits))
            }
        })
    }

    fn preparation(&self) -> Stage {
        let (mut table, degree) = (Listed::default(), self.degree());
        let remark = text!(
            "Write the coefficients of $g(x)$ from $x{}$ down to the constant, with a 0 for each missing power.",
            superscript(degree)
        );
        let why = Why::default()
            .remark(remark)
            .using(Role::GENERATOR_POLYNOMIAL);
        let divisor = bits_value(&self.generator);
        table.fact(
            text!("divisor"),
            divisor.clone(),
            why.observed(
                "value",
                "divisor",
                "the coefficients of g(x), highest first",
                divisor,
            ),
        );

        let (remark, rule) = match self.end {
            End::Sender => (
                text!(
                    "The generator has degree {}, so append {} to the message. The remainder will take their place.",
                    degree,
                    counted(degree, "zero")
                ),
                "the message, then as many zeros as the degree of g(x)",
            ),
            End::Receiver => (
                text!(
                    "The frame holds its check bits already, so it is divided as it stands, with no zeros appended."
                ),
                "the frame as it stands",
            ),
        };
        let (given, dividend) = (self.bits_exhibit(), bits_value(&self.dividend()));
        let why = Why::default().remark(remark).using(given.symbol);
        table.fact(
            text!("dividend"),
            dividend.clone(),
            why.observed("value", "dividend", rule, dividend),
        );
        table.facts("preparation", "Setting up").using(given).using(self.generator_exhibit()).with_idea(text!(
            "A string of bits stands for a polynomial, whose highest power is the first bit that is sent. \
             The sender makes every frame a multiple of $g(x)$. Appending {} multiplies the message by $x{}$, \
             and leaves room for the check bits. The receiver divides the whole frame by $g(x)$, and \
             knows that it has been changed if anything is left over.",
            counted(degree, "zero"),
            superscript(degree)
        ))
    }

    fn answer(&self, source: Text) -> Stage {
        let (mut table, remainder, degree) = (Listed::default(), self.remainder(), self.degree());
        let polynomial = Value::descending(remainder.polynomial());
        let why = Why::default().remark(text!("The remainder is ${}$. {}", polynomial, source));
        let why = why.observed(
            "value",
            "remainder",
            "the last bits of the division",
            bits_value(&remainder),
        );
        let slipped = self.slipped_remainders();
        let wrong = |(slip, bits): &(Slip, Bits)| slip.clone().giving(bits_value(bits));
        let why = why.inviting(slipped.iter().map(wrong));
        table.fact(text!("remainder"), bits_value(&remainder), why);
        table.defines("value", REMAINDER);
        let (given, why) = (self.bits_exhibit(), Why::default().using(REMAINDER));
        match self.end {
            End::Sender => {
                let remark = text!(
                    "Send the message, and then the remainder in place of the zeros. That subtracts the remainder, so the frame is a multiple of $g(x)$."
                );
                let frame = bits_value(&self.frame());
                let why = why.remark(remark).using(given.symbol).observed(
                    "value",
                    "frame",
                    "the message, then the remainder",
                    frame.clone(),
                );
                let wrong = |(slip, bits): (Slip, Bits)| {
                    slip.giving(bits_value(&self.bits.followed_by(&bits)))
                };
                let why = why.inviting(slipped.into_iter().map(wrong));
                table.fact(text!("frame to send"), frame, why);
            }
            End::Receiver => {
                let is_valid = remainder.is_zero();
                let remark = match is_valid {
                    true => text!(
                        "The remainder is 0, so the receiver accepts the frame. Either it is as it was sent, or the error is itself a multiple of $g(x)$."
                    ),
                    false => text!(
                        "Every frame that is sent leaves the remainder 0. This one does not, so at least one of its bits is wrong."
                    ),
                };
                let why = why.remark(remark).observed(
                    "value",
                    "Is the frame accepted?",
                    "yes if the remainder is 0",
                    Value::Truth(is_valid),
                );
                table.fact(text!("frame accepted"), Value::Truth(is_valid), why);
                if is_valid {
                    let message = Bits::from(&self.bits[..self.bits.len() - degree]);
                    let remark = text!(
                        "The frame ends with {}, and the message is what comes before.",
                        counted(degree, "check bit")
                    );
                    table.fact(
                        text!("message"),
                        bits_value(&message),
                        Why::default().remark(remark).using(given.symbol),
                    );
                }
            }
        }
        table
            .facts("result", "Answer")
            .using(given)
            .with_idea(self.guarantees())
    }

    /// The remainders that come of dividing the wrong bits.
    fn slipped_remainders(&self) -> Vec<(Slip, Bits)> {
        const NO_ZEROS: Slip = Slip::new(
            "no-shift",
            "divided the message without appending zeros",
            "The sender first appends as many zeros as the generator's degree.",
        );
        const EXTRA_ZERO: Slip = Slip::new(
            "shift-miscounted",
            "appended a zero for each bit of the generator",
            "The number of zeros is the generator's degree, which is one fewer.",
        );
        const BORROWED: Slip = Slip::new(
            "integer-addition",
            "divided the bits as ordinary binary numbers",
            "Each subtraction is modulo 2, place by place, with no borrowing.",
        );
        const ZEROS_APPENDED: Slip = Slip::new(
            "zeros-appended",
            "appended zeros to the frame",
            "The receiver divides the frame just as it arrives.",
        );
        let degree = self.degree();
        let slips = match self.end {
            End::Sender => vec![(NO_ZEROS, 0), (EXTRA_ZERO, degree + 1)],
            End::Receiver => vec![(ZEROS_APPENDED, degree)],
        };
        let remainder = |(slip, zeros)| {
            let dividend = self.bits.followed_by(&Bits::zeros(zeros));
            let dividend = dividend.widened(dividend.len().max(degree + 1));
            (slip, long_division(&dividend, &self.generator).remainder)
        };
        let mut slips: Vec<_> = slips.into_iter().map(remainder).collect();
        let zeros = if matches!(self.end, End::Sender) {
            degree
        } else {
            0
        };
        let number = |bits: &Bits| {
            let number = || bits.iter().fold(0, |own, &bit| 2 * own + u128::from(bit));
            (bits.len() < 128).then(number)
        };
        let numbers =
            number(&self.bits.followed_by(&Bits::zeros(zeros))).zip(number(&self.generator));
        let rest = numbers.and_then(|(dividend, divisor)| dividend.checked_rem(divisor));
        slips.extend(rest.map(|rest| (BORROWED, Bits::of_number(rest, degree))));
        slips
    }

    /// The errors that this generator always detects.
    fn guarantees(&self) -> Text {
        let mut idea = text!(
            "An error goes unnoticed exactly when its own polynomial is a multiple of $g(x)$."
        );
        let terms = self.generator.iter().filter(|&&bit| bit).count();
        if self.generator.last() == Some(&true) {
            idea = idea.then(text!(
                " As this $g(x)$ has a constant term, it detects every burst of at most {}, and so every single error.",
                counted(self.degree(), "bit")
            ));
        }
        if terms.is_multiple_of(2) {
            idea = idea.then(text!(" It has an even number of terms, so $x + 1$ divides it, and it detects any odd number of errors."));
        }
        idea.then(text!(
            " The remainder does not say which bits are wrong, so a frame that fails is sent again."
        ))
    }
}
