//! `linear(G=…)`, `linear(H=…)` and `span(…)`: a code from its matrices.

use std::fmt;
use std::sync::Arc;

use super::numeral::{Spelling, resolve_rows};
use super::rows::{Rows, random_rows, read_matrix, read_rows, with_checks_as_rows, write_rows};
use super::symbol_order::counting_of;
use super::syntax::{Parser, Syntax};
use super::{
    CodeSpec, Description, FieldSource, SpecError, Standing, equations, message_places,
    over_alphabet, parity_matrix, q_argument, write_call,
};
use crate::algebra::{Matrix, PrimePower, Subfield};
use crate::codes::{BlockCode, LinearCode};
use crate::notation::equation::Variable;
use crate::notation::matrix::split_rows;
use crate::notation::{Call, Printer, Source, Style};
use crate::problem::fresh::Dealer;
use crate::problem::{AnyCode, ChosenCode, Construction, InputError, Origin, Statement};
use crate::working::tables::linear::equations::Equations;
use crate::working::tables::linear::{check_exhibit, generator_exhibit, reduction};
use crate::working::{Exhibit, text};

pub(super) const LINEAR: Syntax = Syntax {
    name: "linear",
    by_position: &[],
    parse,
};

pub(super) const SPAN: Syntax = Syntax {
    name: "span",
    by_position: &[],
    parse: parse_span,
};

/// It has at least one of the two matrices.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ByMatrices {
    q: PrimePower,
    generator: Option<Rows>,
    check: Option<Rows>,
    /// The symbols of the message, which go with a check matrix alone.
    message: Option<Vec<Variable>>,
}

fn parse(parser: &mut Parser, call: &Call) -> Result<CodeSpec, InputError> {
    if call.arguments.iter().any(equations::is_equation) {
        return equations::parse(parser, call);
    }
    if call.arguments.iter().any(|given| given.is_named("P")) {
        return parity_matrix::parse(parser, call);
    }
    let names = ["G", "H", "P", "q", "message"];
    let [generator, check, _, q, message] =
        parser.read(call.named(names, 0).map_err(|mut error| {
            error.message += "; it also takes equations such as c4=d1+d2";
            error
        }))?;
    let q = parser.q(q)?;
    if generator.is_none() && check.is_none() {
        return parser.refuse(
            call.whole,
            "give G or H, as in linear(H=110100/101010/011001), or P, or equations such as c4=d1+d2",
        );
    }
    if let Some(message) = message.filter(|_| generator.is_some()) {
        return parser.refuse(
            message,
            "G fixes where the message stands; give this with H alone",
        );
    }
    if let Some(sparse) = check.and_then(|source| super::sparse::parse(parser, source)) {
        return match call.arguments.len() {
            1 => sparse,
            _ => parser.refuse(
                call.name,
                "a sparse H is binary, and is given alone; leave out the other parameters",
            ),
        };
    }
    let generator = generator
        .map(|source| read_matrix(parser, q, source))
        .transpose()?;
    let check = match check {
        Some(source) => {
            let rows = read_matrix(parser, q, source)?;
            Some(with_checks_as_rows(parser, q, rows, generator.as_ref())?)
        }
        None => None,
    };
    Ok(CodeSpec::Matrices(ByMatrices {
        q,
        generator,
        check,
        message: message
            .map(|source| message_places::read(parser, source))
            .transpose()?,
    }))
}

fn parse_span(parser: &mut Parser, call: &Call) -> Result<CodeSpec, InputError> {
    let (q, words) = split_off_q(parser, call)?;
    span_of(parser, q, call.whole, words)
}

/// `⟨110, 011⟩` or `span{110, 011}`, as books write it. `None` for any other text.
pub(super) fn parse_angled(
    parser: &mut Parser,
    source: Source,
) -> Option<Result<CodeSpec, InputError>> {
    let is_mark = |c: char| "<>⟨⟩‹›〈〉{} ".contains(c);
    let set = match source.text.strip_prefix("span") {
        Some(rest) if rest.trim_start().starts_with('{') => source.split_at("span".len()).1,
        _ if source.text.starts_with(['<', '⟨', '‹', '〈']) => source,
        _ => return None,
    };
    let inside = set.trim_matches(is_mark);
    let words = match inside.text.contains(['(', '[']) {
        true => vec![inside],
        false => inside.pieces(|c| c == ','),
    };
    Some(span_of(parser, None, source, words))
}

fn span_of(
    parser: &mut Parser,
    q: Option<PrimePower>,
    whole: Source,
    words: Vec<Source>,
) -> Result<CodeSpec, InputError> {
    let q = q.unwrap_or(PrimePower::TWO);
    let rows: Result<Vec<_>, _> = words.into_iter().map(split_rows).collect();
    let rows = parser.read(rows)?.concat();
    Ok(CodeSpec::Matrices(ByMatrices {
        q,
        generator: Some(read_rows(parser, q, whole, &rows)?),
        check: None,
        message: None,
    }))
}

/// Of a call whose arguments are words, but for a `q`: that, and the words.
pub(super) fn split_off_q<'s>(
    parser: &Parser,
    call: &Call<'s>,
) -> Result<(Option<PrimePower>, Vec<Source<'s>>), InputError> {
    let (mut q, mut words) = (None, Vec::new());
    for argument in &call.arguments {
        match argument.key {
            None => words.push(argument.value),
            Some(_) if argument.is_named("q") && q.is_none() => {
                q = Some(parser.q(Some(argument.value))?)
            }
            Some(key) => {
                let message = format!(
                    "{} takes words and one q, but not {}",
                    call.name.text,
                    key.quoted()
                );
                return parser.refuse(key, message);
            }
        }
    }
    Ok((q, words))
}

impl ByMatrices {
    pub(super) fn check_matrix(&self, alphabet: &Subfield) -> Option<Matrix> {
        resolve_rows(self.check.as_ref()?, alphabet, "H").ok()
    }
    /// With both matrices of a code, so that its messages and syndromes stay as they are.
    pub fn of(code: &LinearCode) -> Self {
        let rows = |matrix: &Matrix| {
            let row = |row: &Vec<_>| Spelling::Numbers.numerals(row, code.alphabet());
            (matrix.height() > 0).then(|| matrix.rows().iter().map(row).collect())
        };
        Self {
            q: code.alphabet().size(),
            generator: rows(code.generator()),
            check: rows(code.check()),
            message: None,
        }
    }
}

pub(super) fn of_generator(spec: CodeSpec, alphabet: &Subfield, rows: Matrix) -> ChosenCode {
    let code = Arc::new(LinearCode::from_generator(alphabet, &rows));
    ChosenCode::new(
        spec,
        BlockCode::Linear(code),
        Origin::GeneratorMatrix(rows.into()),
    )
}

pub(super) fn of_check(spec: CodeSpec, alphabet: &Subfield, rows: Matrix) -> ChosenCode {
    let code = Arc::new(LinearCode::from_check(alphabet, &rows));
    ChosenCode::new(
        spec,
        BlockCode::Linear(code),
        Origin::CheckMatrix(rows.into()),
    )
}

fn with_message(
    spec: CodeSpec,
    alphabet: &Subfield,
    check: &Matrix,
    message: &[Variable],
) -> Result<ChosenCode, SpecError> {
    let count_from = counting_of(message);
    let symbol = |position| Variable {
        letter: message[0].letter,
        index: Some(count_from.number(position)),
    };
    let symbols: Vec<Variable> = (0..check.width()).map(symbol).collect();
    let equations = Equations {
        system: message_places::solve(check, &symbols, message, alphabet.field())?,
        names: symbols.into_iter().map(Variable::name).collect(),
        written: Vec::new(),
    };
    let code = equations.system.code(alphabet);
    let mut chosen =
        ChosenCode::constructed(spec, code, Construction::Equations(Arc::new(equations)));
    chosen.count_from = count_from;
    Ok(chosen)
}

fn of_both(
    spec: CodeSpec,
    alphabet: &Subfield,
    generator: &Matrix,
    check: &Matrix,
) -> Result<ChosenCode, SpecError> {
    const MOST_SHOWN: usize = 12;
    let (field, length) = (alphabet.field(), generator.width());
    if check.width() != length {
        let message = format!("G has {length} columns, but H has {}", check.width());
        return Err(SpecError::of_parameter("H", message));
    }
    let product = Matrix::from_fn(generator.height(), check.height(), |row, other| {
        field.dot(&generator.rows()[row], &check.rows()[other])
    });
    let first_fault = product
        .rows()
        .iter()
        .enumerate()
        .find_map(|(row, entries)| {
            Some((
                row + 1,
                entries.iter().position(|entry| !entry.is_zero())? + 1,
            ))
        });
    if let Some((row, other)) = first_fault {
        let printer = Printer::new(alphabet, Style::default());
        return Err(SpecError::of_code(format!(
            "G and H are of different codes: G·Hᵀ must be 0, but it is {}, so row {row} of G fails \
             the check in row {other} of H",
            reduction::symbols(&product).print(&printer, MOST_SHOWN)
        )));
    }
    let [generator, check] = [generator, check].map(|matrix| matrix.independent_rows(field));
    if generator.height() + check.height() != length {
        return Err(SpecError::of_code(format!(
            "G and H are of different codes: their ranks {} and {} must add up to n = {length}",
            generator.height(),
            check.height()
        )));
    }
    let code = Arc::new(LinearCode::new(alphabet, generator, check));
    Ok(ChosenCode::new(
        spec,
        BlockCode::Linear(code),
        Origin::BothMatrices,
    ))
}

impl Description for ByMatrices {
    fn build(&self, fields: &mut dyn FieldSource) -> Result<AnyCode, SpecError> {
        let alphabet = fields.alphabet(self.q, self.q)?;
        let resolve = |rows: &Option<Rows>, key| {
            let matrix = rows.as_ref().map(|rows| resolve_rows(rows, &alphabet, key));
            matrix.transpose()
        };
        let spec = CodeSpec::Matrices(self.clone());
        Ok(AnyCode::Linear(
            match (resolve(&self.generator, "G")?, resolve(&self.check, "H")?) {
                (Some(generator), Some(check)) => of_both(spec, &alphabet, &generator, &check)?,
                (Some(generator), None) => of_generator(spec, &alphabet, generator),
                (None, Some(check)) => match &self.message {
                    Some(message) => with_message(spec, &alphabet, &check, message)?,
                    None => of_check(spec, &alphabet, check),
                },
                (None, None) => return Err(SpecError::of_code("give G or H")),
            },
        ))
    }

    fn phrase(&self, code: &AnyCode, standing: Standing) -> Statement {
        let kind = over_alphabet(self.q.value(), "linear code");
        let Some(chosen) = code.linear() else {
            return Statement::new(text!("the {}", kind));
        };
        let code = chosen.block.matrices();
        let equations = match &chosen.construction {
            Some(Construction::Equations(equations)) => Some(equations),
            _ => None,
        };
        let (generator, check) = match &chosen.origin {
            _ if let Some(equations) = equations => (None, Some(&equations.system.given)),
            Origin::GeneratorMatrix(rows) => (Some(&**rows), None),
            Origin::CheckMatrix(rows) => (None, Some(&**rows)),
            _ => (Some(code.generator()), Some(code.check())),
        };
        let is_basis = generator.is_none_or(|rows| rows.height() == code.dimension());
        let generator = generator.map(|rows| standing.given(generator_exhibit(rows)));
        let check = check.map(|rows| standing.given(check_exhibit(rows)));
        let mut phrase = text!("the {}", kind);
        if let Some(Exhibit { name, .. }) = &generator {
            phrase = phrase.then(match is_basis {
                true => text!(" with the generator matrix ${}$", name.clone()),
                false => text!(" that the rows of ${}$ span", name.clone()),
            });
        }
        if let Some(Exhibit { name, .. }) = &check {
            let link = if generator.is_some() { "and" } else { "with" };
            phrase = phrase.then(text!(
                " {} the parity-check matrix ${}$",
                link,
                name.clone()
            ));
        }
        if let Some(equations) = equations {
            phrase = phrase.then(text!(
                ", in whose words {} the message is {}",
                equations.tuple(0..code.length()),
                equations.tuple(equations.system.message.iter().copied())
            ));
        }
        Statement {
            givens: generator.into_iter().chain(check).collect(),
            ..Statement::new(phrase)
        }
    }

    fn has_symbols(&self) -> bool {
        true
    }

    fn another(&self, _: &ChosenCode, dealer: &mut Dealer) -> Option<String> {
        let old = self.check.as_ref().filter(|_| self.message.is_some())?;
        let check = Some(random_rows(old, self.q, dealer));
        Some(
            Self {
                check,
                ..self.clone()
            }
            .to_string(),
        )
    }
}

impl fmt::Display for ByMatrices {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let q = self.q.value();
        let matrix = |letter: &str, rows: &Option<Rows>| {
            Some(format!("{letter}={}", write_rows(rows.as_ref()?, q)))
        };
        let arguments = [
            q_argument(q),
            matrix("G", &self.generator),
            matrix("H", &self.check),
            message_places::argument(&self.message),
        ];
        write_call(formatter, "linear", arguments)
    }
}
