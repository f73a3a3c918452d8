//! From typed text to a spec, and from a spec's fault back to its place in that text.

use super::by_zeros::{self, Family};
use super::claims::Claims;
use super::{
    CodeSpec, SpecError, combined, crc, evaluation, fitting, generated, matrices, modified, named,
    words,
};
use crate::algebra::PrimePower;
use crate::notation::{Call, MAX_NESTING, ReadError, Source, nearest};
use crate::problem::conventions::read_field_order;
use crate::problem::inputs::Inputs;
use crate::problem::{AnyCode, InputError, Key};
use crate::working::Text;

/// One name that a spec may start with.
pub(super) struct Syntax {
    pub name: &'static str,
    /// The keys of the parameters that may be given without their names, in order.
    pub by_position: &'static [&'static str],
    pub parse: fn(&mut Parser, &Call) -> Result<CodeSpec, InputError>,
}

const SYNTAXES: &[Syntax] = &[
    Syntax {
        name: "bch",
        by_position: &["n", "k"],
        parse: |parser, call| by_zeros::parse(parser, call, Family::Bch),
    },
    Syntax {
        name: "rs",
        by_position: &["n", "k"],
        parse: |parser, call| by_zeros::parse(parser, call, Family::ReedSolomon),
    },
    Syntax {
        name: "cyclic",
        by_position: &["n"],
        parse: |parser, call| match call.arguments.iter().any(|given| given.is_named("g")) {
            true => generated::parse(parser, call),
            false => by_zeros::parse(parser, call, Family::Cyclic),
        },
    },
    named::HAMMING,
    named::HAM,
    named::GOLAY,
    named::QUADRATIC_RESIDUE,
    named::REPETITION,
    named::PARITY,
    named::SIMPLEX,
    named::REED_MULLER,
    evaluation::SYNTAX,
    crc::SYNTAX,
    super::convolutional::SYNTAX,
    matrices::LINEAR,
    matrices::SPAN,
    words::SYNTAX,
    modified::EXTEND,
    modified::PUNCTURE,
    modified::SHORTEN,
    modified::DUAL,
    combined::PRODUCT,
    combined::INTERLEAVE,
    combined::PLOTKIN,
];

/// Reads a spec that stands in one input of a problem, under that problem's conventions.
pub(super) struct Parser<'a, 'b> {
    pub inputs: &'a mut Inputs<'b>,
    key: Key,
    depth: usize,
}

impl CodeSpec {
    /// Reads and builds the code that this input names, which must have matrices or a list of words.
    pub(in crate::problem) fn read(inputs: &mut Inputs, key: Key) -> Result<AnyCode, InputError> {
        let code = Self::read_any(inputs, key)?;
        code.lack_of_matrices()
            .map_or(Ok(code), |reason| Err(inputs.fault(key, reason)))
    }

    pub(in crate::problem) fn read_any(
        inputs: &mut Inputs,
        key: Key,
    ) -> Result<AnyCode, InputError> {
        let source = inputs.required(key, Ok)?;
        let mut parser = Parser {
            inputs,
            key,
            depth: 0,
        };
        let spec = parser.parse(source)?;
        parser.build(&spec, source)
    }
}

impl Parser<'_, '_> {
    pub fn parse(&mut self, source: Source) -> Result<CodeSpec, InputError> {
        if source.trim().text.starts_with('{') {
            return words::parse_braces(self, source.trim());
        }
        if let Some(span) = matrices::parse_angled(self, source.trim()) {
            return span;
        }
        if let Some(error) = fitting::refuse_parameters(self, source.trim()) {
            return Err(error);
        }
        let mut call = self.read(Call::read(source))?;
        if self.depth >= MAX_NESTING {
            let message = format!("codes nest deeper than the limit of {MAX_NESTING}");
            return self.refuse(call.name, message);
        }
        let Some(syntax) = syntax_of(&call) else {
            let names: Vec<&str> = SYNTAXES.iter().map(|syntax| syntax.name).collect();
            let guess = nearest(&call.name.text.to_lowercase(), names.iter().copied());
            let (typed, names) = (call.name.quoted(), names.join(", "));
            return self.refuse(
                call.name,
                format!("{typed} is not one of the codes {names}{guess}"),
            );
        };
        let claims = Claims::split_off(&mut call);
        let is_described = call
            .arguments
            .iter()
            .any(|given| given.is_named("g") || given.is_named("zeros"));
        if let Some(dimension) = claims
            .dimension
            .filter(|_| syntax.name == "cyclic" && !is_described)
        {
            return fitting::refuse_cyclic(self, &call, dimension);
        }
        self.depth += 1;
        let spec = (syntax.parse)(self, &call);
        self.depth -= 1;
        let spec = spec?;
        claims.check(self, &spec, source)?;
        Ok(spec)
    }

    /// Builds the spec that `source` holds.
    pub fn build(&mut self, spec: &CodeSpec, source: Source) -> Result<AnyCode, InputError> {
        spec.build(self.inputs).or_else(|error| {
            let error = self.place(error, source);
            match spec {
                CodeSpec::Zeros(spec) => by_zeros::shortened(self, spec, error),
                _ => Err(error),
            }
        })
    }

    /// Says once what was decided on the user's behalf.
    pub fn remark(&mut self, remark: Text) {
        self.inputs.remark(remark);
    }

    /// A remark that calls the code "this", and so is left out for a code inside another.
    pub fn remark_on_name(&mut self, remark: Text) {
        if self.depth == 1 {
            self.remark(remark);
        }
    }

    /// Lays a fault of reading at the input that holds the spec.
    pub fn read<T>(&self, outcome: Result<T, ReadError>) -> Result<T, InputError> {
        outcome.map_err(|error| self.key.blame(error))
    }

    pub fn optional<'s, T>(
        &self,
        source: Option<Source<'s>>,
        read: impl FnOnce(Source<'s>) -> Result<T, ReadError>,
    ) -> Result<Option<T>, InputError> {
        self.read(source.map(read).transpose())
    }

    pub fn refuse<T>(&self, source: Source, message: impl Into<String>) -> Result<T, InputError> {
        self.read(Err(source.error(message)))
    }

    /// `example` shows a call that has the parameter.
    pub fn needed<'s>(
        &self,
        source: Option<Source<'s>>,
        call: &Call,
        example: &str,
    ) -> Result<Source<'s>, InputError> {
        match source {
            Some(source) => Ok(source),
            None => self.refuse(
                call.whole,
                format!("a parameter is missing, as in {example}"),
            ),
        }
    }

    /// The alphabet's order, which is 2 unless given.
    pub fn q(&self, source: Option<Source>) -> Result<PrimePower, InputError> {
        let given = self.optional(source, read_field_order)?;
        Ok(given.unwrap_or(PrimePower::TWO))
    }

    /// Points at the text of what is at fault, in the spec that `source` holds.
    pub fn place(&self, error: SpecError, source: Source) -> InputError {
        match error {
            SpecError::Convention(error) => error,
            SpecError::Parameters { path, key, message } => {
                let mut code = source.trim();
                for index in path {
                    let call = Call::read(code).ok();
                    let argument = call.and_then(|call| Some(call.arguments.get(index)?.value));
                    code = argument.unwrap_or(code);
                }
                let parameter = key.and_then(|key| parameter(code, key));
                self.key.blame(parameter.unwrap_or(code).error(message))
            }
        }
    }
}

fn syntax_of(call: &Call) -> Option<&'static Syntax> {
    let is_called = |syntax: &&Syntax| call.name.text.eq_ignore_ascii_case(syntax.name);
    SYNTAXES.iter().find(is_called)
}

fn parameter<'s>(code: Source<'s>, key: &str) -> Option<Source<'s>> {
    let call = Call::read(code).ok()?;
    let by_position = || {
        let mut keys = syntax_of(&call)?.by_position.iter();
        let argument = call.arguments.get(keys.position(|&own| own == key)?)?;
        argument.key.is_none().then_some(argument)
    };
    let by_name = call.arguments.iter().find(|given| given.is_named(key));
    Some(by_name.or_else(by_position)?.value)
}
