//! The question on a string of bits.

use super::{GENERATOR, MESSAGE, RECEIVED, TASK};
use crate::algebra::Field;
use crate::codes::Bits;
use crate::problem::tasks::prelude::*;
use crate::working::tables::detection::crc_bits::{Division, End};
use crate::working::tables::detection::packed;
use crate::working::{Layout, Text, Value};

pub(super) struct CrcOfBits(pub Division);

impl CrcOfBits {
    /// `None` for the sender.
    fn is_valid(&self) -> Option<bool> {
        (self.0.end == End::Receiver).then(|| self.0.remainder().is_zero())
    }
}

impl Topic for CrcOfBits {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        Subfield::whole(&Field::prime(2))
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Nothing
    }

    fn workload(&self) -> Workload {
        Workload::instant(self.0.bits.len())
    }

    fn conventions(&self) -> Relevant {
        Relevant::NONE
    }

    fn heading(&self) -> String {
        match self.0.end {
            End::Sender => "The CRC of a message".into(),
            End::Receiver => "Checking a frame by its CRC".into(),
        }
    }

    fn statement(&self) -> Statement {
        let question = match self.0.end {
            End::Sender => text!(
                "This message is to be sent with a CRC whose generator is $g(x)$. Find the check bits and the frame that is sent."
            ),
            End::Receiver => text!(
                "This frame arrives with a CRC whose generator is $g(x)$. Find the remainder, and decide whether the frame is accepted."
            ),
        };
        let statement =
            Statement::new(question).asking(text!("The first bit is the highest power."));
        statement
            .given(self.0.bits_exhibit())
            .given(self.0.generator_exhibit())
    }

    fn answer(&self) -> Answer {
        let string = |bits: Bits| Text::plain(&packed(&bits)).into();
        vec![
            ("remainder", string(self.0.remainder())),
            ("frame", string(self.0.frame())),
            ("valid", self.is_valid().map(Value::Truth).into()),
            ("value", Value::Blank),
        ]
    }

    fn is_negative(&self) -> bool {
        self.is_valid() == Some(false)
    }

    fn working(&self, layouts: Layouts) -> Working {
        self.0.working(layouts)
    }

    fn layouts(&self) -> Vec<Layout> {
        vec![Layout::Register]
    }

    fn restate(&self, _: &Printer) -> Problem {
        let problem = Problem::new(TASK)
            .with(MESSAGE, packed(&self.0.bits))
            .with(GENERATOR, packed(&self.0.generator));
        match self.0.end {
            End::Sender => problem,
            End::Receiver => problem.with(RECEIVED, "yes"),
        }
    }

    /// Half of the frames are sound.
    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        let random = |place| place == 0 || dealer.among(0..2) == 1;
        let mut bits: Bits = (0..self.0.bits.len()).map(random).collect();
        if self.0.end == End::Receiver && dealer.among(0..2) == 0 {
            let message = bits[..bits.len() - self.0.degree()].into();
            bits = Division {
                end: End::Sender,
                bits: message,
                ..self.0.clone()
            }
            .frame();
        }
        Some(vec![(MESSAGE, packed(&bits))])
    }
}
