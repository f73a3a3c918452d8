//! The Designer pane: nudge a parameter, or send a codeword to the decoder.

use super::{Change, Controls, Item, Strip, code, cursor, is_shared, not_here, redesign};
use crate::algebra::{Polynomial, PrimePower};
use crate::codes::{BlockCode, Code, Run};
use crate::decode::Received;
use crate::notation::Tone;
use crate::problem::tasks::{self, decode::TrellisDecoding};
use crate::problem::tasks::{Decode, DecodingInputs, Encode};
use crate::problem::{ByZeros, CodeSpec, Family, FirstRoot, Question, Scope};
use crate::workbench::stepper::Place;
use crate::workbench::{Direction, Edit, Pane, State};
use crate::working::{Finding, Text, Value, text};

/// How many values are tried for the next that gives a code.
const MOST_TRIED: usize = 256;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Parameter {
    Length,
    Alphabet,
    Delta,
    FirstRoot,
}

impl Parameter {
    const ALL: [(&str, Self); 4] = [
        ("n", Self::Length),
        ("q", Self::Alphabet),
        ("δ", Self::Delta),
        ("b", Self::FirstRoot),
    ];
    /// The cursor starts on δ, which is the one most often changed.
    const FIRST: usize = 2;

    fn value(self, code: &BlockCode) -> usize {
        let run = code.with_zeros().map(|code| code.run());
        match self {
            Self::Length => code.length(),
            Self::Alphabet => code.alphabet().order() as usize,
            Self::Delta => run.map_or(0, Run::delta),
            Self::FirstRoot => run.map_or(0, |run| run.first),
        }
    }

    /// The same design with another value of this parameter, unless no code has that value.
    fn set(self, code: &Code, family: Family, value: usize) -> Option<CodeSpec> {
        let mut spec = ByZeros::of(code, family).with_run(code.run());
        let is_reed_solomon = spec.family == Family::ReedSolomon;
        match self {
            Self::Delta => spec.delta = Some(Some(value).filter(|&delta| delta > 0)?),
            Self::FirstRoot => spec.first_root = Some(FirstRoot::Exponent(value as i64)),
            // A shortened code grows and shrinks a place at a time.
            Self::Length if is_reed_solomon || code.shortening() > 0 => spec.length = Some(value),
            Self::Length => (spec.length, spec.degree, spec.beta) = (Some(value), None, None),
            Self::Alphabet => {
                spec.q = Some(PrimePower::new(u32::try_from(value).ok()?)?);
                (spec.degree, spec.beta) = (None, None);
                if is_reed_solomon {
                    spec.length = Some(value - 1);
                }
            }
        }
        Some(spec.simplified())
    }
}

pub(super) struct DesignerControls;

impl Controls for DesignerControls {
    fn strip<'a>(&self, state: &'a State) -> Option<Strip<'a>> {
        let chosen = state
            .scene
            .code
            .as_ref()
            .filter(|chosen| chosen.has_neighbours() && is_shared(state, Pane::Designer))?;
        let code = &chosen.block;
        let is_early = state.is_hidden(Finding::Dimension);
        let mut first = 0;
        // Parameters that are read off the code, and were not typed, may be what is asked for.
        let is_read_off = chosen.spec.parameters().is_empty();
        let parameters = match chosen.spec.parameters() {
            own if !own.is_empty() => own,
            _ => {
                let is_secret = is_early && chosen.family == Family::Cyclic;
                let has_run = code.with_zeros().is_some() && !is_secret;
                first = Parameter::FIRST;
                let shown = &Parameter::ALL[..if has_run { Parameter::ALL.len() } else { first }];
                let valued = |&(label, parameter): &(_, Parameter)| (label, parameter.value(code));
                shown.iter().map(valued).collect()
            }
        };
        let (count, has_dimension) = (parameters.len(), parameters[0].0 == "k");
        let item = move |index: usize| {
            let (label, value) = parameters[index];
            let is_hidden = match label {
                "b" if state.is_hidden(Finding::FirstRoot) => true,
                "n" | "δ" | "b" => is_read_off && state.is_finding_parameters(),
                _ => false,
            };
            Item {
                label: label.into(),
                value: if is_hidden {
                    "·".into()
                } else {
                    value.to_string()
                },
                tone: Tone::Math,
            }
        };
        let cursor = cursor(state, Pane::Designer).unwrap_or(first);
        let mut strip = Strip::new(["", ""], count, cursor, item);
        strip.form = super::StripForm::Named;
        let shows_dimension =
            !is_early || chosen.is_dimension_given && !state.is_finding_parameters();
        if !has_dimension && shows_dimension {
            let rate = code.dimension() as f64 / code.length() as f64;
            strip.summary = [
                format!("k = {}", code.dimension()),
                format!("k/n = {rate:.3}"),
            ];
        }
        Some(strip)
    }

    fn edit(&self, state: &State, edit: Edit) -> Result<Change, Text> {
        match edit {
            Edit::Nudge(direction) => {
                let chosen = state.scene.code.as_ref().ok_or_else(not_here)?;
                if !chosen.has_neighbours() {
                    return Err(text!(
                        "This code has no parameter to nudge; e takes another."
                    ));
                }
                let index = self.strip(state).ok_or_else(not_here)?.cursor;
                let Some(&(key, value)) = chosen.spec.parameters().get(index) else {
                    return nudge(state, Parameter::ALL[index], direction);
                };
                let values = direction.beyond(value).take(MOST_TRIED);
                let specs = values.map(|value| chosen.spec.with_parameter(index, value));
                nearest(
                    key,
                    specs.map(|spec| redesign(state, &spec, chosen.block.alphabet())),
                )
            }
            Edit::Send => send(state),
            _ => Err(not_here()),
        }
    }
}

/// The first attempt that gives a code. If there is none, the first one's fault is reported.
fn nearest(
    name: &str,
    attempts: impl Iterator<Item = Result<Change, Text>>,
) -> Result<Change, Text> {
    let mut refusal = None;
    for attempt in attempts {
        match attempt {
            Ok(change) => return Ok(change),
            Err(reason) => refusal = refusal.or(Some(reason)),
        }
    }
    Err(refusal.unwrap_or_else(|| text!("${}$ can go no further.", name)))
}

fn nudge(
    state: &State,
    (name, parameter): (&str, Parameter),
    direction: Direction,
) -> Result<Change, Text> {
    let (chosen, code) = code(state)?;
    let value = parameter.value(&chosen.block);
    let values: Vec<usize> = match parameter {
        Parameter::FirstRoot => {
            let period = code.zeros().period();
            vec![direction.apply(value + period, 1) % period]
        }
        Parameter::Delta => vec![direction.apply(value, 1)],
        Parameter::Length if code.alphabet().is_whole() || code.shortening() > 0 => {
            vec![direction.apply(value, 1)]
        }
        Parameter::Length | Parameter::Alphabet => {
            direction.beyond(value).take(MOST_TRIED).collect()
        }
    };
    let specs = values
        .into_iter()
        .filter_map(|value| parameter.set(code, chosen.family, value));
    nearest(
        name,
        specs.map(|spec| redesign(state, &spec, code.alphabet())),
    )
}

fn send(state: &State) -> Result<Change, Text> {
    let scene = &state.scene;
    let designer = state.stepper(Pane::Designer);
    let sent = |question, what: &str| {
        let change = Change::to(question).at(Place::START).with_focus();
        change.saying(text!(
            "{} was sent. Move along it with h and l; x adds an error.",
            what
        ))
    };
    let refusal = |reason: String| text!("Not sent: {}.", reason);
    if let Some(stepper) = designer.filter(|own| own.question.task() == tasks::simulate::TASK) {
        let wrong = stepper.question.wrong_trial(stepper.current().unwrap_or(0));
        let (number, decoding) = wrong.ok_or_else(|| text!("No trial has gone wrong so far."))?;
        let change = Change::to(decoding).at(Place::START).with_focus();
        let remark = text!(
            "Trial {} went wrong. Its errors are marked; 3 goes back.",
            Value::count(number + 1)
        );
        return Ok(change.saying(remark));
    }
    if let Some(question) = scene.question(Pane::Designer)
        && let Scope::Trellis(code) = question.scope()
    {
        let (decoding, what) = match question
            .downcast::<tasks::EncodeSequence>()
            .map(|own| &own.encoded)
        {
            Some(own) => (
                TrellisDecoding::of_message(code, &own.message, own.frame.tail),
                "The codeword",
            ),
            None => (
                TrellisDecoding::of_zero_word(code, Default::default()),
                "The zero codeword",
            ),
        };
        return Ok(sent(Question::new(decoding.map_err(refusal)?), what));
    }
    let chosen = scene
        .code
        .as_ref()
        .ok_or_else(|| text!("There is no code here to send from."))?;
    let mut setting = DecodingInputs::of_word(chosen, Polynomial::zero(), None);
    let (codeword, what) = match scene
        .question(Pane::Designer)
        .and_then(Question::downcast::<Encode>)
    {
        Some(encode) => {
            setting.encoding = encode.encoding;
            (encode.codeword(), "The codeword")
        }
        _ if chosen.block.dimension() == 0 => (Polynomial::zero(), "The only codeword"),
        _ => (
            chosen.block.encode(&Polynomial::one(), setting.encoding),
            "The codeword of the message 1",
        ),
    };
    if let Some(decode) = scene
        .question(Pane::Decoder)
        .and_then(Question::downcast::<Decode>)
        && decode.setting().algorithm.admits_code(chosen).is_ok()
    {
        setting.algorithm = decode.setting().algorithm;
    }
    (setting.received, setting.sent) = (Received::from_word(codeword.clone()), Some(codeword));
    Ok(sent(
        Question::new(Decode::new(setting).map_err(refusal)?),
        what,
    ))
}
