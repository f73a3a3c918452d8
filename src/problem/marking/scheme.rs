//! Finding the cells that a student's line speaks of.

use super::Cell;
use super::answer_key::{AnswerKey, Entry};
use super::lines::WrittenLine;
use super::lists::members;
use super::names::{Likeness, Name, quantity};
use crate::notation::{Printer, ReadError, Source, to_ascii};
use crate::problem::quantities::{Inquiry, Study};
use crate::problem::tasks::design::Design;
use crate::problem::{AnyCode, Effort, Question};
use crate::working::tables::fields::powers;
use crate::working::tables::locator::roles;
use crate::working::{Layouts, Symbol, Value, Working, same};

/// The longest code of which something is worked out that the question did not ask.
const LONGEST_UNASKED: usize = 255;
const LONGEST_SEARCHED: usize = 24;
const MOST_NAMES_LISTED: usize = 48;

/// The question's own answer key, and then those on its code and its field, made when a name needs them.
pub(super) struct Scheme<'a> {
    question: &'a Question,
    printer: &'a Printer,
    own: &'a Working,
    others: Vec<Working>,
    pub sheets: Vec<AnswerKey>,
    has_background: bool,
    /// The answer key that holds the powers of α.
    field_table: Option<usize>,
}

/// One value of a line, with the answer key and the entry that it is for.
pub(super) struct Placed<'t> {
    pub answer_key: usize,
    pub entry: usize,
    /// `None` for one value of a column.
    pub name: Option<&'t str>,
    pub value: Source<'t>,
}

impl<'a> Scheme<'a> {
    pub fn new(question: &'a Question, own: &'a Working, printer: &'a Printer) -> Self {
        let last_row = own.start_of(own.stages().len().saturating_sub(1));
        Self {
            question,
            printer,
            own,
            others: Vec::new(),
            sheets: vec![AnswerKey::new(own, printer).with_answer(question, last_row, printer)],
            has_background: false,
            field_table: None,
        }
    }

    pub fn working(&self, answer_key: usize) -> &Working {
        (answer_key.checked_sub(1)).map_or(self.own, |other| &self.others[other])
    }

    /// A name that several rows share means the last of them, unless the student has written it
    /// as often. Then `turn` says which this is, of how many.
    pub fn place<'t>(
        &mut self,
        line: &WrittenLine<'t>,
        turn: (usize, usize),
    ) -> Result<Vec<Placed<'t>>, ReadError> {
        let strictly = |scheme: &Self| {
            let in_sheet = |answer_key| {
                let mut likenesses = [Likeness::Exact, Likeness::Stem].into_iter();
                likenesses.find_map(|likeness| scheme.find(answer_key, line, turn, likeness))
            };
            (0..scheme.sheets.len()).find_map(in_sheet)
        };
        let mut found = strictly(self);
        if found.is_none() {
            self.add_background();
            found = strictly(self);
        }
        if found.is_none() {
            self.add_quantity(line.name.text);
            found = strictly(self);
        }
        let loosely = |answer_key| self.find(answer_key, line, turn, Likeness::AnyCase);
        // In the field's table, A1 would pass for α¹.
        let sheets =
            (0..self.sheets.len()).filter(|&answer_key| Some(answer_key) != self.field_table);
        let found = found.or_else(|| sheets.into_iter().find_map(loosely));
        found.ok_or_else(|| self.unknown(line.name))
    }

    fn find<'t>(
        &self,
        answer_key: usize,
        line: &WrittenLine<'t>,
        (turn, turns): (usize, usize),
        likeness: Likeness,
    ) -> Option<Vec<Placed<'t>>> {
        let name = Name::new(line.name.text);
        let names = [vec![name.clone()], Name::synonyms(line.name.text)].concat();
        let mut called = names
            .iter()
            .map(|name| self.sheets[answer_key].called(name, likeness));
        let called = called.find(|called| !called.is_empty()).unwrap_or_default();
        let cell = |&entry: &usize| &self.sheets[answer_key].entries[entry].cell;
        // Of several that state the last value, only one with a symbol can lead to later lines.
        let leading = called.last().map(|last| {
            let leads = |own: &&usize| {
                let is_as_good = cell(own).has_slips() || !cell(last).has_slips();
                cell(own).symbol.is_some()
                    && is_as_good
                    && same(&cell(own).value, &cell(last).value)
            };
            called.iter().rfind(leads).unwrap_or(last)
        });
        let entry = match called.len() == turns {
            true => called.get(turn),
            false => leading,
        };
        // A list that only gathers a column is marked as that column, a value at a time.
        let is_gathered = |&entry: &usize| {
            let Entry { column, cell, .. } = &self.sheets[answer_key].entries[entry];
            let is_list = matches!(cell.value, Value::Elements(..) | Value::List(_));
            is_list && column.is_none() && cell.rule().is_none() && !cell.has_slips()
        };
        let column = self.column(answer_key, &name, line.value, likeness);
        let single = entry.map(|&entry| Placed {
            answer_key,
            entry,
            name: Some(line.name.text),
            value: line.value,
        });
        match column {
            Some(column) if entry.is_none_or(is_gathered) => Some(column),
            _ => single.map(|single| vec![single]),
        }
    }

    /// The values are those of the whole column, or of the rows that are worked out, from the top.
    fn column<'t>(
        &self,
        answer_key: usize,
        name: &Name,
        value: Source<'t>,
        likeness: Likeness,
    ) -> Option<Vec<Placed<'t>>> {
        let (values, entries) = (members(value), &self.sheets[answer_key].entries);
        if values.len() < 2 || values.iter().any(|own| own.text.ends_with(['+', '-', '−'])) {
            return None;
        }
        let columns = self.sheets[answer_key].columns.iter();
        let mut columns =
            columns.filter(|(names, _)| names.iter().any(|own| own.is_like(name, likeness)));
        let (_, places) = columns.find(|(_, places)| places.len() >= values.len())?;
        let mut worked = places.clone();
        worked.retain(|&place| entries[place].cell.rule().is_some());
        let places = if worked.len() >= values.len() {
            &worked
        } else {
            places
        };
        let placed = places.iter().zip(values).map(|(&entry, value)| Placed {
            answer_key,
            entry,
            name: None,
            value,
        });
        Some(placed.collect())
    }

    fn add(&mut self, working: Working, question: Option<&Question>) {
        let answer_key = AnswerKey::new(&working, self.printer);
        self.sheets.push(match question {
            Some(question) => answer_key.with_answer(question, 0, self.printer),
            None => answer_key,
        });
        self.others.push(working);
    }

    /// A student may have begun with the code's generator, or with the table of the field.
    fn add_background(&mut self) {
        if std::mem::replace(&mut self.has_background, true) {
            return;
        }
        let code = self.question.code();
        if let Some(code) = code.filter(|code| code.block.length() <= LONGEST_UNASKED) {
            let design = Question::new(Design(code.clone()));
            if !design.is_slow() {
                self.add(design.working(Layouts::default()), Some(&design));
            }
        }
        if self.question.has_alphabet() && self.printer.field().order() > 2 {
            self.field_table = Some(self.sheets.len());
            self.add(
                powers::working(self.printer.field(), Layouts::default()),
                None,
            );
        }
    }

    fn add_quantity(&mut self, name: &str) -> Option<()> {
        let (quantity, code) = (quantity(name)?, self.question.code()?);
        let study = Study::new(AnyCode::Linear(code.clone()));
        let inquiry = Inquiry::new(study, vec![quantity], Vec::new()).ok()?;
        let longest = match inquiry.workload().effort {
            Effort::Instant => LONGEST_UNASKED,
            Effort::Search | Effort::Anytime if code.block.alphabet().order() <= 3 => {
                LONGEST_SEARCHED
            }
            _ => 0,
        };
        (code.block.length() <= longest)
            .then(|| self.add(inquiry.working(Layouts::default()), None))
    }

    fn unknown(&self, typed: Source) -> ReadError {
        typed.error(format!(
            "{} is not a name in this working, which has {}",
            typed.quoted(),
            self.names()
        ))
    }

    fn names(&self) -> String {
        let entries = self.sheets[0].entries.iter();
        // Names that differ only in their numbers are one series.
        let mut series: Vec<Vec<String>> = Vec::new();
        for entry in entries.filter(|entry| entry.is_listed && !entry.cell.name.contains('…')) {
            let name = easiest_name(&entry.cell);
            let letters = |name: &str| {
                let is_number = |c: char| c.is_ascii_digit() || c == '-';
                (name.replace(is_number, ""), name.contains(is_number))
            };
            match series
                .iter_mut()
                .find(|own| letters(&own[0]) == letters(&name))
            {
                Some(own) if own.contains(&name) => {}
                Some(own) => own.push(name),
                None => series.push(vec![name]),
            }
        }
        let abridged = |series: Vec<String>| match &series[..] {
            [first, _, _, .., last] => vec![format!("{first} to {last}")],
            _ => series,
        };
        let mut names: Vec<String> = series.into_iter().flat_map(abridged).collect();
        if names.len() > MOST_NAMES_LISTED {
            let half = MOST_NAMES_LISTED / 2;
            names.splice(half..names.len() - half, ["...".into()]);
        }
        names.join(", ")
    }
}

/// The names of a Working's values, as they are easiest to type.
pub fn names_in(question: &Question, working: &Working, printer: &Printer) -> String {
    Scheme::new(question, working, printer).names()
}

fn easiest_name(cell: &Cell) -> String {
    match cell.symbol {
        Some(Symbol {
            role: roles::LOCATOR,
            ..
        }) => "sigma(x)".into(),
        Some(Symbol {
            role: roles::TRIAL_LOCATOR,
            index: Some(row),
        }) => format!("sigma{row}(x)"),
        _ => closed_up(&to_ascii(&cell.name).replace('_', " ")),
    }
}

/// With each subscript beside its letter, as it is easiest to type.
fn closed_up(name: &str) -> String {
    let join = |all: String, word: &str| {
        let is_subscript = word.starts_with(|c: char| c.is_ascii_digit());
        let follows_letter = all.rsplit(' ').next().is_some_and(|last| last.len() == 1);
        let gap = if all.is_empty() || is_subscript && follows_letter {
            ""
        } else {
            " "
        };
        all + gap + word
    };
    name.split(' ').fold(String::new(), join)
}
