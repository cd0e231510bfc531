//! The XML that every part of a Word file is written in.

use std::collections::{BTreeMap, BTreeSet};

pub const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
pub const WORD: &str = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
pub const RELATIONSHIPS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
pub const COMPATIBILITY: &str = "http://schemas.openxmlformats.org/markup-compatibility/2006";

const OURS: [(&str, &str); 7] = [
    ("w", WORD),
    ("r", RELATIONSHIPS),
    ("mc", COMPATIBILITY),
    ("m", "http://schemas.openxmlformats.org/officeDocument/2006/math"),
    ("wp", "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"),
    ("a", "http://schemas.openxmlformats.org/drawingml/2006/main"),
    ("pic", "http://schemas.openxmlformats.org/drawingml/2006/picture"),
];

/// The prefixes that each part declares: ours, and those of what is copied from a reference file.
pub struct Namespaces {
    addresses: BTreeMap<String, String>,
    ignorable: BTreeSet<String>,
}

impl Default for Namespaces {
    fn default() -> Self {
        let addresses = OURS.map(|(prefix, address)| (prefix.to_owned(), address.to_owned())).into();
        Self { addresses, ignorable: BTreeSet::new() }
    }
}

impl Namespaces {
    /// `wished` is used if the address has no prefix yet, and no other has that one.
    pub fn prefix(&mut self, address: &str, wished: &str) -> String {
        if address == "http://www.w3.org/XML/1998/namespace" {
            return "xml".to_owned();
        }
        if let Some((prefix, _)) = self.addresses.iter().find(|(_, known)| *known == address) {
            return prefix.clone();
        }
        let mut prefix = wished.to_owned();
        while prefix.is_empty() || self.addresses.contains_key(&prefix) {
            prefix.push('n');
        }
        self.addresses.insert(prefix.clone(), address.to_owned());
        prefix
    }

    /// Lets a program that does not know this namespace pass over it.
    pub fn allow_ignoring(&mut self, address: &str, wished: &str) {
        if OURS.iter().all(|(_, ours)| *ours != address) {
            let prefix = self.prefix(address, wished);
            self.ignorable.insert(prefix);
        }
    }

    /// A whole part.
    pub fn part(&self, root: &str, content: &str) -> String {
        let declared =
            self.addresses.iter().map(|(prefix, address)| format!(" xmlns:{prefix}=\"{}\"", escape(address)));
        let mut attributes: String = declared.collect();
        if !self.ignorable.is_empty() && root.starts_with("w:") {
            attributes += &format!(" mc:Ignorable=\"{}\"", Vec::from_iter(self.ignorable.iter().cloned()).join(" "));
        }
        format!("{DECLARATION}<{root}{attributes}>{content}</{root}>")
    }
}

/// For text or an attribute. A control character, which XML forbids, becomes a space as it does in the PDF.
pub fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            '\u{fffe}' | '\u{ffff}' => out.push(char::REPLACEMENT_CHARACTER),
            '\u{2028}' | '\u{2029}' => out.push(' '),
            _ => out.push(if c.is_control() { ' ' } else { c }),
        }
    }
    out
}

/// `<w:name w:val="value"/>`
pub fn valued(name: &str, value: impl std::fmt::Display) -> String {
    format!("<w:{name} w:val=\"{value}\"/>")
}

/// The element with this content, or nothing if there is none.
pub fn unless_empty(name: &str, content: &str) -> String {
    if content.is_empty() { String::new() } else { format!("<{name}>{content}</{name}>") }
}
