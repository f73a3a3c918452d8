//! The four panes, and the tasks that live in each.

use super::Direction;
use crate::problem::Task;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Field,
    Cosets,
    Designer,
    Decoder,
}

impl Pane {
    pub const ALL: [Self; 4] = [Self::Field, Self::Cosets, Self::Designer, Self::Decoder];

    pub fn of(task: Task) -> Self {
        let home = Self::ALL
            .into_iter()
            .find(|pane| pane.tasks().contains(&task));
        home.unwrap_or(Self::Designer)
    }

    pub fn tasks(self) -> &'static [Task] {
        match self {
            Self::Field => &[
                Task::Field,
                Task::Calc,
                Task::Roots,
                Task::Divide,
                Task::Lfsr,
            ],
            Self::Cosets => &[Task::Cosets, Task::Factor],
            Self::Designer => &[
                Task::Design,
                Task::Encode,
                Task::Distance,
                Task::Weights,
                Task::Probability,
                Task::Simulate,
                Task::Codes,
                Task::Bounds,
            ],
            Self::Decoder => &[Task::Decode, Task::Check, Task::Identify],
        }
    }

    /// Whether its strip holds the exponents or positions that rows are about.
    pub(super) fn has_strip_of_subjects(self) -> bool {
        matches!(self, Self::Cosets | Self::Decoder)
    }

    /// With the digit that is its key.
    pub fn title(self) -> &'static str {
        match self {
            Self::Field => "1 Field",
            Self::Cosets => "2 Cosets",
            Self::Designer => "3 Designer",
            Self::Decoder => "4 Decoder",
        }
    }

    pub fn next(self, direction: Direction) -> Self {
        let count = Self::ALL.len();
        Self::ALL[direction.apply(self as usize + count, 1) % count]
    }
}
