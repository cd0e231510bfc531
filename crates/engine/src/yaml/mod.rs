//! YAML as a tree of text with spans. Scalars keep their spelling: `0042` and `n` are text.

mod cursor;
mod fields;
mod habits;
mod line;
mod links;
mod load;
mod misread;
mod reader;
mod slip;
mod syntax;
#[cfg(test)]
mod tests;
mod tidy;
mod write;
mod wrong_shape;

pub use fields::Fields;
pub use load::load;

use crate::diagnostic::{Report, Span, Text, fold_name};

#[derive(Clone, Debug)]
pub struct Node {
    pub shape: Shape,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Shape {
    Empty,
    Text(String),
    List(Vec<Node>),
    Map(Vec<(Text, Node)>),
}

impl Node {
    pub fn is_map(&self) -> bool {
        matches!(self.shape, Shape::Map(_))
    }

    /// The value of one key of a map, with the key's case and spacing forgiven.
    pub fn get(&self, key: &str) -> Option<&Node> {
        let Shape::Map(entries) = &self.shape else { return None };
        let key = fold_name(key);
        entries.iter().find(|(typed, _)| fold_name(typed) == key).map(|(_, value)| value)
    }

    pub fn text(&self, report: &mut Report) -> Option<Text> {
        if let Shape::Text(text) = &self.shape {
            return Some(Text::new(text, &self.span));
        }
        report.push(self.not_text().error());
        None
    }

    /// The items of a list. Anything else is a list of one.
    pub fn items(&self) -> &[Node] {
        match &self.shape {
            Shape::Empty => &[],
            Shape::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn texts(&self, report: &mut Report) -> Vec<Text> {
        self.items().iter().filter_map(|item| item.text(report)).collect()
    }

    /// Text, or a list as its items joined by commas: `[5, 6, 8 mm]` reads as `5, 6, 8 mm`.
    pub fn joined(&self, report: &mut Report) -> Option<Text> {
        if !matches!(self.shape, Shape::List(_)) {
            return self.text(report);
        }
        let items: Vec<String> = self.texts(report).into_iter().map(|item| item.value).collect();
        Some(Text::new(items.join(", "), &self.span))
    }

    /// The entries of a map whose keys are the author's own.
    pub fn entries(&self, report: &mut Report) -> &[(Text, Node)] {
        match &self.shape {
            Shape::Map(entries) => entries,
            Shape::Empty => &[],
            _ => {
                report.push(self.not_pairs().error());
                &[]
            }
        }
    }

    pub fn pairs(&self, report: &mut Report) -> Vec<(Text, Text)> {
        let entries = self.entries(report);
        entries.iter().filter_map(|(key, value)| Some((key.clone(), value.joined(report)?))).collect()
    }
}
