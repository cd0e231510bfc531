//! The words and the TeX that a method or a table gives a working to print, each with its line.

use std::cell::RefCell;

use crate::diagnostic::Text;
use crate::yaml::Fields;

#[derive(Clone, Debug)]
pub struct Wording {
    pub text: Text,
    pub markup: Markup,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Markup {
    Paragraphs,
    /// Markdown within a line: a name, a heading or a title.
    Line,
    /// With no dollars round it.
    Tex,
}

/// Gathers the wording of a file as it is read, so that all of it can be checked without solving a problem.
#[derive(Default)]
pub(super) struct WordingLog(RefCell<Vec<Wording>>);

impl WordingLog {
    pub fn keep(&self, text: Text, markup: Markup) -> String {
        let value = text.value.clone();
        self.0.borrow_mut().push(Wording { text, markup });
        value
    }

    /// A key that holds a name, a heading or a title.
    pub fn line(&self, fields: &mut Fields, key: &'static str) -> Option<String> {
        fields.text(key).map(|text| self.keep(text, Markup::Line))
    }

    pub fn take(&self) -> Vec<Wording> {
        self.0.take()
    }
}
