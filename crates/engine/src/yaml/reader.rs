//! The one module that knows serde_yaml.
//!
//! serde_yaml keeps neither positions nor the spelling of numbers. So as it hands over each node,
//! a [`Cursor`] steps over the same node in the source, and supplies both.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::cursor::Cursor;
use super::links::{self, Anchors};
use super::misread::{self, Pair};
use super::syntax::Stop;
use super::{Node, Shape};
use crate::diagnostic::{Diagnostic, Report, Source, Span, Text};
use crate::quantity::plain_letter;

pub const MAX_DEPTH: usize = 32;
const MAX_NODES: usize = 1_000_000;

/// Where reading `text` goes wrong, if it does.
pub fn first_stop(text: &str) -> Option<usize> {
    let error =
        serde_yaml::Deserializer::from_str(text).find_map(|document| IgnoredAny::deserialize(document).err())?;
    Some(error.location().map_or(0, |location| location.index()))
}

pub enum Failure {
    Syntax(Stop),
    Refused(Diagnostic),
}

pub fn parse(source: &Arc<Source>) -> Result<(Vec<Node>, Report), Failure> {
    let mut reader = NodeReader {
        source,
        cursor: Cursor::new(&source.text),
        anchors: Anchors::default(),
        slips: Report::default(),
        nodes: 0,
        failure: None,
    };
    let mut nodes = Vec::new();
    for document in serde_yaml::Deserializer::from_str(&source.text) {
        reader.cursor.skip_document_marks();
        match (Seed { reader: &mut reader, key: None, depth: 0 }).deserialize(document) {
            Ok(node) => nodes.push(node),
            Err(error) => {
                let at = error.location().map_or(0, |location| location.index());
                return Err(reader.failure.unwrap_or_else(|| Failure::Syntax(Stop::new(error.to_string(), at))));
            }
        }
    }
    Ok((nodes, reader.slips))
}

struct NodeReader<'a> {
    source: &'a Arc<Source>,
    cursor: Cursor<'a>,
    anchors: Anchors<'a>,
    slips: Report,
    nodes: usize,
    failure: Option<Failure>,
}

impl NodeReader<'_> {
    fn span(&self, range: Range<usize>) -> Span {
        Span::new(self.source, range)
    }

    fn fail<E: de::Error>(&mut self, failure: Failure) -> E {
        self.failure = Some(failure);
        E::custom("")
    }

    fn refuse<E: de::Error>(&mut self, message: String, hint: &str) -> E {
        let here = self.span(self.cursor.next_start()..self.cursor.next_start());
        self.fail(Failure::Refused(Diagnostic::error(&here, message).hint(hint)))
    }

    /// Stops at something that is YAML, but that no author means as such: a tag, or a key in brackets.
    fn stop_here<E: de::Error>(&mut self) -> E {
        self.fail(Failure::Syntax(Stop::new(String::new(), self.cursor.next_start())))
    }
}

/// Reads one node.
struct Seed<'r, 'a> {
    reader: &'r mut NodeReader<'a>,
    /// The key that it stands under.
    key: Option<&'r Text>,
    depth: usize,
}

impl Seed<'_, '_> {
    /// A number or a truth value, as it was typed.
    fn word(self) -> Node {
        let range = self.reader.cursor.word();
        Node { shape: Shape::Text(self.reader.source.text[range.clone()].to_owned()), span: self.reader.span(range) }
    }
}

impl<'de> DeserializeSeed<'de> for Seed<'_, '_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        let Self { reader, key, depth } = self;
        reader.nodes += 1;
        if depth > MAX_DEPTH {
            let message = format!("Lists and keys are nested more than {MAX_DEPTH} deep here.");
            return Err(reader.refuse(message, "Check the indentation and the brackets."));
        }
        if reader.nodes > MAX_NODES {
            return Err(reader.refuse("The file holds more than a million values.".into(), "Split it into several."));
        }
        // Left to serde_yaml, an alias would be read over again, with the cursor somewhere else.
        if let Some((name, range)) = reader.cursor.alias() {
            IgnoredAny::deserialize(deserializer)?;
            let span = reader.span(range);
            return reader.anchors.copy(name, &span, depth).map_err(|error| reader.fail(Failure::Refused(error)));
        }
        let anchor = reader.cursor.anchor();
        let node = deserializer.deserialize_any(Seed { reader, key, depth })?;
        if let Some(name) = anchor {
            reader.anchors.define(name, &node).map_err(|error| reader.fail(Failure::Refused(error)))?;
        }
        Ok(node)
    }
}

macro_rules! words {
    ($($visit:ident: $kind:ty),*) => {
        $(fn $visit<E>(self, _: $kind) -> Result<Node, E> { Ok(self.word()) })*
    };
}

impl<'de> Visitor<'de> for Seed<'_, '_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text, a list or pairs")
    }

    words!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128, visit_f64: f64);

    fn visit_unit<E>(self) -> Result<Node, E> {
        let start = self.reader.cursor.next_start();
        let here = self.reader.cursor.null();
        // An answer may be the word NULL.
        let word = self.reader.source.text.get(start..here.end).filter(|word| word.starts_with('N'));
        if let Some(word) = word.filter(|_| self.key.is_some_and(|key| ["answer", "choices"].contains(&&**key))) {
            return Ok(Node { shape: Shape::Text(word.to_owned()), span: self.reader.span(start..here.end) });
        }
        let here = self.reader.span(here);
        misread::check_comment(&here, "", self.key, &mut self.reader.slips);
        Ok(Node { shape: Shape::Empty, span: self.key.map_or(here, |key| key.span.clone()) })
    }

    fn visit_none<E: de::Error>(self) -> Result<Node, E> {
        self.visit_unit()
    }

    fn visit_str<E>(self, value: &str) -> Result<Node, E> {
        let (style, range) = self.reader.cursor.scalar(value);
        let text = misread::check_scalar(style, value, self.reader.span(range), self.key, &mut self.reader.slips);
        Ok(Node { shape: Shape::Text(text.value), span: text.span })
    }

    fn visit_enum<A: de::EnumAccess<'de>>(self, _: A) -> Result<Node, A::Error> {
        Err(self.reader.stop_here())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let Self { reader, key, depth } = self;
        let start = reader.cursor.next_start();
        let bracketed = reader.cursor.take("[");
        let mut items = Vec::new();
        loop {
            // Whether there is another item is not known yet, and a dash may be an outer list's.
            let before = reader.cursor;
            reader.cursor.take(if bracketed { "," } else { "-" });
            let Some(item) = list.next_element_seed(Seed { reader, key, depth: depth + 1 })? else {
                if !bracketed {
                    reader.cursor = before;
                }
                break;
            };
            items.push(item);
        }
        if bracketed {
            reader.cursor.take("]");
            misread::check_commas(&items, &mut reader.slips);
        }
        Ok(Node { shape: Shape::List(items), span: reader.span(start..reader.cursor.end().max(start)) })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let Self { reader, depth, .. } = self;
        let start = reader.cursor.next_start();
        let braced = reader.cursor.take("{");
        let mut pairs = Vec::new();
        while let Some(key) = map.next_key_seed(KeySeed(reader))? {
            let has_colon = reader.cursor.take(":");
            let value = map.next_value_seed(Seed { reader, key: Some(&key), depth: depth + 1 })?;
            pairs.push(Pair { key, has_colon, value });
            if braced {
                reader.cursor.take(",");
            }
        }
        if braced {
            reader.cursor.take("}");
        }
        let entries = links::merge(misread::check_pairs(pairs, &mut reader.slips), &mut reader.slips);
        Ok(Node { shape: Shape::Map(entries), span: reader.span(start..reader.cursor.end().max(start)) })
    }
}

struct KeySeed<'r, 'a>(&'r mut NodeReader<'a>);

impl<'de> DeserializeSeed<'de> for KeySeed<'_, '_> {
    type Value = Text;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Text, D::Error> {
        if !self.0.cursor.enter_key() {
            return Err(self.0.stop_here());
        }
        let key = String::deserialize(deserializer)?;
        let (style, range) = self.0.cursor.scalar(&key);
        let key = misread::check_scalar(style, &key, self.0.span(range), None, &mut self.0.slips);
        Ok(if key.is_ascii() { key } else { Text { value: key.chars().map(plain_letter).collect(), ..key } })
    }
}
