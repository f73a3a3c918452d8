//! The Designer pane: nudge a parameter, or send a codeword to the decoder.

use super::{Change, Controls, Item, Strip, code, cursor, not_here, redesign};
use crate::algebra::PrimePower;
use crate::codes::{Code, Encoding, Run};
use crate::decode::Received;
use crate::notation::Tone;
use crate::problem::tasks::Decode;
use crate::problem::{Blueprint, ChosenCode, Family, Question};
use crate::workbench::sheet::Place;
use crate::workbench::{Direction, Edit, Pane, Workbench};
use crate::working::{Finding, Text, text};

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

    fn value(self, code: &Code) -> usize {
        match self {
            Self::Length => code.length(),
            Self::Alphabet => code.alphabet().order() as usize,
            Self::Delta => code.run().delta(),
            Self::FirstRoot => code.run().first,
        }
    }

    /// The same design with another value of this parameter, unless no code has that value.
    fn set(self, chosen: &ChosenCode, value: usize) -> Option<Blueprint> {
        let run = chosen.code.run();
        let mut blueprint = Blueprint::of(chosen).with_run(run);
        let is_reed_solomon = blueprint.family == Family::ReedSolomon;
        match self {
            Self::Delta => {
                blueprint.run = Run::designed(run.first, Some(value).filter(|&delta| delta > 0)?)
            }
            Self::FirstRoot => blueprint.run.first = value,
            // A shortened code grows and shrinks a place at a time.
            Self::Length if is_reed_solomon || chosen.code.shortening() > 0 => {
                blueprint.length = value
            }
            Self::Length => (blueprint.length, blueprint.root) = (value, None),
            Self::Alphabet => {
                blueprint.q = PrimePower::new(u32::try_from(value).ok()?)?.value();
                blueprint.root = None;
                if is_reed_solomon {
                    blueprint.length = value - 1;
                }
            }
        }
        Some(blueprint)
    }
}

pub(super) struct DesignerControls;

impl Controls for DesignerControls {
    fn strip<'a>(&self, workbench: &'a Workbench) -> Option<Strip<'a>> {
        let chosen = code(workbench).ok()?;
        let code = &chosen.code;
        let item = move |index: usize| {
            let (label, parameter) = Parameter::ALL[index];
            let is_hidden =
                parameter == Parameter::FirstRoot && workbench.is_hidden(Finding::FirstRoot);
            let value = if is_hidden {
                "·".into()
            } else {
                parameter.value(code).to_string()
            };
            Item {
                label: label.into(),
                value,
                tone: Tone::Math,
            }
        };
        let cursor = cursor(workbench, Pane::Designer).unwrap_or(Parameter::FIRST);
        let mut strip = Strip::new(["", ""], Parameter::ALL.len(), cursor, item);
        strip.gap = 3;
        if chosen.dimension_given || !workbench.is_hidden(Finding::Dimension) {
            let rate = code.dimension() as f64 / code.length() as f64;
            let (k, t) = (
                code.dimension().to_string(),
                code.run().capacity().to_string(),
            );
            let (k_width, t_width) = (k.len(), t.len());
            strip.summary = [
                format!("{:>k_width$}   {:>t_width$}    rate", "k", "t"),
                format!("{k}   {t}   {rate:.3}"),
            ];
        }
        Some(strip)
    }

    fn edit(&self, workbench: &Workbench, edit: Edit) -> Result<Change, Text> {
        let chosen = code(workbench)?;
        match edit {
            Edit::Nudge(direction) => {
                let index = self.strip(workbench).map_or(0, |strip| strip.cursor);
                nudge(chosen, Parameter::ALL[index], direction)
            }
            Edit::Send => send(workbench, chosen),
            _ => Err(not_here()),
        }
    }
}

/// To the nearest value that gives a code. If there is none, the nearest value's fault is reported.
fn nudge(
    chosen: &ChosenCode,
    (name, parameter): (&str, Parameter),
    direction: Direction,
) -> Result<Change, Text> {
    let code = &chosen.code;
    let value = parameter.value(code);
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
    let mut refusal = None;
    for blueprint in values
        .into_iter()
        .filter_map(|value| parameter.set(chosen, value))
    {
        match redesign(&blueprint, code.alphabet()) {
            Ok(change) => return Ok(change),
            Err(reason) => refusal = refusal.or(Some(reason)),
        }
    }
    Err(refusal.unwrap_or_else(|| text!("${}$ can go no further.", name)))
}

fn send(workbench: &Workbench, chosen: &ChosenCode) -> Result<Change, Text> {
    let scene = workbench.scene();
    let (codeword, encoding, what) = match scene.question(Pane::Designer) {
        Some(Question::Encode(encode)) => (encode.codeword(), encode.encoding, "The codeword"),
        _ if chosen.code.dimension() == 0 => {
            (Default::default(), Encoding::default(), "The only codeword")
        }
        _ => (
            chosen.code.generator().clone(),
            Encoding::default(),
            "With no message, g(x) itself",
        ),
    };
    let algorithm = match scene.question(Pane::Decoder) {
        Some(Question::Decode(decode)) => decode.algorithm(),
        _ => Default::default(),
    };
    let received = Received::from_word(codeword.clone());
    let decode = Decode::new(
        chosen.clone(),
        received,
        Some(codeword),
        algorithm,
        encoding,
    );
    let decode = decode.map_err(|reason| text!("Not sent: {}.", reason))?;
    let change = Change::to(Question::Decode(decode))
        .at(Place::START)
        .with_focus();
    Ok(change.saying(text!(
        "{} was sent. Move along it with h and l; x adds an error.",
        what
    )))
}
