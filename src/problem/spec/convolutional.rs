//! `conv(…)`: a convolutional encoder, from its generators.

use std::fmt;
use std::sync::Arc;

use super::syntax::{Parser, Syntax};
use super::{CodeSpec, Description, FieldSource, SpecError, Standing, write_call};
use crate::codes::convolutional::{
    ConvolutionalCode, MOST_CELLS, MOST_INPUTS, MOST_OUTPUTS, Puncturing, Register, Taps, Tuple,
    catastrophic,
};
use crate::notation::taps::{self, Generators, Writing};
use crate::notation::{Call, Choice, Source, sequence};
use crate::problem::{AnyCode, InputError, Statement, TrellisCode};
use crate::working::tables::counted;
use crate::working::tables::trellis::generators;
use crate::working::{Exhibit, Role, Text, text};

pub(super) const SYNTAX: Syntax = Syntax {
    name: "conv",
    by_position: &[],
    parse,
};

const LONGEST_PERIOD: usize = 16;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ByTaps {
    /// A row for each input, with the feedback of a recursive one last.
    pub typed: Generators,
    registers: Vec<Register>,
    keep: Option<Puncturing>,
}

fn parse(parser: &mut Parser, call: &Call) -> Result<CodeSpec, InputError> {
    // The generators need no name, and run on past their commas.
    let mut call = Call {
        arguments: call.arguments.clone(),
        ..*call
    };
    if let Some(first) = call.arguments.first_mut() {
        first.key.get_or_insert(Source::new("g"));
    }
    let [rows, feedback, keep, end] =
        parser.read(call.named(["g", "feedback", "keep", "taps"], 0))?;
    let rows = parser.needed(rows, &call, "conv(7,5) or conv(1+D+D^2,1+D^2)")?;
    let end = parser.optional(end, Choice::read)?.unwrap_or_default();
    let typed = parser.read(taps::read(rows, feedback, end))?;

    let (inputs, outputs) = (typed.rows.len(), typed.rows[0].generators.len());
    if inputs > MOST_INPUTS || outputs > MOST_OUTPUTS {
        let limit =
            format!("this is past the limit of {MOST_INPUTS} inputs and {MOST_OUTPUTS} outputs");
        return parser.refuse(rows, limit);
    }
    let register = |row: &taps::Row| Register {
        generators: row
            .generators
            .iter()
            .map(|own| Taps::new(own.coefficients))
            .collect(),
        feedback: row
            .feedback
            .as_ref()
            .map_or(Taps::ONE, |own| Taps::new(own.coefficients)),
    };
    let registers: Vec<Register> = typed.rows.iter().map(register).collect();
    if let Err(reason) = check(&registers) {
        return parser.refuse(call.whole, reason);
    }
    let is_shorter = |(row, register): (&taps::Row, &Register)| register.memory() + 1 < row.places;
    if typed.writing != Writing::Polynomials && typed.rows.iter().zip(&registers).any(is_shorter) {
        parser.remark(text!(
            "No generator taps the last place of the register, so that place was left out."
        ));
    }
    let keep = keep
        .map(|source| read_pattern(parser, source, inputs, outputs))
        .transpose()?;
    Ok(CodeSpec::Convolutional(ByTaps {
        typed,
        registers,
        keep,
    }))
}

fn check(registers: &[Register]) -> Result<(), String> {
    let cells: usize = registers.iter().map(Register::memory).sum();
    if cells > MOST_CELLS {
        return Err(format!(
            "this encoder has {cells} cells, and the limit is {MOST_CELLS}, which give 2¹⁴ states"
        ));
    } else if cells == 0 {
        return Err("this encoder has no memory, so its code is a block code; give that by its matrix, as in linear(G=111)".into());
    } else if catastrophic::common_factor(registers).is_zero() {
        return Err("the rows are dependent, so two messages would have the same codeword; give a row for each input, with a generator in it for each output".into());
    }
    for register in registers.iter().filter(|own| own.is_recursive()) {
        if !register.feedback.has(0) {
            return Err("the feedback must have the term 1, which stands for the current input; if your book writes taps from the other end, add taps=low".into());
        }
        let all = Register {
            generators: [&register.generators[..], &[register.feedback]].concat(),
            feedback: Taps::ONE,
        };
        if catastrophic::common_factor(&[all]).weight() > 1 {
            return Err(
                "the feedback and all the generators have a common factor; cancel it".into(),
            );
        }
    }
    Ok(())
}

fn read_pattern(
    parser: &Parser,
    source: Source,
    inputs: usize,
    outputs: usize,
) -> Result<Puncturing, InputError> {
    let rows = source.pieces(|c| c == '/' || c == ';').into_iter();
    let rows: Vec<_> = parser.read(rows.map(sequence::read_bits).collect())?;
    let period = rows.first().map_or(0, Vec::len);
    if rows.len() != outputs
        || rows
            .iter()
            .any(|row| row.len() != period || row.contains(&None))
    {
        let message = format!(
            "give {} of bits, one for each output and all of one length, as in keep=11/10",
            counted(outputs, "row")
        );
        return parser.refuse(source, message);
    } else if period > LONGEST_PERIOD {
        return parser.refuse(
            source,
            format!("this is past the limit of {LONGEST_PERIOD} columns"),
        );
    }
    let column = |step: usize| {
        Tuple::of_bits(&Vec::from_iter(
            rows.iter().map(|row| row[step] == Some(true)),
        ))
    };
    match Puncturing::new((0..period).map(column).collect()) {
        None => parser.refuse(
            source,
            "every column must keep at least one output, so put a 1 in each",
        ),
        Some(pattern) if pattern.length(period) < inputs * period => parser.refuse(
            source,
            "this keeps fewer bits than the message has, so keep more",
        ),
        Some(pattern) => Ok(pattern),
    }
}

impl ByTaps {
    fn outputs(&self) -> usize {
        self.registers[0].generators.len()
    }

    /// Other generators of the same sizes, with the same feedback and puncturing.
    pub(in crate::problem) fn with_generators(
        &self,
        mut coefficients: impl FnMut(usize) -> u32,
    ) -> String {
        let mut changed = self.clone();
        for (row, register) in changed.typed.rows.iter_mut().zip(&self.registers) {
            for generator in row
                .generators
                .iter_mut()
                .filter(|own| Some(&**own) != row.feedback.as_ref())
            {
                *generator = self
                    .typed
                    .written(coefficients(register.memory()), row.places);
            }
        }
        changed.to_string()
    }
}

impl Description for ByTaps {
    fn build(&self, _: &mut dyn FieldSource) -> Result<AnyCode, SpecError> {
        let puncturing = self
            .keep
            .clone()
            .unwrap_or_else(|| Puncturing::none(self.outputs()));
        Ok(AnyCode::Convolutional(TrellisCode {
            spec: CodeSpec::Convolutional(self.clone()),
            encoder: Arc::new(ConvolutionalCode::new(self.registers.clone(), puncturing)),
        }))
    }

    fn phrase(&self, _: &AnyCode, _: Standing) -> Statement {
        let listed = |taps: &mut dyn Iterator<Item = &taps::Generator>| {
            let each = Vec::from_iter(taps.map(|own| self.typed.as_mathematics(own)));
            each.join(", ")
        };
        let rows = self
            .typed
            .rows
            .iter()
            .map(|row| text!("$({})$", listed(&mut row.generators.iter())));
        let mut phrase = text!(
            "the convolutional code with the generators {}",
            crate::problem::listing(rows.collect())
        );
        if self.registers.len() > 1 {
            phrase = phrase.then(text!(", a list for each input,"));
        }
        let feedback = listed(
            &mut self
                .typed
                .rows
                .iter()
                .filter_map(|row| row.feedback.as_ref()),
        );
        if !feedback.is_empty() {
            phrase = phrase.then(text!(" and the feedback ${}$", feedback));
        }
        phrase = phrase.then(
            self.typed
                .convention()
                .map(|words| text!(" {}", words))
                .unwrap_or_default(),
        );
        let Some(keep) = &self.keep else {
            return Statement::new(phrase);
        };
        let pattern = generators::pattern(keep, self.outputs());
        let more: Text =
            text!(", of whose outputs only those with a 1 in the repeating pattern $P$ are sent");
        Statement::new(phrase.then(more)).given(Exhibit::new(
            Role::new("puncturing pattern"),
            "P",
            pattern,
        ))
    }
}

impl fmt::Display for ByTaps {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let keep = self.keep.as_ref().map(|keep| {
            let digit = |column: &Tuple, output| {
                if column.bit(output, self.outputs()) {
                    '1'
                } else {
                    '0'
                }
            };
            let row =
                |output| String::from_iter(keep.columns().iter().map(|own| digit(own, output)));
            format!(
                "keep={}",
                Vec::from_iter((0..self.outputs()).map(row)).join("/")
            )
        });
        write_call(formatter, "conv", [Some(self.typed.to_string()), keep])
    }
}
