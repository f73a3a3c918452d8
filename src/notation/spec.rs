//! The syntax of a code spec. What the names mean is the business of `problem`.
//!
//! ```text
//! call     = name "(" [argument {"," argument}] ")"
//! argument = [key "="] value
//! ```

use super::{ReadError, Source};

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
                whole.error("a code is a name and brackets, such as rs(15,9) or bch(n=15,t=2)")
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
