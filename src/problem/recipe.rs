//! The parameters that a code spec names, before any of them is checked against another.

use super::Family;
use super::conventions::{read_field_order, read_length};
use crate::algebra::PrimePower;
use crate::notation::numbers::{entries, read_count, read_integer};
use crate::notation::{Argument, Call, Choice, ReadError, Source, nearest};

const MAX_NESTING: usize = 64;
const SHORTEN: &str = "shorten";

/// A value, and where it was typed.
#[derive(Clone, Copy)]
pub(super) struct Given<'a, T> {
    pub value: T,
    pub at: Source<'a>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FirstRoot {
    Exponent(i64),
    Best,
}

pub(super) struct Recipe<'a> {
    pub whole: Source<'a>,
    pub family: Family,
    pub length: Option<Given<'a, usize>>,
    pub dimension: Option<Given<'a, usize>>,
    pub capacity: Option<Given<'a, usize>>,
    pub delta: Option<Given<'a, usize>>,
    pub q: Option<Given<'a, PrimePower>>,
    pub degree: Option<Given<'a, usize>>,
    pub first_root: Option<Given<'a, FirstRoot>>,
    /// Read later, in the code's field.
    pub beta: Option<Source<'a>>,
    pub zeros: Option<Vec<i64>>,
    pub shortening: Option<Given<'a, usize>>,
}

impl<'a> Recipe<'a> {
    pub fn read(source: Source<'a>) -> Result<Self, ReadError> {
        Self::nested(source, 0)
    }

    fn nested(source: Source<'a>, depth: usize) -> Result<Self, ReadError> {
        let call = Call::read(source)?;
        if depth >= MAX_NESTING {
            let message = format!("codes nest deeper than the limit of {MAX_NESTING}");
            return Err(call.name.error(message));
        }
        let name = call.name.text.to_lowercase();
        if name == SHORTEN {
            return Self::shortened(&call, depth);
        }
        let Ok(family) = Family::read(call.name) else {
            let names = [Family::names(), vec![SHORTEN]].concat();
            return Err(call.name.error(format!(
                "{} is not one of the codes {}{}",
                call.name.quoted(),
                names.join(", "),
                nearest(&name, names.iter().copied())
            )));
        };
        let mut recipe = Self::empty(call.whole, family);
        let mut seen: Vec<String> = Vec::new();
        for (index, argument) in call.arguments.iter().enumerate() {
            let continues_zeros =
                argument.key.is_none() && seen.last().is_some_and(|key| key == "zeros");
            if continues_zeros {
                recipe.set("zeros", argument.value)?;
                continue;
            }
            let key = recipe.key_of(argument, index)?;
            if seen.contains(&key) {
                return Err(argument.value.error(format!("{key} is given twice")));
            }
            recipe.set(&key, argument.value)?;
            seen.push(key);
        }
        Ok(recipe)
    }

    fn shortened(call: &Call<'a>, depth: usize) -> Result<Self, ReadError> {
        let [inner, count] = call.arguments[..] else {
            let message = "shorten takes a code and a number of places, as in shorten(bch(15,7),3)";
            return Err(call.whole.error(message));
        };
        let mut recipe = Self::nested(inner.value, depth + 1)?;
        let before = recipe.shortening.map_or(0, |given| given.value);
        recipe.shortening = Some(Given {
            value: read_count(count.value)?.saturating_add(before),
            at: count.value,
        });
        Ok(recipe)
    }

    fn empty(whole: Source<'a>, family: Family) -> Self {
        Self {
            whole,
            family,
            length: None,
            dimension: None,
            capacity: None,
            delta: None,
            q: None,
            degree: None,
            first_root: None,
            beta: None,
            zeros: None,
            shortening: None,
        }
    }

    fn key_of(&self, argument: &Argument, index: usize) -> Result<String, ReadError> {
        let (by_position, keys): (&[&str], &[&str]) = match self.family {
            Family::Cyclic => (&["n"], &["n", "zeros", "q", "m", "beta"]),
            _ => (
                &["n", "k"],
                &["n", "k", "t", "delta", "q", "m", "b", "beta"],
            ),
        };
        let family = self.family.name();
        let Some(typed) = argument.key else {
            let unnamed = || {
                let message = format!("this needs a name: {family} takes {}", keys.join(", "));
                argument.value.error(message)
            };
            return by_position
                .get(index)
                .map(|&key| key.into())
                .ok_or_else(unnamed);
        };
        let key = match typed.text.to_lowercase().as_str() {
            "δ" => "delta".into(),
            "β" => "beta".into(),
            key => key.to_string(),
        };
        if keys.contains(&key.as_str()) {
            return Ok(key);
        }
        Err(typed.error(format!(
            "{family} takes {}, but not {}{}",
            keys.join(", "),
            typed.quoted(),
            nearest(&key, keys.iter().copied())
        )))
    }

    fn set(&mut self, key: &str, at: Source<'a>) -> Result<(), ReadError> {
        fn given<T>(value: T, at: Source) -> Option<Given<T>> {
            Some(Given { value, at })
        }
        match key {
            "n" => self.length = given(read_length(at)?, at),
            "k" => self.dimension = given(read_count(at)?, at),
            "t" => self.capacity = given(read_count(at)?, at),
            "delta" => self.delta = given(read_count(at)?, at),
            "q" => self.q = given(read_field_order(at)?, at),
            "m" => match read_count(at)? {
                0 => return Err(at.error("m is at least 1")),
                degree => self.degree = given(degree, at),
            },
            "b" if at.text.eq_ignore_ascii_case("best") => {
                self.first_root = given(FirstRoot::Best, at);
            }
            "b" => self.first_root = given(FirstRoot::Exponent(read_integer(at)?), at),
            "beta" => self.beta = Some(at),
            _ => {
                let zeros = self.zeros.get_or_insert_default();
                for entry in entries(at) {
                    zeros.push(read_integer(entry)?);
                }
            }
        }
        Ok(())
    }
}
