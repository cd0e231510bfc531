//! A method's own file and those that it extends, and how their symbols and relations are merged.

use super::scope::Scope;
use super::{Library, Relation, field};
use crate::diagnostic::{Diagnostic, Report, Text};
use crate::expr::{MOST_SYMBOLS, ascii_name, is_symbol_name};
use crate::yaml::{Fields, Node, Shape};

/// Leaves room for the symbols of a problem's own steps.
const MOST_DECLARED: usize = MOST_SYMBOLS - 56;
const MOST_RELATIONS: usize = 400;
const MOST_ANCESTORS: usize = 16;

/// The method's file, its parent's, and so on.
pub fn ancestors<'l>(node: &'l Node, library: &'l Library, report: &mut Report) -> Option<Vec<&'l Node>> {
    let mut files = vec![node];
    while let Some((name, child)) = files.last().and_then(|child| Some((field(child, "extends")?, *child))) {
        let parent = library.parent_node(&name, child, report)?;
        if files.len() >= MOST_ANCESTORS || files.iter().any(|file| file.span == parent.span) {
            let message =
                format!("`extends: {name}` leads round in a circle, or through more than {MOST_ANCESTORS} methods.");
            report.push(Diagnostic::error(&name.span, message).hint("Take `extends` out of one of them."));
            return None;
        }
        files.push(parent);
    }
    Some(files)
}

/// One file's keys, before they are put together with the others'.
pub struct Parts<'n> {
    pub name: Option<String>,
    pub title: Option<String>,
    pub about: Option<String>,
    pub source: Option<String>,
    pub extends: Option<String>,
    pub is_abstract: bool,
    pub options: &'n [(Text, Node)],
    pub symbols: &'n [(Text, Node)],
    pub extras: &'n [(Text, Node)],
    pub relations: &'n [Node],
    pub without: Vec<Text>,
    pub select: Option<&'n Node>,
    pub find: Vec<Text>,
    pub figures: &'n [Node],
    pub symmetries: &'n [Node],
    pub derivations: &'n [Node],
    pub examples: &'n [Node],
}

impl<'n> Parts<'n> {
    pub fn read(node: &'n Node, report: &mut Report) -> Self {
        let mut fields = Fields::new(node, "a method", report);
        fields.node("kind");
        let parts = Self {
            name: fields.required("name").map(|name| name.value),
            title: fields.string("title"),
            about: fields.string("about"),
            source: fields.string("source"),
            extends: fields.string("extends"),
            is_abstract: fields.flag("abstract").unwrap_or(false),
            options: fields.entries("options"),
            symbols: fields.entries("symbols"),
            extras: fields.entries("extras"),
            relations: fields.items("relations"),
            without: fields.texts("without"),
            select: fields.node("select"),
            find: fields.texts("find"),
            figures: fields.items("figures"),
            symmetries: fields.items("symmetries"),
            derivations: fields.items("derivations"),
            examples: fields.items("examples"),
        };
        fields.finish();
        parts
    }
}

/// Each symbol's keys, a child's over its parent's, and whether it is an extra.
pub fn merge_symbols(parts: &[Parts], report: &mut Report) -> Option<Vec<(Text, Node, bool)>> {
    let mut merged: Vec<(Text, Node, bool)> = Vec::new();
    for (entries, is_extra) in parts.iter().flat_map(|part| [(part.symbols, false), (part.extras, true)]) {
        for (typed, node) in entries {
            let name = Text::new(ascii_name(typed), &typed.span);
            if !is_symbol_name(&name) || merged.len() >= MOST_DECLARED {
                let hint = format!(
                    "Use letters and digits, with `_` before a subscript. A method may have {MOST_DECLARED} symbols."
                );
                report.push(Diagnostic::error(&name.span, format!("`{typed}` cannot be a symbol here.")).hint(hint));
                return None;
            }
            let Some(inherited) = merged.iter_mut().find(|(own, ..)| own.value == name.value) else {
                merged.push((name, node.clone(), is_extra));
                continue;
            };
            let own = node.entries(report);
            let kept = inherited
                .1
                .entries(report)
                .iter()
                .filter(|(key, _)| !own.iter().any(|(mine, _)| mine.value == key.value));
            inherited.1.shape = Shape::Map(kept.chain(own).cloned().collect());
            inherited.2 &= is_extra;
        }
    }
    Some(merged)
}

pub fn merge_relations(parts: &[Parts], scope: &Scope, report: &mut Report) -> Vec<Relation> {
    let mut merged: Vec<Relation> = Vec::new();
    let place_of = |merged: &[Relation], id: &Text| {
        merged.iter().position(|own| own.id.as_deref() == Some(id)).ok_or_else(|| {
            let ids = merged.iter().filter_map(|own| own.id.as_deref());
            Diagnostic::error(&id.span, format!("No earlier relation has the id `{id}`.")).suggest(id, ids)
        })
    };
    for part in parts {
        for id in &part.without {
            report.keep(place_of(&merged, id));
            merged.retain(|own| own.id.as_deref() != Some(id));
        }
        let mut replaced: Vec<(String, String)> = Vec::new();
        for node in part.relations {
            let (relations, placing) = Relation::read(node, scope, report);
            let mut place = merged.len();
            if let Some(id) = &placing.replaces {
                // Several relations, under different options, may take the place of one.
                let earlier =
                    replaced.iter().find(|(old, _)| *old == id.value).map(|(_, new)| Text::new(new, &id.span));
                place = report.keep(place_of(&merged, earlier.as_ref().unwrap_or(id))).unwrap_or(place);
                if earlier.is_none() {
                    merged.retain(|own| own.id.as_deref() != Some(id));
                    replaced
                        .extend(relations.first().and_then(|new| new.id.clone()).map(|new| (id.value.clone(), new)));
                }
            } else if let Some(id) = &placing.before {
                place = report.keep(place_of(&merged, id)).unwrap_or(place);
            }
            merged.splice(place..place, relations);
            if merged.len() > MOST_RELATIONS {
                let message = format!("A method may have {MOST_RELATIONS} relations.");
                report.push(Diagnostic::error(&node.span, message).hint("Split it into two methods."));
                return Vec::new();
            }
        }
    }
    merged
}
