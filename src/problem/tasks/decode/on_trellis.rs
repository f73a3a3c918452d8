//! `decode` for a convolutional code.

use std::sync::{Arc, OnceLock};

use super::read::read_erasures;
use super::reception::{self, BLOCK_KEYS, SOFT};
use super::{Algorithm, TASK};
use crate::codes::Bits;
use crate::codes::convolutional::{Frame, Tail};
use crate::decode::viterbi::Viterbi;
use crate::decode::{Reception, Ties};
use crate::notation::{Order, Style, sequence};
use crate::problem::tasks::prelude::*;
use crate::problem::{BitDecoding, Effort, TrellisCode};
use crate::working::tables::counted;
use crate::working::tables::trellis::viterbi::{Trace, reception_value};
use crate::working::{Exhibit, Role};

/// The steps of the message that the zero word has.
const ZERO_WORD_STEPS: usize = 5;

#[derive(Clone)]
pub struct TrellisDecoding {
    code: TrellisCode,
    frame: Frame,
    reception: Reception,
    sent: Option<Bits>,
    ties: Ties,
    trace: Arc<OnceLock<Arc<Trace>>>,
}

/// The error names the nearest lengths that would do.
fn frame_of(code: &TrellisCode, length: usize, tail: Tail) -> Result<Frame, String> {
    let (puncturing, tail_steps) = (
        code.encoder.puncturing(),
        code.encoder.frame(0, tail).tail_steps,
    );
    let steps = puncturing.steps_within(length);
    if puncturing.length(steps) != length {
        return Err(format!(
            "this has {}, which is not a whole number of steps; {} or {} would be",
            counted(length, "place"),
            puncturing.length(steps),
            puncturing.length(steps + 1)
        ));
    } else if steps <= tail_steps {
        return Err(format!(
            "this has {}, and the tail alone takes {tail_steps}; if no tail was sent, say --tail none",
            counted(steps, "step")
        ));
    }
    let frame = code.encoder.frame(steps - tail_steps, tail);
    code.admits(frame).map(|()| frame)
}

impl TrellisDecoding {
    pub fn new(
        code: &TrellisCode,
        tail: Tail,
        reception: Reception,
        sent: Option<Bits>,
    ) -> Result<Self, String> {
        Ok(Self {
            code: code.clone(),
            frame: frame_of(code, reception.len(), tail)?,
            reception,
            sent,
            ties: Ties::new(),
            trace: Arc::default(),
        })
    }

    /// A codeword, as it arrives if nothing goes wrong.
    pub fn of_message(code: &TrellisCode, message: &Bits, tail: Tail) -> Result<Self, String> {
        let codeword = code.encoder.encode(message, tail);
        Self::new(code, tail, Reception::of_bits(&codeword), Some(codeword))
    }

    pub fn of_zero_word(code: &TrellisCode, tail: Tail) -> Result<Self, String> {
        Self::of_message(
            code,
            &Bits::zeros(ZERO_WORD_STEPS * code.encoder.inputs()),
            tail,
        )
    }

    pub(super) fn read(
        inputs: &mut Inputs,
        code: TrellisCode,
        named: Option<Algorithm>,
    ) -> Result<Question, InputError> {
        if named.is_some_and(|named| named != Algorithm::Viterbi) {
            return Err(inputs.fault(
                Key::ALGORITHM,
                "a convolutional code is decoded by viterbi; choose that, or leave this out",
            ));
        }
        let unheeded = [&BLOCK_KEYS[..], &[Key::RATE, Key::ITERATIONS]].concat();
        inputs.refuse_given(&unheeded, "Viterbi's algorithm does not take this")?;
        let tail = inputs.choice(Key::TAIL)?;
        let zero_length = code
            .encoder
            .puncturing()
            .length(code.encoder.frame(ZERO_WORD_STEPS, tail).steps());
        let mut received = match reception::is_soft(inputs)? {
            true => Reception::Soft(reception::read_soft(inputs, zero_length)?),
            false if inputs.problem().input(Key::WORD).trim() == "0" => {
                Reception::of_bits(&Bits::zeros(zero_length))
            }
            false => Reception::Hard(inputs.required(Key::WORD, sequence::read_bits)?),
        };
        for place in read_erasures(inputs, inputs.reading, received.len())? {
            received.erase(place);
        }
        let decoding = Self::new(&code, tail, received, None)
            .map_err(|reason| inputs.fault(Key::WORD, reason))?;
        let sent = inputs.optional(Key::SENT, |source| {
            let sent: Option<Bits> = sequence::read_bits(source)?.into_iter().collect();
            let fault =
                "this is not a codeword as long as the received word, so it cannot have been sent";
            sent.filter(|sent| decoding.is_codeword(sent))
                .ok_or_else(|| source.error(fault))
        })?;
        Ok(Question::new(Self { sent, ..decoding }))
    }

    fn is_codeword(&self, word: &Bits) -> bool {
        let search =
            || Viterbi::new(&self.code.encoder).search(self.frame, &Reception::of_bits(word));
        word.len() == self.reception.len() && search().cost() == 0
    }

    fn trace(&self) -> &Arc<Trace> {
        self.trace.get_or_init(|| {
            let survivors = Viterbi::new(&self.code.encoder).search(self.frame, &self.reception);
            Arc::new(Trace::new(
                survivors,
                self.reception.clone(),
                self.sent.clone(),
                self.ties.clone(),
            ))
        })
    }

    fn typed(&self, reception: &Reception, printer: &Printer) -> String {
        match reception {
            Reception::Soft(values) => reception::typed_values(values.iter().copied()),
            Reception::Hard(_) => {
                reception_value(reception, self.groups()).print(printer, usize::MAX)
            }
        }
    }
}

impl BitDecoding for TrellisDecoding {
    fn algorithm(&self) -> Algorithm {
        Algorithm::Viterbi
    }

    fn reception(&self) -> &Reception {
        &self.reception
    }

    fn sent(&self) -> Option<&Bits> {
        self.sent.as_ref()
    }

    fn codeword(&self) -> Option<Bits> {
        Some(self.trace().codeword())
    }

    fn groups(&self) -> Vec<usize> {
        self.code.encoder.groups()
    }

    fn with_reception(&self, reception: Reception, sent: Option<Bits>) -> Result<Question, String> {
        Self::new(&self.code, self.frame.tail, reception, sent).map(Question::new)
    }

    fn with_random_errors(
        &self,
        errors: Option<usize>,
        rng: &mut crate::codes::random::Rng,
    ) -> Result<Question, String> {
        let encoder = &self.code.encoder;
        let sent = encoder.encode(
            &Bits::random(self.frame.message_steps * encoder.inputs(), rng),
            self.frame.tail,
        );
        let errors =
            errors.unwrap_or_else(|| self.reception.errors(&self.trace().codeword()).max(1));
        self.with_reception(
            reception::like(&self.reception, errors, &sent, rng),
            Some(sent),
        )
    }

    fn by_next_algorithm(&self) -> Option<(Algorithm, Question)> {
        None
    }
}

impl Topic for TrellisDecoding {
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
        let work = self.frame.steps() * self.code.encoder.branches().len();
        Workload::instant(self.reception.len()).raised_if(work > 1 << 18, Effort::Long)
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
        format!("Decode by {}", Algorithm::Viterbi.title())
    }

    fn statement(&self) -> Statement {
        let what = match self.reception.is_soft() {
            true => text!(
                "The bit 0 is sent as $+1$ and the bit 1 as $−1$. Decode the received values $r$"
            ),
            false => text!("Decode the received word $r$"),
        };
        let ending = match self.frame.tail {
            Tail::Zeros => "started and ended in the zero state",
            Tail::None => "started in the zero state, and may have ended in any",
        };
        let question = text!(
            "{} by {}. The encoder {}.",
            what,
            Algorithm::Viterbi.title(),
            ending
        );
        let word = Exhibit::new(
            Role::WORD,
            "r",
            reception_value(&self.reception, self.groups()),
        );
        let statement = self.code.introduction().asking(question).given(word);
        match !self.reception.is_soft() && self.reception.has_erasures() {
            true => statement.asking(super::erasure_marks()),
            false => statement,
        }
    }

    fn answer(&self) -> Answer {
        let (trace, encoder) = (self.trace(), &self.code.encoder);
        let mut answer =
            reception::verdict(&self.reception, self.sent.as_ref(), Ok(&trace.codeword()));
        answer.extend([
            ("codeword", encoder.codeword_value(&trace.codeword())),
            ("message", encoder.message_value(&trace.message())),
            ("metric", trace.final_metric()),
        ]);
        answer
    }

    fn working(&self, _: Layouts) -> Working {
        self.trace().working()
    }

    fn restate(&self, printer: &Printer) -> Problem {
        let mut problem = self
            .code
            .problem(TASK, self.frame.tail)
            .with(Key::WORD, self.typed(&self.reception, printer));
        let sent = self
            .sent
            .as_ref()
            .map(|sent| self.typed(&Reception::of_bits(sent), printer));
        problem.inputs.extend(sent.map(|sent| (Key::SENT, sent)));
        problem
            .inputs
            .extend(self.reception.is_soft().then(|| (SOFT, "yes".into())));
        problem
    }

    fn fresh(&self, dealer: &mut Dealer) -> Option<Changes> {
        reception::fresh(self, dealer)
    }

    fn choices(&self) -> Vec<Ties> {
        vec![self.ties.clone()]
    }

    fn with_choices(&self, choices: Vec<Ties>) -> Option<Question> {
        let ties = choices.into_iter().next()?;
        Some(Question::new(Self {
            ties,
            trace: Arc::default(),
            ..self.clone()
        }))
    }

    fn as_bit_decoding(&self) -> Option<&dyn BitDecoding> {
        Some(self)
    }
}
