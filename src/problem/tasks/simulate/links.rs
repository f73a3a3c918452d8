//! A code with its decoder, as one entrant of a simulation on bits.

use std::sync::Arc;

use crate::codes::convolutional::spectrum::Spectrum;
use crate::codes::convolutional::{Frame, Tail};
use crate::codes::gaussian::{Decisions, SignalToNoise};
use crate::decode::Failure;
use crate::decode::iterative::beliefs::CheckRule;
use crate::decode::iterative::{Iteration, USUAL_ROUNDS};
use crate::decode::link::{BlockLink, GraphLink, Link, Transmission, TrellisLink};
use crate::decode::simulation::Information;
use crate::decode::viterbi::Viterbi;
use crate::notation::numbers::read_count;
use crate::notation::{Choice, Style};
use crate::problem::tasks::decode::{DecoderOptions, GraphDecoding, TrellisDecoding, read_rounds};
use crate::problem::tasks::prelude::*;
use crate::problem::tasks::{Algorithm, Decode, DecodingInputs};
use crate::problem::{AnyCode, ChosenCode, GraphCode, TrellisCode};
use crate::working::tables::graph::Setting;
use crate::working::tables::measures::bit_errors::Bound;

const USUAL_BITS: usize = 1024;

pub(super) const BITS: Key = Key(&Input {
    name: "bits",
    label: "Bits in a frame",
    examples: &["100"],
    is_rare: true,
    help: "The length of each message, for a convolutional code (default 1024)",
    ..Input::TEXT
});

#[derive(Clone)]
pub(super) enum Codec {
    Trellis(TrellisCode, Frame),
    Graph(GraphCode, Iteration, usize),
    Block(Box<ChosenCode>, Algorithm, DecoderOptions),
}

/// Refuses an input that belongs to none of these codecs.
pub(super) fn refuse_unheeded(inputs: &Inputs, codecs: &[&Codec]) -> Result<(), InputError> {
    if !codecs.iter().any(|own| matches!(own, Codec::Trellis(..))) {
        inputs.refuse_given(
            &[BITS, Key::TAIL],
            "this goes only with a convolutional code",
        )?;
    }
    if !codecs.iter().any(|own| matches!(own, Codec::Graph(..))) {
        inputs.refuse_given(
            &[Key::ITERATIONS],
            "this goes only with an iterative algorithm",
        )?;
    }
    Ok(())
}

fn read_frame(inputs: &Inputs, code: &TrellisCode) -> Result<Frame, InputError> {
    let width = code.encoder.inputs();
    let bits = inputs.optional(BITS, |source| match read_count(source)? {
        bits if bits > 0 && bits.is_multiple_of(width) => Ok(bits),
        _ => Err(source.error(format!(
            "the encoder takes {width} in each step, so give a positive multiple of that"
        ))),
    })?;
    let frame = code.encoder.frame(
        bits.unwrap_or(USUAL_BITS) / width,
        inputs.choice::<Tail>(Key::TAIL)?,
    );
    code.admits(frame)
        .map_err(|reason| inputs.fault(BITS, reason))?;
    Ok(frame)
}

impl Codec {
    /// A code that the algorithm cannot take is blamed on `key`.
    pub fn read(
        inputs: &Inputs,
        code: &AnyCode,
        named: Option<Algorithm>,
        key: Key,
    ) -> Result<Self, InputError> {
        let refusal = |reason: String| inputs.fault(key, reason);
        let on_graph = |iteration| {
            let graph = GraphCode::of(code)
                .map_err(|reason| refusal(format!("iterative decoding {reason}")))?;
            Ok(Self::Graph(graph, iteration, read_rounds(inputs)?))
        };
        match (code, named) {
            (AnyCode::Convolutional(code), None | Some(Algorithm::Viterbi)) => {
                Ok(Self::Trellis(code.clone(), read_frame(inputs, code)?))
            }
            (AnyCode::Convolutional(_), _) => {
                Err(refusal("a convolutional code is decoded by viterbi".into()))
            }
            (_, Some(Algorithm::Iterative(iteration))) => on_graph(iteration),
            (AnyCode::Sparse(..), None) => on_graph(Iteration::Beliefs(CheckRule::SumProduct)),
            _ => {
                let code = code.clone().into_linear().map_err(refusal)?;
                if code.block.alphabet().size().prime != 2 {
                    return Err(refusal("this sends bits, so it needs a code over GF(2) or GF(2^m); use --rate alone for any other".into()));
                }
                let options = match key == Key::COMPARE {
                    true => DecoderOptions::default(),
                    false => DecoderOptions::read(inputs, &code)?,
                };
                let algorithm = named
                    .or(options.implied())
                    .unwrap_or(Algorithm::usual(&code));
                algorithm
                    .admits_code(&code)
                    .and_then(|()| algorithm.admits_options(&code, &options))
                    .map_err(refusal)?;
                Ok(Self::Block(code.into(), algorithm, options))
            }
        }
    }

    pub fn code(&self) -> AnyCode {
        match self {
            Self::Trellis(code, _) => AnyCode::Convolutional(code.clone()),
            Self::Graph(graph, ..) => graph.code.clone(),
            Self::Block(code, ..) => AnyCode::Linear((**code).clone()),
        }
    }

    pub fn code_name(&self) -> String {
        match self.code() {
            AnyCode::Linear(code) => code.name(),
            AnyCode::Convolutional(code) => code.spec.to_string(),
            other => format!("length {}", other.length()),
        }
    }

    pub fn algorithm(&self) -> Algorithm {
        match *self {
            Self::Trellis(..) => Algorithm::Viterbi,
            Self::Graph(_, iteration, _) => Algorithm::Iterative(iteration),
            Self::Block(_, algorithm, _) => algorithm,
        }
    }

    pub fn takes_soft_values(&self) -> bool {
        match self {
            Self::Trellis(..) => true,
            Self::Graph(_, iteration, _) => iteration.takes_soft_values(),
            Self::Block(..) => false,
        }
    }

    /// The bits that are sent in one trial.
    pub fn length(&self) -> usize {
        match self {
            Self::Trellis(code, frame) => code.encoder.puncturing().length(frame.steps()),
            Self::Graph(graph, ..) => graph.code.length(),
            Self::Block(code, ..) => {
                code.block.length() * code.block.alphabet().size().exponent as usize
            }
        }
    }

    /// About how many nanoseconds a trial takes.
    pub fn work(&self) -> u64 {
        let decoding = match self {
            Self::Trellis(code, frame) => {
                let (encoder, steps) = (&code.encoder, frame.steps());
                let per_step = if Viterbi::is_tuned(encoder) {
                    encoder.state_count() / 3
                } else {
                    3 * encoder.branches().len() + 50
                };
                (steps * per_step) as u64
            }
            Self::Graph(graph, iteration, rounds) => {
                let per_edge = if *iteration == Iteration::Beliefs(CheckRule::SumProduct) {
                    32
                } else {
                    12
                };
                (graph.graph().edges().len() * rounds * per_edge + graph.code.length().pow(2) / 256)
                    as u64
            }
            Self::Block(code, algorithm, _) => algorithm.work(code),
        };
        decoding + 12 * self.length() as u64 + 200
    }

    fn block_link(code: &ChosenCode, algorithm: Algorithm, options: &DecoderOptions) -> BlockLink {
        let decoder = algorithm.decoder(code, options);
        BlockLink {
            code: code.block.clone(),
            information: Information::of(&code.block),
            decoder: Box::new(move |word| {
                decoder
                    .as_ref()
                    .map_or(Err(Failure::NoLocator), |own| own.verdict(word))
            }),
        }
    }

    pub fn link(&self) -> Arc<dyn Link> {
        match self {
            Self::Trellis(code, frame) => Arc::new(TrellisLink {
                code: code.encoder.clone(),
                decoder: Viterbi::new(&code.encoder),
                frame: *frame,
            }),
            Self::Graph(graph, iteration, rounds) => Arc::new(GraphLink {
                code: graph.sparse.clone(),
                iteration: *iteration,
                rounds: *rounds,
            }),
            Self::Block(code, algorithm, options) => {
                Arc::new(Self::block_link(code, *algorithm, options))
            }
        }
    }

    /// The first terms of the union bound, for a convolutional code that is not too large.
    pub fn bound(&self, decisions: Decisions) -> Option<Bound> {
        const TERMS: usize = 8;
        let Self::Trellis(TrellisCode { encoder, .. }, _) = self else {
            return None;
        };
        let lines = Spectrum::of(Some(encoder).filter(|own| own.branches().len() <= 1 << 10)?)?
            .lines(TERMS);
        let ([bits, _], rate) = (encoder.rate_fraction(), encoder.rate());
        Some(Box::new(move |ratio: SignalToNoise| {
            ratio.union_bound(&lines, bits, rate, decisions)
        }))
    }

    /// One trial, as a question that can be stepped.
    pub fn decoding(&self, transmission: Transmission, number: u64) -> Option<Question> {
        let trial = transmission.trial(number);
        Some(match self {
            Self::Trellis(code, frame) => Question::new(
                TrellisDecoding::new(code, frame.tail, trial.reception, Some(trial.sent)).ok()?,
            ),
            Self::Graph(graph, iteration, rounds) => {
                let setting = Setting {
                    rate: Some(transmission.crossover(trial.sent.len())),
                    sent: Some(trial.sent),
                    most_rounds: *rounds,
                    ..GraphDecoding::setting(graph, Style::default(), *iteration, trial.reception)
                };
                Question::new(GraphDecoding::new(&graph.code, setting).ok()?)
            }
            Self::Block(code, algorithm, options) => {
                let link = Self::block_link(code, *algorithm, options);
                let [word, sent] =
                    [&trial.reception.bits(), &trial.sent].map(|bits| link.word_of(bits));
                let setting = DecodingInputs {
                    algorithm: *algorithm,
                    options: options.clone(),
                    ..DecodingInputs::of_word(code, word, Some(sent))
                };
                Question::new(Decode::new(setting).ok()?)
            }
        })
    }

    /// With the inputs that belong to it, but for its code and its algorithm.
    pub fn restate(&self, problem: Problem, printer: &Printer) -> Problem {
        match self {
            Self::Trellis(code, frame) => {
                let (mut problem, bits) = (problem, frame.message_steps * code.encoder.inputs());
                let is_usual = frame.message_steps == USUAL_BITS / code.encoder.inputs();
                problem
                    .inputs
                    .extend((!is_usual).then(|| (BITS, bits.to_string())));
                problem.inputs.extend(
                    (frame.tail == Tail::None).then(|| (Key::TAIL, frame.tail.name().into())),
                );
                problem
            }
            Self::Graph(.., USUAL_ROUNDS) => problem,
            Self::Graph(.., rounds) => problem.with(Key::ITERATIONS, rounds),
            Self::Block(code, _, options) => options.restate(problem, printer, code.block.length()),
        }
    }
}
