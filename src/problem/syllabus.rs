//! The topics that can be revised, each with the problems that fresh ones are modelled on.
//!
//! They are gathered from the built-in presets, so a new task joins by having a problem there.

use super::tasks::Decode;
use super::{BitDecoding, Effort, Key, Posed, Preset, Problem, Question, fresh};
use crate::codes::random::Rng;
use crate::notation::{Choice, Source, nearest};

/// Past these sizes a problem is not worked by hand.
const LARGEST_FIELD: u32 = 32;
const GREATEST_LENGTH: usize = 31;

/// A task, or for a decoding its algorithm.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Theme {
    /// As it is typed, and as the record of revision knows it.
    pub name: &'static str,
    pub title: String,
}

impl Theme {
    pub fn of(question: &Question) -> Self {
        let of_symbols = question
            .downcast::<Decode>()
            .map(|decode| decode.setting().algorithm);
        let of_bits = question.as_bit_decoding().map(BitDecoding::algorithm);
        if let Some(algorithm) = of_symbols.or(of_bits) {
            return Self {
                name: algorithm.name(),
                title: format!("Decode by {}", algorithm.title()),
            };
        }
        let description = question.task().description();
        let wording = description.asked_as.first();
        Self {
            name: description.name,
            title: wording.map_or(description.about, |own| own.title).into(),
        }
    }
}

/// A problem of a built-in preset, on which fresh ones are modelled.
#[derive(Clone)]
pub struct Model {
    pub theme: Theme,
    preset: &'static str,
    posed: Posed,
}

impl Model {
    /// `None` if it is too large to work by hand, or has no variations.
    fn new(preset: &'static str, problem: &Problem) -> Option<Self> {
        let mut problem = problem.clone();
        // It stands alone, with no earlier part and no second decoding beside it.
        (problem.inputs).retain(|key, _| ![Key::KNOWN, Key::COMPARE].contains(key));
        let posed = problem.pose_within(LARGEST_FIELD).ok()?;
        (is_for_hand(&posed.question) && fresh::has_others(&posed)).then(|| Self {
            theme: Theme::of(&posed.question),
            preset,
            posed,
        })
    }

    fn names(&self) -> [&'static str; 3] {
        let task = self.posed.question.task();
        [self.theme.name, task.name(), self.preset]
    }

    pub fn fresh(&self, rng: &mut Rng) -> Option<Posed> {
        let old = &self.posed;
        let posed = fresh(&old.question, old.style, old.layouts, rng.bits());
        posed.filter(|posed| is_for_hand(&posed.question))
    }
}

fn is_for_hand(question: &Question) -> bool {
    let workload = question.workload();
    workload.effort == Effort::Instant
        && workload.length <= GREATEST_LENGTH
        && question.alphabet().field().order() <= LARGEST_FIELD
}

#[derive(Clone)]
pub struct Syllabus(Vec<Model>);

impl Syllabus {
    pub fn whole() -> Self {
        let mut models = Vec::new();
        for name in Preset::built_in_names() {
            if let Ok(preset) = Preset::load(name) {
                models.extend((preset.problems()).filter_map(|problem| Model::new(name, problem)));
            }
        }
        Self(models)
    }

    /// Each name is a theme's, a task's or a built-in preset's. With none, everything is kept.
    pub fn limited_to(&self, names: &[impl AsRef<str>]) -> Result<Self, String> {
        let names: Vec<&str> = names.iter().map(AsRef::as_ref).collect();
        let known = || self.0.iter().flat_map(Model::names);
        if let Some(name) = names.iter().find(|&&name| known().all(|own| own != name)) {
            let themes: Vec<&str> = self.themes().iter().map(|theme| theme.name).collect();
            return Err(format!(
                "{} is not a topic{}. The topics are {}; decode takes all the decoders, and the \
                 name of a built-in preset takes its kinds of problem",
                Source::new(name).quoted(),
                nearest(name, known()),
                themes.join(", ")
            ));
        }
        let is_named = |model: &&Model| {
            names.is_empty() || model.names().iter().any(|own| names.contains(own))
        };
        Ok(Self(self.0.iter().filter(is_named).cloned().collect()))
    }

    /// In the order of their names.
    pub fn themes(&self) -> Vec<&Theme> {
        let mut themes: Vec<&Theme> = self.0.iter().map(|model| &model.theme).collect();
        themes.sort_by_key(|theme| theme.name);
        themes.dedup();
        themes
    }

    /// Any one of those that pass a test.
    pub fn pick(&self, rng: &mut Rng, test: impl Fn(&Model) -> bool) -> Option<&Model> {
        let models: Vec<&Model> = self.0.iter().filter(|model| test(model)).collect();
        models.get(rng.below(models.len())).copied()
    }
}
