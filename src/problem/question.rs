//! A problem once it has been read: typed, valid, and ready to answer.

use std::ops::Deref;

use super::tasks::{Check, Codes, CosetTable, Decode, Design, Encode, FieldTable};
use super::{ChosenCode, Problem, describe_field};
use crate::algebra::Subfield;
use crate::notation::{Printer, Style};
use crate::working::tables::Beta;
use crate::working::{Finding, Value, Working};

/// The results by name, in the order in which they are printed.
pub type Answer = Vec<(&'static str, Value)>;

/// What every kind of question can do.
pub trait Topic {
    /// GF(q), inside the problem's largest field.
    fn alphabet(&self) -> Subfield;

    fn answer(&self) -> Answer;

    fn working(&self) -> Working;

    /// The task and its own inputs, as someone would type them.
    fn restate(&self, printer: &Printer) -> Problem;

    /// What is asked, in a few words that give nothing away.
    fn heading(&self) -> String;

    fn code(&self) -> Option<&ChosenCode> {
        None
    }

    /// Whether the answer is "no", for the exit status.
    fn is_negative(&self) -> bool {
        false
    }
}

#[derive(Clone)]
pub enum Question {
    Field(FieldTable),
    Cosets(CosetTable),
    Codes(Codes),
    Design(Design),
    Encode(Encode),
    Check(Check),
    Decode(Decode),
}

impl Deref for Question {
    type Target = dyn Topic;

    fn deref(&self) -> &Self::Target {
        match self {
            Self::Field(topic) => topic,
            Self::Cosets(topic) => topic,
            Self::Codes(topic) => topic,
            Self::Design(topic) => topic,
            Self::Encode(topic) => topic,
            Self::Check(topic) => topic,
            Self::Decode(topic) => topic,
        }
    }
}

impl Question {
    /// A problem that poses this question again, written in this style.
    pub fn to_problem(&self, style: Style) -> Problem {
        let alphabet = self.alphabet();
        self.restate(&Printer::new(&alphabet, style))
            .in_conventions(&alphabet, style)
    }

    /// The code, the field, the first root and the word order: where answers come to differ.
    pub fn context(&self, style: Style, is_hidden: impl Fn(Finding) -> bool) -> Vec<String> {
        let mut parts = vec![describe_field(self.alphabet().field())];
        if let Some(chosen) = self.code() {
            let name = if is_hidden(Finding::Dimension) && !chosen.dimension_given {
                chosen.name_with("k")
            } else {
                chosen.name()
            };
            parts.insert(0, format!("{name} t={}", chosen.code.run().capacity()));
            parts.push(describe_run(chosen, is_hidden(Finding::FirstRoot)));
        }
        parts.push(format!("words {} degree first", style.order.adjective()));
        parts
    }
}

/// "zeros α¹…α⁶".
fn describe_run(chosen: &ChosenCode, b_is_hidden: bool) -> String {
    let code = &chosen.code;
    let (beta, run) = (Beta::of(code), code.run());
    let zeros = match run.count {
        0 => "no zeros".into(),
        _ if b_is_hidden => format!("zeros from {}", beta.name('b')),
        1 => format!("zero {}", beta.name(run.first)),
        count => format!(
            "zeros {}…{}",
            beta.name(run.first),
            beta.name(run.first + count - 1)
        ),
    };
    match code.field().log(code.beta()) {
        Some(log) if code.beta() != code.field().alpha() => {
            format!("β=α{} {zeros}", crate::notation::superscript(log))
        }
        _ => zeros,
    }
}
