//! Reads a board's keys over those that it inherits: a key that is left out changes nothing.

use solvebook_engine::course::Files;
use solvebook_engine::diagnostic::{Diagnostic, Text, fold_name};
use solvebook_engine::yaml::{Fields, Node};

use super::wording::{NONE, Wording};
use crate::prose::Reader;

pub struct BoardKeys<'n, 'r> {
    pub fields: Fields<'n, 'r>,
    pub files: &'n Files,
}

impl BoardKeys<'_, '_> {
    pub fn flag(&mut self, key: &'static str, value: &mut bool) {
        *value = self.fields.flag(key).unwrap_or(*value);
    }

    /// Words with no slots and no maths.
    pub fn string(&mut self, key: &'static str, value: &mut String) {
        let Some(text) = self.fields.text(key) else { return };
        if text.contains("{{") {
            let error = Diagnostic::error(&text.span, format!("`{key}` takes no slots."));
            self.fields.report.push(error.hint("Write the words themselves."));
        }
        *value = if text.trim() == NONE { String::new() } else { text.value };
    }

    pub fn wording(&mut self, key: &'static str, slots: &[&'static str], value: &mut Wording) {
        if let Some(text) = self.fields.text(key) {
            *value = self.parse(&text, slots);
        }
    }

    pub fn wordings(&mut self, key: &'static str, slots: &[&'static str], value: &mut Vec<Wording>) {
        if let Some(node) = self.fields.node(key) {
            *value = node.texts(self.fields.report).iter().map(|text| self.parse(text, slots)).collect();
        }
    }

    pub fn parse(&mut self, text: &Text, slots: &[&'static str]) -> Wording {
        Wording::parse(text, slots, &mut Reader::new(self.files, self.fields.report))
    }

    pub fn one_of<T: Copy>(&mut self, key: &'static str, options: &[(&str, T)], value: &mut T) {
        let Some(text) = self.fields.text(key) else { return };
        match options.iter().find(|(name, _)| *name == fold_name(&text)) {
            Some((_, option)) => *value = *option,
            None => {
                let error = Diagnostic::error(&text.span, format!("`{key}` cannot be `{text}`."));
                self.fields.report.push(error.suggest(&text, options.iter().map(|(name, _)| *name)));
            }
        }
    }

    /// The keys of the map under `key`. `what` names it in messages.
    pub fn group(&mut self, key: &'static str, what: &'static str, read: impl FnOnce(&mut BoardKeys)) {
        if let Some(node) = self.fields.node(key) {
            self.within(node, what, read);
        }
    }

    pub fn within<T>(&mut self, node: &Node, what: &'static str, read: impl FnOnce(&mut BoardKeys) -> T) -> T {
        let mut keys = BoardKeys { fields: Fields::new(node, what, self.fields.report), files: self.files };
        let value = read(&mut keys);
        keys.fields.finish();
        value
    }
}
