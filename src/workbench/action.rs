//! Everything that a user can do to the model.

use super::Pane;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Back,
}

impl Direction {
    /// Moves by `distance`, but not below 0.
    pub fn apply(self, from: usize, distance: usize) -> usize {
        match self {
            Self::Forward => from.saturating_add(distance),
            Self::Back => from.saturating_sub(distance),
        }
    }

    /// The numbers after `from`, or before it.
    pub fn beyond(self, from: usize) -> impl Iterator<Item = usize> {
        (1..).map_while(move |distance| match self {
            Self::Forward => from.checked_add(distance),
            Self::Back => from.checked_sub(distance),
        })
    }

    pub fn reversed(self) -> Self {
        match self {
            Self::Forward => Self::Back,
            Self::Back => Self::Forward,
        }
    }
}

/// A change of how much of a Working is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Row(Direction),
    Stage(Direction),
    /// To the end, or back to the start.
    All(Direction),
}

/// A change of the problem. Each pane gives these its own meaning, at its cursor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    Pick,
    Erase,
    Nudge(Direction),
    MakeBeta,
    Send,
    NextAlgorithm,
    Compare,
    TakeTie,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Step(Step),
    /// Among the rows that are shown.
    Select(Direction),
    /// A row that is shown, counted through all the stages.
    SelectRow(usize),
    MoveTo(usize),
    /// Along the pane's strip, by this many places.
    Move(Direction, usize),
    Edit(Edit),
    Focus(Pane),
    NextPane(Direction),
    NextNotation,
    NextOrder,
    NextLayout,
    ToggleAscii,
    /// Ends a search, keeping what it has proved.
    Stop,
    NextProblem(Direction),
    Undo,
    Redo,
}
