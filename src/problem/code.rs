//! A code that has been built, with the way in which it was given.

use std::sync::Arc;

use super::spec::{ByMatrices, CodeSpec, Family};
use super::tasks::Decoders;
use super::{Construction, InputError, Statement};
use crate::algebra::{Matrix, Subfield};
use crate::codes::distance::Argument;
use crate::codes::standard_form::SystematicForm;
use crate::codes::{BlockCode, Code, LinearCode, Modification, WordList};
use crate::notation::numbers::entries;
use crate::notation::{CountFrom, Order, Source, Style};
use crate::working::text;

/// What a spec builds. A question asks for the kind of code that it needs, and says so if this
/// is of another kind.
#[derive(Clone, Debug)]
pub enum AnyCode {
    Linear(ChosenCode),
    Nonlinear(CodeSpec, Arc<WordList>),
    Convolutional(super::TrellisCode),
    /// A binary linear code that is known only by its Tanner graph.
    Sparse(CodeSpec, Arc<crate::codes::sparse::SparseCode>),
}

/// A linear block code.
#[derive(Clone, Debug)]
pub struct ChosenCode {
    pub spec: CodeSpec,
    pub block: BlockCode,
    pub origin: Origin,
    pub family: Family,
    pub construction: Option<Construction>,
    /// Whether k was given, and so is no secret.
    pub is_dimension_given: bool,
    /// How its places are numbered unless the user says otherwise.
    pub(super) count_from: CountFrom,
    /// The name of its series, as a book has it.
    pub(super) title: Option<String>,
    /// The code that it was made from, by a modification.
    pub(super) inner: Option<Arc<AnyCode>>,
    pub(super) decoders: Decoders,
}

/// What a code's working starts from.
#[derive(Clone, Debug)]
pub enum Origin {
    Zeros,
    /// The zeros of the best b, which is found by trying every one.
    Scan,
    Generator,
    /// As it was typed, with any dependent rows.
    GeneratorMatrix(Arc<Matrix>),
    CheckMatrix(Arc<Matrix>),
    BothMatrices,
    /// Its construction gives both matrices, as a student writes them.
    Constructed,
    /// With the original code, its places as they are displayed.
    Modified(Modification, Arc<LinearCode>),
}

impl AnyCode {
    pub fn linear(&self) -> Option<&ChosenCode> {
        match self {
            Self::Linear(chosen) => Some(chosen),
            _ => None,
        }
    }

    /// Why a question that needs matrices or a list of words cannot take it, if that is so.
    pub(super) fn lack_of_matrices(&self) -> Option<String> {
        match self {
        Self::Convolutional(_) => Some("this needs a block code; a convolutional code goes with encode, decode, find, design, distance and simulate".into()),
        Self::Sparse(..) => Some(format!("this needs the code's matrices, whose limit is n = {}; a sparse H goes with decode, simulate and find", crate::codes::MAX_MATRIX_LENGTH)),
        _ => None,
    }
    }

    /// The error says what kind of code it is instead, and what can be asked of that.
    pub fn into_linear(self) -> Result<ChosenCode, String> {
        match self {
            Self::Linear(chosen) => Ok(chosen),
            other => Err(other.lack_of_matrices().unwrap_or(
    "these words are not a linear code, which this needs; `find` shows why, and works out their distance".into(),
)), }
    }

    /// The style in which its words are shown. A list of words stands as it was typed.
    pub fn adapt(&self, style: Style) -> Style {
        match self {
            Self::Linear(chosen) => chosen.adapt(style),
            _ => Style {
                order: Order::Low,
                letters: self.spec().letters(),
                ..style
            },
        }
    }

    pub fn construction(&self) -> Option<&Construction> {
        self.linear()?.construction.as_ref()
    }

    /// Its words, if it was given by them.
    pub fn listed(&self) -> Option<&WordList> {
        match self {
            Self::Nonlinear(_, list) => Some(list),
            Self::Linear(chosen) => match &chosen.construction {
                Some(Construction::Words(list)) => Some(list),
                _ => None,
            },
            _ => None,
        }
    }

    pub fn spec(&self) -> &CodeSpec {
        match self {
            Self::Linear(chosen) => &chosen.spec,
            Self::Nonlinear(spec, _) | Self::Sparse(spec, _) => spec,
            Self::Convolutional(code) => &code.spec,
        }
    }

    pub fn alphabet(&self) -> &Subfield {
        match self {
            Self::Linear(chosen) => chosen.block.alphabet(),
            Self::Nonlinear(_, list) => list.alphabet(),
            Self::Convolutional(_) | Self::Sparse(..) => Subfield::binary(),
        }
    }

    /// That of a convolutional code is the number of its outputs.
    pub fn length(&self) -> usize {
        match self {
            Self::Convolutional(code) => code.encoder.outputs(),
            Self::Sparse(_, code) => code.length(),
            Self::Linear(chosen) => chosen.block.length(),
            Self::Nonlinear(_, list) => list.length(),
        }
    }

    /// The style nearest to this one in which its spec reads back.
    pub fn reading(&self, style: Style) -> Style {
        match self {
            Self::Linear(chosen) => chosen.reading(style),
            _ => self.spec().reading(style),
        }
    }

    /// The sentence that opens a question on this code, and calls it C.
    pub fn introduction(&self) -> Statement {
        let mut opening = self.spec().phrase(self);
        opening.question = text!("Let $C$ be {}.", opening.question);
        Statement {
            opening: Some(Box::new(opening)),
            ..Statement::default()
        }
    }
}

impl PartialEq for ChosenCode {
    fn eq(&self, other: &Self) -> bool {
        self.spec == other.spec && self.block.alphabet() == other.block.alphabet()
    }
}

impl ChosenCode {
    pub(super) fn new(spec: CodeSpec, block: BlockCode, origin: Origin) -> Self {
        Self {
            spec,
            block,
            origin,
            family: Family::Cyclic,
            construction: None,
            is_dimension_given: false,
            count_from: CountFrom::Zero,
            title: None,
            inner: None,
            decoders: Decoders::default(),
        }
    }

    pub(super) fn constructed(
        spec: CodeSpec,
        code: LinearCode,
        construction: Construction,
    ) -> Self {
        Self {
            construction: Some(construction),
            ..Self::new(spec, BlockCode::Linear(Arc::new(code)), Origin::Constructed)
        }
    }

    pub fn introduction(&self) -> Statement {
        AnyCode::Linear(self.clone()).introduction()
    }

    /// G and H as a student writes them: a given one as it stands, and the other read from it.
    /// `None` if the code is too long for matrices.
    pub fn written_matrices(&self) -> Option<Arc<LinearCode>> {
        let code = self.block.linear()?;
        let (alphabet, field) = (code.alphabet(), code.field());
        let (generator, check) = match self.origin {
            Origin::GeneratorMatrix(_) => {
                let form = SystematicForm::of_generator(code.generator(), field);
                (code.generator().clone(), form.complement(field))
            }
            Origin::CheckMatrix(_) => {
                let form = SystematicForm::of_check(code.check(), field);
                (form.complement(field), code.check().clone())
            }
            _ => return Some(code),
        };
        Some(Arc::new(LinearCode::new(alphabet, generator, check)))
    }

    /// The same code, encoding and checking by the matrices that `find` writes. `None` unless it
    /// was given by just one of them.
    pub fn with_written_matrices(&self) -> Option<Self> {
        // A code with a construction of its own keeps it, as its decoders rest on that.
        let is_by_one_matrix = matches!(
            self.origin,
            Origin::GeneratorMatrix(_) | Origin::CheckMatrix(_)
        );
        if !is_by_one_matrix || self.known_bound().is_some() {
            return None;
        }
        let written = self.written_matrices()?;
        let spec = CodeSpec::Matrices(ByMatrices::of(&written));
        Some(Self::new(
            spec,
            BlockCode::Linear(written),
            Origin::BothMatrices,
        ))
    }

    /// Whether it has a parameter to nudge.
    pub fn has_neighbours(&self) -> bool {
        !self.spec.parameters().is_empty() || self.with_zeros().is_some()
    }

    pub fn with_zeros(&self) -> Option<&Arc<Code>> {
        self.block.with_zeros()
    }

    /// The style in which its words are shown. A polynomial code's positions are exponents, so they
    /// always count from 0.
    pub fn adapt(&self, style: Style) -> Style {
        let named = style
            .count_from
            .filter(|_| self.block.polynomial().is_none());
        Style {
            order: if self.follows_order() {
                style.order
            } else {
                Order::Low
            },
            count_from: named.or(Some(self.count_from)),
            ..style
        }
    }

    /// The style nearest to this one in which its spec reads back.
    pub fn reading(&self, style: Style) -> Style {
        let fitted = self.spec.reading(style);
        Style {
            order: if self.follows_order() {
                style.order
            } else {
                fitted.order
            },
            count_from: style
                .count_from
                .filter(|_| self.block.polynomial().is_none()),
            ..fitted
        }
    }

    /// The lower bound on d that its construction gives.
    pub fn known_bound(&self) -> Option<(Argument, usize)> {
        match self.construction.as_ref()? {
            Construction::ReedMuller(code) => Some((Argument::Halving, code.distance())),
            Construction::Evaluation(code) => {
                Some((Argument::FewRoots, code.length() - code.dimension + 1))
            }
            _ => None,
        }
    }

    /// Whether its construction shows that d = n − k + 1.
    pub fn is_known_mds(&self) -> bool {
        let by_run = self.with_zeros().map(|code| code.longest_run().delta());
        let bound = self.known_bound().map(|(_, bound)| bound).or(by_run);
        self.block.dimension() > 0 && bound == Some(self.block.redundancy() + 1)
    }

    pub fn is_scanned(&self) -> bool {
        matches!(self.origin, Origin::Scan)
    }

    /// Whether one division by its generator takes more than a moment.
    pub fn is_large(&self) -> bool {
        self.block.length() * self.block.redundancy() > 1 << 23
    }

    /// "RS(15,9)", with `dimension` in the place of k.
    pub fn name_with(&self, dimension: &str) -> String {
        let (n, alphabet) = (self.block.length(), self.block.alphabet());
        let name = match (&self.block, &self.title, self.family) {
            (BlockCode::Linear(_), Some(title), _) => format!("[{n},{dimension}] {title} code"),
            (BlockCode::Linear(_), None, _) => format!("[{n},{dimension}] code"),
            (_, Some(title), _) => format!("{title}({n},{dimension})"),
            // Whether it is cyclic is for its Working to find.
            _ if matches!(self.origin, Origin::Generator) => format!("({n},{dimension}) code"),
            (.., Family::Bch) => format!("BCH({n},{dimension})"),
            (.., Family::ReedSolomon) => format!("RS({n},{dimension})"),
            (.., Family::Cyclic) => format!("cyclic({n},{dimension})"),
        };
        let is_named = self.title.is_some() || matches!(self.origin, Origin::Zeros | Origin::Scan);
        let is_plainly_binary = alphabet.order() == 2 && is_named;
        if alphabet.is_whole() || is_plainly_binary {
            name
        } else {
            format!("{name} q={}", alphabet.order())
        }
    }

    pub fn name(&self) -> String {
        self.name_with(&self.block.dimension().to_string())
    }

    /// Some courses write RS(m,t). Says so if a word of that code's length was typed.
    pub(super) fn explain_length(&self, mut error: InputError, word: Option<Source>) -> InputError {
        let (m, t) = (self.block.length(), self.block.dimension());
        let typed = word.map_or(0, |word| entries(word).len());
        if self.family == Family::ReedSolomon && typed > m && m < 20 && typed == (1 << m) - 1 {
            error.message += &format!("; if your course means RS(m,t), write rs(m={m},t={t})");
        }
        error
    }
}
