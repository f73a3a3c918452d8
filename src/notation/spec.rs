//! The syntax of a code spec. What the names mean is the business of `problem`.
//!
//! ```text
//! call     = name "(" [argument {"," argument}] ")"
//! argument = [key "="] value
//! ```

use super::{ReadError, Source, nearest, to_ascii};

#[derive(Clone, Debug)]
pub struct Call<'a> {
    pub whole: Source<'a>,
    pub name: Source<'a>,
    pub arguments: Vec<Argument<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Argument<'a> {
    pub key: Option<Source<'a>>,
    pub value: Source<'a>,
}

impl<'a> Call<'a> {
    pub fn read(source: Source<'a>) -> Result<Self, ReadError> {
        let whole = source.trim();
        let Some((name, rest)) = whole.split_once('(') else {
            return Err(
                whole.error("a code is a name and brackets, such as rs(15,9), bch(n=15,t=2) or crc(CRC-32,n=300)")
            );
        };
        let mut arguments = Vec::new();
        let mut depth = 0_usize;
        let mut start = 0;
        for (index, character) in rest.text.char_indices() {
            match character {
                '(' | '[' | '{' => depth += 1,
                ')' | ']' | '}' if depth > 0 => depth -= 1,
                ',' | ')' if depth == 0 => {
                    arguments.push(rest.slice(start..index).trim());
                    start = index + 1;
                    if character == ')' {
                        return Self::closed(whole, name, &arguments, rest.split_at(start).1);
                    }
                }
                _ => {}
            }
        }
        let bracket = whole.slice(name.text.len()..name.text.len() + 1);
        Err(bracket.error("this bracket is never closed"))
    }

    /// The values of these keys, whatever their case. The first `by_position` need no name, and an
    /// argument without a name continues the list before it.
    pub fn named<const N: usize>(
        &self,
        keys: [&str; N],
        by_position: usize,
    ) -> Result<[Option<Source<'a>>; N], ReadError> {
        let mut values: [Option<Source>; N] = [None; N];
        let mut last = None;
        for (index, argument) in self.arguments.iter().enumerate() {
            let takes = || {
                format!(
                    "{} takes {}",
                    self.name.text.to_lowercase(),
                    keys.join(", ")
                )
            };
            let place = match (argument.key, last) {
                (Some(typed), _) => keys
                    .iter()
                    .position(|key| argument.is_named(key))
                    .ok_or_else(|| {
                        typed.error(format!(
                            "{}, but not {}{}",
                            takes(),
                            typed.quoted(),
                            nearest(typed.text, keys)
                        ))
                    })?,
                (None, None) if index < by_position => index,
                (None, Some(place)) => {
                    values[place] = Option::map(values[place], |start| {
                        self.whole.spanning(start, argument.value)
                    });
                    continue;
                }
                (None, None) => {
                    return Err(argument
                        .value
                        .error(format!("this needs a name: {}", takes())));
                }
            };
            if values[place].replace(argument.value).is_some() {
                return Err(argument
                    .value
                    .error(format!("{} is given twice", keys[place])));
            }
            last = argument.key.map(|_| place);
        }
        Ok(values)
    }

    fn closed(
        whole: Source<'a>,
        name: Source<'a>,
        arguments: &[Source<'a>],
        after: Source<'a>,
    ) -> Result<Self, ReadError> {
        if !after.text.is_empty() {
            return Err(after
                .trim()
                .error("nothing may follow the code's closing bracket"));
        }
        let written = arguments
            .iter()
            .filter(|argument| !argument.text.is_empty());
        Ok(Self {
            whole,
            name: name.trim(),
            arguments: written.map(|&argument| Argument::read(argument)).collect(),
        })
    }
}

impl<'a> Argument<'a> {
    pub fn is_named(&self, name: &str) -> bool {
        let is_it = |key: Source| key.text.eq_ignore_ascii_case(name) || to_ascii(key.text) == name;
        self.key.is_some_and(is_it)
    }

    fn read(source: Source<'a>) -> Self {
        match source.split_once('=') {
            Some((key, value)) if !key.text.contains('(') => Self {
                key: Some(key.trim()),
                value: value.trim(),
            },
            _ => Self {
                key: None,
                value: source,
            },
        }
    }
}
