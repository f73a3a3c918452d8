//! The ways to decode, and which codes each can take.

use std::sync::Arc;

use super::Setting;
use crate::codes::MAX_MATRIX_LENGTH;
use crate::decode::leaders::{Leaders, SIZE_BITS, WORK_BITS};
use crate::decode::{Algorithm, Correction, Failure, Limit, Received, Source, decode};
use crate::notation::Choice;
use crate::problem::{ChosenCode, Family};
use crate::working::tables::{self, Case};
use crate::working::{Layout, Layouts};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// On a run of zeros.
    Algebraic(Algorithm),
    /// By coset leaders.
    Table,
}

impl Choice for Method {
    const ALL: &'static [(&'static str, Self)] = &[
        ("bm", Self::Algebraic(Algorithm::BerlekampMassey)),
        ("euclid", Self::Algebraic(Algorithm::Euclid)),
        ("pgz", Self::Algebraic(Algorithm::Peterson)),
        ("table", Self::Table),
    ];
}

fn table_size(code: &ChosenCode) -> Option<usize> {
    let block = &code.block;
    let size = Leaders::size_of(block.alphabet().order(), block.length(), block.dimension());
    size.filter(|_| block.has_matrices())
}

impl Method {
    /// A cyclic code takes the table, unless that would be too large.
    pub fn usual(code: &ChosenCode) -> Self {
        match code.with_zeros() {
            Some(_) if code.family != Family::Cyclic || table_size(code).is_none() => {
                Self::Algebraic(Algorithm::default())
            }
            _ => Self::Table,
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Algebraic(algorithm) => tables::decoding::algorithm_title(algorithm),
            Self::Table => "coset leaders",
        }
    }

    pub(super) fn layouts(self, q: u32) -> Vec<Layout> {
        match self {
            Self::Algebraic(Algorithm::BerlekampMassey) if q == 2 => vec![
                Layout::Binary,
                Layout::Massey,
                Layout::Horner,
                Layout::Product,
            ],
            Self::Algebraic(Algorithm::BerlekampMassey) => {
                vec![Layout::Massey, Layout::Horner, Layout::Product]
            }
            Self::Algebraic(Algorithm::Euclid) => {
                vec![Layout::Long, Layout::Horner, Layout::Product]
            }
            Self::Algebraic(Algorithm::Peterson) => vec![Layout::Horner],
            Self::Table => vec![Layout::Array],
        }
    }

    pub(super) fn admits(self, chosen: &ChosenCode, received: &Received) -> Result<(), String> {
        let name = self.name();
        match (self, chosen.with_zeros()) {
            (Self::Algebraic(_), None) => Err(format!(
                "{name} needs a run of zeros, and none is known for this code; use table"
            )),
            (Self::Algebraic(algorithm), Some(code)) => {
                algorithm.admits(code).map_err(|limit| match limit {
                    Limit::Syndromes(most) => format!(
                        "{name} has a limit of {most} syndromes, and this code has {}",
                        code.run().count
                    ),
                    Limit::Work(bits) => format!("n(δ−1) is past the decoders' limit of 2^{bits}"),
                })
            }
            (Self::Table, _)
                if !received.erasures.is_empty()
                    || matches!(received.source, Source::Syndromes(_)) =>
            {
                Err(
                    "table takes a whole word; erasures and syndromes need bm, euclid or pgz"
                        .into(),
                )
            }
            (Self::Table, _) if table_size(chosen).is_none() => {
                let block = &chosen.block;
                Err(format!(
                    "a table of {}^{} syndromes for n = {} is past the limit of 2^{SIZE_BITS} \
                     rows, 2^{WORK_BITS} steps or n = {MAX_MATRIX_LENGTH}",
                    block.alphabet().order(),
                    block.length() - block.dimension(),
                    block.length()
                ))
            }
            (Self::Table, _) => Ok(()),
        }
    }
}

pub(super) enum Solved {
    Algebraic(Arc<Case>),
    Table(Arc<Leaders>, Result<Correction, Failure>),
}

impl Solved {
    /// The method admits the setting.
    pub fn of(setting: &Setting) -> Self {
        let Setting {
            code,
            received,
            sent,
            method,
            encoding,
            ties,
        } = setting.clone();
        if let (Method::Algebraic(algorithm), Some(code)) = (method, code.with_zeros().cloned()) {
            return Self::Algebraic(Arc::new(Case {
                decoding: decode(&code, &received, algorithm, &ties),
                layouts: Layouts::default(),
                code,
                received,
                sent,
                algorithm,
                encoding,
                ties,
            }));
        }
        let leaders = code.leaders().clone();
        let verdict = leaders.decode(&received.word().unwrap_or_default());
        Self::Table(leaders, verdict)
    }
}
