//! The working and the answer as one line of JSON, streamed a row at a time.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::io::{self, Write};

use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::value::RawValue;

use super::Options;
use super::printed::printed_rows;
use crate::algebra::Element;
use crate::notation::{Notation, Over, Printer, Tone};
use crate::problem::marking::{Mark, Marking};
use crate::problem::{Key, Numbering, Posed, Problem};
use crate::working::{Form, Stage, Text, Value};

const FORMAT: u32 = 1;

/// Where a problem comes from.
#[derive(Clone, Copy)]
pub(super) enum Place<'a> {
    Alone,
    /// Its word is on this line of a file.
    OnLine(u64),
    OnPaper(&'a Numbering),
}

pub(super) fn write(
    problem: &Problem,
    posed: &Posed,
    marking: Option<&Marking>,
    options: Options,
    place: Place,
    output: &mut dyn Write,
) -> io::Result<()> {
    serde_json::to_writer(
        &mut *output,
        &Report {
            problem,
            posed,
            marking,
            options,
            place,
        },
    )?;
    writeln!(output)
}

pub fn value_as_json(value: &Value, printer: &Printer) -> String {
    // Only a stream could fail, and a string is none.
    serde_json::to_string(&Json(value, printer)).unwrap_or_default()
}

struct Report<'a> {
    problem: &'a Problem,
    posed: &'a Posed,
    marking: Option<&'a Marking>,
    options: Options,
    place: Place<'a>,
}

impl Serialize for Report<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Report {
            problem,
            posed,
            marking,
            options,
            place,
        } = self;
        let printer = &posed.printer(options.ascii);
        let field = printer.field();
        let modulus = field
            .modulus()
            .map(|modulus| Value::polynomial(modulus.clone(), Form::Modulus));
        let field = Value::Record(vec![
            ("order", field.order().into()),
            ("modulus", modulus.into()),
            ("alpha", field.alpha().into()),
        ]);

        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("format", &FORMAT)?;
        map.serialize_entry("task", problem.task.name())?;
        match place {
            Place::Alone => {}
            Place::OnLine(line) => map.serialize_entry("line", line)?,
            Place::OnPaper(numbering) => {
                map.serialize_entry("label", &numbering.label())?;
                if let Some(marks) = numbering.marks {
                    map.serialize_entry("marks_available", &marks)?;
                    if let Some(marking) = marking {
                        map.serialize_entry("score", &marking.score(marks))?;
                    }
                }
            }
        }
        let field = posed
            .question
            .has_alphabet()
            .then_some(Json(&field, printer));
        map.serialize_entry("field", &field)?;
        if options.questions {
            let inputs = problem.inputs.iter();
            let inputs = inputs.filter(|(key, _)| ![Key::SENT, Key::ATTEMPT].contains(key));
            map.serialize_entry(
                "inputs",
                &inputs
                    .map(|(key, value)| (key.name(), printer.line(value, Tone::Math).text()))
                    .collect::<BTreeMap<_, _>>(),
            )?;
            return map.end();
        }
        map.serialize_entry(
            "answer",
            &Json(&Value::Record(posed.question.answer()), printer),
        )?;
        if let Some(marking) = marking {
            let marks = Value::List(marking.marks.iter().map(record).collect());
            map.serialize_entry("marks", &Json(&marks, printer))?;
        }
        if !posed.remarks.is_empty() {
            let remarks = Value::List(posed.remarks.iter().cloned().map(Value::Text).collect());
            map.serialize_entry("remarks", &Json(&remarks, printer))?;
        }
        if !options.brief {
            let working = posed.question.working(posed.layouts);
            let stages: Vec<_> = working
                .stages()
                .iter()
                .map(|stage| Json(stage, printer))
                .collect();
            map.serialize_entry("working", &stages)?;
        }
        map.end()
    }
}

fn record(mark: &Mark) -> Value {
    let word = |word: &str| Value::Text(Text::plain(word));
    let slips = mark.diagnosis.slips().map(|slip| word(slip.name));
    Value::Record(vec![
        ("name", word(&mark.name)),
        ("verdict", word(mark.verdict.name())),
        ("slips", Value::List(slips.collect())),
        ("certain", Value::Truth(mark.diagnosis.is_certain())),
    ])
}

/// The printer numbers the symbols and spells the sentences.
struct Json<'a, T>(T, &'a Printer);

/// The rows of a stage, counted as they are written.
struct Rows<'a>(&'a Stage, &'a Cell<usize>);

impl Serialize for Json<'_, &Stage> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(stage, printer) = *self;
        let printed = Cell::new(0);
        let mut map = serializer.serialize_map(None)?;
        let is_second = stage.side.as_ref().is_some_and(|side| side.is_second);
        let prefix = if is_second { "compared-" } else { "" };
        map.serialize_entry("stage", &format!("{prefix}{}", stage.name))?;
        map.serialize_entry("rows", &Json(Rows(stage, &printed), printer))?;
        if printed.get() < stage.table.rows() {
            map.serialize_entry("omitted", &(stage.table.rows() - printed.get()))?;
        }
        map.end()
    }
}

impl Serialize for Json<'_, Rows<'_>> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(Rows(stage, printed), printer) = *self;
        serializer.collect_seq(printed_rows(stage).map(|cells| {
            printed.set(printed.get() + 1);
            let keys = stage.columns.iter().map(|column| column.key);
            let cells = cells.into_iter().map(exact_in_any_reader);
            Json(Value::Record(keys.zip(cells).collect()), printer)
        }))
    }
}

/// Many readers keep a number as a double, so a count that one would round becomes a string.
fn exact_in_any_reader(cell: Value) -> Value {
    match cell {
        Value::Count(count) if count.bits() > f64::MANTISSA_DIGITS.into() => {
            Text::plain(&count.to_string()).into()
        }
        other => other,
    }
}

impl Serialize for Json<'_, Value> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Json(&self.0, self.1).serialize(serializer)
    }
}

impl Serialize for Json<'_, &Value> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(value, printer) = *self;
        let number = |element: Element, over| match over {
            Over::Alphabet => printer
                .alphabet()
                .symbol(element)
                .unwrap_or(element.integer()),
            Over::Field => element.integer(),
        };
        let numbers = |elements: &[Element], over| -> Vec<u32> {
            elements
                .iter()
                .map(|&element| number(element, over))
                .collect()
        };
        match value {
            Value::Blank => serializer.serialize_none(),
            Value::Unordered(list) => Json(&**list, printer).serialize(serializer),
            Value::Truth(truth) => truth.serialize(serializer),
            Value::Integer(integer) => integer.serialize(serializer),
            Value::Enumerator(terms) => {
                serializer.collect_seq(terms.iter().map(ToString::to_string))
            }
            Value::Real(real) => real.serialize(serializer),
            Value::Set(members) | Value::Places(members) => members.serialize(serializer),
            Value::Place(position) => position.serialize(serializer),
            Value::Element(element, over) => number(*element, *over).serialize(serializer),
            Value::Spelled(element, Notation::Power) => {
                printer.field().log(*element).serialize(serializer)
            }
            Value::Spelled(element, _) => element.integer().serialize(serializer),
            Value::Elements(elements, over) => numbers(elements, *over).serialize(serializer),
            Value::Polynomial(polynomial, form) => {
                let over = match form {
                    Form::Ordered(over) | Form::Descending(over) => *over,
                    Form::Residue | Form::Modulus | Form::Delay => Over::Field,
                };
                numbers(polynomial.coefficients(), over).serialize(serializer)
            }
            Value::Word(symbols, length) => {
                numbers(&symbols.padded(*length), Over::Alphabet).serialize(serializer)
            }
            Value::Erased(symbols) => {
                let known = |symbol: &Option<_>| symbol.map(|own| number(own, Over::Alphabet));
                serializer.collect_seq(symbols.iter().map(known))
            }
            Value::Sequence(sequence) => {
                serializer.collect_seq(sequence.symbols().iter().map(|bit| bit.map(u8::from)))
            }
            Value::Errors(errors) => serializer.collect_seq(
                errors
                    .iter()
                    .map(|&(position, value)| (position, number(value, Over::Alphabet))),
            ),
            Value::Matrix(matrix, over) => {
                serializer.collect_seq(matrix.rows().iter().map(|row| numbers(row, *over)))
            }
            Value::Basis(matrix, frame) => {
                Json(Value::Matrix(matrix.clone(), frame.over), printer).serialize(serializer)
            }
            // Some readers refuse a number that no double comes near.
            Value::Count(count) if count.bits() >= f64::MAX_EXP as u64 => {
                serializer.collect_str(count)
            }
            Value::Count(count) => RawValue::from_string(count.to_string())
                .map_err(serde::ser::Error::custom)?
                .serialize(serializer),
            // A list of weights is exact in every reader.
            Value::List(counts) if matches!(counts[..], [Value::Count(_), ..]) => {
                serializer.collect_seq(counts.iter().map(|count| count.print(printer, usize::MAX)))
            }
            Value::Text(text) => text.print(printer, usize::MAX).text().serialize(serializer),
            Value::List(values) | Value::Aligned(values) => {
                serializer.collect_seq(values.iter().map(|value| Json(value, printer)))
            }
            Value::Record(fields) => serializer.collect_map(
                fields
                    .iter()
                    .map(|(key, value)| (key, Json(value, printer))),
            ),
        }
    }
}
