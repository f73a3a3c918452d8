//! `--input`: a word a line in, and a result a line out.

use std::cell::RefCell;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use super::complaint::printable;
use super::{Complaint, Outcome};
use crate::export::{Options, write_result};
use crate::problem::{Batch, Key, Lines, Problem, Reading};

/// Sends on the results so far before it waits for more, so that a pipeline never stalls.
struct Flushing<'a, 'b> {
    input: Box<dyn Read>,
    output: &'a RefCell<&'b mut dyn Write>,
}

impl Read for Flushing<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.output.borrow_mut().flush()?;
        self.input.read(buffer)
    }
}

pub(super) fn run(
    pattern: &Problem,
    key: Key,
    path: &Path,
    options: Options,
    output: &mut dyn Write,
) -> Result<Outcome, Complaint> {
    let mut batch = Batch::new(pattern, key).map_err(|error| Complaint::input(pattern, error))?;
    let unreadable = |error: io::Error| match error.kind() {
        io::ErrorKind::BrokenPipe => Complaint::Stream(error),
        _ => Complaint::Impossible(format!("{}: {error}", path.display())),
    };
    let input: Box<dyn Read> = match path.to_str() {
        Some("-") => Box::new(io::stdin()),
        _ => Box::new(File::open(path).map_err(unreadable)?),
    };
    let output = &RefCell::new(output);
    let lines = Lines::new(Flushing { input, output }).map_err(unreadable)?;
    let mut outcome = Outcome::Done;
    let (mut said, mut is_empty, mut last) = (Vec::new(), true, 0);
    // After the last line, a word may still be unfinished.
    for line in lines.map(Some).chain([None]) {
        let reading = match line {
            Some(line) => {
                last += 1;
                batch.read(&line.map_err(unreadable)?)
            }
            None => batch.finish(),
        };
        let number = last;
        is_empty &= matches!(reading, Reading::Nothing | Reading::Heading);
        match reading {
            Reading::Nothing => {}
            Reading::Heading => {
                writeln!(
                    super::progress::clearing(io::stderr()),
                    "line {number}: This is no word, so it was taken for a heading."
                )?;
            }
            Reading::Word(posed) => {
                let mut output = output.borrow_mut();
                write_result(number, batch.problem(), &posed, options, *output)?;
                if posed.question.is_negative() {
                    outcome = outcome.max(Outcome::Negative);
                }
                for remark in posed
                    .remarks
                    .iter()
                    .filter(|remark| !said.contains(*remark))
                {
                    let remark = remark.print(&posed.printer(false), usize::MAX).text();
                    let remark = printable(&remark, options.ascii);
                    writeln!(
                        super::progress::clearing(io::stderr()),
                        "line {number}: {remark}"
                    )?;
                }
                said = posed.remarks;
            }
            Reading::Fault(error) => {
                output.borrow_mut().flush()?;
                let complaint = Complaint::input(batch.problem(), error);
                complaint.write(
                    &mut super::progress::clearing(io::stderr()),
                    &format!("line {number}: "),
                    options.ascii,
                )?;
                outcome = Outcome::BadInput;
            }
        }
    }
    if is_empty {
        writeln!(
            super::progress::clearing(io::stderr()),
            "There are no words in {}.",
            match path.to_str() {
                Some("-") => "the input".into(),
                _ => path.display().to_string(),
            }
        )?;
    }
    Ok(outcome)
}
