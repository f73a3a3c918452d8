//! How the screen is shared out for one stage. It holds still while the stage's rows appear.

use super::givens::Board;
use super::margin::Margin;
use super::needs::{Needs, Screen};
use super::survey::Survey;
use super::{frame, picture, question, rows, strip, why};
use crate::export::Grid;
use crate::workbench::{Known, Stepper, Workbench};
use crate::working::{Phase, Role, Symbol};

/// Practice has a line for the answer, and three for hints and marking.
const PRACTICE_LINES: usize = 4;
/// A table that has this many lines can spare the rest for what is only a reminder.
const AMPLE: usize = 7;

#[derive(Default)]
pub(super) struct Arrangement {
    pub why_lines: usize,
    /// The lines of the question above the pane.
    pub question: usize,
    pub margin: Margin,
    /// The heights of what stands in the pane, from the top.
    pub givens: usize,
    pub sentences: usize,
    pub picture: usize,
    /// The lines that the picture was offered, on which its form depends.
    pub picture_room: usize,
    pub has_gap: bool,
    /// The lines that all the rows would take.
    pub rows: usize,
    /// Whether the givens above the table include those that the stage does not work with.
    pub has_reminders: bool,
    pub pointed_at: Vec<Symbol>,
}

impl Arrangement {
    /// For the question's page, and for a pane that has no problem.
    pub fn without_rows(workbench: &Workbench, screen: Screen) -> Self {
        Self {
            why_lines: if screen.is_practice {
                PRACTICE_LINES
            } else {
                0
            },
            question: screen.question_lines,
            margin: Margin::beside_question(workbench, screen),
            ..Self::default()
        }
    }

    pub fn of(workbench: &Workbench, stepper: &Stepper, screen: Screen) -> Self {
        const BORDERS: usize = 2;
        let stage = &stepper.working().stages()[stepper.current_stage()];
        let survey = Survey::of(workbench, stage, why::Room::of(screen.area));
        let why_lines = match screen.is_practice {
            true => PRACTICE_LINES,
            false => survey.why_lines.max(1),
        };
        let strip = workbench.strip(workbench.focus());
        let fixed = why_lines + 2 * BORDERS + strip.as_ref().map_or(0, strip::height);
        let height = usize::from(screen.area.height).saturating_sub(fixed);
        let printer = workbench.printer(workbench.focus());
        let known = on_show(workbench, workbench.in_sight(stage, None).known);
        let needs = Needs {
            stage,
            printer: &printer,
            survey: &survey,
            known: &known,
            height,
        };
        let mut arrangement = Self {
            why_lines,
            margin: Margin::beside_rows(workbench, &needs, screen),
            pointed_at: if screen.is_practice {
                Vec::new()
            } else {
                survey.pointed_at.clone()
            },
            ..Self::default()
        };
        arrangement.share_height(workbench, &needs, screen);
        arrangement
    }

    /// In order of priority: the picture, a few rows, what the stage uses, a line of the question,
    /// more rows, and then the rest of the question with its givens.
    fn share_height(&mut self, workbench: &Workbench, needs: &Needs, screen: Screen) {
        let Needs { stage, printer, .. } = *needs;
        let width = usize::from(screen.area.width).saturating_sub(self.margin.width + frame::FRAME);
        let table_width = if stage.side.is_some() {
            width / 2
        } else {
            width
        };
        let mut left = needs.height.saturating_sub(stage.side.is_some().into());
        let mut take = |wanted: usize, kept: usize| {
            let taken = wanted.min(left.saturating_sub(kept));
            left -= taken;
            taken
        };

        self.picture_room = picture::picture_space(width, needs.height).height;
        self.picture = take(needs.picture_height(table_width), 0);
        let grid = Grid::new(
            stage,
            printer,
            rows::room(table_width, needs.height - self.picture),
        );
        self.rows = grid.height();
        let few = match grid.tallest_row() {
            tallest if self.picture > 0 => 2 * tallest,
            tallest if needs.survey.looks_back && stage.phase != Phase::Answer => {
                (2 * tallest).max(4)
            }
            tallest => (tallest + 1).max(3),
        };
        let few = few.min(needs.height * 2 / 3).max(grid.tallest_row() + 1);
        let few = self.rows.min(grid.heading().len() + few);
        // An answer is read as a whole, with what follows it.
        let (ample, roomy) = match stage.phase {
            Phase::Answer if self.rows <= needs.height => {
                let closing = question::closing_height(workbench, width);
                (self.rows + closing.min(2), self.rows + closing)
            }
            _ => (
                self.rows.min(AMPLE.max(few)),
                self.rows.min(2 * AMPLE.max(few)),
            ),
        };

        let board = Board {
            pointed_at: &self.pointed_at,
            ..Board::new(printer, width)
        };
        let known = if self.margin.has_givens {
            &[]
        } else {
            needs.known
        };
        let needed = known.partition_point(|known| known.is_needed);
        let sentences = rows::sentences(stage, printer, width, needs.height / 4);
        // Once the answer is all there, it matters more than what it was worked out from.
        let is_complete = workbench.focused().is_some_and(Stepper::is_complete);
        let is_answered = is_complete && stage.phase == Phase::Answer && self.rows <= needs.height;
        let few = if is_answered { self.rows } else { few };
        self.givens = take(board.lines(&known[..needed]).len(), few);
        self.sentences = take(sentences.len(), few);
        self.question = take(
            screen.question_lines,
            if screen.is_practice { few } else { ample },
        );
        let mut take_whole = |wanted: usize, kept: usize| {
            let fits = wanted + kept <= left;
            left -= if fits { wanted } else { 0 };
            fits
        };
        let all = board.lines(known).len();

        // A picture is enough to look at, without givens that the stage does not use.
        if self.picture == 0 && take_whole(all.saturating_sub(self.givens), roomy) {
            (self.givens, self.has_reminders) = (all, true);
        }
        let above = self.givens + self.sentences + self.picture;
        let has_strip = workbench.strip(workbench.focus()).is_some();
        self.has_gap = (above > 0 || has_strip) && take_whole(1, roomy);
    }
}

/// The Decoder's strip shows the received word, which then needs no reminder.
pub(super) fn on_show(workbench: &Workbench, mut known: Vec<Known>) -> Vec<Known> {
    if workbench.strip(workbench.focus()).is_some() {
        known.retain(|known| known.is_needed || known.exhibit.symbol != Role::WORD.into());
    }
    known
}
