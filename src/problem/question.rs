//! A problem once it has been read: typed, valid, and ready to answer.

use std::any::Any;
use std::ops::Deref;
use std::sync::Arc;

use super::{ChosenCode, Effort, Topic, context};
use crate::notation::Style;
use crate::working::tables::fields::operations;
use crate::working::tables::linear::leaders::LARGEST_ARRAY;
use crate::working::{Finding, Layout, Layouts, Text};

#[derive(Clone)]
pub struct Question(Arc<dyn Topic>);

impl Deref for Question {
    type Target = dyn Topic;

    fn deref(&self) -> &Self::Target {
        &*self.0
    }
}

impl Question {
    pub fn new(topic: impl Topic) -> Self {
        Self(Arc::new(topic))
    }

    /// The question as its own type, for the controls that edit one kind.
    pub fn downcast<T: Topic>(&self) -> Option<&T> {
        (&*self.0 as &dyn Any).downcast_ref()
    }

    /// Whether its Working may take more than a moment to make.
    pub fn is_slow(&self) -> bool {
        self.workload().effort != Effort::Instant
    }

    /// The line that names its conventions, with `code` as the one that it goes with.
    pub fn context(
        &self,
        code: Option<&ChosenCode>,
        style: Style,
        is_hidden: impl Fn(Finding) -> bool,
    ) -> Vec<String> {
        if let super::Scope::Trellis(code) = self.scope() {
            return code.context();
        } else if !self.has_alphabet() {
            return vec![self.heading()];
        }
        context::context(&self.alphabet(), code, self.conventions(), style, is_hidden)
    }

    /// The same conventions as sentences, for a printed page. `hides_results` keeps back those that
    /// the working is to find.
    pub fn conventions_in_words(&self, style: Style, hides_results: bool) -> Text {
        if let super::Scope::Trellis(code) = self.scope() {
            return code.conventions_in_words(hides_results);
        }
        context::in_words(
            &self.alphabet(),
            self.code(),
            self.conventions(),
            style,
            hides_results,
        )
    }

    /// The error names a table that would be too large.
    pub fn admits(&self, layouts: Layouts) -> Result<(), String> {
        let applies = |layout| layouts.has(layout) && self.layouts().contains(&layout);
        let q = self.alphabet().order();
        let tables = [Layout::Addition, Layout::Multiplication, Layout::Square];
        if tables.into_iter().any(applies) && q > operations::LARGEST {
            return Err(format!(
                "a table of {q}×{q} is past the limit of {0}×{0}",
                operations::LARGEST
            ));
        }
        match self.code() {
            Some(chosen) if applies(Layout::Array) => admits_array(chosen),
            _ => Ok(()),
        }
    }
}

pub(super) fn admits_array(code: &ChosenCode) -> Result<(), String> {
    let (q, length) = (code.block.alphabet().order(), code.block.length());
    match u64::from(q).checked_pow(length as u32) {
        Some(..=LARGEST_ARRAY) => Ok(()),
        _ => Err(format!(
            "a standard array of {q}^{length} words is past the limit of {LARGEST_ARRAY}"
        )),
    }
}
