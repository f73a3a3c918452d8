//! A printed document: its problems in turn, in the form that was asked for.

use std::collections::BTreeSet;
use std::io::{self, Write};

use super::grid::UNWRAPPED;
use super::latex::Latex;
use super::markdown::Markdown;
use super::options::{Format, Options};
use super::page::{Page, Writer};
use super::text::Plain;
use super::typeset::Typeset;
use super::{json, letters};
use crate::notation::{Line, Tone, authored, to_ascii};
use crate::problem::marking::Marking;
use crate::problem::{Numbering, Posed, Problem};

pub struct Document<'a> {
    sink: Sink<'a>,
    options: Options,
    /// The characters of an author's words that LaTeX cannot set.
    unsettable: BTreeSet<char>,
}

enum Sink<'a> {
    Page(Writer<'a>),
    /// JSON or CSV.
    Data(&'a mut dyn Write),
}

impl<'a> Document<'a> {
    /// Plain text is wrapped to `width` columns.
    pub fn begin(
        output: &'a mut dyn Write,
        title: Option<&str>,
        options: Options,
        width: usize,
    ) -> io::Result<Self> {
        let mut page: Box<dyn Page> = match options.format {
            Format::Json | Format::Csv => {
                return Ok(Self {
                    sink: Sink::Data(output),
                    options,
                    unsettable: BTreeSet::new(),
                });
            }
            // A brief answer is never wrapped, so that it can be copied.
            Format::Text if options.brief => Box::new(Plain::new(output, UNWRAPPED)),
            Format::Text => Box::new(Plain::new(output, width)),
            Format::Latex => Box::new(Typeset {
                markup: Latex,
                output,
            }),
            Format::Markdown => Box::new(Typeset {
                markup: Markdown {
                    ascii: options.ascii,
                },
                output,
            }),
        };
        let spelled = |title: &str| match options.spells_ascii() {
            true => Line::new(&to_ascii(&authored(title).text()), Tone::Prose),
            false => authored(title),
        };
        page.begin(title.map(spelled).as_ref())?;
        let mut document = Self {
            sink: Sink::Page(Writer::new(page, options)),
            options,
            unsettable: BTreeSet::new(),
        };
        document.check_letters(title);
        Ok(document)
    }

    fn check_letters(&mut self, words: Option<&str>) {
        let words = words.filter(|_| self.options.format == Format::Latex);
        let characters = words.into_iter().flat_map(str::chars);
        (self.unsettable).extend(characters.filter(|&own| !letters::is_settable(own)));
    }

    pub fn add(
        &mut self,
        numbering: Option<&Numbering>,
        problem: &Problem,
        posed: &Posed,
    ) -> io::Result<()> {
        self.add_marked(numbering, problem, posed, None)
    }

    /// On a page, the marks of an attempt stand in place of the working, unless reasons are asked for.
    pub fn add_marked(
        &mut self,
        numbering: Option<&Numbering>,
        problem: &Problem,
        posed: &Posed,
        marking: Option<&Marking>,
    ) -> io::Result<()> {
        let printer = posed.printer(self.options.spells_ascii());
        for words in [
            &problem.title,
            &problem.stem,
            &problem.question,
            &problem.note,
        ] {
            self.check_letters(words.as_deref());
        }
        self.check_letters(numbering.and_then(|own| own.title.as_deref()));
        match &mut self.sink {
            Sink::Page(writer) => writer.write(numbering, problem, posed, marking, &printer),
            Sink::Data(output) if self.options.format == Format::Csv => {
                super::csv::write(posed, *output)
            }
            Sink::Data(output) => {
                let place = numbering.map_or(json::Place::Alone, json::Place::OnPaper);
                json::write(problem, posed, marking, self.options, place, *output)
            }
        }
    }

    /// For each part that has marks: its score, if it was attempted, and the marks available.
    pub fn add_total(&mut self, scores: &[(Option<u32>, u32)]) -> io::Result<()> {
        let earned = scores.iter().filter_map(|(score, _)| score.map(u64::from));
        let available: u64 = scores.iter().map(|&(_, own)| u64::from(own)).sum();
        match (&mut self.sink, earned.reduce(|a, b| a + b)) {
            (Sink::Page(writer), Some(earned)) if scores.len() > 1 => {
                writer.total(earned, available)
            }
            _ => Ok(()),
        }
    }

    /// Returns a warning, if something could not be set.
    pub fn end(mut self) -> io::Result<Option<String>> {
        const MOST_NAMED: usize = 8;
        if let Sink::Page(writer) = &mut self.sink {
            writer.end()?;
        }
        let named = |&own: &char| format!("{own} (U+{:04X})", u32::from(own));
        let mut names = Vec::from_iter(self.unsettable.iter().take(MOST_NAMED).map(named));
        names.extend((self.unsettable.len() > MOST_NAMED).then(|| "and others".into()));
        Ok((!names.is_empty()).then(|| {
            format!(
                "pdflatex cannot set {}, so the sheet shows the number of each.",
                names.join(", ")
            )
        }))
    }
}
