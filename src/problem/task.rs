//! The kinds of problem. This one table drives the commands, presets and forms.

use super::inputs::Inputs;
use super::{InputError, Key, Question, tasks};
use crate::notation::Choice;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Field,
    Calc,
    Roots,
    Divide,
    Factor,
    Cosets,
    Codes,
    Design,
    Encode,
    Check,
    Decode,
    Distance,
    Weights,
    Bounds,
    Probability,
    Lfsr,
    Simulate,
    Identify,
}

impl Choice for Task {
    const ALL: &'static [(&'static str, Self)] = &[
        ("field", Self::Field),
        ("calc", Self::Calc),
        ("roots", Self::Roots),
        ("divide", Self::Divide),
        ("factor", Self::Factor),
        ("cosets", Self::Cosets),
        ("codes", Self::Codes),
        ("design", Self::Design),
        ("encode", Self::Encode),
        ("check", Self::Check),
        ("decode", Self::Decode),
        ("distance", Self::Distance),
        ("weights", Self::Weights),
        ("bounds", Self::Bounds),
        ("identify", Self::Identify),
        ("simulate", Self::Simulate),
        ("lfsr", Self::Lfsr),
        ("probability", Self::Probability),
    ];
}

pub struct Description {
    pub about: &'static str,
    /// What the shell takes by position.
    pub arguments: &'static [Key],
    /// What it takes as flags, beside the conventions.
    pub options: &'static [Key],
    /// Arguments as typed in a shell.
    pub examples: &'static [&'static str],
    pub(super) read: fn(&mut Inputs) -> Result<Question, InputError>,
}

impl Task {
    pub fn description(self) -> Description {
        match self {
            Self::Field => tasks::field::DESCRIPTION,
            Self::Calc => tasks::calc::DESCRIPTION,
            Self::Roots => tasks::roots::DESCRIPTION,
            Self::Divide => tasks::divide::DESCRIPTION,
            Self::Factor => tasks::factor::DESCRIPTION,
            Self::Cosets => tasks::cosets::DESCRIPTION,
            Self::Codes => tasks::codes::DESCRIPTION,
            Self::Design => tasks::design::DESCRIPTION,
            Self::Encode => tasks::encode::DESCRIPTION,
            Self::Check => tasks::check::DESCRIPTION,
            Self::Decode => tasks::decode::DESCRIPTION,
            Self::Distance => tasks::distance::DESCRIPTION,
            Self::Weights => tasks::weights::DESCRIPTION,
            Self::Identify => tasks::identify::DESCRIPTION,
            Self::Simulate => tasks::simulate::DESCRIPTION,
            Self::Lfsr => tasks::lfsr::DESCRIPTION,
            Self::Probability => tasks::probability::DESCRIPTION,
            Self::Bounds => tasks::bounds::DESCRIPTION,
        }
    }

    /// The input that can come from a file, a line at a time.
    pub fn streamed_key(self) -> Option<Key> {
        let last = self.description().arguments.last().copied();
        last.filter(|key| [Key::Word, Key::Message].contains(key))
    }

    pub fn keys(self) -> Vec<Key> {
        let description = self.description();
        [
            description.arguments,
            description.options,
            &Key::CONVENTIONS,
        ]
        .concat()
    }
}
