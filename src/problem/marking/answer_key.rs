//! Every value of one Working that a student might write down, under each of its names.

use super::Cell;
use super::names::{Likeness, Name};
use crate::notation::{Line, Printer, Tone};
use crate::problem::Question;
use crate::working::tables::indexed;
use crate::working::tables::locator::roles;
use crate::working::{Role, Stage, Symbol, Value, Why, Working, read_number, same};

/// A stage is read as far as this many rows, or until its cells have this many numbers.
const MOST_ROWS: usize = 1100;
const MOST_NUMBERS: usize = 1 << 18;
/// How many entries back a value may have been worked out before it is stated again.
const MOST_RECALLED: usize = 256;
/// The longest code whose every position can be given an error value.
const MOST_POSITIONS: usize = 256;
/// The one matrix of an answer for which another basis will not do.
const REDUCED_KEY: &str = "standard";

pub(super) struct Entry {
    pub cell: Cell,
    /// Counted through all the stages.
    pub row: usize,
    /// The index of its stage, and the key of its column.
    pub column: Option<(usize, &'static str)>,
    pub names: Vec<Name>,
    /// Whether it is offered to a student who has typed a name that is not known.
    pub is_listed: bool,
    pub is_answer: bool,
}

/// The entries are in the order in which they are worked out.
#[derive(Default)]
pub(super) struct AnswerKey {
    pub entries: Vec<Entry>,
    /// The names of each column, and its entries.
    pub columns: Vec<(Vec<Name>, Vec<usize>)>,
    pub numbers: usize,
}

impl Entry {
    fn new(cell: Cell, row: usize) -> Self {
        let own = Some(Name::new(&cell.name)).filter(|_| !cell.name.is_empty());
        let usual = cell.symbol.into_iter().flat_map(Name::usual);
        Self {
            is_listed: own.is_some(),
            names: own.into_iter().chain(usual).collect(),
            cell,
            row,
            column: None,
            is_answer: false,
        }
    }

    pub fn is_called(&self, name: &Name, likeness: Likeness) -> bool {
        self.names.iter().any(|own| own.is_like(name, likeness))
    }
}

/// As it is marked, if it can be typed.
fn markable(value: Value, printer: &Printer) -> Option<Value> {
    match value {
        Value::Blank | Value::Erased(_) | Value::Errors(_) | Value::Record(_) => None,
        Value::Aligned(_) | Value::Spelled(..) => None,
        Value::Text(ref text) => {
            let written = text.print(printer, usize::MAX).text();
            let is_formula = read_number(&written, &|_| Some(Value::Real(0.5))).is_some();
            let is_word = !written.is_empty() && !written.contains(' ');
            (is_formula || is_word).then_some(value)
        }
        Value::List(ref members) => match members.first()? {
            Value::Count(_) => {
                let count = |member: &Value| match member {
                    Value::Count(count) => Some((**count).clone().into()),
                    _ => None,
                };
                members
                    .iter()
                    .map(count)
                    .collect::<Option<_>>()
                    .map(Value::Enumerator)
            }
            Value::Word(..) | Value::Polynomial(..) | Value::Set(_) => Some(value.unordered()),
            first => markable(first.clone(), printer).map(|_| value.clone()),
        },
        _ => Some(value),
    }
}

/// The whole label, and each half of one such as "remainder p(x)".
fn label_names(label: &Line) -> Vec<String> {
    let mut names = vec![label.text().trim().to_string()];
    if let [words, symbol] = label.spans()
        && symbol.tone == Tone::Math
        && words.text.split_whitespace().count() <= 2
    {
        names.extend([words.text.clone(), symbol.text.clone()]);
    }
    names
}

impl AnswerKey {
    pub fn new(working: &Working, printer: &Printer) -> Self {
        let mut answer_key = Self::default();
        for (index, stage) in working.stages().iter().enumerate() {
            if stage.side.as_ref().is_none_or(|side| !side.is_second) {
                answer_key.add_exhibits(stage, working.start_of(index), printer);
                answer_key.add_rows(working, index, printer);
            }
        }
        answer_key
    }

    /// The entries that go by a name, in their order.
    pub fn called(&self, name: &Name, likeness: Likeness) -> Vec<usize> {
        let places = 0..self.entries.len();
        let is_called = |&place: &usize| self.entries[place].is_called(name, likeness);
        places.filter(is_called).collect()
    }

    fn add_exhibits(&mut self, stage: &Stage, row: usize, printer: &Printer) {
        for exhibit in &stage.exhibits {
            let is_own = |entry: &&mut Entry| entry.cell.symbol == Some(exhibit.symbol);
            if let Some(entry) = self.entries.iter_mut().rfind(is_own) {
                entry.names.push(Name::new(&exhibit.name));
            } else if let Some(value) = markable(exhibit.value.clone(), printer) {
                let mut cell = Cell::new(exhibit.name.clone(), value, Some(exhibit.symbol));
                cell.side = stage.side.clone();
                self.push(Entry::new(cell, row));
            }
        }
    }

    fn add_rows(&mut self, working: &Working, index: usize, printer: &Printer) {
        let (stage, start) = (&working.stages()[index], working.start_of(index));
        let (first_entry, limit) = (self.entries.len(), self.numbers + MOST_NUMBERS);
        for row in 0..stage.table.rows().min(MOST_ROWS) {
            if self.numbers > limit {
                break;
            }
            for mut entry in self.entries_of(stage, row, printer) {
                entry.row += start;
                entry.column = entry.column.map(|(_, key)| (index, key));
                entry.is_answer = index + 1 == working.stages().len();
                if entry.cell.role() == Some(Role::ERROR) && stage.rework.is_some() {
                    self.add_clean_positions(&entry);
                }
                self.push(entry);
            }
        }
        for column in stage.columns.iter().filter(|own| !own.heading.is_empty()) {
            let is_in = |&place: &usize| self.entries[place].column == Some((index, column.key));
            let places: Vec<usize> = (first_entry..self.entries.len()).filter(is_in).collect();
            let letter = column.heading.trim_end_matches(['ᵢ', 'ⱼ']);
            let plural = format!("{}s", column.key);
            let names = [&column.heading, letter, column.key, &plural].map(Name::new);
            self.columns.push((names.into(), places));
        }
    }

    fn entries_of(&mut self, stage: &Stage, row: usize, printer: &Printer) -> Vec<Entry> {
        let (cells, why) = (stage.table.cells(row), stage.why(row));
        let symbols = stage.table.symbols(row);
        self.numbers += cells.iter().map(Value::size).sum::<usize>();
        let label = match (&cells[0], stage.columns[0].heading.is_empty()) {
            (Value::Text(label), true) => label_names(&label.print(printer, usize::MAX)),
            _ => Vec::new(),
        };
        let mut entries: Vec<Entry> = Vec::new();
        let columns = stage
            .columns
            .iter()
            .zip(&cells)
            .skip(usize::from(!label.is_empty()));
        for (column, value) in columns {
            let Some(value) = markable(value.clone(), printer) else {
                continue;
            };
            let derivations = why.derivations_of(column.key, &value);
            let own = symbols.iter().filter(|(_, key)| *key == column.key);
            let own: Vec<Symbol> = own.map(|&(symbol, _)| symbol).collect();
            let mut names: Vec<String> = derivations.iter().map(|own| own.name.clone()).collect();
            if column.key == "value" {
                names.extend(label.iter().cloned());
            }
            names.retain(|name| !name.is_empty());
            let name = names.iter().find(|name| !name.ends_with('?'));
            let symbol = own.iter().find(|own| own.index.is_none()).or(own.first());
            let mut cell = Cell::new(name.cloned().unwrap_or_default(), value, symbol.copied());
            cell.side = stage.side.clone();
            cell.derivations = derivations.into_iter().cloned().collect();
            let mut entry = Entry::new(cell, row);
            entry.names.extend(names.iter().map(|name| Name::new(name)));
            entry.names.extend(own.into_iter().flat_map(Name::usual));
            entry.column = Some((0, column.key));
            if entry.cell.name.is_empty() {
                let heading = Some(&*column.heading).filter(|heading| !heading.is_empty());
                let (heading, title) = (heading.unwrap_or(column.key), stage.title);
                entry.cell.name = format!("{heading} in row {} of “{title}”", row + 1);
            }
            entries.push(entry);
        }
        let mut all = asides(&why, &entries, stage, row, printer);
        all.append(&mut entries);
        all
    }

    /// A student whose positions are wrong has error values where the Working has none.
    fn add_clean_positions(&mut self, error: &Entry) {
        let Value::Polynomial(polynomial, _) = &error.cell.value else {
            return;
        };
        for position in 0..MOST_POSITIONS {
            let symbol = Some(roles::ERROR_VALUE.at(position));
            if self.entries.iter().all(|entry| entry.cell.symbol != symbol) {
                let value = Value::symbol(polynomial.coefficient(position));
                let mut cell = Cell::new(indexed("e", position), value, symbol);
                cell.side = error.cell.side.clone();
                self.entries.push(Entry {
                    is_listed: false,
                    ..Entry::new(cell, error.row)
                });
            }
        }
    }

    /// A result that is only stated again, as a word or in the answer, is marked by the step that
    /// found it. A value that could be equal by chance is matched only with the one just before it.
    fn push(&mut self, mut entry: Entry) {
        let cell = &mut entry.cell;
        let is_distinctive = match &cell.value {
            Value::Polynomial(own, _) | Value::Word(own, _) => own.weight() > 1,
            Value::Real(_) | Value::Enumerator(_) => true,
            _ => (self.entries.last()).is_some_and(|last| {
                !last.is_answer && last.cell.rule().is_some() && same(&last.cell.value, &cell.value)
            }),
        };
        let is_origin =
            |own: &&Entry| own.cell.rule().is_some() && same(&own.cell.value, &cell.value);
        if is_distinctive
            && cell.rule().is_none()
            && entry.is_answer
            && let Some(origin) = self.entries.iter().rfind(is_origin)
        {
            cell.derivations
                .extend(origin.cell.derivations.iter().cloned());
            cell.symbol = cell.symbol.or(origin.cell.symbol);
        }
        let is_namesake = |own: &&Entry| {
            own.cell.name == cell.name && own.cell.has_slips() && same(&own.cell.value, &cell.value)
        };
        let mut recent = self.entries.iter().rev().take(MOST_RECALLED);
        if cell.value.size() > 1
            && !cell.has_slips()
            && let Some(namesake) = recent.find(is_namesake)
        {
            (cell.derivations).extend(namesake.cell.derivations.iter().cloned());
        }
        self.entries.push(entry);
    }

    /// Each key of the answer names the entry that shows it, or else one of its own.
    pub fn with_answer(mut self, question: &Question, last_row: usize, printer: &Printer) -> Self {
        for (key, value) in question.answer() {
            let (Some(value), name) = (markable(value, printer), Name::new(key)) else {
                continue;
            };
            let mut names = [vec![name.clone()], Name::synonyms(key)].concat();
            names.extend(Name::beside_key(key));
            let shows_it = |entry: &&mut Entry| {
                entry.is_called(&name, Likeness::Exact)
                    || same(&entry.cell.value, &value)
                        && names
                            .iter()
                            .any(|own| entry.is_called(own, Likeness::Exact))
            };
            let stated = Why::default().stating("value", key, value.clone(), question.slips(key));
            if let Some(entry) = self.entries.iter_mut().rfind(shows_it) {
                entry.names.extend(Name::beside_key(key).chain([name]));
                if matches!(value, Value::Unordered(_)) {
                    entry.cell.value = value;
                }
                let with_slips = stated.derivations().filter(|own| !own.variants.is_empty());
                entry.cell.derivations.extend(with_slips.cloned());
                continue;
            }
            let mut cell = Cell::new(key.into(), value, None);
            cell.derivations = stated.derivations().cloned().collect();
            cell.is_any_basis = matches!(cell.value, Value::Basis(..)) && key != REDUCED_KEY;
            let mut entry = Entry::new(cell, last_row);
            entry.is_answer = true;
            entry.names.extend(Name::beside_key(key));
            self.push(entry);
        }
        self
    }
}

/// The named values on the way to a row's cells.
fn asides(why: &Why, cells: &[Entry], stage: &Stage, row: usize, printer: &Printer) -> Vec<Entry> {
    let named = why
        .derivations()
        .filter(|own| own.column.is_none() && !own.name.is_empty());
    let entry = |derivation: &crate::working::Derivation| {
        let name = Name::new(&derivation.name);
        let is_new = !cells
            .iter()
            .any(|cell| cell.is_called(&name, Likeness::Exact));
        markable(derivation.result.clone(), printer).filter(|_| is_new)?;
        Some(Entry::new(Cell::derived(stage, row, derivation), row))
    };
    named.filter_map(entry).collect()
}
