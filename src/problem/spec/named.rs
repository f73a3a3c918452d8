//! The named series of codes, such as `hamming(3)` and `rm(1,3)`.

use std::fmt;
use std::sync::Arc;

use super::generated::{splitting_field, with_zeros_if_known};
use super::matrices::{of_check, of_generator};
use super::syntax::{Parser, Syntax};
use super::zero_building::describe;
use super::{
    ByZeros, CodeSpec, Description, Family, FieldSource, SpecError, Standing, over_alphabet,
    positional, q_argument, write_call,
};
use crate::algebra::{Element, Field, Matrix, PrimePower, primes};
use crate::codes::reed_muller::ReedMuller;
use crate::codes::residues::{Residues, squares};
use crate::codes::{MAX_MATRIX_LENGTH, PolynomialCode, hamming};
use crate::notation::Call;
use crate::notation::numbers::read_count;
use crate::problem::{AnyCode, ChosenCode, Construction, InputError, Origin, Statement};
use crate::working::{Text, text};

/// Its generator costs a greatest common divisor, which is quadratic in n.
const LONGEST_RESIDUE_CODE: usize = 8191;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Series {
    Hamming,
    /// The Hamming code by the columns of its check matrix, even where there is a cyclic one.
    Ham,
    Golay,
    QuadraticResidue,
    Repetition,
    Parity,
    Simplex,
    ReedMuller,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Named {
    series: Series,
    /// The values of the series' keys. The second is q, but for `rm`.
    values: [usize; 2],
}

pub(super) const HAMMING: Syntax = Syntax {
    name: "hamming",
    by_position: &["m"],
    parse: |parser, call| match positional::is_meant(call) {
        true => positional::parse(parser, call),
        false => parse(parser, call, Series::Hamming, "hamming(3)"),
    },
};

pub(super) const HAM: Syntax = Syntax {
    name: "ham",
    by_position: &["r", "q"],
    parse: |parser, call| parse(parser, call, Series::Ham, "ham(3,2)"),
};

pub(super) const GOLAY: Syntax = Syntax {
    name: "golay",
    by_position: &["n"],
    parse: |parser, call| {
        let [length] = parser.read(call.named(["n"], 1))?;
        let length = parser.optional(length, read_count)?.unwrap_or(0);
        let (series, values) = (Series::Golay, [length, 2]);
        Ok(CodeSpec::Named(Named { series, values }))
    },
};

pub(super) const QUADRATIC_RESIDUE: Syntax = Syntax {
    name: "qr",
    by_position: &["n"],
    parse: |parser, call| parse(parser, call, Series::QuadraticResidue, "qr(47)"),
};

pub(super) const REPETITION: Syntax = Syntax {
    name: "repetition",
    by_position: &["n"],
    parse: |parser, call| parse(parser, call, Series::Repetition, "repetition(5)"),
};

pub(super) const PARITY: Syntax = Syntax {
    name: "parity",
    by_position: &["n"],
    parse: |parser, call| parse(parser, call, Series::Parity, "parity(5)"),
};

pub(super) const SIMPLEX: Syntax = Syntax {
    name: "simplex",
    by_position: &["m"],
    parse: |parser, call| parse(parser, call, Series::Simplex, "simplex(3)"),
};

pub(super) const REED_MULLER: Syntax = Syntax {
    name: "rm",
    by_position: &["r", "m"],
    parse: |parser, call| parse(parser, call, Series::ReedMuller, "rm(1,3)"),
};

impl Series {
    fn syntax(self) -> Syntax {
        match self {
            Self::Hamming => HAMMING,
            Self::Ham => HAM,
            Self::Golay => GOLAY,
            Self::QuadraticResidue => QUADRATIC_RESIDUE,
            Self::Repetition => REPETITION,
            Self::Parity => PARITY,
            Self::Simplex => SIMPLEX,
            Self::ReedMuller => REED_MULLER,
        }
    }

    fn keys(self) -> [&'static str; 2] {
        let by_position = self.syntax().by_position;
        [by_position[0], by_position.get(1).unwrap_or(&"q")]
    }
}

fn parse(
    parser: &mut Parser,
    call: &Call,
    series: Series,
    example: &str,
) -> Result<CodeSpec, InputError> {
    let by_position = series.syntax().by_position.len();
    let [first, second] = parser.read(call.named(series.keys(), by_position))?;
    let count = |source| parser.read(read_count(parser.needed(source, call, example)?));
    let values = match series {
        Series::ReedMuller => [count(first)?, count(second)?],
        _ => [count(first)?, parser.q(second)?.value() as usize],
    };
    let named = Named { series, values };
    if let Some(remark) = named.among_hamming_codes() {
        parser.remark_on_name(remark);
    }
    Ok(CodeSpec::Named(named))
}

fn within_limit(length: Option<usize>) -> Result<usize, SpecError> {
    match length {
        Some(0) => Err(SpecError::of_parameter("n", "a length is at least 1")),
        Some(length @ ..=MAX_MATRIX_LENGTH) => Ok(length),
        _ => Err(super::modified::too_long_for_matrices()),
    }
}

impl Named {
    /// There are only the two Golay codes, so they have no neighbours in a series.
    pub(super) fn parameters(&self) -> Vec<(&'static str, usize)> {
        let keyed = self.series.keys().into_iter().zip(self.values);
        keyed.filter(|_| self.series != Series::Golay).collect()
    }

    pub(super) fn set(&mut self, index: usize, value: usize) {
        self.values[index] = value;
    }

    /// Three binary codes go by Hamming's name. Says which this is, and how to get the others.
    fn among_hamming_codes(&self) -> Option<Text> {
        let [checks @ 2..=10, 2] = self.values else {
            return None;
        };
        let length = (1_usize << checks) - 1;
        let (this, other) = match self.series {
            Series::Hamming => (
                text!("the cyclic Hamming code"),
                text!("for an $H$ that counts in binary write ham({})", checks),
            ),
            Series::Ham => (
                text!("the Hamming code whose $H$ counts in binary"),
                text!("for the cyclic code write hamming({})", checks),
            ),
            _ => return None,
        };
        Some(text!(
            "This is {}. For Hamming's own, with its checks at the powers of 2, write \
             hamming({},{}), and {}.",
            this,
            length,
            length - checks,
            other
        ))
    }

    fn spec(&self) -> CodeSpec {
        CodeSpec::Named(self.clone())
    }

    fn q(&self) -> Result<PrimePower, SpecError> {
        let order = self.values[1];
        let unfit = |_| SpecError::of_parameter("q", format!("no field here has {order} elements"));
        Field::size_of(order as u64).map_err(unfit)
    }

    /// As a book has it.
    fn title(&self) -> String {
        match self.series {
            // Typed as it is shown, Hamming(7,4) would be Hamming's own code.
            Series::Hamming if self.q() == Ok(PrimePower::TWO) => "cyclic Hamming".into(),
            Series::Hamming | Series::Ham => "Hamming".into(),
            Series::Golay => "Golay".into(),
            Series::QuadraticResidue => "QR".into(),
            Series::ReedMuller => format!("RM({},{})", self.values[0], self.values[1]),
            Series::Repetition | Series::Parity | Series::Simplex => {
                self.series.syntax().name.into()
            }
        }
    }

    /// The repetition code and its dual, from a row of ones.
    fn of_ones(&self, fields: &mut dyn FieldSource) -> Result<ChosenCode, SpecError> {
        let ones = Matrix::from_fn(1, within_limit(Some(self.values[0]))?, |_, _| Element::ONE);
        let alphabet = fields.alphabet(self.q()?, self.q()?)?;
        Ok(match self.series {
            Series::Repetition => of_generator(self.spec(), &alphabet, ones),
            _ => of_check(self.spec(), &alphabet, ones),
        })
    }

    /// The Hamming code and its dual, from a column for each line through 0.
    fn of_points(&self, fields: &mut dyn FieldSource) -> Result<ChosenCode, SpecError> {
        let (rank, q) = (self.values[0], self.q()?);
        if rank < 2 {
            let [key, _] = self.series.keys();
            return Err(SpecError::of_parameter(key, format!("{key} is at least 2")));
        }
        // The binary Hamming code is the BCH code for one error, and has all that such a code has.
        if self.series == Series::Hamming && q == PrimePower::TWO {
            let bch = ByZeros {
                degree: Some(rank),
                capacity: Some(1),
                ..ByZeros::new(Family::Bch)
            };
            return bch.chosen(self.spec(), fields);
        }
        within_limit(hamming::length(q.value(), rank))?;
        let alphabet = fields.alphabet(q, q)?;
        let points = hamming::check_matrix(&alphabet, rank);
        Ok(match self.series {
            Series::Simplex => of_generator(self.spec(), &alphabet, points),
            _ => of_check(self.spec(), &alphabet, points),
        })
    }

    /// Each Golay code has one coset of zeros.
    fn golay(&self, fields: &mut dyn FieldSource) -> Result<ChosenCode, SpecError> {
        let prime = match self.values[0] {
            23 => 2,
            11 => 3,
            _ => {
                return Err(SpecError::of_code(
                    "the Golay codes are golay(23) and golay(11); extend(golay(23)) has length 24",
                ));
            }
        };
        let cyclic = ByZeros {
            length: Some(self.values[0]),
            q: Some(PrimePower { prime, exponent: 1 }),
            zeros: Some(vec![1]),
            ..ByZeros::new(Family::Cyclic)
        };
        cyclic.chosen(self.spec(), fields)
    }

    fn reed_muller(&self, fields: &mut dyn FieldSource) -> Result<ChosenCode, SpecError> {
        let [order, variables] = self.values;
        let bits = u32::try_from(variables).ok();
        within_limit(bits.and_then(|bits| 1_usize.checked_shl(bits)))?;
        if order > variables || variables == 0 {
            let mut message = "rm(r,m) needs m ≥ 1 and r ≤ m; the degree r comes first".to_string();
            if order > variables {
                message += &format!(", so if your book has m first, write rm({variables},{order})");
            }
            return Err(SpecError::of_code(message));
        }
        let code = ReedMuller { order, variables };
        let alphabet = fields.alphabet(PrimePower::TWO, PrimePower::TWO)?;
        let mut chosen = of_generator(self.spec(), &alphabet, code.generator());
        chosen.construction = Some(Construction::ReedMuller(code));
        Ok(chosen)
    }

    fn quadratic_residues(&self, fields: &mut dyn FieldSource) -> Result<ChosenCode, SpecError> {
        let (length, q) = (self.values[0], self.q()?);
        if length > LONGEST_RESIDUE_CODE {
            let message = format!("this is past the limit of {LONGEST_RESIDUE_CODE} for qr");
            return Err(SpecError::of_parameter("n", message));
        }
        let fits = |&n: &usize| {
            let is_prime = n > 2 && primes::factors(n as u64) == [n as u64];
            is_prime && squares(n).contains(&(q.value() as usize % n))
        };
        let unfit = || {
            let near = [(0..length).rev().find(fits), (length..).find(fits)];
            let near: Vec<String> = near.iter().flatten().map(usize::to_string).collect();
            let message = format!(
                "n must be an odd prime modulo which q = {} is a square; try {}",
                q.value(),
                near.join(" or ")
            );
            SpecError::of_parameter("n", message)
        };
        if !fits(&length) {
            return Err(unfit());
        }
        let size = splitting_field(length, q).filter(|size| size.value() <= fields.largest_field());
        let alphabet = fields.alphabet_by_either_modulus(q, size.unwrap_or(q))?;
        let residues = Residues::new(length, &alphabet).ok_or_else(unfit)?;
        let code = PolynomialCode::new(alphabet, length, &residues.generator);
        let code = code.map_err(|error| SpecError::of_parameter("n", describe(error, length)))?;
        let mut chosen = ChosenCode::new(self.spec(), with_zeros_if_known(code), Origin::Generator);
        chosen.construction = Some(Construction::Residues(Arc::new(residues)));
        Ok(chosen)
    }
}

impl Description for Named {
    fn build(&self, fields: &mut dyn FieldSource) -> Result<AnyCode, SpecError> {
        let mut chosen = match self.series {
            Series::Hamming | Series::Ham | Series::Simplex => self.of_points(fields),
            Series::Repetition | Series::Parity => self.of_ones(fields),
            Series::Golay => self.golay(fields),
            Series::QuadraticResidue => self.quadratic_residues(fields),
            Series::ReedMuller => self.reed_muller(fields),
        }?;
        chosen.title = Some(self.title());
        Ok(AnyCode::Linear(chosen))
    }

    fn phrase(&self, code: &AnyCode, _: Standing) -> Statement {
        let is_cyclic = code.linear().is_some_and(|chosen| chosen.block.is_cyclic());
        let noun = match self.series {
            Series::ReedMuller => {
                return Statement::new(text!("the Reed–Muller code {}", self.title()));
            }
            Series::Ham => {
                let [checks, q] = self.values;
                let columns = match q {
                    2 => "the non-zero vectors",
                    _ => "the vectors whose first non-zero entry is 1",
                };
                return Statement::new(text!(
                    "the Hamming code Ham({},{}), whose check matrix has as its columns {}, in \
                     ascending order",
                    checks,
                    q,
                    columns
                ));
            }
            Series::Hamming if is_cyclic => "cyclic Hamming code",
            Series::Hamming => "Hamming code",
            Series::Golay => "Golay code",
            Series::QuadraticResidue => "quadratic-residue code",
            Series::Repetition => "repetition code",
            Series::Parity => "single parity-check code",
            Series::Simplex => "simplex code",
        };
        let kind = Text::plain(&over_alphabet(code.alphabet().order(), noun));
        Statement::new(text!("the {} of length {}", kind, code.length()))
    }
}

impl fmt::Display for Named {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let second = match self.series {
            Series::ReedMuller | Series::Ham => Some(self.values[1].to_string()),
            _ => q_argument(self.values[1] as u32),
        };
        let arguments = [Some(self.values[0].to_string()), second];
        write_call(formatter, self.series.syntax().name, arguments)
    }
}
