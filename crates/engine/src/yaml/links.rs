//! Anchors (`&steel`), aliases (`*steel`) and merge keys (`<<: *steel`).

use std::collections::{HashMap, HashSet};

use super::reader::MAX_DEPTH;
use super::{Node, Shape};
use crate::diagnostic::{Diagnostic, Report, Span, Text};

/// The values that anchors and aliases may copy in one file. Long text counts as several.
const MAX_COPIED: usize = 500_000;
const BYTES_IN_A_VALUE: usize = 64;

#[derive(Default)]
pub struct Anchors<'a> {
    named: HashMap<&'a str, Node>,
    copied: usize,
}

impl<'a> Anchors<'a> {
    pub fn define(&mut self, name: &'a str, node: &Node) -> Result<(), Diagnostic> {
        charge(&mut self.copied, weight(node), &node.span)?;
        self.named.insert(name, node.clone());
        Ok(())
    }

    pub fn copy(&mut self, name: &str, alias: &Span, depth: usize) -> Result<Node, Diagnostic> {
        let Some(node) = self.named.get(name).filter(|node| depth + height(node) <= MAX_DEPTH) else {
            return Err(Diagnostic::error(alias, format!("`*{name}` stands inside what it copies, or too deep."))
                .hint(format!("Use `*{name}` only after the end of the lines that `&{name}` marks.")));
        };
        charge(&mut self.copied, weight(node), alias)?;
        Ok(node.clone())
    }
}

fn charge(copied: &mut usize, weight: usize, span: &Span) -> Result<(), Diagnostic> {
    *copied += weight;
    if *copied > MAX_COPIED {
        return Err(Diagnostic::error(span, "The aliases in this file copy more than half a million values.")
            .hint("Look for aliases that copy other aliases, over and over."));
    }
    Ok(())
}

fn weight(node: &Node) -> usize {
    1 + match &node.shape {
        Shape::Empty => 0,
        Shape::Text(text) => text.len() / BYTES_IN_A_VALUE,
        Shape::List(items) => items.iter().map(weight).sum(),
        Shape::Map(entries) => {
            entries.iter().map(|(key, value)| 1 + key.len() / BYTES_IN_A_VALUE + weight(value)).sum()
        }
    }
}

fn height(node: &Node) -> usize {
    let below = match &node.shape {
        Shape::List(items) => items.iter().map(height).max(),
        Shape::Map(entries) => entries.iter().map(|(_, value)| height(value)).max(),
        _ => None,
    };
    below.map_or(0, |height| height + 1)
}

/// Puts what `<<` names in its place. A map's own keys win, and then the first of those merged.
pub fn merge(entries: Vec<(Text, Node)>, report: &mut Report) -> Vec<(Text, Node)> {
    if entries.iter().all(|(key, _)| key.value != "<<") {
        return entries;
    }
    let mut taken: HashSet<String> = entries.iter().map(|(key, _)| key.value.clone()).collect();
    let mut merged = Vec::new();
    for (key, value) in entries {
        if key.value != "<<" {
            merged.push((key, value));
            continue;
        }
        for other in value.items() {
            match &other.shape {
                Shape::Map(more) => {
                    merged.extend(more.iter().filter(|(key, _)| taken.insert(key.value.clone())).cloned())
                }
                _ => report.push(
                    Diagnostic::error(
                        &key.span,
                        "`<<` copies pairs of the form `name: value`, and these are not pairs.",
                    )
                    .hint("Mark the pairs with `&name` where they first stand, and write `<<: *name` here."),
                ),
            }
        }
    }
    merged
}
