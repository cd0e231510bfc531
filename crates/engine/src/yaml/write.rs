//! A node as YAML on one line.

use super::slip::quoted;
use super::{Node, Shape};

impl Node {
    pub fn one_line(&self) -> String {
        match &self.shape {
            Shape::Empty => "~".to_owned(),
            Shape::Text(text) => scalar(text),
            Shape::List(items) => format!("[{}]", Vec::from_iter(items.iter().map(Self::one_line)).join(", ")),
            Shape::Map(entries) => {
                let pairs = entries.iter().map(|(key, value)| format!("{}: {}", scalar(key), value.one_line()));
                format!("{{{}}}", Vec::from_iter(pairs).join(", "))
            }
        }
    }
}

fn scalar(text: &str) -> String {
    let text = text.trim().replace('\n', " ");
    let starts_well = text.starts_with(|c: char| c.is_alphanumeric() || "+±(.".contains(c))
        || text.starts_with('-') && !text.starts_with("- ");
    if starts_well && !text.contains([',', ':', '#', '[', ']', '{', '}']) { text } else { quoted(&text) }
}
