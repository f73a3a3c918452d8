//! Whether a code exists, and how far one of its parameters can be pushed.

use num_bigint::BigUint;

use super::families::{self, Derived};
use super::word_search::{self, Word};
use super::{Outcome, Shape, least_exponent, linear_search, upper};
use crate::algebra::{Field, Matrix};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    /// Of a linear code. It is at least 1.
    Dimension(usize),
    /// Of any code. They are at least 2.
    Words(usize),
}

/// A code that is asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Demand {
    pub shape: Shape,
    pub size: Size,
}

/// Where a code comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CodeSource {
    Family(Derived),
    /// The G that a search among check matrices found.
    Checks(Matrix),
    /// The G that a search among its own columns found.
    Columns(Matrix),
    Words(Vec<Word>),
    /// The Gilbert–Varshamov bound shows that there is one.
    Guaranteed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refutation {
    Bound,
    Search,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Existence {
    Exists(CodeSource),
    Impossible(Refutation),
    Unknown,
}

/// The hardest of some demands that is met, and the easiest that is shown to be impossible.
#[derive(Clone, Debug)]
pub struct Frontier {
    pub met: (Demand, CodeSource),
    pub refuted: Option<(Demand, Refutation)>,
}

impl Demand {
    /// That of the least linear code that is large enough.
    pub fn dimension(self) -> usize {
        match self.size {
            Size::Dimension(dimension) => dimension,
            Size::Words(words) => least_exponent(self.shape.q, &words.into()),
        }
    }

    pub fn words(self) -> BigUint {
        match self.size {
            Size::Dimension(dimension) => self.shape.power(dimension),
            Size::Words(words) => words.into(),
        }
    }

    fn is_forbidden(self) -> bool {
        match self.size {
            Size::Dimension(k) => k > upper::least_dimension(&upper::on_dimension(self.shape)),
            Size::Words(_) => self.words() > upper::least(&upper::on_size(self.shape)),
        }
    }

    fn is_guaranteed(self) -> bool {
        self.dimension() <= self.shape.with_odd_distance().varshamov_dimension()
    }

    pub fn is_met_without_search(self) -> bool {
        families::derive(self.shape, self.dimension()).is_some() || self.is_guaranteed()
    }

    pub fn decide(self, field: &Field) -> Existence {
        if self.is_forbidden() {
            return Existence::Impossible(Refutation::Bound);
        }
        let linear = Self {
            size: Size::Dimension(self.dimension()),
            ..self
        };
        match (self.size, linear.is_forbidden()) {
            (Size::Dimension(_), _) => self.decide_linear(field),
            (Size::Words(words), true) => self.decide_by_words(words),
            (Size::Words(words), false) => match self.decide_linear(field) {
                exists @ Existence::Exists(_) => exists,
                _ => self.decide_by_words(words),
            },
        }
    }

    fn decide_linear(self, field: &Field) -> Existence {
        let (shape, dimension) = (self.shape, self.dimension());
        if let Some(derived) = families::derive(shape, dimension) {
            return Existence::Exists(CodeSource::Family(derived));
        }
        let source = match linear_search::by_checks(field, shape, dimension) {
            Outcome::Found(generator) => Some(CodeSource::Checks(generator)),
            Outcome::Exhausted => return Existence::Impossible(Refutation::Search),
            Outcome::PastLimit => linear_search::by_generator_columns(field, shape, dimension)
                .map(CodeSource::Columns),
        };
        let source = source.or_else(|| self.is_guaranteed().then_some(CodeSource::Guaranteed));
        source.map_or(Existence::Unknown, Existence::Exists)
    }

    fn decide_by_words(self, words: usize) -> Existence {
        match word_search::search(self.shape, words) {
            Outcome::Found(words) => Existence::Exists(CodeSource::Words(words)),
            Outcome::Exhausted => Existence::Impossible(Refutation::Search),
            Outcome::PastLimit => Existence::Unknown,
        }
    }
}

impl Frontier {
    /// Each demand is harder than the one before, so a code for one serves for those before it,
    /// and a refutation of one serves for those after it. `None` if no code is known for the first.
    pub fn of(field: &Field, demands: &[Demand]) -> Option<Self> {
        let forbidden = first_failure(0, demands.len(), |index| !demands[index].is_forbidden());
        let mut refuted = (demands.get(forbidden)).map(|&demand| (demand, Refutation::Bound));
        let is_plain = |index: usize| demands[index].is_met_without_search();
        let searched_from = first_failure(0, forbidden, is_plain);
        let mut met = None;
        let mut is_met = |index: usize| match demands[index].decide(field) {
            Existence::Exists(source) => {
                met = Some((demands[index], source));
                true
            }
            Existence::Impossible(refutation) => {
                refuted = Some((demands[index], refutation));
                false
            }
            Existence::Unknown => false,
        };
        if first_failure(searched_from, forbidden, &mut is_met) == searched_from {
            is_met(searched_from.checked_sub(1)?);
        }
        Some(Self { met: met?, refuted })
    }
}

/// By bisection. The test was seen to fail at the result, unless that is `end`, and to hold just
/// before it, unless it is `start`.
fn first_failure(mut start: usize, mut end: usize, mut holds: impl FnMut(usize) -> bool) -> usize {
    while start < end {
        let middle = start.midpoint(end);
        match holds(middle) {
            true => start = middle + 1,
            false => end = middle,
        }
    }
    start
}

/// What is known of the largest code of a shape.
#[derive(Clone, Debug)]
pub struct Largest {
    pub linear: Frontier,
    /// Among all codes, if they are few enough to search.
    any: Option<Frontier>,
}

impl Largest {
    pub fn of(field: &Field, shape: Shape) -> Option<Self> {
        let demand = |size| Demand { shape, size };
        let dimensions = (1..=shape.length + 1).map(Size::Dimension);
        let linear = Frontier::of(field, &dimensions.map(demand).collect::<Vec<_>>())?;
        let reached = usize::try_from(linear.met.0.words()).unwrap_or(usize::MAX);
        let sizes = (reached..=word_search::MOST_WORDS).map(Size::Words);
        let mut any = Frontier::of(field, &sizes.map(demand).collect::<Vec<_>>());
        if let Some(any) = any
            .as_mut()
            .filter(|any| any.met.0.words() <= reached.into())
        {
            any.met = linear.met.clone();
        }
        Some(Self { linear, any })
    }

    /// The largest code that was found.
    pub fn best(&self) -> &(Demand, CodeSource) {
        &self.any.as_ref().unwrap_or(&self.linear).met
    }

    /// The least number of words that only a search has ruled out.
    pub fn refuted_by_search(&self) -> Option<Demand> {
        let (demand, refutation) = self.any.as_ref()?.refuted?;
        (refutation == Refutation::Search).then_some(demand)
    }

    /// The bounds on A(n, d).
    pub fn sizes(&self) -> [BigUint; 2] {
        let best = self.best().0;
        let most = match self.refuted_by_search() {
            Some(refuted) => refuted.words() - 1_u32,
            None => upper::least(&upper::on_size(best.shape)),
        };
        [best.words(), most]
    }
}

/// What has been found out about one question.
#[derive(Clone, Debug)]
pub enum Findings {
    Size(Largest),
    Length(Frontier),
    Distance(Frontier),
    Existence(Demand, Existence),
}

impl Findings {
    /// The code that reaches the lower bound.
    pub fn met(&self) -> Option<(Demand, &CodeSource)> {
        let (demand, source) = match self {
            Self::Size(largest) => largest.best(),
            Self::Length(frontier) | Self::Distance(frontier) => &frontier.met,
            Self::Existence(demand, Existence::Exists(source)) => return Some((*demand, source)),
            Self::Existence(..) => return None,
        };
        Some((*demand, source))
    }
}

impl Frontier {
    /// The bounds on the greatest dimension, where that was what varied.
    pub fn dimensions(&self) -> [usize; 2] {
        let met = self.met.0;
        let most = self.refuted.map(|(demand, _)| demand.dimension() - 1);
        [met.dimension(), most.unwrap_or(met.shape.length)]
    }

    /// The bounds on the greatest distance. No distance exceeds the length.
    pub fn distances(&self) -> [usize; 2] {
        let met = self.met.0.shape;
        let most = self.refuted.map(|(demand, _)| demand.shape.distance - 1);
        [met.distance, most.unwrap_or(met.length)]
    }

    /// The bounds on the least length. No length is below the distance.
    pub fn lengths(&self) -> [usize; 2] {
        let met = self.met.0.shape;
        let least = self.refuted.map(|(demand, _)| demand.shape.length + 1);
        [least.unwrap_or(met.distance), met.length]
    }
}
