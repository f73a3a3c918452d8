//! Everything that undo brings back.

use std::sync::Arc;

use super::Pane;
use super::scene::Scene;
use crate::notation::Style;
use crate::problem::{Posed, Preset, PresetError, Problem};
use crate::working::Text;

#[derive(Clone)]
pub(super) struct State {
    pub scene: Scene,
    pub focus: Pane,
    /// The pane whose results the others must not give away.
    pub stepping: Pane,
    pub style: Style,
    /// The preset that is open, and the index of its problem.
    pub preset: Option<(Arc<Preset>, usize)>,
    /// Dropped by the first edit, after which it may no longer be true.
    pub introduction: Option<Introduction>,
}

#[derive(Clone)]
pub(super) struct Introduction {
    pub pane: Pane,
    pub title: Option<String>,
    pub question: Option<String>,
    pub note: Option<String>,
    pub paragraphs: Vec<Text>,
}

impl State {
    pub fn new(problem: &Problem, posed: Posed, ascii: bool) -> Self {
        let (pane, style) = (
            Pane::of(problem.task),
            Style {
                ascii,
                ..posed.style
            },
        );
        let said = problem.question.iter().chain(&problem.note);
        let said = said.map(|words| Text::plain(words));
        Self {
            scene: Scene::around(posed.question, posed.layouts, style),
            focus: pane,
            stepping: pane,
            style,
            preset: None,
            introduction: Some(Introduction {
                pane,
                title: problem.title.clone(),
                question: problem.question.clone(),
                note: problem.note.clone(),
                paragraphs: said.chain(posed.remarks).collect(),
            }),
        }
    }

    pub fn of_preset(preset: Arc<Preset>, index: usize, ascii: bool) -> Result<Self, PresetError> {
        let state = Self::new(preset.problem(index), preset.pose(index)?, ascii);
        Ok(Self {
            preset: Some((preset, index)),
            ..state
        })
    }
}
