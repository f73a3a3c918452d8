//! A code's parameters, to be changed one at a time and written as a spec again.

use std::fmt;

use super::{ChosenCode, Family};
use crate::algebra::integers::multiplicative_order;
use crate::algebra::{Coset, Subfield};
use crate::codes::{Code, Run, Zeros};
use crate::notation::Choice;
use crate::problem::inputs::Inputs;
use crate::problem::{InputError, Key, Problem, Task};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Blueprint {
    pub family: Family,
    pub length: usize,
    pub q: u32,
    /// m and the logarithm of β. Without them the spec takes its defaults.
    pub root: Option<(usize, usize)>,
    pub run: Run,
    /// Coset leaders, for a code that is not given by its run.
    leaders: Vec<usize>,
}

impl Blueprint {
    pub fn designed(family: Family, length: usize, q: u32, run: Run) -> Self {
        Self {
            family,
            length,
            q,
            root: None,
            run,
            leaders: Vec::new(),
        }
    }

    pub fn of(code: &Code, family: Family) -> Self {
        let degree = code.field().degree() / code.alphabet().size().exponent;
        Self {
            family,
            length: code.length(),
            q: code.alphabet().order(),
            root: code
                .field()
                .log(code.beta())
                .map(|log| (degree as usize, log)),
            run: code.run(),
            leaders: code.zeros().cosets().map(Coset::leader).collect(),
        }
    }

    /// The BCH or RS code of another run.
    pub fn with_run(self, run: Run) -> Self {
        let family = match (self.family, self.root) {
            (Family::Cyclic, Some((1, _))) => Family::ReedSolomon,
            (Family::Cyclic, _) => Family::Bch,
            (family, _) => family,
        };
        Self {
            family,
            run,
            ..self
        }
    }

    /// A BCH or RS code if the longest run brings all these zeros, else a cyclic code.
    pub fn with_zeros(self, zeros: &Zeros) -> Self {
        let run = zeros.longest_run();
        if zeros.generated_by(run) && run.delta() <= self.length {
            return self.with_run(run);
        }
        Self {
            family: Family::Cyclic,
            leaders: zeros.cosets().map(Coset::leader).collect(),
            ..self
        }
    }

    /// In the alphabet's field if that has the right order, and else in a default one.
    pub fn build(&self, alphabet: &Subfield) -> Result<ChosenCode, InputError> {
        let degree = match self.root {
            Some((degree, _)) => Some(degree),
            None if self.family == Family::ReedSolomon => Some(1),
            None => multiplicative_order(self.q as usize, self.length),
        };
        let order = degree.and_then(|degree| self.q.checked_pow(degree as u32));
        if order == Some(alphabet.field().order()) {
            ChosenCode::of_spec(&self.to_string(), alphabet, None)
        } else {
            ChosenCode::read(&mut Inputs::new(
                &Problem::new(Task::Design).with(Key::Code, self),
            ))
        }
    }

    fn write_root(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((degree, log)) = self.root else {
            return Ok(());
        };
        let units = (self.q as usize).pow(degree as u32) - 1;
        let mut usual_log = 1;
        if self.family != Family::ReedSolomon {
            if multiplicative_order(self.q as usize, self.length) != Some(degree) {
                write!(formatter, ",m={degree}")?;
            }
            if units.is_multiple_of(self.length) {
                usual_log = units / self.length;
            }
        }
        if log != usual_log % units {
            write!(formatter, ",beta=a^{log}")?;
        }
        Ok(())
    }
}

impl fmt::Display for Blueprint {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}(n={}", self.family.name(), self.length)?;
        if self.q != 2 || self.family == Family::ReedSolomon {
            write!(formatter, ",q={}", self.q)?;
        }
        self.write_root(formatter)?;
        if self.family == Family::Cyclic {
            let leaders: Vec<String> = self.leaders.iter().map(usize::to_string).collect();
            return write!(formatter, ",zeros={})", leaders.join(" "));
        }
        write!(formatter, ",delta={}", self.run.delta())?;
        if self.run.first != 1 {
            write!(formatter, ",b={}", self.run.first)?;
        }
        write!(formatter, ")")
    }
}
