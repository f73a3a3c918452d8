//! `encode` for a convolutional code.

use super::{MESSAGE, TASK};
use crate::codes::Bits;
use crate::codes::convolutional::Tail;
use crate::notation::{Order, Style, sequence};
use crate::problem::tasks::prelude::*;
use crate::problem::{Effort, TrellisCode};
use crate::working::Layout;
use crate::working::tables::counted;
use crate::working::tables::trellis::encoding::Encoded;

pub struct EncodeSequence {
    code: TrellisCode,
    pub encoded: Encoded,
}

impl EncodeSequence {
    pub(super) fn read(inputs: &mut Inputs, code: TrellisCode) -> Result<Question, InputError> {
        let (tail, width): (Tail, _) = (inputs.choice(Key::TAIL)?, code.encoder.inputs());
        let mut message = inputs.required(MESSAGE, |source| {
            let bits: Option<Bits> = sequence::read_bits(source)?.into_iter().collect();
            bits.ok_or_else(|| {
                source.error("only a word to decode can have erasures; fill in each ?")
            })
        })?;
        // As for any other code, a lone 0 is the zero message.
        if message[..] == [false] {
            message = Bits::zeros(width);
        }
        if !message.len().is_multiple_of(width) {
            let fault = format!(
                "this has {}, but the encoder takes {width} in each step; add or remove some",
                counted(message.len(), "bit")
            );
            return Err(inputs.fault(MESSAGE, fault));
        }
        let frame = code.encoder.frame(message.len() / width, tail);
        code.admits(frame)
            .map_err(|reason| inputs.fault(MESSAGE, reason))?;
        let encoded = Encoded::new(&code.encoder, &message, tail);
        Ok(Question::new(Self { code, encoded }))
    }
}

impl Topic for EncodeSequence {
    fn task(&self) -> Task {
        TASK
    }

    fn alphabet(&self) -> Subfield {
        Subfield::binary().clone()
    }

    fn scope(&self) -> Scope<'_> {
        Scope::Trellis(&self.code)
    }

    fn workload(&self) -> Workload {
        let length = self.encoded.message.len();
        Workload::instant(length).raised_if(length > 1 << 16, Effort::Long)
    }

    fn conventions(&self) -> Relevant {
        Relevant::NONE
    }

    fn adapt(&self, style: Style) -> Style {
        Style {
            order: Order::Low,
            ..style
        }
    }

    fn heading(&self) -> String {
        "Encode a message".into()
    }

    fn statement(&self) -> Statement {
        let ending = match self.encoded.frame.tail {
            Tail::Zeros => "and then drive the encoder back to the zero state",
            Tail::None => "with no tail",
        };
        let question = text!("Encode the message $u$, {}.", ending);
        self.code
            .introduction()
            .asking(question)
            .given(self.encoded.message_exhibit())
    }

    fn answer(&self) -> Answer {
        vec![("codeword", self.encoded.codeword())]
    }

    fn working(&self, layouts: Layouts) -> Working {
        self.encoded.working(layouts)
    }

    fn layouts(&self) -> Vec<Layout> {
        self.encoded.layouts()
    }

    fn restate(&self, printer: &Printer) -> Problem {
        let message = self
            .encoded
            .message_exhibit()
            .value
            .print(printer, usize::MAX);
        self.code
            .problem(TASK, self.encoded.frame.tail)
            .with(MESSAGE, message)
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        let message = Bits::random(self.encoded.message.len(), &mut dealer.rng);
        let written = self
            .code
            .encoder
            .message_value(&message)
            .print(&dealer.printer, usize::MAX);
        Some(vec![(MESSAGE, written)])
    }
}
