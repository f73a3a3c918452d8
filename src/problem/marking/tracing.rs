//! A wrong result traced back to one slip in a line that the student has not shown.

use super::answer_key::{AnswerKey, Entry};
use super::diagnosis::Diagnosis;
use super::{Cell, Examiner};
use crate::working::{Slip, Symbol, Text, Value, text};

/// The largest Working that is searched, in rows and in numbers written.
const MOST_ROWS: usize = 200;
const MOST_NUMBERS: usize = 4000;
/// The rows that may be worked again in one search, over all its trials.
const ROW_BUDGET: usize = 12_000;
const MOST_RIVALS: usize = 4;

/// One slip, made in one cell or in each cell of a column.
struct Story<'a> {
    slip: Slip,
    first: &'a Entry,
    supposed: Vec<(Symbol, Value)>,
}

impl Story<'_> {
    fn origin(&self) -> Text {
        let name = self.first.cell.name.as_str();
        match self.supposed.len() {
            1 => text!(", in working out ${}$", name),
            _ => text!(", from ${}$ onward", name),
        }
    }
}

impl Examiner<'_> {
    /// Adds the earlier slips that lead to the value of an entry. `shown` are the entries that the
    /// student has written, in which nothing need be guessed.
    pub(super) fn trace(
        &self,
        answer_key: &AnswerKey,
        (index, typed): (usize, &Value),
        shown: &[usize],
        diagnosis: &mut Diagnosis,
    ) {
        let cell = &answer_key.entries[index].cell;
        if self.working.rows() > MOST_ROWS || answer_key.numbers > MOST_NUMBERS {
            return;
        }
        let earlier = answer_key.entries[..index].iter().enumerate();
        let earlier = earlier.filter(|(place, entry)| {
            let own = &entry.cell;
            let is_worked = own.symbol.is_some() && own.rule().is_some();
            is_worked
                && own.symbol != cell.symbol
                && own.side == cell.side
                && !shown.contains(place)
        });
        let stories = self.stories(earlier.map(|(_, entry)| entry));

        let mut trials = ROW_BUDGET / self.working.rows().max(1);
        let (mut reached, mut fitting) = (Vec::new(), Vec::new());
        let mut without_effect: Option<Symbol> = None;
        for story in &stories {
            let alone = story
                .first
                .cell
                .symbol
                .filter(|_| story.supposed.len() == 1);
            if trials == 0 || alone.is_some() && alone == without_effect {
                continue;
            }
            trials -= 1;
            let Some(outcome) = self.outcomes(&story.supposed, cell).into_iter().next() else {
                continue;
            };
            if self.judge(&outcome, cell).is_some() {
                without_effect = alone;
                continue;
            }
            if self.compare(typed, &outcome, cell).is_some() {
                fitting.push(story);
            }
            reached.push(outcome);
        }

        diagnosis.chance += self.share(reached.iter(), cell);
        // Where nearly any value could be explained, an explanation means nothing.
        if diagnosis.chance > 0.5 {
            return;
        }
        fitting.truncate(MOST_RIVALS);
        for story in &fitting {
            diagnosis.suspect(story.slip.clone(), Some(story.origin()), diagnosis.chance);
        }
        diagnosis.request = match fitting[..] {
            [] => None,
            [_] if diagnosis.is_certain() => None,
            [only] => Some(text!(
                " To be sure, add your line for ${}$.",
                &*only.first.cell.name
            )),
            _ => self.telling_line(&fitting).map(|cell| {
                text!(
                    " To tell which slip it was, add your line for ${}$.",
                    &*cell.name
                )
            }),
        };
    }

    /// Those that run down a whole column come first, as a habit is likelier than an accident.
    fn stories<'a>(&self, entries: impl Iterator<Item = &'a Entry>) -> Vec<Story<'a>> {
        let (mut habits, mut accidents) = (Vec::<Story>::new(), Vec::<Story>::new());
        for entry in entries {
            let (Some(symbol), Some(rule)) = (entry.cell.symbol, entry.cell.rule()) else {
                continue;
            };
            let sources = rule.expression.sources();
            for (slip, value) in self.slips(&entry.cell) {
                let supposed = (symbol, value);
                let is_same =
                    |own: &&mut Story| own.slip == slip && own.first.column == entry.column;
                // A cell that uses an earlier slipped one would have been worked from that.
                let is_apart = |(own, _): &(Symbol, Value)| {
                    *own != symbol && sources.iter().all(|(source, _)| source.symbol != *own)
                };
                let story = || Story {
                    slip: slip.clone(),
                    first: entry,
                    supposed: vec![supposed.clone()],
                };
                match habits.iter_mut().find(is_same) {
                    Some(habit) if habit.supposed.iter().all(is_apart) => {
                        habit.supposed.push(supposed.clone());
                    }
                    Some(_) => {}
                    None => habits.push(story()),
                }
                if accidents.iter().all(|own| own.supposed[0] != supposed) {
                    accidents.push(story());
                }
            }
        }
        habits.retain(|habit| habit.supposed.len() > 1);
        habits.append(&mut accidents);
        habits
    }

    /// Of the cells in which the stories begin, the one on which they disagree most.
    fn telling_line<'a>(&self, stories: &[&Story<'a>]) -> Option<&'a Cell> {
        let disagreement = |cell: &&Cell| {
            let mut values: Vec<Option<Value>> = Vec::new();
            for story in stories {
                let value = self.outcomes(&story.supposed, cell).into_iter().next();
                values.extend((!values.contains(&value)).then_some(value));
            }
            values.len()
        };
        let cells = stories.iter().rev().map(|story| &story.first.cell);
        cells.max_by_key(disagreement)
    }
}
