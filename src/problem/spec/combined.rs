//! `product`, `interleave` and `uuv`: one code from shorter ones.

use std::fmt;
use std::sync::Arc;

use super::modified::too_long_for_matrices;
use super::syntax::{Parser, Syntax};
use super::{CodeSpec, Description, FieldSource, SpecError, Standing};
use crate::algebra::{Matrix, Subfield};
use crate::codes::combination::{Combination, Combiner};
use crate::codes::{LinearCode, MAX_MATRIX_LENGTH};
use crate::notation::numbers::read_count;
use crate::notation::{Call, Order};
use crate::problem::construction::Combined;
use crate::problem::fresh::Dealer;
use crate::problem::{AnyCode, ChosenCode, Construction, InputError, Statement};
use crate::working::tables::indexed;
use crate::working::text;

pub(super) const PRODUCT: Syntax = Syntax {
    name: "product",
    by_position: &[],
    parse: |parser, call| {
        parse_pair(
            parser,
            call,
            Combiner::Product,
            "product(parity(4),parity(3))",
        )
    },
};

pub(super) const PLOTKIN: Syntax = Syntax {
    name: "uuv",
    by_position: &[],
    parse: |parser, call| {
        parse_pair(
            parser,
            call,
            Combiner::Plotkin,
            "uuv(parity(4),repetition(4))",
        )
    },
};

pub(super) const INTERLEAVE: Syntax = Syntax {
    name: "interleave",
    by_position: &[],
    parse: |parser, call| {
        let [inner, depth] = call.arguments[..] else {
            let usage = "interleave takes a code and a depth, as in interleave(hamming(3),3)";
            return parser.refuse(call.whole, usage);
        };
        let method = match parser.read(read_count(depth.value))? {
            0 => return parser.refuse(depth.value, "the depth is at least 1"),
            depth => Combiner::Interleaving(depth),
        };
        Ok(CodeSpec::Combined(ByParts {
            method,
            parts: vec![parser.parse(inner.value)?],
            order: parser.inputs.reading.order,
        }))
    },
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ByParts {
    method: Combiner,
    /// One for an interleaving, and else two.
    parts: Vec<CodeSpec>,
    /// The order in which the places of a part stand, if it follows one.
    pub(super) order: Order,
}

fn parse_pair(
    parser: &mut Parser,
    call: &Call,
    method: Combiner,
    example: &str,
) -> Result<CodeSpec, InputError> {
    let [first, second] = call.arguments[..] else {
        let name = call.name.text.to_lowercase();
        return parser.refuse(
            call.whole,
            format!("{name} takes two codes, as in {example}"),
        );
    };
    parser.inputs.has_several_codes = true;
    Ok(CodeSpec::Combined(ByParts {
        method,
        parts: vec![parser.parse(first.value)?, parser.parse(second.value)?],
        order: parser.inputs.reading.order,
    }))
}

impl ByParts {
    fn part(&self, index: usize, fields: &mut dyn FieldSource) -> Result<ChosenCode, SpecError> {
        let mut build = || {
            let part = self.parts[index]
                .build(fields)?
                .into_linear()
                .map_err(SpecError::of_code)?;
            match part.block.dimension() {
                0 => Err(SpecError::of_code(
                    "this code has only the zero word, so it carries nothing",
                )),
                _ => Ok(part),
            }
        };
        build().map_err(|error| error.inside(index))
    }

    fn check(&self, parts: &[ChosenCode; 2]) -> Result<(), SpecError> {
        let [first, second] = parts.each_ref().map(|part| part.block.alphabet().order());
        if first != second {
            return Err(SpecError::of_code(format!(
                "both codes need one alphabet, but they are over GF({first}) and GF({second}); give each the same q"
            )));
        }
        let lengths @ [first, second] = parts.each_ref().map(|part| part.block.length());
        if self.method == Combiner::Plotkin && first != second {
            return Err(SpecError::of_code(format!(
                "u and v are added, so their codes need one length, but these have {first} and {second}"
            )));
        }
        match self.method.length(lengths) {
            Some(..=MAX_MATRIX_LENGTH) => Ok(()),
            _ => Err(too_long_for_matrices()),
        }
    }

    /// A part as it is displayed and as it encodes by itself, with its symbols in this alphabet.
    fn matrices(&self, part: &ChosenCode, alphabet: &Subfield) -> Option<LinearCode> {
        let written = part.written_matrices()?;
        let systematic = part.block.polynomial().map(|code| code.systematic_matrix());
        let renumbered = |matrix: &Matrix| {
            Matrix::from_fn(matrix.height(), matrix.width(), |row, column| {
                let symbol = written.alphabet().symbol(matrix.rows()[row][column]);
                symbol
                    .and_then(|symbol| alphabet.element(symbol.into()))
                    .unwrap_or_default()
            })
        };
        let generator = renumbered(systematic.as_ref().unwrap_or(written.generator()));
        let code = LinearCode::new(alphabet, generator, renumbered(written.check()));
        Some(if part.is_reversed_by(self.order) {
            code.reversed()
        } else {
            code
        })
    }
}

impl Description for ByParts {
    fn build(&self, fields: &mut dyn FieldSource) -> Result<AnyCode, SpecError> {
        let first = self.part(0, fields)?;
        let second = match self.parts.len() {
            1 => first.clone(),
            _ => self.part(1, fields)?,
        };
        let parts = [first, second];
        self.check(&parts)?;
        // The larger field is the one that a modulus belongs to.
        let [first, second] = parts.each_ref().map(|part| part.block.alphabet());
        let alphabet = if first.field().order() < second.field().order() {
            second
        } else {
            first
        };
        let [Some(first), Some(second)] =
            parts.each_ref().map(|part| self.matrices(part, alphabet))
        else {
            return Err(too_long_for_matrices());
        };
        let combination = Combination {
            method: self.method,
            parts: [first, second],
        };
        let (code, count_from) = (combination.code(), parts[0].count_from);
        let construction = Construction::Combined(Arc::new(Combined {
            combination,
            parts,
            order: self.order,
        }));
        let mut chosen =
            ChosenCode::constructed(CodeSpec::Combined(self.clone()), code, construction);
        chosen.count_from = count_from;
        Ok(AnyCode::Linear(chosen))
    }

    fn phrase(&self, code: &AnyCode, standing: Standing) -> Statement {
        let Some(Construction::Combined(combined)) = code.construction() else {
            return Statement::default();
        };
        let name = |number| indexed("C", standing.number_of_part(number));
        let mut statement = Statement::new(match self.method {
            Combiner::Product => text!(
                "the product code whose words are grids, read a row at a time, with rows in ${}$ \
                 and columns in ${}$",
                name(1),
                name(2)
            ),
            Combiner::Interleaving(depth) => {
                text!(
                    "the code made by interleaving ${}$ to depth {}",
                    name(1),
                    depth
                )
            }
            Combiner::Plotkin => text!(
                "the code of the words $(u | u+v)$ with $u$ in ${}$ and $v$ in ${}$",
                name(1),
                name(2)
            ),
        });
        for (index, (spec, part)) in self.parts.iter().zip(&combined.parts).enumerate() {
            let part = AnyCode::Linear(part.clone());
            let phrase = spec.description().phrase(&part, standing.part(index + 1));
            let link = if index == 0 { "where" } else { "and" };
            statement = statement.then(text!(
                ", {} ${}$ is {}",
                link,
                name(index + 1),
                phrase.question
            ));
            statement.givens.extend(phrase.givens);
        }
        statement
    }

    fn has_symbols(&self) -> bool {
        self.parts
            .iter()
            .any(|part| part.description().has_symbols())
    }

    /// Each part gives way to another of its kind.
    fn another(&self, code: &ChosenCode, dealer: &mut Dealer) -> Option<String> {
        let old = code.combined()?.parts.iter().take(self.parts.len());
        let other = |part| Some(dealer.code(part).into_iter().next()?.1);
        let parts: Vec<String> = old.map(other).collect::<Option<_>>()?;
        Some(match self.method {
            Combiner::Interleaving(_) => {
                written(Combiner::Interleaving(dealer.among(2..5)), &parts)
            }
            method => written(method, &parts),
        })
    }
}

fn written(method: Combiner, parts: &[String]) -> String {
    let parts = parts.join(",");
    match method {
        Combiner::Product => format!("product({parts})"),
        Combiner::Interleaving(depth) => format!("interleave({parts},{depth})"),
        Combiner::Plotkin => format!("uuv({parts})"),
    }
}

impl fmt::Display for ByParts {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts: Vec<String> = self.parts.iter().map(CodeSpec::to_string).collect();
        formatter.write_str(&written(self.method, &parts))
    }
}
