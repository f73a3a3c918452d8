//! The commands that act on presets.

use std::io::Write;

use serde_json::json;

use super::complaint::printable;
use super::{Complaint, Outcome, page_width};
use crate::export::{Document, Format, Options};
use crate::problem::generate::SheetRequest;
use crate::problem::{Key, Preset, Verification, to_toml};
use crate::working::tables::counted;

pub(super) fn list(options: Options, output: &mut dyn Write) -> Result<Outcome, Complaint> {
    for name in Preset::built_in_names() {
        let preset = Preset::load(name)?;
        let title = printable(preset.title.as_deref().unwrap_or(""), options.ascii);
        let problems = preset.problems().len();
        match options.format {
            Format::Text | Format::Markdown | Format::Latex | Format::Csv => writeln!(
                output,
                "{name:<20}{title} ({})",
                counted(preset.question_count(), "question")
            )?,
            Format::Json => writeln!(
                output,
                "{}",
                json!({"name": name, "title": title, "problems": problems})
            )?,
        }
    }
    Ok(Outcome::Done)
}

/// A decoding that fails is a result like any other here, so only an attempt that is not all
/// right makes the outcome negative.
pub(super) fn solve(
    name: &str,
    options: Options,
    is_restricted: bool,
    output: &mut dyn Write,
) -> Result<Outcome, Complaint> {
    let preset = Preset::load_with(name, is_restricted)?;
    let mut document = Document::begin(output, preset.title.as_deref(), options, page_width())?;
    let (mut outcome, mut scores) = (Outcome::Done, Vec::new());
    for (index, problem) in preset.problems().enumerate() {
        let posed = &match options.questions {
            true => preset.pose_unaided(index)?,
            false => preset.pose(index)?,
        };
        super::progress::search(&posed.question, options);
        let marking = match options.questions {
            true => Ok(None),
            false => preset.marking(index, posed),
        };
        let marking = marking.map_err(|error| preset.locate(index, &error))?;
        let numbering = preset.numbering(index);
        document.add_marked(Some(numbering), problem, posed, marking.as_ref())?;
        if marking.as_ref().is_some_and(|own| !own.is_all_right()) {
            outcome = Outcome::Negative;
        }
        let score = |available| (marking.map(|own| own.score(available)), available);
        scores.extend(numbering.marks.map(score));
    }
    document.add_total(&scores)?;
    super::warn(preset.warning(), options)?;
    super::warn(document.end()?, options)?;
    Ok(outcome)
}

pub(super) fn generate(order: &SheetRequest, output: &mut dyn Write) -> Result<Outcome, Complaint> {
    let problems = order
        .fill(&super::pose(&order.pattern)?)
        .map_err(Complaint::Impossible)?;
    let title = format!(
        "Decoding {}, seed {}",
        order.pattern.input(Key::CODE).trim(),
        order.seed
    );
    write!(output, "{}", to_toml(Some(&title), &problems))?;
    Ok(Outcome::Done)
}

pub(super) fn verify(
    names: &[String],
    options: Options,
    output: &mut dyn Write,
) -> Result<Outcome, Complaint> {
    let verification = Verification::of_presets(names)?;
    let mismatches = verification
        .mismatches
        .iter()
        .map(|line| printable(line, options.ascii));
    let mismatches: Vec<String> = mismatches.collect();
    match options.format {
        Format::Json => writeln!(
            output,
            "{}",
            json!({"held": verification.held, "mismatches": mismatches})
        )?,
        _ => {
            for line in mismatches.iter().chain([&verification.summary()]) {
                writeln!(output, "{line}")?;
            }
        }
    }
    Ok(if mismatches.is_empty() {
        Outcome::Done
    } else {
        Outcome::Negative
    })
}
